"""A given figure that lies outside its usual range, and the slip that would explain it."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from normbook.evaluate.arithmetic import known_as
from normbook.evaluate.columns import FALSE, Rows, compared, has_no_rows, rows_at, settled
from normbook.evaluate.doubts.doubt import RowDoubt
from normbook.evaluate.evaluator import Evaluator, Given
from normbook.evaluate.expressions import Frame
from normbook.plan.rules import Rule, Usual
from normbook.plan.units import PLAIN, Unit, Units

Ends = list[tuple[Rows, Rows]]
# An override this many times its formula's result, or that part of it, is doubted.
_FAR_FROM_FORMULA = 5
# Units whose figures get copied into one another's place.
_CONFUSED = """
mm cm m mm^2 cm^2 m^2 cm^3 m^3 cm^4 m^4 N kN kgf tf kN/m kgf/m tf/m kN/cm kN*m kN*cm tf*m kgf*m
kgf/cm^2 kN/cm^2 Pa kPa MPa GPa kgf/m^2 tf/m^2 kN/m^3 kgf/m^3 tf/m^3 deg rad % km/h m/s
""".split()
_MOST_SLIPS = 2


class Figure(NamedTuple):
    """One number of an input: itself, an end of its range, an item, or a field of an item."""

    rows: Rows
    data: Rows
    field: str = ""


def unusual(evaluator: Evaluator, rule: Rule, typed_in: Unit | None) -> RowDoubt | None:
    """`typed_in` is the unit that the engineer used, if that is known."""
    figures = list(_figures(evaluator.given[rule.name], rule))
    rows = FALSE
    notes: list[tuple[Rows, Callable[[int], str]]] = []
    for figure, outside, ends, words in _doubted(evaluator, rule, figures, typed_in):
        if outside.any():
            shape = (rule.shape.leaf.fields or {}).get(figure.field, rule.shape.leaf)
            units = shape.unit, shape.unit if typed_in is None else typed_in
            word = partial(_note, evaluator.plan.units, figure, ends, *units, words)
            rows, notes = rows | outside, [*notes, (outside, word)]

    def note(row: int) -> str:
        return next(word(row) for outside, word in notes if rows_at(outside, row))

    return RowDoubt(rule.name, "unusual", settled(rows), note) if notes else None


def _figures(given: Given, rule: Rule) -> Iterator[Figure]:
    if has_no_rows(given.column):
        return
    if rule.shape.kind == "number":
        yield Figure(given.rows, given.column.data)
        yield from (Figure(each.present, end) for each in given.stretches for end in each[1:])
    for present, item in given.column.data if rule.shape.item else ():
        fields = item.data if rule.shape.leaf.fields else {"": item}
        yield from (Figure(given.rows & present, c.data, name) for name, c in fields.items())


def _doubted(
    evaluator: Evaluator, rule: Rule, figures: list[Figure], typed_in: Unit | None
) -> Iterator[tuple[Figure, Rows, Ends, str]]:
    """Each figure with the rows in which it is outside some ends, and the words for those."""
    frame, settled_fields = Frame(rule, evaluator.base, {}), dict[str, Rows]()
    for usual in rule.usual:
        earlier = settled_fields.get(usual.field, FALSE)
        if not earlier.all():
            applies, ends = _range(evaluator, usual, frame)
            for figure in (each for each in figures if each.field == usual.field and applies.any()):
                outside = figure.rows & applies & ~earlier & ~_within(figure.data, ends)
                yield figure, settled(outside), ends, "is outside what the pack judges usual, {}."
            settled_fields[usual.field] = earlier | applies
    if rule.shape.kind != "number" or rule.shape.unit.is_temperature:
        return
    if rule.shape.unit.text in ("percent", "permille") and typed_in == PLAIN and not rule.usual:
        hundredths: Ends = [(np.float64(-0.999), np.float64(0.999))]
        for figure in figures:
            outside = figure.rows & ~_within(figure.data, hundredths)
            yield figure, settled(outside), hundredths, "has no sign of per cent, so it is a share."
    if rule.kind == "value":
        with evaluator.untraced():
            own = evaluator.derived(frame)
        for figure in figures if not has_no_rows(own) else ():
            sizes = abs(figure.data), abs(own.data)
            is_far = np.maximum(*sizes) / _FAR_FROM_FORMULA >= np.minimum(*sizes)
            is_far = is_far & np.equal(own.cause, 0) & (own.data != 0) & (figure.data != 0)
            near = own.data / 2, own.data * 2
            ends = [(np.minimum(*near), np.maximum(*near)), (own.data, own.data)]
            yield figure, settled(figure.rows & is_far), ends, "is far from its formula's {last}."


def _range(evaluator: Evaluator, usual: Usual, frame: Frame) -> tuple[Rows, Ends]:
    """A range that cannot be worked out does not apply."""
    with evaluator.untraced():
        applies = known_as(evaluator.node(usual.when.tree, frame), True) if usual.when else ~FALSE
        if not (usual.between and applies.any()):
            return applies, [(np.float64(low), np.float64(high)) for low, high in usual.stretches]
        low, high = (evaluator.node(end.tree, frame) for end in usual.between)
    return applies & np.equal(evaluator.causes.of([low, high]), 0), [(low.data, high.data)]


def _within(data: Rows, ends: Ends) -> Rows:
    inside = FALSE
    for low, high in ends:
        # Most columns are wholly inside, which their extremes show at less cost.
        if np.max(low) <= data.min() and data.max() <= np.min(high):
            return ~FALSE
        inside = inside | (compared(data, ">=", low) & compared(data, "<=", high))
    return inside


def _note(
    units: Units, figure: Figure, ends: Ends, unit: Unit, typed_in: Unit, words: str, row: int
) -> str:
    value = np.float64(rows_at(figure.data, row))
    here = [(np.float64(rows_at(low, row)), np.float64(rows_at(high, row))) for low, high in ends]
    shown = typed_in if typed_in.text else unit
    stretches = [
        "..".join(dict.fromkeys(f"{shown.from_si(float(end)):.4g}" for end in each))
        for each in here
    ]
    fault = words.format(
        f"{' or '.join(stretches)} {_sign(shown)}".strip(),
        last=f"{stretches[-1]} {_sign(shown)}".strip(),
    )
    slips = [text for text, meant in _slips(units, value, typed_in) if _within(meant, here)]
    advice = f" Was {' or '.join(slips[:_MOST_SLIPS])} meant?" if slips else ""
    subject = f"{figure.field} = " if figure.field else ""
    return f"{subject}{_text(typed_in.from_si(float(value)), typed_in)} {fault}{advice}"


def _slips(units: Units, value: np.float64, unit: Unit) -> Iterator[tuple[str, np.float64]]:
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


def _text(number: float, unit: Unit) -> str:
    return f"{number:.10g} {_sign(unit)}".strip()


def _sign(unit: Unit) -> str:
    return {"percent": "%", "permille": "‰", "any": ""}.get(unit.text, unit.text)
