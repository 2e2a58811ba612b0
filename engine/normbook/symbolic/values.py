"""What a formula can come to: a number, yes or no, a word, a list, a record, or a problem."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import sympy

from normbook.plan.shapes import Value

DIGITS = 50
# The `source` of the unknown of an equation.
UNKNOWN = "?"
# sympy has no types for mypy.
Expression: TypeAlias = Any
Operation: TypeAlias = Callable[..., Expression]


@dataclass(eq=False, slots=True)
class Term:
    """A number in SI. It is `operation` of `operands`, left unevaluated so that nothing cancels.

    `size` is that of the largest figures that went into it, against which round-off is measured.
    `source` names the input that it is.
    """

    value: Expression
    size: float
    operation: Operation | None = None
    operands: tuple["Term", ...] = ()
    source: str = ""

    def __float__(self) -> float:
        return float(self.value)


class Blank:
    """Text that is left out. It equals no other."""


class Problem(NamedTuple):
    kind: str


INCOMPLETE, OUT_OF_RANGE = Problem("incomplete"), Problem("out_of_range")
NOT_APPLICABLE = Problem("not_applicable")
_WEAKEST_FIRST = (INCOMPLETE, OUT_OF_RANGE, NOT_APPLICABLE)


class Outcome(NamedTuple):
    """Of a check."""

    holds: bool
    utilisation: Term | None


Result: TypeAlias = (
    Term | bool | str | Blank | list["Result"] | dict[str, "Result"] | Outcome | Problem
)


def number(figure: float, source: str = "") -> Term:
    """The decimal that was written, which is the shortest that gives this float."""
    return Term(sympy.Float(repr(float(figure)), DIGITS), abs(figure), source=source)


ZERO, ONE = number(0), number(1)


def from_read(value: Value, source: str = "") -> Result:
    match value:
        case None:
            return Blank()
        case bool() | str():
            return value
        case list():
            return [from_read(item, source) for item in value]
        case dict():
            return {name: from_read(v, source and f"{source}.{name}") for name, v in value.items()}
    return number(value, source)


def strongest(results: Iterable[Result | None]) -> Problem | None:
    """What needs a value that does not apply cannot apply, whatever else it lacks."""
    problems = (each for each in results if isinstance(each, Problem))
    return max(problems, key=_WEAKEST_FIRST.index, default=None)


def connected(sides: Iterable[Result], deciding: bool, weighs_all: bool = True) -> bool | Problem:
    """`or` if `deciding` is true, else `and`. It stops at the first side that decides.

    A side that may yet decide outweighs one that does not apply.
    """
    problems = []
    for side in sides:
        if side is deciding:
            return deciding
        if isinstance(side, Problem):
            problems.append(side)
    if not problems:
        return not deciding
    undecided = [each for each in problems if each != NOT_APPLICABLE]
    return strongest(undecided if weighs_all else undecided[:1]) or NOT_APPLICABLE


# The compiler has proved what each formula gives. These say so to mypy.


def term_of(result: Result) -> Term:
    assert isinstance(result, Term)
    return result


def items_of(result: Result) -> list[Result]:
    assert isinstance(result, list)
    return result
