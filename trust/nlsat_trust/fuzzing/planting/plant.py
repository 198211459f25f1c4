"""Builds terms together with their values at the planted point."""

from collections.abc import Sequence
from fractions import Fraction
from random import Random
from typing import NamedTuple

from ..evaluation import Row, UndefinedError, Value, result_at
from ..signatures import SIGNATURES

_FEWEST_VARIABLES = 5
_MOST_VARIABLES = 200
# Few values, so that arguments often coincide and divisors vanish.
_VALUES: dict[str, Sequence[Value]] = {
    "Bool": (False, True),
    "Int": range(-3, 4),
    "Real": (*range(-3, 4), Fraction(1, 2), Fraction(-3, 2), Fraction(2, 3)),
    "U": range(3),
}
_LETTERS = {"Bool": "b", "Int": "n", "Real": "x", "U": "u"}
_DIVISIONS = {"/": "Real", "div": "Int", "mod": "Int"}
_RELATIONS = ("<", "<=", ">", ">=", "<", "<=", ">", ">=", "=")
_COEFFICIENTS = (1, 1, 1, -1, 2, -2, 3, -5)
_SHARE_OVER_INTEGERS = 0.25


class Term(NamedTuple):
    text: str
    value: Value


class Plant:
    """Its numbers are of the sort `sort`, unless a method is told another."""

    def __init__(self, random: Random, first_number: int = 0) -> None:
        self.random = random
        self.sort = "Int" if self.chance(_SHARE_OVER_INTEGERS) else "Real"
        self.point: dict[Row, Value] = {}
        self._first_number = self._variables = first_number

    def clear(self) -> None:
        """Starts on another point. Earlier terms lose their meaning."""
        self.point.clear()
        self._variables = self._first_number

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def size(self) -> int:
        """A number of variables. Time grows with it, so large ones are rare."""
        share = self.random.random() ** 3
        return int(_FEWEST_VARIABLES * (_MOST_VARIABLES / _FEWEST_VARIABLES) ** share + 0.5)

    def variable(self, sort: str | None = None, value: Value | None = None) -> Term:
        name = f"{_LETTERS[sort or self.sort]}{self._variables}"
        self._variables += 1
        if value is None:
            value = self.random.choice(_VALUES[sort or self.sort])
        self.point[name, ()] = value
        return Term(name, value)

    def number(self, value: Value, sort: str | None = None) -> Term:
        text = f"{abs(value.numerator)}{'' if (sort or self.sort) == 'Int' else '.0'}"
        if value.denominator != 1:
            text = f"(/ {text} {value.denominator}.0)"
        return Term(f"(- {text})" if value.numerator < 0 else text, value)

    def apply(self, head: str, *arguments: Term) -> Term:
        """A function, or a division by zero, gets its value when it first needs one."""
        texts, values = zip(*arguments, strict=True)
        try:
            value = result_at(self.point, head, values)
        except UndefinedError:
            sort = _DIVISIONS.get(head) or SIGNATURES[head[0]][1]
            value = self.point[head, values] = self.random.choice(_VALUES[sort])
        return Term(f"({head} {' '.join(texts)})", value)

    def joined(self, head: str, parts: Sequence[Term]) -> Term:
        return parts[0] if len(parts) == 1 else self.apply(head, *parts)

    def monomial(self, factors: Sequence[Term]) -> Term:
        coefficient = self.random.choice(_COEFFICIENTS)
        return self.joined(
            "*", factors if coefficient == 1 else [self.number(coefficient), *factors]
        )

    def atom(self, term: Term) -> Term:
        """Compares it with a number on or near its value. The atom may be false."""
        relation = self.random.choice(_RELATIONS)
        gap = 0 if self.chance(0.6 if relation == "=" else 0.2) else self._gap()
        return self.apply(relation, term, self.number(term.value + gap))

    def fact(self, formula: Term) -> Term:
        """The formula or its negation, whichever is true."""
        return formula if formula.value else self.apply("not", formula)

    def literal(self, formula: Term) -> Term:
        return formula if self.chance(0.5) else self.apply("not", formula)

    def clause(self, atoms: Sequence[Term], length: int) -> Term:
        """A true one."""
        first, *others = self.random.choices(atoms, k=length)
        literals = [self.fact(first), *map(self.literal, others)]
        self.random.shuffle(literals)
        return self.joined("or", literals)

    def clauses(self, atoms: Sequence[Term], count: int) -> list[Term]:
        return [self.clause(atoms, self.random.choice((1, 2, 2, 2, 3))) for _ in range(count)]

    def _gap(self) -> Value:
        return self.random.choice(_VALUES[self.sort])
