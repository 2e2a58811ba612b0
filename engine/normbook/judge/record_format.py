"""The keys of a record: the JSON document that `record.py` writes and `audit` reads back.

`schemas/result.schema.json` says what each key means. A key is optional here if some record lacks
it, be it one that another release made.
"""

from typing import Any, NotRequired, TypeAlias, TypedDict

from normbook.plan.shapes import Value

FORMAT = 1

# For a value that has fields, the unit of each.
UnitText: TypeAlias = str | dict[str, "UnitText"]


class CodeEntry(TypedDict):
    id: str
    version: str
    edition: str
    digest: str
    title: NotRequired[str]
    designation: NotRequired[str]


class QuestionEntry(TypedDict):
    clause: str | None
    names: list[str]
    as_printed: bool


class LookupRow(TypedDict):
    keys: list[str]
    value: Value


class LookupEntry(TypedDict):
    table: str
    column: str
    unit: NotRequired[UnitText]
    ref: NotRequired[str]
    rows: list[LookupRow]


class WorkingKeys(TypedDict, total=False):
    """How a check or a value came about. A check always has `uses`."""

    ref: str
    formula: str
    uses: list[str]
    lookups: list[LookupEntry]
    reason: str
    edit: str


class VerdictEntry(TypedDict):
    verdict: str
    utilisation: float | None


class CheckEntry(VerdictEntry, WorkingKeys):
    clause: str
    title: NotRequired[str]
    level: NotRequired[str]
    missing: list[str]
    demand: NotRequired[float | None]
    limit: NotRequired[float | None]
    unit: NotRequired[str]
    governing: NotRequired[dict[str, str]]
    stretches: NotRequired[dict[str, list[str]]]
    left_out: NotRequired[bool]
    tried: NotRequired[dict[str, VerdictEntry]]
    as_printed: NotRequired[VerdictEntry]


class ValueEntry(WorkingKeys):
    value: Value
    unit: NotRequired[UnitText]
    clause: str
    title: NotRequired[str]
    problem: NotRequired[str]
    missing: NotRequired[list[str]]
    origin: NotRequired[str]


class FailureEntry(VerdictEntry):
    """A check that fails at another place, or outside the question."""

    clause: str
    title: NotRequired[str]
    governing: dict[str, str]


class DoubtEntry(TypedDict):
    name: str
    kind: str
    note: str


class CaveatEntry(TypedDict):
    name: str
    status: str
    note: str
    printed: NotRequired[str]
    clause: NotRequired[str]


class RemarkEntry(TypedDict):
    name: str
    text: str


class ReviewEntry(TypedDict):
    clause: str
    status: str
    title: NotRequired[str]
    summary: NotRequired[str]


class RulebookEntry(TypedDict):
    """In the rule format, which the schema of a record leaves unchecked."""

    pack: dict[str, Any]
    clauses: dict[str, Any]
    rules: dict[str, Any]


class QualifierKeys(TypedDict, total=False):
    """What stands beside the verdict, where it applies."""

    evaluator: str
    verdict_as_printed: str | None
    no_rule: str


class ReservationKeys(TypedDict, total=False):
    """How far the verdict reaches, what fails beyond that, and what is doubted."""

    only_at: dict[str, str]
    elsewhere: dict[str, FailureEntry]
    doubts: list[DoubtEntry]


class Record(QualifierKeys, ReservationKeys):
    format: int
    engine: str
    code: CodeEntry
    title: NotRequired[str]
    question: QuestionEntry
    verdict: str | None
    checks: dict[str, CheckEntry]
    missing: NotRequired[list[str]]
    left_out: NotRequired[list[str]]
    values: dict[str, ValueEntry]
    caveats: list[CaveatEntry]
    remarks: NotRequired[list[RemarkEntry]]
    notices: NotRequired[list[str]]
    not_covered: NotRequired[list[str]]
    review: NotRequired[list[ReviewEntry]]
    amended: NotRequired[dict[str, str]]
    # As they were typed, and so unchecked.
    inputs: dict[str, Any]
    rulebook: RulebookEntry
