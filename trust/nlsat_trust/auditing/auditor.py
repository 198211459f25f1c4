"""Decides what becomes of one lemma."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from .. import sexpr
from ..session import SolverLostError
from ..solvers import Answer, Peer, RejectedError
from .records import Record


class Status(StrEnum):
    CONFIRMED = "confirmed"
    UNDECIDED = "undecided"
    REFUTED = "refuted"
    UNREADABLE = "unreadable"


@dataclass(frozen=True)
class Finding:
    place: str
    status: Status
    detail: str = ""


class Auditor:
    def __init__(self, peers: Sequence[Peer]) -> None:
        self._peers = peers

    def close(self) -> None:
        for peer in self._peers:
            peer.close()

    def check(self, lemma: Record) -> Finding:
        """Each solver gets what those before it left undecided."""
        try:
            negation = lemma.problem()
        except ValueError as fault:
            return Finding(lemma.place, Status.UNREADABLE, str(fault))
        for peer in self._peers:
            try:
                answer = peer.solve(negation)
            except RejectedError as error:
                return Finding(lemma.place, Status.UNREADABLE, f"{peer.name} says {error}")
            if answer is Answer.UNSAT:
                return Finding(lemma.place, Status.CONFIRMED)
            if answer is Answer.SAT:
                return Finding(lemma.place, Status.REFUTED, _counter_example(peer, lemma))
        return Finding(lemma.place, Status.UNDECIDED)


def _counter_example(peer: Peer, lemma: Record) -> str:
    try:
        model = sexpr.parse(peer.model())
    except (SolverLostError, RejectedError, ValueError):
        return f"{peer.name} gives no counter-example"
    values = []
    for definition in model:
        match definition:
            case ("define-fun", str(name), (), _, value):
                alias = f" ({lemma.input_names[name]})" if name in lemma.input_names else ""
                values.append(f"{name}{alias} = {sexpr.spell(value)}")
    return f"{peer.name} finds it false at {', '.join(sorted(values)) or 'every point'}"
