"""One doubt, in the rows that raise it."""

from collections.abc import Callable
from typing import NamedTuple

from normbook.evaluate.columns import Rows


class Doubt(NamedTuple):
    name: str
    kind: str
    note: str


class RowDoubt(NamedTuple):
    """`note` words it for one of its rows."""

    name: str
    kind: str
    rows: Rows
    note: Callable[[int], str]

    def of_row(self, row: int) -> Doubt:
        return Doubt(self.name, self.kind, self.note(row))
