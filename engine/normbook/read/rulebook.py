"""A pack's clauses and definitions, as read and not yet compiled.

`editions` fills a `Rulebook` from a pack's files, an audit fills one from a record, and
`compile.build` turns either into a plan. Faults are gathered in it on the way.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeGuard, TypeVar

from normbook.errors import Finding, Place
from normbook.messages import Message, Text
from normbook.plan.pack import Edition, Header
from normbook.read.bodies import (
    ApplyBody,
    ClauseBody,
    GroupBody,
    PackBody,
    RuleBody,
    Slot,
    TableBody,
    with_defaults,
)

# The sections of a clause, and the kind of definition that each holds.
SECTIONS = {
    "inputs": "input",
    "tables": "table",
    "functions": "function",
    "values": "value",
    "checks": "check",
    "groups": "group",
}
_Body = TypeVar("_Body", bound=Mapping[str, object], covariant=True)


class Definition(NamedTuple, Generic[_Body]):
    """One named entry. `conditions` holds the `when` of its clause and of its `apply`.

    Its `kind` decides the type of its `body`; `is_rule` and its like tell that to mypy.
    """

    name: str
    kind: str
    body: _Body
    place: Place
    clause: str = ""
    catalog: str = ""
    edit: str = ""
    conditions: tuple[Slot, ...] = ()


AnyDefinition = Definition[Mapping[str, object]]


def is_rule(entry: AnyDefinition) -> TypeGuard[Definition[RuleBody]]:
    return entry.kind in ("input", "value", "function", "check")


def is_table(entry: AnyDefinition) -> TypeGuard[Definition[TableBody]]:
    return entry.kind == "table"


def is_group(entry: AnyDefinition) -> TypeGuard[Definition[GroupBody]]:
    return entry.kind == "group"


def is_apply(entry: AnyDefinition) -> TypeGuard[Definition[ApplyBody]]:
    return entry.kind == "apply"


class ClauseText(NamedTuple):
    """`edit` and `status` are what amendments have done to the clause."""

    body: ClauseBody
    place: Place
    edit: str = ""
    status: str = ""


@dataclass
class Rulebook:
    header: Header
    pack: PackBody
    edition: Edition
    clauses: dict[str, ClauseText] = field(default_factory=dict)
    definitions: dict[str, AnyDefinition] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    # Names whose entry is faulty: reading them is no further fault.
    broken: set[str] = field(default_factory=set)
    # Names that an amendment has deleted: a built-in function does not take their place.
    deleted: set[str] = field(default_factory=set)
    # False once a fault leaves it unknown which names exist at all.
    is_whole: bool = True

    def define(self, entry: AnyDefinition, replaces: bool = False) -> None:
        if (first := self.definitions.get(entry.name)) and not replaces:
            message = Message("rule_files.duplicate_name", place=first.place.label())
            self.fault(entry, message, Message("rule_files.rename_one"))
        else:
            self.definitions[entry.name] = entry

    def kind_of(self, name: str) -> str:
        """Empty if this edition has no such name."""
        entry = self.definitions.get(name)
        if entry is None or (is_rule(entry) and entry.body.get("withdrawn")):
            return ""
        return entry.kind

    def fault(
        self, entry: AnyDefinition, message: Text, advice: Text, at: Place | None = None
    ) -> None:
        self.findings.append(Finding(message, advice, at or entry.place, entry.name, entry.clause))

    def clause_fault(self, number: str, message: Text, advice: Text, at: Place) -> None:
        self.findings.append(Finding(message, advice, at, clause=number))


def citing(rule: RuleBody, holder: Mapping[str, object]) -> RuleBody:
    """The rule with the `cite` of its clause or its `apply`, unless it cites for itself."""
    if "cite" not in holder or any("clause" in case for case in rule.get("cases", ())):
        return rule
    return with_defaults(rule, {"cite": holder["cite"]})
