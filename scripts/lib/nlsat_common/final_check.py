"""Finds the traces of a model that failed clause-nlsat's final check.

The solver then tries again and may well answer correctly, so its answer would hide the fault.
"""

import re

_WARNING = re.compile(r"WARNING: clause-nlsat: a model failed its final check.*")
# Warnings can be switched off, and a run that is killed prints no counters, so both are read.
_COUNTER = re.compile(r"clause-nlsat-failed-model-checks\s+[1-9]\d*")


def failed_check_in(output: str) -> str | None:
    trace = _WARNING.search(output) or _COUNTER.search(output)
    return " ".join(trace[0].split()) if trace else None
