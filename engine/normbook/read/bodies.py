"""The parts of a rule file that have passed their schema, as types.

They repeat `schemas/`, so that mypy catches a misspelt key. At run time each is still the `Map`
that YAML was read into, which knows where its entries stand. Keys that are read only through a
`Slot`, such as formulas, or not at all, are left out.
"""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, Required, TypedDict, TypeVar, cast

from normbook.errors import Place
from normbook.messages import Text
from normbook.read.document import entries, merged, place_of

# A formula or a figure: YAML reads `2` and `true` as a number and a boolean.
Scalar = str | float | bool


class SourceBody(TypedDict, total=False):
    status: str
    note: str
    printed: Scalar


class ShapeBody(TypedDict, total=False):
    """The keys that say what a rule, an argument or a field holds."""

    unit: str
    type: Literal["boolean", "integer", "text", "label"]
    options: list[Scalar]
    options_from: str
    aliases: dict[str, str | list[str]]
    items: "ItemsBody"
    optional: bool


class FieldBody(ShapeBody, total=False):
    default: Scalar


class ItemsBody(ShapeBody, total=False):
    fields: dict[str, FieldBody]


class SolveBody(TypedDict):
    equation: str
    between: list[Scalar]


class CiteBody(TypedDict, total=False):
    when: Scalar
    clause: str


class OutcomeBody(TypedDict, total=False):
    """The keys that say how a rule, a case or a default comes by its value."""

    solve: SolveBody
    cases: list["CaseBody"]
    cite: list[CiteBody]
    # A message only in the stand-in for a rule of another edition.
    not_applicable: Text


class CaseBody(OutcomeBody, CiteBody, total=False):
    ref: str
    source: SourceBody


class ExtentBody(TypedDict, total=False):
    between: list[Scalar]
    among: str
    when: Scalar


class RuleBody(ShapeBody, OutcomeBody, total=False):
    """An input, a value, a function or a check."""

    title: Required[str]
    ref: str
    help: str
    source: SourceBody
    level: Literal["shall", "should"]
    utilisation: bool
    arguments: dict[str, ShapeBody]
    default: Scalar | list[Scalar] | OutcomeBody
    worst_of: bool | ExtentBody
    descriptive: bool
    withdrawn: bool
    each: str
    fields: dict[str, Scalar]


class KeyBody(TypedDict, total=False):
    match: Required[Literal["exact", "linear", "band"]]
    unit: str
    type: Literal["word"]
    below: Literal["hold"]
    above: Literal["hold"]
    aliases: dict[str, str | list[str]]


class ColumnBody(TypedDict, total=False):
    unit: str
    type: Literal["word", "boolean", "list"]
    source: SourceBody


class CellNoteBody(SourceBody, total=False):
    at: Required[list[object]]
    column: str | list[str]


class TableBody(TypedDict, total=False):
    """The schema lets a cell be anything: the compiler checks it against its column."""

    title: Required[str]
    ref: str
    source: SourceBody
    keys: Required[dict[str, KeyBody]]
    columns: dict[str, ColumnBody]
    across: list[object]
    rows: Required[list[list[object]]]
    cells: list[CellNoteBody]
    lightest_by: str


class GroupBody(TypedDict, total=False):
    parameters: dict[str, RuleBody]
    inputs: dict[str, RuleBody]
    values: dict[str, RuleBody]
    checks: dict[str, RuleBody]


# Written as a call because `with` is a keyword of Python.
ApplyBody = TypedDict(
    "ApplyBody",
    {
        "group": Required[str],
        "subject": Required[str],
        "label": str,
        "with": dict[str, Scalar | RuleBody],
        "defaults": dict[str, Scalar | list[Scalar] | OutcomeBody],
    },
    total=False,
)


class ClauseBody(TypedDict, total=False):
    title: str
    # A message only for a clause that a later edition adds.
    summary: Text
    status: Literal["review", "lost"]
    also: dict[str, str | list[str]]
    continued: bool
    cite: list[CiteBody]
    edit: Literal["add", "replace", "amend", "delete"]
    inputs: dict[str, RuleBody]
    tables: dict[str, TableBody]
    functions: dict[str, RuleBody]
    values: dict[str, RuleBody]
    checks: dict[str, RuleBody]
    groups: dict[str, GroupBody]
    apply: list[ApplyBody]


class RuleFile(TypedDict, total=False):
    """A clause file has `clauses`, and a catalog the other two. One that is set aside has none."""

    clauses: dict[str, ClauseBody]
    tables: dict[str, TableBody]
    source: SourceBody


class SubjectBody(TypedDict, total=False):
    title: str
    part_of: str | list[str]


class EditionBody(TypedDict, total=False):
    id: Required[str]
    folder: str


class PackBody(TypedDict, total=False):
    """`pack.yaml`. Most of it is read through `Header`; this is kept for its places."""

    subjects: dict[str, SubjectBody]
    editions: list[EditionBody]


class Slot(NamedTuple):
    """One entry of a mapping or a list. Only its holder knows where it stands in the file."""

    holder: Any
    key: str | int

    @property
    def value(self) -> Any:
        return self.holder[self.key]

    @property
    def place(self) -> Place:
        return place_of(self.holder, self.key)


def slots(body: Mapping[str, object], key: str) -> tuple[Slot, ...]:
    """Each item under a key that takes one item or a list."""
    return tuple(Slot(holder, index) for holder, index in entries(body, key))


_Body = TypeVar("_Body", bound=Mapping[str, object])


# These two cast because a copy must be a `Map` to keep its places, and a TypedDict cannot say so.
def with_defaults(body: _Body, defaults: Mapping[str, object]) -> _Body:
    return cast(_Body, merged(defaults, body))


def with_changes(body: _Body, changes: Mapping[str, object]) -> _Body:
    return cast(_Body, merged(body, changes))
