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
