"""CSV in any dialect. Regular stretches go through polars; the rest is split line by line."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

import numpy as np
import polars as pl

from normbook.errors import InputError, Place
from normbook.plan.pack import Plan
from normbook.read.cases.sheets import (
    HEADER_LINES,
    MOST_COLUMNS,
    Chunk,
    Dialect,
    Sheet,
    chunk_of,
    header_place,
    header_score,
    no_header,
    uses_decimal_comma,
    without_trailing_blanks,
)
from normbook.read.text import marked_encoding, not_text, unmarked_encoding

_DELIMITERS = ";\t,|"
_CHUNK_CHARACTERS = 5 << 19
_SAMPLE_CHARACTERS = 200_000
_LONGEST_LINE = 100_000
_LONGEST_CELL_LINES = 20
_EXPLICIT = {
    b"\xef\xbb\xbf": "utf-8",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
}


def open_csv(path: Path, plan: Plan) -> Sheet:
    encoding, has_mark = _encoding(path)
    with path.open(encoding=encoding, errors="replace", newline="") as stream:
        sample = stream.read(_SAMPLE_CHARACTERS)
    if not sample.strip("\ufeff \r\n"):
        raise InputError("the file is empty", "Check that it was saved.", Place(str(path)))
    ending = re.search(r"\r\n|\r|\n", sample)
    lines = re.split(r"\r\n|\r|\n", sample.lstrip("\ufeff"))
    splits = [
        max(
            (header_score(plan, cells), -rank, cells, used)
            for rank, delimiter in enumerate(_DELIMITERS)
            for cells, used in [_record(lines, number, delimiter) or ([], 1)]
        )
        for number in range(min(len(lines), HEADER_LINES))
    ]
    number = header_place([split[0] for split in splits])
    score, rank, cells, used = splits[number]
    if not score:
        raise no_header(str(path))
    delimiter, start = _DELIMITERS[-rank], number + used
    header = without_trailing_blanks(cells)
    rows = [row[0] for n in range(start, len(lines)) if (row := _record(lines, n, delimiter))]
    # Cells under a blank last heading are a column too, if the header line has room for them.
    filled = max(
        (len(without_trailing_blanks(row)) for row in rows if len(row) == len(cells)), default=0
    )
    header = cells[: max(len(header), filled)]
    if len(header) > MOST_COLUMNS:
        raise InputError(f"more than the limit of {MOST_COLUMNS} columns", "", Place(str(path)))
    is_semicolon = delimiter == ";" and len(cells) > 1
    comma = uses_decimal_comma(plan, header, [row[: len(header)] for row in rows], is_semicolon)
    dialect = Dialect(
        delimiter if len(cells) > 1 or comma else ",",
        comma,
        encoding,
        has_mark,
        ending[0] if ending else "\n",
        lines[0] if re.fullmatch(r"sep=.", lines[0]) else "",
    )
    usual = _usual_length([cells, *rows])
    reader = _Reader(path, encoding, delimiter, len(header), len(cells), usual)
    return Sheet(header, number + 1, dialect, lambda: reader.chunks(start))


def _encoding(path: Path) -> tuple[str, bool]:
    """The encoding, and whether a byte-order mark declares it."""
    with path.open("rb") as stream:
        start = stream.read(400)
        marked = marked_encoding(start)
        declared = next((name for mark, name in _EXPLICIT.items() if start.startswith(mark)), None)
        if marked == "utf-32" or (b"\0" in start and not marked) or start.startswith(b"\xd0\xcf"):
            raise not_text(str(path))
        if marked:
            return declared or marked, bool(declared)

        def blocks() -> Iterator[bytes]:
            stream.seek(0)
            while block := stream.read(_CHUNK_CHARACTERS):
                yield block

        return unmarked_encoding(blocks, str(path)), False


def _usual_length(lines: list[list[str]]) -> int:
    """How many cells most of the lines have, if they end in a delimiter; otherwise 0."""
    filled = (cells for cells in lines if any(map(str.strip, cells)))
    lengths = Counter(0 if cells[-1].strip() else len(cells) for cells in filled)
    length, count = lengths.most_common(1)[0]
    return length if 2 * count > lengths.total() else 0


def _has_even_lines(content: bytes, delimiter: str, width: int) -> bool:
    """Given that it has the right number of delimiters in all."""
    codes = np.frombuffer(content, np.uint8)
    marks = codes[np.flatnonzero((codes == ord(delimiter)) | (codes == ord("\n")))]
    return bool((marks[width - 1 :: width] == ord("\n")).all())


def _record(lines: list[str], start: int, delimiter: str) -> tuple[list[str], int] | None:
    """The cells that begin at a line, and how many lines they take. None if a quote is unclosed."""
    if '"' not in lines[start]:
        return lines[start].split(delimiter), 1
    feed = (f"{line}\n" for line in lines[start : start + _LONGEST_CELL_LINES])
    reader = csv.reader(feed, delimiter=delimiter, strict=True, skipinitialspace=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        return None


class _Reader:
    def __init__(
        self, path: Path, encoding: str, delimiter: str, width: int, written: int, usual: int
    ) -> None:
        self.path, self.encoding, self.delimiter = path, encoding, delimiter
        # A header may end in delimiters; `written` counts the blank cells that they make.
        self.width, self.written, self.usual = width, written, usual

    def chunks(self, skipped: int) -> Iterator[Chunk]:
        size = self.path.stat().st_size
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, self.encoding, "replace") as stream:
            for _ in range(skipped):
                stream.readline()
            line, rest = skipped + 1, ""
            while text := rest + stream.read(_CHUNK_CHARACTERS):
                text = (text + self._line(stream)).removesuffix("\x1a").removesuffix("\n")
                count, progress, rest = text.count("\n") + 1, raw.tell() / size, ""
                if (frame := self._regular(text, count)) is not None:
                    yield Chunk(frame, np.arange(line, line + count), {}, progress)
                else:
                    ahead = [
                        each for _ in range(_LONGEST_CELL_LINES) if (each := self._line(stream))
                    ]
                    lines = text.split("\n") + [each.removesuffix("\n") for each in ahead]
                    rows, count = self._split(lines, count, line)
                    rest = "".join(f"{each}\n" for each in lines[count:])
                    yield chunk_of(rows, self.width, progress)
                line += count

    def _line(self, stream: TextIO) -> str:
        line = stream.readline(_LONGEST_LINE)
        if len(line) == _LONGEST_LINE:
            message = f"a line is longer than the limit of {_LONGEST_LINE} characters"
            raise InputError(message, "Check that it is a table.", Place(str(self.path)))
        return line

    def _regular(self, text: str, count: int) -> pl.DataFrame | None:
        """Every line has its cells, with no quotes."""
        if (
            '"' in text
            or max(self.written, self.usual) != self.width
            or text.count(self.delimiter) != count * (self.width - 1)
        ):
            return None
        content = text.encode()
        try:
            frame = pl.read_csv(
                io.BytesIO(content),
                has_header=False,
                separator=self.delimiter,
                quote_char=None,
                schema={str(number): pl.String for number in range(self.width)},
            )
        except pl.exceptions.PolarsError:
            return None
        # polars fills a short line with nulls, and a long one elsewhere can make up the count.
        may_be_short = frame.to_series(self.width - 1).has_nulls()
        if may_be_short and not _has_even_lines(content, self.delimiter, self.width):
            return None
        return frame if frame.height == count else None

    def _split(
        self, lines: list[str], count: int, first: int
    ) -> tuple[list[tuple[int, list[str], str]], int]:
        rows, number = [], 0
        while number < count:
            found, fault = _record(lines, number, self.delimiter), ""
            if found is None or (found[1] > 1 and len(found[0]) != self.written):
                found, fault = (lines[number].split(self.delimiter), 1), "A quote is not closed."
            cells, used = found
            if any(cell.strip() for cell in cells):
                if uneven := self._uneven(cells):
                    # The surplus is kept, in the last cell.
                    cells[self.width - 1 :] = [self.delimiter.join(cells[self.width - 1 :])]
                rows.append((first + number, cells, fault or uneven))
            number += used
        return rows, number

    def _uneven(self, cells: list[str]) -> str:
        """What is wrong with the number of a row's cells, if anything."""
        count, has_commas = len(cells), self.delimiter == ","
        is_long = count > self.width and any(map(str.strip, cells[self.width :]))
        if is_long or count < self.width or (has_commas and count > self.written):
            advice = " Quote a decimal comma." if has_commas and count > self.width else ""
            return f"The row has {count} cells, and the header {self.width}.{advice}"
        # Where rows end in a delimiter, that of a short row would pass for an empty last cell.
        if count < self.usual and not cells[self.width - 1].strip():
            return f"The row has {count} cells, and most others {self.usual}."
        return ""
