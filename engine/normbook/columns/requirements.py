"""A check's requirement: whether it holds, and its utilisation."""

from typing import NamedTuple

import numpy as np

from normbook.columns.causes import Causes
from normbook.columns.column import Column, has_no_rows, void
from normbook.columns.logic import connect
from normbook.columns.rows import FALSE, Mask, Numbers, compared, sound, where
from normbook.plan.rules import Rule
from normbook.plan.tree import Compare, Formula, Node
from normbook.plan.units import Unit

NO_RATIO: Numbers = np.float64(np.nan)


class Inequality(NamedTuple):
    """One link of a comparison, turned so that the demand must be the smaller."""

    demand: Numbers
    is_strict: bool
    limit: Numbers
    unit: Unit

    def holds(self) -> Mask:
        return compared(self.demand, "<" if self.is_strict else "<=", self.limit)

    def ratio(self) -> Numbers:
        if self.unit.is_temperature:
            return NO_RATIO
        with np.errstate(all="ignore"):
            ratio = self.demand / self.limit
        is_meant = (self.limit > 0) & np.isfinite(ratio)
        return ratio if is_meant.all() else where(is_meant, ratio, NO_RATIO)


def inequalities(formula: Formula, node: Node, result: Column) -> list[Inequality]:
    if not isinstance(node, Compare) or has_no_rows(result) or set(node.signs) & {"==", "!="}:
        return []
    unit = formula.shapes[Compare, node.start].unit
    sides = [side.numbers for side in result.sides]
    return [
        Inequality(a, "=" not in sign, b, unit)
        if "<" in sign
        else Inequality(b, "=" not in sign, a, unit)
        for a, sign, b in zip(sides, node.signs, sides[1:], strict=False)
    ]


def judged(
    rule: Rule, formula: Formula, parts: list[tuple[Node, Column]], causes: Causes
) -> Column:
    """A record of `holds` and `ratio`. A ratio is given only if no part could hide a worse one."""
    holds = parts[0][1]
    for _, part in parts[1:]:
        holds = connect(holds, part, False, causes.undecided(holds.cause, part.cause))
    if has_no_rows(holds):
        return void(holds.cause)
    ratios, hidden = [], FALSE
    for node, part in parts if rule.has_utilisation else ():
        links = inequalities(formula, node, part)
        ratios += [link.ratio() for link in links]
        if len(parts) > 1 or len(links) > 1:
            hidden = hidden | ~sound(part.cause)
            for link, ratio in zip(links, ratios[len(ratios) - len(links) :], strict=True):
                hidden = hidden | (np.isnan(ratio) & ~link.holds())
            if not links and not has_no_rows(part):
                hidden = hidden | ~part.truth
    worst = ratios[0] if ratios else NO_RATIO
    for ratio in ratios[1:]:
        worst = np.fmax(worst, ratio)
    record = {"holds": Column(holds.data), "ratio": Column(where(hidden, NO_RATIO, worst))}
    return Column(record, holds.cause)
