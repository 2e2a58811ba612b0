"""Operators and mathematical functions. No NaN or infinity ever leaves here as a value."""

import functools
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import assert_never, cast

import numpy as np

from normbook.columns.causes import Causes, first_cause, is_none
from normbook.columns.column import Column, has_no_rows, void
from normbook.columns.rows import ONE, ZERO, Mask, Numbers, compared, magnitude, settled, where
from normbook.messages import Message
from normbook.plan import tree
from normbook.plan.limits import CANCELLED, NEARLY_A_HALF, TOLERANCE
from normbook.plan.tree import MathFunction

_TOO_LARGE = Message("columns.too_large")
_FAULTS: dict[MathFunction | type[tree.Node], Message] = {
    tree.Divide: Message("columns.division_by_zero"),
    tree.Power: Message("columns.no_real_power"),
    "sqrt": Message("columns.negative_root"),
    "ln": Message("columns.no_logarithm"),
    "log10": Message("columns.no_logarithm"),
    "tan": Message("columns.no_tangent"),
    "cot": Message("columns.no_cotangent"),
    "asin": Message("columns.sine_beyond_one"),
    "acos": Message("columns.cosine_beyond_one"),
    "atan2": Message("columns.no_direction"),
}


def trapping() -> AbstractContextManager[object]:
    """Evaluation runs inside this: sound rows then pay nothing for the search for unsound ones."""
    return np.errstate(all="raise", under="ignore")


def calculate(
    node: tree.Arithmetic | tree.Math, operands: list[Column], causes: Causes, origin: str
) -> Column:
    fault = _FAULTS.get(node.function if isinstance(node, tree.Math) else type(node), _TOO_LARGE)
    return checked(functools.partial(_result, node), operands, causes, origin, fault)


def checked(
    function: Callable[..., Numbers | Mask],
    operands: list[Column],
    causes: Causes,
    origin: str,
    fault: Message = _TOO_LARGE,
) -> Column:
    """The function of the operands. A row in which that is not finite is out of range."""
    cause = causes.of(operands)
    if not is_none(cause) and any(map(has_no_rows, operands)):
        return void(cause)
    numbers = [operand.numbers for operand in operands]
    try:
        return Column(function(*numbers), cause)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            result = function(*numbers)
    unsound: Mask = ~np.isfinite(result)
    cause = first_cause(cause, causes.out_of_range(unsound, origin, fault))
    return Column(where(unsound, ONE, result), cause)


def _result(node: tree.Arithmetic | tree.Math, *x: Numbers) -> Numbers | Mask:
    match node:
        case tree.Multiply():
            return times(*x)
        case tree.Divide():
            return x[0] if _is_just(x[1], 1) else x[0] / x[1]
        case tree.Add():
            return plus(*x)
        case tree.Subtract():
            return x[0] if _is_just(x[1], 0) else _cancelled(x[0] - x[1], *x)
        case tree.Power():
            return _power(*x)
        case tree.Negate():
            return -x[0]
        case tree.Math():
            return _function(node.function)(*x)
    assert_never(node)


def _function(name: MathFunction) -> Callable[..., Numbers | Mask]:
    match name:
        case "sqrt" | "exp" | "log10" | "abs" | "sign" | "cosh" | "tanh":
            return cast(np.ufunc, getattr(np, name))
        case "ln":
            return np.log
        case "floor":
            return lambda x: np.floor(_near_whole(x))
        case "ceil":
            return lambda x: np.ceil(_near_whole(x))
        case "round":
            return _rounded
        case "sin":
            return _sine
        case "cos":
            return _cosine
        case "tan":
            return lambda x: _sine(x) / _cosine(x)
        case "cot":
            return lambda x: _cosine(x) / _sine(x)
        case "asin":
            return lambda x: np.arcsin(_within_one(x))
        case "acos":
            return lambda x: np.arccos(_within_one(x))
        case "atan":
            return np.arctan
        case "atan2":
            return _direction
        case "min":
            return lambda *xs: functools.reduce(np.minimum, xs)
        case "max":
            return lambda *xs: functools.reduce(np.maximum, xs)
        case "multiple_of":
            return lambda x, step: compared(
                x, "==", np.rint(x / where(step == 0, ONE, step)) * step
            )
    assert_never(name)


def _is_just(x: Numbers, number: float) -> bool:
    """Many factors are 1 and many terms 0. To skip them saves a pass over every row."""
    return not isinstance(x, np.ndarray) and bool(x == number)


def times(a: Numbers, b: Numbers) -> Numbers:
    return a if _is_just(b, 1) else b if _is_just(a, 1) else a * b


def plus(a: Numbers, b: Numbers) -> Numbers:
    return a if _is_just(b, 0) else b if _is_just(a, 0) else _cancelled(a + b, a, b)


def _cancelled(result: Numbers, a: Numbers, b: Numbers) -> Numbers:
    """Terms that cancel give zero, not round-off whose sign would depend on the units typed."""
    if not isinstance(result, np.ndarray):
        return ZERO if magnitude(result) <= magnitude(a) * CANCELLED else result
    term = b if isinstance(a, np.ndarray) else a
    # The extremes mostly show that no row is near zero, which is quicker than a look at each.
    noise = max(term.max(), -term.min()) * CANCELLED
    if result.min() <= noise and result.max() >= -noise:
        result[magnitude(result) <= magnitude(term) * CANCELLED] = 0
    return result


def _power(base: Numbers, exponent: Numbers) -> Numbers:
    """NumPy's own power is some twenty times slower than the products."""
    if isinstance(exponent, np.ndarray) or exponent not in (2, 3, 4):
        return base**exponent
    square = base * base
    return square if exponent == 2 else square * (base if exponent == 3 else square)


def _within_one(x: Numbers) -> Numbers:
    return where(compared(magnitude(x), "==", ONE), cast(Numbers, np.sign(x)), x)


def _near_whole(x: Numbers) -> Numbers:
    whole: Numbers = np.rint(x)
    return where(compared(x, "==", whole), whole, x)


def _rounded(x: Numbers) -> Numbers:
    """A half goes away from zero, as on paper. NumPy would take it to the even number."""
    slack = np.minimum(magnitude(x) * TOLERANCE, NEARLY_A_HALF)
    return cast(Numbers, np.copysign(np.floor(magnitude(x) + 0.5 + slack), x) + 0.0)


def _exact_zeros(function: np.ufunc) -> Callable[[Numbers], Numbers]:
    """At a right angle a cosine is zero, and not a round-off that could be divided by."""

    def exact(angle: Numbers) -> Numbers:
        result: Numbers = function(angle)
        return where(settled(magnitude(result) <= magnitude(angle) * TOLERANCE), ZERO, result)

    return exact


_sine, _cosine = _exact_zeros(np.sin), _exact_zeros(np.cos)


def _direction(y: Numbers, x: Numbers) -> Numbers:
    """A point at the origin has none. Adding zero keeps a minus zero from turning it round."""
    length: Numbers = np.maximum(magnitude(y), magnitude(x))
    return cast(Numbers, np.arctan2(y / length + 0.0, x / length))
