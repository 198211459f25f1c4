"""A sequence of calls. Any part of one is a sequence too, which is what shrinking needs."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto


class Method(Enum):
    ASSERT = auto()
    TRACK = auto()
    PUSH = auto()
    POP = auto()
    CHECK = auto()
    """Its formulas are the assumptions."""
    INTERRUPTED_CHECK = auto()
    COPY = auto()
    TRANSLATE = auto()
    """A copy into a new context."""
    RESET = auto()
    INTERRUPT = auto()
    SET = auto()
    SET_GLOBALLY = auto()
    FORBID = auto()
    """Attaches a user propagator that keeps the Boolean constant in `formulas` false."""


@dataclass(frozen=True)
class Call:
    method: Method
    age: int = 0
    """Of its solver: 0 is the latest copy. It wraps around."""
    formulas: tuple[str, ...] = ()
    setting: tuple[str, bool | int] = ("", 0)


@dataclass(frozen=True)
class CallSequence:
    logic: str | None
    """For SolverFor(); None stands for Solver()."""
    calls: tuple[Call, ...]
    settings: Mapping[str, str]
    asks_every_peer: bool = False
