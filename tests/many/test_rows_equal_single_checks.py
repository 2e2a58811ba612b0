"""Each row of a batch is the single check of that row, in every pack."""

import csv
import random
import re

import numpy as np
import pytest

import normbook
from normbook.maintain.examples import Pack
from normbook.read.values import as_typed
from support import PACKS, SHELF, inputs_of, racks, run, shipped_packs, write

ROWS = 24


def cell(raw):
    typed = as_typed(raw)
    if isinstance(typed, list):
        items = (
            ", ".join(f'{k}: "{v}"' for k, v in i.items()).join("{}")
            if isinstance(i, dict)
            else f'"{i}"'
            for i in typed
        )
        return f"[{', '.join(items)}]"
    return "" if typed is None else str(typed)


def shaken(inputs, plan, chance):
    """Some inputs dropped and some scaled, so that neighbouring rows take different branches."""
    row = {}
    for name, raw in inputs.items():
        text, luck = cell(raw), chance.random()
        shape = plan.rules[name].shape
        if luck < 0.15 and shape.kind == "number" and not shape.integer:
            text = re.sub(
                r"^[0-9.]+",
                lambda n: f"{float(n[0]) * chance.choice([0.5, 0.9, 1.1, 3]):.6f}",
                text,
            )
        row |= {name: text} if text and luck < 0.97 else {}
    return row


@pytest.mark.parametrize("folder", [PACKS / "racks", *shipped_packs()], ids=lambda path: path.name)
def test_rows_drawn_from_the_examples(here, folder):
    pack, chance = Pack(folder), random.Random(7)
    plan, code = pack.plan(), normbook.load(folder.name, rules=PACKS)
    examples = chance.choices(pack.examples(), k=3 * ROWS)
    rows = [row for each in examples if (row := shaken(each.inputs, plan, chance))][:ROWS]
    # A list of effects has one unit for the whole table, which the shared inputs fix.
    cells = ((n, cell(raw)) for each in pack.examples() for n, raw in each.inputs.items())
    shared = next(({n: t} for n, t in cells if "effect" in t and "kN*m" in t), {})
    rows = [
        {n: t for n, t in row.items() if n not in shared or "kN*m" in t} or shared for row in rows
    ]
    names = [r.name for r in plan.of_kind("value") if r.shape.kind not in ("list", "record")]
    header = sorted({name for row in rows for name in row})
    with (here / "cases.csv").open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows(
            [header, *([row.get(name, "") for name in header] for row in rows)]
        )
    file = write(
        "shared.yaml",
        f"code: {folder.name}\ninputs:\n" + "".join(f"  {n}: {t}\n" for n, t in shared.items()),
    )
    assert run("batch", file, "cases.csv", "-o", "out.csv").status != 2
    written = list(csv.DictReader((here / "out.csv").read_text("utf-8").splitlines()))
    columns = code.batch(names, shared, {name: [row.get(name) for row in rows] for name in header})
    compared = 0
    for number, (row, out) in enumerate(zip(rows, written, strict=True)):
        try:
            single, values = code.check(shared | row), code.calc(names, shared | row).values
        except normbook.InputError:
            assert out["verdict"] == "invalid"
            continue
        compared += 1
        assert out["verdict"] == single.verdict, row
        for name, check in single.checks.items():
            ratio = float(out[name]) if out.get(name) else None
            assert ratio == (
                None if check.utilisation is None else pytest.approx(check.utilisation, rel=1e-9)
            ), name
        for name in names:
            assert columns.problems[name][number] == values[name].problem, (name, row)
            if isinstance(wanted := values[name].value, float):
                assert columns[name][number] == pytest.approx(wanted, rel=1e-9, abs=1e-9), name
            elif wanted is not None:
                assert columns[name][number] == wanted, name
    assert compared > ROWS / 2


def test_columns_longer_than_a_block():
    spans = np.linspace(0.5, 3, 600_001)
    result = racks().batch(
        ["shelf.M", "shelf.bending"],
        inputs_of(SHELF) | {"shelf.loaded": "whole"},
        {"shelf.l [cm]": spans * 100},
    )
    np.testing.assert_allclose(result["shelf.M"], 12 * spans**2 / 8)
    assert result["shelf.M"].dtype == np.float64
    assert list(result.verdicts["shelf.bending"]) == list(
        np.where(12 * spans**2 / 8 <= 8, "pass", "fail")
    )


def test_a_row_with_a_problem_is_nan_and_says_which():
    columns = {
        "site.z [m]": np.array([15, 30, -1, np.nan, 15]),
        "site.floor": ["slab"] * 4 + [None],
    }
    result = racks().batch(["site.c"], {}, columns)
    np.testing.assert_allclose(result["site.c"], [1.4, *[np.nan] * 4])
    assert list(result.problems["site.c"]) == [
        None,
        "out_of_range",
        "invalid",
        "invalid",
        "incomplete",
    ]
