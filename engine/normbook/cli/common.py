"""What all commands share: their options, their output, and their way of failing."""

import errno
import functools
import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TextIO, TypedDict

import click

from normbook.errors import NormbookError, UsageError
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.present.page import Page

if TYPE_CHECKING:
    from normbook.case import Case
    from normbook.judge.answer import Answer

PATH = click.Path(path_type=Path, readable=False)
_MOST_FINDINGS = 10

verbose_option = click.option("-v", "--verbose", is_flag=True, help="Fold nothing away.")
as_printed_option = click.option(
    "--as-printed", is_flag=True, help="Use the document's own figures, not the corrected ones."
)
strict_option = click.option(
    "--strict", is_flag=True, help="Exit 3, not 0, if there is a doubt or a failure elsewhere."
)
exact_option = click.option(
    "--exact", is_flag=True, help="Compute it with sympy too, and give those figures."
)
clause_option = click.option("--clause", default="", metavar="N", help="Only this clause.")

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def output_option(what: str) -> Decorator:
    return click.option("-o", "--output", required=True, type=PATH, metavar="OUT", help=what)


def _together(*options: Decorator) -> Decorator:
    return lambda function: functools.reduce(lambda f, option: option(f), options[::-1], function)


input_options = _together(
    click.option(
        "--set", "settings", multiple=True, metavar="NAME=VALUE", help="Give or replace an input."
    ),
    click.option("--edition", default="", help="Run under this edition, whatever FILE says."),
)
table_options = _together(
    click.option("--sheet", default="", metavar="NAME", help="The workbook's sheet to read."),
    click.option("--keep", multiple=True, metavar="HEADER", help="Carry this column unread."),
)
case_options = _together(
    input_options,
    as_printed_option,
    click.option("--table", type=PATH, metavar="TABLE", help="Lay a row of this table over FILE."),
    click.option("--row", type=click.IntRange(1), metavar="N", help="That row's number, from 1."),
    table_options,
)


class CaseOptions(TypedDict):
    """What `case_options` collects."""

    settings: tuple[str, ...]
    edition: str
    as_printed: bool
    table: Path | None
    row: int | None
    sheet: str
    keep: tuple[str, ...]


class Context(NamedTuple):
    as_json: bool
    rules: tuple[Path, ...]

    def emit(self, data: Callable[[], Any], write: Callable[[Page], None]) -> None:
        if self.as_json:
            emit_json(data())
        else:
            write(page := Page())
            with _writing_to(sys.stdout):
                page.show()

    def plan(self, code: str) -> Plan:
        from normbook.compile.cache import load_plan

        return load_plan(code, self.rules)

    def case(self, file: Path, settings: tuple[str, ...], edition: str) -> "Case":
        from normbook.case import open_case

        return open_case(file, self.rules, settings, edition)

    def answer(
        self,
        file: Path,
        options: CaseOptions,
        clause: str = "",
        names: tuple[str, ...] = (),
        exact: bool = False,
    ) -> "Answer":
        from normbook.judge.question import Question

        question = Question(clause, names, options["as_printed"])
        return self.opened(file, options).answer(question, exact)

    def opened(self, file: Path, options: CaseOptions) -> "Case":
        from normbook.case import TableRow, open_case

        table, number = options["table"], options["row"]
        if bool(table) != bool(number):
            raise UsageError(Message("cli.table_and_row"), Message("cli.give_both"))
        row = None
        if table and number:
            row = TableRow(table, number, options["sheet"], options["keep"])
        return open_case(file, self.rules, options["settings"], options["edition"], row)


def emit_json(data: object) -> None:
    # ASCII with LF line ends: the same bytes on every console and through every pipe.
    content = json.dumps(data, indent=1, allow_nan=False).encode() + b"\n"
    with _writing_to(sys.stdout):
        sys.stdout.buffer.write(content)


@contextmanager
def _writing_to(stream: TextIO) -> Iterator[None]:
    """An answer that nobody received exits 2. Left to click it would be 1, which means fail."""
    try:
        yield
        stream.flush()
    except OSError as error:
        # Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # Windows reports a closed pipe as EINVAL.
        if error.errno in (errno.EPIPE, errno.EINVAL) or stream is sys.stderr:
            raise click.exceptions.Exit(2) from None
        raise UsageError(Message("cli.cannot_print", cause=error.strerror or "")) from None


def command(function: Callable[..., int | None]) -> click.Command:
    """A command whose first argument is the `Context`, and whose result is the exit status."""

    @click.command(function.__name__)
    @click.option("--format", "format_", type=click.Choice(["text", "json"]), default="text")
    @click.option("--rules", multiple=True, type=PATH, metavar="DIR", help="Further packs.")
    @functools.wraps(function)
    def run(format_: str, rules: tuple[Path, ...], **arguments: Any) -> None:
        context = Context(format_ == "json", rules)
        try:
            status = function(context, **arguments)
        except NormbookError as error:
            status = _refuse(context, error)
        except (click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except Exception as error:
            # Python's own exit status for a crash is 1, which would read as a verdict.
            if os.environ.get("NORMBOOK_DEBUG"):
                raise
            fault = Message("cli.internal_error", error=repr(error))
            status = _refuse(context, NormbookError(fault, Message("cli.report_it")))
        click.get_current_context().exit(status or 0)

    return run


def _refuse(context: Context, error: NormbookError) -> int:
    page = Page(sys.stderr)
    for finding in error.findings[:_MOST_FINDINGS]:
        page.gap()
        first, *rest = str(finding).split("\n")
        page.line((Message("cli.error"), "bold red"), " ", first)
        for line in rest:
            page.line(line)
    if (more := len(error.findings) - _MOST_FINDINGS) > 0:
        page.line(Message("cli.and_more", count=more))
    with _writing_to(sys.stderr):
        page.show()
    if context.as_json:
        emit_json({"errors": [each.to_dict() for each in error.findings]})
    return 2
