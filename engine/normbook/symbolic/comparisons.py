"""Compares numbers, and keeps each comparison. Every branch, row and corner is chosen here."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from normbook.plan.limits import TOLERANCE
from normbook.plan.tree import Sign
from normbook.symbolic.values import Result, Term


class Decision(NamedTuple):
    """`left sign right` was asked. A result's form holds for as long as all come out the same."""

    left: Term
    sign: Sign
    right: Term
    holds: bool


class Comparisons:
    def __init__(self, tolerance: float = TOLERANCE) -> None:
        self.tolerance = tolerance
        self.decisions: list[Decision] = []
        self._is_kept = True

    @contextmanager
    def keeping(self, is_kept: bool) -> Iterator[None]:
        before, self._is_kept = self._is_kept, is_kept
        yield
        self._is_kept = before

    def holds(self, left: Result, sign: Sign, right: Result, strictly: bool = False) -> bool:
        """Numbers within the tolerance of each other are equal, unless compared `strictly`."""
        if not (isinstance(left, Term) and isinstance(right, Term)):
            return (left == right) == (sign == "==")
        excess = float(left.value - right.value)
        is_equal = abs(excess) <= (0 if strictly else abs(float(right)) * self.tolerance)
        if is_equal:
            holds = sign in ("==", "<=", ">=")
        else:
            holds = sign in (("!=", ">", ">=") if excess > 0 else ("!=", "<", "<="))
        if self._is_kept:
            self.decisions.append(Decision(left, sign, right, holds))
        return holds
