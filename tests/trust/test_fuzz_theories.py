"""The families of scripts/fuzz that go beyond arithmetic, its proofs, and Z3's turns."""

import re
import subprocess
from contextlib import closing
from random import Random

import pytest

from fuzz_output import figures, the_only_file
from nlsat_trust.fuzzing import campaign, shrinking
from nlsat_trust.fuzzing.case import Assertion, Case
from nlsat_trust.fuzzing.generating import rules
from nlsat_trust.fuzzing.generating.dice import Dice
from nlsat_trust.fuzzing.generating.grammar import Grammar, sort_of_rule
from nlsat_trust.fuzzing.models import definitions_in
from nlsat_trust.fuzzing.panel import Hearing, Opinion, Panel
from nlsat_trust.fuzzing.ruling import Fault, Ruling
from nlsat_trust.fuzzing.symbols import constant_letter, symbols_in
from nlsat_trust.solvers import PEERS, Answer, Cvc5, StockZ3
from trials import cases_of

THEORIES = ("arrays", "datatypes", "words", "axioms", "recursion")
SAT, UNSAT = Answer.SAT, Answer.UNSAT


def case_of(*formulas):
    return Case(tuple(map(Assertion, formulas)), {})


def read(peer, case):
    """Raises if the peer cannot. The contradiction spares it the search."""
    assert peer.solve(case_of("false", case.conjunction).problem()) is UNSAT


@pytest.mark.parametrize("kind", PEERS)
def test_the_peers_agree_with_the_sort_of_each_rule(kind):
    topics = (*rules.ARRAYS, *rules.DATATYPES, *rules.WORDS, *rules.RECURSION)
    grammar = Grammar(Dice(Random(0)), [])
    with closing(kind(timeout=10)) as peer:
        for rule in sorted({rule for topic in topics for rule in topic}):
            case = case_of(f"(= {constant_letter(sort_of_rule(rule))}1 {grammar.filled(rule, 0)})")
            if kind is StockZ3 or case.suits_cvc5:
                read(peer, case)


@pytest.mark.parametrize("family", THEORIES)
def test_each_step_of_a_shrink_is_well_sorted(stock, family):
    for case in cases_of(family, 12):
        steps = []
        shrinking.shrink(case, (), steps.append)
        read(stock, case_of(*{each.formula for step in steps for each in step.assertions}))


@pytest.mark.parametrize("family", THEORIES)
def test_a_failure_is_shrunk(fuzz, z3_with, family):
    binary = z3_with("check-warning")
    ending = fuzz("--binary", binary, "--family", family, "--fail-fast", "--timeout", 0.25)
    assert ending.exit_code == 1
    script = the_only_file().read_text()
    assert len("".join(re.findall(r"\(assert .*", script))) < 100
    replay = subprocess.run([binary, "-in"], input=script, capture_output=True, text=True)
    assert replay.stdout.startswith("WARNING: clause-nlsat")


def test_a_bit_vector_is_no_symbol():
    assert symbols_in("(= W0 (ite b1 #b0101 #x3))") == ["W0", "b1"]


@pytest.mark.parametrize(
    ("formula", "answer"),
    [
        ("(distinct (bvudiv W0 #b0000) #b1111)", UNSAT),
        ("(distinct (bv2nat ((_ int2bv 4) (- 1))) 15)", UNSAT),
        ("(distinct (radius dot) (radius (tile P0 red)))", SAT),
        ("(distinct ((_ update-field radius) dot x0) dot)", UNSAT),
        ("(distinct (select ((as const (Array Int Real)) 1.0) n0) 1.0)", UNSAT),
    ],
)
def test_the_peers_agree_on_the_corners(stock, formula, answer):
    problem = case_of(formula).problem()
    with closing(Cvc5(timeout=10)) as cvc5:
        assert stock.solve(problem) is cvc5.solve(problem) is answer


@pytest.mark.parametrize(("factor", "holds"), [("x!0", True), ("2.0", False)])
def test_an_axiom_is_checked_against_the_functions_of_a_model(stock, factor, holds):
    model = f"""((define-fun f0 ((x!0 Real)) Real (* x!0 (k!1 x!0)))
                 (define-fun a0 () Bool true)
                 (define-fun k!1 ((x!0 Real)) Real {factor}))"""
    case = case_of("(forall ((x8 Real)) (! (>= (f0 x8) 0.0) :pattern ((f0 x8))))")
    assert Panel([stock]).is_satisfiable(case, definitions_in(model, ["f0"])) is holds


@pytest.mark.parametrize(
    ("is_from_z3", "stocks", "fault"),
    [(True, UNSAT, Fault.PEER), (True, SAT, Fault.WRONG_UNSAT), (False, UNSAT, Fault.WRONG_UNSAT)],
)
def test_a_wrong_answer_of_z3s_turn_is_ours_unless_stock_gives_it(is_from_z3, stocks, fault):
    theirs = [Opinion(StockZ3.name, stocks), Opinion(Cvc5.name, SAT, model_holds=True)]
    assert Hearing(Opinion("ours", UNSAT, is_from_z3=is_from_z3), theirs).fault is fault


def test_stock_z3_does_not_settle_an_answer_of_z3s_turn(stock):
    claim = Opinion("ours", UNSAT, is_from_z3=True)
    with closing(Cvc5(timeout=10)) as cvc5:
        hearing = Panel([stock, cvc5]).hear(claim, case_of("(< (* x0 x0) 0.0)"), Ruling())
    assert [opinion.solver for opinion in hearing.theirs] == [StockZ3.name, Cvc5.name]


@pytest.mark.parametrize(
    ("fault", "name"), [("bad-model", "bad-model"), ("bad-model-of-z3", "peer")]
)
def test_a_false_model_that_stock_shares_is_ours_unless_z3_gave_it(
    fuzz, z3_with, monkeypatch, fault, name
):
    monkeypatch.setattr(shrinking, "_SECONDS", 0)
    monkeypatch.setattr(StockZ3, "evaluate", lambda *_: False)
    ending = fuzz("--binary", z3_with(fault), "--family", "sparse", "--cases", 1)
    assert the_only_file().name.startswith(name), ending.out


def test_a_missing_proof_is_an_error(fuzz, z3_with, monkeypatch):
    monkeypatch.setattr(campaign, "_SHARE_WITH_PROOFS", 1)
    binary = z3_with("no-proof")
    ending = fuzz("--binary", binary, "--family", "arrays", "--fail-fast", "--timeout", 0.25)
    assert (ending.exit_code, the_only_file().name[:5]) == (1, "error")
    script = the_only_file().read_text()
    assert ":produce-proofs true" in script
    assert script.endswith("(get-proof)\n")


@pytest.mark.parametrize("family", THEORIES)
def test_our_z3_passes_a_seeded_slice(fuzz, our_z3, monkeypatch, family):
    monkeypatch.setattr(campaign, "_SHARE_WITH_PROOFS", 0.2)
    ending = fuzz("--binary", our_z3, "--family", family, "--cases", 100, "--timeout", 0.25)
    assert ending.exit_code == 0, ending.out
    counts = figures(ending)
    assert counts["rejected by a peer"] == 0
    assert min(counts["models checked"], counts["unsat"], counts["with conflicts"]) > 15
    assert min(counts["cores checked"], counts["proofs read"]) > 0
    assert counts["with foreign lemmas"] + counts["answered by the smt core"] > 0
