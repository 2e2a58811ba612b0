"""The formulas of `wall.py` in three other rule engines. Each gives (rows, seconds, N, M)."""

import itertools
import json
import subprocess
import time

import numpy as np
import wall


def _ramps(x, knots, values, least, most):
    """A linear table as a sum of ramps, for engines that do not interpolate."""
    spans = zip(itertools.pairwise(knots), itertools.pairwise(values), strict=True)
    return [values[0], *(((v - u) / (b - a), least(most(x, a), b), a) for (a, b), (u, v) in spans)]


def openfisca(rows):
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    case = entities.build_entity("case", "cases", "A wall section", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([case])
    formulas = {
        "p": lambda v: 5 * v("d") * (1 - np.exp(-0.704 * v("z") / v("d"))),
        "a_1": lambda v: np.interp(v("h") / v("d"), wall.SLENDERNESS, wall.A_1),
        "a_2": lambda v: np.interp(v("h") / v("d"), wall.SLENDERNESS, wall.A_2),
        "ratio": lambda v: (
            v("t") / np.interp(v("d") + 2 * v("t"), wall.DIAMETERS, wall.THICKNESSES)
        ),
        "h_1": lambda v: np.minimum(5, v("h") / 6),
        "middle": lambda v: (v("z") > 2 * v("h_1")) & (v("z") <= v("h") - v("h_1")),
        "end_rise": lambda v: np.where(v("z") <= v("h_1"), 0.5, v("a_1")),
        "rise": lambda v: np.where(v("middle"), 0.5 * v("a_2") * (1.8 - v("ratio")), v("end_rise")),
        "bending": lambda v: np.where(v("middle"), 0.008 * v("a_2") * (1.5 + v("ratio")), 0),
        "N": lambda v: 1.3 * v("p") * (1 + v("rise")) * v("d") / 2,
        "M": lambda v: 1.3 * v("p") * v("bending") * v("d") ** 2 / 4,
    }

    def variable(name, formula):
        kind = bool if name == "middle" else float
        body = {"value_type": kind, "entity": case, "definition_period": periods.DateUnit.YEAR}
        if formula:
            body["formula"] = lambda each, period: formula(lambda other: each(other, period))
        return type(name, (variables.Variable,), body)

    for name in [*"dhzt", *formulas]:
        system.add_variable(variable(name, formulas.get(name)))
    columns, best = wall.cases(rows), None
    for _ in range(3):
        simulation = simulations.SimulationBuilder().build_default_simulation(system, rows)
        started = time.perf_counter()
        for name, column in zip("dhzt", columns, strict=True):
            simulation.set_input(name, "2000", column)
        results = [simulation.calculate(name, "2000") for name in "NM"]
        best = min(best or np.inf, time.perf_counter() - started)
    return rows, best, *results


def zen(rows):
    import zen as engine

    def table(x, knots, values):
        first, *ramps = _ramps(x, knots, values, "min([{}, {}])".format, "max([{}, {}])".format)
        return " + ".join([str(first), *(f"{k:.12f} * ({ramp} - {a})" for k, ramp, a in ramps)])

    steps = {
        "p": "5 * d * (1 - 2.718281828459045 ^ (-0.704 * z / d))",
        "s": "h / d",
        "a_1": table("$.s", wall.SLENDERNESS, wall.A_1),
        "a_2": table("$.s", wall.SLENDERNESS, wall.A_2),
        "ratio": f"t / ({table('d + 2 * t', wall.DIAMETERS, wall.THICKNESSES)})",
        "h_1": "min([5, h / 6])",
        "middle": "z > 2 * $.h_1 and z <= h - $.h_1",
        "rise": "$.middle ? 0.5 * $.a_2 * (1.8 - $.ratio) : (z <= $.h_1 ? 0.5 : $.a_1)",
        "N": "1.3 * $.p * (1 + $.rise) * d / 2",
        "M": "$.middle ? 1.3 * $.p * 0.008 * $.a_2 * (1.5 + $.ratio) * d * d / 4 : 0",
    }
    content = {"expressions": [{"id": k, "key": k, "value": v} for k, v in steps.items()]}
    nodes = [
        {"id": kind, "name": kind, "type": f"{kind}Node"}
        for kind in ("input", "expression", "output")
    ]
    nodes[1]["content"] = content
    edges = [
        {"id": a["id"], "sourceId": a["id"], "targetId": b["id"]}
        for a, b in itertools.pairwise(nodes)
    ]
    decision = engine.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    inputs = _records(rows)
    started = time.perf_counter()
    results = [decision.evaluate(each)["result"] for each in inputs]
    return rows, time.perf_counter() - started, *([each[name] for each in results] for name in "NM")


_PUBLICODES = """
import Engine from "publicodes";
import fs from "node:fs";
const { rules, inputs } = JSON.parse(fs.readFileSync(0, "utf8"));
const engine = new Engine(rules);
const started = performance.now();
const results = inputs.map((each) => {
  engine.setSituation(each);
  return ["N", "M"].map((name) => engine.evaluate(name).nodeValue);
});
console.log(JSON.stringify([(performance.now() - started) / 1000, results]));
"""


def publicodes(rows, folder):
    def table(x, knots, values):
        first, *ramps = _ramps(
            x,
            knots,
            values,
            lambda v, b: v | {"plafond": b},
            lambda v, a: {"valeur": v, "plancher": a},
        )
        return {
            "somme": [first, *({"produit": [k, {"somme": [ramp, -a]}]} for k, ramp, a in ramps)]
        }

    def cases(*pairs, otherwise):
        return {"variations": [*({"si": a, "alors": b} for a, b in pairs), {"sinon": otherwise}]}

    rules = dict.fromkeys("dhzt") | {
        "p": "5 * d * (1 - (2.718281828459045 ** (-0.704 * z / d)))",
        "s": "h / d",
        "de": "d + (2 * t)",
        "a1": table("s", wall.SLENDERNESS, wall.A_1),
        "a2": table("s", wall.SLENDERNESS, wall.A_2),
        "nominal": table("de", wall.DIAMETERS, wall.THICKNESSES),
        "h1": {"valeur": "h / 6", "plafond": 5},
        "middle": {"toutes ces conditions": ["z > 2 * h1", "z <= h - h1"]},
        "rise": cases(
            ("middle", "0.5 * a2 * (1.8 - t / nominal)"), ("z <= h1", 0.5), otherwise="a1"
        ),
        "bending": cases(("middle", "0.008 * a2 * (1.5 + t / nominal)"), otherwise=0),
        "N": "1.3 * p * (1 + rise) * d / 2",
        "M": "1.3 * p * bending * d * d / 4",
    }
    printed = subprocess.check_output(
        ["node", "--input-type=module", "-e", _PUBLICODES],
        input=json.dumps({"rules": rules, "inputs": _records(rows)}).encode(),
        cwd=folder,
    )
    seconds, results = json.loads(printed)
    return rows, seconds, *zip(*results, strict=True)


def _records(rows):
    return [dict(zip("dhzt", row, strict=True)) for row in np.transpose(wall.cases(rows)).tolist()]
