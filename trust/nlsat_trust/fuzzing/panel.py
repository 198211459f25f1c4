"""Asks the peers about an answer, and decides who is at fault if they disagree."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..session import SolverLostError
from ..solvers import Answer, Cvc5, Peer, RejectedError, StockZ3
from . import brute_force
from .case import Case, Rerun
from .ruling import Event, Fault, Ruling


@dataclass(frozen=True)
class Opinion:
    solver: str
    answer: Answer
    model_holds: bool | None = None
    is_from_z3: bool = False
    """Z3's own solver gave it, in a turn that our binary let it have."""

    def echoes(self, other: "Opinion") -> bool:
        """Whether the two agree as the same code would, right or wrong."""
        return self.is_from_z3 and other.solver == StockZ3.name and other.answer is self.answer

    def __str__(self) -> str:
        model = {True: " with a checked model", False: " with a false model", None: ""}
        return f"{self.solver} says {self.answer}{model[self.model_holds]}"


@dataclass(frozen=True)
class Hearing:
    claim: Opinion
    theirs: Sequence[Opinion]

    def __str__(self) -> str:
        return "; ".join(map(str, [self.claim, *self.theirs]))

    @property
    def answers(self) -> dict[str, Answer]:
        return {opinion.solver: opinion.answer for opinion in self.theirs}

    @property
    def is_confirmed(self) -> bool:
        return any(opinion.answer is self.claim.answer for opinion in self.theirs)

    @property
    def fault(self) -> Fault | None:
        """A checked model settles a contradiction. Else we are wrong unless a peer agrees."""
        ours, theirs = self.claim, self.theirs
        if not {Answer.SAT, Answer.UNSAT} <= {opinion.answer for opinion in (ours, *theirs)}:
            return None
        if any(map(ours.echoes, theirs)):
            return Fault.PEER
        refuters = sum(opinion.answer is Answer.UNSAT for opinion in theirs)
        models = [opinion.model_holds for opinion in theirs if opinion.answer is Answer.SAT]
        if ours.answer is Answer.UNSAT and (True in models or (None in models and not refuters)):
            return Fault.WRONG_UNSAT
        # Our binary checks its own model, so that outweighs one peer but not two.
        if ours.answer is Answer.SAT and not models and (refuters > 1 or not ours.model_holds):
            return Fault.WRONG_SAT
        return Fault.PEER


class Panel:
    def __init__(self, peers: Sequence[Peer]) -> None:
        self._peers = peers

    def close(self) -> None:
        for peer in self._peers:
            peer.close()

    def is_satisfiable(
        self, case: Case, definitions: Mapping[str, str] | None = None
    ) -> bool | None:
        """According to the first peer, which reads algebraic numbers."""
        problem = case.problem_with(definitions) if definitions else case.problem()
        answer = self._peers[0].solve(problem)
        return None if answer is Answer.UNKNOWN else answer is Answer.SAT

    def shares_false_model(self, claim: Opinion, case: Case, ruling: Ruling) -> bool:
        """Whether the model came from Z3's own solver, and that of stock z3 is false too."""
        if not claim.is_from_z3:
            return False
        stock = next(self._solver_opinions(case, ruling, checks_models=True), None)
        return stock is not None and claim.echoes(stock) and stock.model_holds is False

    def hear(self, claim: Opinion, case: Case, ruling: Ruling) -> Hearing:
        """Peers cost more than our solver, so they are asked only until the claim is settled."""
        if claim.answer is Answer.UNSAT and case.holds_at_planted_point():
            return Hearing(claim, [Opinion("the generator", Answer.SAT, model_holds=True)])
        if case.planted_terms:
            return Hearing(claim, [])
        theirs = []
        if case.asks_every_peer or not (claim.answer is Answer.UNKNOWN or claim.model_holds):
            for opinion in self._opinions(case, ruling, checks_models=not claim.model_holds):
                theirs.append(opinion)
                settles = opinion.answer is claim.answer and not claim.echoes(opinion)
                if (settles or _is_hopeless(case, opinion)) and not case.asks_every_peer:
                    break
        return Hearing(claim, theirs)

    def _opinions(self, case: Case, ruling: Ruling, checks_models: bool) -> Iterator[Opinion]:
        # With quantifiers over integers the solvers often spend their whole timeout.
        if case.has_quantifiers:
            yield from _brute_force_opinion(case)
        yield from self._solver_opinions(case, ruling, checks_models)
        if not case.has_quantifiers:
            yield from _brute_force_opinion(case)

    def _solver_opinions(
        self, case: Case, ruling: Ruling, checks_models: bool
    ) -> Iterator[Opinion]:
        problem = case.problem()
        for peer in self._peers:
            if isinstance(peer, Cvc5) and not case.suits_cvc5:
                continue
            try:
                answer = peer.solve(problem)
            except RejectedError:
                ruling.events[Event.PEER_REJECTED] += 1
                continue
            is_news = answer is Answer.SAT and checks_models
            yield Opinion(peer.name, answer, _holds(peer, case) if is_news else None)


def _is_hopeless(case: Case, opinion: Opinion) -> bool:
    """On real quantifiers, cvc5 seldom decides what stock z3 cannot. It only settles disputes."""
    return Rerun.FULL_ELIMINATION in case.reruns and opinion.answer is Answer.UNKNOWN


def _brute_force_opinion(case: Case) -> Iterator[Opinion]:
    if (answer := brute_force.search_box(case)) is not Answer.UNKNOWN:
        yield Opinion(brute_force.NAME, answer, answer is Answer.SAT or None)


def _holds(peer: Peer, case: Case) -> bool | None:
    try:
        return peer.evaluate(case.conjunction)
    except (SolverLostError, RejectedError):
        return None
