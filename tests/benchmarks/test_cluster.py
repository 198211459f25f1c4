"""A real Dask scheduler and workers, all on loopback."""

import json
import socket
import subprocess
import sys
from contextlib import ExitStack

import dask
import psutil
import pytest

from helpers import (
    is_running,
    mock_entrants,
    read_rows,
    read_words,
    start_tool,
    wait_until,
    write_problem,
)

LOOPBACK_ONLY = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address, and two workers."""
    with ExitStack() as cleanup:

        def start(*arguments):
            command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK_ONLY]
            process = cleanup.enter_context(subprocess.Popen(command, cwd=tmp_path))
            cleanup.callback(process.kill)
            return process

        contact = tmp_path / "scheduler.json"
        start("scheduler", "--port=0", f"--scheduler-file={contact}")
        wait_until(lambda: read_words(contact)[-1:] == ["}"])
        address = json.loads(contact.read_text())["address"]
        options = ["--nthreads=1", "--no-nanny", f"--local-directory={tmp_path}"]
        yield address, [start("worker", address, *options) for _ in range(2)]


def test_a_killed_worker_loses_and_doubles_nothing(cluster, solver, tmp_path):
    address, workers = cluster
    # From the fifth run on, solvers wait: the race cannot end before the worker is killed.
    hold = "echo $$ >>held; until [ -e go ]; do sleep 0.05; done"
    script = f"echo . >>started; [ $(wc -l <started) -le 4 ] || {{ {hold}; }}; echo sat"
    for index in range(8):
        write_problem(tmp_path / f"set/{index}.smt2", all=script)
    race = ["run", "--out=out", "--wall-timeout=300", *mock_entrants(solver, "a", "b"), "set"]

    with start_tool(*race, "--scheduler", address, cwd=tmp_path) as tool:
        try:
            wait_until(lambda: len(read_words(tmp_path / "held")) == 2)
            descendants = psutil.Process(workers[0].pid).children(recursive=True)
            (victim,) = {str(each.pid) for each in descendants} & {*read_words(tmp_path / "held")}
            workers[0].kill()
            wait_until(lambda: not is_running(victim))
            (tmp_path / "go").touch()
            assert tool.wait(timeout=120) == 0
        finally:
            tool.kill()

    rows = read_rows(tmp_path / "out")
    assert sorted((row["file"], row["entrant"], row["answer"]) for row in rows) == [
        (f"{index}.smt2", entrant, "sat") for index in range(8) for entrant in "ab"
    ]


def test_an_absent_scheduler_gets_one_line(bench, solver, tmp_path):
    write_problem(tmp_path / "1.smt2")
    impatient = dask.config.set({"distributed.comm.timeouts.connect": "0.2s"})
    # Our own port, which refuses connections because it does not listen.
    with socket.socket() as deaf, impatient:
        deaf.bind(("127.0.0.1", 0))
        scheduler = f"--scheduler=tcp://127.0.0.1:{deaf.getsockname()[1]}"
        ending = bench("run", "--out=out", scheduler, *mock_entrants(solver, "a"), "1.smt2")
    ending.assert_refused("cannot reach a Dask scheduler")
