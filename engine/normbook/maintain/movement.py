"""The values and verdicts that move between two plans, for an input set or a table of cases."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, cast

import numpy as np

from normbook.columns.column import has_no_rows, same
from normbook.columns.rows import FALSE, Mask
from normbook.judge.judgement import NOT_APPLICABLE
from normbook.judge.question import Question
from normbook.many.blocks import ROW_VERDICTS, Block, Runner
from normbook.plan.limits import TOLERANCE
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.present.numbers import figure
from normbook.read.document import merged
from normbook.read.input_set import InputSet, bind

_LISTED_ROWS = 5
# The same for both plans, whose blocks are compared in pairs.
_BLOCK_ROWS = 8192


def movements(
    plans: tuple[Plan, Plan], input_set: InputSet, table: Path | None
) -> list[dict[str, Any]]:
    """For each result that moves: in how many rows, and how in the first few."""
    old, new = plans
    names = [name for name in new.rules if name in old.rules]
    moved: dict[str, dict[str, Any]] = {}
    sides = (_blocks(plan, other, input_set, table, names) for plan, other in (plans, plans[::-1]))
    first = 1
    for before, after in zip(*sides, strict=True):
        for name in ["", *after.checks | before.checks, *after.values]:
            rows = np.flatnonzero(after.rows(_differs(before, after, name)))
            if len(rows):
                kind = "overall" if not name else (new.rules.get(name) or old.rules[name]).kind
                entry = moved.setdefault(
                    name, {"name": name or "verdict", "kind": kind, "rows": 0, "first": []}
                )
                entry["rows"] += len(rows)
                entry["first"] += [
                    {
                        "row": first + int(row),
                        "old": _text(before, name, row),
                        "new": _text(after, name, row, True),
                    }
                    for row in rows[: _LISTED_ROWS - len(entry["first"])]
                ]
        first += after.size
    return list(moved.values())


def _blocks(
    plan: Plan, other: Plan, input_set: InputSet, table: Path | None, names: list[str]
) -> Iterator[Block]:
    """An input that only the other plan knows is no typo."""
    foreign = tuple(name for name in other.rules if name not in plan.rules)
    shared = bind(plan, merged(input_set.inputs, without=foreign))
    values = [
        n
        for n in names
        if all(p.rules[n].kind == "value" and not p.rules[n].withdrawn for p in (plan, other))
    ]
    if table is None:
        yield Runner(plan, shared, Question(), (), values).run({}, 1)
        return
    from normbook.many.table import CaseTable

    cases = CaseTable(table, plan, shared, keep=foreign)
    runner = Runner(plan, shared, Question(), cases.names, values, cases.words)
    for part in cases.parts(_BLOCK_ROWS):
        yield runner.run(part.cells, len(part.chunk.lines), part.invalid)


def _rule(block: Block, name: str) -> Rule | None:
    return block.runner.plan.rules[name] if name in block.checks or name in block.values else None


def _differs(before: Block, after: Block, name: str) -> Mask:
    if not name:
        return cast(Mask, before.verdict != after.verdict)
    old, new = _rule(before, name), _rule(after, name)
    if old is None or new is None:
        judged = (before if old else after).checks[name]
        return ~judged.left_out & (judged.verdict > NOT_APPLICABLE)
    differs: Mask = before.outcome(old) != after.outcome(new)
    if new.kind == "check":
        ratios = before.number(old), after.number(new)
        differs = differs | ~np.isclose(*ratios, rtol=TOLERANCE, atol=0, equal_nan=True)
        ignored: list[Mask] = [
            j.left_out | (j.verdict == NOT_APPLICABLE)
            for j in (before.checks[name], after.checks[name])
        ]
        return differs & ~(ignored[0] & ignored[1])
    a, b = before.values[name], after.values[name]
    sound = ~before.lacking(a), ~after.lacking(b)
    if has_no_rows(a) or has_no_rows(b):
        return differs & (sound[0] | sound[1])
    is_alike = len({(r.shape.kind, *(r.shape.leaf.fields or ())) for r in (old, new)}) == 1
    return (sound[0] ^ sound[1]) | (sound[0] & sound[1] & ~(same(a, b) if is_alike else FALSE))


def _text(block: Block, name: str, row: int, is_new: bool = False) -> str:
    rule = _rule(block, name) if name else None
    if rule is None:
        return "absent" if name else str(ROW_VERDICTS[block.rows(block.verdict)[row]])
    outcome = ROW_VERDICTS[block.rows(block.outcome(rule))[row]]
    if rule.kind != "check" and (outcome or rule.shape.kind in ("list", "record")):
        return outcome or f"{'another' if is_new else 'one'} {rule.shape.kind}"
    if rule.shape.kind == "word":
        return str(block.runner.words.word(block.rows(block.values[name].rows)[row]))
    number = float(block.rows(block.number(rule))[row])
    if rule.kind == "check":
        return f"{outcome}" + ("" if np.isnan(number) else f" {figure(number, 5)}")
    if rule.shape.kind == "boolean":
        return str(bool(number)).lower()
    return f"{figure(number, 5)} {block.runner.unit(rule).text}".strip()
