"""Proves a whole rule: every formula against what the rule declares."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from normbook.compile.agreement import ZERO, Locals, common, described
from normbook.compile.dimensions import Prover
from normbook.compile.parser import FormulaFault
from normbook.errors import RuleError, quoted, suggest
from normbook.plan.rules import Case, Extent, Remark, Rule
from normbook.plan.shapes import BOOLEAN, NUMBER, Shape
from normbook.plan.tree import Compare, Formula

_DECLARING_KEYS = (
    "unit",
    "options",
    "options_from",
    "type",
    "items",
    "min",
    "max",
    "above",
    "below",
)


@contextmanager
def inside(prover: Prover, formula: Formula) -> Iterator[None]:
    prover.noted = formula.shapes
    try:
        yield
    except FormulaFault as fault:
        raise fault.in_formula(formula.text, formula.place) from None


def declares_shape(rule: Rule, body: Mapping[str, Any]) -> bool:
    return rule.kind == "input" or any(key in body for key in _DECLARING_KEYS)


def prove_condition(prover: Prover, formula: Formula | None, local: Locals) -> None:
    if formula:
        with inside(prover, formula):
            prover.require(formula.tree, BOOLEAN, local, "a condition")


def prove_rule(prover: Prover, rule: Rule, is_declared: bool) -> Shape:
    """The rule's shape: as declared, or else as its formulas give it."""
    for condition in rule.when:
        prove_condition(prover, condition, rule.arguments)
    if rule.extent:
        _prove_extent(prover, rule, rule.extent)
    local, found = _prove_list(prover, rule)
    declared = BOOLEAN if rule.kind == "check" else rule.shape if is_declared else None
    for case in rule.cases:
        prove_condition(prover, case.when, local)
        if case.formula:
            shape = _prove_case(prover, rule, case, case.formula, local, declared)
            with inside(prover, case.formula):
                found = common(found or shape, shape, case.formula.tree, "an earlier case")
    shape = found or rule.shape
    if rule.each and shape.item:
        raise RuleError("a list cannot hold lists", "Give one value for each item.", rule.place)
    if rule.kind == "check":
        shape = BOOLEAN._replace(unit=rule.shape.unit)
        formulas = [case.formula for case in rule.cases if case.formula]
        sides = [s.unit for f in formulas for (kind, _), s in f.shapes.items() if kind is Compare]
        if shape.unit.text and not any(map(shape.unit.measures, sides)):
            message = f"wrong dimension: nothing that it compares is in {shape.unit.text}"
            raise RuleError(message, "Correct the unit, or remove it.", rule.place)
    elif declared and (rule.cases or not rule.each):
        shape = Shape("list", item=declared) if shape.item and not declared.item else declared
    elif not rule.each:
        shape = _undeclared(rule, shape)
    if rule.each:
        shape = Shape("list", item=NUMBER if shape is ZERO else shape)
    own = {rule.name.partition(".")[2]: shape, **rule.arguments}
    for guard in rule.guards:
        prove_condition(prover, guard.holds, own)
    return shape


def prove_remarks(prover: Prover, rule: Rule) -> None:
    """Apart from the rest, because a remark may look at results further down the graph."""
    local, _ = _prove_list(prover, rule)
    remarks: list[Remark] = [remark for case in rule.cases for remark in case.remarks]
    for remark in remarks:
        prove_condition(prover, remark.when, local)
    for condition in [each.when for each in rule.remarks] + [each.when for each in rule.citations]:
        prove_condition(prover, condition, rule.arguments)


def prove_doubts(prover: Prover, rule: Rule) -> None:
    """Like remarks, they may look at any result."""
    for usual in rule.usual:
        shape = (rule.shape.leaf.fields or {}).get(usual.field, rule.shape.leaf)
        if shape.kind != "number":
            raise RuleError("only a number has a usual range", "Remove it.", rule.place)
        for end in usual.between:
            with inside(prover, end):
                prover.require(end.tree, shape, {}, "the rule")
    conditions = [each.when for each in rule.usual] + [each.when for each in rule.assumed]
    for condition in [*conditions, *(each.holds for each in rule.consistent)]:
        prove_condition(prover, condition, {})


def _prove_extent(prover: Prover, rule: Rule, extent: Extent) -> None:
    prove_condition(prover, extent.when, {})
    for formula in extent.over:
        with inside(prover, formula):
            if extent.is_list:
                common(rule.shape, prover.item(formula.tree, {}), formula.tree, "the place")
            else:
                prover.number(formula.tree, {}, scalable=False)
                prover.require(formula.tree, rule.shape, {}, "the place")


def _undeclared(rule: Rule, shape: Shape) -> Shape:
    if shape.leaf.kind == "number" and any(shape.leaf.unit.dimension):
        message = (
            f"wrong dimension: the formula is {described(shape.leaf)}, but the rule has no unit"
        )
        raise RuleError(
            message, f"Add unit: {shape.leaf.unit.text}, or check the formula.", rule.place
        )
    return rule.shape if shape.kind == "number" else shape


def _prove_list(prover: Prover, rule: Rule) -> tuple[Locals, Shape | None]:
    """The locals of the rule's cases, and the item's shape if no case makes it."""
    if not (each := rule.each):
        return rule.arguments, None
    with inside(prover, each.over):
        item = prover.item(each.over.tree, rule.arguments)
    local = {**rule.arguments, each.variable: item}
    prove_condition(prover, each.where, local)
    if each.order:
        with inside(prover, each.order):
            prover.number(each.order.tree, local, scalable=False)
    if each.first_of_each:
        _single(prover, each.first_of_each, local)
    fields = {name: _single(prover, formula, local) for name, formula in each.fields.items()}
    return local, None if rule.cases else Shape("record", fields=fields) if fields else item


def _single(prover: Prover, formula: Formula, local: Locals) -> Shape:
    with inside(prover, formula):
        shape = prover.shape(formula.tree, local)
    if shape.kind in ("list", "record"):
        raise RuleError("a single value is needed here", "Name one field.", formula.place)
    return NUMBER if shape is ZERO else shape


def _prove_case(
    prover: Prover, rule: Rule, case: Case, formula: Formula, local: Locals, declared: Shape | None
) -> Shape:
    if case.root:
        for end in case.root[1:]:
            with inside(prover, end):
                prover.number(end.tree, local, scalable=False)
                prover.require(end.tree, rule.shape, local, "the unknown")
        with inside(prover, formula):
            local = {**local, case.root.unknown: rule.shape}
            prover.number(formula.tree.operands[0], local, scalable=False)
            prover.shape(formula.tree, local)
        return rule.shape
    with inside(prover, formula):
        shape = prover.shape(formula.tree, local)
        if declared:
            what = "a requirement" if rule.kind == "check" else "the rule"
            common(declared, shape if declared.item else shape.leaf, formula.tree, what)
            if rule.kind in ("check", "input") or rule.each:
                common(declared, shape, formula.tree, what)
    if declared and declared.options and not prover.partial:
        for word in set(shape.options or ()) - set(declared.options):
            advice = suggest(word, declared.options, "Add it to the options.")
            raise RuleError(f"{quoted(word)} is not one of its options", advice, formula.place)
    return shape
