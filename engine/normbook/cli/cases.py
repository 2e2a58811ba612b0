"""Commands for many cases at once: `batch` and `size`."""

from pathlib import Path

import click

from normbook.cli.common import (
    PATH,
    Context,
    clause_option,
    command,
    input_options,
    output_option,
    strict_option,
    table_options,
)


@command
@click.argument("file", type=PATH)
@click.argument("table", type=PATH)
@output_option("The results: .csv, .xlsx or .parquet.")
@clause_option
@click.option("--calc", "names", multiple=True, metavar="NAME", help="Add a value's column.")
@table_options
@input_options
@strict_option
def batch(
    context: Context,
    file: Path,
    table: Path,
    output: Path,
    clause: str,
    names: tuple[str, ...],
    sheet: str,
    keep: tuple[str, ...],
    settings: tuple[str, ...],
    edition: str,
    strict: bool,
) -> int:
    """Check each row of TABLE. FILE holds what the rows share.

    With --calc and no --clause, only those values are computed.
    """
    from normbook.many.batch import Batch
    from normbook.many.table import CaseTable
    from normbook.present.batch import batch_json, progress_bar, write_batch

    case = context.case(file, settings, edition)
    cases = CaseTable(table, case.plan, case.inputs, sheet, keep)
    cases.refuse_settings(settings)
    with progress_bar() as advance:
        outcome = Batch(cases, clause, names, strict).run(output, [file, table], advance)
    context.emit(lambda: batch_json(outcome), lambda page: write_batch(page, outcome))
    return outcome.exit_status


@command
@click.argument("file", type=PATH)
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="NAME[=VALUES]",
    help='A catalog input, "NAME=10 mm; 12 mm", or "NAME=10 mm..20 mm step 2 mm".',
)
@click.option(
    "--minimise", "--minimize", default="", metavar="NAME", help="The value to make least."
)
@click.option("--max", "greatest", is_flag=True, help="Find the greatest that passes.")
@clause_option
@input_options
@strict_option
def size(
    context: Context,
    file: Path,
    vary: tuple[str, ...],
    minimise: str,
    greatest: bool,
    clause: str,
    settings: tuple[str, ...],
    edition: str,
    strict: bool,
) -> int:
    """The lightest section or least value for which every check passes."""
    from normbook.judge.question import Question
    from normbook.many.sizing import find_size
    from normbook.present.sizing import sizing_json, write_sizing

    case = context.case(file, settings, edition)
    sizing = find_size(case.plan, case.inputs, Question(clause), vary, minimise, greatest)
    context.emit(lambda: sizing_json(sizing), lambda page: write_sizing(page, sizing))
    return sizing.exit_status(strict)


COMMANDS = (batch, size)
