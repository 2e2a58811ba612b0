"""The lines under a result: what it lacks, what it rests on, and what it leaves out."""

from collections import Counter

from normbook.judge.answer import Answer
from normbook.judge.provenance import Provenance
from normbook.judge.tracer import in_reading_order
from normbook.present.describing import expected_text
from normbook.present.numbers import counted
from normbook.present.page import Page

_NAMED_SUBJECTS, _NAMED_CLAUSES = 20, 12
_NAMED = ("corrected", "left as printed", "interpreted", "unconfirmed")


def left_out(page: Page, subjects: list[str], verbose: bool = False) -> None:
    shown = subjects if verbose else subjects[:_NAMED_SUBJECTS]
    more = f" and {len(subjects) - len(shown)} more" if shown != subjects else ""
    if subjects:
        page.text(", ".join(shown) + more, label="Not described, so not checked: ")


def missing(page: Page, answer: Answer) -> None:
    if not (names := answer.missing):
        return
    page.gap()
    page.line(("Missing inputs, to paste under inputs:", "bold"))
    width = max(map(len, names)) + 2
    for rule in (answer.plan.rules[name] for name in names):
        notes = [f"{rule.title} [{expected_text(rule)}]", *([rule.help] if rule.help else [])]
        if rule.name in answer.inputs.values and answer.tracer.given[rule.name].stretches:
            notes = ["It is left open. To calculate a value, give it one value."]
        elif pinned := answer.pinned_by(rule):
            notes.append(f"It is not searched: {', '.join(pinned)} is given for one place.")
        lines = [line for note in notes for line in page.wrapped(note, page.width - width - 5)]
        for number, line in enumerate(lines):
            page.line(f"  {'' if number else rule.name + ':':{width}}", (f" # {line}", "dim"))


def footnotes(page: Page, answer: Answer, verbose: bool) -> None:
    page.gap()
    provenance = answer.provenance
    if provenance.overrides:
        page.text(", ".join(provenance.overrides), label=("Overridden: ", "bold"))
    if other := answer.as_printed:
        moved = sum(bool(answer.moved_as_printed(check)) for check in answer.checks.values())
        overall = (other.verdict or "computed").replace("_", " ")
        overall = (
            f"and the whole would be {overall}"
            if other.verdict != answer.verdict
            else "but not the overall one"
        )
        page.text(f"{counted(moved, 'verdict')} would differ, {overall}.", label="As printed: ")
    _caveats(page, answer, verbose)
    for text in dict.fromkeys(text for _, text in provenance.remarks):
        page.text(text, label="Note: ")
    if answer.amended:
        edits = ", ".join(f"{number} {edit}" for number, edit in answer.amended.items())
        page.text(edits, label="Amendment: ")
    _unchecked_clauses(page, answer, verbose)
    if answer.not_covered:
        page.text(
            "; ".join(gap.rstrip(".") for gap in answer.not_covered) + ".", label="Not covered: "
        )
    for notice in answer.notices:
        page.text(notice, style="dim")
    while page.lines and not page.lines[-1]:
        page.lines.pop()


def _unchecked_clauses(page: Page, answer: Answer, verbose: bool) -> None:
    labels = {"review": "For the engineer's review", "lost": "Lost in whole or part"}
    numbers = {status: [c.id for c in answer.review if c.status == status] for status in labels}
    if answer.selection.no_rule:
        return
    if len(answer.review) > _NAMED_CLAUSES and not verbose:
        counts = (f"{len(numbers[s])} {labels[s].lower()}" for s in labels if numbers[s])
        page.text(f"{', '.join(counts)} (see --verbose)", label="Clauses: ")
        return
    for status in (status for status in labels if numbers[status]):
        page.text(", ".join(numbers[status]), label=f"{labels[status]}: ")


def _caveats(page: Page, answer: Answer, verbose: bool) -> None:
    """The corrections behind a verdict that is unmet or moved are told in full."""
    caveats = answer.provenance.caveats
    is_printed = answer.question.as_printed
    telling = [
        check.step
        for check in answer.checks.values()
        if check.verdict == "fail" or answer.moved_as_printed(check)
    ]
    behind = Provenance(answer.tracer, in_reading_order(telling).values()).caveats
    told = caveats if verbose else [c for c in caveats if c.is_correction and c in behind]
    names_by_note: dict[tuple[str, str], list[str]] = {}
    for caveat in told:
        names_by_note.setdefault((caveat.source.label(is_printed), caveat.source.note), []).append(
            caveat.name
        )
    for (status, note), names in names_by_note.items():
        page.text(f"{', '.join(names)}. {note}", label=f"{status.capitalize()}: ")
    rest = [caveat for caveat in caveats if caveat not in told]
    for status in _NAMED:
        if names := list(
            dict.fromkeys(c.name for c in rest if c.source.label(is_printed) == status)
        ):
            page.text(", ".join(names), label=f"{status.capitalize()}: ")
    tally = Counter(caveat.source.status for caveat in rest)
    kinds = {"restored": "restored from a damaged copy", "external": "from other documents"}
    if parts := [f"{tally[status]} {text}" for status, text in kinds.items() if tally[status]]:
        page.text(f"{', '.join(parts)} (see --verbose)", style="dim", label=("Figures: ", "dim"))
