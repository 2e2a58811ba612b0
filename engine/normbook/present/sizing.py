"""What `size` prints: the best candidate, the nearest that do not pass, and the caveats."""

from normbook.judge.answer import Answer
from normbook.judge.record import reservations_of
from normbook.many.sizing import Sizing
from normbook.many.trials import Candidate
from normbook.messages import Message, Text
from normbook.present.doubts import write_doubts
from normbook.present.footnotes import footnotes, left_out, missing
from normbook.present.numbers import figure, utilisation_text
from normbook.present.page import STYLES, Page, verdict_label
from normbook.present.places import place_text
from normbook.present.summary import reservations, reserve_text


def write_sizing(page: Page, sizing: Sizing) -> None:
    answer = sizing.answer
    if sizing.best:
        _write_best(page, sizing, sizing.best)
    else:
        page.text(Message("size.none_passes"), label=(Message("size.none_label"), STYLES["fail"]))
        write_doubts(page, answer.doubts)
    _write_nearest(page, sizing)
    page.gap()
    counts = [Message(f"size.count_{verdict}", count=n) for verdict, n in sizing.counts.items()]
    page.text(Message("size.tried", count=sizing.candidate_count, counts=counts))
    if sizing.failing_beyond_best:
        page.text(Message("size.not_monotonic", count=sizing.failing_beyond_best))
    left_out(page, answer.left_out)
    missing(page, answer)
    footnotes(page, answer, False)


def _write_best(page: Page, sizing: Sizing, best: Candidate) -> None:
    answer = sizing.answer
    style = STYLES[best.verdict or "pass"]
    offer = _listed(_candidate_text(best), reserve_text(answer))
    page.line((Message("size.best_label"), f"bold {style}"), (offer, "bold"))
    reservations(page, answer)
    page.text(_governing_text(best, answer), label=Message("size.governing_label"))
    if warnings := sizing.warnings:
        page.text(", ".join(warnings), label=(Message("size.warnings_label"), STYLES["warn"]))


def _write_nearest(page: Page, sizing: Sizing) -> None:
    if sizing.nearest:
        page.gap()
        page.line((Message("size.nearest"), "bold"))
    for candidate in sizing.nearest:
        verdict, style = verdict_label(candidate.verdict or "not_applicable")
        label = f"{page.printable(verdict)}  "
        page.text(_candidate_text(candidate), 2, label=(label, style))
        page.text(_governing_text(candidate, sizing.answer), 2 + len(label), "dim")


def _candidate_text(candidate: Candidate) -> Text:
    inputs = [f"{name} = {value}" for name, value in candidate.inputs.items()]
    if objective := candidate.objective:
        value = f"{figure(objective.value)} {objective.unit}".rstrip()
        return Message("size.with_objective", inputs=inputs, name=objective.name, value=value)
    return _listed(*inputs)


def _governing_text(candidate: Candidate, answer: Answer) -> Text:
    ratio = utilisation_text(candidate.utilisation, candidate.verdict in ("pass", "warn"))
    return _listed(
        candidate.governing,
        Message("size.clause", clause=candidate.clause) if candidate.clause else None,
        Message("size.utilisation", ratio=ratio) if ratio else None,
        place_text(answer, candidate.place),
        candidate.problem,
    )


def _listed(*facts: Text | None) -> Message:
    return Message("size.listed", facts=[fact for fact in facts if fact])


def sizing_json(sizing: Sizing) -> dict[str, object]:
    best, answer = sizing.best, sizing.answer
    return {
        "best": best.inputs if best else None,
        "result": {**_candidate_json(best), "warnings": sizing.warnings} if best else None,
        "nearest": [_candidate_json(candidate) for candidate in sizing.nearest],
        "candidates": sizing.candidate_count,
        "counts": sizing.counts,
        "failing_beyond_best": sizing.failing_beyond_best,
        **reservations_of(answer),
        "left_out": answer.left_out,
        "caveats": [
            {"name": caveat.name, "status": caveat.source.status, "note": caveat.source.note}
            for caveat in answer.provenance.caveats
        ],
        "notices": [str(notice) for notice in answer.notices],
    }


def _candidate_json(candidate: Candidate) -> dict[str, object]:
    entry: dict[str, object] = {
        "inputs": candidate.inputs,
        "verdict": candidate.verdict,
        "governing": candidate.governing,
        "clause": candidate.clause,
        "utilisation": candidate.utilisation,
        "place": candidate.place,
        "problem": None if candidate.problem is None else str(candidate.problem),
    }
    if goal := candidate.objective:
        entry["objective"] = {"name": goal.name, "value": goal.value, "unit": goal.unit}
    return entry
