"""One edition of a pack: its first text, with each amendment up to it laid over."""

import re
from typing import Any

from normbook.errors import Finding, Place, RuleError, gathered, suggest
from normbook.messages import Text
from normbook.plan.pack import Edition, Header
from normbook.read.clause_files import add_catalog, add_clauses, sound_document
from normbook.read.document import entries, merged, place_of, texts
from normbook.read.groups import written_out
from normbook.read.packs import PACK_FILE, PackFiles, edition_of, header_of
from normbook.read.rulebook import ClauseText, Definition, Rulebook
from normbook.read.schema import faults
from normbook.read.yaml_file import parse_yaml

_EDITED = {"add": "added", "replace": "replaced", "amend": "amended", "delete": "deleted"}
# The last part of a name, outside quotes and units.
_NAME = re.compile(r"""(?<![\w"'[])[A-Za-z]\w*(?![\w."'\](])""")
_KEYWORDS = {"and", "or", "not", "in", "true", "false"}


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
        add_catalog(book, name, sound_document(book, files, path, "catalog"))
    count = header.editions.index(book.edition) + 1
    earlier: list[Definition] = []
    for edition in header.editions[:count]:
        reason = f"Edition {edition.id} deletes it."
        earlier = _withdrawn(book, reason) + earlier
        _add_layer(book, files, edition)
    later: list[Definition] = []
    future = Rulebook(header, pack, book.edition, dict(book.clauses), dict(book.definitions))
    for edition in header.editions[count:]:
        _add_layer(future, files, edition)
        reason = f"It is not in this edition; edition {edition.id} adds it."
        later += _withdrawn(future, reason)
        for number, clause in future.clauses.items():
            stub = {"title": clause.body["title"], "summary": reason}
            book.clauses.setdefault(number, ClauseText(stub, clause.place, status="absent"))
    book.definitions = written_out(book, report=True)
    for entry in earlier + later:
        book.definitions.setdefault(entry.name, entry)
    return book


def _withdrawn(book: Rulebook, reason: str) -> list[Definition]:
    """Stand-ins for another edition's names, so that one input set runs under every edition."""
    return [
        Definition(
            entry.name,
            "check" if entry.kind == "check" else "value",
            {"title": entry.body["title"], "not_applicable": reason, "withdrawn": True},
            entry.place,
            entry.clause,
        )
        for entry in written_out(book).values()
        if entry.kind in ("input", "value", "check")
    ]


def _add_layer(book: Rulebook, files: PackFiles, edition: Edition) -> None:
    layer = Rulebook(book.header, book.pack, edition, findings=book.findings)
    for path in files.clause_files[edition.folder]:
        document = sound_document(book, files, path, "clauses")
        layer.is_whole = book.is_whole and not book.findings
        add_clauses(layer, document)
    earlier, clauses = dict(book.definitions), dict(book.clauses)
    for number, clause in layer.clauses.items():
        _edit_clause(book, number, clause, is_overlay=bool(edition.folder))
    for name, entry in layer.definitions.items():
        if edition.folder and _keeps_its_when(layer, clauses, entry.clause):
            entry = _under_its_clause(entry, clauses[entry.clause], earlier.get(name))
        if edition.folder:
            entry = entry._replace(edit="replaced" if name in earlier else "added")
        book.define(entry, replaces=bool(edition.folder))


def _keeps_its_when(layer: Rulebook, earlier: dict[str, ClauseText], number: str) -> bool:
    body = layer.clauses[number].body
    return number in earlier and body.get("edit") == "amend" and "when" not in body


def _under_its_clause(entry: Definition, clause: ClauseText, old: Definition | None) -> Definition:
    """An amended clause keeps its `when`, also for the checks that the amendment writes.

    A new check whose own `when` speaks of the same things has said for itself where it applies.
    """
    if entry.kind not in ("check", "apply"):
        return entry
    if old and old.clause == entry.clause:
        return entry._replace(conditions=(*old.conditions, *entry.conditions))
    own, kept = (set(_NAME.findall(" ".join(texts(b, "when")))) for b in (entry.body, clause.body))
    if (own & kept) - _KEYWORDS:
        return entry
    return entry._replace(conditions=(*entries(clause.body, "when"), *entry.conditions))


def _edit_clause(book: Rulebook, number: str, clause: ClauseText, is_overlay: bool) -> None:
    edit, old = clause.body.get("edit", ""), book.clauses.get(number)
    is_unfit = bool(edit) != is_overlay or (edit and (edit == "add") == bool(old))
    if is_unfit and book.is_whole and number not in book.broken:
        wanted = "replace, amend or delete" if old else "add"
        advice: Text = f"Write edit: {wanted}." if is_overlay else "Only amendments have edit."
        message = "its edit does not fit the earlier edition"
        book.findings.append(Finding(message, advice, clause.place, "", number))
    own = [name for name, entry in book.definitions.items() if entry.clause == number]
    if (
        edit == "amend"
        and "when" in clause.body
        and any(book.definitions[n].conditions for n in own)
    ):
        message = "its when would not reach the checks that the clause keeps"
        advice = "Write edit: replace, or give each new check its own when."
        book.findings.append(Finding(message, advice, clause.place, "", number))
    dropped = own if edit in ("replace", "delete") else []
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
