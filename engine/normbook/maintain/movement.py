"""The values and verdicts that move between two plans, for an input set or a table of cases.

Both plans run the same rows, a block at a time, and the blocks are compared in pairs.
"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from normbook.columns.column import has_no_rows, same
from normbook.columns.rows import FALSE, Mask
from normbook.judge.judgement import NOT_APPLICABLE, Judgement
from normbook.judge.question import Question
from normbook.maintain.results import CheckResult, Quantity, Result, utilisation_of
from normbook.many.blocks import ROW_VERDICTS, Block, Runner
from normbook.messages import Message
from normbook.plan.limits import TOLERANCE
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape
from normbook.read.document import merged
from normbook.read.input_set import InputSet, bind

_LISTED_ROWS = 5
# The same for both plans, so that their blocks pair up.
_BLOCK_ROWS = 8192
# Stands among the names of rules for the overall verdict.
_OVERALL = ""


class MovedRow(NamedTuple):
    """Rows are numbered from 1."""

    number: int
    old: Result
    new: Result


class Movement(NamedTuple):
    """A result that moves: in how many rows, and how in the first few."""

    name: str
    kind: str
    row_count: int
    first: list[MovedRow]


def movements(old: Plan, new: Plan, input_set: InputSet, table: Path | None) -> list[Movement]:
    values = [name for name in new.rules if _has_value(old, name) and _has_value(new, name)]
    old_blocks = _blocks(old, new, input_set, table, values)
    new_blocks = _blocks(new, old, input_set, table, values)
    counts: Counter[str] = Counter()
    listed: dict[str, list[MovedRow]] = {}
    first_number = 1
    for before, after in zip(old_blocks, new_blocks, strict=True):
        for name in [_OVERALL, *(after.checks | before.checks), *after.values]:
            rows = np.flatnonzero(after.rows(_differs(before, after, name)))
            if not len(rows):
                continue
            counts[name] += len(rows)
            first = listed.setdefault(name, [])
            for row in rows[: _LISTED_ROWS - len(first)].tolist():
                was, now = _result(before, name, row, "old"), _result(after, name, row, "new")
                first.append(MovedRow(first_number + row, was, now))
        first_number += after.size
    rules = old.rules | new.rules
    return [
        Movement("verdict", "overall", count, listed[name])
        if name == _OVERALL
        else Movement(name, rules[name].kind, count, listed[name])
        for name, count in counts.items()
    ]


def _has_value(plan: Plan, name: str) -> bool:
    rule = plan.rules.get(name)
    return rule is not None and rule.kind == "value" and not rule.withdrawn


def _blocks(
    plan: Plan, other: Plan, input_set: InputSet, table: Path | None, values: list[str]
) -> Iterator[Block]:
    """An input that only the other plan knows is no typo."""
    foreign = tuple(name for name in other.rules if name not in plan.rules)
    shared = bind(plan, merged(input_set.inputs, without=foreign))
    if table is None:
        yield Runner(plan, shared, Question(), (), values).run({}, 1)
        return
    # Reading tables needs polars, which a plain diff should not wait for.
    from normbook.many.table import CaseTable

    cases = CaseTable(table, plan, shared, keep=foreign)
    runner = Runner(plan, shared, Question(), cases.names, values, cases.words)
    for part in cases.parts(_BLOCK_ROWS):
        yield runner.run(part.cells, len(part.chunk.lines), part.invalid)


def _rule(block: Block, name: str) -> Rule | None:
    return block.runner.plan.rules[name] if name in block.checks or name in block.values else None


def _differs(before: Block, after: Block, name: str) -> Mask:
    if name == _OVERALL:
        verdict_differs: Mask = before.verdict != after.verdict
        return verdict_differs
    old, new = _rule(before, name), _rule(after, name)
    if old is None:
        return _counts(after.checks[name])
    if new is None:
        return _counts(before.checks[name])
    outcome_differs: Mask = before.outcome(old) != after.outcome(new)
    if new.kind == "check":
        is_close = np.isclose(
            before.number(old), after.number(new), rtol=TOLERANCE, atol=0, equal_nan=True
        )
        either_counts = _counts(before.checks[name]) | _counts(after.checks[name])
        return (outcome_differs | ~is_close) & either_counts
    was, now = before.values[name], after.values[name]
    had_value, has_value = ~before.lacking(was), ~after.lacking(now)
    if has_no_rows(was) or has_no_rows(now):
        return outcome_differs & (had_value | has_value)
    is_same = same(was, now) if _are_comparable(old.shape, new.shape) else FALSE
    return (had_value ^ has_value) | (had_value & has_value & ~is_same)


def _counts(check: Judgement) -> Mask:
    """The rows in which the check has a say in the overall verdict."""
    applies: Mask = check.verdict != NOT_APPLICABLE
    return applies & ~check.left_out


def _are_comparable(old: Shape, new: Shape) -> bool:
    return old.kind == new.kind and list(old.leaf.fields or ()) == list(new.leaf.fields or ())


def _result(block: Block, name: str, row: int, side: Literal["old", "new"]) -> Result:
    if name == _OVERALL:
        return str(ROW_VERDICTS[block.rows(block.verdict)[row]])
    rule = _rule(block, name)
    if rule is None:
        return Message("maintain_diff.absent")
    outcome: str | None = ROW_VERDICTS[block.rows(block.outcome(rule))[row]]
    if rule.kind == "check":
        return CheckResult(str(outcome), utilisation_of(_number(block, rule, row)))
    if outcome:
        return outcome
    if rule.shape.kind in ("list", "record"):
        return Message(f"maintain_diff.{side}_{rule.shape.kind}")
    if rule.shape.kind == "word":
        return str(block.runner.words.word(block.rows(block.values[name].rows)[row]))
    if rule.shape.kind == "boolean":
        return "true" if _number(block, rule, row) else "false"
    return Quantity(_number(block, rule, row), block.runner.unit(rule).text)


def _number(block: Block, rule: Rule, row: int) -> float:
    return float(block.rows(block.number(rule))[row])
