"""A decimal comma in a formula, which would be read as two figures."""

import itertools
from collections.abc import Iterator

from normbook.errors import RuleError
from normbook.plan.tree import Formula, Node

_WITH_COMMAS = ("builtin", "call", "lookup", "list")


def tight_commas(formula: Formula) -> Iterator[Node]:
    """Each argument or item that follows a digit and a comma, and starts with a digit."""
    for parent in formula.tree.walk():
        yield from (second for _, second in _tight_pairs(formula, parent))


def refuse_decimal_commas(formula: Formula) -> None:
    """Where any number of figures may stand, nothing else would catch one too many."""
    for parent in formula.tree.walk():
        is_extreme = parent.op == "builtin" and parent.data in ("min", "max")
        pairs = _tight_pairs(formula, parent)
        is_spaced = any(formula.text[arg.start - 1] == " " for arg in parent.args[1:] if pairs)
        for first, second in pairs:
            has_two_constants = first.op == second.op == "number" and len(parent.args) > 2
            # Nobody writes 05 for five.
            is_fraction = formula.text[second.start : second.start + 2].isdecimal()
            is_fraction &= formula.text[second.start] == "0"
            is_odd = is_spaced and (is_extreme or parent.op == "list")
            if is_fraction or is_odd or (is_extreme and has_two_constants):
                raise RuleError(
                    "this looks like a decimal comma, but would be read as two figures",
                    "Formulas take a decimal point. If two are meant, put a space after the comma.",
                    formula.place_of(first._replace(end=second.end)),
                )


def _tight_pairs(formula: Formula, parent: Node) -> list[tuple[Node, Node]]:
    text = formula.text
    return [
        (first, second)
        for first, second in itertools.pairwise(parent.args if parent.op in _WITH_COMMAS else ())
        if second.start == first.end + 1 and text[second.start].isdigit()
        if any(each.op == "number" and each.end == first.end for each in first.walk())
        and text[first.end - 1].isdigit()
    ]
