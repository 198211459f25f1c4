"""What becomes of wrong models, in the z3 with planted faults that MUTANT names."""

import os
import unittest

from hard_inputs import declare
from harness import CHECK, FAILED_FINAL_CHECK, REASON, STATISTICS, counters, output_of, unknown

NAMES = declare("xy") + declare("p", "Bool")
# Unsat, but sat if to_int may be too small by one.
ROUNDED = "(and (< 4 (* x x) 9) (> x 0) (= (* (to_int x) (to_int x)) 1))"
FAILED = unknown("internal error in clause-nlsat: the model failed its final check")


class WrongModels(unittest.TestCase):
    def expect(self, script: str, expected: str, failures: int, *arguments: str) -> None:
        output = output_of(
            f"{NAMES} {script} {STATISTICS}", *arguments, program=os.environ["MUTANT"]
        )
        self.assertIn(expected, output)
        self.assertEqual(output.count(FAILED_FINAL_CHECK), failures)
        self.assertEqual(counters(output).get("failed-model-checks", 0), failures)

    def test_a_wrong_elimination_is_done_without(self) -> None:
        problem = "(assert (= (* x x x) 8)) (assert (= y (+ x 1)))"
        self.expect(f"{problem} {CHECK} (get-value (y))", "\nsat\n((y 3.0))\n", 1)

    def test_a_wrong_translation_gives_unknown(self) -> None:
        self.expect(f"(assert {ROUNDED}) {CHECK} {REASON}", FAILED, 2)

    def test_an_assumption_is_checked_too(self) -> None:
        # Both our models fail, and then Z3's own solver has its turn.
        script = f"(assert (=> p {ROUNDED})) (check-sat-assuming (p))"
        self.expect(script, "its final check\nunsat\n", 2, "clause_nlsat.as_default=true")

    def test_a_wrong_witness_gives_unknown(self) -> None:
        script = f"(assert (exists ((x Real)) {ROUNDED})) {CHECK} {REASON}"
        self.expect(script, 'unknown\n(:reason-unknown "internal error', 0)
