"""`normbook test`: runs the examples, and finds the step where a result parts from them."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from normbook.columns.evaluator import Evaluator
from normbook.errors import Finding, NormbookError, located
from normbook.judge.answer import Answer
from normbook.judge.question import Question
from normbook.judge.tracer import Step, in_reading_order
from normbook.maintain.examples import Example, Pack
from normbook.maintain.trial import Miss, Trial


class Parting(NamedTuple):
    """The earliest wrong result, which no other wrong one feeds, and the answer that holds it."""

    answer: Answer
    step: Step


class Outcome(NamedTuple):
    """`errors` are faults in the example itself, or a disagreement of the two evaluators."""

    pack: str
    example: Example
    errors: list[Finding]
    misses: list[Miss]
    parting: Parting | None = None

    @property
    def passed(self) -> bool:
        return not self.errors and not self.misses


class ExampleReport(NamedTuple):
    """Each outcome is one of `passed`, `failed` and `idle`."""

    outcomes: list[Outcome]

    @property
    def passed(self) -> list[Outcome]:
        return [each for each in self.outcomes if each.passed and not each.example.expects_nothing]

    @property
    def failed(self) -> list[Outcome]:
        return [each for each in self.outcomes if not each.passed]

    @property
    def idle(self) -> list[Outcome]:
        """They load, but prove nothing."""
        return [each for each in self.outcomes if each.passed and each.example.expects_nothing]

    def exit_status(self) -> int:
        return 1 if self.failed else 0


def run_examples(folders: Sequence[Path]) -> ExampleReport:
    packs = map(Pack, folders)
    return ExampleReport([run_example(pack, each) for pack in packs for each in pack.examples()])


def run_example(pack: Pack, example: Example, twice: bool = True) -> Outcome:
    try:
        trial = Trial(pack.plan(example.edition), example)
        evaluator = Evaluator(trial.plan, trial.given, trial.words)
        if twice:
            trial.confirm(evaluator)
    except NormbookError as error:
        return Outcome(pack.header.id, example, located(error, example.place), [])
    misses = list(trial.misses(evaluator))
    return Outcome(pack.header.id, example, [], misses, _parting(trial, misses))


def _parting(trial: Trial, misses: list[Miss]) -> Parting | None:
    wrong = tuple(dict.fromkeys(miss.name for miss in misses if miss.name in trial.plan.rules))
    if not wrong:
        return None
    answer = Answer(trial.plan, trial.inputs, Question(names=wrong))
    roots = [*answer.values.values(), *(check.step for check in answer.checks.values())]
    steps = in_reading_order(roots).values()
    return Parting(answer, next(step for step in steps if step.rule.name in wrong))
