"""An input that the engineer leaves open: `10 m..20 m`, or `[grain, flour]`.

Where one value would do, a range or several values may be given. They are read into an `Open`,
over which the judge searches for the worst case.
"""

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from normbook.errors import InputError, NormbookError, gathered, located
from normbook.messages import Message
from normbook.plan import limits
from normbook.plan.shapes import Shape, Value
from normbook.read.document import place_of
from normbook.read.quantities import split_quantity
from normbook.read.values import ValueReader, as_typed
from normbook.read.yaml_file import parse_yaml

_DOTS = re.compile(r"\.{2,3}|…")
_STEP = re.compile(r"\s(step|by)\s")
_OPEN_TEXT = re.compile(r"\.\.|…|;|^\s*\[")


class Open(NamedTuple):
    """The two ends of each stretch, in SI. A listed value is both ends of its own."""

    # Plain pairs, since a plan keeps some, and its cache loads only the classes of `plan`.
    stretches: tuple[tuple[Any, Any], ...]

    @property
    def work(self) -> int:
        """How many values it counts as, against the limit."""
        return sum(1 if low == high else limits.RANGE_AS_VALUES for low, high in self.stretches)


def read_input(reader: ValueReader, raw: object, shape: Shape) -> Any:
    """A `Value`, or an `Open` where a single value would do and several are given."""
    if shape.kind in ("list", "record"):
        return reader.read(raw, shape)
    if isinstance(raw, list | tuple):
        return _read_several(reader, raw, shape)
    if isinstance(raw, str):
        if not _OPEN_TEXT.search(raw):
            return reader.read(raw, shape)
        # A word may hold the marks of a list or a range itself.
        with suppress(NormbookError):
            return reader.read(raw, shape)
        return _read_several(reader, listed_items(raw), shape)
    # A program may give an array, or a quantity that holds one.
    typed = as_typed(raw, reader.units)
    if isinstance(typed, list):
        return _read_several(reader, typed, shape)
    return reader.read(raw, shape)


def require_few(values: Mapping[str, Value | Open]) -> None:
    """Refuse inputs that, taken together, leave too much to try."""
    opened = {name: value for name, value in values.items() if isinstance(value, Open)}
    if math.prod(value.work for value in opened.values()) > limits.OPEN_VALUES:
        message = Message(
            "inputs.too_open_together",
            names=opened,
            limit=limits.OPEN_VALUES,
            per_range=limits.RANGE_AS_VALUES,
        )
        raise InputError(message, Message("inputs.open_fewer"))


def listed_items(text: str) -> list[object]:
    """The items of `a; b`, of `[a, b]`, or of `[10, 12] mm`."""
    if not text.lstrip().startswith("["):
        return list(text.split(";"))
    inside, bracket, unit = text.rpartition("]")
    items = parse_yaml(inside + bracket or text, "", guard_lists=True)
    if not isinstance(items, list):
        return [text]
    return (
        [f"{as_typed(item)} {unit.strip()}" for item in items]
        if bracket and unit.strip()
        else items
    )


def range_ends(text: str) -> list[str]:
    return [end.strip() for end in _DOTS.split(text)]


def _read_several(reader: ValueReader, items: Sequence[object], shape: Shape) -> Value | Open:
    if not 0 < len(items) <= limits.OPEN_VALUES:
        message = Message("inputs.wrong_number_to_try", limit=limits.OPEN_VALUES)
        raise InputError(message, Message("inputs.use_table"))
    stretches = [_stretch(reader, items, index, shape) for index in range(len(items))]
    opened = Open(tuple(dict.fromkeys(stretches)))
    low, high = stretches[0]
    if len(opened.stretches) == 1 and low == high:
        return low
    if opened.work > limits.OPEN_VALUES:
        message = Message(
            "inputs.too_open", limit=limits.OPEN_VALUES, per_range=limits.RANGE_AS_VALUES
        )
        raise InputError(message, Message("inputs.open_fewer"))
    return opened


def _stretch(
    reader: ValueReader, items: Sequence[object], index: int, shape: Shape
) -> tuple[Value, Value]:
    raw = items[index]
    try:
        if shape.kind == "number" and isinstance(raw, str) and _DOTS.search(raw):
            return _range(reader, raw.strip(), shape)
        value = reader.read(raw, shape)
    except NormbookError as error:
        raise gathered(InputError, located(error, place_of(items, index))) from None
    return value, value


def _range(reader: ValueReader, text: str, shape: Shape) -> tuple[float, float]:
    ends = range_ends(text)
    if len(ends) != 2 or not all(ends) or _STEP.search(text):
        raise InputError(
            Message("inputs.unreadable_range", text=text), Message("inputs.write_two_ends")
        )
    first, last = ends
    # In `10..20 m`, the one unit serves both ends.
    if not split_quantity(first, reader.decimal_comma).unit:
        first = f"{first} {split_quantity(last, reader.decimal_comma).unit}".strip()
    low, high = reader.read(first, shape), reader.read(last, shape)
    if low > high:
        raise InputError(
            Message("inputs.falling_range", text=text),
            Message("inputs.write_range", low=last, high=first),
        )
    return low, high
