"""Runs an SMT-LIB script through z3 and compares the output with a file.

Usage: check_script.py Z3 SCRIPT EXPECTED

A first line `; arguments: ...` in the script adds to z3's command line. In the expected output,
`...` stands for any text, and all runs of white space are equal.
"""

import doctest
import subprocess
import sys
from pathlib import Path

from harness import FAILED_FINAL_CHECK

ARGUMENTS_MARK = "; arguments:"


def main(z3: str, script: str, expected_file: str) -> int:
    first_line = Path(script).read_text(encoding="utf-8").partition("\n")[0]
    arguments = first_line.split()[2:] if first_line.startswith(ARGUMENTS_MARK) else []
    run = subprocess.run(
        [z3, "model_validate=true", *arguments, script],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )
    expected = Path(expected_file).read_text(encoding="utf-8")
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    expected_status = 1 if "(error " in expected else 0
    is_expected = doctest.OutputChecker().check_output(expected, run.stdout, flags)
    if is_expected and run.returncode == expected_status and FAILED_FINAL_CHECK not in run.stdout:
        return 0
    print(f"Expected status {expected_status} and:\n{expected}")
    print(f"Got status {run.returncode} and:\n{run.stdout}")
    return 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
