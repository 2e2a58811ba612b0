"""What a rule says about doubtful inputs: `usual` and `consistent`."""

from collections.abc import Iterator
from typing import Any

from normbook.compile.declarations import at
from normbook.compile.formulas import formula_at, optional_formula
from normbook.compile.names import Names
from normbook.compile.unit_vocabulary import units
from normbook.errors import RuleError
from normbook.plan.rules import Guard, Rule, Usual
from normbook.plan.shapes import Shape
from normbook.plan.units import ANY
from normbook.read.document import entries, one_line
from normbook.read.open_values import Open, read_input
from normbook.read.values import ValueReader


def usual_of(body: Any, rule: Rule, names: Names) -> tuple[Usual, ...]:
    found = list(_ranges(body, rule.shape.leaf, names, ""))
    for name, shape in (rule.shape.leaf.fields or {}).items():
        found += _ranges(body["items"]["fields"][name], shape, names, name)
    return tuple(found)


def _ranges(body: Any, shape: Shape, names: Names, field: str) -> Iterator[Usual]:
    for holder, key in entries(body, "usual"):
        when = None
        if isinstance(entry := holder[key], dict):
            holder, key, when = entry, "between", optional_formula(entry, "when", names)
        with at(holder, key):
            if shape.kind != "number":
                raise RuleError("only a number has a usual range", "Remove it.")
            stretches = () if isinstance(holder[key], list) else _stretches(holder[key], shape)
        ends = entries(holder, key) if not stretches else []
        yield Usual(when, stretches, tuple(formula_at(*end, names) for end in ends), field)


def _stretches(raw: Any, shape: Shape) -> tuple[tuple[float, float], ...]:
    if shape.unit.dimension == ANY:
        raise RuleError("a quantity of any unit has no fixed range", "Write between: [low, high].")
    read = read_input(ValueReader(units()), one_line(raw), Shape("number", shape.unit))
    return read.stretches if isinstance(read, Open) else ((read, read),)


def consistent_of(body: Any, names: Names) -> tuple[Guard, ...]:
    relations = (holder[key] for holder, key in entries(body, "consistent"))
    return tuple(
        Guard(formula_at(each, "holds", names), one_line(each["reason"]), on_result=True)
        for each in relations
    )
