"""Commands that check one input set, and commands that browse the packs."""

import json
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
    strict_option,
    verbose_option,
)
from normbook.errors import UsageError
from normbook.files import write_text

if TYPE_CHECKING:
    from normbook.judge.answer import Answer


def _summarise(context: Context, answer: "Answer", strict: bool, verbose: bool) -> int:
    from normbook.judge.record import record_of
    from normbook.present.summary import summary

    context.emit(lambda: record_of(answer), lambda page: summary(page, answer, verbose))
    return answer.exit_status(strict)


@command
@click.argument("words", nargs=-1, metavar="[clause N] FILE")
@case_options
@strict_option
@verbose_option
def check(
    context: Context,
    words: tuple[str, ...],
    strict: bool,
    verbose: bool,
    **case: Unpack[CaseOptions],
) -> int:
    """Verdicts of one clause, or of all that FILE describes."""
    clause = " ".join(words[1:-1]).strip()
    if not words or bool(clause) != (words[0] == "clause") or (len(words) > 1 and not clause):
        raise UsageError("cannot read the command", "Write check clause N FILE, or check FILE.")
    return _summarise(
        context, context.answer(Path(words[-1]), case, clause=clause), strict, verbose
    )


@command
@click.argument("names", nargs=-1, required=True, metavar="NAME...")
@click.argument("file", type=PATH)
@case_options
@strict_option
@verbose_option
def calc(
    context: Context,
    names: tuple[str, ...],
    file: Path,
    strict: bool,
    verbose: bool,
    **case: Unpack[CaseOptions],
) -> int:
    """Named values or checks."""
    return _summarise(context, context.answer(file, case, names=names), strict, verbose)


@command
@click.argument("name")
@click.argument("file", type=PATH)
@click.option("--depth", type=click.IntRange(0), metavar="N", help="Go only N steps down.")
@case_options
@strict_option
@verbose_option
def explain(
    context: Context,
    name: str,
    file: Path,
    depth: int | None,
    strict: bool,
    verbose: bool,
    **case: Unpack[CaseOptions],
) -> int:
    """The steps from a result down to table rows and inputs."""
    from normbook.judge.record import record_of
    from normbook.present.explanation import Explanation

    answer = context.answer(file, case, names=(name,))
    context.emit(
        lambda: record_of(answer), lambda page: Explanation(page, answer, depth).write(verbose)
    )
    return answer.exit_status(strict)


@command
def codes(context: Context) -> None:
    """The installed packs and their editions."""
    from normbook.present.browsing import header_dict, write_codes
    from normbook.read.editions import read_header
    from normbook.read.packs import installed, pack_files

    folders = installed(context.rules).values()
    found = [header_dict(read_header(pack_files(folder))[0]) for folder in folders]
    context.emit(lambda: {"codes": found}, lambda page: write_codes(page, found))


@command
@click.argument("code")
@click.argument("what", nargs=-1, metavar="[CLAUSE|NAME]")
def show(context: Context, code: str, what: tuple[str, ...]) -> None:
    """What a pack, clause or rule says, needs and feeds."""
    from normbook.present.browsing import shown, write_shown

    data = shown(context.plan(code), " ".join(what[what[:1] == ("clause",) :]))
    context.emit(lambda: data, lambda page: write_shown(page, data))


@command
@click.argument("words", nargs=-1, required=True)
@click.option("--code", default="", help="Search only this pack.")
def search(context: Context, words: tuple[str, ...], code: str) -> None:
    """Clauses, rules and tables that hold all the words."""
    from normbook.present import browsing
    from normbook.read.packs import installed

    plans = [context.plan(each) for each in ([code] if code else installed(context.rules))]
    hits = browsing.search(plans, list(words))
    context.emit(lambda: {"hits": hits}, lambda page: browsing.write_hits(page, hits))


@command
@click.argument("code", default="")
@clause_option
@click.option("--pack", type=PATH, metavar="DIR", help="Start a new pack in DIR instead.")
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write it to a new file.")
def new(context: Context, code: str, clause: str, pack: Path | None, output: Path | None) -> None:
    """A commented input set to fill in, or a new pack."""
    from normbook.maintain.starter import start_pack
    from normbook.present.input_schema import input_schema
    from normbook.present.page import Page
    from normbook.present.template import inputs_for, template

    if bool(code) == bool(pack):
        raise UsageError("give either a code or --pack", "`normbook codes` lists the codes.")
    if pack:
        files = [str(path) for path in start_pack(pack)]
        lines = [[f"Wrote {file}"] for file in files] + [[f"Next: normbook test {pack}"]]
        context.emit(lambda: {"files": files}, lambda page: page.columns(lines, wrap=False))
        return
    plan = context.plan(code)
    schema = f".{plan.header.id}.schema.json" if output else ""
    text = template(plan, code, clause, schema and f"./{schema}")
    if output and output.exists():
        raise UsageError(f"{output} already exists", "Choose another name: it may be filled in.")
    if output:
        write_text(output, text)
        write_text(output.with_name(schema), json.dumps(input_schema(plan), indent=1) + "\n")

    def write(page: Page) -> None:
        page.columns(
            [[line] for line in ([f"Wrote {output}"] if output else text.splitlines())], wrap=False
        )

    names = [rule.name for rule in inputs_for(plan, clause)]
    context.emit(lambda: {"code": code, "inputs": names, "template": text}, write)


COMMANDS = (check, calc, explain, codes, show, search, new)
