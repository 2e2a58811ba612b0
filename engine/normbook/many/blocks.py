"""Runs one question over many rows, a block of them at a time, so that memory stays bounded.

A `Runner` holds what the rows share. It gives a `Block` of results for each block of cells, from
the same judge and evaluator that answer a single check.
"""

import math
import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from normbook.columns.arithmetic import trapping
from normbook.columns.causes import Cause, Causes
from normbook.columns.column import Column, has_no_rows, void
from normbook.columns.evaluator import Evaluator
from normbook.columns.given import Given, given_of
from normbook.columns.rows import (
    FALSE,
    NAN,
    CauseCodes,
    Indices,
    Mask,
    Numbers,
    Ranks,
    Rows,
    as_float,
    settled,
    sound,
    typed,
    where,
)
from normbook.columns.scopes import Frame
from normbook.columns.words import Words
from normbook.judge.doubts.doubt import RowDoubt
from normbook.judge.doubts.finding import Doubts
from normbook.judge.elsewhere import failing_rows
from normbook.judge.judgement import FAIL, INCOMPLETE, NOT_APPLICABLE, VERDICTS, cited_clauses
from normbook.judge.question import Question, find_rule, named_selection
from normbook.judge.question import select as select_rules
from normbook.judge.record import explained
from normbook.judge.tracer import scalar_text
from normbook.judge.verdicts import Judge
from normbook.many.cells import Cells
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import IsGiven, Node
from normbook.plan.units import Unit
from normbook.read.input_set import Inputs

# Threads hand over at every operation, so blocks are as long as their columns' memory allows.
_SHORTEST_BLOCK, _LONGEST_BLOCK, _BLOCK_CELLS = 8192, 262_144, 50_000_000
_MOST_THREADS, _TYPICAL_LIST = 3, 30
Task = TypeVar("Task")
Done = TypeVar("Done")
ROW_VERDICTS = (*VERDICTS, "invalid")
INVALID = np.int8(len(VERDICTS))
_NO_RATIO = -1e300


class _AnyRow(Evaluator):
    """Knows neither what a row holds in the table's columns, nor whether it fills them."""

    def __init__(
        self, plan: Plan, shared: dict[str, Given], words: Words, varying: tuple[str, ...]
    ) -> None:
        super().__init__(plan, shared, words)
        self._unknown = void(self.causes.number(Cause("incomplete", "")))
        self._unsure = set(varying) - shared.keys()
        self.given = shared | dict.fromkeys(varying, Given(self._unknown))

    def node(self, node: Node, frame: Frame) -> Column:
        is_unsure = isinstance(node, IsGiven) and node.name in self._unsure
        return self._unknown if is_unsure else super().node(node, frame)


class Runner:
    """What no column can affect is worked out once in each thread. `words` are the cells'."""

    def __init__(
        self,
        plan: Plan,
        shared: Inputs,
        question: Question,
        varying: Iterable[str],
        extra: Iterable[str] = (),
        words: Words | None = None,
    ) -> None:
        self.plan, self.shared, self.question = plan, shared, question
        self.selection = select_rules(plan, question)
        self.extra = [find_rule(plan, name) for name in extra]
        self.varying = tuple(varying)
        self.words = words or Words()
        self._shared = given_of(shared.values, self.words)
        self._evaluators: dict[int, Evaluator] = {}
        _keep_freed_memory()

    @property
    def _evaluator(self) -> Evaluator:
        if (thread := threading.get_ident()) not in self._evaluators:
            self._evaluators[thread] = Evaluator(
                self.plan, self._shared, self.words, Causes(self.varying)
            )
        return self._evaluators[thread]

    def run(self, cells: Mapping[str, Cells], size: int, invalid: Mask = FALSE) -> "Block":
        for each in cells.values():
            invalid = invalid | each.invalid
        with trapping():
            return Block(self, self._judge(self.given(cells), size), size, settled(invalid))

    def given(self, cells: Mapping[str, Cells]) -> dict[str, Given]:
        """The cells, over the shared inputs."""
        given = dict(self._shared)
        for name, each in cells.items():
            if each.filled.any():
                own = Given(each.column, each.filled, each.stretches)
                given[name] = own.over(given[name]) if name in given else own
        return given

    def _judge(self, given: dict[str, Given], size: int) -> Judge:
        evaluator, stale = self._evaluator, self.plan.downstream(self.varying)
        evaluator.given = given
        evaluator.base.values = {n: c for n, c in evaluator.base.values.items() if n not in stale}
        return Judge(evaluator, self.selection, self.question.is_whole, size)

    def checks_in_play(self) -> list[Rule]:
        """Of a whole pack, only those that some row could make count."""
        if not self.question.is_whole:
            return self.selection.checks
        judge = Judge(
            _AnyRow(self.plan, self._shared, self.words, self.varying), self.selection, True
        )
        with trapping():
            judged = [(rule, judge.check(rule)) for rule in self.selection.checks]
        return [r for r, j in judged if not (j.left_out | (j.verdict == NOT_APPLICABLE)).all()]

    @property
    def block_rows(self) -> int:
        asked = (*self.selection.checks, *self.selection.values, *self.extra)
        names = self.plan.upstream(rule.name for rule in asked) & self.plan.downstream(self.varying)
        rules = [self.plan.rules[name] for name in names]
        # Each choice of an open option, and each item of a list, takes columns of its own.
        choices = math.prod(len(r.shape.options or ()) or 1 for r in self.plan.worst_of_inputs)
        columns = choices * sum(_TYPICAL_LIST if rule.shape.item else 1 for rule in rules)
        return max(_SHORTEST_BLOCK, min(_LONGEST_BLOCK, _BLOCK_CELLS // (columns + 1)))

    def unit(self, rule: Rule) -> Unit:
        return self.shared.unit(rule.shape.leaf.unit)


def in_threads(work: Callable[[Task], Done], tasks: Iterable[Task]) -> Iterator[Done]:
    """`map`, in order, with few tasks in hand. NumPy and polars let threads run side by side."""
    workers = min(os.cpu_count() or 1, _MOST_THREADS)
    with ThreadPoolExecutor(workers) as pool:
        pending: deque[Future[Done]] = deque()
        for task in tasks:
            pending.append(pool.submit(work, task))
            if len(pending) > workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()


def _keep_freed_memory() -> None:
    """glibc returns freed arrays to the system unless it has seen a larger one go.

    Faulting their pages in again for every block would add a quarter to the time on one thread.
    """
    np.empty(31 << 20, np.uint8)


class Block:
    """The results of some rows. Any of its columns may be a scalar that stands for them all."""

    def __init__(self, runner: Runner, judge: Judge, size: int, invalid: Mask) -> None:
        self.runner, self.judge, self.size, self.invalid = runner, judge, size, invalid
        selection, question = runner.selection, runner.question
        self.checks = {rule.name: judge.check(rule) for rule in selection.checks}
        counted = selection.values if question.names or not selection.checks else []
        self.values = {rule.name: judge.value(rule) for rule in counted}
        overall = judge.overall(list(self.checks.values()), list(self.values.values()), True)
        self.verdict: Ranks = where(invalid, INVALID, overall)
        self._counted = dict(self.values)
        # What is asked for by name is shown whatever its clause, and counts for nothing.
        self._shown = dict(self.checks)
        named = Judge(judge.evaluator, named_selection(runner.extra), False, size)
        for rule in runner.extra:
            if rule.kind == "check":
                self._shown[rule.name] = named.check(rule)
            else:
                self.values[rule.name] = named.value(rule)

    def doubts(self, typed_in: Mapping[str, Unit]) -> list[RowDoubt]:
        """`typed_in` has the units of the columns. An invalid row raises no doubt."""
        found = Doubts(
            self.judge, self._counted, self.runner.shared.typed_in | dict(typed_in)
        ).found
        valid = (each._replace(rows=settled(each.rows & ~self.invalid)) for each in found)
        return [each for each in valid if each.rows.any()]

    def fails_elsewhere(self) -> Mask:
        """The rows that do not fail, but would at another place or in another clause."""
        with trapping():
            rows = failing_rows(self.judge.evaluator, self.size)
        does_not_fail: Mask = self.verdict != FAIL
        return rows & does_not_fail & ~self.invalid

    def number(self, rule: Rule) -> Numbers:
        """A value in its unit, or a check's utilisation; NaN where there is none."""
        if rule.kind == "check":
            return where(self.invalid, NAN, self._shown[rule.name].ratio)
        column, unit = self.values[rule.name], self.runner.unit(rule)
        if has_no_rows(column):
            return NAN
        data = as_float(column.rows) if rule.shape.kind == "boolean" else column.numbers
        data = data - unit.offset if unit.offset else data
        data = data if unit.factor == 1 else data / unit.factor
        return where(self.lacking(column), NAN, data)

    def lacking(self, column: Column) -> Mask:
        return settled(self.invalid | ~sound(column.cause))

    def outcome(self, rule: Rule) -> Ranks:
        """Indexes `ROW_VERDICTS`."""
        if rule.kind == "check":
            return where(self.invalid, INVALID, self._shown[rule.name].verdict)
        return where(self.invalid, INVALID, self.judge.outcome(self.values[rule.name]))

    def governing(self) -> tuple[Indices, Numbers, CauseCodes]:
        """For each row: which of `candidates`, its utilisation, and its cause. -1 is none."""
        best: Numbers = np.float64(-np.inf)
        index: Indices = np.intp(-1)
        cause: CauseCodes = 0
        first = 0
        for rule in self.runner.selection.checks:
            judged = self.checks[rule.name]
            sets_verdict = (judged.verdict == self.verdict) & ~judged.left_out
            sets_verdict = settled(sets_verdict & (judged.verdict != NOT_APPLICABLE))
            if sets_verdict.any():
                ratio = np.fmax(judged.ratio, _NO_RATIO)
                better = settled(sets_verdict & (ratio > best))
                best, index = (
                    where(better, ratio, best),
                    where(better, first + judged.citation, index),
                )
                cause = where(better, judged.cause, cause)
            first += len(rule.citations) + 1
        for column in self.values.values():
            lacks = settled(sound(cause) & (self.judge.outcome(column) >= INCOMPLETE))
            cause = where(lacks, column.cause, cause)
        return index, where(settled(best > _NO_RATIO), best, NAN), cause

    def places(self, governing: Indices) -> dict[str, Numbers]:
        """The value of each open input at the worst place of each row's governing check."""
        found: dict[str, Numbers] = {}
        first = 0
        for rule in self.runner.selection.checks:
            governs = settled((governing >= first) & (governing <= first + len(rule.citations)))
            first += len(rule.citations) + 1
            for name, values in self.place(rule).items() if governs.any() else ():
                found[name] = where(governs, values, found.get(name, NAN))
        return found

    def place(self, check: Rule) -> dict[str, Numbers]:
        """In SI, or as a word's code. NaN in the rows where the check has a problem."""
        judged, reading = self.checks[check.name], self.judge.search.reading
        lacking = settled(self.invalid | ~sound(judged.cause))
        return {
            name: where(lacking, NAN, values)
            for name, values in judged.at.items()
            if check.name in reading.downstream(name)
        }

    def given_places(self) -> list[str]:
        """The inputs that some check would be searched over, if they were not given."""
        plan, given = self.runner.plan, self.judge.evaluator.given
        applied = {n for n, j in self.checks.items() if sound(j.cause).any()}
        places = (rule.name for rule in plan.worst_of_inputs if rule.name in given)
        return [name for name in places if not applied.isdisjoint(plan.downstream((name,)))]

    def labels(self, name: str, values: Numbers) -> tuple[list[str | None], NDArray[np.intp]]:
        """The distinct values of `place`, as `--set` takes them, and each row's index."""
        distinct, index = np.unique(self.rows(values), return_inverse=True)
        shape = self.runner.plan.rules[name].shape
        unit = self.runner.shared.unit(shape.unit)
        texts = [
            None if np.isnan(x) else scalar_text(typed(x, shape), self.runner.words, unit)
            for x in distinct
        ]
        return texts, index

    def problem_text(self, cause: int) -> Text:
        found = self.judge.causes[cause]
        if found.kind == "incomplete":
            return Message("cells.missing", names=sorted(found.missing))
        return explained(found, "")

    def rows(self, column: Rows | Indices | Ranks | CauseCodes) -> NDArray[Any]:
        """The column with one entry for each row, even if it is the same in all."""
        return np.broadcast_to(column, self.size)


def candidates(runner: Runner) -> list[tuple[str, str]]:
    """Each check with each clause that it can cite."""
    return [(r.name, clause) for r in runner.selection.checks for clause in cited_clauses(r)]
