"""What `codes`, `show` and `search` print. `normbook.browse` finds it."""

from collections.abc import Sequence

from normbook.browse.search import Hit
from normbook.browse.views import ClauseEntry, ClauseView, ItemEntry, ItemView, PackView, View
from normbook.messages import Message, Text
from normbook.plan.pack import Header
from normbook.plan.rules import Rule
from normbook.present.describing import (
    definition_lines,
    holds_text,
    item_kind,
    kind_word,
    other_numbers,
    source_note,
    state_word,
    table_grid,
)
from normbook.present.labels import NO_RULE, edit_word, listed, status_label
from normbook.present.page import Page, Segment


def write_codes(page: Page, headers: list[Header]) -> None:
    rows: list[list[Segment]] = []
    for header in headers:
        rows.append([(header.id, "bold"), header.version, f"{header.title} ({header.designation})"])
        *earlier, newest = header.editions
        if earlier:
            rows += [[f"  @{edition.id}", "", edition.title] for edition in earlier]
            rows.append([f"  @{newest.id}", "", Message("show_browse.newest", title=newest.title)])
    page.columns(rows)


def write_view(page: Page, view: View) -> None:
    header, edition = view.plan.header, view.plan.edition
    page.text(f"{header.title} ({header.id} {header.version}, {edition.id})", style="dim")
    match view:
        case PackView():
            _write_pack(page, view)
        case ItemView():
            _write_item(page, view.entry)
            _names(page, Message("show_browse.needs_label"), view.entry.needs)
            _names(page, Message("show_browse.feeds_label"), view.entry.feeds)
            page.gap()
        case ClauseView():
            for clause in view.clauses:
                _write_clause(page, clause)
            for item in view.items:
                _write_item(page, item)
            page.gap()
            _names(page, Message("show_browse.runs_label"), view.checks)
            _names(page, Message("show_browse.may_need_label"), view.needs)
            _names(page, Message("show_browse.feeds_clauses_label"), view.feeds)


def _write_pack(page: Page, view: PackView) -> None:
    for text in filter(None, [view.summary, *view.plan.notices]):
        page.text(text)
    page.gap()
    rows: list[list[Segment]] = [
        [clause.id, "" if state == "implemented" else state_word(state), clause.title]
        for clause, state in view.clauses
    ]
    page.columns(rows)
    _names(page, Message("show.not_covered_label"), view.plan.header.not_covered, "; ")


def _write_clause(page: Page, entry: ClauseEntry) -> None:
    clause = entry.clause
    page.gap()
    notes = listed([*other_numbers(clause), edit_word(clause.edit)])
    page.text(f"{clause.title} ({notes})" if notes else clause.title, 0, "bold", f"{clause.id}  ")
    if clause.summary:
        page.text(clause.summary)
    if entry.state in NO_RULE:
        page.text(NO_RULE[entry.state])
    _names(page, Message("show_browse.invokes_label"), clause.invokes)
    _names(page, Message("show.not_covered_label"), [gap.text for gap in clause.not_covered], "; ")


def _write_item(page: Page, entry: ItemEntry) -> None:
    item = entry.item
    page.gap()
    clause: Text = Message("show.clause", clause=item.clause) if item.clause else ""
    head = item.name
    if isinstance(item, Rule) and item.arguments:
        head = f"{item.name}({listed(item.arguments)})"
    notes = listed([item_kind(item), clause, item.ref])
    page.text(f"  {item.title} ({notes})", label=(head, "bold"))
    if isinstance(item, Rule):
        if holds := holds_text(item):
            page.text(f"[{holds}]", 2)
        for text in filter(None, [item.help, *definition_lines(item)]):
            page.text(text, 2)
    else:
        page.columns(table_grid(item), 2, wrap=False)
    for name, source in entry.figures:
        note = source_note(source) if name == item.name else f"{name}. {source_note(source)}"
        page.labelled(status_label(source.status), note, 2, "dim")


def _names(page: Page, label: Message, items: Sequence[str], separator: str = ", ") -> None:
    if items:
        page.labelled(label, separator.join(items))


def write_hits(page: Page, hits: list[Hit]) -> None:
    if not hits:
        page.text(Message("show_browse.no_hits"))
    for code in dict.fromkeys(hit.code for hit in hits):
        page.gap()
        page.line((code, "bold"))
        page.columns([_hit_row(hit) for hit in hits if hit.code == code], 2)


def _hit_row(hit: Hit) -> list[Segment]:
    name = "" if hit.kind == "clause" else hit.name
    return [hit.clause, (kind_word(hit.kind), "dim"), name, hit.title]
