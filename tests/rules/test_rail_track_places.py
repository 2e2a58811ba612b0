"""Track is checked at its greatest speed and under its worst axle."""

import random

import numpy as np
import pytest

import normbook

FORMATION = "formation.bearing"
CHECKS = [
    "rail.head_strength",
    "rail.foot_strength",
    "sleeper.bearing",
    "ballast.bearing",
    FORMATION,
]


@pytest.fixture(scope="module")
def code():
    return normbook.load("rail-track")


def random_track(draw, axles):
    modulus = draw.uniform(15, 170)
    return {
        "track": {
            "type": draw.choice(["jointed", "continuous_welded"]),
            "U": f"{modulus} MPa",
            "U_winter": f"{modulus * draw.uniform(1, 2.5)} MPa",
            "traffic": draw.uniform(1, 100),
        },
        "rail": {"type": draw.choice(["R65", "UIC60"]), "heat_treated": True, "condition": "new"},
        "sleeper": {
            "material": "concrete" if modulus > 50 else "timber",
            "per_km": draw.choice([1600, 1840, 2000]),
            "b": "25 cm",
            "omega": "518 cm^2",
            "Omega_alpha": "2853 cm^2",
        },
        "ballast": {
            "material": draw.choice(["crushed_stone", "sand"]),
            "h": f"{draw.uniform(16, 90)} cm",
        },
        "vehicle": {
            "type": draw.choice(["wagon_4_axle", "VL60", "VL80", "M62"]),
            "axle_spacings": [f"{draw.uniform(1.1, 3.2)} m" for _ in range(axles - 1)],
            "P_static": f"{draw.uniform(40, 140)} kN",
            "V": "160 km/h",
            "f": draw.uniform(1, 1.7),
            "sprung_method": draw.choice(["dynamic_factor", "spring_deflection"]),
            "z_max": "15 mm",
        },
        "climate": {"t_max": "55 degC", "t_min": "-25 degC"},
    }


@pytest.mark.parametrize("axles", [2, 3, 4])
def test_no_check_peaks_below_the_greatest_speed(code, axles):
    draw = random.Random(axles)
    speeds = {"vehicle.V [km/h]": np.linspace(20.1, 160, 2000)}
    for _ in range(10):
        swept = code.batch(CHECKS, random_track(draw, axles), speeds)
        for name in CHECKS:
            assert (np.diff(swept[name]) > 0).all(), name


@pytest.mark.parametrize("axles", [2, 3, 4, 5])
def test_formation_is_checked_under_its_worst_axle(code, axles):
    draw = random.Random(axles)
    for _ in range(10):
        inputs = random_track(draw, axles)
        swept = code.batch([FORMATION], inputs, {"formation.axle": np.arange(1, axles + 1)})
        found = code.calc([FORMATION], inputs).checks[FORMATION]
        assert found.utilisation == pytest.approx(swept[FORMATION].max())
