"""Sums up the rows of a batch as its parts are judged: the counts, and the few rows worth naming.

Parts come from several threads and in any order, which must not show in the result.
"""

import threading
from typing import NamedTuple

import numpy as np

from normbook.judge.judgement import PASS
from normbook.many.blocks import INVALID, ROW_VERDICTS
from normbook.many.result_columns import PartResults, RowResult

_NAMED_ROWS = 5
# One number ranks a row by its verdict and then by its utilisation, so that no part is sorted.
_VERDICT_WEIGHT, _GREATEST_RATIO = 1e7, 1e6


class _Ranked(NamedTuple):
    severity: float
    result: RowResult


class Tally:
    """Only a `strict` one counts the rows that fail elsewhere, which takes a run of all checks."""

    def __init__(self, strict: bool) -> None:
        self.invalid: list[RowResult] = []
        self.failing_elsewhere = 0
        self.left_out: set[str] = set()
        self.only_at: set[str] = set()
        self._strict = strict
        self._counts = np.zeros(len(ROW_VERDICTS), np.int64)
        self._worst: list[_Ranked] = []
        self._lock = threading.Lock()

    def add(self, results: PartResults) -> None:
        block = results.block
        elsewhere = np.count_nonzero(block.rows(block.fails_elsewhere())) if self._strict else 0
        with self._lock:
            self.failing_elsewhere += int(elsewhere)
            self._counts += np.bincount(results.verdicts, minlength=len(ROW_VERDICTS))
            self.only_at.update(block.given_places())
            for name, judged in block.checks.items():
                if judged.left_out.any():
                    self.left_out.add(block.runner.plan.rules[name].subject)

            self.invalid += map(results.row, results.invalid_rows[:_NAMED_ROWS])
            self.invalid.sort(key=lambda result: result.row)
            del self.invalid[_NAMED_ROWS:]

            self._worst += _worst_rows(results)
            self._worst.sort(key=lambda ranked: (-ranked.severity, ranked.result.row))
            del self._worst[_NAMED_ROWS:]

    @property
    def counts(self) -> dict[str, int]:
        """Of the verdicts that occur, the gravest first."""
        pairs = zip(ROW_VERDICTS, self._counts.tolist(), strict=True)
        return {verdict or "computed": count for verdict, count in reversed(list(pairs)) if count}

    @property
    def worst(self) -> list[RowResult]:
        return [ranked.result for ranked in self._worst]


def _worst_rows(results: PartResults) -> list[_Ranked]:
    """Rows that are invalid, not applicable or only computed are never among them."""
    verdicts = results.verdicts
    # Unlike `clip`, these take a missing utilisation as 0.
    ratios = np.fmin(np.fmax(results.ratios, 0), _GREATEST_RATIO)
    is_ranked = (verdicts >= PASS) & (verdicts != INVALID)
    severity = np.where(is_ranked, verdicts * _VERDICT_WEIGHT + ratios, 0)
    found = []
    for _ in range(_NAMED_ROWS):
        row = int(severity.argmax())
        if not severity[row]:
            break
        found.append(_Ranked(float(severity[row]), results.row(row)))
        severity[row] = 0
    return found
