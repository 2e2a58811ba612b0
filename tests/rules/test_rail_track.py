"""The rail-track tables by their identities, and what the pack must refuse."""

from itertools import pairwise
from pathlib import Path

import pytest
import yaml

import normbook

ROOT = Path(__file__).parents[2]
PACK = ROOT / "rules" / "rail-track"


def read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def rows(name):
    clauses = [c for path in PACK.glob("[0-9]*.yaml") for c in read(path)["clauses"].values()]
    return next(c["tables"][name]["rows"] for c in clauses if name in c.get("tables", {}))


def example(name, changes=()):
    subjects = read(PACK / "examples" / f"{name}.yaml")["inputs"]
    inputs = {f"{s}.{key}": value for s, each in subjects.items() for key, value in each.items()}
    return inputs | dict(changes)


def rises(figures):
    return all(a < b for a, b in pairwise(figures))


@pytest.fixture(scope="module")
def code():
    return normbook.load("rail-track")


def test_section_moduli_follow_from_inertia_and_centroid():
    for row in read(ROOT / "catalogs" / "rails.yaml")["tables"]["rails"]["rows"]:
        inertia, _, w_head, w_foot, z_head, z_foot = row[2:8]
        assert w_head == pytest.approx(10 * inertia / z_head, rel=0.003)
        assert w_foot == pytest.approx(10 * inertia / z_foot, rel=0.003)


def test_rails_past_their_tonnage_keep_about_four_fifths():
    for new, old in zip(rows("rails_within_tonnage"), rows("rails_past_tonnage"), strict=True):
        assert all(0.80 < b / a < 0.835 for a, b in zip(new[1:], old[1:], strict=True))
        assert new[5:] == [new[2], new[4]]
        assert old[5:] == [old[2], old[4]]


@pytest.mark.parametrize("name", ["timber_sleepers", "ballast_stresses", "formation_stresses"])
def test_limits_rise_with_lighter_traffic_and_for_locomotives(name):
    cells = [row[-5:] for row in rows(name)]
    assert all(row == sorted(row) for row in cells)
    half = len(cells) // 2
    for locomotive, wagon in zip(cells[:half], cells[half:], strict=True):
        assert all(a > b for a, b in zip(locomotive, wagon, strict=True))


def test_pershin_parameters_rise_with_the_radius():
    straight = [cell for row in rows("pershin_straight") for cell in row[1:]]
    table = [*(row[1:] for row in rows("pershin_curves")), straight]
    assert all(rises(column) for column in zip(*table, strict=True))
    assert all(rises(row[::2]) and rises(row[::-2]) for row in table)


def test_bromberg_columns_keep_their_ratios_but_for_the_doubtful_cells():
    for rail, material, per_km, stone, asbestos, loss in rows("bromberg"):
        key = (rail, material, per_km)
        assert (0.93 < asbestos / stone < 0.97) == (key != ("R50", "timber", 1840))
        low, high = (149, 154) if rail == "R75" else (159, 163)
        assert (low < loss / stone < high) == (key != ("R75", "timber", 2000))


def test_no_curve_is_stronger_than_straight_track(code):
    def force(changes):
        inputs = example("welded-flat-curve-mishchenko", changes)
        return code.calc(["buckling.P_k"], inputs).values["buckling.P_k"].value

    forces = [force({"track.R": f"{radius} m"}) for radius in (100, 400, 2000, 3000, 1000000)]
    assert rises(forces[:4])
    assert forces[3:] == pytest.approx([force({"track.alignment": "straight"})] * 2)


def test_the_governing_axles_are_named(code):
    names = ["wheel.design_axle_I", "wheel.design_axle_II"]
    values = code.calc(names, example("jointed-three-axle-bogie")).values
    assert [values[name].value["axle"] for name in names] == [1, 2]


@pytest.mark.parametrize("rail", ["R50", "Р75"])
def test_a_rail_outside_the_catalog_asks_for_its_section(code, rail):
    result = code.check(example("welded-straight-mishchenko", {"rail.type": rail}))
    missing = {name for check in result.to_dict()["checks"].values() for name in check["missing"]}
    columns = read(ROOT / "catalogs" / "rails.yaml")["tables"]["rails"]["columns"]
    assert result.verdict == "incomplete"
    assert missing == {f"rail.{column}" for column in columns}


@pytest.mark.parametrize(
    ("name", "own", "other"),
    [("jointed-freight-wagon", "7.2", "7.3"), ("welded-strength", "7.3", "7.2")],
)
def test_each_kind_of_track_has_five_strength_checks_under_its_own_clause(code, name, own, other):
    five = ["rail.head_strength", "rail.foot_strength"]
    five += [f"{part}.bearing" for part in ("sleeper", "ballast", "formation")]
    for clause in ("7.1", own):
        checks = code.check(example(name), clause=clause).checks
        found = {name: (check.verdict, check.clause) for name, check in checks.items()}
        assert found == dict.fromkeys(five, ("pass", own))
    assert code.check(example(name), clause=other).verdict == "not_applicable"


def test_a_track_brings_in_its_formation(code):
    inputs = example("jointed-freight-wagon")
    del inputs["ballast.h"]
    assert code.check(inputs).verdict == "incomplete"


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("cwr.t_fix", "20 delta_degC"),
        ("cwr.dt_p", "60 degC"),
        ("climate.t_max", "-32 degC"),
        ("track.U", "0 MPa"),
        ("track.traffic", -1),
        ("vehicle.P_static", "-118 kN"),
        ("vehicle.f", 0.5),
        ("vehicle.axle_spacings", ["0 m"]),
        ("rail.W_foot", "-435 cm^3"),
        ("buckling.i_permille", 0),
    ],
)
def test_impossible_entries_are_refused(code, name, value):
    with pytest.raises(normbook.NormbookError):
        code.check(example("welded-straight-mishchenko", {name: value}))


WORN = {"rail.W_foot": "417 cm^3", "rail.W_head": "330 cm^3", "rail.I_lateral": "550 cm^4"}


@pytest.mark.parametrize("clause", [None, "7.1", "7.3", "8.1"])
@pytest.mark.parametrize(
    ("section", "is_named"), [({}, True), ({"rail.W_foot": "417 cm^3"}, True), (WORN, False)]
)
def test_wear_is_not_covered_until_the_worn_section_is_given(code, clause, section, is_named):
    result = code.check(example("welded-straight-mishchenko", section), clause=clause)
    assert ("wear of the rail" in result.to_dict()["not_covered"]) == is_named
