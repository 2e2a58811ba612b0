"""A column: a value for each row, or the reason why that row has none."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias, cast

import numpy as np

from normbook.columns.rows import (
    FALSE,
    NAN,
    TRUE,
    CauseCodes,
    Indices,
    Mask,
    Numbers,
    Rows,
    compared,
    rows_at,
    settled,
    sound,
    where,
)

Data: TypeAlias = "Rows | dict[str, Column] | list[Item]"


class Column:
    """In a row whose `cause` is not 0, `data` means nothing.

    The compiler has proved what each column holds, so the properties that name it test nothing.
    """

    __slots__ = ("cause", "data", "sides")

    def __init__(self, data: Data, cause: CauseCodes = 0, sides: Sequence["Column"] = ()) -> None:
        self.data, self.cause = data, cause
        # Of a comparison: what was compared.
        self.sides = sides

    @property
    def rows(self) -> Rows:
        return self.data  # type: ignore[return-value]

    @property
    def numbers(self) -> Numbers:
        return self.data  # type: ignore[return-value]

    @property
    def truth(self) -> Mask:
        return self.data  # type: ignore[return-value]

    @property
    def fields(self) -> dict[str, "Column"]:
        return self.data  # type: ignore[return-value]

    @property
    def items(self) -> list["Item"]:
        return self.data  # type: ignore[return-value]

    @property
    def is_void(self) -> bool:
        """Every row has the same problem."""
        return not isinstance(self.cause, np.ndarray) and self.cause != 0


class Item(NamedTuple):
    """One place in a list. Lists of different lengths share a column by leaving places absent."""

    present: Mask
    value: Column


def void(cause: CauseCodes) -> Column:
    """A column in which no row has a value."""
    return Column(NAN, cause)


# Stands where a longer list has an item. No row reads it, so its cause is no real one.
_ABSENT = Item(FALSE, void(-1))


def has_no_rows(column: Column) -> bool:
    """No row has a value, so `data` may not even be of the right kind."""
    return column.data is NAN or column.is_void


def known_as(condition: Column, truth: bool) -> Mask:
    """The rows in which a condition has no problem and is `truth`."""
    if has_no_rows(condition):
        return FALSE
    rows = condition.truth if truth else ~condition.truth
    return rows & sound(condition.cause) if isinstance(condition.cause, np.ndarray) else rows


def taken(column: Column, index: Indices) -> Column:
    """A column of the rows at these indices."""
    data = column.data
    if isinstance(data, dict):
        data = {name: taken(part, index) for name, part in data.items()}
    elif isinstance(data, list):
        data = [Item(rows_at(item.present, index), taken(item.value, index)) for item in data]
    else:
        data = rows_at(data, index)
    return Column(data, rows_at(column.cause, index))


def select(mask: Mask, chosen: Column, other: Column) -> Column:
    mask = settled(mask)
    if not isinstance(mask, np.ndarray):
        return chosen if mask else other
    cause = where(mask, chosen.cause, other.cause)
    # Often the problems lay only in rows that are not chosen. A plain 0 then spares what follows.
    if isinstance(cause, np.ndarray) and not np.count_nonzero(cause):
        cause = 0
    if has_no_rows(chosen) or has_no_rows(other):
        kept = other if has_no_rows(chosen) else chosen
        return void(cause) if has_no_rows(kept) else Column(kept.data, cause)
    if isinstance(chosen.data, dict):
        fields = chosen.data.items()
        return Column(
            {name: select(mask, part, other.fields[name]) for name, part in fields}, cause
        )
    if isinstance(chosen.data, list):
        items = [
            Item(settled(where(mask, a.present, b.present)), _either(mask, a, b))
            for a, b in itertools.zip_longest(chosen.data, other.items, fillvalue=_ABSENT)
        ]
        return Column(items, cause)
    return Column(where(mask, chosen.data, other.rows), cause)


def _either(mask: Mask, first: Item, second: Item) -> Column:
    if first.value.is_void or second.value.is_void:
        return second.value if first.value.is_void else first.value
    return select(mask, first.value, second.value)


def pick(index: Indices, columns: Sequence[Column]) -> Column:
    """For each row, the column that its index names."""
    if not isinstance(index, np.ndarray):
        return columns[int(index)]
    first, *others = np.flatnonzero(np.bincount(index)).tolist()
    result: Column = columns[first]
    for number in others:
        result = select(index == number, columns[number], result)
    return result


def same(first: Column, second: Column) -> Mask:
    """The rows in which two columns hold the same value, or have the same problem."""
    has_same_cause = cast(Mask, np.equal(first.cause, second.cause))
    if has_no_rows(first) or has_no_rows(second):
        return has_same_cause
    equal = TRUE
    if isinstance(first.data, dict):
        for name, field in first.data.items():
            equal = equal & same(field, second.fields[name])
    elif isinstance(first.data, list):
        for a, b in itertools.zip_longest(first.data, second.items, fillvalue=_ABSENT):
            equal = equal & (a.present == b.present) & (~a.present | same(a.value, b.value))
    else:
        equal = compared(first.data, "==", second.rows)
    return has_same_cause & (equal | ~sound(first.cause))
