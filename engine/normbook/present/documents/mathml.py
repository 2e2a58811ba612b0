"""Boxes as MathML. Browsers do not break its lines, so a formula is set in pieces that can wrap."""

from markupsafe import Markup, escape

from normbook.present.documents.boxes import Box, breakable, width
from normbook.present.page import inert

_TAGS = {
    "row": "mrow",
    "group": "mrow",
    "fraction": "mfrac",
    "root": "msqrt",
    "sub": "msub",
    "sup": "msup",
}
_LINE = 78
_PIECE = 30


def _element(box: Box) -> str:
    text, inner = escape(inert(box.text)), "".join(map(_element, box.parts))
    match box.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "name":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "sign":
            return f"<mo>{text}</mo>"
        case "bracket":
            return f'<mo stretchy="false">{text}</mo>'
        case "unit":
            space = "" if text == "°" else "&#8239;"
            return f'<mtext class="unit">{space}{text}</mtext>'
        case "text":
            return f"<mtext>{str(text).replace(' ', '&#160;')}</mtext>"
        case "fence":
            fit = "" if _is_tall(box) else ' stretchy="false"'
            return f"<mrow><mo{fit}>{box.text[0]}</mo>{inner}<mo{fit}>{box.text[1]}</mo></mrow>"
        case "link":
            # Chromium ignores href on MathML, so the link is HTML inside it.
            link = f'<a href="{text}"><math>{inner}</math></a>'
            return f'<mtext style="line-height:0">{link}</mtext>'
    return f"<{_TAGS[box.kind]}>{inner}</{_TAGS[box.kind]}>"


def _is_tall(box: Box) -> bool:
    return box.kind in ("fraction", "root") or any(map(_is_tall, box.parts))


def mathml(box: Box) -> Markup:
    pieces: list[list[Box]] = [[]]
    for part in breakable(box, _LINE):
        is_full = sum(map(width, pieces[-1])) + width(part) > _PIECE
        if is_full and pieces[-1] and pieces[-1][-1].kind in ("sign", "text"):
            pieces.append([])
        pieces[-1].append(part)
    elements = []
    for piece in pieces:
        size = sum(map(width, piece))
        style = f' style="font-size:{100 * _LINE / size:.0f}%"' if size > _LINE else ""
        # An empty row after the last sign keeps it spaced as an operator between two things.
        tail = "<mrow></mrow>" if piece and piece[-1].kind == "sign" else ""
        elements.append(
            f'<math displaystyle="true"{style}>{"".join(map(_element, piece))}{tail}</math>'
        )
    return Markup("<wbr>".join(elements))
