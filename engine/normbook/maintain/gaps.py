"""Gaps and overlaps between a rule's cases, and between a table's bands.

Conditions are tried at every edge that they name and between each two edges.
"""

import itertools
import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from normbook.errors import Finding
from normbook.plan import tree
from normbook.plan.notation import printed
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tables import Band, Level, Table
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
Point = dict[str, Value]


def _samples(edges: list[float]) -> list[float]:
    edges = sorted(set(edges))
    between = [(a + b) / 2 for a, b in itertools.pairwise(edges)]
    return sorted([edges[0] - abs(edges[0]) - 1, *edges, *between, edges[-1] + abs(edges[-1]) + 1])


def _value(node: Constant) -> Value:
    match node:
        case tree.Number():
            return node.si
        case tree.Word():
            return node.text
    return node.truth


def _links(node: Node) -> list[tuple[Node, Sign, Node]]:
    match node:
        case tree.InList(right=tree.ListOf(items)):
            return [(node.left, "==", item) for item in items]
        case tree.Compare():
            return list(zip(node.args, node.signs, node.args[1:], strict=False))
    return []


def _is_simple(node: Node) -> bool:
    links = _links(node)
    return bool(links) and all(
        isinstance(a, Constant) != isinstance(b, Constant) for a, _, b in links
    )


def _variables(node: Node) -> Iterator[tuple[Node, Value | None]]:
    """Each expression that is compared with a literal, or else each condition as a whole."""
    if isinstance(node, tree.And | tree.Or | tree.Not):
        for operand in node.operands:
            yield from _variables(operand)
    elif _is_simple(node):
        pairs = (pair for a, _, b in _links(node) for pair in ((a, b), (b, a)))
        yield from ((variable, _value(c)) for variable, c in pairs if isinstance(c, Constant))
    else:
        yield node, None


def _holds(node: Node, point: Point) -> bool:
    match node:
        case tree.And():
            return _holds(node.left, point) and _holds(node.right, point)
        case tree.Or():
            return _holds(node.left, point) or _holds(node.right, point)
        case tree.Not():
            return not _holds(node.operand, point)
    if not _is_simple(node):
        return bool(point[printed(node)])

    def side(each: Node) -> Value:
        return _value(each) if isinstance(each, Constant) else point[printed(each)]

    truths = [_SIGNS[sign](side(a), side(b)) for a, sign, b in _links(node)]
    return any(truths) if isinstance(node, tree.InList) else all(truths)


def _domains(plan: Plan, rule: Rule, conditions: list[Node]) -> dict[str, list[Value]]:
    named: dict[str, list[Value]] = {}
    for variable, value in (pair for node in conditions for pair in _variables(node)):
        named.setdefault(printed(variable), []).extend([] if value is None else [value])
    domains: dict[str, list[Value]] = {}
    for text, values in named.items():
        shape = plan.rules[text].shape if text in plan.rules else rule.arguments.get(text)
        if len({type(value) for value in values}) > 1:
            return {}
        if numbers := [value for value in values if isinstance(value, float)]:
            is_whole = shape and shape.integer
            domains[text] = [x for x in _samples(numbers) if not is_whole or x == int(x)]
        elif values and isinstance(values[0], str):
            domains[text] = list(dict.fromkeys([*values, *((shape and shape.options) or ())]))
        else:
            domains[text] = [False, True]
    return domains


def case_findings(plan: Plan, rule: Rule, is_sound: bool) -> Iterator[Finding]:
    conditions = [case.when.tree for case in rule.cases if case.when]
    context = [each.tree for each in (*rule.when, *(guard.holds for guard in rule.guards))]
    domains = _domains(plan, rule, conditions + context) if len(rule.cases) > 1 else {}
    if not domains or math.prod(map(len, domains.values())) > _MOST_POINTS:
        return
    points = [
        dict(zip(domains, each, strict=True)) for each in itertools.product(*domains.values())
    ]
    points = [point for point in points if all(_holds(condition, point) for condition in context)]
    covers = [
        {n for n, point in enumerate(points) if _holds(condition, point)}
        for condition in conditions
    ]
    variables = [
        {printed(variable) for variable, _ in _variables(condition)} for condition in conditions
    ]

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
            yield finding(len(conditions) - 1, f"gap: no case holds {gap}", advice)


def _case_gap(points: list[Point], covered: set[int], variables: set[str]) -> str:
    """A gap has covered points on both sides. Beyond the ends, out of range is what is meant."""
    for point in (each for number, each in enumerate(points) if number not in covered):
        for name in sorted(variables):
            line = [points[n][name] for n in covered if points[n] | {name: point[name]} == point]
            if isinstance(point[name], str) and line:
                return f"where {name} is {point[name]}"
            x, numbers = point[name], [each for each in line if isinstance(each, float)]
            if isinstance(x, float) and numbers and min(numbers) < x < max(numbers):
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
    bands = [entry for entry in level.entries if isinstance(entry, Band)]
    edges = [x for band in bands for x in (band.low, band.high) if math.isfinite(x)]
    samples = _samples(edges or [0])
    holders = [[n for n, band in enumerate(bands) if _contains(band, x)] for x in samples]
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
