"""Spares the peers the questions that earlier checks of a sequence have settled."""

from dataclasses import replace

from ...solvers import Answer
from ..case import Case
from ..panel import Hearing, Opinion, Panel
from ..ruling import Ruling
from ..symbols import symbols_in


class Precedents:
    """It builds only on what peers or checked models have shown, never on a bare claim."""

    def __init__(self, panel: Panel) -> None:
        self._panel = panel
        self._hearings: dict[tuple[Answer, frozenset[str]], Hearing] = {}

    def hear(self, claim: Opinion, case: Case, ruling: Ruling) -> Hearing:
        if claim.answer is Answer.UNSAT and not self._recall(claim, case):
            # Peers give up on mixed theories, and a conflict mostly lies around the newest formula.
            hearing = self._hear_and_remember(claim, _around_the_newest(case), ruling)
            # If they cannot decide that part, the whole would only cost their timeouts again.
            if not hearing.fault:
                return hearing
        return self._hear_and_remember(claim, case, ruling)

    def _hear_and_remember(self, claim: Opinion, case: Case, ruling: Ruling) -> Hearing:
        if claim.answer is Answer.UNKNOWN:
            return Hearing(claim, [])
        if claim.model_holds:
            self._hearings[Answer.SAT, _formulas(case)] = Hearing(claim, [claim])
            return Hearing(claim, [])
        hearing = self._recall(claim, case) or self._panel.hear(claim, case, ruling)
        self._hearings[claim.answer, _formulas(case)] = hearing
        return hearing

    def _recall(self, claim: Opinion, case: Case) -> Hearing | None:
        """More formulas stay unsatisfiable, and fewer stay satisfiable."""
        formulas = _formulas(case)
        for (answer, earlier), hearing in self._hearings.items():
            follows = earlier <= formulas if answer is Answer.UNSAT else formulas <= earlier
            if answer is claim.answer and follows and hearing.is_confirmed and not hearing.fault:
                return replace(hearing, claim=claim)
        return self._hearings.get((claim.answer, formulas))


def _formulas(case: Case) -> frozenset[str]:
    return frozenset(each.formula for each in case.assertions)


def _around_the_newest(case: Case) -> Case:
    """The assertions that shared symbols connect with the last one."""
    symbols = [set(symbols_in(each.formula)) for each in case.assertions]
    reached: set[str] = set()
    wider = symbols[-1] if symbols else reached
    while wider != reached:
        reached, wider = wider, wider.union(*(each for each in symbols if each & wider))
    near = (each for each, own in zip(case.assertions, symbols, strict=True) if own <= reached)
    return replace(case, assertions=tuple(near))
