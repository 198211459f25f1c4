"""The long sequences of scripts/fuzz: what they hold, how they are run, and who checks them."""

import os
import subprocess
import sys
from contextlib import closing
from random import Random

import pytest

from nlsat_common.installing import stock_z3_modules
from nlsat_trust.fuzzing.api.binding import Binding
from nlsat_trust.fuzzing.api.calls import (
    OUR_TACTIC,
    SIMPLE_SOLVER,
    STOCK_TACTIC,
    Call,
    CallSequence,
    Method,
    Reading,
)
from nlsat_trust.fuzzing.api.incremental import draw_sequence
from nlsat_trust.fuzzing.api.precedents import Precedents
from nlsat_trust.fuzzing.api.program import Program
from nlsat_trust.fuzzing.case import Assertion, Case
from nlsat_trust.fuzzing.panel import Opinion, Panel
from nlsat_trust.fuzzing.reproducer import reproducer
from nlsat_trust.fuzzing.ruling import Fault, Ruling
from nlsat_trust.solvers import Answer, StockZ3

SAT, UNSAT = Answer.SAT, Answer.UNSAT


@pytest.fixture(scope="module")
def sequences():
    return [draw_sequence(Random(seed), {}) for seed in range(300)]


@pytest.fixture
def peer():
    class Counting(StockZ3):
        calls = 0

        def solve(self, problem):
            self.calls += 1
            return super().solve(problem)

    with closing(Counting(timeout=10)) as solver:
        yield solver


def hear(panel, answer, *formulas, model_holds=None):
    case = Case(tuple(map(Assertion, formulas)), {})
    return panel.hear(Opinion("ours", answer, model_holds), case, Ruling())


def test_a_sequence_has_5_to_40_checks(sequences):
    counts = [len(Program(sequence).questions) for sequence in sequences]
    assert min(counts) == 5
    assert 35 < max(counts) <= 40


def test_the_sequences_use_each_kind_of_call(sequences):
    calls = [call for sequence in sequences for call in sequence.calls]
    left_to_medleys = {Method.FORBID, Method.INTERRUPT, Method.SET_GLOBALLY}
    assert {call.method for call in calls} == set(Method) - left_to_medleys
    assert {call.reading for call in calls} == set(Reading)
    assert max(call.levels for call in calls) > 8
    assert {None, OUR_TACTIC, STOCK_TACTIC, SIMPLE_SOLVER} < {
        sequence.kind for sequence in sequences
    }


@pytest.mark.parametrize(
    "piece",
    [
        *("(/ x", "(mod n", "(f1 ", "(= u", "(ite ", "(distinct x", "(forall ", "(to_real n1"),
        *("(store ", "(link ", "(bv2nat "),
    ],
)
def test_the_sequences_use_each_kind_of_term(sequences, piece):
    formulas = (text for each in sequences for call in each.calls for text in call.formulas)
    assert any(piece in formula for formula in formulas)


def test_irrational_models_are_blocked_until_none_is_left():
    again = (Call(Method.BLOCK, formulas=("x0",)), Call(Method.CHECK))
    opening = (Call(Method.ASSERT, formulas=("(= (* x0 x0) 2.0)",)), Call(Method.CHECK))
    sequence = CallSequence("QF_NRA", opening + 3 * again, {})
    with closing(Binding("z3", stock_z3_modules(), timeout=10)) as binding:
        transcript = binding.run(sequence)
    verdicts = [(report.answer, report.model_holds) for report in transcript.reports]
    assert verdicts == [(SAT, True), (SAT, True), (UNSAT, None), (UNSAT, None)]
    case = Program(sequence, transcript.blocks).questions[-1].case
    assert (case.conjunction.count("(root-obj "), case.problem().logic) == (2, "QF_NRA")


def test_a_term_lives_only_while_it_is_kept():
    calls = (Call(Method.KEEP, formulas=("(> x0 x1)",)), Call(Method.KEEP, formulas=("(> x1 x0)",)))
    _, script = reproducer(CallSequence(None, calls, {}), Fault.ERROR, [], timeout=1)
    show = "print(driver.parse(s0, {!r}).get_id())\n".format
    script += show("(> x0 x1)") + show("(< x0 x1)") + show("(<= x0 x1)") + show("(> x0 x1)")
    environment = os.environ | {"PYTHONPATH": str(stock_z3_modules())}
    output = subprocess.check_output([sys.executable, "-c", script], env=environment)
    kept, freed, successor, kept_again = output.split()
    assert kept == kept_again != freed == successor


def test_a_confirmed_refutation_settles_more_formulas_but_not_fewer(peer):
    panel = Precedents(Panel([peer]))
    assert hear(panel, UNSAT, "(> x0 1.0)", "(< x0 0.0)").is_confirmed
    assert hear(panel, UNSAT, "(> x0 1.0)", "(< x0 0.0)", "(> x1 0.0)").is_confirmed
    assert peer.calls == 1
    assert hear(panel, UNSAT, "(> x0 1.0)").fault is Fault.WRONG_UNSAT
    assert hear(panel, UNSAT, "(> x0 1.0)", "(> x0 2.0)").fault is Fault.WRONG_UNSAT


def test_a_checked_model_settles_fewer_formulas_but_not_more(peer):
    panel = Precedents(Panel([peer]))
    hear(panel, SAT, "(> x0 1.0)", "(> x1 1.0)", model_holds=True)
    assert hear(panel, SAT, "(> x0 1.0)").is_confirmed
    assert peer.calls == 0
    assert hear(panel, SAT, "(> x0 1.0)", "(> x1 1.0)", "(< x0 0.0)").fault is Fault.WRONG_SAT


def test_a_conflict_away_from_the_newest_formula_is_confirmed(peer):
    hearing = hear(Precedents(Panel([peer])), UNSAT, "(> x0 1.0)", "(< x0 0.0)", "(> x1 0.0)")
    assert (hearing.is_confirmed, hearing.fault) == (True, None)
