"""Problems whose difficulty lies in choosing literals."""

from collections.abc import Iterable
from itertools import pairwise
from math import prod
from random import Random

from nlsat_common.terms import Formula, Term, add, apply, multiply, names

_CLAUSES_A_LINK = 4
_CLAUSES_A_VARIABLE = 4
_SLOTS = range(-8, 9)


def intervals(size: int, satisfiable: bool, random: Random) -> Formula:
    """A chain in which clauses confine each step to unions of intervals.

    In a path case, the clauses of a step share one interval. In a block case, each pair of them
    may overlap, but every interval is missing from some clause.
    """
    variables = names("x", size + 1)
    blocked_link = None if satisfiable else random.randrange(size)
    assertions = []
    for link in range(size):
        step = apply("-", variables[link + 1], variables[link])
        shared, *decoys = random.sample(_SLOTS, _CLAUSES_A_LINK + 1)
        for missing in decoys:
            slots = [slot for slot in decoys if slot != missing]
            if link != blocked_link:
                slots.insert(random.randrange(_CLAUSES_A_LINK), shared)
            assertions.append(apply("or", *_within(step, slots)))
    return Formula(variables, assertions)


def _within(step: Term, slots: Iterable[int]) -> list[str]:
    """Slot k is the interval from 2k to 2k + 1, so different slots are disjoint."""
    products = [multiply([add([step, -2 * slot]), add([step, -2 * slot - 1])]) for slot in slots]
    return [apply("<=", product, 0) for product in products]


def chain(size: int, satisfiable: bool, random: Random) -> Formula:
    """Easy constraints on neighbours, to show how time and memory grow with length."""
    variables = names("x", size + 1)
    assertions = []
    for left, right in pairwise(variables):
        product = multiply([left, right])
        bowl = add([multiply([left, left]), right])
        assertions.append(
            apply("or", apply(">", product, random.randint(1, 3)), apply("<", bowl, 0))
        )
        assertions.append(apply("<", add([product, multiply([right, right])]), 50))
    if not satisfiable:
        assertions.append(apply(">", multiply(variables[-2:]), 50))
    return Formula(variables, assertions)


def planted(size: int, satisfiable: bool, random: Random) -> Formula:
    """Random quadratic clauses that a hidden point satisfies, and perhaps a contradiction."""
    point = {name: random.randint(-5, 5) for name in names("x", size + 1)}
    assertions = [_clause(point, random) for _ in range(_CLAUSES_A_VARIABLE * len(point))]
    if not satisfiable:
        guard, _ = _polynomial(point, random)
        # Whichever sign the guard has, two positive polynomials must have a negative sum.
        for side in (apply(">", guard, 0), apply("<=", guard, 0)):
            p, _ = _polynomial(point, random)
            q, _ = _polynomial(point, random)
            for literal in (apply(">", p, 0), apply(">", q, 0), apply("<", add([p, q]), 0)):
                assertions.append(apply("or", side, literal))
    return Formula(list(point), assertions)


def _clause(point: dict[str, int], random: Random) -> str:
    literals = []
    for must_hold in random.sample([True, False, False], 3):
        polynomial, value = _polynomial(point, random)
        bound = value + random.choice([-3, -2, -1, 1, 2, 3])
        true_relation = "<" if value < bound else ">"
        relation = true_relation if must_hold else random.choice("<>")
        literals.append(apply(relation, polynomial, bound))
    return apply("or", *literals)


def _polynomial(point: dict[str, int], random: Random) -> tuple[Term, int]:
    """A random polynomial, and its value at the point."""
    monomials = []
    value = 0
    for degree in (2, 1):
        coefficient = random.choice([-3, -2, -1, 1, 2, 3])
        factors = random.choices(list(point), k=degree)
        monomials.append(multiply([coefficient, *factors]))
        value += coefficient * prod(point[name] for name in factors)
    return add(monomials), value
