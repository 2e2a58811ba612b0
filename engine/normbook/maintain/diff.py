"""`normbook diff`: two folders of packs, or two editions."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from normbook.compile.cache import load_plan
from normbook.errors import InputError, Place, UsageError
from normbook.maintain.changes import frame_changes, rule_changes
from normbook.maintain.examples import Pack
from normbook.maintain.movement import movements
from normbook.plan.pack import Plan
from normbook.present.numbers import counted
from normbook.present.page import STYLES, Page
from normbook.read.input_set import read_input_set
from normbook.read.packs import pack_folders

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".parquet")
_STYLES = {"added": "green", "removed": "red", "changed": "yellow"}


def _side(typed: str, rules: Sequence[Path]) -> dict[str, dict[str, Plan]]:
    """Plans by pack and edition, the newest last. A code stands for one edition."""
    folder, _, edition = typed.rpartition("@") if not Path(typed).is_dir() else (typed, "", "")
    if not (folder and Path(folder).is_dir()):
        if "/" in typed or "\\" in typed:
            raise UsageError(f"{typed} is not a folder", "Give a folder, or CODE@EDITION.")
        plan = load_plan(typed, rules)
        return {plan.header.id: {"": plan}}
    return {
        pack.header.id: {"": pack.plan(edition)}
        if edition
        else {e.id: pack.plan(e.id) for e in pack.header.editions}
        for pack in map(Pack, pack_folders(Path(folder)))
    }


def diff(old: str, new: str, rules: Sequence[Path], files: Sequence[Path]) -> dict[str, Any]:
    before, after = _side(old, rules), _side(new, rules)
    if len(before) == len(after) == 1:
        before = dict(zip(after, before.values(), strict=True))
    pairs: dict[tuple[str, str], tuple[Plan, Plan]] = {}
    for name in (name for name in after if name in before):
        newest = list(before[name].values())[-1], list(after[name].values())[-1]
        pairs[name, ""] = newest
        for edition in (e for e in after[name] if e in before[name]):
            pairs[name, edition] = before[name][edition], after[name][edition]
    packs = [_compared(*pair) for pair in dict.fromkeys(pairs.values())]
    return {
        "added": [name for name in after if name not in before],
        "removed": [name for name in before if name not in after],
        "packs": packs,
        "cases": _cases(pairs, files),
    }


def _compared(old: Plan, new: Plan) -> dict[str, Any]:
    def identity(plan: Plan) -> dict[str, str]:
        return {"version": plan.header.version, "edition": plan.edition.id, "digest": plan.digest}

    is_same_pack = old.header.id == new.header.id
    return {
        "id": new.header.id,
        "old": identity(old),
        "new": identity(new),
        "version_not_raised": is_same_pack
        and old.digest != new.digest
        and _number(new) <= _number(old),
        "changes": [*rule_changes(old, new), *frame_changes(old, new)],
    }


def _number(plan: Plan) -> list[int]:
    return [int(part) for part in plan.header.version.split(".")]


def _cases(
    pairs: dict[tuple[str, str], tuple[Plan, Plan]], files: Sequence[Path]
) -> list[dict[str, Any]]:
    """A table takes the input set before it as what its rows share."""
    cases: list[tuple[Path, Path | None]] = []
    for path in files:
        if path.suffix.lower() not in _TABLE_SUFFIXES:
            cases.append((path, None))
        elif not cases:
            raise UsageError(
                f"{path} needs an input set before it", "Write diff OLD NEW FILE TABLE."
            )
        elif cases[-1][1] is None:
            cases[-1] = (cases[-1][0], path)
        else:
            cases.append((cases[-1][0], path))
    found = []
    for file, table in cases:
        input_set = read_input_set(file)
        name, _, edition = input_set.code.partition("@")
        plans = pairs.get((name, edition)) or pairs.get((name, ""))
        if plans is None:
            raise InputError(f"it is for {name}, which is not on both sides", "", Place(str(file)))
        moved = movements(plans, input_set, table)
        found.append({"file": str(file), "table": table and str(table), "moved": moved})
    return found


def has_differences(outcome: dict[str, Any]) -> bool:
    changed = any(pack["changes"] or pack["version_not_raised"] for pack in outcome["packs"])
    return bool(changed or outcome["added"] or outcome["removed"])


def write_diff(page: Page, outcome: dict[str, Any]) -> None:
    for word in ("added", "removed"):
        for name in outcome[word]:
            page.line((f"{word} ", _STYLES[word]), f"pack {name}")
    for pack in outcome["packs"]:
        page.gap()
        old, new = (f"{pack[side]['version']} ({pack[side]['edition']})" for side in ("old", "new"))
        page.text(
            f" {old} -> {new}: {counted(len(pack['changes']), 'change')}",
            label=(pack["id"], "bold"),
        )
        if pack["version_not_raised"]:
            page.text("The pack changed, but its version did not rise.", 2, STYLES["fail"])
        for change in pack["changes"]:
            _write_change(page, change)
    for case in outcome["cases"]:
        page.gap()
        page.line(
            (case["table"] or case["file"], "bold"), "" if case["moved"] else ": nothing moves"
        )
        for entry in case["moved"]:
            rows = [
                f"row {r['row']}: " * bool(case["table"]) + f"{r['old']} -> {r['new']}"
                for r in entry["first"]
            ]
            count = f"{counted(entry['rows'], 'row')}; " if case["table"] else ""
            page.text(count + "; ".join(rows), 2, label=f"{entry['name']}: ")


def _write_change(page: Page, change: dict[str, Any]) -> None:
    clause = (
        f" (clause {change['clause']})" if change["clause"] and change["kind"] != "clause" else ""
    )
    label = (f"{change['change']} ", _STYLES.get(change["change"], "dim"))
    page.text(f"{change['kind']} {change['name']}{clause}", 2, label=label)
    for detail in change["details"]:
        if detail["effect"] == "reworded":
            page.text(f"{detail['what']} reworded", 4, "dim")
        else:
            page.text(
                f"{detail['old'] or 'none'} -> {detail['new'] or 'none'}",
                4,
                label=f"{detail['what']}: ",
            )
    if checks := [name for name in change["downstream"] if name != change["name"]]:
        page.text(", ".join(checks), 4, "dim", "feeds: ")
