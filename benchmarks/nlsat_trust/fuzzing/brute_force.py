"""An oracle for integer cases that shares nothing with any solver: it tries a small box."""

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial, reduce
from itertools import pairwise, product
from math import floor, prod
from typing import Any

from ..sexpr import Sexpr, parse
from ..solvers import Answer
from .case import Case

NAME = "brute force"
_REACH = 4
_MOST_SYMBOLS = 3


def _chained(relation: Callable[[Any, Any], bool], *values: Any) -> bool:
    return all(relation(left, right) for left, right in pairwise(values))


_OPERATORS: Mapping[str, Callable[..., Any]] = {
    "+": lambda *terms: sum(terms),
    "-": lambda *terms: reduce(operator.sub, terms) if len(terms) > 1 else -terms[0],
    "*": lambda *factors: prod(factors),
    "div": lambda dividend, divisor: (dividend - dividend % abs(divisor)) // divisor,
    "mod": lambda dividend, divisor: dividend % abs(divisor),
    "abs": abs,
    "to_real": Fraction,
    "to_int": floor,
    "is_int": lambda value: value == floor(value),
    "ite": lambda condition, first, second: first if condition else second,
    "and": lambda *parts: all(parts),
    "or": lambda *parts: any(parts),
    "not": operator.not_,
    "distinct": operator.ne,
    "=": partial(_chained, operator.eq),
    "<": partial(_chained, operator.lt),
    "<=": partial(_chained, operator.le),
    ">": partial(_chained, operator.gt),
    ">=": partial(_chained, operator.ge),
}


def search_box(case: Case) -> Answer:
    """Real constants get integer values too. Unsat needs bounds that put all inside the box."""
    symbols = case.symbols
    letters = {symbol[0] for symbol in symbols}
    if "n" not in letters or letters - {"n", "x"} or len(symbols) > _MOST_SYMBOLS:
        return Answer.UNKNOWN
    formulas = [parse(each.formula) for each in case.assertions]
    is_exhaustive = all(_is_in_box(symbol, formulas) for symbol in symbols)
    for values in product(range(-_REACH, _REACH + 1), repeat=len(symbols)):
        point = {"true": True, "false": False, **dict(zip(symbols, values, strict=True))}
        try:
            if all(_value(formula, point) for formula in formulas):
                return Answer.SAT
        except ZeroDivisionError:
            is_exhaustive = False
        except KeyError:
            return Answer.UNKNOWN
    return Answer.UNSAT if is_exhaustive else Answer.UNKNOWN


def _is_in_box(symbol: str, formulas: list[Sexpr]) -> bool:
    for formula in formulas:
        match formula:
            case ("<=", ("-", str(low)) | str(low), middle, str(high)) if middle == symbol:
                if all(end.isdigit() and int(end) <= _REACH for end in (low, high)):
                    return symbol[0] == "n"
    return False


def _value(term: Sexpr, point: Mapping[str, int]) -> Any:
    if isinstance(term, str):
        if term.isdigit():
            return int(term)
        return Fraction(term) if term[0].isdigit() else point[term]
    return _OPERATORS[str(term[0])](*(_value(argument, point) for argument in term[1:]))
