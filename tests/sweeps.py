"""Holds the search to a plain sweep of the one-place check."""

import numpy as np
import pytest

WORST_LAST = ["not_applicable", "pass", "warn", "incomplete", "out_of_range", "fail"]


def assert_search_holds(code, checks, inputs, place, points):
    """`place` is a header, such as `fill.z [m]`, and `points` are numbers in its unit.

    Gives the result of the search.
    """
    swept = code.batch(checks, inputs, {place: np.asarray(points, float)})
    found = code.calc(checks, inputs)
    for name in checks:
        check, verdicts = found.checks[name], swept.verdicts[name]
        worst = max(verdicts, key=WORST_LAST.index)
        told = (name, inputs, check)
        assert WORST_LAST.index(check.verdict) >= WORST_LAST.index(worst), told
        if check.utilisation is None:
            assert check.verdict == worst or not np.isfinite(swept[name]).any(), told
            continue
        # The sweep may step over the last part of a peak or a jump, and the search must not.
        assert check.utilisation >= np.nanmax(swept[name]) * (1 - 1e-4), told
        assert check.utilisation == pytest.approx(np.nanmax(swept[name]), rel=0.005), told
    return found
