"""The text under a key of a rule file, as a parsed formula with its names resolved."""

from typing import Any

from normbook.compile.names import Names
from normbook.compile.parser import FormulaFault, parse
from normbook.errors import Place
from normbook.plan.rules import Remark
from normbook.plan.tree import Formula
from normbook.read.document import entries, one_line, place_of


def formula_of(text: str, place: Place, names: Names) -> Formula:
    try:
        return Formula(text, names.resolve(parse(text, place)), place)
    except FormulaFault as fault:
        raise fault.in_formula(text, place) from None


def formula_at(container: Any, key: Any, names: Names) -> Formula:
    return formula_of(one_line(container[key]), place_of(container, key), names)


def optional_formula(body: Any, key: str, names: Names) -> Formula | None:
    return formula_at(body, key, names) if key in body else None


def remarks_at(body: Any, key: str, names: Names) -> tuple[Remark, ...]:
    return tuple(
        Remark(one_line(each["text"]), optional_formula(each, "when", names))
        if isinstance(each := holder[index], dict)
        else Remark(one_line(each))
        for holder, index in entries(body, key)
    )
