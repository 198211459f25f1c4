"""Chooses families, and varies what they give."""

from collections.abc import Callable, Mapping
from random import Random

from nlsat_common.terms import apply

from ..case import Assertion
from . import equations, geometry, integers, quantifiers, rules, structure, theories
from .combination import combined
from .dice import Dice

Family = Callable[[Dice], list[str]]

_POLYNOMIAL_WEIGHTS: Mapping[Family, int] = {
    geometry.vanishing_leading_coefficient: 3,
    geometry.nullification: 3,
    geometry.shared_roots: 3,
    geometry.tangency: 2,
    geometry.appearing_roots: 4,
    geometry.tower: 2,
    equations.repeated_eigenvalue: 1,
    equations.multiple_solutions: 1,
    equations.quadrics: 1,
    structure.boolean_circuit: 2,
    structure.interval_clauses: 2,
    structure.bounded_squares: 2,
    structure.linear_in_a_variable: 2,
    structure.linear_core: 1,
}
_QUANTIFIER_FREE_WEIGHTS: Mapping[Family, int] = {
    **_POLYNOMIAL_WEIGHTS,
    theories.division: 2,
    theories.integer_division: 1,
    theories.integers: 2,
    integers.polynomials_in_a_box: 2,
    integers.congruences: 1,
    integers.remainders: 1,
    integers.defined_values: 1,
    theories.conditionals: 2,
    theories.functions: 1,
    theories.powers: 1,
}
_WEIGHTS: Mapping[Family, int] = {
    **_QUANTIFIER_FREE_WEIGHTS,
    quantifiers.one_quantifier: 1,
    quantifiers.alternation: 1,
    quantifiers.quantifiers_in_a_circuit: 1,
}
_SHARE_OF_OTHER_THEORIES = 0.2
_SHARE_WITH_NAMES = 0.2


def draw_formulas(random: Random) -> list[str]:
    formulas = _draw_group(Dice(random), _WEIGHTS)
    if random.random() < 0.05:
        formulas += _draw_group(Dice(random, first_real=4), _POLYNOMIAL_WEIGHTS)
    return formulas


def draw_quantifier_free(random: Random) -> list[str]:
    if random.random() < _SHARE_OF_OTHER_THEORIES:
        return combined(random.choice((rules.ARRAYS, rules.DATATYPES, rules.WORDS)), Dice(random))
    return _draw_group(Dice(random), _QUANTIFIER_FREE_WEIGHTS)


def as_assertions(formulas: list[str], random: Random) -> tuple[Assertion, ...]:
    """Shuffles them, and at times gives them names."""
    random.shuffle(formulas)
    share_named = random.choice((1, 0.7)) if random.random() < _SHARE_WITH_NAMES else 0
    return tuple(
        Assertion(formula, f"a{index}" if random.random() < share_named else None)
        for index, formula in enumerate(formulas)
    )


def _draw_group(dice: Dice, weights: Mapping[Family, int]) -> list[str]:
    (family,) = dice.random.choices(list(weights), list(weights.values()))
    formulas = family(dice)
    if family.__module__ == integers.__name__:
        # A real variable would keep brute force and bit-blasting from refuting them.
        return formulas
    reals = dice.reals(2)
    if dice.chance(0.25):
        # With a way out, a lemma that excludes too much turns sat into unsat.
        index = dice.random.randrange(len(formulas))
        formulas[index] = apply("or", formulas[index], dice.inequality(dice.linear(reals)))
    if dice.chance(0.3):
        formulas.append(dice.inequality(dice.linear([dice.random.choice(reals)])))
    return formulas
