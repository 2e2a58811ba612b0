"""Writes a group's rules out for each subject that it is applied to.

A group is a set of rules with no subject, such as those of any bolt. Once it is written out, its
rules are like all others, so the compiler knows nothing of groups.
"""

from typing import Literal

from normbook.errors import suggest
from normbook.messages import Message
from normbook.read.bodies import ApplyBody, GroupBody, RuleBody, slots, with_changes
from normbook.read.document import Map, place_of, place_of_key
from normbook.read.rulebook import (
    SECTIONS,
    AnyDefinition,
    Definition,
    Rulebook,
    citing,
    is_apply,
    is_group,
)

_Section = Literal["parameters", "inputs", "values", "checks"]
_GROUP_SECTIONS: tuple[_Section, ...] = ("parameters", "inputs", "values", "checks")


def written_out(book: Rulebook, report: bool = False) -> dict[str, AnyDefinition]:
    """The definitions with each `apply` replaced by its group's rules."""
    flat = Rulebook(book.header, book.pack, book.edition)
    for entry in book.definitions.values():
        if is_apply(entry):
            _apply(flat, entry, book)
        elif not is_group(entry):
            flat.define(entry)
    if report:
        book.findings += flat.findings
        book.is_whole = book.is_whole and flat.is_whole
    return flat.definitions


def _apply(flat: Rulebook, use: Definition[ApplyBody], book: Rulebook) -> None:
    group = book.definitions.get(use.body["group"])
    if group is None or not is_group(group):
        if book.is_whole:
            known = [name for name, entry in book.definitions.items() if is_group(entry)]
            advice = suggest(use.body["group"], known, Message("rule_files.define_group"))
            place = place_of(use.body, "group")
            flat.fault(use, Message("rule_files.unknown_group"), advice, place)
        flat.is_whole = False
        return
    _report_strays(flat, use, group.body)
    for section in _GROUP_SECTIONS:
        for name in group.body.get(section, {}):
            if section == "parameters" and name not in use.body.get("with", {}):
                message = Message("rule_files.parameter_missing", name=name)
                flat.fault(use, message, Message("rule_files.add_parameter", name=name))
                flat.is_whole = False
            else:
                flat.define(_member(use, group, section, name))


def _report_strays(flat: Rulebook, use: Definition[ApplyBody], group: GroupBody) -> None:
    """Names under `with` and `defaults` that the group does not have."""
    for given, known, complaint in (
        (use.body.get("with", {}), group.get("parameters", {}), "rule_files.not_a_parameter"),
        (use.body.get("defaults", {}), group.get("inputs", {}), "rule_files.not_an_input"),
    ):
        for name in given:
            if name not in known:
                advice = suggest(name, known, Message("rule.remove_it"))
                flat.fault(use, Message(complaint, name=name), advice, place_of_key(given, name))


def _member(
    use: Definition[ApplyBody], group: Definition[GroupBody], section: _Section, name: str
) -> Definition[RuleBody]:
    body = with_changes(group.body[section][name], _given_for(use.body, section, name))
    if "label" in use.body:
        body["title"] = f"{use.body['label']}: {_lowered(body['title'])}"
    conditions = use.conditions if section == "checks" else ()
    if section != "inputs":
        body = citing(body, use.body)
        conditions += slots(use.body, "when")
    is_parameter = section == "parameters"
    return Definition(
        name=f"{use.body['subject']}.{name}",
        kind="value" if is_parameter else SECTIONS[section],
        body=body,
        place=place_of_key(use.body["with"] if is_parameter else group.body[section], name),
        clause=use.clause,
        edit=use.edit or group.edit,
        conditions=conditions,
    )


def _given_for(use: ApplyBody, section: _Section, name: str) -> Map:
    """The keys that this use lays over one of the group's rules."""
    keys = Map()
    if section == "parameters":
        given: object = use["with"][name]
        if isinstance(given, Map):
            return given
        keys.take("formula", use["with"], name)
    elif section == "inputs" and name in use.get("defaults", {}):
        keys.take("default", use["defaults"], name)
    return keys


def _lowered(title: str) -> str:
    """Without its first capital, unless that begins a symbol or an abbreviation."""
    return title[:1].lower() + title[1:] if title[1:2].islower() else title
