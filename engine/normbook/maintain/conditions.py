"""Tries a rule's conditions with no inputs at hand, so that lint can find gaps and overlaps.

A variable is an expression that is compared with literals, or else a condition as a whole. It is
tried at every edge that the conditions name, between each two edges, and beyond the ends.
"""

import itertools
import math
import operator
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from normbook.plan import tree
from normbook.plan.notation import printed
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape
from normbook.plan.tree import Constant, Node, Sign

_MOST_POINTS = 5000
_SIGNS: dict[Sign, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
Value = float | str | bool
# A value for each variable, by the variable's text.
Point = dict[str, Value]


class _Link(NamedTuple):
    """One comparison: `0 < x < 1` has two, and so has `x in [1, 2]`."""

    left: Node
    sign: Sign
    right: Node


def samples(edges: list[float]) -> list[float]:
    edges = sorted(set(edges))
    lowest, highest = edges[0], edges[-1]
    between = [(low + high) / 2 for low, high in itertools.pairwise(edges)]
    return sorted([lowest - abs(lowest) - 1, *edges, *between, highest + abs(highest) + 1])


def points_to_try(plan: Plan, rule: Rule, conditions: list[Node]) -> list[Point] | None:
    """Every combination of the variables' values. None if they cannot all be tried."""
    literals: dict[str, list[Value]] = {}
    for condition in conditions:
        for variable, literal in _variables(condition):
            met = literals.setdefault(variable, [])
            if literal is not None:
                met.append(literal)
    domains: dict[str, list[Value]] = {}
    for variable, met in literals.items():
        if len({type(literal) for literal in met}) > 1:
            return None
        known = plan.rules.get(variable)
        domains[variable] = _domain(met, known.shape if known else rule.arguments.get(variable))
    if not domains or math.prod(map(len, domains.values())) > _MOST_POINTS:
        return None
    return [dict(zip(domains, each, strict=True)) for each in itertools.product(*domains.values())]


def variables_of(condition: Node) -> set[str]:
    return {variable for variable, _ in _variables(condition)}


def holds(node: Node, point: Point) -> bool:
    match node:
        case tree.And():
            return holds(node.left, point) and holds(node.right, point)
        case tree.Or():
            return holds(node.left, point) or holds(node.right, point)
        case tree.Not():
            return not holds(node.operand, point)
    if not _compares_with_literals(node):
        return bool(point[printed(node)])

    def side(each: Node) -> Value:
        return _value(each) if isinstance(each, Constant) else point[printed(each)]

    truths = [_SIGNS[link.sign](side(link.left), side(link.right)) for link in _links(node)]
    return any(truths) if isinstance(node, tree.InList) else all(truths)


def _domain(literals: list[Value], shape: Shape | None) -> list[Value]:
    if numbers := [each for each in literals if isinstance(each, float)]:
        is_whole = shape is not None and shape.integer
        return [x for x in samples(numbers) if not is_whole or x == int(x)]
    if any(isinstance(each, str) for each in literals):
        options = shape.options if shape else None
        return list(dict.fromkeys([*literals, *(options or ())]))
    return [False, True]


def _variables(node: Node) -> Iterator[tuple[str, Value | None]]:
    """Each variable, with a literal that it is compared with."""
    if isinstance(node, tree.And | tree.Or | tree.Not):
        for operand in node.operands:
            yield from _variables(operand)
    elif _compares_with_literals(node):
        for link in _links(node):
            if isinstance(link.right, Constant):
                yield printed(link.left), _value(link.right)
            elif isinstance(link.left, Constant):
                yield printed(link.right), _value(link.left)
    else:
        yield printed(node), None


def _compares_with_literals(node: Node) -> bool:
    """Whether it is a comparison with a literal on just one side of each sign."""
    links = _links(node)
    return bool(links) and all(
        isinstance(link.left, Constant) != isinstance(link.right, Constant) for link in links
    )


def _links(node: Node) -> list[_Link]:
    match node:
        case tree.InList(right=tree.ListOf(items)):
            return [_Link(node.left, "==", item) for item in items]
        case tree.Compare():
            return list(map(_Link, node.args, node.signs, node.args[1:]))
    return []


def _value(node: Constant) -> Value:
    match node:
        case tree.Number():
            return node.si
        case tree.Word():
            return node.text
    return node.truth
