"""Saves a report in the format that its file's name asks for, and says what has been saved."""

from collections.abc import Iterable
from pathlib import Path

from normbook.errors import UsageError
from normbook.files import replacing
from normbook.judge.record import reservations_of
from normbook.messages import Message
from normbook.present.documents.report import Report
from normbook.present.page import Page
from normbook.present.summary import reservations, reserve_text, verdict_text
from normbook.present.verification import write_worse_today


def require_report_format(target: Path) -> None:
    """It can be asked before the answer is worked out."""
    if target.suffix.lower() not in (".html", ".htm", ".docx"):
        raise UsageError(
            Message("audit.unknown_format", file=str(target)), Message("audit.report_formats")
        )


def save_report(report: Report, target: Path, inputs: Iterable[Path] = ()) -> None:
    """`inputs` are files that must not be overwritten. Only the format's own library is loaded."""
    require_report_format(target)
    with replacing(target, inputs) as scratch:
        if target.suffix.lower() == ".docx":
            from normbook.present.documents.word import write_docx

            write_docx(report, scratch)
        else:
            from normbook.present.documents.html import report_html

            scratch.write_bytes(report_html(report).encode())


def write_saved_report(page: Page, report: Report, target: Path) -> None:
    answer = report.answer
    verdict, file = verdict_text(answer), str(target)
    if reserve := reserve_text(answer):
        page.line(Message("audit.saved_with_reserve", verdict=verdict, reserve=reserve, file=file))
    else:
        page.line(Message("audit.saved", verdict=verdict, file=file))
    write_worse_today(page, report.worse_today)
    reservations(page, answer)
    page.text(Message("twice.agreed"), style="dim")


def saved_report_json(report: Report, target: Path) -> dict[str, object]:
    return {
        "output": str(target),
        "verdict": report.answer.verdict,
        "computed_twice": report.answer.is_confirmed,
        "worse_today": [str(move) for move in report.worse_today],
        **reservations_of(report.answer),
    }


def write_saved_rulebook(page: Page, folder: Path, pages: int) -> None:
    page.line(Message("audit.rulebook_saved", count=pages, file=str(folder / "mkdocs.yml")))


def saved_rulebook_json(folder: Path, pages: int) -> dict[str, object]:
    return {"output": str(folder), "pages": pages}
