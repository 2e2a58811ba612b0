"""`normbook verify`: does the record follow from itself, and is it still what the pack says?"""

import json
import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from normbook.audit.stored import Record, answer_again, stored_plan
from normbook.errors import NormbookError, UsageError
from normbook.judge.answer import Answer
from normbook.judge.record import record_of
from normbook.plan.pack import Plan
from normbook.present.numbers import counted
from normbook.present.page import STYLES, Page
from normbook.read.document import one_line
from normbook.version import __version__

# Other machines' sines and powers may differ in their last digits.
_TOLERANCE = 1e-9
_NOISE = 1e-12
_OVERALL = (
    "code",
    "verdict",
    "verdict_as_printed",
    "no_rule",
    "only_at",
    "elsewhere",
    "doubts",
    "missing",
    "left_out",
    "caveats",
    "remarks",
    "notices",
    "not_covered",
    "review",
    "amended",
)
# Another release may word these otherwise, or give other details than it must.
_WORDING = ("reason",)
_ESSENTIAL = (
    "value",
    "unit",
    "problem",
    "origin",
    "formula",
    "uses",
    "lookups",
    "verdict",
    "utilisation",
    "clause",
)


class Break(NamedTuple):
    step: str
    message: str


def agree(first: Any, second: Any) -> bool:
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(agree(first[k], second[k]) for k in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(agree, first, second))
    if {type(first), type(second)} <= {int, float} and max(abs(first), abs(second)) < 1e300:
        return math.isclose(first, second, rel_tol=_TOLERANCE, abs_tol=_NOISE)
    return bool(type(first) is type(second) and first == second)


def _brief(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 120 else f"{text[:117]}..."


def _breaks(record: Record, again: Record) -> Iterator[Break]:
    """In the order of the calculation, so that the first is where the fault enters."""

    def differs(key: str, entry: Record, due: Record) -> bool:
        is_shared = key in entry and key in due
        is_essential = key in _ESSENTIAL and (key != "unit" or "value" in due)
        if record["engine"] != again["engine"] and (
            key in _WORDING or not (is_shared or is_essential)
        ):
            return False
        if key == "notices" and record["engine"] != again["engine"]:
            # The pack's own come first. The engine words the rest.
            pack = record["rulebook"]["pack"]
            stated = [
                one_line(each.get("notice", "")) for each in (pack, *pack.get("editions", ()))
            ]
            own = [text for text in due[key] if text in stated]
            return bool(entry[key][: len(own)] != own or len(entry[key]) != len(due[key]))
        if key == "doubts" and record["engine"] != again["engine"]:
            raised, follows = ([(d["name"], d["kind"]) for d in e[key]] for e in (entry, due))
            return raised != follows
        return not agree(entry.get(key), due.get(key))

    for section in ("values", "checks"):
        for name, due in again[section].items():
            if (entry := record[section].get(name)) is None:
                yield Break(name, "the record lacks this step")
                continue
            for key in dict.fromkeys([*due, *entry]):
                if differs(key, entry, due):
                    given = f"the record gives {_brief(entry.get(key))} as its {key}"
                    yield Break(name, f"{given}, but {_brief(due.get(key))} follows")
        for name in record[section]:
            if name not in again[section]:
                yield Break(name, "nothing in the record leads to this step")
    for key in _OVERALL:
        if differs(key, record, again):
            yield Break(
                key,
                f"the record gives {_brief(record.get(key))}, but {_brief(again.get(key))} follows",
            )


def recompute(record: Record) -> tuple[Answer | None, Break | None]:
    try:
        answer = answer_again(record, stored_plan(record))
        again = record_of(answer)
    except NormbookError as error:
        finding = error.findings[0]
        return None, Break(finding.name or "rulebook", str(finding.message))
    except (KeyError, TypeError, AttributeError, ValueError):
        return None, Break("rulebook", "the rules in the record are not well formed")
    return answer, next(_breaks(record, again), None)


def verify(record: Record, load: Callable[[str], Plan]) -> tuple[Answer | None, dict[str, Any]]:
    """The recomputed answer, if the record's rules run at all, and the outcome."""
    answer, first = recompute(record)
    pack = {"status": "not_compared"} if first else _against_pack(record, load)
    return answer, {
        "verified": first is None and pack["status"] != "false_digest",
        "code": record["code"],
        "engine": record["engine"],
        "verdict": record["verdict"],
        "steps": len(record["values"]) + len(record["checks"]),
        "first_failure": first and first._asdict(),
        "pack": pack,
    }


def _against_pack(record: Record, load: Callable[[str], Plan]) -> dict[str, Any]:
    code = record["code"]
    try:
        try:
            plan = load(f"{code['id']}@{code['edition']}")
        except UsageError:
            plan = load(code["id"])
    except NormbookError as error:
        return {"status": "not_installed", "note": str(error.findings[0].message)}
    found: dict[str, Any] = {
        "version": plan.header.version,
        "edition": plan.edition.id,
        "digest": plan.digest,
    }
    try:
        now = record_of(answer_again(record, plan))
        current = now["rulebook"]
    except NormbookError as error:
        now, current = None, json.loads(plan.definitions)
        found["note"] = f"The installed pack cannot run the record: {error.findings[0]}"
    old, new = record["rulebook"]["rules"], current["rules"]
    found["rules"] = [
        name for name in (old | new if now else old) if old.get(name) != new.get(name)
    ]
    found["moved"] = list(_moved(record, now)) if now else []
    if plan.digest != code["digest"]:
        return {"status": "different"} | found
    is_same = (
        now
        and not found["rules"]
        and record["rulebook"] == current
        and not next(_breaks(record, now), None)
    )
    return {"status": "same" if is_same else "false_digest"} | found


def _moved(record: Record, now: Record) -> Iterator[dict[str, Any]]:
    for name in record["checks"] | now["checks"]:
        then, today = (each["checks"].get(name, {}).get("verdict") for each in (record, now))
        if then != today:
            yield {"name": name, "recorded": then, "now": today}
    if record["verdict"] != now["verdict"]:
        yield {"name": "overall", "recorded": record["verdict"], "now": now["verdict"]}


def write_verification(page: Page, outcome: dict[str, Any]) -> None:
    code, pack = outcome["code"], outcome["pack"]
    label = (
        ("VERIFIED  ", STYLES["pass"])
        if outcome["verified"]
        else ("NOT VERIFIED  ", STYLES["fail"])
    )
    page.text(
        f"record of {code['id']} {code['version']}, verdict {outcome['verdict'] or 'none'}",
        label=label,
    )
    if first := outcome["first_failure"]:
        page.text(f"The first step that does not follow is {first['step']}: {first['message']}.")
        return
    page.text(
        f"All {counted(outcome['steps'], 'step')} follow from the record's own inputs and rules."
    )
    if outcome["engine"] != __version__:
        page.text(
            f"It was made by normbook {outcome['engine']}, whose own wording is not compared."
        )
    status = {
        "same": "The installed pack has the record's digest, and the same rules.",
        "false_digest": "But its rules are not those of the pack that its digest names.",
        "different": f"The installed pack, version {pack.get('version')}, has another digest, "
        "so it cannot vouch for the record's rules.",
        "not_installed": "With no pack to compare, its rules are taken on trust:",
    }
    page.text(f"{status[pack['status']]} {pack.get('note', '')}")
    if pack.get("rules"):
        page.text(", ".join(pack["rules"]), label="Rules that differ: ")
    elif pack["status"] == "different":
        page.text("Every rule that the record holds is the same in it.")
    for each in pack.get("moved", ()):
        page.text(
            f"{each['name']}: {each['recorded'] or 'none'} -> {each['now'] or 'none'}",
            label="Verdict moves: ",
        )
    if pack["status"] == "different" and not pack["moved"] and "note" not in pack:
        page.text("No verdict moves.")
