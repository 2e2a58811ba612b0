"""From evaluated rules to verdicts, row by row."""

import itertools
from typing import NamedTuple

import numpy as np

from normbook.evaluate.arithmetic import known_as
from normbook.evaluate.causes import Cause, first_cause
from normbook.evaluate.columns import (
    FALSE,
    TRUE,
    Column,
    Rows,
    column_of,
    has_no_rows,
    same,
    select,
    settled,
    void,
    where,
)
from normbook.evaluate.evaluator import Evaluator
from normbook.evaluate.expressions import Frame, Scope
from normbook.evaluate.question import Selection
from normbook.evaluate.requirements import NO_RATIO
from normbook.plan.rules import Rule

# Mildest first: the overall verdict is the greatest. None is for values that came out.
VERDICTS = ("not_applicable", None, "pass", "warn", "incomplete", "out_of_range", "fail")
NOT_APPLICABLE, COMPUTED, PASS, WARN, INCOMPLETE, OUT_OF_RANGE, FAIL = map(np.int8, range(7))


class Judgement(NamedTuple):
    """`trial` indexes `Judge.scopes`, and `citation` indexes `cited_clauses`."""

    verdict: Rows
    ratio: Rows
    cause: Rows
    trial: Rows
    citation: Rows
    left_out: Rows = FALSE


def cited_clauses(rule: Rule) -> list[str]:
    return [*(citation.clause for citation in rule.citations), rule.clause]


class Judge:
    def __init__(self, evaluator: Evaluator, selection: Selection, is_whole: bool) -> None:
        self.evaluator, self.causes, self.plan = evaluator, evaluator.causes, evaluator.plan
        self.selection, self.is_whole = selection, is_whole
        given = evaluator.given
        self.open = [
            rule
            for rule in self.plan.rules.values()
            if rule.worst_of and not (rule.name in given and given[rule.name].rows is TRUE)
        ]
        self._scopes: dict[tuple[str, ...], list[Scope]] = {(): [evaluator.base]}
        self._described: dict[str, Rows] = {}

    def scopes(self, rule: Rule) -> list[Scope]:
        """One scope for each choice of the open options that the rule can read."""
        choices = [each for each in self.open if rule.name in self.plan.downstream((each.name,))]
        names = tuple(each.name for each in choices)
        if names not in self._scopes:
            affected = self.plan.downstream(names)
            self._scopes[names] = [
                Scope(self.evaluator.base, dict(zip(names, columns, strict=True)), affected)
                for columns in itertools.product(*map(self._options, choices))
            ]
        return self._scopes[names]

    def _options(self, rule: Rule) -> list[Column]:
        trials = [column_of(option) for option in rule.shape.options or ()]
        given = self.evaluator.given.get(rule.name)
        return [select(given.rows, given.column, trial) for trial in trials] if given else trials

    def value(self, rule: Rule) -> Column:
        """A value that differs between the open options is incomplete: one must be chosen."""
        scopes = self.scopes(rule)
        result, *others = (self.evaluator.value(rule.name, scope) for scope in scopes)
        names = frozenset(scopes[0].changes)
        reason = f"It depends on {' and '.join(sorted(names))}."
        agree = TRUE
        for other in others:
            agree = agree & same(result, other)
        if not agree.all():
            undecided = void(self.causes.number(Cause("incomplete", rule.name, reason, names)))
            result = select(agree, result, undecided)
        return self._in_scope(rule, result, self.citation(rule, scopes[0]))

    def citation(self, rule: Rule, scope: Scope) -> Column:
        """Indexes `cited_clauses`. Where that cannot be decided it is the last, with the cause."""
        index: Rows = np.intp(len(rule.citations))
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

    def _in_scope(self, rule: Rule, column: Column, citation: Column) -> Column:
        """Under another clause than was asked for, it does not apply."""
        clauses = cited_clauses(rule)
        if rule.name in self.selection.named or set(clauses) <= set(self.selection.clauses):
            return column
        is_decided = np.equal(citation.cause, 0)
        for number, clause in enumerate(clauses):
            if clause not in self.selection.clauses:
                reason = f"Here it falls under clause {clause}."
                elsewhere = self.causes.problem("not_applicable", rule.name, reason)
                column = select((citation.data == number) & is_decided, elsewhere, column)
        return Column(column.data, self.causes.merge(column.cause, citation.cause))

    def check(self, rule: Rule) -> Judgement:
        """The worst verdict over the open options, and among equals the highest utilisation."""
        worst, *others = self.trials(rule)
        for other in others:
            higher = (other.ratio > worst.ratio) | (np.isnan(worst.ratio) & ~np.isnan(other.ratio))
            worse = (other.verdict > worst.verdict) | ((other.verdict == worst.verdict) & higher)
            worst = Judgement(
                *(where(settled(worse), a, b) for a, b in zip(other, worst, strict=True))
            )
        if not self.is_whole:
            return worst
        lacks = np.array([bool(cause.missing) for cause in self.causes.known])[worst.cause]
        return worst._replace(left_out=lacks & ~self.described(rule.subject))

    def trials(self, rule: Rule) -> list[Judgement]:
        return [self._tried(rule, number, scope) for number, scope in enumerate(self.scopes(rule))]

    def _tried(self, rule: Rule, trial: int, scope: Scope) -> Judgement:
        citation = self.citation(rule, scope)
        column = self._in_scope(rule, self.evaluator.value(rule.name, scope), citation)
        verdict, ratio = self.outcome(column), NO_RATIO
        if not has_no_rows(column):
            sound = settled(np.equal(column.cause, 0))
            missed = WARN if rule.level == "should" else FAIL
            verdict = where(sound, where(settled(column.data["holds"].data), PASS, missed), verdict)
            ratio = where(sound, column.data["ratio"].data, NO_RATIO)
        return Judgement(verdict, ratio, column.cause, np.intp(trial), citation.data)

    def outcome(self, column: Column) -> Rows:
        """The verdict that a column's problems amount to."""
        if isinstance(column.cause, int):
            return np.int8(VERDICTS.index(self.causes[column.cause].kind or None))
        verdicts = [VERDICTS.index(cause.kind or None) for cause in self.causes.known]
        return np.array(verdicts, np.int8).take(column.cause)

    def described(self, subject: str) -> Rows:
        """The rows that give an input of the subject, or of a whole that it is part of."""
        if subject not in self._described:
            wholes, subjects = [subject], self.plan.header.subjects
            for each in wholes:
                ties = subjects[each].part_of if each in subjects else ()
                wholes += [whole for whole in ties if whole not in wholes]
            rows = FALSE
            for name, given in self.evaluator.given.items():
                if name in wholes or name.partition(".")[0] in wholes:
                    rows = rows | given.rows
            self._described[subject] = rows
        return self._described[subject]

    def overall(self, checks: list[Judgement], values: list[Column], count_values: bool) -> Rows:
        verdict = (
            COMPUTED if self.selection.no_rule in ("review", "lost", "data") else NOT_APPLICABLE
        )
        for each in checks:
            verdict = np.maximum(verdict, where(each.left_out, NOT_APPLICABLE, each.verdict))
        for column in values if count_values or not checks else ():
            verdict = np.maximum(verdict, self.outcome(column))
        return verdict
