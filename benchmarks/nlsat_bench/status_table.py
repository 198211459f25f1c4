"""Reads a table of known answers."""

import csv
import os
from collections.abc import Iterator
from pathlib import Path, PurePath

from nlsat_common.errors import ToolError
from nlsat_common.text import read_lines

_STATUSES = {"sat": "sat", "unsat": "unsat", "unknown": None, "": None}


class StatusTable:
    """Columns `file` and `status`, separated by tabs, commas or semicolons."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.match_count = 0
        self._statuses: dict[PurePath, str | None] = {}
        for number, file, status in self._rows():
            if status not in _STATUSES:
                raise ToolError(f"{path}, line {number}: '{status}' is not sat, unsat or unknown")
            # The first key finds the file beside the table, the second finds a copy elsewhere.
            for key in (Path(os.path.abspath(path.parent / file)), PurePath(file)):
                if self._statuses.setdefault(key, _STATUSES[status]) != _STATUSES[status]:
                    raise ToolError(f"{path}, line {number}: {file} already has another status")

    def status_of(self, file: Path) -> str | None:
        """The status in the row that matches the longest end of this absolute path."""
        for start in range(len(file.parts)):
            ending = PurePath(*file.parts[start:])
            if ending in self._statuses:
                self.match_count += 1
                return self._statuses[ending]
        return None

    def _rows(self) -> Iterator[tuple[int, str, str]]:
        lines = read_lines(self.path)
        header_number, delimiter, header = self._find_header(lines)
        for number, line in enumerate(lines[header_number:], start=header_number + 1):
            cells = _split(line, delimiter)
            if not any(cells) or line.startswith("#"):
                continue
            row = dict(zip(header, cells, strict=False))
            if not row.get("file") or "status" not in row:
                raise ToolError(f"{self.path}, line {number}: expected a file and its status")
            yield number, row["file"], row["status"].lower()

    def _find_header(self, lines: list[str]) -> tuple[int, str, list[str]]:
        for number, line in enumerate(lines, start=1):
            for delimiter in "\t,;":
                header = _split(line.lower(), delimiter)
                if "file" in header and "status" in header:
                    return number, delimiter, header
        raise ToolError(f"{self.path} needs a header row with the columns 'file' and 'status'")


def _split(line: str, delimiter: str) -> list[str]:
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter), [])]
    except csv.Error:
        # Too long for a cell. As one piece, the line is reported like any other that is no row.
        return [line]
