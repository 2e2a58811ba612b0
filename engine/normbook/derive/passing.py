"""Where a check passes as one input varies. The fast evaluator finds it, and sympy confirms it."""

import time
from typing import NamedTuple

from normbook.columns.arithmetic import trapping
from normbook.columns.causes import Cause
from normbook.derive.free import Free, with_values
from normbook.derive.grid import COARSE, FINE, between, decades, grid
from normbook.derive.scan import End, Point, Scan
from normbook.derive.trials import Trials, in_si
from normbook.errors import DisagreementError
from normbook.judge.judgement import VERDICTS
from normbook.judge.twice import confirmed

MOST_STRETCHES = 8
# The coarse grid's time decides if the fine one is tried in full, near the value, or not at all.
_QUICK_SECONDS, _SLOW_SECONDS = 0.12, 0.8
_NEAR = 2


class Bound(NamedTuple):
    """`beyond` is the verdict on the other side of an edge, and `cause` why there is none."""

    end: End
    beyond: str | None = None
    cause: Cause | None = None


class Passing(NamedTuple):
    """`verdicts` are all that were met. `others` counts the stretches that are too many to give.

    A stretch is withheld if a bound of it is not confirmed. `unconfirmed` has those bounds.
    """

    stretches: list[tuple[Bound, Bound]]
    scanned: tuple[float, float]
    # Nearer to zero than this, only zero and the edges next to it were looked for. Else 0.
    least: float
    tried: int
    is_fine: bool
    verdicts: list[str]
    others: int
    unconfirmed: list[float]

    @property
    def has_verdict(self) -> bool:
        return not {"pass", "warn", "fail"}.isdisjoint(self.verdicts)


def where_it_passes(trials: Trials, free: Free, hints: list[float]) -> Passing:
    """`hints` are values at which something is known to change."""
    met: set[int] = set()

    def test(values: list[float]) -> list[Point]:
        tried = trials.run({free.name: in_si(free, values)})
        met.update(tried.verdicts.tolist())
        pairs = zip(tried.verdicts.tolist(), tried.figures.tolist(), strict=True)
        return [Point(VERDICTS[verdict] == "pass", abs(ratio - 1)) for verdict, ratio in pairs]

    scan, started = Scan(free, test), time.thread_time()
    scan.add([*grid(free, COARSE), *hints])
    seconds = time.thread_time() - started
    if is_fine := seconds < _QUICK_SECONDS:
        scan.add(grid(free, FINE))
    elif seconds < _SLOW_SECONDS and free.value:
        scan.add(x for x in grid(free, FINE) if 1 / _NEAR <= x / free.value <= _NEAR)
    scan.narrow(4 * MOST_STRETCHES, most_turns=6 if is_fine else 1)
    if is_fine:
        # A stretch of few points may be several, of something that swings faster than the grid.
        spans = [(low.inside, high.inside) for low, high in scan.stretches(MOST_STRETCHES)[0]]
        scan.add(x for low, high in spans if low and high for x in between(free, low, high))
        scan.narrow(4 * MOST_STRETCHES)
    found, others = scan.stretches(MOST_STRETCHES)
    stretches, unconfirmed = [], []
    for stretch in found:
        low, high = (_confirmed(trials, free, end) for end in stretch)
        if low and high:
            stretches.append((low, high))
        else:
            unconfirmed.append((stretch.high if low else stretch.low).value)
    verdicts = [str(VERDICTS[rank]) for rank in sorted(met, reverse=True)]
    scanned = min(scan.points), max(scan.points)
    least = float(f"1e{decades(free).start}")
    least = 0 if free.is_integer or scanned[0] >= least or scanned[1] <= -least else least
    tried = len(scan.points)
    return Passing(stretches, scanned, least, tried, is_fine, verdicts, others, unconfirmed)


def _confirmed(trials: Trials, free: Free, end: End) -> Bound | None:
    try:
        if _twice(trials, free, end.inside)[0] != "pass":
            return None
        if end.kind != "edge":
            return Bound(end)
        beyond, cause = _twice(trials, free, end.outside)
    except DisagreementError:
        return None
    return None if beyond == "pass" else Bound(end, beyond, cause if cause.kind else None)


def _twice(trials: Trials, free: Free, value: float) -> tuple[str | None, Cause]:
    """The verdict at one value, on which both evaluators agree."""
    inputs = with_values(trials.inputs, [free._replace(value=value)])
    judge = trials._replace(inputs=inputs).judge({})
    with trapping():
        judged = judge.check(trials.rule)
    confirmed(judge, inputs, [trials.rule])
    return VERDICTS[judged.verdict], judge.causes[judged.cause]
