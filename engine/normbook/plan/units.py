"""Dimensions and units. The factors come from pint when a pack is compiled."""

import re
from decimal import ROUND_HALF_EVEN, Context, Decimal, InvalidOperation
from fractions import Fraction
from typing import NamedTuple

from normbook.errors import InputError, quoted, suggest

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
        return (tidy if abs(tidy - plain) <= 1e-15 * (abs(plain) + self.offset) else plain) + 0.0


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

    def side(sign: int) -> list[str]:
        return [
            name + ("" if size == 1 else f"^{size}" if size == int(size) else f"^({size})")
            for name, power in powers.items()
            if (size := power * sign) > 0
        ]

    text = "/".join(["*".join(side(1)) or "1", *side(-1)])
    return Unit("" if text == "1" else text, 1.0, dimension)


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
_REFUSED = {
    "ton": "Write tf for the metric tonne-force, or t for the tonne of mass.",
    "tons": "Write tf for the metric tonne-force, or t for the tonne of mass.",
    "год": "It is an hour in Ukrainian and a year in Russian. Write hour or year.",
}


def _power_text(power: int | Fraction) -> str:
    if power == 1:
        return ""
    is_decimal = 1000 % power.denominator == 0
    return f"^{float(power):g}" if is_decimal else f"^({power})"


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
        terms = self._terms(text, typed)
        if len(terms) == 1 and terms[0][1] == 1:
            return terms[0][0]
        factor, dimension, spelt = Fraction(1), NO_DIMENSION, ""
        for unit, power in terms:
            factor *= Fraction(Fraction(repr(unit.factor)) ** power)
            dimension = combined(dimension, unit.dimension, power)
            name = f"delta_{unit.text}" if unit.is_temperature else unit.text
            if name:
                spelt += "/" if power < 0 else "*"
                spelt += (f"({name})" if "*" in name else name) + _power_text(max(power, -power))
        if not Fraction(1, 10**60) < factor < 10**60:
            raise InputError(f"cannot read the unit {quoted(typed)}", "Write it like kN/m^2.")
        return Unit(spelt[1:] if spelt[:1] != "/" else "1" + spelt, float(factor), dimension)

    def _terms(self, text: str, typed: str) -> list[tuple[Unit, int | Fraction]]:
        """Each unit with its power. One level of brackets is enough for `kN/(m*s)`."""
        unreadable = InputError(f"cannot read the unit {quoted(typed)}", "Write it like kN/m^2.")
        terms: list[tuple[Unit, int | Fraction]] = []
        position, sign, bracket = 0, 1, 0
        while True:
            if text[position:].lstrip().startswith("(") and not bracket:
                position, bracket, sign = text.index("(", position) + 1, sign, 1
            term = _TERM.match(text, position)
            written = term["power"].strip(" ^()").replace(",", ".") if term else ""
            if not term or (term["name"] == "1" and (terms or written)):
                raise unreadable
            power = Fraction(written or 1) * sign * (bracket or 1)
            terms.append(
                (self._named(term["name"]), int(power) if power.denominator == 1 else power)
            )
            position = term.end()
            if bracket and text[position : position + 1] == ")":
                position, bracket = len(text) - len(text[position + 1 :].lstrip()), 0
            if position == len(text):
                if bracket:
                    raise unreadable
                return terms
            sign = -1 if text[position] == "/" else 1
            if text[position] in "*/":
                position += 1
            elif not text[position - 1].isspace():
                raise unreadable

    def _named(self, name: str) -> Unit:
        if name == "1":
            return PLAIN
        if name in _REFUSED:
            raise InputError(f"the unit {quoted(name)} is ambiguous", _REFUSED[name])
        mixed = name if name.isascii() else name.translate(_LATIN_TO_CYRILLIC)
        unit = self.vocabulary.get(name) or self.vocabulary.get(mixed)
        if unit is None:
            advice = suggest(name, self.vocabulary, "Units are written like mm, kN, MPa or kgf.")
            raise InputError(f"unknown unit {quoted(name)}", advice)
        return unit
