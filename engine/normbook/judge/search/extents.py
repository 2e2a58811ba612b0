"""Which inputs are open, and the stretches that each is to be tried over."""

from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from normbook.columns.causes import first_cause
from normbook.columns.column import has_no_rows, known_as
from normbook.columns.evaluator import Evaluator
from normbook.columns.given import Stretch
from normbook.columns.rows import TRUE, CauseCodes, Mask, compared, settled, sound, where
from normbook.columns.scopes import Frame
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Extent, Rule
from normbook.plan.tree import names_read


class Stretches(NamedTuple):
    """A row with no stretch has the problem `cause`. With none, its input stays left out."""

    each: list[Stretch]
    cause: CauseCodes = 0


def open_inputs(evaluator: Evaluator) -> list[Rule]:
    """Outermost first: choices, then the engineer's ranges, then the pack's places."""
    plan, given = evaluator.plan, evaluator.given
    left_out = [rule for rule in plan.worst_of_inputs if not _is_always_given(evaluator, rule)]
    places = {rule.name for rule in left_out if rule.extent}

    def depth(rule: Rule) -> tuple[int, ...]:
        if not rule.extent or rule.name not in places:
            return (0 if is_choice(evaluator, rule) else 1,)
        # After the places that its extent reads, but before those of which it only asks `given`.
        trees = [formula.tree for formula in (rule.extent.when, *rule.extent.over) if formula]
        used = {name for tree in trees for name in names_read(tree, with_given=False)}
        used = used.union(*map(plan.worked_from, used))
        asked = {name for tree in trees for name in names_read(tree)}
        asked = asked.union(*(plan.rules[name].needs for name in used & plan.rules.keys()))
        return 2, len(places & used), -len(places & asked)

    names = {rule.name for rule in left_out} | {n for n, each in given.items() if each.stretches}
    opened = [rule for name, rule in plan.rules.items() if name in names] if names else []
    return sorted(opened, key=depth) if opened[1:] else opened


def is_choice(evaluator: Evaluator, rule: Rule) -> bool:
    """The pack's options or the engineer's list: values that are known before any formula runs."""
    if rule.extent and not _is_always_given(evaluator, rule):
        return False
    given = evaluator.given.get(rule.name)
    return not (given and any(np.any(s.present & (s.low != s.high)) for s in given.stretches))


def _is_always_given(evaluator: Evaluator, rule: Rule) -> bool:
    return rule.name in evaluator.given and evaluator.given[rule.name].rows is TRUE


def pins(plan: Plan, given: list[str], place: Rule, check: str) -> tuple[str, ...]:
    """What is given in place of a formula between a place and a check. It holds at one place only.

    A `when` decides this for itself. And a default would be one section, taken in silence.
    """
    if not place.extent or place.extent.when or place.cases:
        return ()
    between = (name for name in given if name != place.name and name in plan.worked_from(check))
    return tuple(name for name in between if place.name in plan.worked_from(name))


def searchable(evaluator: Evaluator, rule: Rule) -> Mask:
    """The rows in which the pack would search for this input, if it were left out."""
    if not rule.extent:
        return TRUE
    found = _of_extent(evaluator, rule, rule.extent)
    return settled(reduce(or_, (each.present for each in found.each), ~sound(found.cause)))


def stretches_of(evaluator: Evaluator, rule: Rule, pinned_by: tuple[str, ...]) -> Stretches:
    """In a row that gives the input they are the engineer's, and in the rest the pack's."""
    found: list[Stretch] = []
    wanted = TRUE
    if given := evaluator.given.get(rule.name):
        wanted, single = ~given.rows, settled(given.rows & ~given.open_rows)
        found += given.stretches
        if single.any() and not has_no_rows(given.column):
            found.append(Stretch(single, given.column.rows, given.column.rows))
    for name in pinned_by:
        wanted = wanted & ~evaluator.given[name].rows
    if not (rule.worst_of and (wanted := settled(wanted)).any()):
        return Stretches(found)
    if rule.extent:
        own = _of_extent(evaluator, rule, rule.extent)
    else:
        codes = (evaluator.words.code(option) for option in rule.shape.options or ())
        own = Stretches([Stretch(TRUE, code, code) for code in codes])
    found += [each._replace(present=settled(each.present & wanted)) for each in own.each]
    cause = where(wanted, own.cause, 0)
    return Stretches([each for each in found if each.present.any()], cause)


def _of_extent(evaluator: Evaluator, rule: Rule, extent: Extent) -> Stretches:
    frame, causes = Frame(rule, evaluator.base, {}), evaluator.causes
    applies = TRUE
    cause: CauseCodes = 0
    if extent.when:
        holds = evaluator.aside(extent.when.tree, frame)
        applies, cause = settled(known_as(holds, True)), holds.cause
    columns = [evaluator.aside(formula.tree, frame) for formula in extent.over if applies.any()]
    cause = first_cause(cause, where(applies, causes.of(columns), 0))
    found: list[Stretch] = []
    if columns and not any(map(has_no_rows, columns)):
        rows = settled(applies & sound(cause))
        if extent.is_list:
            found = [
                Stretch(rows & i.present, i.value.rows, i.value.rows) for i in columns[0].items
            ]
        else:
            low, high = (end.numbers for end in columns)
            found = [Stretch(rows & compared(low, "<=", high), low, np.maximum(low, high))]
        is_empty = rows
        for each in found:
            is_empty = is_empty & ~each.present
        reason = Message("judge.empty_extent")
        cause = first_cause(cause, causes.out_of_range(is_empty, rule.name, reason))
    return Stretches(found, where(settled(causes.applies(cause)), cause, 0))
