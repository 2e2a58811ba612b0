"""`normbook coverage`: what the pack implements, and what its examples never reach."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from normbook.columns.column import Column
from normbook.columns.evaluator import Evaluator, Role
from normbook.columns.given import Given
from normbook.columns.lookup import TableReading
from normbook.columns.scopes import Frame
from normbook.columns.words import Words
from normbook.compile.build import compile_pack
from normbook.errors import Place
from normbook.maintain.examples import Pack
from normbook.maintain.expectations import Trial
from normbook.maintain.mutation import mutation_report
from normbook.plan.pack import Plan
from normbook.plan.rules import Case, Rule
from normbook.plan.tree import Formula, IsGiven, Node
from normbook.present.describing import clause_state, sources_of
from normbook.present.page import Page

_LISTED = 40


class Probe(Evaluator):
    """Notes what an example reaches. Places stand for rules, so a group counts once."""

    def __init__(self, plan: Plan, given: Mapping[str, Given], words: Words) -> None:
        super().__init__(plan, given, words)
        self.formulas: set[Formula] = set()
        self.names: set[str] = set()
        self.cases: set[Place] = set()
        self.rows: set[tuple[Place, int]] = set()
        self.verdicts: set[tuple[str, bool]] = set()

    def compute(self, frame: Frame) -> Column:
        column, rule = super().compute(frame), frame.rule
        if rule.kind == "input" and not column.is_void:
            self.names.add(rule.name)
        if rule.kind == "check" and not column.is_void:
            self.verdicts.add((rule.name, bool(column.fields["holds"].data)))
        return column

    def formula(
        self, role: Role, formula: Formula, frame: Frame, part: Node | None = None
    ) -> Column:
        self.formulas.add(formula)
        column = super().formula(role, formula, frame, part)
        if role == "each" and not column.is_void:
            self.names.add(frame.rule.name)
        return column

    def node(self, node: Node, frame: Frame) -> Column:
        if isinstance(node, IsGiven):
            self.names.add(node.name)
        return super().node(node, frame)

    def took(self, case: Case, frame: Frame) -> None:
        self.names.add(frame.rule.name)
        self.cases.add(case.place)
        self.formulas.update([case.formula] if case.formula else [])

    def looked_up(self, lookup: TableReading) -> None:
        table = lookup.table
        self.rows.update((table.place, table.rows[row].number) for row in lookup.rows)


def coverage(pack: Pack, mutate: bool) -> dict[str, Any]:
    # Compiled afresh: cached plans have no line numbers, and mutation changes the trees.
    pack.plans = {each.id: compile_pack(pack.files, each.id) for each in pack.header.editions}
    probed: list[tuple[Trial, Probe]] = []
    failing = []
    for example in pack.examples():
        trial = Trial(pack.plan(example.edition), example)
        probe = Probe(trial.plan, trial.given, trial.words)
        if list(trial.misses(probe)):
            failing.append(example.label)
        else:
            trial.visit(probe)
            probed.append((trial, probe))
    plans, newest = list(pack.plans.values()), pack.plan()
    items = [item for plan in plans for item in plan.contents().values()]
    figures = {(item.place, source) for item in items for _, source in sources_of(item)}
    plain = {item.place for item in items if not sources_of(item) and getattr(item, "cases", True)}
    report = {
        "pack": pack.header.id,
        "examples": len(probed),
        "failing_examples": failing,
        "clauses": {n: clause_state(newest, clause) for n, clause in newest.clauses.items()},
        "statuses": {"printed": len(plain)}
        | dict(sorted(Counter(s.status for _, s in figures).items())),
    } | _reach(plans, probed)
    if mutate:
        report["mutations"] = mutation_report(plans, [(t, probe.formulas) for t, probe in probed])
    return report


def _reach(plans: list[Plan], probed: list[tuple[Trial, Probe]]) -> dict[str, Any]:
    def key(rule: Rule) -> tuple[str, Place]:
        return rule.name, rule.place

    rules = {key(r): r for plan in plans for r in plan.rules.values() if not r.withdrawn}
    reached = {key(trial.plan.rules[name]) for trial, probe in probed for name in probe.names}
    seen = {
        (key(t.plan.rules[name]), holds) for t, probe in probed for name, holds in probe.verdicts
    }
    taken = set().union(*(probe.cases for _, probe in probed))
    read = set().union(*(probe.rows for _, probe in probed))
    cases = {
        case.place: f"{rule.name} {f'if {case.when.text}' if case.when else 'otherwise'}"
        for rule in rules.values()
        for case in rule.cases
        if case.when or len(rule.cases) > 1
    }
    rows = {
        (
            table.place,
            row.number,
        ): f"{table.name}({', '.join(row.labels[: len(row.labels) - table.across])})"
        for plan in plans
        for table in plan.tables.values()
        for row in table.rows
        if table.columns
    }
    outcomes = {
        (each, holds): f"{rule.name} {'met' if holds else 'not met'}"
        for each, rule in rules.items()
        for holds in (True, False)
        if rule.kind == "check" and any(case.formula for case in rule.cases)
    }
    return {
        "rules": _tally({each: rule.name for each, rule in rules.items()}, reached),
        "cases": _tally(cases, taken),
        "verdicts": _tally(outcomes, seen),
        "table_rows": _tally(rows, read),
    }


def _tally(everything: dict[Any, str], reached: set[Any]) -> dict[str, Any]:
    unreached = [name for key, name in everything.items() if key not in reached]
    return {
        "total": len(everything),
        "reached": len(everything) - len(unreached),
        "unreached": unreached,
    }


def has_findings(report: dict[str, Any], least_caught: float) -> bool:
    """Table rows do not count: large tables are held by their identities, not by examples."""
    mutations = report.get("mutations", {"caught": 0, "total": 0})
    return (
        bool(report["failing_examples"])
        or any(report[kind]["unreached"] for kind in ("rules", "cases", "verdicts"))
        or 100 * mutations["caught"] < least_caught * mutations["total"]
    )


def _share(part: int, total: int) -> str:
    return f"{part} of {total}" + (f" ({1000 * part // total / 10:g} %)" if total else "")


def write_coverage(page: Page, report: dict[str, Any], verbose: bool) -> None:
    page.gap()
    page.line((report["pack"], "bold"), f": {report['examples']} passing examples")
    for label in report["failing_examples"]:
        page.text(label, 2, label="Fails, so is not counted: ")
    for state in dict.fromkeys(report["clauses"].values()):
        numbers = [number for number, each in report["clauses"].items() if each == state]
        name = "for the engineer's review" if state == "review" else state
        page.text(", ".join(numbers), 2, label=f"Clauses {name} ({len(numbers)}): ")
    page.text(
        ", ".join(f"{n} {status}" for status, n in report["statuses"].items()), 2, label="Figures: "
    )
    for kind in ("rules", "cases", "verdicts", "table_rows"):
        tally = report[kind]
        page.line(
            f"  {kind.replace('_', ' ').capitalize()} reached: ",
            _share(tally["reached"], tally["total"]),
        )
        names = tally["unreached"] if verbose else tally["unreached"][:_LISTED]
        for text in [", ".join(names)] if kind == "table_rows" and names else names:
            page.text(text, 4, "dim")
        if more := len(tally["unreached"]) - len(names):
            page.text(f"and {more} more (--verbose lists them)", 4, "dim")
    if mutations := report.get("mutations"):
        page.line("  Mutations caught: ", _share(mutations["caught"], mutations["total"]))
        for each in mutations["survivors"]:
            page.line(
                (f"    {each['file']}:{each['line']}: {each['name']}: {each['change']}", "dim")
            )
