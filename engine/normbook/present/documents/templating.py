"""The Jinja environment of the HTML report and the rulebook.

A template holds no sentence: it calls `say` with the id of a message. Whatever a user or a pack's
author wrote is escaped, both where a template prints it and where it goes into a message.
"""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from normbook.messages import Message, Text
from normbook.present.documents.mathml import mathml
from normbook.present.labels import verdict_word
from normbook.present.page import inert


def say(id: str, /, **arguments: Text) -> Markup:
    """The catalog is trusted as a template is. An argument is escaped, unless it is `Markup`."""
    escaped = {name: escape(_as_text(value)) for name, value in arguments.items()}
    return Markup(str(Message(id, **escaped)))


def _as_text(value: object) -> object:
    if isinstance(value, str | Message) and not isinstance(value, Markup):
        return inert(str(value))
    return value


@cache
def templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_as_text,
    )
    environment.filters["mathml"] = mathml
    environment.globals.update(say=say, verdict_word=verdict_word)
    return environment
