"""What the author of a formula may have meant by a name that the pack does not have."""

from collections.abc import Iterable

from normbook.errors import nearest, suggest
from normbook.messages import Message, Text
from normbook.read.rulebook import Rulebook, is_table


def advice_on_value(written: str, book: Rulebook, subject: str, local_names: Iterable[str]) -> Text:
    known = [name for name in book.definitions if book.kind_of(name) in ("input", "value")]
    if "." in written:
        close = nearest(written, known)
    else:
        of_other_subjects = [name for name in known if name.endswith(f".{written}")]
        prefix = f"{subject}."
        own = [name.removeprefix(prefix) for name in known if name.startswith(prefix)]
        same_symbol = [name for name in own if _symbol(name) == _symbol(written)]
        alike = nearest(written, [*local_names, *own], 2) or same_symbol[:2]
        close = of_other_subjects[:3] + alike
    return Message("common.did_you_mean", words=close) if close else Message("formula.define_it")


def _symbol(name: str) -> str:
    """Without its subscripts: R, of R_y."""
    return name.partition("_")[0]


def advice_on_function(written: str, book: Rulebook, built_in: Iterable[str]) -> Text:
    known = list(built_in)
    for name, entry in book.definitions.items():
        if entry.kind == "function":
            known.append(name)
        elif is_table(entry):
            known += [f"{name}.{column}" for column in entry.body.get("columns", {})]
    return suggest(written, known, Message("formula.product_meant"))
