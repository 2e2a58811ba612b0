"""`normbook batch`: a table of cases in, the same table with its verdicts out.

The table is read, judged and written a part at a time, so that its length costs no memory.
`result_columns.py` makes the columns that are added, and `tally.py` sums the rows up.
"""

import itertools
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

import polars as pl

from normbook.files import replacing
from normbook.judge.question import Question
from normbook.many.arrays import require_single
from normbook.many.blocks import Runner, in_threads
from normbook.many.doubts import CountedDoubt, DoubtTally
from normbook.many.outputs import dialect_for, writer_for
from normbook.many.result_columns import PartResults, RowResult
from normbook.many.table import CaseTable, Part
from normbook.many.tally import Tally
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule


class BatchOutcome(NamedTuple):
    """What a batch comes to. `worst` and `invalid` hold only the first few such rows."""

    plan: Plan
    output: Path
    # The number of rows with each verdict that occurs, the gravest first.
    counts: dict[str, int]
    worst: list[RowResult]
    invalid: list[RowResult]
    doubts: list[CountedDoubt]
    # Only a strict run looks for them.
    rows_failing_elsewhere: int | None
    # The inputs that pin a row to one place, the subjects not described, the columns not read.
    only_at: list[str]
    left_out: list[str]
    carried: list[str]
    names_places: bool
    exit_status: int

    @property
    def row_count(self) -> int:
        return sum(self.counts.values())


class Batch:
    """One run. `names` are shown beside a clause's checks. With no clause, only they are asked."""

    def __init__(
        self, table: CaseTable, clause: str = "", names: tuple[str, ...] = (), strict: bool = False
    ) -> None:
        question, extra = (Question(clause), names) if clause else (Question(names=names), ())
        self._table, self._strict = table, strict
        self._runner = Runner(table.plan, table.shared, question, table.names, extra, table.words)
        self._shown = _shown_rules(self._runner)
        for rule in self._shown:
            require_single(rule)
        self._tally = Tally(strict)
        self._doubts = DoubtTally(reader.heading for reader in table.readers.values())
        self._names_places = False

    def run(
        self, target: Path, inputs: Iterable[Path], advance: Callable[[float], None]
    ) -> BatchOutcome:
        """`inputs` are files that must not be overwritten. `advance` is told the share done."""
        open_writer = writer_for(target)
        dialect = dialect_for(target, self._table.sheet.dialect, self._table.is_text)
        # No row is read before this, so that an output which cannot be written wastes no time.
        with replacing(target, inputs) as scratch, open_writer(scratch, dialect) as write:
            parts = self._table.parts(self._runner.block_rows)
            first = next(parts)
            # Every part must have the same columns, so the first decides.
            self._names_places = self._is_searched(first)
            for frame, progress in in_threads(self._judged, itertools.chain([first], parts)):
                write(frame)
                advance(progress)
        return self._outcome(target)

    def _is_searched(self, part: Part) -> bool:
        """Whether these rows leave a place, a range or a list open to some check."""
        plan, given = self._runner.plan, self._runner.given(part.cells)
        opened = [name for name, each in given.items() if each.stretches]
        for rule in plan.worst_of_inputs:
            is_always_given = rule.name in given and given[rule.name].rows.all()
            if rule.extent and not is_always_given:
                opened.append(rule.name)
        affected = plan.downstream(tuple(opened))
        return any(rule.kind == "check" and rule.name in affected for rule in self._shown)

    def _judged(self, part: Part) -> tuple[pl.DataFrame, float]:
        """The part's rows of the output, and the share of the table that ends with them."""
        block = self._runner.run(part.cells, part.size, part.invalid)
        results = PartResults(part, block, self._doubts.add(block, part.first), self._names_places)
        self._tally.add(results)
        return results.frame(self._table.sheet.header, self._shown), part.chunk.progress

    def _outcome(self, target: Path) -> BatchOutcome:
        plan, tally = self._runner.plan, self._tally
        return BatchOutcome(
            plan=plan,
            output=target,
            counts=tally.counts,
            worst=tally.worst,
            invalid=tally.invalid,
            doubts=self._doubts.counted(),
            rows_failing_elsewhere=tally.failing_elsewhere if self._strict else None,
            only_at=sorted(tally.only_at),
            left_out=plan.in_order(tally.left_out),
            carried=self._table.carried,
            names_places=self._names_places,
            exit_status=self._exit_status(),
        )

    def _exit_status(self) -> int:
        verdicts = set(self._tally.counts)
        if "fail" in verdicts:
            return 1
        lacks_answers = verdicts & {"invalid", "incomplete", "out_of_range"}
        is_unchecked = verdicts <= {"not_applicable"} or self._runner.selection.no_rule
        is_doubted = self._strict and (self._tally.failing_elsewhere or self._doubts.counted())
        return 3 if lacks_answers or is_unchecked or is_doubted else 0


def _shown_rules(runner: Runner) -> list[Rule]:
    """The checks and values that get a column."""
    selection = runner.selection
    if runner.question.names:
        values = selection.values
    elif selection.checks:
        values = []
    else:
        # A clause that only gives values shows those that fit in a cell.
        values = [rule for rule in selection.values if rule.shape.kind not in ("list", "record")]
    return list(dict.fromkeys([*runner.checks_in_play(), *values, *runner.extra]))
