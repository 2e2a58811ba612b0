"""The doubts of many rows: a label for each row, and a count of each doubt."""

import threading
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from normbook.columns.rows import FALSE, Indices, Mask
from normbook.judge.doubts.doubt import Doubt
from normbook.many.blocks import Block
from normbook.read.cases.headers import Heading


class DoubtTally:
    def __init__(self, headings: Iterable[Heading]) -> None:
        self._typed_in = {each.rule.name: each.unit for each in headings}
        self._counts: dict[tuple[str, str], tuple[Doubt, int, int]] = {}
        self._lock = threading.Lock()

    def add(self, block: Block, first: int) -> tuple[list[str | None], NDArray[np.intp]]:
        """The distinct labels of the block's rows, and each row's index into them."""
        raised: dict[tuple[str, str], Mask] = {}
        doubts = block.doubts(self._typed_in)
        for each in doubts:
            raised[each.name, each.kind] = raised.get((each.name, each.kind), FALSE) | each.rows
        labels: list[list[str]] = [[]]
        index: Indices = np.intp(0)
        for key, rows in raised.items():
            kept, index = np.unique(index * 2 + rows, return_inverse=True)
            labels = [labels[n // 2] + [" ".join(key)] * (n % 2) for n in kept.tolist()]
            row = int(rows.argmax())
            doubt = next(d for d in doubts if d[:2] == key and block.rows(d.rows)[row])
            self._count(doubt.of_row(row), int(np.count_nonzero(block.rows(rows))), first + row)
        return ["; ".join(each) or None for each in labels], block.rows(index)

    def _count(self, doubt: Doubt, count: int, row: int) -> None:
        with self._lock:
            earlier, so_far, its_row = self._counts.get(doubt[:2], (doubt, 0, row))
            first = doubt if row < its_row else earlier
            self._counts[doubt[:2]] = first, so_far + count, min(row, its_row)

    def counted(self) -> list[tuple[Doubt, int, int]]:
        """Each doubt as its first row words it, the number of its rows, and that first row."""
        return sorted(self._counts.values(), key=lambda each: (each[2], each[0]))
