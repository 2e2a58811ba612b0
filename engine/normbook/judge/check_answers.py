"""Each check of a single answer, traced at the place where the search found it worst."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from normbook.columns.causes import Cause
from normbook.columns.column import Column
from normbook.columns.requirements import Inequality, inequalities
from normbook.columns.rows import Numbers, Rows, as_float, typed
from normbook.errors import NormbookError
from normbook.judge.judgement import INCOMPLETE, OUT_OF_RANGE, VERDICTS, Judgement, cited_clauses
from normbook.judge.provenance import Provenance
from normbook.judge.search import profile
from normbook.judge.tracer import Step, Tracer, in_reading_order, with_problem
from normbook.judge.verdicts import Judge
from normbook.plan.rules import Rule
from normbook.read.values import ValueReader

# A recorded place stands if it is this near the worst that is found today.
_AS_BAD = 1e-6


class CheckAnswer(NamedTuple):
    """`step.changes` is the worst place. `stretches` are where a problem holds, if not all."""

    rule: Rule
    step: Step
    verdict: str
    utilisation: float | None
    clause: str
    cause: Cause
    left_out: bool
    governing: Inequality | None
    stretches: dict[str, list[str]]


class CheckAnswers:
    def __init__(self, tracer: Tracer, judge: Judge) -> None:
        self.tracer, self.judge, self.search = tracer, judge, judge.search

    def worst(self, rule: Rule, recorded: Mapping[str, str] | None = None) -> CheckAnswer:
        """Among places that are equally bad, another machine may have `recorded` another."""
        judged = self.judge.check(rule)
        found = self._traced(rule, judged)
        if recorded and recorded != found.step.changes:
            with suppress(NormbookError):
                there = judged._replace(at=self._place(judged, recorded))
                again = self.judge.here(rule, self.judge.scope_at(there.at))
                is_as_bad = np.isclose(again.ratio, judged.ratio, _AS_BAD, 0, equal_nan=True)
                if is_as_bad and again.verdict == judged.verdict:
                    return self._traced(rule, there)._replace(stretches=found.stretches)
        return found

    def by_choice(self, rule: Rule) -> list[CheckAnswer]:
        return [self._traced(rule, each) for each in profile.by_choice(self.search, rule.name)]

    def provenance(self, checks: list[CheckAnswer], steps: list[Step]) -> Provenance:
        """Also of the choices and places that did not govern: the verdict rests on them too."""
        reading, tracer = self.search.reading, self.tracer
        searched = [c.rule.name for c in checks if c.step.changes.keys() - self.search.choices]
        names = sorted(reading.upstream(searched)) if searched else []
        chosen = [c.rule for c in checks if c.step.changes and c.rule.name not in searched]
        others = [trial.step for rule in chosen for trial in self.by_choice(rule)]
        others += [tracer.step(name, tracer.base) for name in names if name not in reading.sampled]
        tracer.words_met |= reading.words
        return Provenance(
            tracer,
            [*steps, *(check.step for check in checks), *in_reading_order(others).values()],
            (case for name in names for case in reading.cases[name].values()),
            (lookup for name in names for lookup in reading.lookups[name]),
        )

    def _place(self, judged: Judgement, texts: Mapping[str, str]) -> dict[str, Numbers]:
        tracer, at = self.tracer, dict(judged.at)
        reader = ValueReader(tracer.plan.units, tracer.inputs.any_unit)
        for name in at.keys() & texts.keys():
            value = reader.read(texts[name], tracer.plan.rules[name].shape)
            at[name] = as_float(tracer.words.column(value).rows)
        return at

    def _traced(self, rule: Rule, judged: Judgement) -> CheckAnswer:
        scope = self.judge.scope_at(judged.at)
        step, here = self.tracer.step(rule.name, scope), self.judge.here(rule, scope)
        if judged.left_out or step.value.cause != here.cause or here.verdict != judged.verdict:
            step = with_problem(step, judged.cause) if judged.cause else step
        elif not judged.cause:
            judged = judged._replace(ratio=here.ratio)
        return CheckAnswer(
            rule=rule,
            step=step,
            verdict=str(VERDICTS[judged.verdict]),
            utilisation=None if np.isnan(judged.ratio) else float(judged.ratio),
            clause=cited_clauses(rule)[judged.citation],
            cause=self.tracer.causes[judged.cause],
            left_out=bool(judged.left_out),
            governing=None if step.value.is_void else _governing(step),
            stretches=self._stretches(rule, judged) if step.changes else {},
        )

    def _stretches(self, rule: Rule, judged: Judgement) -> dict[str, list[str]]:
        found = {}
        for name in judged.at if judged.verdict in (INCOMPLETE, OUT_OF_RANGE) else ():
            points = profile.through(self.search, name, rule.name, judged)
            ends = profile.stretches_with(int(judged.verdict), points)
            if ends and name not in self.search.choices:
                found[name] = [self.stretch_text(name, *each) for each in ends]
        return found

    def stretch_text(self, name: str, low: Rows | float, high: Rows | float) -> str:
        return "..".join(self.text(name, end) for end in dict.fromkeys((float(low), float(high))))

    def text(self, name: str, value: Rows | float) -> str:
        """A value that was tried, as `--set` takes it."""
        rule = self.tracer.plan.rules[name]
        return self.tracer.label(
            Column(typed(np.float64(float(value)), rule.shape)), rule, as_typed=True
        )


def _governing(step: Step) -> Inequality | None:
    lines = [line for line in step.lines if line.role == "require"]
    links = [
        k for line in lines for k in inequalities(line.formula, line.seen.node, line.seen.value)
    ]
    if not step.value.fields["holds"].truth:
        links = [link for link in links if not link.holds()]
    elif len(links) > 1 and np.isnan(step.value.fields["ratio"].numbers):
        # With no ratio, nothing says which end of a range is the nearer.
        return None
    if not links:
        return None
    link = max(links, key=lambda each: float(np.nan_to_num(each.ratio(), nan=-np.inf)))
    own = step.rule.shape.unit
    return link._replace(unit=own) if own.measures(link.unit) else link
