"""Counts what a campaign has done."""

from collections import Counter

from ..solvers import PEERS, Answer
from . import brute_force
from .ruling import Event, Fault, Ruling


class Tally:
    def __init__(self) -> None:
        self.failures = 0
        self._peer_faults = 0
        self._answers: Counter[Answer] = Counter()
        self._decided_by: Counter[str] = Counter()
        self._events: Counter[Event] = Counter()

    @property
    def cases(self) -> int:
        return self._answers.total()

    def add(self, ruling: Ruling) -> None:
        self._answers[ruling.answer] += 1
        self._events.update(ruling.events)
        for peer, answer in ruling.peer_answers.items():
            self._decided_by[peer] += answer is not Answer.UNKNOWN
        if ruling.failure and ruling.failure.fault is Fault.PEER:
            self._peer_faults += 1
        elif ruling.failure:
            self.failures += 1

    def summary(self) -> str:
        events = self._events
        rows = {
            "cases": self.cases,
            **{str(answer): self._answers[answer] for answer in Answer},
            "with conflicts": events[Event.CONFLICTS],
            "with restarts": events[Event.RESTARTS],
            "with lemma deletion": events[Event.LEMMA_DELETION],
            "with probes": events[Event.PROBES],
            "with later engines": events[Event.LATER_ENGINES],
            "with engines on threads": events[Event.THREADS],
            "with foreign lemmas": events[Event.FOREIGN_LEMMAS],
            "with arithmetic lemmas": events[Event.ARITHMETIC_LEMMAS],
            "with projected models": events[Event.PROJECTED_MODELS],
            "with instances": events[Event.INSTANCES],
            "answered by multipliers": events[Event.ANSWERED_BY_MULTIPLIERS],
            "answered by the smt core": events[Event.ANSWERED_BY_SMT_CORE],
            "answered in turns of z3": events[Event.ANSWERED_BY_Z3],
            "killed for overrunning": events[Event.KILLED],
            **{f"decided by {peer.name}": self._decided_by[peer.name] for peer in PEERS},
            f"decided by {brute_force.NAME}": self._decided_by[brute_force.NAME],
            "rejected by a peer": events[Event.PEER_REJECTED],
            "unsat not confirmed": events[Event.UNSAT_UNCONFIRMED],
            "models checked": events[Event.MODEL_CHECKED],
            "models not checked": events[Event.MODEL_UNCHECKED],
            "approximate models": events[Event.MODEL_APPROXIMATE],
            "cores checked": events[Event.CORE_CHECKED],
            "cores not checked": events[Event.CORE_UNCHECKED],
            "cores found minimal": events[Event.CORE_MINIMAL],
            "proofs read": events[Event.PROOF_READ],
            "refutations verified": events[Event.REFUTATION_VERIFIED],
            "models verified": events[Event.MODEL_VERIFIED],
            "unsat without certificate": events[Event.REFUTATION_UNCERTIFIED],
            "sat without certificate": events[Event.MODEL_UNCERTIFIED],
            "checker timeouts": events[Event.CHECKER_TIMED_OUT],
            "eliminations checked": events[Event.ELIMINATION_CHECKED],
            "eliminations unchecked": events[Event.ELIMINATION_UNCHECKED],
            "confirmed by cad": events[Event.FULL_ELIMINATION_AGREED],
            "undecided by cad": events[Event.FULL_ELIMINATION_UNDECIDED],
            "optima attained": events[Event.OPTIMUM_ATTAINED],
            "optima approached": events[Event.OPTIMUM_APPROACHED],
            "optima unbounded": events[Event.OPTIMUM_UNBOUNDED],
            "optima in an interval": events[Event.OPTIMUM_ENCLOSED],
            "optima checked": events[Event.OPTIMUM_CHECKED],
            "optima not checked": events[Event.OPTIMUM_UNCHECKED],
            "left to the z3 optimiser": events[Event.LEFT_TO_Z3S_OPTIMISER],
            "pairs compared": events[Event.PAIR_COMPARED],
            "api checks": events[Event.API_CHECK],
            "api checks by our tactic": events[Event.API_CHECK_TAKEN],
            "api checks undecided": events[Event.API_CHECK_UNDECIDED],
            "api models blocked": events[Event.API_MODEL_BLOCKED],
            "api irrationals blocked": events[Event.API_IRRATIONAL_BLOCKED],
            "api models read later": events[Event.API_MODEL_READ_LATER],
            "api cases run on stock": events[Event.API_REPLAYED],
            "api cases skipped": events[Event.API_SKIPPED],
            "peer faults": self._peer_faults,
            "failures": self.failures,
        }
        return "\n".join(f"{label:<27}{number:>9,}" for label, number in rows.items())
