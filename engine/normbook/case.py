"""One case, from its files to its answer. Every door that reads an input set comes through here."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from normbook.compile.cache import load_plan
from normbook.errors import InputError, UsageError, gathered, located
from normbook.judge.answer import Answer
from normbook.judge.question import Question
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.read.document import place_of
from normbook.read.input_set import Inputs, bind, read_input_set


class Case(NamedTuple):
    """An input set, bound to the pack that it names."""

    plan: Plan
    inputs: Inputs
    title: str

    def answer(self, question: Question, exact: bool = False) -> Answer:
        return Answer(self.plan, self.inputs, question, self.title, exact=exact)


class TableRow(NamedTuple):
    """Which row of which table of cases. `keep` names the columns that are not inputs."""

    table: Path
    number: int
    sheet: str = ""
    keep: tuple[str, ...] = ()


def open_case(
    file: Path,
    rules: Sequence[Path] = (),
    settings: tuple[str, ...] = (),
    edition: str = "",
    row: TableRow | None = None,
) -> Case:
    """`settings` are `NAME=VALUE`. They, `edition` and `row` win over what the file says."""
    input_set = read_input_set(file, settings)
    code = f"{input_set.code.partition('@')[0]}@{edition}" if edition else input_set.code
    try:
        plan = load_plan(code, rules)
    except UsageError as error:
        raise gathered(InputError, located(error, place_of(input_set.document, "code"))) from None
    case = Case(plan, bind(plan, input_set.inputs), input_set.title)
    return _with_row(case, row, settings) if row else case


def _with_row(case: Case, row: TableRow, settings: tuple[str, ...]) -> Case:
    # Reading tables needs polars, which a single check should not wait for.
    from normbook.many.table import CaseTable

    table = CaseTable(row.table, case.plan, case.inputs, row.sheet, row.keep)
    table.refuse_settings(settings)
    form = "case.titled_row" if case.title else "case.row"
    title = Message(form, title=case.title, number=row.number, table=row.table.name)
    return Case(case.plan, table.row(row.number), str(title))
