"""A table of cases, bound to a pack. polars is imported only from here and its readers."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from normbook.errors import InputError, NormbookError, Place, UsageError, gathered, located
from normbook.evaluate.columns import FALSE, TRUE, Rows, select, settled
from normbook.many.arrays import missing_unit
from normbook.many.cells import CellReader, Cells
from normbook.many.csv_input import open_csv
from normbook.many.headers import heading, refuse_near_miss, split_header
from normbook.many.sheets import (
    NAMED_INPUT,
    POINT_THOUSANDS,
    Chunk,
    Sheet,
    header_score,
    point_doubt,
)
from normbook.many.typed_input import open_parquet, open_xlsx
from normbook.plan.pack import Plan
from normbook.read.input_set import Inputs, bind
from normbook.read.quantities import split_quantity
from normbook.read.text import unreadable

_BLANKS = " \t\u00a0\u202f\u200b\ufeff"
_NUMBER = r"^([-+]?[0-9]+(?:\.[0-9]+)?)\s*([^0-9\s.,eE'’].*)$"


class Part(NamedTuple):
    """Some rows, read. `first` is the number of the first of them, from 1."""

    chunk: Chunk
    first: int
    cells: dict[str, Cells]
    invalid: Rows

    def fault(self, row: int) -> str:
        causes = [
            c.fault(row)
            for c in self.cells.values()
            if np.broadcast_to(c.invalid, len(self.chunk.lines))[row]
        ]
        return f"line {self.chunk.lines[row]}: {self.chunk.faults.get(row) or ' '.join(causes)}"


class CaseTable:
    def __init__(
        self, path: Path, plan: Plan, shared: Inputs, sheet: str = "", keep: tuple[str, ...] = ()
    ) -> None:
        self.path, self.plan, self.shared = path, plan, shared
        self.sheet, self.is_text = _open(path, plan, sheet)
        self.readers: dict[str, CellReader] = {}
        self.place = Place(str(path), self.sheet.header_line)
        try:
            self._bind_header(keep)
        except NormbookError as error:
            raise gathered(InputError, located(error, self.place)) from None
        self.names = [reader.heading.rule.name for reader in self.readers.values()]

    def refuse_settings(self, settings: tuple[str, ...]) -> None:
        for name in (each.partition("=")[0].strip() for each in settings):
            if name in self.names:
                raise UsageError(f"--set {name} would lose to the table's column", "Use only one.")

    def _bind_header(self, keep: tuple[str, ...]) -> None:
        header, seen = [text.strip() for text in self.sheet.header], set()
        if {"verdict", "governing", "problem"} <= set(header):
            advice = "Give the table that it was made from: old results would be read as inputs."
            raise InputError("this table is an output of batch", advice)
        for number, text in enumerate(header):
            if text in keep or split_header(text)[0] in keep:
                continue
            if split_header(text)[0] not in self.plan.rules:
                refuse_near_miss(self.plan, text, self.shared)
                continue
            reader = CellReader(heading(self.plan, text), self.plan.units, self.shared)
            reader.reader.decimal_comma = self.sheet.dialect.decimal_comma
            if (name := reader.heading.rule.name) in seen:
                raise InputError(f"{name} has two columns", "Keep one of the two.")
            seen.add(name)
            if not reader.heading.rule.withdrawn:
                self.readers[str(number)] = reader

    def parts(self, size: int) -> Iterator[Part]:
        first = 1
        for whole in self.sheet.chunks():
            whole = _without_empty_rows(whole) if self.sheet.header_line else whole
            if first == 1:
                self._refuse_missing_units(whole.frame.head(1000))
            for start in range(0, whole.frame.height, size):
                faults = {
                    row - start: f for row, f in whole.faults.items() if 0 <= row - start < size
                }
                chunk = Chunk(
                    whole.frame.slice(start, size),
                    whole.lines[start : start + size],
                    faults,
                    whole.progress,
                )
                cells = {
                    r.heading.rule.name: self._cells(r, chunk.frame[n])
                    for n, r in self.readers.items()
                }
                invalid = (
                    settled(np.isin(np.arange(len(chunk.lines)), list(faults))) if faults else FALSE
                )
                for each in cells.values():
                    invalid = invalid | each.invalid
                self._refuse_second_header(chunk, invalid)
                yield Part(chunk, first, cells, invalid)
                first += len(chunk.lines)
        if first == 1:
            raise InputError("the table has no rows under its header", "Add the cases.", self.place)

    def _refuse_second_header(self, chunk: Chunk, invalid: Rows) -> None:
        """The rows under it would be read by the first header's names and units."""
        if not (self.sheet.header_line and invalid.any()):
            return
        named = pl.any_horizontal(pl.all().str.contains(r"^\s*[A-Za-z]\w*\.[A-Za-z]"))
        suspects = chunk.frame.select(named.fill_null(False)).to_series().to_numpy() & invalid
        for row in np.flatnonzero(suspects)[:100].tolist():
            cells = [cell or "" for cell in chunk.frame.row(row)]
            parts = cells + cells[-1].split(self.sheet.dialect.delimiter)
            if cells != self.sheet.header and header_score(self.plan, parts) > NAMED_INPUT:
                place = Place(str(self.path), int(chunk.lines[row]))
                raise InputError("a second header", "Give each table a file of its own.", place)

    def _refuse_missing_units(self, sample: pl.DataFrame) -> None:
        for number, reader in self.readers.items():
            if (
                reader.shape.kind == "number"
                and reader.shape.unit.text
                and not reader.heading.unit.text
            ):
                texts = _as_text(sample[number]).drop_nulls()
                if (
                    texts.str.contains("[1-9]").any()
                    and texts.str.contains(r"^[-+0-9.,eE\s]*$").all()
                ):
                    raise gathered(InputError, located(missing_unit(reader), self.place))

    def _cells(self, reader: CellReader, series: pl.Series) -> Cells:
        if reader.shape.kind != "number" or reader.shape.unit.text == "any":
            return _distinct(reader, series)
        if series.dtype.is_numeric() and reader.takes_bare_numbers:
            # float32 goes through its shortest text, so that 0.15 stays on its limit.
            return _numbers(
                reader,
                (_as_text(series) if series.dtype == pl.Float32 else series).cast(pl.Float64),
            )
        text = digits = _as_text(series)
        if self.sheet.dialect.decimal_comma:
            if self.is_text and text.str.contains(".", literal=True).any():
                doubtful = (
                    text.str.strip_chars(_BLANKS).str.contains(POINT_THOUSANDS).fill_null(False)
                )
                if doubtful.any():
                    return _refusing(
                        self._cells(reader, text.set(doubtful, None)), doubtful, text, reader
                    )
            digits = text.str.replace(",", ".", literal=True)
        quick = reader
        if not reader.takes_bare_numbers:
            quick, digits = self._in_one_unit(reader, digits)
        numbers = digits.cast(pl.Float64, strict=False)
        cells = _numbers(quick, numbers)._replace(fault=lambda row: reader.fault(text[row]))
        if numbers.null_count() == text.null_count():
            return cells
        others = _distinct(reader, text.set(numbers.is_not_null(), None))
        return cells._replace(
            column=select(others.filled, others.column, cells.column),
            filled=settled(cells.filled | others.filled),
            invalid=settled(cells.invalid | others.invalid),
        )

    def _in_one_unit(self, reader: CellReader, text: pl.Series) -> tuple[CellReader, pl.Series]:
        """The digits of the cells that are written in the column's commonest unit."""
        parts = text.str.extract_groups(_NUMBER).struct.unnest()
        digits, units = parts.to_series(0), parts.to_series(1)
        for unit in units.drop_nulls().mode().sort().head(1):
            try:
                own = heading(self.plan, f"{reader.heading.rule.name} [{unit}]")
            except NormbookError:
                break
            if own.unit.text and unit[0] != "[":
                return CellReader(own, self.plan.units, self.shared), digits.set(
                    units != unit, None
                )
        return reader, digits.clear(len(digits))

    def row(self, number: int) -> Inputs:
        """One row as an input set, with the shared inputs under it."""
        count = 0
        for part in self.parts(1 << 20):
            row, count = number - part.first, part.first + len(part.chunk.lines) - 1
            if row >= len(part.chunk.lines):
                continue
            if np.broadcast_to(part.invalid, len(part.chunk.lines))[row]:
                raise InputError(part.fault(row), "", Place(str(self.path)))
            typed = dict(self.shared.typed)
            for column, reader in self.readers.items():
                if (
                    cell := _stripped(_as_text(part.chunk.frame[column].slice(row, 1))[0])
                ) is not None:
                    typed[reader.heading.rule.name] = _spelt_out(cell, reader)
            return bind(self.plan, typed)
        raise UsageError(f"the table has no row {number}", f"Its rows are numbered 1 to {count}.")


def _open(path: Path, plan: Plan, sheet: str) -> tuple[Sheet, bool]:
    """By content, not by name. Also says whether its numbers are text in one dialect."""
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            raise OSError("it is not an ordinary file")
        with path.open("rb") as stream:
            start = stream.read(4)
        if start == b"PK\x03\x04":
            return open_xlsx(path, plan, sheet), False
        return (
            (open_parquet(path, plan), False) if start == b"PAR1" else (open_csv(path, plan), True)
        )
    except OSError as error:
        raise unreadable(path, error) from None


def _without_empty_rows(chunk: Chunk) -> Chunk:
    """A row can be empty only if its first cell is, which is quick to rule out."""

    def blank(column: Any) -> Any:
        return column.str.strip_chars(_BLANKS).fill_null("") == ""

    if not blank(chunk.frame.to_series(0)).any():
        return chunk
    kept = ~chunk.frame.select(pl.all_horizontal(blank(pl.all()))).to_series().to_numpy()
    kept[list(chunk.faults)] = True
    places = np.cumsum(kept) - 1
    faults = {int(places[row]): fault for row, fault in chunk.faults.items()}
    return Chunk(chunk.frame.filter(kept), chunk.lines[kept], faults, chunk.progress)


def _as_text(series: pl.Series) -> pl.Series:
    if isinstance(series.dtype, pl.List) and not series.dtype.inner.is_nested():
        return (
            series.cast(pl.List(pl.String)).list.eval(pl.element().fill_null("?")).list.join("; ")
        )
    if series.dtype.is_nested() or series.dtype in (pl.Binary, pl.Duration, pl.Object):
        texts = [None if cell is None else str(cell) for cell in series.to_list()]
        return pl.Series(series.name, texts, pl.String)
    return series.cast(pl.String)


def _stripped(cell: str | None) -> str | None:
    return (cell or "").strip(_BLANKS) or None


def _numbers(reader: CellReader, numbers: pl.Series) -> Cells:
    filled = settled(numbers.is_not_null().to_numpy()) if numbers.null_count() else TRUE
    return reader.numbers(numbers.to_numpy(), filled)


def _distinct(reader: CellReader, series: pl.Series) -> Cells:
    text = _as_text(series).fill_null("")
    values = text.unique(maintain_order=True)
    index = text.cast(pl.Enum(values)).to_physical().to_numpy().astype(np.intp)
    raws: list[Any] = [_stripped(cell) for cell in values]
    if series.dtype.is_float() and reader.shape.kind != "number":
        raws = [raw and raw.removesuffix(".0") for raw in raws]
    return reader.distinct(index, raws)


def _refusing(cells: Cells, doubtful: pl.Series, text: pl.Series, reader: CellReader) -> Cells:
    def fault(row: int) -> str:
        return (
            point_doubt(reader.heading.rule.name, text[row]) if doubtful[row] else cells.fault(row)
        )

    return cells._replace(invalid=settled(cells.invalid | doubtful.to_numpy()), fault=fault)


def _spelt_out(cell: str, reader: CellReader) -> str:
    """A cell as it would be typed in an input set, with no need of its header or dialect."""
    if reader.shape.leaf.kind != "number" or re.match(r"\s*\[", cell):
        return cell
    parts = (split_quantity(each, reader.reader.decimal_comma) for each in cell.split(";"))
    return "; ".join(
        f"{number} {unit or reader.heading.unit.text}".strip() for number, unit in parts
    )
