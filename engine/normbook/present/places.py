"""Where a verdict holds: its place in words, and the checks that fail at other places."""

from normbook.judge.answer import Answer
from normbook.judge.check_answers import CheckAnswer
from normbook.messages import Message, Text
from normbook.present.check_figures import utilisation_of
from normbook.present.labels import listed
from normbook.present.page import STYLES, Page


def place_text(answer: Answer, place: dict[str, str]) -> str:
    """`at fill.z = 25 m with fill.material = flour`"""
    places: list[str] = []
    choices: list[str] = []
    for name, value in place.items():
        group = places if answer.plan.rules[name].extent else choices
        group.append(f"{name} = {value}")
    if places and choices:
        return str(Message("show.at_with", places=places, choices=choices))
    if places:
        return str(Message("show.at", places=places))
    return str(Message("show.with", choices=choices)) if choices else ""


def only_text(answer: Answer) -> Text:
    return Message("show.only", place=place_text(answer, answer.only_at)) if answer.only_at else ""


def failure_text(answer: Answer, check: CheckAnswer) -> str:
    return listed([_utilised(check), place_text(answer, check.step.changes)])


def _utilised(check: CheckAnswer) -> Text:
    name, ratio = check.rule.name, utilisation_of(check)
    return Message("show.utilised", name=name, utilisation=ratio) if ratio else name


def elsewhere(page: Page, answer: Answer) -> None:
    if not answer.elsewhere:
        return
    page.line((Message("show.fails_elsewhere"), STYLES["fail"]))
    rows = []
    for check in answer.elsewhere.values():
        rows.append((check.clause, f"{check.rule.title}: {_utilised(check)}"))
        if check.step.changes:
            rows.append(("", place_text(answer, check.step.changes)))
    page.columns(rows, 2)
