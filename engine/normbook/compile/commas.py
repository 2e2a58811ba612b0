"""A decimal comma in a formula, which would be read as two figures."""

import itertools
from collections.abc import Iterator

from normbook.errors import RuleError
from normbook.plan.tree import Compare, Formula, ListOf, Math, Node, Number, Several, walk


def tight_commas(formula: Formula) -> Iterator[Node]:
    """Each argument or item that follows a digit and a comma, and starts with a digit."""
    for parent in walk(formula.tree):
        yield from (second for _, second in _tight_pairs(formula, parent))


def refuse_decimal_commas(formula: Formula) -> None:
    """Where any number of figures may stand, nothing else would catch one too many."""
    for parent in walk(formula.tree):
        is_extreme = isinstance(parent, Math) and parent.function in ("min", "max")
        pairs = _tight_pairs(formula, parent)
        is_spaced = any(formula.text[arg.start - 1] == " " for arg in parent.operands[1:] if pairs)
        for first, second in pairs:
            has_two_constants = isinstance(first, Number) and isinstance(second, Number)
            # Nobody writes 05 for five.
            is_fraction = formula.text[second.start : second.start + 2].isdecimal()
            is_fraction &= formula.text[second.start] == "0"
            is_odd = is_spaced and (is_extreme or isinstance(parent, ListOf))
            if is_fraction or is_odd or (is_extreme and has_two_constants and parent.operands[2:]):
                raise RuleError(
                    "this looks like a decimal comma, but would be read as two figures",
                    "Formulas take a decimal point. If two are meant, put a space after the comma.",
                    formula.place.within(formula.text, first.start, second.end),
                )


def _tight_pairs(formula: Formula, parent: Node) -> list[tuple[Node, Node]]:
    text, has_commas = formula.text, isinstance(parent, Several) and not isinstance(parent, Compare)
    return [
        (first, second)
        for first, second in itertools.pairwise(parent.operands if has_commas else ())
        if second.start == first.end + 1 and text[second.start].isdigit()
        if any(isinstance(each, Number) and each.end == first.end for each in walk(first))
        and text[first.end - 1].isdigit()
    ]
