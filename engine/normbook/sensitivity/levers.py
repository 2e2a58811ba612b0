"""What is ranked: the numbers that were given, and the defaults that are plain numbers."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeVar

from normbook.columns.rows import Numbers
from normbook.judge.answer import Answer
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape, Value
from normbook.plan.units import Unit
from normbook.read.open_values import Open
from normbook.sensitivity.slopes import behind
from normbook.symbolic.evaluator import Evaluator
from normbook.symbolic.values import ONE, ZERO, Result, Term, number

Origin = Literal["input", "override", "default"]
Figure = TypeVar("Figure", float, Numbers)
# With this many degrees as the whole, one per cent is one degree.
_DEGREES = 100.0


class Lever(NamedTuple):
    """Numbers that move together: one, or a list's items, or the ends of what is left open.

    In records, each `field` is a lever of its own. `value` is the whole input's, in SI.
    """

    rule: Rule
    field: str
    origin: Origin
    value: Value | Open
    terms: tuple[Term, ...]
    unit: Unit
    is_by_degrees: bool = False

    @property
    def name(self) -> str:
        return f"{self.rule.name}.{self.field}" if self.field else self.rule.name

    @property
    def is_zero(self) -> bool:
        return not any(self.whole(float(term)) for term in self.terms)

    def whole(self, si: Figure) -> Figure | float:
        """What a per cent is taken of. A temperature counts from the zero of its own scale."""
        return _DEGREES if self.is_by_degrees else si - self.unit.offset


def given_levers(answer: Answer, check: Rule, exact: Evaluator) -> list[Lever]:
    """Of all that any branch of the check can read. An open input gets new Terms for its ends."""
    found: list[Lever] = []
    upstream = answer.plan.upstream([check.name])
    for name, value in answer.inputs.values.items():
        if name in upstream:
            rule, result = answer.plan.rules[name], exact.given[name]
            if isinstance(value, Open) and rule.shape.kind == "number":
                result = [number(end) for ends in value.stretches for end in dict.fromkeys(ends)]
            origin: Origin = "input" if rule.kind == "input" else "override"
            found += _levers(answer, rule, origin, value, result)
    return found


def default_levers(answer: Answer, exact: Evaluator) -> tuple[list[Lever], list[str]]:
    """The defaults that were used and are numbers, and the names of those that follow others."""
    search = answer.judge.search
    searched = set[str]().union(*(search.reading.downstream(r.name) for r in search.opened))
    results: defaultdict[str, list[Result]] = defaultdict(list)
    owners: dict[Term, str] = {ZERO: "", ONE: ""}
    for name, situation in exact.steps:
        rule, result = answer.plan.rules[name], situation.results[name]
        is_set = name in exact.given or any(name in s.changes for s in situation.innermost_first)
        terms = [term for field in _parts(rule) for term in _terms(result, field)]
        for term in terms:
            owners.setdefault(term, "" if is_set else name)
        if terms and rule.kind == "input" and not is_set:
            results[name].append(result)
    found: list[Lever] = []
    following: list[str] = []
    for name, used in results.items():
        value = _plain(used[0])
        levers = _levers(answer, answer.plan.rules[name], "default", value, *used)
        terms = behind(term for lever in levers for term in lever.terms)
        is_own = all(owners.get(term, name) == name for term in terms)
        if is_own and name not in searched and all(_plain(each) == value for each in used):
            found += levers
        else:
            following.append(name)
    return found, following


def _levers(
    answer: Answer, rule: Rule, origin: Origin, value: Value | Open, *results: Result
) -> list[Lever]:
    found = []
    for field, shape in _parts(rule).items():
        if terms := tuple(dict.fromkeys(_terms(list(results), field))):
            typed = answer.inputs.typed_in.get(rule.name, shape.unit)
            unit = typed if typed.measures(shape.unit) else answer.inputs.unit(shape.unit)
            found.append(Lever(rule, field, origin, value, terms, unit))
    return found


def _parts(rule: Rule) -> dict[str, Shape]:
    """The shapes of its numbers, by field."""
    shapes = rule.shape.leaf.fields or {"": rule.shape}
    return {field: shape.leaf for field, shape in shapes.items() if shape.leaf.kind == "number"}


def _terms(result: Result, field: str) -> Iterator[Term]:
    if isinstance(result, list):
        for item in result:
            yield from _terms(item, field)
    elif isinstance(result, dict):
        yield from _terms(result[field], "")
    elif isinstance(result, Term):
        yield result


def _plain(result: Result) -> Value:
    match result:
        case Term():
            return float(result)
        case list():
            return [_plain(item) for item in result]
        case dict():
            return {name: _plain(part) for name, part in result.items()}
    return result if isinstance(result, str | bool) else None
