"""What each node of a formula means. `evaluator.py` adds the rules that the names stand for."""

from abc import ABC, abstractmethod
from typing import NamedTuple, assert_never

from normbook.plan import tree
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Node
from normbook.symbolic.arithmetic import PI, Arithmetic, finite
from normbook.symbolic.comparisons import Comparisons
from normbook.symbolic.lists import Lists
from normbook.symbolic.tables import Tables
from normbook.symbolic.values import (
    Problem,
    Result,
    connected,
    items_of,
    number,
    strongest,
    term_of,
)


class Situation:
    """The inputs, with some changed: by a `with`, or else to a place or choice that is tried."""

    def __init__(
        self,
        outer: "Situation | None" = None,
        changes: dict[str, Result] | None = None,
        affected: frozenset[str] = frozenset(),
        is_with: bool = False,
    ) -> None:
        self.outer, self.changes = outer, changes or {}
        self.affected, self.is_with = affected, is_with
        self.results: dict[str, Result] = {}
        self.innermost_first: list[Situation] = [self, *(outer.innermost_first if outer else ())]


class Context(NamedTuple):
    """`locals` are arguments and loop variables, and `positions` where the latter stand."""

    rule: Rule
    situation: Situation
    locals: dict[str, Result]
    positions: dict[str, int]

    def binding(self, name: str, value: Result, position: int = 0) -> "Context":
        return self._replace(
            locals=self.locals | {name: value}, positions=self.positions | {name: position}
        )


class Formulas(ABC):
    def __init__(self, plan: Plan, comparisons: Comparisons) -> None:
        self.plan, self.comparisons, self.holds = plan, comparisons, comparisons.holds
        self.arithmetic, self.tables = Arithmetic(comparisons), Tables(comparisons)
        self.lists = Lists(self.arithmetic)

    @abstractmethod
    def result(self, name: str, situation: Situation) -> Result: ...

    @abstractmethod
    def is_given(self, name: str, situation: Situation) -> bool: ...

    @abstractmethod
    def call(self, function: Rule, arguments: list[Result], situation: Situation) -> Result: ...

    def node(self, node: Node, context: Context) -> Result:
        """Here are the nodes that choose which operands to work out, or mind their problems."""
        situation = context.situation
        match node:
            case tree.Name():
                return self.result(node.name, situation)
            case tree.Number():
                return number(node.si)
            case tree.Local():
                return context.locals[node.name]
            case tree.Word():
                return node.text
            case tree.Boolean():
                return node.truth
            case tree.Pi():
                return PI
            case tree.Position():
                return number(context.positions[node.variable])
            case tree.IsGiven():
                return self.is_given(node.name, situation)
            case tree.And() | tree.Or():
                sides = (self.node(side, context) for side in node.operands)
                return connected(sides, isinstance(node, tree.Or), weighs_all=False)
            case tree.InList():
                return self._is_among(node, context)
            case tree.Call():
                return self.call(
                    self.plan.rules[node.name], self._all(node.args, context), situation
                )
            case tree.With():
                changes = dict(zip(node.names, self._all(node.values, context), strict=True))
                changed = Situation(situation, changes, self.plan.downstream(node.names), True)
                return self.result(node.target.name, changed)
            case tree.Over():
                return self._over(node, context)
        operands = self._all(node.operands, context)
        return strongest(operands) or self._of_values(node, operands)

    def _of_values(
        self,
        node: tree.Arithmetic | tree.Math | tree.Compare | tree.Not | tree.Field | tree.ListOf
        | tree.OnLists | tree.Lookup | tree.InTable,
        operands: list[Result],
    ) -> Result:  # fmt: skip
        """The nodes that need all their operands, and have them."""
        match node:
            case tree.Add() | tree.Subtract() | tree.Multiply() | tree.Divide() | tree.Power():
                return finite(self.arithmetic.operator(node, [*map(term_of, operands)]))
            case tree.Negate():
                return self.arithmetic.operator(node, [*map(term_of, operands)])
            case tree.Math():
                found = self.arithmetic.function(node.function, [*map(term_of, operands)])
                return found if isinstance(found, bool) else finite(found)
            case tree.Compare():
                links = zip(operands, node.signs, operands[1:], strict=False)
                return all(self.holds(*link) for link in links)
            case tree.Not():
                return not operands[0]
            case tree.Field():
                assert isinstance(operands[0], dict)
                return operands[0][node.name]
            case tree.ListOf():
                return operands
            case tree.OnLists():
                return self.lists.function(node.function, operands)
            case tree.Lookup():
                return self.tables.read(self.plan.tables[node.table], node.column, operands)
            case tree.InTable():
                return self.tables.has(self.plan.tables[node.table], operands[0])
        assert_never(node)

    def _all(self, nodes: tuple[Node, ...], context: Context) -> list[Result]:
        return [self.node(node, context) for node in nodes]

    def _is_among(self, node: tree.InList, context: Context) -> Result:
        if isinstance(item := self.node(node.left, context), Problem):
            return item
        if isinstance(among := self.node(node.right, context), Problem):
            return among
        return any(self.holds(item, "==", each) for each in items_of(among))

    def _over(self, node: tree.Over, context: Context) -> Result:
        if isinstance(source := self.node(node.items, context), Problem):
            return source
        conditions, terms, kept = [], [], []
        for position, item in enumerate(items_of(source), 1):
            inner = context.binding(node.variable, item, position)
            conditions.append(self.node(node.condition, inner) if node.condition else True)
            if conditions[-1] is True:
                terms.append(self.node(node.term, inner))
                kept.append(item)
        return strongest(conditions) or self.lists.aggregate(node.aggregate, terms, kept)
