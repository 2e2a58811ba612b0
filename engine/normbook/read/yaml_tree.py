"""Builds a document from the events of the YAML parser, for `yaml_file`.

Going by events, nesting costs no stack, no tag is ever run, and the limits of size hold before the
memory is spent. Scalars are strict: only true, false, null and decimal numbers are not text.
"""

import math
import re
from dataclasses import dataclass
from typing import Any, NamedTuple

import yaml

from normbook.errors import InputError
from normbook.messages import Message
from normbook.plan import limits
from normbook.read.document import Map, Numeral, Origin, Seq, Span, Spot

_NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_LONGEST_NUMBER = 99
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_TAGS_OF_TEXT = (None, "!", "tag:yaml.org,2002:str")
# A mapping or a list is pointed out by the rest of its first line.
_END_OF_LINE = 10_000


class _Node(NamedTuple):
    """A finished value. `text` is how a scalar was written; `depth` counts a container's levels."""

    value: object
    span: Span
    text: str | None = None
    depth: int = 0


class _Key(NamedTuple):
    text: str
    span: Span


class _Anchored(NamedTuple):
    """What an alias stands for, and how many entries and levels it adds."""

    value: object
    size: int
    depth: int


@dataclass(slots=True)
class _Unfinished:
    """A mapping or a list that is still being read. `key` is waiting for its value."""

    container: Map | Seq
    span: Span
    anchor: str | None
    in_brackets: bool
    nodes_before: int
    depth: int = 1
    key: _Key | None = None
    previous: _Node | None = None


class TreeBuilder:
    """Is given each event in turn. `document` stays None if the file holds nothing."""

    def __init__(self, origin: Origin, guard_lists: bool) -> None:
        self.origin = origin
        self.guard_lists = guard_lists
        self.document: object = None
        self.stack: list[_Unfinished] = []
        self.anchors: dict[str, _Anchored] = {}
        self.nodes = 0
        self.aliases = 0

    def add(self, event: yaml.Event) -> None:
        if isinstance(event, yaml.ScalarEvent):
            self._add_scalar(event)
        elif isinstance(event, yaml.CollectionStartEvent):
            self._open(event)
        elif isinstance(event, yaml.CollectionEndEvent):
            self._close()
        elif isinstance(event, yaml.AliasEvent):
            self._add_alias(str(event.anchor), _span_of(event))

    def _add_scalar(self, event: yaml.ScalarEvent) -> None:
        span = _span_of(event)
        self._admit(event.tag, span)
        value = _scalar(event)
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(value, size=1, depth=0)
        self._put(_Node(value, span, event.value))

    def _open(self, event: yaml.CollectionStartEvent) -> None:
        span = _span_of(event)
        self._admit(event.tag, span)
        self._require_shallow(1, span)
        container = Map() if isinstance(event, yaml.MappingStartEvent) else Seq()
        first_line = Span(span.line, span.column, span.line, _END_OF_LINE)
        self.stack.append(
            _Unfinished(container, first_line, event.anchor, bool(event.flow_style), self.nodes)
        )

    def _close(self) -> None:
        done = self.stack.pop()
        if done.anchor:
            size = self.nodes - done.nodes_before + 1
            self.anchors[done.anchor] = _Anchored(done.container, size, done.depth)
        self._put(_Node(done.container, done.span, depth=done.depth))

    def _add_alias(self, anchor: str, span: Span) -> None:
        self.aliases += 1
        if anchor not in self.anchors:
            message = Message("files_read.unknown_alias", anchor=anchor)
            raise self._error(message, Message("files_read.quote_star"), span)
        if self.aliases > limits.ALIASES:
            message = Message("files_read.too_many_aliases", limit=limits.ALIASES)
            raise self._error(message, Message("files_read.write_values_out"), span)
        anchored = self.anchors[anchor]
        self._count(anchored.size, span)
        self._require_shallow(anchored.depth, span)
        self._put(_Node(anchored.value, span, depth=anchored.depth))

    def _admit(self, tag: str | None, span: Span) -> None:
        self._count(1, span)
        if tag not in _TAGS_OF_TEXT:
            raise self._error(Message("files_read.tag"), Message("files_read.remove_tag"), span)

    def _count(self, nodes: int, span: Span) -> None:
        self.nodes += nodes
        if self.nodes > limits.NODES:
            message = Message("files_read.too_many_entries", limit=limits.NODES)
            raise self._error(message, Message("files_read.split_file"), span)

    def _require_shallow(self, depth: int, span: Span) -> None:
        if len(self.stack) + depth > limits.NESTING:
            message = Message("files_read.too_deep", limit=limits.NESTING)
            raise self._error(message, Message("files_read.check_brackets"), span)

    def _put(self, node: _Node) -> None:
        """Make the node the document, the next item of a list, a key, or a key's value."""
        if not self.stack:
            self._put_document(node)
            return
        parent = self.stack[-1]
        parent.depth = max(parent.depth, node.depth + 1)
        if isinstance(parent.container, Seq):
            self._put_item(parent, parent.container, node)
        elif parent.key is not None:
            key, parent.key = parent.key, None
            self._put_entry(parent, parent.container, key, node)
        elif node.text is not None:
            parent.key = _Key(node.text.strip(), node.span)
        else:
            message = Message("files_read.key_not_text")
            raise self._error(message, Message("files_read.quote_key"), node.span)

    def _put_document(self, node: _Node) -> None:
        if node.value is None:
            return
        if self.document is not None:
            message = Message("files_read.second_document")
            raise self._error(message, Message("files_read.keep_one_document"), node.span)
        self.document = node.value

    def _put_item(self, parent: _Unfinished, items: Seq, node: _Node) -> None:
        # One column between two items is a comma with no space after it.
        previous = parent.previous
        if self.guard_lists and previous and node.span.column - previous.span.last_column == 1:
            self._refuse_split_number(parent, node.text or "", node.span)
        items.spots[len(items)] = Spot(self.origin, node.span, node.span)
        items.append(node.value)
        parent.previous = node

    def _put_entry(self, parent: _Unfinished, mapping: Map, key: _Key, node: _Node) -> None:
        if node.value is None and not node.text:
            # In {l: 2,5 m}, YAML takes `5 m` for a key with no value.
            self._refuse_split_number(parent, key.text, key.span)
            node = node._replace(span=key.span)
        if key.text in mapping:
            line = mapping.spots[key.text].key.line + 1
            message = Message("files_read.duplicate_key", key=key.text, line=line)
            raise self._error(message, Message("files_read.keep_one_key"), key.span)
        mapping[key.text] = node.value
        mapping.spots[key.text] = Spot(self.origin, key.span, node.span)
        parent.previous = node

    def _refuse_split_number(self, parent: _Unfinished, text: str, span: Span) -> None:
        """Refuse a digit, a comma and a digit inside brackets. `text` is what follows the comma."""
        before = parent.previous
        if not (parent.in_brackets and before and text[:1].isdigit()):
            return
        whole = str(before.value) if isinstance(before.value, str | Numeral) else ""
        if not whole[-1:].isdigit():
            return
        keys = [each.key.text for each in self.stack if each.key]
        if isinstance(parent.container, Map):
            keys.append(next(reversed(parent.container)))
        both = Span(before.span.line, before.span.column, span.last_line, span.last_column)
        raise InputError(
            Message("files_read.split_number", whole=whole, fraction=text),
            Message("files_read.write_point_or_quote", whole=whole, fraction=text),
            self.origin.place(both),
            name=".".join(key for key in keys[-2:] if key != "inputs"),
        )

    def _error(self, message: Message, advice: Message, span: Span) -> InputError:
        return InputError(message, advice, self.origin.place(span))


def _span_of(event: Any) -> Span:
    start, end = event.start_mark, event.end_mark
    return Span(start.line, start.column, end.line, end.column)


def _scalar(event: yaml.ScalarEvent) -> str | Numeral | bool | None:
    """`no` and `1:30`, which YAML 1.1 would take for false and for 90, stay text."""
    text = event.value
    if event.style or event.tag:
        return text
    if text.lower() in _CONSTANTS:
        return _CONSTANTS[text.lower()]
    if len(text) <= _LONGEST_NUMBER and _NUMBER.fullmatch(text) and math.isfinite(float(text)):
        return Numeral(text)
    return text
