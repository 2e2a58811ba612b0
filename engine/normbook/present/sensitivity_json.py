"""What `sensitivity --format json` prints. A figure that does not exist is null."""

from normbook.judge.record import check_reason, reservations_of
from normbook.messages import sentences
from normbook.present.sensitivity import lack_text, note_text
from normbook.read.open_values import Open
from normbook.sensitivity.levers import Lever
from normbook.sensitivity.ranking import Ranking, Sensitivity


def ranking_json(ranking: Ranking) -> dict[str, object]:
    answer, check, plan = ranking.answer, ranking.check, ranking.answer.plan
    reason = sentences(lack_text(ranking), check_reason(check)) if ranking.lack else ""
    return {
        "code": {"id": plan.header.id, "version": plan.header.version, "edition": plan.edition.id},
        "check": check.rule.name,
        "verdict": check.verdict,
        "utilisation": check.utilisation,
        "governing": check.step.changes,
        "sensitivities": {each.lever.name: _entry(each) for each in ranking.sensitivities},
        "following": list(ranking.following),
        "reason": str(reason) or None,
        "missing": answer.missing,
        **reservations_of(answer),
        "notices": [str(notice) for notice in answer.notices],
    }


def _entry(each: Sensitivity) -> dict[str, object]:
    lever, finding = each.lever, each.finding
    entry: dict[str, object] = {
        "elasticity": finding.elasticity,
        "value": _value(lever),
        "unit": lever.unit.text,
        "origin": lever.origin,
        "flag": finding.flag,
        "method": "difference" if finding.is_tried else "derivative",
    }
    for way, side in zip(("down", "up"), finding.sides or (), strict=False):
        figures = {"elasticity": side.elasticity, "utilisation": side.utilisation}
        entry[way] = {"kind": side.kind, **figures}
    if finding.held:
        entry["held"] = finding.held
    if each.per_degree:
        entry["per_degree"] = each.per_degree.elasticity
    if note := note_text(each):
        entry["note"] = str(note)
    return entry


def _value(lever: Lever) -> object:
    """A number, a list's items, or the two ends of each stretch that is left open."""
    if isinstance(lever.value, Open):
        return [[lever.unit.from_si(end) for end in ends] for ends in lever.value.stretches]
    figures = [lever.unit.from_si(float(term)) for term in lever.terms]
    return figures if isinstance(lever.value, list) else figures[0]
