"""What each built-in function takes, and what shape it gives. `dimensions` calls on this."""

from fractions import Fraction
from typing import TYPE_CHECKING, assert_never

from normbook.compile.agreement import Locals, described, number_in, raised
from normbook.compile.parser import FormulaFault
from normbook.compile.unit_vocabulary import units
from normbook.messages import Message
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
            _require_plain_number(prover, node, local)
            return NUMBER
        case "asin" | "acos" | "atan":
            _require_plain_number(prover, node, local)
            return number_in(units().parse("deg"))
        case "sin" | "cos" | "tan" | "cot":
            if (shape := prover.number(_only(node), local)).unit.dimension != ANGLE:
                message = Message("formula.needs_angle", function=name, found=described(shape))
                raise FormulaFault(first, message, Message("formula.make_an_angle"))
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
                advice = Message("formula.write_whole_number")
                raise FormulaFault(count, Message("formula.not_a_count"), advice)
            return Shape("list", item=prover.alike(node.args[:2], local))
        case "spaced":
            return Shape("list", item=number_in(_quantities(prover, node, 3, local).unit))
    assert_never(name)


def _require_count(node: Math | OnLists, count: int) -> None:
    if len(node.args) != count:
        message = Message(
            "formula.builtin_argument_count",
            function=node.function,
            count=count,
            given=len(node.args),
        )
        raise FormulaFault(node, message, Message("formula.comma_separates"))


def _only(node: Math | OnLists) -> Node:
    _require_count(node, 1)
    return node.args[0]


def _require_plain_number(prover: "Prover", node: Math, local: Locals) -> None:
    prover.number(_only(node), local)
    role = Message("formula.role_argument", function=node.function)
    prover.require(node.args[0], NUMBER, local, role)


def _quantities(prover: "Prover", node: Math | OnLists, count: int, local: Locals) -> Shape:
    """So many arguments, all of one dimension."""
    _require_count(node, count)
    prover.number(node.args[0], local)
    return prover.alike(node.args, local)
