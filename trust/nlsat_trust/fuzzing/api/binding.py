"""A z3py in a process of its own, which runs many sequences."""

import json
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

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
    seconds: float
    statistics: str
    core: Sequence[str] = ()
    model_holds: bool | None = None
    reason: str = ""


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
        self._session = Session([sys.executable, "-P", "-S", str(server), str(modules)], "")
        self._sequences = 0

    def close(self) -> None:
        self._session.close()

    def run(self, sequence: CallSequence) -> list[Report]:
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
        rows = (json.loads(line) for line in reply.split("\n") if line.startswith("{"))
        return [Report(**row | {"answer": Answer(row["answer"])}) for row in rows]
