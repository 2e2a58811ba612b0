"""Commands that check one input set, and commands that browse the packs."""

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
    exact_option,
    strict_option,
    verbose_option,
)
from normbook.errors import UsageError
from normbook.messages import Message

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
@exact_option
@strict_option
@verbose_option
def check(
    context: Context,
    words: tuple[str, ...],
    exact: bool,
    strict: bool,
    verbose: bool,
    **case: Unpack[CaseOptions],
) -> int:
    """Verdicts of one clause, or of all that FILE describes."""
    clause, file = _clause_and_file(words)
    return _summarise(
        context, context.answer(file, case, clause=clause, exact=exact), strict, verbose
    )


def _clause_and_file(words: tuple[str, ...]) -> tuple[str, Path]:
    match words:
        case [file] if file != "clause":
            return "", Path(file)
        case ["clause", *number, file] if clause := " ".join(number).strip():
            return clause, Path(file)
    raise UsageError(Message("show.unreadable_command"), Message("show.forms_of_check"))


@command
@click.argument("names", nargs=-1, required=True, metavar="NAME...")
@click.argument("file", type=PATH)
@case_options
@exact_option
@strict_option
@verbose_option
def calc(
    context: Context,
    names: tuple[str, ...],
    file: Path,
    exact: bool,
    strict: bool,
    verbose: bool,
    **case: Unpack[CaseOptions],
) -> int:
    """Named values or checks."""
    return _summarise(
        context, context.answer(file, case, names=names, exact=exact), strict, verbose
    )


@command
@click.argument("name")
@click.argument("file", type=PATH)
@click.option("--depth", type=click.IntRange(0), metavar="N", help="Go only N steps down.")
@case_options
@exact_option
@strict_option
@verbose_option
def explain(
    context: Context,
    name: str,
    file: Path,
    depth: int | None,
    exact: bool,
    strict: bool,
    verbose: bool,
    **case: Unpack[CaseOptions],
) -> int:
    """The steps from a result down to table rows and inputs."""
    from normbook.judge.record import record_of
    from normbook.present.explanation import Explanation

    answer = context.answer(file, case, names=(name,), exact=exact)
    context.emit(
        lambda: record_of(answer), lambda page: Explanation(page, answer, depth).write(verbose)
    )
    return answer.exit_status(strict)


@command
def codes(context: Context) -> None:
    """The installed packs and their editions."""
    from normbook.browse.packs import installed_headers
    from normbook.present.browsing import write_codes
    from normbook.present.browsing_json import codes_json

    headers = installed_headers(context.rules)
    context.emit(lambda: codes_json(headers), lambda page: write_codes(page, headers))


@command
@click.argument("code")
@click.argument("what", nargs=-1, metavar="[CLAUSE|NAME]")
def show(context: Context, code: str, what: tuple[str, ...]) -> None:
    """What a pack, clause or rule says, needs and feeds."""
    from normbook.browse.views import view_of
    from normbook.present.browsing import write_view
    from normbook.present.browsing_json import view_json

    words = what[1:] if what and what[0] == "clause" else what
    view = view_of(context.plan(code), " ".join(words))
    context.emit(lambda: view_json(view), lambda page: write_view(page, view))


@command
@click.argument("words", nargs=-1, required=True)
@click.option("--code", default="", help="Search only this pack.")
def search(context: Context, words: tuple[str, ...], code: str) -> None:
    """Clauses, rules and tables that hold all the words."""
    from normbook.browse.search import find_words
    from normbook.present.browsing import write_hits
    from normbook.present.browsing_json import hits_json

    hits = find_words(words, code, context.rules)
    context.emit(lambda: hits_json(hits), lambda page: write_hits(page, hits))


@command
@click.argument("code", default="")
@clause_option
@click.option("--pack", type=PATH, metavar="DIR", help="Start a new pack in DIR instead.")
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write it to a new file.")
def new(context: Context, code: str, clause: str, pack: Path | None, output: Path | None) -> None:
    """A commented input set to fill in, or a new pack."""
    if code and not pack:
        _new_input_set(context, code, clause, output)
    elif pack and not code:
        _new_pack(context, pack)
    else:
        raise UsageError(Message("show_new.code_or_pack"), Message("show_new.codes_lists_them"))


def _new_input_set(context: Context, code: str, clause: str, output: Path | None) -> None:
    from normbook.browse.blank import blank_for, save_blank
    from normbook.present.input_schema import input_schema
    from normbook.present.template import blank_json, template, write_blank

    blank = blank_for(context.plan(code), code, clause, output)
    text = template(blank)
    if output:
        save_blank(blank, text, input_schema(blank.plan))
    context.emit(lambda: blank_json(blank, text), lambda page: write_blank(page, blank, text))


def _new_pack(context: Context, folder: Path) -> None:
    from normbook.maintain.starter import start_pack
    from normbook.present.template import new_pack_json, write_new_pack

    files = start_pack(folder)
    context.emit(lambda: new_pack_json(files), lambda page: write_new_pack(page, folder, files))


COMMANDS = (check, calc, explain, codes, show, search, new)
