"""Commands for many cases at once."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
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

_PATIENCE_SECONDS = 1


@contextmanager
def _progress() -> Iterator[Callable[[float], None]]:
    """A bar on the terminal, once a run turns out to be long."""
    started = time.monotonic()
    updates: list[Callable[[float], None]] = []

    def advance(share: float) -> None:
        if not updates and sys.stderr.isatty() and time.monotonic() - started > _PATIENCE_SECONDS:
            from rich.console import Console
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
            task = bar.add_task("Checking rows", total=1)
            updates.append(lambda done: bar.update(task, completed=done))
        for update in updates:
            update(share)

    with ExitStack() as stack:
        yield advance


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
    from normbook.judge.question import Question
    from normbook.many.batch import Batch, write_outcome
    from normbook.many.table import CaseTable

    plan, shared, _ = context.case(file, settings, edition)
    question = Question(clause) if clause else Question(names=names)
    cases = CaseTable(table, plan, shared, sheet, keep)
    cases.refuse_settings(settings)
    run = Batch(cases, question, names if clause else (), strict)
    with _progress() as advance:
        run.write(output, [file, table], advance)
    outcome = run.outcome(output)
    context.emit(lambda: outcome, lambda page: write_outcome(page, outcome))
    return run.exit_status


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
    from normbook.judge.record import reservations_of
    from normbook.many.sizing import Sizing, write_sizing

    plan, shared, _ = context.case(file, settings, edition)
    sizing = Sizing(plan, shared, Question(clause), vary, minimise, greatest)
    outcome = sizing.outcome()
    answer = sizing.answer
    caveats = [
        {"name": c.name, "status": c.source.status, "note": c.source.note}
        for c in answer.provenance.caveats
    ]
    limits = {"left_out": answer.left_out, "caveats": caveats, "notices": answer.notices}
    context.emit(
        lambda: outcome | reservations_of(answer) | limits,
        lambda page: write_sizing(page, outcome, answer),
    )
    return sizing.exit_status(strict)


COMMANDS = (batch, size)
