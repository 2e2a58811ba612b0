"""One doubt, in the rows that raise it."""

from collections.abc import Callable
from typing import NamedTuple

from normbook.columns.rows import Mask
from normbook.messages import Text


class Doubt(NamedTuple):
    name: str
    kind: str
    note: Text


class RowDoubt(NamedTuple):
    """`note` words it for one of its rows."""

    name: str
    kind: str
    rows: Mask
    note: Callable[[int], Text]

    def of_row(self, row: int) -> Doubt:
        return Doubt(self.name, self.kind, self.note(row))
