"""A column of cells as an input: its values, the rows that have one, and the rows that are bad.

Bare numbers are checked as one array. Anything else is read once for each distinct cell, by the
reader of input sets, so that a row means what the same text would mean in a file.
"""

import copy
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from normbook.columns.column import Column, pick, void
from normbook.columns.given import Stretch, as_given
from normbook.columns.rows import FALSE, TRUE, Mask, compared, settled
from normbook.columns.words import Words
from normbook.errors import InputError, NormbookError
from normbook.messages import Message, Text, sentences
from normbook.plan.limits import LARGEST_NUMBER
from normbook.plan.units import ANY, Units
from normbook.read.cases.headers import Heading
from normbook.read.input_set import Inputs
from normbook.read.open_values import read_input
from normbook.read.quantities import fitting, within
from normbook.read.values import ValueReader


class Cells(NamedTuple):
    """`fault` says what is wrong with a row of `invalid`."""

    column: Column
    filled: Mask = TRUE
    invalid: Mask = FALSE
    fault: Callable[[int], Text] = str
    stretches: tuple[Stretch, ...] = ()


class CellReader:
    def __init__(self, heading: Heading, units: Units, shared: Inputs, words: Words) -> None:
        self.heading, self.shape, self.words = heading, heading.rule.shape, words
        parts = (self.shape.leaf.fields or {"": self.shape.leaf}).values()
        if shared.any_unit is None and any(part.unit.dimension == ANY for part in parts):
            cause = Message("cells.unit_is_open", name=heading.rule.name)
            raise InputError(cause, Message("cells.give_it_shared_too"))
        self.reader = ValueReader(units, shared.any_unit)
        self.reader.default_unit = heading.unit

    @property
    def takes_bare_numbers(self) -> bool:
        """`any` goes the slow way, which holds all its quantities to one dimension."""
        unit = self.shape.unit
        is_plain = self.shape.kind == "number" and unit.dimension != ANY
        return is_plain and bool(self.heading.unit.text or not unit.text)

    def in_unit(self, text: str) -> "CellReader":
        """As if the header named this unit."""
        twin = copy.copy(self)
        unit = fitting(self.reader.units.parse(text), self.shape.unit)
        twin.heading = self.heading._replace(unit=unit)
        return twin

    def fault(self, raw: Any) -> Text:
        try:
            read_input(self.reader, raw, self.shape)
        except NormbookError as error:
            found, name = error.findings[0], self.heading.rule.name
            fault = Message("cells.fault", name=name, cause=found.message)
            return sentences(fault, found.suggestion)
        return Message("cells.not_usable", name=self.heading.rule.name, cell=str(raw))

    def numbers(self, numbers: NDArray[np.float64], filled: Mask = TRUE) -> Cells:
        """Bare numbers, in the header's unit. Rows that are not filled may hold anything."""
        unit, shape = self.heading.unit, self.shape
        with np.errstate(all="ignore"):
            values = numbers if unit.factor == 1 else numbers * unit.factor
            values = values + unit.offset if unit.offset else values
            least = 0 if unit.is_temperature else -LARGEST_NUMBER
            ends = float(values.min()), float(values.max())
            is_sound = all(
                least <= x <= LARGEST_NUMBER and all(within(x, b) for b in shape.bounds)
                for x in ends
            )
            if is_sound and not shape.integer:
                return Cells(Column(values), filled)
            is_good = (values >= least) & (values <= LARGEST_NUMBER)
            for bound in shape.bounds:
                is_good &= compared(values, bound.operator, np.float64(bound.si))
            if shape.integer:
                is_good &= values == np.rint(values)
        column = Column(
            np.where(is_good, values, values[is_good.argmax()] if is_good.any() else 1.0)
        )
        return Cells(
            column, filled, settled(~is_good & filled), lambda row: self.fault(numbers[row])
        )

    def distinct(self, index: NDArray[np.intp], raws: Sequence[Any]) -> Cells:
        """Any cells at all, given as each row's index into their distinct values. None is empty."""
        values: dict[int, Column] = {}
        opened: dict[int, tuple[Stretch, ...]] = {}
        for number, raw in enumerate(raws):
            if raw is not None:
                with suppress(NormbookError):
                    values[number], _, opened[number] = as_given(
                        read_input(self.reader, raw, self.shape), self.words
                    )
        filled = np.array([raw is not None for raw in raws])
        invalid = filled & np.array([number not in values for number in range(len(raws))])
        stand_in = next(iter(values.values()), void(0))
        columns = [values.get(number, stand_in) for number in range(len(raws))]
        if len(values) <= 1:
            column = stand_in
        elif self.shape.kind in ("list", "record"):
            column = pick(index, columns)
        else:
            column = Column(np.array([each.data for each in columns]).take(index))
        return Cells(
            column,
            settled((filled & ~invalid).take(index)),
            settled(invalid.take(index)),
            lambda row: self.fault(raws[index[row]]),
            _stretches([opened.get(number, ()) for number in range(len(raws))], index),
        )


def _stretches(cells: list[tuple[Stretch, ...]], index: NDArray[np.intp]) -> tuple[Stretch, ...]:
    """The stretches of distinct cells, as those of the rows that hold them."""
    longest = max(cells, key=len)
    found = []
    for number, model in enumerate(longest):
        absent = model._replace(present=FALSE)
        parts = zip(
            *(each[number] if number < len(each) else absent for each in cells), strict=True
        )
        found.append(Stretch(*map(np.array, parts)).taken(index))
    return tuple(found)
