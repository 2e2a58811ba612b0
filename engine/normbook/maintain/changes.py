"""What differs between the rules of two plans."""

from collections.abc import Iterable, Iterator
from typing import Any

from normbook.compile.symbolic import equivalent
from normbook.plan.notation import printed
from normbook.plan.pack import Plan
from normbook.plan.rules import Remark, Rule
from normbook.plan.shapes import Shape
from normbook.plan.tables import Table
from normbook.plan.tree import Formula
from normbook.present.describing import cell_text, doubt_lines, shape_text, sources_of

Change = dict[str, Any]
# What can be reworded with no effect on any value or verdict.
_WORDING = (
    "title",
    "ref",
    "help",
    "notes",
    "remarks",
    "reason",
    "summary",
    "not_covered",
    "doubts",
)


def _holds(shape: Shape) -> str:
    if shape.item:
        return f"a list of {_holds(shape.item)}"
    if shape.fields:
        return "{" + ", ".join(f"{n}: {_holds(field)}" for n, field in shape.fields.items()) + "}"
    aliases = (f"{alias} for {word}" for alias, word in shape.aliases)
    default = [] if shape.default is None else [f"default {cell_text(shape.default, shape)}"]
    return "; ".join(
        [shape_text(shape, 10_000), *(str(b.label) for b in shape.bounds), *aliases, *default]
    )


def _sources(item: Rule | Table) -> dict[str, str]:
    sources = sources_of(item)
    statuses = (
        f"{name} {s.status}" + (f", printed {s.printed}" if s.printed else "")
        for name, s in sources
    )
    return {"status": "; ".join(statuses), "notes": " ".join(s.note for _, s in sources)}


def _texts(remarks: Iterable[Remark]) -> str:
    return "; ".join(each.text + (f" if {each.when.text}" if each.when else "") for each in remarks)


def _rule_facets(rule: Rule) -> dict[str, Any]:
    facets: dict[str, Any] = {
        "kind": rule.kind,
        "title": rule.title,
        "clause": rule.clause,
        "ref": "; ".join(filter(None, [rule.ref, *(case.ref for case in rule.cases)])),
        "help": rule.help,
        "holds": _holds(rule.shape),
        "level": rule.level,
        "utilisation": str(rule.has_utilisation).lower(),
        "worst_of": str(rule.worst_of).lower(),
        "arguments": ", ".join(f"{n} [{_holds(s)}]" for n, s in rule.arguments.items()),
        "cite": "; ".join(
            f"{c.clause} if {c.when.text if c.when else 'true'}" for c in rule.citations
        ),
        **_sources(rule),
        "remarks": _texts([*rule.remarks, *(each for case in rule.cases for each in case.remarks)]),
        "reason": " ".join(
            filter(None, [g.reason for g in rule.guards] + [c.reason for c in rule.cases])
        ),
    }
    facets |= {f"when {n}": each for n, each in enumerate(rule.when, 1)}
    facets |= {f"valid {n}": guard.holds for n, guard in enumerate(rule.guards, 1)}
    facets["doubts"] = "; ".join(doubt_lines(rule))
    if extent := rule.extent:
        facets["extent if"] = extent.when
        facets |= {f"extent {n}": formula for n, formula in enumerate(extent.over, 1)}
    if each := rule.each:
        order = "descending" if each.descending else "ascending"
        facets |= {
            "each": each.over,
            "where": each.where,
            order: each.order,
            "first_of_each": each.first_of_each,
        }
        facets |= {f"field {name}": formula for name, formula in each.fields.items()}
    for number, case in enumerate(rule.cases, 1):
        head = f"case {number} " if len(rule.cases) > 1 else ""
        facets |= {
            f"{head}if": case.when,
            f"{head}formula": case.formula,
            f"{head}problem": case.problem,
        }
        facets |= {
            f"{head}bracket {n}": end for n, end in enumerate(case.root[1:] if case.root else (), 1)
        }
    return facets


def _table_facets(table: Table) -> dict[str, Any]:
    facets = {"kind": "table", "title": table.title, "ref": table.ref, **_sources(table)}
    facets["lightest_by"] = table.lightest_by
    for place, key in enumerate(table.keys, 1):
        ends = ", holds below" * key.hold_below + ", holds above" * key.hold_above
        aliases = "".join(f", {alias} for {word}" for alias, word in key.shape.aliases)
        facets[f"key {place}"] = (
            f"{key.name} {key.match} {key.shape.unit.text}".strip() + ends + aliases
        )
        if key.match == "band":
            # Where bands overlap the first counts, so their order is part of the rule.
            facets[f"bands of {key.name}"] = "; ".join(
                dict.fromkeys(r.labels[place - 1] for r in table.rows)
            )
    for row in table.rows:
        # 2 and 2.0 are one key.
        at = ", ".join(
            f"{float(x):g}" if k.match == "linear" and ", " not in x else x
            for k, x in zip(table.keys, row.labels, strict=True)
        )
        facets |= {} if table.columns else {f"row ({at})": "listed"}
        for name, shape in table.columns.items():
            facets[f"{name}({at})"] = (
                f"{cell_text(row.cells[name], shape)} {shape.leaf.unit.text}".strip()
            )
    return facets


def _facets(item: Rule | Table) -> dict[str, Any]:
    return _rule_facets(item) if isinstance(item, Rule) else _table_facets(item)


def _differences(old: dict[str, Any], new: dict[str, Any]) -> Iterator[Change]:
    for what in old | new:
        before, after = old.get(what) or None, new.get(what) or None
        effect = "reworded" if what in _WORDING else "changed"
        if isinstance(before, Formula) and isinstance(after, Formula):
            if printed(before.tree) == printed(after.tree):
                continue
            effect = "equivalent" if equivalent(before.tree, after.tree) else "changed"
        elif before == after:
            continue
        texts = (each.text if isinstance(each, Formula) else each for each in (before, after))
        yield {"what": what, **dict(zip(("old", "new"), texts, strict=True)), "effect": effect}


def _overall(details: list[Change]) -> str:
    effects = {detail["effect"] for detail in details}
    return next(each for each in ("changed", "equivalent", "reworded") if each in effects)


def rule_changes(old: Plan, new: Plan) -> Iterator[Change]:
    before, after = old.contents(), new.contents()
    for name, item in (before | after).items():
        details: list[Change] = []
        if name in before and name in after:
            if not (details := list(_differences(_facets(before[name]), _facets(after[name])))):
                continue
            change = _overall(details)
        else:
            change = "added" if name in after else "removed"
        reached = old.downstream((name,)) | new.downstream((name,))
        checks = [
            n for n, each in (before | after).items() if n in reached and each.kind == "check"
        ]
        yield {
            "name": name,
            "kind": item.kind,
            "clause": item.clause or None,
            "change": change,
            "details": details,
            "downstream": [] if change == "reworded" else checks,
        }


def frame_changes(old: Plan, new: Plan) -> Iterator[Change]:
    """Changes of the clauses themselves, and of the ties between subjects."""
    before, after = _frames(old), _frames(new)
    for (kind, name), facets in (before | after).items():
        if (kind, name) not in before or (kind, name) not in after:
            change, details = "added" if (kind, name) in after else "removed", []
        elif details := list(_differences(before[kind, name], facets)):
            change = _overall(details)
        else:
            continue
        head = {"name": name, "kind": kind, "clause": name if kind == "clause" else None}
        yield head | {"change": change, "details": details, "downstream": []}


def _frames(plan: Plan) -> dict[tuple[str, str], dict[str, Any]]:
    frames: dict[tuple[str, str], dict[str, Any]] = {
        ("clause", number): {
            "title": clause.title,
            "summary": clause.summary,
            "status": clause.status,
            "invokes": ", ".join(clause.invokes),
            "also": ", ".join(map(":".join, clause.also)),
            "not_covered": _texts(clause.not_covered),
        }
        for number, clause in plan.clauses.items()
        if clause.status not in ("absent", "deleted")
    }
    ties = {
        f"{name} part_of": ", ".join(each.part_of) for name, each in plan.header.subjects.items()
    }
    return frames | {
        ("pack", plan.header.id): ties | {"not_covered": "; ".join(plan.header.not_covered)}
    }
