"""What a search of one row met along the way: the results along an input, and under each choice."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from normbook.judge.judgement import Judgement
from normbook.judge.search.worst import Scan, Search, sample_of


class Point(NamedTuple):
    """Points on the same `line` lie on one stretch, with no gap between them."""

    line: int
    value: float
    verdict: int
    ratio: float


def points_of(scan: Scan, check: str) -> Iterator[Point]:
    judged = scan.results[check]
    columns = np.broadcast_arrays(scan.lines, scan.values, judged.verdict, judged.ratio)
    return map(Point, *(column.tolist() for column in columns))


def scans_of(search: Search, name: str, check: str) -> list[Scan]:
    return [scan for scan in search.scans if scan.rule.name == name and check in scan.results]


def through(search: Search, name: str, check: str, worst: Judgement) -> list[Point]:
    """Along one input, with the inputs round it as they are at the worst place."""
    for scan in scans_of(search, name, check):
        is_there = np.ones(scan.rows[-1] + 1, bool)
        for outer in scan.outer.keys() & worst.at.keys():
            is_there &= np.isclose(scan.outer[outer], worst.at[outer], 0, 0, equal_nan=True)
        if is_there.any():
            return list(itertools.compress(points_of(scan, check), scan.rows == is_there.argmax()))
    return []


def stretches_with(verdict: int, points: list[Point]) -> list[tuple[float, float]]:
    """The ends of each run of points that have the verdict. None is named if all have it."""
    if all(point.verdict == verdict for point in points):
        return []
    runs = (list(run) for _, run in itertools.groupby(points, lambda p: (p.line, p.verdict)))
    return [(run[0].value, run[-1].value) for run in runs if run[0].verdict == verdict]


def by_choice(search: Search, check: str) -> list[Judgement]:
    """The worst result under each combination of the open choices, in their order."""
    # The innermost choice is finished first, and its samples are all the combinations.
    scan = next(
        (s for s in search.scans if s.rule.name in search.choices and check in s.results), None
    )
    if scan is None:
        return []
    found = []
    for number, row in enumerate(scan.rows):
        judged, outer = sample_of(scan.results[check], number), scan.outer.items()
        at = {name: values[row] for name, values in outer} | {scan.rule.name: scan.values[number]}
        found.append(judged._replace(at={**at, **judged.at}))
    return found
