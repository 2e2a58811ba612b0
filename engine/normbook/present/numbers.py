"""Numbers and values as text, rounded alike on every page and in every document."""

from typing import Any

DIGITS = 4


def figure(value: float, digits: int = DIGITS) -> str:
    """Rounded to significant digits, with an exponent only for the very large or small."""
    rounded = float(f"{value:.{digits}g}") + 0.0
    if rounded and not 1e-4 <= abs(rounded) < 1e7:
        mantissa, exponent = f"{rounded:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    return f"{rounded:.15g}"


def distinct(first: float, second: float) -> tuple[str, str]:
    """Both figures, with enough digits to tell them apart."""
    digits = next((d for d in range(DIGITS, 11) if figure(first, d) != figure(second, d)), DIGITS)
    return figure(first, digits), figure(second, digits)


def utilisation_text(ratio: float | None, is_met: bool) -> str:
    """A requirement that is not met never reads as 1.00."""
    if ratio is None:
        return ""
    if abs(ratio) >= 1000:
        return figure(ratio, 2)
    places = 2 if is_met else next((p for p in range(2, 11) if round(ratio, p) != 1), 2)
    return f"{ratio + 0.0:.{places}f}"


def value_text(value: Any, unit: Any = "") -> str:
    """A value of a result, with its unit or, for records, its fields' units."""
    if isinstance(value, list):
        return f"[{'; '.join(value_text(item, unit) for item in value)}]"
    if isinstance(value, dict):
        parts = (f"{k} {value_text(v, unit[k])}" for k, v in value.items() if v is not None)
        return ", ".join(parts)
    if isinstance(value, bool):
        return str(value).lower()
    return f"{figure(value)} {unit}".strip() if isinstance(value, float) else str(value)
