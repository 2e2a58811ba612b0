"""Commands for those who edit rule files."""

import json
from pathlib import Path

import click

from normbook.cli.common import PATH, Context, command, verbose_option
from normbook.errors import UsageError
from normbook.files import RULES, write_text
from normbook.present.page import Page

_SHOWN_ADVICE = 10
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
@click.option("--strict", is_flag=True, help="List all the advice, and exit 1 if there is any.")
def lint(context: Context, folder: Path | None, strict: bool) -> int:
    """Every fault and likely mistake in the rule files."""
    from normbook.maintain.lint import lint as lint_pack
    from normbook.present.numbers import counted

    folders = _folders(context, folder)
    results = [lint_pack(each) for each in folders]
    findings, advice = (list(dict.fromkeys(f for each in results for f in each[n])) for n in (0, 1))

    def write(page: Page) -> None:
        told = [*map(str, findings), *(f"advice: {each}" for each in advice)]
        for text in told if strict else told[: len(findings) + _SHOWN_ADVICE]:
            page.columns([[line] for line in text.split("\n")], wrap=False)
            page.gap()
        page.line(f"{counted(len(findings), 'finding')} in {counted(len(folders), 'pack')}")
        if advice:
            page.line(f"{counted(len(advice), 'piece')} of advice, which only --strict fails on")

    found = {"findings": findings, "advice": advice}
    context.emit(lambda: {key: [f.to_dict() for f in each] for key, each in found.items()}, write)
    return 1 if findings or (strict and advice) else 0


@command
@folder_argument
def test(context: Context, folder: Path | None) -> int:
    """Run the packs' examples against what they expect."""
    from normbook.maintain.examples import Pack
    from normbook.maintain.testing import run_example, write_outcomes

    packs = map(Pack, _folders(context, folder))
    outcomes = [run_example(pack, example) for pack in packs for example in pack.examples()]
    passed = sum(each["passed"] and not each["expects_nothing"] for each in outcomes)
    failed = sum(not outcome["passed"] for outcome in outcomes)
    context.emit(
        lambda: {"passed": passed, "failed": failed, "examples": outcomes},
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
    from normbook.maintain import diff as comparing

    outcome = comparing.diff(old, new, context.rules, files)
    context.emit(lambda: outcome, lambda page: comparing.write_diff(page, outcome))
    is_stale = any(pack["version_not_raised"] for pack in outcome["packs"])
    return int((strict and comparing.has_differences(outcome)) or (check_version and is_stale))


@command
@click.argument("code")
@click.option("-o", "--output", type=PATH, metavar="OUT", help="Write it to a .json file.")
def schema(context: Context, code: str, output: Path | None) -> None:
    """A JSON Schema of the pack's input sets, for an editor."""
    from normbook.present.input_schema import input_schema

    content = input_schema(context.plan(code))
    if output is None:
        context._replace(as_json=True).emit(lambda: content, Page.gap)
        return
    if output.suffix != ".json":
        raise UsageError(f"{output} is not the name of a schema", "End it in .json.")
    write_text(output, json.dumps(content, indent=1) + "\n")
    context.emit(lambda: {"output": str(output)}, lambda page: page.line(f"Wrote {output}"))


COMMANDS = (lint, test, coverage, diff, schema)
