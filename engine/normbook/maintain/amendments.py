"""Lint of an amendment: a misspelt name in it adds a rule, and leaves the old one in force."""

from collections.abc import Iterator
from typing import NamedTuple

from normbook.errors import Finding, nearest
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule

# M and m may well be two symbols; gamma_f and gamma_F are not.
_LONGEST_SYMBOL = 3


class Misspelling(NamedTuple):
    """It is a fault if it can hardly be meant. Otherwise it is only advice."""

    finding: Finding
    is_a_fault: bool


def misspelt(plan: Plan, earlier: Plan) -> Iterator[Misspelling]:
    """Each added rule that nothing reads, and that resembles one left as it was."""
    old = {name: rule for name, rule in earlier.rules.items() if not rule.withdrawn}
    for rule in plan.of_kind("input", "value", "function", "check"):
        if rule.withdrawn or rule.name in old or plan.feeds().get(rule.name):
            continue
        kept = [name for name in old if _is_kept(old[name], plan) and _is_like(old[name], rule)]
        for name in nearest(rule.name, kept, 1):
            differs_only_in_case = name.casefold() == rule.name.casefold()
            has_its_title = old[name].title.casefold() == rule.title.casefold()
            if differs_only_in_case or has_its_title:
                finding = Finding(
                    Message("maintain_lint.added_beside", name=name),
                    Message("maintain_lint.replace_or_retitle", name=name),
                    rule.place,
                    rule.name,
                    rule.clause,
                )
                _, _, symbol = name.partition(".")
                yield Misspelling(finding, has_its_title or len(symbol) > _LONGEST_SYMBOL)


def _is_kept(before: Rule, plan: Plan) -> bool:
    now = plan.rules.get(before.name)
    return now is not None and not now.withdrawn and now.place == before.place


def _is_like(before: Rule, added: Rule) -> bool:
    return before.kind == added.kind and before.shape.unit.measures(added.shape.unit)
