"""Tables and grids, from their printed layout to an index."""

import itertools
import math
import re
from dataclasses import replace
from typing import Any, cast

from normbook.compile.declarations import at, declared_unit, source_of, with_aliases
from normbook.errors import RuleError, quoted, suggest
from normbook.plan import limits
from normbook.plan.rules import Source
from normbook.plan.shapes import Shape
from normbook.plan.tables import Band, Key, Level, Row, Table
from normbook.read.document import Numeral, one_line, place_of, texts
from normbook.read.rulebook import Definition
from normbook.read.words import word_text

_EDGE = re.compile(r"(<=|>=|<|>)\s*(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?)")
# A cell is passed around as (container, index), which is what knows its line.
Cell = tuple[Any, int]


def compile_table(entry: Definition, partial: bool) -> tuple[Table, Table | None]:
    """The table, and its twin with the printed cells if any cell is corrected."""
    body = entry.body
    key_names, column_names = list(body["keys"]), list(body.get("columns", {}))
    laid_out = _unfolded(body, len(key_names), len(column_names))
    keys = tuple(
        _key(name, body["keys"][name], [cells[i] for cells, _ in laid_out])
        for i, name in enumerate(key_names)
    )
    columns = {
        name: _column(body["columns"][name], [cells[len(keys) + i] for cells, _ in laid_out])
        for i, name in enumerate(column_names)
    }
    if any(key.match == "linear" for key in keys) and any(
        shape.kind != "number" for shape in columns.values()
    ):
        raise RuleError("only numbers can be interpolated", "Use a band or exact key.", entry.place)
    rows: list[Row] = []
    index = Level([], [])
    for cells, number in laid_out:
        labels = tuple(_label(holder[i]) for holder, i in cells[: len(keys)])
        values = map(_cell, cells[len(keys) :], columns.values())
        alternatives = [_entries(cell, key) for cell, key in zip(cells, keys, strict=False)]
        if math.prod(map(len, alternatives)) > limits.LIST_ITEMS:
            raise RuleError("the row stands for too many keys", "Split it.", place_of(*cells[0]))
        for path in itertools.product(*alternatives):
            _insert(index, list(zip(keys, path, cells, strict=False)), len(rows))
        rows.append(Row(labels, dict(zip(columns, values, strict=True)), {}, number))
    _sort_linear(index, keys)
    if body.get("lightest_by", "") not in (
        "",
        *(n for n in columns if columns[n].kind == "number"),
    ):
        place = place_of(body, "lightest_by")
        raise RuleError("lightest_by names no column of numbers", suggest("", columns), place)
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
        row_places=[place_of(body["rows"], i) for i in range(len(body["rows"]))],
        index=index,
        across=len(_alternatives(body["across"][0])) if "across" in body else 0,
        source=source_of(body.get("source")),
        catalog=entry.catalog,
        lightest_by=body.get("lightest_by", ""),
        edit=entry.edit,
    )
    return table, _mark_cells(table, body.get("cells", []), laid_out, partial)


def _unfolded(body: Any, key_count: int, column_count: int) -> list[tuple[list[Cell], int]]:
    """One list of key cells and value cells for each row, or for each point of a grid."""
    across = body.get("across", [])
    heads: list[list[Cell]] = [
        [(head, i) for i in range(len(head))] if isinstance(head, list) else [(across, number)]
        for number, head in enumerate(across)
    ] or [[]]
    leading = key_count - len(heads[0])
    if leading < 0 or any(len(head) != len(heads[0]) for head in heads):
        advice = "Each heading gives the same last keys of the table."
        raise RuleError("across does not fit the keys", advice, place_of(body, "across"))
    width = leading + len(heads) * column_count
    unfolded = []
    for number, row in enumerate(body["rows"]):
        if len(row) != width:
            raise RuleError(
                f"ragged table: the row has {len(row)} cells, and {width} are needed",
                "Write null for an empty cell, and a decimal point rather than a comma.",
                place_of(body["rows"], number),
            )
        for position, head in enumerate(heads):
            first = leading + position * column_count
            values = [(row, i) for i in range(first, first + column_count)]
            unfolded.append(([*((row, i) for i in range(leading)), *head, *values], number))
    return unfolded


def _alternatives(raw: Any) -> list[Any]:
    return raw if isinstance(raw, list) else [raw]


def _label(raw: Any) -> str:
    return ", ".join(map(one_line, _alternatives(raw)))


def _key(name: str, body: Any, cells: list[Cell]) -> Key:
    raws = [raw for holder, i in cells for raw in _alternatives(holder[i])]
    shape = Shape("number", declared_unit(body))
    if body["match"] == "exact" and "unit" not in body:
        if all(isinstance(raw, bool) for raw in raws):
            shape = Shape("boolean")
        elif body.get("type") == "word" or not all(isinstance(raw, Numeral) for raw in raws):
            shape = with_aliases(Shape("word", options=_words(raws)), body)
    for end in ("below", "above"):
        if end in body and body["match"] != "linear":
            raise RuleError(f"{end} is for linear keys", "Remove it.", place_of(body, end))
    return Key(name, body["match"], shape, body.get("below") == "hold", body.get("above") == "hold")


def _words(raws: list[Any]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word_text(raw) for raw in raws if raw is not None))


def _column(body: Any, cells: list[Cell]) -> Shape:
    match body.get("type"):
        case "word":
            return Shape("word", options=_words([holder[i] for holder, i in cells]))
        case "boolean":
            return Shape("boolean")
        case "list":
            return Shape("list", item=Shape("number", declared_unit(body)))
    return Shape("number", declared_unit(body))


def _cell(cell: Cell, shape: Shape) -> Any:
    with at(*cell):
        return None if cell[0][cell[1]] is None else _converted(cell[0][cell[1]], shape)


def _converted(raw: Any, shape: Shape) -> Any:
    if shape.item:
        return [_converted(item, shape.item) for item in _alternatives(raw)]
    if shape.kind == "word" and isinstance(raw, str | Numeral):
        return word_text(raw)
    if shape.kind == "boolean" and isinstance(raw, bool):
        return raw
    if shape.kind == "number" and isinstance(raw, Numeral) and abs(raw) < 1e100:
        return shape.unit.to_si(raw.text)
    advice = "A cell is a bare number, in its column's unit, unless the column has a type."
    raise RuleError(f"{quoted(one_line(raw))} is not a {shape.kind}", advice)


def _entries(cell: Cell, key: Key) -> list[Any]:
    with at(*cell):
        return [
            _band(raw, key.shape) if key.match == "band" else _converted(raw, key.shape)
            for raw in _alternatives(cell[0][cell[1]])
        ]


def _band(raw: Any, shape: Shape) -> Band:
    band = Band()
    for part in [] if raw == "any" else str(raw).split(" and "):
        edge = _EDGE.fullmatch(part.strip())
        side = "low" if edge and edge[1][0] == ">" else "high"
        if not edge or math.isfinite(getattr(band, side)):
            advice = 'Write it like "<= 20", "> 20 and <= 40" or any.'
            raise RuleError(f"{quoted(raw)} is not a band", advice)
        limit, closed = shape.unit.to_si(edge[2]), "=" in edge[1]
        band = Band(limit, closed, *band[2:]) if side == "low" else Band(*band[:2], limit, closed)
    if band.low > band.high:
        raise RuleError(f"the band {quoted(raw)} is empty", "Check its ends.")
    return band


def _insert(level: Level, path: list[tuple[Key, Any, Cell]], row: int) -> None:
    (key, entry, cell), *rest = path
    if entry in level.entries:
        below = level.below[level.entries.index(entry)]
        if not isinstance(below, Level):
            message = f"an earlier row has the same {key.name}"
            raise RuleError(message, "Give each key one row.", place_of(*cell))
    else:
        last = cast(list[float], level.entries[-2:])
        if key.match == "linear" and len(last) == 2 and (last[1] > last[0]) != (entry > last[1]):
            message = f"unsorted table: {key.name} is out of order here"
            raise RuleError(message, "A linear key only rises, or only falls.", place_of(*cell))
        level.entries.append(entry)
        level.below.append(below := Level([], []) if rest else row)
    if isinstance(below, Level):
        _insert(below, rest, row)


def _sort_linear(level: Level | int, keys: tuple[Key, ...]) -> None:
    if isinstance(level, Level):
        knots = cast(list[float], level.entries)
        if keys[0].match == "linear" and knots[0] > knots[-1]:
            level.entries.reverse()
            level.below.reverse()
        for below in level.below:
            _sort_linear(below, keys[1:])


def _note_applies(at_keys: list[Any], keys: list[Any]) -> bool:
    """Whether an entry of `cells` points at a row with these keys. null matches any key."""
    return len(at_keys) <= len(keys) and all(
        wanted is None or word_text(wanted) in map(word_text, _alternatives(key))
        for wanted, key in zip(at_keys, keys, strict=False)
    )


def _mark_cells(
    table: Table, notes: list[Any], laid_out: list[tuple[list[Cell], int]], partial: bool
) -> Table | None:
    printed = [row._replace(cells=dict(row.cells)) for row in table.rows]
    for note in notes:
        marked = [
            number
            for number, (cells, _) in enumerate(laid_out)
            if _note_applies(note["at"], [holder[i] for holder, i in cells[: len(table.keys)]])
        ]
        if not (marked or partial):
            raise RuleError(
                "no row has these keys", "Copy them from the row.", place_of(note, "at")
            )
        for column in texts(note, "column") or table.columns:
            if column not in table.columns:
                advice, place = suggest(column, table.columns), place_of(note, "column")
                raise RuleError(f"the table has no column {quoted(column)}", advice, place)
            source = source_of(note) or Source("printed", one_line(note["note"]))
            for number in marked:
                if source.status == "corrected" and isinstance(note.get("printed"), Numeral):
                    source = source._replace(evaluable=True)
                    with at(note, "printed"):
                        value = _converted(note["printed"], table.columns[column])
                    printed[number].cells[column] = value
                table.rows[number].sources[column] = source
    return replace(table, rows=printed) if printed != table.rows else None


def options_of(tables: dict[str, Table], reference: str) -> Shape:
    """The words of a table's first key, or of `table.key`."""
    name, _, key_name = reference.partition(".")
    if name not in tables:
        raise RuleError(f"unknown table {quoted(name)}", suggest(name, tables))
    for key in tables[name].keys:
        if key_name in ("", key.name) and key.shape.kind == "word":
            return key.shape._replace(is_listed=True)
    raise RuleError(
        f"{reference} is not a key of words", "Name a table with an exact key of words."
    )
