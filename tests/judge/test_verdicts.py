import pint
import pytest

import normbook
from support import SHELF, SITE, inputs_of, racks, run, run_json

SHELF_INPUTS = inputs_of(SHELF)


def value(name, **site):
    found = racks().calc([name], {f"site.{key}": each for key, each in site.items()}).values[name]
    return found.problem or found.value


@pytest.mark.parametrize(
    ("floor", "z", "expected"),
    [
        ("slab", "15 m", 1.4),
        ("slab", "1 m", 1.0),
        ("slab", "20.00000001 m", 1.6),
        ("slab", "20.001 m", "out_of_range"),
        ("gravel", "5 m", 0.5),
        ("soil", "19.99999999 m", 1.1),
        ("soil", "6 m", "out_of_range"),
    ],
)
def test_linear_table(floor, z, expected):
    assert value("site.c", floor=floor, z=z) == pytest.approx(expected)


def test_bilinear_table_in_falling_order():
    assert value("site.k", ratio=1.25, z="5 m") == pytest.approx(21.25)
    assert value("site.k", ratio=0.99, z="5 m") == "out_of_range"


def test_band_edges():
    grades = [value("site.grade", traffic=x) for x in (9.99, 9.9999999999, 40.00000001, 40.01)]
    assert grades == ["light", "medium", "medium", "heavy"]


def test_only_the_branch_taken_asks_for_inputs():
    assert racks().calc(["site.dt"], {}).missing == ["site.t_max", "site.t_min"]
    assert racks().calc(["site.dt"], {"site.t_fix": "5 degC"}).missing == ["site.t_max"]
    assert racks().calc(["site.dt"], {"site.heated": True}).verdict == "not_applicable"


def test_caveats_are_those_of_the_cells_used():
    def caveats(z):
        return [
            (c.name, c.status)
            for c in racks().calc(["site.c"], {"site.floor": "slab", "site.z": z}).caveats
        ]

    assert caveats("10 m") == []
    assert caveats("11 m") == [("exposure.c(slab, 20)", "unconfirmed")]


def test_an_override_replaces_the_formula_and_its_sources():
    result = racks().calc(["shelf.bending"], SHELF_INPUTS | {"shelf.W": "60 cm^3"})
    assert result.checks["shelf.bending"].utilisation == pytest.approx(0.5)
    assert (result.values["shelf.W"].origin, result.caveats) == ("override", [])
    assert "shelf.profile" not in result.values


def test_an_override_is_not_reused_for_changed_inputs():
    check = racks().check(SHELF_INPUTS | {"shelf.M_x": "0.1 kN*m"}).checks["shelf.bending"]
    assert check.verdict == "out_of_range"
    assert "shelf.M_x is given" in check.reason


def test_an_open_option_takes_the_worst_and_names_it():
    record = racks().check(SHELF_INPUTS | {"shelf.q": "20 kN/m"}).to_dict()
    assert record["checks"]["shelf.bending"]["governing"] == {"shelf.loaded": "whole"}
    tried = record["checks"]["shelf.bending"]["tried"]
    assert {k: each["verdict"] for k, each in tried.items()} == {
        "half": "pass",
        "whole": "fail",
        "end": "pass",
    }
    assert record["checks"]["shelf.bending"]["utilisation"] == pytest.approx(1.25)
    assert all(
        used in record["values"]
        for entry in record["values"].values()
        for used in entry.get("uses", ())
    )


@pytest.mark.parametrize(
    ("changes", "verdict", "left_out"),
    [
        ({}, "pass", ["guard", "site"]),
        ({"top_bolt.d": "22 mm"}, "warn", ["guard", "site"]),
        ({"top_bolt.d": None}, "incomplete", ["guard", "site"]),
        ({"site.heated": False}, "incomplete", ["guard"]),
        ({"top_bolt.d": None, "shelf.profile": "A-III"}, "out_of_range", ["guard", "site"]),
        ({"shelf.profile": "A-III", "guard.h": "1 mm"}, "fail", ["site"]),
    ],
)
def test_overall_verdict(changes, verdict, left_out):
    record = racks().check(SHELF_INPUTS | changes).to_dict()
    assert (record["verdict"], record["left_out"]) == (verdict, left_out)


def test_a_whole_brings_in_its_parts_and_their_parts():
    assert "top_bolt.d" in racks().check({"rack.kind": "fixed"}).missing
    assert racks().check({}).verdict == "not_applicable"


@pytest.mark.parametrize(
    ("clause", "file", "verdict", "status", "checks"),
    [
        ("1.1", SHELF, "pass", 0, 5),
        ("1.1(7.3)", SHELF, "pass", 0, 5),
        ("1", SHELF, "pass", 0, 5),
        ("1.2", SHELF, "pass", 0, 4),
        ("OLD:7.3", SHELF, "pass", 0, 5),
        ("стар 7", SHELF, "pass", 0, 5),
        ("1.3", SHELF, "not_applicable", 3, 1),
        ("1.4", SHELF, None, 3, 0),
        ("2.2", SITE, None, 0, 0),
        ("2.2", SHELF, "incomplete", 3, 0),
        ("2.4", SHELF, "incomplete", 3, 1),
        ("ж.2Б", SITE, "pass", 0, 1),
    ],
)
def test_clause(clause, file, verdict, status, checks):
    result = run("check", "clause", clause, file, "--format", "json")
    assert (result.json["verdict"], result.status, len(result.json["checks"])) == (
        verdict,
        status,
        checks,
    )


def test_another_numbering_is_never_guessed():
    result = run("check", "clause", "7.3", SHELF)
    assert result.status == 2
    assert "write OLD:7.3" in result.said


def test_editions():
    first, second = (run_json("check", SITE, "--edition", each) for each in ("first", "second"))
    assert [r["checks"]["guard.height"]["verdict"] for r in (first, second)] == [
        "not_applicable",
        "pass",
    ]
    assert (first["amended"], second["amended"]) == ({}, {"2.4": "amended", "Zh.2b": "added"})
    assert "This edition has no use for guard.h." in first["notices"]
    assert second["values"]["site.z_max"]["edit"] == "replaced"
    assert (
        racks().calc(["site.z_ladder"], {}).values["site.z_ladder"].reason
        == "Edition second deletes it."
    )


def test_as_printed():
    inputs = SHELF_INPUTS | {"top_bolt.d": "10 mm", "shelf.profile": "R8"}
    ordinary, printed = (racks().check(inputs, as_printed=flag).to_dict() for flag in (False, True))
    assert (ordinary["verdict"], ordinary["verdict_as_printed"], printed["verdict"]) == (
        "fail",
        "pass",
        "pass",
    )
    assert ordinary["checks"]["top_bolt.shear"]["as_printed"]["utilisation"] == pytest.approx(0.6)
    assert printed["checks"]["shelf.bending"]["utilisation"] == pytest.approx(0.3)
    assert any(notice.startswith("As printed") for notice in printed["notices"])
    assert "verdict_as_printed" not in racks().check(SHELF_INPUTS).to_dict()


def test_pint_quantities():
    unit = pint.UnitRegistry()
    inputs = {"site": {"t_max": unit.Quantity(104, "degF"), "t_min": unit.Quantity(-20, "degC")}}
    assert racks().calc(["site.t_mean"], inputs).values["site.t_mean"].value == pytest.approx(10)
    result = racks().check(
        SHELF_INPUTS | {"shelf.q": 120 * unit.N / unit.cm, "shelf.l": (2 * unit.m).to("yard")}
    )
    assert result.checks["shelf.bending"].utilisation == pytest.approx(0.75)


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: normbook.load("nothing"),
        lambda: normbook.load("racks", rules="no/such/folder"),
        lambda: normbook.load("racks", rules=5),
        lambda: racks().check([1]),
        lambda: racks().check({}, clause=1.1),
        lambda: racks().check({1: 2}),
        lambda: racks().check({"site.ratio": float("nan")}),
        lambda: racks().check({"site.ratio": 10**5000}),
        lambda: racks().check({"shelf.l": object()}),
        lambda: racks().calc([], {}),
        lambda: racks().calc(["loads.psi"], {}),
        lambda: racks().batch(["shelf.M"], {}, {"shelf.l": [1, 2]}),
        lambda: racks().batch(["shelf.M"], {}, {"shelf.l [kg]": [1, 2]}),
        lambda: racks().batch(["shelf.M"], {}, {"shelf.l [m]": [1, 2], "shelf.q [kN/m]": [1]}),
        lambda: racks().batch(["shelf.M"], {}, {"shelf.l [m]": 2}),
        lambda: racks().batch(["shelf.holes"], {}, {"shelf.l [m]": [2]}),
    ],
)
def test_every_mistake_is_a_normbook_error(mistake):
    with pytest.raises(normbook.NormbookError):
        mistake()
