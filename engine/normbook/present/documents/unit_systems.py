"""The unit that a report shows in place of a rule's own."""

import re

from normbook.plan.units import Unit, Units

_TO_SI = {"kgf/cm^2": "MPa", "tf/m^2": "kPa", "kgf/m^2": "Pa", "kgf": "N", "tf": "kN"}
_TO_KGF = {
    "kN/cm^2": "kgf/cm^2",
    "N/mm^2": "kgf/cm^2",
    "kN/cm": "kgf/cm",
    "GPa": "kgf/cm^2",
    "MPa": "kgf/cm^2",
    "kPa": "tf/m^2",
    "Pa": "kgf/m^2",
    "MN": "tf",
    "kN": "tf",
    "N": "kgf",
}


def in_system(unit: Unit, units: Units, in_kgf: bool) -> Unit:
    swaps = _TO_KGF if in_kgf else _TO_SI
    pattern = "|".join(map(re.escape, swaps))
    text = re.sub(rf"\b(?:{pattern})(?![\w^])", lambda found: f"({swaps[found[0]]})", unit.text)
    # A unit with a fractional power, or one that the swap would garble, stays as it is.
    return units.parse(text) if text != unit.text and "(" not in unit.text else unit
