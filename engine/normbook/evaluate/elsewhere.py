"""What fails on the same inputs beyond the question: at another place, or in another clause."""

from collections.abc import Mapping

import numpy as np

from normbook.evaluate.check_answers import CheckAnswer, CheckAnswers
from normbook.evaluate.columns import compared
from normbook.evaluate.evaluator import Evaluator, Given
from normbook.evaluate.judgement import FAIL, Judgement
from normbook.evaluate.question import named_selection
from normbook.evaluate.tracer import Tracer
from normbook.evaluate.verdicts import Judge
from normbook.plan.rules import Rule


def failures_elsewhere(
    tracer: Tracer, asked: Mapping[str, CheckAnswer], recorded: Mapping[str, Mapping[str, str]]
) -> tuple[CheckAnswers, dict[str, CheckAnswer]]:
    """The failures, the most utilised first, and the search that found them."""
    plan = tracer.plan
    places = tuple(rule.name for rule in plan.worst_of_inputs if rule.name in tracer.given)
    answered = {name for name, check in asked.items() if check.verdict != "not_applicable"}
    unanswered = [
        rule
        for rule in plan.of_kind("check")
        if rule.level == "shall"
        and (rule.name not in answered or rule.name in plan.downstream(places))
    ]
    # Most of them do not fail, and are quicker judged with no trace.
    plain = Evaluator(plan, tracer.given)
    plain.causes, plain.base.values = tracer.causes, dict(tracer.base.values)
    judge = _judge(plain, unanswered)

    def is_news(rule: Rule, judged: Judgement) -> bool:
        is_given = all(_is_among(tracer.given[n], judged.at[n]) for n in places if n in judged.at)
        return bool(judged.verdict == FAIL) and not (is_given and rule.name in answered)

    failing = [rule for rule in unanswered if is_news(rule, judge.check(rule))]
    answers = CheckAnswers(tracer, _judge(tracer, failing))
    found = [answers.worst(rule, recorded.get(rule.name)) for rule in failing]
    found.sort(key=lambda check: -round(check.utilisation or 0, 6))
    return answers, {check.rule.name: check for check in found}


def _judge(evaluator: Evaluator, checks: list[Rule]) -> Judge:
    return Judge(evaluator, named_selection(checks), is_whole=False, reopen=True)


def _is_among(given: Given, value: np.float64) -> bool:
    ends = [each[1:] for each in given.stretches] or [(given.column.data, given.column.data)]
    return any(
        compared(value, ">=", np.float64(low)) and compared(value, "<=", np.float64(high))
        for low, high in ends
    )
