"""Functions with so many applications that their congruences are added only on demand."""

import unittest

from hard_inputs import assert_all, declare
from harness import CHECK, output_of

COUNT = 40
NAMES = [f"t{index}" for index in range(COUNT)]
# Each has a sort, and a term with a place for the argument.
FUNCTIONS = [
    ("Real", "(/ {} zero)"),
    ("Int", "(div {} zero)"),
    ("Int", "(mod {} zero)"),
    ("Int", "(rem {} zero)"),
    ("Real", "(f {})"),
]


def different_values(sort: str, term: str, cubes: list[int]) -> str:
    """The function has the value i at the argument whose cube is cubes[i]."""
    return (
        declare([*NAMES, "zero"], sort)
        + f"(declare-fun f ({sort}) {sort}) (assert (<= (* zero zero) 0))"
        + assert_all(f"(= (* {name} {name} {name}) {cube})" for name, cube in zip(NAMES, cubes))
        + assert_all(f"(= {term.format(name)} {index})" for index, name in enumerate(NAMES))
    )


class ManyApplications(unittest.TestCase):
    def test_the_model_has_each_entry(self) -> None:
        for sort, term in FUNCTIONS:
            with self.subTest(term):
                problem = different_values(sort, term, [index**3 for index in range(COUNT)])
                entries = " ".join(f"(= {term.format(index)} {index})" for index in range(COUNT))
                self.assertEqual(
                    output_of(f"{problem} {CHECK} (eval (and {entries}))"), "sat\ntrue\n"
                )

    def test_one_pair_of_equal_arguments_is_found(self) -> None:
        for sort, term in FUNCTIONS:
            with self.subTest(term):
                problem = different_values(sort, term, [i**3 for i in [*range(COUNT - 1), 7]])
                self.assertEqual(output_of(problem + CHECK), "unsat\n")

    def test_a_true_formula_is_the_same_argument_as_true(self) -> None:
        entries = assert_all(f"(= (g {index} true) {index})" for index in range(COUNT))
        problem = f"{declare('x')} (declare-fun g (Int Bool) Real) {entries} (assert (> x 3))"
        for formula, expected in (("(> (* x x) 9)", "unsat"), ("(< (* x x) 9)", "sat")):
            with self.subTest(formula):
                script = f"{problem} (assert (< (g 7 {formula}) 0)) {CHECK}"
                self.assertEqual(output_of(script), f"{expected}\n")

    def test_free_arguments_are_moved_apart(self) -> None:
        for sort, term in FUNCTIONS:
            with self.subTest(term):
                self.assertEqual(output_of(different_values(sort, term, []) + CHECK), "sat\n")
