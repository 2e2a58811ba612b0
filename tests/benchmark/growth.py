"""Work that must cost no more than in proportion: long lists, and tables with blank cells."""

import numpy as np
import wall

import normbook

ROWS = 20_000
_WALL = {
    "silo.position": "outer",
    "concrete.class": "B15",
    "rebar.class": "A-III",
} | wall.SHARED
_FIGURES = {
    "rebar.R_s [MPa]": 365,
    "rebar.d [mm]": 12,
    "rebar.spacing [mm]": 200,
    "rebar.a [mm]": 31,
    "climate.theta_1 [delta_degC]": 6,
    "star.joint_width [m]": 1.55,
}


def combination(count):
    """A function that combines so many loads, a third of them in groups."""
    code, random = normbook.load("dbn-loads"), np.random.default_rng(1)
    loads = [
        {
            "name": f"load {number}",
            "duration": str(random.choice(["permanent", "long_term", "short_term"])),
            "effect": f"{random.uniform(-50, 100):.2f} kN",
        }
        for number in range(count)
    ]
    for number, load in enumerate(loads[::3]):
        if load["duration"] != "permanent":
            load["group"] = f"{load['duration']} {number // 4}"
    name = "combination.C_m_max"

    def combine():
        assert code.calc([name], {"combination.loads": loads}).values[name].value > 0

    return combine


def table(blank_share):
    """A function that checks clause 5.4's rows, with this share of their cells blank at random."""
    code, random = normbook.load("grain-silos"), np.random.default_rng(1)
    headers = ("silo.d [m]", "silo.h [m]", "fill.z [m]", "wall.t [m]")
    figures = dict(zip(headers, np.round(wall.cases(ROWS), 2), strict=True))
    figures |= {header: np.full(ROWS, figure) for header, figure in _FIGURES.items()}
    columns = {
        header: np.where(random.random(ROWS) < blank_share, None, cells).tolist()
        for header, cells in figures.items()
    }
    # A blank depth would ask for the whole wall, which is more work than one row.
    columns["fill.z [m]"] = figures["fill.z [m]"]
    checks = ["wall.strength", "wall.fatigue_steel", "wall.crack_width_long", "star.strength"]
    return lambda: code.batch(checks, _WALL, columns)
