"""One line of a report's calculation, as the HTML and the Word file both receive it."""

from typing import NamedTuple

from normbook.messages import Text
from normbook.present.documents.boxes import Box

# A small table: its header, then its rows.
Grid = tuple[tuple[str, ...], ...]


class Entry(NamedTuple):
    """Words, then mathematics, then words; or a small table. `depth` counts the calls above it."""

    role: str
    lead: Text = ""
    math: tuple[Box, ...] = ()
    tail: Text = ""
    grid: Grid = ()
    depth: int = 0
    anchor: str = ""

    @property
    def separator(self) -> str:
        """A value equals its substitution; a condition leads to it."""
        return "→" if self.role in ("condition", "require", "equation") else "="
