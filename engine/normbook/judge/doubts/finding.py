"""Finds the doubts about the inputs that a question can read."""

from collections.abc import Iterator, Mapping
from functools import partial

from normbook.columns.arithmetic import trapping
from normbook.columns.column import Column, has_no_rows, known_as
from normbook.columns.rows import FALSE, TRUE, Mask, both, rows_at, settled, sound
from normbook.columns.scopes import Frame
from normbook.judge.doubts.doubt import RowDoubt
from normbook.judge.doubts.reach import Reach, ReachAsRun, ReachByFlags
from normbook.judge.doubts.unusual import unusual
from normbook.judge.tracer import scalar_text
from normbook.judge.verdicts import Judge
from normbook.messages import Message
from normbook.plan.rules import Rule
from normbook.plan.tree import Formula, names_read
from normbook.plan.units import Unit

_MOST_FLAGS = 2


class Doubts:
    """`values` are those that the verdict counts. `typed_in` has the engineer's units."""

    def __init__(
        self, judge: Judge, values: Mapping[str, Column], typed_in: Mapping[str, Unit]
    ) -> None:
        self.judge, self.evaluator, self.plan = judge, judge.evaluator, judge.plan
        self.values, self.typed_in = values, typed_in
        asked = [*judge.selection.checks, *judge.selection.values]
        self.within = self.plan.upstream(rule.name for rule in asked)
        # Inputs cleared or doubted by rules beyond the question, which a record then needs.
        self.judged_beyond: list[str] = []
        rules = [rule for name, rule in self.plan.rules.items() if name in self.within]
        given = [rule for rule in rules if rule.name in self.evaluator.given]
        with trapping():
            found = [*self._unusual(given), *self._inconsistent(given)]
            self.found = [*found, *self._unused(given), *self._assumed(rules)]

    def _unusual(self, given: list[Rule]) -> Iterator[RowDoubt]:
        for rule in given:
            if doubt := unusual(self.evaluator, rule, self.typed_in.get(rule.name)):
                yield doubt

    def _inconsistent(self, given: list[Rule]) -> Iterator[RowDoubt]:
        for rule in given:
            for holds, reason, _ in rule.consistent:
                rows = self.evaluator.given[rule.name].rows & self._known(holds, False, rule)
                if rows.any():
                    yield RowDoubt(rule.name, "inconsistent", rows, partial(_stated, reason))

    def _assumed(self, rules: list[Rule]) -> Iterator[RowDoubt]:
        results = {name: sound(column.cause) for name, column in self.values.items()}
        for check in self.judge.selection.checks:
            results[check.name] = sound(self.judge.check(check).cause)
        reach = ReachAsRun(self.evaluator, results, self.within)
        for rule in (rule for rule in rules if rule.assumed):
            given = self.evaluator.given.get(rule.name)
            for text, when in rule.assumed if not (given and given.rows.all()) else ():
                # Whether the default counts is the dear question, so it is asked last.
                rows = ~self._known(when, False, rule) if when else TRUE
                if rows.any() and (rows := both(rows, reach.worked_out(rule))).any():
                    cause = self.evaluator.value(rule.name, self.evaluator.base).cause
                    if (rows := settled(both(sound(cause), rows))).any():
                        yield RowDoubt(rule.name, "assumed", rows, partial(_stated, text))

    def _known(self, condition: Formula, truth: bool, rule: Rule) -> Mask:
        holds = self.evaluator.aside(condition.tree, Frame(rule, self.evaluator.base, {}))
        return settled(known_as(holds, truth))

    def _unused(self, given: list[Rule]) -> Iterator[RowDoubt]:
        selection, everything = self.judge.selection, set(self.plan.rules)
        asked = {*(rule.name for rule in selection.checks), *selection.named}
        in_question = ReachByFlags(self.evaluator, dict.fromkeys(asked, TRUE), self.within)
        for rule in given:
            unread = FALSE if rule.is_descriptive else ~in_question.rows(rule.name)
            if not (unread.any() and (rows := unread & self._says_something(rule)).any()):
                continue
            self.judged_beyond.append(rule.name)
            ends = dict.fromkeys([*asked, *self._ends(rule, everything)], TRUE)
            in_pack = ReachByFlags(self.evaluator, ends, everything)
            rows = settled(rows & ~in_pack.rows(rule.name))
            if rows.any() and (flags := in_question.shutting(rule.name)):
                yield RowDoubt(
                    rule.name, "unused", rows, partial(self._shut_out, self._states(flags))
                )

    def _ends(self, rule: Rule, everything: set[str]) -> list[str]:
        """What counts for itself after the rule: a check, or a value that nothing reads."""
        reach: Reach = ReachByFlags(self.evaluator, {}, everything)
        after = (self.plan.rules[name] for name in self.plan.downstream((rule.name,)))
        results = (each for each in after if each.kind in ("check", "value"))
        return [each.name for each in results if not any(reach.readers(each.name))]

    def _says_something(self, rule: Rule) -> Mask:
        """To give no, or zero, for what is not there anyway is no slip."""
        given = self.evaluator.given[rule.name]
        if has_no_rows(given.column):
            return FALSE
        if rule.shape.kind not in ("boolean", "number"):
            return given.rows
        return settled(given.rows & (given.open_rows | (given.column.rows != 0)))

    def _states(self, flags: list[str]) -> dict[str, Column]:
        names = self._inputs_behind(flags)
        return {name: self.evaluator.value(name, self.evaluator.base) for name in names}

    def _inputs_behind(self, flags: list[str]) -> list[str]:
        """The flags and options that were given or defaulted, and from which these are computed."""
        found, pending = [], list(flags)
        for name in pending:
            rule = self.plan.rules.get(name)
            if rule is None or rule.shape.kind not in ("boolean", "word"):
                continue
            if rule.kind == "input" or name in self.evaluator.given:
                found.append(name)
            else:
                formulas = (f for case in rule.cases for f in (case.when, case.formula) if f)
                pending += [
                    n for f in formulas for n in names_read(f.tree, False) if n not in pending
                ]
        return found

    def _shut_out(self, flags: Mapping[str, Column], row: int) -> Message:
        states = [
            Message(
                "judge.state",
                name=name,
                value=scalar_text(rows_at(column.rows, row), self.evaluator.words),
            )
            for name, column in flags.items()
            if not rows_at(column.cause, row)
        ]
        return Message("judge.unused", states=states[:_MOST_FLAGS])


def _stated(text: str, row: int) -> str:
    return text
