"""What a user can get wrong, and how it is pointed out."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from normbook.messages import Message, Text, sentences

_EXCERPT_WIDTH = 100


class Place(NamedTuple):
    """A stretch of a file. `source` holds the whole lines that it touches."""

    file: str = ""
    line: int = 0
    column: int = 0
    length: int = 0
    source: str = ""

    def within(self, text: str, start: int, end: int) -> "Place":
        """Where `text[start:end]` stands, given that this place holds the scalar `text`.

        YAML folds lines and strips quotes, so the two are matched on their visible characters.
        """
        lines = self.source.split("\n")
        spots = (
            (row, column, char)
            for row, line in enumerate(lines)
            for column, char in enumerate(line)
            if row or column >= self.column
        )
        if lines[0][self.column : self.column + 1] in (">", "|"):
            spots = (spot for spot in spots if spot[0])
        found = []
        for index, wanted in enumerate(text[:end]):
            spot = None if wanted.isspace() else next((s for s in spots if s[2] == wanted), None)
            if spot and index >= start:
                found.append(spot)
        if not found:
            return self
        row, column, _ = found[0]
        last = max(spot[1] for spot in found if spot[0] == row)
        return Place(self.file, self.line + row, column, last - column + 1, lines[row])

    def label(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def excerpt(self) -> list[str]:
        """The source line, with the stretch underlined."""
        line = self.source.split("\n")[0].replace("\t", " ").rstrip()
        if not line:
            return []
        skip = max(0, self.column - _EXCERPT_WIDTH // 2) if len(line) > _EXCERPT_WIDTH else 0
        shown, column = line[skip : skip + _EXCERPT_WIDTH], self.column - skip
        carets = "^" * max(1, min(self.length, len(shown) - column))
        gutter = " " * len(str(self.line))
        return [f"  {self.line} | {shown}", f"  {gutter} | {' ' * column}{carets}"]


NOWHERE = Place()


class Finding(NamedTuple):
    """One fault: what is wrong, what to write instead, and where."""

    message: Text
    suggestion: Text = ""
    place: Place = NOWHERE
    name: str = ""
    clause: str = ""

    def __str__(self) -> str:
        owner: Text = self.name
        if self.clause:
            form = "common.name_in_clause" if self.name else "common.clause"
            owner = Message(form, name=self.name, clause=self.clause)
        head = ": ".join(str(part) for part in (self.place.label(), owner, self.message) if part)
        advice = [f"  {self.suggestion}"] if self.suggestion else []
        return "\n".join([head, *self.place.excerpt(), *advice])

    def to_dict(self) -> dict[str, Any]:
        return {
            "file": self.place.file or None,
            "line": self.place.line or None,
            "name": self.name or None,
            "clause": self.clause or None,
            "message": str(self.message),
            "suggestion": str(self.suggestion) or None,
        }


class NormbookError(Exception):
    """The base of every error that a user can cause."""

    def __init__(
        self, message: Text, suggestion: Text = "", place: Place = NOWHERE, name: str = ""
    ) -> None:
        super().__init__(str(message))
        self.findings = [Finding(message, suggestion, place, name)]

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.findings))


class InputError(NormbookError):
    """An input set, a table of cases or a record cannot be used."""


class RuleError(NormbookError):
    """A rule pack cannot be used."""


class UsageError(NormbookError):
    """The question names a pack, clause, result or output file that will not do."""


class DisagreementError(NormbookError):
    """The two evaluators give different results, so neither is to be trusted."""


def gathered(kind: type[NormbookError], findings: Iterable[Finding]) -> NormbookError:
    """One error that carries all the findings."""
    error = kind("")
    error.findings = list(dict.fromkeys(findings))
    return error


def located(error: NormbookError, place: Place, name: str = "", clause: str = "") -> list[Finding]:
    """The error's findings, completed with what its raiser could not know."""
    return [
        found._replace(
            place=found.place if found.place.file else place,
            name=found.name or name,
            clause=found.clause or clause,
        )
        for found in error.findings
    ]


def nearest(word: str, known: Iterable[str], count: int = 3) -> list[str]:
    import difflib

    spellings: dict[str, list[str]] = {}
    for each in known:
        spellings.setdefault(each.casefold(), []).append(each)
    close = difflib.get_close_matches(word[:80].casefold(), spellings, count, 0.6)
    return [each for folded in close for each in spellings[folded]][:count]


def suggest(word: str, known: Iterable[str], otherwise: Text = "", listed: int = 12) -> Text:
    """Advice for an unknown word: its neighbours, and every choice if there are few."""
    choices = list(known)
    close = nearest(word, choices)
    advice = sentences(
        Message("common.did_you_mean", words=close) if close else "",
        Message("common.allowed", words=choices) if 0 < len(choices) <= listed else "",
    )
    return advice or otherwise
