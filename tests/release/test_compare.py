"""The comparing logic of the release guard. The guard itself runs from .ci/run."""

from pathlib import Path

import pytest

from release import compare
from release.compare import Move

MOVE = Move("racks", "checks", "shelf.bending", "pass", "fail", "shelf.yaml", "shelf.yaml:1")
LIST = """
abc1234:
  - pack: racks
    reason: The span was misread.
    checks: [shelf.*]
    from: pass
    to: fail
    examples: [shelf.yaml]
"""


def entries(text=LIST):
    return compare.read_entries(text, "abc1234")


def example(**results):
    return {"shelf.yaml:1": {"pack": "racks", "file": "shelf.yaml"} | results}


def test_names_may_be_added_but_not_lost():
    assert compare.lost({"a": ["x"]}, {"a": ["y", "x"], "b": []}) == []
    assert compare.lost({"a": ["x"], "b": []}, {"a": ["y"]}) == ["a has lost: x", "b is gone"]


def test_nothing_more_may_be_required():
    free, strict = ({"run": {"offers": ["-o"], "demands": each}} for each in ([], ["-o"]))
    assert compare.interface(free, strict) == ["run now requires: -o"]
    assert compare.interface(strict, free) == []


def test_a_run_keeps_its_status_and_keys():
    def after(status, *keys):
        old = {"codes": {"status": 0, "keys": ["key /a"]}}
        return compare.runs(old, {"codes": {"status": status, "keys": keys}})

    assert after(0, "key /a", "key /b") == []
    assert after(0, "key /b") == ["`codes` has lost: key /a"]
    assert after(3, "key /a") == ["`codes` exited with 0; now 3"]


def test_an_example_that_is_refused_or_absent_is_a_fault():
    assert compare.refused(example(), example()) == []
    assert compare.refused(example(), example(refused="no unit")) == ["shelf.yaml:1: no unit"]
    assert len(compare.refused(example(), {})) == 1


@pytest.mark.parametrize(
    ("kind", "before", "after", "has_moved"),
    [
        ("checks", "pass", "pass", False),
        ("checks", "pass", "fail", True),
        ("checks", "fail", "pass", True),
        ("checks", "fail", "left_out", True),
        ("checks", "not_applicable", "incomplete", True),
        ("checks", "left_out", "not_applicable", False),
        ("values", "computed", "not_applicable", True),
        ("values", "incomplete", "computed", False),
        ("values", "incomplete", "out_of_range", False),
    ],
)
def test_what_counts_as_a_move(kind, before, after, has_moved):
    found = compare.moves(example(**{kind: {"a.b": before}}), example(**{kind: {"a.b": after}}))
    assert found == [MOVE._replace(kind=kind, name="a.b", before=before, after=after)] * has_moved


@pytest.mark.parametrize("field", ["pack", "kind", "name", "before", "after", "file"])
def test_an_entry_covers_only_what_it_names(field):
    other = MOVE._replace(**{field: "values"})
    assert compare.unlisted([MOVE, other], entries()) == [other]


def test_an_entry_or_a_word_that_matches_nothing_is_stale():
    label = "entry 1 (racks: The span was misread.)"
    assert compare.stale([MOVE], entries()) == []
    assert compare.stale([], entries()) == [label]
    wider = entries(LIST.replace("[shelf.yaml]", "[shelf.yaml, site.yaml]\n    values: shelf.M"))
    assert compare.stale([MOVE], wider) == [
        f"{label}: shelf.M, under values",
        f"{label}: site.yaml, under examples",
    ]


def test_moves_are_shown_by_example():
    found = [MOVE, MOVE._replace(name="overall")]
    assert compare.details(found) == ["shelf.yaml:1", "  pass -> fail: shelf.bending, overall"]


def test_drafts_are_entries_once_they_have_a_reason():
    found = [MOVE._replace(name=f"overall {n}.10") for n in range(20)]
    found += [MOVE, Move("racks", "values", "shelf.M", "computed", "incomplete", "site.yaml", "")]
    text = "\n  ".join(["abc1234:", *compare.drafts(found)])
    with pytest.raises(ValueError, match="entry 1 lacks reason"):
        entries(text)
    listed = entries(text.replace("reason:", "reason: Corrected."))
    assert len(listed) == 2
    assert compare.unlisted(found, listed) == compare.stale(found, listed) == []


def test_a_mistyped_field_or_commit_is_refused():
    with pytest.raises(ValueError, match="may hold only"):
        entries(LIST.replace("checks:", "check:"))
    with pytest.raises(ValueError, match="add a line abc1234:"):
        entries("def5678:")


def test_the_list_is_well_formed():
    text = Path(__file__).with_name("moved.yaml").read_text("utf-8")
    assert all(entry["reason"] for entry in compare.read_entries(text, "73e89b1"))
