"""What `check` and `calc` print: the verdict's heading, and the order of the parts under it."""

from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.record import explained
from normbook.messages import Message, Text, sentences
from normbook.present.chart import chart
from normbook.present.check_table import check_table, worst_first
from normbook.present.doubts import count_text, write_doubts
from normbook.present.footnotes import footnotes, left_out, missing
from normbook.present.labels import NO_RULE, listed, verdict_word
from normbook.present.page import STYLES, Page
from normbook.present.places import elsewhere, only_text
from normbook.present.values import write_values

_MOST_NAMED = 6


def summary(page: Page, answer: Answer, verbose: bool = False) -> None:
    heading(page, answer)
    page.gap()
    if answer.selection.no_rule:
        page.text(NO_RULE[answer.selection.no_rule])
        for number in answer.selection.clauses:
            page.text(answer.plan.clauses[number].summary, 2, label=f"{number}  ")
    checks = worst_first(answer.counted())
    check_table(page, answer, [c for c in checks if c.verdict != "not_applicable"], verbose)
    chart(page, answer)
    _not_applicable(page, answer, [c for c in checks if c.verdict == "not_applicable"], verbose)
    write_values(page, answer, verbose)
    missing(page, answer)
    footnotes(page, answer, verbose)


def heading(page: Page, answer: Answer) -> None:
    style = STYLES.get(answer.verdict or "", "")
    label = (f"{verdict_text(answer)}  ", f"bold {style}")
    if reserve := reserve_text(answer):
        # Never wrapped: the first line must not read as a plain verdict.
        page.line(label, f"{scope_text(answer)}, ", (reserve, "bold"))
    else:
        page.text(scope_text(answer), label=label)
    reservations(page, answer)
    if answer.title:
        page.text(answer.title)
    page.text(_code_text(answer), style="dim")


def verdict_text(answer: Answer) -> str:
    word = Message("show.no_rule") if answer.selection.no_rule else verdict_word(answer.verdict)
    return str(word).upper()


def scope_text(answer: Answer) -> Text:
    if not answer.question.clause:
        return listed(answer.question.names) or Message("show.all_checks")
    first, *others = answer.selection.asked
    if not all(number.startswith(f"{first}.") for number in others):
        return Message("show.clause", clause=answer.question.clause)
    return Message("show.titled_clause", clause=first, title=answer.plan.clauses[first].title)


def reserve_text(answer: Answer) -> str:
    """What stands beside a verdict: `at fill.z = 30 m only, 2 doubts`."""
    return listed([only_text(answer), count_text(answer.doubts)])


def reservations(page: Page, answer: Answer) -> None:
    elsewhere(page, answer)
    write_doubts(page, answer.doubts)


def _code_text(answer: Answer) -> str:
    header, edition = answer.plan.header, answer.plan.edition
    parts: list[Text] = [f"{header.id} {header.version}", header.designation]
    if edition.id != header.designation:
        form = "show.titled_edition" if edition.title else "show.edition"
        parts.append(Message(form, edition=edition.id, title=edition.title))
    return listed(parts)


def _not_applicable(page: Page, answer: Answer, checks: list[CheckAnswer], verbose: bool) -> None:
    label = Message("show.not_applicable_label")
    is_all_there_is = len(checks) == len(answer.checks) <= 2
    if checks and (verbose or answer.question.names or is_all_there_is):
        page.text(label, style="dim")
        page.columns([(c.rule.name, explained(c.cause, c.rule.name)) for c in checks], 2)
    elif len(checks) > _MOST_NAMED:
        page.labelled((label, "dim"), Message("show.checks_folded", count=len(checks)), style="dim")
    elif checks:
        page.labelled((label, "dim"), listed(check.rule.name for check in checks), style="dim")
    left_out(page, answer.left_out, verbose)
    if answer.question.is_whole and answer.verdict == "not_applicable":
        page.text(no_check_text(answer))


def no_check_text(answer: Answer) -> Text:
    subjects = {name.partition(".")[0] for name in answer.inputs.values}
    values = (rule for rule in answer.plan.of_kind("value") if not rule.withdrawn)
    having = {rule.clause for rule in values if rule.subject in subjects}
    clauses = [number for number in answer.plan.clauses if number in having]
    advice = Message("show.ask_for_one_of" if clauses else "show.ask_for_a_clause", clauses=clauses)
    return sentences(Message("show.no_check_applies"), advice)
