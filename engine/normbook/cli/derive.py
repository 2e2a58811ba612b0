"""The command that leaves inputs as symbols."""

from pathlib import Path
from typing import Unpack

import click

from normbook.cli.common import PATH, CaseOptions, Context, case_options, command


@command
@click.argument("name")
@click.argument("file", type=PATH)
@click.option(
    "--free", multiple=True, required=True, metavar="INPUT", help="Leave this input as a symbol."
)
@case_options
def derive(
    context: Context, name: str, file: Path, free: tuple[str, ...], **options: Unpack[CaseOptions]
) -> int:
    """A result as a formula of some inputs, and where a check passes."""
    from normbook.derive import derivation
    from normbook.judge.question import Question
    from normbook.present.derivation import write_derivation
    from normbook.present.derivation_json import derivation_json

    case = context.opened(file, options)
    question = Question("", (name,), options["as_printed"])
    found = derivation.derive(case.plan, case.inputs, question, free, case.title)
    context.emit(lambda: derivation_json(found), lambda page: write_derivation(page, found))
    return found.exit_status


COMMANDS = (derive,)
