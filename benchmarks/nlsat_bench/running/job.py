"""One entrant on one problem."""

import platform
import re
from dataclasses import dataclass, replace
from pathlib import Path

from nlsat_common.errors import ToolError
from nlsat_common.text import printable

from ..entrants import CERTIFICATE_PLACEHOLDER, INPUT_PLACEHOLDER, Entrant
from ..results import Limits, Run
from . import identity, objectives, process, verdict
from .verifying import Verifier

_READY = re.compile(r"; ready at cpu ([\d.]+) monotonic ([\d.]+)\n")
_START_UP_ALLOWANCE_S = 0.5
_OUTPUT_END_BYTES = 1 << 19


@dataclass(frozen=True)
class Outcome:
    run: Run
    machine: str
    first_line: str


@dataclass(frozen=True)
class Job:
    file: str
    # The text travels with the job, so a cluster's workers need no copy of the problems.
    script: bytes
    entrant: Entrant
    sha256: str
    limits: Limits
    # Of a whole script. 0 if only the first check is raced.
    check_count: int = 0
    # Only for an entrant that verifies.
    checker_cpu_s: float = 0

    def execute(self, scratch: Path, lifeline: int) -> Outcome:
        """Call this only in a supervisor's process."""
        self._check_program()
        # A neutral name keeps the real one off the command line and away from the solver.
        problem = scratch / "problem.smt2"
        problem.write_bytes(self.script)
        certificate = scratch / "problem.cert"
        try:
            outcome = self._race(problem, certificate, lifeline)
        finally:
            # The next job must not find this certificate. And some file systems write a file to
            # disk at once when it is overwritten.
            problem.unlink(missing_ok=True)
            certificate.unlink(missing_ok=True)
        self._check_program()
        return outcome

    def _race(self, problem: Path, certificate: Path, lifeline: int) -> Outcome:
        checker = self.entrant.checker
        command = [word.replace(INPUT_PLACEHOLDER, str(problem)) for word in self.entrant.command]
        if checker:
            command = [word.replace(CERTIFICATE_PLACEHOLDER, str(certificate)) for word in command]
        output_file = problem.with_name("output")
        measurement = process.measure(command, self._caps(), output_file, lifeline)
        # Where it matters when an answer came, the output must keep its offsets. And the reply
        # to (get-objectives) is as long as their terms.
        is_read_whole = self.check_count or checker or self.entrant.prints_optima
        printed = output_file.read_bytes() if is_read_whole else _read_ends(output_file)
        output = printed.decode(errors="replace").replace(str(problem), problem.name)
        output_file.unlink()

        start_up_s = 0.0
        if ready := _READY.match(output):
            start_up_s = float(ready[1])
            measurement.cpu_s = max(measurement.cpu_s - start_up_s, 0)
            measurement.wall_s -= float(ready[2]) - measurement.started_at
        first_line = printable(output.strip().partition("\n")[0])
        if self.entrant.prints_optima:
            reply, rest = objectives.set_apart(output)
            run = objectives.with_optima(self._run(rest, measurement), reply)
        else:
            run = self._run(output, measurement)
        timely = printed[: self._timely_bytes(measurement, start_up_s)].decode(errors="replace")
        if self.check_count:
            run = verdict.with_checks(run, timely, self.check_count)
        elif checker:
            limits = Limits.of_cpu_time(self.checker_cpu_s, self.limits.memory_mb)
            run = Verifier(checker, limits, problem, certificate, lifeline).verified(run, timely)
        return Outcome(run, identity.machine(), first_line)

    def _timely_bytes(self, measurement: process.Measurement, start_up_s: float) -> int | None:
        """How much was printed within the limits; None for all. A solver is stopped a bit late."""
        limits = self.limits
        is_over = measurement.cpu_s > limits.cpu_s or measurement.memory_mb > limits.memory_mb
        if not (is_over or measurement.cap_reached):
            return None
        timely = (
            each for each in measurement.milestones if each.cpu_s - start_up_s <= limits.cpu_s
        )
        return max((each.output_bytes for each in timely), default=0)

    def _check_program(self) -> None:
        if identity.fingerprint(self.entrant.program_files) != self.sha256:
            raise ToolError(
                f"the binary of {self.entrant.name} on {platform.node()} is not the one that "
                "the race began with; restore it to resume"
            )

    def _caps(self) -> Limits:
        if self.entrant.solver != "cvc5":
            return self.limits
        return replace(
            self.limits,
            cpu_s=self.limits.cpu_s + _START_UP_ALLOWANCE_S,
            wall_s=self.limits.wall_s + _START_UP_ALLOWANCE_S,
        )

    def _run(self, output: str, measurement: process.Measurement) -> Run:
        answer, message = verdict.judge(output, measurement, self.limits)
        counters = verdict.read_counters(output)
        return Run(
            file=self.file,
            entrant=self.entrant.name,
            answer=answer,
            cpu_s=round(measurement.cpu_s, 4),
            wall_s=round(measurement.wall_s, 4),
            memory_mb=round(measurement.memory_mb, 1),
            conflicts=verdict.total(counters, "conflicts"),
            stages=verdict.total(counters, "stages"),
            host=printable(platform.node()),
            message=message,
            counters=counters,
        )


def _read_ends(path: Path) -> bytes:
    """Parse errors come first and the answer last. The middle of a flood is left out."""
    with open(path, "rb") as file:
        head = file.read(_OUTPUT_END_BYTES)
        file.seek(max(len(head), path.stat().st_size - _OUTPUT_END_BYTES))
        return head + file.read()
