"""Lists. The loops run over the items; each item is a column of rows."""

from collections.abc import Iterator

import numpy as np

from normbook.evaluate.arithmetic import connect, operate
from normbook.evaluate.causes import Causes, first_cause
from normbook.evaluate.columns import (
    FALSE,
    TRUE,
    Column,
    Item,
    Rows,
    compared,
    has_no_rows,
    pick,
    select,
    settled,
    void,
    where,
)
from normbook.plan import limits

_ZERO = Column(np.float64(0))


def numbered(items: list[Item]) -> Iterator[tuple[Item, Column]]:
    """Each item that some row has, with its position in that row's list, from 1."""
    position: Rows = np.float64(0)
    for item in items:
        if item.present.any():
            position = position + item.present
            yield item, Column(position)


def cause_among(items: list[Item], causes: Causes) -> Rows:
    cause: Rows = 0
    for item in items:
        cause = causes.merge(cause, where(item.present, item.value.cause, 0))
    return cause


def listed(items: list[Item], causes: Causes) -> Column:
    """A list has the problems of its items, and the items then have none of their own."""
    sound = [Item(i.present, Column(i.value.data)) for i in items if not has_no_rows(i.value)]
    return Column(sound, cause_among(items, causes))


def aggregate(
    name: str, terms: list[Item], items: list[Column], causes: Causes, origin: str
) -> Column:
    """`terms` has the value of the expression for each of `items`."""
    if name in ("any", "all"):
        result = neutral = Column(np.bool_(name == "all"))
        for term in terms:
            part = select(term.present, term.value, neutral)
            result = connect(
                result, part, name == "any", causes.undecided(result.cause, part.cause)
            )
        return result
    cause = cause_among(terms, causes)
    if name in ("sum", "count"):
        total = _ZERO
        for term in terms:
            part = Column(np.float64(1)) if name == "count" else term.value
            part = select(term.present, part, _ZERO)
            total = operate("+", [total, Column(part.data, part.cause)], causes, origin)
        return total
    found, best, index = FALSE, np.float64(0), np.intp(0)
    for number, (present, value) in enumerate(terms):
        if not has_no_rows(value):
            better = present & (~found | compared(value.data, ">" if "max" in name else "<", best))
            found, best = found | present, where(better, value.data, best)
            index = where(better, np.intp(number), index)
    cause = first_cause(cause, causes.out_of_range(~found, origin, f"{name} of an empty list."))
    if not found.any():
        return void(cause)
    return Column(pick(index, items).data if name.startswith("arg") else best, cause)


def sorted_by(items: list[Item], keys: list[Column], descending: bool) -> list[Item]:
    """Stable. The keys' problems are the caller's to report."""
    if not items:
        return items
    ranks = [
        np.float64(0) if has_no_rows(key) else -key.data if descending else key.data for key in keys
    ]
    order = np.argsort(np.array(np.broadcast_arrays(*ranks)), axis=0, kind="stable")
    presence, values = [Column(item.present) for item in items], [item.value for item in items]
    return [Item(settled(pick(index, presence).data), pick(index, values)) for index in order]


def first_of_each(items: list[Item], keys: list[Column]) -> list[Item]:
    kept, met = [], set()
    others: list[tuple[Rows, Rows]] = []
    pairs = [
        (item, key.data) for item, key in zip(items, keys, strict=True) if not has_no_rows(key)
    ]
    # Words that are the same in every row need no comparison of each with each.
    is_plain = all(item.present is TRUE and isinstance(key, np.int32) for item, key in pairs)
    for (present, value), key in pairs:
        if is_plain:
            present = np.bool_(key not in met)
            met.add(key)
        else:
            for earlier, earlier_key in others:
                present = present & ~(earlier & compared(key, "==", earlier_key))
            others.append((present, key))
        kept.append(Item(settled(present), value))
    return kept


def _spaced(args: list[Rows], cause: Rows, causes: Causes, origin: str) -> Column:
    first, last, step = args
    cause = first_cause(cause, causes.out_of_range(step <= 0, origin, "A step must be positive."))
    with np.errstate(all="ignore"):
        slack = limits.TOLERANCE * np.maximum(abs(first), abs(last))
        count = np.floor((last - first + slack) / step) + 1
    reason = f"A list of more than {limits.LIST_ITEMS} items."
    cause = first_cause(cause, causes.out_of_range(count > limits.LIST_ITEMS, origin, reason))
    count = where(settled(np.equal(cause, 0)), count, np.float64(0))
    items = (Item(settled(n < count), Column(first + n * step)) for n in range(int(count.max())))
    return Column(list(items), cause)


def list_function(name: str, args: list[Column], causes: Causes, origin: str) -> Column:
    cause = causes.of(args)
    if any(map(has_no_rows, args)):
        return void(cause)
    if name == "join":
        return Column([item for arg in args for item in arg.data], cause)
    if name == "steps":
        start, end, count = (arg.data for arg in args)
        points = (start + (end - start) * (step / count) for step in range(int(count) + 1))
        return Column([Item(TRUE, Column(point)) for point in points], cause)
    if name == "spaced":
        return _spaced([arg.data for arg in args], cause, causes, origin)
    items: list[Item] = args[0].data
    if name == "running_sum":
        total, sums = _ZERO, []
        for present, value in items:
            terms = [Column(total.data), Column(where(present, value.data, np.float64(0)))]
            total = operate("+", terms, causes, origin)
            sums.append(Item(present, Column(total.data)))
            cause = first_cause(cause, total.cause)
        return Column(sums, cause)
    result = aggregate(name, items, [], causes, origin)
    return Column(result.data, first_cause(cause, result.cause))
