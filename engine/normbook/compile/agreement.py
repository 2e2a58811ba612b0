"""Whether two shapes agree, and the shape that they then share.

A shape is the kind of a value with its unit. The terms of a sum must agree, and so must the sides
of a comparison, or a formula and its rule.
"""

from collections.abc import Mapping
from fractions import Fraction

from normbook.compile.parser import FormulaFault
from normbook.messages import Message, Text
from normbook.plan.shapes import Shape
from normbook.plan.tree import Node
from normbook.plan.units import NO_DIMENSION, Unit, combined, si_unit

# A bare 0 suits every dimension, except a temperature.
ZERO = Shape("number", default=0.0)
Locals = Mapping[str, Shape]
OTHER_SIDE = Message("formula.role_other_side")
CONDITION = Message("formula.role_condition")


def described(shape: Shape) -> Message:
    if shape.kind != "number":
        return Message(f"formula.is_{shape.kind}")
    if shape.unit.is_temperature:
        return Message("formula.is_temperature", unit=shape.unit.text)
    if any(shape.unit.dimension):
        return Message("formula.is_quantity", unit=shape.unit.text)
    return Message("formula.is_plain_number")


def number_in(unit: Unit) -> Shape:
    return Shape("number", unit)


def common(first: Shape, second: Shape, node: Node, role: Text = OTHER_SIDE) -> Shape:
    """The one shape that two operands share. `node` is the second, and `role` names the first."""
    for zero, other in ((first, second), (second, first)):
        if zero is ZERO and other.kind == "number" and not other.unit.is_temperature:
            return other if other is ZERO else number_in(other.unit)
    if first.kind != second.kind or not first.unit.measures(second.unit):
        raise _disagreement(first, second, node, role)
    if first.item and second.item:
        return Shape("list", item=common(first.item, second.item, node, role))
    if first.fields and second.fields:
        if list(first.fields) != list(second.fields):
            message = Message("formula.fields_differ", role=role)
            raise FormulaFault(node, message, Message("formula.make_alike"))
        fields = {
            name: common(field, second.fields[name], node, role)
            for name, field in first.fields.items()
        }
        return Shape("record", fields=fields)
    if first.options is not None and second.options is not None:
        options = tuple(dict.fromkeys(first.options + second.options))
        return Shape("word", options=options, aliases=first.aliases + second.aliases)
    return Shape(first.kind, second.unit if _is_derived(first.unit) else first.unit)


def _disagreement(first: Shape, second: Shape, node: Node, role: Text) -> FormulaFault:
    wanted, found = described(first), described(second)
    if first.kind == second.kind:
        message = Message("formula.wrong_dimension", found=found, role=role, wanted=wanted)
        return FormulaFault(node, message, Message("formula.give_units"))
    message = Message("formula.wrong_kind", found=found, role=role, wanted=wanted)
    return FormulaFault(node, message, Message("formula.compare_like_with_like"))


def _is_derived(unit: Unit) -> bool:
    """Worked out in SI, so that a unit which the author wrote reads better."""
    return unit == si_unit(unit.dimension)


def raised(base: Shape, exponent: Fraction | int | None, node: Node) -> Shape:
    """`exponent` is None if it is not a constant."""
    if exponent is None:
        message = Message("formula.needs_constant_exponent", unit=base.unit.text)
        raise FormulaFault(node, message, Message("formula.divide_by_unit"))
    return number_in(si_unit(combined(NO_DIMENSION, base.unit.dimension, exponent)))
