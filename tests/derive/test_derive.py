"""Closed forms and passing stretches, on rules whose answers are worked out on paper."""

import threading

import pytest

from normbook.derive import derivation, passing, ranges
from normbook.errors import DisagreementError
from support import HEAVIER_WALL, run, small_pack, write

RULES = """
inputs:
  a.F: {title: Load, unit: kN, min: 0 kN}
  a.b: {title: Side, unit: mm, above: 0 mm, usual: 10..40 mm}
  a.R: {title: Resistance, unit: MPa, above: 0 MPa, default: 200 MPa}
  a.x: {title: Any number}
  a.y: {title: Another number}
  a.n: {title: Bolts, type: integer, min: 1}
  a.t: {title: Temperature, unit: degC}
  a.l: {title: Span, unit: m, above: 0 m}
  a.z: {title: Section, unit: m, worst_of: {between: [0, l]}}
  a.kind: {title: Kind, options: [p, q]}
  a.flag: {title: Flag, type: boolean}
  a.loads: {title: Loads, items: {unit: kN}}
values:
  a.sigma: {title: Stress, unit: MPa, formula: F / b ^ 2}
  a.greater: {title: Greater, formula: "max(x, y) + max(x, y)"}
  a.twice_over: {title: Inverse of an inverse, formula: 1 / (1 / x)}
  a.step: {title: Step, formula: floor(x) * x}
  a.root: {title: Root, solve: {equation: root ^ 3 + root == x, between: [0, 10]}}
  a.long: {title: Long, formula: "sum(tanh(k * x) for k in steps(1, 60, 59))"}
  a.near: {title: Cancelling terms, formula: x - 1.99999987}
  a.other: {title: With another side, unit: MPa, formula: "sigma + with(sigma, b = 10 [mm])"}
  a.power: {title: Power, formula: x ^ y}
  a.within: {title: Within, solve: {equation: within ^ 2 == 4, between: [0, x]}}
  a.narrow: {title: Narrow, valid: 50 <= y <= 60, formula: 2 * y}
  a.off: {title: Off the grid, cases: [{when: "multiple_of(x, 5)", formula: 0}, {otherwise: x}]}
checks:
  a.strength: {title: Strength, require: sigma <= R}
  a.slim: {title: Slim, valid: "b < 50 [mm]", require: sigma <= R}
  a.bolts: {title: Bolts, require: "F <= n * 7 [kN]"}
  a.apart: {title: Apart, require: 4 <= (x - 5) ^ 2}
  a.window: {title: Window, require: (x - 7.03) ^ 2 + 1 <= 1.0001}
  a.never: {title: Never, require: x ^ 2 + 2 <= 1}
  a.warm: {title: Warm, require: "t >= -5 [degC]"}
  a.thawed: {title: Thawed, require: "t > 0 [degC]"}
  a.bending: {title: Bending, require: "F * z * (l - z) / l <= 30 [kN*m]"}
  a.rooted: {title: Rooted, require: root <= 2}
  a.hole: {title: Hole, require: not (x > 3.01 and x < 3.05) and x <= 5}
  a.far: {title: Far, require: "not (x > 301.1 and x < 301.4) and max(x, 10) <= 500"}
  a.banded: {title: Banded, require: band.c(l) * x <= 3}
  a.pole: {title: Pole, require: 1 / (x - 2.517) ^ 2 >= 0 and x <= 4}
  a.thin: {title: Thin, require: x >= 1.99991 and x <= 2.00009}
  a.wave: {title: Wave, require: "sin(x * 1 [deg]) <= 0.5"}
  a.noisy: {title: Noisy, require: "x >= 1e-7 and x <= 4"}
tables:
  band:
    title: Bands
    keys: {h: {match: band, unit: m}}
    columns: {c: {}}
    rows: [["<= 6", 1], ["> 6 and < 6.1", 2], [">= 6.1", 1]]
"""
GIVEN = {"F": "60 kN", "b": "20 mm", "x": 2, "n": 3, "t": "10 degC", "l": "1 m"}


@pytest.fixture(scope="module")
def derive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("derive")
    pack = small_pack(folder / "small", RULES)

    def derive(name, *frees, text=False, **changes):
        given = (f"  a.{n}: {v}\n" for n, v in (GIVEN | changes).items() if v is not None)
        file = write(folder / "case.yaml", "code: small\ninputs:\n" + "".join(given))
        words = [word for free in frees for word in ("--free", f"a.{free}")]
        return run("derive", f"a.{name}", file, *words, *["--format=json"] * (not text), rules=pack)

    return derive


def bounds(result):
    stretches = result.json["passes"]["stretches"]
    return [(b["text"], b["beyond"] or b["kind"]) for each in stretches for b in each.values()]


def interval(result, name):
    return [(e["value"], e["included"]) for e in result.json["form"]["intervals"][name].values()]


def test_the_heavier_wall():
    result = run("derive", "wall.strength", HEAVIER_WALL, "--free", "rebar.d", rules=None)
    assert result.status == 0
    assert "rebar.d >= 9.693 mm Beyond it, the check fails." in result.said
    # 0.6524 * 12^2
    assert "utilisation = 93.9" in result.said
    assert "at fill.z = 25 m only" in result.said


def test_symbols_stand_in_the_units_typed(derive):
    assert derive("sigma", "F", "b").json["form"]["formula"] == "1000 * a.F / a.b^2"
    said = derive("sigma", "b", b="2 cm", text=True).said
    assert "a.sigma = 600 / a.b^2 with a.sigma in MPa, a.b in cm" in said


def test_a_bound_is_rounded_towards_passing(derive):
    # sqrt(300) = 17.3205, and 200 * 20.5^2 = 84050; 200 * 20.11^2 = 80882.4
    assert bounds(derive("strength", "b"))[0] == ("a.b >= 17.33 mm", "fail")
    assert bounds(derive("strength", "F", b="20.11 mm")) == [
        ("a.F >= 0 kN", "limit"),
        ("a.F <= 80.88 kN", "fail"),
    ]


def test_a_bound_far_nearer_to_zero_than_the_value(derive):
    assert bounds(derive("strength", "F", F="1e12 kN"))[1] == ("a.F <= 80 kN", "fail")


def test_no_verdict_is_told_from_a_failure_and_from_the_end_of_the_scan(derive):
    assert bounds(derive("slim", "b"))[1] == ("a.b < 50 mm", "out_of_range")
    assert bounds(derive("strength", "b"))[1] == ("a.b <= 100000 mm", "scan")
    outside = derive("slim", "b", b="70 mm")
    assert (outside.status, outside.json["form"], len(bounds(outside))) == (0, None, 2)


def test_defaulted_overridden_and_missing_inputs(derive):
    default = derive("strength", "R")
    assert default.json["free"]["a.R"] == {"unit": "MPa", "value": 200, "origin": "default"}
    assert bounds(default)[0] == ("a.R >= 150 MPa", "fail")
    assert derive("strength", "sigma").json["form"]["formula"] == "0.005 * a.sigma"
    assert "a.b = 20 mm (a trial value)" in derive("strength", "b", b=None, text=True).said
    assert interval(derive("narrow", "y"), "a.y") == [(50, True), (60, True)]


def test_integers_stay_integers(derive):
    assert bounds(derive("bolts", "n"))[0] == ("a.n >= 9", "fail")


def test_several_stretches_a_narrow_one_and_none(derive):
    assert bounds(derive("apart", "x"))[1:3] == [("a.x <= 3", "fail"), ("a.x >= 7", "fail")]
    assert bounds(derive("window", "x", x=1))[1] == ("a.x <= 7.04", "fail")
    never = derive("never", "x", text=True)
    assert never.status == 0
    assert "passes at no value that was tried" in never.said


def test_a_stretch_is_split_at_a_narrow_band(derive):
    assert bounds(derive("hole", "x"))[1:3] == [("a.x <= 3.01", "fail"), ("a.x >= 3.05", "fail")]
    for span in ("1 m", "6 m", "6.05 m", "20 m"):
        found = bounds(derive("banded", "l", l=span))
        assert found[1:3] == [("a.l <= 6 m", "fail"), ("a.l >= 6.1 m", "fail")]


def test_a_band_far_beyond_the_form_is_found_too(derive):
    assert bounds(derive("far", "x"))[1:3] == [("a.x <= 301.1", "fail"), ("a.x >= 301.4", "fail")]


def test_a_pole_ends_the_form_and_splits_the_stretch(derive):
    result = derive("pole", "x")
    assert interval(result, "a.x")[1] == (2.517, False)
    assert bounds(result)[1:3] == [("a.x < 2.517", "out_of_range"), ("a.x > 2.517", "out_of_range")]


def test_a_stretch_that_the_search_cannot_clear_is_withheld(derive, monkeypatch):
    for module in (passing, ranges):
        monkeypatch.setattr(module, "searched", lambda *_: ranges.Searched(False, []))
    result = derive("strength", "b")
    assert (result.status, bounds(result), len(result.json["passes"]["unsearched"])) == (3, [], 1)


def test_no_bound_is_looked_for_next_to_zero(derive):
    assert bounds(derive("noisy", "x")) == [("a.x >= 0.001", "scan"), ("a.x <= 4", "fail")]


def test_the_stretches_given_are_the_nearest(derive):
    # It passes from 150 to 390, and so in every turn.
    lows = [text for text, _ in bounds(derive("wave", "x", x=20))[::2]]
    assert lows == [f"a.x >= {150 + 360 * turn}" for turn in range(-4, 4)]


def test_a_narrow_stretch_gets_more_digits(derive):
    assert bounds(derive("thin", "x")) == [("a.x >= 1.99991", "fail"), ("a.x <= 2.00009", "fail")]


def test_a_check_with_no_utilisation_gives_its_requirement(derive):
    result = derive("warm", "t")
    assert result.json["form"]["requirement"] == [{"formula": "a.t >= -5", "unit": "degC"}]
    assert bounds(result)[0] == ("a.t >= -5 degC", "fail")
    assert bounds(derive("thawed", "t"))[0] == ("a.t > 0 degC", "fail")


def test_the_form_is_at_one_place_and_the_bound_over_all(derive):
    result = derive("bending", "l")
    assert result.json["form"]["place"] == {"a.z": "0.5 m"}
    # F * l / 4 <= 30 kN*m. At z = 0.5 m alone it would always pass.
    assert bounds(result)[1] == ("a.l <= 2 m", "fail")


def test_the_place_held_must_lie_within_its_extent(derive):
    assert interval(derive("bending", "l"), "a.l")[0] == (0.5, True)
    assert interval(derive("bending", "l", "F"), "a.l")[0] == (0.5, True)
    assert "the form is not the check's utilisation" in derive("bending", "l", text=True).said


def test_a_free_exponent_limits_its_base(derive):
    assert interval(derive("power", "x", "y", y=2), "a.x")[0] == (0, False)
    assert interval(derive("power", "x", "y", x=-2, y=2), "a.y") == [(2, True), (2, True)]


def test_an_input_that_only_brackets_a_root_still_matters(derive):
    said = derive("within", "x", x=3, text=True).said
    assert ("2 <= a.x" in said, "does not depend" in said) == (True, False)
    assert derive("within", "x", "y", x=3).json["form"] is None


def test_conditions(derive):
    form = derive("greater", "x", "y", y=1).json["form"]
    assert (form["formula"], form["conditions"]) == ("2 * a.x", ["a.y <= a.x"])
    assert interval(derive("twice_over", "x"), "a.x")[0] == (0, False)
    assert interval(derive("step", "x", x=2.2), "a.x")[1] == (3, False)
    assert interval(derive("off", "x", x=6.1), "a.x") == [(5, False), (10, False)]


def test_with_keeps_its_own_value(derive):
    assert derive("other", "b").json["form"]["formula"] == "600 + 60000 / a.b^2"


def test_terms_that_cancel_keep_their_digits(derive):
    assert "a.x - 1.99999987" in derive("near", "x", text=True).said


def test_no_closed_form(derive):
    for name, reason in (("root", "root of an equation"), ("long", "no short closed form")):
        result = derive(name, "x", text=True)
        assert (result.status, reason in result.said) == (3, True)
    rooted = derive("rooted", "x")
    assert (rooted.status, bounds(rooted)[1]) == (0, ("a.x <= 10", "fail"))
    assert "search alone" in rooted.json["no_form"]


def test_an_input_that_is_not_read(derive):
    assert "a.strength does not depend on a.x." in derive("strength", "x", text=True).said


def test_other_missing_inputs_are_named(derive):
    result = derive("strength", "b", F=None)
    assert (result.status, result.json["missing"]) == (3, ["a.F"])


@pytest.mark.parametrize(
    ("free", "said"),
    [
        ("kind", "is a word"),
        ("flag", "yes or no"),
        ("loads", "several values"),
        ("slim", "is a check"),
        ("bb", "Did you mean"),
    ],
)
def test_what_cannot_be_free(derive, free, said):
    result = derive("strength", free, text=True)
    assert (result.status, said in result.said) == (2, True)


def test_a_bound_that_sympy_does_not_confirm_is_withheld(derive, monkeypatch):
    def disagree(*_):
        raise DisagreementError("")

    monkeypatch.setattr(passing, "confirmed", disagree)
    result = derive("strength", "b")
    assert (result.status, bounds(result)) == (3, [])


def test_it_stops_when_the_time_is_up(derive, monkeypatch):
    release = threading.Event()
    monkeypatch.setattr(derivation, "SECONDS", 0.3)
    monkeypatch.setattr(derivation, "where_it_passes", lambda *_: release.wait(10))
    result = derive("strength", "b", text=True)
    release.set()
    assert (result.status, "Stopped after" in result.said) == (3, True)
