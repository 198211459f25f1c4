"""Tries each entrant before the race, so that a bad one fails at once and not in every run."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

from nlsat_common.certificates import Verdict
from nlsat_common.errors import ToolError

from ..entrants import Entrant
from ..results import Answer, EntrantRecord, Limits
from .identity import fingerprint
from .job import Job
from .supervisor import Supervisor

_TRIAL = "(set-logic QF_NRA)(declare-const x Real)(assert (> (* x x) 1))"
_TRIAL_LIMITS = Limits(cpu_s=2, wall_s=10, memory_mb=1024)


def admit(entrants: Sequence[Entrant]) -> list[EntrantRecord]:
    names = [entrant.name for entrant in entrants]
    for name in names:
        if names.count(name) > 1:
            raise ToolError(f"two entrants are called {name}; put 'NAME: ' before one")
    with closing(Supervisor()) as supervisor:
        return [_admit(entrant, supervisor) for entrant in entrants]


def _admit(entrant: Entrant, supervisor: Supervisor) -> EntrantRecord:
    sha256 = fingerprint(entrant.program_files)
    script = (_TRIAL + entrant.check_command).encode()
    trial = Job("", script, entrant, sha256, _TRIAL_LIMITS, checker_cpu_s=_TRIAL_LIMITS.cpu_s)
    # An arbitrary command need not know this logic.
    if entrant.solver != "command":
        run = supervisor.execute(trial).run
        if run.answer in (Answer.ERROR, Answer.CRASH, Answer.UNKNOWN):
            raise ToolError(f"entrant {entrant.name} fails on a trivial problem: {run.message}")
        if run.certificate not in (None, Verdict.VERIFIED):
            reason = f"{run.certificate}: {run.message}"
            raise ToolError(f"entrant {entrant.name} cannot verify a trivial answer: {reason}")
    asking = replace(trial, entrant=replace(entrant, command=entrant.version_command, checker=None))
    version = supervisor.execute(asking).first_line[:100]
    if not any(char.isdigit() for char in version):
        version = "unknown"
    return EntrantRecord(entrant.name, entrant.configuration, version, sha256)
