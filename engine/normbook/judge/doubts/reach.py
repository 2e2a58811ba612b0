"""Whether a name can count towards some result, given the conditions that stand in its way.

It works back from the name through the rules that read it. A condition that cannot be decided
shuts nothing out, so the answer errs towards yes.
"""

import functools
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence

from normbook.columns.column import known_as
from normbook.columns.evaluator import Evaluator
from normbook.columns.rows import FALSE, TRUE, Mask, both, either, settled
from normbook.columns.scopes import Frame
from normbook.plan import tree
from normbook.plan.rules import Rule
from normbook.plan.tree import Formula, Node, names_read, walk
from normbook.stack import with_room

_OfFlags = (
    tree.Name | tree.Word | tree.Boolean | tree.Logic | tree.Compare | tree.ListOf | tree.Lookup
)


class Reach(ABC):
    """`results` maps each name that counts for itself to the rows in which it does."""

    def __init__(self, evaluator: Evaluator, results: Mapping[str, Mask], within: set[str]) -> None:
        self.evaluator, self.plan = evaluator, evaluator.plan
        self.results, self.within = results, within
        self._rows: dict[str, Mask] = {}
        # Once a name counts in every row that has a result, there is no more to find.
        self._idle = settled(~functools.reduce(either, results.values(), FALSE))

    @abstractmethod
    def decidable(self, condition: Node) -> Mask:
        """The rows in which a condition may shut something out."""

    def worked_out(self, rule: Rule) -> Mask:
        """The rows in which the rule's formulas count."""
        return self.rows(rule.name)

    def rows(self, name: str) -> Mask:
        if name not in self._rows:
            rows = self.results.get(name, FALSE)
            for reader in self.readers(name):
                if either(self._idle, rows).all():
                    break
                if (counts := with_room(reader.height, self.worked_out, reader)).any():
                    rows = either(rows, both(self.reads(reader, name), counts))
            self._rows[name] = settled(rows)
        return self._rows[name]

    def readers(self, name: str) -> Iterator[Rule]:
        """Those that use its value: a remark or `given` does not."""
        for reader in self.plan.feeds().get(name, ()):
            if reader in self.within and name in (rule := self.plan.rules[reader]).uses:
                yield rule

    def reads(self, rule: Rule, name: str) -> Mask:
        """The rows in which no condition of the rule keeps it from reading the name."""
        applies = _all_of(rule.when)
        found, pending = self._in(applies, name, rule), ~self._known(applies, False, rule)
        in_cases: set[Formula | None] = {*rule.when}
        in_cases.update(formula for case in rule.cases for formula in (case.when, case.formula))
        for formula in rule.formulas(with_remarks=False):
            if formula not in in_cases:
                found = found | (pending & self._in(formula.tree, name, rule))
        for case in rule.cases:
            if not pending.any() or found.all():
                break
            when = _all_of([case.when] if case.when else [])
            found = found | (pending & self._in(when, name, rule))
            if case.formula and (inside := self._in(case.formula.tree, name, rule)).any():
                found = found | (pending & inside & ~self._known(when, False, rule))
            pending = pending & ~self._known(when, True, rule)
        return found

    def _in(self, node: Node, name: str, rule: Rule) -> Mask:
        """A side of `and` or `or` is not read where another side decides."""
        if not isinstance(node, tree.And | tree.Or):
            return TRUE if name in names_read(node, with_given=False) else FALSE
        deciding = isinstance(node, tree.Or)
        left, right = (self._in(side, name, rule) for side in node.operands)
        if not (left | right).any():
            return FALSE
        left_decides = self._known(node.left, deciding, rule)
        if left.any():
            # Of two sides that both decide, the first is the one that is read.
            left = left & (left_decides | ~self._known(node.right, deciding, rule))
        return left | (right & ~left_decides)

    def _known(self, node: Node, truth: bool, rule: Rule) -> Mask:
        if isinstance(node, tree.Not):
            return self._known(node.operand, not truth, rule)
        if isinstance(node, tree.And | tree.Or):
            left, right = (self._known(side, truth, rule) for side in node.operands)
            return left | right if truth == isinstance(node, tree.Or) else left & right
        if not (rows := self.decidable(node)).any():
            return FALSE
        holds = self.evaluator.aside(node, Frame(rule, self.evaluator.base, {}))
        return settled(both(rows, known_as(holds, truth)))


class ReachAsRun(Reach):
    """Every condition counts, but for those that differ from place to place. So do overrides."""

    def decidable(self, condition: Node) -> Mask:
        if any(isinstance(node, tree.Local | tree.Position) for node in walk(condition)):
            return FALSE
        rows: Mask = TRUE
        given = self.evaluator.given
        for place in (rule.name for rule in self.plan.worst_of_inputs if rule.extent):
            if not self.plan.changed_by(place).isdisjoint(names_read(condition)):
                rows = rows & (given[place].rows if place in given else FALSE)
        return rows

    def worked_out(self, rule: Rule) -> Mask:
        given = self.evaluator.given.get(rule.name)
        return self.rows(rule.name) & ~given.rows if given else self.rows(rule.name)


class ReachByFlags(Reach):
    """Only flags and options count: what a figure shuts out, another figure would bring back."""

    def __init__(self, evaluator: Evaluator, results: Mapping[str, Mask], within: set[str]) -> None:
        super().__init__(evaluator, results, within)
        self._flags: dict[str, bool] = {}
        # For naming the flags: the conditions just met, and the only one that is to count.
        self._met: list[Node] = []
        self._only: Node | None = None

    def decidable(self, condition: Node) -> Mask:
        if (self._only and self._only is not condition) or not self._is_of_flags(condition):
            return FALSE
        self._met.append(condition)
        return TRUE

    def _is_of_flags(self, condition: Node) -> bool:
        return all(
            isinstance(node, _OfFlags)
            and (not isinstance(node, tree.Name) or with_room(1, self._is_flag, node.name))
            for node in walk(condition)
        )

    def _is_flag(self, name: str) -> bool:
        if name not in self._flags:
            rule = self.plan.rules[name]
            own = (formula for case in rule.cases for formula in (case.when, case.formula))
            self._flags[name] = rule.shape.kind in ("boolean", "word") and (
                name in self.evaluator.given or all(self._is_of_flags(f.tree) for f in own if f)
            )
        return self._flags[name]

    def shutting(self, name: str) -> list[str]:
        """The flags and options that stand in its way, nearest first."""
        conditions: list[Node] = []
        pending = [name]
        for each in pending:
            for reader in self.readers(each):
                self._met = []
                if not self.reads(reader, each).all():
                    met = list(self._met)
                    conditions += [c for c in met if self._shuts_alone(c, reader, each)] or met
                elif reader.name not in pending:
                    pending.append(reader.name)
        flags = (flag for condition in conditions for flag in names_read(condition))
        return [flag for flag in dict.fromkeys(flags) if flag != name]

    def _shuts_alone(self, condition: Node, reader: Rule, name: str) -> bool:
        self._only = condition
        rows = self.reads(reader, name)
        self._only = None
        return not rows.all()


def _all_of(conditions: Sequence[Formula]) -> Node:
    trees = [condition.tree for condition in conditions]
    return functools.reduce(tree.And, trees) if trees else tree.Boolean(True)
