"""The report of `normbook diff`, for a terminal and as JSON."""

from normbook.maintain.changes import Change, Detail, Outcome
from normbook.maintain.contents import Content
from normbook.maintain.diff import CaseDiff, DiffReport, PackDiff, Release
from normbook.maintain.movement import Movement
from normbook.maintain.results import CheckResult, Quantity, Result
from normbook.messages import Message, Text
from normbook.present.maintenance.contents import content_text
from normbook.present.maintenance.results import close_figure, quantity_text
from normbook.present.page import STYLES, Page

_STYLES: dict[Outcome, str] = {
    "added": "green",
    "removed": "red",
    "changed": "yellow",
    "equivalent": "dim",
    "reworded": "dim",
}


def diff_json(report: DiffReport) -> dict[str, object]:
    return {
        "added": report.added,
        "removed": report.removed,
        "packs": [_pack_json(pack) for pack in report.packs],
        "cases": [_case_json(case) for case in report.cases],
    }


def _pack_json(pack: PackDiff) -> dict[str, object]:
    return {
        "id": pack.id,
        "old": _release_json(pack.old),
        "new": _release_json(pack.new),
        "version_not_raised": pack.version_not_raised,
        "changes": [_change_json(change) for change in pack.changes],
    }


def _release_json(release: Release) -> dict[str, object]:
    return {"version": release.version, "edition": release.edition, "digest": release.digest}


def _change_json(change: Change) -> dict[str, object]:
    return {
        "name": change.name,
        "kind": change.kind,
        "clause": change.clause or None,
        "change": change.outcome,
        "details": [_detail_json(detail) for detail in change.details],
        "downstream": change.downstream,
    }


def _detail_json(detail: Detail) -> dict[str, object]:
    return {
        "what": str(detail.facet),
        "old": None if detail.old is None else str(content_text(detail.old)),
        "new": None if detail.new is None else str(content_text(detail.new)),
        "effect": detail.effect,
    }


def _case_json(case: CaseDiff) -> dict[str, object]:
    return {
        "file": str(case.file),
        "table": str(case.table) if case.table else None,
        "moved": [_movement_json(movement) for movement in case.moved],
    }


def _movement_json(movement: Movement) -> dict[str, object]:
    first = [
        {"row": row.number, "old": str(_result_text(row.old)), "new": str(_result_text(row.new))}
        for row in movement.first
    ]
    return {
        "name": movement.name,
        "kind": movement.kind,
        "rows": movement.row_count,
        "first": first,
    }


def write_diff(page: Page, report: DiffReport) -> None:
    for name in report.added:
        page.line(_label("added"), Message("maintain_diff.the_pack", name=name))
    for name in report.removed:
        page.line(_label("removed"), Message("maintain_diff.the_pack", name=name))
    for pack in report.packs:
        page.gap()
        _write_pack(page, pack)
    for case in report.cases:
        page.gap()
        _write_case(page, case)


def _label(outcome: Outcome) -> tuple[Text, str]:
    return Message(f"maintain_diff.label_{outcome}"), _STYLES[outcome]


def _write_pack(page: Page, pack: PackDiff) -> None:
    old, new = _release_text(pack.old), _release_text(pack.new)
    releases = Message("maintain_diff.releases", old=old, new=new, count=len(pack.changes))
    page.text(releases, label=(pack.id, "bold"))
    if pack.version_not_raised:
        page.text(Message("maintain_diff.version_not_raised"), 2, STYLES["fail"])
    for change in pack.changes:
        _write_change(page, change)


def _release_text(release: Release) -> Message:
    return Message("maintain_diff.release", version=release.version, edition=release.edition)


def _write_change(page: Page, change: Change) -> None:
    item = Message(f"maintain_diff.the_{change.kind}", name=change.name)
    if change.clause and change.kind != "clause":
        item = Message("maintain_diff.in_clause", item=item, clause=change.clause)
    page.text(item, 2, label=_label(change.outcome))
    for detail in change.details:
        if detail.effect == "reworded":
            page.text(Message("maintain_diff.facet_reworded", facet=detail.facet), 4, "dim")
        else:
            told = Message("maintain_diff.from_to", old=_side(detail.old), new=_side(detail.new))
            page.text(told, 4, label=Message("maintain.name_label", name=detail.facet))
    if checks := [name for name in change.downstream if name != change.name]:
        label = Message("maintain_diff.feeds")
        page.text(Message("maintain.commas", items=checks), 4, "dim", label)


def _side(content: Content | None) -> Text:
    return Message("maintain_diff.nothing") if content is None else content_text(content)


def _write_case(page: Page, case: CaseDiff) -> None:
    heading = (str(case.table or case.file), "bold")
    if not case.moved:
        page.line(heading, Message("maintain_diff.nothing_moves"))
        return
    page.line(heading)
    for movement in case.moved:
        told = _moved_rows(movement) if case.table else _moved_once(movement)
        page.text(told, 2, label=Message("maintain.name_label", name=movement.name))


def _moved_once(movement: Movement) -> Message:
    (row,) = movement.first
    return Message("maintain_diff.from_to", old=_result_text(row.old), new=_result_text(row.new))


def _moved_rows(movement: Movement) -> Message:
    rows = [
        Message(
            "maintain_diff.row_from_to",
            number=row.number,
            old=_result_text(row.old),
            new=_result_text(row.new),
        )
        for row in movement.first
    ]
    return Message("maintain_diff.moved_rows", count=movement.row_count, rows=rows)


def _result_text(result: Result) -> Text:
    if isinstance(result, Quantity):
        return quantity_text(result)
    if not isinstance(result, CheckResult):
        return result
    if result.utilisation is None:
        return result.verdict
    return f"{result.verdict} {close_figure(result.utilisation)}"
