"""What `codes`, `show` and `search` find, as data and as text."""

import json
from typing import Any

from normbook.errors import UsageError, quoted
from normbook.judge.question import Question, find_clauses, select
from normbook.plan.pack import Clause, Header, Plan
from normbook.plan.rules import Rule
from normbook.plan.tables import Table
from normbook.present.describing import (
    clause_state,
    definition_lines,
    shape_text,
    source_dict,
    sources_of,
    table_grid,
)
from normbook.present.page import Page
from normbook.present.summary import NO_RULE
from normbook.read.input_set import name_advice
from normbook.read.words import readings


def header_dict(header: Header) -> dict[str, Any]:
    return {
        "id": header.id,
        "version": header.version,
        "title": header.title,
        "designation": header.designation,
        "editions": [{"id": each.id, "title": each.title} for each in header.editions],
    }


def write_codes(page: Page, codes: list[dict[str, Any]]) -> None:
    rows = []
    for code in codes:
        rows.append(
            ((code["id"], "bold"), code["version"], f"{code['title']} ({code['designation']})")
        )
        for edition in code["editions"] if len(code["editions"]) > 1 else ():
            newest = " (newest)" if edition is code["editions"][-1] else ""
            rows.append(((f"  @{edition['id']}", ""), "", edition["title"] + newest))
    page.columns(rows)


def shown(plan: Plan, what: str) -> dict[str, Any]:
    """The pack, a rule, a table, or a clause with its sub-clauses."""
    code = header_dict(plan.header) | {"edition": plan.edition.id, "digest": plan.digest}
    if not what:
        summary = json.loads(plan.definitions)["pack"].get("summary", "")
        clauses = [_clause_head(plan, clause) for clause in plan.clauses.values()]
        limits = {"notices": plan.notices, "not_covered": list(plan.header.not_covered)}
        return {"code": code, "summary": summary, "clauses": clauses} | limits
    if item := plan.rules.get(what) or plan.tables.get(what):
        return {"code": code, "rules": [_item_dict(plan, item)]}
    try:
        numbers = find_clauses(plan, what)
    except UsageError:
        if any(char.isdigit() for char in what.partition("_")[0]) or ":" in what:
            raise
        advice = name_advice(what, [*plan.rules, *plan.tables, *plan.clauses])
        raise UsageError(f"{plan.header.id} has no clause or name {quoted(what)}", advice) from None
    selection = select(plan, Question(clause=what))
    reach = plan.upstream(rule.name for rule in (*selection.checks, *selection.values))
    items: list[Rule | Table] = [*plan.tables.values(), *plan.rules.values()]
    own = [item for item in items if item.clause in numbers]
    own += [r for r in (*selection.values, *selection.checks) if r not in own and r.citations]
    fed = {plan.rules[n].clause for item in own for n in plan.feeds().get(item.name, ())}
    return {
        "code": code,
        "clauses": [_clause_head(plan, plan.clauses[number]) for number in numbers],
        "rules": [_item_dict(plan, item) for item in own],
        "checks": [rule.name for rule in selection.checks],
        "needs": [rule.name for rule in plan.of_kind("input") if rule.name in reach],
        "feeds": [number for number in plan.clauses if number in fed and number not in numbers],
    }


def _clause_head(plan: Plan, clause: Clause) -> dict[str, Any]:
    return {
        "clause": clause.id,
        "title": clause.title,
        "summary": str(clause.summary),
        "status": clause_state(plan, clause),
        "edit": clause.edit or None,
        "also": [f"{name}:{number}" for name, number in clause.also],
        "invokes": list(clause.invokes),
        "not_covered": [gap.text for gap in clause.not_covered],
    }


def _item_dict(plan: Plan, item: Rule | Table) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "name": item.name,
        "kind": item.kind,
        "title": item.title,
        "clause": item.clause or None,
        "ref": item.ref,
        "caveats": [source_dict(name, source) for name, source in sources_of(item)],
        "feeds": plan.feeds().get(item.name, []),
    }
    if isinstance(item, Table):
        return entry | {"rows": table_grid(item), "needs": []}
    takes = [shape_text(item.shape, 1000), *(str(b.label) for b in item.shape.bounds)]
    return entry | {
        "holds": "" if item.kind == "check" else "; ".join(takes),
        "level": item.level if item.kind == "check" else None,
        "arguments": list(item.arguments),
        "help": item.help,
        "definition": definition_lines(item),
        "needs": list(item.needs),
    }


def write_shown(page: Page, data: dict[str, Any]) -> None:
    code = data["code"]
    page.text(f"{code['title']} ({code['id']} {code['version']}, {code['edition']})", style="dim")
    if "rules" not in data:
        for text in filter(None, [data["summary"], *data["notices"]]):
            page.text(text)
        page.gap()
        states = [c["status"].replace("implemented", "") for c in data["clauses"]]
        page.columns(
            [(c["clause"], s, c["title"]) for c, s in zip(data["clauses"], states, strict=True)]
        )
        _labelled(page, "Not covered", data["not_covered"], "; ")
        return
    for clause in data.get("clauses", ()):
        page.gap()
        notes = ", ".join(filter(None, [*clause["also"], clause["edit"]]))
        page.text(
            clause["title"] + (f" ({notes})" if notes else ""), 0, "bold", f"{clause['clause']}  "
        )
        for text in filter(None, [clause["summary"], NO_RULE.get(clause["status"])]):
            page.text(text)
        _labelled(page, "Invokes", clause["invokes"])
        _labelled(page, "Not covered", clause["not_covered"], "; ")
    for rule in data["rules"]:
        _write_rule(page, rule, alone="clauses" not in data)
    page.gap()
    for label, key in (("Runs", "checks"), ("May need", "needs"), ("Feeds clauses", "feeds")):
        _labelled(page, label, data.get(key, []))


def _write_rule(page: Page, rule: dict[str, Any], alone: bool) -> None:
    page.gap()
    kind = "recommendation" if rule.get("level") == "should" else rule["kind"]
    notes = ", ".join(
        filter(None, [kind, rule["clause"] and f"clause {rule['clause']}", rule["ref"]])
    )
    arguments = f"({', '.join(rule['arguments'])})" if rule.get("arguments") else ""
    page.text(f"  {rule['title']} ({notes})", label=(rule["name"] + arguments, "bold"))
    holds = rule.get("holds") and f"[{rule['holds']}]"
    for text in filter(None, [holds, rule.get("help"), *rule.get("definition", ())]):
        page.text(text, 2)
    page.columns(rule.get("rows", []), 2, wrap=False)
    for caveat in rule["caveats"]:
        name = "" if caveat["name"] == rule["name"] else f"{caveat['name']}. "
        printed = f" Printed: {caveat['printed']}" if "printed" in caveat else ""
        page.text(name + caveat["note"] + printed, 2, "dim", f"{caveat['status'].capitalize()}: ")
    if alone:
        _labelled(page, "Needs", rule["needs"])
        _labelled(page, "Feeds", rule["feeds"])


def _labelled(page: Page, label: str, items: list[str], separator: str = ", ") -> None:
    if items:
        page.text(separator.join(items), label=f"{label}: ")


def search(plans: list[Plan], words: list[str]) -> list[dict[str, Any]]:
    """Clauses, rules and tables that hold every word; those with it in name or title first."""
    wanted = [readings(word) for phrase in words for word in phrase.split()]
    hits = []
    for plan in plans:
        entries = [
            ("clause", c.id, c.id, c.title, f"{c.summary} {c.also}") for c in plan.clauses.values()
        ]
        for rule in plan.rules.values():
            details = f"{rule.help} {rule.ref} {rule.shape.options or ''} {rule.shape.aliases}"
            if not rule.withdrawn:
                entries.append((rule.kind, rule.name, rule.clause, rule.title, details))
        entries += [("table", t.name, t.clause, t.title, t.ref) for t in plan.tables.values()]
        for kind, name, clause, title, details in entries:
            head = f"{name} {title}".casefold()
            if _holds_all(f"{head} {details.casefold()}", wanted):
                hit = {"code": plan.header.id, "kind": kind, "name": name, "clause": clause}
                hits.append((not _holds_all(head, wanted), hit | {"title": title}))
    return [hit for _, hit in sorted(hits, key=lambda pair: pair[0])]


def _holds_all(text: str, wanted: list[list[str]]) -> bool:
    return all(any(spelling in text for spelling in word) for word in wanted)


def write_hits(page: Page, hits: list[dict[str, Any]]) -> None:
    if not hits:
        page.text("Nothing holds all of these words. Try fewer, or a part of a word.")
    for code in dict.fromkeys(hit["code"] for hit in hits):
        page.gap()
        page.line((code, "bold"))
        rows = [(h["clause"], h["kind"], h["name"], h["title"]) for h in hits if h["code"] == code]
        page.columns([(c, (k, "dim"), "" if k == "clause" else n, t) for c, k, n, t in rows], 2)
