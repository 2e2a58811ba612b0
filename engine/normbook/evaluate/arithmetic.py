"""Operators and mathematical functions. No NaN or infinity ever leaves here as a value."""

import functools
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from normbook.evaluate.causes import Causes, first_cause
from normbook.evaluate.columns import Column, Rows, compared, has_no_rows, settled, void, where
from normbook.plan.limits import TOLERANCE

_ROUND_OFF = 1e-14


def trapping() -> Any:
    """Evaluation runs inside this: sound rows then pay nothing for the search for unsound ones."""
    return np.errstate(all="raise", under="ignore")


def _power(base: Rows, exponent: Rows) -> Rows:
    if not isinstance(exponent, np.ndarray) and exponent in (2, 3, 4):
        square = base * base
        return square if exponent == 2 else square * (base if exponent == 3 else square)
    return base**exponent


def _cancelled(result: Rows, term: Rows) -> Rows:
    """Terms that cancel give zero, not round-off whose sign would depend on the units typed."""
    if not isinstance(result, np.ndarray):
        return np.float64(0) if abs(result) <= abs(term) * _ROUND_OFF else result
    size = max(term.max(), -term.min()) if isinstance(term, np.ndarray) else abs(term)
    noise = size * _ROUND_OFF
    if result.min() <= noise and result.max() >= -noise and abs(result).min() <= noise:
        result[abs(result) <= abs(term) * _ROUND_OFF] = 0
    return result


def _within_one(x: Rows) -> Rows:
    return where(compared(abs(x), "==", np.float64(1)), np.sign(x), x)


def _near_whole(x: Rows) -> Rows:
    return where(compared(x, "==", whole := np.rint(x)), whole, x)


def _exact_zeros(function: Callable[[Rows], Rows]) -> Callable[[Rows], Rows]:
    """At a right angle a cosine is zero, and not a round-off that could be divided by."""

    def exact(angle: Rows) -> Rows:
        result = function(angle)
        return where(settled(abs(result) <= abs(angle) * TOLERANCE), np.float64(0), result)

    return exact


_sine, _cosine = _exact_zeros(np.sin), _exact_zeros(np.cos)


def _is_multiple(x: Rows, step: Rows) -> Rows:
    return compared(x, "==", np.rint(x / where(step == 0, np.float64(1), step)) * step)


# A bare sum is for the search of a root, which has no use for rounding to zero.
_OPERATORS = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "bare +": np.add,
    "bare -": np.subtract,
}
_OPERATIONS: dict[str, Callable[..., Rows]] = {
    "^": _power,
    "neg": operator.neg,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "abs": np.abs,
    "floor": lambda x: np.floor(_near_whole(x)),
    "ceil": lambda x: np.ceil(_near_whole(x)),
    "sin": _sine,
    "cos": _cosine,
    "tan": lambda x: _sine(x) / _cosine(x),
    "asin": lambda x: np.arcsin(_within_one(x)),
    "acos": lambda x: np.arccos(_within_one(x)),
    "atan": np.arctan,
    "min": lambda *xs: functools.reduce(np.minimum, xs),
    "max": lambda *xs: functools.reduce(np.maximum, xs),
    "multiple_of": _is_multiple,
}
_REASONS = {
    "/": "Division by zero.",
    "^": "The power has no real, finite value.",
    "sqrt": "The root of a negative number.",
    "ln": "The logarithm of a number that is not positive.",
    "tan": "The tangent of a right angle.",
    "asin": "A sine beyond 1.",
    "acos": "A cosine beyond 1.",
}


def operate(name: str, operands: list[Column], causes: Causes, origin: str) -> Column:
    cause = causes.of(operands)
    if (not isinstance(cause, int) or cause) and any(map(has_no_rows, operands)):
        return void(cause)
    try:
        if name in _OPERATORS:
            return _combined(name, operands[0], operands[1], cause)
        return Column(_OPERATIONS[name](*(operand.data for operand in operands)), cause)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            # NumPy raises after it has written the result, perhaps over a spare operand.
            written = [each.data for each in operands if each.is_spare and name in _OPERATORS]
            function = _OPERATORS.get(name) or _OPERATIONS[name]
            result = written[0] if written else function(*(operand.data for operand in operands))
    unsound = ~np.isfinite(result)
    fault = causes.out_of_range(unsound, origin, _REASONS.get(name, "The result is too large."))
    return Column(where(unsound, np.float64(1), result), first_cause(cause, fault))


def _combined(name: str, left: Column, right: Column, cause: Rows) -> Column:
    """Long columns are bound by memory, so this skips `x * 1` and reuses a spare array."""
    neutral = 1 if name in "*/" else 0
    for kept, other in ((left, right), (right, left))[: 2 if name[-1] in "+*" else 1]:
        if (
            isinstance(kept.data, np.ndarray)
            and isinstance(other.data, float)
            and other.data == neutral
        ):
            result = Column(kept.data, cause)
            result.is_spare = kept.is_spare
            return result
    spare = left.data if left.is_spare else right.data if right.is_spare else None
    data = _OPERATORS[name](left.data, right.data, out=spare)
    if name in "+-":
        is_left_whole = isinstance(left.data, float) or right.data is spare
        data = _cancelled(data, left.data if is_left_whole else right.data)
    result = Column(data, cause)
    result.is_spare = isinstance(data, np.ndarray)
    return result


def compare(operators: tuple[str, ...], sides: list[Column], causes: Causes) -> Column:
    cause = causes.of(sides)
    if any(map(has_no_rows, sides)):
        return void(cause)
    pairs = zip(sides, operators, sides[1:], strict=False)
    with np.errstate(all="ignore"):
        holds = [compared(left.data, sign, right.data) for left, sign, right in pairs]
    result = Column(functools.reduce(operator.and_, holds), cause)
    result.sides = sides
    return result


def known_as(condition: Column, truth: bool) -> Rows:
    """The rows in which a condition has no problem and is `truth`."""
    if has_no_rows(condition):
        return np.False_
    rows = condition.data if truth else ~condition.data
    return rows if isinstance(condition.cause, int) else rows & (condition.cause == 0)


def connect(first: Column, second: Column, deciding: bool, cause: Rows) -> Column:
    """`or` if `deciding` is true, else `and`. A side that decides needs nothing of the other."""
    decided = known_as(first, deciding) | known_as(second, deciding)
    return Column(decided if deciding else ~decided, where(decided, 0, cause))
