"""Trees as sympy expressions, built node by node: sympy never parses a user's text."""

from fractions import Fraction
from typing import Any

import sympy

from normbook.plan.tree import Node

_FUNCTIONS = {
    "sqrt": sympy.sqrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "abs": sympy.Abs,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "tan": sympy.tan,
}
_LARGEST_EXPONENT = 12
_LARGEST_PROOF = 150


def expression(node: Node) -> Any:
    """What sympy cannot see into, such as a table, becomes an opaque function of its arguments."""
    args = [expression(arg) for arg in node.args]
    match node.op:
        case "number":
            return sympy.Rational(*Fraction(repr(node.data.si)).as_integer_ratio())
        case "pi":
            return sympy.pi
        case "name" | "local":
            return sympy.Symbol(node.data, real=True)
        case "neg":
            return -args[0]
        case "+" | "-":
            return args[0] + (args[1] if node.op == "+" else -args[1])
        case "*" | "/":
            return args[0] * (args[1] if node.op == "*" else 1 / args[1])
        case "^" if _is_tame_power(*args):
            return args[0] ** args[1]
        case "builtin" if node.data in _FUNCTIONS:
            return _FUNCTIONS[node.data](*args)
        case "builtin" if node.data in ("min", "max"):
            args.sort(key=sympy.default_sort_key)
        case "and" | "or":
            args.sort(key=sympy.default_sort_key)
        case "compare" if all(operator[0] == ">" for operator in node.data):
            mirrored = tuple(operator.replace(">", "<") for operator in reversed(node.data))
            return expression(node._replace(args=node.args[::-1], data=mirrored))
    return sympy.Function(f"{node.op}{node.data!r}")(*args or [0])


def _is_tame_power(base: Any, exponent: Any) -> bool:
    """Keeps sympy from writing out something like 9 ^ 9 ^ 9."""
    if not exponent.is_Rational:
        return not exponent.is_number
    is_huge = any(abs(part.p) + part.q > 10**40 for part in base.atoms(sympy.Rational))
    return bool(abs(exponent) <= _LARGEST_EXPONENT and exponent.q <= 1000) and not is_huge


def exact_constant(node: Node) -> Fraction | None:
    """The value of an exponent like 1/3, if it is a constant fraction."""
    value = expression(node)
    return Fraction(int(value.p), int(value.q)) if value.is_Rational else None


def equivalent(first: Node, second: Node) -> bool:
    """True only if sympy proves that one formula is the other, rearranged."""
    left, right = expression(first), expression(second)
    if left == right:
        return True
    if first.op == second.op == "compare" and left.func == right.func:
        return all(map(_equal, left.args, right.args))
    return _equal(left, right)


def _equal(left: Any, right: Any) -> bool:
    difference = left - right
    if difference == 0 or sympy.count_ops(difference) > _LARGEST_PROOF:
        return bool(difference == 0)
    return bool(sympy.simplify(difference) == 0)
