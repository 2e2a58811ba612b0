"""A blank input set for `new`: which inputs it lists, in what order, and where it is saved."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from normbook.browse.views import inputs_reached
from normbook.errors import UsageError
from normbook.files import write_text
from normbook.judge.question import Question, select
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule


class Blank(NamedTuple):
    """`code` is as it was typed, so with its edition. With no `output` it is only shown."""

    plan: Plan
    code: str
    clause: str
    inputs: list[Rule]
    output: Path | None

    @property
    def schema_name(self) -> str:
        """Of the file beside `output` that lets an editor complete the names."""
        return f".{self.plan.header.id}.schema.json"


def blank_for(plan: Plan, code: str, clause: str = "", output: Path | None = None) -> Blank:
    inputs = _inputs_of_clause(plan, clause) if clause else plan.of_kind("input")
    return Blank(plan, code, clause, inputs, output)


def _inputs_of_clause(plan: Plan, clause: str) -> list[Rule]:
    """Subjects that only a distant default can reach go last."""
    selection = select(plan, Question(clause=clause))
    near = {rule.subject for rule in selection.checks}
    for rule in (*selection.values, *selection.checks):
        near.update(name.partition(".")[0] for name in rule.needs)
    inputs = inputs_reached(plan, selection)
    distant = [rule for rule in inputs if rule.subject not in near]
    return [rule for rule in inputs if rule.subject in near] + distant


def save_blank(blank: Blank, text: str, schema: Mapping[str, object]) -> None:
    """Its text and its schema, if it has an `output`. An input set is never overwritten."""
    if blank.output is None:
        return
    if blank.output.exists():
        raise UsageError(
            Message("show_new.exists", file=str(blank.output)), Message("show_new.choose_another")
        )
    write_text(blank.output, text)
    write_text(blank.output.with_name(blank.schema_name), json.dumps(schema, indent=1) + "\n")
