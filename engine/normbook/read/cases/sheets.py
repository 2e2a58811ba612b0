"""What every kind of table of cases is read into: a header, then chunks of rows.

Here too is what the readers of CSV and XLSX share: which row is the header, and whether the
table's numbers have a decimal comma.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from normbook.errors import InputError, Place
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.read.cases.headers import names_input, split_header

# The header is looked for in so many first lines.
HEADER_LINES = 50
CHUNK_ROWS = 131_072
MOST_COLUMNS = 2000
# A number whose decimal mark is surely {0}, and not {1}. A mark before exactly three digits may
# separate thousands, so it proves nothing.
_SURE = (
    r"\s*[-+−]?(0{0}[0-9]|[0-9]{{4,}}{0}[0-9]"
    r"|[0-9][0-9 \u00a0{1}]*{0}([0-9]{{1,2}}|[0-9]{{4,}})(?![0-9.,]))"
)
_SURE_COMMA = re.compile(_SURE.format(",", "."))
_SURE_POINT = re.compile(_SURE.format(r"\.", ","))
# A number such as 2.500. It is kept as text, for polars to use as well.
POINT_THOUSANDS = r"^\s*[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}($|[^0-9eE.,])"
# What a heading that names an input adds to `header_score`.
NAMED_INPUT = 10


class Dialect(NamedTuple):
    """How a table was written, so that its results can be written alike.

    `has_mark` is for a byte-order mark, and `preamble` for Excel's first line `sep=;`.
    """

    delimiter: str = ","
    decimal_comma: bool = False
    encoding: str = "utf-8"
    has_mark: bool = False
    newline: str = "\n"
    preamble: str = ""


class Row(NamedTuple):
    """`fault` says why its cells cannot be trusted, if they cannot."""

    line: int
    cells: list[str]
    fault: Text = ""


class Chunk(NamedTuple):
    """Some rows, with their lines in the file. Columns are named by their number.

    `faults` are by the row's place in the chunk; `progress` is the share of the file read so far.
    """

    frame: pl.DataFrame
    lines: NDArray[np.int64]
    faults: dict[int, Text]
    progress: float

    def slice(self, start: int, size: int) -> "Chunk":
        faults = {n - start: fault for n, fault in self.faults.items() if 0 <= n - start < size}
        frame, lines = self.frame.slice(start, size), self.lines[start : start + size]
        return Chunk(frame, lines, faults, self.progress)


class Sheet(NamedTuple):
    """`header_line` counts from 1, and is 0 in Parquet. Each call of `chunks` reads afresh."""

    header: list[str]
    header_line: int
    dialect: Dialect
    chunks: Callable[[], Iterator[Chunk]]


def header_score(plan: Plan, cells: Sequence[str]) -> int:
    """How much a row looks like the header. Mistyped names count a little, to be reported."""
    cells = cells[:MOST_COLUMNS]
    near = [cell for cell in cells if _begins_with_subject(plan, cell)]
    if not near:
        return 0
    exact = [cell for cell in cells if names_input(plan, cell)]
    return len(near) + NAMED_INPUT * len(exact)


def _begins_with_subject(plan: Plan, cell: str) -> bool:
    subject, dot, _ = split_header(cell).name.casefold().partition(".")
    return bool(dot) and subject in plan.folded_subjects


def header_place(scores: list[int]) -> int:
    """The first row that names an input, so that no case above a later header is passed over."""
    named = (number for number, score in enumerate(scores) if score > NAMED_INPUT)
    return next(named, scores.index(max(scores)))


def no_header(file: str) -> InputError:
    return InputError(
        Message("tables_read.no_header", count=HEADER_LINES),
        Message("tables_read.head_columns"),
        Place(file),
    )


def uses_decimal_comma(plan: Plan, header: list[str], rows: list[list[str]], usual: bool) -> bool:
    """Whether `5,640` is a decimal, judged by the table's other numbers, or else by `usual`."""
    numeric = numeric_columns(plan, header)
    cells = [row[n] for row in rows if len(row) == len(header) for n in numeric]
    commas = sum(1 for cell in cells if _SURE_COMMA.match(cell))
    points = sum(1 for cell in cells if _SURE_POINT.match(cell))
    if commas == points == 0:
        return usual
    return commas >= points


def numeric_columns(plan: Plan, header: list[str]) -> list[int]:
    rules = [plan.rules.get(split_header(text).name) for text in header]
    return [n for n, rule in enumerate(rules) if rule and rule.shape.leaf.kind == "number"]


def ambiguous_point(name: str, cell: str) -> Message:
    """The fault of a cell that matches `POINT_THOUSANDS`, among decimal commas."""
    return Message("tables_read.ambiguous_point", name=name, cell=cell)


def chunk_of(rows: list[Row], width: int, progress: float) -> Chunk:
    """Each row is cut or filled to the width. An empty cell becomes a null."""
    padded = (row.cells[:width] + [""] * (width - len(row.cells)) for row in rows)
    columns = list(zip(*padded, strict=True)) if rows else [()] * width
    frame = pl.DataFrame([pl.Series(str(n), cells, pl.String) for n, cells in enumerate(columns)])
    faults = {number: row.fault for number, row in enumerate(rows) if row.fault}
    lines = np.array([row.line for row in rows], np.int64)
    return Chunk(frame.select(pl.all().replace("", None)), lines, faults, progress)


def without_trailing_blanks(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1].strip():
        end -= 1
    return cells[:end]
