"""What `derive` prints: the closed form, its conditions, and where the check passes."""

from normbook.derive.derivation import SECONDS, Derivation
from normbook.derive.form import Form
from normbook.derive.free import Free
from normbook.derive.passing import Bound, Passing
from normbook.derive.scan import End, Stretch
from normbook.judge.answer import Answer
from normbook.judge.record import check_reason, explained
from normbook.messages import Message, Text, sentences
from normbook.present.closed_forms import formula_text, inequality_text
from normbook.present.doubts import write_doubts
from normbook.present.footnotes import footnotes, missing
from normbook.present.labels import listed, verdict_word
from normbook.present.numbers import figure, utilisation_text
from normbook.present.page import Page
from normbook.present.places import place_text
from normbook.present.values import step_text


def write_derivation(page: Page, found: Derivation) -> None:
    rule, answer = found.rule, found.answer
    page.text(rule.title, label=(f"{rule.name}  ", "bold"))
    if answer:
        if answer.title:
            page.text(answer.title)
        page.text(f"{answer.plan.header.id} {answer.plan.header.version}", style="dim")
        page.gap()
        _write_start(page, found, answer)
        page.gap()
        if found.form:
            _write_form(page, found, found.form, answer)
        elif reason := no_form_text(found):
            page.text(reason)
        for note in independence(found):
            page.text(note)
    if answer and found.passing:
        _write_passing(page, found, found.passing, answer)
    if found.is_out_of_time:
        page.gap()
        page.text(Message("derive.out_of_time", seconds=SECONDS), style="bold")
    if answer:
        missing(page, answer)
        footnotes(page, answer, False)


def quantity(free: Free, value: float) -> str:
    """Never rounded here: a bound has already been, towards its own side."""
    return f"{figure(value, 15)} {free.unit.text}".strip()


def end_text(free: Free, end: End, sign: str) -> str:
    return f"{free.name} {sign}{'=' if end.is_included else ''} {quantity(free, end.value)}"


def interval_text(free: Free, stretch: Stretch) -> str:
    low, high = stretch
    if low.value == high.value:
        return f"{free.name} = {quantity(free, low.value)}"
    sign = "<=" if low.is_included else "<"
    return f"{quantity(free, low.value)} {sign} {end_text(free, high, '<')}"


def place_of(found: Derivation) -> dict[str, str]:
    """Where the check was found worst, if it was searched."""
    check = found.answer.checks.get(found.rule.name) if found.answer else None
    return check.step.changes if check else {}


def given_places(found: Derivation) -> dict[str, str]:
    frees = {free.name for free in found.frees}
    places = found.answer.only_at if found.answer else {}
    return {name: text for name, text in places.items() if name not in frees}


def _write_start(page: Page, found: Derivation, answer: Answer) -> None:
    values = [
        Message(f"derive.at_{free.origin}", name=free.name, value=quantity(free, free.value))
        for free in found.frees
    ]
    if check := answer.checks.get(found.rule.name):
        ratio = utilisation_text(check.utilisation, check.verdict == "pass")
        utilised = Message("derive.utilisation", ratio=ratio) if ratio else ""
        result = listed([verdict_word(check.verdict), utilised])
    else:
        result = step_text(answer, answer.values[found.rule.name])
    page.text(Message("derive.taken_at", values=values, result=result))
    if places := given_places(found):
        page.text(Message("derive.only_at", place=place_text(answer, places)), style="bold")
    write_doubts(page, answer.doubts)


def no_form_text(found: Derivation) -> Text:
    answer, name = found.answer, found.rule.name
    if found.no_form:
        by_search = Message("derive.by_search") if found.passing else ""
        return sentences(Message(f"derive.no_form_{found.no_form}"), by_search)
    if not answer or answer.verdict in (None, "pass", "warn", "fail"):
        return ""
    check = answer.checks.get(name)
    reason = check_reason(check) if check else explained(answer.cause(answer.values[name]), name)
    return sentences(Message("derive.no_result"), reason)


def independence(found: Derivation) -> list[Text]:
    name, form, unread = found.rule.name, found.form, found.unread
    notes: list[Text] = [Message("derive.never_reads", name=name, inputs=unread)] if unread else []
    absent = [f.name for f in found.frees if form and f.name not in {*form.reads, *unread}]
    if form and absent:
        notes.append(Message("derive.not_in_form", inputs=absent))
    if form and found.answer and (place := place_of(found)):
        notes.append(Message("derive.one_place", place=place_text(found.answer, place)))
    return notes


def _write_form(page: Page, found: Derivation, form: Form, answer: Answer) -> None:
    page.line((Message("derive.form_at_place" if place_of(found) else "derive.form"), "bold"))
    units = [
        Message("derive.in_unit", name=free.name, unit=free.unit.text)
        for free in found.frees
        if free.unit.text
    ]
    if form.expression is not None:
        formula, name = formula_text(form.expression, form.digits), found.rule.name
        is_check = found.rule.kind == "check"
        page.text(
            Message("derive.ratio_is", formula=formula) if is_check else f"{name} = {formula}", 2
        )
        if form.unit.text:
            units.insert(0, Message("derive.in_unit", name=name, unit=form.unit.text))
    for each in form.requirement:
        form_id = "derive.requires_in" if each.unit.text else "derive.requires"
        text = inequality_text(each, form.digits)
        page.text(Message(form_id, inequality=text, unit=each.unit.text), 2)
    if not form.is_rest_met:
        page.text(Message("derive.rest_unmet" if form.requirement else "derive.unmet"), 2)
    elif form.expression is None and not form.requirement:
        page.text(Message("derive.met"), 2)
    if units:
        page.text(Message("derive.units", units=units), 2)
    _write_conditions(page, found, form, answer)


def _write_conditions(page: Page, found: Derivation, form: Form, answer: Answer) -> None:
    lines: list[Text] = []
    for free in found.frees:
        stretch = form.intervals.get(free.name)
        is_whole = stretch and all(end.kind == "limit" for end in stretch)
        if stretch and not is_whole and free.name not in found.unread:
            text = interval_text(free, stretch)
            is_cut = any(end.kind == "scan" for end in stretch)
            if stretch.low.value == stretch.high.value and not (free.is_integer or is_cut):
                lines.append(Message("derive.one_value", interval=text))
                continue
            lines.append(Message("derive.as_far_as_scanned", interval=text) if is_cut else text)
    lines += [inequality_text(each, form.digits) for each in form.conditions]
    if place := place_of(found):
        lines.append(Message("derive.at_worst_place", place=place_text(answer, place)))
    page.line(
        (Message("derive.holds" if lines else "derive.always_holds"), "bold" if lines else "")
    )
    for line in dict.fromkeys(lines):
        page.text(line, 2)


def _write_passing(page: Page, found: Derivation, passing: Passing, answer: Answer) -> None:
    (free,) = found.frees
    page.gap()
    for number, (low, high) in enumerate(passing.stretches):
        page.line((Message("derive.passes_also" if number else "derive.passes"), "bold"))
        rows = [(end_text(free, low.end, ">"), beyond_text(found, low))]
        rows += [(end_text(free, high.end, "<"), beyond_text(found, high))]
        if low.end.value == high.end.value and rows[0][1] == rows[1][1]:
            rows = [(interval_text(free, Stretch(low.end, high.end)), rows[0][1])]
        page.columns(rows, 2)
    if passing.others:
        page.text(Message("derive.more_stretches", count=passing.others), style="bold")
    for value in passing.unconfirmed:
        page.text(Message("derive.withheld", value=quantity(free, value)), style="bold")
    for stretch in passing.unsearched:
        page.text(Message("derive.unsearched", interval=interval_text(free, stretch)), style="bold")
    if "pass" not in passing.verdicts:
        verdicts = [verdict_word(each) for each in passing.verdicts]
        form_id = "derive.passes_nowhere" if passing.has_verdict else "derive.no_verdict_anywhere"
        page.text(Message(form_id, verdicts=verdicts), style="bold")
    low_text, high_text = (quantity(free, each) for each in passing.scanned)
    notes = sentences(
        Message("derive.scanned", count=passing.tried, low=low_text, high=high_text),
        Message("derive.every_place") if place_of(found) else "",
        Message("derive.fine" if passing.is_fine else "derive.coarse"),
        Message("derive.searched") if passing.stretches else "",
        Message("derive.near_zero", value=quantity(free, passing.least)) if passing.least else "",
        Message("derive.confirmed") if passing.stretches else "",
    )
    page.text(notes, style="dim")


def beyond_text(found: Derivation, bound: Bound) -> Text:
    if bound.end.kind != "edge":
        return Message(f"derive.end_of_{bound.end.kind}")
    cause = bound.cause
    reason = explained(cause, found.rule.name) if cause else ""
    if cause and cause.missing:
        reason = sentences(reason, Message("derive.lacks", names=sorted(cause.missing)))
    return sentences(Message(f"derive.beyond_{bound.beyond}"), reason)
