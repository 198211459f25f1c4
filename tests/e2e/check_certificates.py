"""What `clause_nlsat.proof` writes, and what `clause-nlsat-check` says of it."""

import re
import subprocess
from pathlib import Path

import z3

from certifying import REFUTABLE, VERIFIED, CertificateCase
from hard_inputs import declare
from harness import CHECK, STATISTICS, counters, our_z3, output_of

NAMES = declare("xyz") + declare("ij", "Int") + declare("p", "Bool")
UNSAT = NAMES + "(assert (< (+ (* x x) (* y y)) 1 (* x y)))"
WARNING = "WARNING: clause_nlsat.proof: no certificate for check"
MANUAL = Path(__file__).parents[2] / "docs/certificates.md"


class Answers(CertificateCase):
    def expect(self, script: str, output: str, *arguments: str) -> None:
        self.assertEqual(self.solve(script, *arguments), output)
        self.assertEqual(self.verdict(), VERIFIED)

    def test_refutations(self) -> None:
        for path in REFUTABLE:
            for method in ("auto", "collins", "levelwise"):
                with self.subTest(path.name, explain=method):
                    self.expect(path.read_text(), "unsat\n", f"clause_nlsat.explain={method}")

    def test_models(self) -> None:
        for assertion in (
            "(and (= (* x x) 2) (= (* y y y) x) (= (* z (+ x y)) 1))",
            "(and (= y 0 j) (= (/ x y) 3) (= (/ 1 y) 4) (= (div i j) 5) (= (mod i j) 6))",
            "(and (= (f x p) (* x x) 3) (> (f y (not p)) 7) (distinct u (g u) (g (g u))))",
            "(and (= (^ x 0.5) (+ (to_int y) 0.5)) (> (* y y) 2) (= (^ z (- 3)) 2))",
        ):
            with self.subTest(assertion):
                functions = "(declare-fun f (Real Bool) Real) (declare-fun g (U) U)"
                script = f"(declare-sort U 0) (declare-const u U) {NAMES} {functions}"
                self.expect(f"{script} (assert {assertion}) {CHECK}", "sat\n")

    def test_a_model_in_one_field_of_a_high_degree(self) -> None:
        """Its five numbers have degree 16 each. Z3's evaluator does not get through this."""
        names = "abcde"
        equations = ["(= (^ a 16) (+ a 1))"]
        equations += [f"(= {new} (+ (* {old} {old} a) 1))" for old, new in zip(names, names[1:])]
        equations += ["(= (* (- e 1) (- c 1)) (* d d b b a a))"]
        self.expect(f"{declare(names)} (assert (and {' '.join(equations)})) {CHECK}", "sat\n")

    def test_each_check_has_its_part(self) -> None:
        script = f"""{NAMES} (assert (! (> (* x y) 1) :named product)) (check-sat)
            (push) (declare-const w Real) (assert (= w x 0)) (check-sat-using (then simplify smt))
            (pop) (declare-const w Int) (assert (=> p (< 0 w 1))) (check-sat-assuming (p))
            {CHECK}"""
        for setting in ("clause_nlsat.as_default=true", "unsat_core=true", "proof=true"):
            with self.subTest(setting):
                self.expect(script, "sat\nunsat\nunsat\nsat\n", setting)
                listed = "check 1: sat\ncheck 2: unsat\ncheck 3: unsat\ncheck 4: sat\n"
                self.assertEqual(self.check().stderr, listed)

    def test_the_refutation_is_trimmed(self) -> None:
        self.expect(
            f"{UNSAT} (assert (> (* z z z) 77 (sin z))) (assert (> i 55)) {CHECK}", "unsat\n"
        )
        self.assertNotRegex(self.certificate.read_text(), r"\|z\||\|i\|")

    def test_a_deep_formula(self) -> None:
        depth = 30_000
        formula = "(let ((x (+ x 1))) (and (> x y) " * depth + "(< x y)" + "))" * depth
        self.expect(f"{NAMES} (assert {formula}) {CHECK}", "unsat\n")

    def test_the_answer_is_found_as_without_it(self) -> None:
        script = UNSAT + CHECK + STATISTICS
        self.assertEqual(counters(self.solve(script)), counters(output_of(script, validate=False)))

    def test_through_the_api(self) -> None:
        z3.set_param("clause_nlsat.proof", str(self.certificate))
        self.addCleanup(z3.reset_params)
        x = z3.Real("x")
        solver = z3.Tactic("clause-nlsat").solver()
        solver.set(proof=False)
        for formula, answer in ((x * x == 2, z3.sat), (x * x * x > 3, z3.unsat)):
            solver.add(formula)
            self.assertEqual(solver.check(), answer)
            self.problem.write_text(solver.to_smt2())
            self.assertEqual(self.check().stderr, f"check 1: {answer}\n")

    def test_an_optimisation_through_the_api(self) -> None:
        z3.set_param("clause_nlsat.proof", str(self.certificate))
        self.addCleanup(z3.reset_params)
        i = z3.Int("i")
        optimiser = z3.Optimize()
        optimiser.maximize(i)
        for formula, answer in ((z3.And(i >= 0, i <= 5, i * i < 10), z3.sat), (i > 3, z3.unsat)):
            optimiser.add(formula)
            self.assertEqual(optimiser.check(), answer)
            self.problem.write_text(optimiser.sexpr())
            self.assertEqual(self.check().stderr, f"check 1: {answer}\n")

    def test_two_names_of_one_file(self) -> None:
        link = self.certificate.with_name("link")
        link.symlink_to(self.certificate.name)
        option = f'(set-option :clause_nlsat.proof "{link}")'
        self.expect(
            f"{option} {UNSAT} {CHECK} {option.replace('link', './link')} {CHECK}", "unsat\n" * 2
        )

    def test_the_example_in_the_manual(self) -> None:
        page = MANUAL.read_text()
        (script,) = re.findall(r"```smt2\n(.*?)```", page, re.DOTALL)
        (certificate,) = re.findall(r"```lisp\n(.*?)```", page, re.DOTALL)
        (identity,) = re.findall(r"`(\(identity 4 .*?)`", page)
        self.problem.write_text(script)
        for text in (certificate, re.sub(r"\(cell 4 .*", identity, certificate)):
            self.certificate.write_text(text)
            self.assertEqual(self.verdict(), VERIFIED)


class Refusals(CertificateCase):
    def expect_no_file(self, script: str, output: str, *arguments: str) -> None:
        self.solve(UNSAT + CHECK)
        self.assertTrue(self.certificate.exists())
        self.assertRegex(self.solve(script, *arguments), output)
        self.assertFalse(self.certificate.exists())

    def test_the_answer_stands_and_the_old_file_goes(self) -> None:
        for assertion, output in (
            ("(forall ((u Real)) (> (* u u) 0))", f"^unsat\n{WARNING} 1: .* quantifiers\n$"),
            ("(> (sin x) 2)", f"^unsat\n{WARNING} 1: .* 'sin'\n$"),
            ("(exists ((u Real)) (> u x))", f"^sat\n{WARNING} 1: .* quantifiers\n$"),
            ("(= (sin x) 0.3)", f"^sat\n{WARNING} 1: .* 'sin'\n$"),
            ("(= (cos x) x)", f"^unknown\n{WARNING} 1: the answer is unknown\n$"),
        ):
            with self.subTest(assertion):
                self.expect_no_file(f"{NAMES} (assert {assertion}) {CHECK}", output)

    def test_a_limit_ends_only_the_certificate(self) -> None:
        """Only `modular` refutes it, with a modulus that is too large for a certificate."""
        assertion = "(< 0 (mod i 4294967296)) (= (mod i 4294967296) (* 16 (mod i 268435456)))"
        script = f"{NAMES} (assert (and {assertion})) {CHECK} (reset) {CHECK}"
        output = self.solve(script, "rlimit=2000000")
        self.assertRegex(output, f"^unsat\n{WARNING} 1: .*resource limit.*\nsat\n$")
        self.assertEqual(
            self.verdict(), (1, "rejected: check 1: the certificate has no part for it\n")
        )

    def test_without_models(self) -> None:
        self.expect_no_file(NAMES + CHECK, f"^sat\n{WARNING} 1: models are", "model=false")

    def test_another_file_is_not_touched(self) -> None:
        self.certificate.write_text("my notes")
        self.assertRegex(self.solve(UNSAT + CHECK), "exists and is no certificate\nunsat\n$")
        self.assertEqual(self.certificate.read_text(), "my notes")

    def test_a_file_that_cannot_be_written(self) -> None:
        self.certificate = self.certificate / "inside"
        self.assertRegex(
            self.solve(UNSAT + CHECK), f"^unsat\n{WARNING} 1: cannot write .*inside: No"
        )

    def test_unreadable_input(self) -> None:
        self.solve(UNSAT + CHECK)
        whole = self.certificate.read_text()
        for text, cause in (
            (whole[:-20], "cut off"),
            ("", "does not begin with"),
            (whole.replace("(end)", "(" * 1_000_000), "nested too deeply"),
        ):
            self.certificate.write_text(text)
            code, message = self.verdict()
            self.assertEqual(code, 2)
            self.assertIn(cause, message)
        self.certificate.unlink()
        self.assertRegex(self.verdict()[1], "cannot read .*: No such file")

    def test_definitions_that_lead_back_to_themselves(self) -> None:
        self.problem.write_text("(assert (= (/ 1 0) 0)) (check-sat)")
        links = "".join(f"(define-fun c{i + 1} () Real c{i})" for i in range(20))
        self.certificate.write_text(
            f"""(clause-nlsat-certificate 1) (check 1 sat) (define-fun c0 () Real (/ 1 0)) {links}
            (define-fun /0 ((a Real) (b Real)) Real c20) (end)"""
        )
        code, message = self.verdict()
        self.assertEqual(code, 2)
        self.assertIn("less deeply nested", message)

    def test_usage(self) -> None:
        checker = Path(our_z3()).with_name("clause-nlsat-check")
        for arguments, code in ((["--help"], 0), ([], 2)):
            result = subprocess.run([checker, *arguments], capture_output=True, check=False)
            self.assertEqual(result.returncode, code)
            self.assertIn(b"PROBLEM CERTIFICATE", result.stdout + result.stderr)
