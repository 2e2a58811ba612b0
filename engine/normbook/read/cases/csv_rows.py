"""The rows of a CSV file whose layout `csv_input` has worked out, a chunk at a time.

A regular chunk goes through polars, which is fast. Any other is split line by line, so that a row
with too few cells, too many or an open quote gets a fault of its own and shifts no other row.
"""

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TextIO

import numpy as np
import polars as pl

from normbook.errors import InputError, Place
from normbook.messages import Message, Text, sentences
from normbook.read.cases.sheets import Chunk, Row, chunk_of

_LONGEST_LINE = 100_000
# A quoted cell may hold line breaks.
_MOST_LINES_OF_A_ROW = 20
_DOS_END_OF_FILE = "\x1a"


class Layout(NamedTuple):
    """`width` counts the columns. Lines may end in delimiters, which make blank cells past them.

    With those, the header has `header_cells`, and most lines `usual_cells` (0 if they end in none).
    """

    delimiter: str
    width: int
    header_cells: int
    usual_cells: int


class Record(NamedTuple):
    """The cells that begin at a line, and how many lines they take."""

    cells: list[str]
    lines: int


def record_at(lines: list[str], start: int, delimiter: str) -> Record | None:
    """None if a quote is not closed."""
    if '"' not in lines[start]:
        return Record(lines[start].split(delimiter), 1)
    feed = (f"{line}\n" for line in lines[start : start + _MOST_LINES_OF_A_ROW])
    reader = csv.reader(feed, delimiter=delimiter, strict=True, skipinitialspace=True)
    try:
        return Record(next(reader), reader.line_num)
    except csv.Error:
        return None


@dataclass(frozen=True)
class RowReader:
    path: Path
    encoding: str
    layout: Layout
    lines_before_rows: int
    chunk_characters: int

    def chunks(self) -> Iterator[Chunk]:
        size = self.path.stat().st_size
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, self.encoding, "replace") as stream:
            for _ in range(self.lines_before_rows):
                stream.readline()
            line, left_over = self.lines_before_rows + 1, ""
            while text := left_over + stream.read(self.chunk_characters):
                text += self._rest_of_line(stream)
                text = text.removesuffix(_DOS_END_OF_FILE).removesuffix("\n")
                count = text.count("\n") + 1
                progress = raw.tell() / size
                if (frame := self._regular(text, count)) is not None:
                    left_over = ""
                    yield Chunk(frame, np.arange(line, line + count), {}, progress)
                else:
                    # The last row may run on past the chunk. What it does not take is left over.
                    lines = text.split("\n") + self._lines_ahead(stream)
                    rows, count = self._split(lines, count, line)
                    left_over = "".join(f"{each}\n" for each in lines[count:])
                    yield chunk_of(rows, self.layout.width, progress)
                line += count

    def _rest_of_line(self, stream: TextIO) -> str:
        line = stream.readline(_LONGEST_LINE)
        if len(line) == _LONGEST_LINE:
            raise InputError(
                Message("tables_read.line_too_long", limit=_LONGEST_LINE),
                Message("tables_read.check_table"),
                Place(str(self.path)),
            )
        return line

    def _lines_ahead(self, stream: TextIO) -> list[str]:
        lines = [self._rest_of_line(stream) for _ in range(_MOST_LINES_OF_A_ROW)]
        return [line.removesuffix("\n") for line in lines if line]

    def _regular(self, text: str, count: int) -> pl.DataFrame | None:
        """The cells, if each of the `count` lines has one for each column, with no quotes."""
        delimiter, width, header_cells, usual_cells = self.layout
        if (
            '"' in text
            or max(header_cells, usual_cells) != width
            or text.count(delimiter) != count * (width - 1)
        ):
            return None
        content = text.encode()
        try:
            frame = pl.read_csv(
                io.BytesIO(content),
                has_header=False,
                separator=delimiter,
                quote_char=None,
                schema={str(number): pl.String for number in range(width)},
            )
        except pl.exceptions.PolarsError:
            return None
        # polars fills a short line with nulls, and a long one elsewhere can make up the count.
        may_be_short = frame.to_series(width - 1).has_nulls()
        if may_be_short and not _has_even_lines(content, delimiter, width):
            return None
        return frame if frame.height == count else None

    def _split(self, lines: list[str], count: int, first_line: int) -> tuple[list[Row], int]:
        """The rows that begin in the first `count` lines, and how many lines they take."""
        delimiter, width, header_cells, _ = self.layout
        rows = []
        index = 0
        while index < count:
            record = record_at(lines, index, delimiter)
            quote_fault: Text = ""
            # Two stray quotes would join the rows between them into one cell.
            if record is None or (record.lines > 1 and len(record.cells) != header_cells):
                record = Record(lines[index].split(delimiter), 1)
                quote_fault = Message("tables_read.unclosed_quote")
            cells = record.cells
            if any(map(str.strip, cells)):
                if length_fault := self._length_fault(cells):
                    # The surplus is kept, in the last cell.
                    cells[width - 1 :] = [delimiter.join(cells[width - 1 :])]
                rows.append(Row(first_line + index, cells, quote_fault or length_fault))
            index += record.lines
        return rows, index

    def _length_fault(self, cells: list[str]) -> Text:
        """What is wrong with the number of a row's cells, if anything."""
        delimiter, width, header_cells, usual_cells = self.layout
        count = len(cells)
        has_surplus = count > width and any(map(str.strip, cells[width:]))
        # A decimal comma shifts the cells even where the last of them is blank.
        may_be_shifted = delimiter == "," and count > header_cells
        if count < width or has_surplus or may_be_shifted:
            fault = Message("tables_read.cells_unlike_header", count=count, expected=width)
            if delimiter == "," and count > width:
                return sentences(fault, Message("tables_read.quote_decimal_comma"))
            return fault
        # Where rows end in a delimiter, that of a short row would pass for an empty last cell.
        if count < usual_cells and not cells[width - 1].strip():
            return Message("tables_read.cells_unlike_others", count=count, expected=usual_cells)
        return ""


def _has_even_lines(content: bytes, delimiter: str, width: int) -> bool:
    """Whether every `width`-th separator ends a line, given that their number in all is right."""
    codes = np.frombuffer(content, np.uint8)
    separators = codes[np.flatnonzero((codes == ord(delimiter)) | (codes == ord("\n")))]
    return bool((separators[width - 1 :: width] == ord("\n")).all())
