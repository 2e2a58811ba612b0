import pytest

from support import edit, run, run_json, small_pack, write


def messages(folder):
    return [finding["message"] for finding in run_json("lint", folder)["findings"]]


def test_all_faults_come_in_one_run(racks_copy):
    assert run("lint", racks_copy).status == 0
    edit(racks_copy / "1-shelves.yaml", "M / W <= R", "M / W <= R * kk")
    edit(racks_copy / "1-shelves.yaml", "k * q * x *", "k * q *")
    edit(racks_copy / "1-shelves.yaml", "shelf.x: {", "shelf.idle: {title: Idle}\n      shelf.x: {")
    edit(racks_copy / "2-tables.yaml", "[slab, 1.0, 1.2, 1.6]", "[slab, 1.0]")
    edit(racks_copy / "2-tables.yaml", "{title: Wear grade,", "{titel: Wear grade,")
    result = run("lint", racks_copy, "--format", "json")
    assert result.status == 1
    names = [finding["name"] for finding in result.json["findings"]]
    assert names == [
        "shelf.idle",
        "shelf.M_x",
        "shelf.bending",
        "exposure",
        "site.grade",
        "site.grade",
    ]
    assert all(
        each["file"] and each["line"] and each["suggestion"] for each in result.json["findings"]
    )


@pytest.mark.parametrize(
    ("conditions", "told"),
    [
        (["x < 1", "x >= 1"], []),
        (["x <= 1", "x <= 2", "x > 2"], []),
        (["0 <= x < 1", "1 <= x < 2"], []),
        (["x < 1", "x > 1"], ["gap"]),
        (["x <= 1", "2 <= x <= 3"], ["gap"]),
        (["x <= 1", "x >= 1"], ["overlap"]),
        (["x <= 2", "x <= 1"], ["overlap"]),
        (['w == "a"', 'w in ["b", "c"]'], []),
        (['w == "a"', 'w == "b"'], ["gap"]),
        (['w in ["a", "b"]', 'w != "a"'], ["overlap"]),
    ],
)
def test_cases(tmp_path, conditions, told):
    cases = ", ".join(f"{{when: '{each}', formula: 1}}" for each in conditions)
    declared = "a.x: {title: X}" if "x" in conditions[0] else "a.w: {title: W, options: [a, b, c]}"
    small_pack(tmp_path, f"inputs:\n  {declared}\nvalues:\n  a.y: {{title: Y, cases: [{cases}]}}")
    assert [message.partition(":")[0] for message in messages(tmp_path)] == told


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ('"< 10"', '"<= 10"', "overlap: two bands hold traffic = 10"),
        ('">= 10 and', '"> 10 and', "gap: no band holds traffic = 10"),
        ("[[soil, gravel],", "[[soil, gravle],", "no input can take the option 'gravle'"),
        (
            "require: z <= z_max",
            "unit: kN, require: z <= z_max",
            "wrong dimension: nothing that it compares is in kN",
        ),
        ("wear.grade(traffic)", "traffic", "unused table: no rule reads it"),
        (
            "t_max - t_fix}",
            "1.07 * (t_max - t_fix)}",
            "the bare number 1.07 has no reference behind it",
        ),
    ],
)
def test_likely_mistakes(racks_copy, old, new, told):
    edit(racks_copy / "2-tables.yaml", old, new)
    assert messages(racks_copy) == [told]


@pytest.mark.parametrize(
    ("old", "new"), [("summary: Factors", "sumary: Factors"), ("rows:", "rows: [")]
)
def test_a_broken_clause_or_file_hides_no_fault_elsewhere(racks_copy, old, new):
    edit(racks_copy / "2-tables.yaml", old, new)
    edit(racks_copy / "1-shelves.yaml", "M / W <= R", "M / W <= R * kk")
    assert [message[:7] for message in messages(racks_copy)] in (
        ["unknown"] * 2,
        ["unknown", "not val"],
    )


def test_a_file_that_nothing_reads(racks_copy):
    write(racks_copy / "more" / "3.yaml", "clauses: {}\n")
    assert messages(racks_copy) == ["nothing reads this file"]
