"""Problems whose shape is lost when their terms are multiplied out."""

from math import prod
from random import Random

from nlsat_common.terms import Formula, add, apply, multiply, names, sum_of_squares

_COEFFICIENTS = (-3, -2, -1, 1, 2, 3)
_TERM_DEGREES = (2, 2, 2, 1)


def squares(size: int, satisfiable: bool, random: Random) -> Formula:
    """A bound on the sum of squares of quadratics that all vanish at a hidden point."""
    point = {name: random.randint(-2, 2) for name in names("x", size)}
    quadratics = []
    for _ in point:
        terms = []
        value = 0
        for degree in _TERM_DEGREES:
            coefficient = random.choice(_COEFFICIENTS)
            factors = random.choices(list(point), k=degree)
            terms.append(multiply([coefficient, *factors]))
            value += coefficient * prod(point[name] for name in factors)
        quadratics.append(add([*terms, -value]))
    return Formula(list(point), [apply("<", sum_of_squares(quadratics), 1 if satisfiable else 0)])
