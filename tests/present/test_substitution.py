"""Reads each substituted line back from its MathML, and recomputes it without the engine."""

import math
import re
import unicodedata
from functools import cache
from xml.etree import ElementTree

import pint
import pytest

from normbook.judge.answer import Answer
from normbook.judge.question import Question
from normbook.maintain.examples import Pack
from normbook.present.documents.mathml import mathml
from normbook.present.documents.report import Report
from normbook.read.input_set import bind
from support import PACKS, shipped_packs

REGISTRY = pint.UnitRegistry()
FUNCTIONS = {
    name: getattr(math, name)
    for name in ("sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "pi")
}
FUNCTIONS |= {"ln": math.log, "min": lambda *xs: min(xs), "max": lambda *xs: max(xs), "abs": abs}
FUNCTIONS |= {"floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9)}
SIGNS = {"−": "-", "·": "*", "×": "*", "π": "pi", "⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")"}
SIGNS |= {"≤": "<=", "≥": ">=", "{": "[", "}": "]"}


class NotArithmetic(Exception):
    pass


@cache
def scale(text):
    """The SI size of a unit, and of its zero."""
    text = re.sub(
        "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: "^" + unicodedata.normalize("NFKC", power[0]), text
    )
    text = (
        text.strip().replace("−", "-").replace("·", "*").replace("°C", "degC").replace("°", "deg")
    )
    zero, one = (REGISTRY.Quantity(x, text).to_base_units().magnitude for x in (0.0, 1.0))
    return one - zero, zero


def python(element):
    parts = list(element)
    if element.tag == "mrow" and parts and parts[-1].get("class") == "unit":
        size, zero = scale(parts[-1].text)
        number = "".join(map(python, parts[:-1]))
        # Only a temperature is bracketed here: a bracket that the page lacks must not be supplied.
        return f"({number} + {zero})" if zero else f"{number} * {size}"
    if element.tag == "mrow" and parts and parts[0].text == "|":
        return f"abs({python(parts[1])})"
    inner = list(map(python, parts))
    match element.tag:
        case "mfrac":
            return f"(({inner[0]}) / ({inner[1]}))"
        case "msup":
            return f"{inner[0]} ** ({inner[1]})"
        case "msqrt":
            return f"sqrt({inner[0]})"
        case "mn" | "mo" | "mi" if element.tag != "mi" or element.text in (*FUNCTIONS, "π"):
            if element.text in ("=", "≠", "∈"):
                raise NotArithmetic
            return "".join(SIGNS.get(char, char) for char in element.text)
        case "mrow" | "math" | "line":
            return "".join(inner)
    raise NotArithmetic


def computed(box):
    line = ElementTree.fromstring(f"<line>{mathml(box)}</line>".replace("<wbr>", ""))
    return eval(python(line), dict(FUNCTIONS))


def last_digit(box):
    """The SI size of one step in the fourth figure of a result."""
    size, zero = scale(box.parts[-1].text) if box.parts and box.parts[-1].kind == "unit" else (1, 0)
    shown = abs(computed(box) - zero) / size
    return size * (10 ** (math.floor(math.log10(shown) + 1e-9) - 3) if shown else 1e-6)


@pytest.mark.parametrize("folder", [PACKS / "racks", *shipped_packs()], ids=lambda path: path.name)
def test_every_substituted_line_of_a_spread_of_examples(folder):
    pack, seen, wrong = Pack(folder), set(), []
    examples = list(pack.examples())
    for number, example in enumerate(examples[:: 1 + len(examples) // 50]):
        plan = pack.plan(example.edition)
        names = [
            name for key in ("values", "checks", "problems") for name in example.expect.get(key, ())
        ]
        question = Question(example.expect.get("clause", "") * (not names), tuple(names))
        report = Report(Answer(plan, bind(plan, example.inputs), question), in_kgf=number % 2 == 1)
        for section in report.sections:
            for entry in section.entries:
                if entry.role == "formula" and len(entry.math) == 4 and entry.math[2:] not in seen:
                    try:
                        error = abs(computed(entry.math[2]) - computed(entry.math[3]))
                    except NotArithmetic:
                        continue
                    seen.add(entry.math[2:])
                    if error > 0.501 * last_digit(entry.math[3]):
                        wrong.append((example.label, section.step.key))
    assert wrong == []
    assert len(seen) > 10
