"""The content of a calculation report, apart from its file format."""

import json
from typing import NamedTuple

from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.record import explained
from normbook.judge.tracer import Step, in_reading_order
from normbook.present.describing import expected_text, reference
from normbook.present.documents.calculation import Calculation, Entry
from normbook.present.documents.typesetting import Box, symbol, unit_sign
from normbook.present.documents.unit_systems import in_system
from normbook.present.doubts import doubt_text
from normbook.present.numbers import utilisation_text
from normbook.present.places import failure_text
from normbook.present.substitution import Substituter
from normbook.present.summary import (
    NO_RULE,
    check_notes,
    no_check_text,
    reserve_text,
    scope_text,
    sides,
    verdict_text,
    worst_first,
)
from normbook.version import __version__


class CheckRow(NamedTuple):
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


class InputRow(NamedTuple):
    anchor: str
    name: str
    symbol: Box | None
    title: str
    value: str
    origin: str
    grid: tuple[tuple[str, ...], ...]


class Section(NamedTuple):
    anchor: str
    step: Step
    reference: str
    statuses: list[str]
    entries: list[Entry]
    check: CheckRow | None


class Report:
    def __init__(self, answer: Answer, in_kgf: bool = False, origin: str = "") -> None:
        self.answer = answer
        self.numbers = Substituter(answer, lambda unit: in_system(unit, answer.plan.units, in_kgf))
        self.title = answer.title or answer.plan.header.title
        self.verdict, self.verdict_text = answer.verdict or "computed", verdict_text(answer)
        self.reserve = reserve_text(answer)
        self.doubts = [doubt_text(doubt) for doubt in answer.doubts]
        self.elsewhere = [
            f"{check.rule.title} (clause {check.clause}): {failure_text(answer, check)}"
            for check in answer.elsewhere.values()
        ]
        self.facts = self._facts(in_kgf, origin)
        applied = [check for check in answer.counted() if check.verdict != "not_applicable"]
        values = [
            step
            for step in answer.values.values()
            if not step.value.is_void or answer.question.names
        ]
        steps = list(in_reading_order([*(check.step for check in applied), *values]).values())
        # The summary names what is missing; the chain of steps that lack it would only be noise.
        steps = [s for s in steps if s.rule.kind == "check" or answer.cause(s).kind != "incomplete"]
        given = [step for step in answer.steps.values() if self._is_input(step)]
        listed = {step.key for step in steps}
        steps += [step for step in given if step.key not in listed]
        self.calculation = Calculation(answer, self.numbers, steps)
        self.checks = [self._check_row(check) for check in worst_first(applied)]
        rows = {check.name: check for check in self.checks}
        order = {name: place for place, name in enumerate(answer.plan.rules)}
        inputs = sorted(
            filter(self._is_input, steps), key=lambda s: (s.rule.subject, order[s.rule.name])
        )
        self.inputs = [self._input_row(step) for step in inputs]
        self.sections = [
            self._section(s, rows.get(s.rule.name)) for s in steps if not self._is_input(s)
        ]
        self.results = [] if self.checks else self._results(values)
        self.summary_notes, self.closing = self._summary_notes(), self._closing()

    def _facts(self, in_kgf: bool, origin: str) -> list[tuple[str, str]]:
        header, edition = self.answer.plan.header, self.answer.plan.edition
        facts = {
            "Code": f"{header.designation}: {header.title}",
            "Edition": ", ".join(filter(None, [edition.id, edition.title]))
            * (edition.id != header.designation),
            "Scope": scope_text(self.answer),
            "Units": "kgf and tf, at 1 kgf = 9.80665 N" if in_kgf else "SI",
            "Rule pack": f"{header.id} {header.version}, run by normbook {__version__}",
            "Digest": self.answer.plan.digest,
            "Source": origin,
            "Notice": " ".join(map(str, self.answer.notices)),
        }
        return [(label, text) for label, text in facts.items() if text]

    def _is_input(self, step: Step) -> bool:
        if step.value.is_void or step.changes:
            return False
        is_plain_default = (
            step.origin == "default" and len(step.lines) == 1 and not step.lines[0].seen.children
        )
        return step.origin in ("input", "override") or (is_plain_default and not step.uses)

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
            utilisation=utilisation_text(check.utilisation, check.verdict == "pass"),
            share=None if check.utilisation is None else min(1.0, max(0.0, check.utilisation)),
            note="; ".join(check_notes(self.answer, check)),
        )

    def _input_row(self, step: Step) -> InputRow:
        rule, typed = step.rule, self.answer.inputs.typed.get(step.rule.name)
        grid = self.calculation.items(step)
        text = "see below" if grid else self.calculation.text(step.value, rule.shape)
        spelt = typed if isinstance(typed, str) else json.dumps(typed, ensure_ascii=False)
        spelt = "" if grid else spelt
        origin = {
            "default": "default",
            "override": f"overrides its formula: {spelt}",
        }
        anchor, own = self.calculation.anchors[step.key], symbol(rule.name.partition(".")[2])
        return InputRow(
            anchor,
            rule.name,
            None if own.kind == "name" else own,
            rule.title,
            text,
            origin.get(step.origin, spelt),
            grid,
        )

    def _section(self, step: Step, check: CheckRow | None) -> Section:
        clause = check.clause if check else self.answer.clause_of(step)
        changes = (f"for {name} = {value}" for name, value in step.changes.items())
        where = ", ".join([reference(clause, step.ref), *changes])
        edit = [f"{step.rule.edit} by the amendment"] if step.rule.edit else []
        anchor, entries = self.calculation.anchors[step.key], self.calculation.entries(step)
        if check and (choices := self.answer.choices(self.answer.checks[check.name])):
            tried = self.answer.tried(self.answer.checks[check.name]).items()
            rows = (
                (c, v.replace("_", " "), utilisation_text(u, v == "pass")) for c, (v, u) in tried
            )
            entries.append(
                Entry("table", grid=((", ".join(choices), "verdict", "utilisation"), *rows))
            )
        return Section(
            anchor,
            step,
            where,
            step.statuses(self.answer.question.as_printed) + edit,
            entries,
            check,
        )

    def _results(self, values: list[Step]) -> list[tuple[str, str, str, str]]:
        """With no checks to sum up: anchor, title, name and value of what the clause comes to."""
        read = {
            used.rule.name
            for step in values
            for used in step.uses
            if used.rule.subject != step.rule.subject
        }
        return [
            (
                self.calculation.anchors[step.key],
                step.rule.title,
                step.key,
                self.calculation.text(step.value, step.rule.shape),
            )
            for step in values
            if not (step.value.is_void or step.rule.shape.leaf.fields or step.rule.name in read)
        ]

    def _summary_notes(self) -> list[tuple[str, str]]:
        answer = self.answer
        skipped = [check for check in answer.counted() if check.verdict == "not_applicable"]
        missing = (answer.plan.rules[name] for name in answer.missing)
        none_applies = answer.question.is_whole and answer.verdict == "not_applicable"
        notes = {
            "No rule": NO_RULE.get(answer.selection.no_rule, ""),
            "No result": no_check_text(answer) if none_applies else "",
            "Not applicable": ", ".join(check.rule.name for check in skipped),
            "Not described, so not checked": ", ".join(answer.left_out),
            "Missing inputs": "; ".join(
                f"{r.name}, {r.title} [{expected_text(r)}]" for r in missing
            ),
            "Out of range": "; ".join(
                dict.fromkeys(
                    str(explained(cause, ""))
                    for cause in map(answer.cause, answer.values.values())
                    if cause.kind == "out_of_range" and not answer.checks
                )
            ),
        }
        return [(label, text) for label, text in notes.items() if text]

    def _closing(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """Headed lists of (label, text)."""
        answer, provenance = self.answer, self.answer.provenance
        read = {step.rule.name for step in answer.steps.values()}
        caveats = sorted(provenance.caveats, key=lambda c: (not c.is_correction, c.source.status))
        by_status = {
            s: ", ".join(c.id for c in answer.review if c.status == s) for s in ("review", "lost")
        }
        lists = {
            "Overrides": [
                (name, "Given, in place of its formula.") for name in provenance.overrides
            ],
            "Caveats": [
                (
                    f"{name} ({source.label(answer.question.as_printed)})",
                    source.note + (f" Printed: {source.printed}" if source.printed else ""),
                )
                for name, source, _ in caveats
            ],
            "Remarks": list(provenance.remarks),
            "Provisions that the amendment touches": [
                (f"Clause {n}", e) for n, e in answer.amended.items()
            ],
            "Not covered": [("", text[:1].upper() + text[1:]) for text in answer.not_covered]
            + [("Clauses for the engineer's review", by_status["review"])]
            + [("Clauses lost from the pack's copy, in whole or part", by_status["lost"])],
            "Given, but not used here": [
                ("", ", ".join(n for n in answer.inputs.typed if n not in read))
            ],
        }
        kept = ((heading, [item for item in items if item[1]]) for heading, items in lists.items())
        return [(heading, items) for heading, items in kept if items]
