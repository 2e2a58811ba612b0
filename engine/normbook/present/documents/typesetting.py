"""A formula's tree as boxes of mathematics. MathML and Word are both written from the boxes."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import NamedTuple, assert_never

from normbook.plan import tree
from normbook.plan.notation import needs_brackets
from normbook.plan.tree import Node
from normbook.present.documents.unit_systems import terms_of

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_GREEK = {name: chr(0x3B1 + place) for place, name in enumerate(_GREEK_NAMES.split())}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_UNIT_SIGNS = {
    "delta_degC": "K",
    "degC": "°C",
    "degF": "°F",
    "deg": "°",
    "percent": "%",
    "permille": "‰",
}


class Box(NamedTuple):
    """Leaves are letter, name, number, sign, bracket, unit and text.

    The others have parts: row, group (a row that no line break may split), fraction, root, sub,
    sup, fence (`text` holds its brackets) and link (`text` holds its target).
    """

    kind: str
    text: str = ""
    parts: tuple["Box", ...] = ()


def row(*boxes: Box) -> Box:
    parts = (part for box in boxes for part in (box.parts if box.kind == "row" else [box]))
    return Box("row", parts=tuple(parts))


def sign(text: str) -> Box:
    return Box("sign", _SIGNS.get(text, text))


def words(text: str) -> Box:
    return Box("text", text)


def fenced(inner: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (inner,))


def joined(boxes: Iterable[Box], separator: str = ",") -> Box:
    return row(*[part for box in boxes for part in (sign(separator), box)][1:])


def unit_sign(text: str) -> str:
    """With one stroke at most, and brackets round a product under it."""
    terms = terms_of(text)
    if [power for _, power in terms] == [-1]:
        return _unit_power(*terms[0])
    above = "·".join(_unit_power(name, power) for name, power in terms if power >= 0)
    below = [_unit_power(name, -power) for name, power in terms if power < 0]
    if not below:
        return above
    return f"{above or 1}/" + (f"({'·'.join(below)})" if below[1:] else below[0])


def _unit_power(name: str, power: Fraction) -> str:
    raised = str(power).translate(_SUPERSCRIPTS) if power.denominator == 1 else f"^({power})"
    return _UNIT_SIGNS.get(name, name) + ("" if power == 1 else raised)


def symbol_parts(name: str, qualifier: str = "") -> tuple[str, str]:
    """gamma_f is a gamma with a subscript; a name in words stays as it is."""
    head, *tail = name.split("_")
    if (len(head) > 2 and head not in _GREEK) or head in ("is", "in", "on", "no", "at", "by"):
        return name, qualifier
    return _GREEK.get(head, head), ",".join(
        filter(None, [*(_GREEK.get(t, t) for t in tail), qualifier])
    )


def symbol(name: str, qualifier: str = "") -> Box:
    base, subscript = symbol_parts(name, qualifier)
    box = Box("letter" if len(base) == 1 else "name", base)
    return Box("sub", parts=(box, Box("name", subscript))) if subscript else box


def width(box: Box) -> float:
    """Roughly, in characters."""
    parts = [width(part) for part in box.parts]
    if box.kind == "fraction":
        return max(parts) + 1
    if box.kind in ("sub", "sup"):
        return parts[0] + 0.75 * parts[1]
    own = 0 if box.kind == "link" else len(box.text)
    return own + sum(parts) + (1 if box.kind in ("sign", "root", "unit") else 0)


def breakable(box: Box, line: float) -> list[Box]:
    """The boxes between which a line may break. A fence wider than the line falls apart."""
    if box.kind == "row":
        return [each for part in box.parts for each in breakable(part, line)]
    if box.kind == "fence" and width(box) > line:
        return [
            Box("bracket", box.text[0]),
            *breakable(box.parts[0], line),
            Box("bracket", box.text[1]),
        ]
    return [box]


class Typesetter:
    """`target` gives the anchor of a rule or table. `qualifier` tells like symbols apart."""

    def __init__(self, target: Callable[[str], str], qualifier: Callable[[str], str]) -> None:
        self.target, self.qualifier = target, qualifier

    def name(self, full: str) -> Box:
        return self._linked(symbol(full.partition(".")[2], self.qualifier(full)), full)

    def _linked(self, box: Box, name: str) -> Box:
        return Box("link", anchor, (box,)) if (anchor := self.target(name)) else box

    def box(self, node: Node) -> Box:
        match node:
            case tree.Number():
                return _quantity(node)
            case tree.Word():
                return words(f"“{node.text}”")
            case tree.Boolean():
                return words(str(node.truth).lower())
            case tree.Pi():
                return symbol("pi")
            case tree.Local():
                return symbol(node.name)
            case tree.Name():
                return self.name(node.name)
            case tree.IsGiven():
                return row(Box("name", "given"), fenced(self.name(node.name)))
            case tree.Position():
                return row(Box("name", "position"), fenced(symbol(node.variable)))
            case tree.Field():
                return row(self.box(node.operand), Box("name", f".{node.name}"))
            case tree.Divide():
                return self._fraction(node.left, node.right)
            case tree.Power():
                base = self._operand(node, 0)
                base = fenced(base) if base.kind in ("row", "group", "root") else base
                return Box("sup", parts=(base, self.box(node.right)))
            case tree.Add() | tree.Subtract() | tree.Multiply() | tree.InList():
                return row(self._operand(node, 0), sign(node.symbol), self._operand(node, 1))
            case tree.And() | tree.Or():
                return row(
                    self._operand(node, 0), words(f" {node.symbol} "), self._operand(node, 1)
                )
            case tree.Negate():
                return row(sign("-"), self._operand(node, 0))
            case tree.Not():
                return row(words("not "), self._operand(node, 0))
            case tree.Compare():
                links = (row(sign(s), self._operand(node, n)) for n, s in enumerate(node.signs, 1))
                return row(self._operand(node, 0), *links)
            case tree.InTable():
                table = self._linked(Box("name", node.table), node.table)
                return row(self._operand(node, 0), sign("in"), table)
            case tree.ListOf():
                return fenced(joined(map(self.box, node.args)), "{}")
            case tree.Math(function="sqrt"):
                return Box("root", parts=(self.box(node.args[0]),))
            case tree.Math() if node.function in _FENCES:
                return fenced(self.box(node.args[0]), _FENCES[node.function])
            case tree.Math() | tree.OnLists():
                return self._applied(Box("name", node.function), node)
            case tree.Lookup():
                return self._applied(
                    self._linked(symbol(node.column, node.table), node.table), node
                )
            case tree.Call():
                return self._applied(self.name(node.name), node)
            case tree.With():
                pairs = zip(node.names, map(self.box, node.values), strict=True)
                changes = joined(row(self.name(name), sign("="), value) for name, value in pairs)
                return row(self.box(node.target), fenced(row(words("with "), changes)))
            case tree.Over():
                term, items, *holds = map(self.box, node.operands)
                condition = [words(" if "), *holds] if holds else []
                scope = row(words(" for "), symbol(node.variable), sign("in"), items, *condition)
                return row(Box("name", node.aggregate), fenced(row(term, scope)))
        assert_never(node)

    def _operand(self, node: Node, position: int) -> Box:
        box = self.box(node.operands[position])
        is_grouped = box.kind == "fraction" and not isinstance(node, tree.Power)
        return fenced(box) if needs_brackets(node, position) and not is_grouped else box

    def _fraction(self, top: Node, bottom: Node) -> Box:
        """a / b * c / d is set as two fractions side by side, not one inside the other."""
        factors = []
        while isinstance(top, tree.Multiply):
            factors.append(top.right)
            top = top.left
        is_split = isinstance(top, tree.Divide) and bool(factors)
        numerator = factors.pop() if is_split else top
        for factor in reversed(factors):
            numerator = tree.Multiply(numerator, factor)
        fraction = Box("fraction", parts=(self.box(numerator), self.box(bottom)))
        return row(self.box(top), sign("*"), fraction) if is_split else fraction

    def _applied(self, head: Box, node: tree.Several) -> Box:
        return row(head, fenced(joined(map(self.box, node.args))))


def _quantity(node: tree.Number) -> Box:
    digits, unit = node.digits.lower(), unit_sign(node.unit.text)
    mantissa, _, exponent = digits.replace("-", "−").partition("e")
    number = Box("number", mantissa)
    if exponent:
        power = Box("number", str(int(digits.partition("e")[2])).replace("-", "−"))
        number = Box(
            "group", parts=(number, sign("×"), Box("sup", parts=(Box("number", "10"), power)))
        )
    return Box("group", parts=(number, Box("unit", unit))) if unit else number
