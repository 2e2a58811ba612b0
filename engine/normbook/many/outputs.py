"""Writes the result table of a batch as CSV, XLSX or Parquet, a part at a time.

Text stays text in all three: a cell from someone else's table never becomes a live formula.
"""

import codecs
import datetime
import io
import math
import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import Any

import polars as pl

from normbook.errors import UsageError
from normbook.many.series import as_text
from normbook.messages import Message
from normbook.read.cases.sheets import Dialect

Writer = Callable[[pl.DataFrame], None]
# What a spreadsheet would run as a formula, unless it is just a signed quantity.
_ACTIVE = r"^\s*[=@+\-]|^[\t\r]"
_QUANTITY = r"^\s*[+\-]([0-9.,][0-9.,\s]*([eE][+\-]?[0-9]+)?[\p{L}°%‰/*^·²³⁴_0-9\s]*)?$"
# Digits that a spreadsheet can hold as a number and show again unchanged.
_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
_XLSX_ROWS, _XLSX_TEXT, _XLSX_INTEGER = 1_048_576, 32_767, 10**15
_COLUMN_WIDTH, _GOVERNING_WIDTH = 12, 24
_COLOURS = {
    "pass": "#C6EFCE",
    "warn": "#FFEB9C",
    "fail": "#FFC7CE",
    "invalid": "#F4B183",
    "incomplete": "#DDEBF7",
    "out_of_range": "#E4D2F0",
    "not_applicable": "#EDEDED",
}


def writer_for(target: Path) -> Callable[[Path, Dialect], AbstractContextManager[Writer]]:
    kinds = {".csv": _csv, ".tsv": _csv, ".txt": _csv, ".xlsx": _xlsx, ".parquet": _parquet}
    if target.suffix.lower() not in kinds:
        raise UsageError(
            Message("batch.unknown_format", file=str(target)), Message("batch.formats")
        )
    return kinds[target.suffix.lower()]


def dialect_for(target: Path, source: Dialect, is_text: bool) -> Dialect:
    """The results of a table that was text are written as it was. Others get plain CSV."""
    if is_text:
        return source
    return source._replace(
        delimiter="\t" if target.suffix.lower() == ".tsv" else ",",
        # A workbook needs it to know the numbers among the cells that were read as text.
        decimal_comma=source.decimal_comma and target.suffix.lower() == ".xlsx",
    )


def _flat(series: pl.Series) -> pl.Series:
    """Parquet's lists and the like, as text."""
    if series.dtype.is_nested() or series.dtype in (pl.Binary, pl.Duration):
        return as_text(series)
    return series.cast(pl.String) if series.dtype == pl.Categorical else series


def _defused(series: pl.Series) -> pl.Series:
    """With an apostrophe before whatever a spreadsheet would run."""
    if series.dtype != pl.String:
        return series
    # Most columns hold only numbers, and this spares them the search. ":" follows "9".
    if "0" <= str(series.min()) <= str(series.max()) < ":":
        return series
    if not (active := series.str.contains(_ACTIVE)).any():
        return series
    active &= ~series.str.contains(_QUANTITY)
    return ("'" + series).zip_with(active, series).alias(series.name)


@contextmanager
def _csv(path: Path, dialect: Dialect) -> Iterator[Writer]:
    encoder = codecs.getincrementalencoder(dialect.encoding)("replace")
    with path.open("wb") as stream:

        def put(frame: pl.DataFrame) -> None:
            safe = pl.DataFrame([_defused(_flat(series)) for series in frame])
            # polars writes only UTF-8, so any other encoding goes through memory.
            sink = stream if dialect.encoding == "utf-8" else io.BytesIO()
            safe.write_csv(
                sink,
                include_header=False,
                separator=dialect.delimiter,
                line_terminator=dialect.newline,
                decimal_comma=dialect.decimal_comma,
            )
            if isinstance(sink, io.BytesIO):
                stream.write(encoder.encode(sink.getvalue().decode()))

        def write(frame: pl.DataFrame) -> None:
            if not stream.tell():
                mark = "\ufeff" if dialect.has_mark else ""
                preamble = dialect.preamble + dialect.newline if dialect.preamble else ""
                stream.write(encoder.encode(mark + preamble))
                stream.flush()
                # The header goes as a row, so that it is defused too.
                put(pl.DataFrame([pl.Series(name, [name]) for name in frame.columns]))
            put(frame)

        yield write


@contextmanager
def _parquet(path: Path, dialect: Dialect) -> Iterator[Writer]:
    with tempfile.TemporaryDirectory() as folder:
        parts: list[Path] = []

        def write(frame: pl.DataFrame) -> None:
            parts.append(Path(folder) / f"{len(parts)}.parquet")
            frame.with_columns(pl.selectors.enum().cast(pl.String)).write_parquet(parts[-1])

        yield write
        pl.scan_parquet(parts, glob=False).sink_parquet(path)


@contextmanager
def _xlsx(path: Path, dialect: Dialect) -> Iterator[Writer]:
    import xlsxwriter

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = xlsxwriter.Workbook(str(path), {"constant_memory": True, "tmpdir": folder})
        sheet = _Worksheet(book, dialect.decimal_comma)
        try:
            yield sheet.write
        except BaseException:
            # Windows cannot remove the folder while the sheet's scratch file is open.
            with suppress(Exception):
                sheet.sheet.row_data_fh.close()
            raise
        sheet.sheet.autofilter(0, 0, sheet.row - 1, sheet.width - 1)
        book.close()


class _Worksheet:
    """`book` is a workbook of xlsxwriter, which has no types."""

    def __init__(self, book: Any, decimal_comma: bool) -> None:
        self.sheet, self.decimal_comma = book.add_worksheet("results"), decimal_comma
        self.row = self.width = 0
        self.head = book.add_format({"bold": True, "bottom": 1})
        self.ratio = book.add_format({"num_format": "0.000"})
        # Just over 1, three decimals would show a failing 1.000.
        self.fine_ratio = book.add_format({"num_format": "0.000#######"})
        self.dates = {
            datetime.date: book.add_format({"num_format": "yyyy-mm-dd"}),
            datetime.datetime: book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"}),
        }
        self.verdicts = {name: book.add_format({"bg_color": c}) for name, c in _COLOURS.items()}

    def write(self, frame: pl.DataFrame) -> None:
        if self.row + frame.height >= _XLSX_ROWS:
            raise UsageError(
                Message("batch.sheet_is_full", count=_XLSX_ROWS), Message("batch.longer_formats")
            )
        if not self.row:
            self._write_header(frame.columns)
        # The table's own columns stand before the verdict, and the results after it.
        verdict_column = frame.columns.index("verdict")
        for cells in pl.DataFrame([_flat(series) for series in frame]).iter_rows():
            for column, cell in enumerate(cells):
                if cell is None:
                    continue
                if column < verdict_column:
                    self._write_cell(column, self._typed(cell), is_result=False)
                elif column == verdict_column:
                    self.sheet.write_string(self.row, column, cell, self.verdicts.get(cell))
                else:
                    self._write_cell(column, cell, is_result=True)
            self.row += 1

    def _write_header(self, names: list[str]) -> None:
        for column, name in enumerate(names):
            least = _GOVERNING_WIDTH if name == "governing" else _COLUMN_WIDTH
            self.sheet.set_column(column, column, max(least, len(name) + 3))
            self.sheet.write_string(0, column, name, self.head)
        self.sheet.freeze_panes(1, 0)
        self.row, self.width = 1, len(names)

    def _typed(self, cell: object) -> object:
        """A number that was read as text is a number again; an id like 007 or 1.10 is not."""
        if isinstance(cell, str):
            digits = cell.replace(",", ".") if self.decimal_comma else cell
            number = float(digits) if _NUMBER.fullmatch(digits) else None
            if number is not None and digits in (repr(number), f"{number:.15g}"):
                return number
        return cell

    def _write_cell(self, column: int, cell: object, is_result: bool) -> None:
        if isinstance(cell, bool):
            self.sheet.write_boolean(self.row, column, cell)
        elif isinstance(cell, datetime.date) and not getattr(cell, "tzinfo", None):
            self.sheet.write_datetime(self.row, column, cell, self.dates[type(cell)])
        elif isinstance(cell, int | float) and _fits_a_sheet(cell):
            style = self.fine_ratio if 1 < cell < 1.001 or 0 < abs(cell) < 0.1 else self.ratio
            self.sheet.write_number(self.row, column, cell, style if is_result else None)
        else:
            self.sheet.write_string(self.row, column, str(cell)[:_XLSX_TEXT])


def _fits_a_sheet(number: int | float) -> bool:
    return abs(number) < _XLSX_INTEGER if isinstance(number, int) else math.isfinite(number)
