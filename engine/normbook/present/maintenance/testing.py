"""The report of `normbook test`, for a terminal and as JSON."""

from normbook.judge.record import formula_text
from normbook.maintain.results import CheckResult, Quantity, Result
from normbook.maintain.testing import ExampleReport, Outcome, Parting
from normbook.maintain.trial import Miss
from normbook.messages import Message, Text
from normbook.plan.notation import printed
from normbook.present.maintenance.results import close_figure, quantity_text
from normbook.present.page import STYLES, Page
from normbook.present.substitution import Substituter


def examples_json(report: ExampleReport) -> dict[str, object]:
    return {
        "computed_twice": True,
        "passed": len(report.passed),
        "failed": len(report.failed),
        "examples": [_outcome_json(outcome) for outcome in report.outcomes],
    }


def _outcome_json(outcome: Outcome) -> dict[str, object]:
    example = outcome.example
    return {
        "pack": outcome.pack,
        "title": example.title,
        "file": example.place.file,
        "line": example.place.line,
        "expects_nothing": example.expects_nothing,
        "passed": outcome.passed,
        "errors": [str(finding) for finding in outcome.errors],
        "mismatches": [_miss_json(miss) for miss in outcome.misses],
        "parts_at": _parting_json(outcome.parting) if outcome.parting else None,
    }


def _miss_json(miss: Miss) -> dict[str, object]:
    return {
        "name": miss.name,
        "expected": str(miss.expected),
        "got": str(_result_text(miss.got)),
        "line": miss.place.line,
    }


def _parting_json(parting: Parting) -> dict[str, object]:
    return {
        "name": parting.step.rule.name,
        "clause": parting.step.rule.clause,
        "formula": str(formula_text(parting.step)),
        "substituted": _substituted(parting),
    }


def write_examples(page: Page, report: ExampleReport) -> None:
    for outcome in report.failed:
        _write_failure(page, outcome)
        page.gap()
    for outcome in report.idle:
        place = outcome.example.place
        page.line(Message("maintain_test.expects_nothing", file=place.file, line=place.line))
    page.line(Message("twice.examples_agreed"))
    page.line(
        Message(
            "maintain_test.tally",
            count=len(report.outcomes),
            passed=len(report.passed),
            failed=len(report.failed),
        )
    )


def _write_failure(page: Page, outcome: Outcome) -> None:
    place = outcome.example.place
    page.line((Message("maintain_test.fail_label"), STYLES["fail"]), f"{place.file}:{place.line}")
    page.text(outcome.example.title, 2)
    for error in outcome.errors:
        for line in str(error).split("\n"):
            page.line("  ", line)
    for miss in outcome.misses:
        told = Message("maintain_test.miss", expected=miss.expected, got=_result_text(miss.got))
        page.text(told, 2, label=Message("maintain.name_label", name=miss.name))
    if parting := outcome.parting:
        rule = parting.step.rule
        page.text(Message("maintain_test.parting", name=rule.name, clause=rule.clause), 2, "bold")
        for formula in (formula_text(parting.step), _substituted(parting)):
            if formula:
                page.text(formula, 4, label="| ")


def _result_text(result: Result) -> Text:
    if isinstance(result, Quantity):
        return quantity_text(result)
    if not isinstance(result, CheckResult):
        return result
    parts: list[Text] = [result.verdict]
    if result.utilisation is None:
        parts.append(Message("maintain_test.no_utilisation"))
    else:
        parts.append(close_figure(result.utilisation))
    if result.clause is not None:
        parts.append(Message("maintain_test.clause", clause=result.clause))
    return Message("maintain.commas", items=parts)


def _substituted(parting: Parting) -> str:
    """The step's formulas with their numbers put in, as one formula. A list has too many."""
    step = parting.step
    if step.rule.each:
        return ""
    substituter = Substituter(parting.answer)
    lines = [line for line in step.lines if line.role in ("formula", "require", "equation")]
    return " and ".join(printed(substituter.line(line, step)) for line in lines)
