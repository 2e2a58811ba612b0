"""A bracketed root for every row at once: the Anderson-Bjorck method, then bisection."""

from collections.abc import Callable

import numpy as np

from normbook.evaluate.causes import Causes, first_cause
from normbook.evaluate.columns import Column, Rows, has_no_rows, void, where
from normbook.plan.limits import TOLERANCE

_SECANT_STEPS = 25
_STEPS = 150
_PRECISION = 1e-13
_LEAST_DAMPING = 0.1
# A sign change that leaves more than this of the ends' residual is a pole or a jump.
_RESIDUAL = 1e-10
# So is one that keeps a tenth of the residual that lies this many times the precision away.
_STEPS_BEYOND, _KEPT = 1e7, 0.1


def find_root(
    residual: Callable[[Rows], Column], low: Column, high: Column, causes: Causes, origin: str
) -> Column:
    """`residual` gives the difference of the sides, with the size of one as its `sides`."""
    cause = causes.of([low, high])
    if has_no_rows(low) or has_no_rows(high):
        return void(cause)
    ends = residual(low.data), residual(high.data)
    cause = first_cause(cause, causes.of(ends))
    if any(map(has_no_rows, ends)):
        return void(cause)
    at_low, at_high = ends[0].data, ends[1].data
    on_end = (at_low == 0) | (at_high == 0)
    unbracketed = ((at_low > 0) == (at_high > 0)) & ~on_end
    cause = first_cause(cause, causes.out_of_range(unbracketed, origin, "No root in the bracket."))
    a, fa, b, fb = low.data, at_low, high.data, at_high
    floor, is_idle = abs(b - a) * _PRECISION**2, on_end | np.not_equal(cause, 0)
    for step in range(_STEPS):
        with np.errstate(all="ignore"):
            width, least = a - b, abs(b) * _PRECISION + floor
            is_open = (abs(width) > 2 * least) & (fb != 0) & ~is_idle
            if not is_open.any():
                break
            share = fb / (fb - fa) if step < _SECANT_STEPS else 0.5
            # A step of at least the precision closes the bracket once the root is that near.
            length = np.fmin(np.fmax(abs(width) * share, least), abs(width))
            # A row that is done stays put, or the others' steps would take it out of its bracket.
            x = where(is_open, b + np.copysign(length, width), b)
            x = np.clip(x, np.minimum(a, b), np.maximum(a, b))
        found = residual(x)
        if isinstance(found.cause, np.ndarray) or found.cause:
            cause = first_cause(cause, found.cause)
            is_idle = on_end | np.not_equal(cause, 0)
        if has_no_rows(found):
            return void(cause)
        with np.errstate(all="ignore"):
            crossed = (found.data > 0) != (fb > 0)
            fa = where(crossed, fb, fa * np.fmax(1 - found.data / fb, _LEAST_DAMPING))
            a, b, fb = where(crossed, b, a), x, found.data
    with np.errstate(all="ignore"):
        allowed = _RESIDUAL + 10 * _PRECISION * abs(b) / abs(high.data - low.data)
        is_jump = abs(fb) > allowed * np.maximum(abs(at_low), abs(at_high))
        beyond = b + np.copysign(abs(b) * _PRECISION + floor, b - a) * _STEPS_BEYOND
        bracket = np.minimum(low.data, high.data), np.maximum(low.data, high.data)
    is_jump = (is_jump | _is_step(residual, b, fb, beyond, bracket)) & ~on_end
    cause = first_cause(cause, causes.out_of_range(is_jump, origin, "No root in the bracket."))
    return Column(where(at_low == 0, low.data, where(at_high == 0, high.data, b)), cause)


def _is_step(
    residual: Callable[[Rows], Column],
    x: Rows,
    at_x: Rows,
    beyond: Rows,
    bracket: tuple[Rows, Rows],
) -> Rows:
    """Towards a root the residual fades. Towards a step it does not, however wide the bracket."""
    has_room = (bracket[0] <= beyond) & (beyond <= bracket[1])
    there = residual(where(has_room, beyond, x))
    if has_no_rows(there):
        return np.False_
    is_noise = abs(at_x) <= TOLERANCE * there.sides[0].data
    return has_room & ~is_noise & np.equal(there.cause, 0) & (abs(at_x) > _KEPT * abs(there.data))
