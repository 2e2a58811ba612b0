"""The verification of a record: for the terminal, as JSON, and as the source line of a report."""

from collections.abc import Sequence

from normbook.audit.verification import MovedVerdict, NotInstalled, PackComparison, Verification
from normbook.messages import Message, Text, sentences
from normbook.present.page import STYLES, Page
from normbook.version import __version__


def write_verification(page: Page, verification: Verification) -> None:
    record, pack = verification.record, verification.pack
    if verification.is_verified:
        label = Message("audit.verified_label"), STYLES["pass"]
    else:
        label = Message("audit.not_verified_label"), STYLES["fail"]
    code, verdict = record["code"], _verdict(record["verdict"])
    page.text(
        Message("audit.record_of", code=code["id"], version=code["version"], verdict=verdict),
        label=label,
    )
    if broken := verification.first_break:
        page.text(Message("audit.first_break", step=broken.step, fault=broken.message))
        return
    write_worse_today(page, worse_today(verification))
    page.text(Message("audit.steps_follow", count=verification.step_count))
    page.text(Message("twice.agreed"))
    if record["engine"] != __version__:
        page.text(Message("audit.other_release", engine=record["engine"]))
    if isinstance(pack, NotInstalled):
        page.text(Message("audit.taken_on_trust", reason=pack.reason))
    elif pack:
        _write_comparison(page, pack)


def _write_comparison(page: Page, pack: PackComparison) -> None:
    status = Message(f"audit.pack_{pack.status}", version=pack.plan.header.version)
    page.text(sentences(status, _refusal(pack)))
    if pack.differing_rules:
        page.text(", ".join(pack.differing_rules), label=Message("audit.differing_rules_label"))
    elif pack.status == "different":
        page.text(Message("audit.rules_are_same"))
    for name, recorded, now in _worth_telling(pack.moved):
        page.text(
            Message("audit.moved", name=name, recorded=_verdict(recorded), now=_verdict(now)),
            label=Message("audit.moved_label"),
        )
    if pack.status == "different" and not _worth_telling(pack.moved) and not pack.refusal:
        page.text(Message("audit.none_moved"))


def _worth_telling(moved: list[MovedVerdict]) -> list[MovedVerdict]:
    """Not a check that is new or gone, and does not apply anyway."""
    return [each for each in moved if {each.recorded, each.now} != {None, "not_applicable"}]


def worse_today(verification: Verification) -> list[Text]:
    return [
        Message("audit.moved", name=name, recorded=_verdict(recorded), now=_verdict(now))
        for name, recorded, now in verification.worse_today
    ]


def write_worse_today(page: Page, moves: Sequence[Text]) -> None:
    if moves:
        page.line((Message("audit.worse_today"), STYLES["fail"]))
        page.columns([[move] for move in moves], 2)


def _refusal(pack: PackComparison) -> Text:
    return Message("audit.cannot_run", fault=str(pack.refusal)) if pack.refusal else ""


def _verdict(verdict: str | None) -> Text:
    """As the record spells it."""
    return verdict or Message("audit.no_verdict")


def origin_text(verification: Verification) -> Text:
    """That a report is made from a record, and how far an installed pack vouches for it."""
    pack = verification.pack if isinstance(verification.pack, PackComparison) else None
    said = [Message("audit.from_record", engine=verification.record["engine"])]
    if pack is None or pack.status != "same":
        said.append(Message("audit.not_vouched_for"))
    if pack:
        said += [
            Message("audit.moved_today", name=name, recorded=_verdict(recorded), now=_verdict(now))
            for name, recorded, now in _worth_telling(pack.moved)
        ]
    return sentences(*said)


def verification_json(verification: Verification) -> dict[str, object]:
    record, broken = verification.record, verification.first_break
    return {
        "verified": verification.is_verified,
        "code": record["code"],
        "engine": record["engine"],
        "verdict": record["verdict"],
        "steps": verification.step_count,
        "computed_twice": bool(verification.answer and verification.answer.is_confirmed),
        "first_failure": {"step": broken.step, "message": str(broken.message)} if broken else None,
        "pack": _pack_json(verification.pack),
    }


def _pack_json(pack: PackComparison | NotInstalled | None) -> dict[str, object]:
    if pack is None:
        return {"status": "not_compared"}
    if isinstance(pack, NotInstalled):
        return {"status": "not_installed", "note": str(pack.reason)}
    entry: dict[str, object] = {
        "status": pack.status,
        "version": pack.plan.header.version,
        "edition": pack.plan.edition.id,
        "digest": pack.plan.digest,
    }
    if pack.refusal:
        entry["note"] = str(_refusal(pack))
    entry["rules"] = pack.differing_rules
    entry["moved"] = [
        {"name": name, "recorded": recorded, "now": now} for name, recorded, now in pack.moved
    ]
    return entry
