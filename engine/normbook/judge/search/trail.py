"""The points that a search has tried, and those of its present round."""

import numpy as np

from normbook.judge.search.lattice import Flags, Keys, Lattice, distinct, lines_of
from normbook.plan import limits

_MOST_ROUNDS = 40
# A new point forms a peak with up to two points on either side, so those are evaluated with it.
_NEIGHBOURS = np.arange(-2, 3)


class Trail:
    """`is_next[i]` says that no point tried so far lies between `keys[i]` and `keys[i + 1]`."""

    def __init__(self, lattice: Lattice) -> None:
        self._lattice, self._rounds = lattice, 1
        self.keys = self._tried = lattice.first_keys()
        self.is_next: Flags = np.ones(len(self.keys) - 1, bool)
        self._given_up: Flags = np.zeros(len(lattice.rows), bool)

    @property
    def rows(self) -> Keys:
        return self._lattice.rows[lines_of(self.keys)]

    def advance(self, proposed: Keys) -> None:
        """To the next round. A line that has had too many points or rounds gets no more."""
        tried = self._tried
        new = proposed[tried.take(np.searchsorted(tried, proposed), mode="clip") != proposed]
        is_spent = np.bincount(lines_of(tried)) > limits.SEARCH_POINTS
        is_spent |= self._rounds >= _MOST_ROUNDS
        self._given_up[lines_of(new)] |= is_spent[lines_of(new)]
        new = new[~self._given_up[lines_of(new)]]
        self._tried, self._rounds = distinct(np.concatenate([tried, new])), self._rounds + 1
        around = np.searchsorted(self._tried, new)[:, None] + _NEIGHBOURS
        places = distinct(np.clip(around, 0, len(self._tried) - 1).ravel())
        self.keys, self.is_next = self._tried[places], np.diff(places) == 1

    def unfinished_rows(self) -> Flags:
        return np.bincount(self._lattice.rows, self._given_up) > 0
