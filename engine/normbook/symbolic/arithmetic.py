"""Operators and mathematical functions. Each tests its own domain before sympy sees it."""

import math
import operator
import sys
from typing import assert_never

import sympy

from normbook.plan import tree
from normbook.plan.limits import CANCELLED, NEARLY_A_HALF
from normbook.symbolic.comparisons import Comparisons
from normbook.symbolic.values import (
    DIGITS,
    ONE,
    OUT_OF_RANGE,
    ZERO,
    Expression,
    Operation,
    Problem,
    Term,
    number,
)

_LARGEST_LOGARITHM = math.log(sys.float_info.max)
PI = Term(sympy.pi.evalf(DIGITS), math.pi, lambda: sympy.pi)
Number = Term | Problem


def log10(x: Expression) -> Expression:
    return sympy.log(x) / sympy.log(10)


def applied(operation: Operation, *operands: Term, size: float = 0) -> Term:
    value = operation(*(each.value for each in operands))
    value = value if value.is_Float else sympy.Float(value.evalf(DIGITS), DIGITS)
    return Term(value, max(size, abs(float(value))), operation, operands)


def add(a: Term, b: Term) -> Term:
    return _zero_below(applied(operator.add, a, b, size=max(a.size, b.size)), a, CANCELLED)


def subtract(a: Term, b: Term) -> Term:
    return _zero_below(applied(operator.sub, a, b, size=max(a.size, b.size)), a, CANCELLED)


def multiply(a: Term, b: Term) -> Term:
    size = max(a.size * abs(float(b)), b.size * abs(float(a)), a.size * b.size * CANCELLED)
    return applied(operator.mul, a, b, size=size)


def divide(a: Term, b: Term) -> Term:
    """`b` is not zero."""
    share = abs(float(b))
    return applied(operator.truediv, a, b, size=max(a.size, abs(float(a)) * b.size / share) / share)


def negate(a: Term) -> Term:
    return applied(operator.neg, a, size=a.size)


def finite(result: Number) -> Number:
    """Past the range of a float there is no result, since none could be handed in."""
    return OUT_OF_RANGE if isinstance(result, Term) and math.isinf(result) else result


def _zero_below(result: Term, scale: Term, share: float) -> Term:
    if abs(float(result)) <= abs(float(scale)) * share:
        result.value = ZERO.value
    return result


class Arithmetic:
    def __init__(self, comparisons: Comparisons) -> None:
        self.comparisons, self.holds = comparisons, comparisons.holds

    def operator(self, node: tree.Arithmetic, x: list[Term]) -> Number:
        match node:
            case tree.Add():
                return add(*x)
            case tree.Subtract():
                return subtract(*x)
            case tree.Multiply():
                return multiply(*x)
            case tree.Divide():
                return self.quotient(*x)
            case tree.Power():
                return self._power(*x)
            case tree.Negate():
                return negate(*x)
        assert_never(node)

    def function(self, name: tree.MathFunction, operands: list[Term]) -> Number | bool:
        x = operands[0]
        match name:
            case "sqrt":
                is_real = self.holds(x, ">=", ZERO)
                return applied(sympy.sqrt, x, size=_root_size(x)) if is_real else OUT_OF_RANGE
            case "ln" | "log10":
                logarithm = sympy.log if name == "ln" else log10
                return applied(logarithm, x, size=1) if self.holds(x, ">", ZERO) else OUT_OF_RANGE
            case "exp":
                return _exponential(sympy.exp, x, float(x))
            case "cosh":
                return _exponential(sympy.cosh, x, abs(float(x)))
            case "tanh":
                return applied(sympy.tanh, x)
            case "abs":
                return x if self.holds(x, ">=", ZERO) else negate(x)
            case "sign":
                if self.holds(x, "==", ZERO):
                    return ZERO
                return ONE if self.holds(x, ">", ZERO) else negate(ONE)
            case "floor":
                return self.floor(x)
            case "ceil":
                return negate(self.floor(negate(x)))
            case "round":
                return (
                    self._rounded(x)
                    if self.holds(x, ">=", ZERO)
                    else negate(self._rounded(negate(x)))
                )
            case "min" | "max":
                return self.extreme(name == "max", operands, strictly=True)
            case "sin":
                return self._wave(sympy.sin, x)
            case "cos":
                return self._wave(sympy.cos, x)
            case "tan":
                return self._slope(sympy.tan, x, self._wave(sympy.sin, x), self._wave(sympy.cos, x))
            case "cot":
                return self._slope(sympy.cot, x, self._wave(sympy.cos, x), self._wave(sympy.sin, x))
            case "asin" | "acos":
                return self._arc(sympy.asin if name == "asin" else sympy.acos, x)
            case "atan":
                return applied(sympy.atan, x, size=min(x.size, 1))
            case "atan2":
                is_origin = not any(map(float, operands))
                return OUT_OF_RANGE if is_origin else applied(sympy.atan2, *operands, size=1)
            case "multiple_of":
                step = operands[1]
                count = round(float(x) / float(step)) if float(step) else 0
                return self.holds(x, "==", multiply(number(count), step))
        assert_never(name)

    def quotient(self, a: Term, b: Term) -> Number:
        return divide(a, b) if float(b) and self.holds(b, "!=", ZERO) else OUT_OF_RANGE

    def extreme(self, is_greatest: bool, terms: list[Term], strictly: bool = False) -> Term:
        """The first among equals."""
        best, *others = terms
        for term in others:
            if self.holds(term, ">" if is_greatest else "<", best, strictly):
                best = term
        return best

    def floor(self, x: Term) -> Term:
        """What is within the tolerance of a whole number counts as that number."""
        nearest = float(round(float(x)))
        whole = nearest if self.holds(x, ">=", number(nearest)) else nearest - 1
        # Both edges of the step are kept as decisions.
        self.holds(x, ">=", number(whole))
        self.holds(x, "<", number(whole + 1))
        return number(whole)

    def _rounded(self, x: Term) -> Term:
        """`x` is not negative, and a half goes up."""
        slack = min(float(x) * self.comparisons.tolerance, NEARLY_A_HALF)
        whole = float(math.floor(x.value + 0.5 + slack))
        self.holds(x, ">=", number(whole - 0.5))
        self.holds(x, "<", number(whole + 0.5))
        return number(whole)

    def _power(self, base: Term, exponent: Term) -> Number:
        b, e = float(base), float(exponent)
        if not e.is_integer() and not self.holds(base, ">=", ZERO):
            return OUT_OF_RANGE
        if b == 0:
            value = ZERO.value if e else ONE.value
            size = _root_size(base) if e < 1 else base.size
            return Term(value, size, operator.pow, (base, exponent)) if e >= 0 else OUT_OF_RANGE
        if e * math.log(abs(b)) > _LARGEST_LOGARITHM:
            return OUT_OF_RANGE
        # A negative base needs its exponent as an integer.
        value = base.value ** (
            sympy.Integer(int(e)) if e.is_integer() and b < 0 else exponent.value
        )
        size = abs(float(value)) * base.size / abs(b) * max(abs(e), 1)
        return Term(value, size, operator.pow, (base, exponent))

    def _wave(self, operation: Operation, angle: Term) -> Term:
        """At a multiple of a right angle it is exactly zero."""
        result = applied(operation, angle, size=angle.size)
        return _zero_below(result, angle, self.comparisons.tolerance)

    def _slope(self, operation: Operation, angle: Term, rise: Term, run: Term) -> Number:
        found = self.quotient(rise, run)
        return (
            Term(found.value, found.size, operation, (angle,)) if isinstance(found, Term) else found
        )

    def _arc(self, operation: Operation, x: Term) -> Number:
        end = ONE if float(x) > 0 else negate(ONE)
        if self.holds(x, "==", end):
            return applied(operation, end, size=1)
        is_inside = self.holds(x, "<", ONE) and self.holds(x, ">", negate(ONE))
        steepness = 1 / math.sqrt(1 - float(x) ** 2) if is_inside else 0
        return applied(operation, x, size=x.size * steepness) if is_inside else OUT_OF_RANGE


def _exponential(operation: Operation, x: Term, logarithm: float) -> Number:
    if logarithm > _LARGEST_LOGARITHM + 1:
        return OUT_OF_RANGE
    return ZERO if logarithm < -2 * _LARGEST_LOGARITHM else applied(operation, x)


def _root_size(x: Term) -> float:
    """A root magnifies the round-off of something near zero."""
    return x.size / math.sqrt(max(float(x), x.size * CANCELLED)) if x.size else 0
