"""The search along a girder, against a sweep and against a walk through its panels."""

import math
import random

import numpy as np
import pytest

import normbook

WEB = "girder.web_buckling"


@pytest.fixture(scope="module")
def code():
    return normbook.load("steel-platforms")


def random_girder(draw, loading, local_load):
    """Inputs with no stiffeners yet, the span, the beams' spacing and the web's depth, in m."""
    a = draw.choice([1.0, 1.5, 2.0, 2.5])
    span = a * draw.randint(3, 10)
    h_w = draw.uniform(0.8, 1.8)
    b_f = draw.uniform(280, 450)
    girder = {
        "steel": "C245",
        "gamma_c": 1,
        "plastic": False,
        "L": f"{span} m",
        "a": f"{a} m",
        "loading": loading,
        "F": f"{draw.uniform(80, 350)} kN",
        "k_self_weight": 1.04,
        "h_w": f"{h_w} m",
        "t_w": f"{h_w / draw.uniform(110, 170)} m",
        "b_f": f"{b_f} mm",
        "t_f": "20 mm",
        "section_change": draw.random() < 0.7,
        "x_change": f"{span * draw.uniform(0.1, 0.3)} m",
        "b_f_end": f"{b_f * draw.uniform(0.5, 0.8)} mm",
        "local_load": local_load,
        "b_beam": "135 mm",
    }
    return {"girder": girder, "panel.sigma_loc_cr": "500 MPa"}, span, a, h_w


def end_squares(stiffeners, side, span):
    """Middles of the squares at both ends of every panel, measured from the nearer support."""
    for start, end in zip([0, *stiffeners], [*stiffeners, span], strict=True):
        if end - start >= side - 1e-9:
            for x in (start + side / 2, end - side / 2):
                yield min(x, span - x)


def worst_of(code, check, inputs, place, points):
    return np.max(code.batch([check], inputs, {f"{place} [m]": np.array(points)})[check])


@pytest.mark.parametrize("local_load", [False, True])
@pytest.mark.parametrize("loading", ["point", "uniform"])
def test_search_is_a_sweep_of_the_squares_that_end_at_a_stiffener(code, loading, local_load):
    draw = random.Random(f"{loading} {local_load}")
    for _ in range(15):
        inputs, span, _, h_w = random_girder(draw, loading, local_load)
        panels = math.ceil(span / (h_w * draw.uniform(0.5, 2)))
        a = span / panels
        inputs["stiffener.a"] = f"{a} m"
        points = list(end_squares([a * i for i in range(1, panels)], min(a, h_w), span))
        if panels % 2:
            points.append(span / 2)
        found = code.calc([WEB], inputs).checks[WEB]
        assert found.utilisation == pytest.approx(worst_of(code, WEB, inputs, "panel.x", points))


@pytest.mark.parametrize("loading", ["point", "uniform"])
def test_odd_span_covers_the_even_layouts_and_no_more_than_a_sweep(code, loading):
    draw = random.Random(loading)
    for _ in range(15):
        inputs, span, _, h_w = random_girder(draw, loading, False)
        a = h_w * draw.uniform(0.5, 2)
        inputs["stiffener.a"] = f"{a} m"
        side, odd = min(a, h_w), span % a
        found = code.calc([WEB], inputs).checks[WEB].utilisation
        for first in (a, odd, odd / 2, (a + odd) / 2):
            points = list(end_squares(np.arange(first, span - 1e-9, a), side, span))
            assert found >= worst_of(code, WEB, inputs, "panel.x", points) * 0.995
        sweep = np.linspace(side / 2, span / 2, 2000)
        assert found <= worst_of(code, WEB, inputs, "panel.x", sweep) * 1.005


def test_every_beam_on_the_top_flange_is_tried(code):
    check = "girder.stress_under_beams"
    draw = random.Random(1)
    for _ in range(15):
        inputs, span, a, _ = random_girder(draw, "point", True)
        beams = [min(x, span - x) for x in np.arange(a, span - a / 2, a)]
        found = code.calc([check], inputs).checks[check].utilisation
        assert found == pytest.approx(worst_of(code, check, inputs, "girder.x_beam", beams))


@pytest.mark.parametrize("section", ["full", "end"])
def test_a_given_section_does_not_change_the_search(code, section):
    draw = random.Random(2)
    for _ in range(10):
        inputs, _, _, h_w = random_girder(draw, "point", False)
        inputs["stiffener.a"] = f"{1.5 * h_w} m"
        own = code.calc([WEB], inputs).checks[WEB].utilisation
        given = code.calc([WEB], inputs | {"panel.section": section}).checks[WEB].utilisation
        assert given == pytest.approx(own)


@pytest.mark.parametrize(
    ("check", "place", "ignored"),
    [(WEB, "panel.x", {"panel.section"}), ("girder.stress_under_beams", "girder.x_beam", set())],
)
def test_every_value_of_one_place_stops_the_search(code, check, place, ignored):
    inputs, *_ = random_girder(random.Random(3), "point", True)
    inputs["stiffener.a"] = "1.5 m"
    plan = code._plan
    between = {name for name in plan.worked_from(check) if place in plan.worked_from(name)}
    names = between - {check, place} - ignored
    assert place in code.calc([check], inputs).to_dict()["checks"][check]["governing"]
    for name in names:
        shape = plan.rules[name].shape
        value = True if shape.kind == "boolean" else f"1 {shape.unit.text}"
        found = code.calc([check], inputs | {name: value}).to_dict()["checks"][check]
        assert not found.get("governing"), name
