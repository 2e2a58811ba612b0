"""Gaps and overlaps between a rule's cases, and between a table's bands.

Conditions are tried at every edge that they name and between each two edges.
"""

import itertools
import math
import operator
from collections.abc import Iterator
from typing import Any

from normbook.errors import Finding
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tables import Band, Level, Table
from normbook.plan.tree import Node
from normbook.present.formulas import printed

_LITERALS = ("number", "word", "boolean")
_MOST_POINTS = 5000
_SIGNS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
Point = dict[str, Any]


def _samples(edges: list[float]) -> list[float]:
    edges = sorted(set(edges))
    between = [(a + b) / 2 for a, b in itertools.pairwise(edges)]
    return sorted([edges[0] - abs(edges[0]) - 1, *edges, *between, edges[-1] + abs(edges[-1]) + 1])


def _literal(node: Node) -> Any:
    return node.data.si if node.op == "number" else node.data


def _links(node: Node) -> list[tuple[Node, str, Node]]:
    if node.op == "in" and node.args[1].op == "list":
        return [(node.args[0], "==", item) for item in node.args[1].args]
    return (
        list(zip(node.args, node.data, node.args[1:], strict=False)) if node.op == "compare" else []
    )


def _is_simple(node: Node) -> bool:
    links = _links(node)
    return bool(links) and all((a.op in _LITERALS) != (b.op in _LITERALS) for a, _, b in links)


def _variables(node: Node) -> Iterator[tuple[Node, Node | None]]:
    """Each expression that is compared with a literal, or else each condition as a whole."""
    if node.op in ("and", "or", "not"):
        for arg in node.args:
            yield from _variables(arg)
    elif _is_simple(node):
        yield from ((b, a) if a.op in _LITERALS else (a, b) for a, _, b in _links(node))
    else:
        yield node, None


def _holds(node: Node, point: Point) -> bool:
    if node.op in ("and", "or", "not"):
        truths = [_holds(arg, point) for arg in node.args]
        return all(truths) if node.op == "and" else any(truths) == (node.op == "or")
    if not _is_simple(node):
        return bool(point[printed(node)])

    def side(each: Node) -> Any:
        return _literal(each) if each.op in _LITERALS else point[printed(each)]

    truths = [_SIGNS[sign](side(a), side(b)) for a, sign, b in _links(node)]
    return any(truths) if node.op == "in" else all(truths)


def _domains(plan: Plan, rule: Rule, conditions: list[Node]) -> dict[str, list[Any]]:
    named: dict[str, tuple[Node, list[Node]]] = {}
    for variable, literal in (pair for node in conditions for pair in _variables(node)):
        named.setdefault(printed(variable), (variable, []))[1].extend([literal] if literal else [])
    domains: dict[str, list[Any]] = {}
    for text, (variable, literals) in named.items():
        known = plan.rules.get(text) if variable.op == "name" else None
        shape = known.shape if known else rule.arguments.get(text)
        values = [_literal(each) for each in literals]
        if len({each.op for each in literals}) > 1:
            return {}
        if literals and literals[0].op == "number":
            is_whole = shape and shape.integer
            domains[text] = [x for x in _samples(values) if not is_whole or x == int(x)]
        elif literals and literals[0].op == "word":
            domains[text] = list(dict.fromkeys([*values, *((shape and shape.options) or ())]))
        else:
            domains[text] = [False, True]
    return domains


def case_findings(plan: Plan, rule: Rule, is_sound: bool) -> Iterator[Finding]:
    trees = [case.when.tree for case in rule.cases if case.when]
    context = [each.tree for each in (*rule.when, *(guard.holds for guard in rule.guards))]
    domains = _domains(plan, rule, trees + context) if len(rule.cases) > 1 else {}
    if not domains or math.prod(map(len, domains.values())) > _MOST_POINTS:
        return
    points = [
        dict(zip(domains, each, strict=True)) for each in itertools.product(*domains.values())
    ]
    points = [point for point in points if all(_holds(tree, point) for tree in context)]
    covers = [{n for n, point in enumerate(points) if _holds(tree, point)} for tree in trees]
    variables = [{printed(variable) for variable, _ in _variables(tree)} for tree in trees]

    def finding(number: int, message: str, advice: str) -> Finding:
        return Finding(message, advice, rule.cases[number].place, rule.name, rule.clause)

    for later, cover in enumerate(covers):
        if cover <= set().union(*covers[:later]):
            if cover or is_sound:
                yield finding(later, "overlap: this case can never be taken", "Reorder the cases.")
            continue
        for earlier in range(later):
            # A narrow case before a wider one is a ladder, not an overlap.
            is_same_axis = len(variables[later]) == 1 and variables[later] == variables[earlier]
            if is_same_axis and covers[earlier] & cover and not covers[earlier] <= cover:
                message = f"overlap: case {earlier + 1} and this one can both hold"
                yield finding(later, message, "Make one of the two edges strict, or move it.")
    if rule.cases[-1].when and rule.kind != "input":
        covered = set().union(*covers)
        if gap := _case_gap(points, covered, set().union(*variables)):
            advice = "Close it, or end with a case that says out_of_range: and why."
            yield finding(len(trees) - 1, f"gap: no case holds {gap}", advice)


def _case_gap(points: list[Point], covered: set[int], variables: set[str]) -> str:
    """A gap has covered points on both sides. Beyond the ends, out of range is what is meant."""
    for point in (each for number, each in enumerate(points) if number not in covered):
        for name in sorted(variables):
            line = [points[n][name] for n in covered if points[n] | {name: point[name]} == point]
            if isinstance(point[name], str) and line:
                return f"where {name} is {point[name]}"
            if isinstance(point[name], float) and line and min(line) < point[name] < max(line):
                return f"for some values of {name} between the others"
    return ""


def _contains(band: Band, x: float) -> bool:
    above = x > band.low or (band.low_closed and x == band.low)
    return above and (x < band.high or (band.high_closed and x == band.high))


def band_findings(table: Table, level: Level | None = None, depth: int = 0) -> Iterator[Finding]:
    level, key = level or table.index, table.keys[depth]
    for below in level.below:
        if isinstance(below, Level):
            yield from band_findings(table, below, depth + 1)
    if key.match != "band":
        return
    edges = [x for band in level.entries for x in (band.low, band.high) if math.isfinite(x)]
    samples = _samples(edges or [0])
    holders = [[n for n, band in enumerate(level.entries) if _contains(band, x)] for x in samples]
    said = set()
    for number, (x, holding) in enumerate(zip(samples, holders, strict=True)):
        following = next((each for each in holders[number:] if each), None)
        is_gap = not holding and following and any(holders[:number])
        if following and (is_gap or len(holding) > 1) and (is_gap, following[-1]) not in said:
            said.add((is_gap, following[-1]))
            row = level.below[following[-1]]
            while isinstance(row, Level):
                row = row.below[0]
            at = f"{key.name} = {key.shape.unit.from_si(x):.6g} {key.shape.unit.text}".strip()
            yield Finding(
                f"gap: no band holds {at}" if is_gap else f"overlap: two bands hold {at}",
                "Close it, or add a band of null cells." if is_gap else "Make one edge strict.",
                table.row_places[table.rows[row].number],
                table.name,
                table.clause,
            )
