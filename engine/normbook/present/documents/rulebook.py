"""The packs as pages of an MkDocs site: renders each `Book`, and writes the site's folder."""

import re
from pathlib import Path

from markupsafe import Markup

from normbook.browse.figures import figures_of
from normbook.errors import UsageError
from normbook.files import write_text
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.present.describing import other_numbers, table_grid
from normbook.present.documents.book import Book, subtitle
from normbook.present.documents.table_plots import table_plots
from normbook.present.documents.templating import templates
from normbook.present.documents.typesetting import own_symbol, symbol_parts
from normbook.present.labels import amendment_note, status_word
from normbook.present.page import inert
from normbook.present.template import description

# A later run knows its own files by this, so it is the same in every language.
_MARK = "Written by normbook rulebook."
# Any sign but a few harmless ones, and an underscore that is not inside a word.
_ACTIVE = re.compile(r"[^\w .,;'/=-]|(?<![^\W_])_|_(?![^\W_])")


def write_rulebook(plans: list[Plan], folder: Path) -> int:
    """Returns the count of pages. Only files that carry the mark are ever replaced or removed."""
    books = [Book(plan) for plan in plans]
    pages = {folder / "docs" / name: text for name, text in _pages(books).items()}
    files = pages | {folder / "mkdocs.yml": _render("mkdocs.yml", books=books)}
    try:
        _replace(folder, files)
    except OSError as error:
        raise UsageError(
            Message("report_book.cannot_write", folder=str(folder), reason=str(error.strerror)),
            Message("report_book.choose_another"),
        ) from None
    return len(pages)


def _replace(folder: Path, files: dict[Path, str]) -> None:
    for path in files:
        if path.exists() and not _is_ours(path):
            raise UsageError(
                Message("report_book.foreign_file", file=str(path)),
                Message("report_book.choose_empty"),
            )
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        write_text(path, text)
    for path in (folder / "docs").glob("*/*.md"):
        if path not in files and _is_ours(path):
            path.unlink()


def _is_ours(path: Path) -> bool:
    return path.is_file() and _MARK.encode() in path.read_bytes()[:200]


def _pages(books: list[Book]) -> dict[str, str]:
    pages = {name: _render(name, books=books) for name in ("index.md", "find.md")}
    for book in books:
        pages[f"{book.folder}/index.md"] = _render("pack.md", book=book)
        for page in book.pages():
            pages[f"{book.folder}/{page}.md"] = _render("part.md", book=book, page=page)
    return pages


def _render(template: str, **context: object) -> str:
    helpers = {
        "amendment_note": amendment_note,
        "description": description,
        "figures_of": figures_of,
        "mark": _MARK,
        "other_numbers": other_numbers,
        "own_symbol": own_symbol,
        "plain": _plain,
        "spelt": _spelt,
        "status_word": status_word,
        "subtitle": subtitle,
        "table_grid": table_grid,
        "table_plots": table_plots,
    }
    return templates().get_template(f"rulebook/{template}").render(**helpers, **context) + "\n"


def _plain(text: Text) -> Markup:
    """Text that neither Markdown nor HTML will act on."""
    return Markup(_ACTIVE.sub(lambda found: f"&#{ord(found[0])};", inert(str(text))))


def _spelt(name: str) -> str:
    """Its symbol as a reader of the document would type it."""
    return "".join(symbol_parts(name.rpartition(".")[2]))
