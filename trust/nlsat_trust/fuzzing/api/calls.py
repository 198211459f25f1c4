"""A sequence of calls. Any part of one is a sequence too, which is what shrinking needs."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, StrEnum, auto

OUR_TACTIC = "clause-nlsat"
# It also stands in for ours on stock z3py, where no other tactic gives cores in all our theories.
STOCK_TACTIC = "smt"
SIMPLE_SOLVER = "SimpleSolver"
# Under it, Z3 takes the operators of bit-vectors and datatypes for uninterpreted functions.
NARROW_LOGIC = "AUFNIRA"


class Method(Enum):
    ASSERT = auto()
    TRACK = auto()
    BLOCK = auto()
    """Asserts that a constant in `formulas` differs from its value in the last model."""
    PUSH = auto()
    POP = auto()
    CHECK = auto()
    """Its formulas are the assumptions. Its setting, if any, is a limit for this check alone."""
    INTERRUPTED_CHECK = auto()
    READ = auto()
    """Evaluates the models whose reading was put off."""
    KEEP = auto()
    """Holds on to a formula, so that it is the same object when it comes back."""
    FORGET = auto()
    """Drops all references to terms, so that Z3 frees the popped ones and reuses their numbers."""
    COPY = auto()
    TRANSLATE = auto()
    """A copy into a new context."""
    RESET = auto()
    INTERRUPT = auto()
    SET = auto()
    SET_GLOBALLY = auto()
    SET_OPTION = auto()
    """One of clause_nlsat's. The campaign fills in the setting, since it has the table."""
    FORBID = auto()
    """Attaches a user propagator that keeps the Boolean constant in `formulas` false."""


class Reading(StrEnum):
    """When a check's model is taken from the solver and evaluated."""

    AT_ONCE = "at once"
    HELD = "held"
    """Taken at once, and evaluated by a READ."""
    LATE = "late"
    """Taken by a READ, unless another check comes first."""


@dataclass(frozen=True)
class Call:
    method: Method
    age: int = 0
    """Of its solver: 0 is the latest copy. It wraps around."""
    formulas: tuple[str, ...] = ()
    setting: tuple[str, bool | int | str] = ("", 0)
    levels: int = 1
    """Of a pop."""
    reading: Reading = Reading.AT_ONCE


@dataclass(frozen=True)
class CallSequence:
    kind: str | None
    """A logic for SolverFor(), either tactic, or SIMPLE_SOLVER; None stands for Solver()."""
    calls: tuple[Call, ...]
    settings: Mapping[str, str]
    asks_every_peer: bool = False

    @property
    def is_on_tactic(self) -> bool:
        return self.kind in (OUR_TACTIC, STOCK_TACTIC)

    @property
    def is_on_our_tactic(self) -> bool:
        """Any other solver reaches our code only under as_default."""
        return self.kind == OUR_TACTIC
