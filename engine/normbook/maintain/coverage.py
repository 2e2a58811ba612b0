"""`normbook coverage`: what a pack implements, and what its examples never reach.

Each example runs under a `Probe`. What the probes of the passing ones met is then set against all
the rules, cases, verdicts and table rows of every edition.
"""

from collections import Counter
from collections.abc import Mapping, Sequence, Set
from pathlib import Path
from typing import NamedTuple, TypeVar

from normbook.errors import Place
from normbook.maintain.examples import Example, Pack
from normbook.maintain.mutation import Mutations, Witness, try_mutations
from normbook.maintain.probe import Probe
from normbook.maintain.trial import Trial
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule, Source
from normbook.plan.standing import clause_state, unprinted

_Key = TypeVar("_Key")
# A rule that several editions share counts once.
_RuleKey = tuple[str, Place]


class Tally(NamedTuple):
    total: int
    unreached: list[Text]

    @property
    def reached(self) -> int:
        return self.total - len(self.unreached)


class PackCoverage(NamedTuple):
    """`clauses` has the state of each; `statuses` has the number of figures with each status."""

    pack: str
    passing_examples: int
    failing_examples: list[Example]
    clauses: dict[str, str]
    statuses: dict[str, int]
    rules: Tally
    cases: Tally
    verdicts: Tally
    table_rows: Tally
    mutations: Mutations | None

    def clauses_by_state(self) -> dict[str, list[str]]:
        numbers: dict[str, list[str]] = {}
        for number, state in self.clauses.items():
            numbers.setdefault(state, []).append(number)
        return numbers

    def falls_short(self, least_percent_caught: float) -> bool:
        """Table rows do not count: large tables are held by their identities, not by examples."""
        tallies = (self.rules, self.cases, self.verdicts)
        if self.failing_examples or any(tally.unreached for tally in tallies):
            return True
        if self.mutations is None:
            return False
        return 100 * self.mutations.caught < least_percent_caught * self.mutations.total


class CoverageReport(NamedTuple):
    packs: list[PackCoverage]

    def exit_status(self, strict: bool, least_percent_caught: float) -> int:
        falls_short = any(pack.falls_short(least_percent_caught) for pack in self.packs)
        return 1 if strict and falls_short else 0


def measure_coverage(folders: Sequence[Path], mutate: bool) -> CoverageReport:
    return CoverageReport([_coverage_of(Pack(folder), mutate) for folder in folders])


def _coverage_of(pack: Pack, mutate: bool) -> PackCoverage:
    # Cached plans have no line numbers, and mutation changes the trees.
    pack.compile_afresh()
    probes: list[Probe] = []
    witnesses: list[Witness] = []
    failing: list[Example] = []
    for example in pack.examples():
        trial = Trial(pack.plan(example.edition), example)
        probe = Probe(trial.plan, trial.given, trial.words)
        if list(trial.misses(probe)):
            failing.append(example)
        else:
            trial.visit(probe)
            probes.append(probe)
            witnesses.append(Witness(trial, probe.formulas))
    plans, newest = pack.plans(), pack.plan()
    in_force = (rule for plan in plans for rule in plan.rules.values() if not rule.withdrawn)
    rules = {_key(rule): rule for rule in in_force}
    return PackCoverage(
        pack=pack.header.id,
        passing_examples=len(probes),
        failing_examples=failing,
        clauses={number: clause_state(newest, clause) for number, clause in newest.clauses.items()},
        statuses=_statuses(plans),
        rules=_rules_reached(rules, probes),
        cases=_cases_reached(rules, probes),
        verdicts=_verdicts_reached(rules, probes),
        table_rows=_rows_reached(plans, probes),
        mutations=try_mutations(plans, witnesses) if mutate else None,
    )


def _statuses(plans: list[Plan]) -> dict[str, int]:
    """A rule or table that is wholly as printed counts as one figure."""
    as_printed: set[Place] = set()
    others: set[tuple[Place, Source]] = set()
    for plan in plans:
        for item in plan.contents().values():
            if figures := unprinted(item):
                others.update((item.place, each.source) for each in figures)
            elif not isinstance(item, Rule) or item.cases:
                as_printed.add(item.place)
    counts = Counter(source.status for _, source in others)
    return {"printed": len(as_printed)} | dict(sorted(counts.items()))


def _key(rule: Rule) -> _RuleKey:
    return rule.name, rule.place


def _rules_reached(rules: dict[_RuleKey, Rule], probes: list[Probe]) -> Tally:
    reached = {_key(probe.plan.rules[name]) for probe in probes for name in probe.names}
    return _tally({key: rule.name for key, rule in rules.items()}, reached)


def _cases_reached(rules: dict[_RuleKey, Rule], probes: list[Probe]) -> Tally:
    cases: dict[Place, Text] = {}
    for rule in rules.values():
        for case in rule.cases:
            if case.when:
                cases[case.place] = Message(
                    "maintain_coverage.case_if", name=rule.name, condition=case.when.text
                )
            elif len(rule.cases) > 1:
                cases[case.place] = Message("maintain_coverage.case_otherwise", name=rule.name)
    return _tally(cases, {place for probe in probes for place in probe.cases})


def _verdicts_reached(rules: dict[_RuleKey, Rule], probes: list[Probe]) -> Tally:
    verdicts: dict[tuple[_RuleKey, bool], Text] = {}
    for key, rule in rules.items():
        if rule.kind == "check" and any(case.formula for case in rule.cases):
            verdicts[key, True] = Message("maintain_coverage.met", name=rule.name)
            verdicts[key, False] = Message("maintain_coverage.not_met", name=rule.name)
    reached = {
        (_key(probe.plan.rules[name]), is_met)
        for probe in probes
        for name, is_met in probe.verdicts
    }
    return _tally(verdicts, reached)


def _rows_reached(plans: list[Plan], probes: list[Probe]) -> Tally:
    """Rows as they are printed: that of a grid counts once, whatever its number of columns."""
    rows: dict[tuple[Place, int], Text] = {}
    tables = (table for plan in plans for table in plan.tables.values() if table.columns)
    for table in tables:
        for row in table.rows:
            leading = row.labels[: len(row.labels) - table.across]
            rows[table.place, row.number] = f"{table.name}({', '.join(leading)})"
    return _tally(rows, {row for probe in probes for row in probe.rows})


def _tally(names: Mapping[_Key, Text], reached: Set[_Key]) -> Tally:
    return Tally(len(names), [name for key, name in names.items() if key not in reached])
