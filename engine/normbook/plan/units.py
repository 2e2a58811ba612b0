"""Dimensions, units, and the reading of a unit's text such as `кН/м²`.

The engine computes in SI; a `Unit` converts to it and back. The names that `Units` knows, with
their factors, come from `compile.unit_vocabulary` when a pack is compiled.
"""

import re
from decimal import ROUND_HALF_EVEN, Context, Decimal, InvalidOperation
from fractions import Fraction
from typing import NamedTuple

from normbook.errors import InputError, suggest
from normbook.messages import Message

# Powers of length, mass, time, temperature difference, angle, and the stand-in `any`.
Dimension = tuple[int | Fraction, ...]
BASE_UNITS = ("m", "kg", "s", "delta_degC", "rad", "any")
NO_DIMENSION: Dimension = (0, 0, 0, 0, 0, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1, 0, 0)
ANGLE: Dimension = (0, 0, 0, 0, 1, 0)
ANY: Dimension = (0, 0, 0, 0, 0, 1)


def decimal_context() -> Context:
    """Our own, with every setting given: the host program may have changed Python's."""
    traps = [InvalidOperation]
    return Context(28, ROUND_HALF_EVEN, Emin=-999_999, Emax=999_999, clamp=0, traps=traps, flags=[])


class Unit(NamedTuple):
    """A unit as pint spells it. Only a temperature, as against a difference, has an offset."""

    text: str = ""
    factor: float = 1.0
    dimension: Dimension = NO_DIMENSION
    offset: float = 0.0

    @property
    def is_temperature(self) -> bool:
        return self.offset != 0

    def measures(self, other: "Unit") -> bool:
        return self.dimension == other.dimension and self.is_temperature == other.is_temperature

    def to_si(self, number: str | float) -> float:
        """Converted in decimal, so that 9 mm and 0.009 m are the same float."""
        exact = decimal_context()
        scaled = exact.multiply(Decimal(str(number), exact), Decimal(repr(self.factor)))
        return float(exact.add(scaled, Decimal(repr(self.offset))))

    def from_si(self, value: float) -> float:
        """Converted back, without the last-digit noise that would make 140 into 140.00000000003."""
        plain = (value - self.offset) / self.factor
        tidy = round(plain, 9) if self.offset else float(f"{plain:.12g}")
        is_noise = abs(tidy - plain) <= 1e-15 * (abs(plain) + self.offset)
        # Adding zero turns -0.0 into 0.0.
        return (tidy if is_noise else plain) + 0.0


PLAIN = Unit()
DEGREE_STEP = Unit("delta_degC", 1.0, TEMPERATURE)
ANY_UNIT = Unit("any", 1.0, ANY)


def combined(left: Dimension, right: Dimension, power: int | Fraction = 1) -> Dimension:
    """The dimension of `left * right ^ power`."""
    return tuple(a + b * power for a, b in zip(left, right, strict=True))


def si_unit(dimension: Dimension) -> Unit:
    """The coherent unit of a dimension, in newtons where it has a mass and 1/s^2."""
    powers = dict(zip(BASE_UNITS, dimension, strict=True))
    if (mass := powers["kg"]) and powers["s"] == -2 * mass:
        powers = {"N": mass, **powers, "m": powers["m"] - mass, "kg": 0, "s": 0}
    above = [_raised(name, power) for name, power in powers.items() if power > 0]
    below = [_raised(name, -power) for name, power in powers.items() if power < 0]
    text = "/".join(["*".join(above) or "1", *below])
    return Unit("" if text == "1" else text, 1.0, dimension)


def _raised(name: str, power: int | Fraction) -> str:
    if power == 1:
        return name
    return f"{name}^{power}" if power == int(power) else f"{name}^({power})"


_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_LATIN_TO_CYRILLIC = str.maketrans("HMKTCcamxpoek", "НМКТСсамхроек")
# A name, then a power: 2 or ^2, or after ^ a fraction, as 0.5 or (1/2).
_TERM = re.compile(
    r"""\s*(?P<name>[^\W\d]+|[%‰]|1)
    (?P<power>\s*\^\s*(?:-?\d[.,]\d{1,3}|\(-?\d(?:[.,]\d{1,3}|/[1-9])\))|(?:\s*\^\s*)?(?:\(-?\d\)|-?\d)?)
    \.?\s*""",
    re.VERBOSE,
)
_REWRITES = (
    (re.compile(r"\*\*"), "^"),
    (re.compile(r"[·⋅∙×•]"), "*"),
    (re.compile(r"(?:Δ|delta_)\s*[°º˚]?\s*[CС]\b"), "delta_degC"),
    (re.compile(r"[°º˚]\s*[CС]|℃"), "degC"),
    (re.compile(r"[°º˚]\s*F"), "degF"),
    (re.compile(r"[°º˚]"), "deg"),
    (re.compile(r"(?<=км)\s*/\s*год\b"), "/h"),
)
# Names with two meanings, and the advice for each.
_AMBIGUOUS = {
    "ton": Message("units.which_ton"),
    "tons": Message("units.which_ton"),
    "год": Message("units.hour_or_year"),
}
_OPENING_BRACKET = re.compile(r"\s*\(")
_CLOSING_BRACKET = re.compile(r"\)\s*")
_LARGEST_FACTOR = 10**60


class _Term(NamedTuple):
    """One factor of a compound unit. Under the stroke its power is negative."""

    unit: Unit
    power: int | Fraction


class Units:
    """Reads unit expressions over a closed vocabulary: no prefix or plural is guessed."""

    def __init__(self, vocabulary: dict[str, Unit]) -> None:
        self.vocabulary = vocabulary

    def parse(self, typed: str) -> Unit:
        text = typed.strip().translate(_SUPERSCRIPTS)
        if not text:
            return PLAIN
        for pattern, replacement in _REWRITES:
            text = pattern.sub(replacement, text)
        terms = self._terms(text)
        if terms is None:
            raise _unreadable(typed)
        if len(terms) == 1 and terms[0].power == 1:
            return terms[0].unit
        factor, dimension = Fraction(1), NO_DIMENSION
        for unit, power in terms:
            factor *= Fraction(Fraction(repr(unit.factor)) ** power)
            dimension = combined(dimension, unit.dimension, power)
        if not Fraction(1, _LARGEST_FACTOR) < factor < _LARGEST_FACTOR:
            raise _unreadable(typed)
        return Unit(_spelt(terms), float(factor), dimension)

    def _terms(self, text: str) -> list[_Term] | None:
        """None if the text is not well formed. One level of brackets is enough for `kN/(m*s)`."""
        terms: list[_Term] = []
        position = 0
        # Each is -1 after a stroke: one before this term, and one before the bracket that it is in.
        sign = bracket_sign = 1
        in_bracket = False
        while True:
            if not in_bracket and (opening := _OPENING_BRACKET.match(text, position)):
                position, in_bracket = opening.end(), True
                bracket_sign, sign = sign, 1
            found = _TERM.match(text, position)
            if not found:
                return None
            written_power = found["power"].strip(" ^()").replace(",", ".")
            # A 1 may only stand first and bare, as in 1/m.
            if found["name"] == "1" and (terms or written_power):
                return None
            power = Fraction(written_power or 1) * sign * bracket_sign
            unit = self._named(found["name"])
            terms.append(_Term(unit, int(power) if power.denominator == 1 else power))
            position = found.end()
            if in_bracket and (closing := _CLOSING_BRACKET.match(text, position)):
                position, in_bracket, bracket_sign = closing.end(), False, 1
            if position == len(text):
                return None if in_bracket else terms
            sign = -1 if text[position] == "/" else 1
            if text[position] in ("*", "/"):
                position += 1
            elif not text[position - 1].isspace():
                return None

    def _named(self, name: str) -> Unit:
        if name == "1":
            return PLAIN
        if name in _AMBIGUOUS:
            raise InputError(Message("units.ambiguous", unit=name), _AMBIGUOUS[name])
        # A Cyrillic name may have been typed with a Latin letter that looks the same.
        in_cyrillic = name if name.isascii() else name.translate(_LATIN_TO_CYRILLIC)
        unit = self.vocabulary.get(name) or self.vocabulary.get(in_cyrillic)
        if unit is None:
            advice = suggest(name, self.vocabulary, Message("units.written_like"))
            raise InputError(Message("units.unknown", unit=name), advice)
        return unit


def _unreadable(typed: str) -> InputError:
    return InputError(Message("units.unreadable", unit=typed), Message("units.write_like_compound"))


def _spelt(terms: list[_Term]) -> str:
    """As pint reads it. Within a compound unit, a degree is a difference of temperature."""
    parts = []
    for unit, power in terms:
        name = f"delta_{unit.text}" if unit.is_temperature else unit.text
        if name:
            parts.append("/" if power < 0 else "*")
            parts.append(f"({name})" if "*" in name else name)
            parts.append(_power_text(max(power, -power)))
    text = "".join(parts)
    return f"1{text}" if text.startswith("/") else text.removeprefix("*")


def _power_text(power: int | Fraction) -> str:
    if power == 1:
        return ""
    is_decimal = 1000 % power.denominator == 0
    return f"^{float(power):g}" if is_decimal else f"^({power})"
