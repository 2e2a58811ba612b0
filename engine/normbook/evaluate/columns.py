"""A column of values with a problem state for each row.

What is the same in every row stays a NumPy scalar, so one row and a million run the same code.
"""

import itertools
from collections.abc import Sequence
from operator import ge, gt, le, lt
from typing import Any, NamedTuple

import numpy as np

from normbook.plan.limits import TOLERANCE

# A NumPy scalar, or an array with one entry for each row.
Rows = Any
TRUE, FALSE = np.True_, np.False_
_INTEGERS = {1: np.int8, 2: np.int16, 4: np.int32, 8: np.int64}


class Column:
    """`data` is rows of floats, booleans or word codes, a record of columns, or a list of items.

    `cause` is 0, or rows of numbers in the run's `Causes`. Where it is not 0, `data` means nothing.
    """

    __slots__ = ("cause", "data", "is_spare", "sides")

    def __init__(self, data: Any, cause: Rows = 0) -> None:
        self.data, self.cause = data, cause
        self.sides: Sequence[Column] = ()
        # Its array was made by arithmetic and is held by nothing else.
        self.is_spare = False

    @property
    def is_void(self) -> bool:
        """Every row has the same problem."""
        return isinstance(self.cause, int) and self.cause != 0


class Item(NamedTuple):
    """One place in a list. Lists of different lengths share a column by leaving places absent."""

    present: Rows
    value: Column


class Stretch(NamedTuple):
    """Part of what an open input is tried over, in the rows that have it. It may be one value."""

    present: Rows
    low: Rows
    high: Rows


def void(cause: Rows) -> Column:
    return Column(np.float64(np.nan), cause)


def settled(mask: Rows) -> Rows:
    """A scalar, if the mask is the same in every row."""
    if isinstance(mask, np.ndarray) and mask.ndim:
        count = np.count_nonzero(mask)
        return mask if 0 < count < mask.size else np.bool_(count)
    return np.bool_(mask)


def rows_at(rows: Rows, index: Rows) -> Rows:
    """The rows at these indices. What is the same in all of them may come as a scalar."""
    if not isinstance(rows, np.ndarray):
        return rows
    return settled(rows[index]) if rows.dtype.kind == "b" else rows[index]


def taken(column: Column, index: Rows) -> Column:
    """A column of the rows at these indices."""
    data = column.data
    if isinstance(data, dict):
        data = {name: taken(part, index) for name, part in data.items()}
    elif isinstance(data, list):
        data = [Item(rows_at(item.present, index), taken(item.value, index)) for item in data]
    else:
        data = rows_at(data, index)
    return Column(data, rows_at(column.cause, index))


def where(mask: Rows, chosen: Rows, other: Rows) -> Rows:
    """`np.where` stalls on a mask that it cannot predict; masking the bits does not."""
    if not isinstance(mask, np.ndarray):
        return chosen if mask else other
    if isinstance(chosen, int) and isinstance(other, int):
        if chosen == other:
            return chosen
        chosen, other = np.int32(chosen), np.int32(other)
    kind = np.result_type(chosen, other)
    bits = _INTEGERS[kind.itemsize]
    first, second = np.asarray(chosen, kind).view(bits), np.asarray(other, kind).view(bits)
    result = np.negative(mask.view(np.int8)).astype(bits, copy=False)
    result &= first ^ second
    result ^= second
    return result.view(kind)


def select(mask: Rows, chosen: Column, other: Column) -> Column:
    mask = settled(mask)
    if not isinstance(mask, np.ndarray):
        return chosen if mask else other
    cause = where(mask, chosen.cause, other.cause)
    if has_no_rows(chosen) or has_no_rows(other):
        return Column(other.data if has_no_rows(chosen) else chosen.data, cause)
    if isinstance(chosen.data, dict):
        fields = {name: select(mask, part, other.data[name]) for name, part in chosen.data.items()}
        return Column(fields, cause)
    if isinstance(chosen.data, list):
        absent = Item(FALSE, void(-1))
        items = [
            Item(settled(where(mask, a.present, b.present)), _either(mask, a, b))
            for a, b in itertools.zip_longest(chosen.data, other.data, fillvalue=absent)
        ]
        return Column(items, cause)
    return Column(where(mask, chosen.data, other.data), cause)


def _either(mask: Rows, first: Item, second: Item) -> Column:
    if first.value.is_void or second.value.is_void:
        return second.value if first.value.is_void else first.value
    return select(mask, first.value, second.value)


def has_no_rows(column: Column) -> bool:
    """No row has a value, so `data` may not even be of the right kind."""
    if isinstance(column.cause, int):
        return column.cause != 0
    return isinstance(column.data, float) and bool(np.isnan(column.data))


def pick(index: Rows, columns: list[Column]) -> Column:
    """For each row, the column that its index names."""
    if not isinstance(index, np.ndarray):
        return columns[int(index)]
    first, *others = np.flatnonzero(np.bincount(index))
    result: Column = columns[first]
    for number in others:
        result = select(index == number, columns[number], result)
    return result


_ORDERS = {"<": lt, "<=": le, ">": gt, ">=": ge}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def compared(left: Rows, operator: str, right: Rows) -> Rows:
    """Sides within the tolerance of each other are equal."""
    if left.dtype.kind != "f":
        return left == right if operator == "==" else left != right
    if isinstance(right, np.ndarray) and not isinstance(left, np.ndarray):
        left, operator, right = right, _MIRRORED[operator], left
    if operator in ("==", "!="):
        is_equal = abs(left - right) <= abs(right) * TOLERANCE
        return is_equal if operator == "==" else ~is_equal
    slack = TOLERANCE if operator in ("<=", ">") else -TOLERANCE
    if isinstance(right, np.ndarray) and right.min() >= 0:
        return _ORDERS[operator](left, right * (1 + slack))
    return _ORDERS[operator](left, right + abs(right) * slack)


def same(first: Column, second: Column) -> Rows:
    """The rows in which two columns hold the same value, or have the same problem."""
    if has_no_rows(first) or has_no_rows(second):
        return np.equal(first.cause, second.cause)
    a, b = first.data, second.data
    equal = TRUE
    if isinstance(a, dict):
        for name in a:
            equal = equal & same(a[name], b[name])
    elif isinstance(a, list):
        for x, y in itertools.zip_longest(a, b, fillvalue=Item(FALSE, void(-1))):
            equal = equal & (x.present == y.present) & (~x.present | same(x.value, y.value))
    else:
        equal = compared(a, "==", b)
    return np.equal(first.cause, second.cause) & (equal | np.not_equal(first.cause, 0))


_codes: dict[str, int] = {}
_words: dict[int, str] = {}
_serial = itertools.count()


def word_code(word: str | None) -> np.int32:
    """Words are compared as numbers. None gets a code that equals no other."""
    if word is None:
        return np.int32(-1 - next(_serial))
    if word not in _codes:
        _words[code := next(_serial)] = word
        _codes.setdefault(word, code)
    return np.int32(_codes[word])


def word_of(code: Rows) -> str | None:
    return _words.get(int(code))


def column_of(value: Any) -> Column:
    """A value that was read, as the same in every row."""
    if isinstance(value, list):
        return Column([Item(TRUE, column_of(item)) for item in value])
    if isinstance(value, dict):
        return Column({name: column_of(part) for name, part in value.items()})
    if isinstance(value, bool):
        return Column(np.bool_(value))
    return Column(np.float64(value) if isinstance(value, float) else word_code(value))
