"""Runs the fast evaluator on many values of the free inputs at once."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from normbook.columns.arithmetic import trapping
from normbook.columns.column import Column, has_no_rows
from normbook.columns.evaluator import Evaluator
from normbook.columns.given import Given, given_of
from normbook.columns.rows import Numbers
from normbook.columns.words import Words
from normbook.derive.free import Free
from normbook.judge.question import named_selection
from normbook.judge.verdicts import Judge
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.read.input_set import Inputs

Floats = NDArray[np.float64]


class Tried(NamedTuple):
    """`verdicts` index `VERDICTS`. `figures` are utilisations or values in SI, or else NaN."""

    verdicts: NDArray[np.int8]
    figures: Floats


def in_si(free: Free, values: Sequence[float]) -> Floats:
    return np.array([free.unit.to_si(value) for value in values], np.float64)


class Trials(NamedTuple):
    plan: Plan
    inputs: Inputs
    rule: Rule
    words: Words

    def judge(self, columns: Mapping[str, Floats], size: int = 1) -> Judge:
        given = given_of(self.inputs.values, self.words)
        given |= {name: Given(Column(x if size > 1 else x[0])) for name, x in columns.items()}
        evaluator = Evaluator(self.plan, given, self.words)
        return Judge(evaluator, named_selection([self.rule]), False, size)

    def run(self, columns: Mapping[str, Floats], at: Mapping[str, Numbers] | None = None) -> Tried:
        """A check is taken `at` one place, or else wherever it is worst in each row."""
        size, rule = len(next(iter(columns.values()))), self.rule
        judge = self.judge(columns, size)
        with trapping():
            if rule.kind == "check":
                judged = judge.check(rule) if at is None else judge.here(rule, judge.scope_at(at))
                verdicts, figures = judged.verdict, judged.ratio
            else:
                column = judge.value(rule)
                verdicts = judge.outcome(column)
                figures = np.float64(np.nan) if has_no_rows(column) else column.numbers
                figures = np.where(column.cause == 0, figures, np.nan)
        return Tried(np.broadcast_to(verdicts, size), np.broadcast_to(figures, size))
