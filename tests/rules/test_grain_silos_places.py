"""The search of a whole silo wall against a sweep of its depths, on random designs."""

import math
import random

import numpy as np
import pytest

import normbook
from sweeps import assert_search_holds

FATIGUE = ["wall.fatigue_steel", "wall.fatigue_concrete"]
REINFORCED = ["wall.strength", *FATIGUE, "wall.crack_width_long", "wall.crack_width_short"]
STAR = ["star.strength", "star.fatigue_steel", "star.fatigue_concrete"]
PRESTRESSED = ["wall.strength", "wall.crack_formation", "wall.crack_width_short", *FATIGUE]
BUCKLING = [f"shell.buckling_{how}" for how in ("empty", "wind", "filled", "bunker")]
SHELL = ["shell.hoop_strength", "shell.combined_strength", "shear.buckling", *BUCKLING]


@pytest.fixture(scope="module")
def code():
    return normbook.load("grain-silos")


def filled(rng, width, height):
    """The inputs that every silo has, and the depths of its wall's top and foot."""
    heaped = rng.random() < 0.5
    top = heaped * width * math.tan(math.radians(25)) / 6
    inputs = {
        "silo.h": f"{height} m",
        "silo.position": rng.choice(["outer", "inner", "free_standing"]),
        "fill.material": "grain",
        "fill.heaped": heaped,
        "climate.theta_1": f"{rng.choice([0, 4, 8])} delta_degC",
    }
    air = [{}, {"pressure.p_air": "2 kPa"}, {"air.p_supply": "6 kPa", "air.z_inlet": "9 m"}]
    return inputs | rng.choice(air), (top, top + height)


def concrete(rng, shape, width, t, height):
    inputs, ends = filled(rng, width, height)
    return inputs | {
        "silo.shape": shape,
        "silo.d" if shape == "round" else "silo.l": f"{width} m",
        "wall.construction": "monolithic_concrete",
        "wall.t": f"{t} m",
        "concrete.class": "B22.5",
        "concrete.E_b": "26000 MPa",
        "rebar.class": "A-III",
        "rebar.R_s": "365 MPa",
        "rebar.a": "35 mm",
        "rebar.d": f"{rng.choice([16, 18, 20])} mm",
        "rebar.spacing": f"{rng.choice([100, 125])} mm",
    }, ends


def round_wall(rng, height=None):
    t = rng.choice([0.16, 0.18, 0.22])
    width = rng.choice([6, 9, 12]) - 2 * t
    inputs, ends = concrete(rng, "round", width, t, height or rng.uniform(15, 30))
    return inputs | {"star.joint_width": "1.5 m"}, ends, REINFORCED + STAR


def bunker(rng):
    inputs, ends, _ = round_wall(rng, height=7.4)
    return inputs, ends, REINFORCED


def staggered_wall(rng):
    inputs, ends, checks = round_wall(rng)
    inputs |= {"wall.construction": "precast_concrete", "wall.element_height": "1.2 m"}
    return inputs | {"joint.overlap": "2 m"}, ends, checks


def square_wall(rng):
    inputs, ends = concrete(rng, "square", rng.uniform(2.9, 3.8), 0.16, rng.uniform(4, 30))
    return inputs, ends, [*REINFORCED, "wall.deflection"]


def bolted_wall(rng):
    inputs, ends = concrete(rng, "square", 2.9, 0.1, rng.uniform(4, 30))
    inputs |= {"wall.construction": "precast_concrete", "wall.assembly": "blocks"}
    inputs |= {"wall.element_height": "1.2 m", "rebar.a": "20 mm", "bolt.count": 3}
    inputs |= {"bolt.z_0": "0.15 m", "bolt.A": "3 cm^2", "bolt.R_bt": "160 MPa"}
    return inputs, ends, [*REINFORCED, "wall.deflection", "bolt.tension"]


def prestressed_wall(rng):
    inputs, ends, _ = rng.choice([round_wall, square_wall])(rng)
    inputs |= {"wall.prestressed": True, "tendon.count": rng.randint(8, 16), "tendon.xi_R": 0.5}
    inputs |= {"section.height": "1 m"}
    inputs |= {"tendon.area": "0.227 cm^2", "tendon.R_s": "1230 MPa", "tendon.E_s": "180 GPa"}
    inputs |= {"tendon.sigma_sp": "1000 MPa", "tendon.length": "4 m", "rebar.gamma_s3": 0.9}
    inputs |= {"concrete.R_bt_ser": "1.5 MPa", "concrete.R_bp": "18 MPa"}
    inputs |= {"section.sigma_s_fatigue": "900 MPa", "section.sigma_b_fatigue": "9 MPa"}
    inputs |= {"section.a_crc_short": "0.1 mm", "section.a_crc_short_limit": "0.2 mm"}
    return inputs, ends, [*PRESTRESSED, "wall.crack_closure"]


def steel_wall(rng):
    width = rng.choice([9, 12, 18])
    inputs, ends = filled(rng, width, width * rng.uniform(0.7, 1.9))
    inputs |= {"silo.shape": "round", "silo.d": f"{width} m", "silo.gap": "3 m", "shell.c": 0.07}
    inputs |= {"wall.construction": "steel", "wall.t": f"{rng.randint(3, 8)} mm"}
    inputs |= {"steel.R_y": "230 MPa", "steel.E": "210 GPa", "roof.N_dead": "1.25 kN/m"}
    inputs |= {"roof.N_snow": "3 kN/m", "roof.N_cables": "2.76 kN/m", "wind.M": "300 kN*m"}
    inputs |= {"wind.w_0": "0.38 kPa", "wind.k": 1.05, "wind.gamma_f": 1.3}
    inputs |= {"shear.Q": "50 kN", "shear.tau_cr": "1.5 MPa"}
    posts = {"posts.channel": "14", "posts.welded_by": "web", "posts.spacing": "3 m"}
    return inputs | rng.choice([{}, posts | {"posts.height": "2 m"}]), ends, SHELL


KINDS = [round_wall, bunker, staggered_wall, square_wall, bolted_wall, prestressed_wall, steel_wall]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", KINDS)
def test_the_search_meets_a_sweep(code, kind, seed):
    inputs, ends, checks = kind(random.Random(seed))
    found = assert_search_holds(code, checks, inputs, "fill.z [m]", np.linspace(*ends, 2000))
    assert not {found.checks[name].verdict for name in checks} & {"incomplete", "out_of_range"}


def bond(depth, top, course, roof):
    """Formula (16) for a ring 5.76 m across and 0.1 m thick, with an overlap of 2 m."""
    p_h = 8 * 1.44 / 0.4 * (1 - math.exp(-0.44 * 0.4 * (depth + top) / 1.44))
    above = 1.44 * (8 * (depth + top) - p_h / 0.44) + 25 * 0.1 * depth + roof
    return 1.5 * p_h * course * 2.88 / (0.9 * above * 2 * 2 * 0.7)


@pytest.mark.parametrize("seed", range(6))
def test_the_bond_is_that_of_the_worst_bed_joint(code, seed):
    rng = random.Random(seed)
    course, roof = rng.choice([0.6, 1.17, 2.4]), [0, 3, 15][seed % 3]
    inputs, (top, _) = concrete(rng, "round", 5.76, 0.1, 30)
    inputs |= {"wall.construction": "precast_concrete", "wall.element_height": f"{course} m"}
    inputs |= {"joint.overlap": "2 m", "joint.N_roof": f"{roof} kN/m"}
    worst = max(bond(n * course, top, course, roof) for n in range(1, int(30 / course) + 1))
    found = code.calc(["joint.bond"], inputs).to_dict()["checks"]["joint.bond"]
    place = {"joint.z": found["governing"]["joint.z"]}
    again = code.calc(["joint.bond"], inputs | place).checks["joint.bond"]
    assert [found["utilisation"], again.utilisation] == pytest.approx([worst, worst])


@pytest.mark.parametrize(
    "name",
    ["fill.z_base", "pressure.p_h_base", "fill.E_m", "pressure.p_ht", "pressure.p_air"],
)
def test_what_is_the_same_at_every_depth_may_be_given(code, name):
    inputs, ends, _ = square_wall(random.Random(0))
    inputs |= {name: "40 m" if name == "fill.z_base" else "9 kPa"}
    depths = np.linspace(*ends, 50)
    found = assert_search_holds(code, ["wall.strength"], inputs, "fill.z [m]", depths)
    assert found.checks["wall.strength"].verdict in ("pass", "fail")


@pytest.mark.parametrize(
    "given",
    [{"pressure.p_h": "9 kPa"}, {"wall.zone": "top"}, {"wall.N": "9 kN/m"}, {"section.N": "9 kN"}],
)
def test_the_forces_of_one_section_ask_for_its_depth(code, given):
    inputs, _, _ = round_wall(random.Random(0))
    check = code.calc(["wall.strength"], inputs | given).checks["wall.strength"]
    assert (check.verdict, list(check.missing)) == ("incomplete", ["fill.z"])


@pytest.mark.parametrize(
    ("clause", "checks"),
    [
        ("5.5", ["wall.strength", "bolt.tension", *SHELL]),
        ("5.29", ["wall.strength", "shell.hoop_strength", "shell.combined_strength"]),
        ("5.30", [*SHELL, "shell.bow_buckling"]),
        ("5.33", SHELL),
        ("5.35", ["shear.buckling", "shell.bow_buckling", *BUCKLING]),
        ("5.39", ["shell.hoop_strength", "shell.combined_strength", "shell.buckling_bunker"]),
        ("A13.6", SHELL),
    ],
)
def test_a_clause_runs_all_that_it_asks_for(code, clause, checks):
    inputs = {"wall.construction": "steel"}
    assert set(checks) <= set(code.check(inputs, clause=clause).checks)


# The pack's page names the first four. The rest are the same at every depth that reads them.
HOLD_EVERYWHERE = {"pressure.p_air", "shell.has_posts", "shell.k_posts", "star.in_checked_zone"}
HOLD_EVERYWHERE |= {"fill.z_base", "pressure.p_h_base", "fill.E_m", "pressure.p_ht"}
HOLD_EVERYWHERE |= {"shell.k_0", "wall.v_M_end"}


def test_every_other_value_that_changes_with_depth_stops_the_search(code):
    plan, flag = code._plan, "wall.is_one_section"
    read = set().union(*(plan.worked_from(check.name) for check in plan.of_kind("check")))
    rules = [r for r in plan.of_kind("input", "value") if r.name in read and not r.extent]
    searched = set()
    for rule in (rule for rule in rules if "fill.z" in plan.worked_from(rule.name)):
        figure = 0.01 if rule.name.endswith(("mu", "xi", "xi_f", "xi_fatigue")) else 1
        words = {"boolean": True, "word": "top"}
        value = words.get(rule.shape.kind, f"{figure} {rule.shape.unit.text}")
        if not code.calc([flag], {rule.name: value}).values[flag].value:
            searched.add(rule.name)
    assert searched == HOLD_EVERYWHERE
