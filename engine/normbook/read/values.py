"""One input's value, from whatever a file, a flag or a program gave for it."""

import numbers
from collections.abc import Mapping
from typing import Any

from normbook.errors import InputError, NormbookError, gathered, located, quoted, suggest
from normbook.plan import limits
from normbook.plan.shapes import Shape
from normbook.plan.units import ANY, PLAIN, Unit, Units
from normbook.read.document import place_of, place_of_key
from normbook.read.quantities import read_quantity
from normbook.read.words import label_key, read_option, read_yes_no, word_text
from normbook.read.yaml_file import parse_yaml


def as_typed(raw: Any, units: Units | None = None, depth: int = 0) -> Any:
    """A value as text, so that it can be recorded. pint quantities are spelt out."""
    if depth > limits.NESTING:
        raise InputError("the value is nested too deeply", "Give a quantity, an option or a list.")
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        if units and any(name not in units.vocabulary for name, _ in raw.unit_items()):
            raw = raw.to_base_units()
        magnitude = as_typed(raw.magnitude)
        unit = "" if str(raw.units) in ("", "dimensionless") else f" {raw.units:C}"
        return (
            [f"{m}{unit}" for m in magnitude] if isinstance(magnitude, list) else magnitude + unit
        )
    if hasattr(raw, "tolist"):
        raw = raw.tolist()
    if isinstance(raw, Mapping):
        return {str(key): as_typed(item, units, depth + 1) for key, item in raw.items()}
    if isinstance(raw, list | tuple):
        return [as_typed(item, units, depth + 1) for item in raw]
    if isinstance(raw, numbers.Integral) and abs(int(raw)) > 10**100:
        return "inf"
    return raw if raw is None or isinstance(raw, bool) else str(raw)


class ValueReader:
    """Gives SI floats, words, booleans, and lists or records of them.

    All quantities of unit `any` must share one dimension; `any_unit` is the first one's unit.
    """

    def __init__(self, units: Units, any_unit: Unit | None = None) -> None:
        self.units, self.any_unit = units, any_unit
        self.default_unit, self.decimal_comma = PLAIN, False
        self.last_unit = PLAIN

    def read(self, raw: Any, shape: Shape) -> Any:
        if shape.item:
            return self._list(raw, shape.item)
        if shape.fields is not None:
            return self._record(raw, shape.fields)
        text = as_typed(raw, self.units)
        if text is None or isinstance(text, list | dict):
            raise InputError("it takes a single value", "Write one value, with no brackets.")
        if shape.kind == "word":
            return read_option(word_text(text), shape, is_exact=type(raw) is not float)
        if shape.kind == "boolean":
            return read_yes_no(word_text(text))
        if shape.unit.dimension == ANY and self.any_unit:
            shape = shape._replace(unit=self.any_unit)
        value, unit = read_quantity(
            word_text(text), shape, self.units, self.default_unit, self.decimal_comma
        )
        self.last_unit = unit
        if shape.unit.dimension == ANY and unit.text:
            self.any_unit = unit
        return value

    def _list(self, raw: Any, item: Shape) -> list[Any]:
        if isinstance(raw, str) and raw.lstrip().startswith("["):
            raw = parse_yaml(raw, "", guard_lists=True)
        elif isinstance(raw, str | float) and item.fields is None:
            raw = str(raw).split(";")
        elif not isinstance(raw, list | tuple):
            raw = as_typed(raw, self.units)
        if not isinstance(raw, list | tuple):
            raise InputError("it takes a list", "Write each item on its own line, after a dash.")
        if len(raw) > limits.LIST_ITEMS:
            raise InputError(f"more than the limit of {limits.LIST_ITEMS} items", "Split the list.")
        items = [self._part(raw, index, item, f"item {index + 1}") for index in range(len(raw))]
        for name in (name for name, field in (item.fields or {}).items() if field.is_label):
            first_spellings: dict[str, str] = {}
            for each in (each for each in items if each[name] is not None):
                each[name] = first_spellings.setdefault(label_key(each[name]), each[name])
        return items

    def _record(self, raw: Any, fields: Mapping[str, Shape]) -> dict[str, Any]:
        if not isinstance(raw, Mapping):
            raise InputError("it needs named fields", f"Give {', '.join(fields)}.")
        for key in raw:
            if key not in fields:
                advice = suggest(str(key), fields)
                raise InputError(f"unknown field {quoted(key)}", advice, place_of_key(raw, key))
        record = {}
        for name, shape in fields.items():
            if raw.get(name) not in (None, ""):
                record[name] = self._part(raw, name, shape, name)
            elif shape.optional or shape.default is not None:
                record[name] = shape.default
            else:
                raise InputError(f"{name} is missing", f"Add {name}.")
        return record

    def _part(self, container: Any, key: Any, shape: Shape, label: str) -> Any:
        try:
            return self.read(container[key], shape)
        except NormbookError as error:
            findings = located(error, place_of(container, key))
            labelled = [found._replace(message=f"{label}: {found.message}") for found in findings]
            raise gathered(InputError, labelled) from None
