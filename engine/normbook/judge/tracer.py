"""Evaluates one row and keeps the working: the evaluated tree is the explanation."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from normbook.columns.column import Column, void
from normbook.columns.evaluator import Evaluator, Role
from normbook.columns.given import Given
from normbook.columns.lookup import TableReading
from normbook.columns.rows import TRUE, CauseCodes, Rows
from normbook.columns.scopes import Frame, Scope
from normbook.columns.words import Words
from normbook.plan import tree
from normbook.plan.pack import Plan
from normbook.plan.rules import Case, Rule
from normbook.plan.tree import Formula, Node
from normbook.plan.units import PLAIN, Unit
from normbook.read.input_set import Inputs

# Stands above nodes that belong to no formula's tree.
_HOLDER = tree.ListOf(())
# A list is shown as a table, so of these formulas only the rules and tables that they read matter.
_FOR_EACH_ITEM = ("where", "order", "first_of_each", "field")
# Shared by all leaves. The trace of a long list would otherwise keep the garbage collector busy
# for a third of the time.
_NO_CHILDREN: list["Seen"] = []


class Seen:
    """A node as it was evaluated. Operands that were never needed have no child."""

    __slots__ = ("call", "children", "lookup", "node", "step", "value")

    def __init__(self, node: Node) -> None:
        self.node, self.value = node, Column(TRUE)
        self.children: list[Seen] = []
        self.step: Step | None = None
        self.call: Working | None = None
        self.lookup: TableReading | None = None

    def walk(self) -> Iterator["Seen"]:
        """This node and all under it, through the functions that they call."""
        pending = [self]
        while pending:
            yield (seen := pending.pop())
            pending += reversed(seen.below)

    @property
    def below(self) -> list["Seen"]:
        return (
            [*self.children, *(line.seen for line in self.call.lines)]
            if self.call
            else self.children
        )


class Line(NamedTuple):
    role: Role
    formula: Formula
    seen: Seen


class Working:
    """One evaluation of a rule or function: its formulas in order, and the cases that it took."""

    def __init__(self, frame: Frame) -> None:
        self.frame, self.rule, self.value = frame, frame.rule, Column(TRUE)
        self.lines: list[Line] = []
        self.cases: list[tuple[Case, Frame]] = []

    @property
    def case(self) -> Case | None:
        """The case taken. A list takes one for each item, so it has none of its own."""
        return self.cases[-1][0] if self.cases and not self.rule.each else None

    @property
    def ref(self) -> str:
        return (self.case and self.case.ref) or self.rule.ref

    def statuses(self, as_printed: bool) -> list[str]:
        """The standing of each source that it used. A value that was given uses none."""
        is_derived = self.cases or (self.rule.each and self.lines)
        if not is_derived:
            return []
        sources = [self.rule.source, *(case.source for case, _ in self.cases)]
        return list(dict.fromkeys(source.standing(as_printed) for source in sources if source))

    def walk(self) -> Iterator[Seen]:
        for line in self.lines:
            yield from line.seen.walk()


class Step(Working):
    """A named result. `changes` are the changed inputs that it actually rests on."""

    def __init__(self, frame: Frame, origin: str) -> None:
        super().__init__(frame)
        self.origin = origin
        self.changes: dict[str, str] = {}
        self.uses: list[Step] = []

    @property
    def key(self) -> str:
        if not self.changes:
            return self.rule.name
        changes = ",".join(f"{name}={value}" for name, value in sorted(self.changes.items()))
        return f"{self.rule.name}@{changes}"


class Tracer(Evaluator):
    def __init__(
        self, plan: Plan, inputs: Inputs, given: Mapping[str, Given], words: Words
    ) -> None:
        super().__init__(plan, given, words)
        self.inputs = inputs
        self._steps: dict[tuple[Scope, str], Step] = {}
        self._workings: list[Working] = []
        self._open = [Seen(_HOLDER)]
        # A constant is the same for each item of a list, and is traced once.
        self._constants: dict[Node, Seen] = {}
        # The code of every word that some node has given.
        self.words_met: set[int] = set()

    def step(self, name: str, scope: Scope) -> Step:
        self.value(name, scope)
        return self._steps[scope.home_of(name), name]

    def compute(self, frame: Frame) -> Column:
        rule = frame.rule
        changed = next((s for s in frame.scope.chain if rule.name in s.changes), None)
        origin = "default" if rule.kind == "input" else "formula"
        if not (changed and changed.asker) and rule.name in self.given:
            origin = "input" if rule.kind == "input" else "override"
        elif changed and not changed.asker and rule.extent:
            origin = "search"
        step = Step(frame, origin)
        self._workings.append(step)
        step.value = super().compute(frame)
        self._workings.pop()
        for line in step.lines:
            _link(step, line.seen)
        if changed:
            column = changed.changes[rule.name]
            step.changes[rule.name] = self.label(column, rule, as_typed=not changed.asker)
        elif origin == "override" and step.value.is_void:
            asking = (s for s in frame.scope.chain if s.asker and rule.name in s.affected)
            rules = self.plan.rules
            step.changes |= {
                n: self.label(c, rules[n]) for s in asking for n, c in s.changes.items()
            }
        step.uses = list({each.key: each for each in step.uses}.values())
        self._steps[frame.scope, rule.name] = step
        return step.value

    def label(self, column: Column, rule: Rule, as_typed: bool = False) -> str:
        """A value as `--set` takes it. Only `as_typed` puts the engineer's unit for `any`."""
        if column.is_void:
            return f"unknown {column.cause}"
        data = column.data
        if isinstance(data, list | dict):
            parts = data.values() if isinstance(data, dict) else [item.value for item in data]
            return f"[{'; '.join(self.label(part, rule) for part in parts)}]"
        unit = rule.shape.leaf.unit
        return scalar_text(data, self.words, self.inputs.unit(unit) if as_typed else unit)

    def node(self, node: Node, frame: Frame) -> Column:
        if seen := self._constants.get(node):
            self._open[-1].children.append(seen)
            return seen.value
        seen = Seen(node)
        if isinstance(node, tree.Constant):
            self._constants[node] = seen
        self._open[-1].children.append(seen)
        self._open.append(seen)
        seen.value = super().node(node, frame)
        if isinstance(seen.value.data, np.int32):
            self.words_met.add(int(seen.value.data))
        if isinstance(node, tree.Name) or (
            isinstance(node, tree.IsGiven) and seen.value.data and self._is_idle(node.name)
        ):
            seen.step = self.step(node.name, frame.scope)
        self._open.pop()
        if not seen.children or _is_field_of_an_item(node):
            seen.children = _NO_CHILDREN
        return seen.value

    def _is_idle(self, name: str) -> bool:
        """A rule's own guard may lead to asking whether the rule is given."""
        return all(working.rule.name != name for working in self._workings)

    def formula(
        self, role: Role, formula: Formula, frame: Frame, part: Node | None = None
    ) -> Column:
        self._open.append(holder := Seen(formula.tree))
        value = super().formula(role, formula, frame, part)
        self._open.pop()
        # Extents and doubts are read outside any step.
        seen = holder.children[0]
        is_idle = role in _FOR_EACH_ITEM and not any(
            s.step or s.call or s.lookup for s in seen.walk()
        )
        if self._workings and not is_idle:
            self._workings[-1].lines.append(Line(role, formula, seen))
        return value

    def call(self, function: Rule, arguments: list[Column], scope: Scope) -> Column:
        bound = dict(zip(function.arguments, arguments, strict=True))
        working = self._open[-1].call = Working(Frame(function, scope, bound))
        self._workings.append(working)
        working.value = super().call(function, arguments, scope)
        self._workings.pop()
        return working.value

    def took(self, case: Case, frame: Frame) -> None:
        if self._workings:
            self._workings[-1].cases.append((case, frame))

    def looked_up(self, lookup: TableReading) -> None:
        self._open[-1].lookup = lookup

    def at_root(self, equation: Formula, frame: Frame) -> None:
        self.formula("equation", equation, frame)

    @contextmanager
    def untraced(self) -> Iterator[None]:
        self._open.append(Seen(_HOLDER))
        yield
        self._open.pop()

    def holds(self, condition: Formula | None, frame: Frame) -> bool:
        """For remarks. One that cannot be ruled out is made."""
        if condition is None:
            return True
        found = self.aside(condition.tree, frame)
        return bool(self.causes.applies(found.cause) if found.is_void else found.data)


def in_reading_order(roots: Iterable[Step]) -> dict[str, Step]:
    """Each step once, after those that it uses."""
    steps: dict[str, Step] = {}
    visited: set[str] = set()
    stack: list[tuple[Step | None, Iterator[Step]]] = [(None, iter(roots))]
    while stack:
        step, pending = stack[-1]
        if (used := next(pending, None)) is None:
            stack.pop()
            steps |= {step.key: step} if step else {}
        elif used.key not in visited:
            visited.add(used.key)
            stack.append((used, iter(used.uses)))
    return steps


def scalar_text(data: Rows, words: Words, unit: Unit = PLAIN) -> str:
    if data.dtype.kind == "f":
        return f"{unit.from_si(float(data)):.10g} {unit.text}".strip()
    return str(bool(data)).lower() if data.dtype.kind == "b" else str(words.word(data))


def with_problem(step: Step, cause: CauseCodes) -> Step:
    """A step with no working, for a result that the judge has set aside."""
    bare = Step(step.frame, step.origin)
    bare.value = void(cause)
    return bare


def _is_field_of_an_item(node: Node) -> bool:
    return isinstance(node, tree.Field) and isinstance(node.operand, tree.Local)


def _link(step: Step, root: Seen) -> None:
    """Gather what the step read. Changes made by its own `with` do not make it a variant."""
    hidden: dict[Seen, tuple[str, ...]] = {}
    for seen in root.walk():
        if isinstance(seen.node, tree.With):
            hidden[seen.children[-1]] = seen.node.names
        if seen.step:
            step.uses.append(seen.step)
            own = hidden.get(seen, ())
            step.changes |= {n: value for n, value in seen.step.changes.items() if n not in own}
