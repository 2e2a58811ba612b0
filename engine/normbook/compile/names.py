"""Name resolution: a bare name is a local or the rule's own subject, and nothing else."""

from collections.abc import Iterable
from typing import NamedTuple

from normbook.compile.parser import FormulaFault
from normbook.errors import nearest, quoted, suggest
from normbook.plan.tree import Node
from normbook.read.rulebook import Rulebook

MATH = ("sqrt", "exp", "ln", "abs", "floor", "ceil", "sin", "cos", "tan", "asin", "acos", "atan")
BUILTINS = (*MATH, "min", "max", "multiple_of", "sum", "count", "running_sum", "join", "steps")
# A pack written before these existed may have a function of the same name, which then wins.
NEWER_BUILTINS = ("spaced",)
AGGREGATES = ("sum", "min", "max", "count", "any", "all", "argmin", "argmax")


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

    def resolve(self, node: Node) -> Node:
        match node.op:
            case "brackets":
                return self.resolve(node.args[0])
            case "path":
                return self._path(node)
            case "applied":
                return self._applied(node)
            case "over":
                return self._over(node)
            case "in" if node.args[1].op == "path" and self._kind(node.args[1].data) == "table":
                item = self.resolve(node.args[0])
                return node._replace(op="listed", args=(item,), data=node.args[1].data)
            case "change":
                raise FormulaFault(node, "= belongs only inside with(...)", "Equality is ==.")
        return node._replace(args=tuple(map(self.resolve, node.args)))

    def _kind(self, name: str) -> str:
        entry = self.book.definitions.get(name)
        return "" if entry is None or entry.body.get("withdrawn") else entry.kind

    def _full(self, name: str) -> str:
        return name if "." in name else f"{self.subject}.{name}"

    def _path(self, node: Node) -> Node:
        first, *rest = node.data.split(".")
        if node.data == self.own:
            return node._replace(op="local", data=rest[0])
        if first in self.locals:
            base = node._replace(op="local", data=first)
        else:
            base = node._replace(
                op="name", data=self._value_name(node, ".".join([first, *rest[:1]]))
            )
            rest = rest[1:]
        for field in rest:
            base = node._replace(op="field", args=(base,), data=field)
        return base

    def _value_name(self, node: Node, written: str) -> str:
        name = self._full(written)
        kind = self._kind(name)
        if kind in ("input", "value"):
            return name
        if kind:
            advice = "Give it its arguments." if kind == "function" else "Define a value for it."
            raise FormulaFault(node, f"{name} is a {kind}, not a value", advice)
        known = [n for n in self.book.definitions if self._kind(n) in ("input", "value")]
        if "." not in written:
            elsewhere = [each for each in known if each.endswith(f".{written}")]
            own = [each.partition(".")[2] for each in known if each.startswith(f"{self.subject}.")]
            kin = [each for each in own if each.partition("_")[0] == written.partition("_")[0]]
            close = elsewhere[:3] + (nearest(written, [*self.locals, *own], 2) or kin[:2])
        else:
            close = nearest(written, known)
        advice = f"Did you mean {' or '.join(close)}?" if close else "Define it, as input or value."
        raise self._unknown(node, name, f"unknown name {quoted(written)}", advice)

    def _unknown(self, node: Node, name: str, message: str, advice: str) -> Exception:
        if name in self.book.broken or not self.book.is_whole:
            return AlreadyReported()
        return FormulaFault(node, message, advice)

    def _applied(self, node: Node) -> Node:
        written: str = node.data
        if written in ("given", "position"):
            return self._about_name(node)
        if written == "with":
            return self._with(node)
        args = tuple(map(self.resolve, node.args))
        if written in BUILTINS:
            return node._replace(op="builtin", args=args)
        if self._kind(self._full(written)) == "function":
            return node._replace(op="call", args=args, data=self._full(written))
        if written in NEWER_BUILTINS and not self._kind(written):
            return node._replace(op="builtin", args=args)
        table, _, column = written.partition(".")
        head = node._replace(end=node.start + len(written))
        if self._kind(table) == "table":
            columns = self.book.definitions[table].body.get("columns", {})
            if column not in columns:
                advice = suggest(column, columns, "Write table.column(keys).")
                raise FormulaFault(head, f"table {table} has no column {quoted(column)}", advice)
            return node._replace(op="lookup", args=args, data=(table, column))
        known = [*BUILTINS, *NEWER_BUILTINS, "given", "with", "position"]
        for name, entry in self.book.definitions.items():
            known += [name] if entry.kind == "function" else []
            known += [f"{name}.{each}" for each in entry.body.get("columns", ())]
        advice = suggest(written, known, "If a product is meant, write * before the bracket.")
        name = table if table in self.book.broken else self._full(written)
        raise self._unknown(head, name, f"unknown function or table {quoted(written)}", advice)

    def _about_name(self, node: Node) -> Node:
        inner = self.resolve(node.args[0])
        wanted = "name" if node.data == "given" else "local"
        if len(node.args) != 1 or inner.op != wanted:
            what = "an input" if wanted == "name" else "a loop variable"
            raise FormulaFault(node, f"{node.data} takes one name", f"Give it the name of {what}.")
        return node._replace(op=node.data, args=(), data=inner.data)

    def _with(self, node: Node) -> Node:
        target, *changes = node.args
        target = self.resolve(target)
        if target.op != "name" or not changes or any(each.op != "change" for each in changes):
            advice = "Write with(value, input = new value)."
            raise FormulaFault(node, "with takes a value's name, then the changes", advice)
        names = tuple(self._value_name(each, each.data) for each in changes)
        if len(set(names)) < len(names):
            raise FormulaFault(node, "with changes one name twice", "Keep one of the two.")
        values = (self.resolve(each.args[0]) for each in changes)
        return node._replace(op="with", args=(target, *values), data=names)

    def _over(self, node: Node) -> Node:
        aggregate, variable = node.data
        if aggregate not in AGGREGATES or "." in variable:
            advice = f"Write, say, sum(x for x in list). Allowed: {', '.join(AGGREGATES)}."
            raise FormulaFault(node, f"{aggregate} cannot run over a list like this", advice)
        inner = self.including([variable])
        term, items, *condition = node.args
        args = (inner.resolve(term), self.resolve(items), *map(inner.resolve, condition))
        return node._replace(args=args)
