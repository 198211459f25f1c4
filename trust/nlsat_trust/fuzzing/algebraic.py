"""Reads the numbers that Z3 prints, and writes them so that any peer can read them."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from nlsat_common.terms import apply

from ..sexpr import Sexpr, spell
from .evaluation import value_at

Polynomial = tuple[Fraction, ...]
"""The leading coefficient comes first."""

_ISOLATING_WIDTH = Fraction(1, 4)


@dataclass(frozen=True)
class Root:
    polynomial: Polynomial
    index: int
    """The least real root has 1."""

    def definition(self, symbol: str) -> str:
        """A formula that only this value of the symbol satisfies."""
        low, high = self.enclosure(_ISOLATING_WIDTH)
        leading, *others = map(decimal, self.polynomial)
        value = leading
        for coefficient in others:
            value = apply("+", apply("*", value, symbol), coefficient)
        ends = apply("<", decimal(low), symbol), apply("<=", symbol, decimal(high))
        return apply("and", apply("=", value, "0.0"), *ends)

    def enclosure(self, width: Fraction) -> tuple[Fraction, Fraction]:
        """It holds no other root. Only the upper end belongs to it."""
        reach = 1 + max(abs(each / self.polynomial[0]) for each in self.polynomial)
        high = Fraction(2 ** int(reach).bit_length())
        low = -high
        start = self._sign_changes(low)
        up_to_low, up_to_high = 0, start - self._sign_changes(high)
        if not 1 <= self.index <= up_to_high:
            raise ValueError(f"a polynomial has no root number {self.index}")
        while up_to_high - up_to_low > 1 or high - low > width:
            middle = (low + high) / 2
            up_to_middle = start - self._sign_changes(middle)
            if up_to_middle < self.index:
                low, up_to_low = middle, up_to_middle
            else:
                high, up_to_high = middle, up_to_middle
        return low, high

    def _sign_changes(self, point: Fraction) -> int:
        values = (_value(each, point) for each in self._sturm_chain)
        return sum(left != right for left, right in pairwise(each > 0 for each in values if each))

    @cached_property
    def _sturm_chain(self) -> list[Polynomial]:
        degrees = range(len(self.polynomial) - 1, 0, -1)
        derivative = tuple(degree * self.polynomial[-1 - degree] for degree in degrees)
        chain = [self.polynomial, derivative]
        while remainder := _remainder(chain[-2], chain[-1]):
            chain.append(tuple(-each for each in remainder))
        return chain


Number = Fraction | Root


def read_number(term: Sexpr) -> Number:
    """Raises ValueError or UndefinedError if it is none."""
    match term:
        case ("root-obj", ("+", *monomials), str(index)):
            coefficients = dict(map(_read_monomial, monomials))
            degrees = range(max(coefficients), -1, -1)
            root = Root(tuple(coefficients.get(each, Fraction(0)) for each in degrees), int(index))
            root.enclosure(_ISOLATING_WIDTH)
            return root
    return Fraction(value_at({}, term))


def rational_near(number: Number, offset: Fraction) -> Fraction:
    """It is on the offset's side of the number, and at most twice as far."""
    if isinstance(number, Fraction):
        return number + offset
    low, high = number.enclosure(abs(offset))
    return (high if offset > 0 else low) + offset


def decimal(value: Fraction) -> str:
    if value < 0:
        return apply("-", decimal(-value))
    numerator = f"{value.numerator}.0"
    return numerator if value.denominator == 1 else f"(/ {numerator} {value.denominator}.0)"


def _read_monomial(term: Sexpr) -> tuple[int, Fraction]:
    """Its degree and its coefficient."""
    match term:
        case "x":
            return 1, Fraction(1)
        case ("^", "x", str(degree)):
            return int(degree), Fraction(1)
        case ("*", coefficient, unit):
            return _read_monomial(unit)[0], Fraction(value_at({}, coefficient))
        case str() | ("-", str()):
            return 0, Fraction(value_at({}, term))
    raise ValueError(f"{spell(term)} is no monomial")


def _value(polynomial: Polynomial, point: Fraction) -> Fraction:
    value = Fraction(0)
    for coefficient in polynomial:
        value = value * point + coefficient
    return value


def _remainder(dividend: Polynomial, divisor: Sequence[Fraction]) -> Polynomial:
    rest = list(dividend)
    while rest and (len(rest) >= len(divisor) or rest[0] == 0):
        if factor := rest[0] / divisor[0]:
            for position, coefficient in enumerate(divisor):
                rest[position] -= factor * coefficient
        del rest[0]
    return tuple(rest)
