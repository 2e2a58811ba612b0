"""The table of checks in the terminal: a row for each, with its figures, a bar and its notes."""

from typing import NamedTuple

from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.judgement import VERDICTS
from normbook.judge.record import check_reason, explained
from normbook.messages import Message, Text
from normbook.present.check_figures import sides, utilisation_of
from normbook.present.labels import listed, verdict_word
from normbook.present.page import STYLES, Page, verdict_label
from normbook.present.places import place_text

_BAR = 8
_NARROWEST_TITLE = 16


class _Row(NamedTuple):
    """Every cell but the title, which takes the room that these leave."""

    verdict: str
    clause: str
    demand: str
    limit: str
    unit: str
    utilisation: str

    @property
    def has_figures(self) -> bool:
        return bool(self.demand or self.limit or self.unit or self.utilisation)


class _Widths(NamedTuple):
    verdict: int
    clause: int
    demand: int
    limit: int
    unit: int
    utilisation: int

    def figures(self, row: _Row) -> str:
        return (
            f" {row.demand:>{self.demand}} {row.limit:>{self.limit}}"
            f" {row.unit:<{self.unit}} {row.utilisation:>{self.utilisation}}"
        )


def worst_first(checks: list[CheckAnswer]) -> list[CheckAnswer]:
    return sorted(checks, key=lambda check: -VERDICTS.index(check.verdict))


def check_table(page: Page, answer: Answer, checks: list[CheckAnswer], verbose: bool) -> None:
    if not checks:
        return
    head, rows = _head(), [_row(answer, check) for check in checks]
    # The last heading stands over the bar too, so it does not widen its own column.
    columns = zip(head._replace(utilisation=""), *rows, strict=True)
    widths = _Widths(*(max(map(len, column)) for column in columns))
    start = widths.verdict + widths.clause + 3
    right = max(len(widths.figures(rows[0])) + 1 + _BAR, len(widths.figures(head)))
    room = min(page.width - start - right, max(len(check.rule.title) for check in checks) + 1)
    title_width = max(room, _NARROWEST_TITLE)

    left = f"{head.verdict:{widths.verdict}}  {head.clause:{widths.clause}} "
    title_head = str(Message("show.column_check")).ljust(title_width)
    page.line((left + title_head + widths.figures(head), "dim"))
    reasons_said: set[Text] = set()
    for check, row in zip(checks, rows, strict=True):
        style = STYLES[check.verdict]
        first, *rest = page.wrapped(
            check.rule.title, room if row.has_figures else page.width - start
        )
        page.line(
            (row.verdict.ljust(widths.verdict), style),
            f"  {row.clause:{widths.clause}} ",
            first.ljust(title_width),
            widths.figures(row) if row.has_figures else "",
            (_bar(check.utilisation), style),
        )
        for each in rest:
            page.line(" " * start, each)
        notes = [note for note in check_notes(answer, check) if note not in reasons_said]
        reasons_said.add(explained(check.cause, check.rule.name))
        if verbose or check.verdict in ("fail", "warn", "out_of_range"):
            notes.insert(0, check.rule.name)
        if notes:
            page.text(listed(notes, "; "), start, "dim")


def _head() -> _Row:
    return _Row(
        verdict="",
        clause=str(Message("show.column_clause")),
        demand=str(Message("show.column_demand")),
        limit=str(Message("show.column_limit")),
        unit=str(Message("show.column_unit")),
        utilisation=str(Message("show.column_utilisation")),
    )


def _row(answer: Answer, check: CheckAnswer) -> _Row:
    label, _ = verdict_label(check.verdict)
    return _Row(label, check.clause, *sides(check, answer.inputs.unit), utilisation_of(check))


def _bar(utilisation: float | None) -> str:
    if utilisation is None:
        return ""
    filled = _BAR if utilisation >= 1 else min(_BAR - 1, max(0, round(utilisation * _BAR)))
    return " " + "█" * filled + "░" * (_BAR - filled)


def check_notes(answer: Answer, check: CheckAnswer) -> list[Text]:
    notes: list[Text] = []
    # A problem is not worst at some place: its reason names the stretches that have it.
    if place := answer.choices(check) if check.cause.kind else check.step.changes:
        notes.append(Message("show.worst", place=place_text(answer, place)))
    if (other := answer.moved_as_printed(check)) and not other.cause.kind:
        outcome = listed([verdict_word(other.verdict), utilisation_of(other)], " ")
        notes.append(Message("show.as_printed", outcome=outcome))
    if reason := check_reason(check):
        notes.append(reason)
    return notes
