"""The keys that rules and tables share: shapes, sources and literals."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Literal

from normbook.compile.unit_vocabulary import units
from normbook.errors import NormbookError, Place, RuleError, gathered, located, suggest
from normbook.plan.rules import Source
from normbook.plan.shapes import Bound, Shape
from normbook.plan.tree import Boolean, Formula, ListOf, Number, Word
from normbook.plan.units import PLAIN, Unit
from normbook.read.document import entries, one_line, place_of, place_of_key, texts
from normbook.read.quantities import read_quantity, split_quantity
from normbook.read.values import ValueReader
from normbook.read.words import word_text

_BOUNDS: dict[str, Literal["<", "<=", ">", ">="]] = {
    "above": ">",
    "min": ">=",
    "below": "<",
    "max": "<=",
}
OptionFinder = Callable[[str], Shape]


@contextmanager
def at(container: Any, key: Any) -> Iterator[None]:
    """Blame this entry for any fault in the block."""
    try:
        yield
    except NormbookError as error:
        raise gathered(RuleError, located(error, place_of(container, key))) from None


def only_one(body: Mapping[str, Any], keys: tuple[str, ...]) -> str:
    """Which of the keys, that exclude each other, the body has."""
    present = [key for key in body if key in keys]
    if len(present) > 1:
        message = f"{present[0]} and {present[1]} cannot stand together"
        raise RuleError(message, "Keep one of the two.", place_of_key(body, present[1]))
    return present[0] if present else ""


def declared_unit(body: Mapping[str, Any]) -> Unit:
    with at(body, "unit"):
        return units().parse(one_line(body["unit"])) if "unit" in body else PLAIN


def declared_shape(body: Mapping[str, Any], options_from: OptionFinder) -> Shape:
    match only_one(body, ("unit", "options", "options_from", "type", "items")):
        case "items":
            return Shape("list", item=_item_shape(body["items"], options_from))
        case "options_from":
            with at(body, "options_from"):
                return with_aliases(options_from(body["options_from"]), body)
        case "options":
            words = tuple(dict.fromkeys(map(word_text, body["options"])))
            return with_aliases(Shape("word", options=words), body)
        case "type" if body["type"] in ("boolean", "text", "label"):
            kind = "boolean" if body["type"] == "boolean" else "word"
            return Shape(
                kind, optional=body.get("optional", False), is_label=body["type"] == "label"
            )
    plain = Shape("number", declared_unit(body))
    bounds = []
    for key, operator in _BOUNDS.items():
        if key in body:
            with at(body, key):
                limit, _ = read_quantity(one_line(body[key]), plain, units())
            bounds.append(Bound(operator, limit, one_line(body[key])))
    return plain._replace(bounds=tuple(bounds), integer=body.get("type") == "integer")


def _item_shape(body: Mapping[str, Any], options_from: OptionFinder) -> Shape:
    if "fields" not in body:
        return declared_shape(body, options_from)
    fields = {}
    for name, field in body["fields"].items():
        shape = declared_shape(field, options_from)
        if field.get("optional") and field.get("type") not in ("text", "label"):
            place = place_of_key(field, "optional")
            raise RuleError("only a text field can be optional", "Give it a default.", place)
        if "default" in field:
            with at(field, "default"):
                shape = shape._replace(default=ValueReader(units()).read(field["default"], shape))
        fields[name] = shape
    return Shape("record", fields=fields)


def with_aliases(shape: Shape, body: Mapping[str, Any]) -> Shape:
    aliases = list(shape.aliases)
    for word in body.get("aliases", {}):
        if word not in (shape.options or ()):
            place = place_of_key(body["aliases"], word)
            raise RuleError(f"{word} is not an option", suggest(word, shape.options or ()), place)
        aliases += [(alias, word) for alias in texts(body["aliases"], word)]
    return shape._replace(aliases=tuple(aliases))


def source_of(body: Mapping[str, Any] | None) -> Source | None:
    if body is None or body.get("status", "printed") == "printed":
        return None
    if not one_line(body.get("note", "")):
        raise RuleError(
            f"the status {body['status']} needs a note",
            "Add note: with the evidence, in words that stand on their own.",
            place_of(body, "status"),
        )
    printed = one_line(body["printed"]) if "printed" in body else None
    return Source(body["status"], one_line(body["note"]), printed)


def literal(raw: Any, shape: Shape, place: Place) -> Formula:
    """A value written as in an input set, as a formula."""
    value = ValueReader(units()).read(raw, shape)
    if shape.item:
        items = [literal(holder[key], shape.item, place) for holder, key in entries({"": raw}, "")]
        text = f"[{', '.join(item.text for item in items)}]"
        return Formula(text, ListOf(tuple(item.tree for item in items), end=len(text)), place)
    if shape.kind == "record":
        raise RuleError("a list of records takes no default", "Remove the default.")
    if shape.kind == "word":
        return Formula(f'"{value}"', Word(value, end=len(value) + 2), place)
    if shape.kind == "boolean":
        return Formula(one_line(value), Boolean(value, end=len(one_line(value))), place)
    digits, unit_text = split_quantity(one_line(raw))
    unit = units().parse(unit_text)
    text = f"{digits} [{unit.text}]" if unit.text else digits
    return Formula(text, Number(value, digits, unit, end=len(text)), place)
