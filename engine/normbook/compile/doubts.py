"""What a rule says about doubtful inputs: its `usual` range, and what it is `consistent` with.

Neither changes a result. `judge.doubts` uses them to point out what may be a slip.
"""

from normbook.compile.declarations import at
from normbook.compile.formulas import formula_at, optional_formula
from normbook.compile.names import Names
from normbook.compile.unit_vocabulary import units
from normbook.errors import RuleError
from normbook.messages import Message
from normbook.plan.rules import Guard, Rule, Usual
from normbook.plan.shapes import Shape
from normbook.plan.units import ANY
from normbook.read.bodies import RuleBody, Scalar, Slot, slots
from normbook.read.document import one_line
from normbook.read.open_values import Open, read_input
from normbook.read.values import ValueReader


def usual_of(body: RuleBody, rule: Rule, names: Names) -> tuple[Usual, ...]:
    leaf = rule.shape.leaf
    found = [_usual(slot, leaf, names, "") for slot in slots(body, "usual")]
    for name, shape in (leaf.fields or {}).items():
        field = body["items"]["fields"][name]
        found += [_usual(slot, shape, names, name) for slot in slots(field, "usual")]
    return tuple(found)


def _usual(slot: Slot, shape: Shape, names: Names, field: str) -> Usual:
    when = None
    if isinstance(slot.value, dict):
        when = optional_formula(slot.value, "when", names)
        slot = Slot(slot.value, "between")
    with at(slot.holder, slot.key):
        if shape.kind != "number":
            raise RuleError(Message("rule.usual_needs_number"), Message("rule.remove_it"))
        if not isinstance(slot.value, list):
            return Usual(when, _stretches(slot.value, shape), (), field)
    ends = tuple(formula_at(Slot(slot.value, index), names) for index in range(len(slot.value)))
    return Usual(when, (), ends, field)


def _stretches(written: Scalar, shape: Shape) -> tuple[tuple[float, float], ...]:
    if shape.unit.dimension == ANY:
        raise RuleError(Message("rule.usual_of_any_unit"), Message("rule.write_between"))
    read = read_input(ValueReader(units()), one_line(written), Shape("number", shape.unit))
    return read.stretches if isinstance(read, Open) else ((read, read),)


def consistent_of(body: RuleBody, names: Names) -> tuple[Guard, ...]:
    relations = (slot.value for slot in slots(body, "consistent"))
    return tuple(
        Guard(formula_at(Slot(each, "holds"), names), one_line(each["reason"]), on_result=True)
        for each in relations
    )
