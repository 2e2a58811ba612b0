"""Doubts about the inputs: each kind, and each place that they must reach."""

import csv
import json
from pathlib import Path

import docx
import pytest

import normbook
from support import run, small_pack, write

RULES = """
inputs:
  beam.F:
    title: Force
    unit: kN
    usual: 0; 10..90 kN
    consistent: {holds: F >= weight, reason: The force is less than the weight.}
  beam.weight: {title: Weight, unit: kN}
  beam.grade: {title: Grade, options: [mild, hard]}
  beam.R:
    title: Resistance
    unit: MPa
    usual:
      - between: [0.9 * grades.R(grade), 1.1 * grades.R(grade)]
      - {when: kind == "timber", between: 5..30 MPa}
      - 150..500 MPa
  beam.kind: {title: Kind, options: [steel, timber], default: steel}
  beam.h: {title: Depth, unit: mm, usual: 100..900 mm}
  beam.coped: {title: Coped, type: boolean, default: false}
  beam.h_coped: {title: Depth at the cope, unit: mm}
  beam.h_deep: {title: Depth that counts in a deep beam, unit: mm}
  beam.paint: {title: Paint, unit: mm}
  beam.F_wind: {title: Wind, unit: kN, default: 0, assumed: No wind is taken.}
  beam.loss: {title: Loss, unit: "%", default: 0}
  beam.spans: {title: Spans, items: {unit: m}, usual: 1..9 m, default: [2 m]}
  beam.loads:
    title: Loads
    items: {fields: {F: {unit: kN, usual: 1..9 kN}, group: {type: label}}}
tables:
  grades:
    title: Grades
    keys: {grade: {match: exact}}
    columns: {R: {unit: MPa}}
    rows: [[mild, 200], [hard, 400]]
values:
  beam.is_steel: {title: Of steel, formula: kind == "steel"}
  beam.h_end: {title: Depth less the cope, unit: mm, formula: "min(h, h_coped)"}
  beam.h_web:
    title: Depth of the web
    unit: mm
    cases:
      - {when: is_steel and coped, formula: h_end}
      - {when: "h > 800 [mm]", formula: h_deep}
      - otherwise: h
  beam.Q: {title: Shear, unit: kN, formula: (F + F_wind) * (1 + loss) * count(spans)}
  beam.groups: {title: Groups, each: load in loads, first_of_each: load.group}
checks:
  beam.shear: {title: Shear, require: "Q <= R * h_web * 10 [mm]"}
  beam.paint_shear: {title: Paint, when: coped, require: "paint <= h"}
"""
SECOND = """
clauses:
  "2":
    title: Two
    checks:
      beam.painted: {title: Painted, require: "paint >= 1 [mm]"}
"""
SOUND = {"F": "50 kN", "R": "200 MPa", "h": "300 mm", "F_wind": "0"}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    folder = small_pack(tmp_path_factory.mktemp("doubts"), RULES)
    write(folder / "2.yaml", SECOND)
    return folder


def doubts(pack, **inputs):
    result = normbook.load("small", rules=pack).check({"beam": SOUND | inputs}, "1")
    return {(each.name.removeprefix("beam."), each.kind): each.note for each in result.doubts}


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"F": "0"},
        {"F": "90 kN", "h": "10 cm"},
        {"R": "20 MPa", "kind": "timber", "coped": False},
        {"R": "420 MPa", "grade": "hard"},
        {"coped": True, "h_coped": "200 mm"},
        {"coped": [True, False], "h_coped": "200 mm"},
        {"h_deep": "700 mm"},
        {"paint": "1 mm"},
        {"loss": "250 %"},
        {"loss": "0.025"},
        {"Q": "100 kN", "F_wind": None},
        {"R": None, "F_wind": None},
        {"weight": "50 kN"},
    ],
)
def test_a_sound_input_set_raises_no_doubt(pack, inputs):
    assert doubts(pack, **inputs) == {}


@pytest.mark.parametrize(
    ("inputs", "name", "kind", "words"),
    [
        ({"R": "2000 MPa"}, "R", "unusual", "150..500 MPa. Was 200 MPa or 2000 kgf/cm^2 meant?"),
        ({"R": "400 MPa", "grade": "mild"}, "R", "unusual", "judges usual, 180..220 MPa."),
        ({"kind": "timber"}, "R", "unusual", "5..30 MPa. Was 20 MPa"),
        ({"F": "-50 kN"}, "F", "unusual", "0 or 10..90 kN. Was 50 kN meant?"),
        ({"F": "5 kN"}, "F", "unusual", "Was 50 kN or 5 tf meant?"),
        ({"h": "30 m"}, "h", "unusual", "0.1..0.9 m. Was 30 cm meant?"),
        ({"h": "50 mm..300 mm"}, "h", "unusual", "50 mm is outside"),
        ({"spans": ["2 m", "20 m"]}, "spans", "unusual", "20 m is outside"),
        ({"loads": [{"F": "20 kN", "group": "a"}]}, "loads", "unusual", "F = 20 kN is outside"),
        ({"loss": "2.5"}, "loss", "unusual", "Was 0.25 or 2.5 % meant?"),
        ({"Q": "5 kN"}, "Q", "unusual", "far from its formula's 50 kN. Was 50 kN or 5 tf meant?"),
        ({"h_coped": "90 mm"}, "h_coped", "unused", "since beam.coped is false."),
        (
            {"h_coped": "90 mm", "coped": False, "R": "200 MPa"},
            "h_coped",
            "unused",
            "since beam.coped is false.",
        ),
        ({"weight": "51 kN"}, "F", "inconsistent", "The force is less than the weight."),
        ({"F_wind": None}, "F_wind", "assumed", "No wind is taken."),
    ],
)
def test_a_slip_raises_its_doubt(pack, inputs, name, kind, words):
    found = doubts(pack, **inputs)
    assert list(found) == [(name, kind)]
    assert words in found[name, kind]


def test_the_option_behind_a_computed_flag_is_named(pack):
    found = doubts(pack, kind="timber", R="20 MPa", coped=True, h_coped="90 mm")
    assert found == {("h_coped", "unused"): "It is given but not used, since beam.kind is timber."}


def test_a_label_is_one_however_it_is_spelt(pack):
    loads = [{"F": "1 kN", "group": group} for group in ("Вага 1", "вага1", "BAГA 1", "Вітер")]
    result = normbook.load("small", rules=pack).calc(["beam.groups"], {"beam.loads": loads})
    assert [load["group"] for load in result.values["beam.groups"].value] == ["Вага 1", "Вітер"]


@pytest.fixture
def slip(here):
    inputs = SOUND | {"R": "2000 MPa", "h_coped": "90 mm", "paint": "2 mm"}
    return write("slip.json", json.dumps({"code": "small", "inputs": {"beam": inputs}}))


def test_doubts_stand_under_the_verdict_and_change_only_a_strict_exit(pack, slip):
    result = run("check", "clause", "1", slip, rules=pack)
    first, second = result.out.splitlines()[:2]
    assert (result.status, first) == (0, "PASS  clause 1, One, 2 doubts")
    assert second.startswith("Doubt: beam.R (unusual): 2000 MPa")
    write("rows.csv", "beam.F [kN]\n50\n")
    for command in (
        ["check", slip],
        ["calc", "beam.shear", slip],
        ["explain", "beam.shear", slip],
        ["report", slip, "-o", "note.html"],
        ["size", slip, "--vary", "beam.h=100 mm; 200 mm"],
        ["batch", slip, "rows.csv", "-o", "out.csv"],
    ):
        plain, strict = (run(*command, *flag, rules=pack) for flag in ([], ["--strict"]))
        assert (plain.status, strict.status) == (0, 3), command
        assert "2 doubts" in plain.out.splitlines()[0], command
    assert run("check", slip, "--strict", "--set", "beam.F=9e9 kN", rules=pack).status == 1


def test_a_failure_elsewhere_is_no_strict_pass(pack, here):
    inputs = SOUND | {"paint": "0.5 mm"}
    file = write("thin.json", json.dumps({"code": "small", "inputs": {"beam": inputs}}))
    write("rows.csv", "beam.F [kN]\n50\n")
    for command in (
        ["check", "clause", "1", file],
        ["batch", file, "rows.csv", "-o", "out.csv", "--clause", "1"],
    ):
        assert run(*command, rules=pack).status == 0
        assert run(*command, "--strict", rules=pack).status == 3
        assert run(*command, "--strict", "--set", "beam.paint=2 mm", rules=pack).status == 0


def test_reports_state_the_doubts(pack, slip):
    for name in ("note.html", "note.docx"):
        run("report", slip, "-o", name, rules=pack)
    cells = (cell.text for row in docx.Document("note.docx").tables[0].rows for cell in row.cells)
    for text in (Path("note.html").read_text("utf-8"), " ".join(cells)):
        assert "2 doubts" in text
        assert "beam.h_coped (unused): It is given but not used" in text


def test_a_record_holds_what_its_doubts_rest_on(pack, slip):
    record = run("check", "clause", "1", slip, "--format", "json", rules=pack).json
    assert [(each["name"], each["kind"]) for each in record["doubts"]] == [
        ("beam.R", "unusual"),
        ("beam.h_coped", "unused"),
    ]
    assert run("verify", write("r.json", json.dumps(record)), rules=None).status == 0
    record["doubts"].pop()
    assert run("verify", write("r.json", json.dumps(record)), rules=None).status == 1


def test_each_row_has_its_own_doubts(pack, slip):
    table = "beam.R [MPa],beam.coped\n200,true\n2000,true\n200,false\n2000,false\nx,false\n"
    outcome = run(
        "batch", slip, write("t.csv", table), "-o", "o.csv", "--format", "json", rules=pack
    ).json
    with open("o.csv", encoding="utf-8") as stream:
        assert [row["doubts"] for row in csv.DictReader(stream)] == [
            "",
            "beam.R unusual",
            "beam.h_coped unused",
            "beam.R unusual; beam.h_coped unused",
            "",
        ]
    assert [(d["name"], d["rows"], d["first_row"]) for d in outcome["doubts"]] == [
        ("beam.R", 2, 2),
        ("beam.h_coped", 2, 3),
    ]
    code = normbook.load("small", rules=pack)
    (doubt,) = code.batch(["beam.shear"], {"beam": SOUND}, {"beam.h [cm]": [30, 3, 300]}).doubts
    assert (doubt.name, doubt.kind, list(doubt.rows)) == ("beam.h", "unusual", [False, True, True])
    assert doubt.note.startswith("3 cm is outside what the pack judges usual, 10..90 cm.")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("usual: 100..900 mm", "usual: 100..900", "has no unit"),
        ("usual: 100..900 mm", "usual: 900..100 mm", "does not rise"),
        ("usual: 100..900 mm", "usual: {between: [F, h]}", "wrong dimension"),
        ("default: false}", "default: false, usual: 1..2}", "only a number"),
        ("default: 0, assumed", "assumed", "needs a default"),
        ("holds: F >= weight", "holds: F >= wieght", "Did you mean weight"),
    ],
)
def test_a_faulty_rule_is_refused(tmp_path, old, new, message):
    with pytest.raises(normbook.RuleError, match=message):
        normbook.load("small", rules=small_pack(tmp_path, RULES.replace(old, new)))


def test_a_missing_usual_range_fails_only_a_strict_lint(pack):
    result = run("lint", pack, "--format", "json")
    assert (result.status, result.json["findings"]) == (0, [])
    advised = {each["name"].removeprefix("beam.") for each in result.json["advice"]}
    assert advised == {"h_coped", "h_deep", "F_wind", "loss", "h_end", "h_web"}
    assert run("lint", pack, "--strict").status == 1


def test_an_example_expects_its_doubts(tmp_path):
    example = """
examples:
  - title: A slip
    inputs: {beam: {F: 50 kN, R: 2000 MPa, h: 300 mm}}
    expect: {doubts: DOUBTS}
"""
    for expected, status in [
        ("{beam.R: unusual}", 0),
        ("{beam.R: unusual, beam.F_wind: assumed}", 0),
        ("{}", 1),
        ("{beam.R: unused}", 1),
    ]:
        small_pack(tmp_path, RULES + example.replace("DOUBTS", expected))
        assert run("test", tmp_path).status == status, expected


def test_a_cell_with_its_own_unit_is_doubted_in_a_unit(tmp_path):
    code = normbook.load("small", rules=small_pack(tmp_path, RULES))
    (doubt,) = code.batch(["beam.shear"], {"beam": SOUND}, {"beam.h": ["300 mm", "3 cm"]}).doubts
    assert doubt.note.startswith("30 mm is outside")
    assert "Was 300 mm meant?" in doubt.note
