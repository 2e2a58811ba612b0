"""What `explain` prints: the tree from a result down to table rows and inputs."""

from normbook.columns.column import Column
from normbook.columns.lookup import TableReading
from normbook.judge.answer import Answer
from normbook.judge.record import check_reason, explained, unit_text
from normbook.judge.tracer import Line, Seen, Step, Working
from normbook.messages import Message, Text
from normbook.plan.notation import printed
from normbook.plan.tree import Formula, Number, Word, walk
from normbook.present.check_figures import utilisation_of
from normbook.present.describing import definition_lines, keys_text, reference
from normbook.present.footnotes import footnotes, missing
from normbook.present.labels import amendment_note, listed, status_word, verdict_word
from normbook.present.numbers import value_text
from normbook.present.page import STYLES, Page
from normbook.present.substitution import Substituter
from normbook.present.summary import heading
from normbook.present.values import list_items, step_text
from normbook.present.working import CONDITIONS, MOST_REPEATS, extent_part, inner_steps
from normbook.stack import with_room

_DEEPEST_INDENT = 28


class Explanation:
    def __init__(self, page: Page, answer: Answer, depth: int | None) -> None:
        self.page, self.answer, self.depth = page, answer, depth
        self.numbers = Substituter(answer)
        self._shown_steps: set[str] = set()
        self._shown_lists: set[str] = set()

    def write(self, verbose: bool) -> None:
        page, answer = self.page, self.answer
        heading(page, answer)
        for check in answer.checks.values():
            page.gap()
            outcome: Text = verdict_word(check.verdict)
            if ratio := utilisation_of(check):
                outcome = Message("show_explain.utilised", verdict=outcome, utilisation=ratio)
            if check.stretches:
                page.text(check_reason(check), style=STYLES[check.verdict])
            self._step(check.step, 0, (f"{check.step.key}: {outcome}", STYLES[check.verdict]))
        for step in answer.values.values():
            page.gap()
            self._step(step, 0)
        missing(page, answer)
        footnotes(page, answer, verbose)

    def _step(self, step: Step, level: int, label: tuple[str, str] | None = None) -> None:
        page, answer, rule = self.page, self.answer, step.rule
        indent, cause = min(2 * level, _DEEPEST_INDENT), answer.cause(step)
        is_table = bool(rule.shape.leaf.fields) and not cause.kind
        if label is None:
            head = step.key if is_table else f"{step.key} = {step_text(answer, step)}"
            label = (head, STYLES.get(cause.kind, "bold"))
        if step.key in self._shown_steps:
            page.text(f"  {Message('show_explain.above')}", indent, "dim", label)
            return
        self._shown_steps.add(step.key)
        notes = [
            self._origin(step),
            reference(answer.clause_of(step), step.ref),
            *map(status_word, step.statuses(answer.question.as_printed)),
            amendment_note(rule.edit),
        ]
        page.text(f"  {rule.title} ({listed(notes)})", indent, "dim", label)
        is_plain_default = step.case and step.origin == "default" and not step.uses
        if not is_plain_default:
            self._working(step, indent + 2)
        if is_table:
            list_items(page, answer, step, indent + 4)
        if cause.reason and (cause.origin == rule.name or not step.uses):
            page.text(explained(cause, rule.name), indent + 2, STYLES[cause.kind], "| ")
        if self.depth is None or level < self.depth:
            for used in step.uses:
                with_room(used.rule.height, self._step, used, level + 1)

    def _origin(self, step: Step) -> Text:
        """Where its value came from, unless that is its own formula."""
        cause = self.answer.cause(step)
        if cause.kind and not step.lines:
            return Message("show_explain.missing") if cause.missing else ""
        if step.rule.name in step.changes and step.origin != "search":
            return Message("show_explain.changed")
        return "" if step.origin == "formula" else Message(f"show_explain.origin_{step.origin}")

    def _say(self, text: Text, indent: int, lead: Text = "") -> None:
        """A line of working, behind the bar that ties it to its step."""
        self.page.labelled(f"| {lead}" if lead else "|", text, indent)

    def _working(self, working: Working, indent: int) -> None:
        rule = working.rule
        if rule.each:
            if working.lines and rule.name not in self._shown_lists:
                for text in definition_lines(rule):
                    self._say(text, indent)
            self._shown_lists.add(rule.name)
            return
        told: set[str] = set()
        for line in working.lines:
            self._line(line, working, indent)
            inner = []
            for seen in inner_steps(line.seen):
                if (call := printed(self.numbers.call(seen, line.formula))) not in told:
                    told.add(call)
                    inner.append(seen)
            for seen in inner[:MOST_REPEATS]:
                self._inner(seen, line.formula, indent)
            if (more := len(inner) - MOST_REPEATS) > 0:
                self._say(Message("show_explain.more_like_these", count=more), indent)

    def _line(self, line: Line, working: Working, indent: int) -> None:
        node, value, rule = line.seen.node, line.seen.value, working.rule
        written = line.formula.text if node is line.formula.tree else printed(node, rule.subject)
        if line.role == "extent":
            part, shape = extent_part(line, working)
            result = self.numbers.literal(value, shape)
            forms = dict.fromkeys([written, printed(result) if result else written])
            self._say(" = ".join(forms), indent, Message(f"show_explain.searched_{part}"))
            return
        numbers = self._in_numbers(line, working)
        if line.role in CONDITIONS:
            shown = f"{written}:  {numbers}" if numbers and not value.is_void else written
            lead = Message(f"show_explain.lead_{line.role}")
            self._say(f"{shown}: {_truth(value)}", indent, lead)
            return
        is_the_result = isinstance(node, Word) or (
            isinstance(node, Number) and node.unit.text in ("", rule.shape.unit.text)
        )
        if line.role == "bracket" or is_the_result:
            return
        is_equation = line.role == "equation"
        self._say(written, indent, Message("show_explain.root_of") if is_equation else "=")
        if numbers:
            self._say(numbers, indent, " " if is_equation else "=")

    def _in_numbers(self, line: Line, working: Working) -> str:
        """The line with its numbers put in, if that tells more than the line itself."""
        filled = self.numbers.line(line, working)
        if not (filled.operands and any(isinstance(each, Number) for each in walk(filled))):
            return ""
        text = printed(filled)
        return text if text != printed(line.seen.node) else ""

    def _inner(self, seen: Seen, formula: Formula, indent: int) -> None:
        text = printed(self.numbers.call(seen, formula))
        shape = self.answer.plan.shape_of(seen.node, formula)
        if result := self.numbers.literal(seen.value, shape):
            text = f"{text} = {printed(result)}"
        if seen.lookup:
            rows = _rows_text(self.answer, seen.lookup)
            self._say(f"{text}  ({seen.lookup.table.label}; {rows})", indent)
        elif seen.call:
            rule = seen.call.rule
            self._say(f"{text}  ({rule.title}, {reference(rule.clause, seen.call.ref)})", indent)
            with_room(rule.height, self._working, seen.call, indent + 2)


def _truth(value: Column) -> Message:
    if value.is_void:
        return Message("show_explain.unknown")
    return Message("show_explain.holds" if value.data else "show_explain.does_not_hold")


def _rows_text(answer: Answer, lookup: TableReading) -> str:
    table, shape = lookup.table, lookup.table.columns[lookup.column]
    parts = []
    for row in (table.rows[number] for number in lookup.rows):
        shown: Text = Message("show_explain.empty_cell")
        if (cell := row.cells[lookup.column]) is not None:
            value = answer.exported(answer.tracer.words.column(cell), shape)
            shown = value_text(value, unit_text(answer, shape))
        parts.append(f"{keys_text(table.keys, row.labels)}: {shown}")
    return "; ".join(parts)
