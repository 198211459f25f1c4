"""Mock solvers and problems, and ways to start and observe the tool."""

import csv
import shlex
import subprocess
import sys
import time

import psutil

from nlsat_bench import store
from nlsat_bench.results import Answer, EntrantRecord, Limits, ProblemRecord, Race, Run

# The mock runs the shell commands in those comments of a problem that bear its role or "all".
MOCK_SOLVER = """#!/bin/sh
[ "$1" = --version ] && echo "mock 1.0" && exit
role=$1 problem=$2
eval "$(sed -n -e "s/^; $role: //p" -e "s/^; all: //p" "$problem")"
"""


def write_problem(path, status="unknown", **commands_by_role):
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = [f"; {role}: {command}" for role, command in commands_by_role.items()]
    # The name makes each problem's content its own.
    lines += [f"; {path.name!a}", f"(set-info :status {status})", "(check-sat)"]
    path.write_text("\n".join(lines) + "\n")
    return path


def mock_entrants(solver, *roles):
    return [f"--entrant={role}: command {shlex.quote(str(solver))} {role}" for role in roles]


def python_command(code):
    return shlex.join([sys.executable, "-I", "-S", "-c", code])


def read_rows(folder):
    with open(folder / "results.csv", newline="") as file:
        return list(csv.DictReader(file))


def read_words(path):
    return path.read_text().split() if path.exists() else []


def start_tool(*arguments, **options):
    command = [sys.executable, "-m", "nlsat_bench", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, **options)


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "the awaited event never came"
        time.sleep(0.02)


def is_running(process_id):
    try:
        return psutil.Process(int(process_id)).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def make_race(entrants, results):
    """`results` maps a file's name to each entrant's (answer, seconds, conflicts) or answer."""
    race = Race(
        Limits(cpu_s=10, wall_s=55, memory_mb=8192),
        [EntrantRecord(name, "z3", "1.0", "0" * 64) for name in entrants],
        [ProblemRecord(file, file.partition("/")[0], f"content of {file}") for file in results],
    )
    for file, outcomes in results.items():
        for entrant, outcome in zip(entrants, outcomes, strict=False):
            answer, seconds, conflicts = (outcome, 10, None) if type(outcome) is str else outcome
            run = Run(file, entrant, Answer(answer), seconds, seconds, 30, conflicts, conflicts)
            race.runs[file, entrant] = run
    return race


def save_race(race, folder):
    with store.recording(folder, race) as recorder:
        for run in list(race.runs.values()):
            recorder.add(run, "a machine")
    return folder
