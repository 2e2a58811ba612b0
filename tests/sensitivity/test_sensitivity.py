"""Elasticities of small packs, worked out on paper."""

import json
import math

import pytest
from pytest import approx

from support import HEAVIER_WALL, run, run_json, small_pack, spawn, write

TABLES = """
tables:
  line:
    title: Line
    keys: {x: {match: linear}}
    columns: {bent: {}, straight: {}}
    rows: [[1, 1, 3], [2, 2, 4], [3, 5, 5]]
  zones:
    title: Zones
    keys: {x: {match: band}}
    columns: {k: {}, same: {}}
    rows: [["<= 2", 1, 7], ["> 2", 3, 7]]
  sizes:
    title: Sizes
    keys: {x: {match: exact}}
    columns: {k: {}}
    rows: [[2, 5], [3, 6]]
"""
Z = "a.z: {title: Z, worst_of: {between: [0, x]}}"


@pytest.fixture
def ask(tmp_path):
    """The check `demand <= 100`, of a.x = 2 and a.y = 3 unless they are set."""

    def asked(demand, *settings, inputs=(), values=(), require="", form="json"):
        declared = "".join(
            f"\n  {each}" for each in ("a.x: {title: X}", "a.y: {title: Y}", *inputs)
        )
        body = f"{TABLES}inputs:{declared}\n"
        body += "values:" + "".join(f"\n  {each}" for each in values) + "\n" if values else ""
        body += f"checks:\n  a.ok: {{title: OK, require: '{require or f'{demand} <= 100'}'}}"
        pack = small_pack(tmp_path / "small", body)
        file = write(tmp_path / "in.yaml", "code: small\ninputs: {a.x: 2, a.y: 3}")
        sets = [word for each in settings for word in ("--set", each)]
        return run("sensitivity", "a.ok", file, *sets, "--format", form, rules=pack)

    return asked


def figures(result):
    assert result.status == 0, result.said
    return {name: each["elasticity"] for name, each in result.json["sensitivities"].items()}


def flags(result):
    return {
        name: each["flag"] for name, each in result.json["sensitivities"].items() if each["flag"]
    }


def test_the_wall_with_heavier_bars():
    found = run_json("sensitivity", "wall.strength", HEAVIER_WALL, rules=None)["sensitivities"]
    assert found["rebar.d"]["elasticity"] == -2
    assert found["rebar.spacing"]["elasticity"] == 1
    assert (found["rebar.d"]["value"], found["rebar.d"]["unit"]) == (12, "mm")
    sizes = [abs(each["elasticity"]) for each in found.values()]
    assert sizes == sorted(sizes, reverse=True)


def test_the_bars_are_signed_and_fit_a_plain_terminal():
    done = spawn("sensitivity", "wall.strength", HEAVIER_WALL, PYTHONIOENCODING="ascii")
    lines = done.stdout.decode("ascii").splitlines()
    assert max(map(len, lines)) <= 80
    rows = {line.split()[0]: line for line in lines if "|" in line}
    assert rows["rebar.d"].endswith("#|")
    assert " |#" in rows["rebar.spacing"]


@pytest.mark.parametrize(
    ("demand", "x", "y"),
    [
        ("x ^ 3 / sqrt(y)", 3, -0.5),
        ("x + y", 0.4, 0.6),
        ("x ^ y", 3, 3 * math.log(2)),
        ("(x - y) ^ 2", -4, 6),
        ("(x - 2) ^ 2 + y", 0, 1),
        ("exp(x) * log10(y)", 2, 1 / math.log(3)),
        ("sin(x * 1 [rad]) * y", 2 / math.tan(2), 1),
        ("x - y", -2, 3),
        ("with(v, a.x = y) * x", 1, 2),
        # Ties that are identities, or that move nothing.
        ("min(x, x) * y", 1, 1),
        ("max(min(x, 2), 5) * y", 0, 1),
        ("zones.same(x) * y", 0, 1),
        ("floor(x / x) * y", 0, 1),
        ("sqrt(0 * x) + y", 0, 1),
        # A knot on a straight line: the slope is 1, at 2 and 4.
        ("line.straight(x) * y", 0.5, 1),
    ],
)
def test_smooth_formulas(ask, demand, x, y):
    result = ask(demand, values=["a.v: {title: V, formula: x ^ 2}"])
    assert figures(result) == approx({"a.x": x, "a.y": y}, abs=1e-6)
    assert flags(result) == {}


@pytest.mark.parametrize(
    ("demand", "flag", "figure", "down", "up"),
    [
        ("line.bent(x)", "kink", 3, 1, 3),
        ("min(x, 2)", "kink", 1, 1, 0),
        ("1 + abs(x - 2)", "kink", 2, -2, 2),
        ("x * zones.k(x)", "jump", 1, 1, "jump"),
        ("floor(x)", "jump", 0, "jump", 0),
        ("line.bent(x + 1)", "edge", 1.2, 1.2, "none"),
        ("1 + sqrt(x - 2)", "infinite", None, "none", "infinite"),
        ("1 + sqrt(max(0, x - 2))", "infinite", None, 0, "infinite"),
        ("sizes.k(x)", "isolated", None, "none", "none"),
    ],
)
def test_flags(ask, demand, flag, figure, down, up):
    result = ask(f"({demand}) * y")
    assert flags(result) == {"a.x": flag}
    assert figures(result) == approx({"a.x": figure, "a.y": 1})
    sides = (result.json["sensitivities"]["a.x"][way] for way in ("down", "up"))
    assert [s["elasticity"] if s["kind"] == "slope" else s["kind"] for s in sides] == approx(
        [down, up]
    )
    json.loads(result.out, parse_constant=pytest.fail)


def test_a_jump_says_where_it_lands_and_a_near_one_is_no_flag(ask):
    assert "Any more, and the utilisation is 0.06." in ask("x * zones.k(x)", form="text").said
    result = ask("x * zones.k(x)", "a.x=1.999999")
    assert (figures(result), flags(result)) == ({"a.x": 1}, {})


def test_a_root(ask):
    root = "a.r: {title: R, solve: {equation: '%s', between: [1, 3]}}"
    # r^3 = x * y
    result = ask("r", values=[root % "r ^ 3 == x * y"])
    assert figures(result) == approx({"a.x": 1 / 3, "a.y": 1 / 3})
    # On a knot, where r = x below and r = (x + 4) / 3 above.
    result = ask("r", values=[root % "line.bent(r) == x"])
    assert flags(result) == {"a.x": "kink"}
    assert result.json["sensitivities"]["a.x"]["up"]["elasticity"] == approx(1 / 3, abs=1e-5)


def test_defaults_overrides_and_zeros(ask):
    inputs = ["a.k: {title: K, default: 4}", "a.l: {title: L, default: {formula: k}}"]
    values = ["a.v: {title: V, formula: y}"]
    result = ask("k * l * v + x", "a.v=5", "a.x=0", inputs=inputs, values=values)
    assert figures(result) == {"a.k": 2, "a.v": 1, "a.x": 0}
    origins = [each["origin"] for each in result.json["sensitivities"].values()]
    assert origins == ["default", "override", "input"]
    assert result.json["following"] == ["a.l"]


def test_a_default_on_a_knot_is_moved_without_being_given(ask):
    value = "a.v: {title: V, cases: [{when: given(k), formula: 9}, {formula: line.straight(k)}]}"
    result = ask("v", inputs=["a.k: {title: K, default: 2}"], values=[value])
    assert (figures(result), flags(result)) == (approx({"a.k": 0.5}), {})


def test_lists_move_together(ask):
    inputs = ["a.p: {title: P, items: {}}", "a.q: {title: Q, items: {fields: {f: {}, g: {}}}}"]
    demand = "max(p) * sum(i.f * i.g ^ 2 for i in q) * line.straight(sum(i.f for i in q))"
    result = ask(demand, "a.p=[1, 4, 4]", "a.q=[{f: 1, g: 2}, {f: 1, g: 3}]", inputs=inputs)
    assert figures(result) == approx({"a.q.g": 2, "a.q.f": 1.5, "a.p": 1})
    assert flags(result) == {}


@pytest.mark.parametrize(("reading", "elasticity", "per_degree"), [(20, 0.5, 2.5), (0, 0, 5)])
def test_a_temperature(ask, reading, elasticity, per_degree):
    demand, inputs = "(t - -20 [degC]) / 1 [delta_degC]", ["a.t: {title: T, unit: degC}"]
    found = ask(demand, f"a.t={reading} degC", inputs=inputs).json["sensitivities"]["a.t"]
    assert (found["elasticity"], found["per_degree"]) == approx((elasticity, per_degree))


@pytest.mark.parametrize(
    ("demand", "x", "y"),
    [
        # At the end, z = x.
        ("z ^ 2 * y", 2, 1),
        # At the smooth peak, z = x / 2.
        ("z * (x - z) * y", 2, 1),
        # At the edge of a zone, z = 2 * x * y / 7.
        ("z ^ 2 * (4 - zones.k(7 * z / x / y))", 2, 2),
        # At a corner, z = x * y / (1 + y).
        ("min(z, y * (x - z))", 1, 0.25),
    ],
)
def test_the_worst_place_moves(ask, demand, x, y):
    result = ask(demand, inputs=[Z])
    assert figures(result) == approx({"a.x": x, "a.y": y}, abs=1e-4)
    assert flags(result) == {}
    assert {each["method"] for each in result.json["sensitivities"].values()} == {"derivative"}


def test_two_places_that_are_as_bad_make_a_kink(ask):
    # 3 at z = 0, and y at z = x.
    assert flags(ask("3 * (1 - z / x) ^ 2 + y * (z / x) ^ 2", inputs=[Z])) == {"a.y": "kink"}


@pytest.mark.parametrize(
    ("demand", "setting", "x"),
    [("x ^ 2", "1..4", 2), ("1 / x", "[1, 4]", -1), ("x * (4 - x)", "1..3", 0)],
)
def test_what_is_left_open_moves_by_its_ends(ask, demand, setting, x):
    assert figures(ask(demand, f"a.x={setting}")) == approx({"a.x": x})


@pytest.mark.parametrize(
    ("require", "why"),
    [
        ("x == 2", "no utilisation"),
        ("x - 2 <= y", "utilisation is zero"),
        ("line.bent(x * y) <= 1", "no verdict"),
        ("w <= 1", "a.w"),
    ],
)
def test_nothing_to_rank(ask, require, why):
    given = {"require": require, "inputs": ["a.w: {title: W}"]}
    result, text = ask("", **given), ask("", form="text", **given)
    assert (result.status, text.status, result.json["sensitivities"]) == (3, 3, {})
    assert why in result.said
    assert why in text.said


@pytest.mark.parametrize("name", ["rebar.d", "wall.strenght"])
def test_only_a_check_is_ranked(name):
    result = run("sensitivity", name, HEAVIER_WALL, rules=None)
    assert result.status == 2
    assert name in result.err
