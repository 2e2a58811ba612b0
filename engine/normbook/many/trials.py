"""Judges every combination of the values that sizing is to try, and keeps the results by number.

All are tried, because results need not be monotonic: a heavier section may fail where a lighter
one passes. `sizing.py` chooses among them.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from normbook.columns.column import Column
from normbook.judge.judgement import VERDICTS
from normbook.many.blocks import Block, Runner, candidates
from normbook.many.cells import Cells
from normbook.many.variations import Variation
from normbook.messages import Text


class Objective(NamedTuple):
    """The value that is made least or greatest, where that is not one of the varied inputs."""

    name: str
    value: float
    unit: str


class Candidate(NamedTuple):
    """One combination, with the check that governs it and the `place` where that is worst."""

    inputs: dict[str, str]
    verdict: str | None
    governing: str | None
    clause: str | None
    utilisation: float | None
    place: dict[str, str]
    problem: Text | None
    objective: Objective | None


class Trials:
    """`verdicts`, `ratios` and `sizes` have an entry for each candidate.

    A size is the `objective`, or with none, what orders the values of the one varied input.
    """

    def __init__(self, runner: Runner, variations: list[Variation], objective: str) -> None:
        self._runner = runner
        self._variations = {each.rule.name: each for each in variations}
        self._objective = objective or variations[0].rule.name
        self._lengths = [len(each.texts) for each in variations]
        self.count = math.prod(self._lengths)
        self.verdicts = np.empty(self.count, np.int8)
        self.ratios = np.empty(self.count, np.float64)
        self.sizes = np.empty(self.count, np.float64)
        self._governing = np.empty(self.count, np.intp)
        self._causes = np.empty(self.count, np.int64)
        self._problems: dict[int, Text] = {}
        self._places: dict[str, NDArray[np.object_]] = {}
        self._judge_all()

    def _judge_all(self) -> None:
        columns = {name: each.column() for name, each in self._variations.items()}
        length = self._runner.block_rows
        for start in range(0, self.count, length):
            stop = min(start + length, self.count)
            indices = np.unravel_index(np.arange(start, stop), self._lengths)
            picks = dict(zip(self._variations, indices, strict=True))
            cells = {name: _picked(columns[name], pick) for name, pick in picks.items()}
            block = self._runner.run(cells, stop - start)
            self.sizes[start:stop] = self._sizes(block, picks)
            self._keep(block, slice(start, stop))

    def _sizes(self, block: Block, picks: dict[str, NDArray[np.intp]]) -> NDArray[np.float64]:
        if varied := self._variations.get(self._objective):
            return np.array(varied.sizes, np.float64)[picks[self._objective]]
        return block.rows(block.number(self._runner.plan.rules[self._objective]))

    def _keep(self, block: Block, rows: slice) -> None:
        governing, ratios, causes = map(block.rows, block.governing())
        self.verdicts[rows] = block.verdict
        self.ratios[rows] = ratios
        self._governing[rows] = governing
        self._causes[rows] = causes
        for name, values in block.places(governing).items():
            if name not in self._places:
                self._places[name] = np.full(self.count, None)
            texts, index = block.labels(name, values)
            self._places[name][rows] = np.array(texts, object)[index]
        for cause in np.unique(causes).tolist():
            if cause:
                self._problems[cause] = block.problem_text(cause)

    def candidate(self, number: int) -> Candidate:
        picks = zip(self._variations.values(), np.unravel_index(number, self._lengths), strict=True)
        governing, ratio = self._governing[number], float(self.ratios[number])
        check, clause = candidates(self._runner)[governing] if governing >= 0 else (None, None)
        return Candidate(
            inputs={varied.rule.name: varied.texts[pick] for varied, pick in picks},
            verdict=VERDICTS[self.verdicts[number]],
            governing=check,
            clause=clause,
            utilisation=None if math.isnan(ratio) else ratio,
            place={name: texts[number] for name, texts in self._places.items() if texts[number]},
            problem=self._problems.get(int(self._causes[number])),
            objective=self._objective_of(number),
        )

    def _objective_of(self, number: int) -> Objective | None:
        name, size = self._objective, float(self.sizes[number])
        if name in self._variations or not math.isfinite(size):
            return None
        return Objective(name, size, self._runner.unit(self._runner.plan.rules[name]).text)


def _picked(values: Column, pick: NDArray[np.intp]) -> Cells:
    """A single value comes as a scalar, which stands for every pick."""
    rows: NDArray[Any] = np.atleast_1d(values.rows)
    return Cells(Column(rows.take(pick, mode="clip")))
