"""One input's value, from whatever a file, a flag, a cell or a program gave for it.

`ValueReader` reads it by the input's `Shape`, going down into lists and records, and leaves each
number to `quantities` and each word to `words`. `as_typed` gives the form that a record keeps.
"""

import numbers
from collections.abc import Mapping, Sequence
from typing import Any

from normbook.errors import InputError, NormbookError, gathered, located, suggest
from normbook.messages import Message, Text
from normbook.plan import limits
from normbook.plan.shapes import Shape, Value
from normbook.plan.units import ANY, PLAIN, Unit, Units
from normbook.read.document import place_of, place_of_key
from normbook.read.quantities import read_quantity
from normbook.read.words import label_key, read_option, read_yes_no, word_text
from normbook.read.yaml_file import parse_yaml


def as_typed(raw: Any, units: Units | None = None, depth: int = 0) -> Any:
    """A value as text, or lists and dicts of text, so that it can be recorded.

    None and booleans stay. NumPy's arrays become lists, and pint's quantities are spelt out.
    """
    if depth > limits.NESTING:
        raise InputError(Message("inputs.too_deep"), Message("inputs.give_plain_value"))
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        return _spelt_out(raw, units)
    if hasattr(raw, "tolist"):
        raw = raw.tolist()
    if isinstance(raw, Mapping):
        return {str(key): as_typed(item, units, depth + 1) for key, item in raw.items()}
    if isinstance(raw, list | tuple):
        return [as_typed(item, units, depth + 1) for item in raw]
    if raw is None or isinstance(raw, bool):
        return raw
    # Python refuses to spell a huge integer, and it would be refused anyway.
    if isinstance(raw, numbers.Integral) and abs(int(raw)) > 10**100:
        return "inf"
    return str(raw)


def _spelt_out(quantity: Any, units: Units | None) -> Any:
    """A quantity of pint's, in base units if its own are not in our vocabulary."""
    if units and any(name not in units.vocabulary for name, _ in quantity.unit_items()):
        quantity = quantity.to_base_units()
    magnitude = as_typed(quantity.magnitude)
    unit = "" if str(quantity.units) in ("", "dimensionless") else f" {quantity.units:C}"
    if isinstance(magnitude, list):
        return [f"{each}{unit}" for each in magnitude]
    return magnitude + unit


class ValueReader:
    """Gives SI floats, words, booleans, and lists or records of them.

    All quantities of unit `any` must share one dimension; `any_unit` is the first one's unit.
    A table of cases sets `default_unit` and `decimal_comma` for its column.
    """

    def __init__(self, units: Units, any_unit: Unit | None = None) -> None:
        self.units = units
        self.any_unit = any_unit
        self.default_unit = PLAIN
        self.decimal_comma = False
        # The unit that the latest number was typed in.
        self.last_unit = PLAIN

    def read(self, raw: object, shape: Shape) -> Any:
        """A `Value` of the kind that the shape names."""
        if shape.item:
            return self._list(raw, shape.item)
        if shape.fields is not None:
            return self._record(raw, shape.fields)
        typed = as_typed(raw, self.units)
        if typed is None or isinstance(typed, list | dict):
            raise InputError(Message("inputs.not_single"), Message("inputs.write_one_value"))
        text = word_text(typed)
        if shape.kind == "word":
            return read_option(text, shape, is_exact=type(raw) is not float)
        if shape.kind == "boolean":
            return read_yes_no(text)
        return self._number(text, shape)

    def _number(self, text: str, shape: Shape) -> float:
        if shape.unit.dimension == ANY and self.any_unit:
            shape = shape._replace(unit=self.any_unit)
        quantity = read_quantity(text, shape, self.units, self.default_unit, self.decimal_comma)
        self.last_unit = quantity.unit
        if shape.unit.dimension == ANY and quantity.unit.text:
            self.any_unit = quantity.unit
        return quantity.si

    def _list(self, raw: object, item: Shape) -> list[Value]:
        given = self._items(raw, item)
        if len(given) > limits.LIST_ITEMS:
            raise InputError(
                Message("inputs.too_many_items", limit=limits.LIST_ITEMS),
                Message("inputs.split_list"),
            )
        items = [self._part(given, index, item) for index in range(len(given))]
        for name, field in (item.fields or {}).items():
            if field.is_label:
                _respell_labels(items, name)
        return items

    def _items(self, raw: object, item: Shape) -> Sequence[object]:
        """In a flag or a cell, a list is text: `[a, b]` or `a; b`."""
        if isinstance(raw, str) and raw.lstrip().startswith("["):
            raw = parse_yaml(raw, "", guard_lists=True)
        elif isinstance(raw, str | float) and item.fields is None:
            raw = str(raw).split(";")
        elif not isinstance(raw, list | tuple):
            raw = as_typed(raw, self.units)
        if not isinstance(raw, list | tuple):
            raise InputError(Message("inputs.not_a_list"), Message("inputs.write_items"))
        return raw

    def _record(self, raw: object, fields: Mapping[str, Shape]) -> dict[str, Value]:
        if not isinstance(raw, Mapping):
            raise InputError(
                Message("inputs.not_a_record"), Message("inputs.give_fields", fields=fields)
            )
        for key in raw:
            if key not in fields:
                message = Message("inputs.unknown_field", field=str(key))
                raise InputError(message, suggest(str(key), fields), place_of_key(raw, key))
        record: dict[str, Value] = {}
        for name, shape in fields.items():
            if raw.get(name) not in (None, ""):
                record[name] = self._part(raw, name, shape)
            elif shape.optional or shape.default is not None:
                record[name] = shape.default
            else:
                raise InputError(
                    Message("inputs.missing_field", field=name),
                    Message("inputs.add_field", field=name),
                )
        return record

    def _part(self, container: Any, key: int | str, shape: Shape) -> Value:
        """An item of a list or a field of a record. Its faults say which."""
        try:
            value: Value = self.read(container[key], shape)
        except NormbookError as error:
            findings = [
                found._replace(message=_in_part(key, found.message))
                for found in located(error, place_of(container, key))
            ]
            raise gathered(InputError, findings) from None
        return value


def _in_part(key: int | str, fault: Text) -> Message:
    if isinstance(key, int):
        return Message("inputs.in_item", number=key + 1, fault=fault)
    return Message("inputs.in_field", field=key, fault=fault)


def _respell_labels(records: list[Value], field: str) -> None:
    """Labels that name one thing all take the first one's spelling, so that they are equal."""
    first_spellings: dict[str, str] = {}
    for record in records:
        if isinstance(record, dict) and isinstance(label := record[field], str):
            record[field] = first_spellings.setdefault(label_key(label), label)
