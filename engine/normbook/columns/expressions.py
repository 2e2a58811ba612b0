"""Evaluates one formula's tree. `evaluator` adds what a name or a call stands for."""

from abc import ABC, abstractmethod
from typing import assert_never

import numpy as np

from normbook.columns.arithmetic import calculate
from normbook.columns.causes import Causes, first_cause
from normbook.columns.column import Column, Item, has_no_rows, known_as, void
from normbook.columns.lists import aggregate, list_function, listed, numbered
from normbook.columns.logic import compare, connect
from normbook.columns.lookup import TableReading, matched
from normbook.columns.rows import TRUE, CauseCodes, Mask, settled, where
from normbook.columns.scopes import Frame, Scope, position_key
from normbook.columns.words import Words
from normbook.plan import tree
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Node


class Expressions(ABC):
    def __init__(self, plan: Plan, words: Words, causes: Causes) -> None:
        self.plan, self.words, self.causes = plan, words, causes

    @abstractmethod
    def value(self, name: str, scope: Scope) -> Column: ...

    @abstractmethod
    def is_given(self, name: str, scope: Scope) -> Mask: ...

    @abstractmethod
    def call(self, function: Rule, arguments: list[Column], scope: Scope) -> Column: ...

    def looked_up(self, reading: TableReading) -> None:  # noqa: B027
        """A hook for the tracer."""

    def branching(self, node: tree.Branching, operands: list[Column]) -> None:  # noqa: B027
        """A hook for the search: the node's result may jump as these operands change."""

    def node(self, node: Node, frame: Frame) -> Column:
        origin = frame.rule.name
        match node:
            case tree.Name():
                return self.value(node.name, frame.scope)
            case tree.Number():
                return Column(np.float64(node.si))
            case tree.Multiply() | tree.Add() | tree.Subtract() | tree.Power() | tree.Negate():
                return calculate(node, self._operands(node, frame), self.causes, origin)
            case tree.Divide() | tree.Math():
                return calculate(node, self._deciding(node, frame), self.causes, origin)
            case tree.Compare():
                return compare(node.signs, self._deciding(node, frame), self.causes)
            case tree.Word():
                return Column(self.words.code(node.text))
            case tree.Local():
                return frame.locals[node.name]
            case tree.And() | tree.Or():
                return self._connective(node, frame)
            case tree.Not():
                operand = self.node(node.operand, frame)
                return operand if has_no_rows(operand) else Column(~operand.truth, operand.cause)
            case tree.IsGiven():
                return Column(self.is_given(node.name, frame.scope))
            case tree.Lookup():
                reading = self._reading(node.table, node.column, frame)
                found = reading.read(self._deciding(node, frame))
                self.looked_up(reading)
                return found
            case tree.Call():
                return self.call(
                    self.plan.rules[node.name], self._operands(node, frame), frame.scope
                )
            case tree.Boolean():
                return Column(np.bool_(node.truth))
            case tree.Pi():
                return Column(np.float64(np.pi))
            case tree.Position():
                return frame.locals[position_key(node.variable)]
            case tree.Field():
                record = self.node(node.operand, frame)
                field = record if has_no_rows(record) else record.fields[node.name]
                return Column(field.data, record.cause)
            case tree.InList():
                return self._in_list(node, frame)
            case tree.InTable():
                return self._in_table(node, frame)
            case tree.ListOf():
                return listed(
                    [Item(TRUE, item) for item in self._operands(node, frame)], self.causes
                )
            case tree.OnLists():
                return list_function(
                    node.function, self._operands(node, frame), self.causes, origin
                )
            case tree.With():
                return self._with(node, frame)
            case tree.Over():
                return self._over(node, frame)
        assert_never(node)

    def _operands(self, node: Node, frame: Frame) -> list[Column]:
        return [self.node(operand, frame) for operand in node.operands]

    def _deciding(self, node: tree.Branching, frame: Frame) -> list[Column]:
        operands = self._operands(node, frame)
        self.branching(node, operands)
        return operands

    def _reading(self, table: str, column: str, frame: Frame) -> TableReading:
        return TableReading(
            self.plan.tables[table], column, self.words, self.causes, frame.rule.name
        )

    def _connective(self, node: tree.And | tree.Or, frame: Frame) -> Column:
        first, deciding = self.node(node.left, frame), isinstance(node, tree.Or)
        if known_as(first, deciding).all():
            return Column(np.bool_(deciding))
        second = self.node(node.right, frame)
        cause = self.causes.undecided(first.cause, second.cause, lists_both=False)
        return connect(first, second, deciding, cause)

    def _in_table(self, node: tree.InTable, frame: Frame) -> Column:
        (item,) = self._deciding(node, frame)
        if has_no_rows(item):
            return void(item.cause)
        table = self.plan.tables[node.table]
        self.looked_up(self._reading(node.table, "", frame))
        index = matched(table.keys[0], table.index.entries, item.rows, self.words)
        return Column(index < len(table.index.entries), item.cause)

    def _in_list(self, node: tree.InList, frame: Frame) -> Column:
        if has_no_rows(item := self.node(node.left, frame)):
            return void(item.cause)
        among = self.node(node.right, frame)
        cause = first_cause(item.cause, among.cause)
        if has_no_rows(among):
            return void(cause)
        self.branching(node, [item, *(each.value for each in among.items)])
        terms = [
            Item(i.present, compare(("==",), [item, i.value], self.causes)) for i in among.items
        ]
        return Column(aggregate("any", terms, [], self.causes, frame.rule.name).data, cause)

    def _with(self, node: tree.With, frame: Frame) -> Column:
        values = [self.node(value, frame) for value in node.values]
        changes = dict(zip(node.names, values, strict=True))
        scope = Scope(frame.scope, changes, self.plan.downstream(node.names), frame.rule)
        return self.node(node.target, frame._replace(scope=scope))

    def _over(self, node: tree.Over, frame: Frame) -> Column:
        source = self.node(node.items, frame)
        if has_no_rows(source):
            return void(source.cause)
        cause: CauseCodes = 0
        terms, kept = [], []
        for item, position in numbered(source.items):
            inner, present = frame.binding(node.variable, item.value, position), item.present
            if node.condition:
                holds = self.node(node.condition, inner)
                cause = self.causes.merge(cause, where(present, holds.cause, 0))
                present = settled(present & known_as(holds, True))
            if present.any():
                terms.append(Item(present, self.node(node.term, inner)))
                kept.append(item.value)
        self.branching(node, [term.value for term in terms])
        result = aggregate(node.aggregate, terms, kept, self.causes, frame.rule.name)
        return Column(result.data, first_cause(source.cause, first_cause(cause, result.cause)))
