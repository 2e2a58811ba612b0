"""Proves a whole rule: every formula against what the rule declares.

`dimensions` gives the shape of one formula. Here each is held to its part in the rule: a condition
is true or false, the cases agree with one another, and the result has the declared unit.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from normbook.compile.agreement import CONDITION, ZERO, Locals, common, described
from normbook.compile.dimensions import Prover
from normbook.compile.names import short_name
from normbook.compile.parser import FormulaFault
from normbook.errors import RuleError, suggest
from normbook.messages import Message
from normbook.plan.rules import Extent, Root, Rule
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
def _inside(prover: Prover, formula: Formula) -> Iterator[None]:
    """The block proves this formula: its shapes are noted on it, and a fault points into it."""
    prover.noted = formula.shapes
    try:
        yield
    except FormulaFault as fault:
        raise fault.in_formula(formula.text, formula.place) from None


def declares_shape(rule: Rule, body: Mapping[str, object]) -> bool:
    return rule.kind == "input" or any(key in body for key in _DECLARING_KEYS)


def prove_condition(prover: Prover, formula: Formula | None, local: Locals) -> None:
    if formula:
        with _inside(prover, formula):
            prover.require(formula.tree, BOOLEAN, local, CONDITION)


def prove_rule(prover: Prover, rule: Rule, is_declared: bool) -> Shape:
    """The rule's shape: as declared, or else as its formulas give it."""
    for condition in rule.when:
        prove_condition(prover, condition, rule.arguments)
    if rule.extent:
        _prove_extent(prover, rule, rule.extent)
    local, found = _prove_list(prover, rule)
    declared = rule.shape if is_declared else None
    if rule.kind == "check":
        declared = BOOLEAN
    for case in rule.cases:
        prove_condition(prover, case.when, local)
        if not case.formula:
            continue
        if case.root:
            shape = _prove_equation(prover, rule, case.root, case.formula, local)
        else:
            shape = _prove_result(prover, rule, case.formula, local, declared)
        with _inside(prover, case.formula):
            role = Message("formula.role_earlier_case")
            found = common(found or shape, shape, case.formula.tree, role)
    shape = _shape_of_rule(rule, found or rule.shape, declared)
    own = {short_name(rule): shape, **rule.arguments}
    for guard in rule.guards:
        prove_condition(prover, guard.holds, own)
    return shape


def _shape_of_rule(rule: Rule, found: Shape, declared: Shape | None) -> Shape:
    """`found` is what its cases give: with `each`, one item of its list."""
    if rule.each:
        if found.item:
            advice = Message("rule.one_value_an_item")
            raise RuleError(Message("rule.list_of_lists"), advice, rule.place)
        item = declared if declared and rule.cases else found
        return Shape("list", item=NUMBER if item is ZERO else item)
    if rule.kind == "check":
        _prove_unit_of_check(rule)
        return BOOLEAN._replace(unit=rule.shape.unit)
    if not declared:
        return _undeclared(rule, found)
    # A unit that is declared for a formula which gives a list is that of its items.
    return Shape("list", item=declared) if found.item and not declared.item else declared


def _prove_unit_of_check(rule: Rule) -> None:
    """A check's unit is the one that its comparison is shown in."""
    unit = rule.shape.unit
    formulas = [case.formula for case in rule.cases if case.formula]
    compared = [
        shape.unit
        for formula in formulas
        for (operation, _), shape in formula.shapes.items()
        if operation is Compare
    ]
    if unit.text and not any(map(unit.measures, compared)):
        message = Message("rule.unit_not_compared", unit=unit.text)
        raise RuleError(message, Message("rule.correct_unit"), rule.place)


def prove_remarks(prover: Prover, rule: Rule) -> None:
    """Apart from the rest, because a remark may look at results further down the graph."""
    local, _ = _prove_list(prover, rule)
    for case in rule.cases:
        for remark in case.remarks:
            prove_condition(prover, remark.when, local)
    for condition in [each.when for each in rule.remarks] + [each.when for each in rule.citations]:
        prove_condition(prover, condition, rule.arguments)


def prove_doubts(prover: Prover, rule: Rule) -> None:
    """Like remarks, they may look at any result."""
    for usual in rule.usual:
        shape = (rule.shape.leaf.fields or {}).get(usual.field, rule.shape.leaf)
        if shape.kind != "number":
            advice = Message("rule.remove_it")
            raise RuleError(Message("rule.usual_needs_number"), advice, rule.place)
        for end in usual.between:
            with _inside(prover, end):
                prover.require(end.tree, shape, {}, Message("formula.role_rule"))
    conditions = [each.when for each in rule.usual] + [each.when for each in rule.assumed]
    for condition in [*conditions, *(each.holds for each in rule.consistent)]:
        prove_condition(prover, condition, {})


def _prove_extent(prover: Prover, rule: Rule, extent: Extent) -> None:
    prove_condition(prover, extent.when, {})
    role = Message("formula.role_place")
    for formula in extent.over:
        with _inside(prover, formula):
            if extent.is_list:
                common(rule.shape, prover.item(formula.tree, {}), formula.tree, role)
            else:
                prover.number(formula.tree, {}, scalable=False)
                prover.require(formula.tree, rule.shape, {}, role)


def _undeclared(rule: Rule, shape: Shape) -> Shape:
    if shape.leaf.kind == "number" and any(shape.leaf.unit.dimension):
        message = Message("rule.no_unit", found=described(shape.leaf))
        raise RuleError(message, Message("rule.add_unit", unit=shape.leaf.unit.text), rule.place)
    return rule.shape if shape.kind == "number" else shape


def _prove_list(prover: Prover, rule: Rule) -> tuple[Locals, Shape | None]:
    """The locals of the rule's cases, and the item's shape if no case makes it."""
    if not (each := rule.each):
        return rule.arguments, None
    with _inside(prover, each.over):
        item = prover.item(each.over.tree, rule.arguments)
    local = {**rule.arguments, each.variable: item}
    prove_condition(prover, each.where, local)
    if each.order:
        with _inside(prover, each.order):
            prover.number(each.order.tree, local, scalable=False)
    if each.first_of_each:
        _single(prover, each.first_of_each, local)
    fields = {name: _single(prover, formula, local) for name, formula in each.fields.items()}
    if rule.cases:
        return local, None
    return local, Shape("record", fields=fields) if fields else item


def _single(prover: Prover, formula: Formula, local: Locals) -> Shape:
    with _inside(prover, formula):
        shape = prover.shape(formula.tree, local)
    if shape.kind in ("list", "record"):
        advice = Message("rule.name_one_field")
        raise RuleError(Message("rule.needs_single_value"), advice, formula.place)
    return NUMBER if shape is ZERO else shape


def _prove_equation(
    prover: Prover, rule: Rule, root: Root, equation: Formula, local: Locals
) -> Shape:
    for end in (root.low, root.high):
        with _inside(prover, end):
            prover.number(end.tree, local, scalable=False)
            prover.require(end.tree, rule.shape, local, Message("formula.role_unknown"))
    with _inside(prover, equation):
        local = {**local, root.unknown: rule.shape}
        prover.number(equation.tree.operands[0], local, scalable=False)
        prover.shape(equation.tree, local)
    return rule.shape


def _prove_result(
    prover: Prover, rule: Rule, formula: Formula, local: Locals, declared: Shape | None
) -> Shape:
    with _inside(prover, formula):
        shape = prover.shape(formula.tree, local)
        if declared:
            is_check = rule.kind == "check"
            role = Message("formula.role_requirement" if is_check else "formula.role_rule")
            common(declared, shape if declared.item else shape.leaf, formula.tree, role)
            # Only a value or a function without `each` may give a list of what it declares.
            if rule.kind in ("check", "input") or rule.each:
                common(declared, shape, formula.tree, role)
    if declared and declared.options and not prover.partial:
        for word in shape.options or ():
            if word not in declared.options:
                advice = suggest(word, declared.options, Message("rule.add_option"))
                raise RuleError(Message("rule.undeclared_option", word=word), advice, formula.place)
    return shape
