"""Holds a document to its schema in `schemas/`, and says what is wrong in plain words.

jsonschema finds the faults. Its texts are for programmers, so the common ones are reworded, and
each is given its place in the file. A schema's `description` serves as the advice.
"""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from jsonschema import Draft7Validator, ValidationError

from normbook.errors import Finding, Place, suggest
from normbook.files import SCHEMAS
from normbook.messages import Message, Text
from normbook.read.document import place_of, place_of_key

# The keys and indexes that lead from the top of a document to an entry.
KeyPath = tuple[str | int, ...]
_SECTIONS = ("inputs", "values", "checks", "functions", "tables", "groups")
_MOST_KEYS_LISTED = 40
_LONGEST_PROBLEM = 200


class Fault(NamedTuple):
    path: KeyPath
    finding: Finding


class _Entry(NamedTuple):
    """The entry that has a fault, with the places of its value and of its key."""

    path: KeyPath
    place: Place
    key_place: Place

    @property
    def key(self) -> str | None:
        """For an item of a list, the list's key. None for the whole document."""
        return next((key for key in reversed(self.path) if isinstance(key, str)), None)


def schema_of(kind: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((SCHEMAS / f"{kind}.schema.json").read_bytes())
    return schema


@cache
def _validator(kind: str) -> Draft7Validator:
    schema = schema_of(kind)
    return Draft7Validator(_inlined(schema, schema.pop("definitions", {})))


def _inlined(schema: Any, definitions: dict[str, Any]) -> Any:
    """The schema with its references written out, which makes validation three times faster."""
    if isinstance(schema, list):
        return [_inlined(item, definitions) for item in schema]
    if not isinstance(schema, dict):
        return schema
    if "$ref" in schema:
        return _inlined(definitions[schema["$ref"].rpartition("/")[2]], definitions)
    return {key: _inlined(value, definitions) for key, value in schema.items()}


def faults(document: Any, kind: str, file: str) -> list[Fault]:
    """`kind` names the schema: pack, clauses, input-set or result."""
    found = []
    for error in _validator(kind).iter_errors(document):
        entry = _entry_at_fault(document, error, file)
        clause, name = _clause_and_name(entry.path)
        for finding in _reworded(error, entry):
            place = finding.place if finding.place.file else Place(file)
            found.append(Fault(entry.path, finding._replace(place=place, name=name, clause=clause)))
    return found


def _entry_at_fault(document: Any, error: ValidationError, file: str) -> _Entry:
    path = tuple(error.absolute_path)
    value = document
    place = key_place = Place(file, 1)
    for key in path:
        place, key_place = place_of(value, key), place_of_key(value, key)
        value = value[key]
    if "propertyNames" in error.absolute_schema_path:
        # The fault is in a key, and jsonschema's path stops at the mapping that holds it.
        bad_key = str(error.instance)
        return _Entry((*path, bad_key), place_of_key(value, bad_key), key_place)
    return _Entry(path, place, key_place)


def _clause_and_name(path: KeyPath) -> tuple[str, str]:
    match path:
        case ("clauses", clause, section, name, *_) if clause and section in _SECTIONS:
            return str(clause), str(name)
        case ("clauses", clause, *_):
            return str(clause), ""
    return "", ""


def _reworded(error: ValidationError, entry: _Entry) -> Iterator[Finding]:
    demand: Any = error.validator_value
    schema: Any = error.schema
    value: Any = error.instance
    # At the top of a document, the schemas ask only for a type and for keys.
    key = entry.key or ""
    advice = schema.get("description", Message("files_read.see_rule_format"))
    match error.validator:
        case "additionalProperties":
            yield from _unknown_keys(value, list(schema["properties"]))
        case "required":
            for missing in (each for each in demand if each not in value):
                message = Message("files_read.missing_key", key=missing)
                yield Finding(message, Message("files_read.add_key", key=missing), entry.key_place)
        case "type":
            yield _wrong_type(value, _listed(demand), entry)
        case "enum" | "const":
            message = Message("files_read.not_a_choice", key=key, value=str(value))
            yield Finding(message, suggest(str(value), _listed(demand)), entry.place)
        case "pattern":
            message = Message("files_read.ill_formed", value=str(value))
            yield Finding(message, schema.get("description", ""), entry.place)
        case "minItems" | "minProperties":
            message = Message("files_read.too_few_items", key=key, count=demand)
            yield Finding(message, advice, entry.place)
        case "maxItems":
            message = Message("files_read.too_many_items", key=key, count=demand)
            yield Finding(message, advice, entry.place)
        case _:
            message = Message("files_read.against_schema", problem=error.message[:_LONGEST_PROBLEM])
            yield Finding(message, advice, entry.place)


def _listed(one_or_several: object) -> list[str]:
    several = one_or_several if isinstance(one_or_several, list) else [one_or_several]
    return [str(each) for each in several]


def _unknown_keys(mapping: dict[str, Any], allowed: list[str]) -> Iterator[Finding]:
    for key, value in mapping.items():
        if key in allowed:
            continue
        # In {title: a, b c}, YAML takes what follows the comma for a key with no value.
        if value is None and " " in key:
            advice: Text = Message("files_read.quote_comma")
        else:
            advice = suggest(key, allowed, listed=_MOST_KEYS_LISTED)
        message = Message("files_read.unknown_key", key=key)
        yield Finding(message, advice, place_of_key(mapping, key))


def _wrong_type(value: object, wanted: list[str], entry: _Entry) -> Finding:
    types = [Message(f"files_read.type_{name}") for name in wanted]
    if entry.key is None:
        message = Message("files_read.wrong_type_of_file", types=types)
    else:
        message = Message("files_read.wrong_type", key=entry.key, types=types)
    if isinstance(value, float) and "string" in wanted:
        advice = Message("files_read.quote_number", number=str(value))
    else:
        advice = Message("files_read.write_type", types=types)
    return Finding(message, advice, entry.place)
