"""The doubts about the inputs, as they stand under a verdict."""

from collections.abc import Sequence

from normbook.judge.doubts.doubt import Doubt
from normbook.messages import Message
from normbook.present.page import STYLES, Page

_KINDS = {
    "unusual": Message("show.doubt_unusual"),
    "unused": Message("show.doubt_unused"),
    "inconsistent": Message("show.doubt_inconsistent"),
    "assumed": Message("show.doubt_assumed"),
}


def count_text(doubts: Sequence[object]) -> str:
    return str(Message("show.doubts", count=len(doubts))) if doubts else ""


def doubt_text(doubt: Doubt) -> str:
    # A table of cases words the kind itself, with the rows that raise the doubt.
    kind = _KINDS.get(doubt.kind, doubt.kind)
    return f"{doubt.name} ({kind}): {doubt.note}"


def write_doubts(page: Page, doubts: Sequence[Doubt]) -> None:
    for doubt in doubts:
        page.labelled((Message("show.doubt_label"), STYLES["warn"]), doubt_text(doubt))
