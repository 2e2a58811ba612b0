"""What differs between two plans: which rules, tables and clauses, and in which of their facets."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from normbook.compile.symbolic import equivalent
from normbook.maintain.contents import Content, gist
from normbook.maintain.facets import WORDING, Facets, clause_facets, item_facets, pack_facets
from normbook.messages import Text
from normbook.plan.pack import Plan
from normbook.plan.tree import Formula

# An equivalent formula is written otherwise, and gives the same result.
Effect = Literal["changed", "equivalent", "reworded"]
Outcome = Effect | Literal["added", "removed"]
_GRAVEST_FIRST: tuple[Effect, ...] = ("changed", "equivalent", "reworded")


class Detail(NamedTuple):
    """One facet that differs. A side that holds nothing there is None."""

    facet: Text
    old: Content | None
    new: Content | None
    effect: Effect


class Change(NamedTuple):
    """`kind` is a rule's kind, or table, clause or pack. `downstream` are the checks it feeds."""

    name: str
    kind: str
    clause: str
    outcome: Outcome
    details: list[Detail]
    downstream: list[str]


class _Comparison(NamedTuple):
    outcome: Outcome
    details: list[Detail]


def changes(old: Plan, new: Plan) -> list[Change]:
    return [*_item_changes(old, new), *_frame_changes(old, new)]


def _item_changes(old: Plan, new: Plan) -> Iterator[Change]:
    before, after = old.contents(), new.contents()
    items = before | after
    checks = [name for name, item in items.items() if item.kind == "check"]
    for name, item in items.items():
        found = _compared(
            item_facets(before[name]) if name in before else None,
            item_facets(after[name]) if name in after else None,
        )
        if found is None:
            continue
        downstream = []
        if found.outcome != "reworded":
            reached = old.downstream((name,)) | new.downstream((name,))
            downstream = [check for check in checks if check in reached]
        yield Change(name, item.kind, item.clause, found.outcome, found.details, downstream)


def _frame_changes(old: Plan, new: Plan) -> Iterator[Change]:
    """Changes of the clauses themselves, and of the ties between subjects."""
    before, after = _frames(old), _frames(new)
    for kind, name in before | after:
        if found := _compared(before.get((kind, name)), after.get((kind, name))):
            clause = name if kind == "clause" else ""
            yield Change(name, kind, clause, found.outcome, found.details, [])


def _frames(plan: Plan) -> dict[tuple[str, str], Facets]:
    """By kind and name."""
    frames = {
        ("clause", number): clause_facets(clause)
        for number, clause in plan.clauses.items()
        if clause.status not in ("absent", "deleted")
    }
    frames["pack", plan.header.id] = pack_facets(plan.header)
    return frames


def _compared(old: Facets | None, new: Facets | None) -> _Comparison | None:
    if old is None:
        return _Comparison("added", [])
    if new is None:
        return _Comparison("removed", [])
    details = list(_details(old, new))
    if not details:
        return None
    gravest = min((detail.effect for detail in details), key=_GRAVEST_FIRST.index)
    return _Comparison(gravest, details)


def _details(old: Facets, new: Facets) -> Iterator[Detail]:
    for facet in old | new:
        before, after = old.get(facet), new.get(facet)
        old_gist, new_gist = _gist_if_any(before), _gist_if_any(after)
        if old_gist != new_gist:
            effect = _effect(facet, before, after)
            yield Detail(facet, before if old_gist else None, after if new_gist else None, effect)


def _gist_if_any(content: Content | None) -> object:
    """An empty facet is as good as none."""
    if content is None:
        return None
    return gist(content) or None


def _effect(facet: Text, before: Content | None, after: Content | None) -> Effect:
    if isinstance(before, Formula) and isinstance(after, Formula):
        return "equivalent" if equivalent(before.tree, after.tree) else "changed"
    return "reworded" if facet in WORDING else "changed"
