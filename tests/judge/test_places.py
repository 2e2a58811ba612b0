"""The search for the worst place, on rules whose worst place is known in closed form."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import normbook
from support import small_code
from sweeps import assert_search_holds

BEAM = """
inputs:
  beam.L: {title: Span, unit: m, above: 0 m}
  beam.x:
    title: Place
    unit: m
    min: 0 m
    worst_of: {between: [0, L]}
  beam.k: {title: Factor, default: 1}
  beam.n: {title: Count, type: integer, default: 1}
  beam.extra: {title: Only some places need it}
  beam.other: {title: Other places need it}
  beam.kind: {title: Kind, options: [light, heavy], default: light}
  beam.wet: {title: Wet, type: boolean, default: false}
tables:
  spike:
    title: A narrow peak
    keys: {s: {match: linear}}
    columns: {u: {}}
    rows: [[0, 0.2], [3.31, 0.2], [3.32, 1.5], [3.33, 0.2], [100, 0.2]]
  bands:
    title: A narrow band
    keys: {s: {match: band}}
    columns: {u: {}}
    rows: [["<= 3.31", 0.2], ["> 3.31 and <= 3.32", 1.5], ["> 3.32", 0.2]]
values:
  beam.s: {title: Place in metres, formula: "x / 1 [m]"}
  beam.u:
    title: Demand
    RULE
checks:
  beam.strength: {title: Strength, require: u <= 1}
  beam.short: {title: Span, require: "L <= 20 [m]"}
"""


@pytest.fixture
def beam(tmp_path):
    def build(*rule):
        return small_code(tmp_path, BEAM.replace("RULE", "\n    ".join(rule)))

    return build


def strength(code, **inputs):
    given = {f"beam.{name}": value for name, value in ({"L": "10 m"} | inputs).items()}
    return code.calc(["beam.strength"], given).checks["beam.strength"]


def cases(*pairs):
    return ["cases:", *(f"  - {{{pair}}}" for pair in pairs)]


@pytest.mark.parametrize(
    ("rule", "worst", "place"),
    [
        (["formula: s / 20"], 0.5, 10),
        (["formula: 1 - s / 20"], 1, 0),
        (["formula: s * (10 - s) / 20"], 1.25, 5),
        (["formula: s ^ 2 * (10 - s) / 100"], 40 / 27, 20 / 3),
        (["formula: s * exp(-9 * s)"], 1 / (9 * math.e), 1 / 9),
        (["formula: min(s / 3, (10 - s) / 4)"], 10 / 7, 30 / 7),
        (["formula: sin(s * 1 [rad]) * (1 + s / 1000)"], 1.0078545, 7.855),
        (["formula: spike.u(s)"], 1.5, 3.32),
        (["formula: bands.u(s) * (1 + s / 1000)"], 1.5 * 1.00332, 3.32),
        (["formula: (s - floor(s)) * (1 + s / 100)"], 1.1, 10),
        (cases("when: s <= 7.3, formula: s / 10", "otherwise: 0.1"), 0.73, 7.3),
        (cases("when: s <= 5, formula: 0.1", "otherwise: 6 / s"), 1.2, 5),
        (cases("when: s < 5, formula: s / 4", "otherwise: 0.1"), 1.25, 5),
        (cases("when: 3.31 < s <= 3.312, formula: s", "otherwise: 0.1"), 3.312, 3.312),
        (cases("when: abs(s - 3.3) <= 0.001, formula: s", "otherwise: 0.1"), 3.301, 3.301),
        (cases("when: (s - 3.3) ^ 2 <= 1e-4, formula: s", "otherwise: 0.1"), 3.31, 3.31),
        (cases("when: exp(s) <= 100, formula: s", "otherwise: 0.1"), 4.60517, 4.60517),
        (cases("when: s == 3.3, formula: 2", "otherwise: 0.1"), 2, 3.3),
        (cases('when: "s in [1.1, 3.3]", formula: s', "otherwise: 0.1"), 3.3, 3.3),
        (cases("when: s > 3.3, not_applicable: No., ", "otherwise: s"), 3.3, 3.3),
        (["solve: {equation: u ^ 3 == s * (10 - s) + 2, between: [0, 9]}"], 3, 5),
    ],
)
def test_the_worst_place_is_found_and_can_be_set(beam, rule, worst, place):
    code = beam(*rule)
    found = strength(code)
    assert found.utilisation == pytest.approx(worst, rel=2e-4)
    assert found.verdict == ("pass" if worst <= 1 else "fail")
    assert float(found.governing["beam.x"].removesuffix(" m")) == pytest.approx(place, abs=1e-3)
    again = strength(code, x=found.governing["beam.x"])
    assert (again.utilisation, again.governing) == (pytest.approx(found.utilisation, rel=1e-9), {})


def test_a_jump_is_named_by_its_round_figure(beam):
    code = beam(*cases("when: s <= 7.3, formula: s / 10", "otherwise: 0.1"))
    assert strength(code).governing == {"beam.x": "7.3 m"}


def test_a_stretch_out_of_range_gives_the_verdict_and_is_named(beam):
    code = beam(*cases("when: s <= 2 or s >= 9, out_of_range: No rule.", "otherwise: s / 8 * k"))
    found = strength(code, k=0.5)
    assert (found.verdict, found.utilisation) == ("out_of_range", None)
    assert found.stretches == {"beam.x": ["0 m..2 m", "9 m..10 m"]}
    assert found.reason == "At beam.x = 0 m..2 m; 9 m..10 m: beam.u: No rule."
    assert strength(code).verdict == "fail"


def test_a_failure_beside_a_stretch_that_has_no_value(beam):
    found = strength(beam("formula: 1.01 - sqrt(s - 3.37)"))
    assert (found.verdict, found.utilisation) == ("fail", pytest.approx(1.01))


def test_a_pole_is_found_however_weak(beam):
    assert strength(beam("formula: s / 20 + 0.001 / (s - 3.31234567)")).verdict == "fail"


def test_every_input_that_some_place_lacks_is_asked_for(beam):
    code = beam(
        *cases("when: s <= 2, formula: extra", "when: s >= 9, formula: other", "otherwise: 0")
    )
    found = strength(code)
    assert (found.verdict, found.missing) == ("incomplete", ["beam.extra", "beam.other"])
    assert strength(code, extra=0.5).stretches == {"beam.x": ["9 m..10 m"]}


def test_an_extent_that_lacks_an_input_asks_for_it(beam):
    result = beam("formula: s").check({"beam.k": 1})
    assert (result.checks["beam.strength"].verdict, result.missing) == ("incomplete", ["beam.L"])


def test_a_value_is_not_searched(beam):
    result = beam("formula: s").calc(["beam.u"], {"beam.L": "10 m"})
    assert (result.verdict, result.missing) == ("incomplete", ["beam.x"])


def test_a_given_value_holds_at_one_place(beam):
    code = beam("formula: s / 20 + x / 100 [m]")
    assert (strength(code, u=0.5).utilisation, strength(code, u=0.5).governing) == (0.5, {})
    assert (strength(code, s=1).verdict, strength(code, s=1).missing) == ("incomplete", ["beam.x"])
    assert code.check({"beam.L": "90 m", "beam.s": 1, "beam.x": "1 m"}).elsewhere == {}


def test_a_search_that_cannot_finish_does_not_pass(beam):
    found = strength(beam("formula: (5003 * s - floor(5003 * s)) / 2"))
    assert (found.verdict, "jumps too often" in found.reason) == ("out_of_range", True)


@pytest.mark.parametrize(
    ("opened", "worst", "governing"),
    [
        ({"x": "1 m..3 m"}, 0.21, {"x": "3 m"}),
        ({"x": "100..300 см"}, 0.21, {"x": "3 m"}),
        ({"x": "1,5 m … 3 m"}, 0.21, {"x": "3 m"}),
        ({"x": ["1 m", "8 m", "9 m"]}, 0.16, {"x": "8 m"}),
        ({"x": "[0 m..1 m, 8 m..10 m]"}, 0.16, {"x": "8 m"}),
        ({"x": "1 m; 2 m"}, 0.16, {"x": "2 m"}),
        ({"kind": ["light", "Heavy"]}, 0.5, {"kind": "heavy", "x": "5 m"}),
        ({"kind": "[light, heavy]", "x": "1 m"}, 0.18, {"kind": "heavy"}),
        ({"wet": [False, True]}, 0.75, {"wet": "true", "x": "5 m"}),
        ({"k": "1..3"}, 1, {"k": "2", "x": "5 m"}),
        ({"n": "1..4"}, 0.25 * 1.6, {"n": "2", "x": "5 m"}),
        ({"L": "2 m..4 m"}, 0.24, {"L": "4 m", "x": "4 m"}),
        ({"k": "1..3", "L": "2 m..4 m"}, 0.96, {"k": "2", "L": "4 m", "x": "4 m"}),
        ({"s": "1..3"}, 0.21, {"s": "3"}),
    ],
)
def test_an_engineer_opens_any_input(beam, opened, worst, governing):
    base = "s * (10 - s) / 100 * (4 - 3 * (k - 2) ^ 2) * n * (6 - n) / 5"
    code = beam(
        *cases(
            f"when: wet, formula: 3 * {base}",
            f'when: kind == "heavy", formula: 2 * {base}',
            f"when: n > 2, formula: {base} / 2",
            f"otherwise: {base}",
        )
    )
    found = strength(code, **opened)
    assert found.utilisation == pytest.approx(worst)
    assert found.governing == {f"beam.{name}": text for name, text in governing.items()}


def test_a_narrow_case_of_an_outer_range_is_found(beam):
    code = beam(*cases("when: s > 1 and 1.511 < k <= 1.512, formula: s * k", "otherwise: s / 20"))
    assert strength(code, k="1..2").utilisation == pytest.approx(15.12)


def test_a_value_under_an_open_input(beam):
    code = beam(*cases('when: kind == "heavy", formula: k', "otherwise: 1"))
    both = {"beam.kind": ["light", "heavy"]}
    assert code.calc(["beam.u"], both).values["beam.u"].value == 1
    assert code.calc(["beam.u"], both | {"beam.k": 2}).values["beam.u"].problem == "incomplete"
    assert code.calc(["beam.s"], {"beam.x": "1 m..2 m"}).values["beam.s"].problem == "incomplete"


@pytest.mark.parametrize(
    ("opened", "message"),
    [
        ({"x": "3 m..1 m"}, "Write 1 m..3 m"),
        ({"x": "1 m.."}, "cannot read the range"),
        ({"x": "1 m..2 m..3 m"}, "cannot read the range"),
        ({"x": "1 m..3 m step 1 m"}, "All that lies between them is searched"),
        ({"x": "1..3"}, "has no unit"),
        ({"x": "1 m..3 kN"}, "wrong unit"),
        ({"x": "-1 m..3 m"}, "impossible"),
        ({"x": []}, "1 to 200 values"),
        ({"x": [["1 m"]]}, "single value"),
        ({"x": ["1 m", None]}, "single value"),
        ({"kind": "light..heavy"}, "not one of its options"),
        ({"kind": ["light", "hevy"]}, "Did you mean heavy"),
        ({"n": "1..2.5"}, "whole number"),
        ({"k": "1..2", "L": "1..2 m", "extra": "1..2"}, "200 combinations"),
    ],
)
def test_a_slip_in_an_open_input_is_refused(beam, opened, message):
    with pytest.raises(normbook.InputError, match=message):
        strength(beam("formula: s"), **opened)


def test_a_given_place_keeps_its_verdict_and_tells_of_the_rest(beam):
    code = beam("formula: s * (10 - s) / 20")
    result = code.calc(["beam.strength"], {"beam.L": "30 m", "beam.x": "100 cm"})
    assert (result.verdict, result.only_at) == ("pass", {"beam.x": "1 m"})
    found = {n: (f.utilisation, f.clause, f.governing) for n, f in result.elsewhere.items()}
    assert found == {
        "beam.short": (1.5, "1", {}),
        "beam.strength": (1.25, "1", {"beam.x": "5 m"}),
    }
    for place in ("5 m", "4 m..6 m", None):
        assert code.check({"beam.L": "10 m", "beam.x": place}).elsewhere == {}


def test_rows_are_searched_as_single_checks_are(beam):
    code = beam(*cases("when: s <= 7.3, formula: s * (10 - s) / 20 * k", "otherwise: 0.1"))
    places = [None, "1 m", "1 m..2 m", "8 m; 3 m", None, "3 m..1 m", None]
    spans = ["10 m", "10 m", "10 m", "10 m", "4 m", "10 m", None]
    result = code.batch(["beam.strength"], {}, {"beam.x": places, "beam.L": spans})
    np.testing.assert_allclose(
        result["beam.strength"], [1.25, 0.45, 0.8, 1.05, 1.2, np.nan, np.nan]
    )
    verdicts = "fail pass pass fail fail invalid incomplete".split()
    assert list(result.verdicts["beam.strength"]) == verdicts
    found = result.governing["beam.strength"]["beam.x"]
    np.testing.assert_allclose(found, [5, 1, 2, 3, 4, np.nan, np.nan])


def test_many_rows_are_searched_in_parts(beam):
    spans = np.linspace(1, 9, 6000)
    code = beam("formula: s * (10 - s) / 20")
    result = code.batch(["beam.strength"], {}, {"beam.L [m]": spans})
    reach = np.minimum(spans, 5)
    np.testing.assert_allclose(result["beam.strength"], reach * (10 - reach) / 20, rtol=1e-8)


JOINTS = """
inputs:
  wall.h: {title: Height, unit: m}
  wall.course: {title: Course, unit: m}
  wall.F: {title: Force at one joint}
  wall.z:
    title: Joint
    unit: m
    default: {formula: h / 2}
    worst_of: {among: "spaced(course, h, course)", when: not given(F)}
values:
  wall.u: {title: Demand, formula: "2 [m] / z"}
checks:
  wall.bond: {title: Bond, require: u <= 1}
"""


@pytest.mark.parametrize(
    ("inputs", "verdict", "ratio", "governing"),
    [
        ({"course": "1.6 m"}, "fail", 1.25, {"wall.z": "1.6 m"}),
        ({"course": "10 m"}, "pass", 0.2, {"wall.z": "10 m"}),
        ({"course": "1.6 m", "F": 1}, "pass", 0.4, {}),
        ({"course": "11 m"}, "out_of_range", None, {}),
        ({"course": "0 m"}, "out_of_range", None, {}),
        ({"course": "1 mm"}, "out_of_range", None, {}),
        ({}, "incomplete", None, {}),
    ],
)
def test_a_list_of_places(tmp_path, inputs, verdict, ratio, governing):
    code = small_code(tmp_path, JOINTS)
    inputs = {"wall": {"h": "10 m"} | inputs}
    found = code.check(inputs).checks["wall.bond"]
    assert (found.verdict, found.utilisation, found.governing) == (verdict, ratio, governing)
    assert code.calc(["wall.u"], inputs).values["wall.u"].value == 0.4


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('among: "spaced(course, h, course)"', "among: h", "a list is needed"),
        ('among: "spaced(course, h, course)"', "between: [0, F]", "wrong dimension"),
        ('among: "spaced(course, h, course)"', "between: [0, u * h]", "cycle"),
        ('among: "spaced(course, h, course)", ', "", "needs an extent"),
        ("when: not", "between: [0, h], when: not", "cannot stand together"),
    ],
)
def test_a_faulty_extent_is_refused(tmp_path, old, new, message):
    with pytest.raises(normbook.RuleError, match=message):
        small_code(tmp_path, JOINTS.replace(old, new))


def test_a_pack_keeps_its_own_function_named_spaced(tmp_path):
    body = """
    functions:
      a.spaced: {title: Own, arguments: {x: {}}, formula: 2 * x}
    values:
      a.y: {title: Y, formula: spaced(4)}
    """
    assert small_code(tmp_path, body).calc(["a.y"], {}).values["a.y"].value == 8


PIECES = """
inputs:
  p.x: {title: Place, worst_of: {between: [0, 1]}}
  p.a: {title: First jump}
  p.b: {title: Second jump}
  p.c: {title: Peak}
  p.w: {title: Waves}
values:
  p.u:
    title: Demand
    cases:
      - {when: x <= a, formula: "1.3 + sin((w * x + c) * 1 [rad])"}
      - {when: x ^ 2 < b, formula: 2.2 - abs(x - c)}
      - otherwise: 2.1 - 3 * (x - c) ^ 2 + w * x / 100
checks:
  p.holds: {title: Holds, require: u <= 2.15}
"""


@pytest.fixture(scope="module")
def pieces(tmp_path_factory):
    return small_code(tmp_path_factory.mktemp("pieces"), PIECES)


SHARE = st.integers(1, 999).map(lambda n: n / 1000)


@given(SHARE, SHARE, SHARE, st.integers(1, 20))
def test_the_search_is_never_below_a_sweep(pieces, a, b, c, w):
    inputs = {"p": {"a": a, "b": b, "c": c, "w": w}}
    points = [*np.linspace(0, 1, 2001), a + 1e-7, math.sqrt(b) - 1e-7]
    assert_search_holds(pieces, ["p.holds"], inputs, "p.x", points)
