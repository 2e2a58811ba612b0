"""The names that users write: those of the Python API, and those of the built-in packs."""

import dataclasses
import inspect
from inspect import Parameter

from commands import RACKS

import normbook
from normbook.compile.cache import load_plan
from normbook.read.packs import installed

SHELF = {"shelf": {"profile": "C12", "l": "2 m", "q": "12 kN/m"}, "top_bolt": {"d": "12 mm"}}


def of_python(tree):
    """For each public thing, what a caller may write and what they must."""
    found = {"normbook": _entry([name for name in normbook.__all__ if hasattr(normbook, name)])}
    for name in found["normbook"]["offers"]:
        thing = getattr(normbook, name)
        if inspect.isclass(thing):
            bases = [base.__name__ for base in thing.__mro__[1:]]
            found[f"normbook.{name}"] = _entry([f"base class {base}" for base in bases])
        elif callable(thing):
            found[f"normbook.{name}()"] = _parameters(thing)
    try:
        for label, thing in _documented(tree):
            found |= _members(label, thing)
    except (AttributeError, LookupError, TypeError, normbook.NormbookError) as error:
        # What could not be reached is absent from the dump, and so counts as lost.
        print(f"The Python API of {normbook.__file__} stops at {error!r}")
    return found


def _documented(tree):
    """One of each object that docs/python-api.md describes."""
    yield "Code", (code := normbook.load("racks", rules=tree / RACKS))
    yield "Result", (result := code.check(SHELF))
    yield "a check", result.checks["shelf.bending"]
    yield "a value", code.calc(["shelf.W"], SHELF).values["shelf.W"]
    yield "a caveat", result.caveats[0]
    yield "a batch's result", code.batch(["shelf.bending"], SHELF, {"shelf.l [m]": [1, 2]})


def _members(label, thing):
    members = {name: getattr(thing, name) for name in dir(thing) if not name.startswith("_")}
    methods = {name: member for name, member in members.items() if callable(member)}
    offers = [f"{name}()" if name in methods else name for name in members]
    if dataclasses.is_dataclass(thing):
        offers += [f"field {field.name}" for field in dataclasses.fields(thing)]
    calls = {f"{label}.{name}()": _parameters(method) for name, method in methods.items()}
    return {label: _entry(offers)} | calls


def _parameters(function):
    offers, demands = [], []
    for position, each in enumerate(inspect.signature(function).parameters.values(), 1):
        if each.kind in (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD):
            offers.append(f"{each.name} in position {position}")
        if each.kind in (Parameter.KEYWORD_ONLY, Parameter.POSITIONAL_OR_KEYWORD):
            offers.append(f"{each.name} by keyword")
        if each.default is not Parameter.empty:
            offers.append(f"{each.name} defaults to {each.default!r}")
        elif each.kind not in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD):
            demands.append(each.name)
    return _entry(offers, demands)


def _entry(offers, demands=()):
    return {"offers": offers, "demands": list(demands)}


def of_packs():
    """For each edition of each built-in pack, its names and words."""
    codes = [f"{id_}@{each.id}" for id_ in installed() for each in load_plan(id_).header.editions]
    return {code: list(_names(load_plan(code))) for code in codes}


def _names(plan):
    for clause in plan.clauses.values():
        yield f"clause {clause.id}"
        yield from (f"clause {numbering}:{number}" for numbering, number in clause.also)
    for rule in plan.of_kind("check"):
        yield f"check {rule.name}"
    # Either can be given and asked for, so one may become the other.
    for rule in plan.of_kind("input", "value"):
        yield f"input or value {rule.name}"
        yield from _words(rule.name, rule.shape)


def _words(name, shape):
    shape = shape.leaf
    for word in (*(shape.options or ()), *(alias for alias, _ in shape.aliases)):
        yield f"option {word} of {name}"
    for field, inner in (shape.fields or {}).items():
        yield f"field {field} of {name}"
        yield from _words(f"{name}.{field}", inner)
