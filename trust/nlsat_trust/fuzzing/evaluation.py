"""Evaluates terms exactly at a rational point. It shares nothing with any solver."""

import operator
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import partial, reduce
from itertools import pairwise
from math import ceil, floor, prod
from typing import Any

from ..sexpr import Sexpr
from .symbols import GUARD_CONNECTIVE, QUANTIFIERS, free_symbols

Value = Fraction | int
"""A truth value is a bool."""

Row = tuple[str, tuple[Value, ...]]
"""A symbol with its arguments, or a division with its dividend and a zero."""

Point = Mapping[Row, Value]


_LONGEST_RANGE = 100


class UndefinedError(Exception):
    """Neither arithmetic nor the point gives the term a value."""


def _chained(relation: Callable[[Any, Any], bool], *values: Any) -> bool:
    return all(relation(left, right) for left, right in pairwise(values))


_OPERATORS: Mapping[str, Callable[..., Value]] = {
    "+": lambda *terms: sum(terms),
    "-": lambda *terms: reduce(operator.sub, terms) if len(terms) > 1 else -terms[0],
    "*": lambda *factors: prod(factors),
    "/": Fraction,
    "div": lambda dividend, divisor: (dividend - dividend % abs(divisor)) // divisor,
    "mod": lambda dividend, divisor: dividend % abs(divisor),
    "abs": abs,
    "to_real": lambda value: value,
    "to_int": floor,
    "is_int": lambda value: value == floor(value),
    "ite": lambda condition, first, second: first if condition else second,
    "true": lambda: True,
    "false": lambda: False,
    "and": lambda *parts: all(parts),
    "or": lambda *parts: any(parts),
    "=>": lambda premise, conclusion: not premise or conclusion,
    "xor": operator.ne,
    "not": operator.not_,
    "distinct": lambda *values: len(set(values)) == len(values),
    "=": partial(_chained, operator.eq),
    "<": partial(_chained, operator.lt),
    "<=": partial(_chained, operator.le),
    ">": partial(_chained, operator.gt),
    ">=": partial(_chained, operator.ge),
}


def result_at(point: Point, head: str, arguments: Sequence[Value]) -> Value:
    if head in _OPERATORS:
        with suppress(ZeroDivisionError):
            return _OPERATORS[head](*arguments)
    try:
        return point[head, tuple(arguments)]
    except KeyError:
        raise UndefinedError(head) from None


def value_at(point: Point, term: Sexpr) -> Value:
    if not isinstance(term, str):
        if term[0] in QUANTIFIERS:
            return _truth_over_range(point, term)
        return result_at(point, str(term[0]), [value_at(point, each) for each in term[1:]])
    if term[0].isdigit():
        return int(term) if term.isdigit() else Fraction(term)
    return result_at(point, term, ())


def _truth_over_range(point: Point, formula: Sexpr) -> bool:
    """Only for one integer, whose bounds guard the body."""
    match formula:
        case (str(quantifier), ((str(name), "Int"),), (guard, ("<=", low, middle, high), body)) if (
            guard == GUARD_CONNECTIVE[quantifier] and middle == name
        ):
            if name not in free_symbols(low) | free_symbols(high):
                values = range(ceil(value_at(point, low)), floor(value_at(point, high)) + 1)
                if values.stop - values.start <= _LONGEST_RANGE:
                    truths = (value_at({**point, (name, ()): each}, body) for each in values)
                    return all(truths) if quantifier == "forall" else any(truths)
    raise UndefinedError(formula[0])
