import pytest

from support import SHELF, run, run_json, small_pack, write


def test_the_lightest_section_is_by_weight_not_by_order():
    outcome = run_json(
        "size",
        SHELF,
        "--vary",
        "shelf.profile",
        "--set",
        "shelf.q=13 kN/m",
        "--set",
        "top_bolt.d=14 mm",
    )
    assert outcome["best"] == {"shelf.profile": "C12"}
    assert (outcome["result"]["governing"], outcome["result"]["utilisation"]) == (
        "shelf.bending",
        pytest.approx(0.8125),
    )
    assert [entry["inputs"]["shelf.profile"] for entry in outcome["nearest"]] == ["R8"]
    assert outcome["counts"] == {"fail": 2, "out_of_range": 1, "pass": 2}
    assert outcome["failing_beyond_best"] == 1


@pytest.mark.parametrize(
    "values",
    [
        "14 mm; 10 mm; 1,1 см",
        "10; 11; 12 mm",
        "6 mm..20 mm step 1 mm",
        "6 to 20 by 1 mm",
        "0.6 cm:2 cm:1 mm",
    ],
)
def test_lists_and_ranges(values):
    best = run_json("size", SHELF, "--vary", f"top_bolt.d={values}")["best"]["top_bolt.d"]
    assert best in ("11 mm", "1.1 см", "1.1 cm")


def test_the_greatest():
    outcome = run_json("size", SHELF, "--vary", "shelf.q=1..30 step 0.1 kN/m", "--max")
    assert outcome["best"] == {"shelf.q": "14.4 kN/m"}
    assert outcome["nearest"][0]["inputs"] == {"shelf.q": "14.5 kN/m"}


def test_several_together():
    varied = ("--vary", "top_bolt.d=8; 10; 12 mm", "--vary", "top_bolt.planes=1; 2")
    outcome = run_json("size", SHELF, *varied, "--minimise", "top_bolt.F_max")
    assert outcome["best"] == {"top_bolt.d": "8 mm", "top_bolt.planes": "2"}
    assert run("size", SHELF, *varied).status == 2


def test_nothing_is_assumed_and_no_doubtful_candidate_is_offered(here):
    rules = """
    inputs:
      a.x: {title: X}
      a.y: {title: Y}
    checks:
      a.c:
        title: C
        valid: x >= 2
        cases:
          - {when: x < 4, require: y > 0}
          - otherwise: x == 7 or x > 90
    """
    small_pack(here / "small", rules)
    file = write("case.yaml", "code: small\n")
    assert run_json("size", file, "--vary", "a.x=0..100 step 1", rules="small")["best"] == {
        "a.x": "7"
    }
    for values, status in (("1; 3", 3), ("1; 3; 5", 1)):
        result = run("size", file, "--vary", f"a.x={values}", "--format", "json", rules="small")
        assert (result.json["best"], result.status) == (None, status)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["shelf.l"], "no catalog"),
        (["shelf.l=1 m..2 m"], "no step"),
        (["shelf.l=2 m..1 m step 1 cm"], "must rise"),
        (["shelf.l=1 m..9 km step 1 mm"], "fewer than"),
        (["shelf.l=1; 2"], "no unit"),
        (["site.ratio=1; 2"], "no check in scope depends"),
        (["shelf.profile", "--set", "shelf.W=50 cm^3"], "shelf.W would stay as given"),
    ],
)
def test_refusals(options, cause):
    result = run("size", SHELF, "--vary", *options)
    assert (result.status, cause in result.said) == (2, True)


def test_the_engines_own_notices_reach_the_json():
    outcome = run_json("size", SHELF, "--vary", "shelf.profile", "--set", "site.z_ladder=2 m")
    assert "This edition has no use for site.z_ladder." in outcome["notices"]
