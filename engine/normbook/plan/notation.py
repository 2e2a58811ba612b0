"""A formula's tree as text that parses back to the same tree, and where that needs brackets."""

from typing import assert_never

from normbook.plan import tree
from normbook.plan.tree import Node

# From the loosest binding to the tightest.
_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(9)


def _precedence(node: Node) -> int:
    match node:
        case tree.Or():
            return _OR
        case tree.And():
            return _AND
        case tree.Not():
            return _NOT
        case tree.Compare() | tree.InList() | tree.InTable():
            return _COMPARISON
        case tree.Add() | tree.Subtract():
            return _SUM
        case tree.Multiply() | tree.Divide():
            return _PRODUCT
        case tree.Negate():
            return _SIGNED
        case tree.Power():
            return _POWER
        case tree.Number():
            return _SIGNED if node.digits.startswith("-") else _ATOM
        case tree.Word() | tree.Boolean() | tree.Pi() | tree.Name() | tree.Local() | tree.Field():
            return _ATOM
        case tree.IsGiven() | tree.Position() | tree.ListOf() | tree.Math() | tree.OnLists():
            return _ATOM
        case tree.Lookup() | tree.Call() | tree.With() | tree.Over():
            return _ATOM
    assert_never(node)


def needs_brackets(parent: Node, position: int) -> bool:
    """Brackets keep the author's grouping, and set off a negative operand."""
    child = parent.operands[position]
    inner, outer = _precedence(child), _precedence(parent)
    is_first = position == 0
    if outer == _POWER and is_first:
        is_quantity = isinstance(child, tree.Number) and bool(child.unit.text)
        return inner <= outer or is_quantity
    follows_a_sign = outer >= _SUM and (not is_first or outer == _SIGNED)
    if inner == _SIGNED and follows_a_sign:
        return True
    groups_to_the_left = outer in (_OR, _AND, _SUM, _PRODUCT)
    return inner < outer if is_first and groups_to_the_left else inner <= outer


def printed(node: Node, subject: str = "") -> str:
    """Names of `subject` are written bare."""
    args = [printed(operand, subject) for operand in node.operands]

    def operand(position: int) -> str:
        return f"({args[position]})" if needs_brackets(node, position) else args[position]

    def name(full: str) -> str:
        return full.removeprefix(f"{subject}.")

    match node:
        case tree.Number():
            return f"{node.digits} [{node.unit.text}]" if node.unit.text else node.digits
        case tree.Word():
            return f"'{node.text}'" if '"' in node.text else f'"{node.text}"'
        case tree.Boolean():
            return str(node.truth).lower()
        case tree.Pi():
            return "pi"
        case tree.Name() | tree.Local():
            return name(node.name)
        case tree.IsGiven():
            return f"given({name(node.name)})"
        case tree.Position():
            return f"position({node.variable})"
        case tree.Field():
            return f"{printed(node.operand)}.{node.name}"
        case tree.Negate():
            return f"-{operand(0)}"
        case tree.Not():
            return f"not {operand(0)}"
        case tree.Binary():
            return f"{operand(0)} {node.symbol} {operand(1)}"
        case tree.InTable():
            return f"{operand(0)} in {node.table}"
        case tree.Compare():
            rest = (f"{sign} {operand(position)}" for position, sign in enumerate(node.signs, 1))
            return " ".join([operand(0), *rest])
        case tree.ListOf():
            return f"[{', '.join(args)}]"
        case tree.Math() | tree.OnLists():
            return f"{node.function}({', '.join(args)})"
        case tree.Lookup():
            return f"{node.table}.{node.column}({', '.join(args)})"
        case tree.Call():
            return f"{node.name}({', '.join(args)})"
        case tree.With():
            target, *values = args
            pairs = zip(node.names, values, strict=True)
            changes = ", ".join(f"{name(changed)} = {value}" for changed, value in pairs)
            return f"with({target}, {changes})"
        case tree.Over():
            term, items, *condition = args
            only_if = f" if {condition[0]}" if condition else ""
            return f"{node.aggregate}({term} for {node.variable} in {items}{only_if})"
    assert_never(node)
