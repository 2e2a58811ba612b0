"""What the engine has to say, before it is put into words.

A message is an id with arguments. Its sentence stands in `present/words`, in the file named by the
first part of the id. Plain `str` is kept for what a user or a pack's author wrote.
"""

from collections.abc import Iterable


class Message:
    """An argument is a text, a number, another message, or several of those."""

    __slots__ = ("arguments", "id")

    def __init__(self, id: str, /, **arguments: "Argument") -> None:
        self.id = id
        self.arguments = {
            name: value if isinstance(value, str | int | float | Message) else tuple(value)
            for name, value in arguments.items()
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @property
    def _key(self) -> tuple[object, ...]:
        return self.id, *self.arguments.items()

    def __repr__(self) -> str:
        return f"Message({self.id!r}, **{self.arguments!r})"

    def __str__(self) -> str:
        """In English, as records and Python's exceptions have it."""
        from normbook.present.words import worded

        return worded(self)


Text = str | Message
Argument = Text | int | float | Iterable[Text]


def sentences(*parts: Text) -> Text:
    """Whole sentences, one after another. Empty ones are left out."""
    said = [part for part in parts if part]
    if len(said) > 1:
        return Message("common.sentences", parts=said)
    return said[0] if said else ""
