"""Holds a passing stretch against the engine's own search of a range, as in `a.L: 2 m..9 m`.

A scan can step over a narrow band. That search cannot, since it finds both sides of every jump.
"""

import math
from itertools import groupby, pairwise
from typing import NamedTuple

from normbook.columns.arithmetic import trapping
from normbook.derive.free import Free
from normbook.derive.grid import near_zero, rounded
from normbook.derive.scan import End, Scan, Stretch
from normbook.derive.trials import Trials
from normbook.judge.judgement import PASS
from normbook.judge.search.profile import points_of, scans_of
from normbook.read.open_values import Open

Piece = tuple[float, float]
# Enough to keep a point of the search, and to drop the round-off of its unit.
_DIGITS = 12


class Searched(NamedTuple):
    """`suspects` are the ends of each run of values that did not pass, under some open choice."""

    passes: bool
    suspects: list[float]


def pieces(free: Free, stretch: Stretch) -> list[Piece]:
    """A search is as fine as its range is short, so each decade is one. None is next to zero."""
    low, high = stretch.low.inside, stretch.high.inside
    least = near_zero(free)
    powers = range(round(math.log10(least)), math.ceil(math.log10(max(-low, high, least))) + 1)
    cuts = [sign * float(f"1e{power}") for power in powers for sign in (1, -1)]
    ends = sorted({low, high, *(cut for cut in cuts if low < cut < high)})
    return [(a, b) for a, b in pairwise(ends) if a < -least or b > least]


def searched(trials: Trials, free: Free, parts: list[Piece]) -> Searched:
    if not parts:
        return Searched(True, [])
    opened = Open(tuple((free.unit.to_si(low), free.unit.to_si(high)) for low, high in parts))
    inputs = trials.inputs._replace(values={**trials.inputs.values, free.name: opened})
    judge, name = trials._replace(inputs=inputs).judge({}), trials.rule.name
    with trapping():
        verdict = judge.check(trials.rule).verdict
    suspects = set()
    for scan in scans_of(judge.search, free.name, name):
        for (_, found), group in groupby(points_of(scan, name), lambda p: (p.line, p.verdict)):
            run = [point.value for point in group if not math.isnan(point.value)]
            if found != PASS and run:
                suspects |= {rounded(free.unit.from_si(x), _DIGITS) for x in (run[0], run[-1])}
    return Searched(bool(verdict == PASS), sorted(suspects, key=lambda x: abs(x - free.value)))


def shortened(trials: Trials, scan: Scan, stretch: Stretch) -> Stretch | None:
    """As much as the search can clear, outwards from the piece nearest to the input's value."""
    free, parts = scan.free, pieces(scan.free, stretch)

    def is_clear(number: int) -> bool:
        found = searched(trials, free, [parts[number]])
        return found.passes and not scan.false_among(found.suspects)

    distances = [max(low - free.value, free.value - high) for low, high in parts]
    first = last = distances.index(min(distances))
    if not is_clear(first):
        return None
    while first > 0 and is_clear(first - 1):
        first -= 1
    while last + 1 < len(parts) and is_clear(last + 1):
        last += 1
    return Stretch(
        End.of_scan(parts[first][0]) if first else stretch.low,
        End.of_scan(parts[last][1]) if last + 1 < len(parts) else stretch.high,
    )
