"""`normbook size`: the least (or greatest) candidate that passes, and the nearest that do not.

`variations.py` reads what is to be tried and `trials.py` tries it. The candidate that is offered is
then answered in full, as `check` would, so that it comes with all its caveats.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from normbook.columns.words import Words
from normbook.errors import UsageError
from normbook.judge.answer import Answer
from normbook.judge.judgement import FAIL, PASS, VERDICTS, WARN
from normbook.judge.question import Question
from normbook.many.blocks import Runner
from normbook.many.trials import Candidate, Trials
from normbook.many.variations import Variation, variation
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.read.input_set import Inputs, bind

_MOST_CANDIDATES = 2_000_000
_NEAREST = 3


class Sizing(NamedTuple):
    """`answer` is the full result of the best candidate or, if none passes, of the nearest."""

    best: Candidate | None
    nearest: list[Candidate]
    answer: Answer
    # The number of candidates with each verdict that occurs, the gravest first.
    counts: dict[str, int]
    failing_beyond_best: int

    @property
    def candidate_count(self) -> int:
        return sum(self.counts.values())

    @property
    def warnings(self) -> list[str]:
        """The recommendations that are not met."""
        return [check.rule.name for check in self.answer.counted() if check.verdict == "warn"]

    def exit_status(self, strict: bool = False) -> int:
        if self.best:
            return self.answer.exit_status(strict)
        return 1 if "fail" in self.counts else 3


class _Choice(NamedTuple):
    """Candidates by their number in the trials."""

    best: int | None
    nearest: NDArray[np.intp]
    failing_beyond_best: int = 0


def find_size(
    plan: Plan,
    shared: Inputs,
    question: Question,
    varied: tuple[str, ...],
    objective: str = "",
    greatest: bool = False,
) -> Sizing:
    """Each of `varied` is `NAME` or `NAME=VALUES`. `objective` names the value to make least."""
    words = Words()
    variations = [variation(plan, shared, text, words) for text in varied]
    names = [each.rule.name for each in variations]
    runner = Runner(plan, shared, question, names, [objective] if objective else [], words)
    _refuse_pointless(runner, variations, objective)
    trials = Trials(runner, variations, objective)
    choice = _choose(trials, greatest, is_rounded=bool(objective))

    best = None if choice.best is None else trials.candidate(choice.best)
    nearest = [trials.candidate(number) for number in choice.nearest[:_NEAREST].tolist()]
    shown = best or nearest[0]
    answer = Answer(plan, bind(plan, shared.typed | shown.inputs, shared.any_unit), question)
    if best:
        best = _governed_by_requirement(best, answer)
    return Sizing(best, nearest, answer, _counts(trials), choice.failing_beyond_best)


def _refuse_pointless(runner: Runner, variations: list[Variation], objective: str) -> None:
    plan, names = runner.plan, runner.varying
    if len(set(names)) < len(names):
        raise UsageError(Message("size.varied_twice"), Message("size.vary_once"))
    if len(names) > 1 and not objective:
        raise UsageError(Message("size.no_objective"), Message("size.name_objective"))
    if not 0 < math.prod(len(each.texts) for each in variations) <= _MOST_CANDIDATES:
        raise UsageError(
            Message("size.candidate_limit", limit=_MOST_CANDIDATES), Message("size.use_fewer")
        )
    if objective and objective not in names and plan.rules[objective].shape.kind != "number":
        raise UsageError(
            Message("size.not_a_quantity", name=objective), Message("size.name_a_quantity")
        )
    read = plan.upstream(rule.name for rule in runner.selection.checks)
    for name in names:
        if name not in read:
            raise UsageError(Message("size.no_effect", name=name), Message("size.check_scope"))
        if fixed := _given_instead_of(runner, plan.rules[name]):
            raise UsageError(
                Message("size.would_stay", given=fixed, name=name), Message("size.remove_given")
            )


def _given_instead_of(runner: Runner, varied: Rule) -> list[str]:
    """The values that the varied input should look up in its catalog, but that are given."""
    given = (runner.plan.rules[name] for name in runner.shared.values if name not in runner.varying)
    return [
        rule.name
        for rule in given
        if varied.name in rule.needs and varied.options_table in rule.needs
    ]


def _choose(trials: Trials, greatest: bool, is_rounded: bool) -> _Choice:
    """Among equal sizes, the least utilised comes first. `np.lexsort` takes its main key last."""
    verdicts, ratios = trials.verdicts, trials.ratios
    has_size = np.isfinite(trials.sizes)
    cost = np.where(has_size, -trials.sizes if greatest else trials.sizes, np.inf)
    if is_rounded:
        # Sizes that are equal on paper may be worked out with different last digits.
        cost = np.array([float(f"{each:.12g}") for each in cost])
    order = np.lexsort((np.nan_to_num(ratios, nan=0), cost))
    passes = np.isin(verdicts[order], (PASS, WARN)) & has_size[order]
    if not passes.any():
        # Failures first, the least utilised of them leading.
        return _Choice(None, np.lexsort((np.nan_to_num(ratios, nan=np.inf), verdicts != FAIL)))
    rank = int(passes.argmax())
    nearest = order[:rank][::-1]
    failing = nearest[verdicts[nearest] == FAIL]
    if len(failing):
        nearest = failing[np.lexsort((ratios[failing], -cost[failing]))]
    beyond = int(np.count_nonzero(verdicts[order[rank:]] == FAIL))
    return _Choice(int(order[rank]), nearest, beyond)


def _governed_by_requirement(best: Candidate, answer: Answer) -> Candidate:
    """What governs a passing candidate is its most utilised requirement, not its advice."""
    requirements = (check for check in answer.counted() if check.rule.level == "shall")
    rated = [check for check in requirements if check.utilisation is not None]
    if not rated:
        return best
    top = max(rated, key=lambda check: check.utilisation or 0)
    return best._replace(
        governing=top.rule.name,
        clause=top.clause,
        utilisation=top.utilisation,
        place=top.step.changes,
    )


def _counts(trials: Trials) -> dict[str, int]:
    ranks, counts = np.unique(trials.verdicts, return_counts=True)
    gravest_first = zip(ranks[::-1], counts[::-1], strict=True)
    return {VERDICTS[rank] or "computed": int(count) for rank, count in gravest_first}
