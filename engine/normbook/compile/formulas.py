"""The text under a key of a rule file, as a parsed formula with its names resolved."""

from collections.abc import Mapping

from normbook.compile.names import Names
from normbook.compile.parser import FormulaFault, parse
from normbook.errors import Place
from normbook.messages import Message, Text
from normbook.plan.rules import Remark
from normbook.plan.tree import Formula
from normbook.read.bodies import Slot, slots
from normbook.read.document import one_line


def formula_of(text: str, place: Place, names: Names) -> Formula:
    try:
        return Formula(text, names.resolve(parse(text, place)), place)
    except FormulaFault as fault:
        raise fault.in_formula(text, place) from None


def formula_at(slot: Slot, names: Names) -> Formula:
    return formula_of(one_line(slot.value), slot.place, names)


def optional_formula(body: Mapping[str, object], key: str, names: Names) -> Formula | None:
    return formula_at(Slot(body, key), names) if key in body else None


def remarks_at(body: Mapping[str, object], key: str, names: Names) -> tuple[Remark, ...]:
    return tuple(_remark(slot, names) for slot in slots(body, key))


def _remark(slot: Slot, names: Names) -> Remark:
    if isinstance(slot.value, dict):
        return Remark(one_line(slot.value["text"]), optional_formula(slot.value, "when", names))
    return Remark(one_line(slot.value))


def text_of(written: Text) -> Text:
    """An author's text on one line. A message stays one: a cached plan is in no language."""
    return written if isinstance(written, Message) else one_line(written)
