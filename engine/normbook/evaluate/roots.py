"""A bracketed root for every row at once: the Anderson-Bjorck method, then bisection."""

from collections.abc import Callable

import numpy as np

from normbook.evaluate.causes import Causes, first_cause
from normbook.evaluate.columns import Column, Rows, has_no_rows, void, where

_SECANT_STEPS = 25
_STEPS = 150
_PRECISION = 1e-13
_LEAST_DAMPING = 0.1
# A sign change that leaves more than this of the ends' residual is a pole or a jump.
_RESIDUAL = 1e-10


def find_root(
    residual: Callable[[Rows], Column], low: Column, high: Column, causes: Causes, origin: str
) -> Column:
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
            is_open = (abs(width) > 2 * least) & (fb != 0)
            if not (is_open & ~is_idle).any():
                break
            share = fb / (fb - fa) if step < _SECANT_STEPS else 0.5
            # A step of at least the precision closes the bracket once the root is that near.
            x = b + np.copysign(np.fmax(abs(width) * share, least), width) * is_open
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
        is_jump = (abs(fb) > allowed * np.maximum(abs(at_low), abs(at_high))) & ~on_end
    cause = first_cause(cause, causes.out_of_range(is_jump, origin, "No root in the bracket."))
    return Column(where(at_low == 0, low.data, where(at_high == 0, high.data, b)), cause)
