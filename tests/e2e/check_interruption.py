"""Checks that limits and Ctrl-C stop the tactic, and that the script then goes on.

Usage: check_interruption.py Z3
"""

import signal
import subprocess
import sys
import time
import unittest
from itertools import combinations

HOLES = 16
CHECK = "(check-sat-using clause-nlsat)"
AFTERWARDS = f"""
(get-info :reason-unknown)
(pop)
(set-option :timeout 4294967295)
(set-option :rlimit 0)
(declare-const x Real)
(assert (< (* x x) x))
{CHECK}
"""


def occupied(real: str) -> str:
    return f"(> (* {real} {real}) 2)"


def endless_script(check: str) -> str:
    """The pigeonhole principle: exponential for resolution, and it reaches no size limit."""
    lines = ["(push)"]
    pigeons = [[f"x{pigeon}_{hole}" for hole in range(HOLES)] for pigeon in range(HOLES + 1)]
    for reals in pigeons:
        lines += [f"(declare-const {real} Real)" for real in reals]
        lines.append(f"(assert (or {' '.join(map(occupied, reals))}))")
    for hole in zip(*pigeons, strict=True):
        for first, second in combinations(hole, 2):
            lines.append(f"(assert (not (and {occupied(first)} {occupied(second)})))")
    return "\n".join([*lines, check, AFTERWARDS])


class Interruption(unittest.TestCase):
    def start(self, check: str, *arguments: str) -> subprocess.Popen[str]:
        z3 = subprocess.Popen(
            [sys.argv[1], "-in", *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )
        self.addCleanup(z3.wait)
        self.addCleanup(z3.kill)
        z3.stdin.write(endless_script(check))
        z3.stdin.flush()
        return z3

    def expect_recovery(self, z3: subprocess.Popen[str], reason: str) -> None:
        output, _ = z3.communicate(timeout=60)
        self.assertEqual(output, f'unknown\n(:reason-unknown "{reason}")\nsat\n')
        self.assertEqual(z3.returncode, 0)

    def test_timeout(self) -> None:
        self.expect_recovery(self.start(f"(set-option :timeout 300) {CHECK}"), "canceled")

    def test_try_for(self) -> None:
        z3 = self.start("(check-sat-using (try-for clause-nlsat 300))")
        self.expect_recovery(z3, "canceled")

    def test_resource_limit(self) -> None:
        z3 = self.start(f"(set-option :rlimit 100000) {CHECK}")
        self.expect_recovery(z3, "max. resource limit exceeded")

    def test_ctrl_c(self) -> None:
        z3 = self.start(CHECK, "-v:10")
        # Z3 catches the signal only during a check, and reports each step of the preprocessing.
        self.assertTrue(any("tseitin-cnf" in line for line in z3.stderr))
        time.sleep(0.3)
        z3.send_signal(signal.SIGINT)
        self.expect_recovery(z3, "canceled")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
