"""What the SVG pictures of the documents share: text that cannot act as markup."""

from markupsafe import escape

from normbook.messages import Text
from normbook.present.page import inert


def svg_text(x: float, y: float, text: Text, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(inert(str(text)))}</text>'
