"""What `--vary` asks to try."""

import math
import re
from fractions import Fraction
from typing import NamedTuple

from normbook.columns.words import Words
from normbook.errors import NOWHERE, NormbookError, UsageError, gathered, located, quoted
from normbook.judge.question import find_rule
from normbook.many.cells import CellReader
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape
from normbook.plan.units import DEGREE_STEP
from normbook.read.cases.headers import heading
from normbook.read.input_set import Inputs
from normbook.read.quantities import read_quantity, split_quantity
from normbook.read.words import word_text

MOST_VALUES = 20_000
_RANGE = re.compile(r"(.+?)\s*(?:\.\.+|…|:|\sto\s)\s*(.+?)\s*(?:[,;]?\s(?:step|by)\s|:)\s*(.+)")
_RANGE_FORM = 'Write --vary "NAME=10 mm..20 mm step 2 mm", or a list: "NAME=10 mm; 12 mm".'


class Variation(NamedTuple):
    """`sizes` orders the candidates: their value, their weight, or their place in the list."""

    rule: Rule
    reader: CellReader
    texts: list[str]
    sizes: list[float]


def variation(plan: Plan, shared: Inputs, typed: str, words: Words) -> Variation:
    name, _, listed = (part.strip() for part in typed.partition("="))
    rule = find_rule(plan, name)
    if rule.kind == "check" or rule.withdrawn or rule.shape.kind in ("list", "record"):
        raise UsageError(f"{name} cannot be varied", "Name an input that takes a single value.")
    reader = CellReader(heading(plan, name), plan.units, shared, words)
    try:
        texts = _candidates(plan, rule, listed)
        values = [reader.reader.read(text, rule.shape) for text in texts]
    except NormbookError as error:
        raise gathered(UsageError, located(error, NOWHERE, f"--vary {name}")) from None
    if rule.shape.kind == "number":
        return Variation(rule, reader, texts, values)
    texts, weights = [word_text(value) for value in values], _weights(plan, rule)
    sizes = [weights.get(text, math.inf) if weights else place for place, text in enumerate(texts)]
    return Variation(rule, reader, texts, sizes)


def _weights(plan: Plan, rule: Rule) -> dict[str, float]:
    table = plan.tables.get(rule.options_table)
    if table is None or not table.lightest_by:
        return {}
    cells = (
        (word, row.cells[table.lightest_by])
        for row in table.rows
        for word in row.labels[0].split(", ")
    )
    return {word: weight for word, weight in cells if isinstance(weight, float)}


def _candidates(plan: Plan, rule: Rule, listed: str) -> list[str]:
    if not listed:
        options = ("false", "true") if rule.shape.kind == "boolean" else rule.shape.options
        if not options:
            raise UsageError("it has no catalog to try", _RANGE_FORM)
        return list(options)
    if rule.shape.kind != "number":
        return [part.strip() for part in listed.split(";") if part.strip()]
    if found := _RANGE.fullmatch(listed):
        return _stepped(plan, rule, *found.groups())
    if re.search(r"\.\.|…|:|\sto\s", listed):
        raise UsageError(f"the range {quoted(listed)} has no step", _RANGE_FORM)
    return _with_units([part for part in listed.split(";") if part.strip()])


def _with_units(texts: list[str]) -> list[str]:
    """In `10; 12; 14 mm`, the one unit that is written serves for all."""
    pairs = [split_quantity(text) for text in texts]
    units = {unit for _, unit in pairs if unit}
    shared = units.pop() if len(units) == 1 else ""
    return [f"{number} {unit or shared}".strip() for number, unit in pairs]


def _stepped(plan: Plan, rule: Rule, *texts: str) -> list[str]:
    first, last, step = _with_units(list(texts))
    shape = Shape("number", rule.shape.unit)
    (low, unit), (high, _) = (read_quantity(text, shape, plan.units) for text in (first, last))
    if unit.is_temperature:
        shape, step = Shape("number", DEGREE_STEP), re.sub(r"(?<!_)degC|°[CС]", "K", step)
    size = read_quantity(step, shape, plan.units)[0]
    if size <= 0 or high < low or (high - low) / size >= MOST_VALUES:
        message = f"the range must rise, in fewer than {MOST_VALUES:,} steps"
        raise UsageError(message, _RANGE_FORM)
    start, stride = Fraction(split_quantity(first)[0]), Fraction(f"{size / unit.factor:.12g}")
    count = int((high - low) / size + 1e-9) + 1
    return [f"{float(start + stride * n):.12g} {unit.text}".strip() for n in range(count)]
