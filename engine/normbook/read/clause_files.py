"""Puts the clauses and definitions of one clause file or catalog into a rulebook.

A part that fails the schema is reported and left out, and reading goes on, so that an author sees
all the faults at once.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from normbook.errors import Finding, NormbookError, Place
from normbook.messages import Message
from normbook.read.bodies import ClauseBody, RuleFile, Slot, slots, with_changes, with_defaults
from normbook.read.document import Seq, place_of, place_of_key
from normbook.read.packs import PackFiles
from normbook.read.rulebook import (
    SECTIONS,
    AnyDefinition,
    ClauseText,
    Definition,
    Rulebook,
    citing,
)
from normbook.read.schema import faults
from normbook.read.yaml_file import parse_yaml

# The keys that a continued clause may not have.
_OPENING_KEYS = ("title", "summary", "status", "also", "invokes", "edit", "delete")
_ANY_KEY = re.compile(r"""([\w.]{1,200})["']?:""")


def sound_document(book: Rulebook, files: PackFiles, path: Path, kind: str) -> RuleFile:
    """The document without its faulty parts, so that the rest can still be examined."""
    text = files.texts[path]
    try:
        document: RuleFile = parse_yaml(text, str(path))
    except NormbookError as error:
        book.findings += error.findings
        _set_aside(book, text)
        return {}
    found = faults(document, kind, str(path))
    book.findings += [finding for _, finding in found]
    for at, finding in found:
        if not finding.clause:
            _set_aside(book, text)
            return {}
        _remove_faulty_part(book, document["clauses"], at, finding)
    return document


def _remove_faulty_part(
    book: Rulebook, clauses: dict[str, Any], path: tuple[Any, ...], finding: Finding
) -> None:
    """`path` leads from the top of the file to the fault: clauses, number, section, name."""
    _, number, *inside = path
    clause = clauses.get(number)
    if not isinstance(clause, dict):
        _set_aside(book, json.dumps({number: clauses.pop(number, None)}))
    elif finding.name and inside[0] != "groups":
        section, name, *_ = inside
        book.broken.add(finding.name)
        clause.get(section, {}).pop(name, None)
    else:
        keys = inside[:1] or [key for key in clause if place_of_key(clause, key) == finding.place]
        _set_aside(book, json.dumps({key: clause.pop(key, None) for key in keys}))


def _set_aside(book: Rulebook, text: str) -> None:
    """Whatever this text may have defined is not reported again as unknown."""
    keys = set(_ANY_KEY.findall(text))
    book.broken |= keys
    if keys & {"groups", "apply", "edit"}:
        book.is_whole = False


def add_catalog(book: Rulebook, name: str, document: RuleFile) -> None:
    tables = document.get("tables", {})
    shared = {"source": document["source"]} if "source" in document else {}
    for table in tables:
        body = with_defaults(tables[table], shared)
        book.define(Definition(table, "table", body, place_of_key(tables, table), catalog=name))


def add_clauses(book: Rulebook, document: RuleFile) -> None:
    clauses = document.get("clauses", {})
    for number, body in clauses.items():
        _open_clause(book, number, body, place_of_key(clauses, number))
        # In the order of the file, which is the order that results are shown in.
        for section in body:
            if section == "apply":
                found = _uses_of_groups(number, body)
            elif section in SECTIONS:
                found = _definitions_in(section, number, body)
            else:
                continue
            for entry in found:
                book.define(entry)


def _uses_of_groups(number: str, clause: ClauseBody) -> Iterator[AnyDefinition]:
    cite = {"cite": clause["cite"]} if "cite" in clause else {}
    conditions = slots(clause, "when")
    for index, use in enumerate(clause["apply"]):
        # Part of the rule format, not a sentence: an amendment deletes a use by this name.
        name = f"{use['group']} for {use['subject']}"
        body, place = with_defaults(use, cite), place_of(clause["apply"], index)
        yield Definition(name, "apply", body, place, number, conditions=conditions)


def _definitions_in(section: str, number: str, clause: ClauseBody) -> Iterator[AnyDefinition]:
    bodies = Slot(clause, section).value
    conditions = slots(clause, "when") if section == "checks" else ()
    for name, body in bodies.items():
        if section in ("values", "checks"):
            body = citing(body, clause)
        place = place_of_key(bodies, name)
        yield Definition(name, SECTIONS[section], body, place, number, conditions=conditions)


def _open_clause(book: Rulebook, number: str, body: ClauseBody, place: Place) -> None:
    first = book.clauses.get(number)
    if fault := _opening_fault(body, first):
        if book.is_whole:
            book.clause_fault(number, fault.message, fault.suggestion, place)
    elif first:
        gaps = _all_gaps(first.body, body)
        book.clauses[number] = first._replace(body=with_changes(first.body, {"not_covered": gaps}))
    book.clauses.setdefault(number, ClauseText(with_defaults(body, {"title": number}), place))


def _opening_fault(body: ClauseBody, first: ClauseText | None) -> Finding | None:
    """`first` is the clause of the same number in an earlier file."""
    if not body.get("continued"):
        if first:
            message = Message("rule_files.duplicate_clause", place=first.place.label())
            return Finding(message, Message("rule_files.add_continued"))
        if "title" not in body:
            return Finding(Message("rule_files.no_title"), Message("rule_files.add_title"))
    elif first is None:
        return Finding(Message("rule_files.never_begun"), Message("rule_files.remove_continued"))
    elif stray := [key for key in body if key in _OPENING_KEYS]:
        message = Message("rule_files.belongs_at_beginning", key=stray[0])
        return Finding(message, Message("rule_files.move_it"))
    return None


def _all_gaps(first: ClauseBody, continuation: ClauseBody) -> Seq:
    """The `not_covered` of both parts of a clause, each item with its place."""
    gaps = Seq()
    for gap in slots(first, "not_covered") + slots(continuation, "not_covered"):
        gaps.spots[len(gaps)] = gap.holder.spots[gap.key]
        gaps.append(gap.value)
    return gaps
