"""Reads what a solver printed, and decides how its run ended."""

import re
import signal
from dataclasses import replace

from nlsat_common.final_check import failed_check_in
from nlsat_common.text import counted, printable

from .. import checks
from ..results import Answer, Limits, Run
from .process import OUTPUT_LIMIT_MB, Cap, Measurement

_ANSWER = re.compile(r"^[ \t]*(sat|unsat|unknown|timeout)[ \t\r]*$", re.MULTILINE)
_ERROR = re.compile(r"^[ \t]*(\(error\b|ERROR:).*", re.MULTILINE)
# The words of Z3, C++, GMP, FLINT and Python.
_OUT_OF_MEMORY = re.compile(
    r"out of memory|memory exceeded|bad_alloc|(cannot|unable to) (re)?allocate memory|MemoryError",
    re.IGNORECASE,
)
_REASON_UNKNOWN = re.compile(r'^\(:reason-unknown "?(.*?)"?\)?$', re.MULTILINE)
_COUNTER = re.compile(r"^[ (]:([\w.-]+)[ \t]+(\d+)(\.\d+)?\)?$", re.MULTILINE)
_MESSAGE_LENGTH = 300


def judge(output: str, measurement: Measurement, limits: Limits) -> tuple[Answer, str]:
    """The answer, and a message that explains a failure."""
    if failed_check := failed_check_in(output):
        return Answer.ERROR, as_message(failed_check)
    answers = _ANSWER.findall(output)
    # An earlier one can only come from an (echo) in the script.
    answer = Answer(answers[-1]) if answers else None
    error = _ERROR.search(output)
    exit_code = measurement.exit_code

    failed = error or exit_code != 0 or answer in (None, Answer.UNKNOWN)
    if measurement.memory_mb > limits.memory_mb or (failed and _OUT_OF_MEMORY.search(output)):
        return Answer.MEMOUT, ""
    if error:
        return Answer.ERROR, as_message(error[0])
    if measurement.cap_reached is Cap.OUTPUT:
        return Answer.ERROR, f"printed over {OUTPUT_LIMIT_MB} MB"
    if measurement.cap_reached is Cap.WALL:
        return Answer.TIMEOUT, "wall time"
    over_time = measurement.cap_reached is Cap.CPU or measurement.cpu_s > limits.cpu_s
    if over_time or answer is Answer.TIMEOUT or exit_code == -signal.SIGXCPU:
        return Answer.TIMEOUT, ""
    last_line = output.strip().rpartition("\n")[2]
    # A wrapping shell reports its child's signal as 128 plus the number.
    fatal_signal = -exit_code if exit_code < 0 else exit_code - 128
    if fatal_signal in signal.valid_signals():
        return Answer.CRASH, as_message(f"{signal.strsignal(fatal_signal)}. {last_line}")
    if answer is None:
        return Answer.ERROR, as_message(f"No answer, exit code {exit_code}. {last_line}")
    # Some solvers follow the SAT competition's exit codes.
    if exit_code not in (0, 10, 20):
        return Answer.ERROR, f"Exit code {exit_code} after the answer {answer}."
    reason = _REASON_UNKNOWN.search(output) if answer is Answer.UNKNOWN else None
    return answer, as_message(reason[1]) if reason else ""


def with_checks(run: Run, timely_output: str, check_count: int) -> Run:
    """Adds the answers of a whole script to a run that `judge` has ruled on by the last one."""
    # After an error the solver may hold other assertions than the script means.
    error = _ERROR.search(timely_output)
    answers = _ANSWER.findall(timely_output, 0, error.start() if error else len(timely_output))
    if error and "invalid model" in error[0]:
        # Z3 validates a model after it has printed the answer.
        answers = answers[:-1]
    run = replace(run, checks=checks.spelled(answers))
    has_ended = run.answer.solves or run.answer is Answer.UNKNOWN
    if len(answers) > check_count or (has_ended and len(answers) < check_count):
        # Nothing tells which answer belongs to which check.
        message = f"{counted(len(answers), 'answer')} to {counted(check_count, 'check')}."
        return replace(run, answer=Answer.ERROR, message=message, checks="")
    if has_ended and checks.OPEN in run.checks:
        message = f"first in check {run.checks.index(checks.OPEN) + 1}"
        return replace(run, answer=Answer.UNKNOWN, message=message)
    return run


def answer_after(marker: str, timely_output: str) -> Answer | None:
    """The sat or unsat that follows the marker, if no error precedes it."""
    start = timely_output.find(marker)
    found = _ANSWER.search(timely_output, start) if start >= 0 else None
    if not found or _ERROR.search(timely_output, 0, found.start()):
        return None
    answer = Answer(found[1])
    return answer if answer.solves else None


def read_counters(output: str) -> dict[str, float]:
    return {
        name: float(whole + fraction) if fraction else int(whole)
        for name, whole, fraction in _COUNTER.findall(output)
    }


def total(counters: dict[str, float], quantity: str) -> int | None:
    """Adds a quantity up over Z3's engines. None if the solver does not report it."""
    names = [prefix + quantity for prefix in ("clause-nlsat-", "nlsat-", "sat-", "")]
    values = [counters[name] for name in names if name in counters]
    # Z3 always prints its total time, but omits counters that are zero.
    return int(sum(values)) if values or "total-time" in counters else None


def as_message(text: str) -> str:
    return printable(text.strip()[:_MESSAGE_LENGTH])
