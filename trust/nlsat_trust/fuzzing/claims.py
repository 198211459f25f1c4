"""Checks an answer and its core, whether a script or a sequence of calls gave them."""

from collections.abc import Set
from typing import Protocol

from ..solvers import Answer
from .case import Case
from .panel import Hearing, Opinion
from .ruling import Event, Failure, Fault, Ruling


class Oracle(Protocol):
    def hear(self, claim: Opinion, case: Case, ruling: Ruling) -> Hearing: ...


def check_model(claim: Opinion, ruling: Ruling) -> Failure | None:
    if claim.answer is Answer.SAT:
        is_checked = claim.model_holds is not None
        ruling.events[Event.MODEL_CHECKED if is_checked else Event.MODEL_UNCHECKED] += 1
    if claim.model_holds is False:
        return Failure(Fault.BAD_MODEL, "an assertion is false in the model")
    return None


def check_answer(hearing: Hearing, ruling: Ruling) -> Failure | None:
    ruling.peer_answers |= hearing.answers
    if hearing.claim.answer is Answer.UNSAT and not hearing.is_confirmed:
        ruling.events[Event.UNSAT_UNCONFIRMED] += 1
    return Failure(hearing.fault, str(hearing)) if hearing.fault else None


def check_core(
    core: Set[str], case: Case, hearing: Hearing, oracle: Oracle, ruling: Ruling
) -> Failure | None:
    """The hearing is that of the whole case."""
    if strangers := core - case.names:
        return Failure(Fault.BAD_CORE, f"no assertion is named {', '.join(sorted(strangers))}")
    if core != case.names:
        hearing = oracle.hear(hearing.claim, case.restricted_to(core), ruling)
        if failure := blame(hearing, Fault.BAD_CORE, f"the core ({' '.join(sorted(core))})"):
            return failure
    ruling.events[Event.CORE_CHECKED if hearing.is_confirmed else Event.CORE_UNCHECKED] += 1
    return None


def blame(hearing: Hearing, our_fault: Fault, topic: str) -> Failure | None:
    """For a hearing on something that follows from our answer."""
    if hearing.fault is None:
        return None
    fault = Fault.PEER if hearing.fault is Fault.PEER else our_fault
    return Failure(fault, f"of {topic}, {'; '.join(map(str, hearing.theirs))}")
