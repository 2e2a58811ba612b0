"""What `sensitivity` prints: the check, a signed bar for each input, and what the flags mean."""

from normbook.judge.record import check_reason
from normbook.messages import Message, Text, sentences
from normbook.present.check_table import check_table
from normbook.present.footnotes import footnotes, missing
from normbook.present.labels import listed
from normbook.present.numbers import figure
from normbook.present.page import STYLES, Page
from normbook.present.summary import heading
from normbook.read.open_values import Open
from normbook.sensitivity.levers import Lever
from normbook.sensitivity.ranking import Ranking, Sensitivity
from normbook.sensitivity.sides import Finding

_SHORTEST_BAR, _LONGEST_BAR, _LONGEST_VALUE = 4, 12, 18


def write_ranking(page: Page, ranking: Ranking, verbose: bool) -> None:
    answer, check = ranking.answer, ranking.check
    heading(page, answer)
    page.gap()
    if check.verdict != "not_applicable":
        check_table(page, answer, [check], verbose)
        page.gap()
    if ranking.lack:
        # The table has given any other reason.
        reason = check_reason(check) if check.verdict == "not_applicable" else ""
        page.text(lack_text(ranking))
        if reason:
            page.text(reason, 2)
        missing(page, answer)
    elif not ranking.sensitivities:
        page.text(Message("sensitivity.no_numbers"))
    else:
        _inputs(page, ranking, verbose)
    footnotes(page, answer, verbose)


def lack_text(ranking: Ranking) -> Text:
    if ranking.lack == "no_utilisation" and not ranking.check.rule.has_utilisation:
        return Message("sensitivity.declared_without")
    return Message(f"sensitivity.{ranking.lack}") if ranking.lack else ""


def _inputs(page: Page, ranking: Ranking, verbose: bool) -> None:
    idle = [] if verbose else [each for each in ranking.sensitivities if _is_idle(each)]
    if shown := [each for each in ranking.sensitivities if each not in idle]:
        page.text(Message("sensitivity.title"), style="bold")
        _table(page, shown)
        page.gap()
    for each in shown:
        if note := note_text(each):
            page.labelled((f"{each.lever.name}:", STYLES["warn"]), note)
    for label, names in (
        ("sensitivity.no_effect_label", [e.lever.name for e in idle if not e.lever.is_zero]),
        ("sensitivity.zero_label", [e.lever.name for e in idle if e.lever.is_zero]),
        ("sensitivity.following_label", list(ranking.following)),
    ):
        if names:
            page.labelled(Message(label), listed(names))
    if ranking.check.step.changes:
        page.text(Message("sensitivity.searched"))
    if (ranking.check.utilisation or 0) < 0:
        page.text(Message("sensitivity.negative"))


def _is_idle(each: Sensitivity) -> bool:
    findings = filter(None, (each.finding, each.per_degree))
    return all(finding.elasticity == 0 and not finding.flag for finding in findings)


def _table(page: Page, shown: list[Sensitivity]) -> None:
    head = [Message(f"sensitivity.column_{name}") for name in ("input", "value", "elasticity")]
    cells = [(e.lever.name, _value(e.lever), _signed(e.finding.elasticity)) for e in shown]
    rows = [[page.printable(cell) for cell in row] for row in (head, *cells)]
    names, values, figures = (max(map(len, column)) for column in zip(*rows, strict=True))
    first, *lines = (f"{n:{names}}  {v:{values}} {e:>{figures}}" for n, v, e in rows)
    marks = [_marks(each) for each in shown]
    room = page.width - len(first) - max(map(len, marks)) - 3
    half = max(_SHORTEST_BAR, min(_LONGEST_BAR, room // 2))
    largest = max(abs(each.finding.elasticity or 0) for each in shown) or 1
    page.line((first, "dim"))
    for each, line, mark in zip(shown, lines, marks, strict=True):
        share = (each.finding.elasticity or 0) / largest
        bar = "█" * round(abs(share) * half) or ("░" if share else "")
        left, right = (bar, "") if share < 0 else ("", bar)
        style = STYLES["warn"] if each.finding.flag else "dim"
        bars = [(left.rjust(half), "cyan"), ("|", "dim"), (right.ljust(half), "magenta")]
        if len(line) + 2 * half + len(mark) + 3 <= page.width:
            page.line(line, " ", *bars, " ", (mark, style))
        else:
            page.line(line, " ", *bars)
            if mark:
                page.text(mark, 2, style)


def _marks(each: Sensitivity) -> str:
    marks = (each.finding.flag, each.lever.origin)
    return listed(Message(f"sensitivity.mark_{m}") for m in marks if m and m != "input")


def _signed(elasticity: float | None) -> Text:
    if elasticity is None:
        return Message("sensitivity.no_figure")
    if abs(elasticity) < 0.0005 or abs(elasticity) >= 1000:
        return ("+" if elasticity > 0 else "") + figure(elasticity, 2 if elasticity < 1 else 3)
    return f"{elasticity:+.3f}"


def _value(lever: Lever) -> Text:
    figures = [figure(lever.unit.from_si(float(term))) for term in lever.terms]
    if isinstance(lever.value, Open):
        ends = (dict.fromkeys(stretch) for stretch in lever.value.stretches)
        figures = ["..".join(figure(lever.unit.from_si(end)) for end in each) for each in ends]
    text = f"{'; '.join(figures)} {lever.unit.text}".strip()
    is_long = len(figures) > 1 and len(text) > _LONGEST_VALUE
    return Message("sensitivity.items", count=len(figures)) if is_long else text


def note_text(each: Sensitivity) -> Text:
    lever, by_degrees = each.lever, each.per_degree
    notes = _flag_notes(each.finding)
    if notes and all(lever.whole(float(term)) < 0 for term in lever.terms):
        notes.append(Message("sensitivity.by_size"))
    if by_degrees and by_degrees.elasticity is not None:
        per_degree = _signed(by_degrees.elasticity)
        notes.append(
            Message("sensitivity.temperature", unit=lever.unit.text, per_degree=per_degree)
        )
    elif by_degrees:
        notes.append(Message("sensitivity.temperature_without_slope", unit=lever.unit.text))
    return sentences(*notes)


def _flag_notes(finding: Finding) -> list[Text]:
    notes: list[Text] = [Message(f"sensitivity.on_{finding.flag}")] if finding.flag else []
    sides = finding.sides if finding.sides and finding.flag != "isolated" else ()
    slopes = [_signed(side.elasticity) for side in sides]
    if finding.flag == "kink" and slopes[0] == slopes[1]:
        slopes = [f"{side.elasticity:+.6f}" for side in sides]
    for way, side, slope in zip(("down", "up"), sides, slopes, strict=False):
        landing = side.utilisation or 0.0
        notes.append(
            Message(f"sensitivity.{way}_{side.kind}", elasticity=slope, utilisation=landing)
        )
    if finding.held:
        notes.append(Message("sensitivity.held", elasticity=_signed(finding.held)))
    return notes
