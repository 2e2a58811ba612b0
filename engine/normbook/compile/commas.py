"""Finds a decimal comma in a formula: `max(1,5, x)` would be read as having three arguments.

The likely ones are refused. `lint` advises on the rest.
"""

import itertools
from collections.abc import Iterator

from normbook.errors import RuleError
from normbook.messages import Message
from normbook.plan.tree import Compare, Formula, ListOf, Math, Node, Number, Several, walk


def tight_commas(formula: Formula) -> Iterator[Node]:
    """Each argument or item that follows a digit and a comma, and starts with a digit."""
    for parent in walk(formula.tree):
        yield from (second for _, second in _tight_pairs(formula, parent))


def refuse_decimal_commas(formula: Formula) -> None:
    """Where any number of figures may stand, nothing else would catch one too many."""
    for parent in walk(formula.tree):
        for first, second in _tight_pairs(formula, parent):
            if _looks_decimal(formula.text, parent, first, second):
                place = formula.place.within(formula.text, first.start, second.end)
                advice = Message("formula.point_or_space")
                raise RuleError(Message("formula.decimal_comma"), advice, place)


def _looks_decimal(text: str, parent: Node, first: Node, second: Node) -> bool:
    # Nobody writes 05 for five.
    if text[second.start] == "0" and text[second.start : second.start + 2].isdecimal():
        return True
    is_extreme = isinstance(parent, Math) and parent.function in ("min", "max")
    if not is_extreme and not isinstance(parent, ListOf):
        return False
    has_spaced_comma = any(text[operand.start - 1] == " " for operand in parent.operands[1:])
    # Of two constants in a min or a max, one would be idle.
    has_two_constants = isinstance(first, Number) and isinstance(second, Number)
    return has_spaced_comma or (is_extreme and has_two_constants and len(parent.operands) > 2)


def _tight_pairs(formula: Formula, parent: Node) -> list[tuple[Node, Node]]:
    has_commas = isinstance(parent, Several) and not isinstance(parent, Compare)
    if not has_commas:
        return []
    pairs = itertools.pairwise(parent.operands)
    return [(first, second) for first, second in pairs if _is_tight(formula.text, first, second)]


def _is_tight(text: str, first: Node, second: Node) -> bool:
    """Whether the comma between the two has a figure's digit on either side."""
    return (
        second.start == first.end + 1
        and text[first.end - 1].isdigit()
        and text[second.start].isdigit()
        and any(isinstance(node, Number) and node.end == first.end for node in walk(first))
    )
