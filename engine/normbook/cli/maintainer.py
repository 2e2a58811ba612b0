"""Commands for those who edit rule files."""

from pathlib import Path

import click

from normbook.cli.common import PATH, Context, command, verbose_option
from normbook.files import RULES
from normbook.present.page import Page

folder_argument = click.argument("folder", required=False, type=PATH, metavar="[DIR]")


def _folders(context: Context, folder: Path | None) -> list[Path]:
    """The packs in DIR, or the installed pack of that id; else those of --rules, or all."""
    from normbook.read.packs import installed, pack_folders

    if folder and not folder.exists() and (known := installed(context.rules).get(str(folder))):
        return [known]
    roots = [folder] if folder else context.rules or [RULES]
    return [pack for root in roots for pack in pack_folders(root)]


@command
@folder_argument
def lint(context: Context, folder: Path | None) -> int:
    """Every fault and likely mistake in the rule files."""
    from normbook.maintain.lint import lint as lint_pack
    from normbook.present.numbers import counted

    folders = _folders(context, folder)
    findings = list(dict.fromkeys(finding for each in folders for finding in lint_pack(each)))

    def write(page: Page) -> None:
        for finding in findings:
            page.columns([[line] for line in str(finding).split("\n")], wrap=False)
            page.gap()
        page.line(f"{counted(len(findings), 'finding')} in {counted(len(folders), 'pack')}")

    context.emit(lambda: {"findings": [finding.to_dict() for finding in findings]}, write)
    return 1 if findings else 0


@command
@folder_argument
def test(context: Context, folder: Path | None) -> int:
    """Run the packs' examples against what they expect."""
    from normbook.maintain.examples import Pack
    from normbook.maintain.testing import run_example, write_outcomes

    packs = map(Pack, _folders(context, folder))
    outcomes = [run_example(pack, example) for pack in packs for example in pack.examples()]
    failed = sum(not outcome["passed"] for outcome in outcomes)
    context.emit(
        lambda: {"passed": len(outcomes) - failed, "failed": failed, "examples": outcomes},
        lambda page: write_outcomes(page, outcomes),
    )
    return 1 if failed else 0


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
    from normbook.maintain import coverage as covering
    from normbook.maintain.examples import Pack

    reports = [covering.coverage(Pack(each), mutate) for each in _folders(context, folder)]

    def write(page: Page) -> None:
        for report in reports:
            covering.write_coverage(page, report, verbose)

    context.emit(lambda: {"packs": reports}, write)
    return int(strict and any(covering.has_findings(report, caught) for report in reports))


COMMANDS = (lint, test, coverage)
