import pytest

import normbook
from support import SHELF, edit, inputs_of, small_code, write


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
