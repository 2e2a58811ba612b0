"""`normbook batch`: a table of cases in, the same table with its verdicts out."""

import itertools
import threading
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from normbook.files import replacing
from normbook.judge.doubts.doubt import Doubt
from normbook.judge.judgement import PASS
from normbook.judge.question import Question
from normbook.many.arrays import require_single, words_in
from normbook.many.blocks import (
    INVALID,
    ROW_VERDICTS,
    Block,
    Runner,
    candidates,
    in_threads,
)
from normbook.many.doubts import DoubtTally
from normbook.many.outputs import writer_for
from normbook.many.table import CaseTable, Part
from normbook.plan.rules import Rule
from normbook.present.doubts import count_text, write_doubts
from normbook.present.footnotes import left_out
from normbook.present.numbers import counted, utilisation_text
from normbook.present.page import STYLES, Page, verdict_label

_WORST_ROWS = 5


class Batch:
    def __init__(
        self, table: CaseTable, question: Question, extra: tuple[str, ...], strict: bool
    ) -> None:
        self.table, self.strict = table, strict
        self.doubts = DoubtTally(reader.heading for reader in table.readers.values())
        self.elsewhere = 0
        self.runner = runner = Runner(
            table.plan, table.shared, question, table.names, extra, table.words
        )
        asked = runner.selection.values if question.names or not runner.selection.checks else []
        asked = [r for r in asked if question.names or r.shape.kind not in ("list", "record")]
        self.shown = list(dict.fromkeys([*runner.checks_in_play(), *asked, *runner.extra]))
        for rule in self.shown:
            require_single(rule)
        self.candidates = candidates(runner)
        self.counts: Counter[str | None] = Counter()
        self.worst: list[tuple[tuple[float, ...], dict[str, Any]]] = []
        self.invalid: list[dict[str, Any]] = []
        self.left_out: set[str] = set()
        self.names_places = False
        self.only_at: set[str] = set()
        self._lock = threading.Lock()

    def write(self, target: Path, inputs: Iterable[Path], advance: Callable[[float], None]) -> None:
        open_writer, dialect = writer_for(target), self.table.sheet.dialect
        if not self.table.is_text:
            dialect = dialect._replace(delimiter="\t" if target.suffix == ".tsv" else ",")
            dialect = dialect._replace(
                decimal_comma=dialect.decimal_comma and target.suffix == ".xlsx"
            )
        with replacing(target, inputs) as scratch, open_writer(scratch, dialect) as write:
            parts = self.table.parts(self.runner.block_rows)
            first = next(parts)
            self.names_places = self._searches(first)
            for frame, progress in in_threads(self._results, itertools.chain([first], parts)):
                write(frame)
                advance(progress)

    def _searches(self, part: Part) -> bool:
        """Whether these rows leave a place, a range or a list open to some check."""
        plan, given = self.runner.plan, self.runner.given(part.cells)
        opened = [name for name, each in given.items() if each.stretches]
        opened += [
            rule.name
            for rule in plan.worst_of_inputs
            if rule.extent and not (rule.name in given and given[rule.name].rows.all())
        ]
        after = plan.downstream(tuple(opened))
        return any(rule.kind == "check" and rule.name in after for rule in self.shown)

    def _results(self, part: Part) -> tuple[pl.DataFrame, float]:
        block = self.runner.run(part.cells, len(part.chunk.lines), part.invalid)
        index, ratio, cause = map(block.rows, block.governing())
        causes, which = np.unique(cause, return_inverse=True) if cause.any() else ([0], cause)
        problem = _labels("problem", [block.problem_text(n) if n else None for n in causes], which)
        if bad := np.flatnonzero(block.rows(block.invalid)).tolist():
            problem = problem.cast(pl.String).scatter(bad, [part.fault(row) for row in bad])
        added = [
            _labels("verdict", ROW_VERDICTS, block.rows(block.verdict)),
            _labels("governing", [*(name for name, _ in self.candidates), None], index),
            _labels("clause", [*(clause for _, clause in self.candidates), None], index),
            _numbers("utilisation", ratio),
            *(self._column(block, rule) for rule in self.shown),
            problem,
            _labels("doubts", *self.doubts.add(block, part.first)),
            *([_places(block, index)] if self.names_places else []),
        ]
        elsewhere = np.count_nonzero(block.rows(block.fails_elsewhere())) if self.strict else 0
        with self._lock:
            self.elsewhere += int(elsewhere)
            self._tally(part, block, added, ratio, bad)
        taken = {series.name for series in added}
        own = []
        for text, series in zip(self.table.sheet.header, part.chunk.frame, strict=True):
            name = text or f"column {int(series.name) + 1}"
            while name in taken:
                name += " (given)"
            taken.add(name)
            own.append(series.alias(name))
        return pl.DataFrame([*own, *added]), part.chunk.progress

    def _column(self, block: Block, rule: Rule) -> pl.Series:
        if rule.kind == "check":
            return _numbers(rule.name, block.rows(block.number(rule)))
        if rule.shape.kind == "word":
            return pl.Series(rule.name, words_in(block, rule).tolist(), pl.String)
        unit = self.runner.unit(rule).text
        numbers = _numbers(
            f"{rule.name} [{unit}]" if unit else rule.name, block.rows(block.number(rule))
        )
        return numbers.cast(pl.Boolean) if rule.shape.kind == "boolean" else numbers

    def _tally(
        self, part: Part, block: Block, added: list[pl.Series], ratio: NDArray[Any], bad: list[int]
    ) -> None:
        verdicts = block.rows(block.verdict)
        self.counts.update(dict(zip(ROW_VERDICTS, np.bincount(verdicts).tolist(), strict=False)))
        rules = self.runner.plan.rules
        self.left_out |= {
            rules[n].subject for n, judged in block.checks.items() if judged.left_out.any()
        }

        self.only_at.update(block.given_places())

        def entry(row: int) -> dict[str, Any]:
            head = {"row": part.first + row, "line": int(part.chunk.lines[row])}
            told = (*added[:4], *added[4 + len(self.shown) :])
            return head | {series.name: series[row] for series in told}

        invalid = [*self.invalid, *map(entry, bad[:_WORST_ROWS])]
        self.invalid = sorted(invalid, key=lambda each: each["row"])[:_WORST_ROWS]
        ratio = np.fmin(np.fmax(ratio, 0), 1e6)
        score = (verdicts * 1e7 + ratio) * ((verdicts >= PASS) & (verdicts != INVALID))
        for _ in range(_WORST_ROWS):
            if score[row := int(score.argmax())]:
                self.worst.append(((-score[row], part.first + row), entry(row)))
            score[row] = 0
        self.worst = sorted(self.worst, key=lambda pair: pair[0])[:_WORST_ROWS]

    def outcome(self, target: Path) -> dict[str, Any]:
        plan = self.runner.plan
        code = {"id": plan.header.id, "version": plan.header.version, "edition": plan.edition.id}
        counts = {v or "computed": self.counts[v] for v in reversed(ROW_VERDICTS) if self.counts[v]}
        return {
            "code": code | {"digest": plan.digest},
            "output": str(target),
            "rows": sum(counts.values()),
            "counts": counts,
            "worst": [entry for _, entry in self.worst],
            "invalid": self.invalid,
            "doubts": [
                doubt._asdict() | {"note": str(doubt.note), "rows": count, "first_row": row}
                for doubt, count, row in self.doubts.counted()
            ],
            "rows_failing_elsewhere": self.elsewhere if self.strict else None,
            "only_at": sorted(self.only_at),
            "left_out": plan.in_order(self.left_out),
            "carried": [
                t for n, t in enumerate(self.table.sheet.header) if str(n) not in self.table.readers
            ],
            "notices": plan.notices,
        }

    @property
    def exit_status(self) -> int:
        if self.counts["fail"]:
            return 1
        lacking = any(self.counts[each] for each in ("invalid", "incomplete", "out_of_range"))
        nothing = (
            self.counts["not_applicable"] == self.counts.total() or self.runner.selection.no_rule
        )
        is_doubted = self.strict and (self.elsewhere or self.doubts.counted())
        return 3 if lacking or nothing or is_doubted else 0


def _labels(name: str, labels: Sequence[str | None], index: NDArray[Any]) -> pl.Series:
    kind = pl.Enum(list(dict.fromkeys(label for label in labels if label)))
    return pl.Series(name, labels, kind).gather(np.ascontiguousarray(index))


def _places(block: Block, governing: NDArray[Any]) -> pl.Series:
    settings = []
    for name, values in block.places(governing).items():
        texts, index = block.labels(name, values)
        texts = [text and f"{name}={text}" for text in texts]
        settings.append(pl.Series(name, texts, pl.String).gather(index))
    if not settings:
        return pl.Series("place", [None] * block.size, pl.String)
    joined = pl.select(pl.concat_str(settings, separator="; ", ignore_nulls=True)).to_series()
    return joined.set(joined == "", None).alias("place")


def _numbers(name: str, values: NDArray[Any]) -> pl.Series:
    return pl.Series(name, np.ascontiguousarray(values, np.float64), nan_to_null=True)


def _with_rows(name: str, kind: str, note: str, rows: int, first_row: int) -> Doubt:
    return Doubt(name, f"{kind} in {counted(rows, 'row')}, first in row {first_row}", note)


def write_outcome(page: Page, outcome: dict[str, Any]) -> None:
    written = ", ".join(
        filter(None, [f"written to {outcome['output']}", count_text(outcome["doubts"])])
    )
    page.line((counted(outcome["rows"], "row"), "bold"), f" {written}")
    counts = outcome["counts"].items()
    page.columns([((v.replace("_", " "), STYLES.get(v, "")), f"{n:,}") for v, n in counts], 2)
    if outcome["rows_failing_elsewhere"]:
        count = counted(outcome["rows_failing_elsewhere"], "row")
        page.text(
            f"{count}, at another place or in another clause.",
            label=("Fail elsewhere: ", STYLES["fail"]),
        )
    write_doubts(page, [_with_rows(**each) for each in outcome["doubts"]])
    rows = [
        (
            str(each["row"]),
            str(each["line"]),
            verdict_label(each["verdict"]),
            each["clause"] or "",
            utilisation_text(each["utilisation"], each["verdict"] == "pass"),
            ": ".join(filter(None, [each["governing"], each["problem"], each.get("place")])),
        )
        for each in outcome["worst"]
    ]
    if rows:
        page.gap()
        page.line(("Worst rows", "bold"))
        head = [(text, "dim") for text in ("Row", "Line", "", "Clause", "Utilisation", "Check")]
        page.columns([head, *rows], 2)
    page.gap()
    for each in outcome["invalid"]:
        page.text(each["problem"], label=("Invalid: ", STYLES["invalid"]))
    if outcome["only_at"]:
        text = f"A row that gives {' or '.join(outcome['only_at'])} is checked there only."
        page.text(text, style="bold")
    if outcome["carried"]:
        page.text(", ".join(outcome["carried"]), label="Carried along unread: ")
    left_out(page, outcome["left_out"])
    for notice in outcome["notices"]:
        page.text(notice, style="dim")
    page.text(
        "For a row's working and caveats, add --table and --row to check or explain.", style="dim"
    )
