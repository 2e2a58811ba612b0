"""As a library, normbook is a guest in somebody else's process."""

import copy
import decimal
import gc
import pickle
import subprocess
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import normbook
from support import PACKS, SHELF, environment, inputs_of, racks, run, small_code, small_pack, write

LIMIT = """
inputs:
  a.F: {title: Force, unit: kN}
checks:
  a.holds: {title: Holds, require: "F <= 123.46 [kN]"}
"""
HOST = """
import decimal, gc, os, signal, sys, threading, warnings
import numpy as np

def settings():
    return (
        sys.getrecursionlimit(), repr(decimal.getcontext()), np.geterr(), np.get_printoptions(),
        gc.get_threshold(), gc.isenabled(), signal.getsignal(signal.SIGTERM), dict(os.environ),
        os.getcwd(), threading.active_count(), threading.stack_size(), sys.stdout, list(sys.path),
    )

before = settings()
import normbook
code = normbook.load("small", rules=sys.argv[1])
code.check({"a.F": "100,5 kN"}).to_dict()
code.batch(["a.holds"], {}, {"a.F [tf]": np.arange(9.0)})
assert settings() == before, (before, settings())
"""


def test_no_setting_of_the_process_changes(tmp_path):
    host = [sys.executable, "-c", HOST, small_pack(tmp_path / "small", LIMIT)]
    cold = environment(NORMBOOK_CACHE=str(tmp_path / "cache"))
    done = subprocess.run(host, capture_output=True, env=cold, text=True)
    assert (done.returncode, done.stderr) == (0, "")


def test_the_hosts_decimal_precision_reaches_neither_answer_nor_cache(tmp_path):
    with decimal.localcontext(prec=4, traps=[decimal.Inexact]):
        assert small_code(tmp_path, LIMIT).check({"a.F": "123.49 kN"}).verdict == "fail"
    assert normbook.load("small", rules=tmp_path).check({"a.F": "123.49 kN"}).verdict == "fail"


def test_the_hosts_numpy_settings_change_no_answer(tmp_path):
    body = "inputs:\n  a.x: {title: X}\nvalues:\n  a.y: {title: Y, formula: exp(-x) / (x - 1)}"
    with np.errstate(all="raise"):
        found = small_code(tmp_path, body).batch(["a.y"], {}, {"a.x": [0.0, 1.0, 1000.0]})
    np.testing.assert_array_equal(found["a.y"], [-1, np.nan, 0])


@pytest.fixture
def deep(here):
    """The longest chain of rules that a pack may have, each with a deep formula."""
    formula = "abs(" * 12 + "v{} + 1" + ")" * 12
    links = "".join(
        f"\n  a.v{n + 1}: {{title: V, formula: {formula.format(n)}}}" for n in range(290)
    )
    checks = "\nchecks:\n  a.small: {title: Small, require: v290 <= 580}"
    return small_pack(here / "small", "inputs:\n  a.v0: {title: V}\nvalues:" + links + checks)


def test_a_deep_pack_needs_no_higher_recursion_limit(deep):
    code = normbook.load("small", rules=deep)
    assert code.check({"a.v0": 0}, exact=True).checks["a.small"].utilisation == 0.5
    assert list(code.batch(["a.small"], {}, {"a.v0": [0, 290]})["a.small"]) == [0.5, 1]
    write("a.yaml", "code: small\ninputs: {a.v0: 0}")
    write("record.json", run("check", "a.yaml", "--format", "json", rules=deep).out)
    for command in ("explain a.small a.yaml", "report a.yaml -o a.html", "verify record.json"):
        assert run(*command.split(), rules=deep).status == 0


def test_threads_that_share_a_code_get_their_own_answers(tmp_path, monkeypatch):
    def utilisation(span):
        # The example's 2 m give 0.75, and a moment grows with the square of the span.
        code = shared if span % 4 else normbook.load("racks", rules=PACKS)
        result = code.check(inputs_of(SHELF) | {"shelf.l": f"{span} dm"}, "1.1")
        return result.to_dict()["checks"]["shelf.bending"]["utilisation"]

    shared, spans, interval = racks(), range(10, 30), sys.getswitchinterval()
    monkeypatch.setenv("NORMBOOK_CACHE", str(tmp_path))
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            found = list(pool.map(utilisation, spans))
    finally:
        sys.setswitchinterval(interval)
    assert found == pytest.approx([0.75 * (span / 20) ** 2 for span in spans])


def test_nothing_stays_behind_a_call(tmp_path):
    code = small_code(
        tmp_path,
        """
        inputs:
          a.mark: {title: Mark, type: text}
          a.F: {title: Force, unit: kN}
        checks:
          a.holds: {title: Holds, when: mark != "spare", require: "F <= 1 [kN]"}
        """,
    )

    def held_after(calls):
        for n in calls:
            mark = f"{n} {'long ' * 200}"
            code.check({"a.mark": mark, "a.F": f"{n} N"}).to_dict()
            code.batch(["a.holds"], {}, {"a.mark": [mark], "a.F [N]": [n]})
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        first = held_after(range(30))
        assert held_after(range(30, 130)) - first < 30_000
    finally:
        tracemalloc.stop()


def test_a_host_may_be_deep_in_its_own_calls(tmp_path):
    def load_from(depth):
        return load_from(depth - 1) if depth else small_code(tmp_path, body)

    body = f"values:\n  a.y: {{title: Y, formula: {'abs(' * 95}-2{')' * 95}}}"
    code = load_from(sys.getrecursionlimit() - 300)
    assert code.calc(["a.y"], {}).values["a.y"].value == 2


def test_results_and_errors_can_go_to_another_process():
    def sent(thing):
        return pickle.loads(pickle.dumps(thing))

    result = racks().check(inputs_of(SHELF))
    assert sent(result).checks["shelf.bending"].utilisation == pytest.approx(0.75)
    assert copy.deepcopy(result).to_dict() == result.to_dict()
    rows = sent(racks().batch(["shelf.bending"], inputs_of(SHELF), {"shelf.l [m]": [2, 1]}))
    assert (list(rows["shelf.bending"]), rows.doubts) == (pytest.approx([0.75, 0.1875]), [])
    with pytest.raises(normbook.UsageError) as caught:
        normbook.load("nope")
    assert sent(caught.value).args == ("unknown code 'nope'",)
