"""The Python door: `normbook.load`, and what it gives."""

import copy
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from normbook.compile.cache import load_plan
from normbook.errors import UsageError
from normbook.judge.answer import Answer
from normbook.judge.question import Question
from normbook.judge.record import checks_of, elsewhere_of, record_of, values_of
from normbook.judge.record_format import CheckEntry, ValueEntry
from normbook.many.arrays import BatchResult, run_arrays
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.read.input_set import bind

Folder = str | os.PathLike[str]


@dataclass(frozen=True)
class CheckResult:
    verdict: str
    utilisation: float | None
    clause: str
    uses: list[str]
    missing: list[str]
    reason: str | None
    governing: dict[str, str] = field(default_factory=dict)
    stretches: dict[str, list[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Failure:
    verdict: str
    utilisation: float | None
    clause: str
    title: str
    governing: dict[str, str]


@dataclass(frozen=True)
class ValueResult:
    value: Any
    unit: Any
    clause: str
    origin: str | None
    formula: str | None
    problem: str | None
    uses: list[str]
    missing: list[str]
    reason: str | None


@dataclass(frozen=True)
class Caveat:
    name: str
    status: str
    note: str


@dataclass(frozen=True)
class Doubt:
    name: str
    kind: str
    note: str


class Result:
    """The answer to one question. `to_dict()` is what `--format json` prints."""

    def __init__(self, answer: Answer) -> None:
        self._answer = answer
        self.verdict: str | None = answer.verdict
        self.missing: list[str] = answer.missing
        self.caveats = [
            Caveat(c.name, c.source.status, c.source.note) for c in answer.provenance.caveats
        ]

    @cached_property
    def checks(self) -> dict[str, CheckResult]:
        return {name: _check(entry) for name, entry in checks_of(self._answer).items()}

    @cached_property
    def values(self) -> dict[str, ValueResult]:
        return {name: _value(entry) for name, entry in values_of(self._answer).items()}

    @cached_property
    def only_at(self) -> dict[str, str]:
        return dict(self._answer.only_at)

    @cached_property
    def elsewhere(self) -> dict[str, Failure]:
        entries = copy.deepcopy(elsewhere_of(self._answer))
        return {name: Failure(**entry) for name, entry in entries.items()}

    @cached_property
    def doubts(self) -> list[Doubt]:
        return [Doubt(name, kind, str(note)) for name, kind, note in self._answer.doubts]

    def to_dict(self) -> dict[str, Any]:
        return dict(copy.deepcopy(record_of(self._answer)))

    def __repr__(self) -> str:
        return f"<Result {self.verdict}: {len(self.checks)} checks, {len(self.values)} values>"


def _check(entry: CheckEntry) -> CheckResult:
    return CheckResult(
        verdict=entry["verdict"],
        utilisation=entry["utilisation"],
        clause=entry["clause"],
        uses=entry.get("uses", []),
        missing=entry["missing"],
        reason=entry.get("reason"),
        governing=dict(entry.get("governing", {})),
        stretches=copy.deepcopy(entry.get("stretches", {})),
    )


def _value(entry: ValueEntry) -> ValueResult:
    return ValueResult(
        value=entry["value"],
        unit=entry.get("unit"),
        clause=entry["clause"],
        origin=entry.get("origin"),
        formula=entry.get("formula"),
        problem=entry.get("problem"),
        uses=entry.get("uses", []),
        missing=entry.get("missing", []),
        reason=entry.get("reason"),
    )


class Code:
    """One edition of a pack. Get one from `load`."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.id, self.version = plan.header.id, plan.header.version
        self.edition, self.digest = plan.edition.id, plan.digest

    def check(
        self,
        inputs: Mapping[str, Any],
        clause: str | None = None,
        *,
        as_printed: bool = False,
        exact: bool = False,
    ) -> Result:
        """The checks of one clause, or of all that the inputs describe."""
        if not isinstance(clause, str | None) or clause == "":
            raise UsageError(Message("python.clause_is_text"), Message("python.write_clause"))
        return self._answer(inputs, Question(clause or "", (), as_printed), exact)

    def calc(
        self,
        names: Iterable[str],
        inputs: Mapping[str, Any],
        *,
        as_printed: bool = False,
        exact: bool = False,
    ) -> Result:
        """Named values or checks."""
        return self._answer(inputs, Question("", _names(names), as_printed), exact)

    def batch(
        self, names: Iterable[str], inputs: Mapping[str, Any], columns: Mapping[str, Any]
    ) -> BatchResult:
        """Named values or checks for many rows. `inputs` holds what the rows share."""
        return run_arrays(self._plan, _names(names), bind(self._plan, inputs), columns)

    def _answer(self, inputs: Mapping[str, Any], question: Question, exact: bool) -> Result:
        return Result(Answer(self._plan, bind(self._plan, inputs), question, exact=exact))

    def __repr__(self) -> str:
        return f"<Code {self.id}@{self.edition} {self.version}>"


def _names(names: Any) -> tuple[str, ...]:
    listed = (
        tuple(names) if isinstance(names, Iterable) and not isinstance(names, str) else (names,)
    )
    if not listed or not all(isinstance(name, str) for name in listed):
        raise UsageError(Message("python.names_are_a_list"), Message("python.write_names"))
    return listed


def load(code: str, rules: Folder | Iterable[Folder] | None = None) -> Code:
    """The pack `code`, or `code@edition`. Packs in the folders `rules` win over built-in ones."""
    folders = list(rules) if isinstance(rules, Iterable) and not isinstance(rules, str) else [rules]
    if not all(isinstance(folder, str | os.PathLike | None) for folder in folders):
        raise UsageError(Message("python.rules_are_a_folder"), Message("python.give_its_path"))
    return Code(load_plan(str(code), [Path(folder) for folder in folders if folder is not None]))
