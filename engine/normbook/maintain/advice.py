"""Lint's advice: what may be innocent in a rule file, and so fails only `lint --strict`.

It points out figures with no usual range, and commas that may have been meant as decimal points.
"""

from collections.abc import Iterator

from normbook.compile.commas import tight_commas
from normbook.errors import Finding
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Arithmetic, Call, Lookup, Math, Node, OnLists, names_read, walk
from normbook.plan.units import ANY

_Calculation = Arithmetic | Math | OnLists | Call | Lookup


def advice_on(plan: Plan) -> Iterator[Finding]:
    calculated = {name for rule in plan.rules.values() for name in _calculated_with(rule)}
    for rule in plan.rules.values():
        if rule.name in calculated and _wants_a_range(rule):
            yield Finding(
                Message("maintain_lint.no_usual_range"),
                Message("maintain_lint.add_usual_range"),
                rule.place,
                rule.name,
                rule.clause,
            )
        for formula in rule.formulas():
            for node in tight_commas(formula):
                yield Finding(
                    Message("maintain_lint.tight_comma"),
                    Message("maintain_lint.point_or_space"),
                    formula.place_of(node),
                    rule.name,
                    rule.clause,
                )


def _wants_a_range(rule: Rule) -> bool:
    """A computed factor needs none: given, it is held to its own formula."""
    shape = rule.shape.leaf
    is_figure = rule.kind == "input" or (rule.kind == "value" and bool(shape.unit.text))
    is_number = shape.kind == "number" and shape.unit.dimension != ANY
    return is_figure and is_number and not (rule.usual or rule.worst_of)


def _calculated_with(rule: Rule) -> Iterator[str]:
    """A figure that is only compared with a limit feeds no calculation."""
    trees: list[Node] = [case.formula.tree for case in rule.cases if case.formula]
    if rule.kind == "check":
        trees = [node for tree in trees for node in walk(tree) if isinstance(node, _Calculation)]
    if rule.each:
        trees.append(rule.each.over.tree)
    return (name for tree in trees for name in names_read(tree, with_given=False))
