"""Systems of equations, by eigenvalue splitting alone."""

import random
import re
import unittest

from hard_inputs import assert_all, declare
from harness import CHECK, STATISTICS, check_with, counters, output_of
from nlsat_bench.generating import systems

EIGEN = check_with(":engine eigen")


def solve(formula, *more):
    """Z3 would take minutes to validate a model. It shows the values, and we check them."""
    script = declare(formula.variables) + assert_all([*formula.assertions, *more]) + EIGEN
    answer = output_of(script, validate=False).strip()
    if answer != "sat":
        return answer
    script += f"(get-value ({' '.join(formula.variables)}))"
    decimals = output_of(script, "pp.decimal=true", "pp.decimal_precision=30", validate=False)
    pairs = re.findall(r"\((\w+) (\(- )?([\d.]+)", decimals)
    return [float(digits) * (-1 if minus else 1) for _, minus, digits in pairs]


class Classics(unittest.TestCase):
    def test_katsura_4(self):
        system = systems.katsura(4, True, None)
        u = solve(system, "(distinct u1 0)", "(distinct u0 (/ 1 3))")
        self.assertNotEqual(u[1], 0)
        self.assertAlmostEqual(u[0] + 2 * sum(u[1:]), 1, places=12)
        self.assertAlmostEqual(u[0] ** 2 + 2 * sum(x * x for x in u[1:]), u[0], places=12)
        self.assertEqual(len(solve(system)), 5)
        self.assertEqual(solve(system, "(= (* u1 u2 u3) 1)"), "unsat")

    def test_z3s_turns_do_not_make_the_list_of_solutions_start_over(self):
        system = systems.katsura(5, True, None)
        script = declare(system.variables) + assert_all(system.assertions)
        for solution in (
            ["1", "0", "0", "0", "0", "0"],
            ["(/ 1 3)", "0", "0", "0", "0", "(/ 1 3)"],
        ):
            differences = map("(distinct {} {})".format, system.variables, solution)
            script += f"(check-sat) (assert (or {' '.join(differences)}))"
        script += f"(check-sat) {STATISTICS}"
        listed = output_of(script, "clause_nlsat.as_default=true", validate=False)
        found = output_of(script.replace("(check-sat)", CHECK), validate=False)
        self.assertEqual(listed.split()[:3], ["sat"] * 3)
        self.assertLess(counters(listed)["ticks"], 2 * counters(found)["ticks"])

    def test_cyclic_5(self):
        x = solve(systems.cyclic(2, True, None))
        self.assertAlmostEqual(sum(x), 0, places=12)
        self.assertAlmostEqual(x[0] * x[1] * x[2] * x[3] * x[4], 1, places=12)
        self.assertEqual(solve(systems.cyclic(2, False, None)), "unsat")

    def test_invariant_templates(self):
        *c, _ = solve(systems.invariant(6, True, random.Random(0)))
        self.assertAlmostEqual(sum(x * x for x in c), 1, places=12)
        self.assertEqual(solve(systems.invariant(6, False, random.Random(0))), "unsat")

    def test_the_loop_invariant_of_a_product(self):
        """From Tiwari and Lincoln."""
        equations = ["(= 1 v)", "(= a (* u a))", "(= (- b) w)", "(= u v)"]
        equations += ["(= 0 (+ (* u b) w))", "(= v w)"]
        output = output_of(f"{declare('abuvw')} {assert_all(equations)} {EIGEN} (get-value (b u))")
        self.assertEqual(output.split(), ["sat", "((b", "(-", "1.0))", "(u", "1.0))"])


class Clauses(unittest.TestCase):
    def test_random_3_sat_agrees_with_the_sat_solver(self):
        answers = set()
        for seed in range(12):
            draw = random.Random(seed)
            names = [f"v{index}" for index in range(30)]
            clauses = [
                [(name, draw.random() < 0.5) for name in draw.sample(names, 3)] for _ in range(128)
            ]
            booleans = [
                f"(or {' '.join(name if sign else f'(not {name})' for name, sign in clause)})"
                for clause in clauses
            ]
            equations = [
                f"(= (* {' '.join(f'(- 1 {name})' if sign else name for name, sign in clause)}) 0)"
                for clause in clauses
            ]
            equations += [f"(= (* {name} {name}) {name})" for name in names if seed % 2 == 0]
            expected = output_of(
                declare(names, "Bool") + assert_all(booleans) + "(check-sat-using sat)"
            )
            output = output_of(declare(names) + assert_all(equations) + EIGEN + STATISTICS)
            self.assertEqual(output.split()[0], expected.strip(), seed)
            self.assertIn("solved-by-eigen", counters(output))
            answers.add(expected)
        self.assertEqual(answers, {"sat\n", "unsat\n"})
