"""Numbers with units, as people type them. The unit reader never sees the number."""

import math
import operator
import re

from normbook.errors import InputError, quoted
from normbook.plan import limits
from normbook.plan.shapes import Bound, Shape
from normbook.plan.units import ANY, PLAIN, TEMPERATURE, Unit, Units

_GROUP_SPACES = " \u00a0\u202f\u2009'’"
_QUANTITY = re.compile(
    rf"([-+−–]?)\s*([0-9]{{1,3}}(?:[{_GROUP_SPACES}][0-9]{{3}})+(?![0-9/])[0-9.,]*|[.,]?[0-9][0-9.,]*)"
    r"([eE][-+−]?[0-9]+)?\s*(.*)",
    re.DOTALL,
)
_PLAIN = re.compile(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"))
_HOLDS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}


def split_quantity(typed: str, decimal_comma: bool = False) -> tuple[str, str]:
    """The number in Python's spelling, and the rest. `decimal_comma` settles `5,640`."""
    text = typed.translate(_INVISIBLE).strip()
    found = _QUANTITY.fullmatch(text) if len(text) <= limits.VALUE_LENGTH else None
    unreadable = InputError(f"{quoted(text)} is not a number", "Write a number like 5.64 or 5,64.")
    if not found:
        raise unreadable
    sign, digits, exponent, rest = found.groups("")
    if _AMBIGUOUS.fullmatch(digits) and not (decimal_comma or exponent):
        whole, fraction = (f"{digits.replace(',', mark)} {rest}".strip() for mark in ("", "."))
        raise InputError(
            f"{quoted(text)} is ambiguous: the comma may mark thousands or decimals",
            f"Write {whole} or {fraction}.",
        )
    digits = re.sub(f"[{_GROUP_SPACES}]", "", digits)
    if not _PLAIN.fullmatch(digits):
        if not (grouped := _GROUPED.fullmatch(digits)):
            raise unreadable
        digits = digits.replace(grouped[1], "")
    if re.match(r"[0-9.,]", rest) and not re.match(r"1\s*/\s*[^\W\d]", rest):
        raise unreadable
    number = "-" * (sign not in "+") + digits.replace(",", ".") + exponent.replace("−", "-")
    if len(exponent) > 5 or not math.isfinite(float(number)) or abs(float(number)) > 1e100:
        raise InputError(f"{quoted(text)} is not a usable number", "Check the exponent.")
    return number, "1" + rest if rest.startswith("/") else rest


def fitting(unit: Unit, wanted: Unit, number: str = "1") -> Unit:
    """The typed unit, if it measures what the rule's unit does."""
    if wanted.is_temperature and unit.text == "K":
        # Any offset marks a temperature; this one changes no digit.
        return unit._replace(offset=math.ulp(0.0))
    if unit.measures(wanted) or (wanted.dimension == ANY and unit.text and not unit.offset):
        return unit
    example = "kN" if wanted.dimension == ANY else wanted.text
    advice = f"Write it like {number} {example}."
    if not unit.text:
        raise InputError(f"{number} has no unit", advice)
    if not wanted.text:
        raise InputError(f"it is a plain number, but has the unit {unit.text}", "Remove the unit.")
    if unit.dimension == wanted.dimension == TEMPERATURE:
        kinds = ("a temperature difference", "a temperature")
        message = (
            f"it is {kinds[wanted.is_temperature]}, but {unit.text} is {kinds[not wanted.offset]}"
        )
        raise InputError(message, advice)
    if re.search(r"\b(kg|t)\b", unit.text):
        advice += " A weight is a force: kgf or tf, not kg or t."
    raise InputError(f"wrong unit: {unit.text} cannot be converted to {wanted.text}", advice)


def read_quantity(
    text: str, shape: Shape, units: Units, default_unit: Unit = PLAIN, decimal_comma: bool = False
) -> tuple[float, Unit]:
    """The SI value and the unit that it was typed in."""
    number, unit_text = split_quantity(text, decimal_comma)
    unit = units.parse(unit_text) if unit_text else default_unit
    # Zero is zero in every unit, except on a scale of temperature.
    if unit.text or float(number) or shape.unit.is_temperature:
        unit = fitting(unit, shape.unit, number)
    value = unit.to_si(number)
    if unit.is_temperature and value < 0:
        raise InputError(f"{quoted(text)} is below absolute zero", "Check the value.")
    if shape.integer and value != round(value):
        raise InputError(f"{quoted(text)} is not a whole number", "Write a whole number.")
    for bound in shape.bounds:
        if not within(value, bound):
            raise InputError(
                f"{quoted(text)} is impossible: it must be {bound.label}",
                "Check the value and its unit.",
            )
    return value, unit


def within(value: float, bound: Bound) -> bool:
    if math.isclose(value, bound.si, rel_tol=limits.TOLERANCE):
        return "=" in bound.operator
    return bool(_HOLDS[bound.operator](value, bound.si))
