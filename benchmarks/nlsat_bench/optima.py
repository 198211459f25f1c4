"""Compares the values that (get-objectives) prints, however they are spelled."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import reduce

from nlsat_trust.sexpr import Sexpr, parse, spell

# A sum, as the coefficients that are not zero: of 1, of oo, of epsilon, and of each other term,
# such as a root-obj, by its text.
_Sum = dict[str, Fraction]

_ONE = "1"
_NUMERAL = re.compile(r"-?[0-9]+(\.[0-9]+)?")


def is_interval(value: str) -> bool:
    return value.startswith("(interval ")


def differ(first: Sequence[str], second: Sequence[str]) -> bool:
    """Goes objective by objective. An interval claims no optimum, so it differs from none."""
    if len(first) != len(second):
        return True
    pairs = (pair for pair in zip(first, second, strict=True) if not any(map(is_interval, pair)))
    return any(_meaning(one) != _meaning(other) for one, other in pairs)


def listed(values: Sequence[str]) -> str:
    return ", ".join(values) or "no objective"


def _meaning(value: str) -> _Sum:
    """The multiple of oo or epsilon is a solver's own affair, and nothing finite adds to oo."""
    try:
        total = _evaluated(parse(value))
    except ValueError:
        return {value: Fraction(1)}
    signs = {name: total[name] / abs(total[name]) for name in ("oo", "epsilon") if name in total}
    return {"oo": signs["oo"]} if "oo" in signs else total | signs


def _evaluated(term: Sexpr) -> _Sum:
    match term:
        case str() if _NUMERAL.fullmatch(term):
            # Fraction itself refuses a text of thousands of digits.
            return _scaled({_ONE: Fraction(1)}, Fraction(Decimal(term)))
        case ("+", *summands):
            return _added(map(_evaluated, summands))
        case ("-", operand):
            return _scaled(_evaluated(operand), Fraction(-1))
        case ("-", first, *others):
            return _added([_evaluated(first), *(_evaluated(("-", each)) for each in others)])
        case ("*", first, *others):
            return reduce(_multiplied, map(_evaluated, others), _evaluated(first))
        case ("/", dividend, divisor) if (below := _evaluated(divisor)).keys() == {_ONE}:
            return _scaled(_evaluated(dividend), 1 / below[_ONE])
    return {spell(term): Fraction(1)}


def _added(sums: Iterable[_Sum]) -> _Sum:
    total: _Sum = defaultdict(Fraction)
    for each in sums:
        for name, coefficient in each.items():
            total[name] += coefficient
    return {name: coefficient for name, coefficient in total.items() if coefficient}


def _multiplied(first: _Sum, second: _Sum) -> _Sum:
    for number, other in ((first, second), (second, first)):
        if number.keys() <= {_ONE}:
            return _scaled(other, number.get(_ONE, Fraction(0)))
    raise ValueError("neither factor is rational")


def _scaled(total: _Sum, factor: Fraction) -> _Sum:
    return {name: factor * coefficient for name, coefficient in total.items() if factor}
