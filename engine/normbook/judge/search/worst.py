"""The search itself: the worst result of each check, over one open input inside another."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from normbook.columns.causes import first_cause
from normbook.columns.evaluator import Evaluator
from normbook.columns.rows import (
    NAN,
    CauseCodes,
    Indices,
    Mask,
    Numbers,
    Ranks,
    end_to_end,
    rows_at,
    settled,
    where,
)
from normbook.judge.judgement import INCOMPLETE, OUT_OF_RANGE, Judgement, PointJudge
from normbook.judge.question import Selection
from normbook.judge.search.extents import Stretches, is_choice, open_inputs, pins, stretches_of
from normbook.judge.search.lattice import FIRST_STEPS, Floats, Keys, Lattice, lines_of
from normbook.judge.search.sampler import Reading, Sampler, Watch
from normbook.judge.search.scout import Scout
from normbook.judge.search.trail import Trail
from normbook.messages import Message
from normbook.plan import limits
from normbook.plan.rules import Rule

Results = dict[str, Judgement]
_SAMPLES_AT_ONCE = 100_000
_QUICK_ROUNDS = 2
_NO_RATIO, _SAME_RATIO = -1e300, 1e-12


class Scan(NamedTuple):
    """Every point tried for one input, in order. `outer` has the inputs round it, by row."""

    rule: Rule
    outer: dict[str, Floats]
    rows: Keys
    lines: Keys
    values: Floats
    results: Results


class _Rows(NamedTuple):
    """Some rows to search from, and how many ranges they already lie inside."""

    evaluator: Evaluator
    size: int
    ranges: int = 0

    @property
    def watches(self) -> list[Watch]:
        return self.evaluator.watches if isinstance(self.evaluator, Sampler) else []


class Search:
    """Over `size` rows. For a single row, it keeps its `scans`."""

    def __init__(self, evaluator: Evaluator, selection: Selection, size: int) -> None:
        self.root, self.selection = _Rows(evaluator, size), selection
        self.plan, self.causes = evaluator.plan, evaluator.causes
        self.opened = open_inputs(evaluator)
        self.choices = [rule.name for rule in self.opened if is_choice(evaluator, rule)]
        self.reading = Reading(is_for_record=size == 1)
        self.scans: list[Scan] = []

    def worst(self, checks: list[Rule]) -> Results:
        """The worst verdict of each, and among equals the highest utilisation."""
        return self._within(self.root, checks, self.opened)

    def _within(self, rows: _Rows, checks: list[Rule], opened: list[Rule]) -> Results:
        if not opened:
            judge, results = PointJudge(rows.evaluator, self.selection), {}
            for check in checks:
                with self.reading.by(check.name):
                    results[check.name] = judge.here(check, rows.evaluator.base)
            return results
        rule, *inner = opened
        after = self.plan.changed_by(rule.name)
        given = [name for name in self.root.evaluator.given if name in after]
        apart = [check for check in checks if check.name not in after]
        groups: defaultdict[tuple[str, ...], list[Rule]] = defaultdict(list)
        for check in (check for check in checks if check.name in after):
            groups[pins(self.plan, given, rule, check.name)].append(check)
        results = {}
        for pinned_by, group in groups.items():
            with self.reading.by(rule.name):
                stretches = stretches_of(rows.evaluator, rule, pinned_by)
            if stretches.each or np.any(stretches.cause):
                results |= self._in_parts(rows, rule, stretches, group, inner)
            else:
                apart += group
        return results | (self._within(rows, apart, inner) if apart else {})

    def _in_parts(
        self, rows: _Rows, rule: Rule, stretches: Stretches, checks: list[Rule], inner: list[Rule]
    ) -> Results:
        """Takes so many rows at a time that their samples fit in memory."""
        ranges = sum(bool(np.any(each.low != each.high)) for each in stretches.each)
        if ranges and rows.ranges >= limits.NESTED_RANGES:
            reason = Message("judge.too_many_ranges", limit=limits.NESTED_RANGES)
            stretches = Stretches([], self.causes.problem("out_of_range", rule.name, reason).cause)
        samples = len(stretches.each) + ranges * FIRST_STEPS ** min(1 + len(inner), 3)
        length = max(1, _SAMPLES_AT_ONCE // max(samples, 1))
        # A scout of the rows must see all their samples together.
        if rows.size <= length or rows.watches or self.root.size == 1:
            return self._along(rows, rule, stretches, checks, inner)
        parts, sizes = [], []
        for start in range(0, rows.size, length):
            chosen = np.arange(start, min(start + length, rows.size))
            some = _Rows(Sampler(rows.evaluator, chosen, self.reading), len(chosen), rows.ranges)
            own = [each.taken(chosen) for each in stretches.each]
            cause = rows_at(stretches.cause, chosen)
            parts.append(self._along(some, rule, Stretches(own, cause), checks, inner))
            sizes.append(len(chosen))
        return {c.name: _joined([part[c.name] for part in parts], sizes) for c in checks}

    def _along(
        self, rows: _Rows, rule: Rule, stretches: Stretches, checks: list[Rule], inner: list[Rule]
    ) -> Results:
        """Rounds of points along one input, until the scout has nothing more to propose."""
        lattice = Lattice(stretches, rows.size, rule.shape)
        trail, results = Trail(lattice), {}
        is_a_choice = rule.name in self.choices
        nested = [c for c in checks if rows.ranges or self._reads_any(c, inner)]
        if nested and not is_a_choice:
            # Searches multiply, so one point first shows which checks need this one at all.
            firsts = trail.keys[_starts(trail.rows)]
            found = self._round(rows, rule, lattice, firsts, [], nested, inner)
            results = {name: found[name] for name in self._unchanged(rule, found)}
        rounds: list[tuple[Keys, Results]] = []
        while len(trail.keys) and (checks := [c for c in checks if c.name not in results]):
            scout = Scout(trail.keys, trail.is_next)
            watches = [Watch(scout)] if lattice.has_range else []
            found = self._round(rows, rule, lattice, trail.keys, watches, checks, inner, not rounds)
            for name in self._unchanged(rule, found) if not (rounds or is_a_choice) else ():
                results[name] = _picked(found.pop(name), _starts(trail.rows))
            rounds.append((trail.keys, found))
            if not lattice.has_range:
                break
            trail.advance(_proposed(scout, lattice, found, len(rounds)))
        for name, worst in self._worst_of(rows, rule, lattice, rounds) if rounds else ():
            results[name] = self._doubted(worst, trail.unfinished_rows(), rule)
        return {n: sample_of(each, 0) if rows.size == 1 else each for n, each in results.items()}

    def _round(
        self,
        rows: _Rows,
        rule: Rule,
        lattice: Lattice,
        keys: Keys,
        watches: list[Watch],
        checks: list[Rule],
        inner: list[Rule],
        has_ends: bool = True,
    ) -> Results:
        sampler = Sampler(rows.evaluator, lattice.rows[lines_of(keys)], self.reading)
        sampler.try_values(rule, lattice.values(keys), rows_at(lattice.cause, sampler.rows))
        sampler.watches = watches + (_at_the_ends(rows.watches, sampler.rows) if has_ends else [])
        return self._within(_Rows(sampler, len(keys), rows.ranges + bool(watches)), checks, inner)

    def _reads_any(self, check: Rule, opened: list[Rule]) -> bool:
        return any(check.name in self.plan.changed_by(rule.name) for rule in opened)

    def _unchanged(self, rule: Rule, found: Results) -> set[str]:
        """What has not read an input at one of its values is the same at all of them."""
        return found.keys() - self.reading.downstream(rule.name)

    def _worst_of(
        self, rows: _Rows, rule: Rule, lattice: Lattice, rounds: list[tuple[Keys, Results]]
    ) -> Iterator[tuple[str, Judgement]]:
        keys = np.concatenate([keys for keys, _ in rounds])
        order = np.argsort(keys, kind="stable")
        keys, sizes = keys[order], [len(keys) for keys, _ in rounds]
        owners, values = lattice.rows[lines_of(keys)], lattice.values(keys)
        starts, results = _starts(owners), {}
        for name in rounds[0][1]:
            joined = _joined([found[name] for _, found in rounds], sizes)
            verdict, ratio = rows_at(joined.verdict, order), rows_at(joined.ratio, order)
            best = _first_worst(verdict, ratio, owners, starts, _SAME_RATIO * lattice.has_range)
            worst = _picked(joined, order[best])
            worst = worst._replace(at={rule.name: values[best], **worst.at})
            if rule.extent or rule.name not in self.choices:
                lacks = where(verdict == INCOMPLETE, rows_at(joined.cause, order), 0)
                worst = self._with_all_missing(worst, lacks, starts)
            if self.root.size == 1:
                results[name] = _picked(joined, order)
            yield name, worst
        if results:
            outer = rows.evaluator.at if isinstance(rows.evaluator, Sampler) else {}
            self.scans.append(Scan(rule, outer, owners, lines_of(keys), values, results))

    def _with_all_missing(self, worst: Judgement, lacks: CauseCodes, starts: Keys) -> Judgement:
        """Other places may lack other inputs. The engineer is asked for them all at once."""
        is_incomplete = settled(worst.verdict == INCOMPLETE)
        if not (isinstance(lacks, np.ndarray) and is_incomplete.any()):
            return worst
        everywhere = where(is_incomplete, self.causes.merged_runs(lacks, starts), 0)
        return worst._replace(cause=self.causes.merge(worst.cause, everywhere))

    def _doubted(self, worst: Judgement, unsure: Mask, rule: Rule) -> Judgement:
        """A search that did not finish can show a failure, but never a pass."""
        if not unsure.any():
            return worst
        reason = Message("judge.too_many_jumps")
        unsure = unsure & (worst.verdict < OUT_OF_RANGE)
        return worst._replace(
            verdict=where(unsure, OUT_OF_RANGE, worst.verdict),
            ratio=where(unsure, np.float64(np.nan), worst.ratio),
            cause=first_cause(self.causes.out_of_range(unsure, rule.name, reason), worst.cause),
        )


def _proposed(scout: Scout, lattice: Lattice, results: Results, rounds: int) -> Keys:
    with np.errstate(all="ignore"):
        for each in results.values():
            scout.change(each.cause)
        for each in results.values():
            scout.peaks(each.ratio)
        return scout.next_keys(lattice, is_slow=rounds > _QUICK_ROUNDS)


def _at_the_ends(outer: list[Watch], owners: Keys) -> list[Watch]:
    """A branch enters or leaves this input's extent at its ends, so outer scouts watch there."""
    starts = _starts(owners)
    ends = (starts, np.append(starts[1:], len(owners)) - 1)
    return [Watch(watch.scout, watch.of(end)) for watch in outer for end in ends]


def _starts(owners: Keys) -> Keys:
    """Where the samples of each row begin."""
    return np.flatnonzero(np.append(True, owners[1:] != owners[:-1]))


def _first_worst(verdict: Ranks, ratio: Numbers, owners: Keys, starts: Keys, slack: float) -> Keys:
    """For each row, the first of its samples that has its worst verdict and highest ratio."""
    score = np.broadcast_to(np.fmax(ratio, _NO_RATIO), len(owners))
    if isinstance(verdict, np.ndarray):
        score = np.where(verdict == np.maximum.reduceat(verdict, starts)[owners], score, -np.inf)
    highest = np.maximum.reduceat(score, starts)
    candidates = np.flatnonzero(score >= (highest - slack * abs(highest))[owners])
    return candidates[np.searchsorted(candidates, starts)]


def _picked(judged: Judgement, index: Indices | int) -> Judgement:
    return Judgement(
        rows_at(judged.verdict, index),
        rows_at(judged.ratio, index),
        rows_at(judged.cause, index),
        rows_at(judged.citation, index),
        {name: rows_at(values, index) for name, values in judged.at.items()},
    )


def sample_of(judged: Judgement, number: int) -> Judgement:
    """One row, as scalars."""
    picked = _picked(judged, number)
    return picked._replace(cause=int(picked.cause))


def _joined(parts: list[Judgement], sizes: list[int]) -> Judgement:
    if len(parts) == 1:
        return parts[0]
    names = dict.fromkeys(name for part in parts for name in part.at)
    return Judgement(
        end_to_end([part.verdict for part in parts], sizes),
        end_to_end([part.ratio for part in parts], sizes),
        end_to_end([part.cause for part in parts], sizes),
        end_to_end([part.citation for part in parts], sizes),
        {name: end_to_end([part.at.get(name, NAN) for part in parts], sizes) for name in names},
    )
