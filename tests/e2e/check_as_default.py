"""Which checks `clause_nlsat.as_default` sends to us, and the turns of Z3's own solver."""

import os
import unittest
from unittest import mock

from hard_inputs import assert_all, declare, pigeonhole
from harness import REASON, STATISTICS, counters, output_of, unknown

ON = "(set-option :clause_nlsat.as_default true)"
OFF = "(set-option :clause_nlsat.as_default false)"
CORES = "(set-option :produce-unsat-cores true)"
NAMES = declare("xy") + declare("pq", "Bool")
PROBLEM = NAMES + "(assert (and (= (* x y) 6) (= (+ (* x x) (* y y)) 13) (< 0 x y)))"
SOLVED = "(check-sat) (get-value (x y))"
SOLUTION = "sat ((x 2.0) (y 3.0))"


class AsDefault(unittest.TestCase):
    def expect(self, script: str, expected: str, *arguments: str, taken: bool = True) -> None:
        output, _, statistics = output_of(
            f'{script} (echo "statistics") {STATISTICS}', *arguments
        ).partition("statistics")
        self.assertEqual(output.split(), expected.split())
        self.assertEqual(bool(counters(statistics)), taken, statistics)

    def test_off_by_default(self) -> None:
        self.expect(PROBLEM + SOLVED, SOLUTION, taken=False)

    def test_on_the_command_line(self) -> None:
        self.expect(PROBLEM + SOLVED, SOLUTION, "clause_nlsat.as_default=true")

    def test_before_and_after_the_logic(self) -> None:
        for logic in ("QF_NRA", "QF_UFNRA", "QF_NIRA", "ALL"):
            with self.subTest(logic):
                self.expect(f"{ON} (set-logic {logic}) {PROBLEM} {SOLVED}", SOLUTION)
                self.expect(f"(set-logic {logic}) {ON} {PROBLEM} {SOLVED}", SOLUTION)

    def test_switched_between_checks(self) -> None:
        self.expect(f"{PROBLEM} (check-sat) {ON} {SOLVED}", f"sat {SOLUTION}")
        self.expect(f"{ON} {PROBLEM} (check-sat) {OFF} {SOLVED}", f"sat {SOLUTION}", taken=False)

    def test_after_push_and_after_a_check(self) -> None:
        script = f"{ON} {PROBLEM} (push) (check-sat) (assert (> x 2)) (check-sat) (pop) {SOLVED}"
        self.expect(script, f"sat unsat {SOLUTION}")

    def test_assumptions(self) -> None:
        script = f"""{ON} {CORES} {PROBLEM} (assert (=> p (> (* x x) 4)))
            (check-sat-assuming (p q)) (get-unsat-core)
            (check-sat-assuming ((not q))) (get-value (p q x))"""
        self.expect(script, "unsat (p) sat ((p false) (q false) (x 2.0))")

    def test_named_assertions(self) -> None:
        script = f"""{ON} {CORES} {PROBLEM} (assert (! q :named idle))
            (push) (assert (! (> (* x x) 4) :named large)) (check-sat) (get-unsat-core) (pop)"""
        self.expect(script + SOLVED, f"unsat (large) {SOLUTION}")

    def test_integers(self) -> None:
        script = f"(set-logic QF_NIA) {declare('mn', 'Int')} (assert (< 1 m n (* m n) 7))"
        self.expect(f"{ON} {script} (check-sat) (get-value (m n))", "sat ((m 2) (n 3))")

    def test_a_division_without_a_divisor(self) -> None:
        # Z3 reads it as its one argument.
        dividends = f"{declare('n', 'Int')} (assert (= (/ x) (div n)))"
        self.expect(f"{ON} {PROBLEM} {dividends} (check-sat) (eval n)", "sat 2")

    def test_not_for_linear_problems(self) -> None:
        linear = f"{NAMES} (assert (< (* 2 x) (/ y 3) (* (+ 1 1) (+ x 1))))"
        self.expect(f"{ON} {linear} (check-sat)", "sat", taken=False)

    def test_a_check_that_stays_with_z3_runs_as_without_the_option(self) -> None:
        steps = assert_all(
            f"(or (> (* {i + 2} (+ t{i} 1)) (+ t{i + 1} t{i + 2})) (< (- t{i} t{i + 2}) (- {i})))"
            for i in range(20)
        )
        linear = declare((f"t{i}" for i in range(22)), "Int") + steps
        for problem in (linear, linear + "(assert (< 0 t0 4)) (minimize t0)"):
            script = f"{problem} (check-sat) (get-model) (get-info :rlimit)"
            self.assertEqual(output_of(ON + script), output_of(script))

    def test_not_once_the_nonlinear_part_is_popped(self) -> None:
        script = f"{NAMES} (assert (< x y)) (push) (assert (< (* x x) 0)) (check-sat) (pop)"
        self.expect(f"{ON} {script} (check-sat) (eval (< x y))", "unsat sat true", taken=False)

    def test_among_other_theories(self) -> None:
        for other in (
            "(declare-const v (_ BitVec 4)) (assert (= (bvmul v v) #x4))",
            "(declare-const a (Array Int Real)) (assert (> (select a 0) x))",
            "(assert (exists ((t Int)) (> t x)))",
        ):
            with self.subTest(other):
                self.expect(f"{ON} {PROBLEM} {other} {SOLVED}", SOLUTION)

    def test_for_products_of_words_only_if_they_meet_arithmetic(self) -> None:
        square = f"{ON} (declare-const v (_ BitVec 4)) (assert (= (bvmul v v) #x4))"
        self.expect(f"{square} (check-sat)", "sat", taken=False)
        self.expect(f"{square} (assert (> (bv2nat v) 10)) (check-sat) (eval v)", "sat #xe")

    def test_in_proof_mode(self) -> None:
        script = f"""(set-option :produce-proofs true) {CORES} {ON} {PROBLEM} (check-sat)
            (assert (=> p (> (* x x) 4))) (check-sat-assuming (p q)) (get-unsat-core)"""
        self.expect(script, "sat unsat (p)")
        self.assertIn("th-lemma arith", output_of(f"{script} (get-proof)"))

    def test_a_limit_ends_the_minimising_of_a_core(self) -> None:
        # Nobody knows whether the first assertion alone has a model.
        problem = f"""{ON} {CORES} (set-option :smt.core.minimize true) {declare("ijk", "Int")}
            (assert (! (= (+ (* i i i) (* j j j) (* k k k)) 114) :named cubes))
            (assert (! (= i j k 0) :named zeros)) (check-sat)"""
        for limit in (":rlimit 1000000", ":timeout 100"):
            output = output_of(f"{problem} (set-option {limit}) (get-unsat-core) (check-sat)")
            self.assertRegex(output, r"^unsat\n\((cubes zeros|zeros cubes)\)\n(unsat|unknown)\n$")

    def test_for_the_smt_tactic(self) -> None:
        solved = "(check-sat-using smt) (get-value (x y))"
        self.expect(f"{ON} {PROBLEM} {solved}", SOLUTION)
        self.expect(f"{PROBLEM} {solved}", SOLUTION, taken=False)
        self.expect(f"{ON} {NAMES} (assert (< x y)) (check-sat-using smt)", "sat", taken=False)

    def test_by_the_environment_unless_the_option_is_set(self) -> None:
        with mock.patch.dict(os.environ, CLAUSE_NLSAT_AS_DEFAULT="true"):
            self.expect(PROBLEM + SOLVED, SOLUTION)
            self.expect(OFF + PROBLEM + SOLVED, SOLUTION, taken=False)
        with mock.patch.dict(os.environ, CLAUSE_NLSAT_AS_DEFAULT="please"):
            warning = "WARNING: CLAUSE_NLSAT_AS_DEFAULT is neither true nor false, and is ignored"
            self.expect(PROBLEM + SOLVED, f"{warning} {SOLUTION}", taken=False)

    def test_z3s_own_default_tactic_takes_the_first_check_only(self) -> None:
        default = "tactic.default_tactic=(then simplify clause-nlsat)"
        self.expect(PROBLEM + SOLVED, SOLUTION, default)
        self.expect(f"{PROBLEM} (push) {SOLVED}", SOLUTION, default, taken=False)


class Z3sTurns(unittest.TestCase):
    STRINGS = f"""{ON} {CORES} {NAMES} (declare-const n Int) (declare-const s String)
        (assert (= (* n n) (str.len s))) (assert (< 1 n 3))"""

    def test_it_answers_what_we_cannot_and_is_credited(self) -> None:
        output = output_of(f"{self.STRINGS} (check-sat) (eval (str.len s)) {STATISTICS}")
        self.assertEqual(output.split()[:2], ["sat", "4"])
        self.assertEqual(counters(output)["solved-by-z3"], 1)

    def test_it_follows_the_scopes_and_gives_cores(self) -> None:
        script = f"""{self.STRINGS} (check-sat)
            (push) (assert (=> p (str.in_re s (re.* (str.to_re "abc")))))
            (check-sat-assuming (q p)) (get-unsat-core) (pop)
            (push) (assert (=> p (str.in_re s (re.* (str.to_re "ab")))))
            (check-sat-assuming (q p)) (eval s)"""
        self.assertEqual(output_of(script).split(), ["sat", "unsat", "(p)", "sat", '"abab"'])

    def test_it_gives_its_proof(self) -> None:
        script = f"""(set-option :produce-proofs true) {self.STRINGS}
            (assert (str.in_re s (re.* (str.to_re "abc")))) (check-sat) (get-proof) {STATISTICS}"""
        output = output_of(script)
        self.assertRegex(output, r"(?s)^unsat.*\(asserted .*false")
        self.assertEqual(counters(output)["solved-by-z3"], 1)

    def test_limits_end_both_sides_and_leave_them_fit(self) -> None:
        script = f"""{self.STRINGS} (push) {pigeonhole()}
            (set-option :rlimit 2000000) (check-sat) {REASON} (set-option :rlimit 0)
            (set-option :timeout 300) (check-sat) (set-option :timeout 4294967295)
            (pop) (check-sat)"""
        expected = unknown("max. resource limit exceeded") + "unknown\nsat\n"
        self.assertEqual(output_of(script), expected)
