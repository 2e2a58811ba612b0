"""What `show` finds: a whole pack, one rule or table, or a clause with all it needs and feeds."""

from typing import NamedTuple

from normbook.browse.figures import Figure, figures_of
from normbook.browse.packs import summary_of
from normbook.errors import UsageError
from normbook.judge.question import Question, Selection, find_clauses, select
from normbook.messages import Message
from normbook.plan.pack import Clause, Plan
from normbook.plan.rules import Rule
from normbook.plan.standing import clause_state
from normbook.plan.tables import Table
from normbook.read.input_set import name_advice


class ClauseEntry(NamedTuple):
    clause: Clause
    state: str


class ItemEntry(NamedTuple):
    """A rule or table, with the names that it reads and the names that read it."""

    item: Rule | Table
    figures: list[Figure]
    needs: list[str]
    feeds: list[str]


class PackView(NamedTuple):
    plan: Plan
    summary: str
    clauses: list[ClauseEntry]


class ItemView(NamedTuple):
    plan: Plan
    entry: ItemEntry


class ClauseView(NamedTuple):
    """A clause with its sub-clauses. It `needs` inputs, and `feeds` other clauses."""

    plan: Plan
    clauses: list[ClauseEntry]
    items: list[ItemEntry]
    checks: list[str]
    needs: list[str]
    feeds: list[str]


View = PackView | ItemView | ClauseView


def view_of(plan: Plan, what: str = "") -> View:
    """`what` is a name, a clause's number, or nothing for the whole pack."""
    if not what:
        return PackView(plan, summary_of(plan), _clause_entries(plan, list(plan.clauses)))
    if item := plan.rules.get(what) or plan.tables.get(what):
        return ItemView(plan, _item_entry(plan, item))
    try:
        numbers = find_clauses(plan, what)
    except UsageError:
        if _is_like_a_clause(what):
            raise
        raise UsageError(
            Message("show_browse.unknown", code=plan.header.id, name=what),
            name_advice(what, [*plan.rules, *plan.tables, *plan.clauses]),
        ) from None
    return _clause_view(plan, numbers, select(plan, Question(clause=what)))


def inputs_reached(plan: Plan, selection: Selection) -> list[Rule]:
    """Every input that some branch of the selected rules can read."""
    reach = plan.upstream(rule.name for rule in (*selection.checks, *selection.values))
    return [rule for rule in plan.of_kind("input") if rule.name in reach]


def _is_like_a_clause(typed: str) -> bool:
    """A name may have digits too, but mostly in a subscript."""
    return ":" in typed or any(char.isdigit() for char in typed.partition("_")[0])


def _clause_view(plan: Plan, numbers: list[str], selection: Selection) -> ClauseView:
    items: list[Rule | Table] = [*plan.tables.values(), *plan.rules.values()]
    own = [item for item in items if item.clause in numbers]
    selected = (*selection.values, *selection.checks)
    citing = [rule for rule in selected if rule.citations and rule not in own]
    entries = [_item_entry(plan, item) for item in [*own, *citing]]
    fed = {plan.rules[name].clause for entry in entries for name in entry.feeds}
    return ClauseView(
        plan=plan,
        clauses=_clause_entries(plan, numbers),
        items=entries,
        checks=[rule.name for rule in selection.checks],
        needs=[rule.name for rule in inputs_reached(plan, selection)],
        feeds=[number for number in plan.clauses if number in fed and number not in numbers],
    )


def _clause_entries(plan: Plan, numbers: list[str]) -> list[ClauseEntry]:
    clauses = (plan.clauses[number] for number in numbers)
    return [ClauseEntry(clause, clause_state(plan, clause)) for clause in clauses]


def _item_entry(plan: Plan, item: Rule | Table) -> ItemEntry:
    needs = list(item.needs) if isinstance(item, Rule) else []
    return ItemEntry(item, figures_of(item), needs, list(plan.feeds().get(item.name, ())))
