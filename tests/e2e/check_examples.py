"""The examples that are programs. CMake makes a test of each script beside them."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from harness import HANG_SECONDS, our_z3

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def prints(*command) -> str:
    return subprocess.check_output(command, text=True, timeout=HANG_SECONDS)


def expected(name: str) -> str:
    return (Path(__file__).with_name("expected") / f"{name}.txt").read_text(encoding="utf-8")


class Examples(unittest.TestCase):
    def test_python(self) -> None:
        self.assertEqual(prints(sys.executable, EXAMPLES / "five_discs.py"), expected("five_discs"))

    def test_library(self) -> None:
        self.assertEqual(prints(os.environ["CLAUSE_NLSAT_LADDER"]), expected("ladder"))

    def test_pysmt_reaches_our_solver_with_each_check(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            audit = Path(folder, "audit")
            client = [sys.executable, EXAMPLES / "pysmt_client.py"]
            output = prints(*client, our_z3(), f"clause_nlsat.audit={audit}")
            self.assertEqual(output, "perimeter 14: False\nperimeter 40: True [8, 15, 17]\n")
            self.assertEqual(audit.read_text().count("; problem"), 2)
