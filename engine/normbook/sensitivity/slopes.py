"""Derivatives along the graph of Terms: one pass from a result back to all that it rests on.

A slope that is infinite or undefined is sympy's NaN, and spreads to whatever lies behind it.
"""

from collections.abc import Collection, Iterable
from functools import cache

import sympy

from normbook.symbolic.values import DIGITS, ONE, Expression, Operation, Term

Slopes = dict[Term, Expression]


def behind(heads: Iterable[Term]) -> list[Term]:
    """The heads and all that they rest on, each once and after its operands."""
    found: list[Term] = []
    seen: set[Term] = set()
    pending = [(head, False) for head in heads]
    while pending:
        term, is_ready = pending.pop()
        if is_ready:
            found.append(term)
        elif term not in seen:
            seen.add(term)
            pending.append((term, True))
            pending += [(operand, False) for operand in term.operands]
    return found


def moved_by(leaves: Collection[Term], heads: Iterable[Term]) -> dict[Term, None]:
    """Those `behind` the heads that rest on one of the leaves, in the same order."""
    found: dict[Term, None] = {}
    for term in behind(heads):
        if term in leaves or any(operand in found for operand in term.operands):
            found[term] = None
    return found


class Derivatives:
    """Keeps the partial derivatives that it has worked out, for passes from other heads."""

    def __init__(self) -> None:
        self._partials: dict[tuple[Term, int], Expression] = {}

    def of(self, head: Term, leaves: Collection[Term]) -> Slopes:
        """The slope of `head` by each leaf that it rests on."""
        moved = moved_by(leaves, [head])
        slopes: Slopes = {head: ONE.value}
        for term in reversed(moved):
            if term in leaves or term not in slopes:
                continue
            for index, operand in enumerate(term.operands):
                if operand in moved:
                    share = slopes[term] * self._partial(term, index)
                    slopes[operand] = slopes.get(operand, 0) + share
        return {term: slope for term, slope in slopes.items() if term in leaves}

    def _partial(self, term: Term, index: int) -> Expression:
        if (term, index) not in self._partials:
            if term.operation:
                symbols, formulas = _differentiated(term.operation, len(term.operands))
                values = {s: each.value for s, each in zip(symbols, term.operands, strict=True)}
                found = _real(formulas[index], values)
            else:
                found = self._of_root(term) if index else sympy.S.Zero
            self._partials[term, index] = found
        return self._partials[term, index]

    def _of_root(self, root: Term) -> Expression:
        """By its residual. The implicit function theorem: it moves so as to keep that at zero."""
        unknown, residual = root.operands
        slope = self.of(residual, {unknown}).get(unknown, sympy.S.Zero)
        return sympy.nan if slope.is_zero else -1 / slope


@cache
def _differentiated(operation: Operation, count: int) -> tuple[list[Expression], list[Expression]]:
    """Symbols for the operands, and the derivative by each."""
    symbols = [sympy.Dummy() for _ in range(count)]
    # sympy gives a power's slope as y * x^y / x, which has no value at zero until it is gathered.
    return symbols, [sympy.powsimp(sympy.diff(operation(*symbols), each)) for each in symbols]


def _real(formula: Expression, values: dict[Expression, Expression]) -> Expression:
    try:
        found = formula.xreplace(values)
    except ZeroDivisionError:
        return sympy.nan
    found = found if found.is_Number else found.evalf(DIGITS)
    return found if found.is_Number and found.is_finite else sympy.nan
