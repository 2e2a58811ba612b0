"""Which input a column's heading names, and in what unit.

A heading is `name`, `name [unit]`, `name (unit)` or `name, unit`. A column that names no input is
carried along unread, unless its heading is so near to an input's name that it looks like a slip.
"""

import difflib
import re
from typing import NamedTuple

from normbook.errors import InputError, NormbookError
from normbook.messages import Message, sentences
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.units import PLAIN, Unit
from normbook.read.input_set import Inputs, givable_names, givable_rule, name_advice, unknown_input
from normbook.read.quantities import fitting
from normbook.read.words import readings

_HEADING = re.compile(
    r"(?P<name>[^\[(,]*?)\s*(?:\[(?P<square>.*)\]|\((?P<round>.*)\)|,(?P<after_comma>.*))?",
    re.DOTALL,
)
_LONGEST_HEADING = 200
_NO_UNIT = ("-", "–", "—")
_BETWEEN_WORDS = re.compile(r"[\W_]+")
# How alike, by difflib's ratio, a heading and a name are when one is a slip for the other.
_NEAR = 0.8


class Heading(NamedTuple):
    """`unit` is that of the column's bare numbers."""

    text: str
    rule: Rule
    unit: Unit


class SplitHeading(NamedTuple):
    name: str
    unit: str


def split_header(text: str) -> SplitHeading:
    visible = text.replace("\ufeff", "").replace("\u200b", "")
    cleaned = " ".join(visible.split())[:_LONGEST_HEADING]
    found = _HEADING.fullmatch(cleaned)
    if not found:
        return SplitHeading(cleaned, "")
    unit = (found["square"] or found["round"] or found["after_comma"] or "").strip()
    return SplitHeading(found["name"], "" if unit in _NO_UNIT else unit.strip("[]"))


def heading(plan: Plan, text: str) -> Heading:
    name, unit_text = split_header(text)
    rule = givable_rule(plan, name)
    try:
        if rule is None:
            raise unknown_input(plan, name)
        unit = plan.units.parse(unit_text)
        if unit.text and not rule.withdrawn:
            unit = fitting(unit, rule.shape.leaf.unit)
    except NormbookError as error:
        found = error.findings[0]
        message = Message("tables_read.in_column", heading=text, fault=found.message)
        raise InputError(message, found.suggestion) from None
    return Heading(text, rule, unit if rule.shape.leaf.kind == "number" else PLAIN)


def names_input(plan: Plan, text: str) -> bool:
    """Whether the text is a heading that will do as it is."""
    # Most texts name no rule, and the advice that `heading` would find for them is slow.
    if split_header(text).name not in plan.rules:
        return False
    try:
        heading(plan, text)
    except NormbookError:
        return False
    return True


def refuse_near_miss(plan: Plan, text: str, shared: Inputs) -> None:
    """A mistyped heading would be carried along while every row used the shared value."""
    name, unit = split_header(text)
    known = givable_names(plan)
    close = _same_letters(name, known)
    if "." in name or unit:
        close += _few_letters_off(name, known)
    # A bare word is often a label of the rows, so it is held only against what the file gives.
    inputs = [rule.name for rule in plan.of_kind("input")] if unit else list(shared.typed)
    close += _without_subject(name, inputs)
    if close:
        advice = Message("common.did_you_mean", words=close[:1])
    elif _has_known_subject(name, known):
        advice = name_advice(name, known)
    else:
        return
    raise InputError(
        Message("tables_read.near_miss", heading=text),
        sentences(advice, Message("tables_read.keep_column", heading=text)),
    )


def _same_letters(name: str, known: list[str]) -> list[str]:
    """But for case, script and punctuation, or for a unit run on, as in subject_name_mm."""
    by_letters = {_letters(each): each for each in known}
    words = _BETWEEN_WORDS.split(name.casefold())
    spellings = [_letters(each) for each in readings(name)]
    spellings += ["".join(words[:count]) for count in range(2, len(words))]
    return [by_letters[each] for each in spellings if each in by_letters]


def _letters(name: str) -> str:
    return _BETWEEN_WORDS.sub("", name.casefold())


def _few_letters_off(name: str, known: list[str]) -> list[str]:
    lowered = {each.lower(): each for each in known}
    return [lowered[each] for each in difflib.get_close_matches(name.lower(), lowered, 1, _NEAR)]


def _without_subject(name: str, known: list[str]) -> list[str]:
    spellings = readings(name)
    return [each for each in known if each.partition(".")[2].casefold() in spellings]


def _has_known_subject(name: str, known: list[str]) -> bool:
    subject, _, rest = name.partition(".")
    return bool(rest) and any(each.startswith(f"{subject.lower()}.") for each in known)
