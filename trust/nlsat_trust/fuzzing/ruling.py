"""What can come of a case."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto

from nlsat_common.final_check import failed_check_in

from ..session import SolverCrashedError, SolverHungError
from ..solvers import Answer, RejectedError


class Fault(StrEnum):
    WRONG_SAT = "wrong-sat"
    WRONG_UNSAT = "wrong-unsat"
    BAD_MODEL = "bad-model"
    FAILED_CHECK = "failed-check"
    BAD_CORE = "bad-core"
    BAD_ELIMINATION = "bad-elimination"
    BAD_OPTIMUM = "bad-optimum"
    BAD_CERTIFICATE = "bad-certificate"
    CONTRADICTION = "contradiction"
    ERROR = "error"
    CRASH = "crash"
    PEER = "peer"
    """Not ours: a peer is wrong, or the peers contradict each other."""


class Event(Enum):
    CONFLICTS = auto()
    RESTARTS = auto()
    LEMMA_DELETION = auto()
    PROBES = auto()
    LATER_ENGINES = auto()
    THREADS = auto()
    FOREIGN_LEMMAS = auto()
    ARITHMETIC_LEMMAS = auto()
    ANSWERED_BY_SMT_CORE = auto()
    ANSWERED_BY_Z3 = auto()
    PROJECTED_MODELS = auto()
    INSTANCES = auto()
    ANSWERED_BY_MULTIPLIERS = auto()
    KILLED = auto()
    MODEL_CHECKED = auto()
    MODEL_UNCHECKED = auto()
    MODEL_APPROXIMATE = auto()
    CORE_CHECKED = auto()
    CORE_UNCHECKED = auto()
    CORE_MINIMAL = auto()
    PROOF_READ = auto()
    REFUTATION_VERIFIED = auto()
    REFUTATION_UNCERTIFIED = auto()
    MODEL_VERIFIED = auto()
    MODEL_UNCERTIFIED = auto()
    CHECKER_TIMED_OUT = auto()
    ELIMINATION_CHECKED = auto()
    ELIMINATION_UNCHECKED = auto()
    FULL_ELIMINATION_AGREED = auto()
    FULL_ELIMINATION_UNDECIDED = auto()
    OPTIMUM_ATTAINED = auto()
    OPTIMUM_APPROACHED = auto()
    OPTIMUM_UNBOUNDED = auto()
    OPTIMUM_ENCLOSED = auto()
    OPTIMUM_CHECKED = auto()
    OPTIMUM_UNCHECKED = auto()
    LEFT_TO_Z3S_OPTIMISER = auto()
    UNSAT_UNCONFIRMED = auto()
    PEER_REJECTED = auto()
    PAIR_COMPARED = auto()
    API_CHECK = auto()
    API_CHECK_TAKEN = auto()
    API_CHECK_UNDECIDED = auto()
    API_MODEL_BLOCKED = auto()
    API_IRRATIONAL_BLOCKED = auto()
    API_MODEL_READ_LATER = auto()
    API_REPLAYED = auto()
    API_SKIPPED = auto()


class FailedCheckError(Exception):
    """A model failed the solver's own final check."""


@dataclass(frozen=True)
class Failure:
    fault: Fault
    detail: str
    check: int | None = None
    """Which check of a sequence of calls."""


@dataclass
class Ruling:
    answer: Answer = Answer.UNKNOWN
    peer_answers: dict[str, Answer] = field(default_factory=dict)
    events: Counter[Event] = field(default_factory=Counter)
    failure: Failure | None = None


def rule(find_failure: Callable[[Ruling], Failure | None]) -> Ruling:
    """Runs the function on a new ruling, and records how a solver broke down under it."""
    ruling = Ruling()
    try:
        ruling.failure = find_failure(ruling)
    except FailedCheckError as trace:
        ruling.failure = Failure(Fault.FAILED_CHECK, str(trace))
    except RejectedError as error:
        ruling.failure = Failure(Fault.ERROR, str(error))
    except SolverCrashedError as crash:
        ruling.failure = Failure(Fault.CRASH, str(crash))
    except SolverHungError as hang:
        ruling.events[Event.KILLED] += 1
        if failed_check := failed_check_in(hang.output):
            ruling.failure = Failure(Fault.FAILED_CHECK, failed_check)
    return ruling
