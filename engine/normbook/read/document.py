"""The containers that YAML is read into, and the ways to get at their entries.

A `Map` and a `Seq` are a dict and a list that remember where each entry stood, so that a fault can
be pointed out. The functions take plain dicts and lists too, whose entries stand nowhere.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from normbook.errors import NOWHERE, Place

_MOST_LINES_OF_A_PLACE = 41


class Numeral(float):
    """A number that remembers how it was written: 2.10 is not 2.1 as a clause."""

    text: str

    def __new__(cls, text: str) -> "Numeral":
        number = super().__new__(cls, text)
        number.text = text
        return number

    def __str__(self) -> str:
        return self.text


class Span(NamedTuple):
    """A stretch of a file's text. Lines and columns count from zero."""

    line: int
    column: int
    last_line: int
    last_column: int


class Origin:
    """The file that a document was read from."""

    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.lines = text.split("\n")

    def place(self, span: Span) -> Place:
        end = min(span.last_line + 1, span.line + _MOST_LINES_OF_A_PLACE)
        source = "\n".join(self.lines[span.line : end])
        length = span.last_column - span.column if span.last_line == span.line else len(source)
        return Place(self.file, span.line + 1, span.column, length, source)


class Spot(NamedTuple):
    """Where an entry stood. An item of a list is its own key."""

    origin: Origin
    key: Span
    value: Span


class Map(dict[str, Any]):
    def __init__(self) -> None:
        super().__init__()
        self.spots: dict[str, Spot] = {}

    def take(self, key: str, other: Mapping[str, Any], other_key: str | None = None) -> None:
        """Copy an entry together with its place."""
        other_key = other_key or key
        self[key] = other[other_key]
        if isinstance(other, Map) and other_key in other.spots:
            self.spots[key] = other.spots[other_key]


class Seq(list[Any]):
    def __init__(self) -> None:
        super().__init__()
        self.spots: dict[int, Spot] = {}


def merged(*maps: Mapping[str, Any], without: tuple[str, ...] = ()) -> Map:
    """The entries of all the maps, with their places. A later one wins."""
    result = Map()
    for each in maps:
        for key in each:
            if key not in without:
                result.take(key, each)
    return result


def place_of(container: object, key: object) -> Place:
    """Where an entry's value stands."""
    spot = _spot(container, key)
    return spot.origin.place(spot.value) if spot else NOWHERE


def place_of_key(container: object, key: object) -> Place:
    spot = _spot(container, key)
    return spot.origin.place(spot.key) if spot else NOWHERE


def _spot(container: object, key: object) -> Spot | None:
    spots: Mapping[object, Spot] = getattr(container, "spots", {})
    return spots.get(key)


def entries(container: Mapping[str, Any], key: str) -> list[tuple[Any, Any]]:
    """The (container, key) of each item under a key that takes one item or a list."""
    if key not in container:
        return []
    value = container[key]
    if isinstance(value, list):
        return [(value, index) for index in range(len(value))]
    return [(container, key)]


def texts(container: Mapping[str, Any], key: str) -> tuple[str, ...]:
    return tuple(one_line(holder[index]) for holder, index in entries(container, key))


def one_line(value: object) -> str:
    """A number is spelt as it is after a trip through JSON, so that records quote it alike."""
    if isinstance(value, bool):
        return str(value).lower()
    return " ".join(str(plain(value) if isinstance(value, Numeral) else value).split())


def plain(value: Any) -> Any:
    """The same data in the built-in types."""
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, Numeral):
        return int(value) if value.text.lstrip("+-").isdigit() else float(value)
    return value
