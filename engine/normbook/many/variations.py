"""Reads what one `--vary` of sizing asks to try: a catalog, a list, or a range with its step."""

import math
import re
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from normbook.columns.column import Column
from normbook.columns.words import Words
from normbook.errors import NOWHERE, NormbookError, UsageError, gathered, located
from normbook.judge.question import find_rule
from normbook.many.cells import CellReader
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape
from normbook.plan.units import DEGREE_STEP
from normbook.read.cases.headers import heading
from normbook.read.input_set import Inputs
from normbook.read.quantities import read_quantity, split_quantity
from normbook.read.words import word_text

MOST_VALUES = 20_000
# `FIRST..LAST step STEP`, also with `to` or `:` between the ends, and `by` or `:` before the step.
_RANGE = re.compile(r"(.+?)\s*(?:\.\.+|…|:|\sto\s)\s*(.+?)\s*(?:[,;]?\s(?:step|by)\s|:)\s*(.+)")
_RANGE_MARK = re.compile(r"\.\.|…|:|\sto\s")


class Variation(NamedTuple):
    """`sizes` orders the candidates: their value, their weight, or their place in the list."""

    rule: Rule
    reader: CellReader
    texts: list[str]
    sizes: list[float]

    def column(self) -> Column:
        """With a row for each of `texts`."""
        return self.reader.distinct(np.arange(len(self.texts)), self.texts).column


def variation(plan: Plan, shared: Inputs, typed: str, words: Words) -> Variation:
    name, _, listed = (part.strip() for part in typed.partition("="))
    rule = find_rule(plan, name)
    if rule.kind == "check" or rule.withdrawn or rule.shape.kind in ("list", "record"):
        raise UsageError(Message("size.cannot_vary", name=name), Message("size.name_single_input"))
    reader = CellReader(heading(plan, name), plan.units, shared, words)
    try:
        texts = _candidates(plan, rule, listed)
        values = [reader.reader.read(text, rule.shape) for text in texts]
    except NormbookError as error:
        raise gathered(UsageError, located(error, NOWHERE, f"--vary {name}")) from None
    if rule.shape.kind == "number":
        return Variation(rule, reader, texts, values)
    texts = [word_text(value) for value in values]
    if weights := _weights(plan, rule):
        return Variation(rule, reader, texts, [weights.get(text, math.inf) for text in texts])
    return Variation(rule, reader, texts, list(range(len(texts))))


def _weights(plan: Plan, rule: Rule) -> dict[str, float]:
    """Of each product in the input's catalog, if that says which column is the weight."""
    table = plan.tables.get(rule.options_table)
    if table is None or not table.lightest_by:
        return {}
    weights: dict[str, float] = {}
    for row in table.rows:
        weight = row.cells[table.lightest_by]
        if isinstance(weight, float):
            weights |= dict.fromkeys(row.labels[0].split(", "), weight)
    return weights


def _candidates(plan: Plan, rule: Rule, listed: str) -> list[str]:
    if not listed:
        options = ("false", "true") if rule.shape.kind == "boolean" else rule.shape.options
        if not options:
            raise UsageError(Message("size.no_catalog"), Message("size.how_to_vary"))
        return list(options)
    if rule.shape.kind != "number":
        return [part.strip() for part in listed.split(";") if part.strip()]
    if found := _RANGE.fullmatch(listed):
        return _stepped(plan, rule, *found.groups())
    if _RANGE_MARK.search(listed):
        raise UsageError(Message("size.no_step", range=listed), Message("size.how_to_vary"))
    return _with_units([part for part in listed.split(";") if part.strip()])


def _with_units(texts: list[str]) -> list[str]:
    """In `10; 12; 14 mm`, the one unit that is written serves for all."""
    pairs = [split_quantity(text) for text in texts]
    units = {unit for _, unit in pairs if unit}
    shared = units.pop() if len(units) == 1 else ""
    return [f"{number} {unit or shared}".strip() for number, unit in pairs]


def _stepped(plan: Plan, rule: Rule, first: str, last: str, step: str) -> list[str]:
    """The values of a range, in the unit of its first end."""
    first, last, step = _with_units([first, last, step])
    shape = Shape("number", rule.shape.unit)
    low, unit = read_quantity(first, shape, plan.units)
    high, _ = read_quantity(last, shape, plan.units)
    if unit.is_temperature:
        # A step of 5 °C is a difference, and not a temperature.
        shape, step = Shape("number", DEGREE_STEP), re.sub(r"(?<!_)degC|°[CС]", "K", step)
    size, _ = read_quantity(step, shape, plan.units)
    if size <= 0 or high < low or (high - low) / size >= MOST_VALUES:
        raise UsageError(
            Message("size.range_must_rise", limit=MOST_VALUES), Message("size.how_to_vary")
        )
    # Fractions, so that steps of 0.1 land on the figures that an engineer would write.
    digits, _ = split_quantity(first)
    start, stride = Fraction(digits), Fraction(f"{size / unit.factor:.12g}")
    count = int((high - low) / size + 1e-9) + 1
    return [f"{float(start + stride * n):.12g} {unit.text}".strip() for n in range(count)]
