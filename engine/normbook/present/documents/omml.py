"""Boxes as Word's own equations, which stay editable."""

from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from normbook.present.documents.typesetting import Box
from normbook.present.page import inert

_SLOTS = {"fraction": ("f", "num", "den"), "sub": ("sSub", "e", "sub"), "sup": ("sSup", "e", "sup")}


def _element(tag: str, *children: Any, value: str | None = None) -> Any:
    element = OxmlElement(f"m:{tag}")
    element.extend(children)
    if value is not None:
        element.set(qn("m:val"), value)
    return element


def _run(text: str, is_upright: bool) -> Any:
    content = _element("t")
    content.text = inert(text)
    content.set(qn("xml:space"), "preserve")
    return _element("r", *[_element("rPr", _element("nor"))] * is_upright, content)


def _elements(box: Box) -> list[Any]:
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
    return [
        _run(box.text, box.kind in ("name", "text", "bracket") or box.text[:1] == "−" != box.text)
    ]


def equation(box: Box) -> Any:
    return _element("oMath", *_elements(box))
