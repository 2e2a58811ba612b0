"""Commands for those who edit rule files.

Each calls a tool of `maintain` and hands its report to `present.maintenance`. Both are imported
inside the command, so that a plain `check` does not wait for them.
"""

from pathlib import Path

import click

from normbook.cli.common import PATH, Context, command, emit_json, verbose_option
from normbook.messages import Message

folder_argument = click.argument("folder", required=False, type=PATH, metavar="[DIR]")


@command
@folder_argument
@click.option("--strict", is_flag=True, help="List all the advice, and exit 1 if there is any.")
def lint(context: Context, folder: Path | None, strict: bool) -> int:
    """Every fault and likely mistake in the rule files."""
    from normbook.maintain.folders import chosen_folders
    from normbook.maintain.lint import lint_packs
    from normbook.present.maintenance.lint import lint_json, write_lint

    report = lint_packs(chosen_folders(folder, context.rules))
    context.emit(lambda: lint_json(report), lambda page: write_lint(page, report, strict))
    return report.exit_status(strict)


@command
@folder_argument
def test(context: Context, folder: Path | None) -> int:
    """Run the packs' examples against what they expect."""
    from normbook.maintain.folders import chosen_folders
    from normbook.maintain.testing import run_examples
    from normbook.present.maintenance.testing import examples_json, write_examples

    report = run_examples(chosen_folders(folder, context.rules))
    context.emit(lambda: examples_json(report), lambda page: write_examples(page, report))
    return report.exit_status()


@command
@folder_argument
@click.option(
    "--mutate", is_flag=True, help="List the changes of a figure that no example notices."
)
@click.option("--strict", is_flag=True, help="Exit 1 if a rule, case or verdict is not reached.")
@click.option(
    "--caught",
    type=click.FloatRange(0, 100),
    default=95,
    show_default=True,
    metavar="PERCENT",
    help="With --strict, the least share of mutations to catch.",
)
@verbose_option
def coverage(
    context: Context, folder: Path | None, mutate: bool, strict: bool, caught: float, verbose: bool
) -> int:
    """What is implemented, and what no example reaches."""
    from normbook.maintain.coverage import measure_coverage
    from normbook.maintain.folders import chosen_folders
    from normbook.present.maintenance.coverage import coverage_json, write_coverage

    report = measure_coverage(chosen_folders(folder, context.rules), mutate)
    context.emit(lambda: coverage_json(report), lambda page: write_coverage(page, report, verbose))
    return report.exit_status(strict, caught)


@command
@click.argument("old")
@click.argument("new")
@click.argument("files", nargs=-1, type=PATH, metavar="[FILE [TABLE]]...")
@click.option("--strict", is_flag=True, help="Exit 1 if anything differs.")
@click.option(
    "--check-version", is_flag=True, help="Exit 1 if a pack changed and its version did not."
)
def diff(
    context: Context, old: str, new: str, files: tuple[Path, ...], strict: bool, check_version: bool
) -> int:
    """What changed between two folders or editions, and which results it moves."""
    from normbook.maintain.diff import compare
    from normbook.present.maintenance.diff import diff_json, write_diff

    report = compare(old, new, context.rules, files)
    context.emit(lambda: diff_json(report), lambda page: write_diff(page, report))
    return report.exit_status(strict, check_version)


@command
@click.argument("code")
@click.option("-o", "--output", type=PATH, metavar="OUT", help="Write it to a .json file.")
def schema(context: Context, code: str, output: Path | None) -> None:
    """A JSON Schema of the pack's input sets, for an editor."""
    from normbook.maintain.schema_file import save_schema
    from normbook.present.input_schema import input_schema

    content = input_schema(context.plan(code))
    if output is None:
        emit_json(content)
        return
    save_schema(output, content)
    wrote = Message("maintain.wrote", file=str(output))
    context.emit(lambda: {"output": str(output)}, lambda page: page.line(wrote))


COMMANDS = (lint, test, coverage, diff, schema)
