"""What fails on the same inputs beyond the question: at another place, or in another clause."""

from collections.abc import Iterator, Mapping

from normbook.columns.evaluator import Evaluator
from normbook.columns.given import Given
from normbook.columns.rows import FALSE, Mask, Numbers, as_float, compared, settled
from normbook.judge.check_answers import CheckAnswer, CheckAnswers
from normbook.judge.judgement import FAIL, Judgement
from normbook.judge.question import named_selection
from normbook.judge.search.extents import searchable
from normbook.judge.tracer import Tracer
from normbook.judge.verdicts import Judge
from normbook.plan.rules import Rule


def failures_elsewhere(
    tracer: Tracer, asked: Mapping[str, CheckAnswer], recorded: Mapping[str, Mapping[str, str]]
) -> dict[str, CheckAnswer]:
    """The most utilised first. The tracer is told the words that they rest on."""
    answered = {name for name, check in asked.items() if check.verdict != "not_applicable"}
    found: dict[str, CheckAnswer] = {}
    for judge, places in _judges(tracer, answered, 1):
        failing = [
            rule
            for rule in judge.selection.checks
            if (judged := judge.check(rule)).verdict == FAIL
            and (not places or _is_another_place(judged, places))
        ]
        if not failing:
            continue
        # Most checks do not fail, so only now is a trace worth its cost.
        again = Tracer(tracer.plan, tracer.inputs, judge.evaluator.given, tracer.words)
        answers = CheckAnswers(again, Judge(again, named_selection(failing), False))
        checks = [answers.worst(rule, recorded.get(rule.name)) for rule in failing]
        answers.provenance(checks, [])
        tracer.words_met |= again.words_met
        for check in checks:
            if (earlier := found.get(check.rule.name)) is None or _size(check) > _size(earlier):
                found[check.rule.name] = check
    return dict(sorted(found.items(), key=lambda pair: -_size(pair[1])))


def failing_rows(evaluator: Evaluator, size: int) -> Mask:
    """The rows in which any check of the pack fails, at any place."""
    rows = FALSE
    for judge, _ in _judges(evaluator, set(), size):
        for rule in judge.selection.checks:
            rows = rows | (judge.check(rule).verdict == FAIL)
    return rows


def _judges(
    evaluator: Evaluator, answered: set[str], size: int
) -> Iterator[tuple[Judge, dict[str, Given]]]:
    """First the other checks, as given. Then all that a given place holds, with it left out."""
    plan, given = evaluator.plan, evaluator.given
    checks = [rule for rule in plan.of_kind("check") if rule.level == "shall"]

    def judge(inputs: Mapping[str, Given], rules: list[Rule]) -> Judge:
        return Judge(evaluator.with_given(inputs), named_selection(rules), False, size)

    yield judge(given, [rule for rule in checks if rule.name not in answered]), {}
    places = {rule.name: given[rule.name] for rule in plan.worst_of_inputs if rule.name in given}
    if not places:
        return
    opened = {name: each for name, each in given.items() if name not in places}
    without = evaluator.with_given(dict(opened))
    for name, place in list(places.items()):
        # Forces that are given for one section stay with it.
        stays = settled(place.rows & ~searchable(without, plan.rules[name]))
        if stays.all():
            opened[name] = places.pop(name)
        elif stays.any():
            stretches = (each._replace(present=each.present & stays) for each in place.stretches)
            opened[name] = Given(place.column, stays, tuple(stretches))
    after = plan.downstream(tuple(places))
    yield judge(opened, [rule for rule in checks if rule.name in after]), places


def _is_another_place(judged: Judgement, places: Mapping[str, Given]) -> bool:
    tried = [(places[name], value) for name, value in judged.at.items() if name in places]
    return not all(_is_among(*each) for each in tried) if tried else bool(judged.at)


def _is_among(given: Given, value: Numbers) -> bool:
    return any(
        compared(value, ">=", as_float(low)) and compared(value, "<=", as_float(high))
        for low, high in given.ends
    )


def _size(check: CheckAnswer) -> float:
    return round(check.utilisation or 0, 6)
