"""Tells a jump from a kink from nothing, by the utilisation a little to each side of an input.

Each side is tried at one, two and four steps. The line through two neighbouring trials, drawn back
to the input itself, misses the utilisation there by a gap. When the step is doubled, the gap of a
jump stays as it is, that of an infinite slope grows by less than two, and that of a curve by four.
"""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from normbook.judge.answer import Answer
from normbook.plan.rules import Rule
from normbook.sensitivity.levers import Lever
from normbook.sensitivity.trials import utilisations

Flag = Literal["jump", "kink", "edge", "infinite", "isolated"]

_FINE, _COARSEST = 1e-5, 2e-3
# Where the search's own error shows, the step is this many times that error.
_STEP_TO_NOISE = 500
# As shares of the utilisation. The tolerance of comparisons can make a smaller gap by itself.
_ROUND_OFF, _LEAST_GAP = 1e-12, 1e-8
# How much a gap grows with the step: no more for a jump, and no less for a curve.
_OF_JUMP, _OF_CURVE = 1.05, 1.95
_SAME_SLOPE = 1e-6


class Side(NamedTuple):
    """With the input a little smaller, or larger. `utilisation` is the one that it jumps to."""

    kind: Literal["slope", "jump", "infinite", "none"]
    elasticity: float | None = None
    utilisation: float | None = None
    # How far `elasticity` may be out.
    error: float = 0.0


class Finding(NamedTuple):
    """`is_tried` says that the figure is from the trials, and is not the derivative.

    With no slope to either side, `held` is the derivative with every branch and table row held.
    """

    elasticity: float | None
    flag: Flag | None = None
    sides: tuple[Side, Side] | None = None
    is_tried: bool = False
    held: float | None = None


def looked_at(
    answer: Answer, check: Rule, derived: Sequence[tuple[Lever, float]], noise: float
) -> list[Finding]:
    """For each lever with its derivative. The search may be out by the share `noise`."""
    base = answer.checks[check.name].utilisation
    assert base
    coarse = min(noise * _STEP_TO_NOISE, _COARSEST)
    sizes = [_FINE, coarse] if coarse > _FINE else [_FINE]
    steps = [way * size for way in (-1, 1) for size in sizes]
    shares = [step * times for step in steps for times in (1, 2, 4)]
    tried = utilisations(answer, check, [lever for lever, _ in derived], shares)
    found = []
    for (_, slope), row in zip(derived, tried, strict=True):
        looks = [_side(base, row[3 * n : 3 * n + 3], s, noise) for n, s in enumerate(steps)]
        down, up = looks[: len(sizes)], looks[len(sizes) :]
        found.append(_finding(slope, _best(down, slope), _best(up, slope)))
    return found


def _side(base: float, tried: list[float], step: float, noise: float) -> Side:
    one, two, four = (each / base - 1 for each in tried)
    noise += _ROUND_OFF
    if math.isnan(one):
        return Side("none")
    if math.isnan(two + four):
        return Side("slope", one / step, error=abs(one / step) + noise / abs(step))
    gap, wider = 2 * one - two, 2 * two - four
    has_gap = abs(gap) > 4 * noise + _LEAST_GAP
    if has_gap and abs(wider - gap) <= abs(gap) * (_OF_JUMP - 1) + 4 * noise:
        return Side("jump", utilisation=base * (1 + gap))
    if has_gap and _OF_JUMP < wider / gap < _OF_CURVE:
        return Side("infinite")
    # Half the gap is the curve's share in the first step.
    return Side("slope", (one + gap / 2) / step, error=(abs(gap) + 2 * noise) / abs(step))


def _best(looks: list[Side], slope: float) -> Side:
    """A long step gives the better slope, unless it has met something further off."""
    fine, coarse = looks[0], looks[-1]
    is_better = fine.kind == coarse.kind == "slope" and coarse.error < fine.error
    side = coarse if is_better else fine
    if side.elasticity is None:
        return side
    if _is_same(side.elasticity, slope, side.error):
        return side._replace(elasticity=slope)
    # No more digits than the trials can vouch for.
    return side._replace(elasticity=round(side.elasticity, 2 - int(math.log10(side.error) // 1)))


def _is_same(first: float, second: float, error: float) -> bool:
    return abs(first - second) <= error + abs(first) * _SAME_SLOPE


def _finding(slope: float, down: Side, up: Side) -> Finding:
    """The figure is that of the steeper side, among those that have a slope."""
    figures = [side.elasticity for side in (up, down) if side.elasticity is not None]
    figure, kinds = max(figures, key=abs, default=None), {down.kind, up.kind}
    flag: Flag | None = None
    if "jump" in kinds:
        flag = "jump"
    elif "infinite" in kinds:
        flag, figure = "infinite", None
    elif "none" in kinds:
        flag = "edge" if figures else "isolated"
    elif not _is_same(figures[0], figures[1], down.error + up.error):
        flag = "kink"
    elif slope in figures:
        figure = slope
    held = slope if slope and math.isfinite(slope) and kinds <= {"jump", "none"} else None
    return Finding(figure, flag, (down, up) if flag else None, figure not in (slope, None), held)
