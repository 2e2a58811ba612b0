"""Reads a table as it is printed: which cells belong together, and what each one holds.

A grid has its last keys in the headings of its columns (`across`). It is unfolded here, so that the
rest of the compiler sees only plain lines of keys and values.
"""

import math
import re
from typing import NamedTuple

from normbook.compile.declarations import at
from normbook.errors import RuleError
from normbook.messages import Message
from normbook.plan.shapes import Shape, Value
from normbook.plan.tables import Band, Entry, Key
from normbook.read.bodies import Slot, TableBody
from normbook.read.document import Numeral, one_line, place_of
from normbook.read.words import word_text

_EDGE = re.compile(r"(<=|>=|<|>)\s*(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?)")
_LARGEST_CELL = 1e100


class Line(NamedTuple):
    """A cell for each key and each column: one printed row, or one point of a grid."""

    keys: list[Slot]
    values: list[Slot]
    row_number: int


def lines_of(body: TableBody) -> list[Line]:
    headings, column_count = _headings(body), len(body.get("columns", {}))
    keys_across = len(headings[0])
    keys_down = len(body["keys"]) - keys_across
    if keys_down < 0 or any(len(heading) != keys_across for heading in headings):
        advice = Message("rule_table.what_headings_give")
        raise RuleError(Message("rule_table.unfit_across"), advice, place_of(body, "across"))
    width = keys_down + len(headings) * column_count
    lines = []
    for number, row in enumerate(body["rows"]):
        if len(row) != width:
            message = Message("rule_table.ragged", count=len(row), needed=width)
            advice = Message("rule_table.write_null")
            raise RuleError(message, advice, place_of(body["rows"], number))
        cells = _cells_of(row)
        for position, heading in enumerate(headings):
            first = keys_down + position * column_count
            values = cells[first : first + column_count]
            lines.append(Line(cells[:keys_down] + heading, values, number))
    return lines


def _headings(body: TableBody) -> list[list[Slot]]:
    """The key cells above each block of columns. A plain table is one block, with none."""
    if "across" not in body:
        return [[]]
    return [
        _cells_of(heading.value) if isinstance(heading.value, list) else [heading]
        for heading in _cells_of(body["across"])
    ]


def _cells_of(row: list[object]) -> list[Slot]:
    return [Slot(row, index) for index in range(len(row))]


def alternatives(written: object) -> list[object]:
    return written if isinstance(written, list) else [written]


def cell_value(cell: Slot, shape: Shape) -> Value:
    with at(cell.holder, cell.key):
        return None if cell.value is None else converted(cell.value, shape)


def key_entries(cell: Slot, key: Key) -> list[Entry]:
    """A key's cell may list several, for a row that stands for each of them."""
    read = _band if key.match == "band" else _single
    with at(cell.holder, cell.key):
        if cell.value == []:
            raise RuleError(Message("rule_table.no_key_in_cell"), Message("rule_table.write_a_key"))
        return [read(written, key.shape) for written in alternatives(cell.value)]


def converted(written: object, shape: Shape) -> Value:
    if shape.item:
        return [_single(item, shape.item) for item in alternatives(written)]
    return _single(written, shape)


def _single(written: object, shape: Shape) -> float | str | bool:
    if shape.kind == "word" and isinstance(written, str | Numeral):
        return word_text(written)
    if shape.kind == "boolean" and isinstance(written, bool):
        return written
    if shape.kind == "number" and isinstance(written, Numeral) and abs(written) < _LARGEST_CELL:
        return shape.unit.to_si(written.text)
    message = Message(f"rule_table.not_a_{shape.kind}", cell=one_line(written))
    raise RuleError(message, Message("rule_table.what_a_cell_is"))


def _band(written: object, shape: Shape) -> Band:
    band, text = Band(), str(written)
    if text == "any":
        return band
    unreadable = Message("rule_table.not_a_band", cell=text), Message("rule_table.write_band")
    for part in text.split(" and "):
        edge = _EDGE.fullmatch(part.strip())
        if not edge:
            raise RuleError(*unreadable)
        sign, digits = edge.groups()
        limit, is_closed = shape.unit.to_si(digits), sign in ("<=", ">=")
        if sign in (">", ">=") and math.isinf(band.low):
            band = band._replace(low=limit, low_closed=is_closed)
        elif sign in ("<", "<=") and math.isinf(band.high):
            band = band._replace(high=limit, high_closed=is_closed)
        else:
            # That end is given twice.
            raise RuleError(*unreadable)
    if band.low > band.high:
        message = Message("rule_table.empty_band", cell=text)
        raise RuleError(message, Message("rule_table.check_ends"))
    return band
