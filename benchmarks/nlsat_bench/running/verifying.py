"""Has the checker verify the certificate that a run was to write."""

from dataclasses import dataclass, replace
from pathlib import Path

from nlsat_common.certificates import Finding, Verdict, excuse_in, finding_of

from ..entrants import START_OF_CHECK
from ..results import Answer, Limits, Run
from . import process, verdict

_LIMITS_REACHED = {Answer.TIMEOUT: "time", Answer.MEMOUT: "memory"}


@dataclass(frozen=True)
class Verifier:
    checker: Path
    limits: Limits
    # The very file that the solver read.
    problem: Path
    certificate: Path
    lifeline: int

    def verified(self, run: Run, timely_output: str) -> Run:
        """The run, with what became of its certificate if it has an answer."""
        if limit := _LIMITS_REACHED.get(run.answer):
            answer = verdict.answer_after(START_OF_CHECK, timely_output)
            if answer is None:
                return run
            stopped = Finding(Verdict.MISSING, f"z3 reached the {limit} limit after its answer")
            return _with_finding(replace(run, answer=answer), stopped)
        if not run.answer.solves:
            return run
        if not self.certificate.exists():
            excuse = excuse_in(timely_output) or "z3 gave no reason"
            return _with_finding(run, Finding(Verdict.MISSING, excuse))
        return self._checked(run)

    def _checked(self, run: Run) -> Run:
        command = [str(self.checker), str(self.problem), str(self.certificate)]
        output_file = self.certificate.with_name("checker-output")
        measurement = process.measure(command, self.limits, output_file, self.lifeline)
        output = output_file.read_text(errors="replace").replace(f"{self.problem.parent}/", "")
        output_file.unlink()
        finding = finding_of(measurement.exit_code, output, run.answer)
        # A rejection is a failure however long it took.
        if finding.verdict is not Verdict.REJECTED:
            if measurement.memory_mb > self.limits.memory_mb:
                finding = Finding(Verdict.CHECKER_MEMOUT)
            elif measurement.cap_reached or measurement.cpu_s > self.limits.cpu_s:
                finding = Finding(Verdict.CHECKER_TIMEOUT)
        return replace(
            _with_finding(run, finding),
            certificate_bytes=self.certificate.stat().st_size,
            checker_cpu_s=round(measurement.cpu_s, 4),
        )


def _with_finding(run: Run, finding: Finding) -> Run:
    return replace(run, certificate=finding.verdict, message=verdict.as_message(finding.reason))
