"""The elasticity of each input: the per cent that one per cent of it moves a utilisation."""

import math
from typing import Literal, NamedTuple

import sympy

from normbook.errors import UsageError
from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.messages import Message
from normbook.plan.limits import TOLERANCE
from normbook.sensitivity.levers import Lever, default_levers, given_levers
from normbook.sensitivity.places import following, searched_places
from normbook.sensitivity.sides import Finding, looked_at
from normbook.sensitivity.slopes import Slopes, behind
from normbook.symbolic.evaluator import Evaluator
from normbook.symbolic.values import UNKNOWN, Outcome, Term

Lack = Literal["no_verdict", "no_utilisation", "zero_utilisation"]
# Inputs are decimals that were floats, so what lies beyond this place is not theirs.
_PLACES = 12


class Sensitivity(NamedTuple):
    """For a temperature, `per_degree` is the per cent for one degree more."""

    lever: Lever
    finding: Finding
    per_degree: Finding | None = None


class Ranking(NamedTuple):
    """Largest first, or else the `lack`. `following` are defaults worked out from other values."""

    answer: Answer
    check: CheckAnswer
    lack: Lack | None = None
    sensitivities: tuple[Sensitivity, ...] = ()
    following: tuple[str, ...] = ()

    @property
    def exit_status(self) -> int:
        return 3 if self.lack else 0


def ranked(answer: Answer) -> Ranking:
    """`answer` is that of one name, which must be a check."""
    if not answer.checks:
        refusal = Message("sensitivity.not_a_check", name=answer.question.names[0])
        raise UsageError(refusal, Message("sensitivity.name_a_check"))
    (check,) = answer.checks.values()
    if check.verdict not in ("pass", "warn", "fail"):
        return Ranking(answer, check, "no_verdict")
    second = answer.confirm()
    exact, situation = second.exact, second.situation(*second.scopes_of(check.rule))
    outcome = exact.result(check.rule.name, situation)
    if check.utilisation is None or not isinstance(outcome, Outcome) or not outcome.utilisation:
        return Ranking(answer, check, "no_utilisation")
    if not (check.utilisation and float(outcome.utilisation)):
        return Ranking(answer, check, "zero_utilisation")

    given = given_levers(answer, check.rule, exact)
    places = searched_places(exact, situation, given)
    defaults, followers = default_levers(answer, exact)
    levers = [*given, *defaults]
    levers += [each._replace(is_by_degrees=True) for each in levers if each.unit.is_temperature]
    leaves = {term for lever in levers for term in lever.terms}
    slopes, noise = following(exact, outcome.utilisation, leaves, places)
    derived = [_elasticity(lever, slopes, outcome.utilisation) for lever in levers]

    # After a search, another place or option may be as bad, which no decision here would show.
    tied = leaves if situation.outer else _tied(exact, outcome.utilisation, leaves)
    doubtful = [
        n
        for n, lever in enumerate(levers)
        if not lever.is_zero and (math.isnan(derived[n]) or not tied.isdisjoint(lever.terms))
    ]
    looks = looked_at(answer, check.rule, [(levers[n], derived[n]) for n in doubtful], noise)
    findings = dict(enumerate(map(Finding, derived))) | dict(zip(doubtful, looks, strict=True))

    read = {name for name, _ in exact.steps}
    by_degrees = {each.name: findings[n] for n, each in enumerate(levers) if each.is_by_degrees}
    found = [
        _sensitivity(lever, findings[n], by_degrees.get(lever.name))
        for n, lever in enumerate(levers)
        if not lever.is_by_degrees and (lever.rule.name in read or findings[n] != Finding(0))
    ]
    return Ranking(answer, check, None, tuple(sorted(found, key=_rank)), tuple(followers))


def _sensitivity(lever: Lever, finding: Finding, per_degree: Finding | None) -> Sensitivity:
    """No per cent moves a temperature of zero, but it may well sit on a jump or a kink."""
    if per_degree and lever.is_zero:
        finding = finding._replace(flag=per_degree.flag)
    return Sensitivity(lever, finding, per_degree)


def _elasticity(lever: Lever, slopes: Slopes, utilisation: Term) -> float:
    """NaN if the derivative is infinite or undefined. A zero stays where it is."""
    wholes = ((term, lever.whole(float(term))) for term in lever.terms)
    change = sum(slopes.get(term, 0) * whole for term, whole in wholes if whole)
    found = float(change / utilisation.value)
    return round(found, _PLACES) + 0.0 if math.isfinite(found) else math.nan


def _tied(exact: Evaluator, utilisation: Term, leaves: set[Term]) -> set[Term]:
    """The leaves behind any decision that has equal sides."""
    sides = [
        side
        for left, _, right, _ in exact.comparisons.decisions
        if abs(float(left) - float(right)) <= 2 * TOLERANCE * max(left.size, right.size)
        for side in (left, right)
    ]
    # A direction jumps at half a turn, though nothing is compared there.
    sides += [term for term in behind([utilisation]) if term.operation is sympy.atan2]
    found = behind(sides)
    # The unknown of an equation does not show what moves it.
    return leaves if any(term.source == UNKNOWN for term in found) else leaves.intersection(found)


def _rank(each: Sensitivity) -> tuple[float, bool, str]:
    """What has no figure comes last."""
    elasticity = each.finding.elasticity
    return 1 if elasticity is None else -abs(elasticity), not each.finding.flag, each.lever.name
