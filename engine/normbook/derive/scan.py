"""Finds the stretches of one input on which something is true, by a scan and then bisection."""

from collections.abc import Callable, Iterable
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from normbook.derive.free import Free
from normbook.derive.grid import DIGITS, between, just_off, towards_zero

_MOST_ROUNDS = 12
_LEVEL = 1e-9
# A narrow stretch gets more digits, until it is this many times as wide as the gaps at its ends.
_WIDTH_IN_GAPS, _MOST_DIGITS = 10, 8


class Point(NamedTuple):
    """`margin` is how far it is from being otherwise, if that can be told; else NaN."""

    is_true: bool
    margin: float = float("nan")


class End(NamedTuple):
    """It is true at `inside`. At an edge it is not at `outside`, and `value` is one of the two.

    An end that is no edge is a limit of the input itself, or just where the scan stops.
    """

    value: float
    is_included: bool
    kind: Literal["edge", "limit", "scan"]
    inside: float
    outside: float

    @classmethod
    def of_scan(cls, value: float) -> "End":
        return cls(value, True, "scan", value, value)


class Stretch(NamedTuple):
    low: End
    high: End


class Scan:
    """`test` takes many values at a time."""

    def __init__(self, free: Free, test: Callable[[list[float]], list[Point]]) -> None:
        self.free, self._test = free, test
        self.points: dict[float, Point] = {}

    def add(self, values: Iterable[float]) -> None:
        new = sorted(set(values) - self.points.keys())
        self.points |= dict.fromkeys(new, Point(False))
        if allowed := list(filter(self.free.allows, new)):
            self.points |= zip(allowed, self._test(allowed), strict=True)

    def false_among(self, values: list[float]) -> list[float]:
        """They are tested, but not added."""
        points = self._test(values) if values else []
        return [value for value, point in zip(values, points, strict=True) if not point.is_true]

    def narrow(self, most_edges: int, most_turns: int = 0) -> None:
        """Closes in on the edges nearest to the input's value, and on what comes near to one."""
        for _ in range(_MOST_ROUNDS):
            values = sorted(self.points)
            truths = [self.points[value].is_true for value in values]
            edges = [n for n, (a, b) in enumerate(pairwise(truths)) if a != b]
            gaps = sorted(edges, key=lambda n: self._distance(*values[n : n + 2]))[:most_edges]
            gaps += self._turns(values, most_turns)
            if not (new := [x for n in gaps for x in between(self.free, values[n], values[n + 1])]):
                return
            self.add(new)

    def sharpen(self, most: int) -> None:
        """Four digits would make a single value of a stretch that is narrower than they show."""
        for digits in range(DIGITS + 1, _MOST_DIGITS + 1):
            new = []
            for below, low, high, above in self._runs()[:most]:
                for a, b in ((below, low), (high, above)):
                    if a and b and high - low < _WIDTH_IN_GAPS * (b - a):
                        new += between(self.free, a, b, digits)
            self.add(new)

    def _distance(self, low: float, high: float) -> float:
        return max(low - self.free.value, self.free.value - high)

    def _runs(self) -> list[tuple[float | None, float, float, float | None]]:
        """The ends of each true run, between the points next to them. The nearest comes first."""
        values = sorted(self.points)
        padded = [None, *values, None]
        groups = groupby(range(len(values)), lambda n: self.points[values[n]].is_true)
        runs = [list(run) for is_true, run in groups if is_true]
        found = [(padded[r[0]], values[r[0]], values[r[-1]], padded[r[-1] + 2]) for r in runs]
        return sorted(found, key=lambda run: self._distance(run[1], run[2]))

    def _turns(self, values: list[float], most: int) -> list[int]:
        """The gaps round the least margins, where a narrow stretch may lie between two points."""
        points, turns = [self.points[value] for value in values], []
        for n, (a, b, c) in enumerate(zip(points, points[1:], points[2:], strict=False)):
            is_least = b.margin <= a.margin and b.margin < c.margin - _LEVEL
            if is_least and a.is_true == b.is_true == c.is_true:
                turns.append((b.margin, n))
        return [gap for _, n in sorted(turns)[:most] for gap in (n, n + 1)]

    def stretches(self, most: int) -> tuple[list[Stretch], int]:
        """The `most` that are nearest to the input's value, in order, and how many others."""
        runs = self._runs()
        kept = sorted(runs[:most], key=lambda run: run[1])
        pairs = [pair for below, low, high, above in kept for pair in ((low, below), (high, above))]
        ends = self._ends(pairs)
        return list(map(Stretch, ends[::2], ends[1::2])), len(runs) - len(kept)

    def _ends(self, pairs: list[tuple[float, float | None]]) -> list[End]:
        """What is true right up to a round figure ends there: `< 200`, and not `<= 199.9`."""
        free = self.free
        near = {
            (inside, outside): just_off(free, outside, inside)
            for inside, outside in pairs
            if outside is not None and not free.is_integer
        }
        near = {pair: x for pair, x in near.items() if min(pair) < x < max(pair)}
        tested = self._test(list(near.values())) if near else []
        is_open = {pair for pair, point in zip(near, tested, strict=True) if point.is_true}
        ends = []
        for inside, outside in pairs:
            if outside is None:
                beside = (inside - 1, inside + 1) if free.is_integer else ()
                is_limit = inside in free.limits or not all(map(free.allows, beside))
                ends.append(End(inside, True, "limit" if is_limit else "scan", inside, inside))
            elif not (inside and outside) and not self._is_bound_zero(inside, outside):
                ends.append(End.of_scan(inside))
            elif (inside, outside) in is_open:
                end = End(outside, False, "edge", near[inside, outside], outside)
                ends.append(end if free.allows(outside) else end._replace(kind="limit"))
            else:
                end = End(inside, True, "edge", inside, outside)
                ends.append(end if free.allows(outside) else end._replace(kind="scan"))
        return ends

    def _is_bound_zero(self, inside: float, outside: float) -> bool:
        """One of the two is zero. Is all that lies between them like the other?"""
        if self.free.is_integer:
            return True
        points = self._test(towards_zero(self.free, inside or outside))
        return all(point.is_true == bool(inside) for point in points)
