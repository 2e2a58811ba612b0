"""The columns that a Python program gives to `Code.batch`: lists, NumPy arrays or pint arrays."""

from collections.abc import Callable
from types import NoneType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normbook.columns.rows import TRUE, Mask, rows_at
from normbook.columns.words import Words
from normbook.errors import InputError, UsageError
from normbook.many.cells import CellReader, Cells
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.units import Unit
from normbook.read.cases.headers import heading
from normbook.read.input_set import Inputs
from normbook.read.values import as_typed


class ArrayTable:
    def __init__(self, plan: Plan, shared: Inputs, columns: Any) -> None:
        if not hasattr(columns, "items") or not len(columns):
            advice = Message("python.write_columns")
            raise UsageError(Message("python.columns_are_a_mapping"), advice)
        self.words = Words()
        self.typed_in: dict[str, Unit] = {}
        self.sources: dict[str, Callable[[slice], Cells]] = {}
        sizes = set()
        for header, values in columns.items():
            text, cells = _plain_column(str(header), values)
            reader = CellReader(heading(plan, text), plan.units, shared, self.words)
            if (name := reader.heading.rule.name) in self.typed_in:
                advice = Message("batch.keep_one_column")
                raise InputError(Message("batch.two_columns", name=name), advice)
            self.typed_in[name] = reader.heading.unit
            sizes.add(len(cells))
            if not reader.heading.rule.withdrawn:
                self.sources[name] = _source(reader, cells)
        if len(sizes) > 1:
            raise InputError(Message("python.lengths_differ"), Message("python.give_equal_lengths"))
        self.size: int = sizes.pop()

    def slices(self, length: int) -> list[slice]:
        starts = range(0, self.size, length)
        return [slice(start, min(start + length, self.size)) for start in starts]

    def cells(self, rows: slice) -> dict[str, Cells]:
        return {name: read(rows) for name, read in self.sources.items()}


def _plain_column(text: str, values: Any) -> tuple[str, Any]:
    """A pint array's unit moves into the header."""
    if hasattr(values, "magnitude") and hasattr(values, "units"):
        if "[" in text:
            raise InputError(
                Message("python.two_units", column=text), Message("python.leave_unit_out")
            )
        text, values = f"{text} [{values.units:C}]".replace("[dimensionless]", ""), values.magnitude
    cells = values if isinstance(values, list | tuple) else np.asarray(values)
    if getattr(cells, "ndim", 1) != 1 or np.ma.is_masked(values):
        cause = Message("python.not_a_plain_column", column=text)
        raise InputError(cause, Message("python.give_one_entry_a_row"))
    return text, cells


def _source(reader: CellReader, cells: Any) -> Callable[[slice], Cells]:
    numbers, filled = _as_numbers(cells)
    if numbers is not None and reader.takes_bare_numbers:
        return lambda rows: reader.numbers(
            numbers[rows].astype(np.float64, copy=False), rows_at(filled, rows)
        )
    if numbers is not None and reader.shape.kind == "number" and not reader.heading.unit.text:
        raise missing_unit(reader)

    def read(rows: slice) -> Cells:
        part = cells[rows].tolist() if isinstance(cells, np.ndarray) else cells[rows]
        numbers: dict[str, int] = {}
        distinct: list[Any] = []
        index = []
        for cell in part:
            # As keys, 1, 1.0 and True would be one value, and a list could not be one at all.
            key = cell if isinstance(cell, str) else f"\0{as_typed(cell)}"
            if key not in numbers:
                numbers[key] = len(distinct)
                distinct.append(None if key == "" else cell)
            index.append(numbers[key])
        return reader.distinct(np.array(index), distinct)

    return read


def _as_numbers(cells: Any) -> tuple[NDArray[Any] | None, Mask]:
    """The cells as one array, if all are bare numbers or None, and the rows that are not None."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind != "O":
        return (cells if cells.dtype.kind in "iuf" else None), TRUE
    kinds = set(map(type, cells))
    if not kinds <= {int, float, NoneType} or kinds == {NoneType}:
        return None, TRUE
    try:
        numbers = np.array(cells, np.float64)
    except OverflowError:
        return None, TRUE
    return numbers, np.array([cell is not None for cell in cells]) if NoneType in kinds else TRUE


def missing_unit(reader: CellReader) -> InputError:
    rule = reader.heading.rule
    advice = Message("cells.write_unit", name=rule.name, unit=rule.shape.leaf.unit.text)
    return InputError(Message("cells.no_unit", column=reader.heading.text), advice)
