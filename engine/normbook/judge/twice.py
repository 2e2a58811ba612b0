"""Computes a judge's results a second time, with the sympy evaluator, and compares each step.

The worst places are taken from the search. Everything at those places is worked out anew.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from normbook.columns.arithmetic import trapping
from normbook.columns.column import Column
from normbook.columns.rows import Numbers
from normbook.columns.scopes import Frame, Scope
from normbook.errors import DisagreementError
from normbook.judge.verdicts import Judge
from normbook.messages import Message, Text
from normbook.plan.limits import TOLERANCE
from normbook.plan.rules import Rule
from normbook.plan.shapes import Value
from normbook.read.input_set import Inputs
from normbook.symbolic.evaluator import Evaluator
from normbook.symbolic.formulas import Situation
from normbook.symbolic.values import Blank, Outcome, Problem, Result, Term

# Round-off, as a share of a result and of the largest figures that went into it.
_OF_RESULT, _OF_FIGURES = 1e-9, 1e-12
# A side may lie on the very edge of the tolerance, where round-off alone chooses the branch.
_TOLERANCES = (TOLERANCE, TOLERANCE * 1.001, TOLERANCE * 0.999)


class Parting(NamedTuple):
    rule: Rule
    scope: Scope
    fast: Column
    exact: Result


class SecondRun:
    def __init__(self, judge: Judge, inputs: Inputs, tolerance: float) -> None:
        self.judge, self.fast = judge, judge.evaluator
        self.exact = Evaluator(judge.plan, inputs.values, tolerance)
        self._situations = {self.fast.base: self.exact.base}

    def situation(self, scope: Scope) -> Situation:
        if scope not in self._situations:
            assert scope.parent
            place = {name: self._plain(column) for name, column in scope.changes.items()}
            self._situations[scope] = self.exact.at(self.situation(scope.parent), place)
        return self._situations[scope]

    def scopes_of(self, rule: Rule) -> list[Scope]:
        """A check's worst place, or each of the open choices that a value can read."""
        if rule.kind == "check":
            return [self.judge.scope_at(self.judge.check(rule).at)]
        return self.judge.scopes(rule)

    def run(self, rules: Iterable[Rule]) -> None:
        for rule in rules:
            with trapping():
                scopes = self.scopes_of(rule)
                for scope in scopes:
                    self.fast.value(rule.name, scope)
            for scope in scopes:
                self.exact.result(rule.name, self.situation(scope))

    def figure(self, frame: Frame) -> Numbers | None:
        """A step's number, or a check's utilisation. A step inside a `with` has none here."""
        situation = self._situations.get(frame.scope)
        found = situation.results.get(frame.rule.name) if situation else None
        found = found.utilisation if isinstance(found, Outcome) else found
        return np.float64(float(found)) if isinstance(found, Term) else None

    def partings(self) -> Iterator[Parting]:
        """In the order of the calculation."""
        scopes = {situation: scope for scope, situation in self._situations.items()}
        for name, situation in self.exact.steps:
            scope, exact = scopes.get(situation), situation.results[name]
            if scope and (fast := scope.values.get(name)) and not self._agree(fast, exact):
                yield Parting(self.judge.plan.rules[name], scope, fast, exact)

    def _agree(self, fast: Column, exact: Result) -> bool:
        if isinstance(exact, Problem) or fast.is_void:
            return exact == Problem(self.judge.causes[fast.cause].kind)
        match exact:
            case Term():
                return _is_near(float(fast.numbers), exact)
            case Outcome():
                ratio = float(fast.fields["ratio"].numbers)
                is_near = (
                    _is_near(ratio, exact.utilisation) if exact.utilisation else math.isnan(ratio)
                )
                return is_near and bool(fast.fields["holds"].truth) == exact.holds
            case list():
                items = [item.value for item in fast.items if item.present]
                return len(items) == len(exact) and all(map(self._agree, items, exact))
            case dict():
                return all(self._agree(fast.fields[name], part) for name, part in exact.items())
        return self._plain(fast) == (None if isinstance(exact, Blank) else exact)

    def _plain(self, column: Column) -> Value:
        if isinstance(column.data, np.int32):
            return self.fast.words.word(column.data)
        return bool(column.data) if isinstance(column.data, np.bool_) else float(column.numbers)

    def error(self, parting: Parting) -> DisagreementError:
        rule, scope, fast, exact = parting
        changes = (pair for each in reversed(scope.chain) for pair in each.changes.items())
        place = [f"{name} = {self._plain(column)}" for name, column in changes]
        figures = {"fast": self._fast_text(fast), "exact": _exact_text(exact)}
        if place:
            message = Message("twice.part_at", name=rule.name, place=place, **figures)
        else:
            message = Message("twice.part", name=rule.name, **figures)
        return DisagreementError(message, Message("twice.no_verdict"), name=rule.name)

    def _fast_text(self, fast: Column) -> Text:
        if fast.is_void:
            return self.judge.causes[fast.cause].kind
        if isinstance(fast.data, dict) and fast.fields.keys() == {"holds", "ratio"}:
            return _outcome_text(
                bool(fast.fields["holds"].truth), float(fast.fields["ratio"].numbers)
            )
        if isinstance(fast.data, list | dict):
            return Message("twice.one_list")
        return str(self._plain(fast))


def _is_near(fast: float, exact: Term) -> bool:
    return abs(fast - float(exact)) <= abs(float(exact)) * _OF_RESULT + exact.size * _OF_FIGURES


def _exact_text(exact: Result) -> Text:
    match exact:
        case Problem():
            return exact.kind
        case Outcome():
            return _outcome_text(exact.holds, float(exact.utilisation or math.nan))
        case Term():
            return str(float(exact))
        case list() | dict():
            return Message("twice.another_list")
    return str(exact)


def _outcome_text(holds: bool, ratio: float) -> Message:
    return Message("twice.met" if holds else "twice.not_met", utilisation=ratio)


def confirmed(judge: Judge, inputs: Inputs, rules: Iterable[Rule]) -> SecondRun:
    """The second run, if it agrees with the first in every step. Otherwise there is no verdict."""
    asked, errors = list(rules), []
    for tolerance in _TOLERANCES:
        second = SecondRun(judge, inputs, tolerance)
        second.run(asked)
        if (parting := next(second.partings(), None)) is None:
            return second
        errors.append(second.error(parting))
    raise errors[0]
