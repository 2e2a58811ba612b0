"""Inputs, values, functions and checks. All four are a `Rule`."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from normbook.errors import Place
from normbook.messages import Text
from normbook.plan.shapes import Shape
from normbook.plan.tree import Formula


class Source(NamedTuple):
    """How a figure was come by, when it is not simply printed in the document."""

    status: str
    note: str
    printed: str | None = None
    evaluable: bool = False

    def standing(self, as_printed: bool) -> str:
        """Its status, or left_as_printed for a correction that the question sets aside."""
        return "left_as_printed" if as_printed and self.evaluable else self.status


class Remark(NamedTuple):
    text: str
    when: Formula | None = None


class Guard(NamedTuple):
    """A range of validity, with its author's reason if there is one.

    One that reads the rule's own value is tested after the formula.
    """

    holds: Formula
    reason: str
    on_result: bool


class Citation(NamedTuple):
    when: Formula | None
    clause: str


class Root(NamedTuple):
    unknown: str
    low: Formula
    high: Formula


class Case(NamedTuple):
    """One branch: a formula, an equation with its bracket, or a stated problem."""

    place: Place
    when: Formula | None = None
    formula: Formula | None = None
    root: Root | None = None
    problem: str = ""
    reason: Text = ""
    ref: str = ""
    source: Source | None = None
    remarks: tuple[Remark, ...] = ()


class Each(NamedTuple):
    """How a list is made from another: filter, sort, thin out, then map."""

    variable: str
    over: Formula
    where: Formula | None
    order: Formula | None
    descending: bool
    first_of_each: Formula | None
    fields: dict[str, Formula]


class Extent(NamedTuple):
    """The places of an input: `over` is the two ends of a range, or one list."""

    when: Formula | None
    over: tuple[Formula, ...]

    @property
    def is_list(self) -> bool:
        return len(self.over) == 1


class Usual(NamedTuple):
    """A usual range: fixed `stretches` in SI, or two formulas. `field` is for a list of records."""

    when: Formula | None
    stretches: tuple[tuple[float, float], ...]
    between: tuple[Formula, ...]
    field: str


@dataclass(eq=False, slots=True)
class Rule:
    name: str
    kind: str
    title: str
    clause: str
    place: Place
    shape: Shape
    ref: str = ""
    help: str = ""
    level: str = "shall"
    has_utilisation: bool = True
    when: tuple[Formula, ...] = ()
    guards: tuple[Guard, ...] = ()
    cases: tuple[Case, ...] = ()
    each: Each | None = None
    citations: tuple[Citation, ...] = ()
    remarks: tuple[Remark, ...] = ()
    source: Source | None = None
    arguments: dict[str, Shape] = field(default_factory=dict)
    # Left out, checks take their worst over its `extent`, or else over its options.
    worst_of: bool = False
    extent: Extent | None = None
    usual: tuple[Usual, ...] = ()
    consistent: tuple[Guard, ...] = ()
    assumed: tuple[Remark, ...] = ()
    is_descriptive: bool = False
    withdrawn: bool = False
    options_table: str = ""
    edit: str = ""
    # Every rule and table that it mentions, and those whose value its result can rest on.
    needs: tuple[str, ...] = ()
    uses: frozenset[str] = frozenset()
    # The levels of its deepest formula.
    height: int = 0

    @property
    def subject(self) -> str:
        return self.name.partition(".")[0]

    def doubt_formulas(self) -> list[Formula]:
        """They change no result, so they are no part of its `formulas` or its `needs`."""
        found = [formula for each in self.usual for formula in (each.when, *each.between)]
        found += [*(each.holds for each in self.consistent), *(each.when for each in self.assumed)]
        return [formula for formula in found if formula]

    def formulas(self, with_remarks: bool = True) -> Iterator[Formula]:
        """Every formula of the rule, each once."""
        found: list[Formula | None] = [*self.when, *(guard.holds for guard in self.guards)]
        remarks = list(self.remarks)
        if self.extent:
            found += [self.extent.when, *self.extent.over]
        if each := self.each:
            found += [each.over, each.where, each.order, each.first_of_each, *each.fields.values()]
        for case in self.cases:
            found += [case.when, case.formula, *(case.root[1:] if case.root else ())]
            remarks += case.remarks
        if with_remarks:
            found += [note.when for note in remarks] + [cited.when for cited in self.citations]
        yield from dict.fromkeys(formula for formula in found if formula)
