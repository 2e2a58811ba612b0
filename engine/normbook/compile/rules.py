"""One definition to one `Rule`, with its formulas parsed and their names resolved.

Its dimensions are not yet proved: `proof` does that, once the rules are in order.
"""

import re

from normbook.compile.declarations import (
    OptionFinder,
    at,
    declared_shape,
    literal,
    only_one,
    source_of,
)
from normbook.compile.doubts import consistent_of, usual_of
from normbook.compile.formulas import formula_at, formula_of, optional_formula, remarks_at
from normbook.compile.names import Names, names_for, short_name
from normbook.compile.outcomes import OUTCOMES, cases_of, citations_of
from normbook.errors import RuleError
from normbook.messages import Message
from normbook.plan.rules import Case, Each, Extent, Guard, Rule
from normbook.plan.tree import height, names_read, reads_local
from normbook.read.bodies import RuleBody, Slot, slots
from normbook.read.document import one_line, place_of, place_of_key
from normbook.read.rulebook import Definition, Rulebook

_EACH = re.compile(r"([A-Za-z][A-Za-z0-9_]*) in (.+)")
_LIST_KEYS = ("where", "ascending", "descending", "first_of_each", "fields")


def compile_rule(entry: Definition[RuleBody], book: Rulebook, options_from: OptionFinder) -> Rule:
    body = entry.body
    rule = _without_formulas(entry, book, options_from)
    names = names_for(rule, book)
    rule.extent = _extent(body, rule, names)
    rule.when = tuple(formula_at(slot, names) for slot in entry.conditions + slots(body, "when"))
    rule.guards = tuple(_guard(slot, rule, names) for slot in slots(body, "valid"))
    rule.remarks = remarks_at(body, "remark", names)
    rule.usual = usual_of(body, rule, names)
    rule.consistent = consistent_of(body, names)
    rule.assumed = remarks_at(body, "assumed", names)
    if rule.assumed and "default" not in body:
        message, advice = Message("rule.assumed_without_default"), Message("rule.remove_assumed")
        raise RuleError(message, advice, place_of_key(body, "assumed"))
    rule.each = _each(body, names)
    if rule.each:
        names = names.including([rule.each.variable])

    # An input's cases are those of its default.
    outcome = body.get("default") if rule.kind == "input" else body
    if isinstance(outcome, dict):
        rule.cases = cases_of(outcome, rule, names)
        rule.citations = citations_of(outcome, rule, book)
    elif outcome is not None:
        with at(body, "default"):
            default = literal(outcome, rule.shape, place_of(body, "default"))
        rule.cases = (Case(default.place, formula=default),)

    rule.needs, rule.uses, rule.height = _needs(rule), values_used(rule), deepest_formula(rule)
    return rule


def _without_formulas(
    entry: Definition[RuleBody], book: Rulebook, options_from: OptionFinder
) -> Rule:
    body = entry.body
    table = book.definitions.get(body.get("options_from", "").partition(".")[0])
    return Rule(
        name=entry.name,
        kind=entry.kind,
        title=one_line(body["title"]),
        clause=entry.clause,
        place=entry.place,
        shape=declared_shape(body, options_from),
        ref=one_line(body.get("ref", "")),
        help=one_line(body.get("help", "")),
        level=body.get("level", "shall"),
        has_utilisation=body.get("utilisation", True),
        source=source_of(body.get("source")),
        arguments={
            name: declared_shape(argument, options_from)
            for name, argument in body.get("arguments", {}).items()
        },
        worst_of=body.get("worst_of", False) is not False,
        is_descriptive=body.get("descriptive", False),
        withdrawn=body.get("withdrawn", False),
        options_table=table.name if table else "",
        edit=entry.edit,
    )


def _needs(rule: Rule) -> tuple[str, ...]:
    read = (name for formula in rule.formulas() for name in names_read(formula.tree))
    needs = [name for name in read if name != rule.name]
    if rule.options_table:
        needs.append(rule.options_table)
    return tuple(dict.fromkeys(needs))


def values_used(rule: Rule) -> frozenset[str]:
    trees = (formula.tree for formula in rule.formulas(with_remarks=False))
    return frozenset(name for tree in trees for name in names_read(tree, with_given=False))


def deepest_formula(rule: Rule) -> int:
    return max((height(formula.tree) for formula in rule.formulas()), default=0)


def _extent(body: RuleBody, rule: Rule, names: Names) -> Extent | None:
    """None also for `worst_of: true`, which tries the input's options."""
    extent = body.get("worst_of", False)
    if extent is False:
        return None
    place = place_of_key(body, "worst_of")
    if extent is True:
        if not rule.shape.options or "default" in body:
            raise RuleError(Message("rule.no_free_choice"), Message("rule.give_options"), place)
        return None
    key = only_one(extent, ("between", "among"))
    if not key or rule.shape.item:
        raise RuleError(Message("rule.no_extent"), Message("rule.write_extent"), place)
    over = tuple(formula_at(slot, names) for slot in slots(extent, key))
    return Extent(optional_formula(extent, "when", names), over)


def _guard(slot: Slot, rule: Rule, names: Names) -> Guard:
    reason = ""
    if isinstance(slot.value, dict):
        reason = one_line(slot.value["reason"])
        slot = Slot(slot.value, "holds")
    holds = formula_at(slot, names.seeing_itself(rule))
    own = short_name(rule)
    return Guard(
        holds, reason, on_result=own not in rule.arguments and reads_local(holds.tree, own)
    )


def _each(body: RuleBody, names: Names) -> Each | None:
    if "each" not in body:
        for key in _LIST_KEYS:
            if key in body:
                message = Message("rule.needs_each", key=key)
                raise RuleError(message, Message("rule.add_each"), place_of_key(body, key))
        return None
    found, place = _EACH.fullmatch(one_line(body["each"])), place_of(body, "each")
    if not found:
        raise RuleError(Message("rule.unreadable_each"), Message("rule.write_each"), place)
    variable, items = found.groups()
    over = formula_of(items, place, names)
    names = names.including([variable])
    order = only_one(body, ("ascending", "descending"))
    only_one(body, ("fields", "cases", *OUTCOMES))
    fields = body.get("fields", {})
    return Each(
        variable=variable,
        over=over,
        where=optional_formula(body, "where", names),
        order=optional_formula(body, order, names),
        descending=order == "descending",
        first_of_each=optional_formula(body, "first_of_each", names),
        fields={name: formula_at(Slot(fields, name), names) for name in fields},
    )
