import io

import pytest

from normbook.present.numbers import figure, utilisation_text
from normbook.present.page import Page
from support import HEAVIER_WALL, PACKS, SHELF, SITE, WALL, run, run_json, spawn, write


def test_the_manuals_example_fails_and_says_why_the_print_differs():
    result = run("check", "clause", "5.4", WALL)
    lines = result.out.splitlines()
    assert (result.status, lines[0].split()[0]) == (1, "FAIL")
    assert "333.9 273.4 MPa 1.22" in result.said
    assert "as printed: pass" in result.said
    assert "271.6" in result.said
    assert len(lines) <= 34
    assert max(map(len, lines)) <= 80
    verdicts = [line[:4] for line in lines[1:] if line[:4] in ("FAIL", "pass")]
    assert verdicts == ["FAIL"] * 2 + ["pass"] * 5


def test_its_twin_passes():
    record = run_json("check", "clause", "5.4", HEAVIER_WALL)
    verdicts = [check["verdict"] for check in record["checks"].values()]
    assert (record["verdict"], verdicts.count("pass"), record["elsewhere"]) == ("pass", 7, {})


def test_a_narrow_failure_never_reads_as_one():
    assert "200.1 200 MPa 1.0004" in run("check", SHELF, "--set", "shelf.q=16.0064 kN/m").said
    assert [utilisation_text(x, x < 1) for x in (0.9996, 1.00000002, 1.006)] == [
        "1.00",
        "1.00000002",
        "1.01",
    ]


def test_figures():
    assert [figure(x) for x in (711146.0, 0.000012, -0.0, 2.5e9, 99.996)] == [
        "711100",
        "1.2e-5",
        "0",
        "2.5e9",
        "100",
    ]


def test_missing_inputs_can_be_pasted(here):
    path = write("case.yaml", "code: racks\ninputs:\n  shelf: {l: 2 m}\n")
    block = run("check", path).out.split("to paste under inputs:\n")[1].split("\n\n")[0]
    assert block.count("shelf.q:") == 1
    assert "# Load [kN/m]" in block
    for name, value in (("shelf.q", "12 kN/m"), ("shelf.profile", "C12"), ("top_bolt.d", "12 mm")):
        block = block.replace(f"{name}:", f"{name}: {value}")
    assert run("check", write(path, path.read_text() + block)).status == 0


def test_a_pass_does_not_hide_values_that_did_not_come_out():
    result = run("check", "clause", "2", SITE, "--set", "site.ratio=3")
    assert result.status == 0
    assert "Values incomplete: shelf.holes" in result.said
    assert "Values out of range: site.k" in result.said


def test_with_no_check_to_run_the_clauses_with_values_are_named(here):
    path = write("case.yaml", "code: racks\ninputs:\n  loads.all: [{name: a, effect: 1 kN}]\n")
    assert "For values, ask for a clause: 2.2." in run("check", path).said


def test_explain_goes_down_to_rows_and_inputs():
    told = run("explain", "site.c", SITE).said
    assert "(table 1; floor slab, z 5 m: 1; floor slab, z 10 m: 1.2)" in told
    assert "site.z = 7.5 m Height (input, clause 2.1)" in told
    assert "= 1 * (12 [mm]) ^ 2 * 100 [MPa]" in run("explain", "top_bolt.shear", SHELF).said
    assert "top_bolt.d" not in run("explain", "top_bolt.shear", SHELF, "--depth", 1).said
    assert "boxes 10 kN*m 2 0.8" in run("explain", "loads.total", SITE).said


def test_a_plain_console_gets_plain_letters(here):
    path = write("case.yaml", SHELF.read_text().replace("A shelf of 2 m", '"Полка γ \\e[2J"'))
    result = spawn("check", path, "--rules", PACKS, PYTHONIOENCODING="ascii")
    assert result.returncode == 0
    assert b"Polka gamma \\x1b[2J" in result.stdout
    assert b"######.." in result.stdout


@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_colour_is_for_terminals_that_want_it(monkeypatch, no_color, is_coloured):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("NO_COLOR", no_color)
    monkeypatch.setenv("TERM", "xterm")
    page = Page(Terminal())
    page.line(("FAIL", "bold red"), " [bold]title[/]")
    page.show()
    assert ("\x1b[" in page.stream.getvalue()) == is_coloured
    assert "[bold]title[/]" in page.stream.getvalue()


def test_browsing():
    assert "@first" in run("codes").said
    assert "require M / W <= R" in run("show", "racks", "1.1").said
    assert run_json("show", "racks", "shelf.W")["rules"][0]["feeds"] == ["shelf.bending"]
    assert "soil, gravel 0.5 - 1.1" in run("show", "racks", "exposure").said
    assert "1.4 review Painting" in run("show", "racks").said
    assert "Did you mean shelf.bending" in run("show", "racks", "shelf.bendng").said
    hits = run_json("search", "TIE", "shear", "--code", "racks")["hits"]
    assert [hit["name"] for hit in hits] == ["tie_bolt.planes", "tie_bolt.shear"]


def test_a_template_runs_blank_and_is_never_overwritten(here):
    assert run("new", "racks", "--clause", "2.4", "-o", "case.yaml").status == 0
    assert run_json("check", "clause", "2.4", "case.yaml")["missing"] == ["site.z"]
    assert (here / (here / "case.yaml").read_text().splitlines()[0].partition("=")[2]).is_file()
    assert run("new", "racks", "-o", "case.yaml").status == 2
