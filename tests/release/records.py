"""Records: the released installation writes them, and the new one verifies them.

records.py OUT TREE RECORDS
"""

import itertools
import json
import sys
from pathlib import Path

import yaml
from commands import RACKS, invoke, invoke_json

# Verifying a record compiles its rules, so of the built-in packs a spread of examples is taken.
FILES_OF_A_PACK = 8


def write(tree, folder, of_every_file):
    """Each file is asked the next kind of question; those of the test pack are asked all."""
    folder.mkdir()
    for path in sorted((tree / RACKS / "examples").glob("*.yaml")):
        for kind, words in _questions(path).items():
            _write(folder / f"racks {path.stem} {kind}.json", *words, "--rules", tree / RACKS)
    for pack in sorted((tree / "rules").glob("*/")):
        paths = sorted(pack.glob("examples/*.yaml"))
        step = 1 if of_every_file else max(1, len(paths) // FILES_OF_A_PACK)
        kinds = itertools.cycle(("whole", "clause", "calc", "as-printed"))
        for path, kind in zip(paths[::step], kinds, strict=False):
            _write(folder / f"{pack.name} {path.stem} {kind}.json", *_questions(path)[kind])
    return len(list(folder.iterdir()))


def _questions(path):
    """The clause and the names are those that the example expects something of."""
    example = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    expects = [each.get("expect", {}) for each in (example, *example.get("variants", ()))]
    names = [name for each in expects for key in ("values", "checks") for name in each.get(key, ())]
    clause = next((each["clause"] for each in expects if "clause" in each), None)
    if clause is None:
        _, shown = invoke_json("show", example["code"], names[0], "--rules", path.parents[1])
        clause = shown["rules"][0]["clause"]
    return {
        "whole": ["check", path],
        "clause": ["check", "clause", clause, path],
        "calc": ["calc", *names, path],
        "as-printed": ["check", path, "--as-printed"],
    }


def _write(target, *words):
    status, text = invoke(*words, "--format", "json")
    if status not in (0, 1, 3):
        sys.exit(f"No record for {target.stem}: status {status} {text}")
    target.write_text(text)


def faults(tree, folder):
    """The built-in packs may have changed since. The released ones must be found the same."""
    released = ["--rules", tree / "rules", "--rules", tree / RACKS]
    for path in sorted(folder.iterdir()):
        if fault := _fault(path, released, ["same"]):
            yield f"{path.stem}, with the released packs: {fault}"
        is_built_in = not path.name.startswith("racks ")
        if is_built_in and (fault := _fault(path, [], ["same", "different"])):
            yield f"{path.stem}, with the built-in packs: {fault}"


def _fault(path, rules, statuses):
    status, outcome = invoke_json("verify", path, *rules)
    pack = (outcome or {}).get("pack", {})
    # A note says that the pack cannot run the record's question on its inputs.
    if status == 0 and outcome["verified"] and pack["status"] in statuses and "note" not in pack:
        return ""
    detail = (outcome or {}).get("first_failure") or pack.get("note") or pack.get("status")
    return f"exit status {status}, {detail or outcome}"


if __name__ == "__main__":
    out, *folders = map(Path, sys.argv[1:])
    out.write_text(json.dumps(list(faults(*folders))))
