"""Problems that are linear but for a few products."""

from random import Random

from nlsat_common.terms import Formula, add, apply, multiply, names

_COEFFICIENTS = (-3, -2, -1, 1, 2, 3)
_FACES_A_VARIABLE = 3
_TERMS_A_FACE = 4


def polytope(size: int, satisfiable: bool, random: Random) -> Formula:
    """Sparse faces around a hidden point, and a product that is bounded there."""
    point = {name: random.randint(-5, 5) for name in names("x", size + _TERMS_A_FACE)}
    faces = []
    for _ in range(_FACES_A_VARIABLE * len(point)):
        chosen = random.sample(list(point), _TERMS_A_FACE)
        normal = {name: random.choice(_COEFFICIENTS) for name in chosen}
        bound = sum(normal[name] * point[name] for name in normal) + random.randint(0, 3)
        faces.append((add(multiply([normal[name], name]) for name in normal), bound))
    assertions = [apply("<=", side, bound) for side, bound in faces]

    first, second = random.sample(list(point), 2)
    assertions.append(apply(">=", multiply([first, second]), point[first] * point[second] - 1))
    if not satisfiable:
        # The sum of some faces cannot exceed the sum of their bounds.
        sides, bounds = zip(*random.sample(faces, len(point)), strict=True)
        assertions.append(apply(">", add(sides), sum(bounds)))
    return Formula(list(point), assertions)
