"""Why a row has no value. A row holds a number, which stands for a cause in its run's list.

In a table, each pattern of blank cells would be a cause of its own, and merging them would cost
twenty times the arithmetic. So each of a table's columns has one bit of the number, above the bits
that index the list, and is set where that column is missing.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from normbook.columns.column import Column, void
from normbook.columns.rows import CauseCodes, Mask, Ranks, rows_at, settled, sound, where
from normbook.messages import Text

# Weakest first. What needs a value that does not apply cannot apply, whatever else it lacks.
PROBLEMS = ("incomplete", "out_of_range", "not_applicable")
_KINDS = ("", *PROBLEMS)
_NOT_APPLICABLE = _KINDS.index("not_applicable")
_INDEX_BITS = 20
_INDEX, _MOST_COLUMNS = (1 << _INDEX_BITS) - 1, 63 - _INDEX_BITS
# The place in the list of the cause that is nothing but blank cells.
_BLANK = 1


class Cause(NamedTuple):
    """`origin` is the rule in which it arose."""

    kind: str
    origin: str
    reason: Text = ""
    missing: frozenset[str] = frozenset()


class Causes:
    """`columns` are the inputs that a table may leave blank in some of its rows."""

    def __init__(self, columns: Sequence[str] = ()) -> None:
        self._known = [Cause("", ""), Cause("incomplete", "")]
        self._numbers = {cause: number for number, cause in enumerate(self._known)}
        self._bits = {n: 1 << (_INDEX_BITS + i) for i, n in enumerate(columns[:_MOST_COLUMNS])}

    def __getitem__(self, number: CauseCodes) -> Cause:
        """Of one row."""
        code = int(number)
        cause = self._known[code & _INDEX]
        if code <= _INDEX:
            return cause
        blank = (name for name, bit in self._bits.items() if code & bit)
        return cause._replace(missing=cause.missing.union(blank))

    def number(self, cause: Cause) -> int:
        if cause not in self._numbers:
            self._numbers[cause] = len(self._known)
            self._known.append(cause)
        return self._numbers[cause]

    def problem(self, kind: str, origin: str, reason: Text = "") -> Column:
        """An incomplete rule is itself what is missing."""
        if kind == "incomplete" and not reason and origin in self._bits:
            return void(_BLANK | self._bits[origin])
        missing = frozenset([origin] if kind == "incomplete" else [])
        return void(self.number(Cause(kind, origin, reason, missing)))

    def out_of_range(self, rows: Mask, origin: str, reason: Text) -> CauseCodes:
        rows = settled(rows)
        if not isinstance(rows, np.ndarray) and not rows:
            return 0
        return where(rows, self.number(Cause("out_of_range", origin, reason)), 0)

    def kinds(self, cause: CauseCodes) -> Ranks:
        """0 for a row with a value, and else 1 more than its problem's place in `PROBLEMS`."""
        if not isinstance(cause, np.ndarray):
            return np.int8(_KINDS.index(self._known[cause & _INDEX].kind))
        kinds = np.array([_KINDS.index(each.kind) for each in self._known], np.int8)
        return kinds.take(cause & _INDEX)

    def applies(self, cause: CauseCodes) -> Mask:
        return cast(Mask, self.kinds(cause) != _NOT_APPLICABLE)

    def lacks_inputs(self, cause: CauseCodes) -> Mask:
        if not isinstance(cause, np.ndarray):
            return np.bool_(bool(self[cause].missing))
        lacks = np.array([bool(each.missing) for each in self._known], np.bool_)
        return lacks.take(cause & _INDEX) | (cause > _INDEX)

    def of(self, columns: Iterable[Column]) -> CauseCodes:
        cause: CauseCodes = 0
        for column in columns:
            if column.cause is not cause:
                cause = self.merge(cause, column.cause)
        return cause

    def merge(self, first: CauseCodes, second: CauseCodes) -> CauseCodes:
        """The stronger problem of the two, with the missing inputs of both."""
        if first is second or is_none(second):
            return first
        if is_none(first):
            return second
        both = first | second
        if not isinstance(both, np.ndarray):
            index = self._stronger(int(first) & _INDEX, int(second) & _INDEX)
            return index if self._known[index].kind == "not_applicable" else index | both & ~_INDEX
        if (both & _INDEX).max() <= _BLANK:
            return both
        indices = self._stronger_rows(first & _INDEX, second & _INDEX)
        blanks: CauseCodes = both & ~_INDEX
        return indices | where(self.applies(indices), blanks, 0) if self._bits else indices

    def merged_runs(self, cause: NDArray[np.int64], starts: NDArray[np.intp]) -> CauseCodes:
        """Each run of rows merged into one."""
        merged: CauseCodes = np.bitwise_or.reduceat(cause & ~_INDEX, starts)
        for index in np.flatnonzero(np.bincount(indices := cause & _INDEX)).tolist():
            has_it = np.logical_or.reduceat(indices == index, starts)
            merged = self.merge(merged, where(has_it, index, 0))
        return merged

    def undecided(
        self, first: CauseCodes, second: CauseCodes, lists_both: bool = True
    ) -> CauseCodes:
        """For `and` and `or`. A side that may yet decide outweighs one that does not apply."""
        if is_none(first) or is_none(second):
            return second if is_none(first) else first
        combine = self.merge if lists_both else first_cause
        open_sides = [where(self.applies(cause), cause, 0) for cause in (first, second)]
        return first_cause(combine(*open_sides), first_cause(first, second))

    def _stronger_rows(self, first: CauseCodes, second: CauseCodes) -> CauseCodes:
        result: NDArray[np.int64] = np.maximum(first, second)
        rows = np.flatnonzero((first != second) & (first != 0) & (second != 0))
        pairs = rows_at(first, rows) << _INDEX_BITS | rows_at(second, rows)
        distinct, index = np.unique(pairs, return_inverse=True)
        merged = [self._stronger(pair >> _INDEX_BITS, pair & _INDEX) for pair in distinct.tolist()]
        result[rows] = np.array(merged, np.int64)[index]
        return result

    def _stronger(self, first: int, second: int) -> int:
        if not (first and second):
            return first or second
        a, b = self._known[first], self._known[second]
        stronger = max(a, b, key=lambda cause: (PROBLEMS.index(cause.kind), bool(cause.reason)))
        missing = frozenset() if stronger.kind == "not_applicable" else a.missing | b.missing
        return self.number(stronger._replace(missing=missing))


def is_none(cause: CauseCodes) -> bool:
    """Whether every row has a value. An array is not looked through: it counts as a no."""
    return not isinstance(cause, np.ndarray) and cause == 0


def first_cause(first: CauseCodes, second: CauseCodes) -> CauseCodes:
    """`second` counts only in rows where `first` is no problem."""
    if not isinstance(first, np.ndarray):
        return first or second
    return first if first is second or is_none(second) else where(sound(first), second, first)
