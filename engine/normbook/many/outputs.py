"""Writes the results of a batch as CSV, XLSX or Parquet. Text stays text in all three."""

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
from normbook.read.cases.sheets import Dialect

Writer = Callable[[pl.DataFrame], None]
# What a spreadsheet would run as a formula, unless it is just a signed quantity.
_ACTIVE = r"^\s*[=@+\-]|^[\t\r]"
_QUANTITY = r"^\s*[+\-]([0-9.,][0-9.,\s]*([eE][+\-]?[0-9]+)?[\p{L}°%‰/*^·²³⁴_0-9\s]*)?$"
_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
_XLSX_ROWS, _XLSX_TEXT = 1_048_576, 32_767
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
            f"cannot tell the format of {target}", "End it in .csv, .xlsx or .parquet."
        )
    return kinds[target.suffix.lower()]


def _flat(series: pl.Series) -> pl.Series:
    """Parquet's lists and the like, as text."""
    if series.dtype.is_nested() or series.dtype in (pl.Binary, pl.Duration):
        return as_text(series)
    return series.cast(pl.String) if series.dtype == pl.Categorical else series


def _defused(series: pl.Series) -> pl.Series:
    if series.dtype != pl.String or "0" <= str(series.min()) <= str(series.max()) < ":":
        return series
    if not (active := series.str.contains(_ACTIVE)).any():
        return series
    active &= ~series.str.contains(_QUANTITY)
    return ("'" + series).zip_with(active, series).alias(series.name)


@contextmanager
def _csv(path: Path, dialect: Dialect) -> Iterator[Writer]:
    options: dict[str, Any] = {"separator": dialect.delimiter, "line_terminator": dialect.newline}
    encoder = codecs.getincrementalencoder(dialect.encoding)("replace")
    with path.open("wb") as stream:

        def put(frame: pl.DataFrame) -> None:
            safe = pl.DataFrame([_defused(_flat(series)) for series in frame])
            sink = stream if dialect.encoding == "utf-8" else io.BytesIO()
            safe.write_csv(
                sink, include_header=False, decimal_comma=dialect.decimal_comma, **options
            )
            if isinstance(sink, io.BytesIO):
                stream.write(encoder.encode(sink.getvalue().decode()))

        def write(frame: pl.DataFrame) -> None:
            if not stream.tell():
                preamble = dialect.preamble and dialect.preamble + dialect.newline
                stream.write(encoder.encode("\ufeff" * dialect.has_mark + preamble))
                stream.flush()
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
            with suppress(Exception):
                sheet.sheet.row_data_fh.close()
            raise
        sheet.sheet.autofilter(0, 0, sheet.row - 1, sheet.width - 1)
        book.close()


class _Worksheet:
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
            raise UsageError(f"a sheet holds only {_XLSX_ROWS:,} rows", "Write .csv or .parquet.")
        if not self.row:
            for column, name in enumerate(frame.columns):
                self.sheet.set_column(
                    column, column, max(12, 24 * (name == "governing"), len(name) + 3)
                )
                self.sheet.write_string(0, column, name, self.head)
            self.sheet.freeze_panes(1, 0)
            self.row, self.width = 1, frame.width
        own = frame.columns.index("verdict")
        for cells in pl.DataFrame([_flat(series) for series in frame]).iter_rows():
            for column, cell in enumerate(cells):
                if cell is not None:
                    self._cell(column, self._typed(cell) if column < own else cell, column - own)
            self.row += 1

    def _typed(self, cell: Any) -> Any:
        """A number that was read as text is a number again; an id like 007 or 1.10 is not."""
        if isinstance(cell, str):
            digits = cell.replace(",", ".") if self.decimal_comma else cell
            number = float(digits) if _NUMBER.fullmatch(digits) else None
            if number is not None and digits in (repr(number), f"{number:.15g}"):
                return number
        return cell

    def _cell(self, column: int, cell: Any, after_verdict: int) -> None:
        if isinstance(cell, bool):
            self.sheet.write_boolean(self.row, column, cell)
        elif isinstance(cell, datetime.date) and not getattr(cell, "tzinfo", None):
            self.sheet.write_datetime(self.row, column, cell, self.dates[type(cell)])
        elif (isinstance(cell, float) and math.isfinite(cell)) or (
            isinstance(cell, int) and abs(cell) < 10**15
        ):
            style = self.fine_ratio if 1 < cell < 1.001 or 0 < abs(cell) < 0.1 else self.ratio
            self.sheet.write_number(self.row, column, cell, style if after_verdict > 0 else None)
        else:
            style = None if after_verdict else self.verdicts.get(cell)
            self.sheet.write_string(self.row, column, str(cell)[:_XLSX_TEXT], style)
