"""The wheel's `z3` command. The program itself lies beside the libraries that it loads."""

import os
import signal
import sys

from . import SITE, report_conflict


def main() -> None:
    report_conflict()
    # Python ignores these signals, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    program = os.path.join(SITE, "z3", "bin", "z3")
    os.execv(program, [program, *sys.argv[1:]])
