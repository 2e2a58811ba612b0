"""The root of an equation in its bracket, by the Illinois form of false position."""

from collections.abc import Callable

from normbook.symbolic.values import OUT_OF_RANGE, Expression, Problem, Term, strongest

Residual = Callable[[Expression], Expression | Problem]
_PRECISION = 1e-40
_SECANT_STEPS, _STEPS = 40, 200
# A change of sign that leaves more than this of the ends' residual is a pole or a jump.
_LEFT_OVER = 1e-20


def root(residual: Residual, low: Term, high: Term) -> Expression | Problem:
    a, b = low.value, high.value
    ends: list[Expression] = [residual(a), residual(b)]
    if problem := strongest(ends):
        return problem
    at_a, at_b = ends
    if not (float(at_a) and float(at_b)):
        return b if float(at_a) else a
    return _narrowed(residual, a, at_a, b, at_b)


def _narrowed(
    residual: Residual, a: Expression, at_a: Expression, b: Expression, at_b: Expression
) -> Expression | Problem:
    """The root lies between `a` and `b`, and `b` is the latest point."""
    if (float(at_a) > 0) == (float(at_b) > 0):
        return OUT_OF_RANGE
    small = min(abs(float(at_a)), abs(float(at_b)))
    width = abs(float(b - a))
    for step in range(_STEPS):
        x = b + (a - b) * (at_b / (at_b - at_a) if step < _SECANT_STEPS else 0.5)
        at_x = residual(x)
        if isinstance(at_x, Problem):
            return at_x
        a, at_a = (b, at_b) if (float(at_x) > 0) != (float(at_b) > 0) else (a, at_a / 2)
        b, at_b = x, at_x
        if abs(float(at_b)) <= small * _PRECISION or abs(float(b - a)) <= width * _PRECISION:
            break
    return b if abs(float(at_b)) <= small * _LEFT_OVER else OUT_OF_RANGE
