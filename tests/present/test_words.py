"""The code and the catalog of sentences agree."""

import ast
import re
import string

from normbook.messages import Message
from normbook.present.words import FOLDER, entries_of
from support import ROOT

ENGINE = ROOT / "engine" / "normbook"
CATALOG = {
    f"{path.stem}.{name}": entry
    for path in FOLDER.glob("*.yaml")
    for name, entry in entries_of(path.stem).items()
}
TREES = {path: ast.parse(path.read_text("utf-8")) for path in ENGINE.rglob("*.py")}


def fields(entry):
    if isinstance(entry, dict):
        return {"count"}.union(*map(fields, entry.values()))
    return {field for _, field, _, _ in string.Formatter().parse(entry) if field}


def pattern(node):
    """The ids that a literal or an f-string can stand for."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return re.escape(node.value)
    if isinstance(node, ast.JoinedStr):
        return "".join(pattern(part) or r"\w+" for part in node.values)
    return None


def test_each_message_has_a_sentence_and_gives_it_its_arguments():
    faults, count = [], 0
    for path, tree in TREES.items():
        for call in ast.walk(tree):
            is_message = isinstance(call, ast.Call) and getattr(call.func, "id", "") == "Message"
            if is_message and (ids := pattern(call.args[0])):
                count += 1
                given = {keyword.arg for keyword in call.keywords}
                found = [entry for id, entry in CATALOG.items() if re.fullmatch(ids, id)]
                lacking = None not in given and any(fields(entry) - given for entry in found)
                if not found or (lacking and isinstance(call.args[0], ast.Constant)):
                    faults.append(f"{path.name}:{call.lineno}")
    assert count > 100
    assert faults == []


def test_each_sentence_is_used():
    patterns = {pattern(node) for tree in TREES.values() for node in ast.walk(tree)}
    of_ids = re.compile("|".join(p for p in patterns if p and re.match(r"[a-z_]+\\\.", p)))
    templates = (ENGINE / "present" / "documents" / "templates").rglob("*.*")
    in_templates = " ".join(path.read_text("utf-8") for path in templates)
    unused = {id for id in CATALOG if not of_ids.fullmatch(id) and id not in in_templates}
    assert unused == set()


def test_a_users_text_is_never_read_as_a_format():
    said = Message("packs.unknown_code", code="{code} {0!r}")
    assert str(said) == "unknown code '{code} {0!r}'"
