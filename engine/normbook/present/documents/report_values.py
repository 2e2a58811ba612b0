"""Values as a report writes them: in its units, with proper signs, and records as small tables."""

from normbook.columns.column import Column
from normbook.columns.lookup import TableReading
from normbook.judge.tracer import Step
from normbook.messages import Message
from normbook.plan.shapes import Shape
from normbook.plan.tree import Boolean, Number, Word
from normbook.present.documents.entry import Grid
from normbook.present.documents.typesetting import unit_sign, with_unit
from normbook.present.substitution import Substituter


def step_value(numbers: Substituter, step: Step) -> str:
    return _text(numbers, step.value, step.rule.shape)


def _text(numbers: Substituter, column: Column, shape: Shape) -> str:
    if shape.item:
        items = (_text(numbers, item.value, shape.item) for item in column.items if item.present)
        return "; ".join(items) or str(Message("show.no_items"))
    if shape.fields:
        fields = shape.fields.items()
        return ", ".join(f"{name} {_text(numbers, column.fields[name], s)}" for name, s in fields)
    match numbers.literal(column, shape):
        case Word(text):
            return text
        case Boolean(truth):
            return str(Message("report.yes" if truth else "report.no"))
        case Number(digits=digits, unit=unit):
            shown = unit_sign(unit.text)
            space = "" if shown in ("", "°") else " "
            return f"{digits.replace('-', '−')}{space}{shown}"
    return ""


def record_grid(numbers: Substituter, step: Step) -> Grid:
    """A list of records, or one record, as a table. Any other value has none."""
    fields, column = step.rule.shape.leaf.fields, step.value
    if column.is_void or not fields:
        return ()
    records = [column]
    if step.rule.shape.item:
        records = [item.value for item in column.items if item.present]
    rows = (
        tuple(_text(numbers, record.fields[name], shape) for name, shape in fields.items())
        for record in records
    )
    return (tuple(fields), *rows)


def lookup_grid(numbers: Substituter, lookup: TableReading) -> Grid:
    """The rows of a table that a look-up read."""
    table, shape = lookup.table, lookup.table.columns[lookup.column]
    grid = [(*(with_unit(key.name, key.shape.unit.text) for key in table.keys), lookup.column)]
    for row in (table.rows[number] for number in lookup.rows):
        if (cell := row.cells[lookup.column]) is None:
            shown = str(Message("report.empty_cell"))
        else:
            shown = _text(numbers, numbers.answer.tracer.words.column(cell), shape)
        grid.append((*row.labels, shown))
    return tuple(grid)
