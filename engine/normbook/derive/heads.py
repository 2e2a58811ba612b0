"""What the sympy evaluator found: the Terms that make up a result, and the decisions behind it."""

import operator
from collections.abc import Iterator
from typing import NamedTuple

from normbook.plan import tree
from normbook.plan.rules import Rule
from normbook.plan.tree import Sign
from normbook.plan.units import Unit
from normbook.symbolic.arithmetic import add, subtract
from normbook.symbolic.comparisons import Comparisons, Decision
from normbook.symbolic.evaluator import Evaluator
from normbook.symbolic.formulas import Context, Situation
from normbook.symbolic.values import ZERO, Outcome, Term, term_of

_OPPOSITE: dict[Sign, Sign] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Relation(NamedTuple):
    left: Term
    sign: Sign
    right: Term


class Heads(NamedTuple):
    """`figure` is a value or a utilisation. A check with none has its inequalities instead.

    `is_rest_met` is about the other parts of its requirement, which are among the `conditions`.
    """

    figure: Term | None
    inequalities: list[tuple[Relation, Unit]]
    is_rest_met: bool
    conditions: list[Relation]

    @property
    def terms(self) -> list[Term]:
        relations = [*(each for each, _ in self.inequalities), *self.conditions]
        sides = [side for each in relations for side in (each.left, each.right)]
        return [self.figure, *sides] if self.figure else sides


def heads_of(evaluator: Evaluator, rule: Rule, situation: Situation) -> Heads:
    """`rule` has a result in this situation."""
    result = evaluator.result(rule.name, situation)
    if not isinstance(result, Outcome):
        return Heads(term_of(result), [], True, _conditions(evaluator.comparisons.decisions))
    inequalities, is_rest_met = _requirement(evaluator, Context(rule, situation, {}, {}))
    decisions = evaluator.comparisons.decisions
    if result.utilisation:
        decisions = decisions + _without_ratio(inequalities)
        return Heads(result.utilisation, [], True, _conditions(decisions))
    return Heads(None, inequalities, is_rest_met, _conditions(decisions))


def _requirement(
    evaluator: Evaluator, context: Context
) -> tuple[list[tuple[Relation, Unit]], bool]:
    cases, own = context.rule.cases, context.rule.shape.unit
    formula = next(
        c.formula for c in cases if not c.when or evaluator.node(c.when.tree, context) is True
    )
    assert formula
    inequalities, is_rest_met = [], True
    for part in tree.conjuncts(formula.tree):
        if not isinstance(part, tree.Compare) or {"==", "!="} & set(part.signs):
            is_rest_met &= evaluator.node(part, context) is True
            continue
        sides = [evaluator.node(side, context) for side in part.args]
        unit = formula.shapes[tree.Compare, part.start].unit
        unit = own if own.text and own.measures(unit) else unit
        for left, sign, right in zip(sides, part.signs, sides[1:], strict=False):
            if isinstance(left, Term) and isinstance(right, Term):
                inequalities.append((Relation(left, sign, right), unit))
            else:
                is_rest_met = False
    return inequalities, is_rest_met


def _without_ratio(inequalities: list[tuple[Relation, Unit]]) -> list[Decision]:
    """An inequality that has no ratio leaves the utilisation alone only while it is met."""
    comparisons = Comparisons()
    for (left, sign, right), unit in inequalities:
        limit = right if sign in ("<", "<=") else left
        if unit.is_temperature or not comparisons.holds(limit, ">", ZERO):
            comparisons.holds(left, sign, right)
    return comparisons.decisions


def _conditions(decisions: list[Decision]) -> list[Relation]:
    return list(dict.fromkeys(each for decision in decisions for each in _as_met(decision)))


def _as_met(decision: Decision) -> Iterator[Relation]:
    """What came out true. Of two numbers that differ, that is which is the greater."""
    left, sign, right, holds = decision
    if (sign := sign if holds else _OPPOSITE[sign]) != "!=":
        yield Relation(left, sign, right)
        return
    if right is ZERO:
        yield from _signs_of_factors(left)
        return
    is_above = left.value > right.value
    yield Relation(left, ">" if is_above else "<", right)
    if decision.sign == "==" and right.operation is operator.mul:
        # `multiple_of` asks only about the nearest multiple, so stop short of the next one.
        count, step = right.operands
        if not count.operands and float(step) and round(float(left) / float(step)) == float(count):
            other = (add if is_above == (float(step) > 0) else subtract)(right, step)
            yield Relation(left, "<" if is_above else ">", other)


def _signs_of_factors(term: Term) -> Iterator[Relation]:
    """A square can touch zero without changing its sign, so each factor must keep its own."""
    pending, seen = [term], set()
    while pending:
        if (each := pending.pop()) in seen:
            continue
        seen.add(each)
        if each.operation in (operator.mul, operator.truediv, operator.neg):
            pending += each.operands
        elif each.operation is operator.pow and float(each.operands[0]):
            pending.append(each.operands[0])
        else:
            yield Relation(each, ">" if each.value > 0 else "<", ZERO)
