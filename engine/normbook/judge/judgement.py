"""The verdict of a check on one set of inputs, row by row. Nothing here is left open."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from normbook.columns.causes import PROBLEMS, first_cause
from normbook.columns.column import Column, has_no_rows, known_as, select
from normbook.columns.evaluator import Evaluator
from normbook.columns.requirements import NO_RATIO
from normbook.columns.rows import (
    FALSE,
    TRUE,
    CauseCodes,
    Indices,
    Mask,
    Numbers,
    Ranks,
    settled,
    sound,
    where,
)
from normbook.columns.scopes import Frame, Scope
from normbook.judge.question import Selection
from normbook.messages import Message
from normbook.plan.rules import Rule

# Mildest first: the overall verdict is the greatest. None is for values that came out.
VERDICTS = ("not_applicable", None, "pass", "warn", "incomplete", "out_of_range", "fail")
NOT_APPLICABLE, COMPUTED, PASS, WARN, INCOMPLETE, OUT_OF_RANGE, FAIL = map(np.int8, range(7))
# The verdict that each kind of problem amounts to, in the order of `Causes.kinds`.
_OUTCOMES = np.array([VERDICTS.index(kind) for kind in (None, *PROBLEMS)], np.int8)


class Cited(NamedTuple):
    """`clause` indexes `cited_clauses`. Where that is undecided it is the last, with a cause."""

    clause: Indices
    cause: CauseCodes = 0


class Judgement(NamedTuple):
    """`citation` indexes `cited_clauses`.

    `at` has the value of each open input that gave this result, as a float (a word's code, or 0 or
    1 for yes or no). It is NaN in a row that was not searched over that input.
    """

    verdict: Ranks
    ratio: Numbers
    cause: CauseCodes
    citation: Indices
    at: Mapping[str, Numbers] = MappingProxyType({})
    left_out: Mask = FALSE


def cited_clauses(rule: Rule) -> list[str]:
    return [*(citation.clause for citation in rule.citations), rule.clause]


class PointJudge:
    def __init__(self, evaluator: Evaluator, selection: Selection) -> None:
        self.evaluator, self.causes, self.plan = evaluator, evaluator.causes, evaluator.plan
        self.selection = selection

    def here(self, rule: Rule, scope: Scope) -> Judgement:
        citation = self.citation(rule, scope)
        column = self.in_question(rule, self.evaluator.value(rule.name, scope), citation)
        verdict, ratio = self.outcome(column), NO_RATIO
        if not has_no_rows(column):
            has_value, holds = settled(sound(column.cause)), settled(column.fields["holds"].truth)
            missed = WARN if rule.level == "should" else FAIL
            verdict = where(has_value, where(holds, PASS, missed), verdict)
            ratio = where(has_value, column.fields["ratio"].numbers, NO_RATIO)
        return Judgement(verdict, ratio, column.cause, citation.clause)

    def citation(self, rule: Rule, scope: Scope) -> Cited:
        index: Indices = np.intp(len(rule.citations))
        cause: CauseCodes = 0
        pending, frame = TRUE, Frame(rule, scope, {})
        for number, (condition, _) in enumerate(rule.citations):
            holds = self.evaluator.aside(condition.tree, frame) if condition else Column(TRUE)
            holds = select(self.causes.applies(holds.cause), holds, Column(FALSE))
            cause = first_cause(cause, where(pending, holds.cause, 0))
            index = where(settled(pending & known_as(holds, True)), np.intp(number), index)
            if not (pending := settled(pending & known_as(holds, False))).any():
                break
        return Cited(index, cause)

    def is_always_in_question(self, rule: Rule) -> bool:
        named, clauses = self.selection.named, self.selection.clauses
        return rule.name in named or set(cited_clauses(rule)) <= set(clauses)

    def in_question(self, rule: Rule, column: Column, citation: Cited) -> Column:
        """Under another clause than was asked for, it does not apply."""
        if self.is_always_in_question(rule):
            return column
        for number, clause in enumerate(cited_clauses(rule)):
            if clause not in self.selection.clauses:
                reason = Message("judge.under_other_clause", clause=clause)
                outside = self.causes.problem("not_applicable", rule.name, reason)
                is_cited = (citation.clause == number) & sound(citation.cause)
                column = select(is_cited, outside, column)
        return Column(column.data, self.causes.merge(column.cause, citation.cause))

    def outcome(self, column: Column) -> Ranks:
        """The verdict that a column's problems amount to."""
        return _OUTCOMES[self.causes.kinds(column.cause)]
