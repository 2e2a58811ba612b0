import json

import pytest

from support import SHELF, racks, run, run_json, write

TEXT = (
    "code: racks\ntitle: Полка\ninputs:\n  shelf:\n    profile: С12\n    l: 2,0 м\n    q: 12 кН/м\n"
)
HEAD = "code: racks\ninputs:\n"


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"]
)
def test_encodings_give_one_result(here, encoding, newline):
    path = write("case.yaml", TEXT.replace("\n", newline).encode(encoding))
    record = run_json("calc", "shelf.bending", path)
    assert record["title"] == "Полка"
    assert record["checks"]["shelf.bending"]["utilisation"] == pytest.approx(0.75)


def test_no_break_spaces_from_a_pasted_page(here):
    path = write("case.yaml", TEXT.replace(" ", "\u00a0").encode())
    assert run_json("calc", "shelf.l", path)["values"]["shelf.l"]["value"] == 2


def test_json_with_tabs_and_escapes(here):
    case = {"code": "racks", "title": "😀", "inputs": {"shelf.l": "2 м", "site": {"ratio": 2e-1}}}
    record = run_json(
        "calc", "shelf.l", "site.ratio", write("a.json", json.dumps(case, indent="\t"))
    )
    assert [entry["value"] for entry in record["values"].values()] == [2, 0.2]
    assert record["title"] == "😀"


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        ("В15", "B15"),
        ("b15", "B15"),
        ("А-III", "A-III"),
        ("а–ііі", "A-III"),
        ("20б1", "20B1"),
        ("Р8", "R8"),
        ("Standard", "C12"),
    ],
)
def test_designations(typed, word):
    assert (
        racks().calc(["shelf.profile"], {"shelf.profile": typed}).values["shelf.profile"].value
        == word
    )


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("", ["case.yaml", "empty"]),
        ("# only a comment\n", ["empty"]),
        ("- a\n", ["not an input set"]),
        (TEXT.encode() + b"# \xeb\n", ["case.yaml:8", "stray byte"]),
        ("inputs: {}\n", ["names no code"]),
        ("code: rack\n", ["case.yaml:1", "Did you mean racks"]),
        ("code: racks@third\n", ["no edition", "first, second"]),
        ("code: racks\nshelf: {l: 2 m}\n", ["case.yaml:2", "under inputs"]),
        (HEAD + "  shelf: {l: 2,5 m}\n", ["case.yaml:3", "shelf.l", "decimal comma", "2.5 m"]),
        (HEAD + "  site: {ratio: 2,5}\n", ["site.ratio", "decimal comma"]),
        (HEAD + "  shelf.holes: [1,5 m, 2 m]\n", ["shelf.holes", "decimal comma"]),
        (HEAD + "  shelf: {l: 2 m, l: 3 m}\n", ["duplicate key 'l'"]),
        (HEAD + "  shelf: {l: 2 m}\n  shelf.l: 3 m\n", ["case.yaml:4", "shelf.l", "twice"]),
        (HEAD + "  shelf: {r: 300 MPa}\n", ["unknown input 'shelf.r'", "Did you mean shelf.R"]),
        (HEAD + "  shelf.Rr:\n", ["unknown input"]),
        (HEAD + "  shelf.bending: true\n", ["is a check"]),
        (HEAD + "  shelf.l: -2 m\n", ["shelf.l", "impossible", "above 0 m"]),
        (HEAD + "  shelf.W: -2 cm^3\n", ["shelf.W", "impossible"]),
        (HEAD + "  site.ratio: .nan\n", ["site.ratio", "not a number"]),
        (HEAD + "  site.ratio: true\n", ["site.ratio", "not a number"]),
        (HEAD + "  site.heated: maybe\n", ["site.heated", "true or false"]),
        (HEAD + "  top_bolt.planes: 1.5\n", ["whole number"]),
        (
            HEAD + "  shelf.profile: B16\n",
            ["shelf.profile", "Did you mean B15", "give its properties"],
        ),
        (
            HEAD + "  loads.all: [{name: a, effect: 1 kN}, {name: b, effect: 1 kN*m}]\n",
            ["item 2", "wrong unit"],
        ),
        (HEAD + "  loads.all: [{name: a, effect: 1 kN, grup: x}]\n", ["Did you mean group"]),
        (HEAD + "  loads.all: [{name: a, effect: 1}]\n", ["item 1: effect: 1 has no unit"]),
        (HEAD + "\tshelf.l: 2 m\n", ["case.yaml:3", "not tabs"]),
        (HEAD + "  shelf.l: !!python/name:os.getcwd x\n", ["tags"]),
        (HEAD + "---\ncode: racks\n", ["second YAML document"]),
        (HEAD + "  shelf.l: " + "[" * 5000, ["nesting"]),
        (
            "a0: &a0 [x, x, x, x]\n"
            + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 4}]\n" for n in range(20)),
            ["aliases"],
        ),
        ("#" * 2_100_000, ["limit of 2 MB"]),
        (b"\x89PNG\r\n\x1a\n\x98\x01\x02", ["not text"]),
    ],
    ids=lambda value: value[-1] if isinstance(value, list) else "",
)
def test_bad_input_is_named(here, text, told):
    result = run("check", write("case.yaml", text if isinstance(text, bytes) else text.encode()))
    assert result.status == 2
    assert [part for part in told if part not in result.said] == []


def test_set_replaces_and_is_checked():
    assert (
        run_json("calc", "shelf.l", SHELF, "--set", "shelf.l=250,5 см")["values"]["shelf.l"][
            "value"
        ]
        == 2.505
    )
    for setting in ("shelf.L=2 m", "shelf.l", "shelf.R="):
        assert run("check", SHELF, "--set", setting).status == 2


def test_an_error_is_json_when_json_is_asked_for():
    (error,) = run_json("check", SHELF, "--set", "shelf.l=2")["errors"]
    assert (error["name"], error["suggestion"]) == ("shelf.l", "Write it like 2 m.")
