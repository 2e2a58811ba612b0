"""The sympy evaluator: what it gives, that it equals the other, and what if it does not."""

import random
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import sympy

import normbook
from normbook.columns import arithmetic
from normbook.compile.cache import load_plan
from normbook.symbolic.evaluator import Evaluator
from random_packs import CELLS, random_rules
from support import environment, run, small_code, small_pack, write

RULES = """
inputs:
  a.x: {title: X}
values:
  a.sum: {title: Sum, formula: x + 0.2}
  a.root: {title: Root, formula: sqrt(20 * x)}
  a.solved: {title: Solved, solve: {equation: solved ^ 2 == 20 * x, between: [0, 9]}}
  a.back: {title: There and back, formula: 1 / (1 / x)}
checks:
  a.small: {title: Small, require: root + sum <= 2}
examples:
  - {title: A tenth, inputs: {a.x: 0.1}, expect: {checks: {a.small: {verdict: pass}}}}
"""


@pytest.fixture
def pack(here):
    write("a.yaml", "code: small\ninputs: {a.x: 0.1}")
    return small_pack(here / "small", RULES)


def exactly(pack, name, x):
    evaluator = Evaluator(load_plan("small", [pack]), {"a.x": x})
    return evaluator.result(name, evaluator.base)


def test_it_works_from_the_decimals_to_fifty_digits(pack):
    assert abs(exactly(pack, "a.sum", 0.1).value - sympy.Rational(3, 10)) < 1e-49
    assert abs((exactly(pack, "a.root", 0.1).value - sympy.sqrt(2)).evalf(60)) < 1e-49
    assert abs((exactly(pack, "a.solved", 0.1).value - sympy.sqrt(2)).evalf(60)) < 1e-38


def test_nothing_cancels_before_its_domain_is_tested(pack):
    assert exactly(pack, "a.back", 0.0).kind == "out_of_range"


def test_it_loads_no_numpy():
    program = "import sys, normbook.symbolic.evaluator; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], env=environment()).returncode == 0


def test_an_exact_record_has_sympys_figures_and_verifies(pack):
    plain = run("calc", "a.sum", "a.yaml", "--format", "json", rules=pack).json
    assert "evaluator" not in plain
    exact = run("calc", "a.sum", "a.yaml", "--exact", "--format", "json", rules=pack)
    assert (exact.json["evaluator"], exact.json["values"]["a.sum"]["value"]) == ("sympy", 0.3)
    assert "Computed twice" in run("verify", write("r.json", exact.out), rules=pack).said
    result = normbook.load("small", pack).check({"a.x": 0.1}, exact=True)
    assert result.to_dict()["evaluator"] == "sympy"
    assert result.checks["a.small"].utilisation == pytest.approx((2**0.5 + 0.3) / 2, rel=1e-15)


@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("check a.yaml --exact", 2),
        ("calc a.small a.yaml --exact", 2),
        ("explain a.small a.yaml --exact", 2),
        ("report a.yaml -o note.html", 2),
        ("verify record.json", 1),
        ("test small", 1),
    ],
)
def test_a_fault_of_the_fast_evaluator_leaves_no_verdict(pack, monkeypatch, command, status):
    write("record.json", run("check", "a.yaml", "--format", "json", rules=pack).out)
    sound = run(*command.split(), rules=pack)
    assert (sound.status, "omputed twice" in sound.said) == (0, True)
    Path("note.html").unlink(missing_ok=True)

    monkeypatch.setattr(arithmetic, "_function", lambda _: lambda x: np.sqrt(x) * (1 + 1e-7))
    faulty = run(*command.split(), rules=pack)
    assert faulty.status == status
    assert "a.root: the two evaluators first part here" in faulty.said
    assert "PASS" not in faulty.out
    assert not Path("note.html").exists()


def test_round_off_that_decides_a_verdict_is_found(tmp_path):
    """Near 1e13 floats are 1/512 apart, so 0.2005 becomes 0.2012."""
    code = small_code(
        tmp_path, "checks:\n  a.c: {title: C, require: 1e13 + 0.2005 - 1e13 >= 0.201}"
    )
    with pytest.raises(normbook.DisagreementError, match=r"NumPy gives a requirement that is met"):
        code.check({}, exact=True)


def test_terms_that_nearly_cancel_are_no_disagreement(tmp_path):
    code = small_code(tmp_path, "values:\n  a.y: {title: Y, formula: (1e6 + 0.001) - 1e6}")
    assert code.calc(["a.y"], {}, exact=True).values["a.y"].value == 0.001


@pytest.mark.parametrize("seed", range(40))
def test_the_two_agree_on_random_packs(tmp_path, seed):
    chance = random.Random(seed)
    code = small_code(tmp_path, random_rules(chance))
    for _ in range(4):
        cells = {name: chance.choice(choices) for name, choices in CELLS.items()}
        inputs = {name: cell for name, cell in cells.items() if cell}
        assert code.check(inputs, "1", exact=True).verdict == code.check(inputs, "1").verdict
