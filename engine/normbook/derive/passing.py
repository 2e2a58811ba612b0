"""Where a check passes as one input varies. The fast evaluator finds it, and sympy confirms it."""

import time
from typing import NamedTuple

from normbook.columns.arithmetic import trapping
from normbook.columns.causes import Cause
from normbook.derive.free import Free, with_values
from normbook.derive.grid import COARSE, FINE, between, decades, grid, near_zero, rounded
from normbook.derive.ranges import pieces, searched, shortened
from normbook.derive.scan import End, Point, Scan, Stretch
from normbook.derive.trials import Trials, in_si
from normbook.errors import DisagreementError
from normbook.judge.judgement import VERDICTS
from normbook.judge.twice import confirmed

MOST_STRETCHES = 8
# The coarse grid's time decides if the fine one is tried in full, near the value, or not at all.
_QUICK_SECONDS, _SLOW_SECONDS = 0.12, 0.8
_NEAR = 2
_MOST_SEARCHES, _MOST_SUSPECTS = 4, 200
# A step of about one in the last digit of a bound.
_STEP = 6e-4


class Bound(NamedTuple):
    """`beyond` is the verdict on the other side of an edge, and `cause` why there is none."""

    end: End
    beyond: str | None = None
    cause: Cause | None = None


class Passing(NamedTuple):
    """`verdicts` are all that were met. `others` counts the stretches that are too many to give.

    A stretch is withheld if a bound of it is not confirmed. `unconfirmed` has those bounds.
    It is also withheld if the search of it as a range does not pass. Those are `unsearched`.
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
    unsearched: list[Stretch]

    @property
    def has_verdict(self) -> bool:
        return not {"pass", "warn", "fail"}.isdisjoint(self.verdicts)


def where_it_passes(trials: Trials, free: Free, edges: list[End]) -> Passing:
    """Something is known to change at each of `edges`, so both its sides are tried."""
    met: set[int] = set()

    def test(values: list[float]) -> list[Point]:
        tried = trials.run({free.name: in_si(free, values)})
        met.update(tried.verdicts.tolist())
        pairs = zip(tried.verdicts.tolist(), tried.figures.tolist(), strict=True)
        return [Point(VERDICTS[verdict] == "pass", abs(ratio - 1)) for verdict, ratio in pairs]

    hints = [x for end in edges for x in (end.value, end.outside)]
    if not free.is_integer:
        hints += [rounded(end.value * (1 + step)) for end in edges for step in (-_STEP, _STEP)]
    hints = [x for x in hints if abs(x) >= near_zero(free) and free.allows(x)]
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
    found, unsearched, others = _without_gaps(trials, scan)
    stretches, unconfirmed = [], []
    for stretch in found:
        low, high = (_bound(trials, scan, end, stretch) for end in stretch)
        if low and high:
            stretches.append((low, high))
        else:
            unconfirmed.append((stretch.high if low else stretch.low).value)
    verdicts = [str(VERDICTS[rank]) for rank in sorted(met, reverse=True)]
    scanned = min(scan.points), max(scan.points)
    least = float(f"1e{decades(free).start}")
    least = 0 if free.is_integer or scanned[0] >= least or scanned[1] <= -least else least
    tried = len(scan.points)
    return Passing(
        stretches, scanned, least, tried, is_fine, verdicts, others, unconfirmed, unsearched
    )


def _without_gaps(trials: Trials, scan: Scan) -> tuple[list[Stretch], list[Stretch], int]:
    """The stretches that pass as ranges, those that cannot be shown to, and how many others.

    What the search finds is added to the scan, which splits the stretch there.
    """
    free, cleared = scan.free, set[Stretch]()
    for searches_left in reversed(range(_MOST_SEARCHES)):
        scan.sharpen(MOST_STRETCHES)
        found, others = scan.stretches(MOST_STRETCHES)
        suspects = []
        for stretch in (each for each in found if each not in cleared):
            result = searched(trials, free, pieces(free, stretch))
            gaps = scan.false_among(result.suspects)
            suspects += gaps[:_MOST_SUSPECTS]
            if result.passes and not gaps:
                cleared.add(stretch)
        if not (suspects and searches_left):
            break
        scan.add(suspects)
        scan.narrow(4 * MOST_STRETCHES)
    kept = {each: each if each in cleared else shortened(trials, scan, each) for each in found}
    return [*filter(None, kept.values())], [each for each in found if not kept[each]], others


def _bound(trials: Trials, scan: Scan, end: End, stretch: Stretch) -> Bound | None:
    """If round-off leaves zero in doubt, the stretch stops short of it."""
    bound, low, high = _confirmed(trials, scan.free, end), stretch.low.value, stretch.high.value
    if bound or end.value:
        return bound
    inner = min((x for x in scan.points if x and low <= x <= high), key=abs, default=None)
    return _confirmed(trials, scan.free, End.of_scan(inner)) if inner else None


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
