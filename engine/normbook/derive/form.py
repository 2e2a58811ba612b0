"""The closed form of a result, and the conditions under which it holds."""

import operator
from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np
import sympy
from numpy.typing import NDArray

from normbook.derive.free import SIGNS, Free
from normbook.derive.graph import Graph
from normbook.derive.grid import FINE, grid
from normbook.derive.heads import Heads, Relation, of_power
from normbook.derive.scan import Point, Scan, Stretch
from normbook.derive.trials import Floats, Tried, in_si
from normbook.judge.judgement import FAIL, PASS, WARN
from normbook.plan.limits import TOLERANCE
from normbook.plan.units import PLAIN, Unit
from normbook.symbolic.comparisons import Comparisons
from normbook.symbolic.values import Expression, Term, number

NoForm = Literal["root", "too_long", "long_conditions", "unconfirmed"]
Truths = NDArray[np.bool_]
_MOST_CONDITIONS = 20
_FEWEST_DIGITS, _MOST_DIGITS, _ROUNDING_ERROR = 6, 17, 2e-5


class Inequality(NamedTuple):
    left: Expression
    sign: str
    right: Expression
    unit: Unit = PLAIN


class Form(NamedTuple):
    """`expression`, in `unit`, is a value or a utilisation. Else there is a `requirement`.

    It holds while each input of `intervals` is in its own, and the `conditions` on several are met.
    Rounded to `digits`, its numbers still give the result. `reads` are the inputs that it has.
    """

    expression: Expression | None
    unit: Unit
    requirement: list[Inequality]
    is_rest_met: bool
    intervals: dict[str, Stretch]
    conditions: list[Inequality]
    digits: int
    reads: frozenset[str]


def closed_form(
    heads: Heads, frees: list[Free], unit: Unit, fast: Callable[[Floats], Tried]
) -> Form | NoForm:
    """`fast` runs the other evaluator at the same place, for values of the first free input."""
    heads = _with_powers(heads, Graph(heads.terms, frees))
    graph = Graph(heads.terms, frees)
    varying = [pair for pair in heads.inequalities if _reads(graph, pair[0])]
    fixed = [each for each, _ in heads.inequalities if not _reads(graph, each)]
    shown = [(heads.figure, unit)] if heads.figure else []
    shown += [(side, own) for each, own in varying for side in (each.left, each.right)]
    if any(term in graph.rooted for term, _ in shown):
        return "root"
    expressions: list[Expression] = [_in_unit(graph, term, own) for term, own in shown]
    if any(each is None for each in expressions) or len(varying) > _MOST_CONDITIONS:
        return "too_long"
    conditions = [each for each in heads.conditions if _reads(graph, each)]
    plain = [c for c in conditions if graph.rooted.isdisjoint((c.left, c.right))]
    # With one input, the fast evaluator shows where a root changes the branch.
    is_bracketed = any(free.name in heads.brackets for free in frees)
    if len(frees) > 1 and (len(plain) < len(conditions) or is_bracketed):
        return "root"
    # It cannot show where a place leaves its extent, since it is told the place.
    if any(not graph.rooted.isdisjoint((c.left, c.right)) for c in heads.extents):
        return "root"
    if (joint := _joint(graph, [c for c in plain if len(_reads(graph, c)) > 1])) is None:
        return "long_conditions"
    intervals = {}
    for free in frees:
        own = [each for each in plain if _reads(graph, each) == {free.name}]
        if own or len(frees) == 1:
            interval = _interval(graph, free, own, heads, fast if len(frees) == 1 else None)
            if interval is None:
                return "unconfirmed"
            intervals[free.name] = interval
    sides = zip(varying, expressions[::2], expressions[1::2], strict=False)
    return Form(
        expression=expressions[0] if heads.figure else None,
        unit=unit,
        requirement=[Inequality(a, each.sign, b, own) for (each, own), a, b in sides],
        is_rest_met=heads.is_rest_met and all(Comparisons().holds(*each) for each in fixed),
        intervals=intervals,
        conditions=joint,
        digits=_digits(graph, [*expressions, *(x for c in joint for x in (c.left, c.right))]),
        reads=frozenset(s.name for each in expressions for s in each.free_symbols),
    )


def _with_powers(heads: Heads, graph: Graph) -> Heads:
    powers = [t.operands for t, read in graph.reads.items() if read and t.operation is operator.pow]
    more = [each for base, e in powers for each in of_power(base, e, bool(graph.reads[e]))]
    return heads._replace(conditions=heads.conditions + more)


def _reads(graph: Graph, relation: Relation) -> frozenset[str]:
    return graph.reads[relation.left] | graph.reads[relation.right]


def _in_unit(graph: Graph, term: Term, unit: Unit) -> Expression | None:
    if (found := graph.expression(term)) is None:
        return None
    return _tidy((found - number(unit.offset).value) / number(unit.factor).value)


def _tidy(expression: Expression) -> Expression:
    """With no factor of 1.0."""
    floats = expression.atoms(sympy.Float)
    return expression.xreplace({x: sympy.sign(x) for x in floats if abs(float(x)) == 1})


def _joint(graph: Graph, relations: list[Relation]) -> list[Inequality] | None:
    """The conditions on several inputs, but for repeats and what their signs alone ensure."""
    found: dict[Expression, Inequality] = {}
    for relation in relations:
        left, right = (_in_unit(graph, side, PLAIN) for side in (relation.left, relation.right))
        if left is None or right is None:
            return None
        excess = right - left if "<" in relation.sign else left - right
        is_strict = "=" not in relation.sign
        if relation.sign == "==":
            is_sure = excess.is_zero
        else:
            is_sure = excess.is_positive if is_strict else excess.is_nonnegative
        key = relation.sign == "==", _scaled(excess)
        if not is_sure and excess.free_symbols and (is_strict or key not in found):
            factor = abs((left if left.free_symbols else right).as_coeff_Mul()[0])
            found[key] = Inequality(_tidy(left / factor), relation.sign, _tidy(right / factor))
        if len(found) > _MOST_CONDITIONS:
            return None
    return list(found.values())


def _scaled(expression: Expression) -> Expression:
    """The same for an expression and its positive multiples."""
    parts = expression.as_coefficients_dict()
    largest = max(abs(float(each)) for each in parts.values()) or 1
    return frozenset((part, f"{float(each) / largest:.12g}") for part, each in parts.items())


def _interval(
    graph: Graph,
    free: Free,
    relations: list[Relation],
    heads: Heads,
    fast: Callable[[Floats], Tried] | None,
) -> Stretch | None:
    """The stretch round its value on which all hold, and the form gives what `fast` does."""

    def test(values: list[float]) -> list[Point]:
        si = in_si(free, values)
        holds = _all_hold(graph, relations, free.name, si)
        if fast:
            holds &= _agrees(graph, heads, free.name, si, fast(si))
        return list(map(Point, holds.tolist()))

    scan = Scan(free, test)
    scan.add(grid(free, FINE))
    if not scan.points[free.value].is_true:
        return None
    scan.narrow(8)
    scan.sharpen(1)
    return scan.stretches(1)[0][0]


def _all_hold(graph: Graph, relations: list[Relation], name: str, values: Floats) -> Truths:
    sides = graph.in_floats([x for r in relations for x in (r.left, r.right)], name, values)
    holds = np.ones(len(values), np.bool_)
    with np.errstate(all="ignore"):
        for each, left, right in zip(relations, sides[::2], sides[1::2], strict=True):
            excess = left - right
            # A difference that the evaluator took for zero is round-off of this size.
            noise = abs(float(each.left) - float(each.right)) == 0 and each.left.size * 1e-13
            is_equal = abs(excess) <= abs(right) * TOLERANCE + noise
            holds &= SIGNS[each.sign](np.where(is_equal, 0, excess), 0)
    return holds


def _agrees(graph: Graph, heads: Heads, name: str, values: Floats, fast: Tried) -> Truths:
    if heads.figure:
        (figures,) = graph.in_floats([heads.figure], name, values)
        with np.errstate(all="ignore"):
            return np.isclose(figures, fast.figures, 1e-7, heads.figure.size * 1e-12)
    is_met = _all_hold(graph, [each for each, _ in heads.inequalities], name, values)
    is_unmet = np.isin(fast.verdicts, (WARN, FAIL))
    return np.where(is_met & heads.is_rest_met, fast.verdicts == PASS, is_unmet)


def _digits(graph: Graph, expressions: list[Expression]) -> int:
    """Terms that nearly cancel need more digits than others."""
    at = {graph.symbols[name]: number(free.value).value for name, free in graph.frees.items()}

    def is_enough(expression: Expression, digits: int) -> bool:
        floats = expression.atoms(sympy.Float)
        cut = {x: number(float(f"{float(x):.{digits}g}")).value for x in floats}
        exact, rough = (complex(expression.xreplace(each)) for each in (at, at | cut))
        return not exact or abs(rough - exact) <= abs(exact) * _ROUNDING_ERROR

    options = range(_FEWEST_DIGITS, _MOST_DIGITS)
    return next((d for d in options if all(is_enough(e, d) for e in expressions)), _MOST_DIGITS)
