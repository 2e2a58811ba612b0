"""Takes a rule, table, clause or pack apart into the facets that `diff` compares one by one.

A facet is named by its key in the rule files, by its cell, or where neither will do, by a message.
"""

from normbook.maintain.contents import (
    Arguments,
    Cell,
    Citations,
    Content,
    Doubting,
    Remarks,
    Statuses,
)
from normbook.messages import Message, Text
from normbook.plan.pack import Clause, Header
from normbook.plan.rules import Case, Each, Rule
from normbook.plan.standing import unprinted
from normbook.plan.tables import Row, Table

Facets = dict[Text, Content | None]
# The facets that can be reworded with no effect on any value or verdict.
WORDING = frozenset(
    ["title", "ref", "help", "notes", "remarks", "reason", "summary", "not_covered", "doubts"]
)


def item_facets(item: Rule | Table) -> Facets:
    return _rule_facets(item) if isinstance(item, Rule) else _table_facets(item)


def clause_facets(clause: Clause) -> Facets:
    return {
        "title": clause.title,
        "summary": clause.summary,
        "status": clause.status,
        "invokes": ", ".join(clause.invokes),
        "also": ", ".join(f"{numbering}:{number}" for numbering, number in clause.also),
        "not_covered": Remarks(clause.not_covered),
    }


def pack_facets(header: Header) -> Facets:
    facets: Facets = {
        f"{name} part_of": ", ".join(subject.part_of) for name, subject in header.subjects.items()
    }
    facets["not_covered"] = "; ".join(header.not_covered)
    return facets


def _rule_facets(rule: Rule) -> Facets:
    refs = [rule.ref, *(case.ref for case in rule.cases)]
    remarks = (*rule.remarks, *(each for case in rule.cases for each in case.remarks))
    reasons = [guard.reason for guard in rule.guards] + [case.reason for case in rule.cases]
    facets: Facets = {
        "kind": rule.kind,
        "title": rule.title,
        "clause": rule.clause,
        "ref": "; ".join(ref for ref in refs if ref),
        "help": rule.help,
        "holds": rule.shape,
        "level": rule.level,
        "utilisation": "true" if rule.has_utilisation else "false",
        "worst_of": "true" if rule.worst_of else "false",
        "arguments": Arguments(rule.arguments),
        "cite": Citations(rule.citations),
        **_source_facets(rule),
        "remarks": Remarks(remarks),
        "reason": " ".join(str(reason) for reason in reasons if reason),
    }
    for number, condition in enumerate(rule.when, 1):
        facets[f"when {number}"] = condition
    for number, guard in enumerate(rule.guards, 1):
        facets[f"valid {number}"] = guard.holds
    facets["doubts"] = Doubting(rule)
    if rule.extent:
        facets[Message("maintain_diff.extent_condition")] = rule.extent.when
        for number, end in enumerate(rule.extent.over, 1):
            facets[f"extent {number}"] = end
    if rule.each:
        facets |= _each_facets(rule.each)
    for number, case in enumerate(rule.cases, 1):
        for facet, content in _case_facets(case).items():
            if len(rule.cases) > 1:
                facet = Message("maintain_diff.of_case", number=number, facet=facet)
            facets[facet] = content
    return facets


def _each_facets(each: Each) -> Facets:
    order = "descending" if each.descending else "ascending"
    facets: Facets = {
        "each": each.over,
        "where": each.where,
        order: each.order,
        "first_of_each": each.first_of_each,
    }
    for name, formula in each.fields.items():
        facets[Message("maintain_diff.field", name=name)] = formula
    return facets


def _case_facets(case: Case) -> Facets:
    facets: Facets = {
        Message("maintain_diff.condition"): case.when,
        "formula": case.formula,
        "problem": case.problem,
    }
    if case.root:
        facets[Message("maintain_diff.bracket", number=1)] = case.root.low
        facets[Message("maintain_diff.bracket", number=2)] = case.root.high
    return facets


def _source_facets(item: Rule | Table) -> Facets:
    notes = " ".join(each.source.note for each in unprinted(item))
    return {"status": Statuses(item), "notes": notes}


def _table_facets(table: Table) -> Facets:
    facets: Facets = {
        "kind": table.kind,
        "title": table.title,
        "ref": table.ref,
        **_source_facets(table),
        "lightest_by": table.lightest_by,
    }
    for position, key in enumerate(table.keys):
        facets[Message("maintain_diff.key", number=position + 1)] = key
        if key.match == "band":
            # Where bands overlap the first counts, so their order is part of the rule.
            bands = dict.fromkeys(row.labels[position] for row in table.rows)
            facets[Message("maintain_diff.bands", key=key.name)] = "; ".join(bands)
    for row in table.rows:
        keys = _keys_of(row, table)
        if not table.columns:
            facets[Message("maintain_diff.table_row", keys=keys)] = Message("maintain_diff.listed")
        for name, shape in table.columns.items():
            facets[f"{name}({keys})"] = Cell(row.cells[name], shape)
    return facets


def _keys_of(row: Row, table: Table) -> str:
    """Spelt so that 2 and 2.0 are one key."""
    labels = []
    for key, label in zip(table.keys, row.labels, strict=True):
        is_one_number = key.match == "linear" and ", " not in label
        labels.append(f"{float(label):g}" if is_one_number else label)
    return ", ".join(labels)
