"""The content of a calculation report, apart from its file format.

`html` and `word` each lay out one `Report`, so that the two files say the same.
"""

import json
from collections.abc import Sequence
from typing import NamedTuple

from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.tracer import Step, in_reading_order
from normbook.messages import Message, Text
from normbook.present.check_figures import sides, utilisation_of
from normbook.present.check_table import check_notes, worst_first
from normbook.present.describing import reference
from normbook.present.documents.boxes import Box
from normbook.present.documents.calculation import Calculation
from normbook.present.documents.entry import Entry, Grid
from normbook.present.documents.report_notes import closing, facts, summary_notes
from normbook.present.documents.report_values import record_grid, step_value
from normbook.present.documents.typesetting import own_symbol, unit_sign
from normbook.present.documents.unit_systems import in_system
from normbook.present.doubts import doubt_text
from normbook.present.labels import amendment_note, listed, status_word, verdict_word
from normbook.present.numbers import utilisation_text
from normbook.present.places import failure_text
from normbook.present.substitution import Substituter
from normbook.present.summary import reserve_text, verdict_text


class CheckRow(NamedTuple):
    """`share` is how much of its bar is filled."""

    anchor: str
    name: str
    title: str
    clause: str
    verdict: str
    demand: str
    limit: str
    unit: str
    utilisation: str
    share: float | None
    note: str


class ResultRow(NamedTuple):
    anchor: str
    title: str
    name: str
    value: str


class InputRow(NamedTuple):
    anchor: str
    name: str
    symbol: Box | None
    title: str
    value: str
    origin: Text
    grid: Grid


class Section(NamedTuple):
    """One step of the calculation."""

    anchor: str
    step: Step
    reference: str
    statuses: list[Text]
    entries: list[Entry]
    check: CheckRow | None


class Report:
    """`origin` says which file the answer came from, and `worse_today` how a record has aged."""

    def __init__(
        self,
        answer: Answer,
        in_kgf: bool = False,
        origin: Text = "",
        worse_today: Sequence[Text] = (),
    ) -> None:
        self.answer, self.worse_today = answer, worse_today
        self.numbers = Substituter(answer, lambda unit: in_system(unit, answer.plan.units, in_kgf))
        self.title = answer.title or answer.plan.header.title
        self.verdict, self.verdict_text = answer.verdict or "computed", verdict_text(answer)
        self.reserve = reserve_text(answer)
        self.doubts = [doubt_text(doubt) for doubt in answer.doubts]
        self.elsewhere = [_failure(answer, check) for check in answer.elsewhere.values()]
        self.facts = facts(answer, in_kgf, origin)

        applied = [check for check in answer.counted() if check.verdict != "not_applicable"]
        values = [s for s in answer.values.values() if not s.value.is_void or answer.question.names]
        steps = _steps(answer, [*(check.step for check in applied), *values])
        self.calculation = Calculation(answer, self.numbers, steps)
        self.checks = [self._check_row(check) for check in worst_first(applied)]
        given = [*map(self._input_row, filter(_is_input, steps)), *self._opened_rows(steps)]
        order = {
            name: (rule.subject, n) for n, (name, rule) in enumerate(answer.plan.rules.items())
        }
        self.inputs = sorted(given, key=lambda row: order[row.name])
        rows = {check.name: check for check in self.checks}
        self.sections = [self._section(s, rows.get(s.rule.name)) for s in steps if not _is_input(s)]
        self.results = [] if self.checks else self._results(values)
        self.summary_notes, self.closing = summary_notes(answer), closing(answer)

    @property
    def summary_heading(self) -> Message:
        return Message("report.summary_of_checks" if self.checks else "report.summary_of_results")

    def _check_row(self, check: CheckAnswer) -> CheckRow:
        demand, limit, unit = sides(check, self.numbers.unit)
        return CheckRow(
            anchor=self.calculation.anchors[check.step.key],
            name=check.rule.name,
            title=check.rule.title,
            clause=check.clause,
            verdict=check.verdict,
            demand=demand,
            limit=limit,
            unit=unit_sign(unit),
            utilisation=utilisation_of(check),
            share=None if check.utilisation is None else min(1.0, max(0.0, check.utilisation)),
            note=listed(check_notes(self.answer, check), "; "),
        )

    def _input_row(self, step: Step) -> InputRow:
        grid, symbol = record_grid(self.numbers, step), own_symbol(step.rule.name)
        origin: Text = "" if grid else self._as_typed(step)
        if step.origin == "default":
            origin = Message("report.default")
        elif step.origin == "override":
            origin = Message("report.overrides_formula", typed=origin)
        return InputRow(
            anchor=self.calculation.anchors[step.key],
            name=step.rule.name,
            symbol=None if symbol.kind == "name" else symbol,
            title=step.rule.title,
            value=str(Message("report.see_below")) if grid else step_value(self.numbers, step),
            origin=origin,
            grid=grid,
        )

    def _opened_rows(self, steps: list[Step]) -> list[InputRow]:
        """Inputs given as a range or a list. The calculation has their worst values."""
        answer, rows = self.answer, {}
        for step in steps:
            rule, given = step.rule, answer.tracer.given.get(step.rule.name)
            if given and given.stretches:
                tried = [answer.check_answers.stretch_text(rule.name, *ends) for ends in given.ends]
                symbol = own_symbol(rule.name)
                rows[rule.name] = InputRow(
                    anchor=f"open-{rule.name}",
                    name=rule.name,
                    symbol=None if symbol.kind == "name" else symbol,
                    title=rule.title,
                    value="; ".join(tried),
                    origin=Message("report.left_open"),
                    grid=(),
                )
        return list(rows.values())

    def _as_typed(self, step: Step) -> str:
        typed = self.answer.inputs.typed.get(step.rule.name)
        return typed if isinstance(typed, str) else json.dumps(typed, ensure_ascii=False)

    def _section(self, step: Step, check: CheckRow | None) -> Section:
        clause = check.clause if check else self.answer.clause_of(step)
        changes = [Message("report.for", name=n, value=value) for n, value in step.changes.items()]
        statuses: list[Text] = [*map(status_word, step.statuses(self.answer.question.as_printed))]
        if step.rule.edit:
            statuses.append(amendment_note(step.rule.edit))
        entries = self.calculation.entries(step)
        if check and (grid := self._tried(self.answer.checks[check.name])):
            entries.append(Entry("table", grid=grid))
        where = listed([reference(clause, step.ref), *changes])
        return Section(self.calculation.anchors[step.key], step, where, statuses, entries, check)

    def _tried(self, check: CheckAnswer) -> Grid:
        """Its verdict under each combination of the open choices, if there are any."""
        if not (choices := self.answer.choices(check)):
            return ()
        heads = Message("report.tried_verdict"), Message("report.tried_utilisation")
        rows = (
            (choice, verdict_word(verdict), utilisation_text(ratio, verdict == "pass"))
            for choice, (verdict, ratio) in self.answer.tried(check).items()
        )
        return ((listed(choices), *map(str, heads)), *rows)

    def _results(self, values: list[Step]) -> list[ResultRow]:
        """With no checks to sum up: the values that the clause comes to."""
        intermediate = {
            used.rule.name
            for step in values
            for used in step.uses
            if used.rule.subject != step.rule.subject
        }
        rows = []
        for step in values:
            rule = step.rule
            if not (step.value.is_void or rule.shape.leaf.fields or rule.name in intermediate):
                anchor = self.calculation.anchors[step.key]
                rows.append(ResultRow(anchor, rule.title, step.key, step_value(self.numbers, step)))
        return rows


def _failure(answer: Answer, check: CheckAnswer) -> Message:
    failure = failure_text(answer, check)
    return Message("report.failure", title=check.rule.title, clause=check.clause, failure=failure)


def _steps(answer: Answer, results: list[Step]) -> list[Step]:
    """All that the results rest on, in reading order, and then the other inputs that were read."""
    # The summary names what is missing; the chain of steps that lack it would only be noise.
    steps = {
        key: step
        for key, step in in_reading_order(results).items()
        if step.rule.kind == "check" or answer.cause(step).kind != "incomplete"
    }
    others = [step for step in answer.steps.values() if _is_input(step) and step.key not in steps]
    return [*steps.values(), *others]


def _is_input(step: Step) -> bool:
    """Whether it has no working to show, and so stands in the table of inputs."""
    if step.value.is_void or step.changes:
        return False
    is_plain_default = (
        step.origin == "default" and len(step.lines) == 1 and not step.lines[0].seen.children
    )
    return step.origin in ("input", "override") or (is_plain_default and not step.uses)
