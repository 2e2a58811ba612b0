"""A number with its unit, as people type it: `5,64 м`, `5 640 mm`, `2.06e5 MPa`.

The number is split off here and the rest goes to `plan.units`, which never sees the number. The
quantity is then held to what its input may be: its dimension, its bounds, whole or not.
"""

import math
import operator
import re
from typing import NamedTuple

from normbook.errors import InputError
from normbook.messages import Message, Text, sentences
from normbook.plan import limits
from normbook.plan.shapes import Bound, Shape
from normbook.plan.units import ANY, PLAIN, TEMPERATURE, Unit, Units

_GROUP_SPACES = " \u00a0\u202f\u2009'’"
_QUANTITY = re.compile(
    r"(?P<sign>[-+−–]?)\s*"
    rf"(?P<digits>[0-9]{{1,3}}(?:[{_GROUP_SPACES}][0-9]{{3}})+(?![0-9/])[0-9.,]*|[.,]?[0-9][0-9.,]*)"
    r"(?P<exponent>(?:[eE][-+−]?[0-9]+)?)\s*"
    r"(?P<unit>.*)",
    re.DOTALL,
)
_PLAIN = re.compile(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+")
# Thousands parted by one mark, and decimals by the other: 1,234.5 or 1.234,5.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"))
_NO_GROUP_SPACES = dict.fromkeys(map(ord, _GROUP_SPACES))
# After the number, a digit may only begin a unit such as 1/m.
_MORE_DIGITS = re.compile(r"(?!1\s*/\s*[^\W\d])[0-9.,]")
_MASS = re.compile(r"\b(kg|t)\b")
_LONGEST_EXPONENT = len("e-100")
_HOLDS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}


class SplitQuantity(NamedTuple):
    """The number in Python's spelling, and the unit as it was typed."""

    number: str
    unit: str


class Quantity(NamedTuple):
    """A value in SI, and the unit that it was typed in."""

    si: float
    unit: Unit


def read_quantity(
    text: str, shape: Shape, units: Units, default_unit: Unit = PLAIN, decimal_comma: bool = False
) -> Quantity:
    """`default_unit` is for a bare number, as under the heading of a table's column."""
    number, unit_text = split_quantity(text, decimal_comma)
    unit = units.parse(unit_text) if unit_text else default_unit
    # Zero is zero in every unit, except on a scale of temperature.
    if unit.text or float(number) != 0 or shape.unit.is_temperature:
        unit = fitting(unit, shape.unit, number)
    value = unit.to_si(number)
    if unit.is_temperature and value < 0:
        raise InputError(
            Message("inputs.below_absolute_zero", text=text), Message("inputs.check_value")
        )
    if shape.integer and value != round(value):
        raise InputError(Message("inputs.not_whole", text=text), Message("inputs.write_whole"))
    for bound in shape.bounds:
        if not within(value, bound):
            raise InputError(
                Message(f"inputs.must_be_{bound.side}", text=text, limit=bound.text),
                Message("inputs.check_value_and_unit"),
            )
    return Quantity(value, unit)


def split_quantity(typed: str, decimal_comma: bool = False) -> SplitQuantity:
    """`decimal_comma` settles that `5,640` is less than six."""
    text = typed.translate(_INVISIBLE).strip()
    found = _QUANTITY.fullmatch(text) if len(text) <= limits.VALUE_LENGTH else None
    if not found:
        raise _not_a_number(text)
    sign, digits, exponent, unit = found.group("sign", "digits", "exponent", "unit")
    if _AMBIGUOUS.fullmatch(digits) and not (decimal_comma or exponent):
        choices = [f"{digits.replace(',', mark)} {unit}".strip() for mark in ("", ".")]
        raise InputError(
            Message("inputs.ambiguous_comma", text=text),
            Message("inputs.write_one_of", choices=choices),
        )
    decimal = _ungrouped(digits)
    if decimal is None or _MORE_DIGITS.match(unit):
        raise _not_a_number(text)
    minus = "" if sign in ("", "+") else "-"
    number = minus + decimal + exponent.replace("−", "-")
    if len(exponent) > _LONGEST_EXPONENT or abs(float(number)) > limits.LARGEST_NUMBER:
        raise InputError(
            Message("inputs.unusable_number", text=text), Message("inputs.check_exponent")
        )
    return SplitQuantity(number, f"1{unit}" if unit.startswith("/") else unit)


def _ungrouped(digits: str) -> str | None:
    """With a decimal point and no marks of thousands. None if the marks make no sense."""
    digits = digits.translate(_NO_GROUP_SPACES)
    if not _PLAIN.fullmatch(digits):
        grouped = _GROUPED.fullmatch(digits)
        if not grouped:
            return None
        digits = digits.replace(grouped[1], "")
    return digits.replace(",", ".")


def _not_a_number(text: str) -> InputError:
    return InputError(Message("inputs.not_a_number", text=text), Message("inputs.write_a_number"))


def fitting(unit: Unit, wanted: Unit, number: str = "1") -> Unit:
    """The typed unit, if it measures what the rule's unit does. `number` is for the advice."""
    if wanted.is_temperature and unit.text == "K":
        # Any offset marks a temperature; this one changes no digit.
        return unit._replace(offset=math.ulp(0.0))
    if unit.measures(wanted) or (wanted.dimension == ANY and unit.text and not unit.is_temperature):
        return unit
    raise _misfit(unit, wanted, number)


def _misfit(unit: Unit, wanted: Unit, number: str) -> InputError:
    example = "kN" if wanted.dimension == ANY else wanted.text
    advice: Text = Message("units.write_like", number=number, unit=example)
    if not unit.text:
        return InputError(Message("units.missing", number=number), advice)
    if not wanted.text:
        return InputError(Message("units.unwanted", unit=unit.text), Message("units.remove_unit"))
    if unit.dimension == wanted.dimension == TEMPERATURE:
        if wanted.is_temperature:
            return InputError(Message("units.temperature_wanted", unit=unit.text), advice)
        return InputError(Message("units.difference_wanted", unit=unit.text), advice)
    if _MASS.search(unit.text):
        advice = sentences(advice, Message("units.weight_is_force"))
    return InputError(Message("units.wrong", unit=unit.text, wanted=wanted.text), advice)


def within(value: float, bound: Bound) -> bool:
    if math.isclose(value, bound.si, rel_tol=limits.TOLERANCE):
        return bound.operator in ("<=", ">=")
    return bool(_HOLDS[bound.operator](value, bound.si))
