"""The report as a Word file, with the same parts in the same order as templates/report.html."""

from collections.abc import Sequence
from pathlib import Path

from docx.shared import Mm, Pt
from docx.text.paragraph import Paragraph

from normbook.messages import Message, Text
from normbook.present.documents.entry import Entry
from normbook.present.documents.omml import equation, equations
from normbook.present.documents.report import CheckRow, Report, Section
from normbook.present.documents.word_file import WordFile, add_run
from normbook.present.labels import listed, verdict_word

_INKS = {"pass": "17642B", "warn": "7A5600", "fail": "B3141F", "out_of_range": "6B2FA0"}
_GREY, _PALE, _BLUE = "59636E", "E4E7EB", "0B5394"
_BAR = 8
# Each column's heading, and its width in millimetres.
_CHECK_COLUMNS = {
    Message("report.column_verdict"): 21,
    Message("show.column_clause"): 18,
    Message("show.column_check"): 48,
    Message("show.column_demand"): 22,
    Message("show.column_limit"): 18,
    Message("show.column_unit"): 19,
    Message("show.column_utilisation"): 32,
}
_INPUT_COLUMNS = {
    Message("report.column_input"): 82,
    Message("report.column_symbol"): 22,
    Message("report.column_value"): 38,
    Message("report.column_as_given"): 36,
}
_RESULT_HEADINGS = (
    Message("report.column_result"),
    Message("report.column_name"),
    Message("report.column_value"),
)


def write_docx(report: Report, path: Path) -> None:
    file = WordFile(report.title)
    _title_block(file, report)
    _summary(file, report)
    _inputs(file, report)
    if report.sections:
        file.heading(Message("report.calculation"))
    for number, section in enumerate(report.sections, 1):
        _section(file, number, section)
    for heading, notes in report.closing:
        file.heading(heading)
        for label, text in notes:
            file.labelled(label, text, "List Bullet")
    file.save(path)


def _ink(verdict: str) -> str:
    return _INKS.get(verdict, _BLUE)


def _add_verdict(paragraph: Paragraph, verdict: str) -> None:
    add_run(paragraph, verdict_word(verdict), bold=True, ink=_ink(verdict))


def _title_block(file: WordFile, report: Report) -> None:
    file.heading(report.title, level=0)
    verdict = listed([report.verdict_text, report.reserve], " ")
    rows: list[tuple[Text, Text, str]] = [
        (Message("report.column_verdict"), verdict, _ink(report.verdict)),
        *((Message("audit.worse_today"), text, _INKS["fail"]) for text in report.worse_today),
        *((Message("report.fails_elsewhere"), text, _INKS["fail"]) for text in report.elsewhere),
        *((Message("report.doubt"), text, _INKS["warn"]) for text in report.doubts),
        *((label, text, "") for label, text in report.facts),
        (Message("report.prepared_by"), "", ""),
        (Message("report.checked_by"), "", ""),
    ]
    table = file.table(len(rows), (30, 148))
    for (head, cell), (label, text, ink) in zip(table, rows, strict=True):
        add_run(head, label, bold=True)
        add_run(cell, text, bold=bool(ink), ink=ink)


def _summary(file: WordFile, report: Report) -> None:
    file.heading(report.summary_heading)
    if report.results:
        rows = [(each.title, each.name, each.value) for each in report.results]
        file.grid([tuple(map(str, _RESULT_HEADINGS)), *rows])
    if report.checks:
        table = file.table(len(report.checks), [*_CHECK_COLUMNS.values()], [*_CHECK_COLUMNS])
        for cells, check in zip(table, report.checks, strict=True):
            _check(cells, check)
    for label, text in report.summary_notes:
        file.labelled(label, text)


def _check(cells: Sequence[Paragraph], check: CheckRow) -> None:
    verdict, clause, title, demand, limit, unit, utilisation = cells
    _add_verdict(verdict, check.verdict)
    add_run(clause, check.clause)
    add_run(title, check.title)
    add_run(title, _note(check), ink=_GREY, small=True)
    add_run(demand, check.demand)
    add_run(limit, check.limit)
    add_run(unit, check.unit)
    add_run(utilisation, check.utilisation)
    if check.share is not None:
        filled = round(check.share * _BAR)
        add_run(utilisation, " " + "█" * filled, ink=_ink(check.verdict), small=True)
        add_run(utilisation, "█" * (_BAR - filled), ink=_PALE, small=True)


def _note(check: CheckRow) -> str:
    return f" ({check.note})" if check.note else ""


def _inputs(file: WordFile, report: Report) -> None:
    if not report.inputs:
        return
    file.heading(Message("report.inputs"))
    table = file.table(len(report.inputs), [*_INPUT_COLUMNS.values()], [*_INPUT_COLUMNS])
    for (title, symbol, value, origin), each in zip(table, report.inputs, strict=True):
        add_run(title, f"{each.title} ")
        add_run(title, each.name, ink=_GREY, small=True)
        if each.symbol:
            symbol._p.append(equation(each.symbol))
        add_run(symbol, " ")
        add_run(value, each.value)
        add_run(origin, each.origin, ink=_GREY, small=True)
    for each in report.inputs:
        if each.grid:
            file.labelled(each.title, each.name)
            file.grid(each.grid)


def _section(file: WordFile, number: int, section: Section) -> None:
    rule, heading = section.step.rule, file.paragraph("Heading 2")
    add_run(heading, f"{number}. {rule.title}  ")
    heading.runs[0].font.size = Pt(10.5)
    notes = listed([rule.name, section.reference, *section.statuses])
    add_run(heading, notes, ink=_GREY, small=True)
    for entry in section.entries:
        _entry(file, entry)
    if not (check := section.check):
        return
    paragraph = file.paragraph()
    _add_verdict(paragraph, check.verdict)
    ratio = Message("report.utilisation_note", utilisation=check.utilisation)
    add_run(paragraph, f", {ratio}" if check.utilisation else "")
    add_run(paragraph, _note(check), ink=_GREY)
    uses = dict.fromkeys(used.rule.name for used in section.step.uses)
    depends = Message("report.depends_on", names=uses) if uses else ""
    add_run(file.paragraph(), depends, ink=_GREY, small=True)


def _entry(file: WordFile, entry: Entry) -> None:
    if entry.grid:
        file.grid(entry.grid)
        return
    paragraph = file.paragraph()
    paragraph.paragraph_format.left_indent = Mm(4 + 5 * entry.depth)
    # Text beside an equation keeps Word from centring it.
    add_run(paragraph, f"{entry.lead} ", ink=_GREY)
    for each in equations(entry.math, entry.separator):
        paragraph._p.append(each)
        add_run(paragraph, " ")
    add_run(paragraph, f": {entry.tail}" if entry.tail else "", bold=True)
