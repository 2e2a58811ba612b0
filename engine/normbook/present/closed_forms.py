"""A sympy expression as text, in the notation of the rules' own formulas."""

from sympy.printing.str import StrPrinter

from normbook.derive.form import Inequality
from normbook.present.numbers import figure
from normbook.symbolic.values import Expression


class _Printer(StrPrinter):  # type: ignore[misc]
    def __init__(self, digits: int) -> None:
        super().__init__()
        self.digits = digits

    def _print_Float(self, number: Expression) -> str:
        is_a_float = not number or 1e-300 < abs(number) < 1e300
        return figure(float(number), self.digits) if is_a_float else str(number.evalf(self.digits))

    def _print_log(self, call: Expression) -> str:
        return f"ln({self._print(call.args[0])})"

    def _print_Abs(self, call: Expression) -> str:
        return f"abs({self._print(call.args[0])})"

    def _print_Exp1(self, _: Expression) -> str:
        return "exp(1)"


def formula_text(expression: Expression, digits: int) -> str:
    text: str = _Printer(digits).doprint(expression)
    return text.replace("**", "^").replace("*", " * ").replace("/", " / ")


def inequality_text(inequality: Inequality, digits: int) -> str:
    left, right = (formula_text(side, digits) for side in (inequality.left, inequality.right))
    return f"{left} {inequality.sign} {right}"
