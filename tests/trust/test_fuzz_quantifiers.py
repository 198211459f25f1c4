"""The family of quantified formulas, and who checks it."""

import subprocess
from collections import Counter
from dataclasses import replace

import pytest

from fuzz_output import figures, the_only_file
from nlsat_trust.fuzzing.brute_force import search_box
from nlsat_trust.fuzzing.case import Assertion, Case, Rerun
from nlsat_trust.fuzzing.reproducer import reproducer
from nlsat_trust.fuzzing.ruling import Event, Fault
from nlsat_trust.solvers import Answer
from trials import cases_of

HAS_ROOTS = "(forall ((x0 Real)) (exists ((x1 Real)) (= (* x1 x1 x1) x0)))"
HAS_SQUARE_ROOTS = "(forall ((x0 Real)) (exists ((x1 Real)) (= (* x1 x1) x0)))"
SQUARES_ARE_SMALL = "(forall ((n0 Int)) (=> (<= (- 2) n0 3) (< (* n0 n0) {})))"


def case_of(*formulas, reruns=Rerun.NONE):
    return Case(tuple(map(Assertion, formulas)), {}, reruns=reruns)


@pytest.mark.parametrize(
    ("fault", "formula", "found"),
    [
        ("wrong-unsat", HAS_ROOTS, Fault.WRONG_UNSAT),
        ("wrong-sat", HAS_SQUARE_ROOTS, Fault.BAD_MODEL),
    ],
)
def test_a_peer_catches_a_wrong_real_answer(judge, fault, formula, found):
    assert judge("none", case_of(formula)).failure is None
    assert judge(fault, case_of(formula)).failure.fault is found


@pytest.mark.usefixtures("undecided_peers")
@pytest.mark.parametrize(
    ("fault", "formula", "found"),
    [
        ("wrong-unsat", HAS_ROOTS, Fault.CONTRADICTION),
        ("wrong-sat", HAS_SQUARE_ROOTS, Fault.BAD_MODEL),
    ],
)
def test_full_elimination_catches_it_without_a_peer(judge, fault, formula, found):
    case = case_of(formula, reruns=Rerun.FULL_ELIMINATION)
    right = judge("none", case)
    assert (right.failure, right.events[Event.FULL_ELIMINATION_AGREED]) == (None, 1)
    assert judge(fault, case).failure.fault is found
    assert judge(fault, replace(case, reruns=Rerun.NONE)).failure is None


@pytest.mark.usefixtures("undecided_peers")
@pytest.mark.parametrize(
    ("fault", "bound", "found"),
    [("wrong-unsat", 10, Fault.WRONG_UNSAT), ("wrong-sat", 9, Fault.BAD_MODEL)],
)
def test_brute_force_catches_a_wrong_integer_answer(judge, fault, bound, found):
    case = case_of(SQUARES_ARE_SMALL.format(bound))
    assert judge("none", case).failure is None
    assert judge(fault, case).failure.fault is found


def test_the_file_of_a_contradiction_has_both_runs(z3_with):
    case = case_of(HAS_ROOTS, reruns=Rerun.FULL_ELIMINATION)
    _, script = reproducer(case, Fault.CONTRADICTION, [], timeout=1)
    command = [z3_with("wrong-unsat"), "-in"]
    replay = subprocess.run(command, input=script, capture_output=True, text=True)
    assert replay.stdout == "unsat\nsat\n"


@pytest.mark.parametrize(
    ("formula", "answer"),
    [
        ("(forall ((n0 Int)) (=> (<= 1 n0 0) false))", Answer.SAT),
        ("(exists ((n0 Int)) (and (<= 5 n0 9) (= (* n0 n0) 81)))", Answer.SAT),
        ("(exists ((n0 Int)) (and (<= 5 n0 8) (= (* n0 n0) 81)))", Answer.UNSAT),
        ("(forall ((n0 Int)) (=> (<= 0 n0 n1) (< n0 0)))", Answer.SAT),
        ("(forall ((n0 Int)) (=> (<= 0 n0 1) (> n1 (+ n0 4))))", Answer.UNKNOWN),
        ("(forall ((n0 Int)) (and (<= 0 n0 1) true))", Answer.UNKNOWN),
        ("(forall ((n0 Int)) (=> (<= 0 n0 n0) (< n0 5)))", Answer.UNKNOWN),
        ("(forall ((n0 Int)) (< n0 5))", Answer.UNKNOWN),
        ("(exists ((x0 Real)) (and (<= 0 x0 1) (< 0 x0 1 n0)))", Answer.UNKNOWN),
    ],
)
def test_brute_force_reads_only_bounded_integer_quantifiers(formula, answer):
    assert search_box(case_of(formula)) is answer


def test_brute_force_agrees_with_stock_z3(stock):
    cases = [case for case in cases_of("quantifiers", 150) if search_box(case) != Answer.UNKNOWN]
    pairs = Counter((search_box(case), stock.solve(case.problem())) for case in cases)
    assert pairs[Answer.SAT, Answer.UNSAT] == pairs[Answer.UNSAT, Answer.SAT] == 0
    assert min(pairs[Answer.SAT, Answer.SAT], pairs[Answer.UNSAT, Answer.UNSAT]) > 5


def test_only_real_cases_are_solved_again_and_none_for_a_certificate():
    cases = cases_of("quantifiers", 200)
    assert all(case.has_quantifiers and Rerun.CERTIFICATE not in case.reruns for case in cases)
    assert all((Rerun.FULL_ELIMINATION in case.reruns) != ("n" in letters(case)) for case in cases)
    assert any(Rerun.CLAUSE_QE in case.reruns for case in cases)


def letters(case):
    return {symbol[0] for symbol in case.symbols}


def test_a_wrong_answer_is_shrunk(fuzz, z3_with):
    ending = fuzz("--binary", z3_with("wrong-unsat"), "--family", "quantifiers", "--fail-fast")
    assert ending.exit_code == 1
    (assertion,) = (line for line in the_only_file().read_text().split("\n") if "(* " in line)
    assert len(assertion) < 80


def test_our_z3_passes_a_seeded_slice(fuzz, our_z3):
    ending = fuzz("--binary", our_z3, "--family", "quantifiers", "--cases", 300, "--timeout", 0.25)
    assert ending.exit_code == 0, ending.out
    counts = figures(ending)
    assert min(counts["models checked"], counts["unsat"], counts["confirmed by cad"]) > 60
    assert min(counts["with projected models"], counts["with instances"]) > 5
    assert min(counts["eliminations checked"], counts["decided by brute force"]) > 5
