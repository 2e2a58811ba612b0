"""Rules and tables in words: what they take, how they are defined, and where they stand.

`show`, `explain`, the documents and a pack's list of changes all describe them in these words.
"""

import re

from normbook.browse.figures import figures_of
from normbook.messages import Message, Text
from normbook.plan.pack import Clause
from normbook.plan.rules import Case, Each, Extent, Rule, Source, Usual
from normbook.plan.shapes import Shape, Value
from normbook.plan.tables import Key, Table
from normbook.present.labels import first_few, listed, verdict_word
from normbook.present.numbers import value_text

_FEW_OPTIONS, _ALL_OPTIONS = 8, 1000


def shape_text(shape: Shape, most_options: int = _FEW_OPTIONS) -> str:
    if shape.item:
        return str(Message("show.list_of", item=shape_text(shape.item, most_options)))
    if shape.fields:
        return "{" + "; ".join(f"{n}: {shape_text(s)}" for n, s in shape.fields.items()) + "}"
    if shape.kind == "boolean":
        return str(Message("show.boolean"))
    if shape.kind == "number" and shape.unit.text == "any":
        return str(Message("show.any_unit"))
    if shape.kind == "number":
        bare = Message("show.whole_number" if shape.integer else "show.number")
        return shape.unit.text or str(bare)
    if shape.options is None:
        return str(Message("show.optional_text" if shape.optional else "show.text"))
    return first_few(shape.options, most_options)


def holds_text(rule: Rule) -> str:
    """What it holds, in full and with its bounds. A check holds no value."""
    if rule.kind == "check":
        return ""
    bounds = (bound.label for bound in rule.shape.bounds)
    return listed([shape_text(rule.shape, _ALL_OPTIONS), *bounds], "; ")


def other_numbers(clause: Clause) -> list[str]:
    """Its numbers in other numberings, as a question can name them."""
    return [f"{numbering}:{number}" for numbering, number in clause.also]


def kind_word(kind: str) -> Message:
    """Of a clause, a table or a rule."""
    return Message(f"show_rule.kind_{kind}")


def item_kind(item: Rule | Table) -> Message:
    is_advice = isinstance(item, Rule) and item.level == "should"
    return kind_word("recommendation" if is_advice else item.kind)


def state_word(state: str) -> Message:
    """For what `clause_state` gives."""
    return Message(f"show_rule.state_{state}")


def reference(clause: str, ref: str) -> str:
    """Where a rule stands, without naming its clause twice."""
    if not clause or re.search(rf"\bclauses? {re.escape(clause)}(?![.\w]*\w)", ref):
        return ref
    return listed([Message("show.clause", clause=clause), ref])


def sources_of(item: Rule | Table) -> list[tuple[str, Source]]:
    """Each non-printed figure of a rule or table, with its name in words."""
    return [(str(figure.name), figure.source) for figure in figures_of(item)]


def source_note(source: Source) -> str:
    """The evidence for a figure, and what the document prints in its place."""
    if not source.printed:
        return source.note
    return str(Message("show_rule.note_and_print", note=source.note, printed=source.printed))


def definition_lines(rule: Rule) -> list[str]:
    """The rule's formulas, each with the words that say what it is."""
    lines: list[Text] = [Message("show_rule.applies_when", condition=c.text) for c in rule.when]
    lines += [Message("show_rule.valid_where", condition=g.holds.text) for g in rule.guards]
    if rule.extent:
        lines.append(_extent_line(rule.extent))
    if rule.each:
        lines += _each_lines(rule.each)
    lines += [_case_line(rule, case) for case in rule.cases]
    return [*map(str, lines), *doubt_lines(rule)]


def _extent_line(extent: Extent) -> Message:
    ends = [formula.text for formula in extent.over]
    condition = extent.when.text if extent.when else ""
    if extent.is_list:
        form = "show_rule.worst_among_where" if condition else "show_rule.worst_among"
        return Message(form, items=ends, condition=condition)
    low, high = ends
    form = "show_rule.worst_between_where" if condition else "show_rule.worst_between"
    return Message(form, low=low, high=high, condition=condition)


def _each_lines(each: Each) -> list[Text]:
    lines: list[Text] = [Message("show_rule.each", variable=each.variable, items=each.over.text)]
    if each.where:
        lines.append(Message("show_rule.where", condition=each.where.text))
    if each.order:
        form = "show_rule.descending" if each.descending else "show_rule.ascending"
        lines.append(Message(form, formula=each.order.text))
    if each.first_of_each:
        lines.append(Message("show_rule.first_of_each", formula=each.first_of_each.text))
    return lines + [f"{name} = {formula.text}" for name, formula in each.fields.items()]


def _case_line(rule: Rule, case: Case) -> Text:
    outcome = _outcome(rule, case)
    if case.when:
        return Message("show_rule.if", condition=case.when.text, outcome=outcome)
    return Message("show_rule.otherwise", outcome=outcome) if len(rule.cases) > 1 else outcome


def _outcome(rule: Rule, case: Case) -> Text:
    if case.formula is None:
        return f"{verdict_word(case.problem)}: {case.reason}"
    formula: Text = case.formula.text
    if root := case.root:
        formula = Message("show_rule.root", formula=formula, low=root.low.text, high=root.high.text)
    if rule.kind == "check":
        return Message("show_rule.require", formula=formula)
    if rule.kind == "input":
        return Message("show_rule.default", formula=formula)
    return f"= {formula}"


def usual_text(rule: Rule, usual: Usual) -> str:
    """A usual range, without its condition."""
    if usual.between:
        low, high = usual.between
        span = Message("show_rule.from_to", low=low.text, high=high.text)
    else:
        unit = (rule.shape.leaf.fields or {}).get(usual.field, rule.shape.leaf).unit
        stretches = []
        for stretch in usual.stretches:
            ends = dict.fromkeys(f"{unit.from_si(end):.12g}" for end in stretch)
            stretches.append("..".join(ends))
        span = Message("show_rule.stretches", stretches=stretches, unit=unit.text)
    return f"{usual.field} {span}".strip()


def doubt_lines(rule: Rule) -> list[str]:
    lines = []
    for usual in rule.usual:
        span = usual_text(rule, usual)
        if usual.when:
            lines.append(Message("show_rule.usually_if", range=span, condition=usual.when.text))
        else:
            lines.append(Message("show_rule.usually", range=span))
    for each in rule.consistent:
        lines.append(
            Message("show_rule.doubted_unless", condition=each.holds.text, reason=each.reason)
        )
    lines += [Message("show_rule.doubted_if_left_out", reason=each.text) for each in rule.assumed]
    return list(map(str, lines))


def cell_text(value: Value, shape: Shape) -> str:
    if isinstance(value, list):
        return "; ".join(cell_text(item, shape.leaf) for item in value)
    if isinstance(value, float):
        return f"{shape.unit.from_si(value):.12g}"
    return "-" if value is None else value_text(value)


def keys_text(keys: tuple[Key, ...], labels: tuple[str, ...]) -> str:
    """`floor slab, z 5 m`"""
    pairs = zip(keys, labels, strict=True)
    return ", ".join(f"{key.name} {label} {key.shape.unit.text}".strip() for key, label in pairs)


def table_grid(table: Table) -> list[list[str]]:
    """The table as printed: a header, then its rows. An empty cell is a dash."""
    leading = len(table.keys) - table.across
    header = [_column_head(key.name, key.shape) for key in table.keys[:leading]]
    for row in (row for row in table.rows if row.number == 0):
        keys = keys_text(table.keys[leading:], row.labels[leading:])
        header += [_column_head(name, shape, keys) for name, shape in table.columns.items()]
    grid: dict[int, list[str]] = {}
    for row in table.rows:
        cells = grid.setdefault(row.number, list(row.labels[:leading]))
        cells += [cell_text(row.cells[name], shape) for name, shape in table.columns.items()]
    return [header, *grid.values()]


def _column_head(name: str, shape: Shape, keys: str = "") -> str:
    head = f"{name} [{shape.leaf.unit.text}]" if shape.leaf.unit.text else name
    return str(Message("show_rule.column_at", column=head, keys=keys)) if keys else head
