"""Other ways to write the terms of a plant: by a template, and multiplied out."""

from collections import defaultdict
from fractions import Fraction
from functools import reduce
from itertools import product

from nlsat_common.terms import add, multiply

from ...sexpr import Sexpr, parse, spell
from ..evaluation import Value, value_at
from ..symbols import symbols_in
from .plant import Plant, Term

_Monomials = list[tuple[Value, tuple[str, ...]]]


def filled(plant: Plant, template: str, **terms: Term) -> Term:
    """Its letters stand for the terms, and its numerals get the plant's sort."""

    def fill(part: Sexpr) -> Term:
        if isinstance(part, str):
            return terms.get(part) or plant.number(Fraction(part))
        return plant.apply(str(part[0]), *map(fill, part[1:]))

    return fill(parse(template))


def expanded(plant: Plant, term: Term) -> Term:
    """A sum of monomials, in which no square or factor shows. A quotient counts as a variable."""
    coefficients: dict[tuple[str, ...], Value] = defaultdict(int)
    for coefficient, factors in _monomials(parse(term.text)):
        coefficients[tuple(sorted(factors))] += coefficient
    summands = [
        multiply([plant.number(each).text, *factors])
        for factors, each in coefficients.items()
        if each
    ]
    return Term(str(add(summands or [plant.number(0).text])), term.value)


def _monomials(term: Sexpr) -> _Monomials:
    if not symbols_in(spell(term)):
        return [(value_at({}, term), ())]
    match term:
        case ("+", *summands):
            return [each for summand in summands for each in _monomials(summand)]
        case ("-", left, right):
            return _monomials(("+", left, ("*", ("-", "1"), right)))
        case ("*", *factors):
            return reduce(_product, map(_monomials, factors))
    return [(1, (spell(term),))]


def _product(left: _Monomials, right: _Monomials) -> _Monomials:
    return [(a * b, first + second) for (a, first), (b, second) in product(left, right)]
