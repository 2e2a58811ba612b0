"""The document's own version of a corrected rule, where what it prints can be evaluated."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import networkx as nx

from normbook.compile.agreement import common
from normbook.compile.declarations import literal
from normbook.compile.dimensions import Prover
from normbook.compile.formulas import formula_of
from normbook.compile.names import AlreadyReported
from normbook.compile.parser import FormulaFault
from normbook.compile.proof import prove_rule
from normbook.compile.rules import names_for
from normbook.errors import NormbookError
from normbook.plan.rules import Case, Rule, Source
from normbook.plan.tree import Formula, names_read
from normbook.read.rulebook import Rulebook


def printed_twin(rule: Rule, book: Rulebook, prover: Prover, graph: Any) -> Rule | None:
    """Marks the rule's evaluable sources, and adds what they read to its needs."""

    def evaluable(source: Source | None) -> Formula | None:
        formula = _parsed(source, rule, book, prover)
        read = [name for name in names_read(formula.tree) if name in graph] if formula else []
        if formula is None or any(nx.has_path(graph, rule.name, name) for name in read):
            return None
        graph.add_edges_from((name, rule.name) for name in read)
        rule.needs = tuple(dict.fromkeys([*rule.needs, *names_read(formula.tree)]))
        return formula

    if rule.source and (formula := evaluable(rule.source)):
        rule.source = rule.source._replace(evaluable=True)
        return replace(rule, cases=(Case(rule.place, formula=formula),))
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


def _parsed(source: Source | None, rule: Rule, book: Rulebook, prover: Prover) -> Formula | None:
    """None for prose, and for a misprint that is not even of the right dimension."""
    if source is None or source.status != "corrected" or source.printed is None or rule.each:
        return None
    with suppress(NormbookError, AlreadyReported, FormulaFault):
        formula = formula_of(source.printed, rule.place, names_for(rule, book))
        shape = prove_rule(prover, replace(rule, cases=(Case(rule.place, formula=formula),)), True)
        common(rule.shape, shape, formula.tree)
        return formula
    with suppress(NormbookError):
        return literal(source.printed, rule.shape, rule.place)
    return None
