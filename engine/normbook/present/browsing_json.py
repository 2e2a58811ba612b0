"""What `codes`, `show` and `search` give with `--format json`."""

from normbook.browse.figures import Figure
from normbook.browse.search import Hit
from normbook.browse.views import ClauseEntry, ClauseView, ItemEntry, ItemView, PackView, View
from normbook.plan.pack import Header
from normbook.plan.tables import Table
from normbook.present.describing import definition_lines, holds_text, other_numbers, table_grid

JsonObject = dict[str, object]


def codes_json(headers: list[Header]) -> JsonObject:
    return {"codes": [_header(header) for header in headers]}


def hits_json(hits: list[Hit]) -> JsonObject:
    return {"hits": [hit._asdict() for hit in hits]}


def view_json(view: View) -> JsonObject:
    plan = view.plan
    code = _header(plan.header) | {"edition": plan.edition.id, "digest": plan.digest}
    match view:
        case PackView():
            return {
                "code": code,
                "summary": view.summary,
                "clauses": [_clause(entry) for entry in view.clauses],
                "notices": plan.notices,
                "not_covered": list(plan.header.not_covered),
            }
        case ItemView():
            return {"code": code, "rules": [_item(view.entry)]}
        case ClauseView():
            return {
                "code": code,
                "clauses": [_clause(entry) for entry in view.clauses],
                "rules": [_item(entry) for entry in view.items],
                "checks": view.checks,
                "needs": view.needs,
                "feeds": view.feeds,
            }


def _header(header: Header) -> JsonObject:
    return {
        "id": header.id,
        "version": header.version,
        "title": header.title,
        "designation": header.designation,
        "editions": [{"id": each.id, "title": each.title} for each in header.editions],
    }


def _clause(entry: ClauseEntry) -> JsonObject:
    clause = entry.clause
    return {
        "clause": clause.id,
        "title": clause.title,
        "summary": str(clause.summary),
        "status": entry.state,
        "edit": clause.edit or None,
        "also": other_numbers(clause),
        "invokes": list(clause.invokes),
        "not_covered": [gap.text for gap in clause.not_covered],
    }


def _item(entry: ItemEntry) -> JsonObject:
    item = entry.item
    common: JsonObject = {
        "name": item.name,
        "kind": item.kind,
        "title": item.title,
        "clause": item.clause or None,
        "ref": item.ref,
        "caveats": [_caveat(figure) for figure in entry.figures],
        "feeds": entry.feeds,
    }
    if isinstance(item, Table):
        return common | {"rows": table_grid(item), "needs": entry.needs}
    return common | {
        "holds": holds_text(item),
        "level": item.level if item.kind == "check" else None,
        "arguments": list(item.arguments),
        "help": item.help,
        "definition": definition_lines(item),
        "needs": entry.needs,
    }


def _caveat(figure: Figure) -> JsonObject:
    source = figure.source
    caveat: JsonObject = {"name": str(figure.name), "status": source.status, "note": source.note}
    if source.printed:
        caveat["printed"] = source.printed
    return caveat
