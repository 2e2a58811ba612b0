"""On random packs, `check`, `batch`, `--row` and `verify` give one answer."""

import csv
import math
import random

import pytest

from random_packs import CELLS, random_rules
from support import run, small_pack, write

ROWS = 5


@pytest.mark.parametrize("seed", range(20))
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
