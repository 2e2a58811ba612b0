"""Every sentence that the engine says, by the id of its message.

The id `read.no_unit` is the entry `no_unit` of `en/read.yaml`. An entry names its arguments in
braces. After a colon comes a format of Python's, or one of these:

    {name:quoted}       a user's text, in quotes, and cut short if it is long
    {value:figure}      a number, to four significant digits
    {names}             a, b, c
    {names:or}          a or b or c; likewise `and`
    {names:semicolons}  a; b; c
    {parts:sentences}   joined by spaces

An entry with the keys `one` and `other` is chosen by the argument `count`.
"""

import string
from functools import cache
from pathlib import Path

import yaml

from normbook.messages import Message
from normbook.present.numbers import figure

FOLDER = Path(__file__).with_name("en")
Entry = str | dict[str, str]
_LONGEST_QUOTE = 60
_SEPARATORS = {"": ", ", "semicolons": "; ", "sentences": " "}


@cache
def entries_of(topic: str) -> dict[str, Entry]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    entries: dict[str, Entry] = yaml.load((FOLDER / f"{topic}.yaml").read_bytes(), loader)
    return entries


def worded(message: Message) -> str:
    topic, _, name = message.id.partition(".")
    entry = entries_of(topic)[name]
    if isinstance(entry, dict):
        entry = entry["one" if message.arguments["count"] == 1 else "other"]
    return _Formatter().vformat(entry, (), message.arguments)


class _Formatter(string.Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if format_spec == "quoted":
            shown = " ".join(str(value).split())
            is_long = len(shown) > _LONGEST_QUOTE
            return f"'{shown[: _LONGEST_QUOTE - 3]}...'" if is_long else f"'{shown}'"
        if format_spec == "figure" and isinstance(value, int | float):
            return figure(value)
        if isinstance(value, tuple):
            is_word = format_spec in ("and", "or")
            between = f" {entries_of('common')[format_spec]} " if is_word else None
            return (between or _SEPARATORS[format_spec]).join(map(str, value))
        return format(str(value) if isinstance(value, Message) else value, format_spec)
