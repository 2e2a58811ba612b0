"""The glulam pack's searches against sweeps, on random designs of each kind."""

from functools import cache
from math import atan, cos, hypot, pi, sin, tan

import numpy as np
import pytest

import normbook
from sweeps import assert_search_holds

POINTS = 2000
BEND = ["knee.inner_edge", "knee.outer_edge", "knee.shear", "member.in_plane_buckling"]
RAFTER = ["rafter.strength", "rafter.lateral_stability"]


@cache
def pack():
    return normbook.load("glulam-structures")


def design(rng, kind, span, **structure):
    return {
        "structure": {"type": kind, "gamma_n": 1, "L": f"{span} m"}
        | {name: f"{size} m" for name, size in structure.items()},
        "loads": {
            "duration": "dead_and_snow",
            "g": f"{rng.uniform(2, 4)} kN/m",
            "s": f"{rng.uniform(2, 9)} kN/m",
        },
        "timber": {"species": "pine", "grade": 2, "service_class": "2", "t": "12 mm"},
        "member": {
            "b": f"{rng.uniform(120, 200)} mm",
            "h": f"{span / rng.uniform(18, 28)} m",
            "brace_spacing": f"{rng.uniform(1, 6)} m",
            "braced_points": int(rng.integers(4 if "frame" in kind else 0, 8)),
            "k_shape": 1.13,
        },
    }


def arch(rng, kind):
    span = rng.uniform(15, 36)
    if kind == "segmental_arch":
        return design(rng, kind, span, f=span * rng.uniform(0.12, 0.5)), span
    rise = span * rng.uniform(0.25, 0.6)
    chord = atan(2 * rise / span)
    bulge = min(chord, pi / 2 - chord) * rng.uniform(0.2, 0.95)
    return design(rng, kind, span, f=rise, r=hypot(span / 2, rise) / 2 / sin(bulge)), span


def frame(rng, kind, is_stepped):
    """The inputs, the top of the straight post, and the two ends of the rafter."""
    span, height, slope = rng.uniform(12, 24), rng.uniform(3.5, 6), rng.uniform(0.25, 0.5)
    sizes = {"height": height, "f": height + span / 2 * tan(slope)}
    if kind == "curved_frame":
        sizes["r"] = rng.uniform(2.5, 3.5)
    inputs = design(rng, kind, span, **sizes)
    taken = sizes.get("r", 0) * tan(pi / 4 - slope / 2)
    knee = float(inputs["member"]["h"].split()[0])
    for limb, hinge, length in [
        ("post", "h_foot", height - taken),
        ("rafter", "h_ridge", span / 2 / cos(slope) - taken),
    ]:
        depths = np.sort(rng.uniform(0.3, 1, 3)) * knee
        ends = np.sort(rng.uniform(0.2, 1, 3)) * length
        inputs["member"][hinge] = f"{depths[0]} m"
        if is_stepped:
            pairs = zip(ends, depths, strict=True)
            inputs[limb] = {"steps": [{"up_to": f"{s} m", "h": f"{h} m"} for s, h in pairs]}
    return inputs, height - taken, (taken * cos(slope), span / 2)


def holds(checks, inputs, place, first, last):
    found = assert_search_holds(
        pack(), checks, inputs, f"{place} [m]", np.linspace(first, last, POINTS)
    )
    assert all(found.checks[name].utilisation for name in checks), inputs


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", ["segmental_arch", "pointed_arch"])
def test_along_an_arch(kind, seed):
    inputs, span = arch(np.random.default_rng(seed), kind)
    # Even steps in x are long where the arch is steep, so its foot gets more of them.
    points = span / 2 * np.linspace(0, 1, POINTS) ** 2
    checks = ["member.strength", "member.lateral_stability"]
    found = assert_search_holds(pack(), checks, inputs, "member.x [m]", points)
    assert all(found.checks[name].utilisation for name in checks), inputs


@pytest.mark.parametrize("kind", ["segmental_arch", "pointed_arch"])
def test_the_shear_of_an_arch_is_greatest_at_an_end(kind):
    rng = np.random.default_rng(0)
    for snow_on in ["full", "left", "right"] * 10:
        inputs, span = arch(rng, kind)
        inputs["loads"]["snow_on"] = snow_on
        places = {"section.x [m]": np.linspace(0, span / 2, 200)}
        found = pack().batch(["section.Q", "member.Q"], inputs, places)
        assert abs(found["section.Q"]).max() == pytest.approx(found["member.Q"][0])


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("is_stepped", [False, True])
@pytest.mark.parametrize("kind", ["curved_frame", "finger_jointed_frame"])
def test_along_a_frame(kind, is_stepped, seed):
    inputs, top, rafter = frame(np.random.default_rng(seed), kind, is_stepped)
    holds(["post.strength"], inputs, "post.y", 0, top)
    holds([*RAFTER, "rafter.shear"], inputs, "rafter.x", *rafter)
    if kind == "curved_frame":
        holds([*BEND, "member.lateral_stability"], inputs, "member.x", 0, rafter[0])


@pytest.mark.parametrize("seed", range(4))
def test_along_a_triangular_system(seed):
    rng = np.random.default_rng(seed)
    span = rng.uniform(12, 24)
    inputs = design(rng, "triangular", span, f=span * rng.uniform(0.1, 0.5))
    inputs["member"]["e"] = f"{rng.uniform(0, 200)} mm"
    holds(RAFTER, inputs, "rafter.x", 0, span / 2)


@pytest.mark.parametrize("seed", range(4))
def test_up_a_column(seed):
    rng = np.random.default_rng(seed)
    height = rng.uniform(4, 7)
    inputs = design(rng, "column_frame", 15, height=height)
    inputs["member"]["weight"] = "3 kN"
    inputs["loads"] |= {name: f"{rng.uniform(-1, 2)} kN" for name in ("W_1", "W_2")}
    inputs["loads"] |= {f"q_{side}ward": f"{rng.uniform(-1, 1)} kN/m" for side in ("wind", "lee")}
    bracket = f"{height * rng.uniform(0.2, 1)} m"
    inputs["wall"] = {"P": f"{rng.uniform(0, 120)} kN", "t": "300 mm", "z": bracket}
    holds(["post.strength", "post.lateral_stability", "post.shear"], inputs, "post.y", 0, height)


@pytest.mark.parametrize("kind", ["pointed_arch", "curved_frame"])
def test_a_check_searches_one_place_and_reads_no_table_of_stations(kind):
    rng = np.random.default_rng(0)
    inputs = (arch(rng, kind) if kind == "pointed_arch" else frame(rng, kind, False))[0]
    record = pack().check(inputs).to_dict()
    assert not [name for name in record["values"] if "station" in name]
    places = [set(c.get("governing") or ()) - {"loads.snow_on"} for c in record["checks"].values()]
    assert max(map(len, places)) == 1


def test_one_section_of_a_frame_with_unknown_steps_is_named_and_not_moved():
    inputs = frame(np.random.default_rng(0), "curved_frame", False)[0]
    inputs["member"] |= {"h_mean": "600 mm", "b": "200 mm"}
    assert pack().check(inputs).checks["rafter.strength"].verdict == "incomplete"
    inputs["section"] = {"h": "300 mm"}
    assert list(pack().check(inputs).checks["section.strength"].missing) == ["section.x"]
    inputs["section"]["x"] = "7 m"
    record = pack().check(inputs).to_dict()
    assert record["only_at"] == {"section.x": "7 m"}
    assert "section.strength" not in record["elsewhere"]
