"""Which inputs are open, and the stretches that each is to be tried over."""

from typing import NamedTuple

import numpy as np

from normbook.evaluate.arithmetic import known_as
from normbook.evaluate.causes import first_cause
from normbook.evaluate.columns import (
    FALSE,
    TRUE,
    Rows,
    Stretch,
    column_of,
    compared,
    has_no_rows,
    settled,
    where,
)
from normbook.evaluate.evaluator import Evaluator
from normbook.evaluate.expressions import Frame
from normbook.plan.pack import Plan
from normbook.plan.rules import Extent, Rule


class Stretches(NamedTuple):
    """A row with no stretch has the problem `cause`. With none, its input stays left out."""

    each: list[Stretch]
    cause: Rows = 0


def open_inputs(evaluator: Evaluator, reopen: bool) -> list[Rule]:
    """Outermost first: choices, then the engineer's ranges, then the pack's places.

    With `reopen`, an input that the pack would search is open even where it is given.
    """
    plan, given = evaluator.plan, evaluator.given

    def is_left_to_pack(rule: Rule) -> bool:
        return rule.worst_of and (
            reopen or rule.name not in given or given[rule.name].rows is not TRUE
        )

    def depth(rule: Rule) -> tuple[bool, int]:
        if rule.extent and is_left_to_pack(rule):
            # A place comes after the places that its extent reads.
            return True, sum(rule.name in plan.downstream((each.name,)) for each in opened)
        return not is_choice(evaluator, rule, reopen), 0

    names = {rule.name for rule in plan.worst_of_inputs if is_left_to_pack(rule)}
    names |= {name for name, each in given.items() if each.stretches}
    opened = [rule for name, rule in plan.rules.items() if name in names] if names else []
    return sorted(opened, key=depth)


def is_choice(evaluator: Evaluator, rule: Rule, reopen: bool = False) -> bool:
    """The pack's options or the engineer's list: values that are known before any formula runs."""
    given = evaluator.given.get(rule.name)
    if rule.extent and (reopen or given is None or given.rows is not TRUE):
        return False
    return not (given and any(np.any(s.present & (s.low != s.high)) for s in given.stretches))


def pins(plan: Plan, given: list[str], place: Rule, check: str) -> tuple[str, ...]:
    """What is given in place of a formula between a place and a check. It holds at one place only.

    A place with a default would fall back to one section in silence, so nothing pins it.
    """
    if not place.extent or place.cases:
        return ()
    after = plan.downstream((place.name,))
    between = (name for name in given if name in after and name != place.name)
    formulas = (name for name in between if plan.rules[name].cases or plan.rules[name].each)
    return tuple(name for name in formulas if check in plan.downstream((name,)))


def stretches_of(
    evaluator: Evaluator, rule: Rule, pinned_by: tuple[str, ...], reopen: bool
) -> Stretches:
    """What the engineer gave comes first, so that it is named among equals."""
    found: list[Stretch] = []
    is_given = FALSE
    if given := evaluator.given.get(rule.name):
        is_given, single = given.rows, settled(given.rows & ~given.open_rows)
        found += given.stretches
        if single.any() and not has_no_rows(given.column):
            found.append(Stretch(single, given.column.data, given.column.data))
    wanted = TRUE if reopen else ~is_given
    for name in pinned_by:
        wanted = wanted & ~evaluator.given[name].rows
    if not (rule.worst_of and (wanted := settled(wanted)).any()):
        return Stretches(found)
    if rule.extent:
        own = _of_extent(evaluator, rule, rule.extent)
    else:
        codes = (column_of(option).data for option in rule.shape.options or ())
        own = Stretches([Stretch(TRUE, code, code) for code in codes])
    found += [each._replace(present=settled(each.present & wanted)) for each in own.each]
    cause = where(settled(wanted & ~is_given), own.cause, 0)
    return Stretches([each for each in found if each.present.any()], cause)


def _of_extent(evaluator: Evaluator, rule: Rule, extent: Extent) -> Stretches:
    frame, causes = Frame(rule, evaluator.base, {}), evaluator.causes
    applies, cause = TRUE, 0
    with evaluator.untraced():
        if extent.when:
            holds = evaluator.formula("search", extent.when, frame)
            applies, cause = settled(known_as(holds, True)), holds.cause
        columns = [evaluator.formula("extent", f, frame) for f in extent.over if applies.any()]
    cause = first_cause(cause, where(applies, causes.of(columns), 0))
    found: list[Stretch] = []
    if columns and not any(map(has_no_rows, columns)):
        sound = settled(applies & np.equal(cause, 0))
        if extent.is_list:
            found = [
                Stretch(sound & i.present, i.value.data, i.value.data) for i in columns[0].data
            ]
        else:
            low, high = (end.data for end in columns)
            found = [Stretch(sound & compared(low, "<=", high), low, np.maximum(low, high))]
        is_empty = sound
        for each in found:
            is_empty = is_empty & ~each.present
        reason = "There is no place to check: its extent is empty."
        cause = first_cause(cause, causes.out_of_range(is_empty, rule.name, reason))
    applicable = np.array([each.kind != "not_applicable" for each in causes.known])
    return Stretches(found, where(settled(applicable[cause]), cause, 0))
