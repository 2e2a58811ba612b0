"""A formula's text as a syntax tree, with its names as they were written.

The grammar is lark's. `names` then turns this tree into the typed one of `plan.tree`.
"""

from functools import cache
from typing import Literal, NamedTuple, cast

from lark import Lark, Token, Transformer, UnexpectedInput

from normbook.errors import Place, RuleError
from normbook.messages import Message, Text
from normbook.plan import limits
from normbook.plan.tree import Operation

_GRAMMAR = r"""
?start: either
?either: both | either "or" both -> binary
?both: negation | both "and" negation -> binary
?negation: comparison | "not" negation -> denial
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
Form = Literal[
    "binary", "denial", "compare", "member", "negative", "number", "word", "name", "brackets",
    "items", "applied", "over", "change",
]  # fmt: skip


class Syntax(NamedTuple):
    """One rule of the grammar: its sub-trees, and the tokens that stand between them."""

    form: Form
    parts: tuple["Syntax", ...]
    tokens: tuple[str, ...]
    start: int
    end: int


class FormulaFault(Exception):
    """A fault at a stretch of a formula. Whoever holds the formula turns it into a place."""

    def __init__(self, at: Syntax | Operation, message: Text, suggestion: Text = "") -> None:
        self.start, self.end, self.message, self.suggestion = at.start, at.end, message, suggestion

    def in_formula(self, text: str, place: Place) -> RuleError:
        return RuleError(self.message, self.suggestion, place.within(text, self.start, self.end))


class _Builder(Transformer[Token, Syntax]):
    def __default__(self, data: Form, children: list[Syntax | Token], meta: object) -> object:
        if data.startswith("_"):
            # The parser's own rules for repetition, which it splices into their parent.
            return super().__default__(data, children, meta)  # type: ignore[no-untyped-call]
        first, last = children[0], children[-1]
        return Syntax(
            data,
            tuple(child for child in children if isinstance(child, Syntax)),
            tuple(str(child) for child in children if isinstance(child, Token)),
            first.start if isinstance(first, Syntax) else first.start_pos or 0,
            last.end if isinstance(last, Syntax) else last.end_pos or 0,
        )


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", keep_all_tokens=True, transformer=_Builder())


def parse(text: str, place: Place) -> Syntax:
    if len(text) > limits.FORMULA_LENGTH:
        message = Message("formula.too_long", limit=limits.FORMULA_LENGTH)
        raise RuleError(message, Message("formula.split_it"), place)
    try:
        tree = cast(Syntax, _parser().parse(text))
    except UnexpectedInput as error:
        raise _syntax_fault(text, error).in_formula(text, place) from None
    # Level by level, since recursion is what too deep a tree would break.
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        level = [part for each in level for part in each.parts if not _is_signed_number(each)]
    if level:
        message = Message("formula.too_deep", limit=limits.FORMULA_DEPTH)
        raise RuleError(message, Message("formula.split_it"), place)
    return tree


def _is_signed_number(syntax: Syntax) -> bool:
    return syntax.form == "negative" and syntax.parts[0].form == "number"


def _syntax_fault(text: str, error: UnexpectedInput) -> FormulaFault:
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        last = Operation(start=max(0, len(text) - 1), end=len(text))
        is_open = text.count("(") > text.count(")")
        advice = Message("formula.close_bracket" if is_open else "formula.complete_it")
        return FormulaFault(last, Message("formula.ends_early"), advice)
    start = error.pos_in_stream or 0
    found = str(token or text[start : start + 1])
    stretch = Operation(start=start, end=start + len(found))
    advice = _advice_on(found, before=text[:start].rstrip()[-1:])
    return FormulaFault(stretch, Message("formula.unexpected", found=found), advice)


def _advice_on(found: str, before: str) -> Message:
    """`found` is the token that does not fit, and `before` the last character ahead of it."""
    if found == "*" and before == "*":
        return Message("formula.how_to_write_power")
    if found == "," and before.isdigit():
        return Message("formula.how_to_write_decimals")
    if found == "=":
        return Message("formula.how_to_write_equality")
    if before.isdigit() and found[:1].isalpha():
        return Message("formula.how_to_write_unit", unit=found)
    if not found.isascii():
        return Message("formula.only_ascii")
    if found[:1].isalnum() or found == "(":
        return Message("formula.operator_missing")
    return Message("formula.check_operators")
