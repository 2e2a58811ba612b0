"""Opens a table of cases in CSV of any dialect.

From the start of the file it works out the encoding, the delimiter, the header and the decimal
mark. `csv_rows` then reads the rows.
"""

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from normbook.errors import InputError, Place
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.read.cases.csv_rows import Layout, Record, RowReader, record_at
from normbook.read.cases.sheets import (
    HEADER_LINES,
    MOST_COLUMNS,
    Dialect,
    Sheet,
    header_place,
    header_score,
    no_header,
    uses_decimal_comma,
    without_trailing_blanks,
)
from normbook.read.text import (
    START_BYTES,
    empty_file,
    marked_encoding,
    not_text,
    unmarked_encoding,
)

# Of those that split the header equally well, the first is taken.
_DELIMITERS = (";", "\t", ",", "|")
_CHUNK_CHARACTERS = 5 * 512 * 1024
_SAMPLE_CHARACTERS = 200_000
_LINE_END = re.compile(r"\r\n|\r|\n")
# The encodings that keep a byte-order mark as a character, so that results can be written alike.
_DECLARED_BY = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
}
_START_OF_XLS = b"\xd0\xcf"


class _Encoding(NamedTuple):
    name: str
    has_mark: bool


class _Candidate(NamedTuple):
    """A line, split by one delimiter, and how much it then looks like the header."""

    line_index: int
    delimiter: str
    record: Record
    score: int


def open_csv(path: Path, plan: Plan) -> Sheet:
    encoding = _encoding(path)
    with path.open(encoding=encoding.name, errors="replace", newline="") as stream:
        sample = stream.read(_SAMPLE_CHARACTERS)
    if not sample.strip("\ufeff \r\n"):
        raise empty_file(str(path))
    lines = _LINE_END.split(sample.lstrip("\ufeff"))

    found = _find_header(plan, lines)
    if not found.score:
        raise no_header(str(path))
    delimiter, written = found.delimiter, found.record.cells
    lines_before_rows = found.line_index + found.record.lines
    records = (record_at(lines, n, delimiter) for n in range(lines_before_rows, len(lines)))
    rows = [record.cells for record in records if record]
    header = written[: _width(written, rows)]
    if len(header) > MOST_COLUMNS:
        message = Message("tables_read.too_many_columns", limit=MOST_COLUMNS)
        raise InputError(message, "", Place(str(path)))

    # The header of a single column shows no delimiter, so it says nothing of the dialect.
    has_delimiter = len(written) > 1
    decimal_comma = uses_decimal_comma(
        plan, header, [row[: len(header)] for row in rows], usual=has_delimiter and delimiter == ";"
    )
    line_end = _LINE_END.search(sample)
    dialect = Dialect(
        delimiter=delimiter if has_delimiter or decimal_comma else ",",
        decimal_comma=decimal_comma,
        encoding=encoding.name,
        has_mark=encoding.has_mark,
        newline=line_end[0] if line_end else "\n",
        preamble=lines[0] if re.fullmatch(r"sep=.", lines[0]) else "",
    )
    layout = Layout(delimiter, len(header), len(written), _usual_length([written, *rows]))
    reader = RowReader(path, encoding.name, layout, lines_before_rows, _CHUNK_CHARACTERS)
    return Sheet(header, found.line_index + 1, dialect, reader.chunks)


def _encoding(path: Path) -> _Encoding:
    with path.open("rb") as stream:
        start = stream.read(START_BYTES)
        marked = marked_encoding(start)
        is_binary = start.startswith(_START_OF_XLS) or (b"\0" in start and not marked)
        if is_binary or marked == "utf-32":
            raise not_text(str(path))
        for mark, name in _DECLARED_BY.items():
            if start.startswith(mark):
                return _Encoding(name, has_mark=True)

        def blocks() -> Iterator[bytes]:
            stream.seek(0)
            while block := stream.read(_CHUNK_CHARACTERS):
                yield block

        return _Encoding(marked or unmarked_encoding(blocks, str(path)), has_mark=False)


def _find_header(plan: Plan, lines: list[str]) -> _Candidate:
    candidates = [_best_split(plan, lines, n) for n in range(min(len(lines), HEADER_LINES))]
    return candidates[header_place([each.score for each in candidates])]


def _best_split(plan: Plan, lines: list[str], index: int) -> _Candidate:
    candidates = []
    for delimiter in _DELIMITERS:
        record = record_at(lines, index, delimiter) or Record([], lines=1)
        candidates.append(_Candidate(index, delimiter, record, header_score(plan, record.cells)))
    return max(candidates, key=lambda each: each.score)


def _width(header: list[str], rows: list[list[str]]) -> int:
    """Cells under a blank last heading are a column too, if the header line has room for them."""
    as_long = [row for row in rows if len(row) == len(header)]
    return max(len(without_trailing_blanks(cells)) for cells in [header, *as_long])


def _usual_length(lines: list[list[str]]) -> int:
    """How many cells most of the lines have, if they end in a delimiter; otherwise 0."""
    filled = (cells for cells in lines if any(map(str.strip, cells)))
    lengths = Counter(0 if cells[-1].strip() else len(cells) for cells in filled)
    length, count = lengths.most_common(1)[0]
    return length if 2 * count > lengths.total() else 0
