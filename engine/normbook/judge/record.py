"""An answer as JSON, which is what `--format json` prints and what an auditor keeps as the record.

The same run must give the same bytes, so keys go in a fixed order and texts are in English.
`record_format.py` lists the keys, and `record_rules.py` chooses the rules that go with them.
"""

import json

from normbook.columns.causes import Cause
from normbook.columns.lookup import TableReading
from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.provenance import Caveat
from normbook.judge.record_format import (
    FORMAT,
    CaveatEntry,
    CheckEntry,
    FailureEntry,
    LookupEntry,
    LookupRow,
    QualifierKeys,
    Record,
    ReservationKeys,
    UnitText,
    ValueEntry,
    WorkingKeys,
)
from normbook.judge.record_rules import rulebook_of
from normbook.judge.tracer import Step
from normbook.messages import Message, Text
from normbook.plan.shapes import Shape
from normbook.version import __version__


def record_of(answer: Answer) -> Record:
    plan, question, provenance = answer.plan, answer.question, answer.provenance
    return {
        "format": FORMAT,
        "engine": __version__,
        "code": {
            "id": plan.header.id,
            "version": plan.header.version,
            "edition": plan.edition.id,
            "digest": plan.digest,
            "title": plan.header.title,
            "designation": plan.header.designation,
        },
        "title": answer.title,
        "question": {
            "clause": question.clause or None,
            "names": list(question.names),
            "as_printed": question.as_printed,
        },
        "verdict": answer.verdict,
        **_qualifiers(answer),
        **reservations_of(answer),
        "checks": checks_of(answer),
        "missing": answer.missing,
        "left_out": answer.left_out,
        "values": values_of(answer),
        "caveats": [_caveat(caveat) for caveat in provenance.caveats],
        "remarks": [{"name": name, "text": text} for name, text in provenance.remarks],
        "notices": [str(notice) for notice in answer.notices],
        "not_covered": answer.not_covered,
        "review": [
            {
                "clause": each.id,
                "status": each.status,
                "title": each.title,
                "summary": str(each.summary),
            }
            for each in answer.review
        ],
        "amended": answer.amended,
        "inputs": answer.inputs.typed,
        "rulebook": rulebook_of(answer),
    }


def checks_of(answer: Answer) -> dict[str, CheckEntry]:
    return {name: _check(answer, check) for name, check in answer.checks.items()}


def values_of(answer: Answer) -> dict[str, ValueEntry]:
    return {key: _value(answer, step) for key, step in answer.steps.items()}


def reservations_of(answer: Answer) -> ReservationKeys:
    return {
        "only_at": answer.only_at,
        "elsewhere": elsewhere_of(answer),
        "doubts": [
            {"name": doubt.name, "kind": doubt.kind, "note": str(doubt.note)}
            for doubt in answer.doubts
        ],
    }


def elsewhere_of(answer: Answer) -> dict[str, FailureEntry]:
    return {
        name: {
            "verdict": check.verdict,
            "utilisation": check.utilisation,
            "clause": check.clause,
            "title": check.rule.title,
            "governing": check.step.changes,
        }
        for name, check in answer.elsewhere.items()
    }


def _qualifiers(answer: Answer) -> QualifierKeys:
    keys: QualifierKeys = {"evaluator": "sympy"} if answer.is_exact else {}
    if answer.as_printed:
        keys["verdict_as_printed"] = answer.as_printed.verdict
    if answer.selection.no_rule:
        keys["no_rule"] = answer.selection.no_rule
    return keys


def _caveat(caveat: Caveat) -> CaveatEntry:
    source = caveat.source
    entry: CaveatEntry = {"name": caveat.name, "status": source.status, "note": source.note}
    if source.printed:
        entry["printed"] = source.printed
    if caveat.clause:
        entry["clause"] = caveat.clause
    return entry


def _check(answer: Answer, check: CheckAnswer) -> CheckEntry:
    entry: CheckEntry = {
        "verdict": check.verdict,
        "utilisation": check.utilisation,
        "clause": check.clause,
        "title": check.rule.title,
        "level": check.rule.level,
        "uses": [],
        "missing": sorted(check.cause.missing),
    }
    if inequality := check.governing:
        unit = answer.inputs.unit(inequality.unit)
        entry["demand"] = unit.from_si(float(inequality.demand))
        entry["limit"] = unit.from_si(float(inequality.limit))
        entry["unit"] = unit.text
    _add_working(entry, answer, check.step, check.cause)
    if reason := check_reason(check):
        entry["reason"] = str(reason)
    if check.step.changes:
        entry["governing"] = check.step.changes
    if check.stretches:
        entry["stretches"] = check.stretches
    if check.left_out:
        entry["left_out"] = True
    if answer.choices(check):
        entry["tried"] = {
            choice: {"verdict": verdict, "utilisation": utilisation}
            for choice, (verdict, utilisation) in answer.tried(check).items()
        }
    if other := answer.moved_as_printed(check):
        entry["as_printed"] = {"verdict": other.verdict, "utilisation": other.utilisation}
    return entry


def _value(answer: Answer, step: Step) -> ValueEntry:
    rule, cause = step.rule, answer.cause(step)
    entry: ValueEntry = {
        "value": answer.exported(step.value, rule.shape),
        "unit": unit_text(answer, rule.shape),
        "clause": answer.clause_of(step),
        "title": rule.title,
    }
    if cause.kind:
        entry["problem"] = cause.kind
        entry["missing"] = sorted(cause.missing)
    if step.lines or not cause.kind:
        entry["origin"] = step.origin
    _add_working(entry, answer, step, cause)
    return entry


def _add_working(entry: WorkingKeys, answer: Answer, step: Step, cause: Cause) -> None:
    if step.ref:
        entry["ref"] = step.ref
    if step.origin in ("formula", "default") and (formula := formula_text(step)):
        entry["formula"] = formula
    if step.uses:
        entry["uses"] = sorted(used.key for used in step.uses)
    if lookups := _lookups(answer, step):
        entry["lookups"] = lookups
    if reason := explained(cause, step.rule.name):
        entry["reason"] = str(reason)
    if step.rule.edit:
        entry["edit"] = step.rule.edit
    # A formula that read nothing says so, as the last key.
    if step.cases and not step.uses:
        entry["uses"] = []


def _lookups(answer: Answer, step: Step) -> list[LookupEntry]:
    """Readings that came out alike are listed once."""
    readings = (seen.lookup for seen in step.walk() if seen.lookup and seen.lookup.rows)
    entries = (_lookup(answer, reading) for reading in readings)
    return list({json.dumps(entry): entry for entry in entries}.values())


def _lookup(answer: Answer, reading: TableReading) -> LookupEntry:
    table, column = reading.table, reading.column
    shape = table.columns[column]
    rows: list[LookupRow] = []
    for number in reading.rows:
        row = table.rows[number]
        cell = row.cells[column]
        value = None if cell is None else answer.exported(answer.tracer.words.column(cell), shape)
        rows.append({"keys": list(row.labels), "value": value})
    unit = unit_text(answer, shape)
    if table.ref:
        return {"table": table.name, "column": column, "unit": unit, "ref": table.ref, "rows": rows}
    return {"table": table.name, "column": column, "unit": unit, "rows": rows}


def unit_text(answer: Answer, shape: Shape) -> UnitText:
    if fields := shape.leaf.fields:
        return {name: unit_text(answer, field) for name, field in fields.items()}
    return answer.inputs.unit(shape.leaf.unit).text


def formula_text(step: Step) -> str:
    """In the language of formulas, as the pack's author wrote it."""
    if each := step.rule.each:
        return f"each {each.variable} in {each.over.text}" if step.lines else ""
    return step.case.formula.text if step.case and step.case.formula else ""


def explained(cause: Cause, name: str) -> Text:
    """The reason, with the rule where it arose if that is another."""
    if not cause.reason or cause.origin == name:
        return cause.reason
    return Message("judge.arises_in", name=cause.origin, reason=cause.reason)


def check_reason(check: CheckAnswer) -> Text:
    """Why it has no verdict, and over which stretches if that is not everywhere."""
    reason = explained(check.cause, check.rule.name)
    stretches = [Message("judge.stretch", name=n, ends=ends) for n, ends in check.stretches.items()]
    if stretches and reason:
        return Message("judge.reason_at", stretches=stretches, reason=reason)
    if stretches:
        return Message("judge.lacks_at", stretches=stretches, missing=sorted(check.cause.missing))
    return reason
