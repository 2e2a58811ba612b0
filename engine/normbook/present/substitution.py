"""A formula with its numbers put in, to as many digits as it takes to give the result shown."""

import functools
from collections.abc import Callable

import numpy as np

from normbook.evaluate.answer import Answer
from normbook.evaluate.arithmetic import trapping
from normbook.evaluate.columns import Column
from normbook.evaluate.evaluator import Evaluator
from normbook.evaluate.expressions import Frame
from normbook.evaluate.tracer import Line, Seen, Working
from normbook.plan.shapes import BOOLEAN, Shape
from normbook.plan.tree import Formula, Node, Number
from normbook.plan.units import Unit
from normbook.present.numbers import DIGITS, figure

_LEAVES = (
    "name",
    "local",
    "field",
    "lookup",
    "call",
    "with",
    "over",
    "position",
    "given",
    "listed",
)
_MOST_DIGITS = 15
_LONGEST_LIST = 12
UnitChoice = Callable[[Unit], Unit]


class Substituter:
    """`choose` turns a rule's unit into the one to show."""

    def __init__(self, answer: Answer, choose: UnitChoice = lambda unit: unit) -> None:
        self.answer, self.choose = answer, choose
        self._evaluator = Evaluator(answer.plan, {})

    def unit(self, unit: Unit) -> Unit:
        return self.choose(self.answer.inputs.unit(unit))

    def literal(self, column: Column, shape: Shape, digits: int = DIGITS) -> Node | None:
        """None for what has no value, or is too long to write into a formula."""
        if column.is_void or shape.leaf.fields:
            return None
        if shape.item:
            items = [self.literal(i.value, shape.item, digits) for i in column.data if i.present]
            is_short = 0 < len(items) <= _LONGEST_LIST
            return Node("list", tuple(item for item in items if item)) if is_short else None
        if shape.kind == "number":
            unit = self.unit(shape.unit)
            text = figure(unit.from_si(float(column.data)), digits)
            return Node("number", data=Number(unit.to_si(text), text, unit))
        value = self.answer.exported(column, shape)
        return Node(shape.kind, data="" if value is None else value)

    def line(self, line: Line, working: Working) -> Node:
        """The line's formula in numbers."""
        shape = BOOLEAN if isinstance(line.seen.value.data, np.bool_) else working.rule.shape
        result = (
            self.literal(line.seen.value, shape) if shape.kind in ("number", "boolean") else None
        )
        if result is None or line.role == "equation":
            return self.filled(line.seen, line.formula)
        for digits in range(DIGITS, _MOST_DIGITS + 1):
            tree = self.filled(line.seen, line.formula, digits)
            if any(node.op in _LEAVES for node in tree.walk()):
                break
            with trapping():
                again = self._evaluator.node(tree, Frame(working.rule, self._evaluator.base, {}))
            if any(self.literal(each, shape) == result for each in _neighbours(again)):
                return tree
        # Unknown operands, or a difference that cancels to noise, which no digits reproduce.
        return self.filled(line.seen, line.formula)

    def filled(self, seen: Seen, formula: Formula, digits: int = DIGITS) -> Node:
        node = seen.node
        if node.op == "over" and (spread := self._spread(seen, formula, digits)):
            return spread
        if node.op not in _LEAVES:
            args = tuple(self.filled(child, formula, digits) for child in seen.children)
            if len(args) < len(node.args):
                return args[0] if node.op in ("and", "or") else node
            # A function of a list too long to write out is given by its result.
            if node.op != "builtin" or seen.value.is_void or all(a.op not in _LEAVES for a in args):
                return node._replace(args=args)
        return self.literal(seen.value, self.answer.plan.shape_of(node, formula), digits) or node

    def call(self, seen: Seen, formula: Formula) -> Node:
        """A look-up or a call, with its arguments in numbers."""
        return seen.node._replace(args=tuple(self.filled(each, formula) for each in seen.children))

    def _spread(self, seen: Seen, formula: Formula, digits: int) -> Node | None:
        """A short sum, least or greatest, written out term by term."""
        aggregate = seen.node.data[0]
        if seen.value.is_void or aggregate not in ("sum", "min", "max"):
            return None
        children = [child for child in seen.children if child.node is seen.node.args[0]]
        terms = [self.filled(child, formula, digits) for child in children]
        if sum(1 for term in terms for _ in term.walk()) > 3 * _LONGEST_LIST:
            shape = self.answer.plan.shape_of(seen.node, formula)
            terms = [
                term for child in children if (term := self.literal(child.value, shape, digits))
            ]
        if not 0 < len(terms) <= _LONGEST_LIST:
            return None
        if aggregate == "sum":
            return functools.reduce(lambda left, right: Node("+", (left, right)), terms)
        return Node("builtin", tuple(terms), aggregate)


def _neighbours(column: Column) -> list[Column]:
    """A result that lies on a tie may round either way."""
    if not isinstance(column.data, np.float64):
        return [column]
    return [Column(column.data * factor, column.cause) for factor in (1, 1 - 1e-12, 1 + 1e-12)]
