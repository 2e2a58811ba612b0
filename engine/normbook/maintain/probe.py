"""An evaluator that notes what an example reaches, for `coverage` to count."""

from collections.abc import Mapping

from normbook.columns.column import Column
from normbook.columns.evaluator import Evaluator, Role
from normbook.columns.given import Given
from normbook.columns.lookup import TableReading
from normbook.columns.scopes import Frame
from normbook.columns.words import Words
from normbook.errors import Place
from normbook.plan.pack import Plan
from normbook.plan.rules import Case
from normbook.plan.tree import Formula, IsGiven, Node


class Probe(Evaluator):
    """Cases and rows are known by where they are written, so those of a group count once."""

    def __init__(self, plan: Plan, given: Mapping[str, Given], words: Words) -> None:
        super().__init__(plan, given, words)
        self.formulas: set[Formula] = set()
        self.names: set[str] = set()
        self.cases: set[Place] = set()
        # A table's place, and the number of a row.
        self.rows: set[tuple[Place, int]] = set()
        # A check's name, and whether it was met.
        self.verdicts: set[tuple[str, bool]] = set()

    def compute(self, frame: Frame) -> Column:
        column, rule = super().compute(frame), frame.rule
        if rule.kind == "input" and not column.is_void:
            self.names.add(rule.name)
        if rule.kind == "check" and not column.is_void:
            self.verdicts.add((rule.name, bool(column.fields["holds"].data)))
        return column

    def formula(
        self, role: Role, formula: Formula, frame: Frame, part: Node | None = None
    ) -> Column:
        self.formulas.add(formula)
        column = super().formula(role, formula, frame, part)
        if role == "each" and not column.is_void:
            self.names.add(frame.rule.name)
        return column

    def node(self, node: Node, frame: Frame) -> Column:
        if isinstance(node, IsGiven):
            self.names.add(node.name)
        return super().node(node, frame)

    def took(self, case: Case, frame: Frame) -> None:
        self.names.add(frame.rule.name)
        self.cases.add(case.place)
        if case.formula:
            self.formulas.add(case.formula)

    def looked_up(self, lookup: TableReading) -> None:
        table = lookup.table
        self.rows.update((table.place, table.rows[row].number) for row in lookup.rows)
