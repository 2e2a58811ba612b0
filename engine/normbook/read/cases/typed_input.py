"""Opens a table of cases in a format whose cells have types: Parquet or XLSX.

Parquet's columns are passed on as they are. In a workbook, the sheet of cases and its header are
looked for, and `workbook` gives the cells as text.
"""

import itertools
import re
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from normbook.errors import InputError, Place, suggest
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.read.cases.headers import names_input
from normbook.read.cases.libraries import refusing_damage, without_warnings
from normbook.read.cases.sheets import (
    CHUNK_ROWS,
    HEADER_LINES,
    POINT_THOUSANDS,
    Chunk,
    Dialect,
    Row,
    Sheet,
    ambiguous_point,
    chunk_of,
    header_place,
    header_score,
    no_header,
    numeric_columns,
    uses_decimal_comma,
)
from normbook.read.cases.workbook import NoValue, NumberText, Workbook

_SAMPLE_ROWS = 1000
# A workbook's rows are held as Python's strings, so fewer make a chunk.
_WORKBOOK_CHUNK_ROWS = CHUNK_ROWS // 8


def open_parquet(path: Path, plan: Plan) -> Sheet:
    with refusing_damage(path, "Parquet"), without_warnings():
        table = pl.scan_parquet(path, glob=False)
        header = table.collect_schema().names()
        size = table.select(pl.len()).collect().item()
    if not header_score(plan, header):
        raise no_header(str(path))

    def chunks() -> Iterator[Chunk]:
        for start in range(0, size, CHUNK_ROWS):
            with refusing_damage(path, "Parquet"), without_warnings():
                frame = table.slice(start, CHUNK_ROWS).collect()
            frame.columns = [str(number) for number in range(frame.width)]
            end = start + frame.height
            yield Chunk(frame, np.arange(start, end) + 1, {}, end / size)

    return Sheet(header, 0, Dialect(), chunks)


class _Sample(NamedTuple):
    """The start of a sheet that holds cases, with its rows filled to one width."""

    sheet: str
    header_line: int
    header: list[str]
    rows: list[list[str]]


class _Columns(NamedTuple):
    """By number, the columns that are read as inputs, and those in which `2.500` is in doubt."""

    header: list[str]
    inputs: list[int]
    doubted: list[int]

    def fault(self, cells: list[str]) -> Text:
        for column in self.inputs:
            if column < len(cells) and isinstance(cell := cells[column], NoValue):
                return _no_value(self.header[column], cell)
        for column in self.doubted:
            if column < len(cells) and _may_mark_thousands(cells[column]):
                return ambiguous_point(self.header[column], cells[column])
        if len(cells) > len(self.header):
            return Message("tables_read.cells_beyond_header")
        return ""


def open_xlsx(path: Path, plan: Plan, wanted: str) -> Sheet:
    """`wanted` names the sheet. If it is empty, only one sheet may hold cases."""
    with closing(Workbook(path)) as book:
        sample = _sheet_of_cases(book, plan, wanted)
    header = sample.header
    for cell in header:
        if isinstance(cell, NoValue):
            raise InputError(_no_heading(cell), "", Place(str(path), sample.header_line))
    # Only numbers that were typed as text can show a decimal comma.
    texts = [["" if isinstance(cell, NumberText) else cell for cell in row] for row in sample.rows]
    decimal_comma = uses_decimal_comma(plan, header, texts, usual=False)
    columns = _Columns(
        header,
        inputs=[column for column, text in enumerate(header) if names_input(plan, text)],
        doubted=numeric_columns(plan, header) if decimal_comma else [],
    )

    def chunks() -> Iterator[Chunk]:
        with closing(Workbook(path)) as book, closing(book.rows(sample.sheet)) as all_rows:
            below_header = itertools.islice(all_rows, sample.header_line, None)
            while part := list(itertools.islice(below_header, _WORKBOOK_CHUNK_ROWS)):
                rows = [Row(r.line, r.cells, columns.fault(r.cells)) for r in part if r.cells]
                yield chunk_of(rows, len(header), part[-1].progress)

    return Sheet(header, sample.header_line, Dialect(decimal_comma=decimal_comma), chunks)


def _sheet_of_cases(book: Workbook, plan: Plan, wanted: str) -> _Sample:
    place = Place(str(book.path))
    if wanted and wanted not in book.sheets:
        message = Message("tables_read.no_sheet", sheet=wanted)
        raise InputError(message, suggest(wanted, book.sheets), place)
    sheets = [wanted] if wanted else book.sheets
    samples = [sample for sheet in sheets if (sample := _sample(book, plan, sheet))]
    if not samples:
        raise no_header(place.file)
    if len(samples) > 1:
        advice = Message("tables_read.choose_sheet", sheets=[each.sheet for each in samples])
        raise InputError(Message("tables_read.several_sheets"), advice, place)
    return samples[0]


def _sample(book: Workbook, plan: Plan, sheet: str) -> _Sample | None:
    """None if the sheet has no header."""
    with closing(book.rows(sheet)) as all_rows:
        rows = [row.cells for row in itertools.islice(all_rows, _SAMPLE_ROWS)]
    scores = [header_score(plan, cells) for cells in rows[:HEADER_LINES]]
    if not any(scores):
        return None
    index = header_place(scores)
    width = max(map(len, rows[index:]))
    header, *below = (cells + [""] * (width - len(cells)) for cells in rows[index:])
    return _Sample(sheet, index + 1, header, below)


def _may_mark_thousands(cell: str) -> bool:
    return not isinstance(cell, NumberText) and bool(re.match(POINT_THOUSANDS, cell))


def _no_value(name: str, cell: NoValue) -> Message:
    if cell.is_formula:
        return Message("tables_read.uncalculated_cell", name=name, cell=cell)
    return Message("tables_read.error_in_cell", name=name, cell=cell)


def _no_heading(cell: NoValue) -> Message:
    if cell.is_formula:
        return Message("tables_read.uncalculated_heading", cell=cell)
    return Message("tables_read.error_in_heading", cell=cell)
