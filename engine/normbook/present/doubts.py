"""The doubts about the inputs, as they stand under a verdict."""

from collections.abc import Sequence

from normbook.judge.doubts.doubt import Doubt
from normbook.present.numbers import counted
from normbook.present.page import STYLES, Page


def count_text(doubts: Sequence[object]) -> str:
    return counted(len(doubts), "doubt") if doubts else ""


def doubt_text(doubt: Doubt) -> str:
    return f"{doubt.name} ({doubt.kind}): {doubt.note}"


def write_doubts(page: Page, doubts: Sequence[Doubt]) -> None:
    for doubt in doubts:
        page.text(doubt_text(doubt), label=("Doubt: ", STYLES["warn"]))
