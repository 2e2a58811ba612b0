"""The tree of a formula: checked, evaluated and printed in the order that its author wrote it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from normbook.errors import Place
from normbook.plan.shapes import Shape
from normbook.plan.units import PLAIN, Unit


class Number(NamedTuple):
    """A literal: its SI value, and the digits and unit that were written."""

    si: float
    digits: str
    unit: Unit = PLAIN


class Node(NamedTuple):
    """One operation. `start` and `end` index the formula's text.

    op                      args                        data
    number, word, boolean                               the literal
    pi
    name, given                                         the rule's full name
    local                                               an argument or a loop variable
    field                   the record                  the field's name
    position                                            a loop variable
    + - * / ^ neg           operands
    and or not              operands
    compare                 two or more sides           the operators between them
    in                      item, list
    listed                  item                        a table's name
    list                    items
    builtin                 arguments                   the function's name
    lookup                  keys                        table and column
    call                    arguments                   a pack function's name
    with                    the name, the new values    the names that change
    over                    term, list, [condition]     aggregate and loop variable
    """

    op: str
    args: tuple["Node", ...] = ()
    data: Any = None
    start: int = 0
    end: int = 0

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()


@dataclass(eq=False, slots=True)
class Formula:
    text: str
    tree: Node
    place: Place
    # By op and start: what a comparison's sides are, and what nodes with no rule of their own give.
    shapes: dict[tuple[str, int], Shape] = field(default_factory=dict)

    def place_of(self, node: Node) -> Place:
        return self.place.within(self.text, node.start, node.end)


def names_read(tree: Node, with_given: bool = True) -> list[str]:
    """The rules and tables that a resolved tree mentions. `given(x)` does not evaluate x."""
    found: list[str] = []
    for node in tree.walk():
        if node.op in ("name", "call", "listed") or (with_given and node.op == "given"):
            found.append(node.data)
        elif node.op == "lookup":
            found.append(node.data[0])
        elif node.op == "with":
            found += node.data
    return found
