"""A formula's tree as boxes of mathematics: names become symbols, and units their signs."""

from collections.abc import Callable
from fractions import Fraction
from typing import assert_never

from normbook.plan import tree
from normbook.plan.notation import needs_brackets
from normbook.plan.tree import Node
from normbook.present.documents.boxes import Box, fenced, joined, row, sign, words
from normbook.present.documents.unit_systems import terms_of

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_GREEK = {name: chr(0x3B1 + place) for place, name in enumerate(_GREEK_NAMES.split())}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
# A name that starts with one of these is in words, though it starts as short as a symbol.
_SHORT_WORDS = ("is", "in", "on", "no", "at", "by")
_SUPERSCRIPTS = str.maketrans("0123456789-/", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁄")
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_UNIT_SIGNS = {
    "delta_degC": "K",
    "degC": "°C",
    "degF": "°F",
    "deg": "°",
    "percent": "%",
    "permille": "‰",
}


def unit_sign(text: str) -> str:
    """With one stroke at most, and brackets round a product under it."""
    terms = terms_of(text)
    if len(terms) == 1 and terms[0].power == -1:
        return _unit_power(*terms[0])
    above = "·".join(_unit_power(name, power) for name, power in terms if power >= 0)
    below = [_unit_power(name, -power) for name, power in terms if power < 0]
    if not below:
        return above
    divisor = below[0] if len(below) == 1 else f"({'·'.join(below)})"
    return f"{above or 1}/{divisor}"


def with_unit(name: str, unit: str) -> str:
    """The heading of a column or an axis: `z, m`."""
    shown = unit_sign(unit)
    return f"{name}, {shown}" if shown else name


def _unit_power(name: str, power: Fraction) -> str:
    raised = str(power).translate(_SUPERSCRIPTS)
    return _UNIT_SIGNS.get(name, name) + ("" if power == 1 else raised)


def symbol_parts(name: str, qualifier: str = "") -> tuple[str, str]:
    """gamma_f is a gamma with a subscript; a name in words stays as it is."""
    head, *tail = name.split("_")
    if (len(head) > 2 and head not in _GREEK) or head in _SHORT_WORDS:
        return name, qualifier
    subscripts = [*(_GREEK.get(part, part) for part in tail), qualifier]
    return _GREEK.get(head, head), ",".join(filter(None, subscripts))


def symbol(name: str, qualifier: str = "") -> Box:
    base, subscript = symbol_parts(name, qualifier)
    box = Box("letter" if len(base) == 1 else "name", base)
    return Box("sub", parts=(box, Box("name", subscript))) if subscript else box


def own_symbol(full_name: str) -> Box:
    """A rule's symbol in its own definition, where its subject goes without saying."""
    return symbol(full_name.partition(".")[2])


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
            case tree.Math(function="log10"):
                return self._applied(Box("sub", parts=(Box("name", "log"), _number("10"))), node)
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


def _number(digits: str) -> Box:
    return Box("number", digits.replace("-", "−"))


def _quantity(node: tree.Number) -> Box:
    mantissa, _, exponent = node.digits.lower().partition("e")
    number = _number(mantissa)
    if exponent:
        power = Box("sup", parts=(_number("10"), _number(str(int(exponent)))))
        number = Box("group", parts=(number, sign("×"), power))
    unit = unit_sign(node.unit.text)
    return Box("group", parts=(number, Box("unit", unit))) if unit else number
