"""Runs an example against a plan, and tells which of its expectations are missed.

The example is read once and can be run any number of times, as mutation needs.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from normbook.columns.arithmetic import trapping
from normbook.columns.evaluator import Evaluator
from normbook.columns.given import given_of
from normbook.columns.words import Words
from normbook.errors import InputError, NormbookError, Place, gathered, located
from normbook.judge.question import Question, Selection, find_rule, named_selection, select
from normbook.judge.search.profile import by_choice
from normbook.judge.twice import confirmed
from normbook.judge.verdicts import Judge
from normbook.maintain.examples import Example, Expect
from normbook.maintain.expectations import (
    Expectation,
    ExpectedCheck,
    ExpectedDoubts,
    ExpectedProblem,
    ExpectedValue,
    ExpectedVerdict,
    Setting,
)
from normbook.maintain.results import Result
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.read.document import place_of, place_of_key
from normbook.read.input_set import bind

_Written = TypeVar("_Written")


class Miss(NamedTuple):
    """`name` is a rule's, or `verdict`, or `doubts`."""

    name: str
    expected: Text
    got: Result
    place: Place


class _Entry(NamedTuple):
    name: str
    place: Place
    expectation: Expectation


class Trial:
    def __init__(self, plan: Plan, example: Example) -> None:
        self.plan, self.example = plan, example
        self.inputs = bind(plan, example.inputs)
        self.words = Words()
        self.given = given_of(self.inputs.values, self.words)
        self._setting = Setting(plan, self.inputs, self.words)
        self._question = Question(clause=example.expect.get("clause", ""))
        self._entries = list(self._read(example.expect))
        names = dict.fromkeys(entry.name for entry in self._entries if entry.name in plan.rules)
        self._selection = named_selection([plan.rules[name] for name in names])

    def misses(
        self, evaluator: Evaluator | None = None, only: frozenset[str] | None = None
    ) -> Iterator[Miss]:
        """`only` skips the expectations about other names. The overall verdict is always tried."""
        evaluator = evaluator or Evaluator(self.plan, self.given, self.words)
        judge = Judge(evaluator, self._selection, is_whole=False)
        for name, place, expectation in self._entries:
            if only is None or name in only or isinstance(expectation, ExpectedVerdict):
                with trapping():
                    got = expectation.instead(judge)
                if got is not None:
                    yield Miss(name, expectation.expected, got, place)

    def visit(self, evaluator: Evaluator) -> None:
        """Has the evaluator itself work out each check at its worst place, under each choice."""
        for selection in self._selections():
            judge = Judge(evaluator, selection, is_whole=False)
            for rule in selection.checks:
                with trapping():
                    for judged in [judge.check(rule), *by_choice(judge.search, rule.name)]:
                        judge.here(rule, judge.scope_at(judged.at))

    def confirm(self, evaluator: Evaluator) -> None:
        """Computes all that is expected again, with sympy. It raises if the two disagree."""
        for selection in self._selections():
            judge = Judge(evaluator, selection, is_whole=False)
            confirmed(judge, self.inputs, [*selection.checks, *selection.values])

    def _selections(self) -> Iterator[Selection]:
        yield self._selection
        if "verdict" in self.example.expect:
            yield select(self.plan, self._question)

    def _read(self, expect: Expect) -> Iterator[_Entry]:
        yield from self._read_section("values", expect.get("values", {}), ExpectedValue)
        yield from self._read_section("checks", expect.get("checks", {}), ExpectedCheck)
        yield from self._read_section("problems", expect.get("problems", {}), ExpectedProblem)
        if "verdict" in expect:
            verdict = ExpectedVerdict(self._setting, self._question, expect["verdict"])
            yield _Entry("verdict", place_of(expect, "verdict"), verdict)
        if "doubts" in expect:
            doubts = ExpectedDoubts(self._setting, self._question, expect["doubts"])
            yield _Entry("doubts", place_of(expect, "doubts"), doubts)

    def _read_section(
        self,
        section: str,
        entries: Mapping[str, _Written],
        read: Callable[[Setting, Rule, _Written], Expectation],
    ) -> Iterator[_Entry]:
        for name, written in entries.items():
            place = place_of_key(entries, name)
            try:
                rule = find_rule(self.plan, name)
                own_section = "checks" if rule.kind == "check" else "values"
                if section not in (own_section, "problems"):
                    raise InputError(
                        Message("maintain_test.wrong_section", section=section),
                        Message("maintain_test.move_it"),
                    )
                expectation = read(self._setting, rule, written)
            except NormbookError as error:
                raise gathered(InputError, located(error, place, name)) from None
            yield _Entry(name, place, expectation)
