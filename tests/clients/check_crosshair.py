"""CrossHair, which checks under assumptions with a solver made from `z3.Tactic("smt")`."""

import re
import unittest

from clients import GOALS, OUR_SECONDS, STOCK_SECONDS, our_python, stock_python

CONTRACTS = GOALS / "contracts.py"


def check(function: str, seconds: int) -> list[str]:
    """Python's arguments. CrossHair selects a function by a line of it."""
    line = CONTRACTS.read_text().partition(f"def {function}(")[0].count("\n") + 1
    # A check gets half the time of its path.
    limits = [f"--per_condition_timeout={seconds}", f"--per_path_timeout={2 * seconds}"]
    return ["-m", "crosshair", "check", "--report_all", *limits, f"{CONTRACTS}:{line}"]


class CrossHair(unittest.TestCase):
    def test_only_we_confirm_a_contract(self) -> None:
        for function in ("norm", "tetrahedral"):
            with self.subTest(function):
                self.assertIn("Not confirmed.", stock_python(*check(function, STOCK_SECONDS)))
                output = our_python(*check(function, OUR_SECONDS))
                self.assertIn("Confirmed over all paths.", output)

    def test_a_false_contract_gets_a_counterexample(self) -> None:
        output = our_python(*check("wrong_norm", OUR_SECONDS))
        call = re.search(r"false when calling wrong_norm\((-?\d+), (-?\d+)\)", output)
        self.assertIsNotNone(call, output)
        self.assertEqual(int(call[1]) ** 2 + int(call[2]) ** 2, 1000033)
