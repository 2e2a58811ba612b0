"""The unit names that normbook reads, with their sizes taken from pint.

pint is slow to load, so it is asked only when a pack is compiled, and the plan keeps the answer.
"""

from functools import cache
from typing import Any

import pint

from normbook.plan.units import ANY_UNIT, Unit, Units

# Between semicolons or on a line: the name that results use, then its other spellings.
_SPELLINGS = """
mm мм; cm см; dm дм; m м metre metres meters; km км; um µm μm мкм; inch in; ft
liter l L л; hectare ha га
g г; kg кг; t т tonne
s с sec сек; ms мс; min мин хв; h hour hr hours ч час часа часов година години годин
day d days сут сутки суток дн день дня дней дні днів доба доби діб
week weeks нед; month months мес міс месяц месяца месяцев місяць місяці місяців
year yr years года лет рік роки років; Hz Гц
N Н; daN даН; kN кН; MN МН; kgf кгс kG кГ; tf тс; lbf; kip
Pa Па; daPa даПа; kPa кПа; MPa МПа; GPa ГПа; bar бар; psi; ksi
J Дж; kJ кДж; W Вт; kW кВт; lux lx лк
N*mm Nmm Нмм; N*m Nm Нм; kN*m kNm кНм; kN*cm kNcm кНсм; MN*m MNm МНм; tf*m tfm тсм
deg degrees град; rad рад
degC; degF; delta_degC; delta_degF; K К
percent %; permille ‰
"""
# pint's names for the units of `plan.units.BASE_UNITS`, but for `any`.
_ROOTS = ("meter", "gram", "second", "kelvin", "radian")


@cache
def units() -> Units:
    registry: Any = pint.UnitRegistry()
    vocabulary = {"any": ANY_UNIT}
    for entry in _SPELLINGS.strip().replace("\n", ";").split(";"):
        name, *others = entry.split()
        # pint's long name lets its quantities be read like typed text.
        long_name = [] if "*" in name else [str(registry.Unit(name))]
        vocabulary |= dict.fromkeys([name, *others, *long_name], _measured(registry, name))
    return Units(vocabulary)


def _measured(registry: Any, name: str) -> Unit:
    powers = dict(registry.Quantity(1.0, name).to_root_units().unit_items())
    dimension = (*(int(powers.get(root, 0)) for root in _ROOTS), 0)
    zero = registry.Quantity(0.0, name).to_base_units().magnitude
    one = registry.Quantity(1.0, name).to_base_units().magnitude
    # Rounding takes off the noise of pint's arithmetic, of which a subtraction leaves more.
    factor = float(f"{one - zero:.12g}" if zero else f"{one:.15g}")
    return Unit(name, factor, dimension, offset=float(f"{zero:.12g}"))
