"""What a clause says of itself, apart from its rules: its title, its references and its gaps."""

from normbook.compile.dimensions import Prover
from normbook.compile.formulas import remarks_at, text_of
from normbook.compile.names import Names
from normbook.compile.outcomes import unknown_clause
from normbook.compile.proof import prove_condition
from normbook.errors import RuleError, suggest
from normbook.messages import Message
from normbook.plan.pack import Clause
from normbook.read.bodies import slots
from normbook.read.document import one_line, place_of_key, texts
from normbook.read.rulebook import Rulebook


def compile_clause(number: str, book: Rulebook, prover: Prover) -> Clause:
    text = book.clauses[number]
    body = text.body
    if book.is_whole and not prover.partial:
        for invoked in slots(body, "invokes"):
            if not _can_be_invoked(invoked.value, book):
                raise unknown_clause(invoked.value, book, invoked.place)
    also, numberings = body.get("also", {}), book.header.numberings
    for numbering in also:
        if numbering not in numberings:
            message = Message("rule.unknown_numbering", numbering=numbering)
            advice = suggest(numbering, numberings, Message("rule.add_numbering"))
            raise RuleError(message, advice, place_of_key(also, numbering))
    not_covered = remarks_at(body, "not_covered", Names(book, ""))
    for gap in not_covered:
        prove_condition(prover, gap.when, {})
    return Clause(
        id=number,
        title=one_line(body["title"]),
        summary=text_of(body.get("summary", "")),
        place=text.place,
        status=text.status or body.get("status", ""),
        edit=text.edit,
        also=tuple((numbering, other) for numbering in also for other in texts(also, numbering)),
        invokes=texts(body, "invokes"),
        not_covered=not_covered,
    )


def _can_be_invoked(name: str, book: Rulebook) -> bool:
    """A check, a value, a clause, or the number of a section that has clauses."""
    entry = book.definitions.get(name)
    if (entry and entry.kind in ("check", "value")) or name in book.broken:
        return True
    return any(number == name or number.startswith(f"{name}.") for number in book.clauses)
