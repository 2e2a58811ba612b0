"""Whether two shapes agree, and the shape that they then share."""

from collections.abc import Mapping
from fractions import Fraction

from normbook.compile.parser import FormulaFault
from normbook.plan.shapes import Shape
from normbook.plan.tree import Node
from normbook.plan.units import NO_DIMENSION, Unit, combined, si_unit

# A bare 0 suits every dimension, except a temperature.
ZERO = Shape("number", default=0.0)
Locals = Mapping[str, Shape]


def described(shape: Shape) -> str:
    if shape.kind != "number":
        kinds = {"boolean": "true or false", "word": "an option"}
        return kinds.get(shape.kind, f"a {shape.kind}")
    if shape.unit.is_temperature:
        return f"a temperature ({shape.unit.text})"
    return f"in {shape.unit.text}" if any(shape.unit.dimension) else "a plain number"


def number_in(unit: Unit) -> Shape:
    return Shape("number", unit)


def common(first: Shape, second: Shape, node: Node, what: str = "the other side") -> Shape:
    """The one shape that two operands share. `node` is the second one."""
    for zero, other in ((first, second), (second, first)):
        if zero is ZERO and other.kind == "number" and not other.unit.is_temperature:
            return other if other is ZERO else number_in(other.unit)
    if first.kind != second.kind or not first.unit.measures(second.unit):
        numbers = first.kind == second.kind
        fault = "wrong dimension" if numbers else "wrong kind of value"
        advice = "Check the formula, and give each figure its unit, as in 150 [mm]."
        raise FormulaFault(
            node,
            f"{fault}: this is {described(second)}, but {what} is {described(first)}",
            advice if numbers else 'Compare numbers with numbers, and options with "words".',
        )
    if first.item and second.item:
        return Shape("list", item=common(first.item, second.item, node, what))
    if first.fields and second.fields:
        if list(first.fields) != list(second.fields):
            raise FormulaFault(node, f"its fields differ from those of {what}", "Make them alike.")
        fields = {n: common(s, second.fields[n], node, what) for n, s in first.fields.items()}
        return Shape("record", fields=fields)
    if first.options is not None and second.options is not None:
        options = tuple(dict.fromkeys(first.options + second.options))
        return Shape("word", options=options, aliases=first.aliases + second.aliases)
    return Shape(first.kind, second.unit if _is_derived(first.unit) else first.unit)


def _is_derived(unit: Unit) -> bool:
    return unit == si_unit(unit.dimension)


def raised(base: Shape, exponent: Fraction | int | None, node: Node) -> Shape:
    if exponent is None:
        raise FormulaFault(
            node,
            f"wrong dimension: a quantity {described(base)} needs a constant exponent",
            "In an empirical formula, divide the quantity by its unit first, as in p / 1 [MPa].",
        )
    return number_in(si_unit(combined(NO_DIMENSION, base.unit.dimension, exponent)))
