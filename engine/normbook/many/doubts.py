"""The doubts that the rows of a batch raise: a label for each row, and a count of each doubt."""

import threading
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from normbook.columns.rows import FALSE, Indices, Mask
from normbook.judge.doubts.doubt import Doubt, RowDoubt
from normbook.many.blocks import Block
from normbook.read.cases.headers import Heading


class CountedDoubt(NamedTuple):
    """`doubt` is worded for the first row that raises it."""

    doubt: Doubt
    row_count: int
    first_row: int


class RowLabels(NamedTuple):
    """The distinct labels of some rows, and each row's index into them."""

    labels: list[str | None]
    of_rows: NDArray[np.intp]


class DoubtTally:
    """Doubts of one name and kind count as one. Blocks may be added from several threads."""

    def __init__(self, headings: Iterable[Heading]) -> None:
        self._typed_in = {each.rule.name: each.unit for each in headings}
        self._counted: dict[tuple[str, str], CountedDoubt] = {}
        self._lock = threading.Lock()

    def add(self, block: Block, first_row: int) -> RowLabels:
        alike: dict[tuple[str, str], list[RowDoubt]] = {}
        for doubt in block.doubts(self._typed_in):
            alike.setdefault((doubt.name, doubt.kind), []).append(doubt)
        raised: dict[str, Mask] = {}
        for (name, kind), doubts in alike.items():
            rows: Mask = FALSE
            for doubt in doubts:
                rows = rows | doubt.rows
            raised[f"{name} {kind}"] = rows
            row = int(rows.argmax())
            first = next(doubt for doubt in doubts if block.rows(doubt.rows)[row])
            count = int(np.count_nonzero(block.rows(rows)))
            self._count(CountedDoubt(first.of_row(row), count, first_row + row))
        return _row_labels(block, raised)

    def _count(self, new: CountedDoubt) -> None:
        key = new.doubt.name, new.doubt.kind
        with self._lock:
            if old := self._counted.get(key):
                earlier = new if new.first_row < old.first_row else old
                new = earlier._replace(row_count=old.row_count + new.row_count)
            self._counted[key] = new

    def counted(self) -> list[CountedDoubt]:
        return sorted(
            self._counted.values(),
            key=lambda each: (each.first_row, each.doubt.name, each.doubt.kind),
        )


def _row_labels(block: Block, raised: dict[str, Mask]) -> RowLabels:
    """Rows with the same doubts form a group, so that a text is made once for each group.

    Each doubt parts every group in two: group g becomes 2g without it, and 2g + 1 with it.
    """
    groups: list[list[str]] = [[]]
    group_of_rows: Indices = np.intp(0)
    for label, rows in raised.items():
        halves = [half for group in groups for half in (group, [*group, label])]
        half_of_rows = np.where(rows, 2 * group_of_rows + 1, 2 * group_of_rows)
        occurring, group_of_rows = np.unique(half_of_rows, return_inverse=True)
        groups = [halves[number] for number in occurring.tolist()]
    return RowLabels(["; ".join(group) or None for group in groups], block.rows(group_of_rows))
