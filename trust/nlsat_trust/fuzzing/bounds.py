"""Reads what get-objectives says of each optimum."""

from dataclasses import dataclass
from fractions import Fraction

from ..sexpr import Sexpr, parse, spell, words_in
from ..solvers import RejectedError
from .algebraic import Number, read_number
from .evaluation import UndefinedError, value_at


@dataclass(frozen=True)
class Bound:
    """The sum of a number and of multiples of `oo` and `epsilon`."""

    number: Number
    number_text: str
    infinities: Fraction
    epsilons: Fraction


@dataclass(frozen=True)
class Bounds:
    lower: Bound
    upper: Bound
    text: str

    @property
    def is_settled(self) -> bool:
        return self.lower == self.upper

    @property
    def is_attained(self) -> bool:
        return self.is_settled and not (self.lower.infinities or self.lower.epsilons)


def read_bounds(reply: str) -> list[Bounds]:
    try:
        return [_read_entry(entry[-1]) for entry in parse(reply)[1:]]
    except (ValueError, IndexError, UndefinedError):
        raise RejectedError(f"no objectives in '{' '.join(reply.split())[:200]}'") from None


def _read_entry(value: Sexpr) -> Bounds:
    lower, upper = (value[1], value[2]) if value[0] == "interval" else (value, value)
    return Bounds(_read_bound(lower), _read_bound(upper), spell(value))


def _read_bound(value: Sexpr) -> Bound:
    multiples = {"oo": Fraction(0), "epsilon": Fraction(0)}
    numbers = []
    for summand in value[1:] if value[0] == "+" else (value,):
        if units := words_in(spell(summand)) & multiples.keys():
            (unit,) = units
            multiples[unit] += value_at({(unit, ()): 1}, summand)
        else:
            numbers.append(summand)
    (number,) = numbers or ["0"]
    return Bound(read_number(number), spell(number), multiples["oo"], multiples["epsilon"])
