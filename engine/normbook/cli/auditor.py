"""Commands for those who follow a result back to its clause: `report`, `verify`, `rulebook`."""

from pathlib import Path
from typing import Unpack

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


@command
@click.argument("record", type=PATH)
def verify(context: Context, record: Path) -> int:
    """Recompute a record from its own contents, then compare it with the installed pack."""
    from normbook.audit import verification
    from normbook.audit.stored import read_record
    from normbook.present.verification import verification_json, write_verification

    found = verification.verify(read_record(record), context.rules)
    context.emit(lambda: verification_json(found), lambda page: write_verification(page, found))
    return found.exit_status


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
    from normbook.audit.verification import answer_to_report
    from normbook.present.documents import saving
    from normbook.present.documents.report import Report
    from normbook.present.verification import origin_text, worse_today

    saving.require_report_format(output)
    in_kgf = units != "si"
    if is_record(file):
        answer, found = answer_to_report(file, context.rules, clause, any(case.values()))
        content = Report(answer, in_kgf, origin_text(found), worse_today(found))
        status = found.report_status(answer, strict)
    else:
        answer = context.answer(file, case, clause=clause, exact=True)
        content, status = Report(answer, in_kgf), answer.exit_status(strict)
    saving.save_report(content, output, [path for path in (file, case["table"]) if path])
    context.emit(
        lambda: saving.saved_report_json(content, output),
        lambda page: saving.write_saved_report(page, content, output),
    )
    return status


@command
@click.argument("codes", nargs=-1, metavar="[CODE]...")
@output_option("A folder for the MkDocs project.")
def rulebook(context: Context, codes: tuple[str, ...], output: Path) -> None:
    """Pages for every clause of the packs, as an MkDocs project."""
    from normbook.audit.editions import every_edition
    from normbook.present.documents import saving
    from normbook.present.documents.rulebook import write_rulebook

    pages = write_rulebook(every_edition(codes, context.rules), output)
    context.emit(
        lambda: saving.saved_rulebook_json(output, pages),
        lambda page: saving.write_saved_rulebook(page, output, pages),
    )


COMMANDS = (report, verify, rulebook)
