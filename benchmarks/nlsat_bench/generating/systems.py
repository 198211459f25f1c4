"""Classic systems of polynomial equations, each with a bound that keeps or cuts off its roots."""

from random import Random

from .terms import Formula, add, apply, multiply, names, sum_of_squares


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
