"""One NumPy entry for each row, and the operations that every module here needs on them.

What is the same in every row stays a scalar, so one row and a million run the same code.
"""

from collections.abc import Callable
from operator import ge, gt, le, lt
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from normbook.plan.limits import TOLERANCE
from normbook.plan.shapes import Shape
from normbook.plan.tree import Sign

Numbers: TypeAlias = np.float64 | NDArray[np.float64]
Mask: TypeAlias = np.bool_ | NDArray[np.bool_]
# Words, as their numbers in the run's `Words`.
Codes: TypeAlias = np.int32 | NDArray[np.int32]
# Places in some list, and small ranks such as verdicts.
Indices: TypeAlias = np.intp | NDArray[np.intp]
Ranks: TypeAlias = np.int8 | NDArray[np.int8]
# Why a row has no value, as its number in the run's `Causes`. A row with a value has 0.
CauseCodes: TypeAlias = int | NDArray[np.int64]
Rows: TypeAlias = Numbers | Mask | Codes
Each = TypeVar("Each", Numbers, Mask, Ranks, Indices, CauseCodes, Rows)

TRUE: Mask = np.True_
FALSE: Mask = np.False_
NAN: Numbers = np.float64(np.nan)
ZERO: Numbers = np.float64(0)
ONE: Numbers = np.float64(1)
# The built-in, under a type that mypy can follow for a scalar and an array alike.
magnitude = cast(Callable[[Numbers], Numbers], abs)
_INTEGERS = {1: np.int8, 2: np.int16, 4: np.int32, 8: np.int64}
_ORDERS = {"<": lt, "<=": le, ">": gt, ">=": ge}
_MIRRORED: dict[Sign, Sign] = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def settled(mask: Mask) -> Mask:
    """A scalar, if the mask is the same in every row."""
    if isinstance(mask, np.ndarray) and mask.ndim:
        count = np.count_nonzero(mask)
        return mask if 0 < count < mask.size else np.bool_(count)
    return np.bool_(mask)


def both(first: Mask, second: Mask) -> Mask:
    """`first & second`, which NumPy takes twenty times as long over if one is a scalar."""
    if not isinstance(first, np.ndarray):
        return second if first else FALSE
    return first & second if isinstance(second, np.ndarray) else both(second, first)


def either(first: Mask, second: Mask) -> Mask:
    """Likewise for `first | second`."""
    if not isinstance(first, np.ndarray):
        return TRUE if first else second
    return first | second if isinstance(second, np.ndarray) else either(second, first)


def sound(cause: CauseCodes) -> Mask:
    """The rows that have a value."""
    if isinstance(cause, np.ndarray):
        return cast(Mask, cause == 0)
    return FALSE if cause else TRUE


def rows_at(rows: Each, index: Indices | int | slice) -> Each:
    """The rows at these indices. What is the same in all of them may come as a scalar."""
    if not isinstance(rows, np.ndarray):
        return rows
    chosen: Any = rows[index]
    return cast(Each, settled(chosen) if rows.dtype.kind == "b" else chosen)


def end_to_end(parts: list[Each], sizes: list[int]) -> Each:
    """The rows of several blocks, each of which has so many."""
    if all(not isinstance(part, np.ndarray) and part == parts[0] for part in parts):
        return parts[0]
    return cast(
        Each, np.concatenate([np.broadcast_to(*pair) for pair in zip(parts, sizes, strict=True)])
    )


def where(mask: Mask, chosen: Each, other: Each) -> Each:
    """`np.where` stalls on a mask that it cannot predict. Masking the bits is twice as fast."""
    if not isinstance(mask, np.ndarray):
        return chosen if mask else other
    if chosen is other:
        return chosen
    kind = np.result_type(chosen, other)
    bits = _INTEGERS[kind.itemsize]
    first, second = np.asarray(chosen, kind).view(bits), np.asarray(other, kind).view(bits)
    result = np.negative(mask.view(np.int8)).astype(bits, copy=False)
    result &= first ^ second
    result ^= second
    return cast(Each, result.view(kind))


def compared(left: Rows, sign: Sign, right: Rows) -> Mask:
    """Numbers within the tolerance of each other are equal."""
    if left.dtype.kind != "f":
        return cast(Mask, left == right if sign == "==" else left != right)
    if isinstance(right, np.ndarray) and not isinstance(left, np.ndarray):
        # The tolerance is worked out from the right side, which is cheaper on a scalar.
        left, sign, right = right, _MIRRORED[sign], left
    a, b = cast(Numbers, left), cast(Numbers, right)
    if sign in ("==", "!="):
        is_equal = magnitude(a - b) <= magnitude(b) * TOLERANCE
        return is_equal if sign == "==" else ~is_equal
    slack = TOLERANCE if sign in ("<=", ">") else -TOLERANCE
    limit = magnitude(b)
    limit *= slack
    limit += b
    return cast(Mask, _ORDERS[sign](a, limit))


def typed(values: Numbers, shape: Shape) -> Rows:
    """The reverse of `as_float`."""
    if shape.kind == "word":
        return values.astype(np.int32)
    return values.astype(np.bool_) if shape.kind == "boolean" else values


def as_float(rows: Rows) -> Numbers:
    """A search holds its trial values as floats: a word as its code, yes and no as 1 and 0."""
    return rows.astype(np.float64)
