"""The command line: what it takes, and what it gives for the same runs."""

import csv
import io
import json
import shlex
import shutil
import sys
from contextlib import redirect_stderr, redirect_stdout
from importlib.metadata import entry_points
from pathlib import Path
from unittest.mock import patch

import click

from normbook.cli import cli

RACKS = "tests/packs/racks"

# Both sides read the released packs, so a pack's corrections move nothing here, and keys that
# are a pack's names must remain like any others. Each line runs as text and as JSON.
RUNS = """
check shelf.yaml
check shelf.yaml -v --set "shelf.q=14.5 kN/m" --set "top_bolt.d=11 mm"
check shelf.yaml --set "top_bolt.d=10 mm" --as-printed
check shelf.yaml --set "top_bolt.d=22 mm" --set rack.kind=mobile --set "tie_bolt.d=12 mm"
check shelf.yaml --set shelf.loaded=end --set "shelf.W=50 cm^3"
check shelf.yaml --set rack.kind=mobile --set tie_bolt.planes=1
check shelf.yaml --table cases.csv --row 2 --keep case
check shelf.yaml --set shelf.l=2
check shelf.yaml --set "shelf.span=2 m"
check absent.yaml
check shelf.yaml --no-such-flag
check site.yaml
check site.yaml --edition first
check clause 1.1 shelf.yaml
check clause OLD:7.3 shelf.yaml
check clause 1.4 shelf.yaml
check clause 99 shelf.yaml
check clause 5.4 rules/grain-silos/examples/round-concrete-wall-heavier-bars.yaml
calc site.c site.k loads.total site.yaml
calc site.c site.yaml --set site.floor=gravel
calc shelf.M shelf.holes shelf.yaml
explain shelf.bending shelf.yaml --depth 2
explain loads.total site.yaml
derive shelf.bending shelf.yaml --free shelf.l
sensitivity shelf.bending shelf.yaml
batch shelf.yaml cases.csv -o out.csv
batch shelf.yaml sound.csv -o out.csv --clause 1.1 --calc shelf.W
batch shelf.yaml sound.csv -o out.csv --calc shelf.W
batch shelf.yaml sound.csv -o out.csv --set rack.kind=mobile --set tie_bolt.planes=1
batch shelf.yaml sound.csv -o out.xlsx
batch shelf.yaml sound.csv -o out.parquet
size shelf.yaml --vary shelf.profile --clause 1.1
size shelf.yaml --vary "shelf.q=2 kN/m..30 kN/m step 2 kN/m" --max
size shelf.yaml --vary "top_bolt.d=10; 22 mm" --minimise top_bolt.F_max
size shelf.yaml --vary "top_bolt.d=4; 5 mm"
size shelf.yaml --vary "top_bolt.d=12; 14 mm" --set rack.kind=mobile --set tie_bolt.planes=1
report shelf.yaml -o out.html --units kgf
report shelf.yaml -o out.docx --clause 1.2 --set "top_bolt.d=5 mm"
report record.json -o out.html
verify record.json
verify record.json --rules changed
verify forged.json
verify shelf.yaml
rulebook racks -o out
codes
show racks
show racks 1.2
show racks shelf.bending
show racks profiles
show no-such-pack
search shelf --code racks
new racks --clause 1.1
new racks -o out.yaml
new --pack out
schema racks
schema racks -o out.json
lint racks
lint broken
test racks
test changed
coverage racks
coverage racks --mutate --strict --caught 100
diff racks racks --strict
diff racks changed shelf.yaml sound.csv --check-version
diff racks@first racks@second site.yaml --strict
"""
SOUND_ROWS = "case,shelf.q [kN/m]\nlight,6\nusual,12\n"


def invoke(*words):
    """The exit status of `normbook WORDS` in this process, and its output or else its errors."""
    [script] = entry_points(group="console_scripts", name="normbook")
    out, errors = (io.TextIOWrapper(io.BytesIO(), "utf-8") for _ in range(2))
    status = 0
    with (
        patch.object(sys, "argv", ["normbook", *map(str, words)]),
        redirect_stdout(out),
        redirect_stderr(errors),
    ):
        try:
            script.load()()
        except SystemExit as stop:
            status = stop.code
        except Exception as error:
            status = f"crash: {error!r}"
    out.seek(0)
    errors.seek(0)
    return status, out.read() or errors.read()


def invoke_json(*words):
    """The exit status, and the JSON if any was printed."""
    status, text = invoke(*words, "--format", "json")
    try:
        return status, json.loads(text)
    except ValueError:
        return status, None


def interface():
    """For each command, what a caller may write and what they must."""
    found = {}
    root = click.Context(cli, **cli.context_settings)
    for name, command in {"": cli, **cli.commands}.items():
        offers, demands, position = [], [], 0
        for parameter in command.get_params(click.Context(command, root)):
            if isinstance(parameter, click.Argument):
                position += 1
                labels = [f"argument {position}"]
            else:
                labels = [*parameter.opts, *parameter.secondary_opts]
            offers += [f"{label}{trait}" for label in labels for trait in _traits(parameter)]
            demands += labels[:1] if parameter.required else []
        found[f"normbook {name}".strip()] = {"offers": offers, "demands": demands}
    return found


def _traits(parameter):
    yield " as a flag" if getattr(parameter, "is_flag", False) else " with a value"
    if parameter.multiple or parameter.nargs == -1:
        yield " many times"
    if parameter.default and isinstance(parameter.default, str | int | float):
        yield f" defaults to {parameter.default}"
    for choice in getattr(parameter.type, "choices", ()):
        yield f" {choice}"
        if not parameter.type.case_sensitive:
            yield f" {choice.upper()}"


def runs(tree):
    """For each run, its exit statuses, the keys of its JSON, and the columns of its table."""
    _lay_out(tree)
    lines = {line: shlex.split(line) for line in RUNS.strip().splitlines()}
    if untried := set(cli.commands) - {words[0] for words in lines.values()}:
        sys.exit(f"Add runs of {', '.join(sorted(untried))} to {__file__}")
    found = {line: {"status": invoke(line)[0], "keys": []} for line in ("--version", "--help")}
    for line, (name, *rest) in lines.items():
        if name not in cli.commands:
            continue
        words = [name, "--rules", "rules", "--rules", "racks", *rest]
        _remove_outputs()
        as_text, _ = invoke(*words)
        _remove_outputs()
        as_json, data = invoke_json(*words)
        if name == "schema" and "definitions" in (data or {}):
            # Each name must remain, but JSON Schema has many ways to say what it takes.
            data["definitions"] = dict.fromkeys(data["definitions"])
        keys = {f"key {path}" for path in key_paths(data)}
        if Path("out.csv").exists():
            header = next(csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines()))
            keys |= {f"column {text}" for text in header}
        found[line] = {"status": f"{as_text}, and as JSON {as_json}", "keys": sorted(keys)}
    return found


def key_paths(data, path=""):
    if isinstance(data, dict):
        for key, value in data.items():
            yield f"{path}/{key}"
            yield from key_paths(value, f"{path}/{key}")
    elif isinstance(data, list):
        for item in data:
            yield from key_paths(item, f"{path}[]")


def _lay_out(tree):
    """The files that the runs name, in the current folder."""
    for folder in ("rules", "catalogs"):
        shutil.copytree(tree / folder, folder)
    for copy in ("racks", "changed", "broken"):
        shutil.copytree(tree / RACKS, copy)
    shutil.copytree("racks/examples", ".", dirs_exist_ok=True)
    for copy, formula in (("changed", "9 * M / W <= R"), ("broken", "M <= R")):
        path = Path(copy, "1-shelves.yaml")
        path.write_text(path.read_text("utf-8").replace("M / W <= R", formula), "utf-8")
    Path("sound.csv").write_text(SOUND_ROWS)
    Path("cases.csv").write_text(f"{SOUND_ROWS}heavy,40\nmistyped,l2\n")
    _, record = invoke("check", "shelf.yaml", "--rules", "racks", "--format", "json")
    Path("record.json").write_text(record)
    Path("forged.json").write_text(record.replace('"verdict": "pass"', '"verdict": "fail"'))


def _remove_outputs():
    shutil.rmtree("out", ignore_errors=True)
    for path in Path().glob("out.*"):
        path.unlink()


def pack_faults(tree):
    """What `lint` and `test` find in the released packs."""
    faults = []
    for folder in (tree / "rules", tree / RACKS):
        for name in ("lint", "test"):
            status, text = invoke(name, "--rules", folder)
            if status != 0:
                faults.append(f"normbook {name} --rules {folder} exits with {status}")
                faults += [f"  {line}" for line in text.splitlines()[:30]]
    return faults
