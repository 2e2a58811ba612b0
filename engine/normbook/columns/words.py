"""Options and free text are compared as numbers. A run numbers the words that it meets."""

import threading

import numpy as np

from normbook.columns.column import Column, Item
from normbook.columns.rows import TRUE, Rows
from normbook.plan.shapes import Value

# Not one for each run, since a result that holds a lock cannot be pickled.
_ADDING = threading.Lock()


class Words:
    """One for each run, so that nothing stays behind it. Its threads share it."""

    def __init__(self) -> None:
        self._codes: dict[str, np.int32] = {}
        self._words: list[str] = []
        self._blanks = 0

    def code(self, word: str | None) -> np.int32:
        """None gets a code that equals no other."""
        if word is None:
            with _ADDING:
                self._blanks -= 1
                return np.int32(self._blanks)
        if word not in self._codes:
            with _ADDING:
                if word not in self._codes:
                    self._words.append(word)
                    self._codes[word] = np.int32(len(self._words) - 1)
        return self._codes[word]

    def word(self, code: Rows | int) -> str | None:
        return self._words[int(code)] if int(code) >= 0 else None

    def column(self, value: Value) -> Column:
        """A value that was read, as the same in every row."""
        match value:
            case list():
                return Column([Item(TRUE, self.column(item)) for item in value])
            case dict():
                return Column({name: self.column(part) for name, part in value.items()})
            case bool():
                return Column(np.bool_(value))
            case float():
                return Column(np.float64(value))
        return Column(self.code(value))
