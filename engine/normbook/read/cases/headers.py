"""Which input a column's header names, and in what unit."""

import difflib
import re
from typing import NamedTuple

from normbook.errors import InputError, NormbookError, quoted
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.units import PLAIN, Unit
from normbook.read.input_set import Inputs, name_advice, unknown_input
from normbook.read.quantities import fitting
from normbook.read.words import readings

_HEADER = re.compile(r"([^\[(,]*?)\s*(?:\[(.*)\]|\((.*)\)|,(.*))?", re.DOTALL)
_NEAR = 0.8


class Heading(NamedTuple):
    text: str
    rule: Rule
    unit: Unit


def split_header(text: str) -> tuple[str, str]:
    """The name and the unit of `name [unit]`, `name (unit)` or `name, unit`."""
    cleaned = " ".join(text.replace("\ufeff", "").replace("\u200b", "").split())[:200]
    found = _HEADER.fullmatch(cleaned)
    if not found:
        return cleaned, ""
    unit = (found[2] or found[3] or found[4] or "").strip()
    return found[1], "" if unit in ("-", "–", "—") else unit.strip("[]")


def heading(plan: Plan, text: str) -> Heading:
    name, unit_text = split_header(text)
    rule = plan.rules.get(name)
    try:
        if rule is None or rule.kind not in ("input", "value"):
            raise unknown_input(plan, name)
        unit = plan.units.parse(unit_text)
        if unit.text and not rule.withdrawn:
            unit = fitting(unit, rule.shape.leaf.unit)
    except NormbookError as error:
        message, advice = error.findings[0][:2]
        raise InputError(f"column {quoted(text)}: {message}", advice) from None
    return Heading(text, rule, unit if rule.shape.leaf.kind == "number" else PLAIN)


def names_input(plan: Plan, text: str) -> bool:
    """Whether the text is a header that will do as it is."""
    if split_header(text)[0] not in plan.rules:
        return False
    try:
        heading(plan, text)
    except NormbookError:
        return False
    return True


def refuse_near_miss(plan: Plan, text: str, shared: Inputs) -> None:
    """A mistyped header would be carried along while every row used the shared value."""
    name, unit = split_header(text)
    known = [rule.name for rule in plan.of_kind("input", "value")]
    squeezed = {_squeezed(each): each for each in known}
    meant = readings(name)
    spellings = [_squeezed(each) for each in meant]
    close = [squeezed[each] for each in spellings if each in squeezed]
    # The name with a unit run on, as in subject_name_mm.
    parts = re.split(r"[\W_]+", name.casefold())
    close += [
        squeezed[key] for n in range(2, len(parts)) if (key := "".join(parts[:n])) in squeezed
    ]
    if "." in name or unit:
        lowered = {each.lower(): each for each in known}
        close += [
            lowered[each] for each in difflib.get_close_matches(name.lower(), lowered, 1, _NEAR)
        ]
    inputs = [rule.name for rule in plan.of_kind("input")] if unit else shared.typed
    close += [each for each in inputs if each.partition(".")[2].casefold() in meant]
    subject, dot, rest = name.partition(".")
    if close or (dot and rest and any(each.startswith(f"{subject.lower()}.") for each in known)):
        advice = f"Did you mean {close[0]}?" if close else name_advice(name, known)
        raise InputError(
            f"column {quoted(text)} is nearly the name of an input",
            f'{advice} To carry it along unread, add --keep "{text}".',
        )


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())
