"""The dbn-loads pack: its tables' identities, its editions, and what its results must say."""

import itertools
import math
from pathlib import Path

import pytest
import yaml

import normbook

PACK = Path(__file__).parents[2] / "rules" / "dbn-loads"


def read(path):
    return yaml.safe_load((PACK / path).read_text(encoding="utf-8"))


def table(path, clause, name):
    return read(path)["clauses"][clause]["tables"][name]


def inputs_of(example):
    return read(f"examples/{example}.yaml")["inputs"]


def rises(figures):
    return all(a < b for a, b in itertools.pairwise(figures))


def value(code, name, inputs):
    return code.calc([name], inputs).values[name]


@pytest.fixture(scope="module")
def draft():
    return normbook.load("dbn-loads")


@pytest.fixture(scope="module")
def base():
    return normbook.load("dbn-loads@2006")


@pytest.mark.parametrize(
    ("path", "clause", "name"),
    [("8-snow.yaml", "8.11", "snow_factors"), ("9-wind.yaml", "9.14", "wind_factors")],
)
def test_load_factors_grow_with_the_logarithm_of_the_period(path, clause, name):
    factors = table(path, clause, name)
    for years, factor in zip(factors["across"], factors["rows"][0], strict=True):
        assert factor == pytest.approx(1 + 0.194 * math.log(years / 50), abs=0.015)


def test_height_factors_grow_with_height_and_flexibility():
    stiff, flexible = (
        [row[1:] for row in table("9-wind.yaml", "9.9", name)["rows"]]
        for name in ("stiff_heights", "flexible_heights")
    )
    assert all(map(rises, stiff + flexible))
    assert all(rises(column[::-1]) for column in zip(*stiff, strict=True))
    for low, high in zip(stiff, flexible, strict=True):
        assert all(a < b for a, b in zip(low, high, strict=True))


def test_solar_radiation_is_smooth_in_latitude():
    rows = table("draft-1/11-temperature.yaml", "11", "radiation")["rows"]
    for column in list(zip(*rows, strict=True))[1:]:
        assert rises(column) or rises(column[::-1])
        steps = [b - a for a, b in itertools.pairwise(column)]
        assert max(steps) - min(steps) < 10


def test_the_two_parts_of_the_force_on_a_type_i_canopy_follow_its_slope():
    rows = table("draft-1/I-wind-schemes.yaml", "I.11b", "canopies")["rows"]
    whole = [row[3:] for row in rows if row[0] == "I" and None not in row]
    assert len(whole) == 11
    for slope, vertical, horizontal in whole:
        assert horizontal == pytest.approx(vertical * math.tan(math.radians(slope)), abs=0.006)


def test_every_empty_canopy_cell_says_that_it_is_lost(draft):
    lost = 0
    rows = table("draft-1/I-wind-schemes.yaml", "I.11b", "canopies")["rows"]
    for kind, share, beta, alpha, *cells in rows:
        canopy = {"type": kind, "h_over_H": share, "beta": f"{beta} deg", "alpha": f"{alpha} deg"}
        for name, cell in zip(("canopy.C_vertical", "canopy.C_horizontal"), cells, strict=True):
            found = draft.calc([name], {"canopy": canopy}).to_dict()["values"][name]
            assert found["value"] == cell
            if cell is None:
                lost += 1
                assert found["problem"] == "out_of_range"
                assert "lost" in found["reason"]
    assert lost == 11


def test_every_city_has_its_ukrainian_name(draft):
    cities = table("E-cities.yaml", "E", "cities")
    for city, wind, snow in cities["rows"]:
        (name,) = cities["keys"]["city"]["aliases"][city]
        assert value(draft, "site.W_0", {"site.city": name}).value == wind
        assert value(draft, "site.S_0", {"site.city": name.upper()}).value == snow


@pytest.mark.parametrize(
    ("typed", "clause"),
    [
        ("\N{CYRILLIC CAPITAL LETTER KA}.2", "K.2"),
        ("Ж.2\N{CYRILLIC SMALL LETTER A}", "Zh.2a"),
        ("Ж.2\N{CYRILLIC SMALL LETTER BE}", "Zh.2b"),
        ("Ж.2\N{CYRILLIC SMALL LETTER GHE}", "Zh.2g"),
        (
            "\N{CYRILLIC CAPITAL LETTER BYELORUSSIAN-UKRAINIAN I}.11\N{CYRILLIC SMALL LETTER BE}",
            "I.11b",
        ),
    ],
)
def test_a_clause_may_be_typed_in_cyrillic(draft, typed, clause):
    inputs = inputs_of("snow-dome-leeward") | inputs_of("canopy-and-stay")
    cyrillic, latin = (draft.check(inputs, clause=each).to_dict() for each in (typed, clause))
    assert cyrillic["values"] == latin["values"] != {}
    assert cyrillic["checks"] == latin["checks"]


def test_a_bare_id_is_the_draft_and_says_so(draft):
    result = draft.calc(["site.W_0"], {"site.city": "Kyiv"}).to_dict()
    assert result["code"]["edition"] == "draft-1"
    assert any("not the text in force" in notice for notice in result["notices"])


@pytest.mark.parametrize(
    ("example", "name"),
    [
        ("same-loads-both-editions", "combination.C_m_max"),
        ("same-loads-both-editions", "combination.C_s_min"),
        ("crane-four-wheel-20t", "crane.gamma_fm"),
        ("vault-during-construction", "construction.W_m"),
        ("vault-during-construction", "snow.S_m_1"),
        ("vault-during-construction", "snow.S_m_2"),
        ("tower-block-comfort-and-cladding", "cladding.width"),
        ("solar-west-wall", "solar.S_max"),
    ],
)
def test_only_the_earlier_edition_rests_on_unconfirmed_figures(base, draft, example, name):
    for code in (base, draft):
        caveats = code.calc([name], inputs_of(example)).to_dict()["caveats"]
        assert any(caveat["status"] == "unconfirmed" for caveat in caveats) == (code is base)


def test_the_trace_gives_each_load_its_rank_and_factor(draft):
    result = draft.calc(["combination.C_s_max"], inputs_of("same-loads-both-editions")).to_dict()
    terms = [
        (term["name"], term["rank"], term["factor"])
        for name in ("combination.terms_max", "combination.episodic_max")
        for term in result["values"][name]["value"]
    ]
    assert terms == [
        ("self weight", 1, 1.0),
        ("equipment", 1, 1.0),
        ("stored goods", 2, 0.95),
        ("wind from the left", 1, 1.0),
        ("snow", 2, 0.9),
        ("temperature", 3, 0.7),
        ("people on the gallery", 0, 0),
        ("wind from the right", 0, 0),
        ("truck impact", 1, 1.0),
        ("gas explosion", 2, 0),
    ]


def test_a_long_list_is_combined(draft):
    pairs = 150
    loads = [
        {"name": "hoist", "duration": "short_term", "effect": f"{effect} kN", "group": f"bay {bay}"}
        for bay in range(pairs)
        for effect in (1, 2)
    ]
    found = value(draft, "combination.C_m_max", {"combination.loads": loads})
    assert found.value == pytest.approx(2 * (1.0 + 0.9 + 0.7 * (pairs - 2)))


@pytest.mark.parametrize(
    ("clause", "example", "shared"),
    [
        ("4.20", "vault-during-construction", "construction.W_m"),
        ("9.16", "tower-block-comfort-and-cladding", "cladding.W_m"),
        ("Zh.2", "vault-during-construction", "roof.alpha"),
        ("I.19", "canopy-and-stay", "cable.C_x_beta"),
    ],
)
def test_a_restated_clause_shows_as_replaced_and_keeps_its_results(draft, clause, example, shared):
    result = draft.check(inputs_of(example), clause=clause).to_dict()
    assert result["amended"][clause] == "replaced"
    assert result["values"][shared]["clause"] == clause


@pytest.mark.parametrize(
    ("consequence_class", "gap"), [("CC1", "robustness"), ("CC3", "non-linear")]
)
def test_the_method_of_impact_analysis_says_what_else_its_class_needs(
    draft, consequence_class, gap
):
    inputs = {"structure.consequence_class": consequence_class, "impact.analysis": "dynamic"}
    assert gap in draft.check(inputs, clause="15.1").to_dict()["not_covered"][0]


@pytest.mark.parametrize(("depth", "is_named"), [("3 m", True), ("9 m", False)])
def test_a_wind_that_meets_the_slender_side_is_named(base, draft, depth, is_named):
    inputs = {"structure": {"h": "40 m", "d": "12 m", "b": depth}}
    for code in (base, draft):
        gaps = code.check(inputs, clause="9.17").to_dict()["not_covered"]
        assert any("right angles" in gap for gap in gaps) == is_named


@pytest.mark.parametrize(("beta", "is_said"), [("-60 deg", True), ("60 deg", False)])
def test_a_point_on_the_windward_half_is_said_to_be(draft, beta, is_said):
    inputs = inputs_of("snow-dome-leeward")
    inputs["roof"]["beta"] = beta
    remarks = draft.calc(["snow.mu_2"], inputs).to_dict()["remarks"]
    assert any("windward" in remark["text"] for remark in remarks) == is_said
