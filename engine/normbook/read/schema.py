"""Validation against `schemas/`, reworded for people who write no Python."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from jsonschema import Draft7Validator, ValidationError

from normbook.errors import Finding, Place, quoted, suggest
from normbook.files import SCHEMAS
from normbook.read.document import place_of, place_of_key

_TYPES = {
    "object": "keys with values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "null": "nothing",
}
_SECTIONS = ("inputs", "values", "checks", "functions", "tables", "groups")


def schema_of(kind: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((SCHEMAS / f"{kind}.schema.json").read_bytes())
    return schema


@cache
def _validator(kind: str) -> Any:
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


def faults(document: Any, kind: str, file: str) -> list[tuple[tuple[Any, ...], Finding]]:
    """Each fault, with the path of the entry that has it."""
    found = []
    for error in _validator(kind).iter_errors(document):
        path = tuple(error.absolute_path)
        holder, place, head = document, Place(file, 1), Place(file, 1)
        for key in path:
            place, head, holder = place_of(holder, key), place_of_key(holder, key), holder[key]
        if "propertyNames" in error.absolute_schema_path:
            path, place = (*path, error.instance), place_of_key(holder, error.instance)
        clause = str(path[1]) if path[:1] == ("clauses",) and len(path) > 1 else ""
        name = str(path[3]) if clause and len(path) > 3 and path[2] in _SECTIONS else ""
        for finding in _reworded(error, path, place, head):
            where = finding.place if finding.place.file else Place(file)
            found.append((path, finding._replace(place=where, name=name, clause=clause)))
    return found


def _reworded(
    error: ValidationError, path: tuple[Any, ...], place: Place, head: Place
) -> Iterator[Finding]:
    rule: Any = error.validator_value
    schema: Any = error.schema
    instance: Any = error.instance
    label = next((str(key) for key in reversed(path) if isinstance(key, str)), "the file")
    if error.validator == "additionalProperties":
        allowed = list(schema["properties"])
        for key in instance:
            if key not in allowed:
                advice = suggest(key, allowed, listed=40)
                if instance[key] is None and " " in key:
                    advice = "Inside {...}, quote text that holds a comma."
                yield Finding(f"unknown key {quoted(key)}", advice, place_of_key(instance, key))
    elif error.validator == "required":
        for key in rule:
            if key not in instance:
                yield Finding(f"{key} is missing", f"Add {key}: here.", head)
    elif error.validator == "type":
        kinds = [rule] if isinstance(rule, str) else rule
        wanted = " or ".join(_TYPES[kind] for kind in kinds)
        advice = (
            f'Quote it: "{instance}".' if isinstance(instance, float) and "string" in kinds else ""
        )
        yield Finding(f"{label} takes {wanted}", advice or f"Write {wanted} here.", place)
    elif error.validator in ("enum", "const"):
        choices = [str(choice) for choice in (rule if isinstance(rule, list) else [rule])]
        message = f"{label} cannot be {quoted(instance)}"
        yield Finding(message, suggest(str(instance), choices), place)
    elif error.validator == "pattern":
        yield Finding(
            f"{quoted(instance)} is not well formed", schema.get("description", ""), place
        )
    else:
        sizes = {"minItems": "at least", "minProperties": "at least", "maxItems": "at most"}
        size = sizes.get(str(error.validator))
        message = f"{label} takes {size} {rule} entries" if size else error.message[:200]
        yield Finding(message, schema.get("description", "See the rule format."), place)
