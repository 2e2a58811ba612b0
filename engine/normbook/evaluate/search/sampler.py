"""Evaluates many trial values of one input at once, each as a row of its own."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from normbook.evaluate.columns import Column, Rows, has_no_rows, rows_at, settled, taken
from normbook.evaluate.evaluator import Evaluator, Given
from normbook.evaluate.expressions import Frame, Scope
from normbook.evaluate.lookup import Lookup
from normbook.evaluate.search.lattice import Floats, Keys
from normbook.evaluate.search.scout import Scout
from normbook.plan.pack import reach
from normbook.plan.rules import Case, Rule
from normbook.plan.shapes import Shape
from normbook.plan.tables import Band, Level, Table
from normbook.plan.tree import Formula, Node


class Watch(NamedTuple):
    """A scout, and the samples that stand for its points; None if the samples are its points."""

    scout: Scout
    samples: Keys | None = None

    def of(self, rows: Rows) -> Rows:
        return rows if self.samples is None else rows_at(rows, self.samples)


class Reading:
    """What each rule was seen to read, at any point of one search."""

    def __init__(self, is_for_record: bool) -> None:
        self.is_for_record = is_for_record
        self.readers: defaultdict[str, set[str]] = defaultdict(set)
        self.cases: defaultdict[str, dict[int, tuple[Rule, Case]]] = defaultdict(dict)
        self.lookups: defaultdict[str, list[Lookup]] = defaultdict(list)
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
        super().__init__(parent.plan, given)
        self.parent, self.rows, self.reading, self.causes = parent, rows, reading, parent.causes
        outer = parent.at if isinstance(parent, Sampler) else {}
        self.at: dict[str, Floats] = {name: values[rows] for name, values in outer.items()}
        self.watches: list[Watch] = []
        self._place, self._changing = "", frozenset[str]()
        self._requirement: Node | None = None

    def try_values(self, rule: Rule, values: Floats, cause: Rows) -> None:
        """A sample whose value is NaN has the problem `cause`, or else leaves the input out."""
        is_unset = np.isnan(values)
        if is_unset.any():
            stand_in = values[is_unset.argmin()] if not is_unset.all() else 1.0
            data = typed(np.where(is_unset, stand_in, values), rule.shape)
            given = Given(Column(data, cause), settled(~is_unset | np.not_equal(cause, 0)))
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

    def is_given(self, name: str, scope: Scope) -> Rows:
        if name in self.at:
            self.reading.readers[name].add(self.reading.stack[-1])
        if name == self._place or any(name in each.changes for each in scope.chain):
            return super().is_given(name, scope)
        return rows_at(self.parent.is_given(name, self.parent.base), self.rows)

    def formula(
        self, role: str, formula: Formula, frame: Frame, part: Node | None = None
    ) -> Column:
        if role == "require":
            self._requirement = part
        return super().formula(role, formula, frame, part)

    def took(self, case: Case, frame: Frame) -> None:
        if case.source or frame.rule.source:
            self.reading.cases[self.reading.stack[-1]][id(case)] = frame.rule, case

    def looked_up(self, lookup: Lookup) -> None:
        if self.reading.is_for_record and lookup.rows:
            self.reading.lookups[self.reading.stack[-1]].append(lookup)

    @contextmanager
    def iterating(self) -> Iterator[None]:
        """The branches that a root's trial values take say nothing about the root."""
        watches, self.watches = self.watches, []
        yield
        self.watches = watches

    def at_root(self, equation: Formula, frame: Frame) -> None:
        for side in equation.tree.args if self.watches else ():
            self.node(side, frame)

    def branching(self, node: Node, operands: list[Column]) -> None:
        data = [each.data for each in operands if not has_no_rows(each)]
        if len(data) < len(operands):
            return
        if node.op in ("lookup", "listed"):
            table = self.plan.tables[node.data[0] if node.op == "lookup" else node.data]
            self._watch_keys(table, data)
        elif self.watches and any(map(_varies, data)):
            with np.errstate(all="ignore"):
                self._watch_numbers(node, data)

    def _watch_keys(self, table: Table, keys: list[Rows]) -> None:
        if self.reading.is_for_record and table.keys[0].shape.kind == "word":
            self.reading.words.update(np.ravel(keys[0]).tolist())
        for depth, key in enumerate(keys):
            if self.watches and _varies(key) and len(edges := _edges(table.index, depth)):
                with np.errstate(all="ignore"):
                    for watch in self.watches:
                        watch.scout.edges(watch.of(key), edges)

    def _watch_numbers(self, node: Node, data: list[Rows]) -> None:
        name = node.data[0] if node.op == "over" else node.data
        if node.op == "compare":
            for left, right in itertools.pairwise(data):
                # Where a requirement stops holding does not matter: its worst point does.
                self._watch_margin(left - right, right, is_branch=node is not self._requirement)
        elif node.op == "in":
            for item in data[1:]:
                self._watch_margin(data[0] - item, item)
        elif name == "abs":
            self._watch_margin(data[0], 0.0)
        elif node.op == "/" or name in ("sqrt", "ln"):
            # A pole, or the edge of a function's domain.
            if _varies(data[-1]) and data[-1].min() <= 0:
                self._watch_margin(data[-1], 0.0)
        elif name in ("min", "max", "argmin", "argmax"):
            best, choose = data[0], np.maximum if name.endswith("max") else np.minimum
            for other in data[1:]:
                self._watch_margin(other - best, best)
                best = choose(best, other)
        elif name in ("floor", "ceil", "multiple_of"):
            for watch in self.watches:
                watch.scout.whole_numbers(watch.of(data[0] / data[1] if data[1:] else data[0]))

    def _watch_margin(self, margin: Rows, size: Rows, is_branch: bool = True) -> None:
        for watch in self.watches if _varies(margin) else ():
            if is_branch:
                watch.scout.sign(watch.of(margin), watch.of(size))
            watch.scout.near_misses(watch.of(margin))


def typed(values: Rows, shape: Shape) -> Rows:
    """Trial values are all floats. This gives them their input's own type."""
    return values.astype({"word": np.int32, "boolean": np.bool_}.get(shape.kind, np.float64))


def _varies(data: Rows) -> bool:
    return isinstance(data, np.ndarray) and data.dtype.kind == "f"


def _edges(index: Level, depth: int) -> Floats:
    """Every knot, band edge and exact number of one key."""
    levels = [index]
    for _ in range(depth):
        levels = [below for level in levels for below in level.below if isinstance(below, Level)]
    entries = (entry for level in levels for entry in level.entries)
    ends = {x for e in entries for x in ((e.low, e.high) if isinstance(e, Band) else (e,))}
    return np.array(sorted(filter(math.isfinite, ends)))
