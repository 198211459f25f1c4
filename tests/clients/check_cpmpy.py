"""CPMpy, which checks with `z3.Solver()`, or with `z3.Optimize()`."""

import unittest

from clients import GOALS, OUR_SECONDS, STOCK_SECONDS, our_python, stock_python

EQUATIONS = GOALS / "equations.py"


class Cpmpy(unittest.TestCase):
    def test_only_we_refute_an_equation(self) -> None:
        self.assertEqual(stock_python(EQUATIONS, "no_solution", STOCK_SECONDS), "UNKNOWN\n")
        self.assertEqual(our_python(EQUATIONS, "no_solution", OUR_SECONDS), "UNSATISFIABLE\n")

    def test_an_equation_with_solutions_gets_one(self) -> None:
        output = our_python(EQUATIONS, "pell", OUR_SECONDS)
        self.assertRegex(output, r"^FEASIBLE \d+ \d+\n$")
        x, y = map(int, output.split()[1:])
        self.assertEqual(x * x - 13 * y * y, 1)
        self.assertGreater(y, 0)

    def test_an_objective_gets_its_optimum(self) -> None:
        output = our_python(EQUATIONS, "largest_product", OUR_SECONDS)
        self.assertEqual(output, "OPTIMAL 500000 250000\n")
