"""Usage: faulty_z3.py STOCK_Z3 FAULT ARGUMENT

Poses as a z3 with clause-nlsat. It lets stock z3 answer, and spoils that as FAULT says.
"""

import os
import re
import signal
import subprocess
import sys
import time

FAILED_CHECK = "WARNING: clause-nlsat: a model failed its final check"
OPTIONS = """\
[module] clause_nlsat, description: a mock
    as_default (bool) answer plain checks (default: false)
    audit (string) a file: this or that (default: )
    debug_invariants (bool) check each step (default: false)
    debug_tuning (unsigned int) other thresholds (default: 0)
    order (symbol) the order: auto, static or vsids (default: auto)
    ratio (double) a share (default: 0.5)
    seed (unsigned int) the seed; any (default: 0)"""


def with_fixed_value(fault, line):
    """The fault is `exact TERM` or `rounded TERM`. Whatever is asserted, x0 gets that value."""
    kind, term = fault.split(" ", 1)
    if line.startswith("(get-model"):
        return f'(echo "((define-fun x0 () Real {term}))")\n'
    if line.startswith("(get-info :all-statistics") and kind == "rounded":
        return '(echo "(:clause-nlsat-approximate-models 1)")\n'
    return "\n" if line.startswith("(assert ") else None


def replacement(fault, line, is_triggered):
    """What stock z3 gets in place of the line."""
    if ":clause_nlsat." in line and "no_such" not in line:
        return ""
    if line.startswith("(eval") and fault.startswith("bad-model"):
        return "(eval false)\n"
    if line.startswith("(get-proof") and fault == "no-proof":
        return '(echo "()")\n'
    if line.startswith("(get-unsat-core") and fault in ("empty-core", "foreign-core"):
        return '(echo "()")\n' if fault == "empty-core" else '(echo "(stranger)")\n'
    if line.startswith("(get-info :reason-unknown") and fault == "internal-error":
        return '(echo "(:reason-unknown internal error in clause-nlsat)")\n'
    if fault == "long-names" and re.match(r"\(assert .*x\d\d\d", line):
        return "(assert false)\n"
    if fault == "refuted-sines" and line.startswith("(assert "):
        return "(assert false)\n" if "(sin " in line else ""
    if fault.startswith(("exact ", "rounded ")) and (posed := with_fixed_value(fault, line)):
        return posed
    if line.startswith("(apply clause-qe"):
        return '(echo "WARNING: clause-qe left the goal unchanged")\n'
    if not line.startswith("(check-sat"):
        return line
    if is_triggered and fault == "warning-and-hang":
        print(FAILED_CHECK, file=sys.stderr, flush=True)
    if is_triggered and fault.endswith("hang"):
        time.sleep(60)
    if is_triggered and fault == "crash":
        os.kill(os.getpid(), signal.SIGKILL)
    spoilt = {
        "wrong-unsat": "(assert false)(check-sat)\n",
        "internal-error": '(echo "unknown")\n',
        "check-warning": f'(echo "{FAILED_CHECK}")(check-sat)\n',
        "check-counter": '(check-sat)(echo "(:clause-nlsat-failed-model-checks 1)")\n',
        "bad-model-of-z3": '(check-sat)(echo "(:clause-nlsat-solved-by-z3 1)")\n',
        "own-optimiser": '(check-sat)(echo "(:clause-nlsat-better-models 1)")\n',
        "wrong-sat": "(reset-assertions)(check-sat)\n",
        "error": "(assert nonsense)(check-sat)\n",
    }
    return spoilt[fault] if is_triggered and fault in spoilt else "(check-sat)\n"


def main(stock_z3, fault, argument):
    if argument != "-in":
        print(OPTIONS)
        return
    with subprocess.Popen([stock_z3, "-in"], stdin=subprocess.PIPE, text=True, bufsize=1) as z3:
        is_triggered = is_spared = False
        for line in sys.stdin:
            # Products trigger the fault, so a shrunk case must keep one.
            is_triggered = "(* " in line or (is_triggered and line != "(reset)\n")
            is_spared = "engine cad" in line or (is_spared and line != "(reset)\n")
            z3.stdin.write(replacement(fault, line, is_triggered and not is_spared))


if __name__ == "__main__":
    main(*sys.argv[1:])
