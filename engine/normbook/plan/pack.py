"""One edition of one pack, compiled: all that evaluating and presenting know of a code.

A plan is cached, and is the same in every language. So it holds only what the pack's author wrote,
and a `Message` wherever the engine has something to add.
"""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, TypedDict

from normbook.errors import Place
from normbook.messages import Text
from normbook.plan import tree
from normbook.plan.rules import Remark, Rule
from normbook.plan.shapes import BOOLEAN, NUMBER, Shape
from normbook.plan.tables import Table
from normbook.plan.tree import Formula, Node
from normbook.plan.units import Units


class Clause(NamedTuple):
    """`status` is empty for a clause with rules; else review, lost, deleted or absent."""

    id: str
    title: str
    summary: Text
    place: Place
    status: str
    edit: str
    also: tuple[tuple[str, str], ...]
    invokes: tuple[str, ...]
    not_covered: tuple[Remark, ...]


class Subject(NamedTuple):
    title: str = ""
    part_of: tuple[str, ...] = ()


class Edition(NamedTuple):
    id: str
    title: str = ""
    notice: str = ""
    folder: str = ""


class Header(NamedTuple):
    """What `pack.yaml` says."""

    id: str
    version: str
    title: str
    designation: str
    notice: str
    editions: tuple[Edition, ...]
    subjects: dict[str, Subject]
    numberings: dict[str, tuple[str, ...]]
    not_covered: tuple[str, ...]


class Definitions(TypedDict):
    """The edition in the rule format: JSON data, but for the messages that stand for some texts."""

    pack: dict[str, object]
    clauses: dict[str, dict[str, object]]
    rules: dict[str, dict[str, object]]


@dataclass(eq=False)
class Plan:
    header: Header
    edition: Edition
    digest: str
    units: Units
    as_written: Definitions
    clauses: dict[str, Clause] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    # The document's own version of whatever has an evaluable correction.
    printed_rules: dict[str, Rule] = field(default_factory=dict)
    printed_tables: dict[str, Table] = field(default_factory=dict)
    # Answers kept by rule name. Each is stored whole, so two threads at worst work one out twice.
    _feeds: dict[str, list[str]] = field(default_factory=dict)
    _downstream: dict[str, frozenset[str]] = field(default_factory=dict)
    _worked_from: dict[str, frozenset[str]] = field(default_factory=dict)
    _changed_by: dict[str, frozenset[str]] = field(default_factory=dict)

    def as_printed(self) -> "Plan":
        return replace(
            self,
            rules=self.rules | self.printed_rules,
            tables=self.tables | self.printed_tables,
            _worked_from={},
            _changed_by={},
        )

    @cached_property
    def definitions(self) -> str:
        """The edition in the rule format, as JSON text in English: records quote from it."""
        return json.dumps(self.as_written, default=str)

    @property
    def notices(self) -> list[str]:
        return [text for text in (self.header.notice, self.edition.notice) if text]

    @cached_property
    def folded_subjects(self) -> frozenset[str]:
        return frozenset(rule.subject.casefold() for rule in self.rules.values())

    @cached_property
    def worst_of_inputs(self) -> list[Rule]:
        return [rule for rule in self.rules.values() if rule.worst_of]

    def contents(self) -> dict[str, Rule | Table]:
        """The edition's own tables and rules."""
        own = {name: rule for name, rule in self.rules.items() if not rule.withdrawn}
        return {**self.tables, **own}

    def of_kind(self, *kinds: str) -> list[Rule]:
        return [rule for rule in self.rules.values() if rule.kind in kinds]

    def shape_of(self, node: Node, formula: Formula) -> Shape:
        """Of a node that stands for a value; an operator counts as a plain number."""
        match node:
            case tree.Name() | tree.Call():
                return self.rules[node.name].shape
            case tree.With():
                return self.rules[node.target.name].shape
            case tree.Lookup():
                return self.tables[node.table].columns[node.column]
            case tree.IsGiven() | tree.InTable():
                return BOOLEAN
            case tree.Word():
                return Shape("word", options=(node.text,))
        return formula.shapes.get((type(node), node.start), NUMBER)

    def in_order(self, subjects: set[str]) -> list[str]:
        """As `pack.yaml` lists them, which puts the main ones first."""
        listed = [name for name in self.header.subjects if name in subjects]
        return listed + sorted(subjects.difference(listed))

    def upstream(self, names: Iterable[str]) -> set[str]:
        """The names, and every rule and table that any branch of them can read."""
        return reach(names, {name: rule.needs for name, rule in self.rules.items()})

    def worked_from(self, name: str) -> frozenset[str]:
        """Like `upstream`, but only through values that are used: not `given`, nor a remark."""
        if name not in self._worked_from:
            found, pending = set(), [name]
            while pending:
                if (each := pending.pop()) not in found:
                    found.add(each)
                    if each in self.rules:
                        pending += self.rules[each].uses
            self._worked_from[name] = frozenset(found)
        return self._worked_from[name]

    def changed_by(self, name: str) -> frozenset[str]:
        """Like `downstream`, but a rule that only asks whether a later one is given is spared."""
        if name not in self._changed_by:
            found, pending = {name}, list(self.feeds().get(name, ()))
            while pending:
                if (each := pending.pop()) not in found:
                    found.add(each)
                    for reader in self.feeds().get(each, ()):
                        rule = self.rules[reader]
                        if each in rule.uses or rule.kind == "check":
                            pending.append(reader)
            self._changed_by[name] = frozenset(found)
        return self._changed_by[name]

    def feeds(self) -> dict[str, list[str]]:
        """For each rule and table, the rules that mention it."""
        if not self._feeds:
            feeds: dict[str, list[str]] = {}
            for rule in self.rules.values():
                for needed in rule.needs:
                    feeds.setdefault(needed, []).append(rule.name)
            self._feeds = feeds
        return self._feeds

    def downstream(self, names: tuple[str, ...]) -> frozenset[str]:
        """The names, and every rule that can read them."""
        # Kept by single name: there is no end to the combinations that questions can ask for.
        for name in names:
            if name not in self._downstream:
                self._downstream[name] = frozenset(reach([name], self.feeds()))
        if len(names) == 1:
            return self._downstream[names[0]]
        return frozenset[str]().union(*(self._downstream[name] for name in names))


def reach(names: Iterable[str], edges: Mapping[str, Iterable[str]]) -> set[str]:
    """The names, and all that the edges lead to from them."""
    found, pending = set(), list(names)
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            pending += edges.get(name, ())
    return found
