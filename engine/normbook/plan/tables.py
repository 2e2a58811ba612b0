"""A compiled table: its rows, and an index that is searched one key at a time.

A key matches exactly, by the band that a value falls in, or linearly between two rows.
"""

import math
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from normbook.errors import Place
from normbook.messages import Message, Text
from normbook.plan.rules import Source
from normbook.plan.shapes import Shape, Value


class Band(NamedTuple):
    low: float = -math.inf
    low_closed: bool = False
    high: float = math.inf
    high_closed: bool = False


# What a row has under one key.
Entry = float | str | bool | Band


class Key(NamedTuple):
    """`match` is exact, band or linear. A linear key may hold its end values beyond its ends."""

    name: str
    match: str
    shape: Shape
    hold_below: bool = False
    hold_above: bool = False


class Row(NamedTuple):
    """One set of keys with its cells. A printed row of a grid holds several, at one `number`."""

    labels: tuple[str, ...]
    cells: dict[str, Value]
    sources: dict[str, Source]
    number: int


class Level(NamedTuple):
    """The entries of one key; each leads to the next key's level, or to a row's index."""

    entries: list[Entry]
    below: list["Level | int"]


@dataclass(eq=False, slots=True)
class Table:
    name: str
    title: str
    clause: str
    place: Place
    ref: str
    keys: tuple[Key, ...]
    columns: dict[str, Shape]
    column_sources: dict[str, Source]
    rows: list[Row]
    row_places: list[Place]
    index: Level
    # How many of the last keys head the columns of a grid.
    across: int = 0
    source: Source | None = None
    catalog: str = ""
    lightest_by: str = ""
    edit: str = ""
    kind: ClassVar[str] = "table"

    @property
    def label(self) -> Text:
        return self.ref or Message("rule_table.label", name=self.name)
