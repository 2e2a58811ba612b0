"""A table of cases, bound to a pack. Only what works on such tables imports polars."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from normbook.columns.rows import Mask, settled
from normbook.columns.words import Words
from normbook.errors import InputError, NormbookError, Place, UsageError, gathered, located
from normbook.many.arrays import missing_unit
from normbook.many.cells import CellReader, Cells
from normbook.many.series import BLANKS, as_text, cells_of, doubting_points, stripped
from normbook.plan.pack import Plan
from normbook.read.cases.csv_input import open_csv
from normbook.read.cases.headers import heading, refuse_near_miss, split_header
from normbook.read.cases.sheets import (
    NAMED_INPUT,
    Chunk,
    Sheet,
    header_score,
)
from normbook.read.cases.typed_input import open_parquet, open_xlsx
from normbook.read.input_set import Inputs, bind
from normbook.read.open_values import listed_items, range_ends
from normbook.read.quantities import split_quantity
from normbook.read.text import unreadable


class Part(NamedTuple):
    """Some rows, read. `first` is the number of the first of them, from 1."""

    chunk: Chunk
    first: int
    cells: dict[str, Cells]
    invalid: Mask

    def fault(self, row: int) -> str:
        bad = (cells for cells in self.cells.values() if _at(cells.invalid, row))
        cause = self.chunk.faults.get(row) or " ".join(cells.fault(row) for cells in bad)
        return f"line {self.chunk.lines[row]}: {cause}"


def _at(mask: Mask, row: int) -> bool:
    return bool(mask[row] if isinstance(mask, np.ndarray) else mask)


class CaseTable:
    def __init__(
        self, path: Path, plan: Plan, shared: Inputs, sheet: str = "", keep: tuple[str, ...] = ()
    ) -> None:
        self.path, self.plan, self.shared = path, plan, shared
        self.words = Words()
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
            reader = CellReader(heading(self.plan, text), self.plan.units, self.shared, self.words)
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
                part = self._part(whole.slice(start, size), first)
                self._refuse_second_header(part.chunk, part.invalid)
                yield part
                first += len(part.chunk.lines)
        if first == 1:
            raise InputError("the table has no rows under its header", "Add the cases.", self.place)

    def _part(self, chunk: Chunk, first: int) -> Part:
        invalid = np.zeros(len(chunk.lines), bool)
        invalid[list(chunk.faults)] = True
        found = {}
        for column, reader in self.readers.items():
            name, series = reader.heading.rule.name, chunk.frame[column]
            found[name] = cells_of(reader, series)
            has_commas = self.is_text and self.sheet.dialect.decimal_comma
            if has_commas and reader.shape.leaf.kind == "number":
                found[name] = doubting_points(found[name], name, series)
            invalid |= found[name].invalid
        return Part(chunk, first, found, settled(invalid))

    def _refuse_second_header(self, chunk: Chunk, invalid: Mask) -> None:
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
            if reader.shape.unit.text and not reader.heading.unit.text:
                texts = as_text(sample[number]).drop_nulls()
                is_bare = texts.str.contains(r"^[-+0-9.,eE\s]*$").all()
                if is_bare and texts.str.contains("[1-9]").any():
                    raise gathered(InputError, located(missing_unit(reader), self.place))

    def row(self, number: int) -> Inputs:
        """One row as an input set, with the shared inputs under it."""
        count = 0
        for part in self.parts(1 << 20):
            row, count = number - part.first, part.first + len(part.chunk.lines) - 1
            if row >= len(part.chunk.lines):
                continue
            if _at(part.invalid, row):
                raise InputError(part.fault(row), "", Place(str(self.path)))
            typed = dict(self.shared.typed)
            for column, reader in self.readers.items():
                if cell := stripped(as_text(part.chunk.frame[column].slice(row, 1))[0]):
                    typed[reader.heading.rule.name] = _spelt_out(cell, reader)
            return bind(self.plan, typed, self.shared.any_unit)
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
        if start == b"PAR1":
            return open_parquet(path, plan), False
        return open_csv(path, plan), True
    except OSError as error:
        raise unreadable(path, error) from None


def _without_empty_rows(chunk: Chunk) -> Chunk:
    """A row can be empty only if its first cell is, which is quick to rule out."""

    def blank(column: Any) -> Any:
        return column.str.strip_chars(BLANKS).fill_null("") == ""

    if not blank(chunk.frame.to_series(0)).any():
        return chunk
    kept = ~chunk.frame.select(pl.all_horizontal(blank(pl.all()))).to_series().to_numpy()
    kept[list(chunk.faults)] = True
    places = np.cumsum(kept) - 1
    faults = {int(places[row]): fault for row, fault in chunk.faults.items()}
    return Chunk(chunk.frame.filter(kept), chunk.lines[kept], faults, chunk.progress)


def _spelt_out(cell: str, reader: CellReader) -> str:
    """A cell as it would be typed in an input set, with no need of its header or dialect."""
    if reader.shape.leaf.kind != "number":
        return cell

    def spelt(item: str) -> str:
        ends = [split_quantity(end, reader.reader.decimal_comma) for end in range_ends(item)]
        usual = ends[-1][1] or reader.heading.unit.text
        return "..".join(f"{number} {unit or usual}".strip() for number, unit in ends)

    return "; ".join(spelt(str(item)) for item in listed_items(cell)) or cell
