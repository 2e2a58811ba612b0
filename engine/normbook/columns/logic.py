"""Comparisons, and `and` and `or` in rows that may lack a side."""

import numpy as np

from normbook.columns.causes import Causes
from normbook.columns.column import Column, has_no_rows, known_as, void
from normbook.columns.rows import CauseCodes, compared, where
from normbook.plan.tree import Sign


def compare(signs: tuple[Sign, ...], sides: list[Column], causes: Causes) -> Column:
    cause = causes.of(sides)
    if any(map(has_no_rows, sides)):
        return void(cause)
    with np.errstate(all="ignore"):
        holds = compared(sides[0].rows, signs[0], sides[1].rows)
        for left, sign, right in zip(sides[1:], signs[1:], sides[2:], strict=False):
            holds = holds & compared(left.rows, sign, right.rows)
    return Column(holds, cause, sides)


def connect(first: Column, second: Column, deciding: bool, cause: CauseCodes) -> Column:
    """`or` if `deciding` is true, else `and`. A side that decides needs nothing of the other."""
    decided = known_as(first, deciding) | known_as(second, deciding)
    return Column(decided if deciding else ~decided, where(decided, 0, cause))
