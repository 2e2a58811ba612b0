"""A table of cases, bound to a pack: which columns are inputs, and its rows a part at a time.

`read/cases` splits the file into cells; this gives them their meaning, and refuses a table that
would be misread. It loads polars, so import it only where a table is at hand.
"""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np
import polars as pl

from normbook.columns.rows import Mask, settled
from normbook.columns.words import Words
from normbook.errors import InputError, NormbookError, Place, UsageError, gathered, located
from normbook.many.array_input import missing_unit
from normbook.many.cells import CellReader, Cells
from normbook.many.series import BLANKS, as_text, cells_of, doubting_points, stripped
from normbook.messages import Message, sentences
from normbook.plan.pack import Plan
from normbook.read.cases.csv_input import open_csv
from normbook.read.cases.headers import heading, refuse_near_miss, split_header
from normbook.read.cases.sheets import NAMED_INPUT, Chunk, Sheet, header_score
from normbook.read.cases.typed_input import open_parquet, open_xlsx
from normbook.read.input_set import Inputs, bind
from normbook.read.open_values import listed_items, range_ends
from normbook.read.quantities import split_quantity
from normbook.read.text import unreadable

_ZIP_START, _PARQUET_START = b"PK\x03\x04", b"PAR1"
# How many rows are looked at for a column with no unit, and for a second header.
_UNIT_SAMPLE, _HEADER_SUSPECTS = 1000, 100
_LONGEST_PART = 1 << 20
_TextColumn = TypeVar("_TextColumn", pl.Series, pl.Expr)


class Part(NamedTuple):
    """Some rows, read. `first` is the number of the first of them, from 1."""

    chunk: Chunk
    first: int
    cells: dict[str, Cells]
    invalid: Mask

    @property
    def size(self) -> int:
        return len(self.chunk.lines)

    def fault(self, row: int) -> Message:
        """Why a row is invalid: it could not be split into cells, or some of its cells are bad."""
        bad = (cells for cells in self.cells.values() if _at(cells.invalid, row))
        fault = self.chunk.faults.get(row) or sentences(*(cells.fault(row) for cells in bad))
        return Message("batch.invalid_row", line=int(self.chunk.lines[row]), fault=fault)


def _at(mask: Mask, row: int) -> bool:
    return bool(mask[row] if isinstance(mask, np.ndarray) else mask)


class CaseTable:
    """`shared` is what the rows have in common. `keep` names columns that are not to be read."""

    def __init__(
        self, path: Path, plan: Plan, shared: Inputs, sheet: str = "", keep: tuple[str, ...] = ()
    ) -> None:
        self.path, self.plan, self.shared = path, plan, shared
        self.words = Words()
        self.sheet, self.is_text = _open(path, plan, sheet)
        # By the name of their column in a chunk, which is its number.
        self.readers: dict[str, CellReader] = {}
        self.place = Place(str(path), self.sheet.header_line)
        try:
            self._bind_header(keep)
        except NormbookError as error:
            raise gathered(InputError, located(error, self.place)) from None
        self.names = [reader.heading.rule.name for reader in self.readers.values()]

    @property
    def carried(self) -> list[str]:
        """The headers of the columns that are not read."""
        return [text for n, text in enumerate(self.sheet.header) if str(n) not in self.readers]

    def refuse_settings(self, settings: tuple[str, ...]) -> None:
        for setting in settings:
            name = setting.partition("=")[0].strip()
            if name in self.names:
                raise UsageError(
                    Message("batch.set_and_column", name=name), Message("batch.use_only_one")
                )

    def _bind_header(self, keep: tuple[str, ...]) -> None:
        header, seen = [text.strip() for text in self.sheet.header], set()
        if {"verdict", "governing", "problem"} <= set(header):
            raise InputError(Message("batch.table_is_output"), Message("batch.give_original"))
        for number, text in enumerate(header):
            written_name = split_header(text)[0]
            if text in keep or written_name in keep:
                continue
            if written_name not in self.plan.rules:
                refuse_near_miss(self.plan, text, self.shared)
                continue
            reader = CellReader(heading(self.plan, text), self.plan.units, self.shared, self.words)
            reader.reader.decimal_comma = self.sheet.dialect.decimal_comma
            if (name := reader.heading.rule.name) in seen:
                raise InputError(
                    Message("batch.two_columns", name=name), Message("batch.keep_one_column")
                )
            seen.add(name)
            if not reader.heading.rule.withdrawn:
                self.readers[str(number)] = reader

    def parts(self, size: int) -> Iterator[Part]:
        first = 1
        for whole in self.sheet.chunks():
            whole = _without_empty_rows(whole) if self.sheet.header_line else whole
            if first == 1:
                self._refuse_missing_units(whole.frame.head(_UNIT_SAMPLE))
            for start in range(0, whole.frame.height, size):
                part = self._part(whole.slice(start, size), first)
                self._refuse_second_header(part.chunk, part.invalid)
                yield part
                first += part.size
        if first == 1:
            raise InputError(Message("batch.no_rows"), Message("batch.add_cases"), self.place)

    def _part(self, chunk: Chunk, first: int) -> Part:
        invalid = np.zeros(len(chunk.lines), bool)
        invalid[list(chunk.faults)] = True
        has_commas = self.is_text and self.sheet.dialect.decimal_comma
        found = {}
        for column, reader in self.readers.items():
            name, series = reader.heading.rule.name, chunk.frame[column]
            found[name] = cells_of(reader, series)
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
        for row in np.flatnonzero(suspects)[:_HEADER_SUSPECTS].tolist():
            cells = [cell or "" for cell in chunk.frame.row(row)]
            parts = cells + cells[-1].split(self.sheet.dialect.delimiter)
            if cells != self.sheet.header and header_score(self.plan, parts) > NAMED_INPUT:
                place = Place(str(self.path), int(chunk.lines[row]))
                raise InputError(
                    Message("batch.second_header"), Message("batch.one_table_a_file"), place
                )

    def _refuse_missing_units(self, sample: pl.DataFrame) -> None:
        for number, reader in self.readers.items():
            if reader.shape.unit.text and not reader.heading.unit.text:
                texts = as_text(sample[number]).drop_nulls()
                is_bare = texts.str.contains(r"^[-+0-9.,eE\s]*$").all()
                if is_bare and texts.str.contains("[1-9]").any():
                    raise gathered(InputError, located(missing_unit(reader), self.place))

    def row(self, number: int) -> Inputs:
        """One row as an input set, with the shared inputs under it."""
        last = 0
        for part in self.parts(_LONGEST_PART):
            last = part.first + part.size - 1
            if number <= last:
                return self._inputs(part, number - part.first)
        raise UsageError(
            Message("batch.no_such_row", number=number), Message("batch.row_numbers", last=last)
        )

    def _inputs(self, part: Part, row: int) -> Inputs:
        if _at(part.invalid, row):
            raise InputError(part.fault(row), "", Place(str(self.path)))
        typed = dict(self.shared.typed)
        for column, reader in self.readers.items():
            if cell := stripped(as_text(part.chunk.frame[column].slice(row, 1)).item()):
                typed[reader.heading.rule.name] = _spelt_out(cell, reader)
        return bind(self.plan, typed, self.shared.any_unit)


def _open(path: Path, plan: Plan, sheet: str) -> tuple[Sheet, bool]:
    """By content, not by name. Also says whether its numbers are text in one dialect."""
    if os.path.exists(path) and not os.path.isfile(path):
        raise InputError(Message("batch.not_a_file"), Message("batch.check_path"), Place(str(path)))
    try:
        with path.open("rb") as stream:
            start = stream.read(4)
        if start == _ZIP_START:
            return open_xlsx(path, plan, sheet), False
        if start == _PARQUET_START:
            return open_parquet(path, plan), False
        return open_csv(path, plan), True
    except OSError as error:
        raise unreadable(path, error) from None


def _is_blank(column: _TextColumn) -> _TextColumn:
    return column.str.strip_chars(BLANKS).fill_null("") == ""


def _without_empty_rows(chunk: Chunk) -> Chunk:
    """A row can be empty only if its first cell is, which is quick to rule out."""
    if not _is_blank(chunk.frame.to_series(0)).any():
        return chunk
    kept = ~chunk.frame.select(pl.all_horizontal(_is_blank(pl.all()))).to_series().to_numpy()
    kept[list(chunk.faults)] = True
    new_rows = np.cumsum(kept) - 1
    faults = {int(new_rows[row]): fault for row, fault in chunk.faults.items()}
    return Chunk(chunk.frame.filter(kept), chunk.lines[kept], faults, chunk.progress)


def _spelt_out(cell: str, reader: CellReader) -> str:
    """A cell as it would be typed in an input set, with no need of its header or dialect."""
    if reader.shape.leaf.kind != "number":
        return cell

    def spelt(item: str) -> str:
        ends = [split_quantity(end, reader.reader.decimal_comma) for end in range_ends(item)]
        _, last_unit = ends[-1]
        usual = last_unit or reader.heading.unit.text
        return "..".join(f"{number} {unit or usual}".strip() for number, unit in ends)

    return "; ".join(spelt(str(item)) for item in listed_items(cell)) or cell
