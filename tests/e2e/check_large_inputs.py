"""Deep and large inputs get their answer, and those past a limit name it, all within 2 GB."""

import unittest

import hard_inputs
from harness import CHECK, REASON, output_of

ADDRESS_SPACE = 2 << 30


def answer(script: str) -> str:
    # We check our models ourselves, and Z3's evaluator is slow on deep terms.
    return output_of(script, address_space=ADDRESS_SPACE, validate=False)


class WithinTheLimits(unittest.TestCase):
    def test_deep_sum(self) -> None:
        self.assertEqual(answer(hard_inputs.deep_sum() + CHECK), "sat\n")

    def test_deep_sum_of_variables(self) -> None:
        self.assertEqual(answer(hard_inputs.deep_sum_of_variables() + CHECK), "sat\n")

    def test_deep_ite(self) -> None:
        self.assertEqual(answer(hard_inputs.deep_ite() + CHECK), "sat\n")

    def test_deep_table(self) -> None:
        self.assertEqual(answer(hard_inputs.deep_table() + CHECK), "sat\n")

    def test_deep_connectives(self) -> None:
        self.assertEqual(answer(hard_inputs.deep_connectives() + CHECK), "sat\n")

    def test_deep_let(self) -> None:
        self.assertEqual(answer(hard_inputs.deep_let() + CHECK), "unsat\n")

    def test_squaring_by_equations(self) -> None:
        self.assertEqual(answer(hard_inputs.squaring_by_equations() + CHECK), "sat\n")

    def test_long_equation(self) -> None:
        self.assertEqual(answer(hard_inputs.long_equation() + CHECK), "sat\n")

    def test_many_clauses(self) -> None:
        self.assertEqual(answer(hard_inputs.many_clauses() + CHECK), "sat\n")

    def test_a_sum_of_roots_that_is_not_needed(self) -> None:
        """Z3's incremental solver would add them up when they are asserted."""
        for root in ("(^ {}.0 0.5)", "(root-obj (- (^ x 2) {}) 2)"):
            with self.subTest(root):
                roots = " ".join(map(root.format, (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)))
                script = f"(assert (> (+ {roots}) 45)) (assert false) {CHECK}"
                self.assertEqual(answer(script), "unsat\n")

    def test_easy_unsat_group_beside_an_endless_one(self) -> None:
        easy = hard_inputs.declare("st") + "(assert (< (+ (* s s) (* t t)) 1 (* s t)))"
        endless = hard_inputs.pigeonhole()
        self.assertEqual(answer(easy + endless + CHECK), "unsat\n")
        self.assertEqual(answer(endless + easy + CHECK), "unsat\n")

    def test_large_unsat_group_beside_a_small_endless_one(self) -> None:
        easy = hard_inputs.pigeonhole(holes=3)
        self.assertEqual(answer(hard_inputs.close_roots() + easy + CHECK), "unsat\n")


class PastTheLimits(unittest.TestCase):
    def expect_limit(self, problem: str, limit: str) -> None:
        pattern = rf'^unknown\n\(:reason-unknown ".* exceeds the {limit} limit of \d+.*"\)\n$'
        self.assertRegex(answer(problem + CHECK + REASON), pattern)

    def test_huge_exponent(self) -> None:
        self.expect_limit(hard_inputs.huge_exponent(), "degree")

    def test_repeated_squaring(self) -> None:
        self.expect_limit(hard_inputs.repeated_squaring(), "degree")

    def test_product_of_sums(self) -> None:
        self.expect_limit(hard_inputs.product_of_sums(), "size")

    def test_nested_squares_of_sums(self) -> None:
        for start, step, levels, limit in (
            ("t", "(- (* u u) 3)", 40, "degree"),
            ("t", "(+ (* u u) 1000)", 16, "size"),
            ("(+ s t v)", "(+ (* u u) s)", 12, "size"),
            ("(+ s t v 1)", "(+ (* u u) s)", 8, "size"),
        ):
            with self.subTest(step):
                self.expect_limit(hard_inputs.squaring_in_lets(start, step, levels), limit)

    def test_powers_of_sums(self) -> None:
        for base, exponent in (
            (f"(- (* {7**200} t) 1)", 50_000),
            ("(+ t 1)", 65_000),
            ("(+ (* s s) t (* u u) (* v v) 1)", 500),
        ):
            with self.subTest(exponent):
                self.expect_limit(hard_inputs.power_of(base, exponent), "size")

    def test_huge_constants(self) -> None:
        for start, step, levels in (
            ("5.0", "(^ u 50)", 6),
            ("(/ 2.0 3.0)", "(abs (* u u))", 40),
            ("(^ 2.0 0.5)", "(+ (* u u) 1)", 40),
            (f"(* {10**100} t)", "(* u u)", 15),
        ):
            with self.subTest(step):
                self.expect_limit(hard_inputs.squaring_in_lets(start, step, levels), "size")
        self.expect_limit(hard_inputs.squaring_of_a_defined_constant(), "size")

    def test_a_huge_constant_within_scopes(self) -> None:
        """Z3's incremental solver would compute it when it is asserted, or at the next push."""
        problem = hard_inputs.squaring_in_lets("5.0", "(^ u 50)", 6)
        script = f"(push) {problem} (push) {CHECK} (pop 2) (check-sat)"
        self.assertEqual(answer(script), "unknown\nsat\n")
