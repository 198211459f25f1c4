"""Runs each tool on each problem, one at a time."""

import os
import re
import shutil
import signal
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from nlsat_common import installing
from nlsat_common.errors import ToolError

from .classics import CLASSICS
from .notation import Elimination

# Without abbreviations, each atom is printed wherever it occurs.
_WHOLE_TERMS = ("pp.min_alias_size=1000000000", "pp.max_depth=1000000000")
_QEPCAD_CELLS = "+N50000000"
_QEPCAD_RESULT = re.compile(r"quantifier-free formula:(.*?)=====", re.DOTALL)


@dataclass(frozen=True)
class Tool:
    name: str
    command: Sequence[str]
    script_for: Callable[[Elimination], str]
    atoms_in: Callable[[str], int | None]
    """None if the output has no formula without quantifiers."""


def table(names: Sequence[str], binary: Path | None, seconds: float) -> Iterator[str]:
    """The lines of a Markdown table, as they are measured."""
    if strangers := set(names) - set(CLASSICS):
        raise ToolError(
            f"there is no problem '{min(strangers)}'; choose from {', '.join(CLASSICS)}"
        )
    tools = [
        _tactic("clause-qe", binary or installing.our_z3(), "clause-qe"),
        _tactic("qe", installing.stock_z3(), "(using-params qe :qe-nonlinear true)"),
        _tactic("qe2", installing.stock_z3(), "qe2"),
    ]
    if shutil.which("qepcad"):
        tools.append(Tool("QEPCAD", ["qepcad", _QEPCAD_CELLS], Elimination.qepcad, _qepcad_atoms))
    yield f"| Atoms, seconds | {' | '.join(tool.name for tool in tools)} |"
    yield "|---|" + "--:|" * len(tools)
    for name in names or CLASSICS:
        cells = [_measure(tool, CLASSICS[name], seconds) for tool in tools]
        yield f"| {name} | {' | '.join(cells)} |"


def _tactic(name: str, binary: Path, tactic: str) -> Tool:
    def script_for(problem: Elimination) -> str:
        return f"{problem.declarations()}(assert {problem.smtlib()})\n(apply {tactic})\n"

    return Tool(name, [str(binary.absolute()), "-in", *_WHOLE_TERMS], script_for, _goal_atoms)


def _goal_atoms(output: str) -> int | None:
    if not output.startswith("(goals") or re.search(r"\((exists|forall) ", output):
        return None
    return len(re.findall(r"\((?:[<>]=?|=|distinct)\s", output))


def _qepcad_atoms(output: str) -> int | None:
    result = _QEPCAD_RESULT.search(output)
    return len(re.findall(r"[<>/]=|[<>=]", result[1])) if result else None


def _measure(tool: Tool, problem: Elimination, seconds: float) -> str:
    start = time.monotonic()
    with subprocess.Popen(
        tool.command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            output, _ = process.communicate(tool.script_for(problem), timeout=seconds)
        except subprocess.TimeoutExpired:
            return "timeout"
        finally:
            # QEPCAD has helper processes.
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
    atoms = tool.atoms_in(output)
    return "fails" if atoms is None else f"{atoms}, {time.monotonic() - start:.2f}"
