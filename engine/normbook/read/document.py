"""The containers that YAML is read into. They remember where each entry stood."""

from collections.abc import Mapping
from typing import Any

from normbook.errors import NOWHERE, Place

# First line, first column, last line, last column; all from zero.
Span = tuple[int, int, int, int]


class Numeral(float):
    """A number that remembers how it was written: 2.10 is not 2.1 as a clause."""

    text: str

    def __new__(cls, text: str) -> "Numeral":
        number = super().__new__(cls, text)
        number.text = text
        return number

    def __str__(self) -> str:
        return self.text


class Origin:
    def __init__(self, file: str, text: str) -> None:
        self.file, self.lines = file, text.split("\n")

    def place(self, span: Span) -> Place:
        line, column, last_line, last_column = span
        source = "\n".join(self.lines[line : min(last_line, line + 40) + 1])
        length = last_column - column if last_line == line else len(source)
        return Place(self.file, line + 1, column, length, source)


class Map(dict[str, Any]):
    def __init__(self) -> None:
        super().__init__()
        self.spots: dict[str, tuple[Origin, Span, Span]] = {}

    def take(self, key: str, other: Mapping[str, Any], other_key: str | None = None) -> None:
        """Copy an entry together with its place."""
        other_key = other_key or key
        self[key] = other[other_key]
        if isinstance(other, Map) and other_key in other.spots:
            self.spots[key] = other.spots[other_key]


class Seq(list[Any]):
    def __init__(self) -> None:
        super().__init__()
        self.spots: dict[int, tuple[Origin, Span, Span]] = {}


def merged(*maps: Mapping[str, Any], without: tuple[str, ...] = ()) -> Map:
    result = Map()
    for each in maps:
        for key in each:
            if key not in without:
                result.take(key, each)
    return result


def place_of(container: Any, key: Any) -> Place:
    """Where an entry's value stands."""
    spot = getattr(container, "spots", {}).get(key)
    return spot[0].place(spot[2]) if spot else NOWHERE


def place_of_key(container: Any, key: Any) -> Place:
    spot = getattr(container, "spots", {}).get(key)
    return spot[0].place(spot[1]) if spot else NOWHERE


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


def one_line(value: Any) -> str:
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
