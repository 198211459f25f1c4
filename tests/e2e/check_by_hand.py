"""Lemmas and inequalities as people write them, through the whole tactic and the checker."""

from certifying import VERIFIED, CertificateCase
from hard_inputs import declare
from harness import CHECK, output_of

# Each is far more than these need, and far less than the other engines would.
LIMIT = "rlimit=20000000"


def chain(start: str, step: str, goal: str, length: int) -> str:
    names = [f"x{i}" for i in range(length + 1)]
    steps = [f"(= {new} {step.format(old)})" for old, new in zip(names, names[1:])]
    return f"{declare(names)} (assert (and {start} {' '.join(steps)} {goal.format(names[-1])}))"


class ByHand(CertificateCase):
    def expect_refuted(self, script: str) -> None:
        with self.subTest(script):
            self.assertEqual(self.solve(script + CHECK, LIMIT), "unsat\n")
            self.assertEqual(self.verdict(), VERIFIED)

    def test_quotients_and_remainders(self) -> None:
        for claim in (
            "(= (div (div (div x a) b) c) (div x (* a b c)))",
            "(= (mod (mod x (* a b c)) (* a c)) (mod x (* a c)))",
            "(=> (= (mod x (* a b)) 0) (= (mod (div x a) b) 0))",
            "(= (div (mod x (* a b)) a) (mod (div x a) b))",
        ):
            positive = "(assert (and (> a 0) (> b 0) (> c 0)))"
            self.expect_refuted(f"{declare('abcx', 'Int')} {positive} (assert (not {claim}))")

    def test_inequalities(self) -> None:
        for claim in (
            "(>= (+ (/ a (+ b c)) (/ b (+ c d)) (/ c (+ d a)) (/ d (+ a b))) 2)",
            "(>= (+ (^ a 5) (^ b 5) (^ c 5) (^ d 5)) (* a b c d (+ a b c d)))",
        ):
            positive = "(assert (and (> a 0) (> b 0) (> c 0) (> d 0)))"
            self.expect_refuted(f"{declare('abcd')} {positive} (assert (not {claim}))")

    def test_a_chain_is_not_substituted(self) -> None:
        self.expect_refuted(
            chain("(<= (- 2) x0 2)", "(- (* {0} {0} {0}) (* 3 {0}))", "(> {} 2)", 20)
        )
        self.expect_refuted(chain("(>= x0 2)", "(- (* {0} {0} {0}) (* 3 {0}))", "(< {} 2)", 20))

    def test_a_reciprocal_does_not_enter_the_basis(self) -> None:
        system = """(= (+ (* x x) (* y z)) (+ w 2)) (= (+ (* y y) (* z w)) (+ x 3))
            (= (+ (* z z) (* w x)) (+ y 5)) (= (+ (* w w) (* x y)) (+ z 7)) (= (* t x y z) 1)"""
        script = f"{declare('xyzwt')} (assert (and {system})) {CHECK}"
        self.assertEqual(output_of(script, LIMIT, validate=False), "sat\n")
