import shutil

import pytest

from support import PACKS, SHELF, SITE, edit, run, run_json, write

RACKS = PACKS / "racks"


def test_a_failing_example_shows_where_it_parts(racks_copy):
    edit(racks_copy / "1-shelves.yaml", "(l_ef - x) / 2", "(l_ef - x) / 3")
    result = run("test", racks_copy)
    assert result.status == 1
    assert "shelf.M: expected 3 kN*m, got 2 kN*m" in result.said
    assert "They part at shelf.M (clause 1.1)" in result.said
    assert result.said.endswith("5 examples: 3 passed, 2 failed")


def test_an_expectation_of_an_unknown_name_fails(racks_copy):
    edit(racks_copy / "examples" / "site.yaml", "site.u: 1", "site.v: 1")
    assert run_json("test", racks_copy)["failed"] == 1


def test_an_example_cannot_pass_by_expecting_little(racks_copy):
    edit(racks_copy / "examples" / "site.yaml", "site.u: 1", "site.u: {value: 1.9, tolerance: 1}")
    write(racks_copy / "examples" / "idle.json", '{"code": "racks"}')
    outcome = run_json("test", racks_copy)
    assert (outcome["passed"], outcome["failed"], len(outcome["examples"])) == (4, 1, 6)


def test_an_empty_word_is_not_the_word_expected(racks_copy):
    cases = """cases: [{when: traffic > 1, formula: '""'}, {otherwise: wear.grade(traffic)}]"""
    edit(racks_copy / "2-tables.yaml", "formula: wear.grade(traffic)", cases)
    result = run("test", racks_copy)
    assert result.status == 1
    assert "site.grade: expected medium" in result.said


def test_coverage_names_what_is_not_reached(racks_copy):
    (racks_copy / "examples" / "site.yaml").unlink()
    (report,) = run_json("coverage", racks_copy)["packs"]
    assert (report["clauses"]["1.1"], report["clauses"]["1.4"]) == ("implemented", "review")
    assert "site.dt" in report["rules"]["unreached"]
    assert "shelf.M" not in report["rules"]["unreached"]
    assert "loads.psi if rank == 1" in report["cases"]["unreached"]
    assert "profiles(R8)" in report["table_rows"]["unreached"]
    assert report["statuses"]["corrected"] == 2
    assert [run("coverage", racks_copy, *flag).status for flag in ([], ["--strict"])] == [0, 1]


def test_mutation_lists_what_no_example_notices():
    (report,) = run_json("coverage", "--mutate", RACKS)["packs"]
    survivors = [(each["name"], each["change"]) for each in report["mutations"]["survivors"]]
    assert ("top_bolt.size", "20 to 21 mm") in survivors
    assert ("top_bolt.size", "8 to 8.4 mm") not in survivors
    assert not any(name == "shelf.bending" for name, _ in survivors)


def changes(*arguments):
    return {each["name"]: each for each in run_json("diff", *arguments)["packs"][0]["changes"]}


def test_diff_of_two_folders(racks_copy):
    assert run("diff", RACKS, racks_copy, "--strict").status == 0
    edit(
        racks_copy / "1-shelves.yaml",
        "k * q * x * (l_ef - x) / 2",
        "0.5 * q * k * (x * l_ef - x ^ 2)",
    )
    edit(racks_copy / "1-shelves.yaml", "M / W <= R", "R >= M / W")
    edit(racks_copy / "1-shelves.yaml", "F <= F_max", "F < F_max")
    edit(racks_copy / "1-shelves.yaml", "title: Span", "title: Clear span")
    edit(racks_copy / "catalogs" / "rack-profiles.yaml", "[C12, 6, 40,", "[C12, 6, 20,")
    found = changes(RACKS, racks_copy)
    assert {name: each["change"] for name, each in found.items()} == {
        "shelf.M_x": "equivalent",
        "shelf.bending": "equivalent",
        "top_bolt.shear": "changed",
        "tie_bolt.shear": "changed",
        "shelf.l": "reworded",
        "profiles": "changed",
    }
    assert found["profiles"]["details"] == [
        {"what": "W(C12)", "old": "40 cm^3", "new": "20 cm^3", "effect": "changed"}
    ]
    assert found["profiles"]["downstream"] == ["shelf.bending"]
    result = run(
        "diff", RACKS, racks_copy, SHELF, SHELF, write("cases.csv", "shelf.q [kN/m]\n1\n12\n")
    )
    assert "shelf.bending: pass 0.75 -> fail 1.5" in result.said
    assert "verdict: 1 row; row 2: pass -> fail" in result.said
    assert "its version did not rise" in result.said
    assert result.status == 0
    assert run("diff", RACKS, racks_copy, "--check-version").status == 1
    edit(racks_copy / "pack.yaml", "1.0.0", "1.0.1")
    assert [
        run("diff", RACKS, racks_copy, flag).status for flag in ("--check-version", "--strict")
    ] == [0, 1]


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("effect: {unit: any}", "effect: {unit: any, min: 0}", "loads.all"),
        ("status: unconfirmed", "status: external", "exposure"),
        ('- ["< 10", light]', '- ["< 11", light]', "wear"),
    ],
)
def test_diff_sees_fields_statuses_and_bands(racks_copy, old, new, name):
    edit(racks_copy / "2-tables.yaml", old, new)
    assert changes(RACKS, racks_copy)[name]["change"] == "changed"


@pytest.mark.parametrize(
    ("file", "old", "new", "name", "detail"),
    [
        (
            "1-shelves.yaml",
            "Span, unit: m, above: 0 m",
            "Span, unit: m, min: 1 m",
            "shelf.l",
            ("holds", "m; above 0 m", "m; at least 1 m"),
        ),
        (
            "1-shelves.yaml",
            '"mobile", clause: "1.3"',
            '"fixed", clause: "1.3"',
            "shelf.bending",
            ("cite", '1.3 if rack.kind == "mobile"', '1.3 if rack.kind == "fixed"'),
        ),
        (
            "2-tables.yaml",
            "below: hold",
            "above: hold",
            "exposure",
            ("key 2", "z linear m, holds below", "z linear m, holds above"),
        ),
        (
            "2-tables.yaml",
            "{rank: {}}",
            "{rank: {type: integer}}",
            "loads.psi",
            ("arguments", "rank [number]", "rank [whole number]"),
        ),
        (
            "2-tables.yaml",
            "[[5, 7.5, 10]]",
            "[[5, 7.5, 10]]\n          - [12]",
            "stock_heights",
            ("row (12)", None, "listed"),
        ),
    ],
)
def test_diff_describes_both_sides(racks_copy, file, old, new, name, detail):
    edit(racks_copy / file, old, new)
    (found,) = changes(RACKS, racks_copy)[name]["details"]
    assert (found["what"], found["old"], found["new"]) == detail


def test_diff_of_two_editions():
    found = changes("racks@first", "racks@second")
    assert [found[name]["change"] for name in ("site.z_max", "site.z_ladder", "guard.height")] == [
        "changed",
        "removed",
        "added",
    ]
    assert (
        "site.height: pass 0.625 -> pass 0.5"
        in run("diff", "racks@first", "racks@second", SITE).said
    )


def test_diff_of_folders_of_packs(here):
    shutil.copytree(RACKS, here / "new" / "racks")
    run("new", "--pack", "new/other")
    assert run_json("diff", PACKS, "new")["added"] == ["other"]


def test_a_new_pack_works_and_never_replaces_files(here):
    assert run("new", "--pack", "My Code").status == 0
    for command in (["lint"], ["test"], ["coverage", "--mutate", "--strict"]):
        assert run(*command, "My Code").status == 0
    for path in (here / "My Code").rglob("*.yaml"):
        assert (path.parent / path.read_text().splitlines()[0].partition("=")[2]).is_file()
    assert run("new", "--pack", "My Code").status == 2
