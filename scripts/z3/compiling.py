"""Runs CMake and Ninja on the wrapper project in the cache."""

import os
import re
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import trees
from reporting import BuildError, say

PIP_TOOL = Path(__file__).resolve().parent.parent / "lib" / "pip-tool"
BYTES_PER_JOB = 1500 * 2**20


def suitable_cmake(cmake: str, source: Path) -> str:
    """Returns `cmake` if it is new enough for the Z3 in `source`, else the pinned one from pip."""
    needed = re.search(r"VERSION (\d+)\.(\d+)", (source / "CMakeLists.txt").read_text("utf-8"))
    present = re.search(r"(\d+)\.(\d+)", subprocess.check_output([cmake, "--version"], text=True))
    if needed and present and [*map(int, present.groups())] >= [*map(int, needed.groups())]:
        return cmake
    return subprocess.check_output([str(PIP_TOOL), "cmake"], text=True).strip()


def job_count() -> int:
    requested = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", "")
    if requested.isdecimal() and int(requested) > 0:
        return int(requested)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return max(1, min(len(os.sched_getaffinity(0)), memory // BYTES_PER_JOB))


def failed_component(line: str) -> str:
    """Names the component whose object a line of Ninja's output reports as failed, or is empty."""
    failure = re.match(r"FAILED: .*CMakeFiles/([^/]+)\.dir/\S+\.o\b", line)
    return failure[1] if failure else ""


def compile_with_fallback(
    attempt: Callable[[set[str]], set[str]], file_by_file: set[str]
) -> set[str]:
    """Repeats `attempt` with more and more components compiled file by file, until it succeeds.

    `attempt` takes those components and returns the ones that failed. The result is the set that
    succeeded.
    """
    while failed := attempt(file_by_file):
        if broken := failed & file_by_file:
            raise BuildError(f"Z3's component {min(broken)} does not compile")
        say(f"compiling {', '.join(sorted(failed))} again, file by file")
        file_by_file = file_by_file | failed
    return file_by_file


class CachedBuild:
    """The build of one cache entry, whose `project` and `source` folders are in place."""

    def __init__(self, entry: Path, cmake: str, compiler: str, lock: int) -> None:
        self._entry = entry
        self._build = entry / "build"
        self._cmake = suitable_cmake(cmake, entry / "source")
        self._compiler = compiler
        # Children inherit the lock, so that it holds while they outlive a killed parent.
        self._lock = lock

    def run(self) -> None:
        record = self._entry / "file-by-file.txt"
        known = set(record.read_text().split()) if record.exists() else set()
        needed = compile_with_fallback(self._attempt, known)
        trees.write_if_changed(record, "\n".join(sorted(needed)).encode())

    def _attempt(self, file_by_file: set[str]) -> set[str]:
        self._configure(sorted(file_by_file))
        return self._compile()

    def _configure(self, file_by_file: Sequence[str]) -> None:
        # Configuring afresh forgets failed checks and the paths of tools that are gone. It is not
        # done with --fresh, which would also delete the objects in CMakeFiles/.
        (self._build / "CMakeCache.txt").unlink(missing_ok=True)
        command = [self._cmake, "-G", "Ninja", "-S", "project", "-B", "build"]
        command += [f"-DCMAKE_CXX_COMPILER={self._first_compiler()}"]
        command += [f"-DPython3_EXECUTABLE={os.path.realpath(sys.executable)}"]
        command += [f"-DFILE_BY_FILE={';'.join(file_by_file)}"]
        result = subprocess.run(
            command,
            cwd=self._entry,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            pass_fds=[self._lock],
            check=False,
        )
        if result.returncode != 0:
            raise BuildError(f"configuring Z3 failed:\n{result.stdout.rstrip()}")

    def _first_compiler(self) -> str:
        """The name this entry knows its compiler by. Another name for it would recompile all."""
        record = self._entry / "compiler.txt"
        first = record.read_text() if record.exists() else self._compiler
        if os.path.realpath(first) != os.path.realpath(self._compiler):
            first = self._compiler
        trees.write_if_changed(record, first.encode())
        return first

    def _compile(self) -> set[str]:
        failed = set()
        with subprocess.Popen(
            [self._cmake, "--build", str(self._build), "--parallel", str(job_count())],
            env={**os.environ, "NINJA_STATUS": "[Z3 %f/%t, %es] "},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            pass_fds=[self._lock],
        ) as ninja:
            for line in ninja.stdout or ():
                print(line, end="", file=sys.stderr, flush=True)
                if component := failed_component(line):
                    failed.add(component)
        if ninja.returncode != 0 and not failed:
            raise BuildError("building Z3 failed")
        return failed
