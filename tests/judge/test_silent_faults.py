"""Rules and inputs that could give a wrong verdict or value with no warning."""

import csv
import json

import pytest

import normbook
from support import run, run_json, small_code, small_pack, write


@pytest.mark.parametrize(
    ("formula", "angle"),
    [
        ("cos(a)", "90 deg"),
        ("cos(a)", "-270 deg"),
        ("cos(a)", "1.5707963268 rad"),
        ("sin(a)", "180 deg"),
        ("tan(a)", "180 deg"),
        ("sin(2 * a)", "90 deg"),
    ],
)
def test_a_trigonometric_zero_is_exact(tmp_path, formula, angle):
    body = f"""
    inputs: {{s.a: {{title: Angle, unit: deg}}}}
    values: {{s.part: {{title: Part, min: 0, formula: {formula}}}}}
    checks: {{s.holds: {{title: Holds, require: -1 / part <= 100}}}}
    """
    result = small_code(tmp_path, body).calc(["s.part", "s.holds"], {"s.a": angle})
    assert (result.values["s.part"].value, result.verdict) == (0, "out_of_range")


ROOTS = """
inputs:
  r.low: {title: Lower end, default: 0}
  r.top: {title: Upper end, default: 10}
  r.k: {title: Right side}
functions:
  r.step: {title: Step, arguments: {v: {}}, cases: [{when: v < 1, formula: 0}, {otherwise: 10}]}
values:
  r.u: {title: Root, solve: {equation: u ^ 3 + step(u) == k, between: [0, top]}}
  r.v: {title: Root, solve: {equation: sqrt(v - low) == k, between: [low, top]}}
  r.w: {title: Pole, solve: {equation: w ^ 5 + 1 / (w - 1.1) == 0, between: [1, top]}}
"""


@pytest.mark.parametrize("top", [3, 100, 1e4, 1e8])
def test_a_step_or_a_pole_is_no_root_however_wide_the_bracket(tmp_path, top):
    code = small_code(tmp_path, ROOTS)
    result = code.batch(["r.u", "r.w"], {"r.top": top}, {"r.k": [3, 0.125, 18]})
    assert list(result.problems["r.u"]) == ["out_of_range", None, None]
    assert list(result["r.u"][1:]) == pytest.approx([0.5, 2])
    assert set(result.problems["r.w"]) == {"out_of_range"}


def test_a_root_on_the_end_of_its_bracket_is_found_among_other_rows(tmp_path):
    result = small_code(tmp_path, ROOTS).batch(["r.v"], {"r.low": 0.1}, {"r.k": [0, 1, 9, 0.01]})
    assert list(result["r.v"]) == pytest.approx([0.1, 1.1, float("nan"), 0.1001], nan_ok=True)


SCHEMES = """
inputs:
  s.id: {title: Scheme, options: ["1.1", "1.10", "5.6", "14"]}
  s.slopes: {title: Slopes, items: {min: 0}}
  s.x: {title: Figure}
checks:
  s.holds: {title: Holds, require: id != "1.10"}
  s.flat: {title: Flat, require: max(slopes) <= 0.2}
  s.other: {title: Of clause 2 when large, require: x <= 1, cite: [{when: x > 2, clause: "2"}]}
"""


@pytest.fixture
def schemes(here):
    write("small/2.yaml", 'clauses: {"2": {title: Two}}')
    return small_pack(here / "small", SCHEMES)


@pytest.mark.parametrize(("typed", "status"), [("1.10", 1), ("1.1", 0), ("5.60", 0), ("14.0", 0)])
def test_an_option_that_looks_like_a_number_is_read_as_typed(schemes, typed, status):
    file = write("in.yaml", f"code: small\ninputs:\n  s.id: {typed}\n")
    result = run("calc", "s.holds", file, "--format", "json", rules=schemes)
    assert result.status == status
    assert run("verify", write("r.json", result.out), rules=schemes).status == 0


def test_a_float_cannot_choose_between_two_such_options(schemes):
    code = normbook.load("small", rules=schemes)
    assert code.calc(["s.holds"], {"s.id": 14.0}).verdict == "pass"
    with pytest.raises(normbook.InputError, match="ambiguous"):
        code.calc(["s.holds"], {"s.id": 1.10})


@pytest.mark.parametrize("cell", ['"[5, 10]"', "5; 10", '"[5 %, 10]"'])
def test_a_row_keeps_the_unit_of_its_header(schemes, cell):
    file, table = write("in.yaml", "code: small"), write("t.csv", f"id,s.slopes [%]\n1,{cell}\n")
    record = run_json("calc", "s.flat", file, "--table", table, "--row", 1, rules=schemes)
    assert record["checks"]["s.flat"]["utilisation"] == pytest.approx(0.5)


def test_a_further_column_changes_no_verdict(schemes):
    file = write("in.yaml", "code: small\ninputs: {s.id: 14, s.slopes: [0.1]}")
    command = ["batch", file, write("t.csv", "s.x\n5\n"), "-o", "o.csv", "--clause", "1"]
    assert run(*command, "--calc", "s.other", rules=schemes).status == 0
    with open("o.csv", encoding="utf-8") as stream:
        (row,) = csv.DictReader(stream)
    assert (row["verdict"], float(row["s.other"])) == ("pass", 5)


def test_a_record_in_two_units_verifies(here):
    loads = [{"name": "a", "duration": "permanent", "effect": "10 kN"}]
    inputs = {"combination.loads": loads, "combination.C_m_min": "1 tf"}
    file = write("in.json", json.dumps({"code": "dbn-loads", "inputs": inputs}))
    result = run("calc", "combination.C_m_max", file, "--format", "json")
    assert result.json["values"]["combination.C_m_max"]["unit"] == "kN"
    assert run("verify", write("r.json", result.out)).status == 0


WALLS = """
when: wall.kind == "concrete"
inputs:
  wall.kind: {title: Kind, options: [concrete, steel]}
  wall.t: {title: Thickness}
values:
  wall.gamma_f: {title: Factor, formula: 2}
checks:
  wall.thick: {title: Thick enough, require: t >= gamma_f}
"""


def amended(folder, body):
    small_pack(folder, WALLS)
    with (folder / "pack.yaml").open("a") as stream:
        stream.write("editions: [{id: first}, {id: second, folder: second}]\n")
    write(folder / "second/1.yaml", f'clauses: {{"1": {{edit: amend, title: One, {body}}}}}')
    return folder


@pytest.mark.parametrize(
    ("name", "when", "verdicts"),
    [
        ("thick", "", ["fail", "not_applicable"]),
        ("added", "", ["fail", "not_applicable"]),
        ("added", "when: t > 0,", ["fail", "not_applicable"]),
        ("added", 'when: kind == "steel",', ["not_applicable", "fail"]),
    ],
)
def test_an_amended_clause_keeps_its_when(tmp_path, name, when, verdicts):
    folder = amended(tmp_path, f"checks: {{wall.{name}: {{title: New, {when} require: t >= 3}}}}")
    columns = {"wall.kind": ["concrete", "steel"]}
    result = normbook.load("small", rules=folder).batch([f"wall.{name}"], {"wall.t": 1}, columns)
    assert list(result.verdicts[f"wall.{name}"]) == verdicts


@pytest.mark.parametrize(
    ("name", "title", "status"),
    [("gamma_F", "New", 1), ("gama_f", "Factor", 1), ("gamma_f", "Factor", 0), ("gamma_n", "N", 0)],
)
def test_a_misspelt_name_in_an_amendment_is_a_finding(tmp_path, name, title, status):
    folder = amended(tmp_path, f"values: {{wall.{name}: {{title: {title}, formula: 3}}}}")
    result = run("lint", folder)
    assert (result.status, "wall.gamma_f stays in force" in result.said) == (status, bool(status))


def commas(folder, formula):
    body = f"""
    inputs: {{a.k: {{title: K, usual: 0..1}}}}
    values: {{a.y: {{title: Y, ref: formula (1), formula: "{formula}"}}}}
    """
    return small_pack(folder, body)


@pytest.mark.parametrize(
    "formula",
    ["max(k, 0,85)", "max(k,0,85)", "min(1,5 * k, 2)", "k * sum([0,5, 1,5])", "max(1,05*k)"],
)
def test_a_decimal_comma_in_a_formula_is_refused(tmp_path, formula):
    with pytest.raises(normbook.RuleError, match="decimal comma"):
        normbook.load("small", rules=commas(tmp_path, formula))


@pytest.mark.parametrize("formula", ["k * sum(steps(0,1,10))", "max(0,1-k)", "k * sum([1,2,3])"])
def test_a_tight_comma_that_may_be_meant_is_advice(tmp_path, formula):
    result = run("lint", commas(tmp_path, formula))
    assert (result.status, "a comma between digits" in result.said) == (0, True)
    assert run("lint", tmp_path, "--strict").status == 1
