"""Judges a check again with each input moved a little: the fast evaluator, with its search."""

from collections.abc import Mapping, Sequence

import numpy as np

from normbook.columns.arithmetic import trapping
from normbook.columns.column import Column, Item
from normbook.columns.evaluator import Evaluator
from normbook.columns.given import Given, Stretch, as_given, given_of
from normbook.columns.rows import FALSE, Mask, Numbers, Rows, as_float
from normbook.columns.scopes import Scope
from normbook.columns.words import Words
from normbook.judge.answer import Answer
from normbook.judge.judgement import FAIL, PASS, WARN
from normbook.judge.verdicts import Judge
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.sensitivity.levers import Lever


class _KeepingDefaults(Evaluator):
    """A default that is moved is still not `given`, so the same branches are taken."""

    def __init__(
        self, plan: Plan, given: Mapping[str, Given], words: Words, defaults: set[str]
    ) -> None:
        super().__init__(plan, given, words)
        self._defaults = defaults

    def is_given(self, name: str, scope: Scope) -> Mask:
        if name in self._defaults and not any(name in each.changes for each in scope.chain):
            return FALSE
        return super().is_given(name, scope)


def utilisations(
    answer: Answer, check: Rule, levers: Sequence[Lever], steps: Sequence[float]
) -> list[list[float]]:
    """For each lever, the utilisation with it moved by each of these shares, or else NaN."""
    if not levers:
        return []
    words, size = Words(), len(levers) * len(steps)
    given = given_of(answer.inputs.values, words)
    defaults = {lever.rule.name for lever in levers if lever.origin == "default"}
    for index, lever in enumerate(levers):
        name, shares = lever.rule.name, np.zeros(size)
        shares[index * len(steps) : (index + 1) * len(steps)] = steps
        before = given.get(name) or as_given(lever.value, words)._replace(rows=FALSE)
        given[name] = Given(
            _moved_column(before.column, lever, shares),
            before.rows | (shares != 0) if name in defaults else before.rows,
            tuple(
                Stretch(s.present, _moved(s.low, lever, shares), _moved(s.high, lever, shares))
                for s in before.stretches
            ),
        )
    with trapping():
        evaluator = _KeepingDefaults(answer.plan, given, words, defaults)
        judged = Judge(evaluator, answer.selection, False, size).check(check)
    ratios = np.where(np.isin(judged.verdict, (PASS, WARN, FAIL)), judged.ratio, np.nan)
    found: list[list[float]] = np.broadcast_to(ratios, size).reshape(len(levers), -1).tolist()
    return found


def _moved_column(column: Column, lever: Lever, shares: Numbers) -> Column:
    if isinstance(column.data, list):
        return Column([Item(i.present, _moved_column(i.value, lever, shares)) for i in column.data])
    if isinstance(column.data, dict):
        field = _moved_column(column.data[lever.field], lever, shares)
        return Column(column.data | {lever.field: field})
    return Column(_moved(column.rows, lever, shares), column.cause)


def _moved(rows: Rows, lever: Lever, shares: Numbers) -> Numbers:
    numbers = as_float(rows)
    moved: Numbers = np.add(numbers, shares * lever.whole(numbers))
    return moved
