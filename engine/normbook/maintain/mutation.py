"""`coverage --mutate`: nudges each number and flips each comparison, to see if an example notices.

A mutant's tree is put into its formula for as long as the examples run. So the plans must be the
caller's own, not those of the cache.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from normbook.errors import Place
from normbook.maintain.trial import Trial
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import Compare, Formula, Node, Number, Sign

NUDGED_DIGITS = 8
_NUDGE = 1.05
_FLIPPED: dict[Sign, Sign] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Nudge(NamedTuple):
    """`old` is as it was written. Both figures are in `unit`."""

    old: str
    new: float
    unit: str


class Flip(NamedTuple):
    old: Sign
    new: Sign


class Survivor(NamedTuple):
    """A change to the rule of this name that no example notices."""

    name: str
    change: Nudge | Flip
    place: Place


class Mutations(NamedTuple):
    total: int
    survivors: list[Survivor]

    @property
    def caught(self) -> int:
        return self.total - len(self.survivors)


class Witness(NamedTuple):
    """A passing example, with the formulas that it reaches."""

    trial: Trial
    formulas: set[Formula]


class _Mutant(NamedTuple):
    """`at` is the node of the original tree that was changed."""

    tree: Node
    at: Node
    change: Nudge | Flip


class _Copy(NamedTuple):
    rule: Rule
    formula: Formula


def try_mutations(plans: list[Plan], witnesses: list[Witness]) -> Mutations:
    tried = [_try_formula(copies, witnesses) for copies in _copies_of_each_formula(plans)]
    survivors = [survivor for each in tried for survivor in each.survivors]
    return Mutations(sum(each.total for each in tried), survivors)


def _copies_of_each_formula(plans: list[Plan]) -> list[list[_Copy]]:
    """A formula that several subjects or editions share is written once, so it is mutated once."""
    copies: dict[tuple[Place, str], list[_Copy]] = {}
    for plan in plans:
        for rule in plan.rules.values():
            # Any bracket that holds the root gives the same root.
            roots = [case.root for case in rule.cases if case.root]
            brackets = {end for root in roots for end in (root.low, root.high)}
            for formula in rule.formulas(with_remarks=False):
                if formula not in brackets:
                    written = formula.place, formula.text
                    copies.setdefault(written, []).append(_Copy(rule, formula))
    return list(copies.values())


def _try_formula(copies: list[_Copy], witnesses: list[Witness]) -> Mutations:
    rule, first = copies[0]
    names = tuple(dict.fromkeys(copy.rule.name for copy in copies))
    originals = {copy.formula: copy.formula.tree for copy in copies}
    trials = [each.trial for each in witnesses if not each.formulas.isdisjoint(originals)]
    is_equation = any(case.root and case.formula is first for case in rule.cases)
    total, survivors = 0, []
    for mutants in zip(*map(_mutants, originals.values()), strict=True):
        mutant = mutants[0]
        # An equation's own sign compares nothing, so flipping it changes nothing.
        if is_equation and mutant.at is originals[first]:
            continue
        total += 1
        for formula, each in zip(originals, mutants, strict=True):
            formula.tree = each.tree
        if not _is_noticed(trials, names):
            survivors.append(Survivor(rule.name, mutant.change, first.place_of(mutant.at)))
    for formula, original in originals.items():
        formula.tree = original
    return Mutations(total, survivors)


def _mutants(node: Node, parent: Node | None = None) -> Iterator[_Mutant]:
    """A zero that is compared with is a test of sign: flipping the comparison covers it."""
    if isinstance(node, Number) and (node.si or not isinstance(parent, Compare)):
        yield _nudged(node)
    if isinstance(node, Compare):
        for position, sign in enumerate(node.signs):
            signs = list(node.signs)
            signs[position] = _FLIPPED[sign]
            yield _Mutant(replace(node, signs=tuple(signs)), node, Flip(sign, _FLIPPED[sign]))
    for position, operand in enumerate(node.operands):
        for mutant in _mutants(operand, node):
            operands = list(node.operands)
            operands[position] = mutant.tree
            yield mutant._replace(tree=node.with_operands(operands))


def _nudged(node: Number) -> _Mutant:
    written = float(node.digits)
    digits = f"{written * _NUDGE:.{NUDGED_DIGITS}g}" if written else "1"
    tree = replace(node, si=node.unit.to_si(digits), digits=digits)
    return _Mutant(tree, node, Nudge(node.digits, float(digits), node.unit.text))


def _is_noticed(trials: list[Trial], names: tuple[str, ...]) -> bool:
    for number, trial in enumerate(trials):
        if next(trial.misses(only=trial.plan.downstream(names)), None):
            # What caught this mutant is the likeliest to catch the formula's next.
            trials.insert(0, trials.pop(number))
            return True
    return False
