"""The grain-silos pack's tables against theory, and what its clauses promise."""

from itertools import compress, pairwise
from pathlib import Path

import numpy as np
import pytest
import yaml

import normbook

PACK = Path(__file__).parents[2] / "rules" / "grain-silos"
CLAUSES = {
    number: clause
    for file in PACK.glob("*.yaml")
    for number, clause in yaml.safe_load(file.read_text("utf-8")).get("clauses", {}).items()
    if not clause.get("continued")
}
TABLES = {name: table for c in CLAUSES.values() for name, table in c.get("tables", {}).items()}
GRID = (np.arange(400) + 0.5) / 400


@pytest.fixture(scope="module")
def code():
    return normbook.load("grain-silos")


def example(name):
    return yaml.safe_load((PACK / "examples" / f"{name}.yaml").read_text("utf-8"))["inputs"]


def empty_space(length, apex, is_round=False):
    """The volume above a 45 degree cone, in a prism of unit width."""
    x, y = np.meshgrid(GRID * length, GRID)
    inside = np.hypot(x - 0.5, y - 0.5) <= 0.5 if is_round else True
    return length * np.mean(np.hypot(x - apex[0], y - apex[1]) * inside)


def test_round_cones_match_integration():
    table = TABLES["round_cones"]
    found = [empty_space(1, (0.5 + c, 0.5), is_round=True) for c in table["across"]]
    assert table["rows"][0] == pytest.approx(found, abs=0.004)


def test_square_cones_match_integration_and_are_symmetric():
    table = TABLES["square_cones"]
    for c, *cells in table["rows"]:
        found = [empty_space(1, (0.5 + c, 0.5 + other)) for other in table["across"]]
        assert cells == pytest.approx(found, abs=0.004)
    cells = np.array(table["rows"])[:, 1:]
    assert (cells == cells.T).all()


def test_rectangular_cones_match_integration():
    for length, *cells in TABLES["rectangular_cones"]["rows"]:
        apexes = [(0, 0), (0, 0.5), (length / 2, 0), (length / 2, 0.5)]
        assert cells == pytest.approx([empty_space(length, at) for at in apexes], abs=0.004)


def coulomb_thrust(depth, heap):
    """The greatest horizontal thrust of a wedge of unit weight, under a heap at its repose."""
    phi, friction = np.radians(25), 0.4
    slope = np.linspace(phi, np.pi / 2, 20001)[1:-1]
    weight = ((depth + heap) ** 2 / np.tan(slope) - heap**2 / np.tan(phi)) / 2
    return np.max(weight / (1 / np.tan(slope - phi) + friction))


def test_store_walls_match_a_coulomb_wedge():
    for ratio, _, k_1, k_2 in TABLES["store_walls"]["rows"]:
        step = ratio / 100
        gradient = (coulomb_thrust(ratio + step, 1) - coulomb_thrust(ratio - step, 1)) / (2 * step)
        assert k_1 == pytest.approx(gradient / ratio, abs=0.005)
        assert k_2 == pytest.approx(2 * coulomb_thrust(ratio, 1) / ratio**2, abs=0.005)


def falls(numbers):
    return all(a >= b for a, b in pairwise(numbers))


def test_factors_fall_steadily():
    assert all(map(falls, zip(*TABLES["pressure_factors"]["rows"], strict=True)))
    assert falls([row[1] for row in TABLES["store_walls"]["rows"]])
    for name in ("star_supports", "star_spans"):
        cells = np.array(TABLES[name]["rows"])[:, 2:]
        assert all(map(falls, [*cells, *cells.T]))
    assert all(falls(row[:1:-1]) for row in TABLES["post_factors"]["rows"])
    assert all(map(falls, np.array(TABLES["bowed_walls"]["rows"]).T[1:]))


def test_every_clause_of_the_manual_is_there():
    last = {1: 7, 2: 11, 3: 113, 4: 23, 5: 68}
    wanted = {f"{chapter}.{n}" for chapter in last for n in range(1, last[chapter] + 1)}
    wanted |= {f"A{n}" for n in range(1, 13)} | {f"A13.{n}" for n in range(1, 8)}
    assert set(CLAUSES) == wanted | {"5.17.1", "5.17.2"}
    assert all(clause["summary"] for clause in CLAUSES.values())


@pytest.mark.parametrize("clause", ["5.4", "SNiP:5.3", "СНиП:5.3"])
def test_clause_5_4_runs_the_checks_of_the_wall_and_its_parts(code, clause):
    result = code.check(example("round-concrete-wall"), clause=clause)
    both = ["strength", "fatigue_steel", "fatigue_concrete"]
    cracks = ["crack_width_long", "crack_width_short", "crack_formation", "crack_closure"]
    walls = {f"wall.{name}" for name in [*both, *cracks, "deflection"]}
    parts = {"joint.bond", "bolt.tension", "tendon.prestress_range", "tendon.max_prestress"}
    assert set(result.checks) == walls | parts | {f"star.{name}" for name in both}


def test_example_3_passes_its_fatigue_check_only_as_printed(code):
    """With the example's own rounded forces, the print's method gives its 271.6 and 1.24 MPa."""
    inputs = example("round-concrete-wall") | {"star_both": {"N": "99.1 kN", "M": "11.3 kN*m"}}
    names = ["star.fatigue_steel", "star_both.sigma_s_fatigue", "star_both.sigma_b_fatigue"]
    printed = code.calc(names, inputs, as_printed=True)
    assert printed.values[names[1]].value == pytest.approx(271.6, rel=0.005)
    assert printed.values[names[2]].value == pytest.approx(1.24, rel=0.03)
    assert (printed.verdict, code.calc(names, inputs).verdict) == ("pass", "fail")


@pytest.mark.parametrize(
    ("file", "name", "figure"),
    [
        ("steel-silo", "shell.sigma_eq", 182.4),
        ("round-wall-bottom-zone", "section.mu", 0.00507),
    ],
)
def test_other_corrections_give_the_printed_figure(code, file, name, figure):
    result = code.calc([name], example(file), as_printed=True)
    assert result.values[name].value == pytest.approx(figure, rel=0.002)


def test_an_input_set_meets_no_limit_that_it_does_not_describe(code):
    result = code.check(example("round-concrete-silo-complete"))
    applied = {name for name, check in result.checks.items() if check.verdict in ("pass", "warn")}
    assert result.verdict == "pass"
    assert {name.split(".")[0] for name in applied} == {"silo", "wall", "concrete", "rebar", "star"}


def test_table_10_has_the_load_of_example_5_at_each_depth():
    """Its two columns are one result: friction and the wall's weight, over 0.605 E t^2 / r."""
    depths, loads = TABLES["bowed_walls"], TABLES["bowed_wall_loads"]
    t = np.array(depths["across"]) / 1000
    z, ratio = (np.array(table["rows"])[:, 1:] for table in (depths, loads))
    p_v = 8 * 4.5 / (0.4 * 0.406) * (1 - np.exp(-0.406 * 0.4 * z / 4.5))
    load = 1.3 * 4.5 * (8 * z - p_v) + 1.1 * 78.5 * t * z
    assert load / (0.605 * 2.1e8 * t**2 / 9) == pytest.approx(ratio, abs=0.05)


@pytest.mark.parametrize("clause", ["5.4", "5.10"])
@pytest.mark.parametrize("file", ["round-wall-bottom-zone", "round-concrete-wall-whole"])
def test_leaving_the_interstice_out_of_the_end_zones_is_said_to_be_our_choice(code, file, clause):
    result = code.check(example(file), clause=clause)
    assert ("star.in_checked_zone", "interpreted") in {(c.name, c.status) for c in result.caveats}


@pytest.mark.parametrize(
    "file", ["round-concrete-wall-heavier-bars", "steel-silo-complete", "square-precast-outer-wall"]
)
def test_a_slip_of_ten_that_flatters_is_doubted(code, file):
    """But for a depth or a gap, whose slip is another real one."""
    inputs = {
        f"{of}.{key}": str(v) for of, given in example(file).items() for key, v in given.items()
    }
    sound = {n: c.utilisation for n, c in code.check(inputs).checks.items() if c.utilisation}
    flattering = []
    for name, value in inputs.items():
        number, _, unit = value.partition(" ")
        if number[0].isdigit() and name not in ("fill.z", "silo.gap"):
            slips = [f"{float(number) * times:g} {unit}".strip() for times in (10, 0.1)]
            found = code.batch(list(sound), inputs, {name: slips})
            falls = np.any([found[check] < 0.999 * sound[check] for check in sound], axis=0)
            flattering += [(name, slip) for slip in compress(slips, falls)]
    assert len(flattering) > 5
    for name, slip in flattering:
        doubts = code.check(inputs | {name: slip}, clause="5.5").to_dict()["doubts"]
        assert name in {doubt["name"] for doubt in doubts}, slip
