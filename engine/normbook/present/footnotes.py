"""The lines under a result: what it lacks, what it rests on, and what it leaves out."""

from collections import Counter

from normbook.judge.answer import Answer
from normbook.judge.provenance import Caveat, Provenance
from normbook.judge.tracer import in_reading_order
from normbook.messages import Message, Text
from normbook.plan.rules import Rule
from normbook.present.describing import shape_text
from normbook.present.labels import edit_word, first_few, listed, status_label, verdict_word
from normbook.present.page import Page

_NAMED_SUBJECTS, _NAMED_CLAUSES = 20, 12
# Without --verbose, figures of the first standings are named, and those of the others counted.
_NAMED = ("corrected", "left_as_printed", "interpreted", "unconfirmed")
_COUNTED = ("restored", "external")


def left_out(page: Page, subjects: list[str], verbose: bool = False) -> None:
    if subjects:
        most = len(subjects) if verbose else _NAMED_SUBJECTS
        page.labelled(Message("show.left_out_label"), first_few(subjects, most))


def missing(page: Page, answer: Answer) -> None:
    if not (names := answer.missing):
        return
    page.gap()
    page.line((Message("show.missing_inputs"), "bold"))
    width = max(map(len, names)) + 2
    for name in names:
        key = f"{name}:"
        for note in _missing_notes(answer, answer.plan.rules[name]):
            for line in page.wrapped(note, page.width - width - 5):
                page.line(f"  {key:{width}}", (f" # {line}", "dim"))
                key = ""


def _missing_notes(answer: Answer, rule: Rule) -> list[Text]:
    if rule.name in answer.inputs.values and answer.tracer.given[rule.name].stretches:
        return [Message("show.left_open")]
    notes: list[Text] = [f"{rule.title} [{shape_text(rule.shape)}]"]
    if rule.help:
        notes.append(rule.help)
    if pinned := answer.pinned_by(rule):
        notes.append(Message("show.not_searched", names=pinned))
    return notes


def footnotes(page: Page, answer: Answer, verbose: bool) -> None:
    page.gap()
    provenance = answer.provenance
    if provenance.overrides:
        page.labelled((Message("show.overridden_label"), "bold"), listed(provenance.overrides))
    if answer.as_printed:
        page.labelled(Message("show.as_printed_label"), _difference(answer, answer.as_printed))
    _caveats(page, answer, verbose)
    for text in dict.fromkeys(text for _, text in provenance.remarks):
        page.labelled(Message("show.note_label"), text)
    if answer.amended:
        edits = (f"{number} {edit_word(edit)}" for number, edit in answer.amended.items())
        page.labelled(Message("show.amendment_label"), listed(edits))
    _unchecked_clauses(page, answer, verbose)
    if answer.not_covered:
        gaps = Message("show.gaps", gaps=[gap.rstrip(".") for gap in answer.not_covered])
        page.labelled(Message("show.not_covered_label"), gaps)
    if answer.is_confirmed:
        page.text(Message("twice.agreed"), style="dim")
    for notice in answer.notices:
        page.text(notice, style="dim")
    while page.lines and not page.lines[-1]:
        page.lines.pop()


def _difference(answer: Answer, as_printed: Answer) -> Message:
    count = len([check for check in answer.checks.values() if answer.moved_as_printed(check)])
    if as_printed.verdict == answer.verdict:
        return Message("show.some_would_differ", count=count)
    return Message("show.whole_would_differ", count=count, verdict=verdict_word(as_printed.verdict))


def _unchecked_clauses(page: Page, answer: Answer, verbose: bool) -> None:
    if answer.selection.no_rule:
        return
    numbers: dict[str, list[str]] = {}
    for status in ("review", "lost"):
        if found := [clause.id for clause in answer.review if clause.status == status]:
            numbers[status] = found
    if len(answer.review) > _NAMED_CLAUSES and not verbose:
        counts = [Message(f"show.count_{s}", count=len(found)) for s, found in numbers.items()]
        page.labelled(Message("show.clauses_label"), Message("show.see_verbose", counts=counts))
        return
    for status, found in numbers.items():
        page.labelled(Message(f"show.{status}_label"), listed(found))


def _caveats(page: Page, answer: Answer, verbose: bool) -> None:
    caveats, as_printed = answer.provenance.caveats, answer.question.as_printed
    told = caveats if verbose else _telling_corrections(answer)
    names_by_note: dict[tuple[str, str], list[str]] = {}
    for name, source, _ in told:
        names_by_note.setdefault((source.standing(as_printed), source.note), []).append(name)
    for (standing, note), names in names_by_note.items():
        page.labelled(status_label(standing), f"{listed(names)}. {note}")
    rest = [caveat for caveat in caveats if caveat not in told]
    for standing in _NAMED:
        if names := [each.name for each in rest if each.source.standing(as_printed) == standing]:
            page.labelled(status_label(standing), listed(dict.fromkeys(names)))
    tally = Counter(caveat.source.status for caveat in rest)
    if counts := [Message(f"show.count_{s}", count=tally[s]) for s in _COUNTED if tally[s]]:
        label = (Message("show.figures_label"), "dim")
        page.labelled(label, Message("show.see_verbose", counts=counts), style="dim")


def _telling_corrections(answer: Answer) -> list[Caveat]:
    """Those behind a verdict that is unmet or moved, which are told in full."""
    steps = [
        check.step
        for check in answer.checks.values()
        if check.verdict == "fail" or answer.moved_as_printed(check)
    ]
    behind = Provenance(answer.tracer, in_reading_order(steps).values()).caveats
    return [each for each in answer.provenance.caveats if each.is_correction and each in behind]
