"""An input that is left as a symbol: whether it can be, its unit, and the values it may take."""

import operator
from typing import Literal, NamedTuple

from normbook.errors import UsageError
from normbook.judge.question import find_rule
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Bound
from normbook.plan.units import ANY, Unit
from normbook.read.input_set import Inputs

SIGNS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "==": operator.eq, "!=": operator.ne,
}  # fmt: skip
Origin = Literal["given", "default", "computed", "worst", "trial"]


class Free(NamedTuple):
    """`value`, in `unit`, chooses the branches. `usual` are the ends of its usual ranges."""

    rule: Rule
    unit: Unit
    value: float = 1.0
    origin: Origin = "trial"
    usual: tuple[float, ...] = ()

    @property
    def name(self) -> str:
        return self.rule.name

    @property
    def is_integer(self) -> bool:
        return self.rule.shape.integer

    @property
    def bounds(self) -> tuple[Bound, ...]:
        absolute_zero = (Bound(">", 0.0, ""),) if self.unit.is_temperature else ()
        return self.rule.shape.bounds + absolute_zero

    @property
    def limits(self) -> list[float]:
        return [self.unit.from_si(bound.si) for bound in self.bounds]

    def allows(self, value: float) -> bool:
        pairs = zip(self.bounds, self.limits, strict=True)
        return all(SIGNS[bound.operator](value, limit) for bound, limit in pairs)


def derivable(plan: Plan, name: str) -> Rule:
    rule = find_rule(plan, name)
    if rule.kind != "check" and rule.shape.kind != "number":
        raise UsageError(Message("derive.no_number", name=name), Message("derive.name_a_number"))
    return rule


def free_input(plan: Plan, inputs: Inputs, name: str) -> Free:
    """It has yet to get its value."""
    rule = find_rule(plan, name)
    if rule.kind == "check":
        raise UsageError(Message("derive.free_check", name=name), Message("derive.free_a_number"))
    if rule.withdrawn:
        raise UsageError(Message("derive.withdrawn", name=name), Message("derive.free_a_number"))
    if rule.shape.kind in ("word", "boolean"):
        fault = Message(f"derive.free_{rule.shape.kind}", name=name)
        raise UsageError(fault, Message("derive.try_options", name=name))
    if rule.shape.kind != "number":
        raise UsageError(Message("derive.free_list", name=name), Message("derive.free_a_number"))
    if rule.shape.unit.dimension == ANY and not inputs.any_unit and name not in inputs.values:
        raise UsageError(Message("derive.no_unit", name=name), Message("derive.set_it", name=name))
    own = inputs.unit(rule.shape.unit)
    return Free(rule, own if rule.shape.integer else inputs.typed_in.get(name, own))


def with_values(inputs: Inputs, frees: list[Free]) -> Inputs:
    """A free input counts as given, so that every result is what `--set` would give."""
    values = {each.name: each.unit.to_si(each.value) for each in frees}
    typed = {each.name: f"{each.value!r} {each.unit.text}".strip() for each in frees}
    return inputs._replace(values={**inputs.values, **values}, typed=inputs.typed | typed)
