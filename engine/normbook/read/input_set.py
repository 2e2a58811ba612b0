"""An input set: the file in which an engineer names a code and gives its inputs.

`read_input_set` reads the file with no pack at hand. `bind` then reads each input by its rule in
the pack, and gives the `Inputs` that the judge works from; it takes a program's dict as well.
"""

from collections.abc import Iterable, Iterator, Mapping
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
    suggest,
)
from normbook.messages import Message, sentences
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.shapes import Value
from normbook.plan.units import ANY, PLAIN, Unit
from normbook.read.document import Map, one_line, place_of, place_of_key
from normbook.read.open_values import Open, read_input, require_few
from normbook.read.values import ValueReader, as_typed
from normbook.read.words import readings
from normbook.read.yaml_file import read_yaml

_SUGGESTED_KEYS = ("code", "title", "origin", "inputs", "expect")
_KEYS = (*_SUGGESTED_KEYS, "variants", "format", "$schema")
_MOST_FINDINGS = 20


class InputSet(NamedTuple):
    """`inputs` are by full name and still unread. `document` is the whole file."""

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
    """`settings` are `NAME=VALUE`, and win over what the file says."""
    document = _checked(read_yaml(path, guard_lists=True), Place(str(path)))
    inputs = flattened(document.get("inputs"), place_of(document, "inputs"))
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not (name and value):
            raise InputError(
                Message("inputs.unreadable_setting", setting=setting),
                Message("inputs.write_setting"),
            )
        inputs[name] = value
        inputs.spots.pop(name, None)
    title = one_line(str(document.get("title") or ""))
    return InputSet(path, document["code"].strip(), title, inputs, document)


def _checked(document: object, file: Place) -> Map:
    """The top level is checked by hand, since loading jsonschema would slow every command."""
    if not isinstance(document, Map):
        raise InputError(
            Message("inputs.not_an_input_set"), Message("inputs.start_with_code"), file
        )
    for key in document:
        if key not in _KEYS:
            raise InputError(
                Message("inputs.unknown_key", key=key),
                sentences(suggest(key, _SUGGESTED_KEYS), Message("inputs.subjects_under_inputs")),
                place_of_key(document, key),
            )
    if not isinstance(document.get("code"), str):
        raise InputError(Message("inputs.no_code"), Message("inputs.add_code"), file)
    if document.get("format", 1) != 1:
        place = place_of(document, "format")
        raise InputError(Message("inputs.unknown_format"), Message("inputs.upgrade"), place)
    return document


def flattened(inputs: object, place: Place = NOWHERE) -> Map:
    """The inputs by full name, whether written `subject.name` or nested."""
    if not isinstance(inputs, Mapping | None):
        raise InputError(
            Message("inputs.not_names_and_values"), Message("inputs.write_name_and_value"), place
        )
    flat = Map()
    for name, holder, key in _full_names(inputs or {}):
        if name in flat:
            where = place_of_key(holder, key)
            raise InputError(Message("inputs.given_twice"), Message("inputs.keep_one"), where, name)
        flat[name] = holder[key]
        if isinstance(holder, Map):
            flat.spots[name] = holder.spots[key]
    return flat


def _full_names(inputs: Mapping[str, Any]) -> Iterator[tuple[str, Mapping[str, Any], str]]:
    """Each input's full name, the mapping that holds it, and its key there."""
    for key, value in inputs.items():
        if isinstance(value, Mapping) and "." not in str(key):
            for short_name in value:
                yield f"{key}.{short_name}", value, short_name
        else:
            yield str(key), inputs, key


def bind(plan: Plan, inputs: object, any_unit: Unit | None = None) -> Inputs:
    """Read every input by its rule. A blank counts as not given; an unknown name never does.

    `any_unit` is for inputs that were read before, and are no longer in the order typed.
    """
    if isinstance(inputs, Map) and all("." in name for name in inputs):
        flat = inputs
    else:
        flat = flattened(inputs)
    reader = ValueReader(plan.units, any_unit)
    values: dict[str, Value | Open] = {}
    typed: dict[str, Any] = {}
    typed_in: dict[str, Unit] = {}
    findings: list[Finding] = []
    for name, raw in flat.items():
        if len(findings) >= _MOST_FINDINGS:
            break
        rule = givable_rule(plan, name)
        if rule is None:
            is_empty_subject = raw is None and any(r.subject == name for r in plan.rules.values())
            if not is_empty_subject:
                findings += located(unknown_input(plan, name), place_of_key(flat, name))
        elif raw is not None:
            try:
                typed[name] = as_typed(raw, plan.units)
                if not rule.withdrawn:
                    values[name] = read_input(reader, raw, rule.shape)
                    if rule.shape.leaf.kind == "number":
                        typed_in[name] = reader.last_unit
            except NormbookError as error:
                findings += located(error, place_of(flat, name), name)
    if findings:
        raise gathered(InputError, findings)
    require_few(values)
    return Inputs(values, dict(sorted(typed.items())), typed_in, reader.any_unit)


def givable_rule(plan: Plan, name: str) -> Rule | None:
    """An input, or a value, which an engineer may give in place of its formula."""
    rule = plan.rules.get(name)
    return rule if rule and rule.kind in ("input", "value") else None


def givable_names(plan: Plan) -> list[str]:
    return [rule.name for rule in plan.of_kind("input", "value")]


def unknown_input(plan: Plan, name: str) -> InputError:
    """Why a name that has no `givable_rule` cannot be given."""
    if rule := plan.rules.get(name):
        if rule.kind == "check":
            return InputError(Message("inputs.check_given", name=name), Message("inputs.remove_it"))
        return InputError(Message("inputs.function_given", name=name), Message("inputs.remove_it"))
    known = givable_names(plan)
    if any(each.startswith(f"{name}.") for each in known):
        return InputError(
            Message("inputs.subject_given", name=name), Message("inputs.indent_its_inputs")
        )
    return InputError(Message("inputs.unknown_input", name=name), name_advice(name, known))


def name_advice(name: str, known: list[str]) -> Message:
    """Neighbours of a mistyped name, those that differ only in letter case or script first."""
    spellings = readings(name[:80])
    respelt = [each for each in known if each.casefold() in spellings]
    with_subject = [each for each in known if each.partition(".")[2] == name]
    if close := respelt or with_subject[:3] or nearest(name, known):
        return Message("common.did_you_mean", words=close)
    return Message("inputs.search_finds_names")
