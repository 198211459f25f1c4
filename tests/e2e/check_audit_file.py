"""How `clause_nlsat.audit` treats the file that it names."""

import os
import tempfile
import unittest
from pathlib import Path

from hard_inputs import declare
from harness import CHECK, REASON, check_with, output_of, unknown

HEADER = "; clause-nlsat audit, format 1\n"
PROBLEM = declare("xy") + "(assert (< (+ (* x x) (* y y)) 1 (* x y)))"


class AuditFile(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = Path(folder.name, "Lemmas of a run.smt2")

    def audit(self, commands: str) -> str:
        return output_of(PROBLEM + commands, f"clause_nlsat.audit={self.path}")

    def expect_problems(self, count: int) -> None:
        text = self.path.read_text(encoding="utf-8")
        self.assertTrue(text.startswith(HEADER))
        self.assertEqual((text.count(HEADER), text.count("; problem\n")), (1, count))

    def expect_refusal(self, reason: str) -> None:
        self.assertEqual(self.audit(CHECK + REASON), f"WARNING: {reason}\n{unknown(reason)}")

    def test_z3_can_run_the_file(self) -> None:
        self.assertEqual(self.audit(CHECK), "unsat\n")
        text = self.path.read_text(encoding="utf-8")
        self.assertIn("; lemma\n", text)
        self.assertEqual(output_of(text), "unsat\n" * text.count("(check-sat)"))

    def test_one_run_keeps_all_its_checks(self) -> None:
        self.assertEqual(self.audit(CHECK * 3), "unsat\n" * 3)
        self.expect_problems(3)

    def test_replaces_the_audit_of_an_earlier_run(self) -> None:
        self.audit(CHECK * 2)
        os.utime(self.path, (0, 0))
        self.audit(CHECK)
        self.expect_problems(1)

    def test_replaces_an_audit_with_a_time_in_the_future(self) -> None:
        """A file server's clock may be ahead of ours."""
        self.audit(CHECK * 2)
        ahead = self.path.stat().st_mtime + 3600
        os.utime(self.path, (ahead, ahead))
        self.audit(CHECK)
        self.expect_problems(1)

    def test_set_option_and_using_params(self) -> None:
        for commands in (
            f'(set-option :clause_nlsat.audit "{self.path}") {CHECK}',
            check_with(f":audit |{self.path}|"),
        ):
            with self.subTest(commands):
                self.path.unlink(missing_ok=True)
                self.assertEqual(output_of(PROBLEM + commands), "unsat\n")
                self.expect_problems(1)

    def test_leaves_another_file_alone(self) -> None:
        self.path.write_text(PROBLEM, encoding="utf-8")
        self.expect_refusal(
            f"clause_nlsat.audit: {self.path} exists and is no audit file of this version"
        )
        self.assertEqual(self.path.read_text(encoding="utf-8"), PROBLEM)

    def test_missing_folder(self) -> None:
        self.path /= "lemmas"
        self.expect_refusal(
            f"clause_nlsat.audit: cannot write {self.path}: No such file or directory"
        )

    def test_a_folder(self) -> None:
        self.path.mkdir()
        self.expect_refusal(f"clause_nlsat.audit: cannot write {self.path}: Is a directory")
