"""The labelled texts of a report: the facts at its head, the notes to its summary, and its end."""

from typing import NamedTuple

from normbook.judge.answer import Answer
from normbook.judge.record import explained
from normbook.messages import Message, Text, sentences
from normbook.present.describing import shape_text, source_note
from normbook.present.labels import NO_RULE, edit_word, listed, status_word
from normbook.present.summary import no_check_text, scope_text
from normbook.version import __version__


class Note(NamedTuple):
    label: Text
    text: Text


class Listing(NamedTuple):
    heading: Message
    notes: list[Note]


def _with_text(notes: list[Note]) -> list[Note]:
    return [note for note in notes if note.text]


def facts(answer: Answer, in_kgf: bool, origin: Text) -> list[Note]:
    header, edition = answer.plan.header, answer.plan.edition
    edition_text = "" if edition.id == header.designation else listed([edition.id, edition.title])
    pack = Message("report.run_by", code=header.id, version=header.version, engine=__version__)
    notes = [
        Note(Message("report.code"), f"{header.designation}: {header.title}"),
        Note(Message("report.edition"), edition_text),
        Note(Message("report.scope"), scope_text(answer)),
        Note(Message("report.units"), Message("report.in_kgf" if in_kgf else "report.in_si")),
        Note(Message("report.rule_pack"), pack),
        Note(Message("report.digest"), answer.plan.digest),
        Note(Message("twice.method"), Message("twice.agreed") if answer.is_confirmed else ""),
        Note(Message("report.source"), origin),
        Note(Message("report.notice"), sentences(*answer.notices)),
    ]
    return _with_text(notes)


def summary_notes(answer: Answer) -> list[Note]:
    none_applies = answer.question.is_whole and answer.verdict == "not_applicable"
    skipped = [check.rule.name for check in answer.counted() if check.verdict == "not_applicable"]
    missing = [
        f"{rule.name}, {rule.title} [{shape_text(rule.shape)}]"
        for rule in (answer.plan.rules[name] for name in answer.missing)
    ]
    causes = [] if answer.checks else [answer.cause(step) for step in answer.values.values()]
    beyond = dict.fromkeys(explained(cause, "") for cause in causes if cause.kind == "out_of_range")
    notes = [
        Note(Message("report.no_rule"), NO_RULE.get(answer.selection.no_rule, "")),
        Note(Message("report.no_result"), no_check_text(answer) if none_applies else ""),
        Note(Message("report.not_applicable"), listed(skipped)),
        Note(Message("report.left_out"), listed(answer.left_out)),
        Note(Message("report.missing"), listed(missing, "; ")),
        Note(Message("report.out_of_range"), listed(beyond, "; ")),
    ]
    return _with_text(notes)


def closing(answer: Answer) -> list[Listing]:
    provenance = answer.provenance
    overrides = [Note(name, Message("report.overridden")) for name in provenance.overrides]
    remarks = [Note(name, text) for name, text in provenance.remarks]
    amended = [
        Note(Message("report.clause", clause=number), edit_word(edit))
        for number, edit in answer.amended.items()
    ]
    read = {step.rule.name for step in answer.steps.values()}
    unused = Note("", listed(name for name in answer.inputs.typed if name not in read))
    listings = [
        Listing(Message("report.overrides"), overrides),
        Listing(Message("report.caveats"), _with_text(_caveats(answer))),
        Listing(Message("report.remarks"), _with_text(remarks)),
        Listing(Message("report.amended"), amended),
        Listing(Message("report.not_covered"), _with_text(_not_covered(answer))),
        Listing(Message("report.unused"), _with_text([unused])),
    ]
    return [listing for listing in listings if listing.notes]


def _caveats(answer: Answer) -> list[Note]:
    """Corrections come first."""
    caveats = sorted(
        answer.provenance.caveats, key=lambda each: (not each.is_correction, each.source.status)
    )
    as_printed = answer.question.as_printed
    return [
        Note(f"{name} ({status_word(source.standing(as_printed))})", source_note(source))
        for name, source, _ in caveats
    ]


def _not_covered(answer: Answer) -> list[Note]:
    notes = [Note("", text[:1].upper() + text[1:]) for text in answer.not_covered]
    for status in ("review", "lost"):
        numbers = listed(clause.id for clause in answer.review if clause.status == status)
        notes.append(Note(Message(f"report.clauses_{status}"), numbers))
    return notes
