"""A tree as text that parses back to the same tree."""

from normbook.plan.tree import Node

_BINARY = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6}
_OTHERS = {"not": 3, "compare": 4, "in": 4, "listed": 4, "neg": 7, "^": 8}
_SIGNED, _ATOM = 7, 9


def precedence(node: Node) -> int:
    if node.op == "number" and node.data.digits.startswith("-"):
        return _SIGNED
    return _BINARY.get(node.op) or _OTHERS.get(node.op, _ATOM)


def needs_brackets(parent: Node, position: int) -> bool:
    """Brackets keep the author's grouping, and set off a negative operand."""
    child = parent.args[position]
    inner, outer = precedence(child), precedence(parent)
    if parent.op == "^" and position == 0:
        return inner <= outer or (child.op == "number" and bool(child.data.unit.text))
    if inner == _SIGNED and outer >= _BINARY["+"] and (position or parent.op == "neg"):
        return True
    return inner < outer if position == 0 and parent.op in _BINARY else inner <= outer


def printed(node: Node, subject: str = "") -> str:
    """Names of `subject` are written bare."""

    def operand(position: int) -> str:
        text = printed(node.args[position], subject)
        return f"({text})" if needs_brackets(node, position) else text

    def name(full: str) -> str:
        return full.removeprefix(f"{subject}.")

    if node.op in _BINARY or node.op in ("^", "in"):
        return f"{operand(0)} {node.op} {operand(1)}"
    match node.op:
        case "number":
            unit = node.data.unit.text
            return f"{node.data.digits} [{unit}]" if unit else str(node.data.digits)
        case "word":
            return f"'{node.data}'" if '"' in node.data else f'"{node.data}"'
        case "boolean":
            return str(node.data).lower()
        case "pi" | "local" | "name":
            return name(node.data)
        case "given" | "position":
            return f"{node.op}({name(node.data)})"
        case "neg" | "not":
            return ("-" if node.op == "neg" else "not ") + operand(0)
        case "listed":
            return f"{operand(0)} in {node.data}"
        case "compare":
            return operand(0) + "".join(f" {s} {operand(i + 1)}" for i, s in enumerate(node.data))
    args = [printed(arg, subject) for arg in node.args]
    match node.op:
        case "field":
            return f"{printed(node.args[0])}.{node.data}"
        case "list":
            return f"[{', '.join(args)}]"
        case "with":
            changes = (f"{name(n)} = {value}" for n, value in zip(node.data, args[1:], strict=True))
            return f"with({args[0]}, {', '.join(changes)})"
        case "over":
            condition = f" if {args[2]}" if args[2:] else ""
            return f"{node.data[0]}({args[0]} for {node.data[1]} in {args[1]}{condition})"
    return f"{'.'.join(node.data) if node.op == 'lookup' else node.data}({', '.join(args)})"
