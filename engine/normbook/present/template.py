"""What `new` writes and says: a commented input set to fill in, or the files of a new pack."""

import textwrap
from pathlib import Path

from normbook.browse.blank import Blank
from normbook.files import SCHEMAS
from normbook.messages import Message, Text, sentences
from normbook.plan.rules import Rule
from normbook.present.describing import shape_text, usual_text
from normbook.present.page import Page, inert

_MOST_OPTIONS = 25
_COMMENT_WIDTH = 90


def schema_line(address: str) -> str:
    """What points VS Code's YAML extension at a schema."""
    return f"# yaml-language-server: $schema={address}"


def template(blank: Blank) -> str:
    lines = [*_preamble(blank), f"code: {blank.code}", "title:", "inputs:"]
    for subject in dict.fromkeys(rule.subject for rule in blank.inputs):
        known = blank.plan.header.subjects.get(subject)
        title = f"  # {inert(known.title)}" if known and known.title else ""
        lines += ["", f"  {subject}:{title}"]
        for rule in (rule for rule in blank.inputs if rule.subject == subject):
            lines += _comment(description(rule), "    ")
            lines.append(f"    {rule.name.partition('.')[2]}:")
    return "\n".join(lines) + "\n"


def _preamble(blank: Blank) -> list[str]:
    form = "show_new.for_clause" if blank.clause else "show_new.for_pack"
    advice = _comment(sentences(Message(form, clause=blank.clause), Message("show_new.how_to")))
    if blank.output:
        return [schema_line(f"./{blank.schema_name}"), *advice]
    general = (SCHEMAS / "input-set.schema.json").as_uri()
    return [schema_line(general), *advice, *_comment(Message("show_new.schema_on_request"))]


def description(rule: Rule) -> Text:
    """What an engineer must know to give it, or to leave it blank."""
    takes = shape_text(rule.shape, _MOST_OPTIONS)
    fixed = [usual_text(rule, each) for each in rule.usual if not (each.when or each.between)]
    return sentences(
        Message("show_new.input", title=rule.title, takes=takes, clause=rule.clause),
        _if_left_blank(rule),
        Message("show_new.usually", ranges=fixed) if fixed else "",
        rule.help,
    )


def _if_left_blank(rule: Rule) -> Text:
    if rule.extent:
        return Message("show_new.worst_place")
    if rule.worst_of:
        return Message("show_new.worst_option")
    if not rule.cases:
        return ""
    first, *others = rule.cases
    if first.formula and not first.when and not others:
        return Message("show_new.default", formula=first.formula.text)
    return Message("show_new.default_depends")


def _comment(text: Text, indent: str = "") -> list[str]:
    return [f"{indent}# {line}" for line in textwrap.wrap(inert(str(text)), _COMMENT_WIDTH)]


def write_blank(page: Page, blank: Blank, text: str) -> None:
    if blank.output:
        page.line(Message("show_new.wrote", file=str(blank.output)))
        return
    for line in text.splitlines():
        page.line(line)


def blank_json(blank: Blank, text: str) -> dict[str, object]:
    return {"code": blank.code, "inputs": [rule.name for rule in blank.inputs], "template": text}


def write_new_pack(page: Page, folder: Path, files: list[Path]) -> None:
    for file in files:
        page.line(Message("show_new.wrote", file=str(file)))
    page.line(Message("show_new.next", folder=str(folder)))


def new_pack_json(files: list[Path]) -> dict[str, object]:
    return {"files": [str(file) for file in files]}
