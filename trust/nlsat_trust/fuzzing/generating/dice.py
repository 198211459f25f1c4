"""Random pieces that all families of formulas use."""

from collections.abc import Sequence
from random import Random

from nlsat_common.terms import add, apply, multiply, names

_RELATIONS = ("<", ">", "<=", ">=", "<", ">", "=", "=", "distinct")
_INEQUALITIES = _RELATIONS[:4]


def real(value: float) -> str:
    """Always a decimal, since cvc5 does not take an integer for a real everywhere."""
    return apply("-", real(-value)) if value < 0 else str(abs(float(value)))


def plus(*terms: str) -> str:
    return str(add(terms))


def times(*factors: str) -> str:
    return str(multiply(factors))


def power(base: str, exponent: int) -> str:
    return times(*[base] * exponent)


def shifted(term: str, by: float) -> str:
    return apply("-", term, real(by)) if by else term


def between(low: str, term: str, high: str) -> list[str]:
    return [apply("<=", low, term), apply("<=", term, high)]


class Dice:
    def __init__(self, random: Random, first_real: int = 0) -> None:
        self.random = random
        self._reals = names("x", first_real + 4)[first_real:]
        # Ties in the variable order go by name, and no role should always come first.
        random.shuffle(self._reals)

    def reals(self, count: int) -> list[str]:
        return self._reals[:count]

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, *choices: str) -> str:
        return self.random.choice(choices)

    def integer(self, bound: int = 2) -> int:
        return self.random.randint(-bound, bound)

    def nonzero(self, bound: int = 3) -> int:
        return self.random.choice((-1, 1)) * self.random.randint(1, bound)

    def constant(self) -> str:
        """From few values, so that roots often coincide."""
        return real(self.integer(3) / self.random.choice((1, 1, 1, 2)))

    def scaled(self, term: str) -> str:
        return term if self.chance(0.4) else times(real(self.nonzero()), term)

    def linear(self, terms: Sequence[str]) -> str:
        return plus(*map(self.scaled, terms), self.constant())

    def polynomial(self, terms: Sequence[str]) -> str:
        """Sparse and quadratic."""
        product = times(*self.random.choices(terms, k=2))
        return self.linear([product, self.random.choice(terms)])

    def compare(self, left: str, right: str = "0.0") -> str:
        return apply(self.random.choice(_RELATIONS), left, right)

    def inequality(self, left: str, right: str = "0.0") -> str:
        return apply(self.random.choice(_INEQUALITIES), left, right)

    def below(self, left: str, right: str = "0.0") -> str:
        return apply(self.pick("<", "<="), left, right)

    def atom(self, terms: Sequence[str]) -> str:
        return self.compare(self.polynomial(terms) if self.chance(0.6) else self.linear(terms[:2]))

    def vanishing(self, variable: str) -> str:
        """A polynomial with a root that is irrational, or that a search is likely to try."""
        if self.chance(0.3):
            return shifted(power(variable, 2), self.random.choice((2, 3)))
        return shifted(variable, self.random.choice((0, 0, 1, -1, 2)))

    def force_zero(self, term: str) -> str:
        """Not as a linear equation, which preprocessing would eliminate."""
        if self.chance(0.5):
            return apply("<=", power(term, 2), "0.0")
        return apply("=", times(term, shifted(term, self.nonzero(2))), "0.0")
