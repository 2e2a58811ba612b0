"""What every kind of table of cases is read into: a header, then chunks of rows."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from normbook.errors import InputError, Place, quoted
from normbook.plan.pack import Plan
from normbook.read.cases.headers import names_input, split_header

HEADER_LINES = 50
CHUNK_ROWS = 131_072
MOST_COLUMNS = 2000
# A mark before exactly three digits may separate thousands, so it proves nothing.
_SURE = (
    r"\s*[-+−]?(0{0}[0-9]|[0-9]{{4,}}{0}[0-9]"
    r"|[0-9][0-9 \u00a0{1}]*{0}([0-9]{{1,2}}|[0-9]{{4,}})(?![0-9.,]))"
)
_SURE_COMMA, _SURE_POINT = re.compile(_SURE.format(",", ".")), re.compile(_SURE.format(r"\.", ","))
POINT_THOUSANDS = r"^\s*[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}($|[^0-9eE.,])"
NAMED_INPUT = 10


class Dialect(NamedTuple):
    delimiter: str = ","
    decimal_comma: bool = False
    encoding: str = "utf-8"
    has_mark: bool = False
    newline: str = "\n"
    preamble: str = ""


class Chunk(NamedTuple):
    """Columns are named by their number. `faults` are of rows that could not be split."""

    frame: pl.DataFrame
    lines: NDArray[np.int64]
    faults: dict[int, str]
    progress: float

    def slice(self, start: int, size: int) -> "Chunk":
        faults = {n - start: fault for n, fault in self.faults.items() if 0 <= n - start < size}
        frame, lines = self.frame.slice(start, size), self.lines[start : start + size]
        return Chunk(frame, lines, faults, self.progress)


class Sheet(NamedTuple):
    header: list[str]
    header_line: int
    dialect: Dialect
    chunks: Callable[[], Iterator[Chunk]]


def header_score(plan: Plan, cells: Sequence[str]) -> int:
    """How much a row looks like the header. Mistyped names count a little, to be reported."""
    names = [split_header(cell)[0].casefold().partition(".") for cell in cells[:MOST_COLUMNS]]
    near = sum(bool(dot) and subject in plan.folded_subjects for subject, dot, _ in names)
    return near and near + NAMED_INPUT * sum(
        names_input(plan, cell) for cell in cells[:MOST_COLUMNS]
    )


def no_header(file: str) -> InputError:
    return InputError(
        f"no column is headed by the name of an input, in the first {HEADER_LINES} lines",
        "Head each such column like subject.name [unit].",
        Place(file),
    )


def uses_decimal_comma(plan: Plan, header: list[str], rows: list[list[str]], usual: bool) -> bool:
    """Whether `5,640` is a decimal, judged by the table's other numbers, or else by `usual`."""
    numeric = numeric_columns(plan, header)
    cells = [row[n] for row in rows if len(row) == len(header) for n in numeric]
    commas, points = (
        sum(bool(mark.match(c)) for c in cells) for mark in (_SURE_COMMA, _SURE_POINT)
    )
    return commas > points or (commas == points and bool(usual or commas))


def numeric_columns(plan: Plan, header: list[str]) -> list[int]:
    rules = [plan.rules.get(split_header(text)[0]) for text in header]
    return [n for n, rule in enumerate(rules) if rule and rule.shape.leaf.kind == "number"]


def point_doubt(name: str, cell: str) -> str:
    return (
        f"{name}: {quoted(cell)} is ambiguous: among decimal commas, a point may mark thousands. "
        "Write it with a comma, or with no mark."
    )


def header_place(scores: list[int]) -> int:
    """The first row that names an input, so that no case above a later header is passed over."""
    named = (number for number, score in enumerate(scores) if score > NAMED_INPUT)
    return next(named, scores.index(max(scores)))


def chunk_of(rows: list[tuple[int, list[str], str]], width: int, progress: float) -> Chunk:
    """From (line, cells, fault) of each row."""
    padded = (cells[:width] + [""] * (width - len(cells)) for _, cells, _ in rows)
    columns = list(zip(*padded, strict=True)) or [()] * width
    frame = pl.DataFrame([pl.Series(str(n), cells, pl.String) for n, cells in enumerate(columns)])
    faults = {number: fault for number, (_, _, fault) in enumerate(rows) if fault}
    lines = np.array([line for line, _, _ in rows], np.int64)
    return Chunk(frame.select(pl.all().replace("", None)), lines, faults, progress)


def without_trailing_blanks(cells: list[str]) -> list[str]:
    return cells[: max((n + 1 for n, cell in enumerate(cells) if cell.strip()), default=0)]
