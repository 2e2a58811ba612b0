"""One definition to one `Rule`, with its formulas parsed and their names resolved."""

import re
from typing import Any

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
from normbook.compile.names import Names
from normbook.errors import NOWHERE, Place, RuleError, suggest
from normbook.plan.rules import Case, Citation, Each, Extent, Guard, Root, Rule
from normbook.plan.tree import Compare, height, names_read, reads_local
from normbook.read.document import entries, one_line, place_of, place_of_key
from normbook.read.rulebook import Definition, Rulebook

_PROBLEMS = ("out_of_range", "not_applicable", "incomplete")
_OUTCOMES = ("formula", "require", "otherwise", "solve", *_PROBLEMS)
_EACH = re.compile(r"([A-Za-z][A-Za-z0-9_]*) in (.+)")
_LIST_KEYS = ("where", "ascending", "descending", "first_of_each", "fields")


def names_for(rule: Rule, book: Rulebook) -> Names:
    return Names(book, rule.subject, frozenset(rule.arguments))


def compile_rule(entry: Definition, book: Rulebook, options_from: OptionFinder) -> Rule:
    body = entry.body
    rule = Rule(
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
        edit=entry.edit,
    )
    table = book.definitions.get(body.get("options_from", "").partition(".")[0])
    rule.options_table = table.name if table else ""
    names = names_for(rule, book)
    if rule.worst_of:
        rule.extent = _extent(body, rule, names)
    conditions = (*entry.conditions, *entries(body, "when"))
    rule.when = tuple(formula_at(holder, key, names) for holder, key in conditions)
    rule.guards = tuple(_guard(holder, key, rule, names) for holder, key in entries(body, "valid"))
    rule.remarks = remarks_at(body, "remark", names)
    rule.usual, rule.consistent = usual_of(body, rule, names), consistent_of(body, names)
    rule.assumed = remarks_at(body, "assumed", names)
    if rule.assumed and "default" not in body:
        advice = "Remove it, or add the default that it speaks of."
        raise RuleError("assumed needs a default", advice, place_of_key(body, "assumed"))
    if "each" in body:
        rule.each = _each(body, names)
        names = names.including([rule.each.variable])
    elif stray := [key for key in _LIST_KEYS if key in body]:
        advice = "Add each: item in list."
        raise RuleError(f"{stray[0]} needs each", advice, place_of_key(body, stray[0]))
    holder = body.get("default") if rule.kind == "input" else body
    if isinstance(holder, dict):
        rule.cases = _cases(holder, rule, names)
    elif holder is not None:
        with at(body, "default"):
            default = literal(holder, rule.shape, place_of(body, "default"))
        rule.cases = (Case(default.place, formula=default),)
    rule.citations = _citations(holder if isinstance(holder, dict) else {}, rule, book)
    read = [
        name
        for formula in rule.formulas()
        for name in names_read(formula.tree)
        if name != rule.name
    ]
    rule.needs = tuple(dict.fromkeys(read + [rule.options_table] * bool(rule.options_table)))
    rule.uses = values_used(rule)
    rule.height = max((height(formula.tree) for formula in rule.formulas()), default=0)
    return rule


def values_used(rule: Rule) -> frozenset[str]:
    trees = (formula.tree for formula in rule.formulas(with_remarks=False))
    return frozenset(name for tree in trees for name in names_read(tree, with_given=False))


def _extent(body: Any, rule: Rule, names: Names) -> Extent | None:
    """None for `worst_of: true`, which tries the input's options."""
    extent, place = body["worst_of"], place_of_key(body, "worst_of")
    if extent is True:
        if not rule.shape.options or "default" in body:
            advice = "Give it options, and no default. For a place, give between: or among:."
            raise RuleError("worst_of needs a free choice", advice, place)
        return None
    key = only_one(extent, ("between", "among"))
    if not key or rule.shape.item:
        advice = "On an input of one value, write between: [first, last], or among: and a list."
        raise RuleError("worst_of needs an extent", advice, place)
    ends = [(extent, key)] if key == "among" else entries(extent, key)
    over = tuple(formula_at(holder, index, names) for holder, index in ends)
    return Extent(optional_formula(extent, "when", names), over)


def _seeing_itself(rule: Rule, names: Names) -> Names:
    return names.including([rule.name.partition(".")[2]])._replace(own=rule.name)


def _guard(holder: Any, key: Any, rule: Rule, names: Names) -> Guard:
    reason = ""
    if isinstance(holder[key], dict):
        holder, key, reason = holder[key], "holds", one_line(holder[key]["reason"])
    holds = formula_at(holder, key, _seeing_itself(rule, names))
    short = rule.name.partition(".")[2]
    on_result = short not in rule.arguments and reads_local(holds.tree, short)
    return Guard(holds, reason, on_result)


def _each(body: Any, names: Names) -> Each:
    found = _EACH.fullmatch(one_line(body["each"]))
    if not found:
        raise RuleError("cannot read each", "Write each: item in list.", place_of(body, "each"))
    over = formula_of(found[2], place_of(body, "each"), names)
    names = names.including([found[1]])
    order = only_one(body, ("ascending", "descending"))
    only_one(body, ("fields", "cases", *_OUTCOMES))
    return Each(
        variable=found[1],
        over=over,
        where=optional_formula(body, "where", names),
        order=optional_formula(body, order, names),
        descending=order == "descending",
        first_of_each=optional_formula(body, "first_of_each", names),
        fields={name: formula_at(body["fields"], name, names) for name in body.get("fields", {})},
    )


def _cases(body: Any, rule: Rule, names: Names) -> tuple[Case, ...]:
    match only_one(body, ("cases", *_OUTCOMES)):
        case "" if rule.each:
            return ()
        case "cases":
            listed = body["cases"]
        case _:
            return (_outcome(body, rule.place, rule, names),)
    cases = []
    for number, each in enumerate(listed):
        place = place_of(listed, number)
        if ("when" in each and "otherwise" in each) or (
            "when" not in each and each is not listed[-1]
        ):
            advice = "Every case but the last has when:; otherwise: has none."
            raise RuleError("this case's condition is missing or misplaced", advice, place)
        cases.append(
            _outcome(each, place, rule, names)._replace(
                when=optional_formula(each, "when", names),
                ref=one_line(each.get("ref", "")),
                source=source_of(each.get("source")),
                remarks=remarks_at(each, "remark", names),
            )
        )
    return tuple(cases)


def _outcome(body: Any, place: Place, rule: Rule, names: Names) -> Case:
    key = only_one(body, _OUTCOMES)
    wanted = "require" if rule.kind == "check" else "formula"
    if key not in (wanted, "otherwise", *_PROBLEMS) and (key != "solve" or rule.kind == "check"):
        raise RuleError(f"{wanted} is missing", f"Add {wanted}: or cases:.", place)
    if key in _PROBLEMS:
        if key == "incomplete" and rule.kind not in ("input", "value"):
            advice = "Use it in a value, which the engineer can then give."
            raise RuleError(f"a {rule.kind} cannot be given", advice, place_of_key(body, key))
        return Case(place, problem=key, reason=one_line(body[key]))
    if key != "solve":
        return Case(place, formula=formula_at(body, key, names))
    solve = body["solve"]
    equation = formula_at(solve, "equation", _seeing_itself(rule, names))
    unknown = rule.name.partition(".")[2]
    is_equation = isinstance(equation.tree, Compare) and equation.tree.signs == ("==",)
    if not (is_equation and reads_local(equation.tree, unknown)) or unknown in rule.arguments:
        advice = f"Write left == right, with {unknown} as the unknown."
        raise RuleError("this is not an equation for the rule", advice, equation.place)
    low, high = (formula_at(solve["between"], end, names) for end in (0, 1))
    return Case(place, formula=equation, root=Root(unknown, low, high))


def _citations(body: Any, rule: Rule, book: Rulebook) -> tuple[Citation, ...]:
    cases = body.get("cases", [])
    if any("clause" in each for each in cases):
        if "cite" in body or rule.each or rule.kind == "function":
            advice = "Use either cite or a clause on the cases, and only on values and checks."
            raise RuleError("a case cannot cite a clause here", advice, rule.place)
        listed, conditions = cases, [case.when for case in rule.cases]
    else:
        listed = body.get("cite", [])
        conditions = [optional_formula(each, "when", names_for(rule, book)) for each in listed]
    for each in listed:
        if "clause" in each and each["clause"] not in {*book.clauses, *book.broken}:
            raise unknown_clause(each["clause"], book, place_of(each, "clause"))
    cited = (each.get("clause", rule.clause) for each in listed)
    return tuple(map(Citation, conditions, cited))


def unknown_clause(number: str, book: Rulebook, place: Place = NOWHERE) -> RuleError:
    advice = suggest(number, book.clauses, "Name a clause of this pack.")
    return RuleError(f"the reference to clause {number} leads nowhere", advice, place)
