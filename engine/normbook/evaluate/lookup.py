"""Table look-ups: exact, by band, and linear with no extrapolation."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from normbook.evaluate.causes import Causes, first_cause
from normbook.evaluate.columns import (
    FALSE,
    TRUE,
    Column,
    Rows,
    column_of,
    compared,
    has_no_rows,
    pick,
    select,
    settled,
    void,
    where,
    word_code,
)
from normbook.plan.limits import TOLERANCE
from normbook.plan.tables import Band, Key, Level, Table


def matched(key: Key, entries: list[Any], value: Rows) -> Rows:
    """For each row, the index of the first entry that it matches, or the number of entries."""
    if key.shape.kind == "word":
        codes = np.array([word_code(entry) for entry in entries])
        places = np.full(codes.max() + 2, len(entries))
        places[codes] = np.arange(len(entries))
        return places[np.clip(value, -1, len(places) - 1)]
    index: Rows = np.intp(len(entries))
    for number in reversed(range(len(entries))):
        holds = settled(_matches(entries[number], value))
        if isinstance(holds, np.ndarray):
            index = where(holds, np.intp(number), index)
        elif holds:
            index = np.intp(number)
    return index


def _matches(entry: Any, value: Rows) -> Rows:
    if not isinstance(entry, Band):
        return compared(value, "==", column_of(entry).data)
    holds = TRUE
    if math.isfinite(entry.low):
        holds = compared(value, ">=" if entry.low_closed else ">", np.float64(entry.low))
    if math.isfinite(entry.high):
        holds = holds & compared(value, "<=" if entry.high_closed else "<", np.float64(entry.high))
    return holds


class Lookup:
    """One reading of a table. `rows` then holds the table rows that it used."""

    def __init__(self, table: Table, column: str, causes: Causes, origin: str) -> None:
        self.table, self.column, self.causes, self.origin = table, column, causes, origin
        self.rows: list[int] = []

    def read(self, keys: list[Column]) -> Column:
        cause = self.causes.of(keys)
        if any(map(has_no_rows, keys)):
            return void(cause)
        with np.errstate(all="ignore"):
            found = self._descend(self.table.index, [key.data for key in keys], 0)
        return Column(found.data, first_cause(cause, found.cause))

    def _descend(self, level: Level | int, values: list[Rows], depth: int) -> Column:
        if not isinstance(level, Level):
            return self._cell(level)
        key = self.table.keys[depth]
        if key.match == "linear":
            return self._linear(level, key, values, depth)
        index = matched(key, level.entries, values[depth])
        needed = set(np.flatnonzero(np.bincount(np.atleast_1d(index))).tolist())
        none = self._beyond(f"has no row for this {key.name}")
        found = [
            self._descend(below, values, depth + 1) if number in needed else none
            for number, below in enumerate(level.below)
        ]
        return _gathered(index, [*found, none], needed)

    def _cell(self, number: int) -> Column:
        self.rows.append(number)
        row = self.table.rows[number]
        if row.cells[self.column] is not None:
            return column_of(row.cells[self.column])
        note = row.sources[self.column].note if self.column in row.sources else ""
        return self._beyond(f"has no {self.column} at {', '.join(row.labels)}", note)

    def _beyond(self, fault: str, note: str = "") -> Column:
        label = self.table.label
        reason = f"{label[:1].upper()}{label[1:]} {fault}. {note}".strip()
        return self.causes.problem("out_of_range", self.origin, reason)

    def _linear(self, level: Level, key: Key, values: list[Rows], depth: int) -> Column:
        knots, x = np.array(level.entries), values[depth]
        low, high = knots[0], knots[-1]
        least, most = x.min(), x.max()
        below = FALSE if key.hold_below or least >= low else compared(x, "<", low)
        above = FALSE if key.hold_above or most <= high else compared(x, ">", high)
        if isinstance(x, np.ndarray) and (cells := self._plain_cells(level)):
            first = max(int(np.searchsorted(knots, least, side="right")) - 1, 0)
            last = min(int(np.searchsorted(knots, most)), len(knots) - 1)
            self.rows += [row for row in level.below[first : last + 1] if isinstance(row, int)]
            result = Column(_interpolated(x, knots, np.array(cells), first, last))
        else:
            result = self._blended(level, knots, values, depth, below | above)
        unit = key.shape.unit
        for rows, side, end in ((below, "starts", low), (above, "ends", high)):
            if rows is not FALSE:
                limit = f"{unit.from_si(float(end)):.6g} {unit.text}".strip()
                result = select(rows, self._beyond(f"{side} at {key.name} = {limit}"), result)
        return result

    def _plain_cells(self, level: Level) -> list[float]:
        """The cells under a last key, if none is empty and no key could read an exact zero."""
        rows = [self.table.rows[below] for below in level.below if isinstance(below, int)]
        cells = [row.cells[self.column] for row in rows]
        return [] if not cells or None in cells or min(cells) <= 0 <= max(cells) else cells

    def _blended(
        self, level: Level, knots: Rows, values: list[Rows], depth: int, outside: Rows
    ) -> Column:
        """A key on a knot reads that row alone, so an empty neighbour does not count."""
        x = np.clip(values[depth], knots[0], knots[-1])
        slack = abs(knots) * TOLERANCE
        left = _count(x >= knot for knot in (knots - slack)[1:])
        right = _count(x > knot for knot in (knots + slack)[:-1])
        if not isinstance(x, np.ndarray) and outside:
            return void(0)
        needed = set(range(left.min(), right.max() + 1))
        found = [
            self._descend(below, values, depth + 1) if number in needed else void(-1)
            for number, below in enumerate(level.below)
        ]
        a, b = _gathered(left, found, needed), _gathered(right, found, needed)
        cause = first_cause(a.cause, b.cause)
        if has_no_rows(a) or has_no_rows(b):
            return void(cause)
        share = (x - knots[left]) / (knots[right] - knots[left] + (left == right))
        return Column(a.data + share * (b.data - a.data), cause)


def _count(masks: Iterable[Rows]) -> Rows:
    """At the lengths that tables have, this beats a binary search for each row."""
    return sum(masks, np.int16(0)).astype(np.intp)


def _interpolated(x: Rows, knots: Rows, cells: Rows, first: int, last: int) -> Rows:
    """Within a few spans, a sum of ramps beats the search that `np.interp` makes for each row."""
    if last - first > 4:
        return np.interp(x, knots, cells)
    result = cells[first]
    for span in range(first, last):
        ramp = np.clip(x, knots[span], knots[span + 1])
        ramp -= knots[span]
        ramp *= (cells[span + 1] - cells[span]) / (knots[span + 1] - knots[span])
        ramp += result
        result = ramp
    return result


def _gathered(index: Rows, found: list[Column], needed: set[int]) -> Column:
    """`pick`, made quick for the usual case of one plain cell under each entry."""
    if not isinstance(index, np.ndarray):
        return found[int(index)]
    sound = [found[n] for n in needed if not found[n].is_void]
    if not sound or not all(
        isinstance(c.data, np.generic) and isinstance(c.cause, int) for c in sound
    ):
        return pick(index, found)
    data = np.array([sound[0].data if column.is_void else column.data for column in found])
    causes = np.array([column.cause for column in found], np.int32)
    return Column(data.take(index), 0 if len(sound) == len(needed) else causes.take(index))
