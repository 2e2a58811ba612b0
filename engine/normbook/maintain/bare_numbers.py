"""Lint of figures that are buried in a formula, with no reference to say where they come from."""

from collections.abc import Iterator

from normbook.errors import Finding
from normbook.messages import Message
from normbook.plan.rules import Rule
from normbook.plan.tree import Compare, Formula, ListOf, Number, walk

_SMALL_INTEGER = 200


def bare_numbers(rule: Rule) -> Iterator[Finding]:
    if rule.ref or rule.source:
        return
    cited_cases = [case for case in rule.cases if case.ref or case.source]
    cited = {formula for case in cited_cases for formula in (case.when, case.formula)}
    for formula in rule.formulas():
        if formula in cited:
            continue
        for node in _buried_numbers(formula):
            yield Finding(
                Message("maintain_lint.bare_number", number=node.digits),
                Message("maintain_lint.add_reference"),
                formula.place_of(node),
                rule.name,
                rule.clause,
            )


def _buried_numbers(formula: Formula) -> Iterator[Number]:
    """A figure that is a whole result or a whole limit is explained by its rule and clause."""
    for parent in walk(formula.tree):
        if isinstance(parent, Compare | ListOf):
            continue
        for node in parent.operands:
            if isinstance(node, Number) and not node.unit.text:
                size = abs(node.si)
                if size != int(size) or size > _SMALL_INTEGER:
                    yield node
