"""Turns a syntax tree into a typed one, and resolves its names on the way.

A bare name is a local or belongs to the rule's own subject, and is nothing else.
"""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple, assert_never, cast, get_args

from normbook.compile.parser import FormulaFault, Syntax
from normbook.compile.unit_vocabulary import units
from normbook.errors import NormbookError, nearest, quoted, suggest
from normbook.messages import Text
from normbook.plan import tree
from normbook.plan.tree import Aggregate, ListFunction, MathFunction, Node, Sign
from normbook.read.rulebook import Rulebook

BUILTINS = tuple(dict.fromkeys([*get_args(MathFunction), *get_args(ListFunction)]))
# Only these come before a pack's function of the same name: a pack may be older than the rest.
_RESERVED = frozenset(
    """sqrt exp ln abs floor ceil sin cos tan asin acos atan min max multiple_of
    sum count running_sum join steps""".split()
)
_BINARY = {
    each.symbol: each
    for each in (tree.Add, tree.Subtract, tree.Multiply, tree.Divide, tree.Power, tree.And, tree.Or)
}
_MOST_DIGITS = 30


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
                is_number = parts[0].form == "number"
                return _number(parts[0], "-") if is_number else tree.Negate(self.resolve(parts[0]))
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
                raise FormulaFault(syntax, "= belongs only inside with(...)", "Equality is ==.")
        assert_never(syntax.form)

    def _all(self, parts: Iterable[Syntax]) -> tuple[Node, ...]:
        return tuple(map(self.resolve, parts))

    def _binary(self, syntax: Syntax) -> Node:
        left, right = syntax.parts
        base = left.parts[0] if left.form == "negative" else left
        if syntax.tokens[0] == "^" and base.form == "number" and _number(base, "").unit.text:
            advice = "Put the power inside the unit, as in 2 [m^2], or bracket the quantity."
            raise FormulaFault(left, "it is unclear what is raised to the power", advice)
        return cast(Node, _BINARY[syntax.tokens[0]](self.resolve(left), self.resolve(right)))

    def _member(self, item: Syntax, among: Syntax) -> Node:
        if among.form == "name" and self._kind(among.tokens[0]) == "table":
            return tree.InTable(self.resolve(item), among.tokens[0])
        return tree.InList(self.resolve(item), self.resolve(among))

    def _kind(self, name: str) -> str:
        entry = self.book.definitions.get(name)
        return "" if entry is None or entry.body.get("withdrawn") else entry.kind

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
        kind = self._kind(name)
        if kind in ("input", "value"):
            return name
        if kind:
            advice = "Give it its arguments." if kind == "function" else "Define a value for it."
            raise FormulaFault(syntax, f"{name} is a {kind}, not a value", advice)
        known = [n for n in self.book.definitions if self._kind(n) in ("input", "value")]
        if "." not in written:
            elsewhere = [each for each in known if each.endswith(f".{written}")]
            own = [each.partition(".")[2] for each in known if each.startswith(f"{self.subject}.")]
            kin = [each for each in own if each.partition("_")[0] == written.partition("_")[0]]
            close = elsewhere[:3] + (nearest(written, [*self.locals, *own], 2) or kin[:2])
        else:
            close = nearest(written, known)
        advice = f"Did you mean {' or '.join(close)}?" if close else "Define it, as input or value."
        raise self._unknown(syntax, name, f"unknown name {quoted(written)}", advice)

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
        if written not in _RESERVED and self._kind(full) == "function":
            return tree.Call(args, full)
        if written in BUILTINS and (written in _RESERVED or full not in self.book.broken):
            return _builtin(written, args)
        table, _, column = written.partition(".")
        head = syntax._replace(end=syntax.start + len(written))
        if self._kind(table) == "table":
            columns = self.book.definitions[table].body.get("columns", {})
            if column not in columns:
                advice = suggest(column, columns, "Write table.column(keys).")
                raise FormulaFault(head, f"table {table} has no column {quoted(column)}", advice)
            return tree.Lookup(args, table, column)
        known = [*BUILTINS, "given", "with", "position"]
        for name, entry in self.book.definitions.items():
            known += [name] if entry.kind == "function" else []
            known += [f"{name}.{each}" for each in entry.body.get("columns", ())]
        advice = suggest(written, known, "If a product is meant, write * before the bracket.")
        name = table if table in self.book.broken else full
        raise self._unknown(head, name, f"unknown function or table {quoted(written)}", advice)

    def _about_name(self, syntax: Syntax) -> Node:
        function = syntax.tokens[0]
        match function, self._all(syntax.parts):
            case "given", [tree.Name(name)]:
                return tree.IsGiven(name)
            case "position", [tree.Local(name)]:
                return tree.Position(name)
        what = "an input" if function == "given" else "a loop variable"
        raise FormulaFault(syntax, f"{function} takes one name", f"Give it the name of {what}.")

    def _with(self, syntax: Syntax) -> Node:
        target, changes = self.resolve(syntax.parts[0]), syntax.parts[1:]
        has_changes = changes and all(each.form == "change" for each in changes)
        if not (isinstance(target, tree.Name) and has_changes):
            advice = "Write with(value, input = new value)."
            raise FormulaFault(syntax, "with takes a value's name, then the changes", advice)
        names = tuple(self._value_name(each, each.tokens[0]) for each in changes)
        if len(set(names)) < len(names):
            raise FormulaFault(syntax, "with changes one name twice", "Keep one of the two.")
        return tree.With(target, names, self._all(each.parts[0] for each in changes))

    def _over(self, syntax: Syntax) -> Node:
        aggregate, _, _, variable, *_ = syntax.tokens
        if aggregate not in get_args(Aggregate) or "." in variable:
            allowed = ", ".join(get_args(Aggregate))
            advice = f"Write, say, sum(x for x in list). Allowed: {allowed}."
            raise FormulaFault(syntax, f"{aggregate} cannot run over a list like this", advice)
        inner = self.including([variable])
        term, items, *condition = syntax.parts
        return tree.Over(
            cast(Aggregate, aggregate),
            inner.resolve(term),
            variable,
            self.resolve(items),
            inner.resolve(condition[0]) if condition else None,
        )


def _spanning(node: Node, syntax: Syntax) -> Node:
    return replace(node, start=syntax.start, end=syntax.end)


def _builtin(name: str, args: tuple[Node, ...]) -> Node:
    """`min` and `max` take either one list or several numbers."""
    if name in get_args(MathFunction) and not (name in get_args(ListFunction) and len(args) == 1):
        return tree.Math(args, cast(MathFunction, name))
    return tree.OnLists(args, cast(ListFunction, name))


def _number(syntax: Syntax, sign: str) -> tree.Number:
    digits, *unit_text = syntax.tokens
    try:
        unit = units().parse(unit_text[0][1:-1] if unit_text else "")
    except NormbookError as error:
        raise FormulaFault(
            syntax, error.findings[0].message, error.findings[0].suggestion
        ) from None
    if len(digits) > _MOST_DIGITS or not math.isfinite(float(digits) * 1e200):
        raise FormulaFault(syntax, "the number is too long or too large", "Check its digits.")
    return tree.Number(unit.to_si(sign + digits), sign + digits, unit)
