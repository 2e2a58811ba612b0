"""Nudges each number and flips each comparison in turn, to see whether an example notices."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from normbook.errors import Place
from normbook.maintain.expectations import Trial
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Compare, Formula, Node, Number, Sign
from normbook.present.numbers import figure

_NUDGE = 1.05
_FLIPPED: dict[Sign, Sign] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Mutant(NamedTuple):
    tree: Node
    at: Node
    change: str


def mutants(node: Node, parent: Node | None = None) -> Iterator[Mutant]:
    """A zero that is compared with is a test of sign: flipping the comparison covers it."""
    if isinstance(node, Number) and (node.si or not isinstance(parent, Compare)):
        nudged = figure(float(node.digits) * _NUDGE or 1, 8)
        mutant = replace(node, si=node.unit.to_si(nudged), digits=nudged)
        yield Mutant(mutant, node, f"{node.digits} to {nudged} {node.unit.text}".strip())
    if isinstance(node, Compare):
        for number, sign in enumerate(node.signs):
            signs = (*node.signs[:number], _FLIPPED[sign], *node.signs[number + 1 :])
            yield Mutant(replace(node, signs=signs), node, f"{sign} to {_FLIPPED[sign]}")
    for number, operand in enumerate(operands := node.operands):
        for tree, at, change in mutants(operand, node):
            others = (*operands[:number], tree, *operands[number + 1 :])
            yield Mutant(node.with_operands(others), at, change)


def mutation_report(plans: list[Plan], trials: list[tuple[Trial, set[Formula]]]) -> dict[str, Any]:
    """A formula that several subjects or editions share is written once, so it is mutated once."""
    copies: dict[tuple[Place, str], list[tuple[Rule, Formula]]] = {}
    for plan in plans:
        for rule in plan.rules.values():
            # Any bracket that holds the root gives the same root.
            brackets = {end for case in rule.cases if case.root for end in case.root[1:]}
            for formula in rule.formulas(with_remarks=False):
                if formula not in brackets:
                    copies.setdefault((formula.place, formula.text), []).append((rule, formula))
    total, survivors = 0, []
    for pairs in copies.values():
        (rule, first), formulas = pairs[0], [formula for _, formula in pairs]
        names = tuple(dict.fromkeys(each.name for each, _ in pairs))
        reaching = [trial for trial, reached in trials if not reached.isdisjoint(formulas)]
        originals = [formula.tree for formula in formulas]
        for variants in zip(*map(mutants, originals), strict=True):
            if variants[0].at is originals[0] and any(
                c.root and c.formula is first for c in rule.cases
            ):
                continue
            total += 1
            for formula, variant in zip(formulas, variants, strict=True):
                formula.tree = variant.tree
            if not _is_noticed(reaching, names):
                place = first.place_of(variants[0].at)
                where = {"file": place.file, "line": place.line}
                survivors.append({"name": rule.name, "change": variants[0].change} | where)
        for formula, original in zip(formulas, originals, strict=True):
            formula.tree = original
    return {"total": total, "caught": total - len(survivors), "survivors": survivors}


def _is_noticed(trials: list[Trial], names: tuple[str, ...]) -> bool:
    for number, trial in enumerate(trials):
        if next(trial.misses(only=trial.plan.downstream(names)), None):
            # What caught this mutant is the likeliest to catch the formula's next.
            trials.insert(0, trials.pop(number))
            return True
    return False
