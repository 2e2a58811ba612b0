"""Builds a table's index, a tree with one level for each key, in which a look-up finds its rows.

Rows that repeat a key, or break the order of a linear key, are refused as they are added.
"""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from normbook.compile.table_cells import Line, key_entries
from normbook.errors import RuleError
from normbook.messages import Message
from normbook.plan import limits
from normbook.plan.tables import Entry, Key, Level
from normbook.read.bodies import Slot


class _Step(NamedTuple):
    """What a row has under one key, and the cell that says so."""

    key: Key
    entry: Entry
    cell: Slot


def add_line(index: Level, keys: tuple[Key, ...], line: Line, row: int) -> None:
    """`row` is the position in `Table.rows` that the line's keys lead to."""
    choices = [
        [_Step(key, entry, cell) for entry in key_entries(cell, key)]
        for key, cell in zip(keys, line.keys, strict=True)
    ]
    if math.prod(map(len, choices)) > limits.LIST_ITEMS:
        advice = Message("rule_table.split_row")
        raise RuleError(Message("rule_table.too_many_keys"), advice, line.keys[0].place)
    for path in itertools.product(*choices):
        _insert(index, path, row)


def _insert(level: Level, path: Sequence[_Step], row: int) -> None:
    (key, entry, cell), *rest = path
    if entry in level.entries:
        below = level.below[level.entries.index(entry)]
        if not isinstance(below, Level):
            message = Message("rule_table.duplicate_key", key=key.name)
            raise RuleError(message, Message("rule_table.one_row_a_key"), cell.place)
    else:
        if key.match == "linear" and len(level.entries) >= 2:
            before_last, last = level.entries[-2:]
            if _rises(before_last, last) != _rises(last, entry):
                message = Message("rule_table.unsorted", key=key.name)
                raise RuleError(message, Message("rule_table.rises_or_falls"), cell.place)
        below = Level([], []) if rest else row
        level.entries.append(entry)
        level.below.append(below)
    if isinstance(below, Level):
        _insert(below, rest, row)


def sort_linear(level: Level, keys: tuple[Key, ...]) -> None:
    """Turns round the linear keys that are printed falling, since a look-up takes them to rise."""
    if keys[0].match == "linear" and _rises(level.entries[-1], level.entries[0]):
        level.entries.reverse()
        level.below.reverse()
    for below in level.below:
        if isinstance(below, Level):
            sort_linear(below, keys[1:])


def _rises(first: Entry, second: Entry) -> bool:
    assert isinstance(first, float) and isinstance(second, float), "a linear key is of numbers"
    return first < second
