"""Compares a stored record with the one that follows from it, step by step.

A record of this release must agree in every key. One of another release may word things otherwise
and give other details, but must agree in what is essential.
"""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from normbook.judge.record_format import Record
from normbook.messages import Message, Text
from normbook.read.document import one_line

# Other machines' sines and powers may differ in their last digits.
_TOLERANCE = 1e-9
_NOISE = 1e-12
# A whole number in JSON may be too large to become a float.
_LARGEST = 1e300
_LONGEST_QUOTE = 120
_UNKNOWN = re.compile(r"unknown (\d+)")
_OVERALL = (
    "code",
    "verdict",
    "verdict_as_printed",
    "no_rule",
    "only_at",
    "elsewhere",
    "doubts",
    "missing",
    "left_out",
    "caveats",
    "remarks",
    "notices",
    "not_covered",
    "review",
    "amended",
)
_WORDING = ("reason",)
_ESSENTIAL = (
    "value",
    "unit",
    "problem",
    "origin",
    "formula",
    "uses",
    "lookups",
    "verdict",
    "utilisation",
    "clause",
)

Entry = Mapping[str, object]


class Break(NamedTuple):
    """`step` is a value, a check or a key of the record, which does not follow from the rest."""

    step: str
    message: Text


def first_break(record: Record, due: Record) -> Break | None:
    """In the order of the calculation, so that it is where the fault enters."""
    return next(_breaks(_renumbered(record), _renumbered(due)), None)


def _renumbered(record: Record) -> Record:
    """A step's key may call a value "unknown 7", a number that only tells unknowns apart.

    It differs from release to release, so here they count in the order of their first steps.
    """
    numbers: dict[str, int] = {}
    for number in _UNKNOWN.findall(" ".join(record["values"])):
        numbers.setdefault(number, len(numbers))
    if not numbers:
        return record
    text = _UNKNOWN.sub(lambda found: f"unknown {numbers.get(found[1])}", json.dumps(record))
    renumbered: Record = json.loads(text)
    for step in (*renumbered["values"].values(), *renumbered["checks"].values()):
        step.get("uses", []).sort()
    return renumbered


def _breaks(record: Record, due: Record) -> Iterator[Break]:
    is_same_release = record["engine"] == due["engine"]
    yield from _step_breaks(record["values"], due["values"], is_same_release)
    yield from _step_breaks(record["checks"], due["checks"], is_same_release)
    for key in _OVERALL:
        given, follows = record.get(key), due.get(key)
        if is_same_release:
            holds = agree(given, follows)
        else:
            holds = _holds_across_releases(key, record, due)
        if not holds:
            yield Break(key, Message("audit.differs", given=_brief(given), due=_brief(follows)))


def _step_breaks(
    steps: Mapping[str, Entry], due_steps: Mapping[str, Entry], is_same_release: bool
) -> Iterator[Break]:
    for name, due in due_steps.items():
        if name not in steps:
            yield Break(name, Message("audit.step_lacking"))
            continue
        entry = steps[name]
        for key in dict.fromkeys([*due, *entry]):
            is_compared = is_same_release or _binds_every_release(key, entry, due)
            if is_compared and not agree(entry.get(key), due.get(key)):
                given, follows = _brief(entry.get(key)), _brief(due.get(key))
                yield Break(name, Message("audit.key_differs", key=key, given=given, due=follows))
    for name in steps:
        if name not in due_steps:
            yield Break(name, Message("audit.step_unfounded"))


def _binds_every_release(key: str, entry: Entry, due: Entry) -> bool:
    if key in _WORDING:
        return False
    if key in entry and key in due:
        return True
    # A value's unit is essential. A check's is a detail, like the demand and limit that it is for.
    return "value" in due if key == "unit" else key in _ESSENTIAL


def _holds_across_releases(key: str, record: Record, due: Record) -> bool:
    if not _binds_every_release(key, record, due):
        return True
    if key == "notices":
        return _notices_agree(record, due)
    if key == "doubts":
        return _doubts_raised(record) == _doubts_raised(due)
    return agree(record.get(key), due.get(key))


def _notices_agree(record: Record, due: Record) -> bool:
    """The pack's own come first. The engine words the rest, so those are only counted."""
    pack = record["rulebook"]["pack"]
    stated = [one_line(each.get("notice", "")) for each in (pack, *pack.get("editions", ()))]
    own = [text for text in due["notices"] if text in stated]
    given = record["notices"]
    return given[: len(own)] == own and len(given) == len(due["notices"])


def _doubts_raised(record: Record) -> list[tuple[str, str]]:
    return [(doubt["name"], doubt["kind"]) for doubt in record["doubts"]]


def agree(first: object, second: object) -> bool:
    """Whether two pieces of JSON are equal, but for the last digits of their numbers."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(agree(first[k], second[k]) for k in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(agree, first, second))
    if isinstance(first, bool) or isinstance(second, bool):
        return first is second
    if (
        isinstance(first, int | float)
        and isinstance(second, int | float)
        and max(abs(first), abs(second)) < _LARGEST
    ):
        return math.isclose(first, second, rel_tol=_TOLERANCE, abs_tol=_NOISE)
    return type(first) is type(second) and first == second


def _brief(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[: _LONGEST_QUOTE - 3]}..."
