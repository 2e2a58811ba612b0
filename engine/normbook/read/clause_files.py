"""Gathers the definitions of clause files and catalogs, going on past their faults."""

import json
import re
from pathlib import Path
from typing import Any

from normbook.errors import Finding, NormbookError, Place
from normbook.read.document import Seq, entries, merged, place_of, place_of_key
from normbook.read.packs import PackFiles
from normbook.read.rulebook import SECTIONS, ClauseText, Definition, Rulebook, citing
from normbook.read.schema import faults
from normbook.read.yaml_file import parse_yaml

_OPENING_KEYS = ("title", "summary", "status", "also", "invokes", "edit", "delete")


def sound_document(book: Rulebook, files: PackFiles, path: Path, kind: str) -> Any:
    """The document without its faulty parts, so that the rest can still be examined."""
    try:
        document = parse_yaml(files.texts[path], str(path))
    except NormbookError as error:
        book.findings += error.findings
        return _set_aside(book, files.texts[path])
    found = faults(document, kind, str(path))
    book.findings += [finding for _, finding in found]
    for at, finding in found:
        if not finding.clause:
            return _set_aside(book, files.texts[path])
        clause = document["clauses"].get(at[1])
        if not isinstance(clause, dict):
            _set_aside(book, json.dumps({at[1]: document["clauses"].pop(at[1], None)}))
        elif finding.name and at[2] != "groups":
            book.broken.add(finding.name)
            clause.get(at[2], {}).pop(at[3], None)
        else:
            keys = at[2:3] or [key for key in clause if place_of_key(clause, key) == finding.place]
            _set_aside(book, json.dumps({key: clause.pop(key, None) for key in keys}))
    return document


def _set_aside(book: Rulebook, text: str) -> dict[str, Any]:
    """Whatever this text may have defined is not reported again as unknown."""
    keys = set(re.findall(r"""([\w.]{1,200})["']?:""", text))
    book.broken |= keys
    book.is_whole &= keys.isdisjoint(("groups", "apply", "edit"))
    return {}


def add_catalog(book: Rulebook, name: str, document: Any) -> None:
    tables = document.get("tables", {})
    for table in tables:
        body = merged({"source": document["source"]} if "source" in document else {}, tables[table])
        book.define(Definition(table, "table", body, place_of_key(tables, table), catalog=name))


def add_clauses(book: Rulebook, document: Any) -> None:
    clauses = document.get("clauses", {})
    for number, body in clauses.items():
        _open_clause(book, number, body, place_of_key(clauses, number))
        conditions = tuple(entries(body, "when"))
        for section in body:
            for index, use in enumerate(body[section] if section == "apply" else ()):
                name, where = f"{use['group']} for {use['subject']}", place_of(body[section], index)
                use = citing(use, body)
                book.define(Definition(name, "apply", use, where, number, conditions=conditions))
            for name, rule in body[section].items() if section in SECTIONS else ():
                where = place_of_key(body[section], name)
                own = conditions if section == "checks" else ()
                rule = citing(rule, body) if section in ("values", "checks") else rule
                book.define(
                    Definition(name, SECTIONS[section], rule, where, number, conditions=own)
                )


def _open_clause(book: Rulebook, number: str, body: Any, place: Place) -> None:
    first, fault = book.clauses.get(number), None
    if not body.get("continued"):
        if first:
            advice = "If it goes on in this file, add continued: true."
            fault = f"duplicate clause; it is also at {first.place.label()}", advice
        elif "title" not in body:
            fault = "title is missing", "Add title: here."
    elif first is None:
        fault = "no earlier file begins this clause", "Remove continued, or rename the files."
    elif stray := [key for key in body if key in _OPENING_KEYS]:
        fault = f"{stray[0]} belongs where the clause begins", "Move it there."
    else:
        gaps = Seq()
        for holder, key in entries(first.body, "not_covered") + entries(body, "not_covered"):
            gaps.spots[len(gaps)] = holder.spots[key]
            gaps.append(holder[key])
        book.clauses[number] = first._replace(body=merged(first.body, {"not_covered": gaps}))
    if fault and book.is_whole:
        book.findings.append(Finding(*fault, place, "", number))
    book.clauses.setdefault(number, ClauseText(merged({"title": number}, body), place))
