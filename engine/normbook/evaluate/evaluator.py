"""Evaluates rules on demand. A branch that no row takes is never looked at."""

import sys
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from normbook.evaluate.arithmetic import connect, known_as, operate
from normbook.evaluate.causes import first_cause
from normbook.evaluate.columns import (
    FALSE,
    TRUE,
    Column,
    Item,
    Rows,
    Stretch,
    column_of,
    compared,
    has_no_rows,
    rows_at,
    select,
    settled,
    taken,
    void,
    where,
)
from normbook.evaluate.expressions import Expressions, Frame, Scope
from normbook.evaluate.lists import cause_among, first_of_each, listed, numbered, sorted_by
from normbook.evaluate.requirements import conjuncts, judged
from normbook.evaluate.roots import find_root
from normbook.plan import limits
from normbook.plan.pack import Plan
from normbook.plan.rules import Case, Each, Guard, Root, Rule
from normbook.plan.tree import Formula, Node
from normbook.read.open_values import Open
from normbook.read.quantities import within

# The longest chain of the deepest formulas must fit. Python 3.11 keeps these frames on the heap.
_STACK_FRAMES = 5 * limits.CHAIN * limits.FORMULA_DEPTH


class Given(NamedTuple):
    """An input's column, and the rows that have it.

    A row in which the engineer has left it open has `stretches`; `column` is where they begin.
    """

    column: Column
    rows: Rows = TRUE
    stretches: tuple[Stretch, ...] = ()

    @property
    def open_rows(self) -> Rows:
        return self.stretches[0].present if self.stretches else FALSE

    def taken(self, index: Rows) -> "Given":
        stretches = (Stretch(*(rows_at(part, index) for part in s)) for s in self.stretches)
        return Given(taken(self.column, index), rows_at(self.rows, index), tuple(stretches))

    def over(self, other: "Given") -> "Given":
        """This in the rows that have it, and `other` in the rest."""
        absent = Stretch(FALSE, other.column.data, other.column.data)
        stretches = (
            Stretch(*(where(self.rows, a, b) for a, b in zip(own, theirs, strict=True)))
            for own, theirs in zip_longest(self.stretches, other.stretches, fillvalue=absent)
        )
        column = select(self.rows, self.column, other.column)
        return Given(column, settled(self.rows | other.rows), tuple(stretches))


def given_of(values: Mapping[str, object]) -> dict[str, Given]:
    return {name: as_given(value) for name, value in values.items()}


def as_given(value: object) -> Given:
    if not isinstance(value, Open):
        return Given(column_of(value))
    ends = [(column_of(low).data, column_of(high).data) for low, high in value.stretches]
    return Given(Column(ends[0][0]), TRUE, tuple(Stretch(TRUE, *each) for each in ends))


class Evaluator(Expressions):
    def __init__(self, plan: Plan, given: Mapping[str, Given]) -> None:
        super().__init__(plan)
        self.given, self.base = given, Scope()
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _STACK_FRAMES))

    def with_given(self, given: Mapping[str, Given], printed: Plan | None = None) -> "Evaluator":
        """A plain evaluator of other inputs, or of the printed rules. It keeps what they spare."""
        other = Evaluator(printed or self.plan, given)
        other.causes = self.causes
        changed = [n for n in {*given, *self.given} if given.get(n) is not self.given.get(n)]
        changed += [*printed.printed_rules, *printed.printed_tables] if printed else []
        stale = self.plan.downstream(tuple(sorted(changed)))
        other.base.values = {n: c for n, c in self.base.values.items() if n not in stale}
        return other

    def formula(
        self, role: str, formula: Formula, frame: Frame, part: Node | None = None
    ) -> Column:
        """`role` tells the tracer what the formula is to its rule."""
        return self.node(part or formula.tree, frame)

    def took(self, case: Case, frame: Frame) -> None:
        """A hook for the tracer."""

    def untraced(self) -> AbstractContextManager[None]:
        return nullcontext()

    def iterating(self) -> AbstractContextManager[None]:
        """Stands round the search for a root."""
        return self.untraced()

    def value(self, name: str, scope: Scope) -> Column:
        scope = scope.home_of(name)
        if name not in scope.values:
            scope.values[name] = self.compute(Frame(self.plan.rules[name], scope, {}))
        return scope.values[name]

    def is_given(self, name: str, scope: Scope) -> Rows:
        for each in scope.chain:
            # An option that the pack tries is not thereby given; a place is.
            if name in each.changes and (each.asker or self.plan.rules[name].extent):
                return TRUE
        return self.given[name].rows if name in self.given else FALSE

    def compute(self, frame: Frame) -> Column:
        rule = frame.rule
        for scope in frame.scope.chain:
            if rule.name in scope.changes:
                return self._changed(frame, scope)
        if (given := self.given.get(rule.name)) is None:
            return self.derived(frame)
        column = given.column
        if given.stretches:
            left_open = self.causes.problem("incomplete", rule.name, "It is left open.")
            column = select(given.open_rows, left_open, column)
        column = self._outdated(frame) or self._accepted(column, frame)
        return column if given.rows is TRUE else select(given.rows, column, self.derived(frame))

    def _changed(self, frame: Frame, scope: Scope) -> Column:
        """The value that a `with` or a search has put in. A search shows its extent too."""
        rule = frame.rule
        if not scope.asker and (outdated := self._outdated(frame)):
            return outdated
        if not scope.asker and rule.extent and rule.name not in self.given:
            whole = Frame(rule, scope, {})
            if rule.extent.when:
                self.formula("search", rule.extent.when, whole)
            for formula in rule.extent.over:
                self.formula("extent", formula, whole)
        return self._accepted(self.bounded(scope.changes[rule.name], rule), frame)

    def call(self, function: Rule, arguments: list[Column], scope: Scope) -> Column:
        bound = dict(zip(function.arguments, arguments, strict=True))
        result = self.derived(Frame(function, scope, bound))
        if result.is_void and self.causes[result.cause].kind == "incomplete":
            # Name all that the call lacks, so that the engineer is asked once.
            lacking = [
                a for a in arguments if a.is_void and self.causes[a.cause].kind == "incomplete"
            ]
            return void(self.causes.of([result, *lacking]))
        return result

    def _outdated(self, frame: Frame) -> Column | None:
        """A value given for one set of inputs says nothing about another."""
        name = frame.rule.name
        for scope in frame.scope.chain if frame.rule.kind == "value" else ():
            if scope.asker and name in scope.affected:
                changed = " and ".join(scope.changes)
                reason = f"{name} is given, so it cannot be worked out again for another {changed}."
                advice = f" Give {scope.asker.name} too." * (scope.asker.kind == "value")
                return self.causes.problem("out_of_range", scope.asker.name, reason + advice)
        return None

    def _accepted(self, column: Column, frame: Frame) -> Column:
        """A given value replaces the formula, but must still lie in the rule's own range."""
        is_input = frame.rule.kind == "input"
        return self._guarded(
            column, [g for g in frame.rule.guards if g.on_result or is_input], frame
        )

    def derived(self, frame: Frame) -> Column:
        """What the rule's own formulas give, whether or not it is overridden."""
        rule = frame.rule
        if not rule.when:
            return self._valid(frame)
        applies = Column(TRUE)
        # Here a part that does not apply settles it: true or false, the others cannot help.
        for condition, part in (
            (each, part) for each in rule.when for part in conjuncts(each.tree)
        ):
            if not known_as(applies, False).all():
                holds = self.formula("when", condition, frame, part)
                applies = connect(applies, holds, False, first_cause(applies.cause, holds.cause))
        reason = f"It applies only where {' and '.join(each.text for each in rule.when)}."
        return _either(
            applies,
            lambda: self._valid(frame),
            lambda: self.causes.problem("not_applicable", rule.name, reason),
        )

    def _valid(self, frame: Frame) -> Column:
        rule = frame.rule
        if not (rule.guards or rule.each):
            return self.bounded(self._cases(0, frame), rule)
        outside, unknown = self._outside([g for g in rule.guards if not g.on_result], frame)
        if isinstance(outside, int) and outside:
            return void(outside)
        result = self._list(rule.each, frame) if rule.each else self._cases(0, frame)
        result = Column(result.data, first_cause(outside, self.causes.merge(unknown, result.cause)))
        return self._guarded(
            self.bounded(result, rule), [g for g in rule.guards if g.on_result], frame
        )

    def _outside(self, guards: list[Guard], frame: Frame) -> tuple[Rows, Rows]:
        """The causes of rows that break a guard, and of rows where a guard cannot be decided."""
        outside = unknown = 0
        for guard in guards:
            holds = self.formula("valid", guard.holds, frame)
            broken = self.causes.out_of_range(known_as(holds, False), frame.rule.name, guard.reason)
            outside, unknown = first_cause(outside, broken), self.causes.merge(unknown, holds.cause)
        return outside, unknown

    def _guarded(self, column: Column, guards: list[Guard], frame: Frame) -> Column:
        if not guards or has_no_rows(column):
            return column
        own = frame.binding(frame.rule.name.partition(".")[2], column)
        return Column(
            column.data, first_cause(column.cause, first_cause(*self._outside(guards, own)))
        )

    def bounded(self, column: Column, rule: Rule) -> Column:
        if has_no_rows(column):
            return column
        if rule.shape.item and isinstance(column.data, list):
            items = [Item(present, self.bounded(item, rule)) for present, item in column.data]
            return Column(column.data, first_cause(column.cause, cause_among(items, self.causes)))
        for bound in rule.shape.leaf.bounds:
            nearest = column.data.min() if ">" in bound.operator else column.data.max()
            if not within(float(nearest), bound):
                broken = ~compared(column.data, bound.operator, np.float64(bound.si))
                fault = self.causes.out_of_range(broken, rule.name, f"It must be {bound}.")
                column = Column(column.data, first_cause(column.cause, fault))
        if rule.shape.leaf.integer:
            broken = compared(column.data, "!=", np.rint(column.data))
            fault = self.causes.out_of_range(broken, rule.name, "It must be a whole number.")
            column = Column(column.data, first_cause(column.cause, fault))
        return column

    def _cases(self, start: int, frame: Frame) -> Column:
        rule = frame.rule
        if start == len(rule.cases):
            if rule.kind == "input":
                return self.causes.problem("incomplete", rule.name)
            return self.causes.problem("out_of_range", rule.name, "None of the rule's cases holds.")
        case = rule.cases[start]
        if case.when is None:
            return self._case(case, frame)
        return _either(
            self.formula("case", case.when, frame),
            lambda: self._case(case, frame),
            lambda: self._cases(start + 1, frame),
        )

    def _case(self, case: Case, frame: Frame) -> Column:
        self.took(case, frame)
        if (formula := case.formula) is None:
            return self.causes.problem(case.problem, frame.rule.name, case.reason)
        if case.root:
            return self._solved(formula, case.root, frame)
        if frame.rule.kind != "check":
            return self.formula("formula", formula, frame)
        parts = [(n, self.formula("require", formula, frame, n)) for n in conjuncts(formula.tree)]
        return judged(frame.rule, formula, parts, self.causes)

    def _solved(self, equation: Formula, root: Root, frame: Frame) -> Column:
        low, high = (self.formula("bracket", end, frame) for end in root[1:])
        with self.iterating():
            sides = [self._prepared(side, root.unknown, frame) for side in equation.tree.args]

            def residual(x: Rows) -> Column:
                trial = frame.binding(root.unknown, Column(x))
                values = [self.node(side, trial) for side in sides]
                size = abs(values[0].data)
                difference = operate("bare -", values, self.causes, frame.rule.name)
                difference.sides = [Column(size)]
                return difference

            found = find_root(residual, low, high, self.causes, frame.rule.name)
        self.at_root(equation, frame.binding(root.unknown, found))
        return found

    def at_root(self, equation: Formula, frame: Frame) -> None:
        """A hook for the tracer."""

    def _prepared(self, node: Node, unknown: str, frame: Frame) -> Node:
        """The tree with every part that does not hold the unknown worked out once."""
        if not any(each.op == "local" and each.data == unknown for each in node.walk()):
            return Node("known", data=self.node(node, frame))
        if node.op in ("over", "with"):
            return node
        args = tuple(self._prepared(arg, unknown, frame) for arg in node.args)
        return node._replace(op=f"bare {node.op}" if node.op in ("+", "-") else node.op, args=args)

    def _list(self, each: Each, frame: Frame) -> Column:
        source = self.formula("each", each.over, frame)
        if has_no_rows(source):
            return void(source.cause)
        cause, items = source.cause, [item for item, _ in numbered(source.data)]

        def for_items(evaluate: Callable[[Frame], Column]) -> list[Column]:
            nonlocal cause
            found = [
                Item(item.present, evaluate(frame.binding(each.variable, item.value, position)))
                for item, position in numbered(items)
            ]
            cause = first_cause(cause, cause_among(found, self.causes))
            return [item.value for item in found]

        def keys(role: str, formula: Formula) -> list[Column]:
            return for_items(lambda inner: self.formula(role, formula, inner))

        def record(inner: Frame) -> Column:
            fields = {name: self.formula(name, f, inner) for name, f in each.fields.items()}
            lacking = self.causes.of(fields.values())
            if any(map(has_no_rows, fields.values())):
                return void(lacking)
            return Column({name: Column(field.data) for name, field in fields.items()}, lacking)

        if each.where:
            pairs = zip(items, keys("where", each.where), strict=True)
            items = _present(
                [Item(settled(i.present & known_as(k, True)), i.value) for i, k in pairs]
            )
        if each.order:
            items = _present(sorted_by(items, keys("order", each.order), each.descending))
        if each.first_of_each:
            items = _present(first_of_each(items, keys("first_of_each", each.first_of_each)))
        if each.fields or frame.rule.cases:
            values = for_items(record if each.fields else lambda inner: self._cases(0, inner))
            items = [Item(item.present, value) for item, value in zip(items, values, strict=True)]
        return Column(listed(items, self.causes).data, cause)


def _present(items: list[Item]) -> list[Item]:
    return [item for item in items if item.present.any()]


def _either(condition: Column, then: Callable[[], Column], other: Callable[[], Column]) -> Column:
    """Only the branches that some row takes are evaluated."""
    if isinstance(condition.cause, int):
        if condition.cause:
            return void(condition.cause)
        holds = settled(condition.data)
        if not isinstance(holds, np.ndarray):
            return then() if holds else other()
        return select(holds, then(), other())
    holds, passed = known_as(condition, True), known_as(condition, False)
    if holds.any() and passed.any():
        result = select(holds, then(), other())
    elif holds.any() or passed.any():
        result = then() if holds.any() else other()
    else:
        return void(condition.cause)
    return Column(result.data, first_cause(condition.cause, result.cause))
