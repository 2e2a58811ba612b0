"""The figures of a rule or table that are not simply printed in the document.

`coverage` counts them by their status, and `diff` compares them.
"""

from typing import NamedTuple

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
