"""What each built-in function takes, and what it gives."""

from fractions import Fraction
from typing import TYPE_CHECKING, assert_never

from normbook.compile.agreement import Locals, described, number_in, raised
from normbook.compile.parser import FormulaFault
from normbook.compile.unit_vocabulary import units
from normbook.plan import limits
from normbook.plan.shapes import BOOLEAN, NUMBER, Shape
from normbook.plan.tree import Math, Node, Number, OnLists
from normbook.plan.units import ANGLE

if TYPE_CHECKING:
    from normbook.compile.dimensions import Prover


def math_shape(prover: "Prover", node: Math, local: Locals) -> Shape:
    name, first = node.function, node.args[0]
    match name:
        case "min" | "max":
            prover.number(first, local, scalable=False)
            return number_in(prover.alike(node.args, local).unit)
        case "abs":
            return number_in(prover.number(_only(node), local).unit)
        case "sign":
            prover.number(_only(node), local)
            return NUMBER
        case "sqrt":
            return raised(prover.number(_only(node), local), Fraction(1, 2), node)
        case "exp" | "ln" | "log10" | "floor" | "ceil" | "round" | "cosh" | "tanh":
            _plain(prover, node, local)
            return NUMBER
        case "asin" | "acos" | "atan":
            _plain(prover, node, local)
            return number_in(units().parse("deg"))
        case "sin" | "cos" | "tan" | "cot":
            if (shape := prover.number(_only(node), local)).unit.dimension != ANGLE:
                message = f"wrong dimension: {name} takes an angle, but this is {described(shape)}"
                raise FormulaFault(first, message, "Multiply by 1 [rad] or 1 [deg].")
            return NUMBER
        case "atan2":
            _quantities(prover, node, 2, local)
            return number_in(units().parse("deg"))
        case "multiple_of":
            _quantities(prover, node, 2, local)
            return BOOLEAN
    assert_never(name)


def list_shape(prover: "Prover", node: OnLists, local: Locals) -> Shape:
    name, first = node.function, node.args[0]
    match name:
        case "count":
            prover.item(_only(node), local)
            return NUMBER
        case "min" | "max" | "sum" | "product" | "running_sum":
            item = prover.item(_only(node), local)
            shape = prover.total(name, item, first)
            return Shape("list", item=shape) if name == "running_sum" else shape
        case "join":
            prover.item(first, local)
            return prover.alike(node.args, local)
        case "steps":
            _require_count(node, 3)
            prover.number(first, local)
            count = node.args[2]
            steps = count.si if isinstance(count, Number) and not count.unit.text else 0
            if steps not in range(1, limits.LIST_ITEMS):
                raise FormulaFault(count, "not a count of steps", "Write a whole number.")
            return Shape("list", item=prover.alike(node.args[:2], local))
        case "spaced":
            return Shape("list", item=number_in(_quantities(prover, node, 3, local).unit))
    assert_never(name)


def _require_count(node: Math | OnLists, count: int) -> None:
    if len(node.args) != count:
        advice = "Formulas take a decimal point; a comma separates arguments."
        message = f"{node.function} takes {count} arguments, not {len(node.args)}"
        raise FormulaFault(node, message, advice)


def _only(node: Math | OnLists) -> Node:
    _require_count(node, 1)
    return node.args[0]


def _plain(prover: "Prover", node: Math, local: Locals) -> None:
    prover.number(_only(node), local)
    prover.require(node.args[0], NUMBER, local, f"the argument of {node.function}")


def _quantities(prover: "Prover", node: Math | OnLists, count: int, local: Locals) -> Shape:
    """So many arguments, all of one dimension."""
    _require_count(node, count)
    prover.number(node.args[0], local)
    return prover.alike(node.args, local)
