"""Gives each free input the value at which the closed form is taken."""

import math
import random

import numpy as np

from normbook.columns.arithmetic import trapping
from normbook.columns.scopes import Frame
from normbook.derive.free import Free, Origin
from normbook.derive.grid import COARSE, grid, rounded
from normbook.derive.trials import Trials, in_si
from normbook.judge.judgement import COMPUTED, FAIL, PASS, WARN
from normbook.judge.verdicts import Judge
from normbook.read.open_values import Open

# A computed value is cut to this many digits, which is within the tolerance of comparisons.
_DIGITS = 11
_COMBINATIONS = 200


def with_start(trials: Trials, frees: list[Free]) -> list[Free]:
    judge = trials.judge({})
    with trapping():
        frees = [_own(trials, judge, free._replace(usual=_usual(judge, free))) for free in frees]
    return _with_result(trials, frees) if any(f.origin == "trial" for f in frees) else frees


def _own(trials: Trials, judge: Judge, free: Free) -> Free:
    """The value that it has in the calculation as it stands, or else a first guess."""
    given = trials.inputs.values.get(free.name)
    if isinstance(given, float):
        return free._replace(value=free.unit.from_si(given), origin="given")
    at = judge.check(trials.rule).at if trials.rule.kind == "check" else {}
    column = judge.evaluator.value(free.name, judge.scope_at(at))
    if column.is_void:
        return free._replace(value=_guess(free))
    origin: Origin = "default" if free.rule.kind == "input" else "computed"
    if not math.isnan(at.get(free.name, math.nan)):
        origin = "worst"
    elif isinstance(given, Open):
        origin = "trial"
    value = rounded(free.unit.from_si(float(column.numbers)), _DIGITS)
    return free._replace(value=value, origin=origin)


def _usual(judge: Judge, free: Free) -> tuple[float, ...]:
    evaluator = judge.evaluator
    frame = Frame(free.rule, evaluator.base, {})
    for usual in free.rule.usual:
        if usual.when:
            applies = evaluator.aside(usual.when.tree, frame)
            if applies.is_void or not applies.truth:
                continue
        columns = [evaluator.aside(formula.tree, frame) for formula in usual.between]
        ends = [float(column.numbers) for column in columns if not column.is_void]
        ends += [end for stretch in usual.stretches for end in stretch]
        if ends := [free.unit.from_si(end) for end in ends if math.isfinite(end)]:
            return tuple(ends)
    return ()


def _guess(free: Free) -> float:
    """A round figure in the middle of its usual range, or else of its bounds."""
    guesses = []
    for ends in (free.usual[:2], free.limits):
        if len(ends) > 1:
            low, high = min(ends), max(ends)
            middle = math.sqrt(low * high) if low > 0 else (low + high) / 2
            guesses += [rounded(middle, 2), middle]
    guesses += [*free.usual, 1.0, *(limit + step for limit in free.limits for step in (1, -1, 0))]
    guesses = [float(round(each)) if free.is_integer else each for each in guesses]
    return next(filter(free.allows, guesses), 1.0)


def _with_result(trials: Trials, frees: list[Free]) -> list[Free]:
    """If the guesses give no result, the nearest values that do."""
    options = [_nearest_first(free) for free in frees]
    if sum(len(each) > 1 for each in options) > 1:
        pick = random.Random(0).choice
        others = [[pick(each[: 2 + n // 3]) for n in range(_COMBINATIONS)] for each in options]
    else:
        count = max(map(len, options))
        others = [each if len(each) == count else each * count for each in options]
    for columns in ([[free.value] for free in frees], others):
        pairs = list(zip(frees, columns, strict=True))
        tried = trials.run({free.name: in_si(free, values) for free, values in pairs})
        if (found := np.isin(tried.verdicts, (COMPUTED, PASS, WARN, FAIL))).any():
            return [free._replace(value=values[int(found.argmax())]) for free, values in pairs]
    return frees


def _nearest_first(free: Free) -> list[float]:
    if free.origin != "trial":
        return [free.value]
    values = grid(free, COARSE)
    middle = values.index(free.value)
    order = sorted(range(len(values)), key=lambda place: abs(place - middle))
    return [values[place] for place in order if free.allows(values[place])] or [free.value]
