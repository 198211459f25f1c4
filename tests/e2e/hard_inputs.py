"""Generates problems that are endless, deep or large: declarations and assertions, with no check.

Usage: hard_inputs.py NAME
"""

import random
import sys
from collections.abc import Iterable
from itertools import combinations, product

DEPTH = 50_000
CLAUSES = 100_000


def declare(names: Iterable[str], sort: str = "Real") -> str:
    return "".join(f"(declare-const {name} {sort})\n" for name in names)


def assert_all(formulas: Iterable[str]) -> str:
    return "".join(f"(assert {formula})\n" for formula in formulas)


def numeral(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


def pigeonhole(holes: int = 16) -> str:
    """Unsat, exponential for resolution, and it reaches no size limit."""
    pigeons = [[f"p{pigeon}_{hole}" for hole in range(holes)] for pigeon in range(holes + 1)]
    occupied = [[f"(> (* {real} {real}) 2)" for real in reals] for reals in pigeons]
    housed = [f"(or {' '.join(choices)})" for choices in occupied]
    alone = [
        f"(not (and {first[hole]} {second[hole]}))"
        for hole in range(holes)
        for first, second in combinations(occupied, 2)
    ]
    return "".join(map(declare, pigeons)) + assert_all(housed + alone)


def dense_polynomial(names: str, degree: int, bits: int, seed: int) -> str:
    """Has every monomial up to the total degree. Each letter of `names` is a variable."""
    draw = random.Random(seed)
    terms = []
    for exponents in product(range(degree + 1), repeat=len(names)):
        if sum(exponents) <= degree:
            powers = [f"(^ {name} {power})" for name, power in zip(names, exponents) if power]
            coefficient = numeral(draw.choice([-1, 1]) * (draw.getrandbits(bits) + 1))
            terms.append(f"(* {coefficient} {' '.join(powers)})" if powers else coefficient)
    return f"(+ {' '.join(terms)})"


def huge_resultant() -> str:
    """Four dense equations: no sample hits a solution, and elimination takes degree 7^4."""
    equations = [f"(= {dense_polynomial('stuv', 7, 30, seed)} 0)" for seed in range(4)]
    return declare("stuv") + assert_all(equations)


def huge_factorisation() -> str:
    """A Swinnerton-Dyer polynomial of degree 512, irreducible but split modulo every prime."""
    coefficients = [0, 1]
    for prime in (2, 3, 5, 7, 11, 13, 17, 19, 23):
        # p(t + sqrt(prime)) = even + odd * sqrt(prime), by Horner's rule.
        even, odd = [], []
        for coefficient in reversed(coefficients):
            even, odd = (
                [a + prime * b for a, b in zip([coefficient, *even], [*odd, 0])],
                [a + b for a, b in zip([0, *odd], [*even, 0])],
            )
        coefficients = [0] * (2 * len(even) - 1)
        for i, j in product(range(len(even)), repeat=2):
            coefficients[i + j] += even[i] * even[j] - prime * odd[i] * odd[j]
    terms = [f"(* {numeral(c)} (^ t {i}))" for i, c in enumerate(coefficients) if i and c]
    equation = f"(= (+ {numeral(coefficients[0])} {' '.join(terms)}) 0)"
    return declare("t") + assert_all([equation])


def close_roots() -> str:
    """Mignotte's polynomial, with two roots that share 60,000 bits."""
    line = f"(- (* {2**60 + 1} t) 1)"
    return declare("t") + assert_all([f"(= (^ t 2001) (* 2 {line} {line}))", "(< 0 t 1)"])


def nested(openings: Iterable[str], innermost: str) -> str:
    """Each opening leaves one parenthesis open."""
    levels = list(openings)
    return " ".join([*levels, innermost]) + ")" * len(levels)


def deep_sum() -> str:
    """Sat."""
    term = nested((f"(+ (* {level} s t)" for level in range(DEPTH)), "(* t t)")
    return declare("st") + assert_all([f"(= {term} 1)", "(> s 1)"])


def deep_sum_of_variables() -> str:
    """Sat."""
    names = [f"t{level}" for level in range(DEPTH)]
    term = nested((f"(+ (* {name} {name})" for name in names), "1")
    return declare(names) + assert_all([f"(> {term} 2)"])


def deep_ite() -> str:
    """Sat, in the innermost branch alone."""
    term = nested((f"(ite (< t {level}) (- t {level})" for level in range(DEPTH)), "(* t t)")
    return declare("t") + assert_all([f"(> {term} 0)"])


def deep_table() -> str:
    """Sat. Z3's rewriter pushes a comparison into an `ite` with a constant branch."""
    term = nested((f"(ite (< t {level}) (- {level})" for level in range(DEPTH)), "(* t t)")
    return declare("t") + assert_all([f"(> {term} 0)"])


def deep_connectives() -> str:
    """Sat."""
    levels = (
        f"(and (> (* s t) (- {level}))" if level % 2 else f"(or (< (* s s) (- t {level}))"
        for level in range(DEPTH)
    )
    return declare("st") + assert_all([nested(levels, "(= (* s t) 2)")])


def deep_let() -> str:
    """Unsat."""
    formula = nested(["(let ((u (* s s)))", *["(let ((u (+ u (* t t))))"] * DEPTH], "(< u 0)")
    return declare("st") + assert_all([formula])


def many_clauses() -> str:
    """Sat: each clause has a literal that holds where every variable is 2."""
    draw = random.Random(0)
    names = [f"t{index}" for index in range(CLAUSES // 20)]
    clauses = []
    for _ in range(CLAUSES):
        s, t, u = draw.sample(names, 3)
        clauses.append(f"(or (> (* {s} {s}) 3) (< (* {t} {t}) 1) (> {u} {draw.randrange(3, 9)}))")
    return declare(names) + assert_all(clauses)


def long_equation() -> str:
    """Sat. Z3 takes quadratic time to solve an equation for each of its summands."""
    equation = f"(= {dense_polynomial('stuvw', 14, 8, 0)} 0)"
    return declare("stuvw") + assert_all([equation, *(f"(> {name} 0)" for name in "stuvw")])


def huge_exponent() -> str:
    return declare("t") + assert_all(["(= (^ t 1000000000) (+ t 1))"])


def repeated_squaring() -> str:
    formula = nested(["(let ((u t))", *["(let ((u (* u u)))"] * 18], "(= u (+ t 1))")
    return declare("t") + assert_all([formula])


def squaring_in_lets(start: str, step: str, levels: int = 40) -> str:
    """Each step is a term in u, the value before. No variable is left unconstrained."""
    formula = nested([f"(let ((u {start}))", *[f"(let ((u {step}))"] * levels], "(= u (* t t t))")
    return declare("stv") + assert_all([formula, "(< (+ (* s s) (* v v)) (* t t t t))"])


def squaring_of_a_defined_constant() -> str:
    names = [f"t{index}" for index in range(41)]
    steps = [f"(= {new} (+ (* {old} {old}) 1))" for old, new in zip(names, names[1:])]
    return declare(names) + assert_all([*reversed(steps), "(= (* 2 t0) 3)"])


def power_of(base: str, exponent: int) -> str:
    return declare("stuv") + assert_all([f"(= (^ {base} {exponent}) (* t t))"])


def sum_of_square_roots() -> str:
    """Sat, but the eliminated variable has the degree 2^12."""
    primes = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
    names = [f"r{prime}" for prime in primes]
    roots = [f"(= (* r{prime} r{prime}) {prime})" for prime in primes]
    return declare([*names, "t"]) + assert_all([*roots, f"(= t (abs (+ {' '.join(names)})))"])


def squaring_by_equations() -> str:
    """Sat. The elimination of variables would make a product of 2^40 factors."""
    names = [f"t{index}" for index in range(41)]
    steps = [f"(= {square} (* {base} {base}))" for base, square in zip(names, names[1:])]
    return declare(names) + assert_all([*steps, "(<= t40 t0 (* t0 t40))"])


def product_of_sums(factors: int = 50) -> str:
    rows = [[f"t{row}_{column}" for column in range(30)] for row in range(factors)]
    sums = [f"(+ {' '.join(row)})" for row in rows]
    squares = [f"(* {name} {name})" for row in rows for name in row]
    formulas = [f"(= (* {' '.join(sums)}) 1)", f"(< (+ {' '.join(squares)}) 100)"]
    return "".join(map(declare, rows)) + assert_all(formulas)


if __name__ == "__main__":
    sys.stdout.write(globals()[sys.argv[1]]())
