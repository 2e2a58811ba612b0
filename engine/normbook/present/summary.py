"""What `check` and `calc` print."""

from collections.abc import Callable

from normbook.columns.causes import PROBLEMS
from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.judge.judgement import VERDICTS
from normbook.judge.record import check_reason, explained, unit_text
from normbook.judge.tracer import Step
from normbook.plan.units import Unit
from normbook.present.doubts import count_text, write_doubts
from normbook.present.footnotes import footnotes, left_out, missing
from normbook.present.numbers import distinct, figure, utilisation_text, value_text
from normbook.present.page import STYLES, Page, Segment, verdict_label
from normbook.present.places import chart, elsewhere, only_text, place_text

NO_RULE = {
    "review": "This clause has nothing to compute. It needs review by the engineer.",
    "lost": "This clause is lost from the pack's copy of the document. Read it in the document.",
    "deleted": "This edition deletes the clause.",
    "absent": "This edition does not have the clause.",
    "data": "This clause holds only data for other clauses. `normbook show` prints it.",
}
_BAR = 8
_FEW = 6


def worst_first(checks: list[CheckAnswer]) -> list[CheckAnswer]:
    return sorted(checks, key=lambda check: -VERDICTS.index(check.verdict))


def sides(check: CheckAnswer, choose: Callable[[Unit], Unit]) -> tuple[str, str, str]:
    """Demand, limit and unit."""
    if not check.governing:
        return "", "", ""
    unit = choose(check.governing.unit)
    demand, limit = (
        unit.from_si(float(x)) for x in (check.governing.demand, check.governing.limit)
    )
    pair = (figure(demand), figure(limit)) if check.verdict == "pass" else distinct(demand, limit)
    return *pair, unit.text


def step_text(answer: Answer, step: Step) -> str:
    if step.value.is_void:
        return answer.cause(step).kind.replace("_", " ")
    return value_text(
        answer.exported(step.value, step.rule.shape), unit_text(answer, step.rule.shape)
    )


def scope_text(answer: Answer) -> str:
    if not answer.question.clause:
        return ", ".join(answer.question.names) or "all checks"
    first, *others = answer.selection.asked
    if others and not all(number.startswith(f"{first}.") for number in others):
        return f"clause {answer.question.clause}"
    return f"clause {first}, {answer.plan.clauses[first].title}"


def code_text(answer: Answer) -> str:
    header, edition = answer.plan.header, answer.plan.edition
    text = f"{header.id} {header.version}, {header.designation}"
    if edition.id != header.designation:
        text += f", edition {edition.id}" + (f": {edition.title}" if edition.title else "")
    return text


def verdict_text(answer: Answer) -> str:
    if answer.selection.no_rule:
        return "NO RULE"
    return (answer.verdict or "computed").upper().replace("_", " ")


def reserve_text(answer: Answer) -> str:
    """What stands beside a verdict: `at fill.z = 30 m only, 2 doubts`."""
    return ", ".join(filter(None, [only_text(answer), count_text(answer.doubts)]))


def reservations(page: Page, answer: Answer) -> None:
    elsewhere(page, answer)
    write_doubts(page, answer.doubts)


def heading(page: Page, answer: Answer) -> None:
    style = STYLES.get(answer.verdict or "", "")
    label = (f"{verdict_text(answer)}  ", f"bold {style}")
    if reserve := reserve_text(answer):
        # Never wrapped: the first line must not read as a plain verdict.
        page.line(label, f"{scope_text(answer)}, ", (reserve, "bold"))
    else:
        page.text(scope_text(answer), label=label)
    reservations(page, answer)
    if answer.title:
        page.text(answer.title)
    page.text(code_text(answer), style="dim")


def summary(page: Page, answer: Answer, verbose: bool = False) -> None:
    heading(page, answer)
    page.gap()
    if answer.selection.no_rule:
        page.text(NO_RULE[answer.selection.no_rule])
        for number in answer.selection.clauses:
            page.text(answer.plan.clauses[number].summary, 2, label=f"{number}  ")
    checks = worst_first(answer.counted())
    _checks(page, answer, [c for c in checks if c.verdict != "not_applicable"], verbose)
    chart(page, answer)
    _not_applicable(page, answer, [c for c in checks if c.verdict == "not_applicable"], verbose)
    _values(page, answer, verbose)
    missing(page, answer)
    footnotes(page, answer, verbose)


def _checks(page: Page, answer: Answer, checks: list[CheckAnswer], verbose: bool) -> None:
    if not checks:
        return
    rows = [("", "Clause", "Demand", "Limit", "Unit", "Utilisation")]
    for check in checks:
        ratio = utilisation_text(check.utilisation, check.verdict == "pass")
        rows.append(
            (
                verdict_label(check.verdict)[0],
                check.clause,
                *sides(check, answer.inputs.unit),
                ratio,
            )
        )
    widths = [max(len(row[i]) for row in rows[i == 5 :]) for i in range(6)]
    start = widths[0] + widths[1] + 3
    room = page.width - start - sum(widths[2:]) - max(_BAR, 10 - widths[5]) - 5
    room = min(room, max(len(check.rule.title) for check in checks) + 1)

    def figures(row: tuple[str, ...]) -> str:
        cells = zip(row[2:], ">><>", widths[2:], strict=True)
        return "".join(f" {text:{side}{width}}" for text, side, width in cells)

    header = f"{'':{widths[0]}}  {'Clause':{widths[1]}} {'Check':{max(room, 16)}}"
    page.line((header + figures(rows[0]), "dim"))
    said: set[str] = set()
    for check, row in zip(checks, rows[1:], strict=True):
        style = STYLES[check.verdict]
        first, *rest = page.wrapped(check.rule.title, room if any(row[2:]) else page.width - start)
        head: list[Segment] = [(row[0].ljust(widths[0]), style), f"  {row[1]:{widths[1]}} "]
        tail = figures(row) if any(row[2:]) else ""
        page.line(*head, first.ljust(max(room, 16)), tail, (_bar(check.utilisation), style))
        for each in rest:
            page.line(" " * start, each)
        notes = [note for note in check_notes(answer, check) if note not in said]
        said.add(str(explained(check.cause, check.rule.name)))
        if verbose or check.verdict in ("fail", "warn", "out_of_range"):
            notes.insert(0, check.rule.name)
        if notes:
            page.text("; ".join(notes), start, "dim")


def _bar(utilisation: float | None) -> str:
    if utilisation is None:
        return ""
    filled = _BAR if utilisation >= 1 else min(_BAR - 1, max(0, round(utilisation * _BAR)))
    return " " + "█" * filled + "░" * (_BAR - filled)


def check_notes(answer: Answer, check: CheckAnswer) -> list[str]:
    # A problem is not worst at some place: its reason names the stretches that have it.
    place = answer.choices(check) if check.cause.kind else check.step.changes
    notes = [f"worst {place_text(answer, place)}"] if place else []
    if (other := answer.moved_as_printed(check)) and not other.cause.kind:
        ratio = utilisation_text(other.utilisation, other.verdict == "pass")
        notes.append(f"as printed: {other.verdict.replace('_', ' ')} {ratio}".strip())
    if reason := check_reason(check):
        notes.append(str(reason))
    return notes


def _not_applicable(page: Page, answer: Answer, checks: list[CheckAnswer], verbose: bool) -> None:
    if checks and (verbose or answer.question.names or len(checks) == len(answer.checks) <= 2):
        rows = [(c.rule.name, explained(c.cause, c.rule.name)) for c in checks]
        page.text("Not applicable:", style="dim")
        page.columns(rows, 2)
    elif checks:
        names = ", ".join(check.rule.name for check in checks)
        listed = names if len(checks) <= _FEW else f"{len(checks)} checks (--verbose lists them)"
        page.text(listed, style="dim", label=("Not applicable: ", "dim"))
    left_out(page, answer.left_out, verbose)
    if answer.question.is_whole and answer.verdict == "not_applicable":
        page.text(no_check_text(answer))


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
        more = f" and {len(names) - _FEW} more" if len(names) > _FEW else ""
        if names:
            label = (f"Values {kind.replace('_', ' ')}: ", STYLES[kind])
            page.text(", ".join(names[:_FEW]) + more, label=label)


def no_check_text(answer: Answer) -> str:
    subjects = {name.partition(".")[0] for name in answer.inputs.values}
    values = (rule for rule in answer.plan.of_kind("value") if not rule.withdrawn)
    having = {rule.clause for rule in values if rule.subject in subjects}
    clauses = ", ".join(number for number in answer.plan.clauses if number in having)
    advice = "For values, ask for a clause" + (f": {clauses}." if clauses else ".")
    return f"No check applies to these inputs. {advice}"


def _at_places(answer: Answer, step: Step) -> list[Step]:
    """A value that lacks only a place is shown at the worst places of the checks that use it."""
    if answer.question.names or not step.value.is_void:
        return [step]
    return [s for s in answer.steps.values() if s.rule is step.rule and s.changes] or [step]


def _values(page: Page, answer: Answer, verbose: bool) -> None:
    steps = [each for step in answer.values.values() for each in _at_places(answer, step)]
    if not (verbose or answer.question.names):
        hidden = PROBLEMS if answer.checks else ("not_applicable",)
        _without_value(page, answer)
        steps = [step for step in steps if answer.cause(step).kind not in hidden]
        if answer.checks and len(steps) > 2 * _FEW:
            text = f"{len(steps)} values (--verbose lists them)"
            page.text(text, style="dim", label=("Computed: ", "dim"))
            return
    page.gap()
    lists = [
        step
        for step in steps
        if step.rule.shape.kind in ("list", "record") and not step.value.is_void
    ]
    rows = []
    for step in (step for step in steps if step not in lists):
        cause = answer.cause(step)
        title = (
            f"{step.rule.title}. {explained(cause, step.key)}" if cause.reason else step.rule.title
        )
        value = (step_text(answer, step), STYLES.get(cause.kind, "bold"))
        rows.append((step.key, value, (answer.clause_of(step), "dim"), title))
    page.columns(rows)
    for step in lists:
        page.text(step.rule.title, label=f"{step.key}  ")
        list_items(page, answer, step, 2)


def list_items(page: Page, answer: Answer, step: Step, indent: int) -> None:
    value, units = answer.exported(step.value, step.rule.shape), unit_text(answer, step.rule.shape)
    if not (value and isinstance(units, dict)):
        page.text(value_text(value, units) if value else "none", indent)
        return
    items = [
        item for item in (value if isinstance(value, list) else [value]) if isinstance(item, dict)
    ]
    rows = [["" if v is None else value_text(v, units[k]) for k, v in i.items()] for i in items]
    page.columns([[(name, "dim") for name in units], *rows], indent, wrap=False)
