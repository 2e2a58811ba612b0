"""Evaluates many trial values of one input at once, each as a row of its own."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple, TypeGuard, TypeVar, assert_never

import numpy as np
from numpy.typing import NDArray

from normbook.columns.column import Column, has_no_rows, taken
from normbook.columns.evaluator import Evaluator, Role
from normbook.columns.given import Given
from normbook.columns.lookup import TableReading
from normbook.columns.rows import (
    ZERO,
    CauseCodes,
    Mask,
    Numbers,
    Rows,
    magnitude,
    rows_at,
    settled,
    sound,
    typed,
)
from normbook.columns.scopes import Frame, Scope
from normbook.judge.search.lattice import Floats, Keys
from normbook.judge.search.scout import Scout
from normbook.plan import tree
from normbook.plan.pack import reach
from normbook.plan.rules import Case, Rule
from normbook.plan.tables import Band, Level, Table
from normbook.plan.tree import Formula, MathFunction, Node

Entry = TypeVar("Entry", np.float64, np.intp)


class Watch(NamedTuple):
    """A scout, and the samples that stand for its points; None if the samples are its points."""

    scout: Scout
    samples: Keys | None = None

    def of(self, values: NDArray[Entry]) -> NDArray[Entry]:
        return values if self.samples is None else values[self.samples]


class Reading:
    """What each rule was seen to read, at any point of one search."""

    def __init__(self, is_for_record: bool) -> None:
        self.is_for_record = is_for_record
        self.readers: defaultdict[str, set[str]] = defaultdict(set)
        self.cases: defaultdict[str, dict[int, tuple[Rule, Case]]] = defaultdict(dict)
        self.lookups: defaultdict[str, list[TableReading]] = defaultdict(list)
        self.words: set[int] = set()
        # The rules that were worked out for trial values; the rest are the same at every point.
        self.sampled: set[str] = set()
        self.stack = [""]

    @contextmanager
    def by(self, name: str) -> Iterator[None]:
        self.stack.append(name)
        yield
        self.stack.pop()

    def downstream(self, name: str) -> set[str]:
        return reach([name], self.readers)

    def upstream(self, names: list[str]) -> set[str]:
        needs: defaultdict[str, list[str]] = defaultdict(list)
        for name, readers in self.readers.items():
            for reader in readers:
                needs[reader].append(name)
        return reach(names, needs)


class Sampler(Evaluator):
    """Sample i is row `rows[i]` of the parent. What the input cannot change comes from there."""

    def __init__(self, parent: Evaluator, rows: Keys, reading: Reading) -> None:
        given = {name: each.taken(rows) for name, each in parent.given.items()}
        super().__init__(parent.plan, given, parent.words, parent.causes)
        self.parent, self.rows, self.reading = parent, rows, reading
        outer = parent.at if isinstance(parent, Sampler) else {}
        self.at: dict[str, Floats] = {name: values[rows] for name, values in outer.items()}
        self.watches: list[Watch] = []
        self._place, self._changing = "", frozenset[str]()
        self._requirement: Node | None = None

    def try_values(self, rule: Rule, values: Floats, cause: CauseCodes) -> None:
        """A sample whose value is NaN has the problem `cause`, or else leaves the input out."""
        is_unset = np.isnan(values)
        if is_unset.any():
            stand_in = values[is_unset.argmin()] if not is_unset.all() else 1.0
            data = typed(np.where(is_unset, stand_in, values), rule.shape)
            given = Given(Column(data, cause), settled(~is_unset | ~sound(cause)))
        else:
            given = Given(Column(typed(values, rule.shape)))
        given = given._replace(column=self.bounded(given.column, rule))
        self.given = {**self.given, rule.name: given}
        self.at[rule.name], self._changing = values, self.plan.changed_by(rule.name)
        # An option that the pack tries is not thereby given.
        self._place = rule.name if rule.extent else ""

    def value(self, name: str, scope: Scope) -> Column:
        self.reading.readers[name].add(self.reading.stack[-1])
        if name in self._changing or scope.home_of(name) is not self.base:
            return super().value(name, scope)
        if name not in self.base.values:
            self.base.values[name] = taken(self.parent.value(name, self.parent.base), self.rows)
        return self.base.values[name]

    def compute(self, frame: Frame) -> Column:
        self.reading.sampled.add(frame.rule.name)
        self.reading.stack.append(frame.rule.name)
        column = super().compute(frame)
        self.reading.stack.pop()
        return column

    def is_given(self, name: str, scope: Scope) -> Mask:
        if name in self.at:
            self.reading.readers[name].add(self.reading.stack[-1])
        if name == self._place or any(name in each.changes for each in scope.chain):
            return super().is_given(name, scope)
        return rows_at(self.parent.is_given(name, self.parent.base), self.rows)

    def formula(
        self, role: Role, formula: Formula, frame: Frame, part: Node | None = None
    ) -> Column:
        if role == "require":
            self._requirement = part
        return super().formula(role, formula, frame, part)

    def took(self, case: Case, frame: Frame) -> None:
        if case.source or frame.rule.source:
            self.reading.cases[self.reading.stack[-1]][id(case)] = frame.rule, case

    def looked_up(self, lookup: TableReading) -> None:
        if self.reading.is_for_record and lookup.rows:
            self.reading.lookups[self.reading.stack[-1]].append(lookup)

    @contextmanager
    def iterating(self) -> Iterator[None]:
        """The branches that a root's trial values take say nothing about the root."""
        watches, self.watches = self.watches, []
        yield
        self.watches = watches

    def at_root(self, equation: Formula, frame: Frame) -> None:
        for side in equation.tree.operands if self.watches else ():
            self.node(side, frame)

    def branching(self, node: tree.Branching, operands: list[Column]) -> None:
        if any(map(has_no_rows, operands)):
            return
        if isinstance(node, tree.Lookup | tree.InTable):
            self._watch_keys(self.plan.tables[node.table], [each.rows for each in operands])
        elif self.watches and any(_varies(each.rows) for each in operands):
            with np.errstate(all="ignore"):
                self._watch_numbers(node, [each.numbers for each in operands])

    def _watch_keys(self, table: Table, keys: list[Rows]) -> None:
        if self.reading.is_for_record and table.keys[0].shape.kind == "word":
            self.reading.words.update(map(int, np.ravel(keys[0])))
        for depth, key in enumerate(keys):
            if self.watches and _varies(key) and len(edges := _edges(table.index, depth)):
                with np.errstate(all="ignore"):
                    for watch in self.watches:
                        watch.scout.edges(watch.of(key), edges)

    def _watch_numbers(
        self,
        node: tree.Compare | tree.InList | tree.Divide | tree.Math | tree.Over,
        x: list[Numbers],
    ) -> None:
        match node:
            case tree.Compare():
                # Where a requirement stops holding does not matter: its worst point does.
                for left, right in itertools.pairwise(x):
                    self._watch_margin(left - right, right, is_branch=node is not self._requirement)
            case tree.InList():
                for item in x[1:]:
                    self._watch_margin(x[0] - item, item)
            case tree.Divide():
                self._watch_zero(x[1])
            case tree.Math():
                self._watch_function(node.function, x)
            case tree.Over():
                if node.aggregate in ("min", "argmin"):
                    self._watch_extreme(x, np.minimum)
                elif node.aggregate in ("max", "argmax"):
                    self._watch_extreme(x, np.maximum)
            case _:
                assert_never(node)

    def _watch_function(self, function: MathFunction, x: list[Numbers]) -> None:
        match function:
            case "abs" | "sign" | "atan2":
                self._watch_margin(x[0], ZERO)
            case "sqrt" | "ln" | "log10":
                self._watch_zero(x[0])
            case "min" | "max":
                self._watch_extreme(x, np.minimum if function == "min" else np.maximum)
            case "floor" | "ceil":
                self._watch_steps(x[0])
            case "round":
                self._watch_steps(x[0] + 0.5)
            case "multiple_of":
                self._watch_steps(x[0] / x[1])
            case "tan":
                self._watch_zero(np.cos(x[0]))
            case "cot":
                self._watch_zero(np.sin(x[0]))
            case "asin" | "acos":
                self._watch_zero(1 - magnitude(x[0]))
            case "exp" | "sin" | "cos" | "atan" | "cosh" | "tanh":
                pass
            case _:
                assert_never(function)

    def _watch_zero(self, x: Numbers) -> None:
        """A pole, or the edge of a function's domain."""
        if x.min() <= 0:
            self._watch_margin(x, ZERO)

    def _watch_extreme(self, x: list[Numbers], choose: np.ufunc) -> None:
        for best, other in zip(itertools.accumulate(x, choose), x[1:], strict=False):
            self._watch_margin(other - best, best)

    def _watch_steps(self, x: Numbers) -> None:
        if _varies(x):
            for watch in self.watches:
                watch.scout.whole_numbers(watch.of(x))

    def _watch_margin(self, margin: Numbers, size: Numbers, is_branch: bool = True) -> None:
        if _varies(margin):
            for watch in self.watches:
                if is_branch:
                    watch.scout.sign(watch.of(margin), watch.of(size) if _varies(size) else size)
                watch.scout.near_misses(watch.of(margin))


def _varies(data: Rows) -> TypeGuard[Floats]:
    return isinstance(data, np.ndarray) and data.dtype.kind == "f"


def _edges(index: Level, depth: int) -> Floats:
    """Every knot, band edge and exact number of one key."""
    levels = [index]
    for _ in range(depth):
        levels = [below for level in levels for below in level.below if isinstance(below, Level)]
    entries = (entry for level in levels for entry in level.entries)
    ends = {x for e in entries for x in ((e.low, e.high) if isinstance(e, Band) else (e,))}
    return np.array(sorted(x for x in ends if isinstance(x, float) and math.isfinite(x)))
