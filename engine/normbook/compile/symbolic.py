"""Formulas as sympy expressions, to find a constant exponent and to prove two formulas the same.

They are built node by node: sympy never parses a user's text.
"""

from fractions import Fraction
from typing import Any, TypeAlias

import sympy

from normbook.plan import tree
from normbook.plan.tree import Node, Sign

# sympy has no types for mypy.
Expression: TypeAlias = Any
_FUNCTIONS = {
    "sqrt": sympy.sqrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "abs": sympy.Abs,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "tan": sympy.tan,
    "cot": sympy.cot,
    "cosh": sympy.cosh,
    "tanh": sympy.tanh,
}
_MIRRORED: dict[Sign, Sign] = {">": "<", ">=": "<="}
_LARGEST_EXPONENT = 12
_LARGEST_ROOT = 1000
_LARGEST_BASE = 10**40
# In operations. Past this, simplifying takes too long.
_LARGEST_PROOF = 150


def expression(node: Node) -> Expression:
    """What sympy cannot see into, such as a table, becomes an opaque function of its arguments."""
    args = [expression(operand) for operand in node.operands]
    match node:
        case tree.Number():
            return sympy.Rational(*Fraction(repr(node.si)).as_integer_ratio())
        case tree.Pi():
            return sympy.pi
        case tree.Name() | tree.Local():
            return sympy.Symbol(node.name, real=True)
        case tree.Negate():
            return -args[0]
        case tree.Add():
            return args[0] + args[1]
        case tree.Subtract():
            return args[0] - args[1]
        case tree.Multiply():
            return args[0] * args[1]
        case tree.Divide():
            return args[0] * (1 / args[1])
        case tree.Power() if _is_tame_power(*args):
            return args[0] ** args[1]
        case tree.Math() if node.function in _FUNCTIONS:
            return _FUNCTIONS[node.function](*args)
        case tree.Math(function="min" | "max") | tree.And() | tree.Or():
            # The order of their operands makes no difference.
            args.sort(key=sympy.default_sort_key)
        case tree.Compare() if set(node.signs) <= _MIRRORED.keys():
            mirrored = tuple(_MIRRORED[sign] for sign in reversed(node.signs))
            return expression(tree.Compare(node.args[::-1], mirrored))
    return sympy.Function(_label(node))(*(args or [0]))


def _label(node: Node) -> str:
    """Its class, and all that it holds besides its operands."""
    own: list[object] = []
    for name, value in vars(node).items():
        if name not in ("start", "end"):
            parts = value if isinstance(value, tuple) else [value]
            own += [part for part in parts if not isinstance(part, tree.Operation)]
    return f"{type(node).__name__}{own}"


def _is_tame_power(base: Expression, exponent: Expression) -> bool:
    """Keeps sympy from writing out something like 9 ^ 9 ^ 9."""
    if not exponent.is_Rational:
        return not exponent.is_number
    is_huge = any(abs(part.p) + part.q > _LARGEST_BASE for part in base.atoms(sympy.Rational))
    return bool(abs(exponent) <= _LARGEST_EXPONENT and exponent.q <= _LARGEST_ROOT) and not is_huge


def exact_constant(node: Node) -> Fraction | None:
    """The value of an exponent like 1/3, if it is a constant fraction."""
    value = expression(node)
    return Fraction(int(value.p), int(value.q)) if value.is_Rational else None


def equivalent(first: Node, second: Node) -> bool:
    """True only if sympy proves that one formula is the other, rearranged."""
    left, right = expression(first), expression(second)
    if left == right:
        return True
    if isinstance(first, tree.Compare) and left.func == right.func:
        return all(map(_equal, left.args, right.args))
    return _equal(left, right)


def _equal(left: Expression, right: Expression) -> bool:
    difference = left - right
    if difference == 0:
        return True
    if sympy.count_ops(difference) > _LARGEST_PROOF:
        return False
    return bool(sympy.simplify(difference) == 0)
