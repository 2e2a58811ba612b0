"""One table's definition to a `Table`: the shapes of its keys and columns, its rows, its notes.

`table_cells` reads the printed layout and each cell, and `table_index` makes the rows searchable.
"""

from collections.abc import Iterable
from dataclasses import replace

from normbook.compile.declarations import at, declared_unit, source_of, with_aliases
from normbook.compile.table_cells import Line, alternatives, cell_value, converted, lines_of
from normbook.compile.table_index import add_line, sort_linear
from normbook.errors import RuleError, suggest
from normbook.messages import Message
from normbook.plan.rules import Source
from normbook.plan.shapes import Shape
from normbook.plan.tables import Key, Level, Row, Table
from normbook.read.bodies import CellNoteBody, ColumnBody, KeyBody, Slot, TableBody
from normbook.read.document import Numeral, one_line, place_of, texts
from normbook.read.rulebook import Definition
from normbook.read.words import word_text


def compile_table(entry: Definition[TableBody], partial: bool) -> tuple[Table, Table | None]:
    """The table, and its twin with the printed cells if any cell is corrected."""
    body, lines = entry.body, lines_of(entry.body)
    keys = tuple(
        _key(name, key, [line.keys[position] for line in lines])
        for position, (name, key) in enumerate(body["keys"].items())
    )
    columns = {
        name: _column(column, [line.values[position] for line in lines])
        for position, (name, column) in enumerate(body.get("columns", {}).items())
    }
    numeric = [name for name, shape in columns.items() if shape.kind == "number"]
    if any(key.match == "linear" for key in keys) and len(numeric) < len(columns):
        advice = Message("rule_table.use_band_or_exact")
        raise RuleError(Message("rule_table.interpolates_words"), advice, entry.place)

    rows: list[Row] = []
    index = Level([], [])
    for line in lines:
        add_line(index, keys, line, len(rows))
        rows.append(_row(line, columns))
    sort_linear(index, keys)

    lightest_by = body.get("lightest_by", "")
    if lightest_by and lightest_by not in numeric:
        message = Message("rule_table.lightest_by_no_numbers")
        raise RuleError(message, suggest("", columns), place_of(body, "lightest_by"))
    column_sources = {name: source_of(body["columns"][name].get("source")) for name in columns}
    table = Table(
        name=entry.name,
        title=one_line(body["title"]),
        clause=entry.clause,
        place=entry.place,
        ref=one_line(body.get("ref", "")),
        keys=keys,
        columns=columns,
        column_sources={name: source for name, source in column_sources.items() if source},
        rows=rows,
        row_places=[place_of(body["rows"], number) for number in range(len(body["rows"]))],
        index=index,
        across=len(alternatives(body["across"][0])) if "across" in body else 0,
        source=source_of(body.get("source")),
        catalog=entry.catalog,
        lightest_by=lightest_by,
        edit=entry.edit,
    )
    return table, _mark_cells(table, body.get("cells", []), lines, partial)


def _key(name: str, body: KeyBody, cells: list[Slot]) -> Key:
    """An exact key with no unit is of the kind that its cells are."""
    written = [each for cell in cells for each in alternatives(cell.value)]
    shape = Shape("number", declared_unit(body))
    if body["match"] == "exact" and "unit" not in body:
        if all(isinstance(each, bool) for each in written):
            shape = Shape("boolean")
        elif body.get("type") == "word" or not all(isinstance(each, Numeral) for each in written):
            shape = with_aliases(Shape("word", options=_words(written)), body)
    for end in ("below", "above"):
        if end in body and body["match"] != "linear":
            message = Message("rule_table.only_for_linear", key=end)
            raise RuleError(message, Message("rule.remove_it"), place_of(body, end))
    hold_below, hold_above = body.get("below") == "hold", body.get("above") == "hold"
    return Key(name, body["match"], shape, hold_below, hold_above)


def _words(written: Iterable[object]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word_text(each) for each in written if each is not None))


def _column(body: ColumnBody, cells: list[Slot]) -> Shape:
    match body.get("type"):
        case "word":
            return Shape("word", options=_words(cell.value for cell in cells))
        case "boolean":
            return Shape("boolean")
        case "list":
            return Shape("list", item=Shape("number", declared_unit(body)))
    return Shape("number", declared_unit(body))


def _row(line: Line, columns: dict[str, Shape]) -> Row:
    labels = tuple(", ".join(map(one_line, alternatives(cell.value))) for cell in line.keys)
    values = map(cell_value, line.values, columns.values())
    return Row(labels, dict(zip(columns, values, strict=True)), {}, line.row_number)


def _mark_cells(
    table: Table, notes: list[CellNoteBody], lines: list[Line], partial: bool
) -> Table | None:
    """Puts the notes on the table's rows. Gives its twin as printed, if that differs."""
    printed = [row._replace(cells=dict(row.cells)) for row in table.rows]
    for note in notes:
        marked = [number for number, line in enumerate(lines) if _points_at(note, line)]
        if not marked and not partial:
            advice = Message("rule_table.copy_keys")
            raise RuleError(Message("rule_table.no_such_row"), advice, place_of(note, "at"))
        for column in texts(note, "column") or table.columns:
            if column not in table.columns:
                message = Message("rule_table.no_such_column", column=column)
                raise RuleError(message, suggest(column, table.columns), place_of(note, "column"))
            source = source_of(note) or Source("printed", one_line(note["note"]))
            if source.status == "corrected" and isinstance(note.get("printed"), Numeral):
                source = source._replace(evaluable=True)
            for number in marked:
                table.rows[number].sources[column] = source
                if source.evaluable:
                    with at(note, "printed"):
                        value = converted(note["printed"], table.columns[column])
                    printed[number].cells[column] = value
    return replace(table, rows=printed) if printed != table.rows else None


def _points_at(note: CellNoteBody, line: Line) -> bool:
    """null matches any key, and so do the keys that the note leaves off the end."""
    return len(note["at"]) <= len(line.keys) and all(
        wanted is None or word_text(wanted) in map(word_text, alternatives(cell.value))
        for wanted, cell in zip(note["at"], line.keys, strict=False)
    )


def options_of(tables: dict[str, Table], reference: str) -> Shape:
    """The words of a table's first key of words, or of `table.key`."""
    name, _, key_name = reference.partition(".")
    if name not in tables:
        raise RuleError(Message("rule_table.unknown_table", name=name), suggest(name, tables))
    for key in tables[name].keys:
        if key_name in ("", key.name) and key.shape.kind == "word":
            return key.shape._replace(is_listed=True)
    message = Message("rule_table.not_a_key_of_words", reference=reference)
    raise RuleError(message, Message("rule_table.name_key_of_words"))
