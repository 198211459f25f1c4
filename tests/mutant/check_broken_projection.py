"""The certificates of the z3 that MUTANT names, whose projection lacks one of its rules."""

import os

from certifying import VERIFIED, CertificateCase
from hard_inputs import declare
from harness import CHECK, output_of

# Every lemma is then a cell, and no other engine finds the model first.
CELLS_ALONE = ("clause_nlsat.explain=levelwise", "clause_nlsat.engine=search")
SATISFIABLE = (
    # Roots appear only away from the first sample.
    "(< (+ (* x x) (* w w) 49) (* 10 (+ x w)))",
    "(< (+ (* x x x x) (* w w w w) (* y y y y) 20) (* 10 (+ x w y)))",
    # A root comes in from infinity.
    "(and (< (+ y (* y z) (* (- x) z z)) 0) (< (- 1 x (* x z)) 0) (<= x y))",
    "(and (> (+ x (* (- 2) z) (* (- 1 x) z z)) 0) (< (+ 1 (* x z)) 0) (>= 0 x))",
    "(and (< (+ (* x z z) y (* y w)) 0) (> (* (+ (* x z z) y) (+ w 1)) 0) (>= x 0))",
    # All coefficients of a projected polynomial vanish at x = y = 0.
    "(and (> (+ (* x z z) y (* (- x) w)) 0) (> (+ (* x z) (- y) (* z w) (* (- x) w w)) 0))",
    "(> (* (+ (* x z) y) (+ (* w w w w) 1)) 0)",
)


class BrokenProjection(CertificateCase):
    def test_no_wrong_answer_is_verified(self) -> None:
        rejected = 0
        for formula in SATISFIABLE:
            script = f"{declare('xyzw')} (assert {formula}) {CHECK}"
            self.assertEqual(output_of(script), "sat\n")
            output = self.solve(script, *CELLS_ALONE, program=os.environ["MUTANT"])
            if output.startswith("unsat"):
                self.assertNotEqual(self.verdict(), VERIFIED, formula)
                rejected += "(cell): " in self.verdict()[1]
        self.assertGreater(rejected, 0)
