"""How near a number must come to what an example expects."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from normbook.errors import InputError
from normbook.messages import Message
from normbook.plan.shapes import NUMBER, Shape
from normbook.plan.units import DEGREE_STEP, Unit, Units
from normbook.read.document import one_line
from normbook.read.quantities import read_quantity, split_quantity

# What counts as zero, in the rule's unit, where zero is expected.
NOISE = 1e-9
_USUAL_SHARE = 1e-3
# A greater bare number was probably meant in per cent, or in the rule's unit.
_LOOSEST_SHARE = 0.1


class Tolerance(NamedTuple):
    """`absolute` is in SI."""

    relative: float
    absolute: float


def read_tolerance(entry: Mapping[str, object], unit: Unit, units: Units) -> Tolerance:
    """That of an entry of `expect`, for a result in `unit`."""
    noise = NOISE * unit.factor
    if "tolerance" not in entry:
        return Tolerance(_USUAL_SHARE, noise)
    text = one_line(entry["tolerance"])
    has_unit = not re.fullmatch(r"[-+0-9.,eE ]+%?", text)
    if has_unit:
        shape = Shape("number", DEGREE_STEP if unit.is_temperature else unit)
        absolute, _ = read_quantity(text, shape, units)
        return Tolerance(0, absolute)
    if "%" not in text:
        digits, _ = split_quantity(text)
        if float(digits) > _LOOSEST_SHARE:
            raise InputError(
                Message("maintain_test.tolerance_is_relative", tolerance=text),
                Message("maintain_test.per_cent_or_unit", tolerance=text),
            )
    relative, _ = read_quantity(text, NUMBER, units)
    return Tolerance(relative, noise)
