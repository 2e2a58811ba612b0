"""The figures of a check as text, the same in the terminal and in a report."""

from collections.abc import Callable
from typing import NamedTuple

from normbook.judge.check_answers import CheckAnswer
from normbook.plan.units import Unit
from normbook.present.numbers import distinct, figure, utilisation_text


class Sides(NamedTuple):
    """The two sides of the inequality that governs."""

    demand: str = ""
    limit: str = ""
    unit: str = ""


def sides(check: CheckAnswer, choose: Callable[[Unit], Unit]) -> Sides:
    """`choose` turns the rule's unit into the one to show."""
    if not check.governing:
        return Sides()
    unit = choose(check.governing.unit)
    demand = unit.from_si(float(check.governing.demand))
    limit = unit.from_si(float(check.governing.limit))
    if check.verdict == "pass":
        return Sides(figure(demand), figure(limit), unit.text)
    return Sides(*distinct(demand, limit), unit.text)


def utilisation_of(check: CheckAnswer) -> str:
    return utilisation_text(check.utilisation, check.verdict == "pass")
