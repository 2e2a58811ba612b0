"""The verdict of a check on one set of inputs, row by row. Nothing here is left open."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from normbook.evaluate.arithmetic import known_as
from normbook.evaluate.causes import first_cause
from normbook.evaluate.columns import FALSE, TRUE, Column, Rows, has_no_rows, select, settled, where
from normbook.evaluate.evaluator import Evaluator
from normbook.evaluate.expressions import Frame, Scope
from normbook.evaluate.question import Selection
from normbook.evaluate.requirements import NO_RATIO
from normbook.plan.rules import Rule

# Mildest first: the overall verdict is the greatest. None is for values that came out.
VERDICTS = ("not_applicable", None, "pass", "warn", "incomplete", "out_of_range", "fail")
NOT_APPLICABLE, COMPUTED, PASS, WARN, INCOMPLETE, OUT_OF_RANGE, FAIL = map(np.int8, range(7))


class Judgement(NamedTuple):
    """`citation` indexes `cited_clauses`.

    `at` has the value of each open input that gave this result, as a float (a word's code, or 0 or
    1 for yes or no). It is NaN in a row that was not searched over that input.
    """

    verdict: Rows
    ratio: Rows
    cause: Rows
    citation: Rows
    at: Mapping[str, Rows] = MappingProxyType({})
    left_out: Rows = FALSE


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
            sound = settled(np.equal(column.cause, 0))
            missed = WARN if rule.level == "should" else FAIL
            verdict = where(sound, where(settled(column.data["holds"].data), PASS, missed), verdict)
            ratio = where(sound, column.data["ratio"].data, NO_RATIO)
        return Judgement(verdict, ratio, column.cause, citation.data)

    def citation(self, rule: Rule, scope: Scope) -> Column:
        """Indexes `cited_clauses`. Where that cannot be decided it is the last, with the cause."""
        index: Rows = np.intp(len(rule.citations))
        if not rule.citations:
            return Column(index)
        pending, cause = TRUE, 0
        with self.evaluator.untraced():
            for number, (condition, _) in enumerate(rule.citations):
                frame = Frame(rule, scope, {})
                holds = self.evaluator.node(condition.tree, frame) if condition else Column(TRUE)
                holds = select(self.outcome(holds) == NOT_APPLICABLE, Column(FALSE), holds)
                cause = first_cause(cause, where(pending, holds.cause, 0))
                index = where(settled(pending & known_as(holds, True)), np.intp(number), index)
                pending = settled(pending & known_as(holds, False))
                if not pending.any():
                    break
        return Column(index, cause)

    def in_question(self, rule: Rule, column: Column, citation: Column) -> Column:
        """Under another clause than was asked for, it does not apply."""
        clauses = cited_clauses(rule)
        if rule.name in self.selection.named or set(clauses) <= set(self.selection.clauses):
            return column
        is_decided = np.equal(citation.cause, 0)
        for number, clause in enumerate(clauses):
            if clause not in self.selection.clauses:
                reason = f"Here it falls under clause {clause}."
                outside = self.causes.problem("not_applicable", rule.name, reason)
                column = select((citation.data == number) & is_decided, outside, column)
        return Column(column.data, self.causes.merge(column.cause, citation.cause))

    def outcome(self, column: Column) -> Rows:
        """The verdict that a column's problems amount to."""
        if isinstance(column.cause, int):
            return np.int8(VERDICTS.index(self.causes[column.cause].kind or None))
        verdicts = [VERDICTS.index(cause.kind or None) for cause in self.causes.known]
        return np.array(verdicts, np.int8).take(column.cause)
