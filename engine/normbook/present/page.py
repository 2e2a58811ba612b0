"""Text for a terminal: wrapped, coloured only where that is wanted, and always printable.

A command writes its lines to a `Page`, and the door shows the page once it is whole.
"""

import os
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Sequence
from typing import TextIO

from normbook.messages import Message, Text
from normbook.read.words import TRANSLITERATION

Segment = Text | tuple[Text, str]
STYLES = {
    "fail": "bold red",
    "invalid": "bold red",
    "out_of_range": "bold magenta",
    "incomplete": "bold cyan",
    "warn": "bold yellow",
    "pass": "green",
    "not_applicable": "dim",
}
_NARROWEST, _USUAL_WIDTH, _WIDEST = 60, 80, 130
_LONGEST_HANGING_LABEL = 16
_PLAIN_SIGNS = {
    "≤": "<=", "≥": ">=", "−": "-", "–": "-", "—": "-", "°": "deg", "·": "*", "×": "x",
    "█": "#", "▄": "_", "░": ".", "‘": "'", "’": "'", "“": '"', "”": '"',
}  # fmt: skip


def inert(text: str) -> str:
    """Text that cannot move the cursor, recolour the screen or reverse the line."""
    if text.isprintable():
        return text
    return "".join(map(_inert_char, text))


def _inert_char(char: str) -> str:
    if char.isprintable():
        return char
    return " " if char.isspace() else ascii(char).strip("'")


def _in_latin(char: str) -> str:
    if char.lower() in TRANSLITERATION:
        latin = TRANSLITERATION[char.lower()]
        return latin.capitalize() if char.isupper() else latin
    name = unicodedata.name(char, "")
    if name.startswith("GREEK") and " LETTER " in name:
        letter = name.split(" LETTER ")[1].split()[0].replace("LAMDA", "LAMBDA").lower()
        return letter.capitalize() if char.isupper() else letter
    bare = unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode()
    return _PLAIN_SIGNS.get(char) or bare or "?"


class Page:
    def __init__(self, stream: TextIO | None = None) -> None:
        self.stream = stream or sys.stdout
        sized = self.stream.isatty() or "COLUMNS" in os.environ
        columns = shutil.get_terminal_size((_USUAL_WIDTH, 24)).columns if sized else _USUAL_WIDTH
        self.width = max(_NARROWEST, min(columns, _WIDEST))
        self.lines: list[list[tuple[str, str]]] = []

    def printable(self, said: Text) -> str:
        text = inert(str(said))
        if text.isascii():
            return text
        encoding = self.stream.encoding or "ascii"
        return "".join(
            char if char.encode(encoding, "ignore") else _in_latin(char) for char in text
        )

    def _styled(self, segment: Segment) -> tuple[str, str]:
        text, style = segment if isinstance(segment, tuple) else (segment, "")
        return self.printable(text), style

    def line(self, *segments: Segment) -> None:
        self.lines.append([self._styled(segment) for segment in segments])

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.line()

    def wrapped(self, text: Text, width: int) -> list[str]:
        lines = textwrap.wrap(self.printable(text), max(width, 16), break_on_hyphens=False)
        return lines or [""]

    def text(self, text: Text, indent: int = 0, style: str = "", label: Segment = "") -> None:
        """A paragraph. Its lines after the first hang under the label."""
        head, _ = self._styled(label)
        hang = indent + (len(head) if len(head) <= _LONGEST_HANGING_LABEL else 2)
        first, *rest = textwrap.wrap(
            self.printable(text),
            max(self.width, hang + 24),
            initial_indent=" " * (indent + len(head)),
            subsequent_indent=" " * hang,
            break_on_hyphens=False,
        ) or [""]
        self.line(" " * indent, label, (first[indent + len(head) :], style))
        for each in rest:
            self.line((each, style))

    def labelled(self, label: Segment, text: Text, indent: int = 0, style: str = "") -> None:
        """A paragraph, with a space between it and its label."""
        head, head_style = self._styled(label)
        self.text(text, indent, style, (f"{head} ", head_style))

    def columns(
        self, rows: Sequence[Sequence[Segment]], indent: int = 0, wrap: bool = True
    ) -> None:
        """Aligned columns. The last one wraps."""
        cells = [[self._styled(cell) for cell in row] for row in rows]
        widths = [max(len(text) for text, _ in column) + 2 for column in zip(*cells, strict=True)]
        start = indent + sum(widths[:-1])
        for *leading, (last, style) in cells:
            first, *rest = self.wrapped(last, self.width - start) if wrap else [last]
            padded = ((text.ljust(w), s) for (text, s), w in zip(leading, widths, strict=False))
            self.line(" " * indent, *padded, (first, style))
            for each in rest:
                self.line(" " * start, (each, style))

    def show(self) -> None:
        if not self.stream.isatty() or os.environ.get("NO_COLOR"):
            plain = ("".join(text for text, _ in line).rstrip() + "\n" for line in self.lines)
            self.stream.write("".join(plain))
            self.stream.flush()
            return
        from rich import text as rich_text
        from rich.console import Console

        lines = [rich_text.Text.assemble(*line) for line in self.lines]
        for each in lines:
            each.rstrip()
        Console(file=self.stream, highlight=False).print(
            rich_text.Text("\n").join(lines), soft_wrap=True
        )


def verdict_label(verdict: str) -> tuple[str, str]:
    """A verdict's word and style, for a list in which a failure must stand out."""
    word = str(Message(f"show.verdict_{verdict}"))
    return word.upper() if verdict == "fail" else word, STYLES[verdict]
