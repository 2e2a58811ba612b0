"""The points that a search may try: the ends of each stretch, and the short decimals between them.

A place is then written exactly in a few digits, and every search has a last step. Each stretch of
each row is a line. A point is known by one integer key, so that sorting keys sorts the points by
row, then by stretch, then along it.
"""

import numpy as np
from numpy.typing import NDArray

from normbook.judge.search.extents import Stretches
from normbook.plan.shapes import Shape

Keys = NDArray[np.intp]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

# The first look at a range divides it into this many steps.
FIRST_STEPS = 40
# A range has 100,000 to a million points, unless comparisons could not tell those apart.
_DIGITS_OF_WIDTH, _DIGITS_OF_SIZE = 5, 7
_LINE_BITS = 24


class Lattice:
    """A row with no stretch gets one line all the same, whose only point is NaN."""

    def __init__(self, stretches: Stretches, size: int, shape: Shape) -> None:
        self.cause = stretches.cause
        table = np.full((3, size, len(stretches.each) + 1), np.nan)
        for number, stretch in enumerate(stretches.each):
            table[0, :, number], table[1, :, number], table[2, :, number] = stretch
        present = table[0] == 1
        present[:, -1] = ~present.any(axis=1)
        self.rows: Keys = np.nonzero(present)[0]
        self.low: Floats = table[1][present]
        self.high: Floats = table[2][present]
        self.unit = shape.unit
        self.last: Keys = np.zeros(len(self.rows), np.intp)
        self.has_range = bool((self.high > self.low).any())
        if self.has_range:
            self._divide(shape.integer)

    def _divide(self, is_integer: bool) -> None:
        is_range = self.high > self.low
        low, high = np.where(is_range, self.low, 0), np.where(is_range, self.high, 1)
        factor, offset = self.unit.factor, self.unit.offset
        width, size = (high - low) / factor, np.maximum(abs(low), abs(high)) / factor
        places = np.minimum(
            _DIGITS_OF_WIDTH - np.floor(np.log10(width) + 1e-9),
            _DIGITS_OF_SIZE - np.floor(np.log10(size) + 1e-9),
        )
        self._per_unit = 10.0 ** np.minimum(places, 0 if is_integer else 200)
        self._first = np.floor((low - offset) / factor * self._per_unit + 0.01)
        last = np.ceil((high - offset) / factor * self._per_unit - 0.01) - self._first
        self.last = np.where(is_range, np.maximum(last, 1), 0).astype(np.intp)

    def first_keys(self) -> Keys:
        """Even steps, and the point next to each end, which shows whether the end is a peak."""
        starts = np.arange(len(self.rows)) << _LINE_BITS
        if not self.has_range:
            return starts
        last = self.last[:, None]
        even = last * np.arange(1, FIRST_STEPS) // FIRST_STEPS
        steps = np.hstack([last * 0, np.minimum(last, 1), even, np.maximum(last - 1, 0), last])
        return distinct((starts[:, None] + steps).ravel())

    def near(self, keys: Keys, offsets: Keys) -> Keys:
        """The keys at these distances from each key, within its own line."""
        steps = steps_of(keys)[:, None]
        moved = np.clip(steps + offsets, 0, self.last[lines_of(keys)][:, None])
        near: Keys = (keys[:, None] - steps + moved).ravel()
        return near

    def values(self, keys: Keys) -> Floats:
        """In SI."""
        lines, steps = lines_of(keys), steps_of(keys)
        if not self.has_range:
            return self.low[lines]
        found: Floats = (self._first[lines] + steps) / self._per_unit[lines]
        found = found * self.unit.factor + self.unit.offset
        for is_end, ends in ((steps == self.last[lines], self.high), (steps == 0, self.low)):
            found[is_end] = ends[lines[is_end]]
        return found


def lines_of(keys: Keys) -> Keys:
    return keys >> _LINE_BITS


def steps_of(keys: Keys) -> Keys:
    return keys & ((1 << _LINE_BITS) - 1)


def distinct(keys: Keys) -> Keys:
    """Sorted. Unlike `np.unique`, it makes use of the order that they mostly have."""
    keys = np.sort(keys, kind="stable")
    return keys[np.append(True, keys[1:] != keys[:-1])] if len(keys) else keys
