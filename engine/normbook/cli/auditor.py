"""Commands for those who follow a result back to its clause."""

from pathlib import Path
from typing import TYPE_CHECKING, Unpack

import click

from normbook.cli.common import (
    PATH,
    CaseOptions,
    Context,
    case_options,
    clause_option,
    command,
    output_option,
    strict_option,
)
from normbook.errors import InputError, Place, UsageError
from normbook.files import replacing
from normbook.present.page import Page

if TYPE_CHECKING:
    from normbook.judge.answer import Answer


@command
@click.argument("record", type=PATH)
def verify(context: Context, record: Path) -> int:
    """Recompute a record from its own contents, then compare it with the installed pack."""
    from normbook.audit import verification
    from normbook.audit.stored import read_record

    _, outcome = verification.verify(read_record(record), context.plan)
    context.emit(lambda: outcome, lambda page: verification.write_verification(page, outcome))
    return 0 if outcome["verified"] else 1


def _recorded(context: Context, file: Path) -> tuple["Answer", str]:
    """A record's answer, and a sentence on how far it is vouched for."""
    from normbook.audit import verification
    from normbook.audit.stored import read_record

    record = read_record(file)
    answer, outcome = verification.verify(record, context.plan)
    if answer is None or not outcome["verified"]:
        advice = "`normbook verify` says where it breaks."
        raise InputError("the record does not verify", advice, Place(str(file)))
    is_same = outcome["pack"]["status"] == "same"
    origin = f"From a record made by normbook {record['engine']}, recomputed from its own contents."
    if not is_same:
        origin += " No installed pack has its digest, so its rules are as the record states them."
    for each in outcome["pack"].get("moved", ()):
        origin += (
            f" Under the installed pack, {each['name']} is {each['now']}, not {each['recorded']}."
        )
    return answer, origin


@command
@click.argument("file", type=PATH)
@output_option("The report: .html or .docx.")
@clause_option
@click.option(
    "--units",
    type=click.Choice(["si", "kgf", "tf"], case_sensitive=False),
    default="si",
    help="Forces in newtons, or in kgf and tf.",
)
@case_options
@strict_option
def report(
    context: Context,
    file: Path,
    output: Path,
    clause: str,
    units: str,
    strict: bool,
    **case: Unpack[CaseOptions],
) -> int:
    """A calculation report, from an input set or a record."""
    from normbook.audit.stored import is_record
    from normbook.judge.record import reservations_of
    from normbook.present.documents.report import Report
    from normbook.present.summary import reservations, reserve_text, verdict_text

    kind = output.suffix.lower()
    if kind not in (".html", ".htm", ".docx"):
        raise UsageError(f"cannot tell the format of {output}", "End it in .html or .docx.")
    if not is_record(file):
        answer, origin = context.answer(file, case, clause=clause), ""
    else:
        answer, origin = _recorded(context, file)
        if any(case.values()) or clause not in ("", answer.question.clause):
            raise UsageError(
                "a record is reported as it stands", "To change it, use its input set."
            )
    content = Report(answer, in_kgf=units != "si", origin=origin)
    with replacing(output, filter(None, [file, case["table"]])) as scratch:
        if kind == ".docx":
            from normbook.present.documents.word import write_docx

            write_docx(content, scratch)
        else:
            from normbook.present.documents.html import report_html

            scratch.write_bytes(report_html(content).encode())

    def write(page: Page) -> None:
        verdict = f"{verdict_text(answer)} {reserve_text(answer)}".strip()
        page.line(f"{verdict}  written to {output}")
        reservations(page, answer)

    context.emit(
        lambda: {"output": str(output), "verdict": answer.verdict} | reservations_of(answer), write
    )
    return answer.exit_status(strict)


@command
@click.argument("codes", nargs=-1, metavar="[CODE]...")
@output_option("A folder for the MkDocs project.")
def rulebook(context: Context, codes: tuple[str, ...], output: Path) -> None:
    """Pages for every clause of the packs, as an MkDocs project."""
    from normbook.present.documents.rulebook import write_rulebook
    from normbook.read.packs import installed

    newest = [context.plan(code) for code in codes or installed(context.rules)]
    plans = [context.plan(f"{p.header.id}@{each.id}") for p in newest for each in p.header.editions]
    count = write_rulebook(plans, output)
    advice = f"{count} pages. Build them with: mkdocs build -f {output / 'mkdocs.yml'}"
    context.emit(lambda: {"output": str(output), "pages": count}, lambda page: page.line(advice))


COMMANDS = (report, verify, rulebook)
