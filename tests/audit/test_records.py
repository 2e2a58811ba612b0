import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from normbook.audit.replay import stored_plan
from normbook.audit.verification import recompute
from normbook.judge.answer import Answer
from normbook.judge.question import Question
from normbook.judge.record import record_of
from normbook.maintain.examples import Pack
from normbook.read.input_set import bind
from support import PACKS, ROOT, SHELF, SITE, edit, run, run_json, shipped_packs, write

SCHEMAS = {
    p.name.split(".")[0]: json.loads(p.read_bytes()) for p in (ROOT / "schemas").glob("*.json")
}
RESULT = jsonschema.Draft7Validator(SCHEMAS["result"])


def verify(record, **options):
    return run("verify", write("record.json", json.dumps(record)), **options)


def test_the_schemas_are_sound_and_agree_on_what_they_share():
    shared = {}
    for kind, schema in SCHEMAS.items():
        jsonschema.Draft7Validator.check_schema(schema)
        for name, definition in schema["definitions"].items() if kind != "result" else ():
            assert shared.setdefault(name, definition) == definition, name
    assert sorted(SCHEMAS) == ["catalog", "clauses", "input-set", "pack", "result"]


def test_a_packs_own_schema_knows_its_names():
    validator = jsonschema.Draft7Validator(run_json("schema", "racks"))
    case = yaml.safe_load(SITE.read_text())
    validator.validate(case)
    validator.validate(case | {"inputs": {"shelf.profile": "b15", "shelf": {"profile": "С12"}}})
    for wrong in ({"shelf": {"ll": "2 m"}}, {"shelf.l": 2}, {"site.floor": "sand"}):
        assert not validator.is_valid(case | {"inputs": wrong})


@pytest.mark.parametrize("folder", [PACKS / "racks", *shipped_packs()], ids=lambda path: path.name)
def test_records_of_the_examples_fit_the_schema_and_stand_alone(folder):
    pack = Pack(folder)
    examples = [each for each in pack.examples() if each.place.line == 1]
    for number, example in enumerate(examples[:: len(examples) // 6 + 1]):
        plan = pack.plan(example.edition)
        names = tuple(example.expect.get("values", ())) * (number % 2)
        answer = Answer(
            plan, bind(plan, example.inputs), Question(names=names, as_printed=number == 2)
        )
        record = json.loads(json.dumps(record_of(answer)))
        RESULT.validate(record)
        assert recompute(record).first_break is None, example.label


@pytest.mark.parametrize("folder", [PACKS / "racks", *shipped_packs()], ids=lambda path: path.name)
def test_a_record_quotes_every_rule_and_table_to_the_letter(folder):
    plan = Pack(folder).plan()
    names = tuple(rule.name for rule in plan.of_kind("value", "check"))
    record = json.loads(json.dumps(record_of(Answer(plan, bind(plan, {}), Question(names=names)))))
    for name, quoted in stored_plan(record).contents().items():
        own = plan.contents()[name]
        if quoted.kind == "table":
            assert all(row[:3] in [each[:3] for each in own.rows] for row in quoted.rows), name
        else:
            assert [f.text for f in quoted.formulas()] == [f.text for f in own.formulas()], name
            assert (quoted.source, quoted.shape.bounds) == (own.source, own.shape.bounds), name


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).with_name("stored").glob("*.json")), ids=lambda p: p.name
)
def test_stored_records_keep_verifying_with_no_pack(path):
    outcome = run_json("verify", path, rules=None)
    assert (outcome["verified"], outcome["pack"]["status"]) == (True, "not_installed")


@pytest.mark.parametrize(
    ("path", "value", "step"),
    [
        ("values/top_bolt.F_max/value", 15, "top_bolt.F_max"),
        ("values/top_bolt.F_max/unit", "MN", "top_bolt.F_max"),
        ("values/top_bolt.F/formula", "shelf.q * shelf.l / 3", "top_bolt.F"),
        ("values/shelf.W/lookups/0/rows/0/value", 50, "shelf.W"),
        ("values/shelf.q/value", 10, "shelf.q"),
        ("inputs/shelf.q", "10 kN/m", "shelf.q"),
        ("checks/top_bolt.shear/verdict", "fail", "top_bolt.shear"),
        ("checks/top_bolt.shear/utilisation", 0.8, "top_bolt.shear"),
        ("checks/top_bolt.shear/clause", "1.1", "top_bolt.shear"),
        ("verdict", "warn", "verdict"),
        ("caveats", [], "caveats"),
        ("rulebook/rules/top_bolt.F/definition/formula", "shelf.q * shelf.l / 3", "top_bolt.F"),
        ("rulebook/rules/top_bolt.F/definition/formula", "__import__('os')", "top_bolt.F"),
        ("rulebook/rules/top_bolt.F", 5, "rulebook"),
    ],
)
def test_a_changed_record_fails_at_its_first_wrong_step(here, path, value, step):
    holder = record = run_json("check", SHELF)
    *keys, last = (int(key) if key.isdigit() else key for key in path.split("/"))
    for key in keys:
        holder = holder[key]
    holder[last] = value
    result = verify(record, rules=None)
    assert result.status == 1
    assert f"does not follow is {step}:" in result.said


def test_another_release_may_differ_in_wording_but_not_in_figures(here):
    record = run_json("check", SHELF) | {"engine": "0.0.1"}
    record["checks"]["tie_bolt.shear"]["reason"] = "Other words."
    del record["checks"]["top_bolt.shear"]["demand"]
    assert verify(record).status == 0
    assert verify(record | {"notices": ["Approved.", "Final."]}).status == 1
    del record["values"]["top_bolt.F"]["formula"]
    assert verify(record).status == 1


def test_a_pack_that_has_moved_on(racks_copy):
    record = run_json("check", SHELF)
    assert "the same rules" in verify(record).said
    edit(racks_copy / "1-shelves.yaml", "shelf.q * shelf.l / 2", "shelf.q * shelf.l")
    result = verify(record, rules=racks_copy)
    assert result.status == 0
    assert (
        "Rules that differ: top_bolt.F Verdict moves: top_bolt.shear: pass -> fail" in result.said
    )


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("shelf.q * shelf.l / 2", "shelf.q * shelf.l / 9"),
        ("          shear: {title: Shear, require: F <= F_max}\n", ""),
    ],
)
def test_other_rules_under_the_packs_digest_fail(racks_copy, old, new):
    digest = run_json("check", SHELF)["code"]["digest"]
    edit(racks_copy / "1-shelves.yaml", old, new)
    record = run_json("check", SHELF, rules=racks_copy)
    record["code"]["digest"] = digest
    result = verify(record)
    assert result.status == 1
    assert "not those of the pack that its digest names" in result.said


def test_a_record_saved_by_powershell(here):
    text = run("check", SITE, "--format", "json").out.replace("\n", "\r\n")
    assert run("verify", write("record.json", text.encode("utf-16"))).status == 0


@pytest.mark.parametrize("text", ["", "[]", "{", '{"format": 2}', '{"a": 1, "a": 2}', "[" * 5000])
def test_what_is_no_record_is_refused(here, text):
    assert run("verify", write("record.json", text)).status == 2


def test_a_recorded_pass_that_now_fails_says_so_under_its_verdict(racks_copy):
    write("record.json", json.dumps(run_json("check", "clause", "1.1", SHELF)))
    edit(racks_copy / "1-shelves.yaml", "default: 200 MPa", "default: 100 MPa")
    worse = ["Worse under the installed pack:", "  overall: pass -> fail"]
    assert run("verify", "record.json", rules=racks_copy).out.splitlines()[1:3] == worse
    for flags, status in (((), 0), (("--strict",), 3)):
        result = run("report", "record.json", "-o", "note.html", *flags, rules=racks_copy)
        assert (result.status, result.out.splitlines()[1:3]) == (status, worse)
    assert "<li>shelf.bending: pass -&gt; fail</li>" in Path("note.html").read_text("utf-8")
