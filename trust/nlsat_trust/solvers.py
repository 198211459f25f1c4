"""The solvers that check ours, and what all solvers have in common."""

import math
import re
import sys
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import ClassVar

from nlsat_common import installing

from .session import Session, SolverLostError

_ERROR = re.compile(r"^(\(error|unsupported).*", re.MULTILINE)
_LONGEST_MILLISECONDS = 2**32 - 2
_CVC5_SPELLINGS = {
    "(_ update-field ": "(_ update ",
    "(_ int2bv ": "(_ int_to_bv ",
    "(bv2nat ": "(ubv_to_int ",
}


class Answer(StrEnum):
    SAT = "sat"
    UNSAT = "unsat"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class Problem:
    logic: str
    statements: str
    """Declarations and assertions."""


class RejectedError(Exception):
    """The solver printed an error, so its answer would be about another problem."""


def milliseconds(seconds: float) -> int:
    return min(math.ceil(1000 * seconds), _LONGEST_MILLISECONDS)


def error_in(reply: str) -> str | None:
    error = _ERROR.search(reply)
    return error[0] if error else None


def is_cut_short(message: str) -> bool:
    return "canceled" in message or "resource limit" in message


def answer_in(reply: str) -> Answer | None:
    return next((Answer(line) for line in reply.split("\n") if line in tuple(Answer)), None)


class Solver:
    """Speaks Z3's dialect, unless a subclass says otherwise."""

    name: ClassVar[str]
    # How late an answer may be before the watchdog strikes.
    grace_seconds: ClassVar[float] = 0.5
    # For commands other than checks, which take no time on all but huge problems.
    command_seconds: ClassVar[float] = 10.0

    def __init__(self, command: Sequence[str], timeout: float, opening: str = "") -> None:
        self._session = Session(command, opening)
        self._timeout = timeout

    def close(self) -> None:
        self._session.close()

    def evaluate(self, formula: str) -> bool | None:
        """Its truth in the last model, or None if the solver cannot work that out."""
        value = self._run_check(f"(eval {formula} :completion true)")
        if (error := error_in(value)) and not is_cut_short(error):
            raise RejectedError(error)
        return {"true": True, "false": False}.get(value)

    def model(self) -> str:
        return self._run("(get-model)")

    def _run_check(self, command: str) -> str:
        return self._session.ask(command, self._timeout + self.grace_seconds)

    def _run(self, commands: str) -> str:
        reply = self._session.ask(commands, self.command_seconds)
        if error := error_in(reply):
            raise RejectedError(error)
        return reply


class Peer(Solver, ABC):
    """A solver that shares no code with our engine."""

    def solve(self, problem: Problem) -> Answer:
        """Raises RejectedError if it cannot read the problem. A crash only leaves it undecided."""
        try:
            self._run(f"{self._fresh_start(problem.logic)}\n{self._respelt(problem.statements)}")
            return answer_in(self._run_check(self._check(problem.logic))) or Answer.UNKNOWN
        except SolverLostError:
            return Answer.UNKNOWN

    def _respelt(self, text: str) -> str:
        return text

    @abstractmethod
    def _fresh_start(self, logic: str) -> str: ...

    @abstractmethod
    def _check(self, logic: str) -> str: ...


class StockZ3(Peer):
    name = "z3"

    def __init__(self, timeout: float) -> None:
        super().__init__([str(installing.stock_z3()), "-in"], timeout, opening="(push 1)")

    def _fresh_start(self, logic: str) -> str:
        # A reset would cost as much as most checks do.
        return f"(pop 1)(push 1)(set-option :timeout {milliseconds(self._timeout)})"

    def _check(self, logic: str) -> str:
        # On small problems the default strategy takes longer to set up than these take to answer.
        quick = {
            "QF_NRA": "qfnra-nlsat",
            "QF_NIRA": "(or-else (try-for (then smt fail-if-undecided) 30) default)",
        }
        return f"(check-sat-using {quick.get(logic, 'default')})"


class Cvc5(Peer):
    name = "cvc5"
    # It does not look at the clock inside its algebra, and a restart is cheaper than the wait.
    grace_seconds = 0.05

    def __init__(self, timeout: float) -> None:
        server = Path(__file__).with_name("cvc5_server.py")
        arguments = (server, installing.cvc5_modules(), milliseconds(timeout))
        super().__init__([sys.executable, "-I", "-S", *map(str, arguments)], timeout)

    def evaluate(self, formula: str) -> bool | None:
        value = self._run_check(f"(get-value ({self._respelt(formula)}))").rpartition(" ")[2]
        return {"true))": True, "false))": False}.get(value)

    def _respelt(self, text: str) -> str:
        for z3s, own in _CVC5_SPELLINGS.items():
            text = text.replace(z3s, own)
        return text

    def _fresh_start(self, logic: str) -> str:
        return f"(set-logic {logic})"

    def _check(self, logic: str) -> str:
        return "(check-sat)"


PEERS = (StockZ3, Cvc5)
