"""Problems about spheres."""

from itertools import combinations, count
from random import Random

from nlsat_common.terms import Formula, apply, multiply, names, sum_of_squares

_KISSING_NUMBERS = {1: 2, 2: 6, 3: 12, 4: 24}


def hong(size: int, satisfiable: bool, random: Random) -> Formula:
    """A point inside a sphere whose coordinates have a large product.

    By the inequality of means, a product above scale^n needs a squared norm above n scale^2.
    """
    variables = names("x", size)
    scale = random.randint(1, 3)
    squared_radius = (2 * size if satisfiable else 1) * scale**2
    inside = apply("<", sum_of_squares(variables), squared_radius)
    return Formula(variables, [inside, apply(">", multiply(variables), scale**size)])


def kissing(size: int, satisfiable: bool, random: Random) -> Formula:
    """Equal spheres that all touch a central one, in a dimension just high enough or too low."""
    spheres = size + 2
    if satisfiable:
        dimension = next(d for d in count(2) if _spheres_known_to_fit(d) >= spheres)
    else:
        dimension = max(d for d, most in _KISSING_NUMBERS.items() if most < spheres)
    squared_diameter = random.randint(1, 3) ** 2
    centres = [names(f"x{sphere}_", dimension) for sphere in range(spheres)]
    assertions = [apply("=", sum_of_squares(centre), squared_diameter) for centre in centres]
    for one, other in combinations(centres, 2):
        offsets = [apply("-", a, b) for a, b in zip(one, other, strict=True)]
        assertions.append(apply(">=", sum_of_squares(offsets), squared_diameter))
    return Formula([name for centre in centres for name in centre], assertions)


def _spheres_known_to_fit(dimension: int) -> int:
    # The root system D_n has 2n(n - 1) vectors, at least 60 degrees apart.
    return _KISSING_NUMBERS.get(dimension, 2 * dimension * (dimension - 1))
