"""Reads what z3 says about a certificate, and what clause-nlsat-check makes of one."""

import re
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from .text import ending

PROOF_OPTION = "clause_nlsat.proof"
CHECKER = "clause-nlsat-check"

_EXCUSE = re.compile(r"WARNING: clause_nlsat\.proof: no certificate for check \d+: (.*)")
_REJECTION = re.compile(r"^rejected: (.*)", re.MULTILINE)
_PROGRESS = re.compile(r"^checked \d+ of \d+ lines\n", re.MULTILINE)


class Verdict(StrEnum):
    VERIFIED = "verified"
    MISSING = "missing"
    REJECTED = "rejected"
    CHECKER_TIMEOUT = "checker-timeout"
    CHECKER_MEMOUT = "checker-memout"
    CHECKER_ERROR = "checker-error"


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    reason: str = ""


def checker_beside(binary: Path) -> Path | None:
    """Where a build or an installation puts it. The binary may be a link into one."""
    places = (each.with_name(CHECKER) for each in (binary, binary.resolve()))
    return next(filter(Path.is_file, places), None)


def excuse_in(solver_output: str) -> str | None:
    """The reason that z3 gives for writing no certificate."""
    excuse = _EXCUSE.search(solver_output)
    return excuse[1] if excuse else None


def finding_of(exit_code: int, checker_output: str, answer: str) -> Finding:
    """For a script with one check, to which z3 gave the answer. The output has both streams."""
    lines = checker_output.splitlines()
    if exit_code == 0 and "verified" in lines:
        if f"check 1: {answer}" in lines:
            return Finding(Verdict.VERIFIED)
        # The checker does not know what z3 printed.
        return Finding(Verdict.REJECTED, f"it proves another answer than {answer}")
    if exit_code == 1 and (rejection := _REJECTION.search(checker_output)):
        return Finding(Verdict.REJECTED, rejection[1])
    last_words = " ".join(_PROGRESS.sub("", checker_output).split())
    return Finding(Verdict.CHECKER_ERROR, f"{ending(exit_code)} {last_words}".strip())
