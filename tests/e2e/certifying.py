"""Gets certificates from a z3, and has the checker beside ours judge them."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import HANG_SECONDS, our_z3, output_of

REFUTABLE = sorted(Path(__file__).with_name("certified").glob("*.smt2"))
VERIFIED = (0, "verified\n")


class CertificateCase(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.problem = Path(folder.name, "a problem.smt2")
        self.certificate = Path(folder.name, "its answer.cert")

    def solve(self, script: str, *arguments: str, program: str = "") -> str:
        self.problem.write_text(script, encoding="utf-8")
        option = f"clause_nlsat.proof={self.certificate}"
        return output_of(script, option, *arguments, program=program, validate=False)

    def check(self) -> subprocess.CompletedProcess[str]:
        command = [Path(our_z3()).with_name("clause-nlsat-check"), self.problem, self.certificate]
        return subprocess.run(
            command, capture_output=True, text=True, timeout=HANG_SECONDS, check=False
        )

    def verdict(self) -> tuple[int, str]:
        checker = self.check()
        return checker.returncode, checker.stdout or checker.stderr
