"""XLSX and Parquet tables of cases."""

import datetime
import itertools
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import polars as pl

from normbook.errors import InputError, NormbookError, Place, quoted, suggest
from normbook.plan.pack import Plan
from normbook.read.cases.headers import names_input
from normbook.read.cases.sheets import (
    CHUNK_ROWS,
    HEADER_LINES,
    MOST_COLUMNS,
    POINT_THOUSANDS,
    Chunk,
    Dialect,
    Sheet,
    chunk_of,
    header_place,
    header_score,
    no_header,
    numeric_columns,
    point_doubt,
    uses_decimal_comma,
    without_trailing_blanks,
)

_LARGEST_WORKBOOK = 1_000_000_000
_SAMPLE_ROWS = 1000
_STAND_INS = (None, "", 0, datetime.time(), datetime.timedelta())
_MERGE = re.compile(rb'mergeCell\s+ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')


class NumberText(str):
    """The text of a cell that held a number, whose point is beyond doubt."""


class NoValue(str):
    """The text of a cell that holds an error, or a formula that was never calculated."""

    def fault(self, name: str) -> str:
        if not self.startswith("="):
            return f"{name}: {quoted(self)} is a spreadsheet's error. Correct its formula."
        return (
            f"{name}: the formula {quoted(self)} was never calculated. "
            "Recalculate the workbook in a spreadsheet, and save it."
        )


@contextmanager
def _readable(path: Path, kind: str) -> Iterator[None]:
    """The readers raise all sorts of things on a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except NormbookError:
        raise
    except Exception as error:
        message = f"cannot read it as {kind}: {quoted(error)}"
        raise InputError(message, "Save it again, or as CSV.", Place(str(path))) from None


def open_parquet(path: Path, plan: Plan) -> Sheet:
    with _readable(path, "Parquet"):
        table = pl.scan_parquet(path, glob=False)
        header, size = table.collect_schema().names(), table.select(pl.len()).collect().item()
    if not header_score(plan, header):
        raise no_header(str(path))

    def chunks() -> Iterator[Chunk]:
        for start in range(0, size, CHUNK_ROWS):
            with _readable(path, "Parquet"):
                frame = table.slice(start, CHUNK_ROWS).collect()
            frame.columns = [str(number) for number in range(frame.width)]
            end = start + frame.height
            yield Chunk(frame, np.arange(start, end) + 1, {}, end / size)

    return Sheet(header, 0, Dialect(), chunks)


def open_xlsx(path: Path, plan: Plan, wanted: str) -> Sheet:
    with _readable(path, "XLSX"), zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _LARGEST_WORKBOOK:
            raise InputError(
                "the workbook unpacks to more than the limit of 1 GB", "Save it as CSV."
            )
        is_calculated = _is_calculated(archive)
    with _readable(path, "XLSX"), _workbook(path, True) as book:
        names = [sheet.title for sheet in book.worksheets]
    if wanted and wanted not in names:
        raise InputError(
            f"there is no sheet {quoted(wanted)}", suggest(wanted, names), Place(str(path))
        )
    found = {}
    for name in [wanted] if wanted else names:
        with closing(_rows(path, name, is_calculated)) as rows:
            sample = list(itertools.islice(rows, _SAMPLE_ROWS))
        scores = [header_score(plan, cells) for cells, _ in sample[:HEADER_LINES]]
        if any(scores):
            found[name] = header_place(scores), [cells for cells, _ in sample]
    if len(found) > 1:
        advice = f"Choose one with --sheet: {', '.join(found)}."
        raise InputError("several sheets hold cases", advice, Place(str(path)))
    if not found:
        raise no_header(str(path))
    ((name, (number, sample_rows)),) = found.items()
    width = max(map(len, sample_rows[number:]))
    header, *below = (cells + [""] * (width - len(cells)) for cells in sample_rows[number:])
    for cell in header:
        if isinstance(cell, NoValue):
            raise InputError(cell.fault("a heading"), "", Place(str(path), number + 1))
    read = [column for column, text in enumerate(header) if names_input(plan, text)]
    texts = [["" if isinstance(cell, NumberText) else cell for cell in row] for row in below]
    dialect = Dialect(decimal_comma=uses_decimal_comma(plan, header, texts, False))
    doubted = numeric_columns(plan, header) if dialect.decimal_comma else []

    def fault(cells: list[str]) -> str:
        for column in read:
            if column < len(cells) and isinstance(cell := cells[column], NoValue):
                return cell.fault(header[column])
        for column in (column for column in doubted if column < len(cells)):
            if not isinstance(cell := cells[column], NumberText) and re.match(
                POINT_THOUSANDS, cell
            ):
                return point_doubt(header[column], cell)
        return "The row has cells beyond the header." * (len(cells) > width)

    def chunks() -> Iterator[Chunk]:
        numbered = itertools.islice(
            enumerate(_rows(path, name, is_calculated), 1), number + 1, None
        )
        while part := list(itertools.islice(numbered, CHUNK_ROWS // 8)):
            rows = [(line, cells, fault(cells)) for line, (cells, _) in part if cells]
            yield chunk_of(rows, width, part[-1][1][1])

    return Sheet(header, number + 1, dialect, chunks)


def _is_calculated(archive: zipfile.ZipFile) -> bool:
    """A library that cannot calculate leaves that to whatever opens the workbook, and says so.

    openpyxl cannot tell: it reports that request for workbooks that do not make it, too.
    """
    parts = ElementTree.fromstring(archive.read("[Content_Types].xml"))
    kinds = {part.get("ContentType", ""): part.get("PartName", "") for part in parts}
    main = next((name for kind, name in kinds.items() if kind.endswith(".main+xml")), "")
    book = ElementTree.fromstring(archive.read(main.lstrip("/") or "xl/workbook.xml"))
    settings = next((each.attrib for each in book.iterfind("{*}calcPr")), {})
    # Under manual calculation nothing is asked, but only a spreadsheet writes a chain of formulas.
    has_chain = any(kind.endswith("calcChain+xml") for kind in kinds)
    is_put_off = settings.get("calcOnSave") in ("0", "false") and not has_chain
    return settings.get("fullCalcOnLoad") not in ("1", "true") and not is_put_off


@contextmanager
def _workbook(path: Path, values: bool) -> Iterator[Any]:
    import openpyxl

    with (
        path.open("rb") as stream,
        closing(openpyxl.load_workbook(stream, read_only=True, data_only=values)) as book,
    ):
        yield book


def _rows(path: Path, name: str, is_calculated: bool) -> Any:
    """Each row as text, with the share of the sheet that has been read.

    The formulas are read too: one that was never calculated must not pass for 0 or an empty cell.
    """
    with (
        _readable(path, "XLSX"),
        _workbook(path, True) as values,
        _workbook(path, False) as formulas,
    ):
        sheets, size = (values[name], formulas[name]), values[name].max_row or 1
        for sheet in sheets:
            sheet.reset_dimensions()
        merges, results = _Merges(sheets[0]), _Formulas(is_calculated)
        for number, rows in enumerate(zip(*(sheet.iter_rows() for sheet in sheets), strict=True)):
            pairs = list(itertools.islice(zip(*rows, strict=True), MOST_COLUMNS))
            cells = results.marked(number + 1, pairs, [_text(cell) for cell, _ in pairs])
            yield without_trailing_blanks(merges.filled(number + 1, cells)), min(1.0, number / size)


class _Merges:
    """Every cell of a merged range holds what the range shows, not an empty cell's fallback."""

    def __init__(self, sheet: Any) -> None:
        from openpyxl.utils import range_boundaries

        # A sheet opened for streaming has no public way to its merged ranges.
        references, tail = set(), b""
        with sheet._get_source() as source:
            while block := source.read(1 << 20):
                references.update(_MERGE.findall(tail + block))
                tail = block[-100:]
        self.starting: dict[int, list[tuple[int, int, int]]] = {}
        for reference in references:
            left, top, right, bottom = (each or 0 for each in range_boundaries(reference.decode()))
            self.starting.setdefault(top, []).append((left - 1, min(right, MOST_COLUMNS), bottom))
        self.open: list[tuple[int, int, int, str]] = []

    def filled(self, line: int, cells: list[str]) -> list[str]:
        for left, right, bottom in self.starting.get(line, ()):
            self.open += [(left, right, bottom, cell) for cell in cells[left : left + 1]]
        self.open = [each for each in self.open if each[2] >= line]
        for left, right, _, cell in self.open:
            cells += [""] * (right - len(cells))
            cells[left:right] = [cell] * (right - left)
        return cells


class _Formulas:
    """Finds the cells that a formula should fill and has not. An array formula fills a range."""

    def __init__(self, is_calculated: bool) -> None:
        self.is_calculated = is_calculated
        self.open: list[tuple[int, int, int, NoValue]] = []

    def marked(self, line: int, pairs: list[tuple[Any, Any]], cells: list[str]) -> list[str]:
        """`pairs` are a row's cells as values and as formulas, and `cells` their texts."""
        for column, (cell, formula) in enumerate(pairs):
            if formula.data_type != "f":
                continue
            if not isinstance(formula.value, str):
                self._open_range(cell, formula.value)
            elif self._lacks_result(cell):
                cells[column] = NoValue(formula.value)
        self.open = [each for each in self.open if each[2] >= line]
        for left, right, _, text in self.open:
            cells += [""] * (right - len(cells))
            for column in range(left, right):
                if column >= len(pairs) or self._lacks_result(pairs[column][0]):
                    cells[column] = text
        return cells

    def _open_range(self, first: Any, formula: Any) -> None:
        from openpyxl.utils import range_boundaries

        if not self.is_calculated or self._lacks_result(first):
            left, _, right, bottom = (each or 0 for each in range_boundaries(formula.ref))
            text = NoValue(getattr(formula, "text", None) or "=TABLE()")
            self.open.append((left - 1, min(right, MOST_COLUMNS), bottom, text))

    def _lacks_result(self, cell: Any) -> bool:
        if self.is_calculated:
            return cell.value is None and cell.data_type != "str"
        # XlsxWriter stores 0 unless it is given the result. Shown as a time, that is midnight.
        return not isinstance(cell.value, bool) and cell.value in _STAND_INS


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return NoValue(value)
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        return str(value).removesuffix(" 00:00:00")
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return NumberText(f"{value * 100:.15g} %")
    return NumberText(repr(value))
