"""Runs a client for the check_*.py files, on our z3 or on the stock one.

The environment is that of tests/e2e. The Python of `with-clients` has no module z3 of its own.
"""

import os
import subprocess
import sys
from pathlib import Path

from harness import FAILED_FINAL_CHECK, HANG_SECONDS

GOALS = Path(__file__).resolve().with_name("goals")
AS_DEFAULT = {"CLAUSE_NLSAT_AS_DEFAULT": "true"}
# The goals that stock z3 must fail on are out of its reach in ten times as long, too.
STOCK_SECONDS = 1
OUR_SECONDS = HANG_SECONDS // 2


def prints(*command, **variables: str) -> str:
    """Errors are merged into the output. Of the caller's environment, AS_DEFAULT is left out."""
    inherited = {name: value for name, value in os.environ.items() if name not in AS_DEFAULT}
    output = subprocess.run(
        [str(word) for word in command],
        env=inherited | variables,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        timeout=HANG_SECONDS,
        check=False,
    ).stdout
    if FAILED_FINAL_CHECK in output:
        raise AssertionError(output)
    return output


def our_python(*arguments) -> str:
    module = os.environ["CLAUSE_NLSAT_PYTHON"]
    return prints(sys.executable, "-B", *arguments, PYTHONPATH=module, **AS_DEFAULT)


def stock_python(*arguments) -> str:
    return prints(sys.executable, "-B", *arguments, PYTHONPATH=os.environ["STOCK_Z3_WHEEL"])
