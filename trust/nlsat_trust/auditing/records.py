"""Reads audit files."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TextIO

from nlsat_common.errors import ToolError

from .. import sexpr
from ..solvers import Problem

_FORMAT = 1
_HEADER = re.compile(r"; clause-nlsat audit, format ([1-9][0-9]{0,8})")
_LONGEST_HEADER = 100
_OPENINGS = ("; problem", "; lemma")
_STATEMENTS = ("declare-const", "declare-fun", "define-fun", "assert")
_LOGICS = ("QF_NRA", "NRA", "QF_NIRA", "NIRA")
_NAME_COMMENT = re.compile(r"; (\S+): (.+)")


@dataclass
class Record:
    place: str
    is_lemma: bool
    is_complete: bool = False
    commands: list[str] = field(default_factory=list)
    input_names: dict[str, str] = field(default_factory=dict)

    def problem(self) -> Problem:
        """Raises ValueError for any command that could sway the answer or act on the machine."""
        openings = {f"(set-logic {logic})": logic for logic in _LOGICS}
        if not self.commands or self.commands[0] not in openings:
            raise ValueError(f"it does not begin by setting one of the logics {', '.join(_LOGICS)}")
        if self.commands[-1] != "(check-sat)":
            raise ValueError("it does not end with (check-sat)")
        statements = self.commands[1:-1]
        for statement in statements:
            parsed = sexpr.parse(statement)
            if not parsed or parsed[0] not in _STATEMENTS:
                raise ValueError(f"'{statement[:40]}' is not a declaration or an assertion")
        return Problem(openings[self.commands[0]], "\n".join(statements))


def open_audit(path: Path) -> TextIO:
    """Checks the header, and leaves the file at line 2."""
    file = path.open(encoding="utf-8-sig", errors="replace")
    header = _HEADER.fullmatch(file.readline(_LONGEST_HEADER).strip())
    if header and int(header[1]) <= _FORMAT:
        return file
    file.close()
    if header:
        raise ToolError(f"{path} has format {header[1]}; this tool reads up to format {_FORMAT}")
    raise ToolError(f"{path} is not an audit file; write one with clause_nlsat.audit=FILE")


def read_records(path: Path) -> Iterator[Record]:
    """Only the last record can be incomplete."""
    record = None
    with open_audit(path) as file:
        for number, raw_line in enumerate(file, start=2):
            line = raw_line.strip()
            if line in _OPENINGS:
                if record:
                    raise ToolError(f"{record.place}: the record does not end with (reset)")
                record = Record(f"{path}:{number}", is_lemma=line == "; lemma")
            elif record is None:
                if line and not raw_line.endswith("\n") and _starts_an_opening(line):
                    record = Record(f"{path}:{number}", is_lemma=False)
                elif line and not line.startswith(";"):
                    raise ToolError(f"{path}:{number}: expected '; problem' or '; lemma'")
            elif line == "(reset)":
                record.is_complete = True
                yield record
                record = None
            elif name := _NAME_COMMENT.fullmatch(line):
                record.input_names[name[1]] = name[2]
            elif line and not line.startswith(";"):
                record.commands.append(line)
    if record:
        yield record


def _starts_an_opening(line: str) -> bool:
    return any(opening.startswith(line) for opening in _OPENINGS)
