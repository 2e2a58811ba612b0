"""`normbook lint`: every load error, and what loads but is probably a mistake."""

import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from normbook.compile.build import examine_pack
from normbook.errors import Finding, NormbookError, Place, quoted, suggest
from normbook.maintain.advice import advice_on
from normbook.maintain.amendments import misspelt
from normbook.maintain.gaps import band_findings, case_findings
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Compare, Formula, InTable, ListOf, Lookup, Number, names_read, walk
from normbook.read.editions import read_header
from normbook.read.packs import PackFiles, pack_files

_SMALL_INTEGER = 200


def lint(folder: Path) -> tuple[list[Finding], list[Finding]]:
    """The findings, and the advice on what may be innocent."""
    try:
        files = pack_files(folder)
        header, _ = read_header(files)
    except NormbookError as error:
        return error.findings, []
    findings: list[Finding] = []
    plans: list[Plan] = []
    is_sound = True
    for edition in header.editions:
        plan, errors = examine_pack(files, edition.id)
        findings += errors
        is_sound &= not errors
        if plan:
            plans.append(plan)
            for rule in plan.rules.values():
                findings += [*_bare_numbers(rule), *case_findings(plan, rule, is_sound=not errors)]
            findings += [found for table in plan.tables.values() for found in band_findings(table)]
    findings += _unread_files(files)
    findings += _idle_rows(plans) if is_sound else []
    findings += _unused(plans, "\n".join(files.texts.values()), findings)
    advice = [found for plan in plans for found in advice_on(plan)] if is_sound else []
    for earlier, plan in itertools.pairwise(plans if is_sound else ()):
        for found, is_a_fault in misspelt(plan, earlier):
            (findings if is_a_fault else advice).append(found)
    # A group's rule is written once, however many subjects have it.
    once = {(found.message, found.place): found for found in reversed(advice)}
    return _in_order(findings), _in_order(list(once.values()))


def _in_order(findings: list[Finding]) -> list[Finding]:
    return sorted(dict.fromkeys(findings), key=lambda found: found.place[:2])


def _unused(plans: list[Plan], text: str, faults: list[Finding]) -> Iterator[Finding]:
    """Unused in every edition. Where some rule did not compile, the text is searched instead."""
    read = {name for plan in plans for rule in plan.rules.values() for name in rule.needs}
    rules = (rule for plan in plans for rule in plan.rules.values())
    read |= {
        n for r in rules for f in r.doubt_formulas() for n in names_read(f.tree) if n != r.name
    }
    gaps = (gap for plan in plans for clause in plan.clauses.values() for gap in clause.not_covered)
    read |= {name for gap in gaps if gap.when for name in names_read(gap.when.tree)}
    for plan in plans:
        items = [
            (rule.kind, rule.name, rule.clause, rule.place)
            for rule in plan.of_kind("input", "function")
        ]
        items += [
            ("table", t.name, t.clause, t.place) for t in plan.tables.values() if not t.catalog
        ]
        for kind, name, clause, place in items:
            mentions = len(re.findall(rf"\b{name.rpartition('.')[2]}\b", text)) if faults else 0
            if name not in read and mentions < 2:
                advice = "Use it in a formula, or remove it."
                yield Finding(f"unused {kind}: no rule reads it", advice, place, name, clause)


def _unread_files(files: PackFiles) -> Iterator[Finding]:
    for path in sorted([*files.folder.rglob("*.yaml"), *files.folder.rglob("*.yml")]):
        parts = path.relative_to(files.folder).parts
        is_known = path in files.texts or parts[:-1] in (("examples",), ("catalogs",))
        if not is_known and not any(part.startswith(".") for part in parts):
            advice = "Put clause files beside pack.yaml, or name their folder as an edition's."
            yield Finding("nothing reads this file", advice, Place(str(path), 1))


def _idle_rows(plans: list[Plan]) -> Iterator[Finding]:
    """A row whose word no formula can enter the table with is probably misspelt."""
    entered: dict[tuple[str, int], set[str | None]] = {}
    for plan in plans:
        for formula in (f for rule in plan.rules.values() for f in rule.formulas()):
            for node in (n for n in walk(formula.tree) if isinstance(n, Lookup | InTable)):
                for place, arg in enumerate(node.operands):
                    shape = plan.shape_of(arg, formula)
                    entered.setdefault((node.table, place), set()).update(shape.options or [None])
    for table in (t for plan in plans for t in plan.tables.values() if not t.catalog):
        for place, key in enumerate(table.keys):
            words = entered.get((table.name, place), {None})
            for word in () if None in words else set(key.shape.options or ()) - words:
                row = next(row for row in table.rows if f", {word}, " in f", {row.labels[place]}, ")
                advice = suggest(word, sorted(filter(None, words)), "Remove the row.")
                message = f"no input can take the option {quoted(word)}"
                yield Finding(
                    message, advice, table.row_places[row.number], table.name, table.clause
                )


def _bare_numbers(rule: Rule) -> Iterator[Finding]:
    """A figure that is a whole result or a whole limit is explained by its rule and clause."""
    if rule.ref or rule.source:
        return
    cited = {f for case in rule.cases if case.ref or case.source for f in (case.when, case.formula)}
    for formula in (each for each in rule.formulas() if each not in cited):
        for node in _buried_numbers(formula):
            yield Finding(
                f"the bare number {node.digits} has no reference behind it",
                "Add ref: with the formula or clause that it comes from, or make it a named value.",
                formula.place_of(node),
                rule.name,
                rule.clause,
            )


def _buried_numbers(formula: Formula) -> Iterator[Number]:
    for parent in walk(formula.tree):
        for node in () if isinstance(parent, Compare | ListOf) else parent.operands:
            if isinstance(node, Number) and not node.unit.text:
                size = abs(node.si)
                if size != int(size) or size > _SMALL_INTEGER:
                    yield node
