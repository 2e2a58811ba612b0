"""The columns that a batch adds to a table of cases, for one part of its rows.

Other programs read the table, so its column names and verdict words are a data format and no
messages, and its texts are in English.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from normbook.many.arrays import words_in
from normbook.many.blocks import ROW_VERDICTS, Block, candidates
from normbook.many.doubts import RowLabels
from normbook.many.table import Part
from normbook.messages import Text
from normbook.plan.rules import Rule


class RowResult(NamedTuple):
    """`row` counts the cases from 1, and `line` is where this one stands in its file."""

    row: int
    line: int
    verdict: str | None
    governing: str | None
    clause: str | None
    utilisation: float | None
    problem: Text | None
    doubts: str | None
    place: str | None


class PartResults:
    """Rows are indexed from 0, within the part."""

    def __init__(self, part: Part, block: Block, doubts: RowLabels, names_places: bool) -> None:
        self.part, self.block = part, block
        self.verdicts = block.rows(block.verdict)
        self.invalid_rows: list[int] = np.flatnonzero(block.rows(block.invalid)).tolist()
        governing, self.ratios, self._causes = map(block.rows, block.governing())
        cited = candidates(block.runner)
        # Where no check governs, the index is -1, which takes the last label.
        self._governing = _labels("governing", [*(name for name, _ in cited), None], governing)
        self._clauses = _labels("clause", [*(clause for _, clause in cited), None], governing)
        self._doubts = _labels("doubts", doubts.labels, doubts.of_rows)
        self._places = _places(block, governing) if names_places else None

    def row(self, index: int) -> RowResult:
        ratio = float(self.ratios[index])
        verdict = ROW_VERDICTS[self.verdicts[index]]
        is_invalid = verdict == "invalid"
        return RowResult(
            row=self.part.first + index,
            line=int(self.part.chunk.lines[index]),
            verdict=verdict,
            governing=self._governing[index],
            clause=self._clauses[index],
            utilisation=None if np.isnan(ratio) else ratio,
            problem=self.part.fault(index) if is_invalid else self._problem(self._causes[index]),
            doubts=self._doubts[index],
            place=None if self._places is None else self._places[index],
        )

    def frame(self, header: list[str], shown: list[Rule]) -> pl.DataFrame:
        """The table's own columns under their `header`, then the results."""
        added = [
            _labels("verdict", ROW_VERDICTS, self.verdicts),
            self._governing,
            self._clauses,
            _numbers("utilisation", self.ratios),
            *(_rule_column(self.block, rule) for rule in shown),
            self._problems(),
            self._doubts,
        ]
        if self._places is not None:
            added.append(self._places)
        own = _own_columns(self.part.chunk.frame, header, {series.name for series in added})
        return pl.DataFrame([*own, *added])

    def _problem(self, cause: int) -> Text | None:
        return self.block.problem_text(cause) if cause else None

    def _problems(self) -> pl.Series:
        if self._causes.any():
            causes, index = np.unique(self._causes, return_inverse=True)
            problems = [self._problem(cause) for cause in causes]
        else:
            # Mostly no row has one, and this spares a sort.
            problems, index = [None], self._causes
        texts = [None if problem is None else str(problem) for problem in problems]
        column = _labels("problem", texts, index)
        if not self.invalid_rows:
            return column
        faults = [str(self.part.fault(row)) for row in self.invalid_rows]
        return column.cast(pl.String).scatter(self.invalid_rows, faults)


def _own_columns(frame: pl.DataFrame, header: list[str], added: set[str]) -> list[pl.Series]:
    """Each under a name that no other column has."""
    taken, columns = set(added), []
    for number, (text, series) in enumerate(zip(header, frame, strict=True), 1):
        name = text or f"column {number}"
        while name in taken:
            name += " (given)"
        taken.add(name)
        columns.append(series.alias(name))
    return columns


def _rule_column(block: Block, rule: Rule) -> pl.Series:
    """A check's utilisation, or a value in the unit that its header names."""
    if rule.kind == "check":
        return _numbers(rule.name, block.rows(block.number(rule)))
    if rule.shape.kind == "word":
        return pl.Series(rule.name, words_in(block, rule).tolist(), pl.String)
    unit = block.runner.unit(rule).text
    name = f"{rule.name} [{unit}]" if unit else rule.name
    numbers = _numbers(name, block.rows(block.number(rule)))
    return numbers.cast(pl.Boolean) if rule.shape.kind == "boolean" else numbers


def _places(block: Block, governing: NDArray[np.intp]) -> pl.Series:
    """Where each row's governing check is worst, as `--set` takes it."""
    settings = []
    for name, values in block.places(governing).items():
        texts, index = block.labels(name, values)
        texts = [text and f"{name}={text}" for text in texts]
        settings.append(pl.Series(name, texts, pl.String).gather(index))
    if not settings:
        return pl.Series("place", [None] * block.size, pl.String)
    joined = pl.select(pl.concat_str(settings, separator="; ", ignore_nulls=True)).to_series()
    return joined.set(joined == "", None).alias("place")


def _labels(name: str, labels: Sequence[str | None], index: NDArray[Any]) -> pl.Series:
    """A column of few distinct texts. As an enum, it takes no copy of a text for each row."""
    kind = pl.Enum(list(dict.fromkeys(label for label in labels if label)))
    return pl.Series(name, labels, kind).gather(np.ascontiguousarray(index))


def _numbers(name: str, values: NDArray[np.float64]) -> pl.Series:
    return pl.Series(name, np.ascontiguousarray(values, np.float64), nan_to_null=True)
