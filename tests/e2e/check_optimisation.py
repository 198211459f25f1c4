"""Checks with objectives under `as_default`, from scripts and from z3py."""

import unittest

import z3

from hard_inputs import assert_all, declare
from harness import CHECK, REASON, STATISTICS, counters, output_of, words_of

NAMES = declare("xyz") + declare("ij", "Int") + declare("pq", "Bool")
SHOW = "(check-sat)(get-objectives)"
ROOT_TWO = "(root-obj (+ (^ x 2) (- 2)) 2)"
# Its solutions grow without bound, but along no polynomial curve.
PELL = "(assert (= (* i i) (+ (* 2 j j) 1)))"


def optimised(script: str, *arguments: str) -> str:
    return words_of(NAMES + script, "clause_nlsat.as_default=true", *arguments)


class Scripts(unittest.TestCase):
    def expect(self, facts: list[str], commands: str, output: str) -> None:
        with self.subTest(commands):
            found = optimised(assert_all(facts) + commands + STATISTICS)
            self.assertEqual(found.partition(" (:")[0], output)
            self.assertIn("ticks", counters(found))

    def expect_optimum(self, facts: list[str], verb: str, term: str, value: str) -> None:
        self.expect(facts, f"({verb} {term}){SHOW}", f"sat (objectives ({term} {value}) )")

    def test_attained(self) -> None:
        self.expect_optimum(["(= (+ x y) 10)"], "maximize", "(* x y)", "25")
        self.expect_optimum(["(<= (+ (* x x) (* y y)) 1)"], "maximize", "(+ x y)", ROOT_TWO)
        self.expect_optimum(["(> x 0)"], "minimize", "(+ x (/ 1.0 x))", "2")
        self.expect_optimum(["(= (* i j) 91)", "(< 1 i j)"], "minimize", "(- i j)", "(- 6)")
        self.expect_optimum(["(<= (* x x) i 3)"], "maximize", "(ite p (* x x) x)", "3")

    def test_approached(self) -> None:
        well = "(+ (* x x) (^ (- (* x y) 1.0) 2.0))"
        self.expect_optimum([], "minimize", well, "epsilon")
        below = f"(+ {ROOT_TWO} (* (- 1.0) epsilon))"
        self.expect_optimum(["(< (* x x) 2)"], "maximize", "x", below)

    def test_unbounded(self) -> None:
        self.expect_optimum(["(> (* x y) 1)"], "minimize", "x", "(* (- 1) oo)")
        self.expect_optimum(["(= (mod (* i i) 7) 2)"], "maximize", "(* i j)", "oo")

    def test_a_quotient_by_zero_is_any_value_but_one_value(self) -> None:
        self.expect_optimum(["(= (* y y) 0)"], "maximize", "(/ x y)", "oo")
        facts = ["(= (* y y) 0)", "(= (* x x x) (* z z z))"]
        self.expect_optimum(facts, "maximize", "(- (/ x y) (/ z y))", "0")

    def test_lexicographic(self) -> None:
        facts = ["(<= (* x x) 2)", "(<= (* y y) (* x x x x))"]
        optima = f"sat (objectives (x {ROOT_TWO}) (y (- 2)) ) ((y (- 2.0)))"
        self.expect(facts, f"(maximize x)(minimize y){SHOW}(get-value (y))", optima)

    def test_no_later_optimum_without_a_best_model(self) -> None:
        output = optimised(f"(assert (< (* x x) 4))(maximize x)(maximize y){SHOW}{REASON}")
        self.assertRegex(output, r"^unknown .*epsilon.*interval.*objective 1 has no best model")

    def test_box_shows_one_model_after_another(self) -> None:
        commands = "(set-option :opt.priority box)(maximize x)(minimize x)"
        commands += f"{SHOW}(eval x)(check-sat)(eval x)(check-sat)"
        output = "sat (objectives (x 2) (x (- 2)) ) 2.0 sat (- 2.0) unsat"
        self.expect(["(<= (* x x) 4)"], commands, output)

    def test_box_begins_again_under_other_assumptions(self) -> None:
        commands = "(set-option :opt.priority box)(maximize x)(minimize x)"
        commands += "(check-sat)(check-sat-assuming (p))(check-sat-assuming (q))(eval x)"
        facts = ["(<= (* x x) 4)", "(not p)", "(=> q (<= x 1))"]
        self.expect(facts, commands, "sat unsat sat 1.0")

    def test_a_warning_says_when_z3_takes_over(self) -> None:
        output = optimised("(assert (<= 1 (* x x) 16))(assert (<= x pi))(maximize x)(check-sat)")
        self.assertRegex(output, "^WARNING: clause-nlsat leaves the objectives to Z3")

    def test_soft_constraints(self) -> None:
        soft = "(assert-soft (> x 2) :weight 3)(assert-soft (> y 2) :weight 2.5)"
        soft += "(assert-soft (< x 0) :weight 1)(assert-soft p :weight -1)"
        output = "sat (objectives ( (/ 5.0 2.0)) ) true"
        self.expect(["(< 0 (* x y) 4)"], f"{soft}{SHOW}(eval (> x 2))", output)

    def test_assumptions_scopes_and_cores(self) -> None:
        facts = "(assert (=> p (<= (* x x) 1)))(assert (=> q (= (* x x) 9)))(maximize x)"
        checks = "(check-sat-assuming (p))(get-objectives)(push)(assert q)(check-sat)(eval x)(pop)"
        checks += "(check-sat-assuming (p q))(get-unsat-core)"
        self.assertRegex(
            optimised(facts + checks, "unsat_core=true"),
            r"^sat \(objectives \(x 1\) \) sat 3.0 unsat \((p q|q p)\)$",
        )

    def test_a_limit_leaves_the_best_model_and_its_bounds(self) -> None:
        output = optimised(f"{PELL}(maximize i){SHOW}(eval i){REASON}", "rlimit=2000000")
        bounds = r"\(objectives \(i \(interval (\d+) oo\)\) \)"
        self.assertRegex(output, rf"^unknown {bounds} \1 .*resource limit")

    def test_verbose_output_shows_the_bounds(self) -> None:
        output = optimised("(assert (= (+ x y) 10))(maximize (* x y))(check-sat)", "-v:1")
        self.assertRegex(output, r":objective 1 :lower .* :upper oo\).*:lower 25 :upper 25\)")

    def test_what_stays_with_z3(self) -> None:
        for script in (
            "(assert (< i 4))(maximize i)",
            "(declare-fun f (Int) Int)(assert (<= (* i i) (f i) 4))(maximize i)",
            "(set-option :opt.priority pareto)(assert (< (* i i) 4))(maximize i)(minimize i)",
        ):
            with self.subTest(script):
                output = optimised(script + SHOW + STATISTICS)
                self.assertEqual((output.split()[0], counters(output)), ("sat", {}))

    def test_a_lone_engine_does_not_hand_over_to_z3(self) -> None:
        script = f"(assert (< (* x x) 4))(maximize x)(check-sat){REASON}"
        output = optimised(script, "clause_nlsat.engine=bounds")
        self.assertRegex(output, r'^unknown \(:reason-unknown "incomplete')

    def test_the_tactic_says_that_it_does_not_optimise(self) -> None:
        script = f"{NAMES}(assert (< (* x x) 4))(maximize x){CHECK}"
        self.assertRegex(output_of(script), "^WARNING: check-sat-using ignores objectives.*\nsat")
        self.assertEqual(output_of(script.replace(CHECK, "(check-sat-using smt)")), "sat\n")


class Python(unittest.TestCase):
    def setUp(self) -> None:
        z3.set_param("clause_nlsat.as_default", True)
        self.addCleanup(z3.reset_params)

    def test_bounds_models_and_the_callback(self) -> None:
        x, y = z3.Reals("x y")
        optimiser = z3.Optimize()
        optimiser.add(x + y == 10)
        product = optimiser.maximize(x * y)
        seen = []
        optimiser.set_on_model(lambda model: seen.append(model.eval(x * y).as_fraction()))
        self.assertEqual(optimiser.check(), z3.sat)
        self.assertEqual((product.lower().as_long(), product.upper().as_long()), (25, 25))
        self.assertEqual((seen[-1], optimiser.model()[x].as_fraction()), (25, 5))
        self.assertEqual(seen, sorted(set(seen)))

        optimiser.add(x < 5)
        self.assertEqual(optimiser.check(), z3.sat)
        self.assertEqual([each.as_long() for each in product.upper_values()], [0, 25, -1])

    def test_the_bounds_are_z3s_again_once_the_problem_is_linear(self) -> None:
        x = z3.Real("x")
        optimiser = z3.Optimize()
        optimiser.add(x <= 7)
        highest = optimiser.maximize(x)
        optimiser.push()
        optimiser.add(x * x == 9)
        self.assertEqual((optimiser.check(), highest.value().as_long()), (z3.sat, 3))
        optimiser.pop()
        self.assertEqual((optimiser.check(), highest.value().as_long()), (z3.sat, 7))
