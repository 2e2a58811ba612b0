"""The worst place through every command. The beam's moment is x (10 - x) / 20 of its resistance."""

import csv
import json
from pathlib import Path

import docx
import pytest

from support import run, small_pack, spawn, write

RULES = """
inputs:
  beam.L: {title: Span, unit: m}
  beam.W: {title: Modulus}
  beam.x: {title: Place, unit: m, worst_of: {between: [0, L]}}
  beam.load: {title: Load, options: [light, heavy], default: heavy}
values:
  beam.k:
    title: Load factor
    cases:
      - {when: load == "light", formula: 0.5}
      - {when: "x <= 1 [m]", formula: 1, source: {status: unconfirmed, note: From one source.}}
      - otherwise: 1
  beam.M: {title: Moment, formula: "k * x * (L - x) / 20 [m^2]"}
checks:
  beam.bending: {title: Bending, require: M <= W}
"""
SECOND = 'clauses: {"2": {title: Two, checks: {beam.light: {title: Light, require: W <= 3}}}}'


@pytest.fixture
def beam(here):
    write(small_pack(here / "small", RULES) / "2.yaml", SECOND)
    write("beam.yaml", "code: small\ninputs: {beam.L: 10 m, beam.W: 1}")
    return lambda *words: run(*words, rules=here / "small")


def test_the_terminal_names_the_place_and_draws_the_extent(beam):
    result = beam("check", "clause", "1", "beam.yaml")
    lines = result.out.splitlines()
    assert (result.status, lines[0]) == (1, "FAIL  clause 1, One")
    assert "beam.bending; worst at beam.x = 5 m" in result.said
    top = lines.index("Greatest utilisation along beam.x")
    assert lines[top + 1].startswith("1.25 |")
    assert lines[top + 1].index("█") == len("1.25 |") + 20
    # It fails between 5 - sqrt(5) and 5 + sqrt(5) m, and a column is a quarter of a metre.
    assert lines[top + 5].split() == [f"+{'-' * 12}{'x' * 17}{'-' * 12}", "x", "fails"]
    assert lines[top + 6].split() == ["0", "m", "10", "m"]


def test_the_chart_prints_on_a_console_without_blocks(beam):
    result = spawn("check", "beam.yaml", "--rules", "small", PYTHONIOENCODING="cp1251")
    assert b"   0 |___###" in result.stdout
    assert b"#####" in result.stdout.partition(b"Greatest")[2]
    assert b"?" not in result.stdout


def test_a_given_place_says_so_and_shows_what_fails_elsewhere(beam):
    command = ["check", "clause", "1", "beam.yaml", "--set", "beam.x=1 m"]
    result = beam(*command)
    assert (result.status, beam(*command, "--strict").status) == (0, 3)
    assert result.out.splitlines()[:4] == [
        "PASS  clause 1, One, at beam.x = 1 m only",
        "Fails elsewhere on the same inputs:",
        "  1  Bending: beam.bending, utilisation 1.25",
        "     at beam.x = 5 m",
    ]


def test_a_figure_used_only_where_the_check_does_not_govern_is_still_declared(beam):
    caveats = beam("check", "beam.yaml", "--format", "json").json["caveats"]
    assert [(each["name"], each["status"]) for each in caveats] == [("beam.k", "unconfirmed")]


def test_the_trace_shows_the_extent(beam):
    said = beam("explain", "beam.bending", "beam.yaml").said
    assert "beam.M@beam.x=5 m = 1.25" in said
    assert "| searched from 0 = 0 [m] | searched to L = 10 [m]" in said


def verified(record):
    return run("verify", write("record.json", json.dumps(record)), rules=None).status == 0


@pytest.mark.parametrize(
    "setting", ["beam.W=1", "beam.x=1 m", "beam.x=1 m..2 m", "beam.load=[light, heavy]", "beam.W=4"]
)
def test_a_record_verifies_on_its_own_and_against_its_pack(beam, setting):
    record = beam("check", "clause", "1", "beam.yaml", "--set", setting, "--format", "json").json
    assert verified(record)
    assert beam("verify", "record.json", "--format", "json").json["pack"]["status"] == "same"


def test_a_record_cannot_hide_a_failure_elsewhere(beam):
    record = beam("check", "beam.yaml", "--set", "beam.x=1 m", "--format", "json").json
    assert record["elsewhere"]["beam.bending"]["governing"] == {"beam.x": "5 m"}
    assert not verified(record | {"elsewhere": {}})
    assert not verified({key: value for key, value in record.items() if key != "elsewhere"})
    assert not verified(record | {"only_at": {}})


def test_a_recorded_place_stands_only_if_it_is_as_bad(beam):
    record = beam("check", "beam.yaml", "--set", "beam.x=1 m", "--format", "json").json
    failure = record["elsewhere"]["beam.bending"]
    for x, stands in ((5.0001, True), (4, False)):
        failure |= {"governing": {"beam.x": f"{x} m"}, "utilisation": x * (10 - x) / 20}
        assert verified(record) == stands


def test_each_listed_value_is_recorded_with_its_worst(beam):
    command = ["calc", "beam.bending", "beam.yaml", "--set", "beam.load=light; heavy"]
    check = beam(*command, "--format", "json").json["checks"]["beam.bending"]
    assert check["governing"] == {"beam.load": "heavy", "beam.x": "5 m"}
    assert {choice: each["utilisation"] for choice, each in check["tried"].items()} == {
        "light": 0.625,
        "heavy": 1.25,
    }


def test_size_searches_too_and_says_how_far_its_offer_holds(beam):
    command = ["size", "beam.yaml", "--clause", "1", "--vary", "beam.W=0.5..5 step 0.5"]
    whole = beam(*command, "--format", "json").json
    assert (whole["best"], whole["result"]["place"]) == ({"beam.W": "1.5"}, {"beam.x": "5 m"})
    assert whole["nearest"][0]["place"] == {"beam.x": "5 m"}
    lines = beam(*command, "--set", "beam.x=1 m").out.splitlines()
    assert lines[0] == "BEST  beam.W = 0.5, at beam.x = 1 m only"
    assert "beam.bending, utilisation 2.50" in lines[2]
    greatest = beam(*command, "--max", "--format", "json").json
    assert (greatest["best"], list(greatest["elsewhere"])) == ({"beam.W": "5"}, ["beam.light"])


def test_a_table_has_places_ranges_and_lists(beam):
    table = write(
        "t.csv", "id;beam.x [cm];beam.load\na;;\nb;100;\nc;100..200;\nd;800;[light, heavy]\n"
    )
    assert beam("batch", "beam.yaml", table, "-o", "o.csv").status == 1
    with open("o.csv", encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter=";"))
    ratios = [float(row["utilisation"].replace(",", ".")) for row in rows]
    assert ratios == pytest.approx([1.25, 0.45, 0.8, 0.8])
    assert [row["place"] for row in (rows[0], rows[2])] == ["beam.x=5 m", "beam.x=2 m"]
    assert "beam.load=heavy" in rows[3]["place"]
    for number, ratio in enumerate(ratios, 1):
        record = beam("check", "beam.yaml", "--table", table, "--row", number, "--format", "json")
        assert record.json["checks"]["beam.bending"]["utilisation"] == pytest.approx(ratio)


def test_reports_say_where_the_verdict_holds(beam):
    for name in ("note.html", "note.docx"):
        result = beam("report", "beam.yaml", "--set", "beam.x=1 m", "-o", name)
        assert result.out.startswith(f"PASS at beam.x = 1 m only  written to {name}\nFails")
    cells = (cell.text for row in docx.Document("note.docx").tables[0].rows for cell in row.cells)
    for text in (Path("note.html").read_text("utf-8"), " ".join(cells)):
        assert "at beam.x = 1 m only" in text
        assert "Bending (clause 1): beam.bending, utilisation 1.25, at beam.x = 5 m" in text
    beam("report", "beam.yaml", "-o", "whole.html")
    assert "Searched to" in Path("whole.html").read_text("utf-8")


def test_an_example_expects_its_place(beam):
    example = """
examples:
  - title: Midspan governs
    inputs: {beam.L: 10 m, beam.W: 1}
    expect: {checks: {beam.bending: {verdict: fail, governing: {beam.x: PLACE}}}}
"""
    for place, status in (("5 m", 0), ("4 m", 1)):
        small_pack(Path("small"), RULES + example.replace("PLACE", place))
        result = beam("test", "small")
        assert (result.status, "got beam.x = 5 m" in result.said) == (status, bool(status))


def test_a_report_lists_an_input_that_is_left_open(beam):
    beam("report", "beam.yaml", "--set", "beam.x=[1, 2.5] m", "-o", "note.docx")
    rows = (row for table in docx.Document("note.docx").tables for row in table.rows)
    (cells,) = (c for row in rows if "1 m; 2.5 m" in (c := [cell.text for cell in row.cells]))
    assert "each check takes its worst" in cells
