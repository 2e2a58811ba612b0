"""`Code.batch`: columns of a Python program in, NumPy columns out.

It runs the rows in blocks, and fills the results' arrays as they come.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normbook.columns.column import has_no_rows
from normbook.columns.rows import Numbers
from normbook.errors import UsageError
from normbook.judge.doubts.doubt import RowDoubt
from normbook.judge.question import Question
from normbook.many.array_input import ArrayTable
from normbook.many.blocks import ROW_VERDICTS, Block, Runner, in_threads
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.read.input_set import Inputs

_PROBLEMS = [each if each not in ("pass", "warn", "fail") else None for each in ROW_VERDICTS]


@dataclass(frozen=True, eq=False)
class BatchDoubt:
    """`rows` is true in the rows that raise it, and `note` is worded for the first of them."""

    name: str
    kind: str
    note: str
    rows: NDArray[np.bool_]


class BatchResult(Mapping[str, NDArray[Any]]):
    """By name: a value in its rule's unit, or a check's utilisation; NaN where a row has none.

    A yes/no value is 1 or 0. Options come as an array of words, with None for NaN.
    """

    def __init__(
        self,
        columns: dict[str, NDArray[Any]],
        outcomes: dict[str, NDArray[Any]],
        governing: dict[str, dict[str, NDArray[Any]]],
        doubts: list[BatchDoubt],
    ) -> None:
        self.doubts = doubts
        self._columns, self._outcomes = columns, outcomes
        # For each check and each input left open: its value at the row's worst place.
        self.governing = governing

    def __getitem__(self, name: str) -> NDArray[Any]:
        column: NDArray[Any] = self._columns[name]
        return column

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    @cached_property
    def problems(self) -> dict[str, NDArray[Any]]:
        """For each name and row: None, incomplete, out_of_range, not_applicable or invalid."""
        return {name: np.array(_PROBLEMS, object)[rows] for name, rows in self._outcomes.items()}

    @cached_property
    def verdicts(self) -> dict[str, NDArray[Any]]:
        """For each check and row, its verdict, or invalid."""
        return {
            name: np.array(ROW_VERDICTS, object)[self._outcomes[name]] for name in self.governing
        }


def run_arrays(plan: Plan, names: tuple[str, ...], shared: Inputs, columns: Any) -> BatchResult:
    table = ArrayTable(plan, shared, columns)
    runner = Runner(plan, shared, Question(names=names), table.sources, words=table.words)
    size = table.size
    rules = [plan.rules[name] for name in names]
    for rule in rules:
        require_single(rule)
    checks = [rule for rule in rules if rule.kind == "check"]
    results = {
        r.name: np.empty(size, object if r.shape.kind == "word" else np.float64) for r in rules
    }
    outcomes = {rule.name: np.empty(size, np.int8) for rule in rules}

    def fill(rows: slice) -> tuple[slice, dict[tuple[str, str], NDArray[Any]], list[RowDoubt]]:
        block = runner.run(table.cells(rows), rows.stop - rows.start)
        for rule in rules:
            is_word = rule.shape.kind == "word"
            results[rule.name][rows] = words_in(block, rule) if is_word else block.number(rule)
            outcomes[rule.name][rows] = block.outcome(rule)
        places = {
            (check.name, name): _place_column(block, plan.rules[name], values)
            for check in checks
            for name, values in block.place(check).items()
        }
        return rows, places, block.doubts(table.typed_in)

    governing: dict[str, dict[str, NDArray[Any]]] = {check.name: {} for check in checks}
    doubts: dict[tuple[str, str], BatchDoubt] = {}
    for rows, places, raised in in_threads(fill, table.slices(runner.block_rows)):
        for each in raised:
            if (key := (each.name, each.kind)) not in doubts:
                note = str(each.note(int(each.rows.argmax())))
                doubts[key] = BatchDoubt(each.name, each.kind, note, np.zeros(size, bool))
            doubts[key].rows[rows] |= each.rows
        for (check, name), column in places.items():
            if name not in governing[check]:
                governing[check][name] = np.full(size, None, column.dtype)
            governing[check][name][rows] = column
    return BatchResult(results, outcomes, governing, list(doubts.values()))


def _place_column(block: Block, rule: Rule, values: Numbers) -> NDArray[Any]:
    if rule.shape.kind == "word":
        texts, index = block.labels(rule.name, values)
        return np.array(texts, object)[index]
    unit = block.runner.unit(rule)
    in_its_unit: NDArray[np.float64] = (block.rows(values) - unit.offset) / unit.factor
    return in_its_unit


def require_single(rule: Rule) -> None:
    if rule.shape.kind in ("list", "record"):
        cause = Message(f"cells.is_a_{rule.shape.kind}", name=rule.name)
        raise UsageError(cause, Message("cells.ask_for_a_value"))


def words_in(block: Block, rule: Rule) -> NDArray[Any]:
    column = block.values[rule.name]
    if has_no_rows(column):
        return np.full(block.size, None)
    codes, index = np.unique(block.rows(column.rows), return_inverse=True)
    return np.array([*map(block.runner.words.word, codes), None], object)[
        np.where(block.lacking(column), -1, index)
    ]
