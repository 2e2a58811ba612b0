"""The hoop force and moment of a round concrete wall full of grain, in plain NumPy."""

import numpy as np

SHARED = {
    "silo": {"shape": "round"},
    "fill": {"material": "grain"},
    "wall": {"construction": "monolithic_concrete"},
}
SLENDERNESS = [0.625, 0.83, 1.25, 1.67, 2.5, 5, 10]
A_1 = [0.3, 0.5, 0.7, 0.9, 1.2, 1.5, 1.8]
A_2 = [0.03, 0.06, 0.12, 0.25, 0.5, 1.0, 1.25]
DIAMETERS, THICKNESSES = [3, 6, 12, 18, 24], [0.16, 0.18, 0.24, 0.27, 0.30]


def cases(rows):
    """d, h, z and t in metres, over all four zones of the wall."""
    random = np.random.default_rng(1)
    d, h = random.uniform(5.8, 11.4, rows), random.uniform(18, 30, rows)
    return d, h, random.uniform(0.02, 1, rows) * h, random.uniform(0.16, 0.26, rows)


def forces(d, h, z, t):
    """N in kN/m and M in kN*m/m. It checks no range."""
    rho, slenderness = d / 4, h / d
    p = 8 * rho / 0.4 * (1 - np.exp(-0.44 * 0.4 * z / rho))
    a_1, a_2 = np.interp(slenderness, SLENDERNESS, A_1), np.interp(slenderness, SLENDERNESS, A_2)
    ratio = t / np.interp(d + 2 * t, DIAMETERS, THICKNESSES)
    h_1 = np.minimum(5, h / 6)
    middle = (z > 2 * h_1) & (z <= h - h_1)
    rise = np.where(middle, 0.5 * a_2 * (1.8 - ratio), np.where(z <= h_1, 0.5, a_1))
    bending = np.where(middle, 0.008 * a_2 * (1.5 + ratio), 0)
    return 1.3 * p * (1 + rise) * d / 2, 1.3 * p * bending * d**2 / 4
