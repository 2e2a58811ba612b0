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
from normbook.symbolic.values import ZERO, Outcome, Term, items_of, number, strongest, term_of

_OPPOSITE: dict[Sign, Sign] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Relation(NamedTuple):
    left: Term
    sign: Sign
    right: Term


class Heads(NamedTuple):
    """`figure` is a value or a utilisation. A check with none has its inequalities instead.

    `is_rest_met` is about the other parts of its requirement, which are among the `conditions`.
    So are `extents`, which keep each place that is held where the pack would look for it.
    `brackets` are the names that bound the search for a root.
    """

    figure: Term | None
    inequalities: list[tuple[Relation, Unit]]
    is_rest_met: bool
    conditions: list[Relation]
    extents: list[Relation]
    brackets: frozenset[str]

    @property
    def terms(self) -> list[Term]:
        relations = [*(each for each, _ in self.inequalities), *self.conditions]
        sides = [side for each in relations for side in (each.left, each.right)]
        return [self.figure, *sides] if self.figure else sides


def heads_of(evaluator: Evaluator, rule: Rule, situation: Situation) -> Heads:
    """`rule` has a result in this situation."""
    result = evaluator.result(rule.name, situation)
    extents, brackets = list(_extents(evaluator, situation)), _brackets(evaluator, rule)
    inequalities: list[tuple[Relation, Unit]] = []
    figure, is_rest_met = None, True
    decisions = evaluator.comparisons.decisions
    if not isinstance(result, Outcome):
        figure = term_of(result)
    else:
        inequalities, is_rest_met = _requirement(evaluator, Context(rule, situation, {}, {}))
        if result.utilisation:
            decisions = decisions + _without_ratio(inequalities)
            figure, inequalities, is_rest_met = result.utilisation, [], True
    conditions = _conditions(decisions) + extents
    return Heads(figure, inequalities, is_rest_met, conditions, extents, brackets)


def _extents(evaluator: Evaluator, situation: Situation) -> Iterator[Relation]:
    """Each place that the pack chose lies within its range, or is the same item of its list."""
    for each in situation.innermost_first:
        for name, place in each.changes.items():
            rule = evaluator.plan.rules[name]
            if name in evaluator.given or not (rule.extent and each.outer):
                continue
            context = Context(rule, each.outer, {}, {})
            if rule.extent.when:
                evaluator.node(rule.extent.when.tree, context)
            over = [evaluator.node(formula.tree, context) for formula in rule.extent.over]
            if not isinstance(place, Term) or strongest(over):
                continue
            if rule.extent.is_list:
                items = [*map(term_of, items_of(over[0]))]
                gaps = [abs(float(item) - float(place)) for item in items]
                yield Relation(items[gaps.index(min(gaps))], "==", place)
            else:
                yield Relation(term_of(over[0]), "<=", place)
                yield Relation(term_of(over[1]), ">=", place)


def _brackets(evaluator: Evaluator, rule: Rule) -> frozenset[str]:
    """A function's bracket may rest on its arguments, so there it is all that the rule reads."""
    plan, names = evaluator.plan, set[str]()
    read = plan.upstream([rule.name])
    for each in (plan.rules[name] for name in read if name in plan.rules):
        for root in (case.root for case in each.cases if case.root):
            ends = [*tree.names_read(root.low.tree), *tree.names_read(root.high.tree)]
            names.update(read if each.arguments else plan.upstream(ends))
    return frozenset(names)


def of_power(base: Term, exponent: Term, is_exponent_free: bool) -> Iterator[Relation]:
    """What keeps a power in range. The evaluator tests only what its one exponent needs."""
    if not is_exponent_free:
        if float(exponent) < 0:
            yield from _signs_of_factors(base)
    elif float(base) > 0:
        yield Relation(base, ">", ZERO)
    elif float(base) == 0 and float(exponent) > 0:
        yield from (Relation(base, ">=", ZERO), Relation(exponent, ">", ZERO))
    else:
        yield Relation(exponent, "==", number(float(exponent)))
        yield from of_power(base, exponent, False)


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
