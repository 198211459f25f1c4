"""Builds SMT-LIB terms as text."""

from collections.abc import Iterable
from dataclasses import dataclass

Term = str | int


@dataclass(frozen=True)
class Formula:
    variables: list[str]
    assertions: list[str]


def apply(operator: str, *arguments: Term) -> str:
    return f"({operator} {' '.join(map(_spelled, arguments))})"


def add(terms: Iterable[Term]) -> Term:
    return _fold("+", terms, neutral=0)


def multiply(terms: Iterable[Term]) -> Term:
    factors = list(terms)
    return 0 if 0 in factors else _fold("*", factors, neutral=1)


def sum_of_squares(terms: Iterable[Term]) -> Term:
    return add(multiply([term, term]) for term in terms)


def names(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{index}" for index in range(count)]


def _fold(operator: str, terms: Iterable[Term], neutral: int) -> Term:
    arguments = [term for term in terms if term != neutral]
    if len(arguments) > 1:
        return apply(operator, *arguments)
    return arguments[0] if arguments else neutral


def _spelled(term: Term) -> str:
    return f"(- {-term})" if isinstance(term, int) and term < 0 else str(term)
