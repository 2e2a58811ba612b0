"""Where a verdict holds: its place in words, what fails elsewhere, and a chart along the extent."""

import math

from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.judgement import FAIL, INCOMPLETE, OUT_OF_RANGE, VERDICTS
from normbook.judge.search.lattice import FIRST_STEPS
from normbook.judge.search.profile import Point, points_of, scans_of
from normbook.present.numbers import utilisation_text
from normbook.present.page import STYLES, Page, Segment

_COLUMNS, _ROWS = FIRST_STEPS + 1, 4
# Only these two blocks are in every Windows console font.
_HALF, _FULL = "▄", "█"


def place_text(answer: Answer, place: dict[str, str]) -> str:
    """`at fill.z = 25 m with fill.material = flour`"""
    words = {"at": "", "with": ""}
    for name, value in place.items():
        word = "at" if answer.plan.rules[name].extent else "with"
        words[word] += f"{', ' if words[word] else ''}{name} = {value}"
    return " ".join(f"{word} {text}" for word, text in words.items() if text)


def only_text(answer: Answer) -> str:
    return f"{place_text(answer, answer.only_at)} only" if answer.only_at else ""


def failure_text(answer: Answer, check: CheckAnswer) -> str:
    return ", ".join(filter(None, [_utilised(check), place_text(answer, check.step.changes)]))


def _utilised(check: CheckAnswer) -> str:
    ratio = utilisation_text(check.utilisation, check.verdict == "pass")
    return f"{check.rule.name}, utilisation {ratio}" if ratio else check.rule.name


def elsewhere(page: Page, answer: Answer) -> None:
    if answer.elsewhere:
        page.line(("Fails elsewhere", STYLES["fail"]), " on the same inputs:")
        rows = []
        for check in answer.elsewhere.values():
            rows.append((check.clause, f"{check.rule.title}: {_utilised(check)}"))
            rows += [("", place_text(answer, check.step.changes))] if check.step.changes else []
        page.columns(rows, 2)


def chart(page: Page, answer: Answer) -> None:
    """The greatest utilisation of the checks, along the place of the worst of them."""
    search = answer.judge.search
    searched = [
        (check, name)
        for check in answer.counted()
        for name in check.step.changes
        if name not in search.choices and answer.plan.rules[name].shape.kind == "number"
        if check.utilisation is not None or check.stretches
    ]
    if not searched:
        return
    worst, name = max(
        reversed(searched),
        key=lambda pair: (VERDICTS.index(pair[0].verdict), pair[0].utilisation or 0),
    )
    scans = [
        (scan, check.rule.name)
        for check, other in searched
        if other == name
        for scan in scans_of(search, name, check.rule.name)
    ]
    points = [point for scan, check in scans for point in points_of(scan, check)]
    low, high = min(p.value for p in points), max(p.value for p in points)
    if not low < high:
        return
    columns: list[list[Point]] = [[] for _ in range(_COLUMNS)]
    for point in points:
        columns[round((point.value - low) / (high - low) * (_COLUMNS - 1))].append(point)
    page.gap()
    page.text(f"Greatest utilisation along {name}", style="bold")
    _bars(page, columns, [answer.check_answers.text(name, end) for end in (low, high)])
    if worst.utilisation is not None:
        page.text(failure_text(answer, worst), style="dim", label=("Worst: ", "dim"))
    page.gap()


def _bars(page: Page, columns: list[list[Point]], ends: list[str]) -> None:
    heights = [max([0, *(p.ratio for p in points if p.ratio > 0)]) for points in columns]
    top = max(1.0, *heights)
    verdicts = [max((p.verdict for p in points), default=0) for points in columns]
    styles = [STYLES.get(VERDICTS[verdict] or "", "") for verdict in verdicts]
    # Rounded down, so that only what reaches the figure at the top touches it.
    halves = [max(math.floor(2 * _ROWS * h / top + 1e-9), int(h > 0)) for h in heights]
    scale = utilisation_text(top, top == 1)
    margin = len(scale) + 2
    for row in reversed(range(_ROWS)):
        label = scale if row == _ROWS - 1 else "0" if row == 0 else ""
        cells = (_FULL if n > 2 * row + 1 else _HALF if n > 2 * row else " " for n in halves)
        page.line((f"{label:>{margin - 2}} |", "dim"), *zip(cells, styles, strict=True))
    marks = {int(FAIL): "x", int(OUT_OF_RANGE): "?", int(INCOMPLETE): "?"}
    axis: list[Segment] = [
        (marks[verdict], style) if verdict in marks else ("-", "dim")
        for verdict, style in zip(verdicts, styles, strict=True)
    ]
    meanings = {"x": "x fails", "?": "? no verdict"}
    drawn = {marks.get(verdict) for verdict in verdicts}
    legend = ", ".join(text for mark, text in meanings.items() if mark in drawn)
    page.line((f"{'+':>{margin}}", "dim"), *axis, (f"  {legend}", "dim"))
    page.line((" " * margin + f"{ends[0]} {ends[1]:>{max(_COLUMNS - len(ends[0]) - 1, 0)}}", "dim"))
