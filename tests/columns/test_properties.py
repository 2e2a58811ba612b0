import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import normbook
from normbook.compile.names import Names
from normbook.compile.parser import parse
from normbook.compile.unit_vocabulary import units
from normbook.errors import NOWHERE
from normbook.plan import tree
from normbook.plan.notation import printed
from support import WALL, inputs_of

REGISTRY = pint.UnitRegistry()
LENGTHS = st.sampled_from(["mm", "cm", "m", "km", "inch", "ft"])


@pytest.fixture(scope="module")
def silos():
    return normbook.load("grain-silos")


def verdicts(result):
    return {name: check.verdict for name, check in result.checks.items()}


@given(
    outer=st.sampled_from([3000, 6000, 9000, 12000, 24000]),
    t=st.sampled_from([149, 150, 180, 240]),
    z=st.sampled_from([5000, 10000, 25000, 30000]),
    spacing=st.sampled_from([70, 200, 201]),
    typed_in=st.lists(LENGTHS, min_size=4, max_size=4),
)
def test_a_unit_never_changes_a_verdict(silos, outer, t, z, spacing, typed_in):
    """The sizes sit on table ends, zone edges and limits."""
    sizes = {"silo.d": outer - 2 * t, "wall.t": t, "fill.z": z, "rebar.spacing": spacing}
    plain = {name: f"{size} mm" for name, size in sizes.items()}
    other = {
        name: (size * REGISTRY.mm).to(unit)
        for (name, size), unit in zip(sizes.items(), typed_in, strict=True)
    }
    assert verdicts(silos.check(inputs_of(WALL) | other)) == verdicts(
        silos.check(inputs_of(WALL) | plain)
    )


NAMES = [
    "wall.N",
    "wall.strength",
    "star.fatigue_steel",
    "pressure.p_v",
    "wall.zone",
    "wall.deflection",
]


@given(names=st.permutations(NAMES), keys=st.permutations(list(inputs_of(WALL))))
def test_the_order_of_questions_never_matters(silos, names, keys):
    inputs = inputs_of(WALL)
    together, alone = (
        silos.calc(names, {key: inputs[key] for key in keys}),
        silos.calc(names[-1:], inputs),
    )
    assert alone.values.items() <= together.values.items()
    assert alone.checks.items() <= together.checks.items()


def number(digits, unit_text):
    unit = units().parse(unit_text)
    return tree.Number(unit.to_si(digits), digits, unit)


def branches(children):
    kinds = [tree.Add, tree.Subtract, tree.Multiply, tree.Divide, tree.Power, tree.And, tree.Or]
    binary = st.builds(lambda kind, a, b: kind(a, b), st.sampled_from(kinds), children, children)
    compare = st.builds(lambda a, b: tree.Compare((a, b), ("<=",)), children, children)
    unary = st.builds(lambda kind, a: kind(a), st.sampled_from([tree.Negate, tree.Not]), children)
    call = st.builds(lambda a, b: tree.Math((a, b), "max"), children, children)
    # The parser reads a minus before a number as part of the number.
    unary = unary.filter(lambda node: not isinstance(node.operand, tree.Number))
    return binary | binary | compare | call | unary


NUMBERS = st.builds(
    number, st.sampled_from(["2", "-3", "0.5", "1e-5"]), st.sampled_from(["", "", "kN/m^2"])
)
TREES = st.recursive(NUMBERS | st.just(tree.Local("x")), branches, max_leaves=10)


def shape_of(node):
    own = [getattr(node, part, None) for part in ("si", "digits", "unit", "name", "signs")]
    return type(node), own, [shape_of(operand) for operand in node.operands]


@given(st.lists(TREES, min_size=10, max_size=10))
def test_a_printed_formula_parses_back_to_the_same_tree(trees):
    names = Names(None, "a", frozenset("x"))
    for each in trees:
        assert shape_of(names.resolve(parse(printed(each), NOWHERE))) == shape_of(each)
