"""One result of the rules, as `test` and `diff` report it. Its figures are not yet rounded."""

import math
from typing import NamedTuple

from normbook.messages import Text


class Quantity(NamedTuple):
    """`number` is in `unit`, not in SI."""

    number: float
    unit: str


class CheckResult(NamedTuple):
    """`clause` is the one cited, where that matters."""

    verdict: str
    utilisation: float | None
    clause: str | None = None


Result = Quantity | CheckResult | Text


def utilisation_of(ratio: float) -> float | None:
    """The evaluator has NaN where there is none."""
    return None if math.isnan(ratio) else ratio
