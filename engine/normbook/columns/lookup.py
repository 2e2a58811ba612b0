"""Table look-ups: exact, by band, and linear with no extrapolation."""

import math
from collections.abc import Iterable
from typing import cast

import numpy as np
from numpy.typing import NDArray

from normbook.columns.causes import Causes, first_cause, is_none
from normbook.columns.column import Column, has_no_rows, pick, select, void
from normbook.columns.rows import (
    FALSE,
    TRUE,
    Indices,
    Mask,
    Numbers,
    Rows,
    compared,
    settled,
    where,
)
from normbook.columns.words import Words
from normbook.messages import Message, Text, sentences
from normbook.plan.limits import TOLERANCE
from normbook.plan.tables import Band, Entry, Key, Level, Table


def matched(key: Key, entries: list[Entry], value: Rows, words: Words) -> Indices:
    """For each row, the index of the first entry that it matches, or the number of entries."""
    if key.shape.kind == "word":
        codes = np.array([words.code(str(entry)) for entry in entries])
        # The last place is for every other word, and for a blank, whose code is negative.
        places = np.full(codes.max() + 2, len(entries))
        places[codes] = np.arange(len(entries))
        return cast(Indices, places[np.clip(value, -1, len(places) - 1)])
    index: Indices = np.intp(len(entries))
    for number in reversed(range(len(entries))):
        index = where(settled(_matches(entries[number], value, words)), np.intp(number), index)
    return index


def _matches(entry: Entry, value: Rows, words: Words) -> Mask:
    if not isinstance(entry, Band):
        return compared(value, "==", words.column(entry).rows)
    holds = TRUE
    if math.isfinite(entry.low):
        holds = compared(value, ">=" if entry.low_closed else ">", np.float64(entry.low))
    if math.isfinite(entry.high):
        holds = holds & compared(value, "<=" if entry.high_closed else "<", np.float64(entry.high))
    return holds


class TableReading:
    """One reading of a table's column. `rows` then holds the table rows that it used."""

    def __init__(
        self, table: Table, column: str, words: Words, causes: Causes, origin: str
    ) -> None:
        self.table, self.column, self.origin = table, column, origin
        self.words, self.causes = words, causes
        self.rows: list[int] = []

    def read(self, keys: list[Column]) -> Column:
        cause = self.causes.of(keys)
        if any(map(has_no_rows, keys)):
            return void(cause)
        with np.errstate(all="ignore"):
            found = self._descend(self.table.index, [key.rows for key in keys], 0)
        return Column(found.data, first_cause(cause, found.cause))

    def _descend(self, level: Level | int, values: list[Rows], depth: int) -> Column:
        if not isinstance(level, Level):
            return self._cell(level)
        key = self.table.keys[depth]
        if key.match == "linear":
            return self._linear(level, key, values, depth)
        index = matched(key, level.entries, values[depth], self.words)
        needed = set(np.flatnonzero(np.bincount(np.atleast_1d(index))).tolist())
        none = self._beyond(Message("columns.no_row", table=self._name, key=key.name))
        found = [
            self._descend(below, values, depth + 1) if number in needed else none
            for number, below in enumerate(level.below)
        ]
        return _gathered(index, [*found, none], needed)

    def _cell(self, number: int) -> Column:
        self.rows.append(number)
        row = self.table.rows[number]
        if row.cells[self.column] is not None:
            return self.words.column(row.cells[self.column])
        note = row.sources[self.column].note if self.column in row.sources else ""
        lack = Message("columns.no_cell", table=self._name, column=self.column, keys=row.labels)
        return self._beyond(sentences(lack, note))

    @property
    def _name(self) -> Text:
        """As it begins a sentence."""
        ref = self.table.ref
        return ref[:1].upper() + ref[1:] or Message("columns.table_named", name=self.table.name)

    def _beyond(self, reason: Text) -> Column:
        return self.causes.problem("out_of_range", self.origin, reason)

    def _linear(self, level: Level, key: Key, values: list[Rows], depth: int) -> Column:
        knots, x = np.array(level.entries, np.float64), cast(Numbers, values[depth])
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

        def limit(end: float) -> str:
            return f"{key.shape.unit.from_si(float(end)):.6g} {key.shape.unit.text}".strip()

        if below.any():
            starts = Message(
                "columns.table_starts", table=self._name, key=key.name, limit=limit(low)
            )
            result = select(below, self._beyond(starts), result)
        if above.any():
            ends = Message("columns.table_ends", table=self._name, key=key.name, limit=limit(high))
            result = select(above, self._beyond(ends), result)
        return result

    def _plain_cells(self, level: Level) -> list[float]:
        """The cells under a last key, if none is empty and no key could read an exact zero."""
        rows = [self.table.rows[below] for below in level.below if isinstance(below, int)]
        cells = [cell for row in rows if isinstance(cell := row.cells[self.column], float)]
        return [] if not cells or len(cells) < len(rows) or min(cells) <= 0 <= max(cells) else cells

    def _blended(
        self,
        level: Level,
        knots: NDArray[np.float64],
        values: list[Rows],
        depth: int,
        outside: Mask,
    ) -> Column:
        """A key on a knot reads that row alone, so an empty neighbour does not count."""
        x: Numbers = np.clip(cast(Numbers, values[depth]), knots[0], knots[-1])
        slack = abs(knots) * TOLERANCE
        left = _count(x >= knot for knot in (knots - slack)[1:])
        right = _count(x > knot for knot in (knots + slack)[:-1])
        if not isinstance(x, np.ndarray) and outside:
            # The caller puts its problem in place of this.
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
        return Column(a.numbers + share * (b.numbers - a.numbers), cause)


def _count(masks: Iterable[Mask]) -> Indices:
    """At the lengths that tables have, this beats a binary search for each row."""
    return cast(Indices, sum(masks, np.int16(0)).astype(np.intp))


def _interpolated(
    x: NDArray[np.float64],
    knots: NDArray[np.float64],
    cells: NDArray[np.float64],
    first: int,
    last: int,
) -> Numbers:
    """Within a few spans, a sum of ramps beats the search that `np.interp` makes for each row."""
    if last - first > 4:
        return np.interp(x, knots, cells)
    result: Numbers = cells[first]
    for span in range(first, last):
        ramp = np.clip(x, knots[span], knots[span + 1])
        ramp -= knots[span]
        ramp *= (cells[span + 1] - cells[span]) / (knots[span + 1] - knots[span])
        ramp += result
        result = ramp
    return result


def _gathered(index: Indices, found: list[Column], needed: set[int]) -> Column:
    """`pick`, made quick for the usual case of one plain cell under each entry."""
    if not isinstance(index, np.ndarray):
        return found[int(index)]
    sound = [found[n] for n in needed if not found[n].is_void]
    if not sound or not all(isinstance(c.data, np.generic) and is_none(c.cause) for c in sound):
        return pick(index, found)
    data = np.array([sound[0].data if column.is_void else column.data for column in found])
    causes = np.array([column.cause for column in found], np.int64)
    return Column(data.take(index), 0 if len(sound) == len(needed) else causes.take(index))
