"""`normbook diff`: compares two folders of packs, or two editions.

This module pairs the plans of the two sides. `changes` finds what differs in each pair, and
`movement` what that does to the results of the user's cases.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from normbook.compile.cache import load_plan
from normbook.errors import InputError, Place, UsageError
from normbook.maintain.changes import Change, changes
from normbook.maintain.examples import Pack
from normbook.maintain.movement import Movement, movements
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.read.input_set import read_input_set
from normbook.read.packs import pack_folders

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".parquet")
# Stands for the edition that was asked for, or else the newest.
_CHOSEN = ""
# Plans by pack and by edition, the newest last.
_Side = dict[str, dict[str, Plan]]


class Release(NamedTuple):
    version: str
    edition: str
    digest: str


class PackDiff(NamedTuple):
    id: str
    old: Release
    new: Release
    version_not_raised: bool
    changes: list[Change]


class CaseDiff(NamedTuple):
    """What moves for an input set, or for a table of cases whose rows share it."""

    file: Path
    table: Path | None
    moved: list[Movement]


class DiffReport(NamedTuple):
    """`added` and `removed` are the ids of the packs that only one side has."""

    added: list[str]
    removed: list[str]
    packs: list[PackDiff]
    cases: list[CaseDiff]

    def exit_status(self, strict: bool, check_version: bool) -> int:
        is_stale = any(pack.version_not_raised for pack in self.packs)
        has_changes = any(pack.changes for pack in self.packs)
        differs = self.added or self.removed or has_changes or is_stale
        return 1 if (strict and differs) or (check_version and is_stale) else 0


class _Pair(NamedTuple):
    old: Plan
    new: Plan


class _CaseFiles(NamedTuple):
    input_set: Path
    table: Path | None


def compare(old: str, new: str, rules: Sequence[Path], files: Sequence[Path]) -> DiffReport:
    before, after = _side(old, rules), _side(new, rules)
    if len(before) == len(after) == 1:
        # Two single packs are compared whatever their ids.
        (new_id,), (old_plans,) = after.keys(), before.values()
        before = {new_id: old_plans}
    pairs = _pairs(before, after)
    return DiffReport(
        added=[name for name in after if name not in before],
        removed=[name for name in before if name not in after],
        packs=[_pack_diff(pair.old, pair.new) for pair in dict.fromkeys(pairs.values())],
        cases=[_case_diff(case, pairs) for case in _case_files(files)],
    )


def _side(typed: str, rules: Sequence[Path]) -> _Side:
    """`typed` is FOLDER, FOLDER@EDITION or a code. Only the first has more editions than one."""
    if Path(typed).is_dir():
        folder, edition = typed, ""
    else:
        folder, _, edition = typed.rpartition("@")
    if folder and Path(folder).is_dir():
        packs = map(Pack, pack_folders(Path(folder)))
        return {pack.header.id: _editions(pack, edition) for pack in packs}
    if "/" in typed or "\\" in typed:
        raise UsageError(
            Message("maintain_diff.not_a_folder", path=typed),
            Message("maintain_diff.folder_or_code"),
        )
    plan = load_plan(typed, rules)
    return {plan.header.id: {_CHOSEN: plan}}


def _editions(pack: Pack, chosen: str) -> dict[str, Plan]:
    if chosen:
        return {_CHOSEN: pack.plan(chosen)}
    return {plan.edition.id: plan for plan in pack.plans()}


def _pairs(before: _Side, after: _Side) -> dict[tuple[str, str], _Pair]:
    """By pack and edition: the newest of each side, and every edition that both have."""
    pairs = {}
    for name, new_plans in after.items():
        if old_plans := before.get(name):
            pairs[name, _CHOSEN] = _Pair(_newest(old_plans), _newest(new_plans))
            for edition, plan in new_plans.items():
                if edition in old_plans:
                    pairs[name, edition] = _Pair(old_plans[edition], plan)
    return pairs


def _newest(plans: dict[str, Plan]) -> Plan:
    return list(plans.values())[-1]


def _pack_diff(old: Plan, new: Plan) -> PackDiff:
    is_edited = old.header.id == new.header.id and old.digest != new.digest
    version_not_raised = is_edited and _version_numbers(new) <= _version_numbers(old)
    return PackDiff(
        new.header.id, _release(old), _release(new), version_not_raised, changes(old, new)
    )


def _release(plan: Plan) -> Release:
    return Release(plan.header.version, plan.edition.id, plan.digest)


def _version_numbers(plan: Plan) -> list[int]:
    return [int(part) for part in plan.header.version.split(".")]


def _case_files(files: Sequence[Path]) -> list[_CaseFiles]:
    """A table takes the input set before it as what its rows share."""
    cases: list[_CaseFiles] = []
    for path in files:
        if path.suffix.lower() not in _TABLE_SUFFIXES:
            cases.append(_CaseFiles(path, None))
            continue
        if not cases:
            raise UsageError(
                Message("maintain_diff.table_first", table=str(path)),
                Message("maintain_diff.order_of_files"),
            )
        previous = cases[-1]
        if previous.table is None:
            cases.pop()
        cases.append(_CaseFiles(previous.input_set, path))
    return cases


def _case_diff(case: _CaseFiles, pairs: dict[tuple[str, str], _Pair]) -> CaseDiff:
    input_set = read_input_set(case.input_set)
    name, _, edition = input_set.code.partition("@")
    pair = pairs.get((name, edition)) or pairs.get((name, _CHOSEN))
    if pair is None:
        message = Message("maintain_diff.not_on_both_sides", code=name)
        raise InputError(message, place=Place(str(case.input_set)))
    moved = movements(pair.old, pair.new, input_set, case.table)
    return CaseDiff(case.input_set, case.table, moved)
