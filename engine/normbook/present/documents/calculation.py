"""A report's calculation: each step as formula, substitution and result."""

from collections import Counter
from typing import NamedTuple

from normbook.columns.column import Column
from normbook.columns.lookup import TableReading
from normbook.judge.answer import Answer
from normbook.judge.record import explained
from normbook.judge.tracer import Line, Seen, Step, Working
from normbook.plan.notation import printed
from normbook.plan.shapes import Shape
from normbook.plan.tree import Boolean, Formula, Node, Number, Word, names_in, walk
from normbook.present.describing import reference
from normbook.present.documents.typesetting import (
    Box,
    Typesetter,
    row,
    sign,
    symbol,
    unit_sign,
    words,
)
from normbook.present.explanation import extent_lead, inner_steps
from normbook.present.substitution import Substituter
from normbook.stack import with_room

_MOST_REPEATS = 12
_FULL_REPEATS = 2
_LEADS = {
    "when": "Applies if",
    "valid": "Valid if",
    "case": "If",
    "require": "Requires",
    "search": "Searched if",
}


class Entry(NamedTuple):
    """A line of a step: words, then mathematics, then words; or a small table."""

    role: str
    lead: str = ""
    math: tuple[Box, ...] = ()
    tail: str = ""
    grid: tuple[tuple[str, ...], ...] = ()
    depth: int = 0
    anchor: str = ""

    @property
    def separator(self) -> str:
        """A value equals its substitution; a condition leads to it."""
        return "→" if self.role in ("condition", "require", "equation") else "="


class Calculation:
    def __init__(self, answer: Answer, numbers: Substituter, steps: list[Step]) -> None:
        self.answer, self.numbers = answer, numbers
        self.anchors = {step.key: f"s{number}" for number, step in enumerate(steps, 1)}
        names = {step.rule.name for step in steps if step.rule.kind != "check"}
        self._shared = Counter(name.partition(".")[2] for name in names)
        # Tables and functions are defined where they are first used.
        self._defined: dict[str, str] = {}
        self._repeats: Counter[str] = Counter()

    def typesetter(self, step: Step) -> Typesetter:
        used = {each.rule.name: each.key for each in step.uses}

        def target(name: str) -> str:
            anchor = self.anchors.get(used.get(name, name)) or self._defined.get(name)
            return f"#{anchor}" if anchor else ""

        def qualifier(name: str) -> str:
            subject, _, short = name.partition(".")
            return subject if subject != step.rule.subject and self._shared[short] > 1 else ""

        return Typesetter(target, qualifier)

    def text(self, column: Column, shape: Shape) -> str:
        """A value in the report's units."""
        if shape.item:
            return (
                "; ".join(self.text(i.value, shape.item) for i in column.items if i.present)
                or "none"
            )
        if shape.fields:
            return ", ".join(
                f"{n} {self.text(column.fields[n], s)}" for n, s in shape.fields.items()
            )
        match self.numbers.literal(column, shape):
            case Word(text):
                return text
            case Boolean(truth):
                return "yes" if truth else "no"
            case Number(digits=digits, unit=unit):
                shown = unit_sign(unit.text)
                return f"{digits.replace('-', '−')}{'' if shown in ('', '°') else ' '}{shown}"
        return ""

    def items(self, step: Step) -> tuple[tuple[str, ...], ...]:
        """A list of records, or one record, as a table."""
        fields, column = step.rule.shape.leaf.fields, step.value
        if column.is_void or not fields:
            return ()
        items = (
            [item.value for item in column.items if item.present]
            if step.rule.shape.item
            else [column]
        )
        rows = (
            tuple(self.text(item.fields[n], shape) for n, shape in fields.items()) for item in items
        )
        return (tuple(fields), *rows)

    def entries(self, step: Step) -> list[Entry]:
        setter, cause = self.typesetter(step), self.answer.cause(step)
        self._repeats.clear()
        own = symbol(step.rule.name.partition(".")[2])
        found = self._list(step, setter) if step.rule.each else self._working(step, own, setter, 0)
        if grid := self.items(step):
            found.append(Entry("table", grid=grid))
        elif (
            not cause.kind
            and step.rule.kind != "check"
            and all(e.role != "formula" or e.depth for e in found)
        ):
            found.append(
                Entry("formula", math=(own, words(self.text(step.value, step.rule.shape))))
            )
        if cause.kind:
            why = (
                explained(cause, step.rule.name) or f"It lacks {', '.join(sorted(cause.missing))}."
            )
            found.append(Entry("problem", f"{cause.kind.replace('_', ' ').capitalize()}. {why}"))
        return found

    def _list(self, step: Step, setter: Typesetter) -> list[Entry]:
        each = step.rule.each
        if each is None or not step.lines:
            return []
        order = "In falling order of" if each.descending else "In rising order of"
        stages = {"Where": each.where, order: each.order, "The first of each": each.first_of_each}
        head = row(symbol(each.variable), sign("in"), setter.box(each.over.tree))
        found = [Entry("condition", "For each", (head,))]
        found += [
            Entry("condition", lead, (setter.box(f.tree),)) for lead, f in stages.items() if f
        ]
        found += [
            Entry("field", math=(symbol(n), setter.box(f.tree)))
            for n, f in each.fields.items()
            if f.text != n
        ]
        for case in dict.fromkeys(case for case, _ in step.cases):
            if case.when:
                found.append(Entry("condition", "If", (setter.box(case.when.tree),)))
            if case.formula:
                found.append(Entry("field", "Each item is", (setter.box(case.formula.tree),)))
        inner = [(seen, line.formula) for line in step.lines for seen in inner_steps(line.seen)]
        return found + self._inner(inner, setter, 0)

    def _working(self, working: Working, own: Box, setter: Typesetter, depth: int) -> list[Entry]:
        found = []
        for line in working.lines:
            inner = self._inner(
                [(seen, line.formula) for seen in inner_steps(line.seen)], setter, depth
            )
            found += self._line(line, working, own, setter, depth) + inner
        return found

    def _line(
        self, line: Line, working: Working, own: Box, setter: Typesetter, depth: int
    ) -> list[Entry]:
        node, value = line.seen.node, line.seen.value
        if line.role == "extent":
            lead, shape = extent_lead(line, working)
            place = self.numbers.literal(value, shape) or node
            forms = [node] if printed(place) == printed(node) else [node, place]
            return [Entry("field", f"Searched {lead}", tuple(map(setter.box, forms)), depth=depth)]
        numbers = self.numbers.line(line, working)
        forms = (
            [node] if printed(numbers) == printed(node) or not numbers.operands else [node, numbers]
        )
        if line.role in _LEADS or (working.rule.shape.kind == "boolean" and node.operands):
            is_numeric = any(isinstance(each, Number) for each in walk(numbers))
            is_passed_over = line.role == "case" and not value.is_void and not value.data
            if is_passed_over and not is_numeric and working.case and working.case.when:
                return []
            answers = ("not met", "met") if line.role == "require" else ("no", "yes")
            truth = "unknown" if value.is_void else answers[bool(value.data)]
            role = "require" if line.role == "require" else "condition"
            boxes = tuple(map(setter.box, forms if is_numeric else forms[:1]))
            return [Entry(role, _LEADS.get(line.role, "Whether"), boxes, truth, depth=depth)]
        if line.role == "equation":
            root = self.numbers.literal(working.value, working.rule.shape)
            solved = [Entry("formula", math=(own, setter.box(root)), depth=depth)] if root else []
            return [
                Entry("equation", "Root of", tuple(map(setter.box, forms)), depth=depth),
                *solved,
            ]
        if line.role != "formula":
            return []
        result = self.numbers.literal(value, working.rule.shape)
        if result and isinstance(node, Number) and not node.si:
            forms = [result]
        forms += [result] if result and printed(result) != printed(forms[-1]) else []
        return [Entry("formula", math=(own, *map(setter.box, forms)), depth=depth)]

    def _inner(
        self, inner: list[tuple[Seen, Formula]], setter: Typesetter, depth: int
    ) -> list[Entry]:
        found: list[Entry] = []
        calls: dict[str, tuple[Seen, Node]] = {}
        for seen, formula in inner:
            call = self.numbers.call(seen, formula)
            calls.setdefault(printed(call), (seen, call))
        for seen, call in list(calls.values())[:_MOST_REPEATS]:
            (name,) = names_in(seen.node)
            anchor = "" if name in self._defined else f"d{len(self._defined) + 1}"
            self._defined.setdefault(name, anchor)
            if seen.lookup:
                found += self._lookup(
                    seen, seen.lookup, setter.box(call), setter, depth + 1, anchor
                )
            elif seen.call:
                rule = seen.call.rule
                result = self.numbers.literal(seen.value, rule.shape)
                # A function that is called again and again shows its working only at first.
                self._repeats[name] += 1
                is_brief = rule.each or (
                    len(calls) > 2 * _FULL_REPEATS and self._repeats[name] > _FULL_REPEATS
                )
                math = (setter.box(call), *([setter.box(result)] if result and is_brief else []))
                lead = f"{rule.title}, {reference(rule.clause, seen.call.ref)}:"
                found.append(Entry("call", lead, math, depth=depth + 1, anchor=anchor))
                if not is_brief:
                    own = symbol(name.partition(".")[2])
                    found += with_room(
                        rule.height, self._working, seen.call, own, setter, depth + 1
                    )
        if (more := len(calls) - _MOST_REPEATS) > 0:
            found.append(Entry("call", f"And {more} more like these.", depth=depth + 1))
        return found

    def _lookup(
        self,
        seen: Seen,
        lookup: TableReading,
        call: Box,
        setter: Typesetter,
        depth: int,
        anchor: str,
    ) -> list[Entry]:
        table, shape = lookup.table, lookup.table.columns[lookup.column]
        result = self.numbers.literal(seen.value, shape)
        header = [f"{k.name}, {unit_sign(k.shape.unit.text)}".rstrip(", ") for k in table.keys]
        rows = [
            (
                *each.labels,
                "empty"
                if cell is None
                else self.text(self.answer.tracer.words.column(cell), shape),
            )
            for each in (table.rows[number] for number in lookup.rows)
            for cell in [each.cells[lookup.column]]
        ]
        lead = ", ".join(filter(None, [table.title, table.ref]))
        math = (call, setter.box(result)) if result else (call,)
        return [
            Entry("lookup", f"{lead}:", math, depth=depth, anchor=anchor),
            Entry("table", grid=((*header, lookup.column), *rows), depth=depth),
        ]
