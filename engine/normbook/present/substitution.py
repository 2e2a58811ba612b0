"""A formula with its numbers put in, to as many digits as it takes to give the result shown.

`explain` and the reports both show it, so that a reader can repeat each line on a calculator.
"""

import functools
from collections.abc import Callable

import numpy as np

from normbook.columns.arithmetic import trapping
from normbook.columns.column import Column
from normbook.columns.evaluator import Evaluator
from normbook.columns.scopes import Frame
from normbook.columns.words import Words
from normbook.judge.answer import Answer
from normbook.judge.tracer import Line, Seen, Working
from normbook.plan import tree
from normbook.plan.notation import printed
from normbook.plan.shapes import BOOLEAN, Shape
from normbook.plan.tree import Formula, Node, walk
from normbook.plan.units import Unit
from normbook.present.numbers import DIGITS, figure

# What is replaced by its result. The rest is written out round its operands.
_Named = (
    tree.Name | tree.Local | tree.Field | tree.Lookup | tree.Call | tree.With | tree.Over
    | tree.Position | tree.IsGiven | tree.InTable
)  # fmt: skip
_MOST_DIGITS = 15
_LONGEST_LIST = 12
UnitChoice = Callable[[Unit], Unit]


class Substituter:
    """`choose` turns a rule's unit into the one to show."""

    def __init__(self, answer: Answer, choose: UnitChoice = lambda unit: unit) -> None:
        self.answer, self.choose = answer, choose
        self._evaluator = Evaluator(answer.plan, {}, Words())

    def unit(self, unit: Unit) -> Unit:
        return self.choose(self.answer.inputs.unit(unit))

    def literal(self, column: Column, shape: Shape, digits: int = DIGITS) -> Node | None:
        """None for what has no value, or is too long to write into a formula."""
        if column.is_void or shape.leaf.fields:
            return None
        if shape.item:
            items = [self.literal(i.value, shape.item, digits) for i in column.items if i.present]
            is_short = 0 < len(items) <= _LONGEST_LIST
            return tree.ListOf(tuple(item for item in items if item)) if is_short else None
        if shape.kind == "number":
            unit = self.unit(shape.unit)
            text = figure(unit.from_si(float(column.numbers)), digits)
            return tree.Number(unit.to_si(text), text, unit)
        value = self.answer.exported(column, shape)
        return tree.Boolean(value) if isinstance(value, bool) else tree.Word(str(value or ""))

    def line(self, line: Line, working: Working) -> Node:
        """The line's formula in numbers."""
        shape = BOOLEAN if isinstance(line.seen.value.data, np.bool_) else working.rule.shape
        result = (
            self.literal(line.seen.value, shape) if shape.kind in ("number", "boolean") else None
        )
        if result is None or line.role == "equation":
            return self.filled(line.seen, line.formula)
        for digits in range(DIGITS, _MOST_DIGITS + 1):
            filled = self.filled(line.seen, line.formula, digits)
            if any(isinstance(node, _Named) for node in walk(filled)):
                break
            with trapping():
                again = self._evaluator.node(filled, Frame(working.rule, self._evaluator.base, {}))
            results = (self.literal(each, shape) for each in _neighbours(again))
            if any(each and printed(each) == printed(result) for each in results):
                return filled
        # Unknown operands, or a difference that cancels to noise, which no digits reproduce.
        return self.filled(line.seen, line.formula)

    def filled(self, seen: Seen, formula: Formula, digits: int = DIGITS) -> Node:
        node = seen.node
        if isinstance(node, tree.Over) and (spread := self._spread(seen, node, formula, digits)):
            return spread
        if not isinstance(node, _Named):
            args = [self.filled(child, formula, digits) for child in seen.children]
            if len(args) < len(node.operands):
                # The evaluator stopped early. Of `and` and `or`, the first operand decided.
                return args[0] if isinstance(node, tree.And | tree.Or) else node
            # A function of a list too long to write out is given by its result.
            has_names_left = any(isinstance(arg, _Named) for arg in args)
            is_too_long = isinstance(node, tree.OnLists) and has_names_left
            if seen.value.is_void or not is_too_long:
                return node.with_operands(args)
        return self.literal(seen.value, self.answer.plan.shape_of(node, formula), digits) or node

    def call(self, seen: Seen, formula: Formula) -> Node:
        """A look-up or a call, with its arguments in numbers."""
        return seen.node.with_operands([self.filled(each, formula) for each in seen.children])

    def _spread(self, seen: Seen, node: tree.Over, formula: Formula, digits: int) -> Node | None:
        """A short sum, product, least or greatest, written out term by term."""
        if seen.value.is_void or node.aggregate not in ("sum", "product", "min", "max"):
            return None
        children = [child for child in seen.children if child.node is node.term]
        terms = [self.filled(child, formula, digits) for child in children]
        if sum(1 for term in terms for _ in walk(term)) > 3 * _LONGEST_LIST:
            shape = self.answer.plan.shape_of(seen.node, formula)
            terms = [
                term for child in children if (term := self.literal(child.value, shape, digits))
            ]
        if not 0 < len(terms) <= _LONGEST_LIST:
            return None
        if node.aggregate == "min" or node.aggregate == "max":
            return tree.Math(tuple(terms), node.aggregate)
        return functools.reduce(tree.Add if node.aggregate == "sum" else tree.Multiply, terms)


def _neighbours(column: Column) -> list[Column]:
    """A result that lies on a tie may round either way."""
    if not isinstance(column.data, np.float64):
        return [column]
    return [Column(column.data * factor, column.cause) for factor in (1, 1 - 1e-12, 1 + 1e-12)]
