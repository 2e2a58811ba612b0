"""A report's calculation: each step as formula, substitution and result."""

from collections import Counter

from normbook.columns.causes import Cause
from normbook.columns.lookup import TableReading
from normbook.judge.answer import Answer
from normbook.judge.record import explained
from normbook.judge.tracer import Line, Seen, Step, Working
from normbook.messages import Message
from normbook.plan.notation import printed
from normbook.plan.rules import Each
from normbook.plan.tree import Node, Number, names_in, walk
from normbook.present.describing import reference
from normbook.present.documents.boxes import Box, row, sign, words
from normbook.present.documents.entry import Entry
from normbook.present.documents.report_values import lookup_grid, record_grid, step_value
from normbook.present.documents.typesetting import Typesetter, own_symbol, symbol
from normbook.present.labels import listed, verdict_word
from normbook.present.substitution import Substituter
from normbook.present.working import CONDITIONS, MOST_REPEATS, extent_part, inner_steps
from normbook.stack import with_room

_FULL_REPEATS = 2


class Calculation:
    """What the steps of one report share: their anchors, and which symbols need telling apart."""

    def __init__(self, answer: Answer, numbers: Substituter, steps: list[Step]) -> None:
        self.answer, self.numbers = answer, numbers
        self.anchors = {step.key: f"s{number}" for number, step in enumerate(steps, 1)}
        names = {step.rule.name for step in steps if step.rule.kind != "check"}
        self._shared = Counter(name.partition(".")[2] for name in names)
        self._defined: dict[str, str] = {}

    def entries(self, step: Step) -> list[Entry]:
        return _StepWriter(self, step).entries()

    def typesetter(self, step: Step) -> Typesetter:
        used = {each.rule.name: each.key for each in step.uses}

        def target(name: str) -> str:
            anchor = self.anchors.get(used.get(name, name)) or self._defined.get(name)
            return f"#{anchor}" if anchor else ""

        def qualifier(name: str) -> str:
            subject, _, short = name.partition(".")
            return subject if subject != step.rule.subject and self._shared[short] > 1 else ""

        return Typesetter(target, qualifier)

    def define(self, name: str) -> str:
        """An anchor for a table or function where it is first used, and none after that."""
        if name in self._defined:
            return ""
        self._defined[name] = f"d{len(self._defined) + 1}"
        return self._defined[name]


class _StepWriter:
    def __init__(self, calculation: Calculation, step: Step) -> None:
        self.calculation, self.step, self.numbers = calculation, step, calculation.numbers
        self.setter = calculation.typesetter(step)
        self._repeats: Counter[str] = Counter()

    def entries(self) -> list[Entry]:
        step, rule = self.step, self.step.rule
        cause = self.calculation.answer.cause(step)
        found = self._list(rule.each) if rule.each else self._working(step, 0)
        has_result = any(entry.role == "formula" and not entry.depth for entry in found)
        if grid := record_grid(self.numbers, step):
            found.append(Entry("table", grid=grid))
        elif not (has_result or cause.kind or rule.kind == "check"):
            value = words(step_value(self.numbers, step))
            found.append(Entry("formula", math=(own_symbol(rule.name), value)))
        if cause.kind:
            found.append(_problem(cause, rule.name))
        return found

    def _boxes(self, *nodes: Node) -> tuple[Box, ...]:
        return tuple(map(self.setter.box, nodes))

    def _list(self, each: Each) -> list[Entry]:
        if not self.step.lines:
            return []
        head = row(symbol(each.variable), sign("in"), self.setter.box(each.over.tree))
        found = [Entry("condition", Message("report.for_each"), (head,))]
        stages = [
            (Message("report.where"), each.where),
            (Message("report.falling" if each.descending else "report.rising"), each.order),
            (Message("report.first_of_each"), each.first_of_each),
        ]
        found += [Entry("condition", lead, self._boxes(f.tree)) for lead, f in stages if f]
        for name, formula in each.fields.items():
            if formula.text != name:
                found.append(Entry("field", math=(symbol(name), self.setter.box(formula.tree))))
        for case in dict.fromkeys(case for case, _ in self.step.cases):
            if case.when:
                lead = Message("report.lead_case")
                found.append(Entry("condition", lead, self._boxes(case.when.tree)))
            if case.formula:
                lead = Message("report.each_item")
                found.append(Entry("field", lead, self._boxes(case.formula.tree)))
        return found + self._inner(self.step.lines, 1)

    def _working(self, working: Working, depth: int) -> list[Entry]:
        found = []
        for line in working.lines:
            # First, so that the line can link to the tables and functions that it uses.
            inner = self._inner([line], depth + 1)
            found += [entry._replace(depth=depth) for entry in self._line(line, working)] + inner
        return found

    def _line(self, line: Line, working: Working) -> list[Entry]:
        node, rule = line.seen.node, working.rule
        if line.role == "extent":
            part, shape = extent_part(line, working)
            place = self.numbers.literal(line.seen.value, shape) or node
            forms = [node] if printed(place) == printed(node) else [node, place]
            return [Entry("field", Message(f"report.searched_{part}"), self._boxes(*forms))]
        filled = self.numbers.line(line, working)
        forms = [node, filled] if filled.operands and printed(filled) != printed(node) else [node]
        if line.role in CONDITIONS or (rule.shape.kind == "boolean" and node.operands):
            is_numeric = any(isinstance(each, Number) for each in walk(filled))
            if not is_numeric and _is_passed_over(line, working):
                return []
            return [_condition(line, self._boxes(*forms) if is_numeric else self._boxes(node))]
        own = own_symbol(rule.name)
        if line.role == "equation":
            found = [Entry("equation", Message("report.root_of"), self._boxes(*forms))]
            if root := self.numbers.literal(working.value, rule.shape):
                found.append(Entry("formula", math=(own, self.setter.box(root))))
            return found
        if line.role != "formula":
            return []
        result = self.numbers.literal(line.seen.value, rule.shape)
        if result and isinstance(node, Number) and not node.si:
            forms = [result]
        elif result and printed(result) != printed(forms[-1]):
            forms.append(result)
        return [Entry("formula", math=(own, *self._boxes(*forms)))]

    def _inner(self, lines: list[Line], depth: int) -> list[Entry]:
        """The look-ups and calls of the lines. Those with the same arguments are shown once."""
        calls: dict[str, tuple[Seen, Node]] = {}
        for line in lines:
            for seen in inner_steps(line.seen):
                call = self.numbers.call(seen, line.formula)
                calls.setdefault(printed(call), (seen, call))
        found: list[Entry] = []
        for seen, call in list(calls.values())[:MOST_REPEATS]:
            (name,) = names_in(seen.node)
            anchor = self.calculation.define(name)
            if seen.lookup:
                head, *rest = self._lookup(seen, seen.lookup, call, depth)
            elif seen.call:
                # A function that is called again and again shows its working only at first.
                self._repeats[name] += 1
                is_stale = len(calls) > 2 * _FULL_REPEATS and self._repeats[name] > _FULL_REPEATS
                is_brief = is_stale or seen.call.rule.each is not None
                head, *rest = self._call(seen, seen.call, call, depth, is_brief)
            else:
                continue
            found += [head._replace(anchor=anchor), *rest]
        if (more := len(calls) - MOST_REPEATS) > 0:
            found.append(Entry("call", Message("report.more_like_these", count=more), depth=depth))
        return found

    def _call(
        self, seen: Seen, working: Working, call: Node, depth: int, is_brief: bool
    ) -> list[Entry]:
        rule = working.rule
        lead = f"{rule.title}, {reference(rule.clause, working.ref)}:"
        if is_brief:
            result = self.numbers.literal(seen.value, rule.shape)
            math = self._boxes(call, result) if result else self._boxes(call)
            return [Entry("call", lead, math, depth=depth)]
        head = Entry("call", lead, self._boxes(call), depth=depth)
        return [head, *with_room(rule.height, self._working, working, depth)]

    def _lookup(self, seen: Seen, lookup: TableReading, call: Node, depth: int) -> list[Entry]:
        table = lookup.table
        result = self.numbers.literal(seen.value, table.columns[lookup.column])
        math = self._boxes(call, result) if result else self._boxes(call)
        return [
            Entry("lookup", f"{listed([table.title, table.ref])}:", math, depth=depth),
            Entry("table", grid=lookup_grid(self.numbers, lookup), depth=depth),
        ]


def _is_passed_over(line: Line, working: Working) -> bool:
    """A case that did not hold, where a later one says by its own condition why it did."""
    value = line.seen.value
    did_not_hold = line.role == "case" and not value.is_void and not value.data
    return bool(did_not_hold and working.case and working.case.when)


def _condition(line: Line, math: tuple[Box, ...]) -> Entry:
    value = line.seen.value
    if value.is_void:
        truth = Message("report.unknown")
    elif line.role == "require":
        truth = Message("report.met" if value.data else "report.not_met")
    else:
        truth = Message("report.yes" if value.data else "report.no")
    lead = Message(f"report.lead_{line.role}" if line.role in CONDITIONS else "report.whether")
    return Entry("require" if line.role == "require" else "condition", lead, math, truth)


def _problem(cause: Cause, name: str) -> Entry:
    reason = explained(cause, name) or Message("report.lacks", names=sorted(cause.missing))
    problem = verdict_word(cause.kind).capitalize()
    return Entry("problem", Message("report.problem", problem=problem, reason=reason))
