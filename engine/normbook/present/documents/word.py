"""The report as a Word file."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import docx
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from normbook.present.documents.calculation import Entry
from normbook.present.documents.omml import equation
from normbook.present.documents.report import CheckRow, Report, Section
from normbook.present.documents.typesetting import Box, breakable, joined, row, sign, width, words
from normbook.present.page import inert

_INKS = {"pass": "17642B", "warn": "7A5600", "fail": "B3141F", "out_of_range": "6B2FA0"}
_GREY, _BLUE = "59636E", "0B5394"
_BAR = 8
_LINE = 62


def _add(paragraph: Any, text: str, bold: bool = False, ink: str = "", small: bool = False) -> None:
    run = paragraph.add_run(inert(text))
    run.bold = bold or None
    if ink:
        run.font.color.rgb = RGBColor.from_string(ink)
    if small:
        run.font.size = Pt(8)


def _add_verdict(paragraph: Any, verdict: str) -> None:
    _add(paragraph, verdict.replace("_", " "), True, _INKS.get(verdict, _BLUE))


def _pieces(entry: Entry) -> list[Box]:
    """Word breaks a long equation by itself, but LibreOffice breaks only between equations."""
    whole = joined(entry.math, entry.separator)
    if width(whole) <= _LINE:
        return [whole]
    pieces: list[list[Box]] = []
    for form in entry.math:
        # The blank gives a leading sign an operand, without which LibreOffice marks an error.
        pieces.append([words(" "), sign(entry.separator)] if pieces else [])
        for part in breakable(form, _LINE):
            last = pieces[-1]
            if (
                len(last) > 2
                and last[-1].kind in ("sign", "text")
                and width(row(*last, part)) > _LINE
            ):
                pieces.append([words(" "), last.pop()])
            pieces[-1].append(part)
    return [row(*piece) for piece in pieces]


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.document: Any = docx.Document()
        page = self.document.sections[0]
        page.page_width, page.page_height = Mm(210), Mm(297)
        page.left_margin, page.right_margin = Mm(18), Mm(14)
        page.top_margin = page.bottom_margin = Mm(18)
        styles = self.document.styles
        styles["Normal"].font.name, styles["Normal"].font.size = "Calibri", Pt(10)
        styles["Normal"].paragraph_format.space_after = Pt(2)
        styles["Normal"].paragraph_format.line_spacing = 1
        styles["Title"].font.size = Pt(18)
        self.styles = {name: styles[name].style_id for name in ("Heading 2", "List Bullet")}
        number = OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"})
        page.footer.paragraphs[0]._p.append(number)
        page.footer.paragraphs[0].alignment = 2
        properties = self.document.core_properties
        properties.title, properties.author, properties.comments = inert(report.title)[:250], "", ""

    def paragraph(self, style: str = "") -> Any:
        paragraph = self.document.add_paragraph()
        if style:
            # By id: python-docx would search the styles by name for every paragraph.
            paragraph._p.style = self.styles[style]
        return paragraph

    def table(
        self, rows: int, widths: Sequence[float], header: Sequence[str] = ()
    ) -> list[list[Any]]:
        """The first paragraph of each cell under the header."""
        table = self.document.add_table(rows + bool(header), len(widths), "Table Grid")
        table.autofit = False
        for column, size in zip(table.columns, widths, strict=True):
            column.width = Mm(size)
        cells = [list(each.cells) for each in table.rows]
        for cell, size in ((c, w) for each in cells for c, w in zip(each, widths, strict=True)):
            cell.width = Mm(size)
        if header:
            table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
            for cell, text in zip(cells.pop(0), header, strict=True):
                _add(cell.paragraphs[0], text, bold=True)
        return [[cell.paragraphs[0] for cell in each] for each in cells]

    def grid(self, grid: Sequence[Sequence[str]]) -> None:
        wanted = [8 + 2 * min(40, max(map(len, column))) for column in zip(*grid, strict=True)]
        widths = [size * min(1, 178 / sum(wanted)) for size in wanted]
        for cells, texts in zip(self.table(len(grid) - 1, widths, grid[0]), grid[1:], strict=True):
            for paragraph, text in zip(cells, texts, strict=True):
                _add(paragraph, text)

    def labelled(self, label: str, text: str, style: str = "") -> None:
        paragraph = self.paragraph(style)
        _add(paragraph, f"{label}: " if label else "", bold=True)
        _add(paragraph, text)

    def title_block(self) -> None:
        report = self.report
        self.document.add_heading(inert(report.title), 0)
        facts = [
            ("Verdict", f"{report.verdict_text} {report.reserve}".strip()),
            *(("Fails elsewhere", text) for text in report.elsewhere),
            *(("Doubt", text) for text in report.doubts),
            *report.facts,
            ("Prepared by", ""),
            ("Checked by", ""),
        ]
        ink = {
            "Verdict": _INKS.get(report.verdict, _BLUE),
            "Fails elsewhere": _INKS["fail"],
            "Doubt": _INKS["warn"],
        }
        for (head, cell), (label, text) in zip(
            self.table(len(facts), (30, 148)), facts, strict=True
        ):
            _add(head, label, bold=True)
            _add(cell, text, label in ink, ink.get(label, ""))

    def summary(self) -> None:
        checks = self.report.checks
        self.document.add_heading(f"Summary of {'checks' if checks else 'results'}", 1)
        if self.report.results:
            self.grid([("Result", "Name", "Value"), *(each[1:] for each in self.report.results)])
        header = ("Verdict", "Clause", "Check", "Demand", "Limit", "Unit", "Utilisation")
        table = self.table(len(checks), (21, 18, 48, 22, 18, 19, 32), header) if checks else []
        for cells, check in zip(table, checks, strict=True):
            self._check(cells, check)
        for label, text in self.report.summary_notes:
            self.labelled(label, text)

    def _check(self, cells: list[Any], check: CheckRow) -> None:
        _add_verdict(cells[0], check.verdict)
        texts = (
            check.clause,
            check.title,
            check.demand,
            check.limit,
            check.unit,
            check.utilisation,
        )
        for paragraph, text in zip(cells[1:], texts, strict=True):
            _add(paragraph, text)
        _add(cells[2], check.note and f" ({check.note})", ink=_GREY, small=True)
        if check.share is not None:
            filled = round(check.share * _BAR)
            _add(cells[6], " " + "█" * filled, ink=_INKS.get(check.verdict, _BLUE), small=True)
            _add(cells[6], "█" * (_BAR - filled), ink="E4E7EB", small=True)

    def inputs(self) -> None:
        if not (inputs := self.report.inputs):
            return
        self.document.add_heading("Inputs", 1)
        table = self.table(len(inputs), (82, 22, 38, 36), ("Input", "Symbol", "Value", "As given"))
        for (title, symbol, value, origin), each in zip(table, inputs, strict=True):
            _add(title, f"{each.title} ")
            _add(title, each.name, ink=_GREY, small=True)
            if each.symbol:
                symbol._p.append(equation(each.symbol))
            _add(symbol, " ")
            _add(value, each.value)
            _add(origin, each.origin, ink=_GREY, small=True)
        for each in (each for each in inputs if each.grid):
            self.labelled(each.title, each.name)
            self.grid(each.grid)

    def section(self, number: int, section: Section) -> None:
        rule, heading = section.step.rule, self.paragraph("Heading 2")
        _add(heading, f"{number}. {rule.title}  ")
        heading.runs[0].font.size = Pt(10.5)
        _add(
            heading,
            ", ".join([rule.name, section.reference, *section.statuses]),
            ink=_GREY,
            small=True,
        )
        for entry in section.entries:
            self._entry(entry)
        if check := section.check:
            _add_verdict(paragraph := self.paragraph(), check.verdict)
            _add(paragraph, check.utilisation and f", utilisation {check.utilisation}")
            _add(paragraph, check.note and f" ({check.note})", ink=_GREY)
            uses = ", ".join(dict.fromkeys(used.rule.name for used in section.step.uses))
            _add(self.paragraph(), uses and f"It depends on {uses}.", ink=_GREY, small=True)

    def _entry(self, entry: Entry) -> None:
        if entry.grid:
            self.grid(entry.grid)
            return
        paragraph = self.paragraph()
        paragraph.paragraph_format.left_indent = Mm(4 + 5 * entry.depth)
        # Text beside an equation keeps Word from centring it.
        _add(paragraph, f"{entry.lead} ", ink=_GREY)
        for line in _pieces(entry) if entry.math else ():
            paragraph._p.append(equation(line))
            _add(paragraph, " ")
        _add(paragraph, entry.tail and f": {entry.tail}", bold=True)


def write_docx(report: Report, path: Path) -> None:
    writer = _Writer(report)
    writer.title_block()
    writer.summary()
    writer.inputs()
    if report.sections:
        writer.document.add_heading("Calculation", 1)
    for number, section in enumerate(report.sections, 1):
        writer.section(number, section)
    for heading, items in report.closing:
        writer.document.add_heading(heading, 1)
        for label, text in items:
            writer.labelled(label, text, "List Bullet")
    writer.document.save(str(path))
