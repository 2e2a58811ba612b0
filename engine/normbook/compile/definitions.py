"""An edition as one flat document in the rule format, with no group or amendment left to expand.

The plan keeps it so that a record can quote the rules behind its result. Stored records are
compared with it, so neither its keys nor their order may change.
"""

from normbook.plan.pack import Definitions
from normbook.read.bodies import slots
from normbook.read.document import one_line, plain
from normbook.read.rulebook import SECTIONS, AnyDefinition, ClauseText, Rulebook

# These keys of a clause have gone into its rules, or play no part in a result.
_OMITTED = (*SECTIONS, "apply", "examples", "when", "cite", "edit", "delete")


def definitions_of(book: Rulebook) -> Definitions:
    return Definitions(
        pack=plain(book.pack),
        clauses={number: _clause(text) for number, text in book.clauses.items()},
        rules={name: _rule(entry) for name, entry in book.definitions.items()},
    )


def _clause(text: ClauseText) -> dict[str, object]:
    body = {key: plain(value) for key, value in text.body.items() if key not in _OMITTED}
    return body | _not_empty(edit=text.edit, status=text.status)


def _rule(entry: AnyDefinition) -> dict[str, object]:
    body = plain(entry.body)
    if entry.conditions:
        conditions = entry.conditions + slots(entry.body, "when")
        body["when"] = [one_line(condition.value) for condition in conditions]
    context = _not_empty(clause=entry.clause, catalog=entry.catalog, edit=entry.edit)
    return {"kind": entry.kind, **context, "definition": body}


def _not_empty(**values: str) -> dict[str, object]:
    return {key: value for key, value in values.items() if value}
