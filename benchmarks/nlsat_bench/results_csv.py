"""The format of results.csv: one line a run, and no cell that a spreadsheet would evaluate."""

import csv
import io
import json
from collections.abc import Iterable
from pathlib import Path

from nlsat_common.certificates import Verdict
from nlsat_common.errors import ToolError

from .results import Answer, ProblemRecord, Race, Run

# The version of a results folder. Readers ignore columns and keys that they do not know, so
# only a change of meaning raises it, and then every earlier version must still be read.
FORMAT = 4

_COLUMNS = (
    "format",
    "file",
    "family",
    "entrant",
    "answer",
    "expected",
    "cpu_s",
    "wall_s",
    "memory_mb",
    "conflicts",
    "stages",
    "host",
    "message",
    "checks",
    "certificate",
    "certificate_bytes",
    "checker_cpu_s",
    "optima",
    # Last, because its closing brace shows that the line is whole.
    "counters",
)
_FIRST_FORMAT_WITH = {
    "checks": 2,
    "certificate": 3,
    "certificate_bytes": 3,
    "checker_cpu_s": 3,
    "optima": 4,
}

# The apostrophe is among these so that removing one apostrophe always restores the text.
_UNSAFE_STARTS = ("=", "+", "-", "@", " ", "'")


# A script may have more checks than the module allows a cell characters by default.
csv.field_size_limit(2**31 - 1)


def format_of(race: Race) -> int:
    """The earliest format that holds the race, so that older readers open all that they can.

    A reader of format 1 would take a whole script's answer for that of its first check, one of
    format 2 would overlook a rejected certificate, and one of format 3 optima that differ.
    """
    if race.objectives:
        return 4
    if race.verification:
        return 3
    return 2 if race.whole_scripts else 1


def check_format(version: int, path: Path) -> None:
    if version > FORMAT:
        raise ToolError(
            f"{path} has format {version}, but this version of the tool reads up to {FORMAT}; "
            "use a newer clause-nlsat"
        )


def header_line(version: int) -> bytes:
    return _line(_columns(version))


def run_line(run: Run, problem: ProblemRecord, version: int) -> bytes:
    cells = vars(run) | {
        "format": version,
        "family": problem.family,
        "expected": problem.expected,
        "optima": json.dumps(run.optima),
        "counters": json.dumps(run.counters, separators=(",", ":")),
    }
    return _line(cells[column] for column in _columns(version))


def parse(content: bytes, path: Path) -> tuple[list[Run], int]:
    """The runs, and how many bytes of the content precede a torn last line."""
    lines = content.split(b"\n")
    if len(lines) == 1:
        return [], 0
    header = _cells(lines[0])
    runs = []
    for number, line in enumerate(lines[1:], start=2):
        if not line.strip():
            continue
        try:
            row = dict(zip(header, _cells(line), strict=False))
            check_format(int(row["format"]), path)
            runs.append(_run(row))
        except (KeyError, ValueError, csv.Error) as error:
            if number == len(lines):
                return runs, len(content) - len(line)
            raise ToolError(
                f"{path}, line {number} is damaged; delete the line to repeat its run"
            ) from error
    return runs, len(content)


def _columns(version: int) -> list[str]:
    return [column for column in _COLUMNS if version >= _FIRST_FORMAT_WITH.get(column, 1)]


def _line(cells: Iterable[object]) -> bytes:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerow(map(_defuse, cells))
    return buffer.getvalue().encode()


def _defuse(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_UNSAFE_STARTS) else cell


def _cells(line: bytes) -> list[str]:
    text = line.decode(errors="replace").removeprefix("\ufeff")
    return [cell.removeprefix("'") for cell in next(csv.reader([text]), [])]


def _run(row: dict[str, str]) -> Run:
    return Run(
        file=row["file"],
        entrant=row["entrant"],
        answer=Answer(row["answer"]),
        cpu_s=float(row["cpu_s"]),
        wall_s=float(row["wall_s"]),
        memory_mb=float(row["memory_mb"]),
        conflicts=int(row["conflicts"]) if row["conflicts"] else None,
        stages=int(row["stages"]) if row["stages"] else None,
        host=row["host"],
        message=row["message"],
        counters=json.loads(row["counters"]),
        checks=row.get("checks", ""),
        certificate=Verdict(row["certificate"]) if row.get("certificate") else None,
        certificate_bytes=int(row["certificate_bytes"]) if row.get("certificate_bytes") else None,
        checker_cpu_s=float(row["checker_cpu_s"]) if row.get("checker_cpu_s") else None,
        optima=tuple(json.loads(row.get("optima", "[]"))),
    )
