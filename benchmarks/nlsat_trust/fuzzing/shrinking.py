"""Makes a failing case small."""

import time
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from itertools import islice

from ..sexpr import Sexpr, parse, spell
from .case import QUANTIFIERS, SIGNATURES, Assertion, Case

_SECONDS = 30.0
_PREDICATES = ("and", "or", "not", "xor", "=>", "=", "distinct", "<", "<=", ">", ">=", "is_int")
_VARIADIC = ("and", "or", "+", "*")
_CONSTANTS = {"Bool": ("true", "false"), "Real": ("0.0", "1.0"), "Int": ("0", "1")}


def shrink(case: Case, pinned: Collection[str], still_fails: Callable[[Case], bool]) -> Case:
    """Goes on until no single step keeps the failure, or time is up."""
    deadline = time.monotonic() + _SECONDS
    resume_at = 0
    while True:
        # Steps that have just been refused mostly would be again, so they wait for the next round.
        steps = islice(enumerate(_smaller_cases(case, pinned)), resume_at, None)
        for position, smaller in steps:
            if time.monotonic() > deadline:
                return case
            if still_fails(smaller):
                case, resume_at = smaller, position
                break
        else:
            if resume_at == 0:
                return case
            resume_at = 0


def _smaller_cases(case: Case, pinned: Collection[str]) -> Iterator[Case]:
    def replacing(index: int, *replacements: Assertion) -> Case:
        before, after = case.assertions[:index], case.assertions[index + 1 :]
        return replace(case, assertions=(*before, *replacements, *after))

    for index in range(len(case.assertions)):
        yield replacing(index)
    for key in case.settings:
        if key not in pinned:
            others = {other: value for other, value in case.settings.items() if other != key}
            yield replace(case, settings=others)
    for index, assertion in enumerate(case.assertions):
        if assertion.name:
            yield replacing(index, Assertion(assertion.formula))
        for term in _simpler_terms(parse(assertion.formula)):
            yield replacing(index, Assertion(spell(term), assertion.name))


def _simpler_terms(term: Sexpr) -> Iterator[Sexpr]:
    """Each has the same sort, and fewer nodes or one more of the simplest constants."""
    sort = _sort(term)
    if term not in _CONSTANTS[sort]:
        yield from _CONSTANTS[sort]
    if isinstance(term, str):
        return
    if term[0] in QUANTIFIERS:
        yield term[2]
        yield from ((*term[:2], simpler) for simpler in _simpler_terms(term[2]))
        return
    yield from (argument for argument in term[1:] if _sort(argument) == sort)
    for index in range(1, len(term)):
        before, after = term[:index], term[index + 1 :]
        if term[0] in _VARIADIC and len(term) > 3:
            yield before + after
        yield from ((*before, simpler, *after) for simpler in _simpler_terms(term[index]))


def _sort(term: Sexpr) -> str:
    head = term if isinstance(term, str) else str(term[0])
    if head in _PREDICATES or head in _CONSTANTS["Bool"]:
        return "Bool"
    if head[0].isdigit():
        return "Real" if "." in head else "Int"
    if head[1:].isdigit():
        return SIGNATURES[head[0]][1]
    if head in ("to_real", "to_int"):
        return "Real" if head == "to_real" else "Int"
    return _sort(term[-1])
