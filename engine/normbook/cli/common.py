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
    from normbook.read.input_set import Inputs, InputSet

PATH = click.Path(path_type=Path, readable=False)
_MOST_FINDINGS = 10

settings_option = click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE", help="Give or replace an input."
)
verbose_option = click.option("-v", "--verbose", is_flag=True, help="Fold nothing away.")
as_printed_option = click.option(
    "--as-printed", is_flag=True, help="Use the document's own figures, not the corrected ones."
)
clause_option = click.option("--clause", default="", metavar="N", help="Only this clause.")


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

    def case(self, file: Path, settings: tuple[str, ...]) -> tuple[Plan, "Inputs", "InputSet"]:
        from normbook.read.document import place_of
        from normbook.read.input_set import bind, read_input_set

        input_set = read_input_set(file, settings)
        try:
            plan = self.plan(input_set.code)
        except UsageError as error:
            raise gathered(
                InputError, located(error, place_of(input_set.document, "code"))
            ) from None
        return plan, bind(plan, input_set.inputs), input_set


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
