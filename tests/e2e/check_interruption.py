"""Limits and Ctrl-C stop the tactic, and the script then goes on."""

import re
import signal
import subprocess
import time
import unittest

import hard_inputs
from harness import CHECK, HANG_SECONDS, REASON, check_with, our_z3, output_of, run, unknown

ENDLESS = hard_inputs.pigeonhole()
# Just within the size limit.
LARGE = hard_inputs.product_of_sums(factors=4)
HARD_ALGEBRA = [hard_inputs.huge_resultant, hard_inputs.huge_factorisation, hard_inputs.close_roots]
AFTERWARDS = f"""
(set-option :timeout 4294967295)
(set-option :rlimit 0)
(declare-const x Real)
(assert (< (* x x) x))
{CHECK}
"""


def script(check: str, problem: str = ENDLESS) -> str:
    return f"(push) {problem} {check} {REASON} (pop) {AFTERWARDS}"


class Interruption(unittest.TestCase):
    def expect_recovery(self, output: str, reason: str) -> None:
        self.assertEqual(output, unknown(reason) + "sat\n")

    def test_timeout(self) -> None:
        self.expect_recovery(output_of(script(f"(set-option :timeout 100) {CHECK}")), "canceled")

    def test_timeout_on_the_command_line(self) -> None:
        self.expect_recovery(output_of(script(CHECK), "-t:100"), "canceled")

    def test_try_for(self) -> None:
        output = output_of(script("(check-sat-using (try-for clause-nlsat 100))"))
        self.expect_recovery(output, "canceled")

    def test_try_for_moves_or_else_on(self) -> None:
        check = "(check-sat-using (or-else (try-for clause-nlsat 100) fail))"
        self.expect_recovery(output_of(script(check)), "fail tactic")

    def test_par_or_cancels_the_loser(self) -> None:
        # We abstract from the bit-vector. Its refutation starts only after we are well under way.
        problem = f"{ENDLESS} (declare-const v (_ BitVec 4)) (assert (= (bvmul v v) #x2))"
        winner = "(or-else (try-for clause-nlsat 100) (then simplify bit-blast smt))"
        check = f"(check-sat-using (par-or clause-nlsat {winner}))"
        self.assertEqual(output_of(problem + check), "unsat\n")

    def test_resource_limit(self) -> None:
        output = output_of(script(f"(set-option :rlimit 100000) {CHECK}"))
        self.expect_recovery(output, "max. resource limit exceeded")

    def test_a_limit_at_any_step_is_the_reason(self) -> None:
        """Z3's rewriter hides that it was cancelled, and returns terms that we do not know."""
        checks = [f"(set-option :rlimit {units}) {CHECK} {REASON}" for units in range(1, 300)]
        for formula in ("(> (^ x 2) 2)", "(=> (distinct x y 1) (xor (> y x) (> (abs x) (* y y))))"):
            with self.subTest(formula):
                text = f"{hard_inputs.declare('xy')} (assert {formula}) {' '.join(checks)}"
                output = run(text.encode(), "-in").stdout.decode()
                reasons = set(re.findall(r':reason-unknown "(.+)"', output))
                self.assertEqual(reasons - {"canceled"}, {"max. resource limit exceeded"})
                self.assertNotIn("unsat", output)

    def test_timeout_as_the_default_solver(self) -> None:
        check = "(set-option :timeout 100) (check-sat)"
        output = output_of(script(check), "clause_nlsat.as_default=true")
        self.assertRegex(output, r'^unknown\n\(:reason-unknown "(timeout|canceled)"\)\nsat\n$')

    def test_timeout_among_the_factors_of_a_long_product(self) -> None:
        """The instances make ever longer products, on which stock z3 ignores its timeout."""
        problem = f"""{hard_inputs.declare("ijk", "Int")} (declare-fun f (Int) Int)
            (assert (= (* (f (- 1)) (- 3)) k)) (assert (< j i))
            (assert (forall ((q Int)) (distinct (f (* q q)) (* (f i) (f q)))))"""
        self.assertEqual(output_of(problem + "(check-sat-using smt)", "-t:300"), "unknown\n")

    def test_limits_inside_the_algebra(self) -> None:
        for generate in HARD_ALGEBRA:
            problem = generate()
            for check, reason in [
                (f"(set-option :timeout 200) {CHECK}", "canceled"),
                (f"(set-option :rlimit 100000) {CHECK}", "max. resource limit exceeded"),
                (check_with(":max_conflicts 0"), "max. conflicts reached"),
            ]:
                with self.subTest(problem=generate.__name__, check=check):
                    self.expect_recovery(output_of(script(check, problem)), reason)

    def test_max_memory_counts_our_own_memory(self) -> None:
        output = output_of(script(check_with(":max_memory 50"), LARGE))
        self.expect_recovery(output, "max. memory exceeded")

    def test_global_memory_limit_ends_the_process(self) -> None:
        z3 = run(script(CHECK, LARGE).encode(), "-in", "-memory:50")
        self.assertEqual((z3.returncode, z3.stdout), (101, b'(error "out of memory")\n'))

    def test_hard_timeout_ends_the_process(self) -> None:
        z3 = run(script(CHECK).encode(), "-in", "-T:1")
        self.assertEqual((z3.returncode, z3.stdout), (0, b"timeout\n"))

    def test_ctrl_c(self) -> None:
        for generate in [hard_inputs.pigeonhole, *HARD_ALGEBRA]:
            with self.subTest(problem=generate.__name__):
                self.expect_recovery(self.interrupt(script(CHECK, generate())), "canceled")

    def interrupt(self, text: str) -> str:
        pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        command = [our_z3(), "-in", "-v:10", f"-T:{HANG_SECONDS}"]
        with subprocess.Popen(command, encoding="utf-8", **pipes) as z3:
            z3.stdin.write(text)
            z3.stdin.flush()
            # Z3 catches the signal only during a check.
            self.assertIn("(clause-nlsat :preprocessed)\n", z3.stderr)
            time.sleep(0.1)
            z3.send_signal(signal.SIGINT)
            output, _ = z3.communicate()
        self.assertEqual(z3.returncode, 0)
        return output
