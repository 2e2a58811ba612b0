"""`normbook test`: runs the examples, and finds the step where a result parts from them."""

from typing import Any

from normbook.errors import NormbookError, located
from normbook.judge.answer import Answer
from normbook.judge.question import Question
from normbook.judge.record import formula_text
from normbook.judge.tracer import in_reading_order
from normbook.maintain.examples import Example, Pack
from normbook.maintain.expectations import Miss, Trial
from normbook.plan.notation import printed
from normbook.present.numbers import counted
from normbook.present.page import STYLES, Page
from normbook.present.substitution import Substituter


def run_example(pack: Pack, example: Example) -> dict[str, Any]:
    outcome: dict[str, Any] = {
        "pack": pack.header.id,
        "title": example.title,
        "file": example.place.file,
        "line": example.place.line,
        "expects_nothing": not any(example.expect.values())
        and {"verdict", "doubts"}.isdisjoint(example.expect),
    }
    try:
        trial = Trial(pack.plan(example.edition), example)
    except NormbookError as error:
        errors = [str(finding) for finding in located(error, example.place)]
        return outcome | {"passed": False, "errors": errors, "mismatches": [], "parts_at": None}
    misses = list(trial.misses())
    mismatches = [
        {"name": miss.name, "expected": miss.expected, "got": miss.got, "line": miss.place.line}
        for miss in misses
    ]
    parting = _parting(trial, misses) if misses else None
    return outcome | {
        "passed": not misses,
        "errors": [],
        "mismatches": mismatches,
        "parts_at": parting,
    }


def _parting(trial: Trial, misses: list[Miss]) -> dict[str, Any] | None:
    """The earliest wrong result, which no other wrong one feeds."""
    wrong = tuple(dict.fromkeys(miss.name for miss in misses if miss.name in trial.plan.rules))
    if not wrong:
        return None
    answer = Answer(trial.plan, trial.inputs, Question(names=wrong))
    roots = [*answer.values.values(), *(check.step for check in answer.checks.values())]
    step = next(step for step in in_reading_order(roots).values() if step.rule.name in wrong)
    lines = [line for line in step.lines if line.role in ("formula", "require", "equation")]
    numbers = [
        printed(Substituter(answer).line(line, step)) for line in lines if not step.rule.each
    ]
    return {
        "name": step.rule.name,
        "clause": step.rule.clause,
        "formula": formula_text(step),
        "substituted": " and ".join(numbers),
    }


def write_outcomes(page: Page, outcomes: list[dict[str, Any]]) -> None:
    failed = [outcome for outcome in outcomes if not outcome["passed"]]
    for outcome in failed:
        page.line(("FAIL ", STYLES["fail"]), f"{outcome['file']}:{outcome['line']}")
        page.text(outcome["title"], 2)
        for error in outcome["errors"]:
            for line in error.split("\n"):
                page.line("  ", line)
        for miss in outcome["mismatches"]:
            page.text(
                f"expected {miss['expected']}, got {miss['got']}", 2, label=f"{miss['name']}: "
            )
        if parting := outcome["parts_at"]:
            page.text(f"They part at {parting['name']} (clause {parting['clause']})", 2, "bold")
            for text in filter(None, [parting["formula"], parting["substituted"]]):
                page.text(text, 4, label="| ")
        page.gap()
    idle = [each for each in outcomes if each["passed"] and each["expects_nothing"]]
    for outcome in idle:
        page.line(f"{outcome['file']}:{outcome['line']} loads, but expects nothing")
    tally = f"{len(outcomes) - len(failed) - len(idle)} passed, {len(failed)} failed"
    page.line(f"{counted(len(outcomes), 'example')}: {tally}")
