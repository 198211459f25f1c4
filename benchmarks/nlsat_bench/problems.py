"""Collects the problems that files, folders and lists name."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from nlsat_common.errors import ToolError
from nlsat_common.text import printable, read_lines, read_normalised

from . import checks, smtlib
from .results import ProblemRecord
from .status_table import StatusTable

_LIST_SUFFIXES = (".txt", ".list")


@dataclass(frozen=True)
class Problem:
    path: Path
    record: ProblemRecord
    outline: smtlib.Outline

    def read(self) -> bytes:
        script = read_normalised(self.path)
        if hashlib.sha256(script).hexdigest() != self.record.sha256:
            raise ToolError(f"{self.path} changed during the race")
        return script


def collect(
    paths: Sequence[Path], table: StatusTable | None = None, whole_scripts: bool = False
) -> list[Problem]:
    """Names each file by its path below the deepest folder that holds them all."""
    sources = [Path(os.path.abspath(source)) for path in paths for source in _expand_list(path)]
    root = Path(os.path.commonpath([path if path.is_dir() else path.parent for path in sources]))
    problems: dict[Path, Problem] = {}
    for source in sources:
        files, top = (_files_in(source), source) if source.is_dir() else ([source], root)
        for file in files:
            if file not in problems:
                name = str(file.relative_to(root))
                problems[file] = _load(file, name, _family(file, top, root), table, whole_scripts)
    return sorted(problems.values(), key=lambda problem: problem.record.name)


def _expand_list(path: Path) -> list[Path]:
    if not path.exists():
        raise ToolError(f"{path}: no such file or folder")
    if path.is_dir() or path.suffix.lower() not in _LIST_SUFFIXES:
        return [path]
    entries = list(_list_entries(path))
    if not entries:
        raise ToolError(f"the list {path} names no file")
    return entries


def _list_entries(listing: Path) -> Iterator[Path]:
    for number, line in enumerate(read_lines(listing), start=1):
        entry = line.strip()
        if not entry or entry.startswith("#"):
            continue
        places = [place for place in (listing.parent / entry, Path(entry)) if place.exists()]
        if not places:
            raise ToolError(f"{listing}, line {number}: {entry}: no such file or folder")
        yield places[0]


def _files_in(folder: Path) -> list[Path]:
    files: list[Path] = []
    visited = set()
    for parent, subfolders, names in os.walk(folder, onerror=_raise, followlinks=True):
        real_parent = os.path.realpath(parent)
        if real_parent in visited:
            subfolders.clear()
            continue
        visited.add(real_parent)
        subfolders.sort()
        files += [Path(parent, name) for name in names if _is_problem_name(name)]
    if not files:
        raise ToolError(f"{folder} holds no .smt2 file")
    return files


def _is_problem_name(name: str) -> bool:
    # Archives made on macOS hold each file's metadata under the same name behind "._".
    return name.lower().endswith(".smt2") and not name.startswith("._")


def _raise(error: OSError) -> None:
    raise error


def _family(file: Path, top: Path, root: Path) -> str:
    """The first folder below `top` on the way to the file, or else `top` itself."""
    folder = top.joinpath(*file.parent.relative_to(top).parts[:1])
    return str(folder.relative_to(root)) if folder != root else root.name or "/"


def _load(file: Path, name: str, family: str, table: StatusTable | None, is_whole: bool) -> Problem:
    script = read_normalised(file)
    try:
        outline = smtlib.outline(script)
        statuses = smtlib.check_statuses(script) if is_whole else []
    except ToolError as error:
        raise ToolError(f"{file}: {error}") from error
    record = ProblemRecord(
        name=printable(name),
        family=printable(family),
        sha256=hashlib.sha256(script).hexdigest(),
        header_status=None if is_whole else outline.status,
        table_status=table.status_of(file) if table else None,
        check_statuses=checks.spelled(statuses),
    )
    return Problem(file, record, outline)
