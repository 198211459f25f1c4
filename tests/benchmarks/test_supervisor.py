"""Runs real processes under limits."""

from contextlib import closing
from dataclasses import replace

import pytest

from helpers import is_running, python_command, read_words
from nlsat_bench.entrants import Entrant
from nlsat_bench.results import Limits
from nlsat_bench.running.identity import fingerprint
from nlsat_bench.running.job import Job
from nlsat_bench.running.supervisor import Supervisor
from nlsat_common.errors import ToolError

GENEROUS = Limits(cpu_s=60, wall_s=120, memory_mb=1024)
SPIN = "while :; do :; done"
WARN = "echo 'WARNING: clause-nlsat: a model failed its final check: no. 3' >&2"


@pytest.fixture(scope="module")
def supervisor():
    with closing(Supervisor()) as started:
        yield started


def shell_job(script, program_files=(), **limits):
    entrant = Entrant("sh", "command", "", ("/bin/sh", "-c", script), (), program_files)
    return Job("a.smt2", b"", entrant, fingerprint(program_files), replace(GENEROUS, **limits))


@pytest.mark.parametrize(
    ("script", "answer", "message"),
    [
        ("echo success; echo sat", "sat", ""),
        (r"printf 'unsat\r\n'; exit 20", "unsat", ""),
        ("echo unknown; echo '(:reason-unknown \"incomplete\")'", "unknown", "incomplete"),
        ("echo timeout", "timeout", ""),
        ("kill -XCPU $$", "timeout", ""),
        ("echo '(error \"line 1: bad\")'; echo sat", "error", "line 1: bad"),
        ("echo sat; echo '(error \"an invalid model was generated\")'", "error", "invalid model"),
        (f"{WARN}; echo unsat", "error", "failed its final check: no. 3"),
        (f"{WARN}; kill -XCPU $$", "error", "failed its final check"),
        ("echo sat; echo '(:clause-nlsat-failed-model-checks  2)'", "error", "model-checks 2"),
        ("echo sat; echo '(:clause-nlsat-failed-model-checks  0)'", "sat", ""),
        ("echo sat; exit 3", "error", "Exit code 3"),
        ("echo 'it is not sat'", "error", "No answer"),
        ("echo sat; kill -SEGV $$", "crash", "Segmentation fault"),
        ("sh -c 'kill -ABRT $$'; exit $?", "crash", "Aborted"),
        ("echo '(error \"out of memory\")' >&2; exit 101", "memout", ""),
        ("echo 'GNU MP: Cannot allocate memory'; kill -ABRT $$", "memout", ""),
        ("echo unknown; echo '(:reason-unknown \"max. memory exceeded\")'", "memout", ""),
        (r"printf '(error \033[31m\377'", "error", "\\x1b[31m"),
        ("yes", "error", "printed over"),
    ],
)
def test_endings_are_told_apart(supervisor, script, answer, message):
    run = supervisor.execute(shell_job(script)).run
    assert run.answer == answer
    assert message in run.message


@pytest.mark.parametrize("script", [SPIN, f"({SPIN}) & ({SPIN}) & wait"])
def test_the_cpu_cap_covers_the_whole_tree(supervisor, script):
    run = supervisor.execute(shell_job(script, cpu_s=0.2)).run
    assert (run.answer, run.message) == ("timeout", "")
    assert run.cpu_s >= 0.2


def test_the_wall_cap_ends_a_sleeper(supervisor):
    run = supervisor.execute(shell_job("sleep 300", wall_s=0.2)).run
    assert (run.answer, run.message) == ("timeout", "wall time")


def test_an_answer_after_the_limit_is_a_timeout(supervisor):
    assert supervisor.execute(shell_job("echo sat", cpu_s=1e-6)).run.answer == "timeout"


def test_the_memory_cap_covers_the_whole_tree(supervisor):
    hog = python_command("import time; x = b'x' * (60 << 20); time.sleep(300)")
    assert supervisor.execute(shell_job(f"{hog} & {hog}", memory_mb=100)).run.answer == "memout"


def test_peak_memory_is_the_solvers_own(supervisor):
    spike = python_command("x = b'x' * (80 << 20); del x; print('sat')")
    assert 80 < supervisor.execute(shell_job(spike)).run.memory_mb < 120
    # Any Python is larger than this.
    assert 0 < supervisor.execute(shell_job("echo sat")).run.memory_mb < 5


@pytest.mark.parametrize("ending", ["echo sat", SPIN])
def test_no_descendant_outlives_a_run(supervisor, tmp_path, ending):
    ids = tmp_path / "ids"
    script = f"""
        sleep 300 & echo $! >>{ids}
        (setsid sh -c 'echo $$ >>{ids}; exec sleep 300' &)
        until [ "$(wc -l <{ids})" = 2 ]; do sleep 0.02; done
        {ending}"""
    supervisor.execute(shell_job(script, cpu_s=0.5))
    assert [is_running(process) for process in read_words(ids)] == [False, False]


def test_counters_that_z3_omits_are_zero(supervisor):
    statistics = r"printf 'sat\n(:nlsat-conflicts 7\n :conflicts 2\n :total-time 0.25)\n'"
    run = supervisor.execute(shell_job(statistics)).run
    assert run.counters == {"nlsat-conflicts": 7, "conflicts": 2, "total-time": 0.25}
    assert (run.conflicts, run.stages) == (9, 0)
    assert supervisor.execute(shell_job("echo sat")).run.conflicts is None


def test_an_interpreters_start_up_is_not_counted(supervisor):
    code = (
        "import os, time\n"
        "while time.process_time() < 0.5: pass\n"
        "print(f'; ready at cpu {time.process_time():f} monotonic {time.monotonic():f}')\n"
        "print('sat', flush=True); os._exit(0)"
    )
    assert supervisor.execute(shell_job(f"exec {python_command(code)}")).run.cpu_s < 0.5


def test_a_binary_replaced_during_a_run_stops_the_race(supervisor, tmp_path):
    program = tmp_path / "program"
    program.write_text("old")
    with pytest.raises(ToolError, match="not the one that the race began with"):
        supervisor.execute(shell_job(f"echo newer >{program}; echo sat", (program,)))
