"""A bar chart in the terminal: the greatest utilisation along a place that was searched."""

import math
from typing import NamedTuple

from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.judgement import FAIL, INCOMPLETE, OUT_OF_RANGE, VERDICTS
from normbook.judge.search.lattice import FIRST_STEPS
from normbook.judge.search.profile import Point, points_of, scans_of
from normbook.messages import Message
from normbook.present.labels import listed
from normbook.present.numbers import utilisation_text
from normbook.present.page import STYLES, Page, Segment
from normbook.present.places import failure_text

_COLUMNS, _ROWS = FIRST_STEPS + 1, 4
# Only these two blocks are in every Windows console font.
_HALF, _FULL = "▄", "█"
_MARKS = {int(FAIL): "x", int(OUT_OF_RANGE): "?", int(INCOMPLETE): "?"}
_LEGEND = {"x": Message("show.mark_fails"), "?": Message("show.mark_no_verdict")}


class _Searched(NamedTuple):
    check: CheckAnswer
    place: str

    def severity(self) -> tuple[int, float]:
        return VERDICTS.index(self.check.verdict), self.check.utilisation or 0


def chart(page: Page, answer: Answer) -> None:
    """All the checks are drawn, along the place of the worst of them."""
    searched = _searched(answer)
    if not searched:
        return
    worst, place = max(reversed(searched), key=_Searched.severity)
    points: list[Point] = []
    for name in (each.check.rule.name for each in searched if each.place == place):
        for scan in scans_of(answer.judge.search, place, name):
            points += points_of(scan, name)
    low, high = min(p.value for p in points), max(p.value for p in points)
    if not low < high:
        return
    columns: list[list[Point]] = [[] for _ in range(_COLUMNS)]
    for point in points:
        columns[round((point.value - low) / (high - low) * (_COLUMNS - 1))].append(point)
    page.gap()
    page.text(Message("show.chart_title", name=place), style="bold")
    start, end = (answer.check_answers.text(place, value) for value in (low, high))
    _bars(page, columns, start, end)
    if worst.utilisation is not None:
        label = (Message("show.worst_label"), "dim")
        page.labelled(label, failure_text(answer, worst), style="dim")
    page.gap()


def _searched(answer: Answer) -> list[_Searched]:
    """Each check that has something to draw, with each number along which it was searched."""
    choices, rules = answer.judge.search.choices, answer.plan.rules
    return [
        _Searched(check, name)
        for check in answer.counted()
        if check.utilisation is not None or check.stretches
        for name in check.step.changes
        if name not in choices and rules[name].shape.kind == "number"
    ]


def _bars(page: Page, columns: list[list[Point]], start: str, end: str) -> None:
    heights = [max((p.ratio for p in points if p.ratio > 0), default=0) for points in columns]
    top = max(1.0, *heights)
    verdicts = [max((p.verdict for p in points), default=0) for points in columns]
    styles = [STYLES.get(VERDICTS[verdict] or "", "") for verdict in verdicts]
    halves = [_half_blocks(height, top) for height in heights]
    scale = utilisation_text(top, top == 1)
    ticks = {_ROWS - 1: scale, 0: "0"}
    for row in reversed(range(_ROWS)):
        cells = (_block(count - 2 * row) for count in halves)
        tick = ticks.get(row, "").rjust(len(scale))
        page.line((f"{tick} |", "dim"), *zip(cells, styles, strict=True))
    axis: list[Segment] = [
        (_MARKS[verdict], style) if verdict in _MARKS else ("-", "dim")
        for verdict, style in zip(verdicts, styles, strict=True)
    ]
    drawn = {_MARKS.get(verdict) for verdict in verdicts}
    legend = listed(meaning for mark, meaning in _LEGEND.items() if mark in drawn)
    margin = len(scale) + 2
    page.line(("+".rjust(margin), "dim"), *axis, (f"  {legend}", "dim"))
    page.line((f"{' ' * margin}{start} {end.rjust(_COLUMNS - len(start) - 1)}", "dim"))


def _half_blocks(height: float, top: float) -> int:
    """Rounded down, so that only what reaches the figure at the top touches it."""
    return max(1, math.floor(2 * _ROWS * height / top + 1e-9)) if height > 0 else 0


def _block(halves: int) -> str:
    if halves >= 2:
        return _FULL
    return _HALF if halves == 1 else " "
