"""The part of a graph of Terms that depends on the free inputs, in symbols or in floats."""

import operator
from collections.abc import Callable, Iterable
from itertools import islice
from typing import Any

import numpy as np
import sympy

from normbook.derive.free import Free
from normbook.derive.trials import Floats
from normbook.symbolic.arithmetic import log10
from normbook.symbolic.values import DIGITS, Expression, Operation, Term, number

# The most symbols, numbers and operations in an expression. Nothing larger reaches sympy.
LARGEST = 90
_LN_10 = sympy.log(10).evalf(DIGITS)
_IN_FLOATS: dict[Operation, Callable[..., Any]] = {
    sympy.sqrt: np.sqrt, sympy.log: np.log, log10: np.log10, sympy.exp: np.exp,
    sympy.cosh: np.cosh, sympy.tanh: np.tanh, sympy.sin: np.sin, sympy.cos: np.cos,
    sympy.tan: np.tan, sympy.cot: lambda x: 1 / np.tan(x), sympy.asin: np.arcsin,
    sympy.acos: np.arccos, sympy.atan: np.arctan, sympy.atan2: np.arctan2,
}  # fmt: skip


class Graph:
    """`reads` has the free inputs of each Term under the heads. `rooted` Terms rest on a root."""

    def __init__(self, heads: Iterable[Term], frees: list[Free]) -> None:
        self.frees = {free.name: free for free in frees}
        self.symbols = {free.name: _symbol(free) for free in frees}
        self.reads: dict[Term, frozenset[str]] = {}
        self.rooted: set[Term] = set()
        self._expressions: dict[Term, Expression | None] = {}
        for term in _operands_first(heads, lambda _: True):
            own = frozenset([term.source] if term.source in self.frees else [])
            self.reads[term] = own.union(*(self.reads[each] for each in term.operands))
            is_root = term.operands and not term.operation
            if self.reads[term] and (is_root or not self.rooted.isdisjoint(term.operands)):
                self.rooted.add(term)

    def expression(self, head: Term) -> Expression | None:
        """In SI, of symbols in their own units. None if it is too large, or rests on a root."""
        known = self._expressions
        for term in _operands_first([head], lambda t: t not in known and bool(self.reads[t])):
            known[term] = self._built(term)
        return known[head] if self.reads[head] else head.value

    def _built(self, term: Term) -> Expression | None:
        if free := self.frees.get(term.source):
            symbol, unit = self.symbols[free.name], free.unit
            scaled = symbol if unit.factor == 1 else symbol * number(unit.factor).value
            return scaled + number(unit.offset).value if unit.offset else scaled
        operands = [self._expressions[t] if self.reads[t] else t.value for t in term.operands]
        if term.operation is None or any(each is None for each in operands):
            return None
        if term.operation is operator.pow:
            operands[1] = _exponent(operands[1])
        if term.operation is log10:
            built = sympy.log(operands[0]) / _LN_10
        else:
            built = term.operation(*operands)
        is_large = next(islice(sympy.preorder_traversal(built), LARGEST, None), None) is not None
        return None if is_large else built

    def in_floats(self, heads: list[Term], name: str, values: Floats) -> list[Floats]:
        """Each head, for many values in SI of the one free input that it reads."""
        known: dict[Term, Any] = {}

        def of(term: Term) -> Any:
            return known[term] if term in known else np.float64(float(term))

        with np.errstate(all="ignore"):
            for term in _operands_first(heads, lambda each: name in self.reads[each]):
                if term.operation:
                    operation = _IN_FLOATS.get(term.operation, term.operation)
                    known[term] = operation(*map(of, term.operands))
                else:
                    known[term] = values
        return [np.broadcast_to(of(head), len(values)) for head in heads]


def _operands_first(heads: Iterable[Term], is_wanted: Callable[[Term], bool]) -> list[Term]:
    """Each wanted Term once, without recursion."""
    order, seen = [], set()
    pending = [(head, False) for head in heads]
    while pending:
        term, is_ready = pending.pop()
        if is_ready:
            order.append(term)
        elif term not in seen and is_wanted(term):
            seen.add(term)
            pending += [(term, True), *((each, False) for each in term.operands)]
    return order


def _symbol(free: Free) -> Expression:
    """What its bounds say of its sign lets sympy take it out of a root."""
    floors = zip(free.bounds, free.limits, strict=True)
    if any(bound.operator in (">", ">=") and limit >= 0 for bound, limit in floors):
        sign = "nonnegative" if free.allows(0) else "positive"
        return sympy.Symbol(free.name, **{sign: True})
    return sympy.Symbol(free.name, real=True)


def _exponent(exponent: Expression) -> Expression:
    """A small whole number or a half is exact, so that powers of one symbol combine."""
    if exponent.is_Float and abs(doubled := 2 * float(exponent)) <= 24 and doubled.is_integer():
        return sympy.Rational(int(doubled), 2)
    return exponent
