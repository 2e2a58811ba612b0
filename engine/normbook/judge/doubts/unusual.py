"""A given figure that lies outside its usual range, and the slip that would explain it."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from normbook.columns.column import has_no_rows, known_as
from normbook.columns.evaluator import Evaluator
from normbook.columns.given import Given
from normbook.columns.rows import (
    FALSE,
    TRUE,
    Mask,
    Numbers,
    as_float,
    compared,
    magnitude,
    rows_at,
    settled,
    sound,
)
from normbook.columns.scopes import Frame
from normbook.judge.doubts.doubt import RowDoubt
from normbook.messages import Message, Text, sentences
from normbook.plan.rules import Rule, Usual
from normbook.plan.units import PLAIN, Unit, Units
from normbook.stack import with_room

Ends = list[tuple[Numbers, Numbers]]
# An override this many times its formula's result, or that part of it, is doubted.
_FAR_FROM_FORMULA = 5
_UNDER_A_WHOLE: Ends = [(np.float64(-0.999), np.float64(0.999))]
# Units whose figures get copied into one another's place.
_CONFUSED = """
mm cm m mm^2 cm^2 m^2 cm^3 m^3 cm^4 m^4 N kN kgf tf kN/m kgf/m tf/m kN/cm kN*m kN*cm tf*m kgf*m
kgf/cm^2 kN/cm^2 Pa kPa MPa GPa kgf/m^2 tf/m^2 kN/m^3 kgf/m^3 tf/m^3 deg rad % km/h m/s
""".split()
_MOST_SLIPS = 2


class Figure(NamedTuple):
    """One number of an input: itself, an end of its range, an item, or a field of an item."""

    rows: Mask
    numbers: Numbers
    field: str = ""


class Stray(NamedTuple):
    """A figure in the rows where it is doubted, and the ends within which it would not be."""

    figure: Figure
    rows: Mask
    ends: Ends
    why: Literal["range", "share", "formula"]


def unusual(evaluator: Evaluator, rule: Rule, typed_in: Unit | None) -> RowDoubt | None:
    """`typed_in` is the unit that the engineer used, if that is known."""
    figures = list(_figures(evaluator.given[rule.name], rule))
    found = [*_out_of_range(evaluator, rule, figures)]
    if rule.shape.unit.text in ("percent", "permille") and typed_in == PLAIN and not rule.usual:
        found += [
            Stray(f, f.rows & ~_within(f.numbers, _UNDER_A_WHOLE), _UNDER_A_WHOLE, "share")
            for f in figures
        ]
    if rule.kind == "value" and rule.shape.kind == "number" and not rule.shape.unit.is_temperature:
        found += _far_from_formula(evaluator, rule, figures)
    strays, rows = [each for each in found if each.rows.any()], FALSE
    for each in strays:
        rows = rows | each.rows

    def note(row: int) -> Text:
        stray = next(each for each in strays if rows_at(each.rows, row))
        unit = (rule.shape.leaf.fields or {}).get(stray.figure.field, rule.shape.leaf).unit
        # A column whose cells carry their own units has none of its own.
        own = typed_in if typed_in and (typed_in.text or typed_in.measures(unit)) else unit
        return _note(evaluator.plan.units, stray, row, unit, own)

    return RowDoubt(rule.name, "unusual", settled(rows), note) if strays else None


def _figures(given: Given, rule: Rule) -> Iterator[Figure]:
    if has_no_rows(given.column):
        return
    if rule.shape.kind == "number":
        yield Figure(given.rows, given.column.numbers)
        yield from (
            Figure(s.present, as_float(x)) for s in given.stretches for x in (s.low, s.high)
        )
    for present, item in given.column.items if rule.shape.item else ():
        fields = item.fields if rule.shape.leaf.fields else {"": item}
        yield from (Figure(given.rows & present, c.numbers, name) for name, c in fields.items())


def _out_of_range(evaluator: Evaluator, rule: Rule, figures: list[Figure]) -> Iterator[Stray]:
    """In each row, the first range that applies counts."""
    has_range: dict[str, Mask] = {}
    for usual in rule.usual:
        earlier = has_range.get(usual.field, FALSE)
        if earlier.all():
            continue
        applies, ends = _range(evaluator, usual, Frame(rule, evaluator.base, {}))
        has_range[usual.field] = earlier | applies
        for figure in (each for each in figures if each.field == usual.field and applies.any()):
            outside = ~_within(figure.numbers, ends)
            yield Stray(figure, figure.rows & applies & ~earlier & outside, ends, "range")


def _range(evaluator: Evaluator, usual: Usual, frame: Frame) -> tuple[Mask, Ends]:
    """A range that cannot be worked out does not apply."""
    applies = known_as(evaluator.aside(usual.when.tree, frame), True) if usual.when else TRUE
    if not (usual.between and applies.any()):
        return applies, [(np.float64(low), np.float64(high)) for low, high in usual.stretches]
    low, high = (evaluator.aside(end.tree, frame) for end in usual.between)
    return applies & sound(evaluator.causes.of([low, high])), [(low.numbers, high.numbers)]


def _far_from_formula(evaluator: Evaluator, rule: Rule, figures: list[Figure]) -> Iterator[Stray]:
    with evaluator.untraced():
        own = with_room(rule.height, evaluator.derived, Frame(rule, evaluator.base, {}))
    if has_no_rows(own):
        return
    result = own.numbers
    ends: Ends = [(np.minimum(result / 2, result * 2), np.maximum(result / 2, result * 2))]
    for figure in figures:
        sizes = magnitude(figure.numbers), magnitude(result)
        is_far = np.maximum(*sizes) / _FAR_FROM_FORMULA >= np.minimum(*sizes)
        is_far = is_far & sound(own.cause) & (result != 0) & (figure.numbers != 0)
        yield Stray(figure, figure.rows & is_far, [*ends, (result, result)], "formula")


def _within(numbers: Numbers, ends: Ends) -> Mask:
    inside = FALSE
    for low, high in ends:
        # Most columns are wholly inside, which their extremes show at less cost.
        if low.max() <= numbers.min() and numbers.max() <= high.min():
            return TRUE
        inside = inside | (compared(numbers, ">=", low) & compared(numbers, "<=", high))
    return inside


def _note(units: Units, stray: Stray, row: int, unit: Unit, typed_in: Unit) -> Text:
    value = rows_at(stray.figure.numbers, row)
    ends = [(rows_at(low, row), rows_at(high, row)) for low, high in stray.ends]
    shown = typed_in if typed_in.text else unit
    given = _text(typed_in.from_si(float(value)), typed_in)
    given = f"{stray.figure.field} = {given}" if stray.figure.field else given
    stretches = ["..".join(dict.fromkeys(_rounded(end, shown) for end in each)) for each in ends]
    sign = f" {_sign(shown)}".rstrip()
    match stray.why:
        case "range":
            fault = Message("judge.unusual", given=given, stretches=stretches, unit=sign)
        case "share":
            fault = Message("judge.bare_share", given=given)
        case "formula":
            fault = Message("judge.far_from_formula", given=given, result=stretches[-1] + sign)
    slips = [text for text, meant in _slips(units, value, typed_in) if _within(meant, ends)]
    return sentences(
        fault, Message("judge.was_meant", readings=slips[:_MOST_SLIPS]) if slips else ""
    )


def _slips(units: Units, value: Numbers, unit: Unit) -> Iterator[tuple[str, np.float64]]:
    """What may have been meant: another sign, another unit, or the point in another place."""
    digits = unit.from_si(float(value))
    others = [units.parse(text) for text in _CONFUSED]
    readings = [(-digits, unit), (digits * 10, unit), (digits / 10, unit)]
    readings += [(digits, each) for each in others if each.measures(unit) and each != unit]
    readings += [(digits * times, unit) for times in (100, 0.01, 1000, 0.001)]
    seen = set()
    for number, each in readings:
        meant = np.float64(number * each.factor + each.offset)
        if (key := f"{meant:.9g}") not in seen:
            seen.add(key)
            yield _text(number, each), meant


def _rounded(value: Numbers, unit: Unit) -> str:
    """To four figures, with no exponent for the thousands."""
    return f"{float(f'{unit.from_si(float(value)):.4g}'):.12g}"


def _text(number: float, unit: Unit) -> str:
    return f"{number:.10g} {_sign(unit)}".strip()


def _sign(unit: Unit) -> str:
    return {"percent": "%", "permille": "‰", "any": ""}.get(unit.text, unit.text)
