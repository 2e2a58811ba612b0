"""Lint of a rule's cases: gaps between them, overlaps, and cases that can never be taken.

Each case's condition is tried at the points that `conditions` picks.
"""

from collections.abc import Iterator

from normbook.errors import Finding
from normbook.maintain.conditions import Point, holds, points_to_try, variables_of
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule


def case_findings(plan: Plan, rule: Rule, is_sound: bool) -> Iterator[Finding]:
    """Unless the plan `is_sound`, a case that never holds may only follow from another fault."""
    if len(rule.cases) < 2:
        return
    conditions = [case.when.tree for case in rule.cases if case.when]
    context = [each.tree for each in rule.when] + [guard.holds.tree for guard in rule.guards]
    tried = points_to_try(plan, rule, conditions + context)
    if tried is None:
        return
    points = [point for point in tried if all(holds(each, point) for each in context)]
    # For each case, the indexes of the points where it holds.
    covers = [{n for n, point in enumerate(points) if holds(each, point)} for each in conditions]
    variables = [variables_of(each) for each in conditions]

    def finding(case: int, message: Message, advice: Message) -> Finding:
        return Finding(message, advice, rule.cases[case].place, rule.name, rule.clause)

    for later, cover in enumerate(covers):
        if cover <= set().union(*covers[:later]):
            if cover or is_sound:
                message = Message("maintain_lint.never_taken")
                yield finding(later, message, Message("maintain_lint.reorder_cases"))
            continue
        for earlier in range(later):
            is_same_axis = len(variables[later]) == 1 and variables[later] == variables[earlier]
            # A narrow case before a wider one is a ladder, not an overlap.
            is_ladder = covers[earlier] <= cover
            if is_same_axis and covers[earlier] & cover and not is_ladder:
                message = Message("maintain_lint.cases_overlap", number=earlier + 1)
                yield finding(later, message, Message("maintain_lint.part_the_cases"))
    has_otherwise = rule.cases[-1].when is None
    if has_otherwise or rule.kind == "input":
        return
    if gap := _gap(points, set().union(*covers), set().union(*variables)):
        yield finding(len(conditions) - 1, gap, Message("maintain_lint.close_the_cases"))


def _gap(points: list[Point], covered: set[int], variables: set[str]) -> Message | None:
    """A gap has covered points on both sides. Beyond the ends, out of range is what is meant."""
    inside = [points[number] for number in covered]
    outside = [point for number, point in enumerate(points) if number not in covered]
    for point in outside:
        for name in sorted(variables):
            value = point[name]
            # The covered values of this variable, while every other stays as it is.
            others = [each[name] for each in inside if each | {name: value} == point]
            if isinstance(value, str) and others:
                return Message("maintain_lint.no_case_for_word", name=name, word=value)
            numbers = [each for each in others if isinstance(each, float)]
            if isinstance(value, float) and numbers and min(numbers) < value < max(numbers):
                return Message("maintain_lint.no_case_between", name=name)
    return None
