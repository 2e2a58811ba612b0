"""YAML and JSON with strict scalars and limits of size.

The tree is built from the parser's events, so nesting costs no stack and no tag is ever run.
"""

import math
import re
from pathlib import Path
from typing import Any

import yaml

from normbook.errors import InputError, Place, quoted
from normbook.plan import limits
from normbook.read.document import Map, Numeral, Origin, Seq, Span
from normbook.read.text import decode, read_bytes

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_SURROGATES = re.compile(r"\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_PASTED_BLANKS = re.compile("(^|(?<=:))[ \u00a0]*\u00a0[ \u00a0]*", re.MULTILINE)


def read_yaml(path: Path, guard_lists: bool = False) -> Any:
    return parse_yaml(decode(read_bytes(path), str(path)), str(path), guard_lists)


def parse_yaml(text: str, file: str, guard_lists: bool = False) -> Any:
    """`guard_lists` refuses `[1,85 m]`, which YAML would read as two items."""
    if text.lstrip().startswith("{") and text.lstrip()[1:].lstrip().startswith('"'):
        text, guard_lists = _SURROGATES.sub(_joined, text).replace("\t", " "), False
    text = _PASTED_BLANKS.sub(lambda blanks: " " * len(blanks[0]), text)
    builder = _Builder(Origin(file, text), guard_lists)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.add(event)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, builder.origin) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(
            "the file holds characters that are not text", "Save it as UTF-8.", Place(file)
        ) from None
    if not builder.documents:
        raise InputError("the file is empty", "Check that it was saved.", Place(file))
    return builder.documents[0]


def _joined(pair: re.Match[str]) -> str:
    return bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be")


def _syntax_error(error: yaml.MarkedYAMLError, origin: Origin) -> InputError:
    unclosed = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if unclosed else error.problem_mark
    line, column = (mark.line, mark.column) if mark else (0, 0)
    place = origin.place((line, column, line, column + 1))
    advice = "Check the indentation, and quote text that holds ': ' or starts with a bracket."
    if "\t" in place.source:
        advice = "Indent with spaces, not tabs."
    elif "flow" in (error.context or ""):
        advice = "Close the bracket. Inside {...} or [...], quote text that holds , [ ] or { }."
    return InputError(f"not valid YAML: {error.problem}", advice, place)


class _Open:
    """A mapping or list that is still being read."""

    def __init__(self, event: Any, container: Map | Seq, nodes_before: int) -> None:
        self.container, self.nodes_before = container, nodes_before
        self.anchor, self.flow, self.start = event.anchor, event.flow_style, event.start_mark
        self.key: tuple[str, Span] | None = None
        self.previous: tuple[Any, Span] | None = None
        self.depth = 1


class _Builder:
    def __init__(self, origin: Origin, guard_lists: bool) -> None:
        self.origin, self.guard_lists = origin, guard_lists
        self.documents: list[Any] = []
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = self.aliases = 0

    def add(self, event: Any) -> None:
        start, end = event.start_mark, event.end_mark
        span = (start.line, start.column, end.line, end.column)
        if isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent):
            self._count(1, 0, span)
            if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
                self._refuse("YAML tags are not allowed", "Remove the tag.", span)
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
            if event.anchor:
                self.anchors[event.anchor] = (value, 1, 0)
            self._put(value, span, event.value)
        elif isinstance(event, yaml.CollectionStartEvent):
            self._count(0, 1, span)
            container = Map() if isinstance(event, yaml.MappingStartEvent) else Seq()
            self.stack.append(_Open(event, container, self.nodes))
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self.stack.pop()
            if done.anchor:
                size = self.nodes - done.nodes_before + 1
                self.anchors[done.anchor] = (done.container, size, done.depth)
            line, column = done.start.line, done.start.column
            self._put(done.container, (line, column, line, 10_000), None, done.depth)
        elif isinstance(event, yaml.AliasEvent):
            self._alias(str(event.anchor), span)

    def _alias(self, anchor: str, span: Span) -> None:
        self.aliases += 1
        if anchor not in self.anchors:
            self._refuse(f"unknown alias *{anchor}", "Quote text that starts with *.", span)
        if self.aliases > limits.ALIASES:
            self._refuse(f"more than {limits.ALIASES} aliases", "Write the values out.", span)
        value, size, depth = self.anchors[anchor]
        self._count(size, depth, span)
        self._put(value, span, None, depth)

    def _count(self, nodes: int, depth: int, span: Span) -> None:
        self.nodes += nodes
        if self.nodes > limits.NODES:
            message = f"more than the limit of {limits.NODES} entries, with aliases written out"
            self._refuse(message, "Split the file, or use fewer aliases.", span)
        if len(self.stack) + depth > limits.NESTING:
            message = f"nesting deeper than the limit of {limits.NESTING} levels"
            self._refuse(message, "Check the brackets and the indentation.", span)

    def _put(self, value: Any, span: Span, text: str | None, depth: int = 0) -> None:
        if not self.stack:
            if value is not None:
                if self.documents:
                    self._refuse("a second YAML document", "Keep one document in a file.", span)
                self.documents.append(value)
            return
        top = self.stack[-1]
        top.depth = max(top.depth, depth + 1)
        if isinstance(top.container, Seq):
            if self.guard_lists and top.previous and span[1] - top.previous[1][3] == 1:
                self._refuse_split_number(top, text, span)
            top.container.spots[len(top.container)] = (self.origin, span, span)
            top.container.append(value)
            top.previous = (value, span)
        elif top.key is None:
            if text is None:
                self._refuse("a key must be plain text", "Quote it.", span)
            top.key = (str(text).strip(), span)
        else:
            (key, key_span), top.key = top.key, None
            if value is None and not text:
                self._refuse_split_number(top, key, key_span)
                span = key_span
            self._set(top.container, key, key_span, value, span)
            top.previous = (value, span)

    def _set(self, mapping: Map, key: str, key_span: Span, value: Any, span: Span) -> None:
        if key in mapping:
            first = mapping.spots[key][1][0] + 1
            message = f"duplicate key {quoted(key)}; it is also on line {first}"
            self._refuse(message, "Keep one of the two.", key_span)
        mapping[key] = value
        mapping.spots[key] = (self.origin, key_span, span)

    def _refuse_split_number(self, top: _Open, text: str | None, span: Span) -> None:
        if not (top.flow and top.previous and text and text[0].isdigit()):
            return
        before, before_span = top.previous
        if not (isinstance(before, str | Numeral) and str(before)[-1:].isdigit()):
            return
        path = [each.key[0] for each in self.stack if each.key]
        path += list(top.container)[-1:] if isinstance(top.container, Map) else []
        raise InputError(
            f"YAML has split {before},{text} at its decimal comma",
            f'Inside brackets write {before}.{text}, or quote it: "{before},{text}".',
            self.origin.place((*before_span[:2], *span[2:])),
            ".".join(part for part in path[-2:] if part != "inputs"),
        )

    def _refuse(self, message: str, suggestion: str, span: Span) -> None:
        raise InputError(message, suggestion, self.origin.place(span))


def _scalar(event: yaml.ScalarEvent) -> Any:
    """Only true, false, null and decimal numbers are typed: `no` and `1:30` stay text."""
    text = event.value
    if event.style or event.tag:
        return text
    if len(text) < 6 and text.lower() in _CONSTANTS:
        return _CONSTANTS[text.lower()]
    if len(text) < 100 and _NUMBER.fullmatch(text) and math.isfinite(float(text)):
        return Numeral(text)
    return text
