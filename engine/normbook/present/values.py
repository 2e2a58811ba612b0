"""The values of an answer in the terminal: a line for each, and a small table for a list."""

from normbook.columns.causes import PROBLEMS
from normbook.judge.answer import Answer
from normbook.judge.record import explained, unit_text
from normbook.judge.tracer import Step
from normbook.messages import Message
from normbook.present.labels import first_few, verdict_word
from normbook.present.numbers import value_text
from normbook.present.page import STYLES, Page, Segment

_MOST_NAMED, _MOST_BESIDE_CHECKS = 6, 12


def step_text(answer: Answer, step: Step) -> str:
    if step.value.is_void:
        return verdict_word(answer.cause(step).kind)
    shape = step.rule.shape
    return value_text(answer.exported(step.value, shape), unit_text(answer, shape))


def write_values(page: Page, answer: Answer, verbose: bool) -> None:
    steps = [each for step in answer.values.values() for each in _at_places(answer, step)]
    if not (verbose or answer.question.names):
        hidden = PROBLEMS if answer.checks else ("not_applicable",)
        _without_value(page, answer)
        steps = [step for step in steps if answer.cause(step).kind not in hidden]
        if answer.checks and len(steps) > _MOST_BESIDE_CHECKS:
            folded = Message("show.values_folded", count=len(steps))
            page.labelled((Message("show.computed_label"), "dim"), folded, style="dim")
            return
    page.gap()
    page.columns([_row(answer, step) for step in steps if not _has_items(step)])
    for step in filter(_has_items, steps):
        page.text(step.rule.title, label=f"{step.key}  ")
        list_items(page, answer, step, 2)


def _has_items(step: Step) -> bool:
    return step.rule.shape.kind in ("list", "record") and not step.value.is_void


def _row(answer: Answer, step: Step) -> list[Segment]:
    cause, title = answer.cause(step), step.rule.title
    return [
        step.key,
        (step_text(answer, step), STYLES.get(cause.kind, "bold")),
        (answer.clause_of(step), "dim"),
        f"{title}. {explained(cause, step.key)}" if cause.reason else title,
    ]


def _at_places(answer: Answer, step: Step) -> list[Step]:
    """A value that lacks only a place is shown at the worst places of the checks that use it."""
    if answer.question.names or not step.value.is_void:
        return [step]
    return [s for s in answer.steps.values() if s.rule is step.rule and s.changes] or [step]


def _without_value(page: Page, answer: Answer) -> None:
    """A verdict from the checks must not hide that some of the clause's values did not come out."""
    if not answer.checks or answer.exit_status() == 3:
        return
    causes = {name: answer.cause(step) for name, step in answer.values.items()}
    # What lacks only a place that was searched has a value at each place.
    opened = answer.plan.downstream(tuple(rule.name for rule in answer.judge.search.opened))
    for kind in ("incomplete", "out_of_range"):
        names = [
            name
            for name, cause in causes.items()
            if cause.kind == kind and opened.isdisjoint(cause.missing)
        ]
        if names:
            label = (Message(f"show.values_{kind}_label"), STYLES[kind])
            page.labelled(label, first_few(names, _MOST_NAMED))


def list_items(page: Page, answer: Answer, step: Step, indent: int) -> None:
    value, units = answer.exported(step.value, step.rule.shape), unit_text(answer, step.rule.shape)
    if not (value and isinstance(units, dict)):
        page.text(value_text(value, units) if value else Message("show.no_items"), indent)
        return
    rows: list[list[Segment]] = [[(name, "dim") for name in units]]
    for record in value if isinstance(value, list) else [value]:
        if isinstance(record, dict):
            cells = record.items()
            rows.append(["" if cell is None else value_text(cell, units[n]) for n, cell in cells])
    page.columns(rows, indent, wrap=False)
