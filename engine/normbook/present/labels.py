"""The words for verdicts, statuses and edits, and the short lists that pages make of them."""

from collections.abc import Iterable, Sequence

from normbook.messages import Message, Text

# Why a clause has nothing to compute, by its status.
NO_RULE = {
    "review": Message("show.no_rule_review"),
    "lost": Message("show.no_rule_lost"),
    "deleted": Message("show.no_rule_deleted"),
    "absent": Message("show.no_rule_absent"),
    "data": Message("show.no_rule_data"),
}


def verdict_word(verdict: str | None) -> str:
    """Also for a value's problem. None is the verdict of values that came out."""
    return str(Message(f"show.verdict_{verdict or 'computed'}"))


def status_word(standing: str) -> str:
    """How a figure was come by: see `Source.standing`."""
    return str(Message(f"show.status_{standing}"))


def status_label(standing: str) -> str:
    return f"{status_word(standing).capitalize()}:"


def edit_word(edit: str) -> Text:
    return Message(f"show.edit_{edit}") if edit else ""


def amendment_note(edit: str) -> Text:
    return Message(f"show.amendment_{edit}") if edit else ""


def listed(items: Iterable[Text], separator: str = ", ") -> str:
    """Names or whole labels, one after another. Empty ones are left out."""
    return separator.join(str(item) for item in items if item)


def first_few(names: Sequence[str], most: int) -> str:
    """`a, b and 3 more`"""
    if len(names) <= most:
        return ", ".join(names)
    return str(Message("show.and_more", names=names[:most], count=len(names) - most))
