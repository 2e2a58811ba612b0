"""Lint of what a pack holds in vain: inputs, functions, tables, rows and files that nothing reads.

Such a thing is often the sign of a misspelt name somewhere else.
"""

import re
from collections.abc import Iterator

from normbook.errors import Finding, Place, suggest
from normbook.messages import Message
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.tables import Table
from normbook.plan.tree import InTable, Lookup, names_read, walk
from normbook.read.packs import PackFiles


def unused_items(plans: list[Plan], files: PackFiles, has_faults: bool) -> list[Finding]:
    """Unused in every edition. A faulty rule may be lost, so then the text is searched too."""
    read = {name for plan in plans for name in _names_read_in(plan)}
    text = "\n".join(files.texts.values())
    findings = []
    for plan in plans:
        items: list[Rule | Table] = [*plan.of_kind("input", "function"), *_own_tables(plan)]
        for item in items:
            if item.name in read or (has_faults and _is_mentioned_again(item.name, text)):
                continue
            message = Message(f"maintain_lint.unused_{item.kind}")
            advice = Message("maintain_lint.use_or_remove")
            findings.append(Finding(message, advice, item.place, item.name, item.clause))
    return findings


def _names_read_in(plan: Plan) -> Iterator[str]:
    for rule in plan.rules.values():
        yield from rule.needs
        for formula in rule.doubt_formulas():
            yield from (name for name in names_read(formula.tree) if name != rule.name)
    for clause in plan.clauses.values():
        for gap in clause.not_covered:
            if gap.when:
                yield from names_read(gap.when.tree)


def _is_mentioned_again(name: str, text: str) -> bool:
    _, _, bare_name = name.rpartition(".")
    return len(re.findall(rf"\b{bare_name}\b", text)) > 1


def _own_tables(plan: Plan) -> list[Table]:
    return [table for table in plan.tables.values() if not table.catalog]


def unread_files(files: PackFiles) -> Iterator[Finding]:
    for path in sorted([*files.folder.rglob("*.yaml"), *files.folder.rglob("*.yml")]):
        relative = path.relative_to(files.folder)
        is_known = path in files.texts or str(relative.parent) in ("examples", "catalogs")
        is_hidden = any(part.startswith(".") for part in relative.parts)
        if not is_known and not is_hidden:
            yield Finding(
                Message("maintain_lint.unread_file"),
                Message("maintain_lint.where_files_go"),
                Place(str(path), 1),
            )


def idle_rows(plans: list[Plan]) -> Iterator[Finding]:
    """A row whose word no formula can enter the table with is probably misspelt."""
    entered = _words_entered(plans)
    for plan in plans:
        for table in _own_tables(plan):
            for position in range(len(table.keys)):
                if words := entered.get((table.name, position)):
                    yield from _rows_beyond(words, table, position)


def _words_entered(plans: list[Plan]) -> dict[tuple[str, int], set[str]]:
    """By table and position of the key. A key that can be entered with anything is left out."""
    words: dict[tuple[str, int], set[str]] = {}
    unlimited: set[tuple[str, int]] = set()
    for plan in plans:
        for key, options in _table_entries(plan):
            if options:
                words.setdefault(key, set()).update(options)
            else:
                unlimited.add(key)
    return {key: each for key, each in words.items() if key not in unlimited}


def _table_entries(plan: Plan) -> Iterator[tuple[tuple[str, int], tuple[str, ...] | None]]:
    """Each table and position of a key that a formula enters, with the options that it can pass."""
    formulas = (formula for rule in plan.rules.values() for formula in rule.formulas())
    for formula in formulas:
        for node in walk(formula.tree):
            if isinstance(node, Lookup | InTable):
                for position, argument in enumerate(node.operands):
                    yield (node.table, position), plan.shape_of(argument, formula).options


def _rows_beyond(words: set[str], table: Table, position: int) -> Iterator[Finding]:
    for word in table.keys[position].shape.options or ():
        if word not in words:
            # The label of a row that serves several words lists them with commas.
            row = next(row for row in table.rows if f", {word}, " in f", {row.labels[position]}, ")
            yield Finding(
                Message("maintain_lint.idle_option", word=word),
                suggest(word, sorted(words), Message("maintain_lint.remove_row")),
                table.row_places[row.number],
                table.name,
                table.clause,
            )
