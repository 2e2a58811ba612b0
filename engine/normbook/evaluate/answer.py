"""The answer to one question about one input set, with all that it rests on."""

import copy
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from normbook.evaluate.arithmetic import trapping
from normbook.evaluate.causes import Cause
from normbook.evaluate.columns import Column, word_of
from normbook.evaluate.evaluator import given_of
from normbook.evaluate.expressions import Frame
from normbook.evaluate.provenance import Provenance
from normbook.evaluate.question import Question, select
from normbook.evaluate.requirements import Inequality, inequalities
from normbook.evaluate.tracer import Step, Tracer
from normbook.evaluate.verdicts import VERDICTS, Judge, Judgement, cited_clauses
from normbook.plan.pack import Clause, Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape
from normbook.read.input_set import Inputs


class CheckAnswer(NamedTuple):
    rule: Rule
    step: Step
    verdict: str
    utilisation: float | None
    clause: str
    cause: Cause
    left_out: bool
    governing: Inequality | None


class Answer:
    def __init__(self, plan: Plan, inputs: Inputs, question: Question, title: str = "") -> None:
        self.corrected_plan = plan
        self.plan = plan.as_printed() if question.as_printed else plan
        self.inputs, self.question, self.title = inputs, question, title
        self.selection = select(self.plan, question)
        self.tracer = Tracer(self.plan, given_of(inputs.values))
        self._judge = Judge(self.tracer, self.selection, question.is_whole)
        with trapping():
            self._evaluate()
            self.provenance = Provenance(self.tracer, self._traced())
            self.not_covered = self._not_covered()
        self.as_printed = self._as_printed()

    def _evaluate(self) -> None:
        judge, selection = self._judge, self.selection
        judgements = [judge.check(rule) for rule in selection.checks]
        columns = [judge.value(rule) for rule in selection.values]
        self.verdict = VERDICTS[judge.overall(judgements, columns, bool(self.question.names))]
        checks = map(self._check, selection.checks, judgements)
        self.checks = {check.rule.name: check for check in checks}
        shown = map(self._value, selection.values, columns)
        self.values = {step.rule.name: step for step in shown}
        roots = [used for check in self.counted() for used in check.step.uses]
        self.steps = in_reading_order([*roots, *self.values.values()]) | self.values

    def _check(self, rule: Rule, judged: Judgement) -> CheckAnswer:
        step = self.tracer.step(rule.name, self._judge.scopes(rule)[judged.trial])
        if judged.left_out or step.value.cause != judged.cause:
            step = _with_problem(step, judged.cause)
        return CheckAnswer(
            rule=rule,
            step=step,
            verdict=str(VERDICTS[judged.verdict]),
            utilisation=None if np.isnan(judged.ratio) else float(judged.ratio),
            clause=cited_clauses(rule)[judged.citation],
            cause=self.tracer.causes[judged.cause],
            left_out=bool(judged.left_out),
            governing=None if judged.cause else _governing(step),
        )

    def _value(self, rule: Rule, column: Column) -> Step:
        step = self.tracer.step(rule.name, self._judge.scopes(rule)[0])
        if step.value.cause != column.cause:
            step = _with_problem(step, column.cause)
        elif step.changes:
            step = copy.copy(step)
            step.changes = {}
        return step

    def _as_printed(self) -> "Answer | None":
        """The same question on the document's own figures, if that changes a verdict."""
        if self.question.as_printed or not any(c.source.evaluable for c in self.provenance.caveats):
            return None
        other = Answer(self.plan, self.inputs, self.question._replace(as_printed=True))
        # A record must keep the catalog rows of both runs.
        self.tracer.words |= other.tracer.words
        moved = any(other.checks[name].verdict != c.verdict for name, c in self.checks.items())
        return other if moved or other.verdict != self.verdict else None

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
        """The verdict and utilisation under each choice of the options that were left open."""
        with trapping():
            trials = [self._check(check.rule, each) for each in self._judge.trials(check.rule)]
        labels = (", ".join(each.step.changes.values()) for each in trials)
        return {
            label: (t.verdict, t.utilisation)
            for label, t in zip(labels, trials, strict=True)
            if label
        }

    def moved_as_printed(self, check: CheckAnswer) -> CheckAnswer | None:
        """The check on the document's own figures, if its verdict is then another."""
        other = self.as_printed.checks[check.rule.name] if self.as_printed else check
        return other if other.verdict != check.verdict else None

    def counted(self) -> list[CheckAnswer]:
        return [check for check in self.checks.values() if not check.left_out]

    def _traced(self) -> list[Step]:
        """Also the steps under the options that did not govern: the verdict rests on them too."""
        checks = self.counted()
        tried = (
            self.tracer.step(check.rule.name, scope)
            for check in checks
            if check.step.changes
            for scope in self._judge.scopes(check.rule)
        )
        return [*self.steps.values(), *(c.step for c in checks), *in_reading_order(tried).values()]

    def cause(self, step: Step) -> Cause:
        return self.tracer.causes[step.value.cause]

    def clause_of(self, step: Step) -> str:
        with trapping():
            return str(
                cited_clauses(step.rule)[self._judge.citation(step.rule, step.frame.scope).data]
            )

    @property
    def missing(self) -> list[str]:
        """What to give next. Beside checks, a clause's values ask for nothing."""
        causes = [check.cause for check in self.counted()]
        if self.question.names or not self.checks:
            causes += map(self.cause, self.values.values())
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
    def notices(self) -> list[str]:
        notices = self.plan.notices
        if ignored := [name for name in self.inputs.typed if name not in self.inputs.values]:
            notices.append(f"This edition has no use for {', '.join(ignored)}.")
        if self.question.as_printed:
            notices.append("As printed: the document's own figures replace the corrections.")
            kept = [
                c.name
                for c in self.provenance.caveats
                if c.is_correction and not c.source.evaluable
            ]
            if kept:
                notices.append(
                    f"Still corrected, since the print cannot be evaluated: {', '.join(kept)}."
                )
        return notices

    @property
    def amended(self) -> dict[str, str]:
        touched = self.provenance.clauses.union(
            self.selection.clauses if self.question.clause else ()
        )
        return {n: c.edit for n, c in self.plan.clauses.items() if c.edit and n in touched}

    @property
    def exit_status(self) -> int:
        return 3 if self.selection.no_rule else exit_status(self.verdict)

    def exported(self, column: Column, shape: Shape) -> Any:
        """A column's one row as plain data, in the shape's units."""
        if column.is_void:
            return None
        if shape.item:
            return [self.exported(i.value, shape.item) for i in column.data if i.present]
        if shape.fields is not None:
            return {name: self.exported(column.data[name], s) for name, s in shape.fields.items()}
        if shape.kind == "number":
            return self.inputs.unit(shape.unit).from_si(float(column.data))
        return word_of(column.data) if shape.kind == "word" else bool(column.data)


def exit_status(verdict: str | None) -> int:
    return 0 if verdict in ("pass", "warn", None) else 1 if verdict == "fail" else 3


def _with_problem(step: Step, cause: int) -> Step:
    """A step with no working, for a result that the judge has set aside."""
    bare = Step(step.frame, step.origin)
    bare.value = Column(None, cause)
    return bare


def _governing(step: Step) -> Inequality | None:
    lines = [line for line in step.lines if line.role == "require"]
    links = [
        k for line in lines for k in inequalities(line.formula, line.seen.node, line.seen.value)
    ]
    if not step.value.data["holds"].data:
        links = [link for link in links if not link.holds()]
    elif len(links) > 1 and np.isnan(step.value.data["ratio"].data):
        # With no ratio, nothing says which end of a range is the nearer.
        return None
    if not links:
        return None
    link = max(links, key=lambda each: float(np.nan_to_num(each.ratio(), nan=-np.inf)))
    own = step.rule.shape.unit
    return link._replace(unit=own) if own.measures(link.unit) else link


def in_reading_order(roots: Iterable[Step]) -> dict[str, Step]:
    """Each step once, after those that it uses."""
    steps: dict[str, Step] = {}
    visited: set[str] = set()
    stack: list[tuple[Step | None, Iterator[Step]]] = [(None, iter(roots))]
    while stack:
        step, pending = stack[-1]
        if (used := next(pending, None)) is None:
            stack.pop()
            steps |= {step.key: step} if step else {}
        elif used.key not in visited:
            visited.add(used.key)
            stack.append((used, iter(used.uses)))
    return steps
