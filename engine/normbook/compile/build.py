"""Compiles a rulebook, gathering every fault on the way."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from normbook.compile.commas import refuse_decimal_commas
from normbook.compile.dimensions import Prover
from normbook.compile.formulas import remarks_at
from normbook.compile.graph import dependency_graph, idle_changes, ordered
from normbook.compile.names import AlreadyReported, Names
from normbook.compile.printed import printed_twin
from normbook.compile.proof import (
    declares_shape,
    prove_condition,
    prove_doubts,
    prove_remarks,
    prove_rule,
)
from normbook.compile.rules import compile_rule, unknown_clause, values_used
from normbook.compile.tables import compile_table, options_of
from normbook.compile.unit_vocabulary import units
from normbook.errors import (
    Finding,
    NormbookError,
    Place,
    RuleError,
    UsageError,
    gathered,
    located,
    suggest,
)
from normbook.plan.pack import Clause, Plan
from normbook.plan.shapes import Shape
from normbook.plan.tree import height
from normbook.read.document import entries, one_line, place_of, place_of_key, plain, texts
from normbook.read.editions import read_rulebook
from normbook.read.packs import PackFiles, natural_order
from normbook.read.rulebook import SECTIONS, ClauseText, Rulebook


def compile_pack(files: PackFiles, edition: str = "") -> Plan:
    plan, findings = examine_pack(files, edition)
    if plan is None or findings:
        raise gathered(RuleError, findings)
    return plan


def examine_pack(files: PackFiles, edition: str = "") -> tuple[Plan | None, list[Finding]]:
    """As much of the plan as is sound, and what is wrong with the rest."""
    try:
        book = read_rulebook(files, edition)
    except UsageError:
        raise
    except NormbookError as error:
        return None, error.findings
    plan = compile_rulebook(book, files.digest)
    # A fault in a group is met once for each of its subjects.
    distinct = {(found.message, found.place): found for found in reversed(book.findings)}
    return plan, sorted(distinct.values(), key=lambda found: found.place[:3])


@contextmanager
def _noting(book: Rulebook, place: Place, name: str, clause: str) -> Iterator[None]:
    try:
        yield
    except NormbookError as error:
        book.findings += located(error, place, name, clause)
    except AlreadyReported:
        if not book.findings:
            raise


def compile_rulebook(book: Rulebook, digest: str, partial: bool = False) -> Plan:
    """Faults go to `book.findings`. A `partial` book is the extract that a record holds."""
    plan = Plan(book.header, book.edition, digest, units(), {}, {}, {}, {}, {}, _definitions(book))

    def options_from(reference: str) -> Shape:
        name = reference.partition(".")[0]
        if name not in plan.tables and book.findings and name in {*book.definitions, *book.broken}:
            raise AlreadyReported
        return options_of(plan.tables, reference)

    for entry in sorted(book.definitions.values(), key=lambda entry: entry.kind != "table"):
        with _noting(book, entry.place, entry.name, entry.clause):
            if entry.kind == "table":
                plan.tables[entry.name], twin = compile_table(entry, partial)
                plan.printed_tables |= {entry.name: twin} if twin else {}
            else:
                plan.rules[entry.name] = compile_rule(entry, book, options_from)
    prover = _prove(plan, book, partial)
    for number in sorted(book.clauses, key=natural_order):
        with _noting(book, book.clauses[number].place, "", number):
            plan.clauses[number] = _clause(number, book.clauses[number], book, prover, partial)
    if not partial and not book.findings:
        _check_subjects(plan, book)
    return plan


def _prove(plan: Plan, book: Rulebook, partial: bool) -> Prover:
    prover, graph = Prover(plan.rules, plan.tables, partial), dependency_graph(plan.rules)
    order, findings = ordered(graph, plan.rules)
    book.findings += findings
    for rule in order:
        is_declared = declares_shape(rule, book.definitions[rule.name].body)
        if is_declared and not rule.each:
            prover.shapes[rule.name] = rule.shape
        with _noting(book, rule.place, rule.name, rule.clause):
            rule.shape = prover.shapes[rule.name] = prove_rule(prover, rule, is_declared)
    for rule in order:
        with _noting(book, rule.place, rule.name, rule.clause):
            prove_remarks(prover, rule)
            prove_doubts(prover, rule)
            # A record is read as it was computed.
            for formula in [] if partial else [*rule.formulas(), *rule.doubt_formulas()]:
                refuse_decimal_commas(formula)
        if not book.findings and (twin := printed_twin(rule, book, prover, graph)):
            twin.uses = values_used(twin)
            twin.height = max(height(formula.tree) for formula in twin.formulas())
            plan.printed_rules[rule.name] = twin
    if not book.findings:
        book.findings += [found for rule in order for found in idle_changes(plan, rule)]
    return prover


def _clause(number: str, text: ClauseText, book: Rulebook, prover: Prover, partial: bool) -> Clause:
    body = text.body
    for holder, key in entries(body, "invokes"):
        target = book.definitions.get(holder[key])
        is_clause = any(f"{each}.".startswith(f"{holder[key]}.") for each in book.clauses)
        is_rule = (target and target.kind in ("check", "value")) or holder[key] in book.broken
        if not (is_clause or is_rule or partial) and book.is_whole:
            raise unknown_clause(holder[key], book, place_of(holder, key))
    for numbering in body.get("also", {}):
        if numbering not in book.header.numberings:
            advice = suggest(
                numbering, book.header.numberings, "Add it to numberings in pack.yaml."
            )
            place = place_of_key(body["also"], numbering)
            raise RuleError(f"unknown numbering {numbering}", advice, place)
    not_covered = remarks_at(body, "not_covered", Names(book, ""))
    for gap in not_covered:
        prove_condition(prover, gap.when, {})
    return Clause(
        id=number,
        title=one_line(body["title"]),
        summary=one_line(body.get("summary", "")),
        place=text.place,
        status=text.status or body.get("status", ""),
        edit=text.edit,
        also=tuple((name, n) for name in body.get("also", {}) for n in texts(body["also"], name)),
        invokes=texts(body, "invokes"),
        not_covered=not_covered,
    )


def _check_subjects(plan: Plan, book: Rulebook) -> None:
    """A misspelt tie would leave a part's checks out of the overall verdict."""
    known = sorted({rule.subject for rule in plan.rules.values()})
    listed = book.pack.get("subjects", {})
    for name, subject in plan.header.subjects.items():
        for unknown in (each for each in (name, *subject.part_of) if each not in known):
            if unknown in plan.rules:
                continue
            advice = suggest(unknown, known, "Remove it.")
            message = f"no rule has the subject {unknown}"
            book.findings.append(Finding(message, advice, place_of_key(listed, name)))


def _definitions(book: Rulebook) -> str:
    """The edition as one flat list, in the rule format, with nothing left to expand."""
    rules: dict[str, Any] = {}
    for name, entry in book.definitions.items():
        body = plain(entry.body)
        if entry.conditions:
            conditions = (*entry.conditions, *entries(entry.body, "when"))
            body["when"] = [one_line(holder[key]) for holder, key in conditions]
        context = {"clause": entry.clause, "catalog": entry.catalog, "edit": entry.edit}
        rules[name] = {"kind": entry.kind} | {k: v for k, v in context.items() if v}
        rules[name]["definition"] = body
    omitted = (*SECTIONS, "apply", "examples", "when", "cite", "edit", "delete")
    clauses = {
        number: {key: plain(value) for key, value in text.body.items() if key not in omitted}
        | {key: value for key, value in (("edit", text.edit), ("status", text.status)) if value}
        for number, text in book.clauses.items()
    }
    return json.dumps({"pack": plain(book.pack), "clauses": clauses, "rules": rules})
