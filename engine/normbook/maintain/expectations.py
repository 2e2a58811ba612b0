"""What an example can expect, a class for each: a value, a check, a problem, the verdict, doubts.

Each is read once from the example. Its `instead` asks a judge, and gives what came out in place of
what was expected, or None if all is well. `trial` puts them together.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from normbook.columns.column import Column, void
from normbook.columns.rows import Numbers, typed
from normbook.columns.words import Words
from normbook.judge.doubts.finding import Doubts
from normbook.judge.judgement import VERDICTS, cited_clauses
from normbook.judge.question import Question, find_rule, select
from normbook.judge.record import explained
from normbook.judge.tracer import scalar_text
from normbook.judge.verdicts import Judge
from normbook.maintain.examples import CheckEntry
from normbook.maintain.results import CheckResult, Quantity, Result, utilisation_of
from normbook.maintain.tolerance import NOISE, read_tolerance
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape, Value
from normbook.plan.units import PLAIN
from normbook.read.document import one_line
from normbook.read.input_set import Inputs
from normbook.read.quantities import read_quantity
from normbook.read.values import ValueReader


class Setting(NamedTuple):
    """What an example's expectations are read against."""

    plan: Plan
    inputs: Inputs
    words: Words

    def read(self, written: object, shape: Shape) -> Value:
        value: Value = ValueReader(self.plan.units, self.inputs.any_unit).read(written, shape)
        return value


class ExpectedValue:
    def __init__(self, setting: Setting, rule: Rule, written: object) -> None:
        entry = written if isinstance(written, dict) else {"value": written}
        self.setting, self.rule = setting, rule
        # The limits of what may be given do not bind what may be expected.
        self.wanted = setting.read(entry["value"], rule.shape._replace(bounds=(), integer=False))
        self.tolerance = read_tolerance(entry, rule.shape.leaf.unit, setting.plan.units)
        self.expected = one_line(entry["value"])

    def instead(self, judge: Judge) -> Result | None:
        column = judge.value(self.rule)
        if not column.is_void and self._is_near(column, self.wanted, self.rule.shape):
            return None
        return _result(self.setting, judge, self.rule, column, self.expected)

    def _is_near(self, column: Column, wanted: Value, shape: Shape) -> bool:
        if isinstance(wanted, list):
            items = [item.value for item in column.items if item.present]
            return len(items) == len(wanted) and all(
                self._is_near(item, each, shape.leaf)
                for item, each in zip(items, wanted, strict=True)
            )
        if isinstance(wanted, dict) and shape.fields:
            return all(
                self._is_near(column.fields[name], wanted[name], field)
                for name, field in shape.fields.items()
            )
        if shape.kind == "number" and isinstance(wanted, int | float):
            size = abs(wanted - shape.unit.offset)
            slack = max(self.tolerance.relative * size, self.tolerance.absolute)
            return abs(float(column.numbers) - wanted) <= slack
        if shape.kind == "word":
            return self.setting.words.word(column.rows) == wanted
        return bool(column.data == wanted)


class ExpectedCheck:
    def __init__(self, setting: Setting, rule: Rule, entry: CheckEntry) -> None:
        self.setting, self.rule, self.entry = setting, rule, entry
        self.relative = read_tolerance(entry, PLAIN, setting.plan.units).relative
        governing = entry.get("governing", {})
        open_inputs = [find_rule(setting.plan, name) for name in governing]
        # The worst place, as a judgement has it: in SI, or as a word's code.
        self.worst_place = {
            each: float(setting.words.column(setting.read(governing[each.name], each.shape)).rows)
            for each in open_inputs
        }
        parts: list[Text] = [entry["verdict"]]
        if entry.get("utilisation") is not None:
            parts.append(str(entry["utilisation"]))
        if entry.get("clause"):
            parts.append(Message("maintain_test.clause", clause=entry["clause"]))
        parts += [f"{name} = {one_line(value)}" for name, value in governing.items()]
        self.expected = Message("maintain.commas", items=parts)

    def instead(self, judge: Judge) -> Result | None:
        judged, entry = judge.check(self.rule), self.entry
        verdict, ratio = str(VERDICTS[judged.verdict]), utilisation_of(float(judged.ratio))
        clause = cited_clauses(self.rule)[judged.citation] if "clause" in entry else None
        if verdict == entry["verdict"] and clause == entry.get("clause") and self._is_near(ratio):
            return self._other_place(judged.at)
        if judged.cause:
            return _result(self.setting, judge, self.rule, void(judged.cause))
        return CheckResult(verdict, ratio, clause)

    def _is_near(self, ratio: float | None) -> bool:
        if "utilisation" not in self.entry:
            return True
        wanted = self.entry["utilisation"]
        if wanted is None or ratio is None:
            return wanted is None and ratio is None
        return abs(ratio - wanted) <= self.relative * abs(wanted) + NOISE

    def _other_place(self, at: Mapping[str, Numbers]) -> Text | None:
        for rule, wanted in self.worst_place.items():
            found = at.get(rule.name)
            if found is None or np.isnan(found):
                return Message("maintain_test.not_searched", name=rule.name)
            slack = self.relative * abs(wanted) + NOISE if rule.shape.kind == "number" else 0
            if abs(float(found) - wanted) > slack:
                unit = self.setting.inputs.unit(rule.shape.unit)
                value = scalar_text(typed(found, rule.shape), self.setting.words, unit)
                return f"{rule.name} = {value}"
        return None


class ExpectedProblem:
    """That a rule has no value, and for which kind of reason."""

    def __init__(self, setting: Setting, rule: Rule, kind: str) -> None:
        self.setting, self.rule, self.expected = setting, rule, kind

    def instead(self, judge: Judge) -> Result | None:
        column = judge.value(self.rule)
        if self.rule.kind == "check":
            judged = judge.check(self.rule)
            is_searched_along_a_range = any(name not in judge.search.choices for name in judged.at)
            if is_searched_along_a_range:
                column = void(judged.cause)
        if judge.causes[column.cause].kind == self.expected:
            return None
        return _result(self.setting, judge, self.rule, column)


class ExpectedVerdict:
    """The overall verdict of a clause, or of the whole input set."""

    def __init__(self, setting: Setting, question: Question, verdict: str | None) -> None:
        self.question, self.selection = question, select(setting.plan, question)
        self.wanted, self.expected = verdict, verdict or "null"

    def instead(self, judge: Judge) -> Result | None:
        judge = Judge(judge.evaluator, self.selection, self.question.is_whole)
        checks = [judge.check(rule) for rule in self.selection.checks]
        values = [judge.value(rule) for rule in self.selection.values]
        verdict = VERDICTS[judge.overall(checks, values, count_values=False)]
        if verdict == self.wanted:
            return None
        return verdict or "null"


class ExpectedDoubts:
    """All the doubts of a clause, or of the whole input set. `assumed` need not be listed."""

    def __init__(self, setting: Setting, question: Question, kinds: Mapping[str, str]) -> None:
        self.setting, self.question = setting, question
        self.selection = select(setting.plan, question)
        self.wanted = set(kinds.items())
        self.expected = _listed_doubts(self.wanted)

    def instead(self, judge: Judge) -> Result | None:
        judge = Judge(judge.evaluator, self.selection, self.question.is_whole)
        counted = [] if self.selection.checks else self.selection.values
        values = {rule.name: judge.value(rule) for rule in counted}
        found = {
            (doubt.name, doubt.kind)
            for doubt in Doubts(judge, values, self.setting.inputs.typed_in).found
            if doubt.kind != "assumed" or (doubt.name, doubt.kind) in self.wanted
        }
        return None if found == self.wanted else _listed_doubts(found)


Expectation = ExpectedValue | ExpectedCheck | ExpectedProblem | ExpectedVerdict | ExpectedDoubts


def _listed_doubts(doubts: set[tuple[str, str]]) -> Message:
    if not doubts:
        return Message("maintain_test.no_doubt")
    return Message("maintain.commas", items=[f"{name} {kind}" for name, kind in sorted(doubts)])


def _result(setting: Setting, judge: Judge, rule: Rule, column: Column, like: str = "") -> Result:
    """A number is in the unit of the quantity `like`, so that the two can be compared by eye."""
    if column.is_void:
        cause = judge.causes[column.cause]
        detail = explained(cause, "") or Message("maintain.commas", items=sorted(cause.missing))
        return Message("maintain_test.problem", kind=cause.kind, detail=detail)
    if rule.kind == "check":
        return Message("maintain_test.a_verdict")
    if rule.shape.kind in ("list", "record"):
        return Message(f"maintain_test.another_{rule.shape.kind}")
    if rule.shape.kind == "word":
        return str(setting.words.word(column.rows))
    if rule.shape.kind == "boolean":
        return "true" if column.data else "false"
    unit = setting.inputs.unit(rule.shape.unit)
    if like:
        _, unit = read_quantity(like, Shape("number", unit), setting.plan.units)
    return Quantity(unit.from_si(float(column.numbers)), unit.text)
