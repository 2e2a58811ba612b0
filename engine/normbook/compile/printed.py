"""The document's own version of a corrected rule, where what it prints can be evaluated.

A pack corrects misprints, and keeps the print under `source`. `--as-printed` evaluates these twins
in place of the corrected rules.
"""

from contextlib import suppress
from dataclasses import replace

import networkx as nx

from normbook.compile.agreement import common
from normbook.compile.declarations import literal
from normbook.compile.dimensions import Prover
from normbook.compile.formulas import formula_of
from normbook.compile.graph import Graph
from normbook.compile.names import AlreadyReported, names_for
from normbook.compile.parser import FormulaFault
from normbook.compile.proof import prove_rule
from normbook.errors import NormbookError
from normbook.plan.rules import Case, Rule, Source
from normbook.plan.tree import Formula, names_read
from normbook.read.rulebook import Rulebook


def printed_twin(rule: Rule, book: Rulebook, prover: Prover, graph: Graph) -> Rule | None:
    """Marks the rule's evaluable sources, and adds what they read to its needs."""

    def evaluable(source: Source | None) -> Formula | None:
        formula = _parsed(source, rule, book, prover)
        if formula is None:
            return None
        read = [name for name in names_read(formula.tree) if name in graph]
        would_be_a_cycle = any(nx.has_path(graph, rule.name, name) for name in read)
        if would_be_a_cycle:
            return None
        graph.add_edges_from((name, rule.name) for name in read)
        rule.needs = tuple(dict.fromkeys([*rule.needs, *names_read(formula.tree)]))
        return formula

    if rule.source and (formula := evaluable(rule.source)):
        rule.source = rule.source._replace(evaluable=True)
        return _with_formula(rule, formula)
    own, printed = [], []
    for case in rule.cases:
        twin = case
        if case.source and (formula := evaluable(case.source)):
            case = case._replace(source=case.source._replace(evaluable=True))
            twin = case._replace(formula=formula, root=None, problem="")
        own.append(case)
        printed.append(twin)
    rule.cases = tuple(own)
    return replace(rule, cases=tuple(printed)) if own != printed else None


def _with_formula(rule: Rule, formula: Formula) -> Rule:
    return replace(rule, cases=(Case(rule.place, formula=formula),))


def _parsed(source: Source | None, rule: Rule, book: Rulebook, prover: Prover) -> Formula | None:
    """None for prose, and for a misprint that is not even of the right dimension."""
    if source is None or source.status != "corrected" or source.printed is None or rule.each:
        return None
    with suppress(NormbookError, AlreadyReported, FormulaFault):
        formula = formula_of(source.printed, rule.place, names_for(rule, book))
        shape = prove_rule(prover, _with_formula(rule, formula), is_declared=True)
        common(rule.shape, shape, formula.tree)
        return formula
    # Not a formula, but it may be a value as an input set would have it, such as 5 mm.
    with suppress(NormbookError):
        return literal(source.printed, rule.shape, rule.place)
    return None
