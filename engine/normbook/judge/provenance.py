"""The non-printed figures, remarks and clauses that some steps actually used."""

from collections.abc import Iterable
from typing import NamedTuple

from normbook.columns.lookup import TableReading
from normbook.judge.tracer import Step, Tracer, Working
from normbook.plan.rules import Case, Rule, Source


class Caveat(NamedTuple):
    name: str
    source: Source
    clause: str

    @property
    def is_correction(self) -> bool:
        return self.source.status == "corrected"


class Provenance:
    """`cases` and `lookups` were met at places that did not govern, and so have no step."""

    def __init__(
        self,
        tracer: Tracer,
        steps: Iterable[Step],
        cases: Iterable[tuple[Rule, Case]] = (),
        lookups: Iterable[TableReading] = (),
    ) -> None:
        self._tracer = tracer
        self._caveats: dict[Caveat, None] = {}
        self._remarks: dict[tuple[str, str], None] = {}
        self.clauses: set[str] = set()
        self.overrides: list[str] = []
        for step in steps:
            self._add_step(step)
        for rule, case in cases:
            self._note(rule.name, rule.source, rule.clause)
            self._note(rule.name, case.source, rule.clause)
        for lookup in lookups:
            self._add_lookup(lookup)
        self.caveats = list(self._caveats)
        self.remarks = list(self._remarks)

    def _add_step(self, step: Step) -> None:
        if step.origin == "override" and step.rule.name not in self.overrides:
            self.overrides.append(step.rule.name)
        # A given value uses none of its rule's figures, unless a guard has just refused it.
        is_given = step.origin in ("input", "override") or step.rule.name in step.changes
        if not is_given or step.origin == "search" or (step.value.is_void and step.lines):
            self._add_working(step)
        elif step.origin == "input":
            self._add_remarks(step)
        for seen in step.walk():
            if seen.call:
                self._add_working(seen.call)
            if seen.lookup and (seen.lookup.rows or not seen.value.is_void):
                self._add_lookup(seen.lookup)

    def _add_working(self, working: Working) -> None:
        rule, cause = working.rule, self._tracer.causes[working.value.cause]
        decided_here = cause.origin == rule.name and cause.kind == "out_of_range"
        if not cause.kind or decided_here or (working.cases and cause.origin == rule.name):
            self.clauses.add(rule.clause)
            self._note(rule.name, rule.source, rule.clause)
            for case, frame in working.cases:
                self._note(rule.name, case.source, rule.clause)
                for remark in case.remarks:
                    if self._tracer.holds(remark.when, frame):
                        self._remarks[rule.name, remark.text] = None
        if not cause.kind:
            self._add_remarks(working)

    def _add_remarks(self, working: Working) -> None:
        for remark in working.rule.remarks:
            if self._tracer.holds(remark.when, working.frame):
                self._remarks[working.rule.name, remark.text] = None

    def _add_lookup(self, lookup: TableReading) -> None:
        """A cell's own status stands in for its column's, and that for its table's."""
        table, column = lookup.table, lookup.column
        self.clauses.add(table.clause)
        general = table.column_sources.get(column)
        name = f"{table.name}.{column}" if general else table.name
        rows = [table.rows[number] for number in lookup.rows]
        for row in (row for row in rows if column in row.sources):
            cell = f"{table.name}.{column}({', '.join(row.labels)})"
            self._note(cell, row.sources[column], table.clause)
        if not rows or any(column not in row.sources for row in rows):
            self._note(name, general or table.source, table.clause)

    def _note(self, name: str, source: Source | None, clause: str) -> None:
        if source and source.status != "printed":
            self._caveats[Caveat(name, source, clause)] = None
