"""Lets the worst place move with the inputs.

A place is held by an end of its extent, such as the foot of a wall, or by a decision with equal
sides, such as the edge of a zone. It moves so as to keep those two sides equal. A place that
nothing holds is a smooth peak, where a small move changes nothing.
"""

import math
from collections.abc import Collection
from typing import NamedTuple

from normbook.plan.limits import TOLERANCE
from normbook.sensitivity.levers import Lever
from normbook.sensitivity.slopes import Derivatives, Slopes, moved_by
from normbook.symbolic.arithmetic import subtract
from normbook.symbolic.evaluator import Evaluator
from normbook.symbolic.formulas import Context, Situation
from normbook.symbolic.values import Term

# The search finds a place to this share of its range, or of its size if that is coarser.
_OF_WIDTH, _OF_SIZE = 1e-5, 1e-7
# Sides further apart than this share cannot be what holds a place.
_NEAR = 1e-3


class Place(NamedTuple):
    """`ends` are those of its ranges, or the items of its list, which has no `width`."""

    term: Term
    ends: list[Term]
    width: float

    @property
    def precision(self) -> float:
        return self.width and max(self.width * _OF_WIDTH, abs(float(self.term)) * _OF_SIZE)


class _Hold(NamedTuple):
    """The difference of two sides, the size of their figures, and its slopes."""

    gap: float
    size: float
    slopes: Slopes


def searched_places(exact: Evaluator, situation: Situation, given: list[Lever]) -> list[Place]:
    """Innermost first. This works out their extents, which may read further inputs."""
    opened = {lever.name: list(lever.terms) for lever in given}
    found = []
    for each in situation.innermost_first:
        for name, term in each.changes.items():
            if not (isinstance(term, Term) and each.outer):
                continue
            rule, ends = exact.plan.rules[name], opened.get(name, [])
            is_stepped = rule.shape.integer
            if rule.extent and name not in opened:
                is_stepped |= rule.extent.is_list
                for formula in rule.extent.over:
                    end = exact.node(formula.tree, Context(rule, each.outer, {}, {}))
                    items = end if isinstance(end, list) else [end]
                    ends += [item for item in items if isinstance(item, Term)]
            figures = [*map(float, ends), float(term)]
            found.append(Place(term, ends, 0 if is_stepped else max(figures) - min(figures)))
    return found


def following(
    exact: Evaluator, utilisation: Term, leaves: Collection[Term], places: list[Place]
) -> tuple[Slopes, float]:
    """The slopes with the places following, and the share by which the search may fall short."""
    derivatives, moving = Derivatives(), {*leaves, *(place.term for place in places)}

    def hold(left: Term, right: Term) -> _Hold:
        gap = subtract(left, right)
        return _Hold(float(gap), gap.size, derivatives.of(gap, moving))

    slopes, noise = derivatives.of(utilisation, moving), 0.0
    at_ends = {p.term: hold(p.term, end) for p in places if (end := _end_at(p))}
    inside = {p.term for p in places if p.width and p.term not in at_ends}
    # An outer place may be held by a decision that meets the end of an inner one.
    edges = [hold(*sides) for sides in _near_decisions(exact, places)] if inside else []
    for place in places:
        held = at_ends.get(place.term)
        if place.term in inside:
            held = _nearest(place, edges)
            steepness = abs(float(slopes.get(place.term, 0) / utilisation.value))
            least = 1 / place.width if held or math.isnan(steepness) else 0
            noise += place.precision * max(least, steepness)
        if held:
            slopes = _without(place.term, slopes, held)
            edges = [e._replace(slopes=_without(place.term, e.slopes, held)) for e in edges]
    return slopes, noise


def _end_at(place: Place) -> Term | None:
    here = float(place.term)
    slack = max(abs(here), place.width) * TOLERANCE
    return next((end for end in place.ends if abs(float(end) - here) <= slack), None)


def _near_decisions(exact: Evaluator, places: list[Place]) -> list[tuple[Term, Term]]:
    near = dict.fromkeys(
        (left, right)
        for left, _, right, _ in exact.comparisons.decisions
        if abs(float(left) - float(right)) <= max(left.size, right.size) * _NEAR
    )
    moved = moved_by({place.term for place in places}, (side for pair in near for side in pair))
    return [(left, right) for left, right in near if left in moved or right in moved]


def _nearest(place: Place, edges: list[_Hold]) -> _Hold | None:
    """The decision that turns nearest to the place, if the search could not have come nearer."""
    best, reach = None, 2 * place.precision
    for edge in edges:
        slope = abs(float(edge.slopes.get(place.term, 0)))
        if slope * place.width > edge.size * TOLERANCE and abs(edge.gap) < reach * slope:
            best, reach = edge, abs(edge.gap) / slope
    return best


def _without(place: Term, slopes: Slopes, held: _Hold) -> Slopes:
    """The slope by the place is handed on to whatever moves it."""
    if place not in slopes:
        return slopes
    share = slopes[place] / held.slopes[place]
    return {
        term: slopes.get(term, 0) - share * held.slopes.get(term, 0)
        for term in slopes | held.slopes
        if term is not place
    }
