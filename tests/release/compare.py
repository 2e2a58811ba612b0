"""Compares the dumps of two installations. Whatever the new one adds is welcome."""

import json
import textwrap
from collections import defaultdict
from fnmatch import fnmatchcase
from typing import NamedTuple

import yaml

# Neither counts towards a verdict.
_IDLE = {"left_out", "not_applicable"}
_KINDS = ("checks", "values")
_FIELDS = ("pack", "reason", *_KINDS, "from", "to", "examples")


class Move(NamedTuple):
    """`kind` is checks or values."""

    pack: str
    kind: str
    name: str
    before: str
    after: str
    file: str
    place: str


def lost(old, new):
    """Of two mappings from an owner to its names."""
    lines = []
    for owner, names in old.items():
        if owner not in new:
            lines.append(f"{owner} is gone")
            continue
        kept = set(new[owner])
        lines += [f"{owner} has lost: {name}" for name in names if name not in kept]
    return lines


def _part(dump, key):
    return {owner: entry[key] for owner, entry in dump.items()}


def interface(old, new):
    """Nothing that a caller could write is gone, and nothing more is required."""
    return lost(_part(old, "offers"), _part(new, "offers")) + [
        f"{owner} now requires: {name}"
        for owner in old
        if owner in new
        for name in new[owner]["demands"]
        if name not in old[owner]["demands"]
    ]


def runs(old, new):
    lines = []
    for run, before in old.items():
        if (after := new.get(run)) is None:
            lines.append(f"`{run}` cannot be run")
            continue
        if after["status"] != before["status"]:
            lines.append(f"`{run}` exited with {before['status']}; now {after['status']}")
        if gone := sorted(set(before["keys"]) - set(after["keys"])):
            more = f", and {len(gone) - 5} more" if len(gone) > 5 else ""
            lines.append(f"`{run}` has lost: {', '.join(gone[:5])}{more}")
    return lines


def refused(old, new):
    """A refusal by the released code is reported too, since it would leave nothing to compare."""
    lines = []
    for place, before in old.items():
        after = new.get(place, {"refused": "the example cannot be read"})
        if reason := before.get("refused") or after.get("refused"):
            lines.append(f"{place}: {reason}")
    return lines


def moves(old, new):
    """Each verdict that differs, and each value that came out and now is a problem.

    A name that is gone and an example that is refused are faults, which no entry excuses.
    """
    found = []
    for place, example in old.items():
        pack, file = example["pack"], example["file"]
        for kind in _KINDS:
            now = new.get(place, {}).get(kind, {})
            for name, before in example.get(kind, {}).items():
                after = now.get(name, before)
                counts = before == "computed" if kind == "values" else {before, after} - _IDLE
                if after != before and counts:
                    found.append(Move(pack, kind, name, before, after, file, place))
    return found


def read_entries(text, commit):
    """The entries under one commit. Every field becomes a list of words."""
    releases = yaml.load(text, yaml.BaseLoader) or {}
    if commit not in releases:
        raise ValueError(f"add a line {commit}:")
    entries = []
    for number, body in enumerate(releases[commit], 1):
        if not isinstance(body, dict) or body.keys() - _FIELDS:
            raise ValueError(f"entry {number} may hold only {', '.join(_FIELDS)}")
        entry = {key: _words(body.get(key, "")) for key in _FIELDS}
        lacks = [key for key in _FIELDS if not entry[key] and key not in _KINDS]
        lacks += [] if entry["checks"] or entry["values"] else ["checks or values"]
        if lacks:
            raise ValueError(f"entry {number} lacks {', '.join(lacks)}")
        entries.append(entry)
    return entries


def _words(field):
    return [word for word in (field if isinstance(field, list) else [field]) if word.strip()]


def _covers(entry, move):
    return (
        move.pack in entry["pack"]
        and move.before in entry["from"]
        and move.after in entry["to"]
        and any(fnmatchcase(move.name, pattern) for pattern in entry[move.kind])
        and any(fnmatchcase(move.file, pattern) for pattern in entry["examples"])
    )


def unlisted(found, entries):
    return [move for move in found if not any(_covers(entry, move) for entry in entries)]


def stale(found, entries):
    """Entries that cover no move, and each word that an entry could do without."""
    lines = []
    for number, entry in enumerate(entries, 1):
        label = f"entry {number} ({entry['pack'][0]}: {textwrap.shorten(entry['reason'][0], 50)})"
        if not (covered := [move for move in found if _covers(entry, move)]):
            lines.append(label)
            continue
        for key in (*_KINDS, "from", "to", "examples"):
            for word in entry[key]:
                alone = entry | ({"checks": [], "values": []} if key in _KINDS else {})
                if not any(_covers(alone | {key: [word]}, move) for move in covered):
                    lines.append(f"{label}: {word}, under {key}")
    return lines


def details(found):
    """The moves of each example and variant."""
    names = defaultdict(lambda: defaultdict(list))
    for move in found:
        names[move.place][f"{move.before} -> {move.after}"].append(move.name)
    lines = []
    for place, changes in names.items():
        lines += [place, *(f"  {change}: {', '.join(each)}" for change, each in changes.items())]
    return lines


def drafts(found):
    """The moves as lines for moved.yaml: an entry for each pack and pair of verdicts."""
    alike = defaultdict(list)
    for move in found:
        alike[move.pack, move.kind, move.before, move.after].append(move)
    lines = []
    for (pack, kind, before, after), group in sorted(alike.items()):
        lines += [f"- pack: {pack}", "  reason:", *_listed(kind, {move.name for move in group})]
        lines += [f"  from: {before}", f"  to: {after}"]
        lines += _listed("examples", {move.file for move in group})
    return lines


def _listed(key, words):
    quoted = (json.dumps(word) if set(word) & set(" :,") else word for word in sorted(words))
    return textwrap.wrap(
        f"{key}: [{', '.join(quoted)}]",
        width=98,
        initial_indent="  ",
        subsequent_indent="    ",
        break_long_words=False,
        break_on_hyphens=False,
    )
