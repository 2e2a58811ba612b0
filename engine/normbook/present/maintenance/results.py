"""The figures that `test` and `diff` set side by side, with a digit more than a check shows."""

from normbook.maintain.results import Quantity
from normbook.present.numbers import figure

_DIGITS = 5


def close_figure(number: float) -> str:
    return figure(number, _DIGITS)


def quantity_text(quantity: Quantity) -> str:
    return f"{close_figure(quantity.number)} {quantity.unit}".strip()
