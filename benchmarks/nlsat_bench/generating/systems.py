"""Systems of polynomial equations, each with a condition that keeps or cuts off its roots."""

from collections.abc import Iterable
from random import Random

from nlsat_common.terms import Formula, Term, add, apply, multiply, names, sum_of_squares


def katsura(size: int, satisfiable: bool, _random: Random) -> Formula:
    """One root has u0 = un = 1/3 and the rest 0. None has u0 > 1, since u0 >= u0^2."""
    u = names("u", size + 1)
    indices = range(-size, size + 1)
    assertions = [apply("=", add(u[abs(i)] for i in indices), 1)]
    for m in range(size):
        products = [multiply([u[abs(i)], u[abs(m - i)]]) for i in indices if abs(m - i) <= size]
        assertions.append(apply("=", add(products), u[m]))
    assertions.append(apply("<" if satisfiable else ">", u[0], 1))
    return Formula(u, assertions)


def cyclic(size: int, satisfiable: bool, _random: Random) -> Formula:
    """For n >= 4, (1, ..., 1, a, 1/a) with a + 1/a = 2 - n is a real root.

    A product of 1 needs a squared norm of at least n.
    """
    n = size + 3
    x = names("x", n)
    assertions = [apply("=", multiply(x), 1)]
    for length in range(1, n):
        windows = [multiply((x + x)[start : start + length]) for start in range(n)]
        assertions.append(apply("=", add(windows), 0))
    if not satisfiable:
        assertions.append(apply("<", sum_of_squares(x), n))
    return Formula(x, assertions)


def invariant(size: int, satisfiable: bool, random: Random) -> Formula:
    """The template c.x = 0, with |c| = 1, for the loop x := Ax. It is inductive if cA = uc.

    A is similar to a symmetric tridiagonal matrix. That has real eigenvectors, and none of them is
    orthogonal to the first axis. So the template fails once it must hold in that initial state.
    """
    n = size + 1
    matrix = [[0] * n for _ in range(n)]
    for i in range(n):
        matrix[i][i] = random.randint(-3, 3)
        if i > 0:
            matrix[i][i - 1] = matrix[i - 1][i] = random.choice((-2, -1, 1, 2))
    start = [1] + [0] * size
    for step in range(2 * n):
        # A change of basis adds one program variable to another.
        source, sign = step % n, random.choice((-1, 1))
        target = (source + random.randint(1, size)) % n
        start[target] += sign * start[source]
        matrix[target] = [a + sign * b for a, b in zip(matrix[target], matrix[source], strict=True)]
        for row in matrix:
            row[source] -= sign * row[target]

    c = names("c", n)

    def applied_to(vector: Iterable[int]) -> Term:
        return add(multiply(pair) for pair in zip(vector, c, strict=True))

    assertions = [apply("=", sum_of_squares(c), 1)]
    for j in range(n):
        assertions.append(apply("=", applied_to(row[j] for row in matrix), multiply(["u", c[j]])))
    if not satisfiable:
        assertions.append(apply("=", applied_to(start), 0))
    return Formula([*c, "u"], assertions)
