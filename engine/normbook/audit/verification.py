"""`normbook verify`: does the record follow from itself, and is it still what the pack says?

The first needs no pack, since a record carries its rules. The second is what exposes a record whose
rules were changed along with its results. A report is made only of a record that verifies.
"""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from normbook.audit.comparison import Break, first_break
from normbook.audit.replay import answer_again, stored_plan
from normbook.audit.stored import read_record
from normbook.compile.cache import load_plan
from normbook.errors import Finding, InputError, NormbookError, Place, UsageError
from normbook.judge.answer import Answer
from normbook.judge.record import record_of
from normbook.judge.record_format import CodeEntry, Record, RulebookEntry
from normbook.messages import Message, Text
from normbook.plan.pack import Plan

_PASSED = ("pass", "warn")
_UNANSWERED = ("incomplete", "out_of_range")


class Recomputed(NamedTuple):
    """There is an answer if the record's rules run at all."""

    answer: Answer | None
    first_break: Break | None


class MovedVerdict(NamedTuple):
    """`name` is a check's, or `overall`."""

    name: str
    recorded: str | None
    now: str | None


class NotInstalled(NamedTuple):
    reason: Text


class PackComparison(NamedTuple):
    """The installed pack beside the record. `refusal` is why it cannot run the record's inputs.

    With `false_digest`, the record names this pack's digest but does not hold this pack's rules.
    """

    status: Literal["same", "different", "false_digest"]
    plan: Plan
    differing_rules: list[str]
    moved: list[MovedVerdict]
    refusal: Finding | None = None


class Verification(NamedTuple):
    """A record that breaks is not compared with any `pack`."""

    record: Record
    answer: Answer | None
    first_break: Break | None
    pack: PackComparison | NotInstalled | None

    @property
    def is_verified(self) -> bool:
        is_false = isinstance(self.pack, PackComparison) and self.pack.status == "false_digest"
        return self.first_break is None and not is_false

    @property
    def worse_today(self) -> list[MovedVerdict]:
        """What the installed pack fails, or no longer passes. The overall verdict comes first."""
        moved = self.pack.moved if isinstance(self.pack, PackComparison) else []
        worse = [
            each
            for each in moved
            if each.now == "fail" or (each.recorded in _PASSED and each.now in _UNANSWERED)
        ]
        return sorted(worse, key=lambda each: each.name != "overall")

    def report_status(self, answer: Answer, strict: bool) -> int:
        """The recorded verdict's. A strict run does not pass what would not pass today."""
        return answer.exit_status(strict) or (3 if strict and self.worse_today else 0)

    @property
    def step_count(self) -> int:
        return len(self.record["values"]) + len(self.record["checks"])

    @property
    def exit_status(self) -> int:
        return 0 if self.is_verified else 1


def verify(record: Record, rules: Sequence[Path] = ()) -> Verification:
    """`rules` are further folders to find the installed pack in."""
    answer, broken = recompute(record)
    return Verification(record, answer, broken, None if broken else _against_pack(record, rules))


def answer_to_report(
    file: Path, rules: Sequence[Path] = (), clause: str = "", has_changes: bool = False
) -> tuple[Answer, Verification]:
    """A record's answer as it stands: another clause, or any change to its case, is refused."""
    verification = verify(read_record(file), rules)
    answer = verification.answer
    if answer is None or not verification.is_verified:
        raise InputError(
            Message("audit.does_not_verify"), Message("audit.verify_says_where"), Place(str(file))
        )
    if has_changes or clause not in ("", answer.question.clause):
        raise UsageError(Message("audit.reported_as_it_stands"), Message("audit.use_input_set"))
    return answer, verification


def recompute(record: Record) -> Recomputed:
    try:
        answer = answer_again(record, stored_plan(record))
        if not answer.is_confirmed:
            answer.confirm()
        due = record_of(answer)
    except NormbookError as error:
        finding = error.findings[0]
        return Recomputed(None, Break(finding.name or "rulebook", finding.message))
    except (KeyError, TypeError, AttributeError, ValueError):
        # The schema of a record does not look inside its rulebook.
        return Recomputed(None, Break("rulebook", Message("audit.rules_ill_formed")))
    return Recomputed(answer, first_break(record, due))


def _against_pack(record: Record, rules: Sequence[Path]) -> PackComparison | NotInstalled:
    try:
        plan = _installed_plan(record["code"], rules)
    except NormbookError as error:
        return NotInstalled(error.findings[0].message)
    has_its_digest = plan.digest == record["code"]["digest"]
    held = record["rulebook"]["rules"]
    try:
        now = record_of(answer_again(record, plan))
    except NormbookError as error:
        whole: RulebookEntry = json.loads(plan.definitions)
        differing = [name for name in held if held[name] != whole["rules"].get(name)]
        refusal = error.findings[0]
        return PackComparison(
            "false_digest" if has_its_digest else "different", plan, differing, [], refusal
        )
    current = now["rulebook"]["rules"]
    differing = [name for name in held | current if held.get(name) != current.get(name)]
    moved = _moved_verdicts(record, now)
    if not has_its_digest:
        return PackComparison("different", plan, differing, moved)
    is_same = record["rulebook"] == now["rulebook"] and first_break(record, now) is None
    return PackComparison("same" if is_same else "false_digest", plan, differing, moved)


def _installed_plan(code: CodeEntry, rules: Sequence[Path]) -> Plan:
    """The record's edition, or the newest if the pack no longer has that one."""
    try:
        return load_plan(f"{code['id']}@{code['edition']}", rules)
    except UsageError:
        return load_plan(code["id"], rules)


def _moved_verdicts(record: Record, now: Record) -> list[MovedVerdict]:
    verdicts = [
        MovedVerdict(name, _verdict_of(record, name), _verdict_of(now, name))
        for name in record["checks"] | now["checks"]
    ]
    verdicts.append(MovedVerdict("overall", record["verdict"], now["verdict"]))
    return [each for each in verdicts if each.recorded != each.now]


def _verdict_of(record: Record, check: str) -> str | None:
    return record["checks"][check]["verdict"] if check in record["checks"] else None
