"""Compares what an example expects with what the rules give."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from normbook.columns.arithmetic import trapping
from normbook.columns.column import Column, void
from normbook.columns.evaluator import Evaluator
from normbook.columns.given import given_of
from normbook.columns.rows import typed
from normbook.columns.words import Words
from normbook.errors import InputError, NormbookError, Place, gathered, located
from normbook.judge.doubts.finding import Doubts
from normbook.judge.judgement import VERDICTS, cited_clauses
from normbook.judge.question import Question, find_rule, named_selection, select
from normbook.judge.record import explained
from normbook.judge.search.profile import by_choice
from normbook.judge.tracer import scalar_text
from normbook.judge.verdicts import Judge
from normbook.maintain.examples import Example
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import NUMBER, Shape
from normbook.plan.units import DEGREE_STEP, PLAIN, Unit
from normbook.present.numbers import figure, value_text
from normbook.read.document import one_line, place_of, place_of_key
from normbook.read.input_set import bind
from normbook.read.quantities import read_quantity, split_quantity
from normbook.read.values import ValueReader

_TOLERANCE, _LOOSEST = 1e-3, 0.1
# What counts as zero, in the rule's unit, where zero is expected.
_NOISE = 1e-9


class Miss(NamedTuple):
    name: str
    expected: str
    got: str
    place: Place


class Expectation(NamedTuple):
    """`differs` gives what came out instead, or nothing if it is as expected."""

    name: str
    expected: str
    place: Place
    differs: Callable[[Judge], str]


class Trial:
    """An example, read once, that can be run against a plan any number of times."""

    def __init__(self, plan: Plan, example: Example) -> None:
        self.plan, self.example = plan, example
        self.inputs = bind(plan, example.inputs)
        self.words = Words()
        self.given = given_of(self.inputs.values, self.words)
        self.expectations = list(self._read(example.expect))
        names = tuple(each.name for each in self.expectations if each.name in plan.rules)
        self.selection = named_selection([plan.rules[name] for name in dict.fromkeys(names)])

    def misses(
        self, evaluator: Evaluator | None = None, only: frozenset[str] | None = None
    ) -> Iterator[Miss]:
        """`only` skips the expectations about other names."""
        judge = Judge(
            evaluator or Evaluator(self.plan, self.given, self.words), self.selection, False
        )
        for name, expected, place, differs in self.expectations:
            if only is None or not name or name in only:
                with trapping():
                    got = differs(judge)
                if got:
                    yield Miss(name or "verdict", expected, got, place)

    def visit(self, evaluator: Evaluator) -> None:
        """Has the evaluator itself work out each check at its worst place, under each choice."""
        asked = [self.selection]
        if "verdict" in self.example.expect:
            asked.append(select(self.plan, Question(clause=self.example.expect.get("clause", ""))))
        for selection in asked:
            judge = Judge(evaluator, selection, False)
            for rule in selection.checks:
                with trapping():
                    for judged in [judge.check(rule), *by_choice(judge.search, rule.name)]:
                        judge.here(rule, judge.scope_at(judged.at))

    def _read(self, expect: Any) -> Iterator[Expectation]:
        readers = {"values": self._value, "checks": self._check, "problems": self._problem}
        for section, reader in readers.items():
            for name, body in expect.get(section, {}).items():
                place = place_of_key(expect[section], name)
                try:
                    rule = find_rule(self.plan, name)
                    if (rule.kind == "check") != (section == "checks") and section != "problems":
                        raise InputError(f"it does not belong under {section}", "Move it.")
                    expected, differs = reader(rule, body)
                except NormbookError as error:
                    raise gathered(InputError, located(error, place, name)) from None
                yield Expectation(name, expected, place, differs)
        if "verdict" in expect:
            yield self._overall(expect)
        if "doubts" in expect:
            yield self._doubts(expect)

    def _doubts(self, expect: Any) -> Expectation:
        """All the doubts of its clause, or of the whole input set. `assumed` need not be listed."""
        question = Question(clause=expect.get("clause", ""))
        selection, wanted = select(self.plan, question), set(expect["doubts"].items())

        def text(doubts: set[tuple[str, str]]) -> str:
            return ", ".join(f"{name} {kind}" for name, kind in sorted(doubts)) or "no doubt"

        def differs(other: Judge) -> str:
            judge = Judge(other.evaluator, selection, question.is_whole)
            values = {r.name: judge.value(r) for r in selection.values if not selection.checks}
            found = {each[:2] for each in Doubts(judge, values, self.inputs.typed_in).found}
            found = {each for each in found if each[1] != "assumed" or each in wanted}
            return "" if found == wanted else text(found)

        return Expectation("doubts", text(wanted), place_of(expect, "doubts"), differs)

    def _overall(self, expect: Any) -> Expectation:
        question = Question(clause=expect.get("clause", ""))
        selection = select(self.plan, question)

        def differs(other: Judge) -> str:
            judge = Judge(other.evaluator, selection, question.is_whole)
            checks, values = map(judge.check, selection.checks), map(judge.value, selection.values)
            verdict = VERDICTS[judge.overall(list(checks), list(values), False)]
            return "" if verdict == expect["verdict"] else verdict or "null"

        return Expectation("", expect["verdict"] or "null", place_of(expect, "verdict"), differs)

    def _problem(self, rule: Rule, wanted: str) -> tuple[str, Callable[[Judge], str]]:
        def differs(judge: Judge) -> str:
            column = judge.value(rule)
            if rule.kind == "check" and judge.check(rule).at.keys() - judge.search.choices:
                column = void(judge.check(rule).cause)
            is_right = judge.causes[column.cause].kind == wanted
            return "" if is_right else self._text(judge, rule, column)

        return wanted, differs

    def _value(self, rule: Rule, body: Any) -> tuple[str, Callable[[Judge], str]]:
        body = body if isinstance(body, dict) else {"value": body}
        shape = rule.shape._replace(bounds=(), integer=False)
        wanted = ValueReader(self.plan.units, self.inputs.any_unit).read(body["value"], shape)
        relative, absolute = self._tolerance(body, shape.leaf.unit)

        def is_near(column: Column, value: Any, shape: Shape) -> bool:
            if shape.item:
                items = [item.value for item in column.items if item.present]
                pairs = zip(items, value, strict=False)
                return len(items) == len(value) and all(is_near(c, v, shape.leaf) for c, v in pairs)
            if shape.fields:
                return all(is_near(column.fields[n], value[n], s) for n, s in shape.fields.items())
            if shape.kind == "number":
                size = abs(value - shape.unit.offset)
                return bool(abs(column.numbers - value) <= max(relative * size, absolute))
            return bool(
                (self.words.word(column.rows) if shape.kind == "word" else column.data) == value
            )

        def differs(judge: Judge) -> str:
            column = judge.value(rule)
            is_right = not column.is_void and is_near(column, wanted, shape)
            return "" if is_right else self._text(judge, rule, column, one_line(body["value"]))

        return one_line(body["value"]), differs

    def _check(self, rule: Rule, body: Any) -> tuple[str, Callable[[Judge], str]]:
        ratio, (relative, _) = body.get("utilisation"), self._tolerance(body, PLAIN)

        places = {name: find_rule(self.plan, name) for name in body.get("governing", {})}
        reader = ValueReader(self.plan.units, self.inputs.any_unit)
        wanted = {
            name: float(self.words.column(reader.read(body["governing"][name], place.shape)).rows)
            for name, place in places.items()
        }

        def other_place(at: Mapping[str, Any]) -> str:
            for name, place in places.items():
                found = at.get(name, np.nan)
                slack = relative * abs(wanted[name]) + _NOISE if place.shape.kind == "number" else 0
                if np.isnan(found):
                    return f"no search over {name}"
                if abs(found - wanted[name]) > slack:
                    unit = self.inputs.unit(place.shape.unit)
                    return f"{name} = {scalar_text(typed(found, place.shape), self.words, unit)}"
            return ""

        def differs(judge: Judge) -> str:
            judged = judge.check(rule)
            verdict, clause = VERDICTS[judged.verdict], cited_clauses(rule)[judged.citation]
            is_right = verdict == body["verdict"] and clause == body.get("clause", clause)
            if ratio is not None:
                is_right &= bool(abs(judged.ratio - ratio) <= relative * abs(ratio) + _NOISE)
            elif "utilisation" in body:
                is_right &= bool(np.isnan(judged.ratio))
            if is_right:
                return other_place(judged.at)
            if judged.cause:
                return self._text(judge, rule, void(judged.cause))
            got = "no utilisation" if np.isnan(judged.ratio) else figure(float(judged.ratio), 5)
            return f"{verdict}, {got}" + (f", clause {clause}" if "clause" in body else "")

        parts = [body["verdict"], ratio, body.get("clause") and f"clause {body['clause']}"]
        parts += [f"{name} = {one_line(body['governing'][name])}" for name in places]
        return ", ".join(str(part) for part in parts if part is not None), differs

    def _tolerance(self, body: Any, unit: Unit) -> tuple[float, float]:
        """Relative and absolute."""
        noise = _NOISE * unit.factor
        if "tolerance" not in body:
            return _TOLERANCE, noise
        text = one_line(body["tolerance"])
        if re.fullmatch(r"[-+0-9.,eE ]+%?", text):
            if "%" not in text and float(split_quantity(text)[0]) > _LOOSEST:
                raise InputError(
                    f"a tolerance of {text} is relative", f"Write {text} %, or a unit."
                )
            return read_quantity(text, NUMBER, self.plan.units)[0], noise
        shape = Shape("number", DEGREE_STEP if unit.is_temperature else unit)
        return 0, read_quantity(text, shape, self.plan.units)[0]

    def _text(self, judge: Judge, rule: Rule, column: Column, expected: str = "") -> str:
        """In the unit that the expectation uses, so that the two can be compared by eye."""
        if column.is_void:
            cause = judge.causes[column.cause]
            detail = explained(cause, "") or ", ".join(sorted(cause.missing))
            return f"{cause.kind} ({detail})"
        if rule.kind == "check" or rule.shape.kind in ("list", "record"):
            return "a verdict" if rule.kind == "check" else f"another {rule.shape.kind}"
        if rule.shape.kind != "number":
            return value_text(
                self.words.word(column.rows) if rule.shape.kind == "word" else bool(column.data)
            )
        unit = self.inputs.unit(rule.shape.unit)
        if expected:
            unit = read_quantity(expected, Shape("number", unit), self.plan.units)[1]
        return f"{figure(unit.from_si(float(column.numbers)), 5)} {unit.text}".strip()
