"""One edition of a pack, arranged for the rulebook: what stands on which page, and its links."""

from collections import Counter
from typing import NamedTuple

from markupsafe import Markup

from normbook.browse.figures import Figure, figures_of
from normbook.browse.packs import summary_of
from normbook.messages import Message, Text
from normbook.plan.pack import Plan
from normbook.plan.rules import Rule
from normbook.plan.standing import clause_state
from normbook.plan.tables import Table
from normbook.plan.tree import Formula
from normbook.present.describing import item_kind, kind_word, shape_text, state_word
from normbook.present.documents.mathml import mathml
from normbook.present.documents.typesetting import Typesetter
from normbook.present.labels import NO_RULE, amendment_note, edit_word, listed, status_word

_KINDS_IN_ORDER = ("input", "table", "function", "value", "check")
_ERRATA_IN_ORDER = ("corrected", "interpreted", "unconfirmed", "external", "restored")
_MOST_OPTIONS = 30


class Erratum(NamedTuple):
    item: Rule | Table
    figure: Figure


class Tally(NamedTuple):
    """A row of the table of coverage: how many there are of each sort."""

    label: Message
    counts: Counter[Text]


class Book:
    """Its links are relative to its own folder. Catalogs belong to no clause."""

    def __init__(self, plan: Plan) -> None:
        self.plan, header = plan, plan.header
        is_newest = plan.edition == header.editions[-1]
        self.folder = header.id if is_newest else f"{header.id}.{plan.edition.id}"
        self.edition = plan.edition.id if len(header.editions) > 1 else ""
        self.name = f"{header.id}@{self.edition}" if self.edition else header.id
        self.summary = summary_of(plan)
        self.items = plan.contents()
        self._states = {number: clause_state(plan, each) for number, each in plan.clauses.items()}
        self.chapters: dict[str, list[str]] = {}
        for number in plan.clauses:
            self.chapters.setdefault(self.page(number), []).append(number)
        self._errata = [
            Erratum(item, figure) for item in self.items.values() for figure in figures_of(item)
        ]

    def page(self, clause: str) -> str:
        return f"part-{clause.partition('.')[0]}" if clause else "catalogs"

    def pages(self) -> list[str]:
        return [*self.chapters, "catalogs"] if self.items_of("") else list(self.chapters)

    def heading(self, page: str) -> Text:
        numbers = self.chapters.get(page)
        if not numbers:
            return Message("report_book.catalogs")
        first, last = numbers[0], numbers[-1]
        if first in (last, page.removeprefix("part-")):
            return f"{first} {self.plan.clauses[first].title}"
        return Message("report_book.clauses_from_to", first=first, last=last)

    def link(self, name: str) -> str:
        """To a rule, a table, or a clause or else its first sub-clause."""
        if name in self.items:
            return f"{self.page(self.items[name].clause)}.html#{name}"
        numbers = (number for number in self.plan.clauses if f"{number}.".startswith(f"{name}."))
        return next((f"{self.page(number)}.html#clause-{number}" for number in numbers), "")

    def state(self, clause: str) -> str:
        """For the table of contents, with what the amendment did to it."""
        state, edit = self._states[clause], self.plan.clauses[clause].edit
        word = Message("report_book.for_review") if state == "review" else state_word(state)
        return listed([word, edit_word(edit) if edit != state else ""])

    def reservation(self, clause: str) -> Text:
        """What the pack leaves of a clause to its reader."""
        if not self.items_of(clause):
            return NO_RULE.get(self._states[clause], "")
        return Message("report_book.partly_left") if self.plan.clauses[clause].status else ""

    def items_of(self, clause: str) -> list[Rule | Table]:
        own = [item for item in self.items.values() if item.clause == clause]
        return sorted(own, key=lambda item: _KINDS_IN_ORDER.index(item.kind))

    def plain_inputs(self, clause: str) -> list[Rule]:
        """Those that one row of a table describes in full."""
        inputs = self.plan.of_kind("input")
        return [rule for rule in inputs if rule.clause == clause and _is_plain(rule)]

    def citing(self, clause: str) -> list[str]:
        return [
            rule.name
            for rule in self.plan.rules.values()
            if rule.clause != clause and any(cited.clause == clause for cited in rule.citations)
        ]

    def math(self, rule: Rule, formula: Formula) -> Markup:
        def qualifier(name: str) -> str:
            subject = name.partition(".")[0]
            return "" if subject == rule.subject else subject

        return mathml(Typesetter(self.link, qualifier).box(formula.tree))

    def tallies(self) -> list[Tally]:
        statuses = (each.figure.source.status for each in self._errata)
        kinds = (item.kind for item in self.items.values())
        tallies = [
            Tally(Message("report_book.clauses"), Counter(map(state_word, self._states.values()))),
            Tally(Message("report_book.rules"), Counter(map(kind_word, kinds))),
            Tally(Message("report_book.figures"), Counter(map(status_word, statuses))),
        ]
        return [tally for tally in tallies if tally.counts]

    def errata(self) -> dict[str, list[Erratum]]:
        """By status, the gravest first."""
        by_status: dict[str, list[Erratum]] = {status: [] for status in _ERRATA_IN_ORDER}
        for each in self._errata:
            by_status[each.figure.source.status].append(each)
        return {status: found for status, found in by_status.items() if found}


def _is_plain(rule: Rule) -> bool:
    has_more_to_say = rule.needs or rule.guards or rule.remarks or figures_of(rule)
    return len(rule.cases) < 2 and not has_more_to_say


def subtitle(item: Rule | Table) -> str:
    """What it is, what it holds and where it is printed: `value [MPa], above 0: formula (3)`."""
    what: Text = item_kind(item)
    if isinstance(item, Rule) and item.kind != "check":
        if item.kind == "function":
            what = Message("report_book.function_of", arguments=list(item.arguments))
        bounds = (bound.label for bound in item.shape.bounds)
        what = listed([f"{what} [{shape_text(item.shape, _MOST_OPTIONS)}]", *bounds])
    return listed([listed([what, item.ref], ": "), amendment_note(item.edit)])
