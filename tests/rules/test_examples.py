"""The shipped packs: each example is a test, and the packs lint clean."""

from functools import cache

import pytest

import normbook
from normbook.maintain.examples import Pack
from normbook.maintain.lint import lint
from normbook.maintain.testing import run_example
from support import PACKS, ROOT, shipped_packs

pack_at = cache(Pack)


@pytest.mark.parametrize(
    ("folder", "example"),
    [
        pytest.param(folder, example, id=f"{folder.name}/{example.label}")
        for folder in [PACKS / "racks", *shipped_packs()]
        for example in pack_at(folder).examples()
    ],
)
def test_example(folder, example):
    assert example.expect
    # For time, the built-in packs are computed twice in a step of their own in .ci/run.
    outcome = run_example(pack_at(folder), example, twice=PACKS in folder.parents)
    assert (outcome.errors, outcome.misses) == ([], [])


@pytest.mark.parametrize("folder", shipped_packs(), ids=lambda path: path.name)
def test_lints_clean(folder):
    findings, advice = lint(folder)
    assert [str(finding) for finding in findings + advice] == []


def test_every_rule_file_points_an_editor_at_its_schema():
    for path in [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "catalogs").glob("*.yaml")]:
        address = path.read_text("utf-8").splitlines()[0].partition("$schema=")[2]
        assert (path.parent / address).is_file(), path


@pytest.mark.parametrize(
    ("code", "name", "value"),
    [
        ("grain-silos", "wall.z", "-25 m"),
        ("rail-track", "cwr.dt_winter", "-41 K"),
        ("rail-track", "cwr.dt_summer", "-41 K"),
        ("rail-track", "cwr.sigma_t_winter", "-100 MPa"),
        ("rail-track", "cwr.sigma_t_summer", "-100 MPa"),
    ],
)
def test_an_override_whose_lost_sign_would_pass_is_refused(code, name, value):
    with pytest.raises(normbook.InputError, match="impossible"):
        normbook.load(code).check({name: value})
