"""The answer to one question about one input set, with all that it rests on."""

import copy
from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from normbook.columns.arithmetic import trapping
from normbook.columns.causes import Cause
from normbook.columns.column import Column
from normbook.columns.given import given_of
from normbook.columns.scopes import Frame
from normbook.columns.words import Words
from normbook.judge.check_answers import CheckAnswer, CheckAnswers
from normbook.judge.doubts.doubt import Doubt
from normbook.judge.doubts.finding import Doubts
from normbook.judge.elsewhere import failures_elsewhere
from normbook.judge.judgement import VERDICTS, cited_clauses
from normbook.judge.question import Question, select
from normbook.judge.search.extents import pins
from normbook.judge.tracer import Step, Tracer, in_reading_order, with_problem
from normbook.judge.verdicts import Judge
from normbook.messages import Message, Text
from normbook.plan.pack import Clause, Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape, Value
from normbook.read.input_set import Inputs

if TYPE_CHECKING:
    from normbook.judge.twice import SecondRun

Places = Mapping[str, Mapping[str, str]]


class Recorded(NamedTuple):
    """The places that a record names. It is bare if its release had no `elsewhere` or doubts."""

    checks: Places
    elsewhere: Places
    is_bare: bool = False


_NO_RECORD = Recorded({}, {})


class Answer:
    def __init__(
        self,
        plan: Plan,
        inputs: Inputs,
        question: Question,
        title: str = "",
        recorded: Recorded = _NO_RECORD,
        exact: bool = False,
    ) -> None:
        """With `exact`, the figures are those of the sympy evaluator."""
        self.corrected_plan = plan
        self.plan = plan.as_printed() if question.as_printed else plan
        self.inputs, self.question, self.title, self._recorded = inputs, question, title, recorded
        self.selection = select(self.plan, question)
        words = Words()
        self.tracer = Tracer(self.plan, inputs, given_of(inputs.values, words), words)
        self.judge = Judge(self.tracer, self.selection, question.is_whole)
        self.check_answers = CheckAnswers(self.tracer, self.judge)
        with trapping():
            self._evaluate()
            self.provenance = self.check_answers.provenance(self.counted(), [*self.steps.values()])
            self.not_covered = self._not_covered()
        self.is_exact, self.is_confirmed = exact, False
        if exact:
            self._take_figures(self.confirm())

    def confirm(self) -> "SecondRun":
        """Computes it again with sympy. Raises `DisagreementError` if any step differs."""
        # A plain check does not wait for sympy to load.
        from normbook.judge.twice import confirmed

        second = confirmed(
            self.judge, self.inputs, [*self.selection.checks, *self.selection.values]
        )
        self.is_confirmed = True
        return second

    def _take_figures(self, second: "SecondRun") -> None:
        for step in self.steps.values():
            if not step.value.is_void and (figure := second.figure(step.frame)) is not None:
                step.value = Column(figure)
        for name, check in self.checks.items():
            if check.utilisation is not None and (ratio := second.figure(check.step.frame)):
                self.checks[name] = check._replace(utilisation=float(ratio))

    def _evaluate(self) -> None:
        judge, selection = self.judge, self.selection
        judgements = [judge.check(rule) for rule in selection.checks]
        columns = [judge.value(rule) for rule in selection.values]
        self.verdict = VERDICTS[judge.overall(judgements, columns, bool(self.question.names))]
        self.checks = {
            rule.name: self.check_answers.worst(rule, self._recorded.checks.get(rule.name))
            for rule in selection.checks
        }
        shown = map(self._value, selection.values, columns)
        self.values = {step.rule.name: step for step in shown}
        roots = [used for check in self.counted() for used in check.step.uses]
        self.steps = in_reading_order([*roots, *self.values.values()]) | self.values

    def _value(self, rule: Rule, column: Column) -> Step:
        step = self.tracer.step(rule.name, self.judge.scopes(rule)[0])
        if step.value.cause != column.cause:
            step = with_problem(step, column.cause)
        elif step.changes:
            step = copy.copy(step)
            step.changes = {}
        return step

    def __reduce__(self) -> tuple[object, ...]:
        """A pickle holds the question, which gives the same answer again."""
        asked = self.inputs, self.question, self.title, self._recorded, self.is_exact
        return Answer, (self.corrected_plan, *asked)

    @cached_property
    def _corrections(self) -> frozenset[str]:
        """The corrected rules and tables that were used, and whose print can be evaluated."""
        caveats = [] if self.question.as_printed else self.provenance.caveats
        names = {c.name for c in caveats if c.source.evaluable}
        # A table's caveat is named for its cell.
        names = {name if name in self.plan.rules else name.partition(".")[0] for name in names}
        return frozenset(names)

    @cached_property
    def _printed(self) -> "Answer":
        return Answer(self.plan, self.inputs, self.question._replace(as_printed=True))

    @cached_property
    def as_printed(self) -> "Answer | None":
        """The same question on the document's own figures, if that changes a verdict."""
        if not self._corrections:
            return None
        # Mostly none moves, which is quicker seen with no trace.
        printed = self.plan.as_printed()
        resting = (n for n in self.checks if self._corrections & self.plan.worked_from(n))
        checks = [printed.rules[name] for name in resting]
        evaluator = self.tracer.with_given(self.tracer.given, printed)
        judge = Judge(evaluator, self.selection._replace(checks=checks), self.question.is_whole)
        with trapping():
            judged = {rule.name: judge.check(rule) for rule in checks}
            moved = any(VERDICTS[j.verdict] != self.checks[n].verdict for n, j in judged.items())
            everything = [judged.get(r.name) or self.judge.check(r) for r in self.selection.checks]
            values = [judge.value(printed.rules[name]) for name in self._counted_values]
            overall = VERDICTS[judge.overall(everything, values, count_values=True)]
        return self._printed if moved or overall != self.verdict else None

    @property
    def words_met(self) -> set[str | None]:
        """Every word that a catalog was entered with, also as printed or elsewhere."""
        tracers = [self.tracer, *([self._printed.tracer] if self._corrections else [])]
        return {tracer.words.word(code) for tracer in tracers for code in tracer.words_met}

    @property
    def _counted_values(self) -> dict[str, Step]:
        """Beside checks, a clause's values do not count in the verdict."""
        return self.values if self.question.names or not self.checks else {}

    def _not_covered(self) -> list[str]:
        checks = [check for check in self.counted() if check.verdict != "not_applicable"]
        steps = in_reading_order(
            [*(check.step for check in checks), *self.values.values()]
        ).values()
        applied = {check.clause for check in checks}
        applied |= {s.rule.clause for s in steps if s.origin == "formula" and not s.value.is_void}
        clauses = applied if not self.question.clause else applied.union(self.selection.clauses)
        rule = next(iter(self.plan.rules.values()), None)
        gaps = [
            gap.text
            for clause in self.plan.clauses.values()
            if clause.id in clauses
            for gap in clause.not_covered
            if rule is None or self.tracer.holds(gap.when, Frame(rule, self.tracer.base, {}))
        ]
        return list(dict.fromkeys([*gaps, *self.plan.header.not_covered]))

    def tried(self, check: CheckAnswer) -> dict[str, tuple[str, float | None]]:
        """The verdict and utilisation under each combination of the open choices."""
        with trapping():
            trials = self.check_answers.by_choice(check.rule)
        labels = (", ".join(self.choices(each).values()) for each in trials)
        return {
            label: (t.verdict, t.utilisation)
            for label, t in zip(labels, trials, strict=True)
            if label
        }

    def choices(self, check: CheckAnswer) -> dict[str, str]:
        """The part of its worst place that is an option, or one of a list."""
        return {n: text for n, text in check.step.changes.items() if n in self.judge.search.choices}

    @cached_property
    def only_at(self) -> dict[str, str]:
        """The places that were given, where the checks would otherwise have been searched."""
        steps = in_reading_order(check.step for check in self.counted()).values()
        read = {step.rule.name for step in steps if step.origin == "input"}
        found = {}
        for rule in (rule for rule in self.plan.worst_of_inputs if rule.name in read):
            ends = self.tracer.given[rule.name].ends
            found[rule.name] = "; ".join(
                self.check_answers.stretch_text(rule.name, *e) for e in ends
            )
        return found

    @cached_property
    def elsewhere(self) -> dict[str, CheckAnswer]:
        if self._recorded.is_bare:
            return {}
        with trapping():
            return failures_elsewhere(self.tracer, self.checks, self._recorded.elsewhere)

    @cached_property
    def doubted(self) -> Doubts | None:
        if self._recorded.is_bare:
            return None
        values = {name: step.value for name, step in self._counted_values.items()}
        return Doubts(self.judge, values, self.inputs.typed_in)

    @cached_property
    def doubts(self) -> list[Doubt]:
        return [each.of_row(0) for each in self.doubted.found] if self.doubted else []

    def pinned_by(self, place: Rule) -> list[str]:
        """The given values that keep a place from being searched."""
        given = list(self.tracer.given)
        lacking = (name for name, c in self.checks.items() if place.name in c.cause.missing)
        return list(
            dict.fromkeys(pin for name in lacking for pin in pins(self.plan, given, place, name))
        )

    def moved_as_printed(self, check: CheckAnswer) -> CheckAnswer | None:
        """The check on the document's own figures, if its verdict is then another."""
        other = self.as_printed.checks[check.rule.name] if self.as_printed else check
        return other if other.verdict != check.verdict else None

    def counted(self) -> list[CheckAnswer]:
        return [check for check in self.checks.values() if not check.left_out]

    def cause(self, step: Step) -> Cause:
        return self.tracer.causes[step.value.cause]

    def clause_of(self, step: Step) -> str:
        with trapping():
            return str(
                cited_clauses(step.rule)[self.judge.citation(step.rule, step.frame.scope).clause]
            )

    @property
    def missing(self) -> list[str]:
        """What to give next. Beside checks, a clause's values ask for nothing."""
        causes = [check.cause for check in self.counted()]
        causes += map(self.cause, self._counted_values.values())
        lacking = {name for cause in causes if cause.kind == "incomplete" for name in cause.missing}
        return [name for name in self.plan.rules if name in lacking]

    @property
    def left_out(self) -> list[str]:
        return self.plan.in_order({c.rule.subject for c in self.checks.values() if c.left_out})

    @property
    def review(self) -> list[Clause]:
        clauses = (self.plan.clauses[number] for number in self.selection.clauses)
        return [clause for clause in clauses if clause.status in ("review", "lost")]

    @property
    def notices(self) -> list[Text]:
        notices: list[Text] = [*self.plan.notices]
        if ignored := [name for name in self.inputs.typed if name not in self.inputs.values]:
            notices.append(Message("judge.not_in_edition", names=ignored))
        if self.question.as_printed:
            notices.append(Message("judge.as_printed"))
            corrections = (each for each in self.provenance.caveats if each.is_correction)
            if kept := [each.name for each in corrections if not each.source.evaluable]:
                notices.append(Message("judge.still_corrected", names=kept))
        return notices

    @property
    def amended(self) -> dict[str, str]:
        touched = self.provenance.clauses.union(
            self.selection.clauses if self.question.clause else ()
        )
        return {n: c.edit for n, c in self.plan.clauses.items() if c.edit and n in touched}

    def exit_status(self, strict: bool = False) -> int:
        status = 3 if self.selection.no_rule else exit_status(self.verdict)
        return status or (3 if strict and (self.doubts or self.elsewhere) else 0)

    def exported(self, column: Column, shape: Shape) -> Value:
        """A column's one row as plain data, in the shape's units."""
        if column.is_void:
            return None
        if shape.item:
            return [self.exported(i.value, shape.item) for i in column.items if i.present]
        if shape.fields is not None:
            return {name: self.exported(column.fields[name], s) for name, s in shape.fields.items()}
        if shape.kind == "number":
            return self.inputs.unit(shape.unit).from_si(float(column.numbers))
        return self.tracer.words.word(column.rows) if shape.kind == "word" else bool(column.data)


def exit_status(verdict: str | None) -> int:
    if verdict in ("pass", "warn", None):
        return 0
    return 1 if verdict == "fail" else 3
