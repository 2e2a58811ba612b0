"""What a facet of a rule, table or clause can hold, and when `diff` counts two as the same.

`present.maintenance.contents` describes each kind. Its `gist` here has just what that description
shows, so that no change is reported whose two sides read alike.
"""

from typing import NamedTuple, assert_never

from normbook.messages import Message, Text
from normbook.plan.notation import printed
from normbook.plan.rules import Citation, Remark, Rule, Usual
from normbook.plan.shapes import Shape, Value
from normbook.plan.standing import unprinted
from normbook.plan.tables import Key, Table
from normbook.plan.tree import Formula
from normbook.plan.units import Unit
from normbook.read.document import one_line

# Of the cells that share a source, a description names so many and counts the rest.
_NAMED_CELLS = 3


class Cell(NamedTuple):
    value: Value
    shape: Shape


class Arguments(NamedTuple):
    shapes: dict[str, Shape]


class Citations(NamedTuple):
    citations: tuple[Citation, ...]


class Remarks(NamedTuple):
    remarks: tuple[Remark, ...]


class Statuses(NamedTuple):
    """Those of the item's figures that are not simply printed."""

    item: Rule | Table


class Doubting(NamedTuple):
    """The rule's usual ranges, and its other grounds for a doubt."""

    rule: Rule


Content = (
    Text | Formula | Shape | Key | Cell | Arguments | Citations | Remarks | Statuses | Doubting
)


def gist(content: Content) -> object:
    """Equal for contents that count as the same, and empty for one that holds nothing."""
    match content:
        case str() | Message():
            return content
        case Formula():
            return printed(content.tree)
        case Shape():
            return _shape_gist(content)
        case Key():
            ends = content.hold_below, content.hold_above
            return content.name, content.match, content.shape.unit.text, ends, content.shape.aliases
        case Cell(value, shape):
            return [part for part in (*_written(value, shape), shape.leaf.unit.text) if part != ""]
        case Arguments(shapes):
            return [(name, _shape_gist(shape)) for name, shape in shapes.items()]
        case Citations(citations):
            return [(each.clause, _text(each.when) or "true") for each in citations]
        case Remarks(remarks):
            return [(each.text, _text(each.when)) for each in remarks]
        case Statuses(item):
            return [
                (parts[:_NAMED_CELLS], len(parts), source.status, source.printed or "")
                for source, parts in unprinted(item)
            ]
        case Doubting(rule):
            return [
                *(_usual_gist(rule, usual) for usual in rule.usual),
                *((each.holds.text, each.reason) for each in rule.consistent),
                *(each.text for each in rule.assumed),
            ]
    assert_never(content)


def _shape_gist(shape: Shape) -> object:
    if shape.item:
        return "list", _shape_gist(shape.item)
    if shape.fields:
        return "record", [(name, _shape_gist(field)) for name, field in shape.fields.items()]
    takes: object = None
    if shape.kind == "number":
        takes = shape.unit.text or shape.integer
    elif shape.kind == "word":
        takes = shape.optional if shape.options is None else shape.options
    bounds = [(bound.operator, bound.text) for bound in shape.bounds]
    return shape.kind, takes, bounds, shape.aliases, _written(shape.default, shape)


def _usual_gist(rule: Rule, usual: Usual) -> object:
    if usual.between:
        return usual.field, [end.text for end in usual.between], _text(usual.when)
    fields = rule.shape.leaf.fields or {}
    unit = fields.get(usual.field, rule.shape.leaf).unit
    stretches = [(_figure(low, unit), _figure(high, unit)) for low, high in usual.stretches]
    return usual.field, stretches, unit.text, _text(usual.when)


def _written(value: Value, shape: Shape) -> list[str | None]:
    """A value, or the items of a list, as they would be written in the shape's unit."""
    if isinstance(value, list):
        return [each for item in value for each in _written(item, shape.leaf)]
    if isinstance(value, float):
        return [_figure(value, shape.unit)]
    return [None if value is None else one_line(value)]


def _figure(si: float, unit: Unit) -> str:
    """Without the last digits, which the trip through SI disturbs."""
    return f"{unit.from_si(si):.12g}"


def _text(formula: Formula | None) -> str:
    return formula.text if formula else ""
