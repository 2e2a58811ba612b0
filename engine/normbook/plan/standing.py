"""How far a pack stands by its document: which clauses have rules, and which figures differ."""

from typing import NamedTuple

from normbook.plan.pack import Clause, Plan
from normbook.plan.rules import Rule, Source
from normbook.plan.tables import Table


class Sourced(NamedTuple):
    """A source, with the columns or cells that it is for. With none, it is for the whole."""

    source: Source
    parts: tuple[str, ...] = ()


def unprinted(item: Rule | Table) -> list[Sourced]:
    found = [Sourced(item.source)] if item.source else []
    if isinstance(item, Rule):
        found += [Sourced(case.source) for case in item.cases if case.source]
    else:
        found += [Sourced(source, (column,)) for column, source in item.column_sources.items()]
        cells: dict[Source, list[str]] = {}
        for row in item.rows:
            for column, source in row.sources.items():
                cells.setdefault(source, []).append(f"{column}({', '.join(row.labels)})")
        found += [Sourced(source, tuple(names)) for source, names in cells.items()]
    return [each for each in dict.fromkeys(found) if each.source.status != "printed"]


def clause_state(plan: Plan, clause: Clause) -> str:
    """implemented, review, lost, deleted or absent."""
    if clause.status:
        return clause.status
    has_rules = clause.invokes or any(
        clause.id in (rule.clause, *(cited.clause for cited in rule.citations))
        for rule in plan.rules.values()
        if not rule.withdrawn
    )
    has_parts = any(number.startswith(f"{clause.id}.") for number in plan.clauses)
    has_tables = any(table.clause == clause.id for table in plan.tables.values())
    return "implemented" if has_rules or has_tables or has_parts else "review"
