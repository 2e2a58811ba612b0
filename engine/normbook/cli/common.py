"""What all commands share: their options, their output, and their way of failing."""

import functools
import json
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from normbook.errors import InputError, NormbookError, UsageError, gathered, located
from normbook.plan.pack import Plan
from normbook.present.page import Page

if TYPE_CHECKING:
    from normbook.judge.answer import Answer
    from normbook.read.input_set import Inputs, InputSet

PATH = click.Path(path_type=Path, readable=False)
_MOST_FINDINGS = 10

verbose_option = click.option("-v", "--verbose", is_flag=True, help="Fold nothing away.")
as_printed_option = click.option(
    "--as-printed", is_flag=True, help="Use the document's own figures, not the corrected ones."
)
strict_option = click.option(
    "--strict", is_flag=True, help="Exit 3, not 0, if there is a doubt or a failure elsewhere."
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
# What `Context.answer` takes.
case_options = _together(
    input_options,
    as_printed_option,
    click.option("--table", type=PATH, metavar="TABLE", help="Lay a row of this table over FILE."),
    click.option("--row", type=click.IntRange(1), metavar="N", help="That row's number, from 1."),
    table_options,
)


class Context(NamedTuple):
    as_json: bool
    rules: tuple[Path, ...]

    def emit(self, data: Callable[[], Any], write: Callable[[Page], None]) -> None:
        if self.as_json:
            # ASCII with LF line ends: the same bytes on every console and through every pipe.
            sys.stdout.buffer.write(json.dumps(data(), indent=1, allow_nan=False).encode() + b"\n")
        else:
            write(page := Page())
            page.show()

    def plan(self, code: str) -> Plan:
        from normbook.compile.cache import load_plan

        return load_plan(code, self.rules)

    def case(
        self, file: Path, settings: tuple[str, ...], edition: str
    ) -> tuple[Plan, "Inputs", "InputSet"]:
        from normbook.read.document import place_of
        from normbook.read.input_set import bind, read_input_set

        input_set = read_input_set(file, settings)
        try:
            plan = self.plan(
                f"{input_set.code.partition('@')[0]}@{edition}" if edition else input_set.code
            )
        except UsageError as error:
            raise gathered(
                InputError, located(error, place_of(input_set.document, "code"))
            ) from None
        return plan, bind(plan, input_set.inputs), input_set

    def answer(
        self, file: Path, case: dict[str, Any], clause: str = "", names: tuple[str, ...] = ()
    ) -> "Answer":
        from normbook.judge.answer import Answer
        from normbook.judge.question import Question

        if bool(case["table"]) != bool(case["row"]):
            raise UsageError("--table and --row go together", "Give both.")
        plan, inputs, input_set = self.case(file, case["settings"], case["edition"])
        title = input_set.title
        if case["table"]:
            from normbook.many.table import CaseTable

            table = CaseTable(case["table"], plan, inputs, case["sheet"], case["keep"])
            table.refuse_settings(case["settings"])
            inputs = table.row(case["row"])
            title = ", ".join(filter(None, [title, f"row {case['row']} of {case['table'].name}"]))
        return Answer(plan, inputs, Question(clause, names, case["as_printed"]), title)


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
        except (click.ClickException, click.Abort, BrokenPipeError):
            raise
        except Exception as error:
            # Python's own exit status for a crash is 1, which would read as a verdict.
            if os.environ.get("NORMBOOK_DEBUG"):
                raise
            advice = (
                "This is a fault of normbook. Set NORMBOOK_DEBUG=1 to see where, and report it."
            )
            status = _refuse(context, NormbookError(f"internal error: {error!r}", advice))
        click.get_current_context().exit(status or 0)

    return run


def _refuse(context: Context, error: NormbookError) -> int:
    page = Page(sys.stderr)
    for finding in error.findings[:_MOST_FINDINGS]:
        page.gap()
        first, *rest = str(finding).split("\n")
        page.line(("error: ", "bold red"), first)
        for line in rest:
            page.line(line)
    if (more := len(error.findings) - _MOST_FINDINGS) > 0:
        page.line(f"and {more} more")
    page.show()
    if context.as_json:
        context.emit(lambda: {"errors": [each.to_dict() for each in error.findings]}, Page.gap)
    return 2
