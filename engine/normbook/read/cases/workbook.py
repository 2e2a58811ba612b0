"""The rows of an XLSX workbook as text, streamed through openpyxl, for `typed_input`.

An empty cell falls back to the shared inputs, so nothing may pass for empty or for 0 that is not:
a merged range is filled in, and an error or a formula that was never calculated is marked.
"""

import datetime
import re
import zipfile
from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree import ElementTree

from normbook.errors import InputError
from normbook.messages import Message
from normbook.read.cases.libraries import refusing_damage, without_warnings
from normbook.read.cases.sheets import MOST_COLUMNS, without_trailing_blanks

_MOST_GIGABYTES = 1
# XlsxWriter stores 0 unless it is given a formula's result. Shown as a time, that is midnight.
_STAND_INS = (None, "", 0, datetime.time(), datetime.timedelta())
_MERGE = re.compile(rb'mergeCell\s+ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')
_LONGEST_MERGE_BYTES = 100
_BLOCK_BYTES = 1024 * 1024
# In a number's format, what is quoted or escaped is only printed.
_PRINTED_AS_IS = re.compile(r'"[^"]*"|\\.')


class NumberText(str):
    """The text of a cell that held a number, whose point is beyond doubt."""


class NoValue(str):
    """The text of a cell that holds an error, or a formula that was never calculated."""

    @property
    def is_formula(self) -> bool:
        return self.startswith("=")


class SheetRow(NamedTuple):
    """`progress` is the share of the sheet that has been read."""

    line: int
    cells: list[str]
    progress: float


class Workbook:
    """Open until it is closed. openpyxl gives either values or formulas, so it is loaded twice."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with refusing_damage(path, "XLSX"), without_warnings(), ExitStack() as opened:
            with zipfile.ZipFile(path) as archive:
                _require_small(archive)
                self._is_calculated = _is_calculated(archive)
            self._values = _load(path, opened, as_values=True)
            self._formulas = _load(path, opened, as_values=False)
            self.sheets: list[str] = [sheet.title for sheet in self._values.worksheets]
            self._opened = opened.pop_all()

    def close(self) -> None:
        self._opened.close()

    def rows(self, sheet: str) -> Generator[SheetRow, None, None]:
        """Every row from the first, the empty ones too."""
        with refusing_damage(self.path, "XLSX"), closing(self._rows(sheet)) as rows:
            while True:
                with without_warnings():
                    row = next(rows, None)
                if row is None:
                    return
                yield row

    def _rows(self, sheet: str) -> Generator[SheetRow, None, None]:
        values, formulas = self._values[sheet], self._formulas[sheet]
        height = values.max_row or 1
        # The size that a sheet declares may be too small, and openpyxl would stop at it.
        values.reset_dimensions()
        formulas.reset_dimensions()
        merges, results = _Merges(values), _Results(self._is_calculated)
        rows = zip(values.iter_rows(), formulas.iter_rows(), strict=True)
        for index, (value_row, formula_row) in enumerate(rows):
            line = index + 1
            cells = results.texts(line, value_row[:MOST_COLUMNS], formula_row[:MOST_COLUMNS])
            merges.fill(line, cells)
            yield SheetRow(line, without_trailing_blanks(cells), min(1.0, index / height))


def _load(path: Path, opened: ExitStack, as_values: bool) -> Any:
    import openpyxl

    # Given a path, openpyxl would judge the file by its name.
    stream = opened.enter_context(path.open("rb"))
    book = openpyxl.load_workbook(stream, read_only=True, data_only=as_values)
    return opened.enter_context(closing(book))


def _require_small(archive: zipfile.ZipFile) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > _MOST_GIGABYTES * 10**9:
        raise InputError(
            Message("tables_read.workbook_too_large", gigabytes=_MOST_GIGABYTES),
            Message("tables_read.save_as_csv"),
        )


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


class _Range(NamedTuple):
    """Cells that all hold one text. Columns count from 0, and lines from 1."""

    columns: range
    first_line: int
    last_line: int
    text: str = ""


def _range_at(reference: str) -> _Range:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = (each or 0 for each in range_boundaries(reference))
    return _Range(range(left - 1, min(right, MOST_COLUMNS)), top, bottom)


def _widen(cells: list[str], width: int) -> None:
    cells += [""] * (width - len(cells))


class _Merges:
    """Gives every cell of a merged range what the range shows. Rows must come in order."""

    def __init__(self, sheet: Any) -> None:
        self.by_first_line: dict[int, list[_Range]] = {}
        for reference in set(_merge_references(sheet)):
            merged = _range_at(reference.decode())
            self.by_first_line.setdefault(merged.first_line, []).append(merged)
        self.current: list[_Range] = []

    def fill(self, line: int, cells: list[str]) -> None:
        for merged in self.by_first_line.get(line, ()):
            if merged.columns.start < len(cells):
                self.current.append(merged._replace(text=cells[merged.columns.start]))
        self.current = [merged for merged in self.current if merged.last_line >= line]
        for merged in self.current:
            _widen(cells, merged.columns.stop)
            for column in merged.columns:
                cells[column] = merged.text


def _merge_references(sheet: Any) -> Iterator[bytes]:
    """A sheet opened for streaming has no public way to its merged ranges. Some may come twice."""
    tail = b""
    with sheet._get_source() as source:
        while block := source.read(_BLOCK_BYTES):
            yield from _MERGE.findall(tail + block)
            tail = block[-_LONGEST_MERGE_BYTES:]


class _Results:
    """Marks the cells that a formula should fill and has not. Rows must come in order."""

    def __init__(self, is_calculated: bool) -> None:
        self.is_calculated = is_calculated
        # The ranges of array formulas that may lack their results.
        self.current: list[_Range] = []

    def texts(self, line: int, values: tuple[Any, ...], formulas: tuple[Any, ...]) -> list[str]:
        """`values` and `formulas` are openpyxl's two views of the row's cells."""
        cells = [_text(cell) for cell in values]
        for column, (cell, formula) in enumerate(zip(values, formulas, strict=True)):
            if formula.data_type != "f":
                continue
            if not isinstance(formula.value, str):
                self._note_array(cell, formula.value)
            elif self._lacks_result(cell):
                cells[column] = NoValue(formula.value)
        self.current = [array for array in self.current if array.last_line >= line]
        for array in self.current:
            _widen(cells, array.columns.stop)
            for column in array.columns:
                if column >= len(values) or self._lacks_result(values[column]):
                    cells[column] = array.text
        return cells

    def _note_array(self, first_cell: Any, formula: Any) -> None:
        if not self.is_calculated or self._lacks_result(first_cell):
            text = NoValue(getattr(formula, "text", None) or "=TABLE()")
            self.current.append(_range_at(formula.ref)._replace(text=text))

    def _lacks_result(self, cell: Any) -> bool:
        if self.is_calculated:
            return cell.value is None and cell.data_type != "str"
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
    if "%" in _PRINTED_AS_IS.sub("", cell.number_format or ""):
        return NumberText(f"{value * 100:.15g} %")
    return NumberText(repr(value))
