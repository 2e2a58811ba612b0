"""Compiles the rules that a record carries, and asks the record's question again."""

import json
from collections.abc import Mapping
from typing import Any, cast

from normbook.compile.build import compile_rulebook
from normbook.errors import Place, RuleError, gathered
from normbook.judge.answer import Answer, Places, Recorded
from normbook.judge.question import Question
from normbook.judge.record_format import CheckEntry, FailureEntry, Record, RulebookEntry
from normbook.plan.pack import Plan
from normbook.plan.units import ANY, Unit
from normbook.read.bodies import PackBody
from normbook.read.document import Numeral, plain
from normbook.read.input_set import bind
from normbook.read.packs import edition_of, header_of
from normbook.read.rulebook import SECTIONS, ClauseText, Definition, Rulebook
from normbook.read.schema import faults

_SECTION_OF = {kind: section for section, kind in SECTIONS.items() if kind != "group"}


def stored_plan(record: Record) -> Plan:
    stored = _with_numerals(record["rulebook"])
    _require_rule_format(stored)
    pack = cast(PackBody, stored["pack"])
    header = header_of(pack)
    book = Rulebook(header, pack, edition_of(header, record["code"]["edition"]))
    for number, body in stored["clauses"].items():
        book.clauses[number] = ClauseText(
            body, Place(), edit=body.get("edit", ""), status=body.get("status", "")
        )
    for name, entry in stored["rules"].items():
        book.definitions[name] = Definition(
            name,
            entry["kind"],
            entry["definition"],
            Place(),
            clause=entry.get("clause", ""),
            catalog=entry.get("catalog", ""),
            edit=entry.get("edit", ""),
        )
    plan = compile_rulebook(book, record["code"]["digest"], partial=True)
    if book.findings:
        raise gathered(RuleError, book.findings)
    return plan


def _with_numerals(rulebook: RulebookEntry) -> RulebookEntry:
    """The rules as the YAML reader would have given them."""
    read: RulebookEntry = json.loads(json.dumps(rulebook), parse_int=Numeral, parse_float=Numeral)
    return read


def _require_rule_format(stored: RulebookEntry) -> None:
    """Lay the rules out as a clause file, under one made-up clause, for that file's schema."""
    clauses = {
        number: {key: value for key, value in body.items() if key not in ("edit", "status")}
        for number, body in stored["clauses"].items()
    }
    sections: dict[str, dict[str, Any]] = {section: {} for section in _SECTION_OF.values()}
    for name, entry in stored["rules"].items():
        sections[_SECTION_OF[entry["kind"]]][name] = entry["definition"]
    clauses["_rules"] = {"title": "rules", **sections}
    wrong = faults(stored["pack"], "pack", "") + faults({"clauses": clauses}, "clauses", "")
    if wrong:
        raise gathered(RuleError, [finding._replace(clause="") for _, finding in wrong])


def answer_again(record: Record, plan: Plan) -> Answer:
    asked = record["question"]
    question = Question(asked["clause"] or "", tuple(asked["names"]), asked["as_printed"])
    recorded = Recorded(
        checks=_places(record["checks"]),
        elsewhere=_places(record.get("elsewhere", {})),
        is_bare="elsewhere" not in record,
    )
    inputs = bind(plan, plain(record["inputs"]), _any_unit(record, plan))
    return Answer(plan, inputs, question, record.get("title", ""), recorded, "evaluator" in record)


def _places(checks: Mapping[str, CheckEntry | FailureEntry]) -> Places:
    return {name: check.get("governing", {}) for name, check in checks.items()}


def _any_unit(record: Record, plan: Plan) -> Unit | None:
    """What the unit `any` stood for.

    It was the unit of the first such input, but a record sorts its inputs. Its results tell.
    """
    for key, entry in record["values"].items():
        name, _, _ = key.partition("@")
        if name not in plan.rules:
            continue
        leaf, unit = plan.rules[name].shape.leaf, entry.get("unit")
        for field, shape in (leaf.fields or {"": leaf}).items():
            text = unit.get(field) if isinstance(unit, dict) else unit
            if shape.unit.dimension == ANY and text and isinstance(text, str):
                return plan.units.parse(text)
    return None
