"""Typeset mathematics as a tree of boxes, apart from any file format.

`typesetting` makes the boxes of a formula; `mathml` and `omml` write them out.
"""

from collections.abc import Iterable
from typing import NamedTuple

_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}


class Box(NamedTuple):
    """Leaves are letter, name, number, sign, bracket, unit and text.

    The others have parts: row, group (a row that no line break may split), fraction, root, sub,
    sup, fence (`text` holds its brackets) and link (`text` holds its target).
    """

    kind: str
    text: str = ""
    parts: tuple["Box", ...] = ()


def row(*boxes: Box) -> Box:
    parts: list[Box] = []
    for box in boxes:
        parts += box.parts if box.kind == "row" else [box]
    return Box("row", parts=tuple(parts))


def sign(text: str) -> Box:
    return Box("sign", _SIGNS.get(text, text))


def words(text: str) -> Box:
    return Box("text", text)


def fenced(inner: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (inner,))


def joined(boxes: Iterable[Box], separator: str = ",") -> Box:
    parts: list[Box] = []
    for box in boxes:
        parts += [sign(separator), box] if parts else [box]
    return row(*parts)


def width(box: Box) -> float:
    """Roughly, in characters."""
    parts = [width(part) for part in box.parts]
    if box.kind == "fraction":
        return max(parts) + 1
    if box.kind in ("sub", "sup"):
        base, script = parts
        return base + 0.75 * script
    own = 0 if box.kind == "link" else len(box.text)
    return own + sum(parts) + (1 if box.kind in ("sign", "root", "unit") else 0)


def breakable(box: Box, line: float) -> list[Box]:
    """The boxes between which a line may break. A fence wider than the line falls apart."""
    if box.kind == "row":
        return [each for part in box.parts for each in breakable(part, line)]
    if box.kind == "fence" and width(box) > line:
        inner = breakable(box.parts[0], line)
        return [Box("bracket", box.text[0]), *inner, Box("bracket", box.text[1])]
    return [box]
