"""The steel catalogs against their own geometry, and what examples cannot say about the pack."""

import itertools
import math
from pathlib import Path

import pytest
import yaml

import normbook

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "rules" / "steel-platforms" / "examples"


def load(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def rows_of(catalog, name):
    table = load(ROOT / "catalogs" / f"{catalog}.yaml")["tables"][name]
    headings = [*table["keys"], *table["columns"]]
    return [dict(zip(headings, row, strict=True)) for row in table["rows"]]


SECTIONS = rows_of("steel-sections", "sections")
SLOPED_I = [row for row in SECTIONS if row["section"].startswith("I")]
CHANNELS = [row for row in SECTIONS if row["family"] == "channel"]
PARALLEL_I = [row for row in SECTIONS if row not in SLOPED_I + CHANNELS]


def each(rows):
    return pytest.mark.parametrize("row", rows, ids=[row["section"] for row in rows])


def geometry(row, fillets):
    """Properties, in cm, of three rectangles and of the four root fillets if asked for."""
    h, b, t_w, t_f, r = (row[key] / 10 for key in ("h", "b", "t_w", "t_f", "r"))
    h_w = h - 2 * t_f
    fillet, offset = fillets * (1 - math.pi / 4) * r**2, 0.2234 * r
    area = 2 * b * t_f + h_w * t_w + 4 * fillet
    found = {
        "A": area,
        "I_x": (b * h**3 - (b - t_w) * h_w**3) / 12 + 4 * fillet * (h_w / 2 - offset) ** 2,
        "S_x": b * t_f * (h - t_f) / 2 + t_w * h_w**2 / 8 + 2 * fillet * (h_w / 2 - offset),
        "I_y": (2 * t_f * b**3 + h_w * t_w**3) / 12 + 4 * fillet * (t_w / 2 + offset) ** 2,
    }
    if row["family"] == "channel":
        found["z_0"] = (t_f * b**2 + h_w * t_w**2 / 2) / area
        found["I_y"] = (2 * t_f * b**3 + h_w * t_w**3) / 3 - area * found["z_0"] ** 2
    return found


@pytest.fixture(scope="module")
def code():
    return normbook.load("steel-platforms")


def test_all_sections_are_listed_once():
    assert (len(SLOPED_I), len(CHANNELS), len(PARALLEL_I)) == (17, 36, 91)
    assert len({row["section"] for row in SECTIONS}) == 144


@each(SECTIONS)
def test_mass_and_modulus_follow_from_area_and_second_moment(row):
    assert row["mass"] == pytest.approx(0.785 * row["A"], rel=0.007)
    assert row["W_x"] == pytest.approx(20 * row["I_x"] / row["h"], rel=0.004)


@each(PARALLEL_I)
def test_parallel_flanges_match_their_geometry(row):
    for key, figure in geometry(row, fillets=True).items():
        assert row[key] == pytest.approx(figure, rel=0.004), key


@each(SLOPED_I + CHANNELS)
def test_rounded_flanges_stay_near_three_rectangles(row):
    """Fillets add a little; sloped flanges and rounded toes take steel from the tips."""
    if row in SLOPED_I:
        added, ranges = (1.013, 1.023), {"I_y": (0.80, 0.90)}
    elif row["section"].endswith("U"):
        added, ranges = (1.005, 1.017), {"I_y": (0.81, 0.93), "z_0": (0.86, 0.94)}
    else:
        added, ranges = (1.007, 1.017), {"I_y": (0.97, 0.995), "z_0": (0.97, 0.98)}
    for key, figure in geometry(row, fillets=False).items():
        low, high = ranges.get(key, added)
        assert low <= row[key] / figure <= high, key


@pytest.mark.parametrize("series", ["I", "U"])
def test_weak_axis_of_sloped_flanges_changes_smoothly(series):
    rows = [row for row in SLOPED_I + CHANNELS if series in row["section"]]
    shares = [row["I_y"] / geometry(row, fillets=False)["I_y"] for row in rows]
    assert all(abs(a - b) < 0.025 for a, b in itertools.pairwise(shares))


def test_chequered_plate_is_a_little_heavier_than_flat():
    table = load(ROOT / "catalogs" / "steel-plates.yaml")["tables"]["chequered_plate"]
    for pattern, *masses in table["rows"]:
        for t, mass in zip(table["across"], masses, strict=True):
            assert mass is None or 1.02 < mass / (7.85 * t) < 1.075, (pattern, t)


def test_limit_load_of_expanded_sheet_falls_in_proportion_to_its_width():
    table = load(ROOT / "catalogs" / "steel-plates.yaml")["tables"]["expanded_loads"]
    for number, *loads in table["rows"]:
        moments = [b * each for b, each in zip(table["across"], loads, strict=True) if each]
        assert max(moments) < 1.03 * min(moments), number


def test_no_channel_has_a_flange_that_could_buckle():
    """Formula (70) is not run for the branches of a column, on this ground."""
    strongest = max(row["R_y"] for row in rows_of("steels", "steels"))
    outstand = max((row["b"] - row["t_w"]) / row["t_f"] for row in CHANNELS)
    assert outstand < 0.44 * math.sqrt(206000 / strongest)


def test_thicker_steel_is_no_stronger():
    rows = rows_of("steels", "steels")
    for (grade, _), band in itertools.groupby(rows, lambda row: (row["grade"], row["product"])):
        bands = list(band)
        assert 0 < int(grade[1:]) - bands[0]["R_y"] <= 15
        for thin, thick in itertools.pairwise(bands):
            assert 0 <= thin["R_y"] - thick["R_y"] <= 20
            assert 0 <= thin["R_un"] - thick["R_un"] <= 20


@pytest.mark.parametrize(
    ("name", "typed", "meant"),
    [
        *(("beam.section", typed, "30B1") for typed in ("30Б1", "30б1", "30B1", "30b1")),
        ("beam.section", "70Ш1", "70Sh1"),
        ("beam.section", "30К1", "30K1"),
        ("beam.section", "24ДБ1", "24DB1"),
        ("beam.section", "16аУ", "16aU"),
        ("beam.section", "6,5П", "6.5P"),
        ("beam.steel", "С245", "C245"),
        ("weld.electrode", "Э42", "E42"),
        ("base.concrete", "В15", "B15"),
        ("bolt.class", 4.6, "4.6"),
    ],
)
def test_designations_work_as_typed(code, name, typed, meant):
    assert code.calc([name], {name: typed}).values[name].value == meant


def test_unknown_section_suggests_its_neighbours(code):
    with pytest.raises(normbook.NormbookError, match=r"30B[12]"):
        code.calc(["beam.W_x"], {"beam.section": "30Б3"})


@pytest.mark.parametrize(
    ("example", "clause", "wrong"),
    [
        ("column-rolled-milled-base", "5.2", "40P"),
        ("column-rolled-milled-base", "5.4", "40P"),
        ("built-up-column-variants", "5.3", "I27"),
        ("column-laced", "5.3", "I30"),
    ],
)
def test_section_of_the_wrong_family_is_out_of_range(code, example, clause, wrong):
    inputs = load(EXAMPLES / f"{example}.yaml")["inputs"]
    inputs["column"]["section"] = wrong
    assert code.check(inputs, clause=clause).verdict == "out_of_range"


@pytest.mark.parametrize(
    "clause", ["1", "2", "3", "4", "4.1", "4.2", "4.3", "4.4", "4.5", "4.6", "5.2", "5.4", "6"]
)
def test_whole_platform_passes_clause_by_clause(code, clause):
    result = code.check(load(EXAMPLES / "whole-platform.yaml")["inputs"], clause=clause)
    assert result.verdict == "pass"


def test_cap_and_base_need_nothing_more(code):
    result = code.check(load(EXAMPLES / "column-joints.yaml")["inputs"], clause="5.4")
    assert {value.problem for value in result.values.values()} <= {None, "not_applicable"}
    assert not any(name.startswith("column.") for name in result.checks)


def test_no_part_of_a_platform_can_be_left_out(code):
    inputs = load(EXAMPLES / "whole-platform.yaml")["inputs"]
    for part in inputs.keys() - {"column"}:
        rest = {subject: given for subject, given in inputs.items() if subject != part}
        assert code.check(rest).verdict == "incomplete", part


@pytest.mark.parametrize(
    ("example", "clause", "has_buckling"),
    [
        ("column-joints", "5.2", True),
        ("column-joints", "5.3", False),
        ("column-laced", "5.2", True),
        ("column-laced", "5.3", True),
    ],
)
def test_buckling_is_checked_under_the_clause_of_its_shaft(code, example, clause, has_buckling):
    result = code.check(load(EXAMPLES / f"{example}.yaml")["inputs"], clause=clause)
    expected = "pass" if has_buckling else "not_applicable"
    assert result.checks["column.buckling"].verdict == expected


def test_a_lighter_beam_is_told_that_its_joint_fails(code):
    inputs = load(EXAMPLES / "whole-platform.yaml")["inputs"]
    inputs["load"]["q_live"] = "9 kPa"
    inputs["beam"] |= {"section": "18B1", "l": "4 m", "h_coped": "130 mm"}
    result = code.check(inputs, clause="3")
    assert result.verdict == "pass"
    assert "cleat_weld.max_leg" in result.elsewhere


def test_every_check_says_where_the_guide_has_it():
    for path in EXAMPLES.parent.glob("*.yaml"):
        for clause in load(path).get("clauses", {}).values():
            for holder in (clause, *clause.get("groups", {}).values()):
                for name, check in holder.get("checks", {}).items():
                    assert check.get("ref"), name
