"""The values of a free input that a scan tries. All are round figures, so each can be printed."""

import math

from normbook.derive.free import Free
from normbook.plan.limits import LARGEST_NUMBER

# The figures of one decade, in hundredths. Those of the fine grid are at most 2.5% apart.
COARSE = (100, 120, 150, 200, 250, 300, 400, 500, 600, 800)
FINE = (*range(100, 200, 2), *range(200, 500, 5), *range(500, 1000, 10))
# A bound has this many significant digits.
DIGITS = 4
_DECADES_EACH_WAY, _MOST_DECADES = 3, 14
_POINTS_IN_A_GAP = 15


def rounded(value: float, digits: int = DIGITS) -> float:
    return float(f"{value:.{digits}g}") + 0.0


def decades(free: Free) -> range:
    """A thousand times each way from its value, and over its usual range and its bounds."""
    own = math.log10(abs(free.value) or max(map(abs, free.usual), default=0) or 1)
    own = max(own, 0 if free.unit.is_temperature else -math.log10(LARGEST_NUMBER))
    others = [math.log10(abs(each)) for each in (*free.usual, *free.limits) if each]
    others = [each for each in others if abs(each - own) < _MOST_DECADES]
    low = math.floor(min([own - _DECADES_EACH_WAY, *others]))
    high = math.ceil(max([own + _DECADES_EACH_WAY, *others]))
    return range(0 if free.is_integer else low, high)


def grid(free: Free, figures: tuple[int, ...]) -> list[float]:
    """In order. The input's own limits are among them, even one that it may not equal."""
    powers = decades(free)
    sizes = [float(f"{figure}e{power - 2}") for power in powers for figure in figures]
    sizes += [float(f"1e{powers.stop}"), 0.0]
    values = {sign * size + 0.0 for size in sizes if size < LARGEST_NUMBER for sign in (1, -1)}
    limits = [limit for limit in free.limits if abs(limit) <= max(sizes)]
    if free.is_integer:
        values = {float(round(each)) for each in values}
        values |= {float(round(limit) + step) for limit in limits for step in (-1, 0, 1)}
        values |= set(map(float, range(-1000, 1001))) if figures == FINE else set()
        return sorted({*filter(free.allows, values), free.value})
    allowed = sorted({*filter(free.allows, [*values, *limits]), free.value})
    below = [limit for limit in limits if limit < allowed[0] and free.allows(_up(limit))]
    above = [limit for limit in limits if limit > allowed[-1] and free.allows(-_up(-limit))]
    return sorted({*below, *allowed, *above})


def _up(value: float) -> float:
    return math.nextafter(value, math.inf)


def between(free: Free, low: float, high: float, digits: int = DIGITS) -> list[float]:
    """Round figures that cut a gap into parts. There are none once its ends are neighbours."""
    parts = _POINTS_IN_A_GAP + 1
    points = [low + (high - low) * n / parts for n in range(1, parts)]
    if free.is_integer:
        points = [float(round(each)) for each in points]
    elif low and high:
        points = [rounded(each, digits) for each in points]
    else:
        powers = range(min(decades(free).start, 0), decades(free).stop)
        points = [math.copysign(float(f"1e{power}"), low + high) for power in powers]
    return sorted({each for each in points if low < each < high})


def near_zero(free: Free) -> float:
    """Nearer to zero than this, round-off may decide. Zero is the only bound looked for there."""
    return float(f"1e{min(decades(free).start, 0)}")


def towards_zero(free: Free, value: float) -> list[float]:
    """The decades between zero and its neighbour. If all are alike, the bound is zero itself."""
    powers = range(_least_power(free), min(decades(free).start, 0))
    sizes = [size for power in powers if (size := float(f"1e{power}")) < abs(value)]
    return [math.copysign(size, value) for size in sizes] + [just_off(free, 0, value)]


def _least_power(free: Free) -> int:
    # A temperature is compared in kelvins, so one much nearer to 0 degC than this equals it.
    return -4 if free.unit.is_temperature else min(decades(free).start, 0) - 6


def just_off(free: Free, value: float, towards: float) -> float:
    """So near to `value` that a bound between the two is `value` itself, but not equal to it."""
    size = abs(value + free.unit.offset / free.unit.factor)
    return value + math.copysign(size * 1e-8 or 10.0 ** (_least_power(free) - 1), towards - value)
