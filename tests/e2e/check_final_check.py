"""The final check confirms the models of all that the tactic can satisfy.

tests/mutant shows what it does with a wrong one.
"""

import unittest

import hard_inputs
from hard_inputs import assert_all, declare
from harness import CHECK, REASON, STATISTICS, check_with, counters, output_of, unknown

NAMES = f"""{declare("xyz")} {declare("mn", "Int")} {declare("pq", "Bool")}
    (declare-sort U) {declare("uv", "U")} (declare-fun f (Real) Real) (declare-fun g (U) Real)
    (declare-const w (_ BitVec 8)) (declare-const table (Array Int Real))"""
ROOT = "(= (* x x x) (+ x 3))"


class Confirmed(unittest.TestCase):
    def expect_sat(self, *formulas: str, check: str = CHECK, options: str = "") -> None:
        # Z3's own validation cannot read a quantifier, and is slow on irrational numbers.
        output = output_of(
            f"{options} {NAMES} {assert_all(formulas)} {check} {STATISTICS}", validate=False
        )
        self.assertRegex(output, r"^sat\n\(:")
        self.assertEqual([name for name in counters(output) if "model-checks" in name], [])

    def test_eliminated_variables(self) -> None:
        for definition in (
            "(abs (- x 2))",
            "(/ 1 (+ x 1))",
            "(/ x 0)",
            "(^ (+ x 1) (/ 2 3))",
            "(ite (> (* x x) 2) (f (* x x)) 1)",
            "(to_real (to_int (* 100 x)))",
        ):
            with self.subTest(definition):
                self.expect_sat(ROOT, f"(= y {definition})", "(> (* y z z) 1)")

    def test_a_script_that_wants_no_model(self) -> None:
        options = "(set-option :produce-models false) (set-option :model false)"
        self.expect_sat(ROOT, "(= y (+ x 1))", "(> (+ z (* y y)) 100)", options=options)

    def test_other_theories_that_preprocessing_removes(self) -> None:
        for formulas in (
            ["(= y (sin x))"],
            ["(> (+ y (cos x)) 5)"],
            ["(= w (bvadd #x01 #x02))", "(= m (bv2nat w))"],
            ["(= table ((as const (Array Int Real)) x))", "(> (select table 3) 1)"],
            ["(= n 10)", "(= m (^ 2 n))"],
            ["(or (> (exp x) 1) (= y y))"],
            ["(> (+ x pi) (+ pi 1))"],
            ["(> (ite (> (sin x) 0) x x) 1)"],
            ["(= (select table 1) (sin x))"],
            ["(> (select table 1) (sin x))"],
        ):
            with self.subTest(formulas):
                self.expect_sat(ROOT, *formulas)

    def test_quantifiers(self) -> None:
        for formula in (
            "(forall ((t Real)) (> (+ (* t t) (* x t) y) 0))",
            "(forall ((t Real)) (exists ((s Real)) (= (* s x) (+ t (f x)))))",
            "(forall ((t Real)) (=> (> t 0) (> (/ x t) 0)))",
            "(exists ((s Real)) (forall ((t Real)) (>= (* t t) (* s x))))",
            "(exists ((k Int)) (exists ((l Int)) (and (> k l 1) (= (* k l) m) (> m x))))",
            "(exists ((s Real)) (and (> s x) (exists ((t Real)) (> (f t) (f s) (/ s 0) 1))))",
            "(exists ((e U)) (and (distinct e u v) (> (g u) (g v) x)))",
            "(exists ((e U)) (> (g e) (g u) (* x x)))",
            "(forall ((t Real)) (exists ((k Int)) (> (* k k) m 5)))",
            "(= p (not (exists ((t Real)) (< (* t t) (- x)))))",
        ):
            with self.subTest(formula):
                self.expect_sat(ROOT, formula)

    def test_a_hard_quantifier_that_the_model_does_not_need(self) -> None:
        cubes = "(exists ((i Int) (j Int) (k Int)) (= (+ (* i i i) (* j j j) (* k k k)) 33))"
        easy = "(forall ((t Real)) (>= (* t t x) 0))"
        self.expect_sat(ROOT, f"(or {cubes} p)", "p")
        self.expect_sat(ROOT, f"(or (and {cubes} (= y y)) {easy} (not {cubes}))", easy)

    def test_the_values_of_one_number_field(self) -> None:
        system = ["(= (+ (* x x x) (* y z)) 2)", "(= (+ (* y y y) z x) 5)", "(= (* z z z) (+ x y))"]
        self.expect_sat(*system, check=check_with(":engine eigen"))


class Unconfirmed(unittest.TestCase):
    def test_a_goal_that_simplification_empties_is_not_taken_for_satisfied(self) -> None:
        power = "(^ 3 100000000)"
        output = output_of(f"(assert (= {power} {power})) {CHECK} {REASON} {STATISTICS}")
        self.assertIn(unknown("a number exceeds the size limit of 4194304 bits"), output)
        self.assertEqual(counters(output)["undecided-model-checks"], 2)


class HandingOver(unittest.TestCase):
    def test_a_root_of_high_degree(self) -> None:
        for degree in (1000, 20000):
            with self.subTest(degree):
                problem = declare("x") + assert_all([f"(= (^ x {degree}) (+ x 1))", "(< x 0)"])
                output = output_of(
                    f"{problem} {CHECK} (eval x)", address_space=2 << 30, validate=False
                )
                self.assertEqual(
                    output, f"sat\n(root-obj (+ (^ x {degree}) (* (- 1) x) (- 1)) 1)\n"
                )

    def test_z3_computes_with_a_root_whose_polynomial_was_not_factored(self) -> None:
        formulas = [
            "(= (* (- (* x x) 2) (+ (^ x 200) x 1)) 0)",
            "(= (* y y) 2)",
            "(< x 0)",
            "(< y 0)",
        ]
        script = f"{declare('xy')} {assert_all(formulas)} {CHECK} (eval (= x y)) (eval (< x (- 1)))"
        output = output_of(f"{script} (set-option :pp.decimal true) (eval x)", validate=False)
        self.assertEqual(output.splitlines(), ["sat", "true", "true", "(- 1.4142135623?)"])

    def test_roots_that_are_close_to_each_other_or_to_zero(self) -> None:
        tiny = f"(/ 2 {10**81})"
        formulas = [f"(= (* (- x 1) (- x 1)) {tiny} (* (- y 1) (- y 1)) (* z z))", "(< 0 z x y)"]
        script = f"{declare('xyz')} {assert_all(formulas)} {CHECK} (eval (< 0 z x 1 y))"
        self.assertEqual(output_of(script), "sat\ntrue\n")

    def test_an_eliminated_value_heeds_the_resource_limit(self) -> None:
        script = f"{hard_inputs.sum_of_square_roots()} {CHECK} {REASON}"
        for units in (100_000, 300_000):
            with self.subTest(units):
                output = output_of(script, f"rlimit={units}")
                self.assertEqual(output, unknown("max. resource limit exceeded"))
