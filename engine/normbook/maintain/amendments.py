"""A misspelt name in an amendment adds a rule, and leaves the old one in force."""

from collections.abc import Iterator

from normbook.errors import Finding, nearest
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule


def misspelt(plan: Plan, earlier: Plan) -> Iterator[tuple[Finding, bool]]:
    """Each added rule that resembles one left as it was, and whether that can hardly be meant."""
    old = {name: rule for name, rule in earlier.rules.items() if not rule.withdrawn}
    for rule in plan.of_kind("input", "value", "function", "check"):
        if rule.withdrawn or rule.name in old or plan.feeds().get(rule.name):
            continue
        kept = [name for name in old if _stands(plan.rules.get(name), old[name], rule)]
        for name in nearest(rule.name, kept, 1):
            is_one_word = name.casefold() == rule.name.casefold()
            has_its_title = old[name].title.casefold() == rule.title.casefold()
            if is_one_word or has_its_title:
                message = f"the amendment adds it, nothing reads it, and {name} stays in force"
                advice = f"To replace that rule, write {name}. If not, give this its own title."
                finding = Finding(message, advice, rule.place, rule.name, rule.clause)
                # M and m may well be two symbols; gamma_f and gamma_F are not.
                yield finding, has_its_title or len(name.partition(".")[2]) > 3


def _stands(now: Rule | None, before: Rule, added: Rule) -> bool:
    is_kept = now is not None and not now.withdrawn and now.place == before.place
    return is_kept and before.kind == added.kind and before.shape.unit.measures(added.shape.unit)
