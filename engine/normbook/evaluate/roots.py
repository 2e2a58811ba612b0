"""A bracketed root for every row at once: the Anderson-Bjorck method, then bisection."""

from collections.abc import Callable

import numpy as np

from normbook.evaluate.causes import Causes, first_cause
from normbook.evaluate.columns import Column, Rows, has_no_rows, void, where

_SECANT_STEPS = 25
_STEPS = 150
_PRECISION = 1e-14
# A sign change that leaves more than this of the ends' residual is a pole or a jump.
_RESIDUAL = 1e-6


def find_root(
    residual: Callable[[Rows], Column], low: Column, high: Column, causes: Causes, origin: str
) -> Column:
    cause = causes.of([low, high])
    if has_no_rows(low) or has_no_rows(high):
        return void(cause)
    ends = residual(low.data), residual(high.data)
    cause = causes.merge(cause, causes.of(ends))
    if any(map(has_no_rows, ends)):
        return void(cause)
    at_low, at_high = ends[0].data, ends[1].data
    on_end = (at_low == 0) | (at_high == 0)
    unbracketed = ((at_low > 0) == (at_high > 0)) & ~on_end
    cause = first_cause(cause, causes.out_of_range(unbracketed, origin, "No root in the bracket."))
    a, fa, b, fb = low.data, at_low, high.data, at_high
    floor = abs(b - a) * _PRECISION**2
    for step in range(_STEPS):
        with np.errstate(all="ignore"):
            width = a - b
            least = (abs(b) * _PRECISION + floor) / abs(width)
            if ((least >= 0.5) | on_end | (fb == 0) | np.not_equal(cause, 0)).all():
                break
            share = fb / (fb - fa) if step < _SECANT_STEPS else np.float64(0.5)
            x = b + width * np.fmin(np.fmax(share, np.fmin(least, 0.5) * (fb != 0)), 1 - _PRECISION)
        found = residual(x)
        cause = first_cause(cause, found.cause)
        if has_no_rows(found):
            return void(cause)
        with np.errstate(all="ignore"):
            crossed = (found.data > 0) != (fb > 0)
            damping = 1 - found.data / fb
            fa = where(crossed, fb, fa * where(damping > 0, damping, np.float64(0.5)))
            a, b, fb = where(crossed, b, a), x, found.data
    is_jump = (abs(fb) > _RESIDUAL * np.maximum(abs(at_low), abs(at_high))) & ~on_end
    cause = first_cause(cause, causes.out_of_range(is_jump, origin, "No root in the bracket."))
    return Column(where(at_low == 0, low.data, where(at_high == 0, high.data, b)), cause)
