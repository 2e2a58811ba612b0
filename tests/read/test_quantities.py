import math

import pint
import pytest

from normbook import InputError
from normbook.compile.unit_vocabulary import units
from normbook.plan.shapes import Shape
from normbook.read.quantities import read_quantity

G = 9.80665
REGISTRY = pint.UnitRegistry()


def si(text, unit):
    return read_quantity(text, Shape("number", units().parse(unit)), units())[0]


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("5,64 м", "m", 5.64),
        ("5640мм", "m", 5.64),
        ("5 640 mm", "m", 5.64),
        ("5\u00a0640\u00a0mm", "m", 5.64),
        ("1 234,5 мм", "m", 1.2345),
        ("1,234.5 mm", "m", 1.2345),
        ("1.234,5 mm", "m", 1.2345),
        ("0,125 m", "m", 0.125),
        ("5.640 m", "m", 5.64),
        ("2.06e5 MPa", "MPa", 2.06e11),
        ("2,06E+5 МПа", "MPa", 2.06e11),
        ("8 кН/м³", "kN/m^3", 8000),
        ("8 кH/м3", "kN/m^3", 8000),
        ("100 кгс/см2", "MPa", 100 * G * 1e4),
        ("2 тс", "kN", 2000 * G),
        ("2 тс·м", "kN*m", 2000 * G),
        ("3 кНм", "kN*m", 3000),
        ("3 kN m", "kN*m", 3000),
        ("5 kN/(m*m)", "kPa", 5000),
        ("25°", "deg", math.radians(25)),
        ("−20 °C", "degC", 253.15),
        ("-20 °С", "degC", 253.15),
        ("6 K", "delta_degC", 6),
        ("300 K", "degC", 300),
        ("72 км/год", "km/h", 20),
        ("0.998 1/m", "1/m", 0.998),
        ("1.2e-5 1/degC", "1/delta_degC", 1.2e-5),
        ("25 %", "", 0.25),
        ("0", "mm", 0),
        ("2 year", "day", 2 * 365.25 * 86400),
    ],
)
def test_typed_forms(text, unit, value):
    assert si(text, unit) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("5,640 mm", "m", "ambiguous"),
        ("5.64", "m", "has no unit"),
        ("0", "degC", "has no unit"),
        ("25", "deg", "has no unit"),
        ("25 deg", "", "plain number"),
        ("5 kg", "m", "wrong unit"),
        ("100 кг/см2", "MPa", "kgf or tf"),
        ("2 ton", "kN", "tonne-force"),
        ("2 год", "day", "hour in Ukrainian"),
        ("240 mpa", "MPa", "Did you mean MPa"),
        ("6 °C", "delta_degC", "temperature difference"),
        ("6 delta_degC", "degC", "it is a temperature, but"),
        ("-300 degC", "degC", "absolute zero"),
        ("nan m", "m", "not a number"),
        (".inf", "", "not a number"),
        ("1e999 m", "m", "not a usable number"),
        ("5 64 m", "m", "not a number"),
        ("5.6.4 m", "m", "not a number"),
        ("1/2 m", "m", "cannot read the unit"),
        ("5 m 30 cm", "m", "cannot read the unit"),
        ("5-6 m", "m", "cannot read the unit"),
    ],
)
def test_refusals_name_the_cause(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        si(text, unit)


def test_pint_reads_every_unit_as_we_spell_it():
    for unit in set(units().vocabulary.values()) - {units().vocabulary["any"]}:
        in_pint = REGISTRY.Quantity(7.0, unit.text).to_base_units().magnitude
        assert unit.to_si(7) == pytest.approx(in_pint, rel=1e-11), unit.text
