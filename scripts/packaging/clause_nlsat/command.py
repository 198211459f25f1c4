"""The wheel's commands. The programs themselves lie beside the libraries that they load."""

import os
import signal
import sys

from . import SITE, report_conflict


def become(name: str) -> None:
    # Python ignores these signals, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    program = os.path.join(SITE, "z3", "bin", name)
    os.execv(program, [program, *sys.argv[1:]])


def main() -> None:
    report_conflict()
    become("z3")


def check() -> None:
    become("clause-nlsat-check")
