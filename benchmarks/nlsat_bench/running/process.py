"""Runs one command under limits, measures it, and ends everything that it started.

The calling process must have called `adopt_orphans`, and must have no other children.
"""

import ctypes
import math
import os
import resource
import select
import signal
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path

import psutil

from ..results import Limits

_PR_SET_CHILD_SUBREAPER = 36
_SAMPLE_INTERVAL_S = 0.05
# Finding descendants reads all of /proc, so it is done more rarely than sampling them.
_CENSUS_INTERVAL_S = 0.5
_MB = 1 << 20
OUTPUT_LIMIT_MB = 64

# A process's peak memory starts at that of the process it was forked from, even across exec.
# So a small shell forks the solver and exits, and the solver becomes our child by adoption. It
# waits for a line on descriptor 3, so that the shell cannot outlive it and take its exit status.
_LAUNCHER = '{ read -r go <&3 && exec "$@" 3<&- 4>&-; } & echo $! >&4'


class Cap(Enum):
    CPU = auto()
    WALL = auto()
    MEMORY = auto()
    OUTPUT = auto()


@dataclass(frozen=True)
class Milestone:
    """The output had this size before the run had used this much CPU time."""

    output_bytes: int
    cpu_s: float


@dataclass
class Measurement:
    started_at: float
    # Negative for a signal.
    exit_code: int = 0
    cpu_s: float = 0.0
    wall_s: float = 0.0
    memory_mb: float = 0.0
    cap_reached: Cap | None = None
    # From the samples at which the run was within all caps.
    milestones: list[Milestone] = field(default_factory=list)


def adopt_orphans() -> None:
    if ctypes.CDLL(None, use_errno=True).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) != 0:
        raise OSError(ctypes.get_errno(), "cannot adopt orphaned processes")


def measure(command: Sequence[str], limits: Limits, output: Path, lifeline: int) -> Measurement:
    """Raises EOFError as soon as the descriptor `lifeline` can be read or is closed."""
    solver, group, gate = _launch(command, output)
    measurement = Measurement(started_at=time.monotonic())
    try:
        _set_kernel_limits(solver, limits)
        os.write(gate, b"\n")
        measurement.cap_reached = _watch(solver, limits, output, lifeline, measurement)
        measurement.wall_s = time.monotonic() - measurement.started_at
    finally:
        os.close(gate)
        _end_tree(solver, group, measurement)
    return measurement


def _launch(command: Sequence[str], output: Path) -> tuple[int, int, int]:
    """Returns the waiting solver's id, its process group, and the pipe that releases it."""
    gate_out, gate_in = os.pipe()
    report_out, report_in = os.pipe()
    shell = os.posix_spawn(
        "/bin/sh",
        ["sh", "-c", _LAUNCHER, "sh", *command],
        os.environ,
        file_actions=[
            (os.POSIX_SPAWN_OPEN, 1, output, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600),
            (os.POSIX_SPAWN_DUP2, 1, 2),
            (os.POSIX_SPAWN_DUP2, gate_out, 3),
            (os.POSIX_SPAWN_DUP2, report_in, 4),
        ],
        setpgroup=0,
        # Python ignores these, and its children would inherit that.
        setsigdef=(signal.SIGPIPE, signal.SIGXFSZ),
    )
    os.close(gate_out)
    os.close(report_in)
    os.waitpid(shell, 0)
    with open(report_out, "rb") as report:
        return int(report.readline()), shell, gate_in


def _set_kernel_limits(solver: int, limits: Limits) -> None:
    resource.prlimit(solver, resource.RLIMIT_CORE, (0, 0))
    # This ends a solver even if its watcher has been killed. A lower inherited limit stays.
    seconds = math.ceil(limits.cpu_s) + 1
    with suppress(PermissionError):
        resource.prlimit(solver, resource.RLIMIT_CPU, (seconds, seconds + 1))


def _watch(
    solver: int, limits: Limits, output: Path, lifeline: int, measurement: Measurement
) -> Cap | None:
    """Waits until the solver ends or its tree reaches a cap."""
    tree: list[psutil.Process] = []
    next_census = 0.0
    ending = os.pidfd_open(solver)
    try:
        while True:
            ready, _, _ = select.select([ending, lifeline], [], [], _SAMPLE_INTERVAL_S)
            if lifeline in ready:
                raise EOFError
            if ready:
                return None
            output_bytes = output.stat().st_size
            elapsed = time.monotonic() - measurement.started_at
            if elapsed >= next_census:
                tree = psutil.Process().children(recursive=True)
                next_census = elapsed + min(elapsed, _CENSUS_INTERVAL_S)
            cpu_s, memory_mb = _sample(tree)
            measurement.memory_mb = max(measurement.memory_mb, memory_mb)
            if memory_mb > limits.memory_mb:
                return Cap.MEMORY
            if cpu_s > limits.cpu_s:
                return Cap.CPU
            if elapsed > limits.wall_s:
                return Cap.WALL
            if output_bytes > OUTPUT_LIMIT_MB * _MB:
                return Cap.OUTPUT
            measurement.milestones.append(Milestone(output_bytes, cpu_s))
    finally:
        os.close(ending)


def _sample(tree: list[psutil.Process]) -> tuple[float, float]:
    """CPU seconds and resident megabytes. Parents come first, so no child counts twice."""
    cpu_s = memory_mb = 0.0
    for process in tree:
        with suppress(psutil.Error):
            times = process.cpu_times()
            cpu_s += times.user + times.system + times.children_user + times.children_system
            memory_mb += process.memory_info().rss / _MB
    return cpu_s, memory_mb


def _end_tree(solver: int, group: int, measurement: Measurement) -> None:
    """Kills and reaps every descendant, adding up what each has used."""
    with suppress(ProcessLookupError):
        os.killpg(group, signal.SIGKILL)
    with suppress(ChildProcessError):
        while True:
            process, status, usage = os.wait4(-1, os.WNOHANG)
            if process == 0:
                _kill_descendants()
                process, status, usage = os.wait4(-1, 0)
            if process == solver:
                measurement.exit_code = os.waitstatus_to_exitcode(status)
            measurement.cpu_s += usage.ru_utime + usage.ru_stime
            measurement.memory_mb = max(measurement.memory_mb, usage.ru_maxrss / 1024)


def _kill_descendants() -> None:
    """Reaches those that have left the process group."""
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):
            process.kill()
