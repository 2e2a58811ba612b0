"""Reads YAML, and JSON as a kind of it, into the containers of `document`.

PyYAML only parses; `yaml_tree` builds the document from its events. Here the text is made ready
for the parser, and the parser's complaints are put into our words.
"""

import re
from pathlib import Path
from typing import Any

import yaml

from normbook.errors import InputError, Place
from normbook.messages import Message
from normbook.read.document import Origin, Span
from normbook.read.text import decode, empty_file, read_bytes
from normbook.read.yaml_tree import TreeBuilder

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_JSON_START = re.compile(r'\s*\{\s*"')
# JSON escapes a rare character as two halves, which YAML refuses.
_SURROGATES = re.compile(r"\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
# Text pasted from a page has no-break spaces where YAML needs plain ones.
_PASTED_BLANKS = re.compile("(^|(?<=:))[ \u00a0]*\u00a0[ \u00a0]*", re.MULTILINE)


def read_yaml(path: Path, guard_lists: bool = False) -> Any:
    return parse_yaml(decode(read_bytes(path), str(path)), str(path), guard_lists)


def parse_yaml(text: str, file: str, guard_lists: bool = False) -> Any:
    """`guard_lists` refuses `[1,85 m]`, which YAML would read as two items."""
    if _JSON_START.match(text):
        text = _SURROGATES.sub(_joined, text).replace("\t", " ")
        guard_lists = False
    text = _PASTED_BLANKS.sub(lambda blanks: " " * len(blanks[0]), text)
    origin = Origin(file, text)
    builder = TreeBuilder(origin, guard_lists)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.add(event)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, origin) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(
            Message("files_read.not_text"), Message("files_read.save_as_utf8"), Place(file)
        ) from None
    if builder.document is None:
        raise empty_file(file)
    return builder.document


def _joined(halves: re.Match[str]) -> str:
    return bytes.fromhex(halves[1] + halves[2]).decode("utf-16-be")


def _syntax_error(error: yaml.MarkedYAMLError, origin: Origin) -> InputError:
    context = error.context or ""
    # What was never closed is pointed out where it begins, not where the parser gave up.
    is_unclosed = error.context_mark and re.search("flow|quoted|simple key", context)
    mark = error.context_mark if is_unclosed else error.problem_mark
    line, column = (mark.line, mark.column) if mark else (0, 0)
    place = origin.place(Span(line, column, line, column + 1))
    if "\t" in place.source:
        advice = Message("files_read.indent_with_spaces")
    elif "flow" in context:
        advice = Message("files_read.close_bracket")
    else:
        advice = Message("files_read.check_indentation")
    return InputError(Message("files_read.invalid_yaml", problem=str(error.problem)), advice, place)
