"""Transcendental functions and powers, as fractions that are right to 200 digits."""

from fractions import Fraction
from threading import Lock
from typing import Any

import mpmath  # type: ignore[import-untyped]

from .algebraic import Root
from .evaluation import UndefinedError, Value

CONSTANTS = ("pi", "euler")
FUNCTIONS = (
    *("sin", "cos", "tan", "asin", "acos", "atan", "atan2"),
    *("sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "exp", "log"),
)
TIE = Fraction(1, 10**120)
"""Numbers that are closer than this count as equal."""

_BITS = 668
# Beyond e to this power, rounding errors would outgrow a tie, or a small result would pass for 0.
_LARGEST_LOGARITHM = 135
_SMALLEST_POWER = Fraction(1, 10**60)
_LONGEST_EXACT_POWER = 20_000
# A longer one may come from rounding, and then its parity means nothing.
_LONGEST_DENOMINATOR = 10**30
_NEWTON_START = Fraction(1, 2**60)
_NEWTON_STEPS = 6

_CONTEXT = mpmath.MPContext()
_CONTEXT.prec = _BITS
# mpmath changes the precision of its context while it works, and jobs are threads.
_IN_USE = Lock()


def snapped(value: Value) -> Value:
    """Poles, zero divisors and the ends of domains must be met exactly, despite rounding."""
    whole = round(value)
    return whole if -TIE < value - whole < TIE else value


def is_in_domain(function: str, *arguments: Value) -> bool:
    first = arguments[0]
    match function:
        case "log":
            return first > 0
        case "asin" | "acos":
            return -1 <= first <= 1
        case "acosh":
            return first >= 1
        case "atanh":
            return -1 < first < 1
        case "tan":
            return function_value("cos", first) != 0
        case "atan2":
            return any(arguments)
    return True


def function_value(function: str, *arguments: Value) -> Value:
    """Of a constant, or of a function inside its domain."""
    if function == "euler":
        return function_value("exp", 1)
    if function == "pi":
        return function_value("acos", -1)
    growth = 2 if function == "tanh" else function in ("exp", "sinh", "cosh")
    if growth * abs(Fraction(arguments[0])) > _LARGEST_LOGARITHM:
        raise UndefinedError(function)
    with _IN_USE:
        result = getattr(_CONTEXT, function)(*map(_rounded, arguments))
        return snapped(int(_CONTEXT.sign(result)) * abs(result.man) * Fraction(2) ** result.exp)


def integer_power(base: Value, exponent: Value) -> Value:
    return 0 if exponent < 0 and abs(base) != 1 else real_power(base, exponent)


def real_power(base: Value, exponent: Value) -> Value:
    if exponent == 0 or base == 1:
        return 1
    if base == 0:
        return 0
    if base < 0:
        if exponent.denominator > _LONGEST_DENOMINATOR:
            raise UndefinedError("^")
        if exponent.denominator % 2 == 0:
            return 0
        return (-1 if exponent.numerator % 2 else 1) * real_power(-base, exponent)
    bits = abs(Fraction(exponent)) * max(base.numerator, base.denominator).bit_length()
    if exponent.denominator == 1 and bits < _LONGEST_EXACT_POWER:
        power = Fraction(base) ** exponent.numerator
        if power > _SMALLEST_POWER:
            return power
    return function_value("exp", exponent * function_value("log", base))


def root_value(root: Root) -> Value:
    """Bisection alone would take longer than the solver does."""
    low, high = root.enclosure(_NEWTON_START)
    point = high
    for _ in range(_NEWTON_STEPS):
        value = slope = Fraction(0)
        for coefficient in root.polynomial:
            value, slope = value * point + coefficient, slope * point + value
        if slope == 0:
            break
        step = value / slope
        point = Fraction(round((point - step) * 2**_BITS), 2**_BITS)
        if abs(step) < TIE and low < point <= high:
            return snapped(point)
    raise UndefinedError("root-obj")


def _rounded(value: Value) -> Any:
    return _CONTEXT.mpf(value.numerator) / value.denominator
