"""Why a row has no value. Rows hold small numbers that index one run's list of causes."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from normbook.evaluate.columns import Column, Rows, settled, void, where

# Weakest first. What needs a value that does not apply cannot apply, whatever else it lacks.
PROBLEMS = ("incomplete", "out_of_range", "not_applicable")


class Cause(NamedTuple):
    kind: str
    origin: str
    reason: str = ""
    missing: frozenset[str] = frozenset()


class Causes:
    def __init__(self) -> None:
        self.known: list[Cause] = [Cause("", "")]
        self._numbers: dict[Cause, int] = {}

    def __getitem__(self, number: Rows) -> Cause:
        return self.known[int(number)]

    def number(self, cause: Cause) -> int:
        if cause not in self._numbers:
            self._numbers[cause] = len(self.known)
            self.known.append(cause)
        return self._numbers[cause]

    def problem(self, kind: str, origin: str, reason: str = "") -> Column:
        """An incomplete rule is itself what is missing."""
        missing = frozenset([origin] if kind == "incomplete" else [])
        return void(self.number(Cause(kind, origin, reason, missing)))

    def out_of_range(self, rows: Rows, origin: str, reason: str) -> Rows:
        rows = settled(rows)
        if not isinstance(rows, np.ndarray) and not rows:
            return 0
        return where(rows, self.number(Cause("out_of_range", origin, reason)), 0)

    def of(self, columns: Iterable[Column]) -> Rows:
        cause: Rows = 0
        for column in columns:
            if column.cause is not cause:
                cause = self.merge(cause, column.cause)
        return cause

    def merge(self, first: Rows, second: Rows) -> Rows:
        """The stronger problem of the two, with the missing inputs of both."""
        if first is second or (isinstance(second, int) and not second):
            return first
        if isinstance(first, int):
            if not first:
                return second
            if isinstance(second, int):
                return self._merged(first, second)
        if not ((first != second) & (first != 0) & (second != 0)).any():
            return np.maximum(first, second)
        size = len(self.known)
        pairs = np.asarray(first, np.intp) * size + second
        counts = np.bincount(pairs)
        table = np.zeros(len(counts), np.int32)
        for pair in np.flatnonzero(counts):
            a, b = divmod(int(pair), size)
            table[pair] = self._merged(a, b) if a and b else a or b
        return table.take(pairs)

    def undecided(self, first: Rows, second: Rows, lists_both: bool = True) -> Rows:
        """For `and` and `or`. A side that may yet decide outweighs one that does not apply."""
        if isinstance(first, int) and isinstance(second, int) and not (first and second):
            return first or second
        applies = np.array([cause.kind != "not_applicable" for cause in self.known])
        combine = self.merge if lists_both else first_cause
        open_sides = (where(applies[cause], cause, 0) for cause in (first, second))
        return first_cause(combine(*open_sides), first_cause(first, second))

    def _merged(self, first: int, second: int) -> int:
        a, b = self.known[first], self.known[second]
        stronger = max(a, b, key=lambda cause: (PROBLEMS.index(cause.kind), bool(cause.reason)))
        missing = frozenset() if stronger.kind == "not_applicable" else a.missing | b.missing
        return self.number(stronger._replace(missing=missing))


def first_cause(first: Rows, second: Rows) -> Rows:
    """`second` counts only in rows where `first` is no problem."""
    if isinstance(first, int):
        return first or second
    if first is second or (isinstance(second, int) and not second):
        return first
    return where(first != 0, first, second)
