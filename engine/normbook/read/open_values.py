"""An input that the engineer leaves open: `10 m..20 m`, or `[grain, flour]`."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from normbook.errors import InputError, NormbookError, gathered, located, quoted
from normbook.plan import limits
from normbook.plan.shapes import Shape
from normbook.read.document import place_of
from normbook.read.quantities import split_quantity
from normbook.read.values import ValueReader, as_typed
from normbook.read.yaml_file import parse_yaml

_DOTS = re.compile(r"\.{2,3}|…")
_OPEN_TEXT = re.compile(r"\.\.|…|;|^\s*\[")


class Open(NamedTuple):
    """The two ends of each stretch, in SI. A listed value is both ends of its own."""

    stretches: tuple[tuple[Any, Any], ...]

    @property
    def work(self) -> int:
        return sum(1 if low == high else limits.RANGE_AS_VALUES for low, high in self.stretches)


def read_input(reader: ValueReader, raw: Any, shape: Shape) -> Any:
    """A value, or an `Open` where a single value would do and several are given."""
    if shape.kind in ("list", "record"):
        return reader.read(raw, shape)
    if not isinstance(raw, str | list | tuple):
        raw = listed if isinstance(listed := as_typed(raw, reader.units), list) else raw
    if not isinstance(raw, list | tuple):
        if not (isinstance(raw, str) and _OPEN_TEXT.search(raw)):
            return reader.read(raw, shape)
        # A word may hold the marks of a list or a range itself.
        with suppress(NormbookError):
            return reader.read(raw, shape)
        raw = listed_items(raw)
    if not 0 < len(raw) <= limits.OPEN_VALUES:
        message = f"a list to try takes 1 to {limits.OPEN_VALUES} values"
        raise InputError(message, "For more, use a table of cases.")
    stretches = tuple(dict.fromkeys(_stretch(reader, raw, n, shape) for n in range(len(raw))))
    (low, high), *others = stretches
    if not others and low == high:
        return low
    require_few({"it": Open(stretches)})
    return Open(stretches)


def require_few(values: Mapping[str, Any]) -> None:
    opened = {name: value for name, value in values.items() if isinstance(value, Open)}
    if math.prod(value.work for value in opened.values()) > limits.OPEN_VALUES:
        raise InputError(
            f"{', '.join(opened)}: more than the limit of {limits.OPEN_VALUES} combinations to "
            f"try, with a range counted as {limits.RANGE_AS_VALUES} values",
            "Open fewer inputs, or use a table of cases.",
        )


def listed_items(text: str) -> list[Any]:
    if not text.lstrip().startswith("["):
        return text.split(";")
    items = parse_yaml(text, "", guard_lists=True)
    return items if isinstance(items, list) else [text]


def range_ends(text: str) -> list[str]:
    return [end.strip() for end in _DOTS.split(text)]


def _stretch(reader: ValueReader, items: Any, index: int, shape: Shape) -> tuple[Any, Any]:
    try:
        raw = items[index]
        if shape.kind == "number" and isinstance(raw, str) and _DOTS.search(raw):
            return _range(reader, raw.strip(), shape)
        value = reader.read(raw, shape)
    except NormbookError as error:
        raise gathered(InputError, located(error, place_of(items, index))) from None
    return value, value


def _range(reader: ValueReader, text: str, shape: Shape) -> tuple[float, float]:
    ends = range_ends(text)
    if len(ends) != 2 or not all(ends) or re.search(r"\s(step|by)\s", text):
        advice = "Write its two ends, as in 10 m..20 m. All that lies between them is searched."
        raise InputError(f"cannot read the range {quoted(text)}", advice)
    first, last = ends
    # In `10..20 m`, the one unit serves both ends.
    if not split_quantity(first, reader.decimal_comma)[1]:
        first = f"{first} {split_quantity(last, reader.decimal_comma)[1]}".strip()
    low, high = (reader.read(end, shape) for end in (first, last))
    if low > high:
        raise InputError(f"the range {quoted(text)} does not rise", f"Write {last}..{first}.")
    return low, high
