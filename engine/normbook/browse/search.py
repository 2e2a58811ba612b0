"""Finds the clauses, rules and tables that hold some words, in either alphabet."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from normbook.compile.cache import load_plan
from normbook.plan.pack import Plan
from normbook.read.packs import installed
from normbook.read.words import readings


class Hit(NamedTuple):
    """`kind` is clause, table, or the kind of a rule. A clause's name is its number."""

    code: str
    kind: str
    name: str
    clause: str
    title: str


def find_words(phrases: Sequence[str], code: str = "", rules: Sequence[Path] = ()) -> list[Hit]:
    """In the pack `code`, or in all. Hits with every word in their name or title come first."""
    wanted = [readings(word) for phrase in phrases for word in phrase.split()]
    in_heading, in_details = [], []
    for each in [code] if code else installed(rules):
        for hit, details in _entries(load_plan(each, rules)):
            heading = f"{hit.name} {hit.title}"
            if _holds_all(heading, wanted):
                in_heading.append(hit)
            elif _holds_all(f"{heading} {details}", wanted):
                in_details.append(hit)
    return in_heading + in_details


def _entries(plan: Plan) -> Iterator[tuple[Hit, str]]:
    """All that can be found, each with the rest of the text that it can be found by."""
    code = plan.header.id
    for clause in plan.clauses.values():
        details = f"{clause.summary} {clause.also}"
        yield Hit(code, "clause", clause.id, clause.id, clause.title), details
    for rule in plan.rules.values():
        if not rule.withdrawn:
            details = f"{rule.help} {rule.ref} {rule.shape.options or ''} {rule.shape.aliases}"
            yield Hit(code, rule.kind, rule.name, rule.clause, rule.title), details
    for table in plan.tables.values():
        yield Hit(code, "table", table.name, table.clause, table.title), table.ref


def _holds_all(text: str, wanted: list[list[str]]) -> bool:
    folded = text.casefold()
    return all(any(spelling in folded for spelling in word) for word in wanted)
