"""The unit that a report shows in place of a rule's own: in SI, or in kgf and tf."""

import functools
import re
from fractions import Fraction
from typing import NamedTuple

from normbook.errors import InputError
from normbook.plan.units import Unit, Units

_FACTOR = re.compile(
    r"([*/]?)(?:\(([^()]*)\)|([^*/^()]+))(?:\^(?:(-?\d+(?:\.\d+)?)|\((-?\d+(?:/\d+)?)\)))?"
)
_TO_SI = {"kgf/cm^2": "MPa", "tf/m^2": "kPa", "kgf/m^2": "Pa", "kgf": "N", "tf": "kN"}
_TO_KGF = {
    "kN/cm^2": "kgf/cm^2",
    "N/mm^2": "kgf/cm^2",
    "kN/cm": "kgf/cm",
    "1/kN/cm": "1/kgf/cm",
    "GPa": "kgf/cm^2",
    "MPa": "kgf/cm^2",
    "kPa": "tf/m^2",
    "Pa": "kgf/m^2",
    "MN": "tf",
    "kN": "tf",
    "N": "kgf",
}


class Term(NamedTuple):
    name: str
    power: Fraction


def terms_of(text: str) -> list[Term]:
    """Each name in a unit's text, with its power. A `/` divides by the next factor alone."""
    terms: list[Term] = []
    for operator, group, name, whole, bracketed in _FACTOR.findall(text):
        power = Fraction(whole or bracketed or 1) * (-1 if operator == "/" else 1)
        inner = terms_of(group) if group else [Term(name, Fraction(1))]
        terms += [Term(each, own * power) for each, own in inner if each != "1"]
    return terms


def in_system(unit: Unit, units: Units, in_kgf: bool) -> Unit:
    text = _swapped(unit.text, in_kgf)
    try:
        return unit if text == unit.text else units.parse(text)
    except InputError:
        # A very high power cannot be read back, so the unit stays as it is.
        return unit


@functools.lru_cache(maxsize=256)
def _swapped(text: str, in_kgf: bool) -> str:
    rest = own = terms_of(text)
    terms: list[Term] = []
    while rest:
        count, new = _first_swap(rest, _TO_KGF if in_kgf else _TO_SI)
        terms, rest = terms + new, rest[count:]
    return text if terms == own else "*".join(f"{name}^({power})" for name, power in terms)


def _first_swap(terms: list[Term], swaps: dict[str, str]) -> tuple[int, list[Term]]:
    """How many of the first terms to replace, and with what. A swap holds for its powers too."""
    for swap in swaps.items():
        old, new = map(terms_of, swap)
        times = terms[0].power / old[0].power
        # A swap that is written for a divisor is for divisors only.
        if (times > 0 or old[0].power > 0) and terms[: len(old)] == _raised(old, times):
            return len(old), _raised(new, times)
    return 1, terms[:1]


def _raised(terms: list[Term], times: Fraction) -> list[Term]:
    return [Term(name, power * times) for name, power in terms]
