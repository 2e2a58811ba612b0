"""What is asked, and which checks and values answer it."""

import re
from typing import NamedTuple

from normbook.errors import UsageError, suggest
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.read.input_set import name_advice
from normbook.read.words import matching, readings


class Question(NamedTuple):
    """A clause, some names, or with neither, every check of the pack."""

    clause: str = ""
    names: tuple[str, ...] = ()
    as_printed: bool = False

    @property
    def is_whole(self) -> bool:
        return not (self.clause or self.names)


class Selection(NamedTuple):
    """`named` rules count wherever they are cited; the rest only under one of `clauses`."""

    checks: list[Rule]
    values: list[Rule]
    clauses: list[str]
    named: frozenset[str] = frozenset()
    no_rule: str = ""
    asked: tuple[str, ...] = ()


def select(plan: Plan, question: Question) -> Selection:
    if question.is_whole:
        checks = plan.of_kind("check")
        return Selection(checks, [], list(plan.clauses), frozenset(rule.name for rule in checks))
    if question.names:
        return named_selection([find_rule(plan, name) for name in dict.fromkeys(question.names)])
    asked = find_clauses(plan, question.clause)
    clauses, named = _invoked(plan, asked)
    rules = [
        rule
        for rule in plan.of_kind("check", "value")
        if rule.name in named
        or not clauses.isdisjoint([rule.clause, *(c.clause for c in rule.citations)])
    ]
    checks = [rule for rule in rules if rule.kind == "check"]
    values = [rule for rule in rules if rule.kind == "value" and not rule.withdrawn]
    no_rule = ""
    if not values and all(rule.withdrawn for rule in checks):
        statuses = [plan.clauses[number].status for number in asked]
        no_rule = next(
            (s for s in ("lost", "review", "deleted", "absent") if s in statuses), "data"
        )
    in_order = [number for number in plan.clauses if number in clauses]
    return Selection(checks, values, in_order, frozenset(named), no_rule, tuple(asked))


def named_selection(rules: list[Rule]) -> Selection:
    checks = [rule for rule in rules if rule.kind == "check"]
    values = [rule for rule in rules if rule.kind != "check"]
    return Selection(checks, values, [], frozenset(rule.name for rule in rules))


def find_rule(plan: Plan, name: str) -> Rule:
    rule = plan.rules.get(name)
    if rule is None:
        known = [each.name for each in plan.of_kind("input", "value", "check")]
        raise UsageError(
            Message("judge.unknown_name", code=plan.header.id, name=name), name_advice(name, known)
        )
    if rule.kind == "function":
        raise UsageError(
            Message("judge.is_a_function", name=name), Message("judge.ask_for_a_value")
        )
    return rule


def find_clauses(plan: Plan, typed: str) -> list[str]:
    """The clause with its sub-clauses. `NAME:5.3` asks by another numbering.

    A second number in brackets, as some documents print it, is passed over.
    """
    numbers = [(number, number) for number in plan.clauses]
    wanted, numberings = (
        re.sub(r"(?<=\w)\s*\([\w.]*\)$", "", typed.strip()).rstrip("."),
        plan.header.numberings,
    )
    if found := re.fullmatch(r"(.+?)\s*[:\s]\s*(\S+)", wanted):
        spellings = [(alias, name) for name in numberings for alias in (name, *numberings[name])]
        if numbering := matching(found[1], spellings):
            wanted, numbers = found[2], _numbered(plan, numbering[0])
    if clauses := _under(wanted, numbers):
        return clauses
    advice = suggest(
        readings(wanted)[-1], [each for each, _ in numbers], Message("judge.show_lists_clauses")
    )
    for name in numberings:
        if _under(wanted, _numbered(plan, name)):
            advice = Message("judge.in_other_numbering", numbering=name, clause=wanted)
    raise UsageError(Message("judge.unknown_clause", code=plan.header.id, clause=typed), advice)


def _numbered(plan: Plan, numbering: str) -> list[tuple[str, str]]:
    return [
        (number, clause.id)
        for clause in plan.clauses.values()
        for name, number in clause.also
        if name == numbering
    ]


def _under(typed: str, numbers: list[tuple[str, str]]) -> list[str]:
    heads = {
        n[:end] for n, _ in numbers for end in range(len(n) + 1) if n[end : end + 1] in ("", ".")
    }
    meant = matching(typed, [(head, head) for head in sorted(heads)])
    # A document's lettering is transliterated by sound.
    meant = [head for head in meant if head.casefold() == readings(typed)[1]] or meant
    if len(meant) > 1:
        raise UsageError(
            Message("judge.ambiguous_clause", clause=typed),
            Message("judge.write_one_of", choices=meant),
        )
    within = (clause for n, clause in numbers if meant and f"{n}.".startswith(f"{meant[0]}."))
    return list(dict.fromkeys(within))


def _invoked(plan: Plan, asked: list[str]) -> tuple[set[str], set[str]]:
    clauses, named, pending = set(), set(), list(asked)
    while pending:
        if (number := pending.pop()) not in clauses:
            clauses.add(number)
            for target in plan.clauses[number].invokes:
                if target in plan.rules:
                    named.add(target)
                pending += [each for each in plan.clauses if f"{each}.".startswith(f"{target}.")]
    return clauses, named
