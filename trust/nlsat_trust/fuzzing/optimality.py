"""Checks the bounds of each objective with plain questions, which no optimiser answers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from nlsat_common.terms import apply

from ..sexpr import parse
from ..solvers import Answer
from .algebraic import Number, decimal, rational_near
from .bounds import Bound, Bounds
from .case import Assertion, Case
from .claims import blame
from .objectives import Objective
from .panel import Opinion, Panel
from .ruling import Event, Failure, Fault, Ruling
from .subject import Subject
from .symbols import sort_of

# The first of each implies the second, which is asked only if no peer can decide the first.
_GAPS = (Fraction(1, 2**24), Fraction(1, 2**6))
_HEIGHTS = (Fraction(10**7), Fraction(10**3))
# No generator uses these names.
_FIRST_SPARE_REAL = 90


@dataclass(frozen=True)
class _Optimum:
    """An objective with what our solver says of it. A greater value times the sign is better."""

    position: int
    objective: Objective
    bounds: Bounds

    def __str__(self) -> str:
        return f"objective {self.position + 1} at {self.bounds.text}"

    @property
    def sign(self) -> int:
        return -1 if self.objective.is_minimised else 1

    @property
    def reached(self) -> Bound:
        return self.bounds.upper if self.objective.is_minimised else self.bounds.lower

    @property
    def limit(self) -> Bound:
        return self.bounds.lower if self.objective.is_minimised else self.bounds.upper

    @property
    def is_begun(self) -> bool:
        """Whether it says that there is a model."""
        return self.sign * self.reached.infinities >= 0

    @property
    def is_limited(self) -> bool:
        return self.sign * self.limit.infinities <= 0

    @property
    def has_best_so_far(self) -> bool:
        return not (self.reached.infinities or self.reached.epsilons)

    @property
    def term(self) -> str:
        term = self.objective.term
        return apply("to_real", term) if sort_of(parse(term)) == "Int" else term

    def beyond(self, number: Number, or_equal: bool = False) -> str:
        relation = ("<" if self.objective.is_minimised else ">") + "=" * or_equal
        return self.compared(relation, number)

    def compared(self, relation: str, number: Number) -> str:
        if isinstance(number, Fraction):
            return apply(relation, self.term, decimal(number))
        symbol = f"x{_FIRST_SPARE_REAL + self.position}"
        return apply("and", number.definition(symbol), apply(relation, self.term, symbol))


class OptimumCheck:
    """For one case, whose check our solver has just answered with sat or unknown."""

    def __init__(self, subject: Subject, panel: Panel, case: Case, ruling: Ruling) -> None:
        self._subject = subject
        self._panel = panel
        self._case = case
        self._ruling = ruling
        self._is_proved = ruling.answer is Answer.SAT
        self._premises = [Assertion(each.formula) for each in case.assertions]
        self._is_undecided = False

    def find_failure(self) -> Failure | None:
        all_bounds, objectives = self._subject.bounds(), self._case.objectives
        if len(all_bounds) != len(objectives):
            return Failure(Fault.BAD_OPTIMUM, f"{len(all_bounds)} of {len(objectives)} are shown")
        for position, objective in enumerate(objectives):
            optimum = _Optimum(position, objective, all_bounds[position])
            if failure := self._check(optimum):
                return failure
            if self._case.is_lexicographic and position + 1 < len(objectives):
                if not optimum.bounds.is_attained:
                    has_no_best = Failure(Fault.BAD_OPTIMUM, f"sat, with no best model: {optimum}")
                    return has_no_best if self._is_proved else None
                self._premises.append(Assertion(optimum.compared("=", optimum.reached.number)))
        return None

    def _check(self, optimum: _Optimum) -> Failure | None:
        if self._is_proved and not optimum.bounds.is_settled:
            return Failure(Fault.BAD_OPTIMUM, f"sat, with {optimum}")
        if not (optimum.is_begun or optimum.is_limited):
            return None
        self._is_undecided = False
        failure = self._check_reached(optimum) or self._check_limit(optimum)
        self._ruling.events[_kind_of(optimum)] += 1
        verdict = Event.OPTIMUM_UNCHECKED if self._is_undecided else Event.OPTIMUM_CHECKED
        self._ruling.events[verdict] += 1
        return failure

    def _check_reached(self, optimum: _Optimum) -> Failure | None:
        if not optimum.is_begun:
            return None
        has_own_model = self._case.is_lexicographic or self._is_proved
        shows_next_model = self._is_proved and optimum.position and not self._case.is_lexicographic
        if shows_next_model and self._subject.check_again() is not Answer.SAT:
            return Failure(Fault.BAD_OPTIMUM, f"no further check shows a model for {optimum}")
        holds = self._subject.evaluate(self._case.conjunction)
        if holds is False:
            return Failure(Fault.BAD_MODEL, f"an assertion is false in the model for {optimum}")
        bound, sign = optimum.reached, optimum.sign
        if bound.infinities:
            steps = [optimum.beyond(sign * height) for height in _HEIGHTS]
        elif sign * bound.epsilons < 0:
            steps = [optimum.beyond(rational_near(bound.number, -sign * gap)) for gap in _GAPS]
        else:
            steps = [optimum.beyond(bound.number, or_equal=not bound.epsilons)]
        if optimum.has_best_so_far:
            has_value = self._subject.evaluate(apply("=", optimum.term, bound.number_text))
            if has_value is False and has_own_model:
                return Failure(Fault.BAD_OPTIMUM, f"the model has another value than {optimum}")
            if has_value and holds:
                return None
        return self._require(Answer.SAT, steps, optimum)

    def _check_limit(self, optimum: _Optimum) -> Failure | None:
        if not optimum.is_limited:
            return None
        bound = optimum.limit
        better = optimum.beyond(bound.number, or_equal=optimum.sign * bound.epsilons < 0)
        return self._require(Answer.UNSAT, ["true" if bound.infinities else better], optimum)

    def _require(self, answer: Answer, steps: Sequence[str], optimum: _Optimum) -> Failure | None:
        """Each step is weaker than the one before. Only the first counts as a check."""
        for formula in steps:
            question = replace(
                self._case, assertions=(*self._premises, Assertion(formula)), objectives=()
            )
            hearing = self._panel.hear(Opinion(self._subject.name, answer), question, self._ruling)
            self._ruling.peer_answers |= hearing.answers
            topic = f"{formula}, which must be {answer} with {optimum}"
            if failure := blame(hearing, Fault.BAD_OPTIMUM, topic):
                return failure
            if hearing.is_confirmed:
                break
            self._is_undecided = True
        return None


def _kind_of(optimum: _Optimum) -> Event:
    if not optimum.bounds.is_settled:
        return Event.OPTIMUM_ENCLOSED
    if optimum.reached.infinities:
        return Event.OPTIMUM_UNBOUNDED
    return Event.OPTIMUM_APPROACHED if optimum.reached.epsilons else Event.OPTIMUM_ATTAINED
