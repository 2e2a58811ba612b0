"""Sums, extremes and the other functions of lists."""

from itertools import pairwise
from typing import assert_never

from normbook.plan import limits
from normbook.plan.tree import Aggregate, ListFunction
from normbook.symbolic.arithmetic import Arithmetic, add, divide, finite, multiply, subtract
from normbook.symbolic.values import (
    ONE,
    OUT_OF_RANGE,
    ZERO,
    Result,
    Term,
    connected,
    items_of,
    number,
    strongest,
    term_of,
)


class Lists:
    def __init__(self, arithmetic: Arithmetic) -> None:
        self.arithmetic, self.holds = arithmetic, arithmetic.holds

    def aggregate(self, name: Aggregate, terms: list[Result], items: list[Result]) -> Result:
        """`terms` has the value of the expression for each of `items`."""
        match name:
            case "any" | "all":
                return connected(terms, deciding=name == "any")
            case "count":
                return number(len(terms))
            case "sum":
                return strongest(terms) or finite(_running_sums(terms)[-1])
            case "product":
                return strongest(terms) or finite(_product(terms))
            case "min" | "max" | "argmin" | "argmax":
                if (problem := strongest(terms)) or not terms:
                    return problem or OUT_OF_RANGE
                best = self.arithmetic.extreme(name in ("max", "argmax"), [*map(term_of, terms)])
                return items[terms.index(best)] if name in ("argmin", "argmax") else best
        assert_never(name)

    def function(self, name: ListFunction, args: list[Result]) -> Result:
        match name:
            case "join":
                return [item for each in args for item in items_of(each)]
            case "steps":
                return _steps(*map(term_of, args))
            case "spaced":
                return self._spaced(*map(term_of, args))
            case "running_sum":
                return list(_running_sums(items_of(args[0]))[1:])
            case "sum" | "product" | "count" | "min" | "max":
                return self.aggregate(name, items_of(args[0]), [])
        assert_never(name)

    def in_order(self, items: list[Result], keys: list[Result], descending: bool) -> list[Result]:
        """Equal keys keep their order."""
        ranks = [float(term_of(key)) for key in keys]
        order = sorted(range(len(items)), key=ranks.__getitem__, reverse=descending)
        for before, after in pairwise(order):
            # Kept as decisions: the order holds for as long as these do.
            self.holds(keys[before], ">=" if descending else "<=", keys[after])
        return [items[place] for place in order]

    def first_of_each(self, items: list[Result], keys: list[Result]) -> list[Result]:
        kept: list[Result] = []
        numbers: list[Term] = []
        words: set[object] = set()
        for item, key in zip(items, keys, strict=True):
            if isinstance(key, Term):
                if not any(self.holds(earlier, "==", key) for earlier in numbers):
                    numbers.append(key)
                    kept.append(item)
            elif key not in words:
                words.add(key)
                kept.append(item)
        return kept

    def _spaced(self, first: Term, last: Term, step: Term) -> Result:
        if not self.holds(step, ">", ZERO):
            return OUT_OF_RANGE
        slack = self.arithmetic.comparisons.tolerance * max(abs(float(first)), abs(float(last)))
        points: list[Result] = []
        while len(points) <= limits.LIST_ITEMS:
            point = add(first, multiply(number(len(points)), step))
            if not self.holds(point, "<=", last) and float(point.value - last.value) > slack:
                return points
            points.append(point)
        return OUT_OF_RANGE


def _running_sums(terms: list[Result]) -> list[Term]:
    """Of no term, of the first, of the first two, and so on."""
    totals = [ZERO]
    for term in terms:
        totals.append(add(totals[-1], term_of(term)))
    return totals


def _product(terms: list[Result]) -> Term:
    total = ONE
    for term in terms:
        total = multiply(total, term_of(term))
    return total


def _steps(start: Term, end: Term, count: Term) -> list[Result]:
    shares = (divide(number(step), count) for step in range(int(float(count)) + 1))
    return [add(start, multiply(subtract(end, start), share)) for share in shares]
