"""Boxes as Word's own equations, which stay editable."""

from collections.abc import Sequence

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement as Element

from normbook.present.documents.boxes import Box, breakable, joined, row, sign, width, words
from normbook.present.page import inert

_SLOTS = {"fraction": ("f", "num", "den"), "sub": ("sSub", "e", "sub"), "sup": ("sSup", "e", "sup")}
_LINE = 62


def _element(tag: str, *children: Element, value: str | None = None) -> Element:
    element: Element = OxmlElement(f"m:{tag}")
    element.extend(children)
    if value is not None:
        element.set(qn("m:val"), value)
    return element


def _run(text: str, is_upright: bool) -> Element:
    content = _element("t")
    content.text = inert(text)
    content.set(qn("xml:space"), "preserve")
    if is_upright:
        return _element("r", _element("rPr", _element("nor")), content)
    return _element("r", content)


def _elements(box: Box) -> list[Element]:
    parts = [_elements(part) for part in box.parts]
    if box.kind in _SLOTS:
        tag, *slots = _SLOTS[box.kind]
        return [_element(tag, *(_element(s, *part) for s, part in zip(slots, parts, strict=True)))]
    inner = [element for part in parts for element in part]
    match box.kind:
        case "root":
            hidden = _element("radPr", _element("degHide", value="1"))
            return [_element("rad", hidden, _element("deg"), _element("e", *inner))]
        case "fence":
            ends = _element("begChr", value=box.text[0]), _element("endChr", value=box.text[1])
            return [_element("d", _element("dPr", *ends), _element("e", *inner))]
        case "row" | "group" | "link":
            return inner
        case "unit":
            return [_run(box.text if box.text == "°" else f" {box.text}", True)]
    is_negative_number = box.text.startswith("−") and len(box.text) > 1
    return [_run(box.text, box.kind in ("name", "text", "bracket") or is_negative_number)]


def equation(box: Box) -> Element:
    return _element("oMath", *_elements(box))


def equations(forms: Sequence[Box], separator: str) -> list[Element]:
    """Word breaks a long equation by itself, but LibreOffice breaks only between equations."""
    if not forms:
        return []
    whole = joined(forms, separator)
    if width(whole) <= _LINE:
        return [equation(whole)]
    pieces: list[list[Box]] = []
    for form in forms:
        # The blank gives a leading sign an operand, without which LibreOffice marks an error.
        pieces.append([words(" "), sign(separator)] if pieces else [])
        for part in breakable(form, _LINE):
            last = pieces[-1]
            can_break = len(last) > 2 and last[-1].kind in ("sign", "text")
            if can_break and width(row(*last, part)) > _LINE:
                pieces.append([words(" "), last.pop()])
            pieces[-1].append(part)
    return [equation(row(*piece)) for piece in pieces]
