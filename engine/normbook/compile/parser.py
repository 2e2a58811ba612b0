"""Formula text to a tree. Names are left as written; `names.py` resolves them."""

import math
from functools import cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from normbook.compile.unit_vocabulary import units
from normbook.errors import NormbookError, Place, RuleError, quoted
from normbook.plan import limits
from normbook.plan.tree import Formula, Node, Number

_GRAMMAR = r"""
?start: either
?either: both | either "or" both -> binary
?both: negation | both "and" negation -> binary
?negation: comparison | "not" negation -> logical_not
?comparison: sum
    | sum (COMPARE sum)+ -> compare
    | sum "in" sum -> member
    | sum "not" "in" sum -> member
?sum: product | sum ("+" | "-") product -> binary
?product: signed | product ("*" | "/") signed -> binary
?signed: power | "-" signed -> negative
?power: atom | atom "^" signed -> binary
?atom: NUMBER UNIT? -> number
    | WORD -> word
    | NAME -> name
    | "(" either ")" -> brackets
    | "[" either ("," either)* "]" -> items
    | NAME "(" argument ("," argument)* ")" -> applied
    | NAME "(" either "for" NAME "in" sum ("if" either)? ")" -> over
?argument: either | NAME "=" either -> change

COMPARE.2: /<=|>=|==|!=|<|>/
NUMBER: /[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?/
UNIT: /\[[^\[\]]*\]/
WORD: /"[^"]*"|'[^']*'/
NAME: /[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*){0,2}/
%ignore /\s+/
"""


class FormulaFault(Exception):
    """A fault at a node. Whoever holds the formula turns it into a place."""

    def __init__(self, node: Node, message: str, suggestion: str = "") -> None:
        self.node, self.message, self.suggestion = node, message, suggestion

    def in_formula(self, formula: Formula) -> RuleError:
        return RuleError(self.message, self.suggestion, formula.place_of(self.node))


def _node(op: str, parts: tuple[Any, ...], data: Any = None) -> Node:
    first, last = parts[0], parts[-1]
    start = first.start if isinstance(first, Node) else first.start_pos
    end = last.end if isinstance(last, Node) else last.end_pos
    return Node(op, tuple(part for part in parts if isinstance(part, Node)), data, start, end)


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def binary(self, left: Node, operator: Token, right: Node) -> Node:
        has_unit = left.op == "number" and left.data.unit.text
        if operator == "^" and has_unit:
            advice = "Put the power inside the unit, as in 2 [m^2], or bracket the quantity."
            raise FormulaFault(left, "it is unclear what is raised to the power", advice)
        return _node(str(operator), (left, right))

    def logical_not(self, *parts: Any) -> Node:
        return _node("not", parts)

    def negative(self, sign: Token, operand: Node) -> Node:
        node = _node("neg", (sign, operand))
        if operand.op != "number" or operand.data.digits.startswith("-"):
            return node
        _, digits, unit = operand.data
        data = Number(unit.to_si(f"-{digits}"), f"-{digits}", unit)
        return node._replace(op="number", args=(), data=data)

    def compare(self, *parts: Any) -> Node:
        return _node("compare", parts, tuple(map(str, parts[1::2])))

    def member(self, *parts: Any) -> Node:
        node = _node("in", parts)
        return _node("not", (node,)) if len(parts) == 4 else node

    def number(self, *parts: Token) -> Node:
        node, digits = _node("number", parts), str(parts[0])
        try:
            unit = units().parse(parts[1][1:-1] if parts[1:] else "")
        except NormbookError as error:
            raise FormulaFault(node, *error.findings[0][:2]) from None
        if len(digits) > 30 or not math.isfinite(float(digits) * 1e200):
            raise FormulaFault(node, "the number is too long or too large", "Check its digits.")
        return node._replace(data=Number(unit.to_si(digits), digits, unit))

    def word(self, token: Token) -> Node:
        return _node("word", (token,), token[1:-1])

    def name(self, token: Token) -> Node:
        if token in ("true", "false"):
            return _node("boolean", (token,), token == "true")
        return _node("pi" if token == "pi" else "path", (token,), str(token))

    def brackets(self, *parts: Any) -> Node:
        return _node("brackets", parts)

    def items(self, *parts: Any) -> Node:
        return _node("list", parts)

    def applied(self, *parts: Any) -> Node:
        return _node("applied", parts, str(parts[0]))

    def over(self, *parts: Any) -> Node:
        return _node("over", parts, (str(parts[0]), str(parts[4])))

    def change(self, *parts: Any) -> Node:
        return _node("change", parts, str(parts[0]))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", keep_all_tokens=True, transformer=_Builder())


def parse(text: str, place: Place) -> Formula:
    if len(text) > limits.FORMULA_LENGTH:
        message = f"the formula is longer than the limit of {limits.FORMULA_LENGTH} characters"
        raise RuleError(message, "Split it into named steps.", place)
    formula = Formula(text, Node("path"), place)
    try:
        tree: Any = _parser().parse(text)
    except UnexpectedInput as error:
        raise _syntax_fault(text, error).in_formula(formula) from None
    except FormulaFault as fault:
        raise fault.in_formula(formula) from None
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        level = [arg for node in level for arg in node.args]
    if level:
        message = f"the formula is nested deeper than the limit of {limits.FORMULA_DEPTH} levels"
        raise RuleError(message, "Split it into named steps.", place)
    formula.tree = tree
    return formula


def _syntax_fault(text: str, error: UnexpectedInput) -> FormulaFault:
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        node = Node("path", start=max(0, len(text) - 1), end=len(text))
        advice = "Close the bracket." if text.count("(") > text.count(")") else "Complete it."
        return FormulaFault(node, "syntax error: the formula ends too early", advice)
    start = error.pos_in_stream or 0
    found = str(token or text[start : start + 1])
    before = text[:start].rstrip()[-1:]
    advice = "Check the operators and the brackets."
    if found == "*" and before == "*":
        advice = "A power is written with ^."
    elif found == "," and before.isdigit():
        advice = "Formulas take a decimal point, not a comma."
    elif found == "=":
        advice = "Equality is written ==."
    elif before.isdigit() and found[:1].isalpha():
        advice = f"A unit goes in square brackets, as in 150 [{found}]; a product needs *."
    elif not found.isascii():
        advice = "Names and operators are written in Latin letters and ASCII signs."
    elif found[:1].isalnum() or found == "(":
        advice = "An operator is missing before it; a product needs *."
    node = Node("path", start=start, end=start + len(found))
    return FormulaFault(node, f"syntax error: unexpected {quoted(found)}", advice)
