"""What a rule means: the value that was given, or else what its own formulas come to.

Those are taken in order: its `when`, its `valid`, its cases, and last its bounds.
"""

from collections.abc import Callable, Mapping

from normbook.plan import tree
from normbook.plan.limits import TOLERANCE
from normbook.plan.pack import Plan
from normbook.plan.rules import Case, Each, Guard, Root, Rule
from normbook.plan.shapes import Value
from normbook.plan.tree import Formula, Node, conjuncts
from normbook.read.open_values import Open
from normbook.stack import with_room
from normbook.symbolic.arithmetic import subtract
from normbook.symbolic.comparisons import Comparisons
from normbook.symbolic.formulas import Context, Formulas, Situation
from normbook.symbolic.requirements import Link, Part, outcome
from normbook.symbolic.roots import root
from normbook.symbolic.values import (
    INCOMPLETE,
    NOT_APPLICABLE,
    OUT_OF_RANGE,
    UNKNOWN,
    Expression,
    Problem,
    Result,
    Term,
    from_read,
    items_of,
    number,
    strongest,
    term_of,
)


class Evaluator(Formulas):
    """`steps` lists each result as it is finished, so that each comes after those that it uses."""

    def __init__(
        self, plan: Plan, given: Mapping[str, Value | Open], tolerance: float = TOLERANCE
    ) -> None:
        super().__init__(plan, Comparisons(tolerance))
        self.given = {
            name: INCOMPLETE if isinstance(value, Open) else from_read(value, name)
            for name, value in given.items()
        }
        self.base = Situation()
        self.steps: list[tuple[str, Situation]] = []

    def at(self, outer: Situation, place: Mapping[str, Value]) -> Situation:
        """With open inputs set to a place or a choice."""
        changes = {name: from_read(value, name) for name, value in place.items()}
        return Situation(outer, changes, self.plan.downstream(tuple(place)))

    def result(self, name: str, situation: Situation) -> Result:
        while situation.outer and name not in situation.affected:
            situation = situation.outer
        if name not in situation.results:
            rule = self.plan.rules[name]
            context = Context(rule, situation, {}, {})
            with self.comparisons.keeping(True):
                situation.results[name] = with_room(rule.height, self._named, context)
            self.steps.append((name, situation))
        return situation.results[name]

    def is_given(self, name: str, situation: Situation) -> bool:
        """An option that the pack tries is not thereby given; a place is."""
        is_place = bool(self.plan.rules[name].extent)
        chain = situation.innermost_first
        return name in self.given or any(
            name in s.changes and (s.is_with or is_place) for s in chain
        )

    def call(self, function: Rule, arguments: list[Result], situation: Situation) -> Result:
        bound = dict(zip(function.arguments, arguments, strict=True))
        return with_room(function.height, self._derived, Context(function, situation, bound, {}))

    def _named(self, context: Context) -> Result:
        rule, chain = context.rule, context.situation.innermost_first
        changed = next((each for each in chain if rule.name in each.changes), None)
        if changed and changed.is_with:
            return self._accepted(self._bounded(changed.changes[rule.name], rule), context)
        if not changed and rule.name not in self.given:
            return self._derived(context)
        # A value given for one set of inputs says nothing about another.
        if rule.kind == "value" and any(s.is_with and rule.name in s.affected for s in chain):
            return OUT_OF_RANGE
        if changed:
            return self._accepted(self._bounded(changed.changes[rule.name], rule), context)
        return self._accepted(self.given[rule.name], context)

    def _accepted(self, value: Result, context: Context) -> Result:
        """A given value replaces the formula, but must still lie in the rule's own range."""
        rule = context.rule
        guards = [guard for guard in rule.guards if guard.on_result or rule.kind == "input"]
        return self._guarded(value, guards, context)

    def _derived(self, context: Context) -> Result:
        rule, undecided = context.rule, None
        for part in (part for condition in rule.when for part in conjuncts(condition.tree)):
            applies = self.node(part, context)
            if applies is False:
                return NOT_APPLICABLE
            undecided = undecided or strongest([applies])
        if undecided:
            return undecided
        valid = [self.node(g.holds.tree, context) for g in rule.guards if not g.on_result]
        if any(each is False for each in valid):
            return OUT_OF_RANGE
        value = self._list(rule.each, context) if rule.each else self._cases(context)
        value = strongest([*valid, value]) or self._bounded(value, rule)
        return self._guarded(value, [guard for guard in rule.guards if guard.on_result], context)

    def _guarded(self, value: Result, guards: list[Guard], context: Context) -> Result:
        if isinstance(value, Problem):
            return value
        own = context.binding(context.rule.name.partition(".")[2], value)
        valid = [self.node(guard.holds.tree, own) for guard in guards]
        return OUT_OF_RANGE if any(each is False for each in valid) else strongest(valid) or value

    def _bounded(self, value: Result, rule: Rule) -> Result:
        shape = rule.shape.leaf
        for each in value if isinstance(value, list) else [value]:
            if isinstance(each, Term):
                if not all(self.holds(each, b.operator, number(b.si)) for b in shape.bounds):
                    return OUT_OF_RANGE
                if shape.integer and not self.holds(each, "==", number(round(float(each)))):
                    return OUT_OF_RANGE
        return value

    def _cases(self, context: Context) -> Result:
        """The first case that holds, or the problem of an earlier one that cannot be decided."""
        for case in context.rule.cases:
            holds = self.node(case.when.tree, context) if case.when else True
            if holds is not False:
                return strongest([holds]) or self._case(case, context)
        return INCOMPLETE if context.rule.kind == "input" else OUT_OF_RANGE

    def _case(self, case: Case, context: Context) -> Result:
        if (formula := case.formula) is None:
            return Problem(case.problem)
        if case.root:
            return self._solved(formula, case.root, context)
        if context.rule.kind != "check":
            return self.node(formula.tree, context)
        parts = [self._part(formula, node, context) for node in conjuncts(formula.tree)]
        return outcome(parts, context.rule.has_utilisation, self.arithmetic)

    def _part(self, formula: Formula, node: Node, context: Context) -> Part:
        if not isinstance(node, tree.Compare) or {"==", "!="} & set(node.signs):
            holds = self.node(node, context)
            return Part(strongest([holds]) or holds is True)
        sides = self._all(node.args, context)
        if problem := strongest(sides):
            return Part(problem)
        is_temperature = formula.shapes[tree.Compare, node.start].unit.is_temperature
        # Whether it is met is the verdict, and no branch of the way to it.
        meets = Comparisons(self.comparisons.tolerance).holds
        links = tuple(
            Link(term_of(left), sign, term_of(right), meets(left, sign, right), is_temperature)
            for left, sign, right in zip(sides, node.signs, sides[1:], strict=False)
        )
        return Part(all(link.holds for link in links), links)

    def _solved(self, equation: Formula, bracket: Root, context: Context) -> Result:
        """The root has no operation. Its operands are itself as the unknown, and the residual."""
        ends = self._all((bracket.low.tree, bracket.high.tree), context)
        if problem := strongest(ends):
            return problem

        def sides_at(x: Term) -> list[Result]:
            return self._all(equation.tree.operands, context.binding(bracket.unknown, x))

        def residual(x: Expression) -> Expression | Problem:
            sides = sides_at(Term(x, abs(float(x))))
            return strongest(sides) or term_of(sides[0]).value - term_of(sides[1]).value

        # The branches that trial values take say nothing about the root.
        with self.comparisons.keeping(False):
            found = root(residual, *map(term_of, ends))
        if isinstance(found, Problem):
            return found
        unknown = Term(found, max(term_of(end).size for end in ends), source=UNKNOWN)
        at_root = subtract(*map(term_of, sides_at(unknown)))
        return Term(found, unknown.size, None, (unknown, at_root))

    def _list(self, each: Each, context: Context) -> Result:
        """Filter, sort, thin out, then map. A problem of any item is the list's."""
        if isinstance(source := self.node(each.over.tree, context), Problem):
            return source
        items = items_of(source)

        def for_items(evaluate: Callable[[Context], Result]) -> list[Result]:
            numbered = enumerate(items, 1)
            return [evaluate(context.binding(each.variable, item, n)) for n, item in numbered]

        def keys_of(formula: Formula) -> list[Result]:
            return for_items(lambda inner: self.node(formula.tree, inner))

        def record(inner: Context) -> Result:
            fields = {name: self.node(formula.tree, inner) for name, formula in each.fields.items()}
            return strongest(fields.values()) or fields

        if each.where:
            if problem := strongest(keys := keys_of(each.where)):
                return problem
            items = [item for item, is_kept in zip(items, keys, strict=True) if is_kept]
        if each.order:
            if problem := strongest(keys := keys_of(each.order)):
                return problem
            items = self.lists.in_order(items, keys, each.descending)
        if each.first_of_each:
            if problem := strongest(keys := keys_of(each.first_of_each)):
                return problem
            items = self.lists.first_of_each(items, keys)
        if each.fields or context.rule.cases:
            items = for_items(record if each.fields else self._cases)
        return strongest(items) or items
