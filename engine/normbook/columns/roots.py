"""A bracketed root for every row at once: the Anderson-Bjorck method, then bisection."""

from collections.abc import Callable

import numpy as np

from normbook.columns.arithmetic import checked
from normbook.columns.causes import Causes, first_cause, is_none
from normbook.columns.column import Column, has_no_rows, void
from normbook.columns.rows import FALSE, Mask, Numbers, both, magnitude, sound, where
from normbook.messages import Message
from normbook.plan.limits import TOLERANCE

_SECANT_STEPS = 25
_STEPS = 150
_PRECISION = 1e-13
_LEAST_DAMPING = 0.1
# A sign change that leaves more than this of the ends' residual is a pole or a jump.
_RESIDUAL = 1e-10
# So is one that keeps a tenth of the residual that lies this many times the precision away.
_STEPS_BEYOND, _KEPT = 1e7, 0.1
_NO_ROOT = Message("columns.no_root")


class Equation:
    """`sides` gives both sides for a trial value of the unknown."""

    def __init__(
        self, sides: Callable[[Numbers], list[Column]], causes: Causes, origin: str
    ) -> None:
        self.sides, self.causes, self.origin = sides, causes, origin

    def residual(self, x: Numbers) -> Column:
        return checked(np.subtract, self.sides(x), self.causes, self.origin)

    def root(self, low: Column, high: Column) -> Column:
        cause = self.causes.of([low, high])
        if has_no_rows(low) or has_no_rows(high):
            return void(cause)
        ends = self.residual(low.numbers), self.residual(high.numbers)
        cause = first_cause(cause, self.causes.of(ends))
        if any(map(has_no_rows, ends)):
            return void(cause)
        at_low, at_high = ends[0].numbers, ends[1].numbers
        on_end = (at_low == 0) | (at_high == 0)
        unbracketed = ((at_low > 0) == (at_high > 0)) & ~on_end
        cause = first_cause(cause, self.causes.out_of_range(unbracketed, self.origin, _NO_ROOT))
        bracket = _Bracket(low.numbers, at_low, high.numbers, at_high)
        is_idle = on_end | ~sound(cause)
        for step in range(_STEPS):
            if (x := bracket.next_point(is_idle, bisects=step >= _SECANT_STEPS)) is None:
                break
            found = self.residual(x)
            if not is_none(found.cause):
                cause = first_cause(cause, found.cause)
                is_idle = on_end | ~sound(cause)
            if has_no_rows(found):
                return void(cause)
            bracket.narrow(x, found.numbers)
        with np.errstate(all="ignore"):
            allowed = _RESIDUAL + 10 * _PRECISION * magnitude(bracket.b) / bracket.first_width
            is_jump = magnitude(bracket.at_b) > allowed * np.maximum(
                magnitude(at_low), magnitude(at_high)
            )
        is_jump = (is_jump | self._is_step(bracket, low.numbers, high.numbers)) & ~on_end
        cause = first_cause(cause, self.causes.out_of_range(is_jump, self.origin, _NO_ROOT))
        root = where(at_high == 0, high.numbers, bracket.b)
        return Column(where(at_low == 0, low.numbers, root), cause)

    def _is_step(self, bracket: "_Bracket", low: Numbers, high: Numbers) -> Mask:
        """Towards a root the residual fades. Towards a step it does not, in any bracket."""
        beyond = bracket.b + np.copysign(bracket.precision, bracket.b - bracket.a) * _STEPS_BEYOND
        has_room: Mask = (np.minimum(low, high) <= beyond) & (beyond <= np.maximum(low, high))
        sides = self.sides(where(has_room, beyond, bracket.b))
        there = checked(np.subtract, sides, self.causes, self.origin)
        if has_no_rows(there):
            return FALSE
        left_over = magnitude(bracket.at_b)
        is_real = left_over > TOLERANCE * magnitude(sides[0].numbers)
        return (
            has_room & is_real & sound(there.cause) & (left_over > _KEPT * magnitude(there.numbers))
        )


class _Bracket:
    """The root lies between `a` and `b`, and `b` is the latest point."""

    def __init__(self, a: Numbers, at_a: Numbers, b: Numbers, at_b: Numbers) -> None:
        self.a, self.at_a, self.b, self.at_b = a, at_a, b, at_b
        self.first_width = magnitude(b - a)

    @property
    def precision(self) -> Numbers:
        return (magnitude(self.b) + self.first_width * _PRECISION) * _PRECISION

    def next_point(self, is_idle: Mask, bisects: bool) -> "Numbers | None":
        """None once every row is done. A row that is done stays put while the others go on."""
        with np.errstate(all="ignore"):
            width, least = self.a - self.b, self.precision
            is_open = both((magnitude(width) > 2 * least) & (self.at_b != 0), ~is_idle)
            if not is_open.any():
                return None
            share = 0.5 if bisects else self.at_b / (self.at_b - self.at_a)
            # A step of at least the precision closes the bracket once the root is that near.
            length = np.fmin(np.fmax(magnitude(width) * share, least), magnitude(width) - least)
            x: Numbers = self.b + np.copysign(length, width)
        return where(is_open, x, self.b)

    def narrow(self, x: Numbers, at_x: Numbers) -> None:
        with np.errstate(all="ignore"):
            crossed = (at_x > 0) != (self.at_b > 0)
            damped: Numbers = self.at_a * np.fmax(1 - at_x / self.at_b, _LEAST_DAMPING)
        self.a, self.at_a = where(crossed, self.b, self.a), where(crossed, self.at_b, damped)
        self.b, self.at_b = x, at_x
