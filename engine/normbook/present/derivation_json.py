"""What `derive` gives as JSON. Each number is in the unit that is named for it."""

from normbook.derive.derivation import Derivation
from normbook.derive.form import Form
from normbook.derive.free import Free
from normbook.derive.passing import Bound, Passing
from normbook.derive.scan import End
from normbook.present.closed_forms import formula_text, inequality_text
from normbook.present.derivation import (
    beyond_text,
    end_text,
    given_places,
    independence,
    no_form_text,
    place_of,
)

Json = dict[str, object]
_DIGITS = 15


def derivation_json(found: Derivation) -> Json:
    answer = found.answer
    frees = {
        free.name: {
            "unit": free.unit.text,
            "value": free.value if answer else None,
            "origin": free.origin if answer else None,
        }
        for free in found.frees
    }
    caveats = answer.provenance.caveats if answer else []
    return {
        "name": found.rule.name,
        "free": frees,
        "verdict": answer.verdict if answer else None,
        "form": _form(found, found.form) if found.form else None,
        "no_form": str(no_form_text(found)) or None,
        "independent_of": found.unread,
        "passes": _passing(found, found.passing) if found.passing else None,
        "out_of_time": found.is_out_of_time,
        "only_at": given_places(found),
        "missing": answer.missing if answer else [],
        "doubts": [
            {"name": doubt.name, "kind": doubt.kind, "note": str(doubt.note)}
            for doubt in (answer.doubts if answer else [])
        ],
        "caveats": [
            {"name": each.name, "status": each.source.status, "note": each.source.note}
            for each in caveats
        ],
        "notices": [*map(str, [*independence(found), *(answer.notices if answer else [])])],
    }


def _form(found: Derivation, form: Form) -> Json:
    has_figure = form.expression is not None
    of_check = "utilisation" if has_figure else "requirement"
    return {
        "of": of_check if found.rule.kind == "check" else "value",
        "formula": formula_text(form.expression, _DIGITS) if has_figure else None,
        "unit": form.unit.text,
        "requirement": [
            {"formula": inequality_text(each, _DIGITS), "unit": each.unit.text}
            for each in form.requirement
        ],
        "rest_is_met": form.is_rest_met,
        "intervals": {
            name: {"low": _end(stretch.low), "high": _end(stretch.high)}
            for name, stretch in form.intervals.items()
        },
        "conditions": [inequality_text(each, _DIGITS) for each in form.conditions],
        "place": place_of(found),
    }


def _end(end: End) -> Json:
    return {"value": end.value, "included": end.is_included, "kind": end.kind}


def _passing(found: Derivation, passing: Passing) -> Json:
    (free,) = found.frees
    return {
        "stretches": [
            {"low": _bound(found, free, low, ">"), "high": _bound(found, free, high, "<")}
            for low, high in passing.stretches
        ],
        "more_stretches": passing.others,
        "unconfirmed": passing.unconfirmed,
        "unsearched": [{"low": _end(low), "high": _end(high)} for low, high in passing.unsearched],
        "scanned": {
            "low": passing.scanned[0],
            "high": passing.scanned[1],
            "least": passing.least,
            "count": passing.tried,
            "grid": "fine" if passing.is_fine else "coarse",
            "verdicts": passing.verdicts,
        },
    }


def _bound(found: Derivation, free: Free, bound: Bound, sign: str) -> Json:
    return _end(bound.end) | {
        "text": end_text(free, bound.end, sign),
        "beyond": bound.beyond,
        "note": str(beyond_text(found, bound)),
    }
