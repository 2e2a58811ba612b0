"""The whole job: take a value for each free input, find the closed form, then scan the check.

No limit on a pack keeps one evaluation short. So the work goes on in a thread of its own, and what
it has found when the time is up is the answer.
"""

import threading
from collections.abc import Iterator
from typing import NamedTuple

from normbook.columns.arithmetic import trapping
from normbook.columns.words import Words
from normbook.derive.form import Form, NoForm, closed_form
from normbook.derive.free import Free, derivable, free_input, with_values
from normbook.derive.heads import heads_of
from normbook.derive.passing import Passing, where_it_passes
from normbook.derive.start import with_start
from normbook.derive.trials import Trials
from normbook.judge.answer import Answer
from normbook.judge.question import Question
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.units import PLAIN
from normbook.read.input_set import Inputs

SECONDS = 9.0


class Derivation(NamedTuple):
    """`answer` is the ordinary one, at the values of `frees`. `no_form` says why there is none."""

    rule: Rule
    frees: list[Free]
    answer: Answer | None = None
    form: Form | None = None
    no_form: NoForm | None = None
    passing: Passing | None = None
    is_out_of_time: bool = False

    @property
    def unread(self) -> list[str]:
        """The free inputs that no branch of the rule reads."""
        if not self.answer:
            return []
        read = self.answer.plan.upstream([self.rule.name])
        return [free.name for free in self.frees if free.name not in read]

    @property
    def exit_status(self) -> int:
        is_withheld = self.passing and (self.passing.unconfirmed or self.passing.unsearched)
        if self.is_out_of_time or is_withheld:
            return 3
        return 0 if self.form or (self.passing and self.passing.has_verdict) else 3


def derive(
    plan: Plan,
    inputs: Inputs,
    question: Question,
    free_names: tuple[str, ...],
    title: str = "",
) -> Derivation:
    """`question` has one name."""
    asked = plan.as_printed() if question.as_printed else plan
    rule = derivable(asked, question.names[0])
    frees = [free_input(asked, inputs, name) for name in dict.fromkeys(free_names)]
    found, errors, stop = [Derivation(rule, frees)], [], threading.Event()

    def work() -> None:
        try:
            for stage in _stages(
                plan, Trials(asked, inputs, rule, Words()), question, frees, title
            ):
                found.append(stage)
                if stop.is_set():
                    return
        except Exception as error:
            errors.append(error)

    worker = threading.Thread(target=work, daemon=True)
    worker.start()
    worker.join(SECONDS)
    if worker.is_alive():
        stop.set()
        return found[-1]._replace(is_out_of_time=True)
    if errors:
        raise errors[0]
    return found[-1]


def _stages(
    plan: Plan, trials: Trials, question: Question, frees: list[Free], title: str
) -> Iterator[Derivation]:
    """Each is fuller than the last."""
    frees = with_start(trials, frees)
    answer = Answer(plan, with_values(trials.inputs, frees), question, title)
    # These are worked out when first asked for, which must be while the clock runs.
    _ = answer.doubts, answer.as_printed
    yield (found := Derivation(trials.rule, frees, answer))
    trials = trials._replace(inputs=answer.inputs, words=answer.tracer.words)
    if answer.verdict in (None, "pass", "warn", "fail"):
        form = _form(trials, answer, frees)
        found = (
            found._replace(form=form) if isinstance(form, Form) else found._replace(no_form=form)
        )
        yield found
    if trials.rule.kind == "check" and len(frees) == 1 and not found.unread:
        ends = found.form.intervals[frees[0].name] if found.form else ()
        edges = [end for end in ends if end.kind == "edge"]
        yield found._replace(passing=where_it_passes(trials, frees[0], edges))


def _form(trials: Trials, answer: Answer, frees: list[Free]) -> Form | NoForm:
    rule, second = trials.rule, answer.confirm()
    with trapping():
        at = answer.judge.check(rule).at if rule.kind == "check" else None
        situation = second.situation(second.scopes_of(rule)[0])
    unit = answer.inputs.typed_in.get(rule.name) or answer.inputs.unit(rule.shape.unit)
    return closed_form(
        heads_of(second.exact, rule, situation),
        frees,
        PLAIN if rule.kind == "check" else unit,
        lambda values: trials.run({frees[0].name: values}, at),
    )
