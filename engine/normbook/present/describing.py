"""Rules in words: what they take, and what `show` and the rulebook say of them."""

import re
from typing import Any

from normbook.plan.pack import Clause, Plan
from normbook.plan.rules import Case, Rule, Source, Usual
from normbook.plan.shapes import Shape
from normbook.plan.tables import Table
from normbook.present.numbers import value_text

_FEW_OPTIONS = 8


def shape_text(shape: Shape, most_options: int = _FEW_OPTIONS) -> str:
    if shape.item:
        return f"a list of {shape_text(shape.item, most_options)}"
    if shape.fields:
        return "{" + "; ".join(f"{n}: {shape_text(s)}" for n, s in shape.fields.items()) + "}"
    if shape.kind == "boolean":
        return "true or false"
    if shape.kind == "number":
        unit = "any one unit" if shape.unit.text == "any" else shape.unit.text
        return unit or ("whole number" if shape.integer else "number")
    if shape.options is None:
        return "optional text" if shape.optional else "text"
    more = len(shape.options) - most_options
    return ", ".join(shape.options[:most_options]) + (f" and {more} more" if more > 0 else "")


def expected_text(rule: Rule) -> str:
    return shape_text(rule.shape)


def reference(clause: str, ref: str) -> str:
    """Where a rule stands, without naming its clause twice."""
    if not clause or re.search(rf"\bclauses? {re.escape(clause)}(?![.\w]*\w)", ref):
        return ref
    return f"clause {clause}, {ref}" if ref else f"clause {clause}"


def clause_state(plan: Plan, clause: Clause) -> str:
    """implemented, review, lost, deleted or absent."""
    has_rules = clause.invokes or any(
        clause.id in (rule.clause, *(cited.clause for cited in rule.citations))
        for rule in plan.rules.values()
        if not rule.withdrawn
    )
    has_parts = any(number.startswith(f"{clause.id}.") for number in plan.clauses)
    has_tables = any(table.clause == clause.id for table in plan.tables.values())
    return clause.status or ("implemented" if has_rules or has_tables or has_parts else "review")


def sources_of(item: Rule | Table) -> list[tuple[str, Source]]:
    """Each non-printed figure of a rule or table, with its name."""
    found: list[tuple[str, Source | None]] = [(item.name, item.source)]
    if isinstance(item, Rule):
        found += [(item.name, case.source) for case in item.cases]
    else:
        found += [(f"{item.name}.{column}", s) for column, s in item.column_sources.items()]
        cells: dict[Source, list[str]] = {}
        for row in item.rows:
            for column, source in row.sources.items():
                cells.setdefault(source, []).append(f"{column}({', '.join(row.labels)})")
        for source, names in cells.items():
            more = f" and {len(names) - 3} more" if len(names) > 3 else ""
            found.append((f"{item.name}.{', '.join(names[:3])}{more}", source))
    return [(name, s) for name, s in dict.fromkeys(found) if s and s.status != "printed"]


def source_dict(name: str, source: Source) -> dict[str, Any]:
    printed = {"printed": source.printed} if source.printed else {}
    return {"name": name, "status": source.status, "note": source.note} | printed


def outcome_text(case: Case) -> str:
    if case.formula is None:
        return f"{case.problem.replace('_', ' ')}: {case.reason}"
    if case.root:
        return (
            f"root of {case.formula.text}, between {case.root.low.text} and {case.root.high.text}"
        )
    return case.formula.text


def definition_lines(rule: Rule) -> list[str]:
    """The rule's formulas, each with the word that says what it is."""
    lines = [f"applies when {condition.text}" for condition in rule.when]
    lines += [f"valid where {guard.holds.text}" for guard in rule.guards]
    if extent := rule.extent:
        over = " and ".join(formula.text for formula in extent.over)
        where = f", where {extent.when.text}" if extent.when else ""
        lines.append(
            f"checks take the worst {'among' if extent.is_list else 'between'} {over}{where}"
        )
    if each := rule.each:
        lines.append(f"each {each.variable} in {each.over.text}")
        order = "descending" if each.descending else "ascending"
        stages = {"where": each.where, order: each.order, "first of each": each.first_of_each}
        lines += [f"{word} {formula.text}" for word, formula in stages.items() if formula]
        lines += [f"{name} = {formula.text}" for name, formula in each.fields.items()]
    verb = {"check": "require", "input": "default"}.get(rule.kind, "=")
    for case in rule.cases:
        otherwise = "otherwise: " if len(rule.cases) > 1 else ""
        head = f"if {case.when.text}: " if case.when else otherwise
        lines.append(f"{head}{verb + ' ' if case.formula else ''}{outcome_text(case)}")
    return lines + doubt_lines(rule)


def usual_text(rule: Rule, usual: Usual) -> str:
    unit = (rule.shape.leaf.fields or {}).get(usual.field, rule.shape.leaf).unit
    ends = (dict.fromkeys(f"{unit.from_si(x):.12g}" for x in each) for each in usual.stretches)
    fixed = f"{' or '.join('..'.join(each) for each in ends)} {unit.text}".strip()
    text = " to ".join(formula.text for formula in usual.between) or fixed
    return f"{usual.field} {text}".strip() + (f" if {usual.when.text}" if usual.when else "")


def doubt_lines(rule: Rule) -> list[str]:
    lines = [f"usually {usual_text(rule, usual)} (the pack's judgement)" for usual in rule.usual]
    lines += [f"doubted unless {each.holds.text}: {each.reason}" for each in rule.consistent]
    return lines + [f"doubted if left out: {each.text}" for each in rule.assumed]


def cell_text(value: Any, shape: Shape) -> str:
    if isinstance(value, list):
        return "; ".join(cell_text(item, shape.leaf) for item in value)
    if isinstance(value, float):
        return f"{shape.unit.from_si(value):.12g}"
    return "-" if value is None else value_text(value)


def table_grid(table: Table) -> list[list[str]]:
    """The table as printed: a header, then its rows. An empty cell is a dash."""

    def head(name: str, shape: Shape) -> str:
        return f"{name} [{shape.leaf.unit.text}]" if shape.leaf.unit.text else name

    first = [row for row in table.rows if row.number == 0]
    leading = len(table.keys) - table.across
    header = [head(key.name, key.shape) for key in table.keys[:leading]]
    for row in first:
        point = zip(table.keys[leading:], row.labels[leading:], strict=True)
        at = ", ".join(f"{key.name} {label} {key.shape.unit.text}".strip() for key, label in point)
        header += [head(n, s) + (f" at {at}" if at else "") for n, s in table.columns.items()]
    grid: dict[int, list[str]] = {}
    for row in table.rows:
        cells = grid.setdefault(row.number, list(row.labels[:leading]))
        cells += [cell_text(row.cells[name], shape) for name, shape in table.columns.items()]
    return [header, *grid.values()]
