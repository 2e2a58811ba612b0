"""From evaluated rules to verdicts, row by row, over whatever is left open."""

import itertools
from collections.abc import Mapping

import numpy as np

from normbook.columns.causes import Cause
from normbook.columns.column import Column, same, select, void
from normbook.columns.evaluator import Evaluator
from normbook.columns.rows import FALSE, TRUE, Mask, Numbers, Ranks, typed, where
from normbook.columns.scopes import Scope
from normbook.judge.judgement import COMPUTED, NOT_APPLICABLE, Judgement, PointJudge
from normbook.judge.question import Selection
from normbook.judge.search.worst import Search
from normbook.messages import Message
from normbook.plan.rules import Rule


class Judge(PointJudge):
    """`size` is the number of rows."""

    def __init__(
        self, evaluator: Evaluator, selection: Selection, is_whole: bool, size: int = 1
    ) -> None:
        super().__init__(evaluator, selection)
        self.is_whole, self.search = is_whole, Search(evaluator, selection, size)
        self._worst: dict[str, Judgement] = {}
        self._scopes: dict[tuple[str, ...], list[Scope]] = {(): [evaluator.base]}
        self._places: dict[tuple[Scope, str, float], Scope] = {}
        self._described: dict[str, Mask] = {}

    def check(self, rule: Rule) -> Judgement:
        """At its worst. The checks of the question are searched together, which is quicker."""
        if rule.name not in self._worst:
            is_asked = rule in self.selection.checks
            self._worst |= self.search.worst(self.selection.checks if is_asked else [rule])
        worst = self._worst[rule.name]
        if not self.is_whole:
            return worst
        lacks = self.causes.lacks_inputs(worst.cause)
        return worst._replace(left_out=lacks & ~self.described(rule.subject))

    def scope_at(self, at: Mapping[str, Numbers]) -> Scope:
        """Of a single row. Places that agree in their outer inputs share those values."""
        scope = self.evaluator.base
        for name, value in at.items():
            key = scope, name, float(value)
            if not np.isnan(value):
                if key not in self._places:
                    column = Column(typed(value, self.plan.rules[name].shape))
                    self._places[key] = Scope(scope, {name: column}, self.plan.downstream((name,)))
                scope = self._places[key]
        return scope

    def value(self, rule: Rule) -> Column:
        """A value that differs between the open choices is incomplete: one must be chosen."""
        scopes = self.scopes(rule)
        result, *others = (self.evaluator.value(rule.name, scope) for scope in scopes)
        names = frozenset(scopes[0].changes)
        agree = TRUE
        for other in others:
            agree = agree & same(result, other)
        if not agree.all():
            reason = Message("judge.depends_on", names=sorted(names))
            undecided = void(self.causes.number(Cause("incomplete", rule.name, reason, names)))
            result = select(agree, result, undecided)
        if self.is_always_in_question(rule):
            return result
        return self.in_question(rule, result, self.citation(rule, scopes[0]))

    def scopes(self, rule: Rule) -> list[Scope]:
        """One scope for each combination of the open choices that a value can read."""
        names = tuple(n for n in self.search.choices if rule.name in self.plan.downstream((n,)))
        if names not in self._scopes:
            affected = self.plan.downstream(names)
            self._scopes[names] = [
                Scope(self.evaluator.base, dict(zip(names, columns, strict=True)), affected)
                for columns in itertools.product(*map(self._choices, names))
            ]
        return self._scopes[names]

    def _choices(self, name: str) -> list[Column]:
        """A row with fewer choices than the others repeats its first."""
        rule, given = self.plan.rules[name], self.evaluator.given.get(name)
        options = [
            self.evaluator.words.column(option)
            for option in rule.shape.options or ()
            if rule.worst_of
        ]
        if given is None:
            return options
        listed = [select(s.present, Column(s.low), given.column) for s in given.stretches]
        if given.rows is TRUE:
            return listed
        others = options or [self.evaluator.value(name, self.evaluator.base)]
        pairs = itertools.zip_longest(listed, others)
        return [select(given.rows, own or given.column, other or others[0]) for own, other in pairs]

    def described(self, subject: str) -> Mask:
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

    def overall(self, checks: list[Judgement], values: list[Column], count_values: bool) -> Ranks:
        verdict: Ranks = (
            COMPUTED if self.selection.no_rule in ("review", "lost", "data") else NOT_APPLICABLE
        )
        for each in checks:
            verdict = np.maximum(verdict, where(each.left_out, NOT_APPLICABLE, each.verdict))
        for column in values if count_values or not checks else ():
            verdict = np.maximum(verdict, self.outcome(column))
        return verdict
