import json
import os
import subprocess
import sys
import textwrap
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml
from click.testing import CliRunner

import normbook
from normbook.cli import cli

ROOT = Path(__file__).parent.parent
PACKS = ROOT / "tests" / "packs"
SHELF = PACKS / "racks" / "examples" / "shelf.yaml"
SITE = PACKS / "racks" / "examples" / "site.yaml"
RULES = ROOT / "rules"
WALL = RULES / "grain-silos" / "examples" / "round-concrete-wall.yaml"
HEAVIER_WALL = WALL.with_name("round-concrete-wall-heavier-bars.yaml")
WHOLE_WALL = WALL.with_name("round-concrete-wall-whole.yaml")


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def said(self):
        """Both streams, with their line breaks undone."""
        return " ".join(f"{self.out} {self.err}".split())


def run(*arguments, rules=PACKS):
    """The command, in this process."""
    words = [*map(str, arguments), *(["--rules", str(rules)] if rules else [])]
    result = CliRunner().invoke(cli, words, catch_exceptions=False)
    return Run(result.exit_code, result.stdout, result.stderr)


def run_json(*arguments, **options):
    return run(*arguments, "--format", "json", **options).json


def environment(**variables):
    return os.environ | {"PYTHONPATH": str(ROOT / "engine")} | variables


def spawn(*arguments, python=(), **variables):
    """The command, in a process of its own."""
    command = [sys.executable, *python, "-m", "normbook", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, env=environment(**variables), check=False)


@cache
def racks(edition=""):
    return normbook.load(f"racks@{edition}", rules=PACKS)


def inputs_of(path):
    """An example's inputs, by full name."""
    nested = yaml.safe_load(path.read_text("utf-8"))["inputs"]
    flat = {name: value for name, value in nested.items() if "." in name}
    subjects = ((subject, given) for subject, given in nested.items() if "." not in subject)
    return flat | {f"{s}.{name}": value for s, given in subjects for name, value in given.items()}


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
    return path


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def small_pack(folder, body):
    """A pack `small` whose clause 1 holds `body`."""
    head = "format: 1\nid: small\nversion: 1.0.0\ntitle: Small\ndocument: {designation: S}\n"
    write(folder / "pack.yaml", head)
    rules = textwrap.indent(textwrap.dedent(body).strip("\n"), "    ")
    write(folder / "1.yaml", f'clauses:\n  "1":\n    title: One\n{rules}\n')
    return folder


def small_code(folder, body):
    return normbook.load("small", rules=small_pack(folder, body))


def shipped_packs():
    return sorted(path.parent for path in RULES.glob("*/pack.yaml"))
