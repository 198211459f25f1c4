"""A z3py in a process of its own, which runs many sequences."""

import json
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nlsat_common.final_check import failed_check_in

from ...session import Session
from ...solvers import Answer, RejectedError, error_in, milliseconds
from ..ruling import FailedCheckError
from .calls import CallSequence
from .program import Program

# z3py never frees a user propagator, and each keeps its context alive.
_SEQUENCES_PER_PROCESS = 300
_GRACE_SECONDS = 5.0


@dataclass(frozen=True)
class Report:
    """What driver.py prints for a check."""

    answer: Answer
    seconds: float = 0.0
    statistics: str = ""
    core: Sequence[str] = ()
    model_holds: bool | None = None
    values: Sequence[str] = ()
    """The model as equations, if Z3 cannot evaluate the assertions in it."""
    is_read_later: bool = False
    reason: str = ""


@dataclass(frozen=True)
class Transcript:
    reports: Sequence[Report]
    blocks: Mapping[str, str]
    """The blocking clauses by name."""


def modules_beside(binary: Path) -> Path | None:
    """Where a build puts its z3py."""
    folder = binary.resolve().parent.parent / "python"
    return folder if (folder / "z3").is_dir() else None


def source_of(sequence: CallSequence, timeout: float) -> str:
    return Program(sequence).source({"timeout": str(milliseconds(timeout)), **sequence.settings})


class Binding:
    def __init__(self, name: str, modules: Path, timeout: float) -> None:
        self.name = name
        self._timeout = timeout
        server = Path(__file__).with_name("server.py")
        # With -O, z3py leaves out the checks of its arguments, each of which is a call into Z3.
        self._session = Session([sys.executable, "-O", "-P", "-S", str(server), str(modules)], "")
        self._sequences = 0

    def close(self) -> None:
        self._session.close()

    def run(self, sequence: CallSequence) -> Transcript:
        """Raises at every error or crash."""
        self._sequences += 1
        if self._sequences % _SEQUENCES_PER_PROCESS == 0:
            self._session.restart()
        seconds = _GRACE_SECONDS + self._timeout * len(sequence.calls)
        reply = self._session.ask(source_of(sequence, self._timeout), seconds)
        if failed_check := failed_check_in(reply):
            raise FailedCheckError(failed_check)
        if error := error_in(reply):
            raise RejectedError(error)
        return _transcript(reply)


def _transcript(reply: str) -> Transcript:
    checks: dict[int, dict[str, Any]] = {}
    blocks = {}
    for row in (json.loads(line) for line in reply.split("\n") if line.startswith("{")):
        if "block" in row:
            blocks[row["block"]] = row["formula"]
        else:
            checks.setdefault(row.pop("check"), {}).update(row)
    reports = [Report(Answer(row.pop("answer")), **row) for row in checks.values()]
    return Transcript(reports, blocks)
