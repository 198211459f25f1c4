"""Runs our solver on a case or a pair, and has what it says checked."""

from dataclasses import replace

from ..session import SolverHungError
from ..sexpr import parse
from ..solvers import Answer
from . import brute_force
from .case import ENGINE, Assertion, Case, Rerun
from .certifying import Certifier
from .claims import blame, check_answer, check_core, check_model
from .optimality import OptimumCheck
from .pairs import Pair
from .panel import Opinion, Panel
from .reach import is_our_work, reached
from .ruling import Event, Failure, Fault, Ruling
from .subject import Subject
from .valuation import RoundedValuation, Valuation


class Referee:
    def __init__(
        self, subject: Subject, eliminator: Subject, panel: Panel, certifier: Certifier | None
    ) -> None:
        """The eliminator is the same binary in another process, so the subject keeps its model."""
        self._subject = subject
        self._eliminator = eliminator
        self._panel = panel
        self._certifier = certifier

    def examine(self, case: Case, ruling: Ruling) -> Failure | None:
        claim = self._solve(case, ruling)
        if ruling.events[Event.LEFT_TO_Z3S_OPTIMISER]:
            return None
        # The certificate comes last, since a wrong answer says more than its rejection does.
        return self._check_claim(claim, case, ruling) or self._certify(claim, case, ruling)

    def compare(self, pair: Pair, ruling: Ruling) -> Failure | None:
        """Each half is the other's peer."""
        claims = []
        for case in pair.halves:
            claims.append(self._solve(case, ruling))
            if failure := self._check_model(claims[-1], case, ruling):
                return failure
        first, second = claims
        if Answer.UNKNOWN not in (first.answer, second.answer):
            ruling.events[Event.PAIR_COMPARED] += 1
            if first.answer is not second.answer:
                return Failure(Fault.CONTRADICTION, f"{first}; of the variant, {second}")
        original, variant = pair.halves
        return self._certify(first, original, ruling) or self._certify(second, variant, ruling)

    def _check_claim(self, claim: Opinion, case: Case, ruling: Ruling) -> Failure | None:
        if failure := self._check_model(claim, case, ruling):
            return failure
        if failure := self._compare_with_full_elimination(claim, case, ruling):
            return failure
        # Stock z3 has just been asked an easier question, at our values.
        if claim.answer is Answer.SAT and Rerun.FULL_ELIMINATION in case.reruns:
            return self._check_clause_qe(case, ruling)
        hearing = self._panel.hear(claim, case, ruling)
        if failure := check_answer(hearing, ruling):
            return failure
        if claim.answer is Answer.UNSAT and case.names:
            return check_core(self._subject.core(), case, hearing, self._panel, ruling)
        if case.objectives and claim.answer is not Answer.UNSAT:
            return OptimumCheck(self._subject, self._panel, case, ruling).find_failure()
        return self._check_clause_qe(case, ruling)

    def _certify(self, claim: Opinion, case: Case, ruling: Ruling) -> Failure | None:
        if self._certifier and Rerun.CERTIFICATE in case.reruns:
            return self._certifier.examine(case, claim.answer, ruling)
        return None

    def _solve(self, case: Case, ruling: Ruling) -> Opinion:
        attempt = self._subject.solve(case)
        ruling.answer = attempt.answer
        events = reached(attempt.output, case.settings)
        ruling.events |= events
        if case.objectives and not is_our_work(attempt.output):
            ruling.events[Event.LEFT_TO_Z3S_OPTIMISER] += 1
            return Opinion(self._subject.name, attempt.answer)
        if attempt.answer is Answer.UNSAT and case.wants_proof:
            self._subject.require_proof()
            ruling.events[Event.PROOF_READ] += 1
        holds = None
        if attempt.answer is Answer.SAT:
            holds = self._model_holds(case, is_rounded=Event.MODEL_APPROXIMATE in events)
        return Opinion(self._subject.name, attempt.answer, holds, Event.ANSWERED_BY_Z3 in events)

    def _check_model(self, claim: Opinion, case: Case, ruling: Ruling) -> Failure | None:
        failure = check_model(claim, ruling)
        if failure and self._panel.shares_false_model(claim, case, ruling):
            return Failure(Fault.PEER, f"stock z3 too has {failure.fault}: {failure.detail}")
        return failure

    def _model_holds(self, case: Case, is_rounded: bool) -> bool | None:
        try:
            if case.planted_terms:
                valuation = RoundedValuation if is_rounded else Valuation
                return valuation(self._subject.constants(case)).holds(parse(case.conjunction))
            if not case.has_quantifiers:
                return self._subject.evaluate(case.conjunction)
            # Z3's evaluator reads no quantifier.
            values = self._subject.values(case)
            if (holds := brute_force.holds_at(case, values)) is not None:
                return holds
            pinned = case.with_facts(values)
            return self._panel.is_satisfiable(pinned, self._subject.definitions(case))
        except SolverHungError:
            return None

    def _compare_with_full_elimination(
        self, claim: Opinion, case: Case, ruling: Ruling
    ) -> Failure | None:
        """It shares too much with the claim to stand in for a peer, but it must never differ."""
        is_wanted = Rerun.FULL_ELIMINATION in case.reruns and case.settings.get(ENGINE) != "cad"
        if not is_wanted or claim.answer is Answer.UNKNOWN:
            return None
        values = self._subject.values(case) if claim.answer is Answer.SAT else []
        answer = self._eliminator.solve(case.by_full_elimination().with_facts(values)).answer
        if answer is Answer.UNKNOWN:
            ruling.events[Event.FULL_ELIMINATION_UNDECIDED] += 1
        elif answer is claim.answer:
            ruling.events[Event.FULL_ELIMINATION_AGREED] += 1
        elif answer is Answer.UNSAT:
            return Failure(Fault.BAD_MODEL, f"engine=cad refutes {' '.join(values)}")
        else:
            return Failure(Fault.CONTRADICTION, f"{claim}; with engine=cad it says {answer}")
        return None

    def _check_clause_qe(self, case: Case, ruling: Ruling) -> Failure | None:
        is_wanted = Rerun.CLAUSE_QE in case.reruns and case.has_quantifiers
        # clause-qe refuses to run in proof mode.
        if not is_wanted or case.names or case.wants_proof:
            return None
        result = self._subject.eliminate(case)
        if result is None:
            return None
        if Case((Assertion(result),), {}).has_quantifiers:
            return Failure(Fault.BAD_ELIMINATION, "a quantifier is left")
        difference = replace(case, assertions=(Assertion(f"(xor {case.conjunction} {result})"),))
        hearing = self._panel.hear(Opinion(self._subject.name, Answer.UNSAT), difference, ruling)
        if failure := blame(hearing, Fault.BAD_ELIMINATION, f"a difference from {result}"):
            return failure
        is_checked = hearing.is_confirmed
        ruling.events[Event.ELIMINATION_CHECKED if is_checked else Event.ELIMINATION_UNCHECKED] += 1
        return None
