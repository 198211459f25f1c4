"""Why3, which finds z3 on PATH and starts it with options of its own."""

import os
import re
import shlex
import tempfile
import unittest
from pathlib import Path

from clients import AS_DEFAULT, GOALS, OUR_SECONDS, STOCK_SECONDS, prints
from harness import our_z3, stock_z3


def prove(z3, goal: str, seconds: int, prover: str = "z3", **variables: str) -> str:
    """The output includes that of z3."""
    module, name = goal.split(".")
    path = f"{Path(z3).parent}{os.pathsep}{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as folder:
        why3 = ["why3", "--config", Path(folder, "why3.conf")]
        prints(*why3, "config", "detect", PATH=path)
        options = ["--debug=call_prover", "-P", prover, "-t", seconds]
        selection = [GOALS / "arithmetic.mlw", "-T", module, "-G", name]
        return prints(*why3, "prove", *options, *selection, **variables)


class Why3(unittest.TestCase):
    def assert_result(self, output: str, result: str) -> None:
        self.assertRegex(output, f"Prover result is: {result}")

    def assert_not_proved(self, output: str, answers: str) -> None:
        """Goes by z3's answer: on a busy machine, Why3 takes a timeout for a failure."""
        self.assertRegex(output, f"prover output:\n({answers})\n")
        self.assert_result(output, "(?!Valid)")

    def test_only_we_prove_a_goal(self) -> None:
        for goal in ("Reals.nesbitt", "Integers.three_cubes", "Arrays.norm'vc"):
            with self.subTest(goal):
                self.assert_not_proved(prove(stock_z3(), goal, STOCK_SECONDS), "unknown|timeout")
                self.assert_result(prove(our_z3(), goal, OUR_SECONDS, **AS_DEFAULT), "Valid")

    def test_a_wrapper_does_the_work_of_the_variable(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            wrapper = Path(folder, "z3")
            command = f'exec {shlex.quote(our_z3())} clause_nlsat.as_default=true "$@"'
            wrapper.write_text(f"#!/bin/sh\n{command}\n")
            wrapper.chmod(0o755)
            output = prove(wrapper, "Reals.nesbitt", OUR_SECONDS)
        self.assert_result(output, "Valid")
        self.assertIn(":clause-nlsat-solved-by-", output)

    def test_a_false_goal_gets_a_counterexample(self) -> None:
        prover = "Z3,,counterexamples"
        output = prove(our_z3(), "Reals.strict_nesbitt", OUR_SECONDS, prover, **AS_DEFAULT)
        self.assert_result(output, r"Unknown \(sat\)")
        values = dict(re.findall(r"^ +([abc]) = (.+)$", output, re.MULTILINE))
        self.assertEqual(values, dict.fromkeys("abc", values.get("a")), output)

    def test_a_false_contract_is_not_proved(self) -> None:
        # The axioms of arrays may keep z3 from finding a model, so the limit is the short one.
        output = prove(our_z3(), "Arrays.wrong_norm'vc", STOCK_SECONDS, **AS_DEFAULT)
        self.assert_not_proved(output, "sat|unknown|timeout")
