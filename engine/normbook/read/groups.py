"""Writes a group's rules out for each subject that it is applied to."""

from normbook.errors import suggest
from normbook.read.document import Map, entries, merged, place_of, place_of_key
from normbook.read.rulebook import SECTIONS, Definition, Rulebook, citing


def written_out(book: Rulebook, report: bool = False) -> dict[str, Definition]:
    """The definitions with each `apply` replaced by its group's rules."""
    flat = Rulebook(book.header, book.pack, book.edition)
    for entry in book.definitions.values():
        if entry.kind == "apply":
            _apply(flat, entry, book)
        elif entry.kind != "group":
            flat.define(entry)
    if report:
        book.findings += flat.findings
        book.is_whole &= flat.is_whole
    return flat.definitions


def _apply(flat: Rulebook, use: Definition, book: Rulebook) -> None:
    group = book.definitions.get(use.body["group"])
    if group is None or group.kind != "group":
        known = [name for name, entry in book.definitions.items() if entry.kind == "group"]
        advice = suggest(use.body["group"], known, "Define it under groups:.")
        if book.is_whole:
            flat.fault(use, "unknown group", advice, place_of(use.body, "group"))
        flat.is_whole = False
        return
    for key, section in (("with", "parameters"), ("defaults", "inputs")):
        for name in use.body.get(key, {}):
            if name not in group.body.get(section, {}):
                advice = suggest(name, group.body.get(section, {}), "Remove it.")
                where = place_of_key(use.body[key], name)
                flat.fault(use, f"{name} is not among the group's {section}", advice, where)
    for section in ("parameters", "inputs", "values", "checks"):
        for name in group.body.get(section, {}):
            if section == "parameters" and name not in use.body.get("with", {}):
                flat.fault(use, f"the parameter {name} is missing", f"Add {name} under with:.")
                flat.is_whole = False
            else:
                flat.define(_member(use, group, section, name))


def _member(use: Definition, group: Definition, section: str, name: str) -> Definition:
    body, place = merged(group.body[section][name]), place_of_key(group.body[section], name)
    if section == "parameters":
        given, place = use.body["with"], place_of_key(use.body["with"], name)
        if isinstance(given[name], Map):
            body = merged(body, given[name])
        else:
            body.take("formula", given, name)
    elif section == "inputs" and name in use.body.get("defaults", {}):
        body.take("default", use.body["defaults"], name)
    if "label" in use.body:
        body["title"] = f"{use.body['label']}: {_lowered(body['title'])}"
    conditions = use.conditions if section == "checks" else ()
    if section != "inputs":
        body = citing(body, use.body)
        conditions += tuple(entries(use.body, "when"))
    full_name, kind = f"{use.body['subject']}.{name}", SECTIONS.get(section, "value")
    edit = use.edit or group.edit
    return Definition(full_name, kind, body, place, use.clause, edit=edit, conditions=conditions)


def _lowered(title: str) -> str:
    return title[:1].lower() + title[1:] if title[1:2].islower() else title
