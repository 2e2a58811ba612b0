"""The glulam pack's statics against anastruct, and which clause runs which check."""

from functools import cache
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
import yaml
from anastruct import SystemElements

import normbook

EXAMPLES = Path(__file__).parents[2] / "rules" / "glulam-structures" / "examples"
DEAD, SNOW = 3.0, 7.0  # kN per metre of plan


@cache
def pack():
    return normbook.load("glulam-structures")


def calc(inputs, *names):
    values = pack().calc(list(names), inputs).values
    return [values[name].value for name in names]


def line(start, end, steps):
    return np.linspace(start, end, steps + 1)


def arc(start, end, radius, steps):
    """Points of the arc that bulges to the left of the way from start to end."""
    a, b = complex(*start), complex(*end)
    half = abs(b - a) / 2
    centre = (a + b) / 2 - 1j * (b - a) / (2 * half) * np.sqrt(radius**2 - half**2)
    turn = np.angle((b - centre) / (a - centre))
    points = centre + (a - centre) * np.exp(1j * np.linspace(0, turn, steps + 1))
    return np.column_stack([points.real, points.imag])


def curved_frame():
    """A bend of 3 m between a 4 m post and a rafter that rises 3 in 4."""
    top, start = (0, 2.5), (1.2, 4.9)  # each 1.5 m from the corner
    parts = [line((0, 0), top, 2), arc(top, start, 3, 24)[1:], line(start, (8, 10), 8)[1:]]
    return np.vstack(parts)


# What the pack is told of each structure, and points of its left half. Every other point is a node.
SHAPES = {
    "triangular": ({"L": 18, "f": 4}, line((0, 0), (9, 4), 8)),
    "segmental_arch": ({"L": 24, "f": 4}, arc((0, 0), (12, 4), 20, 32)),
    "pointed_arch": ({"L": 24, "f": 8, "r": 24}, arc((0, 0), (12, 8), 24, 32)),
    "curved_frame": ({"L": 16, "f": 10, "height": 4, "r": 3}, curved_frame()),
    "finger_jointed_frame": (
        {"L": 12, "f": 5, "height": 3},
        np.vstack([(0, 0), (0, 1.5), line((0, 3), (6, 5), 8)]),
    ),
}


@cache
def solved(kind, snow_on):
    """A three-hinged system with its plan loads lumped at the nodes, and V at its left support."""
    span, left = SHAPES[kind][0]["L"], SHAPES[kind][1][::2]
    nodes = np.vstack([left, [(span - x, y) for x, y in left[-2::-1]]])
    system, loads = SystemElements(EA=1e7, EI=1e5), np.zeros(len(nodes))
    for number, (start, end) in enumerate(pairwise(nodes)):
        system.add_element([list(start), list(end)])
        half = "left" if number < len(left) - 1 else "right"
        load = DEAD + (SNOW if snow_on in (half, "full") else 0)
        loads[number : number + 2] += load * (end[0] - start[0]) / 2
    system.add_internal_hinge(len(left))
    system.add_support_hinged([1, len(nodes)])
    for number, load in enumerate(loads[1:-1], 2):
        system.point_load(number, Fy=-load)
    system.solve()
    return system, abs(system.get_node_results_system(1)["Fy"]) + loads[0]


def element_forces(system, number):
    """M at the start and the end (sagging positive), Q, and N (compression positive)."""
    found = system.get_element_results(number, verbose=True)
    start, end = -found["M"][0], -found["M"][-1]
    return start, end, (end - start) / found["length"], -found["N"][0]


def described(kind, snow_on):
    sizes = {f"structure.{name}": f"{size} m" for name, size in SHAPES[kind][0].items()}
    loads = {"loads.g": f"{DEAD} kN/m", "loads.s": f"{SNOW} kN/m", "loads.snow_on": snow_on}
    return {"structure.type": kind, "member.e": "0 mm"} | sizes | loads


@pytest.mark.parametrize("snow_on", ["full", "left", "right"])
@pytest.mark.parametrize("kind", SHAPES)
def test_three_hinged_statics_agree_with_a_frame_solver(kind, snow_on):
    points, inputs = SHAPES[kind][1], described(kind, snow_on)
    system, vertical = solved(kind, snow_on)
    left = points[::2]
    forces = np.array([element_forces(system, number) for number in range(1, len(left))])

    thrust = abs(system.get_node_results_system(1)["Fx"])
    length = np.hypot(*np.diff(points, axis=0).T).sum()
    assert calc(inputs, "structure.V", "structure.thrust", "member.S") == pytest.approx(
        [vertical, thrust, length], rel=2e-4
    )

    # Lumped loads give the true M at the nodes, and the true Q and N between them.
    for number in range(1, len(forces), 3):
        (x_middle, _), (x, y) = points[2 * number + 1 : 2 * number + 3]
        at_node = calc(inputs | {"section.x": f"{x} m"}, "section.y", "section.M")
        assert at_node == pytest.approx([y, forces[number, 1]], abs=0.01)
        between = calc(inputs | {"section.x": f"{x_middle} m"}, "section.Q", "section.N")
        assert between == pytest.approx(forces[number, 2:], abs=0.05)

    moment, axial = calc(inputs, "member.M", "member.N")
    if kind.endswith("arch"):
        # Ten stations come near the peak, which may lie between two of them.
        assert moment == pytest.approx(max(forces[:, 1], key=abs), rel=0.02)
    else:
        node = {"triangular": 2, "curved_frame": 7, "finger_jointed_frame": 1}[kind]
        assert moment == pytest.approx(forces[node, 0], rel=1e-4)
        if kind != "finger_jointed_frame":
            assert axial == pytest.approx(forces[node - 1 : node + 1, 3].mean(), rel=0.005)


@pytest.mark.parametrize("kind", SHAPES)
def test_ridge_shear_agrees_with_a_frame_solver(kind):
    at_ridge = (DEAD + SNOW) * SHAPES[kind][0]["L"] / 2 - solved(kind, "left")[1]
    assert calc(described(kind, "left"), "structure.Q_ridge") == pytest.approx([at_ridge], rel=1e-4)


@pytest.mark.parametrize(("z", "weight"), [(3, 20), (5, 60), (1.5, 0)])
def test_column_frame_agrees_with_a_frame_solver(z, weight):
    span, height, lever = 18, 6, 0.35
    system = SystemElements(EA=1e11, EI=2e4)
    for x, outwards, wind, at_top in [(0, -1, 1.6, 3.0), (span, 1, 1.0, 2.2)]:
        for ends in pairwise([[x, 0], [x, z], [x, height]]):
            system.q_load(wind, system.add_element(list(ends)), direction="x")
        bracket = [x + outwards * lever, z]
        system.add_element([[x, z], bracket])
        system.point_load(system.find_node_id(bracket), Fy=-weight)
        system.point_load(system.find_node_id([x, height]), Fx=at_top)
        system.add_support_fixed(system.find_node_id([x, 0]))
    beam = system.add_truss_element([[0, height], [span, height]], EA=1e11)
    system.solve()
    bases = [system.get_node_results_system(system.find_node_id([x, 0])) for x in (0, span)]

    inputs = {
        "structure": {"type": "column_frame", "height": f"{height} m"},
        "loads": {
            "q_windward": "1.6 kN/m",
            "q_leeward": "1 kN/m",
            "W_1": "3 kN",
            "W_2": "2.2 kN",
        },
        "wall": {"P": f"{weight} kN", "t": "200 mm", "z": f"{z} m"},
        "member": {"h": "500 mm"},
    }
    names = ["X", "M_windward", "M_leeward", "Q_windward", "Q_leeward"]
    expected = [-system.get_element_results(beam)["Nmax"]]
    expected += [abs(base[key]) for key in ("Tz", "Fx") for base in bases]
    found = calc(inputs, *(f"structure.{name}" for name in names))
    assert found == pytest.approx(expected, rel=1e-3)

    # Each column has two elements and a bracket; these meet just below and just above it.
    for column, first in [("windward", 1), ("leeward", 4)]:
        below, above = (system.get_element_results(n, verbose=True) for n in (first, first + 1))
        for y, moment, shear in [
            (z, below["M"][-1], below["Q"][-1]),
            (z + 1e-6, above["M"][0], above["Q"][0]),
        ]:
            found = calc(inputs | {"post.y": f"{y} m"}, f"post.M_{column}", f"post.Q_{column}")
            assert np.abs(found) == pytest.approx(np.abs([moment, shear]), abs=0.01)


EVERY_TYPE = {"member.in_plane_buckling", "member.lateral_stability", "member.shear"}
RAFTER = {"rafter.strength", "rafter.lateral_stability"}
FRAME = RAFTER | {"knee.inner_edge", "knee.outer_edge", "post.strength", "rafter.shear"}
OWN_CHECKS = {
    "4.9.1": (
        "column-wind-walls-and-anchors",
        {"member.strength", "member.out_of_plane_buckling", "member.slenderness"}
        | {"member.min_depth", "member.max_depth", "member.min_width"}
        | {"post.strength", "post.lateral_stability", "post.shear"}
        | {"anchor.bolts", "anchor.bearing"},
    ),
    "4.11.1": (
        "triangular-tied-full-snow",
        RAFTER | {"member.strength", "member.eccentricity", "tie.strength"},
    ),
    "4.12.1": (
        "segmental-arch-loaded-half",
        {"member.strength", "member.lamination", "tie.strength"},
    ),
    "4.13.1.1": (
        "curved-frame-full-snow",
        FRAME | {"knee.lamination", "knee.radius", "knee.shear", "section.strength"},
    ),
    "4.13.2.1": ("finger-jointed-frame", FRAME | {"knee.grain_angle", "knee.cross_grain"}),
}


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))["inputs"]


@pytest.mark.parametrize("own", OWN_CHECKS)
def test_a_structure_falls_under_its_own_clause_and_no_other(own):
    name, checks = OWN_CHECKS[own]
    for clause in OWN_CHECKS:
        result = pack().check(example(name), clause=clause)
        run = {n: c.clause for n, c in result.checks.items() if c.verdict != "not_applicable"}
        assert run == (dict.fromkeys(checks | EVERY_TYPE, own) if clause == own else {})
        assert result.verdict == ("pass" if clause == own else "not_applicable")


@pytest.mark.parametrize("own", ["4.13.1.1", "4.13.2.1"])
@pytest.mark.parametrize(
    ("change", "verdict"),
    [({}, "pass"), ({"h_ridge": "60 mm"}, "fail"), ({"h_mean": "600 mm"}, "incomplete")],
)
def test_a_frame_with_no_section_has_one_verdict_however_it_is_asked(own, change, verdict):
    inputs = example(OWN_CHECKS[own][0])
    inputs.pop("section", None)
    del inputs["loads"]["snow_on"]
    inputs["member"] |= change
    for clause in (None, "4.13.1", own):
        result = pack().check(inputs, clause=clause)
        assert (result.verdict, result.checks["rafter.strength"].verdict) == (verdict, verdict)


@pytest.mark.parametrize("force", ["M", "N", "N_0", "Q"])
def test_given_forces_ask_for_no_loads(force):
    inputs = example("pointed-arch-given-forces")
    assert pack().check(inputs).verdict == "pass"
    del inputs["member"][force]
    checks = pack().check(inputs).to_dict()["checks"]
    lacking = {name for n, c in checks.items() if n != "section.strength" for name in c["missing"]}
    assert lacking == {f"member.{force}"}


@pytest.mark.parametrize("own", OWN_CHECKS)
def test_values_cite_the_clause_of_their_own_type(own):
    values = pack().check(example(OWN_CHECKS[own][0]), clause=own).to_dict()["values"]
    cited = {
        value["clause"]
        for name, value in values.items()
        if value["value"] is not None and value["origin"] == "formula" and ".is_" not in name
    }
    assert cited - {"4.10.1"} == {own}  # 4.10.1 has the statics of every thrust structure


@pytest.mark.parametrize("own", OWN_CHECKS)
def test_the_chapter_runs_every_check_and_is_never_cited(own):
    inputs = example(OWN_CHECKS[own][0])
    chapter, whole = pack().check(inputs, clause="4"), pack().check(inputs)
    assert chapter.verdict == "pass"
    assert chapter.checks.keys() == whole.checks.keys()
    record = chapter.to_dict()
    assert "4" not in {r["clause"] for kind in ("checks", "values") for r in record[kind].values()}


@pytest.mark.parametrize(("moment", "word"), [(-310, "hogging"), (310, "sagging")])
def test_the_sign_of_a_given_moment_is_said_in_words(moment, word):
    inputs = example("pointed-arch-given-forces")
    inputs["member"]["M"] = f"{moment} kN*m"
    remarks = " ".join(each["text"] for each in pack().check(inputs).to_dict()["remarks"])
    assert [each for each in ("hogging", "sagging") if each in remarks] == [word]
