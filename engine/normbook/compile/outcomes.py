"""A rule's branches, and the clause that each one cites.

A branch ends in a formula, an equation to solve, or a stated reason why there is no value. A rule
without `cases` has a single branch.
"""

from collections.abc import Sequence

from normbook.compile.declarations import only_one, source_of
from normbook.compile.formulas import formula_at, optional_formula, remarks_at, text_of
from normbook.compile.names import Names, names_for, short_name
from normbook.errors import Place, RuleError, suggest
from normbook.messages import Message
from normbook.plan.rules import Case, Citation, Root, Rule
from normbook.plan.tree import Compare, reads_local
from normbook.read.bodies import CiteBody, OutcomeBody, Slot, SolveBody, slots
from normbook.read.document import one_line, place_of, place_of_key
from normbook.read.rulebook import Rulebook

_PROBLEMS = ("out_of_range", "not_applicable", "incomplete")
OUTCOMES = ("formula", "require", "otherwise", "solve", *_PROBLEMS)


def cases_of(body: OutcomeBody, rule: Rule, names: Names) -> tuple[Case, ...]:
    key = only_one(body, ("cases", *OUTCOMES))
    if rule.each and not key:
        return ()
    if key != "cases":
        return (_outcome(body, rule.place, rule, names),)
    listed, cases = body["cases"], []
    for number, case in enumerate(listed):
        place = place_of(listed, number)
        is_misplaced = "when" in case and "otherwise" in case
        is_missing = "when" not in case and case is not listed[-1]
        if is_misplaced or is_missing:
            advice = Message("rule.where_conditions_go")
            raise RuleError(Message("rule.misplaced_condition"), advice, place)
        cases.append(
            _outcome(case, place, rule, names)._replace(
                when=optional_formula(case, "when", names),
                ref=one_line(case.get("ref", "")),
                source=source_of(case.get("source")),
                remarks=remarks_at(case, "remark", names),
            )
        )
    return tuple(cases)


def _outcome(body: OutcomeBody, place: Place, rule: Rule, names: Names) -> Case:
    key = only_one(body, OUTCOMES)
    formula_key = "require" if rule.kind == "check" else "formula"
    if key in (formula_key, "otherwise"):
        return Case(place, formula=formula_at(Slot(body, key), names))
    if key == "solve" and rule.kind != "check":
        return _equation(body["solve"], place, rule, names)
    if key not in _PROBLEMS:
        message = Message("rule.no_outcome", key=formula_key)
        raise RuleError(message, Message("rule.add_outcome", key=formula_key), place)
    if key == "incomplete" and rule.kind in ("check", "function"):
        message = Message(f"rule.{rule.kind}_cannot_be_given")
        raise RuleError(message, Message("rule.incomplete_is_for_values"), place_of_key(body, key))
    return Case(place, problem=key, reason=text_of(Slot(body, key).value))


def _equation(solve: SolveBody, place: Place, rule: Rule, names: Names) -> Case:
    equation = formula_at(Slot(solve, "equation"), names.seeing_itself(rule))
    unknown = short_name(rule)
    is_equation = isinstance(equation.tree, Compare) and equation.tree.signs == ("==",)
    if not is_equation or not reads_local(equation.tree, unknown) or unknown in rule.arguments:
        advice = Message("rule.write_equation", unknown=unknown)
        raise RuleError(Message("rule.not_an_equation"), advice, equation.place)
    low, high = (formula_at(end, names) for end in slots(solve, "between"))
    return Case(place, formula=equation, root=Root(unknown, low, high))


def citations_of(body: OutcomeBody, rule: Rule, book: Rulebook) -> tuple[Citation, ...]:
    """From the `clause` of the cases, or else from `cite`. The rule has its cases already."""
    listed: Sequence[CiteBody] = body.get("cases", [])
    if any("clause" in case for case in listed):
        if "cite" in body or rule.each or rule.kind == "function":
            advice = Message("rule.cite_one_way")
            raise RuleError(Message("rule.case_cannot_cite"), advice, rule.place)
        conditions = [case.when for case in rule.cases]
    else:
        listed = body.get("cite", [])
        conditions = [optional_formula(each, "when", names_for(rule, book)) for each in listed]
    for each in listed:
        number = each.get("clause")
        if number is not None and number not in book.clauses and number not in book.broken:
            raise unknown_clause(number, book, place_of(each, "clause"))
    cited = (each.get("clause", rule.clause) for each in listed)
    return tuple(map(Citation, conditions, cited))


def unknown_clause(number: str, book: Rulebook, place: Place) -> RuleError:
    advice = suggest(number, book.clauses, Message("rule.name_a_clause"))
    return RuleError(Message("rule.unknown_clause", clause=number), advice, place)
