"""Chooses the rules that a record carries, so that it can be recomputed with no pack installed.

They are all that the question or the inputs can reach, quoted from the pack in the rule format.
A catalog is cut down to the products in play.
"""

import json
from typing import Any

from normbook.judge.answer import Answer
from normbook.judge.record_format import RulebookEntry
from normbook.plan import tree
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tree import names_read, walk
from normbook.read.words import word_text


def rulebook_of(answer: Answer) -> RulebookEntry:
    plan, names = answer.plan, _names_reached(answer)
    # Read afresh each time, because cutting a catalog changes it.
    whole: RulebookEntry = json.loads(plan.definitions)
    rules = {name: entry for name, entry in whole["rules"].items() if name in names}

    words = _words_met(answer, names)
    for entry in rules.values():
        words.update(entry["definition"].get("aliases", ()))
    for name, entry in rules.items():
        if "catalog" in entry and [key.shape.kind for key in plan.tables[name].keys] == ["word"]:
            _cut_catalog(entry["definition"], words)

    cited = {*answer.selection.clauses, *(entry.get("clause") for entry in rules.values())}
    for rule in _rules_among(plan, names):
        cited.update(citation.clause for citation in rule.citations)
    clauses = {number: body for number, body in whole["clauses"].items() if number in cited}
    return {"pack": whole["pack"], "clauses": clauses, "rules": rules}


def _names_reached(answer: Answer) -> set[str]:
    """The rules and tables behind the results, the inputs, the pack's gaps and the doubts."""
    plan, selection = answer.plan, answer.selection
    names = {rule.name for rule in (*selection.checks, *selection.values)}
    names.update(answer.inputs.typed, answer.elsewhere)
    for clause in plan.clauses.values():
        for gap in clause.not_covered:
            if gap.when:
                names.update(names_read(gap.when.tree))
    names = plan.upstream(names)
    if answer.doubted:
        names = plan.upstream(names | plan.downstream(tuple(answer.doubted.judged_beyond)))
    # What a doubt reads may have doubts of its own.
    while more := _read_by_doubts(plan, names) - names:
        names = plan.upstream(names | more)
    return names


def _rules_among(plan: Plan, names: set[str]) -> list[Rule]:
    return [plan.rules[name] for name in names if name in plan.rules]


def _read_by_doubts(plan: Plan, names: set[str]) -> set[str]:
    read: set[str] = set()
    for rule in _rules_among(plan, names):
        for formula in rule.doubt_formulas():
            read.update(names_read(formula.tree))
    return read


def _words_met(answer: Answer, names: set[str]) -> set[str | None]:
    """Every word that a catalog can have been entered with."""
    words = answer.words_met | _words_in(answer.inputs.values)
    for rule in _rules_among(answer.corrected_plan, names):
        for formula in rule.formulas():
            words.update(node.text for node in walk(formula.tree) if isinstance(node, tree.Word))
    return words


def _words_in(value: object) -> set[str]:
    if isinstance(value, str):
        return {value}
    if isinstance(value, dict):
        return _words_in(list(value.values()))
    if isinstance(value, list | tuple):
        return {word for item in value for word in _words_in(item)}
    return set()


def _cut_catalog(table: dict[str, Any], words: set[str | None]) -> None:
    """Keep only the rows of these products, and the first row, without which it is no table."""
    if "across" in table:
        return
    first, *others = table["rows"]
    table["rows"] = [first, *(row for row in others if words.intersection(_products(row)))]
    kept = {word for row in table["rows"] for word in _products(row)}
    key = next(iter(table["keys"].values()))
    key["type"] = "word"
    if "aliases" in key:
        key["aliases"] = {word: names for word, names in key["aliases"].items() if word in kept}
    if "cells" in table:
        table["cells"] = [note for note in table["cells"] if _is_about(note["at"], kept)]


def _products(row: list[Any]) -> list[str]:
    """A row's first cell names one product, or lists several."""
    keys = row[0] if isinstance(row[0], list) else [row[0]]
    return [word_text(key) for key in keys]


def _is_about(keys: list[Any], products: set[str]) -> bool:
    """A note on cells that names no product is about them all."""
    return not keys or keys[0] is None or word_text(keys[0]) in products
