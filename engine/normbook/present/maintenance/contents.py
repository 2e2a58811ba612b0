"""Describes one side of a change that `diff` found: a formula, a shape, a cell, and so on.

What is shown here and what `maintain.contents.gist` compares must be kept in step.
"""

import sys
from typing import assert_never

from normbook.maintain.contents import (
    Arguments,
    Cell,
    Citations,
    Content,
    Doubting,
    Remarks,
    Statuses,
)
from normbook.messages import Message, Text
from normbook.plan.rules import Citation, Remark, Source
from normbook.plan.shapes import Shape
from normbook.plan.tables import Key
from normbook.plan.tree import Formula
from normbook.present.describing import cell_text, doubt_lines, shape_text, sources_of

_ALL_OPTIONS = sys.maxsize


def content_text(content: Content) -> Text:
    match content:
        case str() | Message():
            return content
        case Formula():
            return content.text
        case Shape():
            return _whole_shape(content)
        case Key():
            return _key(content)
        case Cell(value, shape):
            return f"{cell_text(value, shape)} {shape.leaf.unit.text}".strip()
        case Arguments(shapes):
            arguments = [
                Message("maintain_diff.argument", name=name, shape=_whole_shape(shape))
                for name, shape in shapes.items()
            ]
            return Message("maintain.commas", items=arguments)
        case Citations(citations):
            return Message("maintain.semicolons", items=map(_citation, citations))
        case Remarks(remarks):
            return Message("maintain.semicolons", items=map(_remark, remarks))
        case Statuses(item):
            statuses = [_status(name, source) for name, source in sources_of(item)]
            return Message("maintain.semicolons", items=statuses)
        case Doubting(rule):
            return Message("maintain.semicolons", items=doubt_lines(rule))
    assert_never(content)


def _whole_shape(shape: Shape) -> Message:
    """With its bounds, aliases and default, which `shape_text` leaves out."""
    if shape.item:
        return Message("maintain_diff.list_of", item=_whole_shape(shape.item))
    if shape.fields:
        fields = [
            Message("maintain_diff.record_field", name=name, shape=_whole_shape(field))
            for name, field in shape.fields.items()
        ]
        return Message("maintain_diff.record", fields=fields)
    parts: list[Text] = [shape_text(shape, _ALL_OPTIONS)]
    parts += [bound.label for bound in shape.bounds]
    parts += _aliases(shape)
    if shape.default is not None:
        parts.append(Message("maintain_diff.default", value=cell_text(shape.default, shape)))
    return Message("maintain.semicolons", items=parts)


def _key(key: Key) -> Message:
    parts: list[Text] = [f"{key.name} {key.match} {key.shape.unit.text}".strip()]
    if key.hold_below:
        parts.append(Message("maintain_diff.holds_below"))
    if key.hold_above:
        parts.append(Message("maintain_diff.holds_above"))
    return Message("maintain.commas", items=[*parts, *_aliases(key.shape)])


def _aliases(shape: Shape) -> list[Message]:
    return [Message("maintain_diff.alias", alias=alias, word=word) for alias, word in shape.aliases]


def _citation(citation: Citation) -> Message:
    condition = citation.when.text if citation.when else "true"
    return Message("maintain_diff.cited_if", clause=citation.clause, condition=condition)


def _remark(remark: Remark) -> Text:
    if remark.when is None:
        return remark.text
    return Message("maintain_diff.remark_if", remark=remark.text, condition=remark.when.text)


def _status(name: Text, source: Source) -> Message:
    status, printed = source.status, source.printed
    if printed:
        return Message("maintain_diff.status_with_print", name=name, status=status, printed=printed)
    return Message("maintain_diff.status", name=name, status=status)
