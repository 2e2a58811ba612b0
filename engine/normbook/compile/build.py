"""Compiles a rulebook into a plan, gathering every fault on the way.

Tables come first, since rules take options from them. Then each rule is parsed, the rules are put
in order and their dimensions proved, and last come the clauses.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from normbook.compile.clauses import compile_clause
from normbook.compile.commas import refuse_decimal_commas
from normbook.compile.definitions import definitions_of
from normbook.compile.dimensions import Prover
from normbook.compile.graph import dependency_graph, idle_changes, ordered
from normbook.compile.names import AlreadyReported
from normbook.compile.printed import printed_twin
from normbook.compile.proof import declares_shape, prove_doubts, prove_remarks, prove_rule
from normbook.compile.rules import compile_rule, deepest_formula, values_used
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
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.shapes import Shape
from normbook.read.document import place_of_key
from normbook.read.editions import read_rulebook
from normbook.read.packs import PackFiles, natural_order
from normbook.read.rulebook import Rulebook, is_rule, is_table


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
    return plan, sorted(distinct.values(), key=_reading_order)


def _reading_order(found: Finding) -> tuple[str, int, int]:
    return found.place.file, found.place.line, found.place.column


@contextmanager
def _noting(book: Rulebook, place: Place, name: str, clause: str) -> Iterator[None]:
    """A fault ends the block and goes to the book's findings."""
    try:
        yield
    except NormbookError as error:
        book.findings += located(error, place, name, clause)
    except AlreadyReported:
        if not book.findings:
            raise


def compile_rulebook(book: Rulebook, digest: str, partial: bool = False) -> Plan:
    """Faults go to `book.findings`. A `partial` book is the extract that a record holds."""
    plan = Plan(book.header, book.edition, digest, units(), definitions_of(book))
    _add_tables(plan, book, partial)
    _add_rules(plan, book)
    prover = _prove(plan, book, partial)
    for number in sorted(book.clauses, key=natural_order):
        with _noting(book, book.clauses[number].place, "", number):
            plan.clauses[number] = compile_clause(number, book, prover)
    if not partial and not book.findings:
        _check_subjects(plan, book)
    return plan


def _add_tables(plan: Plan, book: Rulebook, partial: bool) -> None:
    for entry in filter(is_table, book.definitions.values()):
        with _noting(book, entry.place, entry.name, entry.clause):
            plan.tables[entry.name], twin = compile_table(entry, partial)
            if twin:
                plan.printed_tables[entry.name] = twin


def _add_rules(plan: Plan, book: Rulebook) -> None:
    def options_from(reference: str) -> Shape:
        name = reference.partition(".")[0]
        is_written = name in book.definitions or name in book.broken
        if is_written and name not in plan.tables and book.findings:
            raise AlreadyReported
        return options_of(plan.tables, reference)

    for entry in filter(is_rule, book.definitions.values()):
        with _noting(book, entry.place, entry.name, entry.clause):
            plan.rules[entry.name] = compile_rule(entry, book, options_from)


def _prove(plan: Plan, book: Rulebook, partial: bool) -> Prover:
    prover, graph = Prover(plan.rules, plan.tables, partial), dependency_graph(plan.rules)
    order, findings = ordered(graph, plan.rules)
    book.findings += findings
    for rule in order:
        is_declared = declares_shape(rule, book.definitions[rule.name].body)
        if is_declared and not rule.each:
            # So that its readers are still proved if its own formula is faulty.
            prover.shapes[rule.name] = rule.shape
        with _noting(book, rule.place, rule.name, rule.clause):
            rule.shape = prover.shapes[rule.name] = prove_rule(prover, rule, is_declared)
    for rule in order:
        with _noting(book, rule.place, rule.name, rule.clause):
            prove_remarks(prover, rule)
            prove_doubts(prover, rule)
            # A record is read as it was computed.
            if not partial:
                for formula in [*rule.formulas(), *rule.doubt_formulas()]:
                    refuse_decimal_commas(formula)
        if not book.findings and (twin := printed_twin(rule, book, prover, graph)):
            twin.uses, twin.height = values_used(twin), deepest_formula(twin)
            plan.printed_rules[rule.name] = twin
    if not book.findings:
        book.findings += [found for rule in order for found in idle_changes(plan, rule)]
    return prover


def _check_subjects(plan: Plan, book: Rulebook) -> None:
    """A misspelt tie would leave a part's checks out of the overall verdict."""
    known = sorted({rule.subject for rule in plan.rules.values()})
    listed = book.pack.get("subjects", {})
    for name, subject in plan.header.subjects.items():
        for named in (name, *subject.part_of):
            if named not in known and named not in plan.rules:
                message = Message("rule.unknown_subject", subject=named)
                advice = suggest(named, known, Message("rule.remove_it"))
                book.findings.append(Finding(message, advice, place_of_key(listed, name)))
