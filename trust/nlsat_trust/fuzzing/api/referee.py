"""Runs a sequence on our z3py, checks what it says, and compares it with stock's."""

from ...solvers import Answer, is_cut_short
from ..case import Assertion, Case
from ..claims import check_answer, check_core, check_model
from ..options import without_our_options
from ..panel import Hearing, Opinion, Panel
from ..reach import reached
from ..ruling import Event, Failure, Fault, Ruling, rule
from .binding import Binding, Report
from .calls import STOCK_TACTIC, Call, CallSequence, Method
from .precedents import Precedents
from .program import Program, Question

Claim = tuple[Opinion, Case]


class SequenceReferee:
    def __init__(self, ours: Binding, stock: Binding, panel: Panel, timeout: float) -> None:
        self._ours = ours
        self._stock = stock
        self._panel = panel
        self._timeout = timeout

    def close(self) -> None:
        self._ours.close()
        self._stock.close()

    def judge(self, sequence: CallSequence) -> Ruling:
        """Both answer to the same questions, so a quirk of Z3's API shows as a failure of both."""
        ruling, our_claims = self._examine(self._ours, sequence)
        ours = ruling.failure
        if not (ours or ruling.events[Event.UNSAT_UNCONFIRMED] or sequence.asks_every_peer):
            return ruling
        ruling.events[Event.API_REPLAYED] += 1
        stock_ruling, stock_claims = self._examine(self._stock, _for_stock(sequence))
        theirs = stock_ruling.failure
        if theirs and (ours is None or _is_same(ours, theirs)):
            who = "stock z3py too" if ours else "stock z3py alone"
            ruling.failure = Failure(Fault.PEER, f"{who} has {theirs.fault}: {theirs.detail}")
        elif ours is None:
            ruling.failure = _disagreement(our_claims, stock_claims)
        return ruling

    def _examine(self, binding: Binding, sequence: CallSequence) -> tuple[Ruling, list[Claim]]:
        claims: list[Claim] = []
        precedents = Precedents(self._panel)

        def find_failure(ruling: Ruling) -> Failure | None:
            transcript = binding.run(sequence)
            for formula in transcript.blocks.values():
                ruling.events[Event.API_MODEL_BLOCKED] += 1
                ruling.events[Event.API_IRRATIONAL_BLOCKED] += "root-obj" in formula
            questions = Program(sequence, transcript.blocks).questions
            checks = zip(questions, transcript.reports, strict=True)
            for number, (question, report) in enumerate(checks, 1):
                ruling.answer = report.answer
                events = reached(report.statistics, sequence.settings)
                ruling.events |= events
                ruling.events[Event.API_CHECK] += 1
                ruling.events[Event.API_CHECK_TAKEN] += bool(report.statistics)
                ruling.events[Event.API_CHECK_UNDECIDED] += report.answer is Answer.UNKNOWN
                ruling.events[Event.API_MODEL_READ_LATER] += report.is_read_later
                holds = self._holds(report, question.case)
                claim = Opinion(binding.name, report.answer, holds, Event.ANSWERED_BY_Z3 in events)
                claims.append((claim, question.case))
                if failure := self._check(claim, question, report, precedents, ruling):
                    return _in_check(number, failure)
            return None

        return rule(find_failure), claims

    def _holds(self, report: Report, case: Case) -> bool | None:
        """Z3's evaluator reads no quantifier, so stock z3 decides those at the model's values."""
        if not (report.values and case.has_quantifiers):
            return report.model_holds
        pins = tuple(map(Assertion, report.values))
        return self._panel.is_satisfiable(Case(case.assertions + pins, {}))

    def _check(
        self,
        claim: Opinion,
        question: Question,
        report: Report,
        precedents: Precedents,
        ruling: Ruling,
    ) -> Failure | None:
        is_early = report.seconds < self._timeout / 2
        # An interrupt must not outlive its check.
        is_stopped = is_cut_short(report.reason) or "interrupted" in report.reason
        is_unprovoked = is_stopped and is_early and not question.may_be_stopped
        if is_unprovoked or "internal error" in report.reason:
            return Failure(Fault.ERROR, f"unknown for the reason '{report.reason}'")
        if failure := check_model(claim, ruling):
            return failure
        core = set(report.core)
        if report.answer is Answer.UNSAT:
            # The core is the easier question, and its refutation settles the whole check.
            precedents.hear(claim, question.case.restricted_to(core), ruling)
        hearing = precedents.hear(claim, question.case, ruling)
        if (failure := check_answer(hearing, ruling)) or report.answer is not Answer.UNSAT:
            return failure
        if failure := check_core(core, question.case, hearing, precedents, ruling):
            return failure
        # Z3 does not try to do without the only name.
        if question.needs_minimal_core and is_early and len(core) > 1:
            return self._check_minimality(core, question.case, ruling)
        return None

    def _check_minimality(self, core: set[str], case: Case, ruling: Ruling) -> Failure | None:
        is_checked = True
        for name in sorted(core):
            is_needed = self._panel.is_satisfiable(case.restricted_to(core - {name}))
            if is_needed is False:
                listed = " ".join(sorted(core))
                return Failure(
                    Fault.BAD_CORE, f"the minimised core ({listed}) does not need {name}"
                )
            is_checked = is_checked and is_needed is True
        ruling.events[Event.CORE_MINIMAL] += is_checked
        return None


def _for_stock(sequence: CallSequence) -> CallSequence:
    """Our options are blanked, not removed, since a tracker is named after its call's position."""
    calls = (
        Call(Method.SET_OPTION) if call.method is Method.SET_OPTION else call
        for call in sequence.calls
    )
    kind = STOCK_TACTIC if sequence.is_on_tactic else sequence.kind
    return CallSequence(kind, tuple(calls), without_our_options(sequence.settings))


def _is_same(ours: Failure, theirs: Failure) -> bool:
    """An exception belongs to no check, so only its message tells it from another."""
    return (ours.fault, ours.check or ours.detail) == (theirs.fault, theirs.check or theirs.detail)


def _disagreement(ours: list[Claim], stock: list[Claim]) -> Failure | None:
    """A z3py that was killed has no claims. Each blocks its own models, so questions may differ."""
    for number, ((claim, case), (other, its_case)) in enumerate(zip(ours, stock, strict=False), 1):
        hearing = Hearing(claim, [other])
        if hearing.fault and case.assertions == its_case.assertions:
            return _in_check(number, Failure(hearing.fault, str(hearing)))
    return None


def _in_check(number: int, failure: Failure) -> Failure:
    return Failure(failure.fault, f"in check {number}, {failure.detail}", number)
