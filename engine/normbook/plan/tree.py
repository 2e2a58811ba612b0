"""The tree of a formula, with one class for each operation.

A tree is proved, evaluated, traced and printed in the order that its author wrote it. Each of
those matches on `Node` and ends in `assert_never`, so a class or a function that is added here
makes mypy list every place that must handle it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar, Literal, Self, assert_never

from normbook.errors import Place
from normbook.plan.shapes import Shape
from normbook.plan.units import PLAIN, Unit

Sign = Literal["<", "<=", ">", ">=", "==", "!="]
MathFunction = Literal[
    "sqrt", "exp", "ln", "log10", "abs", "sign", "floor", "ceil", "round", "min", "max",
    "sin", "cos", "tan", "cot", "asin", "acos", "atan", "atan2", "cosh", "tanh", "multiple_of",
]  # fmt: skip
ListFunction = Literal[
    "sum", "product", "count", "min", "max", "running_sum", "join", "steps", "spaced"
]
Aggregate = Literal["sum", "product", "count", "min", "max", "any", "all", "argmin", "argmax"]


@dataclass(eq=False, repr=False)
class Operation:
    """`start` and `end` index the formula's text. Nodes are never changed once they are made."""

    start: int = field(default=0, kw_only=True)
    end: int = field(default=0, kw_only=True)

    @property
    def operands(self) -> tuple["Node", ...]:
        return ()

    def with_operands(self, operands: Sequence["Node"]) -> Self:
        return self


@dataclass(eq=False, repr=False)
class Number(Operation):
    """A literal: its value in SI, and the digits and unit that were written."""

    si: float
    digits: str
    unit: Unit = PLAIN


@dataclass(eq=False, repr=False)
class Word(Operation):
    text: str


@dataclass(eq=False, repr=False)
class Boolean(Operation):
    truth: bool


class Pi(Operation):
    pass


@dataclass(eq=False, repr=False)
class Name(Operation):
    """An input or a value, by its full name."""

    name: str


@dataclass(eq=False, repr=False)
class IsGiven(Operation):
    """`given(name)`"""

    name: str


@dataclass(eq=False, repr=False)
class Local(Operation):
    """A function's argument, a loop variable, or the unknown of an equation."""

    name: str


@dataclass(eq=False, repr=False)
class Position(Operation):
    """`position(variable)`"""

    variable: str


@dataclass(eq=False, repr=False)
class Unary(Operation):
    operand: "Node"

    @property
    def operands(self) -> tuple["Node", ...]:
        return (self.operand,)

    def with_operands(self, operands: Sequence["Node"]) -> Self:
        return replace(self, operand=operands[0])


class Negate(Unary):
    pass


class Not(Unary):
    pass


@dataclass(eq=False, repr=False)
class Field(Unary):
    """`record.name`"""

    name: str


@dataclass(eq=False, repr=False)
class InTable(Unary):
    """`operand in table`"""

    table: str


@dataclass(eq=False, repr=False)
class Binary(Operation):
    left: "Node"
    right: "Node"
    symbol: ClassVar[str]

    @property
    def operands(self) -> tuple["Node", ...]:
        return self.left, self.right

    def with_operands(self, operands: Sequence["Node"]) -> Self:
        return replace(self, left=operands[0], right=operands[1])


class Add(Binary):
    symbol = "+"


class Subtract(Binary):
    symbol = "-"


class Multiply(Binary):
    symbol = "*"


class Divide(Binary):
    symbol = "/"


class Power(Binary):
    symbol = "^"


class And(Binary):
    symbol = "and"


class Or(Binary):
    symbol = "or"


class InList(Binary):
    symbol = "in"


@dataclass(eq=False, repr=False)
class Several(Operation):
    """An operation on any number of arguments."""

    args: tuple["Node", ...]

    @property
    def operands(self) -> tuple["Node", ...]:
        return self.args

    def with_operands(self, operands: Sequence["Node"]) -> Self:
        return replace(self, args=tuple(operands))


class ListOf(Several):
    """`[a, b]`"""


@dataclass(eq=False, repr=False)
class Compare(Several):
    """Two or more sides, with a sign between each two."""

    signs: tuple[Sign, ...]


@dataclass(eq=False, repr=False)
class Math(Several):
    function: MathFunction


@dataclass(eq=False, repr=False)
class OnLists(Several):
    """A function that takes a list, or makes one."""

    function: ListFunction


@dataclass(eq=False, repr=False)
class Lookup(Several):
    """`table.column(keys)`"""

    table: str
    column: str


@dataclass(eq=False, repr=False)
class Call(Several):
    """Of a pack's own function."""

    name: str


@dataclass(eq=False, repr=False)
class With(Operation):
    """`with(target, name = value, ...)`"""

    target: Name
    names: tuple[str, ...]
    values: tuple["Node", ...]

    @property
    def operands(self) -> tuple["Node", ...]:
        return self.target, *self.values

    def with_operands(self, operands: Sequence["Node"]) -> Self:
        return replace(self, values=tuple(operands[1:]))


@dataclass(eq=False, repr=False)
class Over(Operation):
    """`aggregate(term for variable in items if condition)`"""

    aggregate: Aggregate
    term: "Node"
    variable: str
    items: "Node"
    condition: "Node | None"

    @property
    def operands(self) -> tuple["Node", ...]:
        return (self.term, self.items, *([self.condition] if self.condition else []))

    def with_operands(self, operands: Sequence["Node"]) -> Self:
        term, items, *condition = operands
        return replace(self, term=term, items=items, condition=condition[0] if condition else None)


Constant = Number | Word | Boolean
Arithmetic = Add | Subtract | Multiply | Divide | Power | Negate
Logic = And | Or | Not | InList | InTable
# Those whose result can jump or turn as their operands change. A search watches them.
Branching = Compare | InList | InTable | Lookup | Divide | Math | Over
Node = (
    Constant | Pi | Name | IsGiven | Local | Position | Field | Arithmetic | Logic | Compare
    | ListOf | Math | OnLists | Lookup | Call | With | Over
)  # fmt: skip


@dataclass(eq=False, slots=True)
class Formula:
    text: str
    tree: Node
    place: Place
    # What a comparison's sides are, and what the nodes with no rule of their own give.
    shapes: dict[tuple[type[Node], int], Shape] = field(default_factory=dict)

    def place_of(self, node: Node) -> Place:
        return self.place.within(self.text, node.start, node.end)


def walk(tree: Node) -> Iterator[Node]:
    """Each node, before its operands."""
    pending = [tree]
    while pending:
        yield (node := pending.pop())
        pending += reversed(node.operands)


def height(tree: Node) -> int:
    return 1 + max(map(height, tree.operands), default=0)


def conjuncts(tree: Node) -> list[Node]:
    """The parts that `and` joins."""
    return [*conjuncts(tree.left), *conjuncts(tree.right)] if isinstance(tree, And) else [tree]


def reads_local(tree: Node, name: str) -> bool:
    return any(isinstance(node, Local) and node.name == name for node in walk(tree))


_Nameless = (
    Constant | Pi | Local | Position | Field | Arithmetic | And | Or | Not | InList | Compare
    | ListOf | Math | OnLists | Over
)  # fmt: skip


def names_in(node: Node, with_given: bool = True) -> tuple[str, ...]:
    """The rules and tables that this node itself mentions. `given(x)` does not evaluate x."""
    if isinstance(node, _Nameless):
        return ()
    match node:
        case Name() | Call():
            return (node.name,)
        case IsGiven():
            return (node.name,) if with_given else ()
        case Lookup() | InTable():
            return (node.table,)
        case With():
            return node.names
    assert_never(node)


def names_read(tree: Node, with_given: bool = True) -> list[str]:
    return [name for node in walk(tree) for name in names_in(node, with_given)]
