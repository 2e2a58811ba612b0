"""Evaluates rules on demand, each once. A branch that no row takes is never looked at.

A rule is worked out in this order: a value that is given or changed replaces all the rest; else its
`when`, its `valid`, its cases, and last its bounds.
"""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from typing import Literal, Self

import numpy as np

from normbook.columns.causes import Causes, first_cause, is_none
from normbook.columns.column import Column, Item, has_no_rows, known_as, select, void
from normbook.columns.expressions import Expressions
from normbook.columns.given import Given, given_of
from normbook.columns.lists import cause_among, first_of_each, listed, numbered, sorted_by
from normbook.columns.logic import connect
from normbook.columns.requirements import judged
from normbook.columns.roots import Equation
from normbook.columns.rows import (
    FALSE,
    TRUE,
    CauseCodes,
    Mask,
    Numbers,
    both,
    compared,
    settled,
    sound,
)
from normbook.columns.scopes import Frame, Scope
from normbook.columns.words import Words
from normbook.messages import Message, sentences
from normbook.plan.pack import Plan
from normbook.plan.rules import Case, Each, Guard, Root, Rule
from normbook.plan.tree import Formula, Local, Node, Over, With, conjuncts, height, reads_local
from normbook.read.input_set import Inputs
from normbook.read.quantities import within
from normbook.stack import with_room

# What a formula is to its rule.
Role = Literal[
    "when", "valid", "case", "formula", "require", "bracket", "equation", "search", "extent",
    "each", "where", "order", "first_of_each", "field",
]  # fmt: skip


class Evaluator(Expressions):
    """The codes of `given` are those of `words`."""

    def __init__(
        self, plan: Plan, given: Mapping[str, Given], words: Words, causes: Causes | None = None
    ) -> None:
        super().__init__(plan, words, causes or Causes())
        self.given, self.base = given, Scope()

    @classmethod
    def of(cls, plan: Plan, inputs: Inputs) -> Self:
        words = Words()
        return cls(plan, given_of(inputs.values, words), words)

    def with_given(self, given: Mapping[str, Given], printed: Plan | None = None) -> "Evaluator":
        """A plain evaluator of other inputs, or of the printed rules. It keeps what they spare."""
        other = Evaluator(printed or self.plan, given, self.words, self.causes)
        changed = [n for n in {*given, *self.given} if given.get(n) is not self.given.get(n)]
        changed += [*printed.printed_rules, *printed.printed_tables] if printed else []
        stale = self.plan.downstream(tuple(changed))
        other.base.values = {n: c for n, c in self.base.values.items() if n not in stale}
        return other

    def formula(
        self, role: Role, formula: Formula, frame: Frame, part: Node | None = None
    ) -> Column:
        return self.node(part or formula.tree, frame)

    def took(self, case: Case, frame: Frame) -> None:
        """A hook for the tracer."""

    def untraced(self) -> AbstractContextManager[None]:
        return nullcontext()

    def aside(self, node: Node, frame: Frame) -> Column:
        """A formula that is part of no result's working, such as the condition of a remark."""
        with self.untraced():
            return with_room(height(node), self.node, node, frame)

    def iterating(self) -> AbstractContextManager[None]:
        """Stands round the search for a root."""
        return self.untraced()

    def value(self, name: str, scope: Scope) -> Column:
        scope = scope.home_of(name)
        if name not in scope.values:
            rule = self.plan.rules[name]
            scope.values[name] = with_room(rule.height, self.compute, Frame(rule, scope, {}))
        return scope.values[name]

    def is_given(self, name: str, scope: Scope) -> Mask:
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
            left_open = self.causes.problem("incomplete", rule.name, Message("columns.left_open"))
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
        result = with_room(function.height, self.derived, Frame(function, scope, bound))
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
                asker = scope.asker
                reason = sentences(
                    Message("columns.outdated", name=name, changed=list(scope.changes)),
                    Message("columns.give_too", name=asker.name) if asker.kind == "value" else "",
                )
                return self.causes.problem("out_of_range", asker.name, reason)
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
        takes, passes = known_as(applies, True), known_as(applies, False)
        result = self._valid(frame) if takes.any() else void(applies.cause)
        if passes.any():
            reason = Message("columns.applies_only", conditions=[each.text for each in rule.when])
            result = select(
                passes, self.causes.problem("not_applicable", rule.name, reason), result
            )
        return Column(result.data, first_cause(applies.cause, result.cause))

    def _valid(self, frame: Frame) -> Column:
        rule = frame.rule
        if not (rule.guards or rule.each):
            return self.bounded(self._cases(frame), rule)
        outside, unknown = self._outside([g for g in rule.guards if not g.on_result], frame)
        if void(outside).is_void:
            return void(outside)
        result = self._list(rule.each, frame) if rule.each else self._cases(frame)
        result = Column(result.data, first_cause(outside, self.causes.merge(unknown, result.cause)))
        return self._guarded(
            self.bounded(result, rule), [g for g in rule.guards if g.on_result], frame
        )

    def _outside(self, guards: list[Guard], frame: Frame) -> tuple[CauseCodes, CauseCodes]:
        """The causes of rows that break a guard, and of rows where a guard cannot be decided."""
        outside: CauseCodes = 0
        unknown: CauseCodes = 0
        for guard in guards:
            holds = self.formula("valid", guard.holds, frame)
            reason = guard.reason or Message("columns.holds_only", condition=guard.holds.text)
            broken = self.causes.out_of_range(known_as(holds, False), frame.rule.name, reason)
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
        numbers = column.numbers
        for bound in rule.shape.leaf.bounds:
            nearest = numbers.min() if bound.operator in (">", ">=") else numbers.max()
            if not within(float(nearest), bound):
                broken = ~compared(numbers, bound.operator, np.float64(bound.si))
                reason = Message(f"columns.must_be_{bound.side}", limit=bound.text)
                fault = self.causes.out_of_range(broken, rule.name, reason)
                column = Column(numbers, first_cause(column.cause, fault))
        if rule.shape.leaf.integer:
            broken = compared(numbers, "!=", np.rint(numbers))
            fault = self.causes.out_of_range(broken, rule.name, Message("columns.must_be_whole"))
            column = Column(numbers, first_cause(column.cause, fault))
        return column

    def _cases(self, frame: Frame) -> Column:
        """Each row takes the first case that holds, or the problem of one that it cannot decide."""
        branches: list[tuple[Mask, Column]] = []
        pending = TRUE
        for case in frame.rule.cases:
            if case.when is None:
                result = self._case(case, frame)
                break
            condition = self.formula("case", case.when, frame)
            takes, passes = settled(known_as(condition, True)), known_as(condition, False)
            if not is_none(condition.cause):
                branches.append((~sound(condition.cause), void(condition.cause)))
            if both(pending, takes).any():
                branches.append((takes, self._case(case, frame)))
            if not (pending := settled(both(pending, passes))).any():
                _, result = branches.pop()
                break
        else:
            result = self._without_case(frame.rule)
        for rows, column in reversed(branches):
            result = select(rows, column, result)
        return result

    def _without_case(self, rule: Rule) -> Column:
        if rule.kind == "input":
            return self.causes.problem("incomplete", rule.name)
        return self.causes.problem("out_of_range", rule.name, Message("columns.no_case"))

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
        low, high = (self.formula("bracket", end, frame) for end in (root.low, root.high))
        with self.iterating():
            known: dict[str, Column] = {}
            sides = [self._folded(s, root.unknown, frame, known) for s in equation.tree.operands]
            folded = frame._replace(locals=frame.locals | known)

            def sides_at(x: Numbers) -> list[Column]:
                trial = folded.binding(root.unknown, Column(x))
                return [self.node(side, trial) for side in sides]

            found = Equation(sides_at, self.causes, frame.rule.name).root(low, high)
        self.at_root(equation, frame.binding(root.unknown, found))
        return found

    def at_root(self, equation: Formula, frame: Frame) -> None:
        """A hook for the tracer."""

    def _folded(self, node: Node, unknown: str, frame: Frame, known: dict[str, Column]) -> Node:
        """Each part without the unknown is worked out once, and becomes a local of `known`."""
        if not reads_local(node, unknown):
            known[name := f"#{len(known)}"] = self.node(node, frame)
            return Local(name)
        if isinstance(node, Over | With):
            return node
        return node.with_operands([self._folded(o, unknown, frame, known) for o in node.operands])

    def _list(self, each: Each, frame: Frame) -> Column:
        source = self.formula("each", each.over, frame)
        if has_no_rows(source):
            return void(source.cause)
        cause, items = source.cause, [item for item, _ in numbered(source.items)]

        def for_items(evaluate: Callable[[Frame], Column]) -> list[Column]:
            nonlocal cause
            found = [
                Item(item.present, evaluate(frame.binding(each.variable, item.value, position)))
                for item, position in numbered(items)
            ]
            cause = first_cause(cause, cause_among(found, self.causes))
            return [item.value for item in found]

        def keys(role: Role, formula: Formula) -> list[Column]:
            return for_items(lambda inner: self.formula(role, formula, inner))

        def record(inner: Frame) -> Column:
            fields = {name: self.formula("field", f, inner) for name, f in each.fields.items()}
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
            values = for_items(record if each.fields else self._cases)
            items = [Item(item.present, value) for item, value in zip(items, values, strict=True)]
        return Column(listed(items, self.causes).data, cause)


def _present(items: list[Item]) -> list[Item]:
    return [item for item in items if item.present.any()]
