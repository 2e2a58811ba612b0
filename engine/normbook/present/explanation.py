"""What `explain` prints: the tree from a result down to table rows and inputs."""

from normbook.columns.lookup import TableReading
from normbook.judge.answer import Answer
from normbook.judge.record import check_reason, explained, unit_text
from normbook.judge.tracer import Line, Seen, Step, Working
from normbook.plan.notation import printed
from normbook.plan.shapes import Shape
from normbook.plan.tree import Formula, Number, Word, walk
from normbook.present.describing import definition_lines, reference
from normbook.present.footnotes import footnotes, missing
from normbook.present.numbers import utilisation_text, value_text
from normbook.present.page import STYLES, Page
from normbook.present.substitution import Substituter
from normbook.present.summary import heading, list_items, step_text
from normbook.stack import with_room

_DEEPEST_INDENT = 28
_MOST_REPEATS = 12
_LEADS = {
    "when": "applies if",
    "valid": "valid if",
    "case": "if",
    "require": "require",
    "search": "searched if",
}


def rows_text(answer: Answer, lookup: TableReading) -> str:
    table, shape = lookup.table, lookup.table.columns[lookup.column]
    parts = []
    for row in (table.rows[number] for number in lookup.rows):
        pairs = zip(table.keys, row.labels, strict=True)
        keys = ", ".join(
            f"{key.name} {label} {key.shape.unit.text}".strip() for key, label in pairs
        )
        cell = row.cells[lookup.column]
        value = None if cell is None else answer.exported(answer.tracer.words.column(cell), shape)
        parts.append(
            f"{keys}: {'empty' if cell is None else value_text(value, unit_text(answer, shape))}"
        )
    return "; ".join(parts)


def inner_steps(seen: Seen) -> list[Seen]:
    """The look-ups and calls of one formula, in the order that they ran."""
    found = [each for child in seen.children for each in inner_steps(child)]
    return [*found, seen] if seen.call or (seen.lookup and seen.lookup.rows) else found


def extent_lead(line: Line, working: Working) -> tuple[str, Shape]:
    """The word before a part of a place's extent, and what that part holds."""
    extent, shape = working.rule.extent, working.rule.shape
    if extent and extent.is_list:
        return "among", Shape("list", item=shape)
    return "from" if extent and line.formula is extent.over[0] else "to", shape


class Explanation:
    def __init__(self, page: Page, answer: Answer, depth: int | None) -> None:
        self.page, self.answer, self.depth = page, answer, depth
        self.numbers = Substituter(answer)
        self.shown: set[str] = set()

    def write(self, verbose: bool) -> None:
        page, answer = self.page, self.answer
        heading(page, answer)
        for check in answer.checks.values():
            page.gap()
            ratio = utilisation_text(check.utilisation, check.verdict == "pass")
            verdict = check.verdict.replace("_", " ") + (f", utilisation {ratio}" if ratio else "")
            if check.stretches:
                page.text(check_reason(check), style=STYLES[check.verdict])
            self._step(check.step, 0, (f": {verdict}", STYLES[check.verdict]))
        for step in answer.values.values():
            page.gap()
            self._step(step, 0)
        missing(page, answer)
        footnotes(page, answer, verbose)

    def _step(self, step: Step, level: int, result: tuple[str, str] | None = None) -> None:
        page, answer, rule = self.page, self.answer, step.rule
        indent, cause = min(2 * level, _DEEPEST_INDENT), answer.cause(step)
        is_table = bool(rule.shape.leaf.fields) and not cause.kind
        value, style = result or ("" if is_table else f" = {step_text(answer, step)}", "")
        label = (step.key + value, style or STYLES.get(cause.kind, "bold"))
        if step.key in self.shown:
            page.text("  (above)", indent, "dim", label)
            return
        self.shown.add(step.key)
        origin = {"override": "overridden", "formula": ""}.get(step.origin, step.origin)
        if step.origin == "search":
            origin = "worst place"
        elif rule.name in step.changes:
            origin = "changed"
        notes = [origin if step.lines or not cause.kind else "missing" if cause.missing else ""]
        notes += [reference(answer.clause_of(step), step.ref)]
        notes += [
            *step.statuses(answer.question.as_printed),
            rule.edit and f"{rule.edit} by the amendment",
        ]
        page.text(f"  {rule.title} ({', '.join(filter(None, notes))})", indent, "dim", label)
        is_default = step.case and step.origin == "default" and not step.uses
        if not is_default:
            self._working(step, indent + 2)
        if is_table:
            list_items(page, answer, step, indent + 4)
        if cause.reason and (cause.origin == rule.name or not step.uses):
            page.text(explained(cause, rule.name), indent + 2, STYLES[cause.kind], "| ")
        if self.depth is None or level < self.depth:
            for used in step.uses:
                with_room(used.rule.height, self._step, used, level + 1)

    def _working(self, working: Working, indent: int) -> None:
        if working.rule.each:
            is_new = working.lines and f"{working.rule.name}()" not in self.shown
            self.shown.add(f"{working.rule.name}()")
            for text in definition_lines(working.rule) if is_new else ():
                self.page.text(text, indent, label="| ")
            return
        told: set[str] = set()
        for line in working.lines:
            self._line(line, working, indent)
            inner = []
            for seen in inner_steps(line.seen):
                if (call := printed(self.numbers.call(seen, line.formula))) not in told:
                    told.add(call)
                    inner.append(seen)
            for seen in inner[:_MOST_REPEATS]:
                self._inner(seen, line.formula, indent)
            if len(inner) > _MOST_REPEATS:
                self.page.text(
                    f"and {len(inner) - _MOST_REPEATS} more like these", indent, label="| "
                )

    def _line(self, line: Line, working: Working, indent: int) -> None:
        node, value, rule = line.seen.node, line.seen.value, working.rule
        written = line.formula.text if node is line.formula.tree else printed(node, rule.subject)
        if line.role == "extent":
            lead, shape = extent_lead(line, working)
            result = self.numbers.literal(value, shape)
            forms = dict.fromkeys([written, printed(result) if result else written])
            self.page.text(" = ".join(forms), indent, label=f"| searched {lead} ")
            return
        filled = self.numbers.line(line, working)
        adds_numbers = any(isinstance(each, Number) for each in walk(filled)) and filled.operands
        numbers = printed(filled) if adds_numbers and printed(filled) != printed(node) else ""
        if line.role in _LEADS:
            truth = "unknown" if value.is_void else "yes" if value.data else "no"
            shown = f"{written}:  {numbers}" if numbers and not value.is_void else written
            self.page.text(f"{shown}: {truth}", indent, label=f"| {_LEADS[line.role]} ")
            return
        is_the_result = isinstance(node, Word) or (
            isinstance(node, Number) and node.unit.text in ("", rule.shape.unit.text)
        )
        if line.role != "bracket" and not is_the_result:
            labels = ("| root of ", "|   ") if line.role == "equation" else ("| = ", "| = ")
            for text, label in zip(filter(None, [written, numbers]), labels, strict=False):
                self.page.text(text, indent, label=label)

    def _inner(self, seen: Seen, formula: Formula, indent: int) -> None:
        result = self.numbers.literal(seen.value, self.answer.plan.shape_of(seen.node, formula))
        text = printed(self.numbers.call(seen, formula)) + (
            f" = {printed(result)}" if result else ""
        )
        if seen.lookup:
            table = seen.lookup.table
            rows = rows_text(self.answer, seen.lookup)
            self.page.text(f"{text}  ({table.label}; {rows})", indent, label="| ")
        elif seen.call:
            rule = seen.call.rule
            where = reference(rule.clause, seen.call.ref)
            self.page.text(f"{text}  ({rule.title}, {where})", indent, label="| ")
            with_room(rule.height, self._working, seen.call, indent + 2)
