"""A pack's definitions for one edition: overlays applied and groups written out."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from normbook.errors import Finding, NormbookError, Place, RuleError, gathered, suggest
from normbook.plan.pack import Edition, Header
from normbook.read.document import Map, Seq, entries, merged, place_of, place_of_key
from normbook.read.packs import PACK_FILE, PackFiles, edition_of, header_of
from normbook.read.schema import faults
from normbook.read.yaml_file import parse_yaml

SECTIONS = {
    "inputs": "input",
    "tables": "table",
    "functions": "function",
    "values": "value",
    "checks": "check",
    "groups": "group",
}
_OPENING_KEYS = ("title", "summary", "status", "also", "invokes", "edit", "delete")
_EDITED = {"add": "added", "replace": "replaced", "amend": "amended", "delete": "deleted"}


class Definition(NamedTuple):
    """One named entry. `conditions` holds the `when` of its clause and of its `apply`."""

    name: str
    kind: str
    body: Any
    place: Place
    clause: str = ""
    catalog: str = ""
    edit: str = ""
    conditions: tuple[tuple[Any, Any], ...] = ()


class ClauseText(NamedTuple):
    body: Any
    place: Place
    edit: str = ""
    status: str = ""


@dataclass
class Rulebook:
    header: Header
    pack: Any
    edition: Edition
    clauses: dict[str, ClauseText] = field(default_factory=dict)
    definitions: dict[str, Definition] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    # Names whose entry is faulty: reading them is no further fault.
    broken: set[str] = field(default_factory=set)
    is_whole: bool = True

    def define(self, entry: Definition, replaces: bool = False) -> None:
        if (first := self.definitions.get(entry.name)) and not replaces:
            message = f"duplicate name; it is also defined at {first.place.label()}"
            self.fault(entry, message, "Rename one of the two, or remove it.")
        else:
            self.definitions[entry.name] = entry

    def fault(self, entry: Definition, message: str, advice: str, at: Place | None = None) -> None:
        self.findings.append(Finding(message, advice, at or entry.place, entry.name, entry.clause))


def read_header(files: PackFiles) -> tuple[Header, Any]:
    path = files.folder / PACK_FILE
    document = parse_yaml(files.texts[path], str(path))
    if found := faults(document, "pack", str(path)):
        raise gathered(RuleError, [finding for _, finding in found])
    header = header_of(document)
    for number, edition in enumerate(header.editions):
        if bool(edition.folder) != bool(number) or not files.clause_files.get(edition.folder):
            place = place_of(document.get("editions"), number)
            raise RuleError(
                f"edition {edition.id} has no clause files of its own",
                "The first edition's stand beside pack.yaml; each later one names its folder.",
                place if place.file else Place(str(path)),
            )
    return header, document


def read_rulebook(files: PackFiles, edition_id: str = "") -> Rulebook:
    header, pack = read_header(files)
    book = Rulebook(header, pack, edition_of(header, edition_id))
    for name, path in files.catalog_files.items():
        add_catalog(book, name, _document(book, files, path, "catalog"))
    wanted = header.editions.index(book.edition)
    gone: dict[str, tuple[Definition, str]] = {}
    for edition in header.editions[: wanted + 1]:
        before = _written_out(book)
        _add_layer(book, files, edition)
        gone |= {name: (old, f"Edition {edition.id} deletes it.") for name, old in before.items()}
    later = Rulebook(header, pack, book.edition, dict(book.clauses), dict(book.definitions))
    for edition in header.editions[wanted + 1 :]:
        _add_layer(later, files, edition)
        reason = f"It is not in this edition; edition {edition.id} adds it."
        gone = {name: (new, reason) for name, new in _written_out(later).items()} | gone
        for number, clause in later.clauses.items():
            stub = {"title": clause.body["title"], "summary": reason}
            book.clauses.setdefault(number, ClauseText(stub, clause.place, status="absent"))
    book.definitions = _written_out(book, report=True)
    for name, (entry, reason) in gone.items():
        if name not in book.definitions and entry.kind in ("input", "value", "check"):
            body = {"title": entry.body.get("title", name), "not_applicable": reason}
            kind = "check" if entry.kind == "check" else "value"
            stub_entry = Definition(
                name, kind, body | {"withdrawn": True}, entry.place, entry.clause
            )
            book.definitions[name] = stub_entry
    return book


def _document(book: Rulebook, files: PackFiles, path: Path, kind: str) -> Any:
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


def _add_layer(book: Rulebook, files: PackFiles, edition: Edition) -> None:
    layer = Rulebook(book.header, book.pack, edition, findings=book.findings)
    for path in files.clause_files[edition.folder]:
        document = _document(book, files, path, "clauses")
        layer.is_whole = book.is_whole and not book.findings
        add_clauses(layer, document)
    earlier = set(book.definitions)
    for number, clause in layer.clauses.items():
        _edit_clause(book, number, clause, is_overlay=bool(edition.folder))
    for name, entry in layer.definitions.items():
        if edition.folder:
            entry = entry._replace(edit="replaced" if name in earlier else "added")
        book.define(entry, replaces=bool(edition.folder))


def add_clauses(book: Rulebook, document: Any) -> None:
    clauses = document.get("clauses", {})
    for number, body in clauses.items():
        _open_clause(book, number, body, place_of_key(clauses, number))
        conditions = tuple(entries(body, "when"))
        for section in body:
            for index, use in enumerate(body[section] if section == "apply" else ()):
                name, where = f"{use['group']} for {use['subject']}", place_of(body[section], index)
                use = _citing(use, body)
                book.define(Definition(name, "apply", use, where, number, "", "", conditions))
            for name, rule in body[section].items() if section in SECTIONS else ():
                where = place_of_key(body[section], name)
                own = conditions if section == "checks" else ()
                rule = _citing(rule, body) if section in ("values", "checks") else rule
                book.define(Definition(name, SECTIONS[section], rule, where, number, "", "", own))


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


def _citing(rule: Any, holder: Any) -> Any:
    """The rule with its clause's `cite`, unless it cites for itself."""
    if "cite" not in holder or any("clause" in case for case in rule.get("cases", ())):
        return rule
    return merged({"cite": holder["cite"]}, rule)


def _edit_clause(book: Rulebook, number: str, clause: ClauseText, is_overlay: bool) -> None:
    edit, old = clause.body.get("edit", ""), book.clauses.get(number)
    is_unfit = bool(edit) != is_overlay or (edit and (edit == "add") == bool(old))
    if is_unfit and book.is_whole and number not in book.broken:
        wanted = "replace, amend or delete" if old else "add"
        advice = (
            f"Write edit: {wanted}." if is_overlay else "Only an amendment's clauses have edit."
        )
        message = "its edit does not fit the earlier edition"
        book.findings.append(Finding(message, advice, clause.place, "", number))
    dropped = [name for name, entry in book.definitions.items() if entry.clause == number]
    if edit not in ("replace", "delete"):
        dropped = []
    for holder, index in entries(clause.body, "delete"):
        if holder[index] not in {*book.definitions, *book.broken}:
            advice = suggest(holder[index], book.definitions, "Name a rule of the earlier edition.")
            message = f"cannot delete {holder[index]}: there is no such rule"
            book.findings.append(Finding(message, advice, place_of(holder, index), "", number))
        dropped.append(holder[index])
    for name in dropped:
        book.definitions.pop(name, None)
    body = merged(old.body, clause.body) if old and edit == "amend" else clause.body
    status = "deleted" if edit == "delete" else ""
    book.clauses[number] = ClauseText(body, clause.place, _EDITED.get(edit, ""), status)


def _written_out(book: Rulebook, report: bool = False) -> dict[str, Definition]:
    """The definitions with each `apply` replaced by its group's rules."""
    flat = Rulebook(book.header, book.pack, book.edition)
    for entry in book.definitions.values():
        if entry.kind == "apply":
            _apply(flat, entry, book)
        elif entry.kind != "group":
            flat.define(entry)
    if report:
        book.findings += flat.findings
        book.is_whole &= flat.is_whole
    return flat.definitions


def _apply(flat: Rulebook, use: Definition, book: Rulebook) -> None:
    group = book.definitions.get(use.body["group"])
    if group is None or group.kind != "group":
        known = [name for name, entry in book.definitions.items() if entry.kind == "group"]
        advice = suggest(use.body["group"], known, "Define it under groups:.")
        if book.is_whole:
            flat.fault(use, "unknown group", advice, place_of(use.body, "group"))
        flat.is_whole = False
        return
    for key, section in (("with", "parameters"), ("defaults", "inputs")):
        for name in use.body.get(key, {}):
            if name not in group.body.get(section, {}):
                advice = suggest(name, group.body.get(section, {}), "Remove it.")
                where = place_of_key(use.body[key], name)
                flat.fault(use, f"{name} is not among the group's {section}", advice, where)
    for section in ("parameters", "inputs", "values", "checks"):
        for name, rule in group.body.get(section, {}).items():
            body, place = merged(rule), place_of_key(group.body[section], name)
            if section == "parameters":
                given = use.body.get("with", {})
                if name not in given:
                    flat.fault(use, f"the parameter {name} is missing", f"Add {name} under with:.")
                    flat.is_whole = False
                    continue
                place = place_of_key(given, name)
                if isinstance(given[name], Map):
                    body = merged(rule, given[name])
                else:
                    body.take("formula", given, name)
            elif section == "inputs" and name in use.body.get("defaults", {}):
                body.take("default", use.body["defaults"], name)
            if "label" in use.body:
                body["title"] = f"{use.body['label']}: {_lowered(body['title'])}"
            conditions = use.conditions if section == "checks" else ()
            if section != "inputs":
                body, conditions = (
                    _citing(body, use.body),
                    (*conditions, *entries(use.body, "when")),
                )
            full_name, kind = f"{use.body['subject']}.{name}", SECTIONS.get(section, "value")
            edit = use.edit or group.edit
            flat.define(Definition(full_name, kind, body, place, use.clause, "", edit, conditions))


def _lowered(title: str) -> str:
    return title[:1].lower() + title[1:] if title[1:2].islower() else title
