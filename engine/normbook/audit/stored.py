"""Reads a record from a file that anyone may have edited, and refuses what is no record.

What passes has the keys and types of `schemas/result.schema.json`. Nothing in it is believed yet.
"""

import json
from pathlib import Path
from typing import Any, NoReturn

from normbook.errors import InputError, Place
from normbook.judge.record_format import FORMAT, Record
from normbook.messages import Message
from normbook.plan import limits
from normbook.read.schema import faults
from normbook.read.text import decode, read_bytes


def is_record(path: Path) -> bool:
    """At a glance, to tell a record from an input set."""
    text = _text_of(path)
    return text.lstrip().startswith("{") and '"rulebook"' in text and '"digest"' in text


def read_record(path: Path) -> Record:
    place = Place(str(path))
    document = _parsed(_text_of(path), place)
    if _is_too_deep(document):
        _refuse(Message("audit.too_deep", limit=limits.NESTING), place)
    if _is_of_later_format(document):
        raise InputError(Message("audit.later_format"), Message("audit.upgrade"), place)
    if wrong := faults(document, "result", place.file):
        keys, finding = wrong[0]
        if keys:
            where = "/".join(map(str, keys))
            _refuse(Message("audit.not_a_record_at", fault=finding.message, keys=where), place)
        _refuse(Message("audit.not_a_record", fault=finding.message), place)
    record: Record = document
    return record


def _text_of(path: Path) -> str:
    return decode(read_bytes(path, limits.RECORD_BYTES), str(path))


def _refuse(fault: Message, place: Place) -> NoReturn:
    raise InputError(fault, Message("audit.what_a_record_is"), place) from None


def _parsed(text: str, place: Place) -> Any:
    """Strict JSON: with a key given twice, a reader and the engine could see different records."""

    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        entries = dict(pairs)
        if len(entries) < len(pairs):
            _refuse(Message("audit.repeated_key"), place)
        return entries

    def refuse_constant(constant: str) -> NoReturn:
        _refuse(Message("audit.not_a_number", constant=constant), place)

    try:
        return json.loads(text, object_pairs_hook=without_repeats, parse_constant=refuse_constant)
    except json.JSONDecodeError as error:
        _refuse(Message("audit.not_a_record", fault=error.msg), place._replace(line=error.lineno))
    except (ValueError, RecursionError) as error:
        _refuse(Message("audit.not_a_record", fault=str(error)), place)


def _is_too_deep(document: object) -> bool:
    level = [document]
    for _ in range(limits.NESTING):
        below: list[object] = []
        for each in level:
            if isinstance(each, dict):
                below += each.values()
            elif isinstance(each, list):
                below += each
        level = below
    return bool(level)


def _is_of_later_format(document: object) -> bool:
    stated = document.get("format") if isinstance(document, dict) else None
    return isinstance(stated, int) and stated > FORMAT
