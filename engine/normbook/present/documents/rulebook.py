"""The packs as pages of an MkDocs site."""

import json
import re
from collections import Counter
from pathlib import Path
from typing import Any

from markupsafe import Markup

from normbook.errors import UsageError
from normbook.files import write_text
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tables import Table
from normbook.plan.tree import Formula
from normbook.present.describing import clause_state, shape_text, sources_of, table_grid
from normbook.present.documents.html import templates
from normbook.present.documents.mathml import mathml
from normbook.present.documents.pictures import table_plots
from normbook.present.documents.typesetting import Typesetter, symbol, symbol_parts
from normbook.present.page import inert
from normbook.present.summary import NO_RULE
from normbook.present.template import description

_MARK = "Written by normbook rulebook."
_STATUSES = ("corrected", "interpreted", "unconfirmed", "external", "restored")


def _plain(text: str) -> Markup:
    """Text that neither Markdown nor HTML will act on."""
    return Markup(
        re.sub(r"[^\w .,;'/=-]|(?<![^\W_])_|_(?![^\W_])", lambda c: f"&#{ord(c[0])};", inert(text))
    )


class Book:
    """One edition's pages. Its links are relative to its own folder."""

    def __init__(self, plan: Plan) -> None:
        self.plan, header = plan, plan.header
        is_newest = plan.edition == header.editions[-1]
        self.folder = header.id if is_newest else f"{header.id}.{plan.edition.id}"
        self.edition = plan.edition.id if len(header.editions) > 1 else ""
        self.name = f"{header.id}@{self.edition}" if self.edition else header.id
        self.summary = json.loads(plan.definitions)["pack"].get("summary", "")
        self.items = plan.contents()
        self.states = {
            number: clause_state(plan, clause) for number, clause in plan.clauses.items()
        }
        self.chapters: dict[str, list[str]] = {}
        for number in plan.clauses:
            self.chapters.setdefault(self.page(number), []).append(number)
        self.sources = [
            (item, name, s) for item in self.items.values() for name, s in sources_of(item)
        ]

    def page(self, clause: str) -> str:
        return f"part-{clause.partition('.')[0]}" if clause else "catalogs"

    def heading(self, page: str) -> str:
        numbers = self.chapters.get(page)
        if not numbers:
            return "Catalogs"
        if numbers[0] == page.removeprefix("part-") or len(numbers) == 1:
            return f"{numbers[0]} {self.plan.clauses[numbers[0]].title}"
        return f"Clauses {numbers[0]} to {numbers[-1]}"

    def pages(self) -> list[str]:
        return [*self.chapters, *["catalogs"] * bool(self.items_of(""))]

    def link(self, name: str) -> str:
        if name in self.items:
            return f"{self.page(self.items[name].clause)}.html#{name}"
        numbers = (number for number in self.plan.clauses if f"{number}.".startswith(f"{name}."))
        return next((f"{self.page(number)}.html#clause-{number}" for number in numbers), "")

    def items_of(self, clause: str) -> list[Rule | Table]:
        order = ("input", "table", "function", "value", "check")
        own = [item for item in self.items.values() if item.clause == clause]
        return sorted(own, key=lambda item: order.index(item.kind))

    def plain_inputs(self, clause: str) -> list[Rule]:
        """Those that one row of a table describes in full."""
        inputs = (rule for rule in self.plan.of_kind("input") if rule.clause == clause)
        return [
            r
            for r in inputs
            if len(r.cases) < 2 and not (r.needs or r.guards or r.remarks or sources_of(r))
        ]

    def citing(self, clause: str) -> list[str]:
        rules = self.plan.rules.values()
        return [
            r.name
            for r in rules
            if r.clause != clause and any(c.clause == clause for c in r.citations)
        ]

    def math(self, rule: Rule, formula: Formula) -> Markup:
        def qualifier(name: str) -> str:
            return name.partition(".")[0] * (not name.startswith(f"{rule.subject}."))

        return mathml(Typesetter(self.link, qualifier).box(formula.tree))

    def tally(self) -> dict[str, Any]:
        return {
            "clauses": Counter(self.states.values()),
            "rules": Counter(item.kind for item in self.items.values()),
            "figures": Counter(source.status for _, _, source in self.sources),
        }


def _render(template: str, **context: Any) -> str:
    helpers = {
        "plain": _plain,
        "symbol": symbol,
        "spelt": lambda name: "".join(symbol_parts(name.rpartition(".")[2])),
        "shape_text": shape_text,
        "description": description,
        "sources_of": sources_of,
        "table_grid": table_grid,
        "table_plots": table_plots,
        "no_rule": NO_RULE,
        "statuses": _STATUSES,
        "mark": _MARK,
    }
    return templates().get_template(f"rulebook/{template}").render(**helpers, **context) + "\n"


def _pages(books: list[Book]) -> dict[str, str]:
    pages = {
        "index.md": _render("index.md", books=books),
        "find.md": _render("find.md", books=books),
    }
    for book in books:
        pages[f"{book.folder}/index.md"] = _render("pack.md", book=book)
        for page in book.pages():
            pages[f"{book.folder}/{page}.md"] = _render("part.md", book=book, page=page)
    return pages


def write_rulebook(plans: list[Plan], folder: Path) -> int:
    """Only files that carry this command's mark are ever replaced or removed."""

    def is_ours(path: Path) -> bool:
        return path.is_file() and _MARK.encode() in path.read_bytes()[:200]

    books = [Book(plan) for plan in plans]
    pages = {folder / "docs" / name: text for name, text in _pages(books).items()}
    files = pages | {folder / "mkdocs.yml": _render("mkdocs.yml", books=books)}
    try:
        if foreign := next((path for path in files if path.exists() and not is_ours(path)), None):
            raise UsageError(f"{foreign} is not a file of the rulebook", "Choose an empty folder.")
        for path, text in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            write_text(path, text)
        for path in (folder / "docs").glob("*/*.md"):
            if path not in files and is_ours(path):
                path.unlink()
    except OSError as error:
        raise UsageError(
            f"cannot write in {folder}: {error.strerror}", "Choose another folder."
        ) from None
    return len(pages)
