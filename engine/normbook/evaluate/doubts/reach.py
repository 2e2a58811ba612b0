"""Whether a name can count towards some result, given the conditions that stand in its way.

It works back from the name through the rules that read it. A condition that cannot be decided
shuts nothing out, so the answer errs towards yes.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping

from normbook.evaluate.arithmetic import known_as
from normbook.evaluate.columns import FALSE, TRUE, Rows, settled
from normbook.evaluate.evaluator import Evaluator
from normbook.evaluate.expressions import Frame
from normbook.plan.rules import Rule
from normbook.plan.tree import Formula, Node, names_read

_FLAG_OPS = {
    "name",
    "word",
    "boolean",
    "compare",
    "in",
    "list",
    "and",
    "or",
    "not",
    "lookup",
    "listed",
}


class Reach(ABC):
    """`results` maps each name that counts for itself to the rows in which it does."""

    def __init__(self, evaluator: Evaluator, results: Mapping[str, Rows], within: set[str]) -> None:
        self.evaluator, self.plan = evaluator, evaluator.plan
        self.results, self.within = results, within
        self._rows: dict[str, Rows] = {}

    @abstractmethod
    def decidable(self, condition: Node) -> Rows:
        """The rows in which a condition may shut something out."""

    def worked_out(self, rule: Rule) -> Rows:
        """The rows in which the rule's formulas count."""
        return self.rows(rule.name)

    def rows(self, name: str) -> Rows:
        if name not in self._rows:
            rows = self.results.get(name, FALSE)
            for reader in self.readers(name):
                if rows.all():
                    break
                if (counts := self.worked_out(reader)).any():
                    rows = rows | (counts & self.reads(reader, name))
            self._rows[name] = settled(rows)
        return self._rows[name]

    def readers(self, name: str) -> Iterator[Rule]:
        """Those that use its value: a remark or `given` does not."""
        for reader in self.plan.feeds().get(name, ()):
            if reader in self.within and name in (rule := self.plan.rules[reader]).uses:
                yield rule

    def reads(self, rule: Rule, name: str) -> Rows:
        """The rows in which no condition of the rule keeps it from reading the name."""
        trees = [condition.tree for condition in rule.when]
        applies = Node("and", tuple(trees))
        found, pending = self._in(applies, name, rule), ~self._known(applies, False, rule)
        in_cases: set[Formula | None] = {*rule.when}
        in_cases.update(formula for case in rule.cases for formula in (case.when, case.formula))
        for formula in rule.formulas(with_remarks=False):
            if formula not in in_cases:
                found = found | (pending & self._in(formula.tree, name, rule))
        for case in rule.cases:
            if not pending.any() or found.all():
                break
            when = case.when.tree if case.when else Node("and")
            found = found | (pending & self._in(when, name, rule))
            if case.formula and (inside := self._in(case.formula.tree, name, rule)).any():
                found = found | (pending & inside & ~self._known(when, False, rule))
            pending = pending & ~self._known(when, True, rule)
        return found

    def _in(self, node: Node, name: str, rule: Rule) -> Rows:
        """A side of `and` or `or` is not read where another side decides."""
        if node.op not in ("and", "or"):
            return TRUE if name in names_read(node, with_given=False) else FALSE
        found, deciding = FALSE, node.op == "or"
        for number, side in enumerate(node.args):
            if (inside := self._in(side, name, rule)).any():
                # Of two sides that both decide, the first is the one that is read.
                decides = self._known(side, deciding, rule)
                for place, other in enumerate(node.args):
                    if place != number:
                        spared = decides if place > number else FALSE
                        inside = inside & (spared | ~self._known(other, deciding, rule))
                found = found | inside
        return found

    def _known(self, node: Node, truth: bool, rule: Rule) -> Rows:
        if node.op == "not":
            return self._known(node.args[0], not truth, rule)
        if node.op in ("and", "or"):
            needs_one = truth == (node.op == "or")
            rows = FALSE if needs_one else TRUE
            for side in node.args:
                known = self._known(side, truth, rule)
                rows = rows | known if needs_one else rows & known
            return rows
        if not (rows := self.decidable(node)).any():
            return FALSE
        with self.evaluator.untraced():
            holds = self.evaluator.node(node, Frame(rule, self.evaluator.base, {}))
        return settled(rows & known_as(holds, truth))


class ReachAsRun(Reach):
    """Every condition counts, but for those that differ from place to place. So do overrides."""

    def decidable(self, condition: Node) -> Rows:
        if any(node.op in ("local", "position") for node in condition.walk()):
            return FALSE
        rows: Rows = TRUE
        given = self.evaluator.given
        for place in (rule.name for rule in self.plan.worst_of_inputs if rule.extent):
            if not self.plan.changed_by(place).isdisjoint(names_read(condition)):
                rows = rows & (given[place].rows if place in given else FALSE)
        return rows

    def worked_out(self, rule: Rule) -> Rows:
        given = self.evaluator.given.get(rule.name)
        return self.rows(rule.name) & ~given.rows if given else self.rows(rule.name)


class ReachByFlags(Reach):
    """Only flags and options count: what a figure shuts out, another figure would bring back."""

    def __init__(self, evaluator: Evaluator, results: Mapping[str, Rows], within: set[str]) -> None:
        super().__init__(evaluator, results, within)
        self._flags: dict[str, bool] = {}
        # For naming the flags: the conditions just met, and the only one that is to count.
        self._met: list[Node] = []
        self._only: Node | None = None

    def decidable(self, condition: Node) -> Rows:
        if self._only not in (None, condition) or not self._is_of_flags(condition):
            return FALSE
        self._met.append(condition)
        return TRUE

    def _is_of_flags(self, condition: Node) -> bool:
        return all(
            node.op in _FLAG_OPS and (node.op != "name" or self._is_flag(node.data))
            for node in condition.walk()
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
