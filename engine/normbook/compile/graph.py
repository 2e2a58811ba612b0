"""The order of the rules, their cycles, and the limits on how much work they can ask for."""

from typing import Any

import networkx as nx

from normbook.errors import Finding
from normbook.plan import limits
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Call, Node, Over, With, names_in, names_read, walk

_TYPICAL_LIST = 10


def dependency_graph(rules: dict[str, Rule]) -> Any:
    """An edge runs from what is read to what reads it."""
    graph: Any = nx.DiGraph()
    graph.add_nodes_from(rules)
    for rule in rules.values():
        for formula in rule.formulas(with_remarks=False):
            read = (name for name in names_read(formula.tree, with_given=False) if name in rules)
            graph.add_edges_from((name, rule.name) for name in read)
    return graph


def ordered(graph: Any, rules: dict[str, Rule]) -> tuple[list[Rule], list[Finding]]:
    """Each rule after those that it reads. Rules in a cycle are reported and left out."""
    findings = []
    for knot in list(nx.strongly_connected_components(graph)):
        start = next(name for name in rules if name in knot) if len(knot) > 1 else min(knot)
        if len(knot) > 1 or graph.has_edge(start, start):
            findings.append(_cycle(graph.subgraph(knot).reverse(), rules[start], rules))
            graph.remove_nodes_from(knot)
    order = [rules[name] for name in nx.topological_sort(graph)]
    return order, findings + _too_much_work(graph, order)


def _cycle(reads: Any, rule: Rule, rules: dict[str, Rule]) -> Finding:
    paths = [nx.shortest_path(reads, after, rule.name) for after in sorted(reads[rule.name])]
    loop = [rule.name, *min(paths, key=len)]
    place = next(
        formula.place_of(node)
        for formula in rule.formulas(with_remarks=False)
        for node in walk(formula.tree)
        if loop[1] in names_in(node, with_given=False)
    )
    places = "; ".join(f"{name} at {rules[name].place.label()}" for name in loop[1:-1][:10])
    advice = "Make one of them an input, or use solve for an implicit equation."
    message = f"cycle: {' -> '.join(loop)}"
    return Finding(
        message, advice + (f" See {places}." if places else ""), place, rule.name, rule.clause
    )


def _too_much_work(graph: Any, order: list[Rule]) -> list[Finding]:
    depth: dict[str, int] = {}
    own: dict[str, int] = {}
    chain: dict[str, int] = {}

    def cost(node: Node) -> int:
        total = 1 + sum(map(cost, node.operands))
        match node:
            case Call():
                return total + own.get(node.name, 0)
            case With():
                return total + chain.get(node.target.name, 0)
            case Over():
                return total * _TYPICAL_LIST
        return total

    for rule in order:
        before = list(graph.predecessors(rule.name))
        repeats = _TYPICAL_LIST if rule.each or any(case.root for case in rule.cases) else 1
        depth[rule.name] = 1 + max((depth[name] for name in before), default=0)
        own[rule.name] = repeats * sum(cost(formula.tree) for formula in rule.formulas())
        chain[rule.name] = own[rule.name] + max((chain[name] for name in before), default=0)
        if depth[rule.name] > limits.CHAIN:
            message = f"it ends a chain longer than the limit of {limits.CHAIN} rules"
        elif own[rule.name] > limits.OPERATIONS:
            message = f"it needs more than the limit of {limits.OPERATIONS} operations"
        else:
            continue
        return [Finding(message, "Use fewer levels of rules.", rule.place, rule.name, rule.clause)]
    return []


def idle_changes(plan: Plan, rule: Rule) -> list[Finding]:
    """A `with` that changes something its value never reads would silently do nothing."""
    return [
        Finding(
            f"{node.target.name} does not depend on {name}",
            "Change an input that the value reads.",
            formula.place_of(node),
            rule.name,
            rule.clause,
        )
        for formula in rule.formulas()
        for node in walk(formula.tree)
        if isinstance(node, With)
        for name in node.names
        if node.target.name not in plan.downstream((name,))
    ]
