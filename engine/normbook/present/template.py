"""A commented input set to fill in."""

import textwrap

from normbook.files import SCHEMAS
from normbook.judge.question import Question, select
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.present.describing import shape_text, usual_text
from normbook.present.page import inert

_MOST_OPTIONS = 25


def schema_line(address: str) -> str:
    """What points VS Code's YAML extension at a schema."""
    return f"# yaml-language-server: $schema={address}"


def inputs_for(plan: Plan, clause: str) -> list[Rule]:
    selection = select(plan, Question(clause=clause))
    reach = plan.upstream(rule.name for rule in (*selection.checks, *selection.values))
    inputs = [rule for rule in plan.of_kind("input") if rule.name in reach or not clause]
    near = {rule.subject for rule in selection.checks} | {
        name.partition(".")[0]
        for rule in selection.values + selection.checks
        for name in rule.needs
    }
    # Subjects that only a distant default can reach go last.
    return sorted(inputs, key=lambda rule: bool(clause) and rule.subject not in near)


def template(plan: Plan, code: str, clause: str, schema: str) -> str:
    scope = f"clause {clause}" if clause else "the whole pack"
    lines = [schema_line(schema or (SCHEMAS / "input-set.schema.json").as_uri())]
    lines += _comment(
        f"Inputs for {scope}. Write each quantity with its unit, as in 5,64 m. Leave blank what "
        "does not apply: a check names whatever it still lacks."
    )
    if not schema:
        lines += _comment("With -o FILE, `new` also writes a schema that completes the names.")
    lines += [f"code: {code}", "title:", "inputs:"]
    rules = inputs_for(plan, clause)
    for subject in dict.fromkeys(rule.subject for rule in rules):
        known = plan.header.subjects.get(subject)
        lines += [
            "",
            f"  {subject}:" + (f"  # {inert(known.title)}" if known and known.title else ""),
        ]
        for rule in (rule for rule in rules if rule.subject == subject):
            lines += _comment(description(rule), "    ")
            lines.append(f"    {rule.name.partition('.')[2]}:")
    return "\n".join(lines) + "\n"


def description(rule: Rule) -> str:
    text = f"{rule.title} [{shape_text(rule.shape, _MOST_OPTIONS)}], clause {rule.clause}."
    if rule.extent:
        text += " Left blank, each check takes its worst place."
    elif rule.worst_of:
        text += " Left blank, the worst is taken."
    elif len(rule.cases) == 1 and rule.cases[0].formula and not rule.cases[0].when:
        text += f" Default: {rule.cases[0].formula.text}."
    elif rule.cases:
        text += " Its default depends on other inputs."
    if fixed := [usual_text(rule, each) for each in rule.usual if not (each.when or each.between)]:
        text += f" Usually {'; '.join(fixed)}."
    return f"{text} {rule.help}"


def _comment(text: str, indent: str = "") -> list[str]:
    return [f"{indent}# {line}" for line in textwrap.wrap(inert(text), 90)]
