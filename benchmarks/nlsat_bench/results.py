"""What a race consists of, and what it finds. store.py puts these on disk."""

from dataclasses import dataclass, field
from enum import StrEnum

from nlsat_common.certificates import Verdict


class Answer(StrEnum):
    SAT = "sat"
    UNSAT = "unsat"
    UNKNOWN = "unknown"
    TIMEOUT = "timeout"
    MEMOUT = "memout"
    CRASH = "crash"
    ERROR = "error"

    @property
    def solves(self) -> bool:
        return self in (Answer.SAT, Answer.UNSAT)


@dataclass(frozen=True)
class Limits:
    cpu_s: float
    wall_s: float
    memory_mb: int

    @staticmethod
    def of_cpu_time(cpu_s: float, memory_mb: int) -> "Limits":
        # Generous, so that a busy machine does not turn solved files into timeouts.
        return Limits(cpu_s, 5 * cpu_s + 5, memory_mb)

    def __str__(self) -> str:
        return f"{self.cpu_s:g} s of CPU time, {self.wall_s:g} s of wall time, {self.memory_mb} MB"


@dataclass(frozen=True)
class EntrantRecord:
    name: str
    # What was asked for, apart from where the program lies: a moved binary is still the same.
    configuration: str
    version: str
    sha256: str


@dataclass(frozen=True)
class ProblemRecord:
    name: str
    family: str
    sha256: str
    header_status: str | None = None
    table_status: str | None = None
    # In a race of whole scripts, in the spelling of checks.py.
    check_statuses: str = ""

    @property
    def expected(self) -> str | None:
        return self.header_status or self.table_status


@dataclass(frozen=True)
class Run:
    file: str
    entrant: str
    answer: Answer
    cpu_s: float
    wall_s: float
    memory_mb: float
    conflicts: int | None = None
    stages: int | None = None
    host: str = ""
    message: str = ""
    counters: dict[str, float] = field(default_factory=dict)
    # For a whole script: the answers given within the limits, in the spelling of checks.py.
    checks: str = ""
    # For each answer of an entrant that verifies. The message then says why it is not verified.
    certificate: Verdict | None = None
    certificate_bytes: int | None = None
    checker_cpu_s: float | None = None
    # In a race of objectives: the value or interval printed for each, if the run ended normally.
    optima: tuple[str, ...] = ()


@dataclass(frozen=True)
class Verification:
    checker_cpu_s: float
    # For each entrant that verifies: the one that differs from it only in that, if there is one.
    plain_entrants: dict[str, str | None]


@dataclass
class Race:
    limits: Limits
    entrants: list[EntrantRecord]
    problems: list[ProblemRecord]
    is_ablation: bool = False
    whole_scripts: bool = False
    verification: Verification | None = None
    objectives: bool = False
    # Descriptions by host name.
    machines: dict[str, str] = field(default_factory=dict)
    # By file and entrant.
    runs: dict[tuple[str, str], Run] = field(default_factory=dict)

    @property
    def entrant_names(self) -> list[str]:
        return [entrant.name for entrant in self.entrants]

    @property
    def planned_runs(self) -> int:
        return len(self.problems) * len(self.entrants)
