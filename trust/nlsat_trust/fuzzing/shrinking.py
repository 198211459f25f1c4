"""Makes a failing case small."""

import time
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from ..sexpr import Sexpr, parse, spell
from .api.calls import Call, CallSequence, Method
from .case import AS_DEFAULT, Assertion, Case
from .mix import Trial
from .objectives import Extremum, Objective, Penalty
from .pairs import Pair
from .symbols import QUANTIFIERS, constant_letter, sort_of, width_of, without_patterns

_SECONDS = 30.0
_VARIADIC = ("and", "or", "+", "*")
_CONSTANTS = {"Bool": ("true", "false"), "Real": ("0.0", "1.0"), "Int": ("0", "1")}

Item = TypeVar("Item")


def shrink(trial: Trial, pinned: Collection[str], still_fails: Callable[[Trial], bool]) -> Trial:
    """Goes on until no single step keeps the failure, or time is up."""
    deadline = time.monotonic() + _SECONDS
    resume_at = 0
    while True:
        # Steps that have just been refused mostly would be again, so they wait for the next round.
        steps = islice(enumerate(_smaller_trials(trial, pinned)), resume_at, None)
        for position, smaller in steps:
            if time.monotonic() > deadline:
                return trial
            if still_fails(smaller):
                trial, resume_at = smaller, position
                break
        else:
            if resume_at == 0:
                return trial
            resume_at = 0


def _smaller_trials(trial: Trial, pinned: Collection[str]) -> Iterator[Trial]:
    if isinstance(trial, Pair):
        yield from trial.halves
        yield from (Pair(case, trial.seed) for case in _smaller_cases(trial.original, pinned))
    elif isinstance(trial, Case):
        cases = _smaller_cases(trial, pinned)
        # No peer can judge a transcendental case that has lost its planted model.
        yield from filter(Case.holds_at_planted_point, cases) if trial.planted_terms else cases
    else:
        yield from _smaller_sequences(trial, pinned)


def _smaller_cases(case: Case, pinned: Collection[str]) -> Iterator[Case]:
    assertions = case.assertions
    yield from (replace(case, assertions=fewer) for fewer in _with_gaps(assertions))
    yield from (replace(case, settings=fewer) for fewer in _fewer_settings(case.settings, pinned))
    objectives = case.objectives
    yield from (replace(case, objectives=fewer) for fewer in _with_gaps(objectives))
    for index, objective in enumerate(objectives):
        for easier in _simpler_objectives(objective):
            yield replace(case, objectives=_with(objectives, index, easier))
    for index, assertion in enumerate(assertions):
        if assertion.name:
            yield replace(case, assertions=_with(assertions, index, Assertion(assertion.formula)))
        for term in _simpler_terms(parse(assertion.formula)):
            simpler = Assertion(spell(term), assertion.name)
            yield replace(case, assertions=_with(assertions, index, simpler))


def _simpler_objectives(objective: Objective) -> Iterator[Objective]:
    if isinstance(objective, Extremum):
        terms = _simpler_terms(parse(objective.term))
        yield from (replace(objective, term=spell(each)) for each in terms)
        return
    wishes = objective.wishes
    yield from (Penalty(fewer) for fewer in _with_gaps(wishes) if fewer)
    for index, (formula, weight) in enumerate(wishes):
        for simpler in _simpler_terms(parse(formula)):
            yield Penalty(_with(wishes, index, (spell(simpler), weight)))


def _smaller_sequences(sequence: CallSequence, pinned: Collection[str]) -> Iterator[CallSequence]:
    calls = sequence.calls
    yield from (replace(sequence, calls=fewer) for fewer in _with_gaps(calls))
    if sequence.is_on_our_tactic:
        # Without as_default, a plain solver would never reach our code.
        yield replace(sequence, kind=None, settings={AS_DEFAULT: "true", **sequence.settings})
    for settings in _fewer_settings(sequence.settings, pinned):
        yield replace(sequence, settings=settings)
    for index, call in enumerate(calls):
        plain = Call(call.method, call.age, call.formulas)
        if call.method is Method.CHECK and call != plain:
            yield replace(sequence, calls=_with(calls, index, plain))
        if call.method is not Method.FORBID:
            for formulas in _simpler_arguments(call.formulas):
                simpler = replace(call, formulas=formulas)
                yield replace(sequence, calls=_with(calls, index, simpler))


def _simpler_arguments(formulas: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    yield from _with_gaps(formulas)
    for index, formula in enumerate(formulas):
        yield from (_with(formulas, index, spell(each)) for each in _simpler_terms(parse(formula)))


def _with(items: tuple[Item, ...], index: int, item: Item) -> tuple[Item, ...]:
    return (*items[:index], item, *items[index + 1 :])


def _with_gaps(items: tuple[Item, ...]) -> Iterator[tuple[Item, ...]]:
    """Long gaps come first, since a planted case may have a thousand assertions."""
    length = len(items)
    while length:
        for start in range(0, len(items), length):
            yield items[:start] + items[start + length :]
        length //= 2


def _fewer_settings(
    settings: Mapping[str, str], pinned: Collection[str]
) -> Iterator[dict[str, str]]:
    for key in settings:
        if key not in pinned:
            yield {other: value for other, value in settings.items() if other != key}


def _simplest_constants(sort: str) -> tuple[str, ...]:
    if width := width_of(sort):
        return (f"#b{0:0{width}b}", f"#b{1:0{width}b}")
    return _CONSTANTS.get(sort) or (f"{constant_letter(sort)}0",)


def _simpler_terms(term: Sexpr) -> Iterator[Sexpr]:
    """Each has the same sort, and fewer nodes or one more of the simplest constants."""
    sort = sort_of(term)
    if term not in (constants := _simplest_constants(sort)):
        yield from constants
    if isinstance(term, str):
        return
    if term[0] in QUANTIFIERS:
        yield without_patterns(term[2])
        yield from ((*term[:2], simpler) for simpler in _simpler_terms(term[2]))
        return
    if term[0] == "!":
        yield term[1]
        yield from (("!", simpler, *term[2:]) for simpler in _simpler_terms(term[1]))
        return
    if term[0] == "match":
        # A pattern's variables have the names of constants, so a branch can stand alone.
        yield from (branch[1] for branch in term[2])
        yield from (("match", simpler, term[2]) for simpler in _simpler_terms(term[1]))
        return
    yield from (argument for argument in term[1:] if sort_of(argument) == sort)
    for index in range(1, len(term)):
        before, after = term[:index], term[index + 1 :]
        if term[0] in _VARIADIC and len(term) > 3:
            yield before + after
        yield from ((*before, simpler, *after) for simpler in _simpler_terms(term[index]))
