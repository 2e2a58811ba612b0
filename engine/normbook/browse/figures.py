"""The figures of a rule or table that are not simply printed, each under a name to show."""

from typing import NamedTuple

from normbook.messages import Message, Text
from normbook.plan.rules import Rule, Source
from normbook.plan.standing import unprinted
from normbook.plan.tables import Table

_NAMED_CELLS = 3


class Figure(NamedTuple):
    """A rule, a table, a column or some cells, and how the pack came by it."""

    name: Text
    source: Source


def figures_of(item: Rule | Table) -> list[Figure]:
    """Each figure of a rule or table that is not simply as the document prints it."""
    return [Figure(_name(item, each.parts), each.source) for each in unprinted(item)]


def _name(item: Rule | Table, parts: tuple[str, ...]) -> Text:
    if not parts:
        return item.name
    name = f"{item.name}.{', '.join(parts[:_NAMED_CELLS])}"
    more = len(parts) - _NAMED_CELLS
    return Message("show.and_more", names=name, count=more) if more > 0 else name
