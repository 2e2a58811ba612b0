"""A pack's definitions, as read and not yet compiled."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from normbook.errors import Finding, Place
from normbook.messages import Text
from normbook.plan.pack import Edition, Header
from normbook.read.document import merged

SECTIONS = {
    "inputs": "input",
    "tables": "table",
    "functions": "function",
    "values": "value",
    "checks": "check",
    "groups": "group",
}


class Definition(NamedTuple):
    """One named entry. `conditions` holds the `when` of its clause and of its `apply`."""

    name: str
    kind: str
    body: Any
    place: Place
    clause: str = ""
    catalog: str = ""
    edit: str = ""
    conditions: tuple[tuple[Any, Any], ...] = ()


class ClauseText(NamedTuple):
    body: Any
    place: Place
    edit: str = ""
    status: str = ""


@dataclass
class Rulebook:
    header: Header
    pack: Any
    edition: Edition
    clauses: dict[str, ClauseText] = field(default_factory=dict)
    definitions: dict[str, Definition] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    # Names whose entry is faulty: reading them is no further fault.
    broken: set[str] = field(default_factory=set)
    # False once a fault leaves it unknown which names exist at all.
    is_whole: bool = True

    def define(self, entry: Definition, replaces: bool = False) -> None:
        if (first := self.definitions.get(entry.name)) and not replaces:
            message = f"duplicate name; it is also defined at {first.place.label()}"
            self.fault(entry, message, "Rename one of the two, or remove it.")
        else:
            self.definitions[entry.name] = entry

    def fault(
        self, entry: Definition, message: Text, advice: Text, at: Place | None = None
    ) -> None:
        self.findings.append(Finding(message, advice, at or entry.place, entry.name, entry.clause))


def citing(rule: Any, holder: Any) -> Any:
    """The rule with its clause's `cite`, unless it cites for itself."""
    if "cite" not in holder or any("clause" in case for case in rule.get("cases", ())):
        return rule
    return merged({"cite": holder["cite"]}, rule)
