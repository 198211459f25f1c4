"""Runs the patched z3 for the check_*.py files, and reads its output.

The environment names the program, in CLAUSE_NLSAT_Z3. The runner `with-stock` adds the folder of
the stock wheel, in STOCK_Z3_WHEEL.
"""

import os
import re
import resource
import subprocess
from functools import partial
from pathlib import Path

# No test measures time. This only ends a hang.
HANG_SECONDS = 60
CHECK = "(check-sat-using clause-nlsat)"
REASON = "(get-info :reason-unknown)"
STATISTICS = "(get-info :all-statistics)"
FAILED_FINAL_CHECK = "WARNING: clause-nlsat: a model failed its final check"


def our_z3() -> str:
    return os.environ["CLAUSE_NLSAT_Z3"]


def stock_z3() -> str:
    return str(Path(os.environ["STOCK_Z3_WHEEL"], "bin/z3"))


def check_with(parameters: str) -> str:
    return f"(check-sat-using (using-params clause-nlsat {parameters}))"


def unknown(reason: str) -> str:
    """What a check and REASON print."""
    return f'unknown\n(:reason-unknown "{reason}")\n'


def run(
    script: bytes, *arguments: str, program: str = "", address_space: int = 0
) -> subprocess.CompletedProcess[bytes]:
    """Feeds the script to standard input. Errors and warnings are merged into the output."""
    cap = partial(resource.setrlimit, resource.RLIMIT_AS, (address_space, address_space))
    z3 = subprocess.run(
        [program or our_z3(), *arguments],
        input=script,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        preexec_fn=cap if address_space else None,
        timeout=HANG_SECONDS,
        check=False,
    )
    if not program and FAILED_FINAL_CHECK.encode() in z3.stdout:
        raise AssertionError(z3.stdout.decode())
    return z3


def output_of(
    script: str, *arguments: str, program: str = "", address_space: int = 0, validate: bool = True
) -> str:
    """Z3 evaluates each model, and prints an error if it is wrong."""
    options = ["-in", f"model_validate={str(validate).lower()}", *arguments]
    z3 = run(script.encode(), *options, program=program, address_space=address_space)
    output = z3.stdout.decode()
    if z3.returncode != (1 if "(error " in output else 0):
        raise AssertionError(f"z3 ended with status {z3.returncode} after:\n{output}")
    return output


def words_of(script: str, *arguments: str) -> str:
    """The output on one line."""
    return " ".join(output_of(script, *arguments).split())


def counters(output: str) -> dict[str, int]:
    """Our statistics, without their prefix."""
    return {name: int(count) for name, count in re.findall(r":clause-nlsat-(\S+) +(\d+)", output)}
