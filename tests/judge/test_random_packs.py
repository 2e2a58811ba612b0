"""On random packs, `check`, `batch`, `--row` and `verify` give one answer."""

import csv
import math
import random

import pytest

from support import run, small_pack, write

ROWS = 5
FIGURES = ["0", "0.5", "1", "2", "3", "7.25", "-1", "90"]
# What a cell of each input may hold. A blank falls back to the shared inputs or the default.
CELLS = {
    "p.a": [*FIGURES, "", "1..3"],
    "p.b": [*FIGURES, ""],
    "p.c": [*FIGURES, "", "", "[1, 2]"],
    "p.x": ["", "", "0", "1.5", "0.5..1"],
    "p.wet": ["true", "false", ""],
    "p.kind": ["1.1", "1.10", "other", ""],
    "p.side": ["left", "right", "", ""],
    "p.items": ["1; 2", "[3]", "0.5; 0; 4", ""],
}
INPUTS = """
inputs:
  p.a: {title: A, usual: 0.5..5}
  p.b: {title: B, default: 2, assumed: It is taken as 2.}
  p.c: {title: C, consistent: {holds: c <= a, reason: It is above a.}}
  p.x: {title: Place, worst_of: {between: [0, b]}}
  p.wet: {title: Wet, type: boolean, default: false}
  p.kind: {title: Kind, options: ["1.1", "1.10", other]}
  p.side: {title: Side, options: [left, right], worst_of: true}
  p.items: {title: Items, items: {min: 0}}
tables:
  line:
    title: Line
    keys: {s: {match: linear}}
    columns: {y: {}}
    rows: [[0, 1], [1, 3], [2, null], [3, 0.5], [8, 2]]
  band:
    title: Band
    keys: {s: {match: band}}
    columns: {y: {}}
    rows: [["< 1", 2], [">= 1 and <= 3", 0.5]]
"""
FORMS = [
    "({} + {})",
    "({} - {})",
    "({} * {})",
    "({} / {})",
    "sqrt({})",
    "abs({})",
    "min({}, {})",
    "max({}, {})",
    "floor({})",
    "cos({} * 1 [deg])",
    "line.y({})",
    "band.y({})",
    "sum(i * {} for i in items)",
]
CONDITIONS = [
    "{} <= {}",
    "{} > {}",
    "wet",
    'kind == "1.10"',
    'side == "left"',
    "given(c)",
    "not wet and {} < {}",
    'kind != "other" or {} >= {}',
]


def random_rules(chance):
    names = ["a", "b", "c", "x"]

    def number(depth=2):
        if not depth or chance.random() < 0.3:
            return chance.choice([*names, *names, "1", "2.5"])
        return chance.choice(FORMS).format(number(depth - 1), number(depth - 1))

    def condition():
        return chance.choice(CONDITIONS).format(number(1), number(1))

    def body(name):
        cases = f"cases: [{{when: '{condition()}', formula: '{number()}'}}, "
        return chance.choice(
            [
                f"formula: '{number()}'",
                f"when: '{condition()}', formula: '{number()}'",
                cases + f"{{otherwise: '{number()}'}}]",
                cases + "{out_of_range: No rule.}]",
                f"solve: {{equation: '{name} ^ 3 + {name} == {number(1)}', between: [0, 4]}}",
            ]
        )

    lines = ["values:"]
    for name in ("u", "v", "w"):
        lines.append(f"  p.{name}: {{title: Value, {body(name)}}}")
        names += [name, name]
    lines.append("checks:")
    for name in ("first", "second", "third"):
        more = chance.choice(["", "", "level: should, ", f"when: '{condition()}', "])
        lines.append(f"  p.{name}: {{title: Check, {more}require: '{number()} <= 3'}}")
    return INPUTS + "\n".join(lines)


@pytest.mark.parametrize("seed", [*range(20), 184])
def test_every_way_of_asking_agrees(here, seed):
    chance = random.Random(seed)
    pack = small_pack(here / "small", random_rules(chance))
    shared = write("shared.yaml", "code: small\ninputs: {p.a: 1, p.kind: other}")
    rows = [{name: chance.choice(cells) for name, cells in CELLS.items()} for _ in range(ROWS)]
    with open("cases.csv", "w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([CELLS, *(row.values() for row in rows)])
    assert run("batch", shared, "cases.csv", "-o", "out.csv", rules=pack).status != 2
    with open("out.csv", encoding="utf-8") as stream:
        written = list(csv.DictReader(stream))
    check = ["check", shared, "--format", "json"]
    for number, (row, out) in enumerate(zip(rows, written, strict=True), 1):
        settings = [f"--set={name}={cell}" for name, cell in row.items() if cell]
        result = run(*check, *settings, rules=pack)
        single = result.json
        laid = run(*check, "--table", "cases.csv", "--row", number, rules=pack).json
        for key in ("verdict", "checks", "doubts", "elsewhere"):
            assert laid[key] == single[key], (row, key)
        assert out["verdict"] == single["verdict"], row
        assert out["doubts"] == "; ".join(f"{d['name']} {d['kind']}" for d in single["doubts"]), row
        for name, found in single["checks"].items():
            wanted = math.nan if found["utilisation"] is None else found["utilisation"]
            ratio = float(out.get(name) or "nan")
            assert ratio == pytest.approx(wanted, rel=1e-7, abs=1e-12, nan_ok=True), (row, name)
        outcome = run("verify", write("r.json", result.out), "--format", "json", rules=pack).json
        assert (outcome["first_failure"], outcome["pack"]["status"]) == (None, "same"), row
