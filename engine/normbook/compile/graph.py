"""Which rule reads which: their order, their cycles, and how much work they can ask for.

A pack whose rules chain too deep, or call one another too often, is refused when it is compiled.
"""

from typing import TypeAlias

import networkx as nx

from normbook.errors import Finding
from normbook.messages import Message, sentences
from normbook.plan import limits
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Call, Node, Over, With, names_in, names_read, walk

Graph: TypeAlias = "nx.DiGraph[str]"
# What a loop or an equation is taken to multiply the work by.
_TYPICAL_LIST = 10
_CYCLE_PLACES_SHOWN = 10


def dependency_graph(rules: dict[str, Rule]) -> Graph:
    """An edge runs from what is read to what reads it."""
    graph: Graph = nx.DiGraph()
    graph.add_nodes_from(rules)
    for rule in rules.values():
        for formula in rule.formulas(with_remarks=False):
            read = (name for name in names_read(formula.tree, with_given=False) if name in rules)
            graph.add_edges_from((name, rule.name) for name in read)
    return graph


def ordered(graph: Graph, rules: dict[str, Rule]) -> tuple[list[Rule], list[Finding]]:
    """Each rule after those that it reads. Rules in a cycle are reported and left out."""
    findings = []
    for knot in list(nx.strongly_connected_components(graph)):
        is_cycle = len(knot) > 1 or any(graph.has_edge(name, name) for name in knot)
        if is_cycle:
            first = next(rule for name, rule in rules.items() if name in knot)
            findings.append(_cycle(graph.subgraph(knot).reverse(), first, rules))
            graph.remove_nodes_from(knot)
    order = [rules[name] for name in nx.topological_sort(graph)]
    return order, findings + _too_much_work(graph, order)


def _cycle(reads: Graph, rule: Rule, rules: dict[str, Rule]) -> Finding:
    """The shortest loop from the rule back to itself. Edges of `reads` run to what is read."""
    paths = [nx.shortest_path(reads, after, rule.name) for after in sorted(reads[rule.name])]
    loop = [rule.name, *min(paths, key=len)]
    place = next(
        formula.place_of(node)
        for formula in rule.formulas(with_remarks=False)
        for node in walk(formula.tree)
        if loop[1] in names_in(node, with_given=False)
    )
    others = [
        Message("rule.rule_at", name=name, place=rules[name].place.label())
        for name in loop[1:-1][:_CYCLE_PLACES_SHOWN]
    ]
    see_others = Message("rule.see_rules", rules=others) if others else ""
    advice = sentences(Message("rule.break_cycle"), see_others)
    message = Message("rule.cycle", loop=" -> ".join(loop))
    return Finding(message, advice, place, rule.name, rule.clause)


def _too_much_work(graph: Graph, order: list[Rule]) -> list[Finding]:
    """The first rule that is past a limit, if any."""
    # By rule: the length of its longest chain, its own operations, and those of its dearest chain.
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
            message = Message("rule.chain_too_long", limit=limits.CHAIN)
        elif own[rule.name] > limits.OPERATIONS:
            message = Message("rule.too_many_operations", limit=limits.OPERATIONS)
        else:
            continue
        advice = Message("rule.use_fewer_levels")
        return [Finding(message, advice, rule.place, rule.name, rule.clause)]
    return []


def idle_changes(plan: Plan, rule: Rule) -> list[Finding]:
    """A `with` that changes something its value never reads would silently do nothing."""
    return [
        Finding(
            Message("rule.idle_change", value=node.target.name, name=name),
            Message("rule.change_what_it_reads"),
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
