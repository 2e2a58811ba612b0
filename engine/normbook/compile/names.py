"""Turns a formula's syntax tree into the typed one of `plan.tree`, resolving its names on the way.

A bare name is a local or belongs to the rule's own subject, and is nothing else.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple, assert_never, cast, get_args

from normbook.compile.parser import FormulaFault, Syntax
from normbook.compile.spelling import advice_on_function, advice_on_value
from normbook.compile.unit_vocabulary import units
from normbook.errors import NormbookError, suggest
from normbook.messages import Message, Text
from normbook.plan import tree
from normbook.plan.rules import Rule
from normbook.plan.tree import Aggregate, ListFunction, MathFunction, Node, Sign
from normbook.read.rulebook import Rulebook, is_table

_BUILTINS = tuple(dict.fromkeys([*get_args(MathFunction), *get_args(ListFunction)]))
# Only these come before a pack's function of the same name: a pack may be older than the rest.
_RESERVED = frozenset(
    """sqrt exp ln abs floor ceil sin cos tan asin acos atan min max multiple_of
    sum count running_sum join steps""".split()
)
_BINARY: dict[str, Callable[[Node, Node], Node]] = {
    each.symbol: each
    for each in (tree.Add, tree.Subtract, tree.Multiply, tree.Divide, tree.Power, tree.And, tree.Or)
}
_MOST_DIGITS = 30
# A literal must stay finite when it is multiplied by this much.
_HEADROOM = 1e200


class AlreadyReported(Exception):
    """The formula reads something whose own fault has been reported."""


class Names(NamedTuple):
    """What a formula can see. `own` is the rule's name where it stands for the unknown."""

    book: Rulebook
    subject: str
    locals: frozenset[str] = frozenset()
    own: str = ""

    def including(self, names: Iterable[str]) -> "Names":
        return self._replace(locals=self.locals.union(names))

    def seeing_itself(self, rule: Rule) -> "Names":
        """For an equation or a range of validity, which speak of the rule's own value."""
        return self.including([short_name(rule)])._replace(own=rule.name)

    def resolve(self, syntax: Syntax) -> Node:
        if syntax.form == "brackets":
            return self.resolve(syntax.parts[0])
        return _spanning(self._node(syntax), syntax)

    def _node(self, syntax: Syntax) -> Node:
        parts, tokens = syntax.parts, syntax.tokens
        match syntax.form:
            case "number":
                return _number(syntax, "")
            case "word":
                return tree.Word(tokens[0][1:-1])
            case "name":
                return self._path(syntax)
            case "brackets":
                return self.resolve(parts[0])
            case "negative":
                if parts[0].form == "number":
                    return _number(parts[0], "-")
                return tree.Negate(self.resolve(parts[0]))
            case "denial":
                return tree.Not(self.resolve(parts[0]))
            case "binary":
                return self._binary(syntax)
            case "compare":
                return tree.Compare(self._all(parts), cast(tuple[Sign, ...], tokens))
            case "member":
                member = _spanning(self._member(*parts), syntax)
                return tree.Not(member) if tokens[0] == "not" else member
            case "items":
                return tree.ListOf(self._all(parts))
            case "applied":
                return self._applied(syntax)
            case "over":
                return self._over(syntax)
            case "change":
                advice = Message("formula.equality_is")
                raise FormulaFault(syntax, Message("formula.stray_change"), advice)
        assert_never(syntax.form)

    def _all(self, parts: Iterable[Syntax]) -> tuple[Node, ...]:
        return tuple(map(self.resolve, parts))

    def _binary(self, syntax: Syntax) -> Node:
        (operator,), (left, right) = syntax.tokens, syntax.parts
        base = left.parts[0] if left.form == "negative" else left
        if operator == "^" and base.form == "number" and _number(base, "").unit.text:
            advice = Message("formula.bracket_the_base")
            raise FormulaFault(left, Message("formula.unclear_base"), advice)
        return _BINARY[operator](self.resolve(left), self.resolve(right))

    def _member(self, item: Syntax, among: Syntax) -> Node:
        if among.form == "name" and self.book.kind_of(among.tokens[0]) == "table":
            return tree.InTable(self.resolve(item), among.tokens[0])
        return tree.InList(self.resolve(item), self.resolve(among))

    def _full(self, name: str) -> str:
        return name if "." in name else f"{self.subject}.{name}"

    def _path(self, syntax: Syntax) -> Node:
        (written,) = syntax.tokens
        first, *fields = written.split(".")
        if written in ("true", "false"):
            return tree.Boolean(written == "true")
        if written == "pi":
            return tree.Pi()
        if written == self.own:
            return tree.Local(fields[0])
        node: Node = tree.Local(first)
        if first not in self.locals:
            node = tree.Name(self._value_name(syntax, ".".join([first, *fields[:1]])))
            fields = fields[1:]
        for field in fields:
            node = tree.Field(_spanning(node, syntax), field)
        return node

    def _value_name(self, syntax: Syntax, written: str) -> str:
        name = self._full(written)
        kind = self.book.kind_of(name)
        if kind in ("input", "value"):
            return name
        if kind == "function":
            message = Message("formula.function_as_value", name=name)
            raise FormulaFault(syntax, message, Message("formula.give_arguments"))
        if kind == "check":
            message = Message("formula.check_as_value", name=name)
            raise FormulaFault(syntax, message, Message("formula.define_a_value"))
        advice = advice_on_value(written, self.book, self.subject, self.locals)
        raise self._unknown(syntax, name, Message("formula.unknown_name", name=written), advice)

    def _unknown(self, syntax: Syntax, name: str, message: Text, advice: Text) -> Exception:
        if name in self.book.broken or not self.book.is_whole:
            return AlreadyReported()
        return FormulaFault(syntax, message, advice)

    def _applied(self, syntax: Syntax) -> Node:
        written = syntax.tokens[0]
        if written in ("given", "position"):
            return self._about_name(syntax)
        if written == "with":
            return self._with(syntax)
        args, full = self._all(syntax.parts), self._full(written)
        if written not in _RESERVED and self.book.kind_of(full) == "function":
            return tree.Call(args, full)
        if written in _RESERVED or (written in _BUILTINS and not self._was_own(full)):
            return _builtin(written, args)
        table, _, column = written.partition(".")
        head = syntax._replace(end=syntax.start + len(written))
        entry = self.book.definitions.get(table)
        if entry and is_table(entry):
            columns = entry.body.get("columns", {})
            if column not in columns:
                message = Message("formula.unknown_column", table=table, column=column)
                advice = suggest(column, columns, Message("formula.write_lookup"))
                raise FormulaFault(head, message, advice)
            return tree.Lookup(args, table, column)
        message = Message("formula.unknown_function", name=written)
        advice = advice_on_function(written, self.book, [*_BUILTINS, "given", "with", "position"])
        raise self._unknown(head, table if table in self.book.broken else full, message, advice)

    def _was_own(self, name: str) -> bool:
        return name in self.book.broken or name in self.book.deleted

    def _about_name(self, syntax: Syntax) -> Node:
        function = syntax.tokens[0]
        match function, self._all(syntax.parts):
            case "given", [tree.Name(name)]:
                return tree.IsGiven(name)
            case "position", [tree.Local(name)]:
                return tree.Position(name)
            case "given", _:
                advice = Message("formula.name_an_input")
            case _:
                advice = Message("formula.name_a_loop_variable")
        raise FormulaFault(syntax, Message("formula.takes_one_name", function=function), advice)

    def _with(self, syntax: Syntax) -> Node:
        target, changes = self.resolve(syntax.parts[0]), syntax.parts[1:]
        has_changes = changes and all(each.form == "change" for each in changes)
        if not (isinstance(target, tree.Name) and has_changes):
            advice = Message("formula.write_with")
            raise FormulaFault(syntax, Message("formula.malformed_with"), advice)
        names = tuple(self._value_name(each, each.tokens[0]) for each in changes)
        if len(set(names)) < len(names):
            raise FormulaFault(syntax, Message("formula.changed_twice"), Message("rule.keep_one"))
        return tree.With(target, names, self._all(each.parts[0] for each in changes))

    def _over(self, syntax: Syntax) -> Node:
        aggregate, _bracket, _for, variable, *_ = syntax.tokens
        if aggregate not in get_args(Aggregate) or "." in variable:
            message = Message("formula.malformed_loop", aggregate=aggregate)
            advice = Message("formula.write_loop", aggregates=get_args(Aggregate))
            raise FormulaFault(syntax, message, advice)
        inner = self.including([variable])
        term, items, *condition = syntax.parts
        return tree.Over(
            cast(Aggregate, aggregate),
            inner.resolve(term),
            variable,
            self.resolve(items),
            inner.resolve(condition[0]) if condition else None,
        )


def names_for(rule: Rule, book: Rulebook) -> Names:
    return Names(book, rule.subject, frozenset(rule.arguments))


def short_name(rule: Rule) -> str:
    """Without its subject."""
    return rule.name.partition(".")[2]


def _spanning(node: Node, syntax: Syntax) -> Node:
    return replace(node, start=syntax.start, end=syntax.end)


def _builtin(name: str, args: tuple[Node, ...]) -> Node:
    """`min` and `max` take either one list or several numbers."""
    takes_a_list = name in get_args(ListFunction) and len(args) == 1
    if name in get_args(MathFunction) and not takes_a_list:
        return tree.Math(args, cast(MathFunction, name))
    return tree.OnLists(args, cast(ListFunction, name))


def _number(syntax: Syntax, sign: str) -> tree.Number:
    digits, *unit_text = syntax.tokens
    try:
        unit = units().parse(unit_text[0][1:-1] if unit_text else "")
    except NormbookError as error:
        found = error.findings[0]
        raise FormulaFault(syntax, found.message, found.suggestion) from None
    if len(digits) > _MOST_DIGITS or not math.isfinite(float(digits) * _HEADROOM):
        advice = Message("formula.check_digits")
        raise FormulaFault(syntax, Message("formula.number_too_large"), advice)
    return tree.Number(unit.to_si(sign + digits), sign + digits, unit)
