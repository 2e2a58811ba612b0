"""`normbook lint`: every load error of a pack, and what loads but is probably a mistake.

This module compiles each edition and gathers the findings. Each kind of mistake has its own module.
"""

import itertools
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from normbook.compile.build import examine_pack
from normbook.errors import Finding, NormbookError
from normbook.maintain.advice import advice_on
from normbook.maintain.amendments import misspelt
from normbook.maintain.band_gaps import band_findings
from normbook.maintain.bare_numbers import bare_numbers
from normbook.maintain.case_gaps import case_findings
from normbook.maintain.unused import idle_rows, unread_files, unused_items
from normbook.plan.pack import Plan
from normbook.read.editions import read_header
from normbook.read.packs import pack_files


class PackLint(NamedTuple):
    """`advice` is on what may be innocent."""

    findings: list[Finding]
    advice: list[Finding]


class LintReport(NamedTuple):
    pack_count: int
    findings: list[Finding]
    advice: list[Finding]

    def exit_status(self, strict: bool) -> int:
        return 1 if self.findings or (strict and self.advice) else 0


def lint_packs(folders: Sequence[Path]) -> LintReport:
    """A fault in a catalog that several packs share is told once."""
    packs = [lint(folder) for folder in folders]
    findings = dict.fromkeys(found for pack in packs for found in pack.findings)
    advice = dict.fromkeys(found for pack in packs for found in pack.advice)
    return LintReport(len(packs), list(findings), list(advice))


def lint(folder: Path) -> PackLint:
    try:
        files = pack_files(folder)
        header, _ = read_header(files)
    except NormbookError as error:
        return PackLint(error.findings, [])
    findings: list[Finding] = []
    plans: list[Plan] = []
    is_sound = True
    for edition in header.editions:
        plan, errors = examine_pack(files, edition.id)
        findings += errors
        if errors:
            is_sound = False
        if plan:
            plans.append(plan)
            findings += _likely_mistakes(plan, is_sound=not errors)
    findings += unread_files(files)
    if is_sound:
        findings += idle_rows(plans)
    findings += unused_items(plans, files, has_faults=bool(findings))
    if not is_sound:
        return PackLint(_in_order(findings), [])
    advice = [found for plan in plans for found in advice_on(plan)]
    for earlier, later in itertools.pairwise(plans):
        for each in misspelt(later, earlier):
            if each.is_a_fault:
                findings.append(each.finding)
            else:
                advice.append(each.finding)
    return PackLint(_in_order(findings), _in_order(_once_a_place(advice)))


def _likely_mistakes(plan: Plan, is_sound: bool) -> Iterator[Finding]:
    for rule in plan.rules.values():
        yield from bare_numbers(rule)
        yield from case_findings(plan, rule, is_sound)
    for table in plan.tables.values():
        yield from band_findings(table)


def _once_a_place(advice: list[Finding]) -> list[Finding]:
    """A group's rule is written once, however many subjects have it. The first is named."""
    return list({(found.message, found.place): found for found in reversed(advice)}.values())


def _in_order(findings: list[Finding]) -> list[Finding]:
    return sorted(dict.fromkeys(findings), key=lambda found: (found.place.file, found.place.line))
