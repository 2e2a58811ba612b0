"""What `explain` and the reports both read from the traced working of a step."""

from typing import Literal

from normbook.judge.tracer import Line, Seen, Working
from normbook.plan.shapes import Shape

# The roles of the lines that come out as yes or no.
CONDITIONS = ("when", "valid", "case", "require", "search")
# How many different look-ups and calls of one formula are shown.
MOST_REPEATS = 12


def inner_steps(seen: Seen) -> list[Seen]:
    """The look-ups and calls of one formula, in the order that they ran."""
    found = [each for child in seen.children for each in inner_steps(child)]
    return [*found, seen] if seen.call or (seen.lookup and seen.lookup.rows) else found


def extent_part(line: Line, working: Working) -> tuple[Literal["among", "from", "to"], Shape]:
    """Which part of a place's extent the line is, and what that part holds."""
    extent, shape = working.rule.extent, working.rule.shape
    if extent and extent.is_list:
        return "among", Shape("list", item=shape)
    if extent and line.formula is extent.over[0]:
        return "from", shape
    return "to", shape
