"""Lists. The loops run over the items, and each item is a column of rows."""

from collections.abc import Iterator
from typing import Literal, assert_never, cast

import numpy as np

from normbook.columns.arithmetic import checked, plus, times
from normbook.columns.causes import Causes, first_cause
from normbook.columns.column import Column, Item, has_no_rows, pick, select, void
from normbook.columns.logic import connect
from normbook.columns.rows import (
    FALSE,
    ONE,
    TRUE,
    ZERO,
    CauseCodes,
    Indices,
    Mask,
    Numbers,
    compared,
    magnitude,
    settled,
    sound,
    where,
)
from normbook.messages import Message
from normbook.plan import limits
from normbook.plan.tree import Aggregate, ListFunction


def numbered(items: list[Item]) -> Iterator[tuple[Item, Column]]:
    """Each item that some row has, with its position in that row's list, from 1."""
    position = ZERO
    for item in items:
        if item.present.any():
            position = position + item.present
            yield item, Column(position)


def cause_among(items: list[Item], causes: Causes) -> CauseCodes:
    cause: CauseCodes = 0
    for item in items:
        cause = causes.merge(cause, where(item.present, item.value.cause, 0))
    return cause


def listed(items: list[Item], causes: Causes) -> Column:
    """A list has the problems of its items, and the items then have none of their own."""
    kept = [Item(i.present, Column(i.value.data)) for i in items if not has_no_rows(i.value)]
    return Column(kept, cause_among(items, causes))


def aggregate(
    name: Aggregate, terms: list[Item], items: list[Column], causes: Causes, origin: str
) -> Column:
    """`terms` has the value of the expression for each of `items`."""
    match name:
        case "any" | "all":
            result = neutral = Column(np.bool_(name == "all"))
            for term in terms:
                part = select(term.present, term.value, neutral)
                cause = causes.undecided(result.cause, part.cause)
                result = connect(result, part, name == "any", cause)
            return result
        case "count":
            return Column(sum((term.present for term in terms), ZERO))
        case "sum" | "product":
            return _totals(name, terms, causes, origin)[-1]
        case "min" | "max" | "argmin" | "argmax":
            return _extreme(name, terms, items, causes, origin)
    assert_never(name)


def _totals(
    name: Literal["sum", "product"], terms: list[Item], causes: Causes, origin: str
) -> list[Column]:
    """The sum or product of no term, of the first, of the first two, and so on."""
    is_sum = name == "sum"
    totals = [neutral := Column(ZERO if is_sum else ONE)]
    for term in terms:
        operands = [totals[-1], select(term.present, term.value, neutral)]
        totals.append(checked(plus if is_sum else times, operands, causes, origin))
    return totals


def _extreme(
    name: Aggregate, terms: list[Item], items: list[Column], causes: Causes, origin: str
) -> Column:
    found, best = FALSE, ZERO
    index: Indices = np.intp(0)
    for number, (present, value) in enumerate(terms):
        if not has_no_rows(value):
            beats = compared(value.numbers, ">" if name in ("max", "argmax") else "<", best)
            better = present & (~found | beats)
            found, best = found | present, where(better, value.numbers, best)
            index = where(better, np.intp(number), index)
    is_empty = causes.out_of_range(~found, origin, Message("columns.empty_list", function=name))
    cause = first_cause(cause_among(terms, causes), is_empty)
    if not found.any():
        return void(cause)
    return Column(pick(index, items).data if name in ("argmin", "argmax") else best, cause)


def sorted_by(items: list[Item], keys: list[Column], descending: bool) -> list[Item]:
    """Stable. The keys' problems are the caller's to report."""
    if not items:
        return items
    direction = -1 if descending else 1
    ranks = [ZERO if has_no_rows(key) else direction * key.numbers for key in keys]
    order = np.argsort(np.array(np.broadcast_arrays(*ranks)), axis=0, kind="stable")
    presence, values = [Column(item.present) for item in items], [item.value for item in items]
    return [Item(settled(pick(index, presence).truth), pick(index, values)) for index in order]


def first_of_each(items: list[Item], keys: list[Column]) -> list[Item]:
    """In each row, the items whose key no earlier item has."""
    pairs = zip(items, keys, strict=True)
    keyed = [(item, key.rows) for item, key in pairs if not has_no_rows(key)]
    if not keyed:
        return []
    # One line for each item, so that an item meets all the earlier ones in a single operation.
    lines = np.broadcast_arrays(*(key for _, key in keyed), *(item.present for item, _ in keyed))
    all_keys, kept = np.array(lines[: len(keyed)]), np.array(lines[len(keyed) :])
    for number in range(1, len(keyed)):
        same = compared(all_keys[:number], "==", all_keys[number])
        kept[number] &= ~np.any(kept[:number] & same, axis=0)
    return [Item(settled(rows), item.value) for (item, _), rows in zip(keyed, kept, strict=True)]


def list_function(name: ListFunction, args: list[Column], causes: Causes, origin: str) -> Column:
    cause = causes.of(args)
    if any(map(has_no_rows, args)):
        return void(cause)
    match name:
        case "join":
            result = Column([item for arg in args for item in arg.items])
        case "steps":
            start, end, count = (arg.numbers for arg in args)
            points = (start + (end - start) * (step / count) for step in range(int(count) + 1))
            result = Column([Item(TRUE, Column(point)) for point in points])
        case "spaced":
            result = _spaced([arg.numbers for arg in args], sound(cause), causes, origin)
        case "running_sum":
            totals = _totals("sum", args[0].items, causes, origin)
            pairs = zip(args[0].items, totals[1:], strict=True)
            sums = [Item(item.present, Column(total.data)) for item, total in pairs]
            result = Column(sums, totals[-1].cause)
        case "sum" | "product" | "count" | "min" | "max":
            result = aggregate(name, args[0].items, [], causes, origin)
        case _:
            assert_never(name)
    return Column(result.data, first_cause(cause, result.cause))


def _spaced(args: list[Numbers], rows: Mask, causes: Causes, origin: str) -> Column:
    first, last, step = args
    with np.errstate(all="ignore"):
        slack = limits.TOLERANCE * np.maximum(magnitude(first), magnitude(last))
        count = cast(Numbers, np.floor((last - first + slack) / step) + 1)
    too_long = Message("columns.list_too_long", limit=limits.LIST_ITEMS)
    cause = first_cause(
        causes.out_of_range(step <= 0, origin, Message("columns.step_not_positive")),
        causes.out_of_range(count > limits.LIST_ITEMS, origin, too_long),
    )
    count = where(settled(rows & sound(cause)), count, ZERO)
    items = (Item(settled(count > n), Column(first + n * step)) for n in range(int(count.max())))
    return Column(list(items), cause)
