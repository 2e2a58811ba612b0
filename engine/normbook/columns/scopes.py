"""Where a formula is evaluated: under which changed inputs, in which rule, with which locals."""

from typing import NamedTuple

from normbook.columns.column import Column
from normbook.plan.rules import Rule


class Scope:
    """The values under some changed inputs. Whatever they cannot affect is the parent's.

    `asker` is the rule whose `with` made the changes; it is None for an open input being tried.
    """

    def __init__(
        self,
        parent: "Scope | None" = None,
        changes: dict[str, Column] | None = None,
        affected: frozenset[str] = frozenset(),
        asker: Rule | None = None,
    ) -> None:
        self.parent, self.changes = parent, changes or {}
        self.affected, self.asker = affected, asker
        self.values: dict[str, Column] = {}
        # This scope and those round it, but for the base, which changes nothing.
        self.chain: list[Scope] = [self, *parent.chain] if parent else []

    def home_of(self, name: str) -> "Scope":
        scope = self
        while scope.parent and name not in scope.affected:
            scope = scope.parent
        return scope


class Frame(NamedTuple):
    rule: Rule
    scope: Scope
    locals: dict[str, Column]

    def binding(self, name: str, value: Column, position: Column | None = None) -> "Frame":
        bound = {name: value, position_key(name): position} if position else {name: value}
        return Frame(self.rule, self.scope, self.locals | bound)


def position_key(variable: str) -> str:
    """The local that holds a loop variable's position. No formula can spell it."""
    return f"#{variable}"
