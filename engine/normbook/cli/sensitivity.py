"""The command that ranks the inputs of a check."""

from pathlib import Path
from typing import Unpack

import click

from normbook.cli.common import PATH, CaseOptions, Context, case_options, command, verbose_option


@command
@click.argument("name", metavar="CHECK")
@click.argument("file", type=PATH)
@case_options
@verbose_option
def sensitivity(
    context: Context, name: str, file: Path, verbose: bool, **case: Unpack[CaseOptions]
) -> int:
    """The inputs that move a check's utilisation most."""
    from normbook.present.sensitivity import write_ranking
    from normbook.present.sensitivity_json import ranking_json
    from normbook.sensitivity.ranking import ranked

    ranking = ranked(context.answer(file, case, names=(name,)))
    context.emit(lambda: ranking_json(ranking), lambda page: write_ranking(page, ranking, verbose))
    return ranking.exit_status


COMMANDS = (sensitivity,)
