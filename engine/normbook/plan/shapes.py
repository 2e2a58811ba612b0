"""What kind of thing a name holds, and what it may be."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from normbook.messages import Message
from normbook.plan.units import PLAIN, Unit

# A value as it was read: a number in SI, a word, yes or no, a list or a record. None is blank text.
Value: TypeAlias = float | str | bool | list["Value"] | dict[str, "Value"] | None


class Bound(NamedTuple):
    """A physical limit: the value must be `operator` the limit."""

    operator: Literal["<", "<=", ">", ">="]
    si: float
    text: str

    @property
    def side(self) -> Literal["above", "at_least", "below", "at_most"]:
        """The operator as a word, for the id of a message."""
        match self.operator:
            case ">":
                return "above"
            case ">=":
                return "at_least"
            case "<":
                return "below"
            case "<=":
                return "at_most"

    @property
    def label(self) -> Message:
        return Message(f"common.{self.side}", limit=self.text)


class Shape(NamedTuple):
    """`kind` is number, boolean, word, list or record. A word with no `options` is free text."""

    kind: str
    unit: Unit = PLAIN
    bounds: tuple[Bound, ...] = ()
    integer: bool = False
    options: tuple[str, ...] | None = None
    aliases: tuple[tuple[str, str], ...] = ()
    item: "Shape | None" = None
    fields: Mapping[str, "Shape"] | None = None
    # Its options are the rows of a table, so there may be things that it does not list.
    is_listed: bool = False
    optional: bool = False
    # Free text that names a thing, however it is spelt.
    is_label: bool = False
    default: Value = None

    @property
    def leaf(self) -> "Shape":
        return self.item or self


NUMBER = Shape("number")
BOOLEAN = Shape("boolean")
