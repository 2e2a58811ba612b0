"""Combinations of constructs in which a doubt could turn into a pass."""

import json

import numpy as np
import pytest

import normbook
from support import SHELF, edit, inputs_of, run, small_code, small_pack, write

RULES = """
inputs:
  a.x: {title: X}
  a.y: {title: Y}
  a.side: {title: Side, options: [left, right], worst_of: true}
  a.list: {title: List, items: {}}
tables:
  falling:
    title: Falling
    keys: {x: {match: linear, above: hold}}
    columns: {c: {}}
    rows: [[0, 0.9], [10, 0]]
values:
  a.small: {title: Small, when: x < 5, formula: x}
  a.rest: {title: Rest, min: 0, each: "item in [1, 2]", formula: item - x}
  a.flags: {title: Flags, each: "item in [1]", fields: {on: small > y}}
  a.k:
    title: K
    cases:
      - {when: side == "left", formula: 0.5, source: {status: corrected, printed: 5, note: A slip.}}
      - otherwise: 0.9
checks:
  a.both: {title: Both, require: y <= 1 and small <= 1}
  a.items: {title: Items, require: sum(rest) <= 9}
  a.positive: {title: Positive, require: falling.c(x) > 0}
  a.worst: {title: Worst, require: k <= 1}
  a.over: {title: Over, require: sum(item for item in list if item > small) <= 9}
  a.flagged: {title: Flagged, require: count(flag for flag in flags if flag.on) <= 9}
  a.mixed:
    title: Mixed
    cases:
      - {when: x > 5, require: x == 6}
      - otherwise: x / 10 <= 1
"""


@pytest.fixture(scope="module")
def code(tmp_path_factory):
    return small_code(tmp_path_factory.mktemp("pack"), RULES)


def test_a_part_that_does_not_apply_hides_no_missing_one(code):
    result = code.calc(["a.both"], {"a.x": 9})
    assert (result.verdict, result.missing) == ("incomplete", ["a.y"])


def test_bounds_hold_for_the_items_of_a_list(code):
    assert code.calc(["a.items"], {"a.x": 9}).verdict == "out_of_range"
    with pytest.raises(normbook.InputError, match="impossible"):
        code.calc(["a.items"], {"a.rest": [-5]})


def test_an_option_that_does_not_govern_still_gives_its_caveats(code):
    record = code.calc(["a.worst"], {}).to_dict()
    assert (record["verdict"], record["verdict_as_printed"]) == ("pass", "fail")
    assert [caveat["name"] for caveat in record["caveats"]] == ["a.k"]


def test_a_row_is_not_swayed_by_its_neighbours(code):
    names = list(code.check({}).checks)
    columns = {"a.x": [1, 6, 7, 50], "a.list": [[1, 2], [3], None, None]}
    batch = code.batch(names, {}, columns)
    for row in range(4):
        single = code.calc(names, {name: cells[row] for name, cells in columns.items()})
        for name, check in single.checks.items():
            assert batch.verdicts[name][row] == check.verdict, (name, row)
            assert np.isnan(batch[name][row]) == (check.utilisation is None), (name, row)
    assert batch.verdicts["a.positive"][3] == "fail"


def test_a_check_whose_clause_is_undecided_is_not_dropped(racks_copy):
    edit(racks_copy / "1-shelves.yaml", ", default: fixed}", "}")
    result = normbook.load("racks", rules=racks_copy).check(inputs_of(SHELF), "1.3")
    assert (result.verdict, result.missing) == ("incomplete", ["rack.kind"])


def test_an_amendment_cannot_half_change_when_a_clause_applies(racks_copy):
    edit(
        racks_copy / "2-tables.yaml",
        "    summary: A rack is not too high.",
        "    when: site.z > 5 [m]",
    )
    edit(
        racks_copy / "amendment" / "edits.yaml",
        "edit: amend",
        "edit: amend\n    when: site.z > 2 [m]",
    )
    with pytest.raises(normbook.RuleError, match="would not reach"):
        normbook.load("racks", rules=racks_copy)


def test_a_misspelt_word_is_refused_against_a_list(tmp_path):
    rules = """
    inputs:
      a.kinds: {title: Kinds, items: {options: [fixed, mobile]}}
    checks:
      a.c: {title: C, when: '"mobil" in kinds', require: 1 < 2}
    """
    with pytest.raises(normbook.RuleError, match="Did you mean mobile"):
        small_code(tmp_path, rules)


def test_a_record_verifies_when_its_catalog_is_cut_down_to_numbers(here):
    rules = """
    inputs:
      a.size: {title: S, options_from: sizes}
    values:
      a.m: {title: M, formula: sizes.m(size)}
    """
    folder = small_pack(here / "small", rules)
    edit(folder / "pack.yaml", "title: Small", "title: Small\ncatalogs: [sizes]")
    table = {
        "title": "S",
        "keys": {"size": {"match": "exact"}},
        "columns": {"m": {}},
        "rows": [[10, 1], [12, 2], ["12a", 3]],
    }
    catalog = {
        "format": 1,
        "id": "sizes",
        "version": "1.0.0",
        "title": "S",
        "tables": {"sizes": table},
    }
    write(folder / "catalogs" / "sizes.yaml", json.dumps(catalog))
    case = write("case.yaml", "code: small\ninputs: {a.size: 12}\n")
    record = run("calc", "a.m", case, "--format", "json", rules=folder).out
    assert run("verify", write("record.json", record), rules=folder).status == 0
