"""Works out the shape of a formula, which proves its dimensions and its option words.

A formula that passes cannot add a length to a force, or compare an input with a word that is not
one of its options, whatever the inputs are. So the evaluator works on bare numbers in SI.
"""

from typing import assert_never

from normbook.compile.agreement import (
    CONDITION,
    OTHER_SIDE,
    ZERO,
    Locals,
    common,
    described,
    number_in,
    raised,
)
from normbook.compile.builtins import list_shape, math_shape
from normbook.compile.names import AlreadyReported
from normbook.compile.parser import FormulaFault
from normbook.compile.symbolic import exact_constant
from normbook.errors import suggest
from normbook.messages import Message, Text
from normbook.plan import tree
from normbook.plan.rules import Rule
from normbook.plan.shapes import BOOLEAN, NUMBER, Shape
from normbook.plan.tables import Table
from normbook.plan.tree import Node
from normbook.plan.units import DEGREE_STEP, combined, si_unit


class Prover:
    """`shapes` fills up in the order of the dependency graph. A partial pack lacks table rows."""

    def __init__(self, rules: dict[str, Rule], tables: dict[str, Table], partial: bool) -> None:
        self.rules, self.tables, self.partial = rules, tables, partial
        self.shapes: dict[str, Shape] = {}
        # The `shapes` of the formula that is being proved.
        self.noted: dict[tuple[type[Node], int], Shape] = {}
        self._proved: dict[Node, tuple[Locals, Shape]] = {}

    def shape(self, node: Node, local: Locals) -> Shape:
        # An operand may be asked for twice, which would double the work at each level.
        if (last := self._proved.get(node)) and last[0] is local:
            return last[1]
        shape = self._shape(node, local)
        self._proved[node] = local, shape
        if isinstance(node, tree.Local | tree.Field | tree.Over | tree.OnLists):
            self.noted[type(node), node.start] = shape
        return shape

    def _shape(self, node: Node, local: Locals) -> Shape:
        match node:
            case tree.Number():
                return ZERO if node.si == 0 and not node.unit.text else number_in(node.unit)
            case tree.Word():
                return Shape("word", options=(node.text,))
            case tree.Boolean() | tree.IsGiven():
                return BOOLEAN
            case tree.Pi() | tree.Position():
                return NUMBER
            case tree.Name():
                return self.named(node.name)
            case tree.Local():
                return local[node.name]
            case tree.Field():
                return self._field(node, local)
            case tree.Negate():
                return number_in(self.number(node.operand, local).unit)
            case tree.Add() | tree.Subtract():
                return self._sum(node, local)
            case tree.Multiply() | tree.Divide():
                return self._product(node, local)
            case tree.Power():
                return self._power(node, local)
            case tree.And() | tree.Or() | tree.Not():
                for operand in node.operands:
                    self.require(operand, BOOLEAN, local, CONDITION)
                return BOOLEAN
            case tree.Compare():
                return self._comparison(node, local)
            case tree.InList():
                return self._membership(node, local)
            case tree.InTable():
                key = self.table(node.table).keys[0]
                self.require(node.operand, key.shape, local, Message("formula.role_table_key"))
                return BOOLEAN
            case tree.ListOf():
                if (item := self.alike(node.args, local)).item:
                    advice = Message("formula.use_join")
                    raise FormulaFault(node, Message("rule.list_of_lists"), advice)
                return Shape("list", item=item)
            case tree.Math():
                return math_shape(self, node, local)
            case tree.OnLists():
                return list_shape(self, node, local)
            case tree.Lookup():
                table = self.table(node.table)
                self._arguments(node, node.args, {k.name: k.shape for k in table.keys}, local)
                return table.columns[node.column]
            case tree.Call():
                result = self.named(node.name)
                self._arguments(node, node.args, self.rules[node.name].arguments, local)
                return result
            case tree.With():
                result = self.named(node.target.name)
                self._arguments(node, node.values, {n: self.named(n) for n in node.names}, local)
                return result
            case tree.Over():
                return self._over(node, local)
        assert_never(node)

    def named(self, name: str) -> Shape:
        if name not in self.shapes:
            raise AlreadyReported
        return self.shapes[name]

    def table(self, name: str) -> Table:
        if name not in self.tables:
            raise AlreadyReported
        return self.tables[name]

    def require(self, node: Node, wanted: Shape, local: Locals, role: Text) -> None:
        found = self.shape(node, local)
        common(wanted, found, node, role)
        if self.partial or wanted.options is None or found.options is None:
            return
        if not set(found.options) & set(wanted.options):
            word = found.options[0]
            message = Message("formula.unknown_option", word=word, role=role)
            advice = suggest(word, wanted.options, Message("formula.check_spelling"))
            raise FormulaFault(node, message, advice)

    def number(self, node: Node, local: Locals, scalable: bool = True) -> Shape:
        """Unless `scalable` is off, a temperature is refused: twice 10 degC has no meaning."""
        return _numeric(self.shape(node, local), node, scalable)

    def item(self, node: Node, local: Locals) -> Shape:
        shape = self.shape(node, local)
        if shape.item is None:
            message = Message("formula.needs_list", found=described(shape))
            raise FormulaFault(node, message, Message("formula.name_a_list"))
        return NUMBER if shape.item is ZERO else shape.item

    def alike(self, nodes: tuple[Node, ...], local: Locals) -> Shape:
        shape = self.shape(nodes[0], local)
        for node in nodes[1:]:
            shape = common(shape, self.shape(node, local), node)
        return shape

    def total(self, function: str, item: Shape, node: Node) -> Shape:
        """Of the sum, the product, the least or the greatest of such items."""
        _numeric(item, node, scalable=function in ("sum", "running_sum", "product"))
        if function == "product":
            # The dimension of a product would depend on the length of the list.
            common(NUMBER, item, node, Message("formula.role_factor"))
        return number_in(item.unit)

    def _field(self, node: tree.Field, local: Locals) -> Shape:
        fields = self.shape(node.operand, local).fields or {}
        if node.name not in fields:
            advice = suggest(node.name, fields, Message("formula.only_records_have_fields"))
            raise FormulaFault(node, Message("formula.unknown_field", name=node.name), advice)
        return fields[node.name]

    def _comparable(self, node: Node, local: Locals) -> Shape:
        shape = self.shape(node, local)
        if shape.kind in ("list", "record"):
            message = Message(f"formula.{shape.kind}_compared")
            raise FormulaFault(node, message, Message("formula.compare_parts"))
        return shape

    def _comparison(self, node: tree.Compare, local: Locals) -> Shape:
        first, *others = node.args
        if isinstance(first, tree.Word):
            # A word is held to the options of the other side, whichever side it stands on.
            first, others = others[0], [first, *others[1:]]
        shape = self._comparable(first, local)
        self.noted[tree.Compare, node.start] = self.alike(node.args, local)
        if set(node.signs) - {"==", "!="}:
            self.number(first, local, scalable=False)
        for other in others:
            self.require(other, shape, local, OTHER_SIDE)
        return BOOLEAN

    def _membership(self, node: tree.InList, local: Locals) -> Shape:
        shape, item = self._comparable(node.left, local), self.item(node.right, local)
        common(shape, item, node.right)
        if isinstance(node.right, tree.ListOf):
            for other in node.right.args:
                self.require(other, shape, local, OTHER_SIDE)
        else:
            self.require(node.left, item, local, Message("formula.role_item"))
        return BOOLEAN

    def _sum(self, node: tree.Add | tree.Subtract, local: Locals) -> Shape:
        left, right = (self.number(each, local, scalable=False) for each in node.operands)
        step, role = number_in(DEGREE_STEP), Message("formula.role_added_to_temperature")
        if left.unit.is_temperature:
            if isinstance(node, tree.Subtract) and right.unit.is_temperature:
                return step
            common(step, right, node.right, role)
            return number_in(left.unit)
        if isinstance(node, tree.Add) and right.unit.is_temperature:
            common(step, left, node.left, role)
            return number_in(right.unit)
        return common(left, right, node.right, Message("formula.role_other_term"))

    def _product(self, node: tree.Multiply | tree.Divide, local: Locals) -> Shape:
        left, right = (self.number(each, local) for each in node.operands)
        if not any(right.unit.dimension):
            return number_in(left.unit) if any(left.unit.dimension) else NUMBER
        if isinstance(node, tree.Multiply) and not any(left.unit.dimension):
            return number_in(right.unit)
        power = 1 if isinstance(node, tree.Multiply) else -1
        return number_in(si_unit(combined(left.unit.dimension, right.unit.dimension, power)))

    def _power(self, node: tree.Power, local: Locals) -> Shape:
        base, _ = (self.number(each, local) for each in node.operands)
        self.require(node.right, NUMBER, local, Message("formula.role_exponent"))
        # A plain number stays plain under any exponent.
        exponent = exact_constant(node.right) if any(base.unit.dimension) else 1
        return raised(base, exponent, node)

    def _arguments(
        self, node: Node, args: tuple[Node, ...], wanted: dict[str, Shape], local: Locals
    ) -> None:
        if len(args) != len(wanted):
            message = Message("formula.wrong_argument_count", count=len(wanted), given=len(args))
            raise FormulaFault(node, message, Message("formula.give_in_order", names=wanted))
        for arg, (name, shape) in zip(args, wanted.items(), strict=True):
            self.require(arg, shape, local, name)

    def _over(self, node: tree.Over, local: Locals) -> Shape:
        inner = {**local, node.variable: self.item(node.items, local)}
        if node.condition:
            self.require(node.condition, BOOLEAN, inner, CONDITION)
        match node.aggregate:
            case "any" | "all":
                self.require(node.term, BOOLEAN, inner, CONDITION)
                return BOOLEAN
            case "count":
                if not isinstance(node.term, tree.Local):
                    advice = Message("formula.write_count")
                    raise FormulaFault(node.term, Message("formula.count_takes_items"), advice)
                return NUMBER
            case "sum" | "product" | "min" | "max":
                return self.total(node.aggregate, self.shape(node.term, inner), node.term)
            case "argmin" | "argmax":
                self.number(node.term, inner, scalable=False)
                return inner[node.variable]
        assert_never(node.aggregate)


def _numeric(shape: Shape, node: Node, scalable: bool) -> Shape:
    if shape.kind != "number":
        message = Message("formula.needs_number", found=described(shape))
        raise FormulaFault(node, message, Message("formula.choose_with_cases"))
    if scalable and shape.unit.is_temperature:
        message = Message("formula.scaled_temperature")
        raise FormulaFault(node, message, Message("formula.subtract_first"))
    return shape
