"""What a search costs: a whole wall against one depth, and a frame against a platform."""

import numpy as np
import wall
import yaml

import normbook
from normbook.files import RULES

WHOLE_WALL = RULES / "grain-silos" / "examples" / "round-concrete-wall-whole.yaml"
WALLS, DEPTHS = 20_000, 1_000_000


def example(pack, name):
    """Its code, and its inputs."""
    document = yaml.safe_load((RULES / pack / "examples" / name).read_text("utf-8"))
    return normbook.load(pack), document["inputs"]


def wall_batches():
    """Every check of clause 5.4, for whole walls and for rows of one depth."""
    code, shared = example("grain-silos", WHOLE_WALL.name)
    checks = list(code.check(shared, "5.4").checks)
    d, h, z, t = wall.cases(DEPTHS)
    sizes = {"silo.d [m]": d, "silo.h [m]": h, "wall.t [m]": t}
    whole = {header: column[:WALLS] for header, column in sizes.items()}

    def searched():
        result = code.batch(checks, shared, whole)
        assert np.isfinite(result["wall.strength"]).mean() > 0.9

    return searched, lambda: code.batch(checks, shared, sizes | {"fill.z [m]": z})


def single_checks():
    """All checks of a tapered glulam frame, and of a steel platform."""
    frame, frame_inputs = example("glulam-structures", "frame-tapered-rafter.yaml")
    platform, platform_inputs = example("steel-platforms", "whole-platform.yaml")
    return lambda: frame.check(frame_inputs), lambda: platform.check(platform_inputs)
