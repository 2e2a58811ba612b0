"""The greatest snow and wind of dbn-loads against a sweep of the value at one place."""

import random

import numpy as np
import pytest

import normbook

SITE = {"site": {"S_0": "1400 Pa", "W_0": "450 Pa", "altitude": "200 m"}, "structure.T": "50 year"}
POINTS = 2000


@pytest.mark.parametrize(
    ("edition", "shape", "greatest_rise", "variants"),
    [
        ("draft-1", "vault", 0.5, "12"),
        ("draft-1", "dome", 0.5, "123"),
        ("draft-1", "cone", 0.85, "12"),
        ("2006", "vault", 0.23, "12"),
    ],
)
def test_greatest_snow_is_that_of_a_sweep(edition, shape, greatest_rise, variants):
    code = normbook.load(f"dbn-loads@{edition}")
    names = [f"snow.S_m_{variant}" for variant in variants]
    draw = random.Random(1)
    for _ in range(15):
        d = draw.uniform(6, 60)
        f = d * draw.uniform(0.065, greatest_rise)
        roof = {"shape": shape, "d": f"{d} m", "f": f"{f} m"}
        points = {"roof.z [m]": np.tile(np.linspace(0, d / 2, POINTS), 3)}
        if edition == "draft-1":
            roof["rough_or_sheltered"] = True
            points["roof.beta [deg]"] = np.repeat([60.0, 90.0, 270.0], POINTS)
        inputs = SITE | {"roof": roof, "snow.C_e": 1}
        swept = code.batch(names, inputs, points)
        greatest = code.calc([f"{name}_max" for name in names], inputs).values
        for name in names:
            assert greatest[f"{name}_max"].value == pytest.approx(swept[name].max(), rel=0.005)


@pytest.mark.parametrize("edition", ["draft-1", "2006"])
def test_wind_is_greatest_at_the_top(edition):
    code = normbook.load(f"dbn-loads@{edition}")
    draw = random.Random(2)
    for _ in range(20):
        h = draw.uniform(3, 200)
        inputs = SITE | {
            "site.terrain": draw.choice(["I", "II", "III", "IV"]),
            "structure.h": f"{h} m",
            "structure.n_1": draw.choice(["1 Hz", "5 Hz"]),
            "wind": {"C_aer": draw.choice([0.8, -0.6]), "C_rel": 1, "C_dir": 1, "C_d": 1},
        }
        swept = code.batch(["wind.W_m"], inputs, {"wind.z [m]": np.linspace(0, h, POINTS)})
        top = code.calc(["wind.W_m_top"], inputs).values["wind.W_m_top"].value
        assert top == pytest.approx(max(swept["wind.W_m"], key=abs))
