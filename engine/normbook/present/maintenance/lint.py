"""The report of `normbook lint`, for a terminal and as JSON."""

from normbook.maintain.lint import LintReport
from normbook.messages import Message, Text
from normbook.present.page import Page

_SHOWN_ADVICE = 10


def lint_json(report: LintReport) -> dict[str, object]:
    return {
        "findings": [each.to_dict() for each in report.findings],
        "advice": [each.to_dict() for each in report.advice],
    }


def write_lint(page: Page, report: LintReport, all_advice: bool) -> None:
    for finding in report.findings:
        _write_block(page, str(finding))
    shown_advice = report.advice if all_advice else report.advice[:_SHOWN_ADVICE]
    for finding in shown_advice:
        _write_block(page, Message("maintain_lint.advice", finding=str(finding)))
    packs = Message("maintain_lint.in_packs", count=report.pack_count)
    page.line(Message("maintain_lint.tally", count=len(report.findings), packs=packs))
    if report.advice:
        page.line(Message("maintain_lint.advice_tally", count=len(report.advice)))


def _write_block(page: Page, text: Text) -> None:
    """Unwrapped, so that the carets stay under what they point at."""
    for line in str(text).split("\n"):
        page.line(line)
    page.gap()
