"""A check's outcome, from the parts that `and` joins in its requirement."""

from typing import NamedTuple

from normbook.plan.tree import Sign
from normbook.symbolic.arithmetic import Arithmetic, finite
from normbook.symbolic.values import Outcome, Problem, Term, connected


class Link(NamedTuple):
    """One inequality. A temperature has no utilisation, since its zero is arbitrary."""

    left: Term
    sign: Sign
    right: Term
    holds: bool
    is_temperature: bool


class Part(NamedTuple):
    """A part that is no chain of inequalities has no links."""

    holds: bool | Problem
    links: tuple[Link, ...] = ()


def outcome(parts: list[Part], has_utilisation: bool, arithmetic: Arithmetic) -> Outcome | Problem:
    """A utilisation is given only if no part could hide a worse one."""
    holds = connected((part.holds for part in parts), deciding=False)
    if isinstance(holds, Problem):
        return holds
    links = [link for part in parts for link in part.links]
    ratios = [_ratio(link, arithmetic) for link in links] if has_utilisation else []
    known = [ratio for ratio in ratios if ratio]
    is_hidden = any(part.holds is not True for part in parts if not part.links) or any(
        ratio is None and not link.holds for link, ratio in zip(links, ratios, strict=False)
    )
    if is_hidden or not known:
        return Outcome(holds, None)
    return Outcome(holds, arithmetic.extreme(True, known, strictly=True))


def _ratio(link: Link, arithmetic: Arithmetic) -> Term | None:
    demand, limit = (link.left, link.right) if link.sign in ("<", "<=") else (link.right, link.left)
    if link.is_temperature or float(limit) <= 0:
        return None
    ratio = finite(arithmetic.quotient(demand, limit))
    return ratio if isinstance(ratio, Term) else None
