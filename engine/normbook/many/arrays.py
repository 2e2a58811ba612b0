"""`Code.batch`: columns of a Python program in, NumPy columns out.

It reads each column as cells, runs the rows in blocks, and fills the results' arrays as they come.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import NoneType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normbook.columns.column import has_no_rows
from normbook.columns.rows import TRUE, Mask, Numbers, rows_at
from normbook.columns.words import Words
from normbook.errors import InputError, UsageError
from normbook.judge.doubts.doubt import RowDoubt
from normbook.judge.question import Question
from normbook.many.blocks import ROW_VERDICTS, Block, Runner, in_threads
from normbook.many.cells import CellReader, Cells
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.read.cases.headers import heading
from normbook.read.input_set import Inputs
from normbook.read.values import as_typed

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
    if not hasattr(columns, "items") or not len(columns):
        raise UsageError(Message("python.columns_are_a_mapping"), Message("python.write_columns"))
    sources: dict[str, Callable[[slice], Cells]] = {}
    sizes, typed_in, words = set(), {}, Words()
    for text, values in columns.items():
        text, cells = _plain_column(str(text), values)
        reader = CellReader(heading(plan, text), plan.units, shared, words)
        if (name := reader.heading.rule.name) in typed_in:
            raise InputError(
                Message("batch.two_columns", name=name), Message("batch.keep_one_column")
            )
        typed_in[name] = reader.heading.unit
        sizes.add(len(cells))
        if not reader.heading.rule.withdrawn:
            sources[name] = _source(reader, cells)
    if len(sizes) > 1:
        raise InputError(Message("python.lengths_differ"), Message("python.give_equal_lengths"))
    size, runner = sizes.pop(), Runner(plan, shared, Question(names=names), sources, words=words)
    rules = [plan.rules[name] for name in names]
    for rule in rules:
        require_single(rule)
    results = {
        r.name: np.empty(size, object if r.shape.kind == "word" else np.float64) for r in rules
    }
    outcomes = {rule.name: np.empty(size, np.int8) for rule in rules}
    length = runner.block_rows

    def fill(start: int) -> tuple[slice, dict[tuple[str, str], NDArray[Any]], list[RowDoubt]]:
        rows = slice(start, min(start + length, size))
        block = runner.run({name: read(rows) for name, read in sources.items()}, rows.stop - start)
        for rule in rules:
            is_word = rule.shape.kind == "word"
            results[rule.name][rows] = words_in(block, rule) if is_word else block.number(rule)
            outcomes[rule.name][rows] = block.outcome(rule)
        checks = (rule for rule in rules if rule.kind == "check")
        places = {
            (check.name, name): _place_column(block, plan.rules[name], values)
            for check in checks
            for name, values in block.place(check).items()
        }
        return rows, places, block.doubts(typed_in)

    governing: dict[str, dict[str, NDArray[Any]]] = {r.name: {} for r in rules if r.kind == "check"}
    doubts: dict[tuple[str, str], BatchDoubt] = {}
    for rows, places, raised in in_threads(fill, range(0, size, length)):
        for each in raised:
            if (key := (each.name, each.kind)) not in doubts:
                doubts[key] = BatchDoubt(
                    *key, str(each.note(int(each.rows.argmax()))), np.zeros(size, bool)
                )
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


def _plain_column(text: str, values: Any) -> tuple[str, Any]:
    """A pint array's unit moves into the header."""
    if hasattr(values, "magnitude") and hasattr(values, "units"):
        if "[" in text:
            raise InputError(
                Message("python.two_units", column=text), Message("python.leave_unit_out")
            )
        text, values = f"{text} [{values.units:C}]".replace("[dimensionless]", ""), values.magnitude
    cells = values if isinstance(values, list | tuple) else np.asarray(values)
    if getattr(cells, "ndim", 1) != 1 or np.ma.is_masked(values):
        cause = Message("python.not_a_plain_column", column=text)
        raise InputError(cause, Message("python.give_one_entry_a_row"))
    return text, cells


def _source(reader: CellReader, cells: Any) -> Callable[[slice], Cells]:
    numbers, filled = _as_numbers(cells)
    if numbers is not None and reader.takes_bare_numbers:
        return lambda rows: reader.numbers(
            numbers[rows].astype(np.float64, copy=False), rows_at(filled, rows)
        )
    if numbers is not None and reader.shape.kind == "number" and not reader.heading.unit.text:
        raise missing_unit(reader)

    def read(rows: slice) -> Cells:
        part = cells[rows].tolist() if isinstance(cells, np.ndarray) else cells[rows]
        numbers: dict[str, int] = {}
        distinct: list[Any] = []
        index = []
        for cell in part:
            # As keys, 1, 1.0 and True would be one value, and a list could not be one at all.
            key = cell if isinstance(cell, str) else f"\0{as_typed(cell)}"
            if key not in numbers:
                numbers[key] = len(distinct)
                distinct.append(None if key == "" else cell)
            index.append(numbers[key])
        return reader.distinct(np.array(index), distinct)

    return read


def _as_numbers(cells: Any) -> tuple[NDArray[Any] | None, Mask]:
    """The cells as one array, if all are bare numbers or None, and the rows that are not None."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind != "O":
        return (cells if cells.dtype.kind in "iuf" else None), TRUE
    kinds = set(map(type, cells))
    if not kinds <= {int, float, NoneType} or kinds == {NoneType}:
        return None, TRUE
    try:
        numbers = np.array(cells, np.float64)
    except OverflowError:
        return None, TRUE
    return numbers, np.array([cell is not None for cell in cells]) if NoneType in kinds else TRUE


def missing_unit(reader: CellReader) -> InputError:
    rule = reader.heading.rule
    advice = Message("cells.write_unit", name=rule.name, unit=rule.shape.leaf.unit.text)
    return InputError(Message("cells.no_unit", column=reader.heading.text), advice)
