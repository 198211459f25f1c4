"""Problems from the literature on quantifier elimination."""

from .notation import Elimination

CLASSICS = {
    "three-curves": Elimination(
        "x", "Ey", "-x**2 + y**3 + 3*y**2 - 2 < 0 and x**2 + y**2 + 6*y + 1 < 0 and x*y - x - 6 > 0"
    ),
    "quadratic-root": Elimination("abc", "Ey", "a*y**2 + b*y + c == 0"),
    "nonnegative-quartic": Elimination("abc", "Ay", "y**4 + a*y**2 + b*y + c >= 0"),
    "ellipse-in-circle": Elimination(
        "abc",
        "Ax Ay",
        "a > 0 and b > 0 and (b**2*(x - c)**2 + a**2*y**2 != a**2*b**2 or x**2 + y**2 <= 1)",
    ),
    "hurwitz-quadratic": Elimination(
        "ab", "Ax Ay", "x < 0 or x**2 - y**2 + a*x + b != 0 or 2*x*y + a*y != 0"
    ),
    "hurwitz-cubic": Elimination(
        "abc",
        "Ax Ay",
        "x < 0 or x**3 - 3*x*y**2 + a*(x**2 - y**2) + b*x + c != 0"
        " or 3*x**2*y - y**3 + 2*a*x*y + b*y != 0",
    ),
    "hurwitz-quartic": Elimination(
        "abcd",
        "Ax Ay",
        "x < 0 or x**4 - 6*x**2*y**2 + y**4 + a*(x**3 - 3*x*y**2) + b*(x**2 - y**2) + c*x + d != 0"
        " or 4*x**3*y - 4*x*y**3 + a*(3*x**2*y - y**3) + 2*b*x*y + c*y != 0",
    ),
    "schur-quadratic": Elimination(
        "ab", "Ax Ay", "x**2 + y**2 < 1 or x**2 - y**2 + a*x + b != 0 or 2*x*y + a*y != 0"
    ),
    "lax-wendroff": Elimination(
        "a", "Ac As", "c**2 + s**2 != 1 or (1 - a**2*(1 - c))**2 + a**2*s**2 <= 1"
    ),
    "output-feedback": Elimination(
        "v", "Ew", "v > 0 and w - 5*v - 13 > 0 and w > 0 and v*(w - 5*v - 13) - w > 0"
    ),
    "davenport-heintz": Elimination(
        "d", "Ec Ab Aa", "not (a == d and b == c or a == c and b == 1) or a**2 == b"
    ),
    "collins-johnson": Elimination(
        "ab",
        "Er",
        "0 < r < 1 and 2*a >= 1 and b > 0 and 3*a**2*r + 3*b**2*r - 2*a*r - a**2 - b**2 < 0"
        " and 3*a**2*r + 3*b**2*r - 4*a*r + r - 2*a**2 - 2*b**2 + 2*a > 0",
    ),
    "whitney-umbrella": Elimination("xyz", "Eu Ev", "x == u*v and y == v and z == u**2"),
    "chebyshev-cubic": Elimination("e", "Ea Ax", "x < -1 or x > 1 or -e <= x**3 - a*x <= e"),
    "termination": Elimination(
        "r", "Ax Ay", "x <= r or y <= r or x**2*(1 + 2*y)**2 > y**2*(1 + 2*x**2)"
    ),
    "collision": Elimination(
        "v",
        "Et Ex Ey",
        "t > 0 and (x - t)**2 + y**2 <= 1 and -1 <= x - v*t <= 1 and -9 <= y - v*t <= -7",
    ),
    "three-real-roots": Elimination(
        "pq",
        "Ex Ey Ez",
        "x < y < z and x**3 + p*x + q == 0 and y**3 + p*y + q == 0 and z**3 + p*z + q == 0",
    ),
    "positive-on-interval": Elimination("abc", "Ax", "x < 0 or x > 1 or a*x**2 + b*x + c > 0"),
    "copositive-matrix": Elimination(
        "abc", "Ax Ay", "x < 0 or y < 0 or a*x**2 + 2*b*x*y + c*y**2 >= 0"
    ),
    "triangle-sides": Elimination(
        "abc",
        "Ex Ey",
        "a > 0 and b > 0 and c > 0 and y > 0 and x**2 + y**2 == a**2 and (x - c)**2 + y**2 == b**2",
    ),
    "parabola-offset": Elimination("ab", "Ex", "(x - a)**2 + (x**2 - b)**2 <= 1"),
}
