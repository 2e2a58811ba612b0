"""An input as the engineer gave it, for each row: a value, several to try, or nothing."""

from collections.abc import Mapping
from itertools import zip_longest
from typing import NamedTuple

from normbook.columns.column import Column, select, taken
from normbook.columns.rows import FALSE, TRUE, Indices, Mask, Rows, rows_at, settled, where
from normbook.columns.words import Words
from normbook.plan.shapes import Value
from normbook.read.open_values import Open


class Stretch(NamedTuple):
    """Part of what an open input is tried over, in the rows that have it. It may be one value."""

    present: Mask
    low: Rows
    high: Rows

    def taken(self, index: Indices) -> "Stretch":
        return Stretch(
            rows_at(self.present, index), rows_at(self.low, index), rows_at(self.high, index)
        )


class Given(NamedTuple):
    """An input's column, and the rows that have it.

    A row in which the engineer has left it open has `stretches`; `column` is where they begin.
    """

    column: Column
    rows: Mask = TRUE
    stretches: tuple[Stretch, ...] = ()

    @property
    def open_rows(self) -> Mask:
        return self.stretches[0].present if self.stretches else FALSE

    @property
    def ends(self) -> list[tuple[Rows, Rows]]:
        """Of a single row: the ends of each stretch, or its one value as both."""
        return [(s.low, s.high) for s in self.stretches] or [(self.column.rows, self.column.rows)]

    def taken(self, index: Indices) -> "Given":
        stretches = tuple(each.taken(index) for each in self.stretches)
        return Given(taken(self.column, index), rows_at(self.rows, index), stretches)

    def over(self, other: "Given") -> "Given":
        """This in the rows that have it, and `other` in the rest."""
        rows, absent = self.rows, Stretch(FALSE, other.column.rows, other.column.rows)
        stretches = tuple(
            Stretch(
                where(rows, a.present, b.present),
                where(rows, a.low, b.low),
                where(rows, a.high, b.high),
            )
            for a, b in zip_longest(self.stretches, other.stretches, fillvalue=absent)
        )
        return Given(select(rows, self.column, other.column), settled(rows | other.rows), stretches)


def given_of(values: Mapping[str, Value | Open], words: Words) -> dict[str, Given]:
    return {name: as_given(value, words) for name, value in values.items()}


def as_given(value: Value | Open, words: Words) -> Given:
    if not isinstance(value, Open):
        return Given(words.column(value))
    ends = [(words.column(low).rows, words.column(high).rows) for low, high in value.stretches]
    return Given(Column(ends[0][0]), TRUE, tuple(Stretch(TRUE, *each) for each in ends))
