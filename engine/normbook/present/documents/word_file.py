"""An A4 Word document with its styles, paragraphs and tables. `word` puts a report into it."""

from collections.abc import Sequence
from pathlib import Path

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.text.paragraph import Paragraph

from normbook.messages import Text
from normbook.present.page import inert

# In millimetres, between the margins.
_TEXT_WIDTH = 178


def add_run(
    paragraph: Paragraph, text: Text, bold: bool = False, ink: str = "", small: bool = False
) -> None:
    run = paragraph.add_run(inert(str(text)))
    run.bold = bold or None
    if ink:
        run.font.color.rgb = RGBColor.from_string(ink)
    if small:
        run.font.size = Pt(8)


class WordFile:
    def __init__(self, title: str) -> None:
        self._document = docx.Document()
        page = self._document.sections[0]
        page.page_width, page.page_height = Mm(210), Mm(297)
        page.left_margin, page.right_margin = Mm(18), Mm(14)
        page.top_margin = page.bottom_margin = Mm(18)
        styles = self._document.styles
        styles["Normal"].font.name, styles["Normal"].font.size = "Calibri", Pt(10)
        styles["Normal"].paragraph_format.space_after = Pt(2)
        styles["Normal"].paragraph_format.line_spacing = 1
        styles["Title"].font.size = Pt(18)
        self._style_ids = {name: styles[name].style_id for name in ("Heading 2", "List Bullet")}
        footer = page.footer.paragraphs[0]
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        properties = self._document.core_properties
        properties.title, properties.author, properties.comments = inert(title)[:250], "", ""

    def heading(self, text: Text, level: int = 1) -> None:
        self._document.add_heading(inert(str(text)), level)

    def paragraph(self, style: str = "") -> Paragraph:
        paragraph = self._document.add_paragraph()
        if style:
            # By id: python-docx would search the styles by name for every paragraph.
            paragraph._p.style = self._style_ids[style]
        return paragraph

    def labelled(self, label: Text, text: Text, style: str = "") -> None:
        paragraph = self.paragraph(style)
        add_run(paragraph, f"{label}: " if label else "", bold=True)
        add_run(paragraph, text)

    def table(
        self, rows: int, widths: Sequence[float], header: Sequence[Text] = ()
    ) -> list[list[Paragraph]]:
        """The first paragraph of each cell under the header."""
        table = self._document.add_table(rows + 1 if header else rows, len(widths), "Table Grid")
        table.autofit = False
        for column, size in zip(table.columns, widths, strict=True):
            column.width = Mm(size)
        paragraphs = []
        for row in table.rows:
            cells = row.cells
            for cell, size in zip(cells, widths, strict=True):
                cell.width = Mm(size)
            paragraphs.append([cell.paragraphs[0] for cell in cells])
        if header:
            table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
            for paragraph, text in zip(paragraphs.pop(0), header, strict=True):
                add_run(paragraph, text, bold=True)
        return paragraphs

    def grid(self, grid: Sequence[Sequence[str]]) -> None:
        """A table of plain text under its first row, each column as wide as its text wants."""
        header, *rows = grid
        wanted = [8 + 2 * min(40, max(map(len, column))) for column in zip(*grid, strict=True)]
        widths = [size * min(1, _TEXT_WIDTH / sum(wanted)) for size in wanted]
        for cells, texts in zip(self.table(len(rows), widths, header), rows, strict=True):
            for paragraph, text in zip(cells, texts, strict=True):
                add_run(paragraph, text)

    def save(self, path: Path) -> None:
        self._document.save(str(path))
