"""Snapshots of what a maintainer sees. Run with UPDATE_SNAPSHOTS=1, then read the diff."""

import os
from pathlib import Path

import pytest

import normbook
from support import edit, write

SNAPSHOTS = Path(__file__).with_name("messages")
SHELVES, TABLES, EDITS = "1-shelves.yaml", "2-tables.yaml", "amendment/edits.yaml"
FAULTS = {
    "yaml": (SHELVES, "{title: Span, unit: m,", "{title: Span, unit: [m,"),
    "syntax": (SHELVES, "k * q * x *", "k * q ** x *"),
    "unclosed": (SHELVES, "(l_ef - x) / 2", "(l_ef - x / 2"),
    "bare-unit": (
        SHELVES,
        "formula: planes * d ^ 2 * 100 [MPa]",
        "formula: planes * d ^ 2 * 100 MPa",
    ),
    "folded": (SHELVES, "formula: k * q * x *", "formula: >-\n          k * q\n          * xx *"),
    "unknown-name": (SHELVES, "M / W <= R", "M / W <= R_y"),
    "other-subject": (SHELVES, "M / W <= R", "M / W <= R and kind == 1"),
    "unknown-key": (
        SHELVES,
        "formula: with(M_x, x = x_design)",
        "fromula: with(M_x, x = x_design)",
    ),
    "unknown-unit": (SHELVES, "unit: kN/m,", "unit: ton/m,"),
    "unknown-column": (SHELVES, "profiles.W(profile)", "profiles.Wx(profile)"),
    "unknown-option": (SHELVES, 'loaded == "half"', 'loaded == "halve"'),
    "unknown-clause": (SHELVES, 'invokes: ["1.2"]', 'invokes: ["1.20"]'),
    "unknown-subject": ("pack.yaml", "part_of: rack}", "part_of: racks}"),
    "dimension-of-sum": (SHELVES, "(l_ef - x)", "(l_ef - q)"),
    "dimension-of-rule": (SHELVES, "k * q * x *", "k * q *"),
    "dimension-of-check": (SHELVES, "M / W <= R", "M / l <= R"),
    "no-unit": (SHELVES, "unit: m\n        formula: argmax", "formula: argmax"),
    "angle": (TABLES, '"panels.k(ratio, z)"', "sin(ratio)"),
    "temperature": (TABLES, "t_min + (t_max - t_min) / 2", "t_min + t_max"),
    "exponent": (TABLES, '"panels.k(ratio, z)"', "z ^ ratio"),
    "cycle": (SHELVES, "default: {formula: l}", "default: {formula: x_design}"),
    "duplicate": (TABLES, "site.z_ladder:", "shelf.l:"),
    "ragged": (TABLES, "[slab, 1.0, 1.2, 1.6]", "[slab, 1.0, 1,2, 1.6]"),
    "unsorted": (TABLES, "across: [5, 10, 20]", "across: [5, 30, 20]"),
    "band": (TABLES, '"> 40"', '"over 40"'),
    "no-note": (TABLES, "note: Read from a stain.", 'note: ""'),
    "idle-with": (SHELVES, "with(M_x, x = x_design)", "with(M_x, site.z = x_design)"),
    "parameter": (SHELVES, "with: {F: shelf.q * shelf.l / 2}", "with: {}"),
    "edit": (EDITS, "edit: amend", "edit: add"),
    "long-formula": (SHELVES, "M / W <= R", "M / W <= R" + " + R" * 300),
    "deep-formula": (SHELVES, "M / W <= R", "M / W <= " + "(" * 150 + "R" + ")" * 150),
}


@pytest.mark.parametrize("name", FAULTS)
def test_message(racks_copy, name):
    file, old, new = FAULTS[name]
    edit(racks_copy / file, old, new)
    with pytest.raises(normbook.RuleError) as caught:
        normbook.load("racks", rules="racks")
    told = f"{caught.value}\n".replace("\\", "/")
    if os.environ.get("UPDATE_SNAPSHOTS"):
        write(SNAPSHOTS / f"{name}.txt", told)
    assert told == (SNAPSHOTS / f"{name}.txt").read_text("utf-8")
    assert all(each.place.line and each.suggestion for each in caught.value.findings)
