import math

import pytest

import normbook
from support import small_code

VALUES = {
    "2 + 3 * 4 ^ 2": 50,
    "-2 ^ 2": -4,
    "2 ^ 3 ^ 2": 512,
    "2 ^ -1": 0.5,
    "8 / 4 / 2": 1,
    "8 - 4 - 2": 2,
    "(27 [m^3]) ^ (1 / 3) / 1 [m]": 3,
    "sqrt(16 [cm^2]) / 1 [mm]": 40,
    "ln(exp(2))": 2,
    "sin(30 [deg]) + cos(60 [deg]) + tan(45 [deg])": 2,
    "(asin(1) + acos(1) + atan(1)) / 1 [deg]": 135,
    "180 [deg] / 1 [rad]": math.pi,
    "floor(0.3 [m] / 0.1 [m]) + ceil(2.1 [m] / 0.7 [m])": 6,
    "floor(2e10) - ceil(2e10)": 0,
    "floor(-1.5) + abs(-7)": 5,
    "min(3, 1, 2) + max(3, 5)": 6,
    "1 [tf] / 1 [kN]": 9.80665,
    "(20 [degC] - -5 [degC]) / 1 [K]": 25,
    "sum(x ^ 2 for x in steps(1, 3, 2))": 14,
    "count(x for x in [1, 2, 3] if x > 1) + count([4])": 3,
    "argmin(abs(x - 2) for x in [5, 3, 1])": 3,
    "max(running_sum([1, 2, -1]))": 3,
    "sum(x for x in [1] if x > 1)": 0,
    "9 [mm] <= 0.009 [m] and 9 [mm] >= 0.009 [m]": True,
    "1.2 * 12 [mm] < 14.4 [mm]": False,
    "1.000000002 <= 1": False,
    "0.1 + 0.2 - 0.3 > 0": False,
    "1 < 2 <= 2 < 3": True,
    "multiple_of(0.15 [m], 50 [mm]) and not multiple_of(0.16 [m], 50 [mm])": True,
    "2 not in [1, 3]": True,
    "all(x > 0 for x in [1, 2]) and not any(x > 2 for x in [1, 2])": True,
    "1 > 2 and 1 / 0 > 1": False,
    "open > 1 or 2 > 1": True,
    "given(open)": False,
    "min(running_sum([0.1, 0.2, -0.3])) > 0": False,
    "cot(30 [deg]) ^ 2 + cot(90 [deg])": 3,
    "log10(1000)": 3,
    "cosh(ln(2))": 1.25,
    "tanh(ln(2))": 0.6,
    "round(2.5) + 10 * round(-0.5) + 100 * round(1.49)": 93,
    "round(1.005 * 100)": 101,
    "round(500000001) - 500000000": 1,
    "floor(max(" * 40 + "2.5" + ", 1))" * 40: 2,
    "sign(-3 [kN]) + 10 * sign(2 [m]) + 100 * sign(0.1 + 0.2 - 0.3)": 9,
    "atan2(1 [m], -100 [cm]) / 1 [deg]": 135,
    "atan2(-0, -1) / 1 [deg]": 180,
    "product(x for x in [2, 3, 4] if x > 2) + product([5, 2])": 22,
    "product(x for x in [2] if x > 2)": 1,
    "2e6 [Nmm] / 1 [kN*m]": 2,
    "0.035 [MPa^0.5] * sqrt(25 [MPa]) / 1 [kPa]": 175,
    "1 [MPa^0.5] / 1 [Pa^0.5]": 1000,
}
PROBLEMS = {
    **dict.fromkeys(
        [
            "1 / 0",
            "0 / 0",
            "0 ^ -1",
            "sqrt(-1)",
            "(-8) ^ 0.5",
            "ln(0)",
            "exp(1000)",
            "tan(90 [deg])",
            "cot(180 [deg])",
            "log10(0)",
            "cosh(1000)",
            "atan2(0, 0) / 1 [deg]",
            "product([1e99, 1e99, 1e99, 1e99])",
        ],
        "out_of_range",
    ),
    "asin(1.1) / 1 [deg]": "out_of_range",
    "1 / (0.1 + 0.2 - 0.3)": "out_of_range",
    "min(1, 1 / 0)": "out_of_range",
    "max(x for x in [1] if x > 1)": "out_of_range",
    "open + 1 / 0": "out_of_range",
    "0 * open": "incomplete",
    "open > 1 and 2 > 1": "incomplete",
    "sum(x for x in [1, 2] if open > x)": "incomplete",
    "open + never": "not_applicable",
    "never > 0 or open > 1": "incomplete",
    "never > 0 and 2 > 1": "not_applicable",
}
FORMULAS = [*VALUES, *PROBLEMS]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    rules = "".join(
        f"\n  a.v{n}: {{title: V, formula: '{text}'}}" for n, text in enumerate(FORMULAS)
    )
    head = (
        "inputs:\n  a.open: {title: Open}\nvalues:\n  a.never: {title: N, when: 1 > 2, formula: 1}"
    )
    values = (
        small_code(tmp_path_factory.mktemp("pack"), head + rules).check({}, "1", exact=True).values
    )
    return {text: values[f"a.v{n}"] for n, text in enumerate(FORMULAS)}


@pytest.mark.parametrize("text", VALUES)
def test_value(results, text):
    assert results[text].value == pytest.approx(VALUES[text])


@pytest.mark.parametrize("text", PROBLEMS)
def test_problem(results, text):
    assert (results[text].value, results[text].problem) == (None, PROBLEMS[text])


@pytest.mark.parametrize(
    ("equation", "bracket", "root"),
    [
        ("x ^ 2 == 2", "0, 2", math.sqrt(2)),
        ("x ^ 2 == 2", "2, 0", math.sqrt(2)),
        ("x == 2", "0, 2", 2),
        ("x ^ 3 == 0", "-1, 2", 0),
        ("exp(x) == 2", "0, 500", math.log(2)),
        ("x ^ 9 == 1e-9", "0, 100", 0.1),
        ("x ^ 2 == 9", "0, 2", None),
        ("1 / (x - 1) == 0", "0, 3", None),
        ("x ^ 3 * (1 + floor(x / 2)) == 12", "0, 100", None),
        ("x ^ 2 == 1000.01 ^ 2", "1000, 1000.1", 1000.01),
        ("floor(x) == 0.5", "0, 3", None),
    ],
)
def test_root(tmp_path, equation, bracket, root):
    code = small_code(
        tmp_path,
        f"values:\n  a.x: {{title: X, solve: {{equation: {equation}, between: [{bracket}]}}}}",
    )
    found = code.calc(["a.x"], {}).values["a.x"]
    assert found.value == (None if root is None else pytest.approx(root, rel=1e-11, abs=1e-12))
    assert found.problem == ("out_of_range" if root is None else None)


@pytest.mark.parametrize(
    ("requirement", "verdict", "utilisation"),
    [
        ("3 <= 4", "pass", 0.75),
        ("4 >= 3", "pass", 0.75),
        ("4 < 4", "fail", 1),
        ("-1 <= -2", "fail", None),
        ("-2 <= -1", "pass", None),
        ("1 <= 0", "fail", None),
        ("2 <= 8 <= 10", "pass", 0.8),
        ("2 <= -1 <= 10", "fail", None),
        ("3 <= 2 and 4 <= 2", "fail", 2),
        ("1 <= 2 and 1 == 2", "fail", None),
        ("3 <= 2 and open <= 2", "fail", None),
        ("1 <= 2 and open <= 2", "incomplete", None),
        ("10 [degC] <= 20 [degC]", "pass", None),
    ],
)
def test_the_verdict_comes_from_the_comparison(tmp_path, requirement, verdict, utilisation):
    code = small_code(
        tmp_path,
        f"inputs:\n  a.open: {{title: O}}\nchecks:\n  a.c: {{title: C, require: '{requirement}'}}",
    )
    check = code.check({}, "1").checks["a.c"]
    assert (check.verdict, check.utilisation) == (verdict, utilisation)


@pytest.mark.parametrize(
    "text", ["cot(1)", "log10(1 [m])", "round(1 [m])", "atan2(1 [m], 1 [s])", "product([1 [m]])"]
)
def test_a_function_refuses_the_wrong_dimension(tmp_path, text):
    with pytest.raises(normbook.RuleError, match=r"dimension|plain"):
        small_code(tmp_path, f"values:\n  a.y: {{title: Y, formula: '{text}'}}")


@pytest.mark.parametrize(
    "name", ["cot", "log10", "tanh", "cosh", "round", "sign", "atan2", "product"]
)
def test_a_name_of_the_pack_wins_over_a_later_function(tmp_path, name):
    code = small_code(
        tmp_path,
        f"""
        inputs:
          b.{name}: {{title: An input, default: 5}}
        functions:
          a.{name}: {{title: Own, arguments: {{x: {{}}}}, formula: x + 40}}
        values:
          a.called: {{title: Called, formula: {name}(2)}}
          b.read: {{title: Read, formula: 2 * {name}}}
        """,
    )
    values = code.calc(["a.called", "b.read"], {}).values
    assert (values["a.called"].value, values["b.read"].value) == (42, 10)
