"""Reads a table, one key at a time: exactly, by band, or linearly with no extrapolation."""

import math
from collections.abc import Sequence

from normbook.plan.tables import Band, Entry, Key, Level, Table
from normbook.symbolic.arithmetic import add, divide, multiply, subtract
from normbook.symbolic.comparisons import Comparisons
from normbook.symbolic.values import OUT_OF_RANGE, Problem, Result, from_read, number, term_of


class Tables:
    def __init__(self, comparisons: Comparisons) -> None:
        self.holds = comparisons.holds

    def has(self, table: Table, key: Result) -> bool:
        return any(self._matches(entry, key) for entry in table.index.entries)

    def read(self, table: Table, column: str, keys: Sequence[Result]) -> Result:
        return self._under(table, column, keys, table.index, 0)

    def _under(
        self, table: Table, column: str, keys: Sequence[Result], level: Level | int, depth: int
    ) -> Result:
        if not isinstance(level, Level):
            cell = table.rows[level].cells[column]
            return OUT_OF_RANGE if cell is None else from_read(cell)
        key, value = table.keys[depth], keys[depth]
        if key.match == "linear":
            places = self._span(key, level.entries, value)
        else:
            matching = (n for n, entry in enumerate(level.entries) if self._matches(entry, value))
            places = [place] if (place := next(matching, None)) is not None else []
        cells = [self._under(table, column, keys, level.below[n], depth + 1) for n in places]
        if problem := next((cell for cell in cells if isinstance(cell, Problem)), None):
            return problem
        if len(cells) < 2:
            return cells[0] if cells else OUT_OF_RANGE
        x_0, x_1 = (term_of(_key(level.entries[n])) for n in places)
        y_0, y_1 = map(term_of, cells)
        share = divide(subtract(term_of(value), x_0), subtract(x_1, x_0))
        return add(y_0, multiply(share, subtract(y_1, y_0)))

    def _span(self, key: Key, entries: list[Entry], x: Result) -> list[int]:
        """The two rows round `x`. On a row it is that alone, so an empty neighbour is no harm."""
        knots = [_key(entry) for entry in entries]
        if self.holds(x, "<", knots[0]):
            return [0] if key.hold_below else []
        for place, knot in enumerate(knots):
            if self.holds(x, "<=", knot):
                return [place - 1, place] if self.holds(x, "<", knot) else [place]
        return [len(knots) - 1] if key.hold_above else []

    def _matches(self, entry: Entry, value: Result) -> bool:
        if not isinstance(entry, Band):
            return self.holds(value, "==", _key(entry))
        is_above = math.isinf(entry.low) or self.holds(
            value, ">=" if entry.low_closed else ">", number(entry.low)
        )
        return is_above and (
            math.isinf(entry.high)
            or self.holds(value, "<=" if entry.high_closed else "<", number(entry.high))
        )


def _key(entry: Entry) -> Result:
    assert not isinstance(entry, Band)
    return from_read(entry)
