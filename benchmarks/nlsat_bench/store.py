"""A results folder: race.json says what is raced, and results.csv grows as runs finish."""

import fcntl
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields, replace
from pathlib import Path
from typing import Any, BinaryIO, TypeVar

from nlsat_common.errors import ToolError

from . import results_csv
from .results import EntrantRecord, Limits, ProblemRecord, Race, Run, Verification
from .resuming import obstacle_to_resuming

_MANIFEST = "race.json"
_RESULTS = "results.csv"

_Record = TypeVar("_Record", Limits, EntrantRecord, ProblemRecord, Verification)


class Recorder:
    """Adds runs to a race and to its folder."""

    def __init__(self, folder: Path, race: Race, results: BinaryIO) -> None:
        self.race = race
        self._folder = folder
        self._results = results
        self._problems = {problem.name: problem for problem in race.problems}

    def add(self, run: Run, machine: str) -> None:
        if run.host not in self.race.machines:
            self.race.machines[run.host] = machine
            _write_manifest(self._folder, self.race)
        version = results_csv.format_of(self.race)
        self._results.write(results_csv.run_line(run, self._problems[run.file], version))
        self._results.flush()
        self.race.runs[run.file, run.entrant] = run


def load(folder: Path) -> Race:
    race = _read_manifest(folder)
    _read_runs(folder, race)
    return race


@contextmanager
def recording(folder: Path, plan: Race) -> Iterator[Recorder]:
    """Starts the planned race in the folder, or resumes it there."""
    folder.mkdir(parents=True, exist_ok=True)
    with _locked(folder):
        if (folder / _MANIFEST).exists():
            race = _resumed(folder, plan)
        elif (folder / _RESULTS).exists():
            raise ToolError(f"{folder} holds a {_RESULTS} but no {_MANIFEST}; use another --out")
        else:
            race = plan
        intact = _read_runs(folder, race)
        _write_manifest(folder, race)
        with open(folder / _RESULTS, "ab") as results:
            results.truncate(len(intact))
            if not intact:
                results.write(results_csv.header_line(results_csv.format_of(race)))
            elif not intact.endswith(b"\n"):
                results.write(b"\n")
            results.flush()
            yield Recorder(folder, race, results)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    # Network file systems lock only files that are open for writing.
    with open(folder / ".lock", "w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            raise ToolError(f"another race is writing to {folder}") from error
        yield


def _resumed(folder: Path, plan: Race) -> Race:
    earlier = _read_manifest(folder)
    obstacle = obstacle_to_resuming(earlier, plan)
    if obstacle:
        raise ToolError(f"cannot resume {folder}: {obstacle}; use another --out")
    known = {problem.name: problem.table_status for problem in earlier.problems}
    problems = [
        replace(problem, table_status=problem.table_status or known[problem.name])
        for problem in plan.problems
    ]
    return replace(plan, problems=problems, machines=earlier.machines)


def _read_runs(folder: Path, race: Race) -> bytes:
    """Fills in the race's runs, and returns the file's content without a torn last line."""
    path = folder / _RESULTS
    content = path.read_bytes() if path.exists() else b""
    runs, intact_size = results_csv.parse(content, path)
    files = {problem.name for problem in race.problems}
    entrants = race.entrant_names
    for run in runs:
        if run.file not in files or run.entrant not in entrants:
            raise ToolError(f"{path} has a run that is not in the race: {run.entrant}, {run.file}")
        race.runs.setdefault((run.file, run.entrant), run)
    return content[:intact_size]


def _read_manifest(folder: Path) -> Race:
    path = folder / _MANIFEST
    if not path.is_file():
        raise ToolError(f"{folder} is not a results folder: it has no {_MANIFEST}")
    try:
        manifest = json.loads(path.read_bytes())
        results_csv.check_format(manifest["format"], path)
        verification = manifest.get("verification")
        return Race(
            limits=_record(Limits, manifest["limits"]),
            entrants=[_record(EntrantRecord, entry) for entry in manifest["entrants"]],
            problems=[_record(ProblemRecord, entry) for entry in manifest["problems"]],
            is_ablation=manifest["is_ablation"],
            whole_scripts=manifest.get("whole_scripts", False),
            verification=_record(Verification, verification) if verification else None,
            objectives=manifest.get("objectives", False),
            machines=manifest["machines"],
        )
    except (KeyError, TypeError, ValueError) as error:
        raise ToolError(f"{path} is damaged: {error!r}") from error


def _record(kind: type[_Record], entry: dict[str, Any]) -> _Record:
    return kind(**{field.name: entry[field.name] for field in fields(kind) if field.name in entry})


def _write_manifest(folder: Path, race: Race) -> None:
    manifest = {
        "format": results_csv.format_of(race),
        "is_ablation": race.is_ablation,
        "whole_scripts": race.whole_scripts,
        "limits": race.limits,
        **({"verification": race.verification} if race.verification else {}),
        **({"objectives": True} if race.objectives else {}),
        "machines": race.machines,
        "entrants": race.entrants,
        "problems": race.problems,
    }
    draft = folder / f"{_MANIFEST}.new"
    with open(draft, "w") as file:
        file.write(json.dumps(manifest, default=vars, indent=1) + "\n")
        file.flush()
        os.fsync(file.fileno())
    draft.replace(folder / _MANIFEST)
