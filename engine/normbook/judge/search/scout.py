"""Looks between the points of one round for what they may hide, and proposes the next points.

Whatever chooses a branch (a comparison, a table's key, `abs`, `min`, `floor`) is a number that
passes an edge. Where it does so between two points, the straight line between them says where. A
peak is placed by the parabola through three points. The lattice points round each such guess are
tried next, until every jump and every peak lies between neighbours.
"""

import numpy as np
from numpy.typing import NDArray

from normbook.columns.rows import CauseCodes, Numbers, magnitude, rows_at
from normbook.judge.search.lattice import Flags, Floats, Keys, Lattice, distinct, lines_of
from normbook.plan.limits import TOLERANCE

# Two points on each side of a jump show which way the result runs there.
_AROUND = np.arange(-2, 3)
_EIGHTHS = np.arange(1, 8)
_LEVEL = 1e-12


class Scout:
    """`is_next[i]` says that no point tried so far lies between `keys[i]` and `keys[i + 1]`."""

    def __init__(self, keys: Keys, is_next: Flags) -> None:
        self.keys, lines = keys, lines_of(keys)
        self._widths = np.diff(keys)
        # Pairs of neighbours on one line, less those that already have a guess.
        self._is_pair = is_next & (lines[1:] == lines[:-1])
        self._has_room = self._is_pair & (self._widths > 1)
        self._guesses: list[tuple[Keys, Keys, Keys]] = []

    def sign(self, margin: Floats, size: Numbers) -> None:
        """Where a difference passes zero. Within the tolerance of `size`, it is only noise."""
        side = np.sign(margin)
        pairs = self._changes(side)
        if len(pairs):
            before, after = abs(margin[pairs]), abs(margin[pairs + 1])
            noise = TOLERANCE * magnitude(rows_at(size, pairs))
            is_real = before + after > noise
            self._guess(pairs[is_real], (before / (before + after))[is_real])

    def edges(self, values: Floats, edges: Floats) -> None:
        """Where a table's key passes one of its sorted edges."""
        side = np.searchsorted(edges, values, "left") + np.searchsorted(edges, values, "right")
        pairs = self._changes(side)
        passed = edges[np.minimum(side[pairs], side[pairs + 1]) // 2 % len(edges)]
        self._passing(pairs, values, passed)

    def whole_numbers(self, values: Floats) -> None:
        pairs = self._changes(np.floor(values) + np.ceil(values))
        before, after = values[pairs], values[pairs + 1]
        is_real = abs(after - before) > TOLERANCE * abs(before)
        self._passing(pairs[is_real], values, np.ceil(np.minimum(before, after))[is_real])

    def change(self, labels: CauseCodes) -> None:
        """Where a label changes for no cause seen so far."""
        if isinstance(labels, np.ndarray):
            self._guess(self._changes(labels), 0.5)

    def peaks(self, heights: Numbers) -> None:
        if isinstance(heights, np.ndarray):
            self._refine(self._summits(heights), heights)

    def near_misses(self, margin: Floats) -> None:
        """Where a difference turns back so near zero that it may pass it between two points."""
        nearness = -abs(margin)
        tops = self._summits(nearness)
        if len(tops):
            before, top, after = (margin[tops + each] for each in (-1, 0, 1))
            # Between neighbours on the lattice, a change is a jump and not a turn.
            sides = abs(before) * self._has_room[tops - 1], abs(after) * self._has_room[tops]
            is_near = 2 * abs(top) < np.maximum(*sides)
            self._refine(tops[is_near & (before * top > 0) & (after * top > 0)], nearness)

    def next_keys(self, lattice: Lattice, is_slow: bool) -> Keys:
        """Where guesses have been slow to close in, their brackets are divided too."""
        if not self._guesses:
            return self.keys[:0]
        guess, low, high = map(np.concatenate, zip(*self._guesses, strict=True))
        found = [lattice.near(guess, _AROUND)]
        if is_slow:
            found.append((low[:, None] + (high - low)[:, None] * _EIGHTHS // 8).ravel())
        return distinct(np.concatenate(found))

    def _changes(self, side: NDArray[np.generic]) -> Keys:
        return np.flatnonzero((side[1:] != side[:-1]) & self._has_room)

    def _passing(self, pairs: Keys, values: Floats, edge: Floats) -> None:
        self._guess(pairs, (edge - values[pairs]) / (values[pairs + 1] - values[pairs]))

    def _guess(self, pairs: Keys, share: Floats | float) -> None:
        """The first to claim a pair is upstream of the rest, so it is likely to be their cause."""
        if len(pairs):
            self._has_room[pairs] = self._is_pair[pairs] = False
            self._add(self.keys[pairs], self.keys[pairs + 1], share)

    def _add(self, low: Keys, high: Keys, share: Floats | float) -> None:
        share = np.fmin(np.fmax(share, 0), 1)
        # Strictly inside, so that every guess adds a point.
        steps = np.clip(np.rint((high - low) * share).astype(np.intp), 1, high - low - 1)
        self._guesses.append((low + steps, low, high))

    def _summits(self, heights: Floats) -> Keys:
        rises = heights[1:] > heights[:-1]
        tops = np.flatnonzero(rises[:-1] > rises[1:])
        is_open = self._has_room[tops] | self._has_room[tops + 1]
        found: Keys = tops[is_open & self._is_pair[tops] & self._is_pair[tops + 1]] + 1
        return found

    def _refine(self, tops: Keys, heights: Floats) -> None:
        if not len(tops):
            return
        top, left, right = heights[tops], self._widths[tops - 1], self._widths[tops]
        rise, fall = top - heights[tops - 1], top - heights[tops + 1]
        level = _LEVEL * abs(top)
        is_reached = ((left == 1) & (rise <= level)) | ((right == 1) & (fall <= level))
        wanted = (np.maximum(rise, fall) > TOLERANCE * abs(top)) & ~is_reached
        shift = (rise * right**2 - fall * left**2) / (2 * (rise * right + fall * left))
        share = (left + shift) / (left + right)
        self._add(self.keys[tops - 1][wanted], self.keys[tops + 1][wanted], share[wanted])
