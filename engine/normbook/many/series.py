"""Turns a column of a table, as polars holds it, into the cells of an input.

Reading cell by cell is slow, so plain numbers are cast by polars, and only what is left goes to the
reader of input sets, once for each distinct text.
"""

from contextlib import suppress

import numpy as np
import polars as pl

from normbook.columns.column import select
from normbook.columns.rows import TRUE, settled
from normbook.errors import NormbookError
from normbook.many.cells import CellReader, Cells
from normbook.messages import Text
from normbook.read.cases.sheets import POINT_THOUSANDS, ambiguous_point

BLANKS = " \t\u00a0\u202f\u200b\ufeff"
# Plain digits, then a unit.
_QUANTITY = r"^([-+]?[0-9]+(?:\.[0-9]+)?)\s*([^0-9\s.,eE'’].*)$"


def as_text(series: pl.Series) -> pl.Series:
    if isinstance(series.dtype, pl.List) and not series.dtype.inner.is_nested():
        items = series.cast(pl.List(pl.String)).list.eval(pl.element().fill_null("?"))
        return items.list.join("; ")
    if series.dtype.is_nested() or series.dtype in (pl.Binary, pl.Duration, pl.Object):
        texts = [None if cell is None else str(cell) for cell in series.to_list()]
        return pl.Series(series.name, texts, pl.String)
    return series.cast(pl.String)


def stripped(cell: str | None) -> str | None:
    return (cell or "").strip(BLANKS) or None


def cells_of(reader: CellReader, series: pl.Series) -> Cells:
    if reader.shape.kind != "number" or reader.shape.unit.text == "any":
        return _distinct(reader, series)
    # float32 goes by its shortest text, so that 0.15 stays on its limit.
    if series.dtype.is_numeric() and series.dtype != pl.Float32 and reader.takes_bare_numbers:
        return _numbers(reader, series.cast(pl.Float64))
    text = as_text(series)
    digits = text.str.replace(",", ".", literal=True) if reader.reader.decimal_comma else text
    number_reader = reader
    if not reader.takes_bare_numbers:
        number_reader, digits = _in_one_unit(reader, digits)
    numbers = digits.cast(pl.Float64, strict=False)
    cells = _numbers(number_reader, numbers)._replace(fault=lambda row: reader.fault(text[row]))
    if numbers.null_count() == text.null_count():
        return cells
    others = _distinct(reader, text.set(numbers.is_not_null(), None))
    return cells._replace(
        column=select(others.filled, others.column, cells.column),
        filled=settled(cells.filled | others.filled),
        invalid=settled(cells.invalid | others.invalid),
        stretches=others.stretches,
    )


def doubting_points(cells: Cells, name: str, text: pl.Series) -> Cells:
    """Among decimal commas, `2.500` may be two and a half thousand."""
    doubtful = text.str.contains(POINT_THOUSANDS).fill_null(False)

    def fault(row: int) -> Text:
        return ambiguous_point(name, text[row]) if doubtful[row] else cells.fault(row)

    return cells._replace(invalid=settled(cells.invalid | doubtful.to_numpy()), fault=fault)


def _in_one_unit(reader: CellReader, text: pl.Series) -> tuple[CellReader, pl.Series]:
    """The digits of the cells that are written in the column's commonest unit."""
    digits, units = text.str.extract_groups(_QUANTITY).struct.unnest()
    commonest = units.drop_nulls().mode().sort()
    if len(commonest):
        unit = commonest[0]
        with suppress(NormbookError):
            return reader.in_unit(unit), digits.set(units != unit, None)
    return reader, digits.clear(len(digits))


def _numbers(reader: CellReader, numbers: pl.Series) -> Cells:
    filled = settled(numbers.is_not_null().to_numpy()) if numbers.null_count() else TRUE
    return reader.numbers(numbers.to_numpy(), filled)


def _distinct(reader: CellReader, series: pl.Series) -> Cells:
    text = as_text(series).fill_null("")
    values = text.unique(maintain_order=True)
    index = text.cast(pl.Enum(values)).to_physical().to_numpy().astype(np.intp)
    raws = [stripped(cell) for cell in values]
    if series.dtype.is_float() and reader.shape.kind != "number":
        # An option such as 2 was stored as the number 2.0.
        raws = [raw and raw.removesuffix(".0") for raw in raws]
    return reader.distinct(index, raws)
