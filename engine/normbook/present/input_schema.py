"""A JSON Schema of one pack's input sets, for completion and hover help in an editor."""

import json
from typing import Any

from normbook.files import SCHEMAS
from normbook.messages import Message, sentences
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Shape
from normbook.present.template import description

_NUMBER = r"^\s*[-+−–]?\s*[0-9.,]"


def input_schema(plan: Plan) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((SCHEMAS / "input-set.schema.json").read_bytes())
    names: dict[str, Any] = {}
    for rule in plan.of_kind("input", "value"):
        known = plan.header.subjects.get(rule.subject)
        subject = names.setdefault(
            rule.subject, _closed({}) | {"description": known.title if known else ""}
        )
        subject["properties"][rule.name.partition(".")[2]] = {"$ref": f"#/definitions/{rule.name}"}
        names[rule.name] = {"$ref": f"#/definitions/{rule.name}"}
        schema["definitions"][rule.name] = _rule_schema(rule)
    schema["title"] = str(Message("show_new.schema_title", code=plan.header.id))
    schema["properties"]["code"] |= {
        "pattern": f"^{plan.header.id}(@.+)?$",
        "default": plan.header.id,
    }
    schema["properties"]["inputs"] = _closed(names)
    return schema


def _closed(properties: dict[str, Any]) -> dict[str, Any]:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _rule_schema(rule: Rule) -> dict[str, Any]:
    if rule.withdrawn:
        return {"description": f"{rule.title}. {rule.cases[0].reason}"}
    note = Message("show_new.computed") if rule.kind == "value" else ""
    one = _shape_schema(rule.shape)
    if rule.shape.kind not in ("list", "record"):
        # The engineer may leave it open, as a list of values to try.
        one = {"if": {"type": "array"}, "then": {"items": one}, "else": one}
    return {"description": str(sentences(description(rule), note))} | one


def _shape_schema(shape: Shape) -> dict[str, Any]:
    if shape.item:
        return {"type": ["array", "string", "null"], "items": _shape_schema(shape.item)}
    if shape.fields:
        return _closed({name: _shape_schema(field) for name, field in shape.fields.items()})
    if shape.kind == "boolean":
        return {"enum": [True, False, None]}
    if shape.kind == "number":
        # Of bare numbers, only zero needs no unit.
        bare = {"maximum": 0, "minimum": 0} if shape.unit.text else {}
        return {"type": ["string", "number", "null"], "pattern": _NUMBER} | bare
    if shape.options is None:
        return {"type": ["string", "number", "null"]}
    # normbook also takes other letter cases and Cyrillic spellings, so these are not marked wrong.
    other_spellings = {"type": "string", "pattern": r"[^ -~]"}
    numbers = [float(word) for word in shape.options if word.replace(".", "", 1).isdecimal()]
    listed = {"enum": [*shape.options, *(alias for alias, _ in shape.aliases), *numbers, None]}
    either_case = "|".join("".join(map(_either_case, word)) for word in shape.options)
    return {"anyOf": [listed, other_spellings, {"type": "string", "pattern": f"^({either_case})$"}]}


def _either_case(char: str) -> str:
    if char.isalpha():
        return f"[{char.lower()}{char.upper()}]"
    return char if char.isalnum() else "."
