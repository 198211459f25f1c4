"""Has our solver write a certificate for a case, and the checker verify it."""

import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from nlsat_common.certificates import PROOF_OPTION, Verdict, excuse_in, finding_of
from nlsat_common.text import ending

from ..session import SolverHungError
from ..solvers import Answer, answer_in, error_in, milliseconds
from .case import Case
from .ruling import Event, Failure, Fault, Ruling
from .subject import Subject

_CHECKER_SECONDS = 10.0
_PROBLEM = "case.smt2"
CERTIFICATE = "case.cert"
_VERIFIED = {Answer.SAT: Event.MODEL_VERIFIED, Answer.UNSAT: Event.REFUTATION_VERIFIED}
_UNCERTIFIED = {Answer.SAT: Event.MODEL_UNCERTIFIED, Answer.UNSAT: Event.REFUTATION_UNCERTIFIED}


@dataclass(frozen=True)
class Certifier:
    """Solves each case again in a new process.

    A certificate numbers its parts from the start of the process, so the checker would otherwise
    have to read all earlier cases too.
    """

    binary: Path
    checker: Path
    timeout: float

    def examine(self, case: Case, answer: Answer, ruling: Ruling) -> Failure | None:
        if answer is Answer.UNKNOWN:
            return None
        with tempfile.TemporaryDirectory(prefix="fuzz-") as folder:
            Path(folder, _PROBLEM).write_text(f"{case.set_up()}\n{case.check_command}\n")
            complaint = self._complaint(case, answer, Path(folder), ruling)
        return Failure(Fault.BAD_CERTIFICATE, complaint[:500]) if complaint else None

    def _complaint(self, case: Case, answer: Answer, folder: Path, ruling: Ruling) -> str | None:
        exit_code, output = self._solve(folder)
        excuse = excuse_in(output)
        if exit_code != 0 or error_in(output):
            return f"asked for a certificate, z3 {ending(exit_code)} {' '.join(output.split())}"
        if answer_in(output) not in (answer, Answer.UNKNOWN):
            return f"asked for a certificate, z3 says {answer_in(output)} and not {answer}"
        if excuse and "internal error" in excuse:
            return excuse
        if (folder / CERTIFICATE).exists():
            return self._check(answer, folder, ruling)
        if not excuse and case.settings.get("warning") != "false":
            return "z3 gives neither a certificate nor a reason"
        ruling.events[_UNCERTIFIED[answer]] += 1
        return None

    def _solve(self, folder: Path) -> tuple[int, str]:
        settings = [f"{PROOF_OPTION}={CERTIFICATE}", f"timeout={milliseconds(self.timeout)}"]
        # The timeout starts anew for the certificate.
        seconds = 2 * self.timeout + Subject.grace_seconds
        return _run([str(self.binary), *settings, _PROBLEM], folder, seconds)

    def _check(self, answer: Answer, folder: Path, ruling: Ruling) -> str | None:
        try:
            ended = _run([str(self.checker), _PROBLEM, CERTIFICATE], folder, _CHECKER_SECONDS)
        except SolverHungError:
            ruling.events[Event.CHECKER_TIMED_OUT] += 1
            return None
        finding = finding_of(*ended, answer)
        if finding.verdict is Verdict.VERIFIED:
            ruling.events[_VERIFIED[answer]] += 1
            return None
        return f"{finding.verdict}: {finding.reason}"


def _run(command: list[str], folder: Path, seconds: float) -> tuple[int, str]:
    """The exit code, and what it prints on either stream."""
    try:
        process = subprocess.run(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=seconds,
            check=False,
        )
    except subprocess.TimeoutExpired as overrun:
        raise SolverHungError((overrun.output or b"").decode(errors="replace")) from None
    return process.returncode, process.stdout.decode(errors="replace")
