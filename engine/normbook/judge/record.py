"""An answer as JSON. It is also the record, so the same run must give the same bytes."""

import json
from typing import Any

from normbook.columns.causes import Cause
from normbook.columns.lookup import TableReading
from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.tracer import Step
from normbook.messages import Message, Text
from normbook.plan import tree
from normbook.plan.pack import Plan
from normbook.plan.shapes import Shape
from normbook.plan.tree import names_read, walk
from normbook.read.words import word_text
from normbook.version import __version__

FORMAT = 1


def record_of(answer: Answer) -> dict[str, Any]:
    plan, question, provenance = answer.plan, answer.question, answer.provenance
    record: dict[str, Any] = {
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
    }
    if answer.as_printed:
        record["verdict_as_printed"] = answer.as_printed.verdict
    if answer.selection.no_rule:
        record["no_rule"] = answer.selection.no_rule
    record |= reservations_of(answer)
    return record | {
        "checks": results_of(answer, "checks"),
        "missing": answer.missing,
        "left_out": answer.left_out,
        "values": results_of(answer, "values"),
        "caveats": [
            {"name": name, "status": source.status, "note": source.note}
            | _present(printed=source.printed, clause=clause)
            for name, source, clause in provenance.caveats
        ],
        "remarks": [{"name": name, "text": text} for name, text in provenance.remarks],
        "notices": list(map(str, answer.notices)),
        "not_covered": answer.not_covered,
        "review": [
            {"clause": c.id, "status": c.status, "title": c.title, "summary": c.summary}
            for c in answer.review
        ],
        "amended": answer.amended,
        "inputs": answer.inputs.typed,
        "rulebook": _rulebook(answer),
    }


def results_of(answer: Answer, section: str) -> dict[str, dict[str, Any]]:
    if section == "checks":
        return {name: _check(answer, check) for name, check in answer.checks.items()}
    return {key: _value(answer, step) for key, step in answer.steps.items()}


def reservations_of(answer: Answer) -> dict[str, Any]:
    """How far the verdict reaches, what fails beyond that, and what is doubted."""
    return {
        "only_at": answer.only_at,
        "elsewhere": elsewhere_of(answer),
        "doubts": [doubt._asdict() | {"note": str(doubt.note)} for doubt in answer.doubts],
    }


def elsewhere_of(answer: Answer) -> dict[str, dict[str, Any]]:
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


def _present(**entries: Any) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value}


def _check(answer: Answer, check: CheckAnswer) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "verdict": check.verdict,
        "utilisation": check.utilisation,
        "clause": check.clause,
        "title": check.rule.title,
        "level": check.rule.level,
        "uses": [],
        "missing": sorted(check.cause.missing),
    }
    if link := check.governing:
        unit = answer.inputs.unit(link.unit)
        sides = (unit.from_si(float(side)) for side in (link.demand, link.limit))
        entry |= dict(zip(("demand", "limit"), sides, strict=True)) | {"unit": unit.text}
    entry |= _working(answer, check.step, check.cause)
    entry |= _present(reason=str(check_reason(check)), governing=check.step.changes)
    entry |= _present(stretches=check.stretches, left_out=check.left_out)
    if answer.choices(check):
        tried = answer.tried(check).items()
        entry["tried"] = {choice: {"verdict": v, "utilisation": u} for choice, (v, u) in tried}
    if other := answer.moved_as_printed(check):
        entry["as_printed"] = {"verdict": other.verdict, "utilisation": other.utilisation}
    return entry


def _value(answer: Answer, step: Step) -> dict[str, Any]:
    rule, cause = step.rule, answer.cause(step)
    entry = {
        "value": answer.exported(step.value, rule.shape),
        "unit": unit_text(answer, rule.shape),
        "clause": answer.clause_of(step),
        "title": rule.title,
    }
    if cause.kind:
        entry |= {"problem": cause.kind, "missing": sorted(cause.missing)}
    if step.lines or not cause.kind:
        entry["origin"] = step.origin
    return entry | _working(answer, step, cause)


def unit_text(answer: Answer, shape: Shape) -> Any:
    """For records, the unit of each field."""
    if fields := shape.leaf.fields:
        return {name: unit_text(answer, field) for name, field in fields.items()}
    return answer.inputs.unit(shape.leaf.unit).text


def _working(answer: Answer, step: Step, cause: Cause) -> dict[str, Any]:
    lookups = [
        _lookup(answer, seen.lookup) for seen in step.walk() if seen.lookup and seen.lookup.rows
    ]
    is_derived = step.origin in ("formula", "default")
    return _present(
        ref=step.ref,
        formula=formula_text(step) if is_derived else "",
        uses=sorted(used.key for used in step.uses),
        lookups=list({json.dumps(each): each for each in lookups}.values()),
        reason=str(explained(cause, step.rule.name)),
        edit=step.rule.edit,
    ) | ({"uses": []} if step.cases and not step.uses else {})


def formula_text(step: Step) -> str:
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


def _lookup(answer: Answer, lookup: TableReading) -> dict[str, Any]:
    table, shape = lookup.table, lookup.table.columns[lookup.column]
    rows = [
        {
            "keys": list(row.labels),
            "value": None
            if cell is None
            else answer.exported(answer.tracer.words.column(cell), shape),
        }
        for row in (table.rows[number] for number in lookup.rows)
        for cell in [row.cells[lookup.column]]
    ]
    head = {"table": table.name, "column": lookup.column, "unit": unit_text(answer, shape)}
    return head | _present(ref=table.ref) | {"rows": rows}


def _rulebook(answer: Answer) -> dict[str, Any]:
    """Every rule that the question or the inputs can reach, so that the record stands alone."""
    plan, selection = answer.plan, answer.selection
    whole = json.loads(plan.definitions)
    names = {rule.name for rule in (*selection.checks, *selection.values)} | {*answer.inputs.typed}
    names.update(answer.elsewhere)
    gaps = (gap for clause in plan.clauses.values() for gap in clause.not_covered)
    names = plan.upstream(
        names | {n for gap in gaps if gap.when for n in names_read(gap.when.tree)}
    )
    if answer.doubted:
        names = plan.upstream(names | plan.downstream(tuple(answer.doubted.judged_beyond)))
    while more := _read_by_doubts(plan, names) - names:
        names = plan.upstream(names | more)
    rules = {name: entry for name, entry in whole["rules"].items() if name in names}
    words = _words_met(answer, names)
    words.update(
        word for entry in rules.values() for word in entry["definition"].get("aliases", ())
    )
    for name, entry in rules.items():
        if "catalog" in entry and [key.shape.kind for key in plan.tables[name].keys] == ["word"]:
            _keep_rows(entry["definition"], words)
    clauses = {*selection.clauses, *(entry.get("clause") for entry in rules.values())}
    clauses |= {c.clause for name in names & plan.rules.keys() for c in plan.rules[name].citations}
    kept = {number: body for number, body in whole["clauses"].items() if number in clauses}
    return {"pack": whole["pack"], "clauses": kept, "rules": rules}


def _read_by_doubts(plan: Plan, names: set[str]) -> set[str]:
    formulas = (f for name in names & plan.rules.keys() for f in plan.rules[name].doubt_formulas())
    return {name for formula in formulas for name in names_read(formula.tree)}


def _words_met(answer: Answer, names: set[str]) -> set[str | None]:
    """Every word that a catalog can have been entered with."""
    plan = answer.corrected_plan
    formulas = (f for name in names & plan.rules.keys() for f in plan.rules[name].formulas())
    words = {n.text for formula in formulas for n in walk(formula.tree) if isinstance(n, tree.Word)}
    pending: list[object] = list(answer.inputs.values.values())
    for value in pending:
        if isinstance(value, list | tuple | dict):
            pending += value.values() if isinstance(value, dict) else value
    return answer.words_met | words | {value for value in pending if isinstance(value, str)}


def _keep_rows(table: dict[str, Any], words: set[str | None]) -> None:
    """Cut a catalog down to the products in play. Its first row keeps it well formed."""

    def firsts(row: list[Any]) -> list[str]:
        return [word_text(key) for key in (row[0] if isinstance(row[0], list) else row[:1])]

    if "across" in table:
        return
    table["rows"] = [
        r for n, r in enumerate(table["rows"]) if not n or words.intersection(firsts(r))
    ]
    kept = {word for row in table["rows"] for word in firsts(row)}
    first_key = next(iter(table["keys"].values()))
    first_key["type"] = "word"
    if "aliases" in first_key:
        first_key["aliases"] = {w: names for w, names in first_key["aliases"].items() if w in kept}
    if "cells" in table:
        notes = table["cells"]
        table["cells"] = [
            n for n in notes if n["at"][:1] in ([], [None]) or word_text(n["at"][0]) in kept
        ]
