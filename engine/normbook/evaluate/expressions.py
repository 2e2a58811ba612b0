"""Evaluates one formula's tree."""

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from normbook.evaluate.arithmetic import compare, connect, known_as, operate
from normbook.evaluate.causes import Causes, first_cause
from normbook.evaluate.columns import (
    TRUE,
    Column,
    Item,
    Rows,
    column_of,
    has_no_rows,
    settled,
    void,
    where,
)
from normbook.evaluate.lists import aggregate, list_function, listed, numbered
from normbook.evaluate.lookup import Lookup, matched
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Node

_LIST_FUNCTIONS = ("sum", "count", "running_sum", "join", "steps", "spaced")


class Scope:
    """The values under some changed inputs. Whatever they cannot affect is the parent's.

    `asker` is the rule whose `with` made the changes; it is None for an open input being tried.
    """

    def __init__(
        self,
        parent: "Scope | None" = None,
        changes: dict[str, Column] | None = None,
        affected: frozenset[str] = frozenset(),
        asker: Rule | None = None,
    ) -> None:
        self.parent, self.changes = parent, changes or {}
        self.affected, self.asker = affected, asker
        self.values: dict[str, Column] = {}
        self.chain: list[Scope] = [self, *parent.chain] if parent else []

    def home_of(self, name: str) -> "Scope":
        scope = self
        while scope.parent and name not in scope.affected:
            scope = scope.parent
        return scope


class Frame(NamedTuple):
    rule: Rule
    scope: Scope
    locals: dict[str, Column]

    def binding(self, name: str, value: Column, position: Column | None = None) -> "Frame":
        bound = {name: value, f"#{name}": position} if position else {name: value}
        return Frame(self.rule, self.scope, self.locals | bound)


def _held(column: Column) -> Column:
    """What has a name can be read again, so no arithmetic may write over it."""
    column.is_spare = False
    return column


class Expressions(ABC):
    def __init__(self, plan: Plan) -> None:
        self.plan, self.causes = plan, Causes()

    @abstractmethod
    def value(self, name: str, scope: Scope) -> Column: ...

    @abstractmethod
    def is_given(self, name: str, scope: Scope) -> Rows: ...

    @abstractmethod
    def call(self, function: Rule, arguments: list[Column], scope: Scope) -> Column: ...

    def looked_up(self, lookup: Lookup) -> None:  # noqa: B027
        """A hook for the tracer."""

    def branching(self, node: Node, operands: list[Column]) -> None:  # noqa: B027
        """A hook for the search: the node's result may jump as these operands change."""

    def node(self, node: Node, frame: Frame) -> Column:
        match node.op:
            case "name":
                return _held(self.value(node.data, frame.scope))
            case "number":
                return Column(np.float64(node.data.si))
            case "local":
                return _held(frame.locals[node.data])
            case "/":
                return operate("/", self._branch_args(node, frame), self.causes, frame.rule.name)
            case "+" | "-" | "*" | "^" | "neg" | "bare +" | "bare -":
                return operate(node.op, self._args(node, frame), self.causes, frame.rule.name)
            case "known":
                return _held(node.data)
            case "word" | "boolean":
                return column_of(node.data)
            case "compare":
                return compare(node.data, self._branch_args(node, frame), self.causes)
            case "builtin":
                is_list = node.data in _LIST_FUNCTIONS
                is_list |= node.data in ("min", "max") and len(node.args) == 1
                apply = list_function if is_list else operate
                return apply(
                    node.data, self._branch_args(node, frame), self.causes, frame.rule.name
                )
            case "lookup":
                table, column = node.data
                lookup = Lookup(self.plan.tables[table], column, self.causes, frame.rule.name)
                found = lookup.read(self._branch_args(node, frame))
                self.looked_up(lookup)
                return found
            case "call":
                function, arguments = self.plan.rules[node.data], self._args(node, frame)
                return self.call(function, arguments, frame.scope)
            case "and" | "or" | "not" | "in" | "listed":
                return self._logic(node, frame)
            case "pi":
                return Column(np.float64(np.pi))
            case "given":
                return Column(self.is_given(node.data, frame.scope))
            case "position":
                return frame.locals[f"#{node.data}"]
            case "field":
                record = self.node(node.args[0], frame)
                data = record.data if has_no_rows(record) else record.data[node.data].data
                return Column(data, record.cause)
            case "list":
                return listed([Item(TRUE, item) for item in self._args(node, frame)], self.causes)
            case "with":
                return self._with(node, frame)
        return self._over(node, frame)

    def _args(self, node: Node, frame: Frame) -> list[Column]:
        return [self.node(arg, frame) for arg in node.args]

    def _branch_args(self, node: Node, frame: Frame) -> list[Column]:
        args = self._args(node, frame)
        self.branching(node, args)
        return args

    def _logic(self, node: Node, frame: Frame) -> Column:
        first = self.node(node.args[0], frame)
        if node.op in ("and", "or"):
            if known_as(first, node.op == "or").all():
                return Column(np.bool_(node.op == "or"))
            second = self.node(node.args[1], frame)
            cause = self.causes.undecided(first.cause, second.cause, lists_both=False)
            return connect(first, second, node.op == "or", cause)
        if has_no_rows(first):
            return void(first.cause)
        if node.op == "not":
            return Column(~first.data, first.cause)
        if node.op == "listed":
            table = self.plan.tables[node.data]
            entries = table.index.entries
            self.branching(node, [first])
            self.looked_up(Lookup(table, "", self.causes, frame.rule.name))
            return Column(matched(table.keys[0], entries, first.data) < len(entries), first.cause)
        items = self.node(node.args[1], frame)
        if has_no_rows(items):
            return void(first_cause(first.cause, items.cause))
        self.branching(node, [first, *(item.value for item in items.data)])
        terms = [
            Item(i.present, compare(("==",), [first, i.value], self.causes)) for i in items.data
        ]
        found = aggregate("any", terms, [], self.causes, frame.rule.name)
        return Column(found.data, first_cause(first.cause, items.cause))

    def _with(self, node: Node, frame: Frame) -> Column:
        values = [self.node(arg, frame) for arg in node.args[1:]]
        changes = dict(zip(node.data, values, strict=True))
        scope = Scope(frame.scope, changes, self.plan.downstream(node.data), frame.rule)
        return self.node(node.args[0], frame._replace(scope=scope))

    def _over(self, node: Node, frame: Frame) -> Column:
        name, variable = node.data
        term, source, *conditions = node.args
        items = self.node(source, frame)
        if has_no_rows(items):
            return void(items.cause)
        cause, terms, kept = 0, [], []
        for item, position in numbered(items.data):
            inner, present = frame.binding(variable, item.value, position), item.present
            for condition in conditions:
                holds = self.node(condition, inner)
                cause = self.causes.merge(cause, where(present, holds.cause, 0))
                present = settled(present & known_as(holds, True))
            if present.any():
                terms.append(Item(present, self.node(term, inner)))
                kept.append(item.value)
        self.branching(node, [term.value for term in terms])
        result = aggregate(name, terms, kept, self.causes, frame.rule.name)
        return Column(result.data, first_cause(items.cause, first_cause(cause, result.cause)))
