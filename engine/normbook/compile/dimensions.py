"""The shape of a formula: proves its dimensions and its option words."""

from collections.abc import Mapping
from fractions import Fraction

from normbook.compile.names import MATH, AlreadyReported
from normbook.compile.parser import FormulaFault
from normbook.compile.symbolic import exact_constant
from normbook.compile.unit_vocabulary import units
from normbook.errors import quoted, suggest
from normbook.plan import limits
from normbook.plan.rules import Rule
from normbook.plan.shapes import BOOLEAN, NUMBER, Shape
from normbook.plan.tables import Table
from normbook.plan.tree import Node
from normbook.plan.units import ANGLE, DEGREE_STEP, NO_DIMENSION, Unit, combined, si_unit

# A bare 0 suits every dimension, except a temperature.
ZERO = Shape("number", default=0.0)
Locals = Mapping[str, Shape]
_ARITY = {"multiple_of": 2, "steps": 3, "spaced": 3, "sum": 1, "count": 1, "running_sum": 1}


def described(shape: Shape) -> str:
    if shape.kind != "number":
        kinds = {"boolean": "true or false", "word": "an option"}
        return kinds.get(shape.kind, f"a {shape.kind}")
    if shape.unit.is_temperature:
        return f"a temperature ({shape.unit.text})"
    return f"in {shape.unit.text}" if any(shape.unit.dimension) else "a plain number"


def number_in(unit: Unit) -> Shape:
    return Shape("number", unit)


def common(first: Shape, second: Shape, node: Node, what: str = "the other side") -> Shape:
    """The one shape that two operands share. `node` is the second one."""
    for zero, other in ((first, second), (second, first)):
        if zero is ZERO and other.kind == "number" and not other.unit.is_temperature:
            return other if other is ZERO else number_in(other.unit)
    if first.kind != second.kind or not first.unit.measures(second.unit):
        numbers = first.kind == second.kind
        fault = "wrong dimension" if numbers else "wrong kind of value"
        advice = "Check the formula, and give each figure its unit, as in 150 [mm]."
        raise FormulaFault(
            node,
            f"{fault}: this is {described(second)}, but {what} is {described(first)}",
            advice if numbers else 'Compare numbers with numbers, and options with "words".',
        )
    if first.item and second.item:
        return Shape("list", item=common(first.item, second.item, node, what))
    if first.fields and second.fields:
        if list(first.fields) != list(second.fields):
            raise FormulaFault(node, f"its fields differ from those of {what}", "Make them alike.")
        fields = {n: common(s, second.fields[n], node, what) for n, s in first.fields.items()}
        return Shape("record", fields=fields)
    if first.options is not None and second.options is not None:
        options = tuple(dict.fromkeys(first.options + second.options))
        return Shape("word", options=options, aliases=first.aliases + second.aliases)
    return Shape(first.kind, second.unit if _is_derived(first.unit) else first.unit)


def _is_derived(unit: Unit) -> bool:
    return unit == si_unit(unit.dimension)


class Prover:
    """`shapes` fills up in the order of the dependency graph. A partial pack lacks table rows."""

    def __init__(self, rules: dict[str, Rule], tables: dict[str, Table], partial: bool) -> None:
        self.rules, self.tables, self.partial = rules, tables, partial
        self.shapes: dict[str, Shape] = {}
        self.noted: dict[tuple[str, int], Shape] = {}

    def shape(self, node: Node, local: Locals) -> Shape:
        shape = self._shape(node, local)
        if node.op in ("local", "field", "over") or (
            node.op == "builtin" and node.data not in MATH
        ):
            self.noted[node.op, node.start] = shape
        return shape

    def _shape(self, node: Node, local: Locals) -> Shape:
        match node.op:
            case "number":
                is_zero = node.data.si == 0 and not node.data.unit.text
                return ZERO if is_zero else number_in(node.data.unit)
            case "word":
                return Shape("word", options=(node.data,))
            case "boolean" | "given":
                return BOOLEAN
            case "pi" | "position":
                return NUMBER
            case "name":
                return self.named(node.data)
            case "local":
                return local[node.data]
            case "field":
                fields = self.shape(node.args[0], local).fields or {}
                if node.data not in fields:
                    advice = suggest(node.data, fields, "Only a record has fields.")
                    raise FormulaFault(node, f"unknown field {quoted(node.data)}", advice)
                return fields[node.data]
            case "and" | "or" | "not":
                for arg in node.args:
                    self.require(arg, BOOLEAN, local, "a condition")
                return BOOLEAN
            case "compare" | "in" | "listed":
                self._comparison(node, local)
                return BOOLEAN
            case "list":
                item = self._alike(node.args, local)
                if item.item:
                    raise FormulaFault(node, "a list cannot hold lists", "Use join(...).")
                return Shape("list", item=item)
            case "lookup" | "call" | "with":
                return self._applied(node, local)
            case "builtin":
                return self._builtin(node, local)
            case "over":
                return self._over(node, local)
        return self._arithmetic(node, local)

    def named(self, name: str) -> Shape:
        if name not in self.shapes:
            raise AlreadyReported
        return self.shapes[name]

    def table(self, name: str) -> Table:
        if name not in self.tables:
            raise AlreadyReported
        return self.tables[name]

    def require(self, node: Node, wanted: Shape, local: Locals, what: str) -> None:
        found = self.shape(node, local)
        common(wanted, found, node, what)
        if self.partial or wanted.options is None or found.options is None:
            return
        if not set(found.options) & set(wanted.options):
            word = found.options[0]
            message = f"unknown option {quoted(word)}: {what} can never be that"
            raise FormulaFault(node, message, suggest(word, wanted.options, "Check the spelling."))

    def number(self, node: Node, local: Locals, scalable: bool = True) -> Shape:
        shape = self.shape(node, local)
        if shape.kind != "number":
            message = f"a number is needed here, but this is {described(shape)}"
            raise FormulaFault(node, message, "Choose between numbers with cases or a table.")
        if scalable and shape.unit.is_temperature:
            message = "a temperature can only be compared, or have a difference added or taken"
            raise FormulaFault(node, message, "Subtract another temperature from it first.")
        return shape

    def item(self, node: Node, local: Locals) -> Shape:
        shape = self.shape(node, local)
        if shape.item is None:
            message = f"a list is needed here, but this is {described(shape)}"
            raise FormulaFault(node, message, "Name a list, or write one as [a, b].")
        return NUMBER if shape.item is ZERO else shape.item

    def _alike(self, nodes: tuple[Node, ...], local: Locals) -> Shape:
        shape = self.shape(nodes[0], local)
        for node in nodes[1:]:
            shape = common(shape, self.shape(node, local), node)
        return shape

    def _comparison(self, node: Node, local: Locals) -> None:
        first, *others = node.args
        if node.op == "listed":
            self.require(first, self.table(node.data).keys[0].shape, local, "the table's key")
            return
        if node.op == "compare" and first.op == "word":
            first, others = others[0], [first, *others[1:]]
        shape = self.shape(first, local)
        if shape.kind in ("list", "record"):
            raise FormulaFault(first, f"a {shape.kind} cannot be compared", "Compare its parts.")
        if node.op == "in":
            item = self.item(others[0], local)
            common(shape, item, others[0])
            if others[0].op != "list":
                self.require(first, item, local, "an item of the list")
            others = list(others[0].args) if others[0].op == "list" else []
        else:
            self.noted[node.op, node.start] = self._alike(node.args, local)
            if set(node.data) - {"==", "!="}:
                self.number(first, local, scalable=False)
        for other in others:
            self.require(other, shape, local, "the other side")

    def _arithmetic(self, node: Node, local: Locals) -> Shape:
        if node.op in "+-":
            return self._sum(node, local)
        left, right = (self.number(arg, local) for arg in (node.args[0], node.args[-1]))
        if node.op == "neg":
            return number_in(left.unit)
        if node.op == "^":
            self.require(node.args[1], NUMBER, local, "an exponent")
            return _power(
                left, exact_constant(node.args[1]) if any(left.unit.dimension) else 1, node
            )
        if not any(right.unit.dimension):
            return number_in(left.unit) if any(left.unit.dimension) else NUMBER
        if node.op == "*" and not any(left.unit.dimension):
            return number_in(right.unit)
        power = 1 if node.op == "*" else -1
        return number_in(si_unit(combined(left.unit.dimension, right.unit.dimension, power)))

    def _sum(self, node: Node, local: Locals) -> Shape:
        left, right = (self.number(arg, local, scalable=False) for arg in node.args)
        step = number_in(DEGREE_STEP)
        if left.unit.is_temperature:
            if node.op == "-" and right.unit.is_temperature:
                return step
            common(step, right, node.args[1], "what is added to a temperature")
            return number_in(left.unit)
        if node.op == "+" and right.unit.is_temperature:
            common(step, left, node.args[0], "what is added to a temperature")
            return number_in(right.unit)
        return common(left, right, node.args[1], "the other term")

    def _applied(self, node: Node, local: Locals) -> Shape:
        args = node.args
        if node.op == "with":
            result, args = self.named(args[0].data), args[1:]
            wanted = {name: self.named(name) for name in node.data}
        elif node.op == "call":
            result, wanted = self.named(node.data), self.rules[node.data].arguments
        else:
            table = self.table(node.data[0])
            result, wanted = table.columns[node.data[1]], {k.name: k.shape for k in table.keys}
        if len(args) != len(wanted):
            message = f"it takes {len(wanted)} arguments, not {len(args)}"
            raise FormulaFault(node, message, f"Give {', '.join(wanted)}, in this order.")
        for arg, (name, shape) in zip(args, wanted.items(), strict=True):
            self.require(arg, shape, local, name)
        return result

    def _builtin(self, node: Node, local: Locals) -> Shape:
        name, args = node.data, node.args
        arity = 1 if name in MATH else _ARITY.get(name, len(args))
        if len(args) != arity:
            advice = "Formulas take a decimal point; a comma separates arguments."
            raise FormulaFault(node, f"{name} takes {arity} arguments, not {len(args)}", advice)
        if name in ("min", "max", "sum", "count", "running_sum") and len(args) == 1:
            each = {**local, "": self.item(args[0], local)}
            if name == "count":
                return NUMBER
            shape = self.number(
                args[0]._replace(op="local", data="", start=node.start), each, "sum" in name
            )
            return Shape("list", item=shape) if name == "running_sum" else number_in(shape.unit)
        if name == "join":
            self.item(args[0], local)
            return self._alike(args, local)
        first = self.number(args[0], local, scalable=name not in ("min", "max"))
        match name:
            case "min" | "max" | "abs":
                return number_in(self._alike(args, local).unit)
            case "multiple_of":
                self._alike(args, local)
                return BOOLEAN
            case "steps":
                count = args[2].data.si if args[2].op == "number" else 0
                if count not in range(1, limits.LIST_ITEMS) or args[2].data.unit.text:
                    raise FormulaFault(args[2], "not a count of steps", "Write a whole number.")
                return Shape("list", item=self._alike(args[:2], local))
            case "spaced":
                return Shape("list", item=number_in(self._alike(args, local).unit))
            case "sqrt":
                return _power(first, Fraction(1, 2), node)
            case "sin" | "cos" | "tan":
                if first.unit.dimension != ANGLE:
                    message = (
                        f"wrong dimension: {name} takes an angle, but this is {described(first)}"
                    )
                    raise FormulaFault(args[0], message, "Multiply by 1 [rad] or 1 [deg].")
                return NUMBER
        self.require(args[0], NUMBER, local, f"the argument of {name}")
        is_inverse = name in ("asin", "acos", "atan")
        return number_in(units().parse("deg")) if is_inverse else NUMBER

    def _over(self, node: Node, local: Locals) -> Shape:
        aggregate, variable = node.data
        term, items, *conditions = node.args
        inner = {**local, variable: self.item(items, local)}
        for condition in conditions + [term] * (aggregate in ("any", "all")):
            self.require(condition, BOOLEAN, inner, "a condition")
        if aggregate in ("any", "all"):
            return BOOLEAN
        if aggregate == "count":
            if term.op != "local":
                raise FormulaFault(term, "count takes the items", "Write count(x for x in ... if).")
            return NUMBER
        shape = self.number(term, inner, scalable=aggregate == "sum")
        return inner[variable] if aggregate.startswith("arg") else number_in(shape.unit)


def _power(base: Shape, exponent: Fraction | int | None, node: Node) -> Shape:
    if exponent is None:
        raise FormulaFault(
            node,
            f"wrong dimension: a quantity {described(base)} needs a constant exponent",
            "In an empirical formula, divide the quantity by its unit first, as in p / 1 [MPa].",
        )
    return number_in(si_unit(combined(NO_DIMENSION, base.unit.dimension, exponent)))
