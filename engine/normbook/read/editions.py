"""Reads one edition of a pack: its first text, with each amendment up to that edition laid over.

The names that only other editions have are kept as withdrawn rules, which never apply, so that one
input set runs under every edition.
"""

from normbook.errors import Place, RuleError, gathered
from normbook.messages import Message
from normbook.plan.pack import Header
from normbook.read.bodies import ClauseBody, PackBody, RuleBody
from normbook.read.clause_files import add_catalog, sound_document
from normbook.read.document import place_of
from normbook.read.groups import written_out
from normbook.read.layers import add_layer
from normbook.read.packs import PACK_FILE, PackFiles, edition_of, header_of
from normbook.read.rulebook import ClauseText, Definition, Rulebook, is_rule
from normbook.read.schema import faults
from normbook.read.yaml_file import parse_yaml


def read_header(files: PackFiles) -> tuple[Header, PackBody]:
    path = files.folder / PACK_FILE
    document = parse_yaml(files.texts[path], str(path))
    if found := faults(document, "pack", str(path)):
        raise gathered(RuleError, [finding for _, finding in found])
    header = header_of(document)
    for number, edition in enumerate(header.editions):
        needs_folder = number > 0
        if bool(edition.folder) != needs_folder or not files.clause_files.get(edition.folder):
            place = place_of(document.get("editions"), number)
            raise RuleError(
                Message("rule_files.edition_without_files", edition=edition.id),
                Message("rule_files.where_editions_stand"),
                place if place.file else Place(str(path)),
            )
    return header, document


def read_rulebook(files: PackFiles, edition_id: str = "") -> Rulebook:
    header, pack = read_header(files)
    book = Rulebook(header, pack, edition_of(header, edition_id))
    for name, path in files.catalog_files.items():
        add_catalog(book, name, sound_document(book, files, path, "catalog"))
    count = header.editions.index(book.edition) + 1

    # Every rule gets a stand-in before each layer. The last one counts if the rule is then gone.
    earlier: list[Definition[RuleBody]] = []
    for edition in header.editions[:count]:
        earlier = _withdrawn(book, Message("rule_files.deleted_by", edition=edition.id)) + earlier
        add_layer(book, files, edition)

    later: list[Definition[RuleBody]] = []
    future = Rulebook(header, pack, book.edition, dict(book.clauses), dict(book.definitions))
    for edition in header.editions[count:]:
        add_layer(future, files, edition)
        reason = Message("rule_files.added_by", edition=edition.id)
        later += _withdrawn(future, reason)
        for number, clause in future.clauses.items():
            stub = ClauseBody(title=clause.body["title"], summary=reason)
            book.clauses.setdefault(number, ClauseText(stub, clause.place, status="absent"))

    book.definitions = written_out(book, report=True)
    for entry in earlier + later:
        book.definitions.setdefault(entry.name, entry)
    return book


def _withdrawn(book: Rulebook, reason: Message) -> list[Definition[RuleBody]]:
    """A stand-in for each of the book's inputs, values and checks."""
    return [
        Definition(
            entry.name,
            "check" if entry.kind == "check" else "value",
            RuleBody(title=entry.body["title"], not_applicable=reason, withdrawn=True),
            entry.place,
            entry.clause,
        )
        for entry in written_out(book).values()
        if is_rule(entry) and entry.kind != "function"
    ]
