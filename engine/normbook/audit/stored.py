"""Reads a record, and rebuilds its plan and its question from its own contents."""

import json
from pathlib import Path
from typing import Any

from normbook.compile.build import compile_rulebook
from normbook.errors import InputError, Place, RuleError, gathered
from normbook.judge.answer import Answer, Places, Recorded
from normbook.judge.question import Question
from normbook.judge.record import FORMAT
from normbook.plan import limits
from normbook.plan.pack import Plan
from normbook.plan.units import ANY, Unit
from normbook.read.document import Numeral, plain
from normbook.read.input_set import bind
from normbook.read.packs import edition_of, header_of
from normbook.read.rulebook import SECTIONS, ClauseText, Definition, Rulebook
from normbook.read.schema import faults
from normbook.read.text import decode, read_bytes

Record = dict[str, Any]
_SECTION_OF = {kind: section for section, kind in SECTIONS.items() if kind != "group"}
_ADVICE = "A record is what `normbook check --format json` prints."


def is_record(path: Path) -> bool:
    text = decode(read_bytes(path, limits.RECORD_BYTES), str(path))
    return text.lstrip().startswith("{") and '"rulebook"' in text and '"digest"' in text


def read_record(path: Path) -> Record:
    file = str(path)
    text = decode(read_bytes(path, limits.RECORD_BYTES), file)

    def once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(entries := dict(pairs)) < len(pairs):
            raise ValueError("a key stands twice")
        return entries

    def refuse(constant: str) -> None:
        raise ValueError(f"{constant} is not a number")

    try:
        record = json.loads(text, object_pairs_hook=once, parse_constant=refuse)
        _require_shallow(record)
    except (ValueError, RecursionError) as error:
        place = Place(file, getattr(error, "lineno", 0))
        raise InputError(f"not a record: {getattr(error, 'msg', error)}", _ADVICE, place) from None
    if (
        isinstance(record, dict)
        and isinstance(record.get("format"), int)
        and record["format"] > FORMAT
    ):
        raise InputError("the record is of a later format", "Upgrade normbook.", Place(file))
    if wrong := faults(record, "result", file):
        at, finding = wrong[0]
        where = f" (at {'/'.join(map(str, at))})" if at else ""
        raise InputError(f"not a record: {finding.message}{where}", _ADVICE, Place(file))
    return dict(record)


def _require_shallow(value: Any) -> None:
    level = [value]
    for _ in range(limits.NESTING):
        inner = (
            each.values() if isinstance(each, dict) else each
            for each in level
            if isinstance(each, dict | list)
        )
        level = [item for items in inner for item in items]
    if level:
        raise ValueError(f"nesting deeper than the limit of {limits.NESTING} levels")


def _with_numerals(value: Any) -> Any:
    """The rules as the YAML reader would have given them."""
    return json.loads(json.dumps(value), parse_int=Numeral, parse_float=Numeral)


def stored_plan(record: Record) -> Plan:
    stored = _with_numerals(record["rulebook"])
    clauses = {
        n: {k: v for k, v in body.items() if k not in ("edit", "status")}
        for n, body in stored["clauses"].items()
    }
    parts: dict[str, Any] = {section: {} for section in _SECTION_OF.values()}
    for name, entry in stored["rules"].items():
        parts[_SECTION_OF[entry["kind"]]][name] = entry["definition"]
    document = {"clauses": clauses | {"_rules": {"title": "rules"} | parts}}
    wrong = faults(stored["pack"], "pack", "") + faults(document, "clauses", "")
    if wrong:
        raise gathered(RuleError, [finding._replace(clause="") for _, finding in wrong])
    header = header_of(stored["pack"])
    book = Rulebook(header, stored["pack"], edition_of(header, record["code"]["edition"]))
    for number, body in stored["clauses"].items():
        book.clauses[number] = ClauseText(
            body, Place(), body.get("edit", ""), body.get("status", "")
        )
    for name, entry in stored["rules"].items():
        context = (entry.get(key, "") for key in ("clause", "catalog", "edit"))
        book.definitions[name] = Definition(
            name, entry["kind"], entry["definition"], Place(), *context
        )
    plan = compile_rulebook(book, record["code"]["digest"], partial=True)
    if book.findings:
        raise gathered(RuleError, book.findings)
    return plan


def answer_again(record: Record, plan: Plan) -> Answer:
    asked = record["question"]
    question = Question(asked["clause"] or "", tuple(asked["names"]), asked["as_printed"])
    places = _places(record["checks"]), _places(record.get("elsewhere", {}))
    recorded = Recorded(*places, is_bare="elsewhere" not in record)
    inputs = bind(plan, plain(record["inputs"]), _any_unit(record, plan))
    return Answer(plan, inputs, question, record.get("title", ""), recorded)


def _any_unit(record: Record, plan: Plan) -> Unit | None:
    """It was the unit of the first such input, but a record sorts its inputs. Its results tell."""
    for key, entry in record["values"].items():
        rule, unit = plan.rules.get(key.partition("@")[0]), entry.get("unit")
        fields = (rule.shape.leaf.fields or {"": rule.shape.leaf}) if rule else {}
        for name, shape in fields.items():
            text = unit.get(name) if isinstance(unit, dict) else unit
            if shape.unit.dimension == ANY and text and isinstance(text, str):
                return plan.units.parse(text)
    return None


def _places(checks: Record) -> Places:
    return {name: check.get("governing", {}) for name, check in checks.items()}
