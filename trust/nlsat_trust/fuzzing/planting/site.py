"""A planted point with irrational coordinates, and formulas that only just hold there."""

from fractions import Fraction
from math import ceil, floor
from random import Random

from nlsat_common.terms import apply

from ...sexpr import Sexpr, parse, spell
from ..algebraic import decimal
from ..elementary import snapped
from ..evaluation import Value
from ..models import substituted
from ..symbols import constant_letter, sort_of
from ..valuation import UNSPECIFIED, Valuation

_MARGIN_DIGITS = (2, 12)


def whole(value: Value) -> str:
    return apply("-", str(-value)) if value < 0 else str(value)


class Site:
    """A method raises UndefinedError for a term whose value is out of reach."""

    def __init__(self, random: Random) -> None:
        self.random = random
        self.pins: list[str] = []
        """They keep each variable on or near its value."""
        self._constants: dict[str, Sexpr] = {UNSPECIFIED: parse(whole(random.randint(-4, 4)))}
        self._valuation = Valuation(self._constants)

    @property
    def terms(self) -> dict[str, str]:
        return {name: spell(term) for name, term in self._constants.items()}

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, *choices: str) -> str:
        return self.random.choice(choices)

    def value(self, term: str) -> Value:
        return self._valuation.value(parse(term))

    def variable(self, value: str) -> str:
        name = f"{constant_letter(sort_of(parse(value)))}{len(self._constants) - 1}"
        self._constants[name] = parse(value)
        self.pins += self._pins_of(name, value)
        return name

    def at_point(self, term: str) -> str:
        """With the planted values in place of the variables."""
        return spell(substituted(parse(term), self._constants))

    def bound(self, term: str, is_upper: bool | None = None) -> str:
        """A true comparison with a number that is a tiny margin away, or the next integer."""
        is_upper = self.chance(0.5) if is_upper is None else is_upper
        relation, value = "<" if is_upper else ">", Fraction(self.value(term))
        if sort_of(parse(term)) == "Int":
            if self.chance(0.5):
                return apply(f"{relation}=", term, whole(value))
            return apply(relation, term, whole(value + 1 if is_upper else value - 1))
        unit = Fraction(1, 10 ** self.random.randint(*_MARGIN_DIGITS))
        if 0 < abs(value) < unit and self.chance(0.5):
            unit *= Fraction(1, 10 ** len(str(round(1 / abs(value)))))
        # Rounding must not pass for a margin where the value is a whole number of units.
        units = snapped(value / unit)
        steps = floor(units) + 1 if is_upper else ceil(units) - 1
        return apply(relation + self.pick("", "="), term, decimal(steps * unit))

    def box(self, term: str) -> list[str]:
        return [self.bound(term, is_upper=False), self.bound(term, is_upper=True)]

    def tie(self, left: str, right: str) -> str:
        """For terms whose values are equal."""
        return apply(self.pick("=", "=", "<=", ">="), left, right)

    def fact(self, formula: str) -> str:
        """The formula or its negation, whichever is true."""
        return formula if self.value(formula) else apply("not", formula)

    def _pins_of(self, name: str, value: str) -> list[str]:
        kind = self.random.random()
        if kind < 0.15:
            return [apply("=", name, value)]
        if kind < 0.3:
            # Preprocessing would eliminate the variable of an equation.
            return [apply("<=", value, name), apply("<=", name, value)]
        if kind < 0.45:
            return [apply("<=", value, name), self.bound(name, is_upper=True)]
        if kind < 0.6:
            return [self.bound(name, is_upper=False), apply("<=", name, value)]
        if kind < 0.85:
            return self.box(name)
        spelt = whole if sort_of(name) == "Int" else lambda end: decimal(Fraction(end))
        low = floor(self.value(name)) - self.random.randint(0, 3)
        high = ceil(self.value(name)) + self.random.randint(0, 3)
        return [apply("<=", spelt(low), name), apply("<=", name, spelt(high))]
