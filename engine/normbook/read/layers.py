"""Lays the clause files of one edition over the editions before it.

The first edition is laid over nothing. Each later one is an amendment, in which every clause says
with `edit` whether it adds, replaces, amends or deletes.
"""

import re
from collections.abc import Mapping

from normbook.errors import suggest
from normbook.messages import Message
from normbook.plan.pack import Edition
from normbook.read.bodies import ClauseBody, slots, with_changes
from normbook.read.clause_files import add_clauses, sound_document
from normbook.read.document import texts
from normbook.read.packs import PackFiles
from normbook.read.rulebook import AnyDefinition, ClauseText, Rulebook

_EDITED = {"add": "added", "replace": "replaced", "amend": "amended", "delete": "deleted"}
# The last part of a name, outside quotes and units.
_NAME = re.compile(r"""(?<![\w"'[])[A-Za-z]\w*(?![\w."'\](])""")
_KEYWORDS = {"and", "or", "not", "in", "true", "false"}


def add_layer(book: Rulebook, files: PackFiles, edition: Edition) -> None:
    is_amendment = bool(edition.folder)
    layer = Rulebook(book.header, book.pack, edition, findings=book.findings)
    for path in files.clause_files[edition.folder]:
        document = sound_document(book, files, path, "clauses")
        layer.is_whole = book.is_whole and not book.findings
        add_clauses(layer, document)
    old_definitions, old_clauses = dict(book.definitions), dict(book.clauses)
    for number, clause in layer.clauses.items():
        _edit_clause(book, number, clause, is_amendment)
    for name, entry in layer.definitions.items():
        if is_amendment:
            old, old_clause = old_definitions.get(name), old_clauses.get(entry.clause)
            if old_clause and _keeps_its_when(layer.clauses[entry.clause].body):
                entry = _under_its_clause(entry, old_clause, old)
            entry = entry._replace(edit="replaced" if old else "added")
        book.define(entry, replaces=is_amendment)


def _keeps_its_when(amendment: ClauseBody) -> bool:
    return amendment.get("edit") == "amend" and "when" not in amendment


def _under_its_clause(
    entry: AnyDefinition, clause: ClauseText, old: AnyDefinition | None
) -> AnyDefinition:
    """An amended clause keeps its `when`, also for the checks that the amendment writes.

    A new check whose own `when` speaks of the same things has said for itself where it applies.
    """
    if entry.kind not in ("check", "apply"):
        return entry
    if old and old.clause == entry.clause:
        return entry._replace(conditions=(*old.conditions, *entry.conditions))
    if _names_in_when(entry.body) & _names_in_when(clause.body):
        return entry
    return entry._replace(conditions=(*slots(clause.body, "when"), *entry.conditions))


def _names_in_when(body: Mapping[str, object]) -> set[str]:
    return set(_NAME.findall(" ".join(texts(body, "when")))) - _KEYWORDS


def _edit_clause(book: Rulebook, number: str, clause: ClauseText, is_amendment: bool) -> None:
    edit, old = clause.body.get("edit", ""), book.clauses.get(number)
    advice = _advice_on_edit(edit, is_amendment, is_new=old is None)
    if advice and book.is_whole and number not in book.broken:
        book.clause_fault(number, Message("rule_files.unfit_edit"), advice, clause.place)

    own = [entry for entry in book.definitions.values() if entry.clause == number]
    if edit == "amend" and "when" in clause.body and any(entry.conditions for entry in own):
        message = Message("rule_files.when_misses_kept_checks")
        book.clause_fault(number, message, Message("rule_files.replace_or_own_when"), clause.place)

    dropped = _named_for_deletion(book, number, clause.body)
    if edit in ("replace", "delete"):
        dropped += [entry.name for entry in own]
    book.deleted.update(dropped)
    for name in dropped:
        book.definitions.pop(name, None)
    body = with_changes(old.body, clause.body) if old and edit == "amend" else clause.body
    status = "deleted" if edit == "delete" else ""
    book.clauses[number] = ClauseText(body, clause.place, _EDITED.get(edit, ""), status)


def _advice_on_edit(edit: str, is_amendment: bool, is_new: bool) -> Message | None:
    """None if the clause's `edit` fits what the earlier editions have."""
    if not is_amendment:
        return Message("rule_files.edit_only_in_amendments") if edit else None
    if is_new:
        return None if edit == "add" else Message("rule_files.edit_of_new_clause")
    if edit in ("replace", "amend", "delete"):
        return None
    return Message("rule_files.edit_of_old_clause")


def _named_for_deletion(book: Rulebook, number: str, clause: ClauseBody) -> list[str]:
    names = []
    for listed in slots(clause, "delete"):
        name = listed.value
        if name not in book.definitions and name not in book.broken:
            message = Message("rule_files.nothing_to_delete", name=name)
            advice = suggest(name, book.definitions, Message("rule_files.name_earlier_rule"))
            book.clause_fault(number, message, advice, listed.place)
        names.append(name)
    return names
