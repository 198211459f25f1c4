"""Runs the solvers on a case, and decides who is at fault."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto

from ..session import SolverCrashedError, SolverHungError, SolverLostError
from ..solvers import Answer, Cvc5, Peer, RejectedError
from . import brute_force
from .case import Assertion, Case
from .subject import Subject


class Fault(StrEnum):
    WRONG_SAT = "wrong-sat"
    WRONG_UNSAT = "wrong-unsat"
    BAD_MODEL = "bad-model"
    BAD_CORE = "bad-core"
    BAD_ELIMINATION = "bad-elimination"
    ERROR = "error"
    CRASH = "crash"
    PEER = "peer"
    """Not ours: a peer is wrong, or the peers contradict each other."""


class Event(Enum):
    CONFLICTS = auto()
    KILLED = auto()
    MODEL_CHECKED = auto()
    MODEL_UNCHECKED = auto()
    CORE_CHECKED = auto()
    CORE_UNCHECKED = auto()
    ELIMINATION_CHECKED = auto()
    ELIMINATION_UNCHECKED = auto()
    UNSAT_UNCONFIRMED = auto()
    PEER_REJECTED = auto()


@dataclass(frozen=True)
class Failure:
    fault: Fault
    detail: str


@dataclass
class Ruling:
    answer: Answer = Answer.UNKNOWN
    peer_answers: dict[str, Answer] = field(default_factory=dict)
    events: Counter[Event] = field(default_factory=Counter)
    failure: Failure | None = None


@dataclass(frozen=True)
class _Opinion:
    solver: str
    answer: Answer
    model_holds: bool | None = None

    def __str__(self) -> str:
        model = {True: " with a checked model", False: " with a false model", None: ""}
        return f"{self.solver} says {self.answer}{model[self.model_holds]}"


class Referee:
    def __init__(self, subject: Subject, peers: Sequence[Peer]) -> None:
        self._subject = subject
        self._peers = peers

    def close(self) -> None:
        for solver in (self._subject, *self._peers):
            solver.close()

    def judge(self, case: Case) -> Ruling:
        ruling = Ruling()
        try:
            ruling.failure = self._find_failure(case, ruling)
        except RejectedError as error:
            ruling.failure = Failure(Fault.ERROR, str(error))
        except SolverCrashedError as crash:
            ruling.failure = Failure(Fault.CRASH, str(crash))
        except SolverHungError:
            ruling.events[Event.KILLED] += 1
        return ruling

    def _find_failure(self, case: Case, ruling: Ruling) -> Failure | None:
        attempt = self._subject.solve(case)
        ruling.answer = attempt.answer
        ruling.events[Event.CONFLICTS] += attempt.had_conflicts
        ours = _Opinion(self._subject.name, attempt.answer, self._check_model(case, ruling))
        if ours.model_holds is False:
            return Failure(Fault.BAD_MODEL, "an assertion is false in the model")

        theirs = self._consult(case, ruling, expect_model=ours.model_holds is True)
        ruling.peer_answers = {opinion.solver: opinion.answer for opinion in theirs}
        if ours.answer is Answer.UNSAT and Answer.UNSAT not in ruling.peer_answers.values():
            ruling.events[Event.UNSAT_UNCONFIRMED] += 1
        if fault := _blame(ours, theirs):
            return Failure(fault, "; ".join(map(str, [ours, *theirs])))
        if ours.answer is Answer.UNSAT and case.names:
            return self._check_core(case, ruling)
        if case.has_quantifiers and not case.names:
            return self._check_elimination(case, ruling)
        return None

    def _check_model(self, case: Case, ruling: Ruling) -> bool | None:
        if ruling.answer is not Answer.SAT:
            return None
        try:
            if case.has_quantifiers:
                holds = self._holds_at_our_values(case)
            else:
                holds = self._subject.evaluate(case.conjunction)
        except SolverHungError:
            holds = None
        ruling.events[Event.MODEL_UNCHECKED if holds is None else Event.MODEL_CHECKED] += 1
        return holds

    def _holds_at_our_values(self, case: Case) -> bool | None:
        """No evaluator reads quantifiers. The first peer reads algebraic numbers."""
        pins = tuple(map(Assertion, self._subject.values(case)))
        answer = self._peers[0].solve(Case(case.assertions + pins, {}).problem())
        return None if answer is Answer.UNKNOWN else answer is Answer.SAT

    def _check_elimination(self, case: Case, ruling: Ruling) -> Failure | None:
        result = self._subject.eliminate(case)
        if result is None:
            return None
        if Case((Assertion(result),), {}).has_quantifiers:
            return Failure(Fault.BAD_ELIMINATION, "a quantifier is left")
        difference = Case((Assertion(f"(xor {case.conjunction} {result})"),), {})
        theirs = self._consult(difference, ruling, expect_model=False)
        if fault := _blame(_Opinion(self._subject.name, Answer.UNSAT), theirs):
            detail = f"of a difference from {result}, {'; '.join(map(str, theirs))}"
            return Failure(fault if fault is Fault.PEER else Fault.BAD_ELIMINATION, detail)
        is_checked = any(opinion.answer is Answer.UNSAT for opinion in theirs)
        ruling.events[Event.ELIMINATION_CHECKED if is_checked else Event.ELIMINATION_UNCHECKED] += 1
        return None

    def _check_core(self, case: Case, ruling: Ruling) -> Failure | None:
        core = self._subject.core()
        if strangers := core - case.names:
            return Failure(Fault.BAD_CORE, f"no assertion is named {', '.join(sorted(strangers))}")
        answers = list(ruling.peer_answers.values())
        if core != case.names:
            theirs = self._consult(case.restricted_to(core), ruling, expect_model=False)
            answers = [opinion.answer for opinion in theirs]
            if fault := _blame(_Opinion(self._subject.name, Answer.UNSAT), theirs):
                detail = f"of the core ({' '.join(sorted(core))}), {'; '.join(map(str, theirs))}"
                return Failure(fault if fault is Fault.PEER else Fault.BAD_CORE, detail)
        ruling.events[Event.CORE_CHECKED if Answer.UNSAT in answers else Event.CORE_UNCHECKED] += 1
        return None

    def _consult(self, case: Case, ruling: Ruling, expect_model: bool) -> list[_Opinion]:
        """With `expect_model` a checked model exists, so the peers' models would settle nothing."""
        problem = case.problem()
        opinions = []
        for peer in self._peers:
            # cvc5 reads only natural exponents, and defines 0^0 otherwise.
            if case.has_powers and isinstance(peer, Cvc5):
                continue
            try:
                answer = peer.solve(problem)
            except RejectedError:
                ruling.events[Event.PEER_REJECTED] += 1
                continue
            is_news = answer is Answer.SAT and not expect_model
            opinions.append(_Opinion(peer.name, answer, _holds(peer, case) if is_news else None))
        if (answer := brute_force.search_box(case)) is not Answer.UNKNOWN:
            opinions.append(_Opinion(brute_force.NAME, answer, answer is Answer.SAT or None))
        return opinions


def _holds(peer: Peer, case: Case) -> bool | None:
    try:
        return peer.evaluate(case.conjunction)
    except (SolverLostError, RejectedError):
        return None


def _blame(ours: _Opinion, theirs: Sequence[_Opinion]) -> Fault | None:
    """A checked model settles a contradiction. Without one we are wrong unless a peer agrees."""
    if not {Answer.SAT, Answer.UNSAT} <= {opinion.answer for opinion in (ours, *theirs)}:
        return None
    refuters = sum(opinion.answer is Answer.UNSAT for opinion in theirs)
    models = [opinion.model_holds for opinion in theirs if opinion.answer is Answer.SAT]
    if ours.answer is Answer.UNSAT and (True in models or (None in models and not refuters)):
        return Fault.WRONG_UNSAT
    # Our binary checks its own model, so that outweighs one peer but not two.
    if ours.answer is Answer.SAT and not models and (refuters > 1 or not ours.model_holds):
        return Fault.WRONG_SAT
    return Fault.PEER
