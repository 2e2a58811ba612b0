"""The keys that rules and tables share: what they hold, where a figure comes from, and literals."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Literal

from normbook.compile.unit_vocabulary import units
from normbook.errors import NormbookError, Place, RuleError, gathered, located, suggest
from normbook.messages import Message
from normbook.plan.rules import Source
from normbook.plan.shapes import Bound, Shape
from normbook.plan.tree import Boolean, Formula, ListOf, Number, Word
from normbook.plan.units import PLAIN, Unit
from normbook.read.bodies import ItemsBody, KeyBody, Scalar, ShapeBody, Slot, SourceBody
from normbook.read.document import one_line, place_of, place_of_key, texts
from normbook.read.quantities import read_quantity, split_quantity
from normbook.read.values import ValueReader
from normbook.read.words import word_text

_BOUNDS: dict[str, Literal["<", "<=", ">", ">="]] = {
    "above": ">",
    "min": ">=",
    "below": "<",
    "max": "<=",
}
# The words that `options_from` stands for.
OptionFinder = Callable[[str], Shape]


@contextmanager
def at(container: object, key: str | int) -> Iterator[None]:
    """Blame this entry for any fault in the block."""
    try:
        yield
    except NormbookError as error:
        raise gathered(RuleError, located(error, place_of(container, key))) from None


def only_one(body: Mapping[str, object], keys: tuple[str, ...]) -> str:
    """Which of the keys, that exclude each other, the body has."""
    present = [key for key in body if key in keys]
    if len(present) > 1:
        first, second, *_ = present
        message = Message("rule.exclusive_keys", first=first, second=second)
        raise RuleError(message, Message("rule.keep_one"), place_of_key(body, second))
    return present[0] if present else ""


def declared_unit(body: Mapping[str, object]) -> Unit:
    with at(body, "unit"):
        return units().parse(one_line(body["unit"])) if "unit" in body else PLAIN


def declared_shape(body: ShapeBody, options_from: OptionFinder) -> Shape:
    match only_one(body, ("unit", "options", "options_from", "type", "items")):
        case "items":
            return Shape("list", item=_item_shape(body["items"], options_from))
        case "options_from":
            with at(body, "options_from"):
                return with_aliases(options_from(body["options_from"]), body)
        case "options":
            words = tuple(dict.fromkeys(map(word_text, body["options"])))
            return with_aliases(Shape("word", options=words), body)
        case "type" if body["type"] != "integer":
            return Shape(
                "boolean" if body["type"] == "boolean" else "word",
                optional=body.get("optional", False),
                is_label=body["type"] == "label",
            )
    number = Shape("number", declared_unit(body))
    bounds = []
    for key, operator in _BOUNDS.items():
        if key in body:
            text = one_line(Slot(body, key).value)
            with at(body, key):
                limit, _ = read_quantity(text, number, units())
            bounds.append(Bound(operator, limit, text))
    return number._replace(bounds=tuple(bounds), integer=body.get("type") == "integer")


def _item_shape(body: ItemsBody, options_from: OptionFinder) -> Shape:
    if "fields" not in body:
        return declared_shape(body, options_from)
    fields = {}
    for name, field in body["fields"].items():
        shape = declared_shape(field, options_from)
        if field.get("optional") and field.get("type") not in ("text", "label"):
            message, advice = Message("rule.only_text_is_optional"), Message("rule.give_a_default")
            raise RuleError(message, advice, place_of_key(field, "optional"))
        if "default" in field:
            with at(field, "default"):
                shape = shape._replace(default=ValueReader(units()).read(field["default"], shape))
        fields[name] = shape
    return Shape("record", fields=fields)


def with_aliases(shape: Shape, body: ShapeBody | KeyBody) -> Shape:
    aliases, options = list(shape.aliases), shape.options or ()
    for word in body.get("aliases", {}):
        if word not in options:
            message = Message("rule.not_an_option", word=word)
            raise RuleError(message, suggest(word, options), place_of_key(body["aliases"], word))
        aliases += [(alias, word) for alias in texts(body["aliases"], word)]
    return shape._replace(aliases=tuple(aliases))


def source_of(body: SourceBody | None) -> Source | None:
    """None for a figure that is simply printed in the document."""
    if body is None or body.get("status", "printed") == "printed":
        return None
    note = one_line(body.get("note", ""))
    if not note:
        message = Message("rule.no_note", status=body["status"])
        raise RuleError(message, Message("rule.add_note"), place_of(body, "status"))
    printed = one_line(body["printed"]) if "printed" in body else None
    return Source(body["status"], note, printed)


def literal(raw: Scalar | list[Scalar], shape: Shape, place: Place) -> Formula:
    """A value written as in an input set, as a formula."""
    value = ValueReader(units()).read(raw, shape)
    if shape.item:
        written = raw if isinstance(raw, list) else [raw]
        items = [literal(each, shape.item, place) for each in written]
        text = f"[{', '.join(item.text for item in items)}]"
        return Formula(text, ListOf(tuple(item.tree for item in items), end=len(text)), place)
    if shape.kind == "record":
        raise RuleError(Message("rule.default_for_records"), Message("rule.remove_default"))
    if shape.kind == "word":
        text = f'"{value}"'
        return Formula(text, Word(value, end=len(text)), place)
    if shape.kind == "boolean":
        text = one_line(value)
        return Formula(text, Boolean(value, end=len(text)), place)
    digits, unit_text = split_quantity(one_line(raw))
    unit = units().parse(unit_text)
    text = f"{digits} [{unit.text}]" if unit.text else digits
    return Formula(text, Number(value, digits, unit, end=len(text)), place)
