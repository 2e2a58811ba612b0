"""Input sets: the file, its names, and their binding to a pack."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from normbook.errors import (
    NOWHERE,
    Finding,
    InputError,
    NormbookError,
    Place,
    gathered,
    located,
    nearest,
    quoted,
    suggest,
)
from normbook.messages import sentences
from normbook.plan.pack import Plan
from normbook.plan.shapes import Value
from normbook.plan.units import ANY, PLAIN, Unit
from normbook.read.document import Map, one_line, place_of, place_of_key
from normbook.read.open_values import Open, read_input, require_few
from normbook.read.values import ValueReader, as_typed
from normbook.read.words import readings
from normbook.read.yaml_file import read_yaml

_KEYS = ("code", "title", "origin", "inputs", "expect", "variants", "format", "$schema")
_MOST_FINDINGS = 20


class InputSet(NamedTuple):
    path: Path
    code: str
    title: str
    inputs: Map
    document: Map


class Inputs(NamedTuple):
    """What was given, by full name: in SI, as typed, and the unit that each number was typed in."""

    values: dict[str, Value | Open]
    typed: dict[str, Any]
    typed_in: dict[str, Unit]
    any_unit: Unit | None = None

    def unit(self, unit: Unit) -> Unit:
        """The unit to show: `any` stands for whatever the engineer used."""
        return (self.any_unit or PLAIN) if unit.dimension == ANY else unit


def read_input_set(path: Path, settings: Iterable[str] = ()) -> InputSet:
    document = read_yaml(path, guard_lists=True)
    if not isinstance(document, Map):
        raise InputError(
            "this is not an input set", "Start with code: and inputs:.", Place(str(path))
        )
    for key in document:
        if key not in _KEYS:
            advice = sentences(suggest(key, _KEYS[:5]), "Subjects go under inputs:, indented.")
            raise InputError(f"unknown key {quoted(key)}", advice, place_of_key(document, key))
    if not isinstance(document.get("code"), str):
        advice = "Add a line code: with a pack's id; `normbook codes` lists them."
        raise InputError("the input set names no code", advice, Place(str(path)))
    if document.get("format", 1) != 1:
        place = place_of(document, "format")
        raise InputError("unknown format version", "Upgrade normbook, or write format: 1.", place)
    inputs = flattened(document.get("inputs"), place_of(document, "inputs"))
    for setting in settings:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not (name and equals and value):
            raise InputError(f"cannot read --set {quoted(setting)}", 'Write --set "NAME=VALUE".')
        inputs[name] = value
        inputs.spots.pop(name, None)
    title = one_line(str(document.get("title") or ""))
    return InputSet(path, document["code"].strip(), title, inputs, document)


def flattened(inputs: Any, place: Place = NOWHERE) -> Map:
    """The inputs by full name, whether written `subject.name` or nested."""
    if not isinstance(inputs, Mapping | None):
        raise InputError("inputs must hold names and values", "Write subject.name: value.", place)
    flat = Map()
    for key, value in (inputs or {}).items():
        nested = isinstance(value, Mapping) and "." not in str(key)
        holder: Any = value if nested else inputs
        for part in value if nested else [key]:
            name = f"{key}.{part}" if nested else str(key)
            if name in flat:
                where = place_of_key(holder, part)
                raise InputError("it is given twice", "Keep one of the two.", where, name)
            flat[name] = holder[part]
            if isinstance(holder, Map):
                flat.spots[name] = holder.spots[part]
    return flat


def bind(plan: Plan, inputs: Any, any_unit: Unit | None = None) -> Inputs:
    """Read every input by its rule. A blank counts as not given; an unknown name never does.

    `any_unit` is for inputs that were read before, and are no longer in the order typed.
    """
    flat = (
        inputs if isinstance(inputs, Map) and all("." in k for k in inputs) else flattened(inputs)
    )
    reader, values, typed = ValueReader(plan.units, any_unit), {}, {}
    typed_in: dict[str, Unit] = {}
    findings: list[Finding] = []
    for name, raw in flat.items():
        if len(findings) >= _MOST_FINDINGS:
            break
        rule = plan.rules.get(name)
        if rule is None or rule.kind not in ("input", "value"):
            if raw is not None or not any(r.subject == name for r in plan.rules.values()):
                findings += located(unknown_input(plan, name), place_of_key(flat, name))
        elif raw is not None:
            try:
                typed[name] = as_typed(raw, plan.units)
                if not rule.withdrawn:
                    values[name] = read_input(reader, raw, rule.shape)
                    typed_in |= {name: reader.last_unit} if rule.shape.leaf.kind == "number" else {}
            except NormbookError as error:
                findings += located(error, place_of(flat, name), name)
    if findings:
        raise gathered(InputError, findings)
    require_few(values)
    return Inputs(values, dict(sorted(typed.items())), typed_in, reader.any_unit)


def unknown_input(plan: Plan, name: str) -> InputError:
    if rule := plan.rules.get(name):
        return InputError(f"{name} is a {rule.kind}, and cannot be given", "Remove it.")
    known = [rule.name for rule in plan.of_kind("input", "value")]
    if any(each.startswith(f"{name}.") for each in known):
        return InputError(f"{name} is a subject", "Put its inputs under it, indented.")
    return InputError(f"unknown input {quoted(name)}", name_advice(name, known))


def name_advice(name: str, known: list[str]) -> str:
    """Neighbours of a mistyped name, those that differ only in letter case or script first."""
    spellings = readings(name[:80])
    alike = [each for each in known if each.casefold() in spellings]
    alike = alike or [each for each in known if each.partition(".")[2] == name][:3]
    close = alike or nearest(name, known)
    return f"Did you mean {' or '.join(close)}?" if close else "`normbook search` finds names."
