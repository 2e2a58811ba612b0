import json
import pickle

import pytest

import normbook
from normbook.compile.cache import load_plan
from normbook.errors import NOWHERE
from normbook.messages import Message
from normbook.read.editions import read_header
from normbook.read.packs import pack_files
from support import (
    SHELF,
    edit,
    inputs_of,
    run_json,
    shipped_packs,
    small_code,
    small_pack,
    write,
)


def test_an_edited_rule_or_catalog_takes_effect_at_once(racks_copy):
    def utilisation():
        return (
            normbook.load("racks", rules=racks_copy)
            .check(inputs_of(SHELF))
            .checks["shelf.bending"]
            .utilisation
        )

    assert utilisation() == pytest.approx(0.75)
    edit(racks_copy / "catalogs" / "rack-profiles.yaml", "[C12, 6, 40,", "[C12, 6, 20,")
    assert utilisation() == pytest.approx(1.5)
    edit(racks_copy / "1-shelves.yaml", "default: 200 MPa", "default: 100 MPa")
    assert utilisation() == pytest.approx(3)


def test_line_ends_do_not_change_the_digest(racks_copy):
    before = normbook.load("racks", rules=racks_copy).digest
    for path in racks_copy.rglob("*.yaml"):
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert normbook.load("racks", rules=racks_copy).digest == before


def test_a_rule_file_counts_whatever_the_case_of_its_ending(racks_copy):
    (racks_copy / "1-shelves.yaml").rename(racks_copy / "1-shelves.YAML")
    result = normbook.load("racks", rules=racks_copy).check(inputs_of(SHELF))
    assert result.checks["shelf.bending"].utilisation == pytest.approx(0.75)


def chain(length):
    links = (f"  a.v{n + 1}: {{title: V, formula: v{n} + 1}}" for n in range(length))
    return "\n".join(["values:", "  a.v0: {title: V, formula: 0}", *links])


def test_a_long_chain_runs_and_a_longer_one_is_refused(tmp_path):
    result = small_code(tmp_path, chain(290)).calc(["a.v290"], {})
    assert result.to_dict()["values"]["a.v290"]["value"] == 290
    with pytest.raises(normbook.RuleError, match="chain longer"):
        small_code(tmp_path, chain(400))


def test_calls_that_multiply_are_refused(tmp_path):
    doubling = [
        f'  a.f{n + 1}: {{title: F, arguments: {{x: {{}}}}, formula: "f{n}(x) + f{n}(x)"}}'
        for n in range(40)
    ]
    with pytest.raises(normbook.RuleError, match="operations"):
        small_code(
            tmp_path,
            "\n".join(
                ["functions:", "  a.f0: {title: F, arguments: {x: {}}, formula: x}", *doubling]
            ),
        )


def test_names_that_mean_something_elsewhere_are_ordinary(tmp_path):
    names = ("E", "I", "N", "S", "Q", "q", "gamma", "lambda", "class", "exp")
    inputs = "".join(f"\n  a.{name}: {{title: T, default: {2**n}}}" for n, name in enumerate(names))
    code = small_code(
        tmp_path, f"inputs:{inputs}\nvalues:\n  a.y: {{title: Y, formula: {' + '.join(names)}}}"
    )
    assert code.calc(["a.y"], {}).values["a.y"].value == 1023


def test_a_clause_goes_on_in_a_later_file(racks_copy):
    write(
        racks_copy / "3-more.yaml",
        """
        clauses:
          "1.1":
            continued: true
            not_covered: creep
            cite: [{when: 'rack.kind == "mobile"', clause: "1.3"}]
            checks:
              shelf.short: {title: Span, require: "l <= 4 [m]"}
        """,
    )
    code = normbook.load("racks", rules=racks_copy)
    result = code.check(inputs_of(SHELF), "1.1")
    assert result.checks["shelf.short"].utilisation == 0.5
    assert result.to_dict()["not_covered"] == ["impact", "creep", "fire"]
    assert (
        code.check(inputs_of(SHELF) | {"rack.kind": "mobile"}).checks["shelf.short"].clause == "1.3"
    )


def cached_bytes(folder, monkeypatch, code, rules=()):
    monkeypatch.setenv("NORMBOOK_CACHE", str(folder))
    load_plan(code, rules)
    (stored,) = folder.iterdir()
    return stored.read_bytes()


@pytest.mark.parametrize("pack", shipped_packs(), ids=lambda pack: pack.name)
def test_a_cached_plan_holds_no_sentence_of_the_engine(pack, tmp_path, monkeypatch):
    header, _ = read_header(pack_files(pack))
    reasons = [
        str(Message(reason, edition=edition.id))
        for reason in ("rule_files.deleted_by", "rule_files.added_by")
        for edition in header.editions
    ]
    for number, edition in enumerate(header.editions):
        code = f"{header.id}@{edition.id}"
        stored = cached_bytes(tmp_path / str(number), monkeypatch, code)
        labels = [str(Message("rule_table.label", name=name)) for name in load_plan(code).tables]
        assert [text for text in reasons if text.encode() in stored] == []
        # An author may write "table X" inside a note, so only a whole pickled string counts.
        assert [text for text in labels if pickled(text) in stored] == []


def pickled(short_text):
    return pickle.SHORT_BINUNICODE + bytes([len(short_text)]) + short_text.encode()


def test_what_another_edition_has_is_put_into_words_only_when_it_is_shown(tmp_path, monkeypatch):
    pack = small_pack(tmp_path / "small", "inputs: {a.old: {title: Old}}")
    edit(pack / "pack.yaml", "title:", "editions: [{id: A}, {id: B, folder: b}]\ntitle:")
    write(
        pack / "b" / "edits.yaml",
        """
        clauses:
          "1": {title: One, edit: delete}
          "2": {title: Two, edit: add, inputs: {a.new: {title: New}}}
        """,
    )
    added, deleted = "It is not in this edition; edition B adds it.", "Edition B deletes it."
    for edition, name, reason in (("A", "a.new", added), ("B", "a.old", deleted)):
        stored = cached_bytes(tmp_path / edition, monkeypatch, f"small@{edition}", [pack])
        assert reason.encode() not in stored
        plan = load_plan(f"small@{edition}", [pack])
        assert plan.rules[name].place == NOWHERE, "it is the cached plan, which keeps no places"
        assert str(plan.rules[name].cases[0].reason) == reason
        assert json.loads(plan.definitions)["rules"][name]["definition"]["not_applicable"] == reason
    assert run_json("show", "small@A", "2", rules=pack)["clauses"][0]["summary"] == added


def test_a_table_with_no_ref_goes_by_its_name(tmp_path):
    table = "tables: {loads: {title: Loads, keys: {k: {match: exact}}, rows: [[1]]}}"
    label = load_plan("small", [small_pack(tmp_path, table)]).tables["loads"].label
    assert isinstance(label, Message)
    assert str(label) == "table loads"


def test_a_built_in_does_not_stand_in_for_a_deleted_function(tmp_path):
    body = """
    functions:
      a.round: {title: Rounded up, arguments: {x: {}}, formula: ceil(x)}
    checks:
      a.small: {title: Small, require: round(2.2) <= 2}
    """
    head = (small_pack(tmp_path, body) / "pack.yaml").read_text()
    write(tmp_path / "pack.yaml", head + "editions: [{id: one}, {id: two, folder: two}]\n")
    write(tmp_path / "two" / "1.yaml", 'clauses:\n  "1": {edit: amend, delete: [a.round]}\n')
    assert normbook.load("small@one", rules=tmp_path).check({}).verdict == "fail"
    with pytest.raises(normbook.RuleError, match="unknown function"):
        normbook.load("small", rules=tmp_path)
