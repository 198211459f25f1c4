"""sin, exp and their kin, and powers with a variable exponent."""

import math
import re
import unittest

from hard_inputs import assert_all, declare
from harness import CHECK, REASON, STATISTICS, counters, words_of

NAMES = declare("xy") + declare("km", "Int")
FIXED_POINT = "(assert (= (cos x) x))"
APPROXIMATE = "clause_nlsat.approximate_models=true"


class Answers(unittest.TestCase):
    def expect(self, answer: str, *problems: str) -> None:
        """A bar parts the assertions of a problem."""
        for problem in problems:
            with self.subTest(problem):
                self.assertEqual(words_of(NAMES + assert_all(problem.split("|")) + CHECK), answer)

    def test_special_values(self) -> None:
        self.expect(
            "unsat",
            "(<= (/ pi 4) x (/ pi 2))|(< (sin x) (cos x))",
            "(= (sin x) 0)|(< 0 x 3.14)",
            "(<= 0 x (/ pi 6))|(> (sin x) 0.5)",
            "(distinct (log euler) 1)",
            "(< (exp pi) (^ pi euler))",
            "(> pi 3.1415926536)",
        )
        self.expect(
            "sat",
            "(= (sin x) 0)|(< 3 x 3.2)",
            "(= (tan x) 1)|(< 3 x 4)",
            "(>= (sin x) 1)|(> x 1000)",
            "(> (* x x) pi)|(< 0 x 1.7725)",
        )

    def test_identities(self) -> None:
        self.expect(
            "unsat",
            "(= y (+ x (* 2 pi (to_real k))))|(distinct (cos x) (cos y))",
            "(distinct (cos (+ x y)) (- (* (cos x) (cos y)) (* (sin x) (sin y))))",
            "(distinct (sin (- pi x)) (sin x))",
            "(> x 0)|(> y 0)|(distinct (log (* x y)) (+ (log x) (log y)))",
            "(<= (- 1) x 1)|(distinct (+ (asin x) (acos x)) (/ pi 2))",
            "(<= (exp (+ x 1)) (* 2.7 (exp x)))",
            "(distinct (sinh (asinh (+ x 1))) (+ x (tanh (atanh 0.5)) (/ (cosh (acosh 2)) 4)))",
        )

    def test_tangencies_and_growth(self) -> None:
        self.expect(
            "unsat",
            "(> x 0)|(< (sin x) (- x (/ (* x x x) 6)))",
            "(> x (- 1))|(> (log (+ 1 x)) x)",
            "(< 0 x 1.5)|(<= (tan x) x)",
            "(> x 0)|(>= (atan x) x)",
            "(< (cosh x) (+ 1 (/ (* x x) 2)))",
            "(> x 100)|(< (exp x) (* x x x x x))",
        )

    def test_nested_functions(self) -> None:
        self.expect(
            "unsat", "(> (sin (sin x)) 0.85)", "(>= (sin (cos x)) (cos (sin x)))|(<= (- 4) x 4)"
        )
        self.expect(
            "sat",
            "(> (sin (sin x)) 0.84)",
            "(= (exp (exp x)) 100)",
            "(= (atan2 y x) 1)",
            "(= (atan x) 1)|(= (asinh y) x)",
            "(= (+ (* 3 (sin x)) (* 4 (cos x))) 1)",
        )

    def test_outside_a_domain_there_is_some_function(self) -> None:
        self.expect("sat", "(= (log (- 1)) 5)", "(> (asin x) 2)", "(= (cos x) 0)|(= (tan x) 7)")
        self.expect(
            "unsat", "(= x y)|(distinct (log x) (log y))", "(distinct (asin (- x)) (- (asin x)))"
        )

    def test_z3_does_not_refute_by_a_range_outside_the_domain(self) -> None:
        # This engine gives up, so that Z3 has its turn.
        settings = ("clause_nlsat.as_default=true", "clause_nlsat.engine=modular")
        hidden = "(define-fun-rec hidden ((t Real)) Real (ite (> t 9) (hidden 9) (acos t)))"
        for fact, answer in (
            ("(<= (acosh x) (- 1))", "unknown"),
            ("(< (acos x) (- 4))", "unknown"),
            ("(< (hidden x) (- 4))", "unknown"),
            ("(< (select (_ as-array hidden) x) (- 4) (* x x))", "unknown"),
            ("(< (select ((_ map hidden) a) 0) (- 4) (* x x))", "unknown"),
            ("(< (select ((_ map (acos (Real) Real)) a) 0) (- 4) (* x x))", "unknown"),
            ("(> (sin x) 2)", "unsat"),
        ):
            with self.subTest(fact):
                script = (
                    f"{NAMES}{hidden}(declare-const a (Array Int Real))(assert {fact})(check-sat)"
                )
                self.assertEqual(words_of(script, *settings), answer)

    def test_z3_does_not_choose_a_value_of_a_function_under_a_quantifier(self) -> None:
        settings = ("clause_nlsat.as_default=true", "clause_nlsat.engine=modular")
        for function in ("asinh", "atanh"):
            with self.subTest(function):
                value = f"(exists ((t Real)) (and (= t x) (= y ({function} t))))"
                # After a push, Z3 finds a model of these.
                script = f"{NAMES}(push)(assert {value})(assert (= x 0.0))(assert (> y 0.0))"
                self.assertIn(words_of(script + "(check-sat)", *settings), ("unknown", "unsat"))

    def test_powers(self) -> None:
        self.expect(
            "unsat",
            "(= (^ 2 k) 1000)",
            "(>= k 5)|(<= (^ 2 k) (* k k))",
            "(>= k 0)|(>= m 0)|(distinct (^ 2 (+ k m)) (* (^ 2 k) (^ 2 m)))",
            "(<= 0 k m)|(distinct (mod (^ 2 m) (^ 2 k)) 0)",
            "(< k 0)|(> (^ 2 k) 0)",
            "(> x 1)|(> y 0)|(<= (^ x y) 1)",
        )
        self.expect(
            "sat",
            "(= (^ k m) 81)|(> m 1)|(> k 3)",
            "(= (^ k m) (- 27))|(> m 1)",
            "(= (^ 2.0 x) 3)",
            "(= (^ x k) 8.0)|(> k 1)",
            "(= (^ x y) (- 8))|(= y 3)",
        )


class Models(unittest.TestCase):
    def test_values_are_exact_terms(self) -> None:
        script = f"(assert (= (log x) 2))(assert (= (exp y) 2)){CHECK}(get-value (x y))"
        self.assertEqual(words_of(NAMES + script), "sat ((x (^ (exp 1.0) 2.0)) (y (log 2.0)))")

    def test_a_model_shows_a_value_outside_a_domain_only_if_it_needs_one(self) -> None:
        self.assertNotIn("log0", words_of(f"{NAMES}(assert (> (log x) 2)){CHECK}(get-model)"))
        self.assertIn("log0", words_of(f"{NAMES}(assert (> (log x) 2 1 x)){CHECK}(get-model)"))

    def test_a_users_function_of_that_name_is_another(self) -> None:
        facts = "(declare-fun log0 (Real) Real)(assert (distinct (log (- 1)) (log0 (- 1))))"
        self.assertEqual(words_of(NAMES + facts + CHECK), "sat")

    def test_other_functions_keep_their_arguments(self) -> None:
        facts = "(declare-fun f (Real) Real)(assert (> (f (sin x)) 3 (f 0.0) (/ 1 (cos x))))"
        self.assertEqual(words_of(NAMES + facts + CHECK), "sat")

    def test_a_solution_without_a_term_needs_the_option(self) -> None:
        self.assertRegex(
            words_of(NAMES + FIXED_POINT + CHECK + REASON), f"^unknown .*{APPROXIMATE}"
        )
        script = f"{FIXED_POINT}(assert (= y (* 2 x))){CHECK}(set-option :pp.decimal true)(eval y)"
        output = words_of(NAMES + script + STATISTICS, APPROXIMATE)
        half = float(re.match(r"sat ([\d.]+)", output)[1]) / 2
        self.assertAlmostEqual(math.cos(half), half, places=8)
        self.assertIn("approximate-models", counters(output))

    def test_a_near_miss_is_no_approximate_solution(self) -> None:
        script = f"(assert (= (* x (exp (- x))) 0.36787944117145)){CHECK}"
        self.assertEqual(words_of(NAMES + script, APPROXIMATE), "unsat")

    def test_checks_in_scopes(self) -> None:
        steps = ("(> (sin x) 0.5)", "(= (cos x) 0.6)", "(< 0 x 1)")
        script = "".join(f"(push)(assert {step})(check-sat)" for step in steps)
        script += "(assert (< x 0.9))(check-sat)(pop 2)(assert (< 2 x 3))(check-sat)"
        output = words_of(NAMES + script, "clause_nlsat.as_default=true")
        self.assertEqual(output, "sat sat sat unsat sat")


class Effort(unittest.TestCase):
    def test_the_next_tactic_gets_its_turn(self) -> None:
        output = words_of(f"{NAMES}{FIXED_POINT}(check-sat-using (then clause-nlsat skip)){REASON}")
        self.assertRegex(output, "^unknown .*incomplete")

    def test_lemmas_without_an_end_stop_at_the_bound(self) -> None:
        for facts, subject in (
            (["(> k 0)", "(= (sin (to_real k)) 0)"], "transcendental functions"),
            (["(> k 3)", "(= (- (^ 3 k) (^ 2 m)) 1)"], "'^'"),
        ):
            with self.subTest(subject):
                script = NAMES + assert_all(facts) + CHECK + REASON
                # This variation only brings the bound nearer.
                output = words_of(script, "clause_nlsat.debug_tuning=5")
                self.assertIn(f"incomplete: no lemmas about {subject} have settled", output)
