"""The planted families and the metamorphic pairs of scripts/fuzz."""

import re
import subprocess
from dataclasses import replace
from random import Random

import pytest

from fuzz_output import figures, the_only_file
from nlsat_trust.fuzzing.case import Assertion, Case
from nlsat_trust.fuzzing.pairs import Pair
from nlsat_trust.fuzzing.planting.plant import Plant
from nlsat_trust.fuzzing.reach import reached
from nlsat_trust.fuzzing.ruling import Event
from nlsat_trust.fuzzing.symbols import sort_of
from nlsat_trust.solvers import Answer, Cvc5, StockZ3
from trials import cases_of

PLANTED = ("sparse", "functions", "definitions", "hard")


def spelled(value, sort):
    return str(value).lower() if sort == "Bool" else Plant(Random(0)).number(value, sort).text


@pytest.mark.parametrize("family", PLANTED)
def test_stock_z3_accepts_the_planted_model(stock, family):
    for case in cases_of(family, 20):
        pins = [
            f"(= {name} {spelled(value, sort_of(name))})"
            for (name, arguments), value in case.planted.items()
            if not arguments
        ]
        pinned = replace(case, assertions=(*case.assertions, *map(Assertion, pins)))
        assert case.holds_at_planted_point()
        assert stock.solve(pinned.problem()) is Answer.SAT


def test_planted_cases_have_5_to_200_variables():
    points = [case.planted for family in PLANTED for case in cases_of(family, 150)]
    sizes = [sum(not arguments for _, arguments in point) for point in points]
    assert min(sizes) == 5
    assert 180 < max(sizes) <= 200


def test_some_functions_have_over_32_applications():
    texts = [case.conjunction for case in cases_of("functions", 50)]
    assert max(len(set(re.findall(r"\(k0 \d+ ", text))) for text in texts) > 32


@pytest.mark.parametrize("division", ["/", "div", "mod"])
def test_some_divisors_are_zero_at_the_planted_point(division):
    assert any(head == division for case in cases_of("definitions", 50) for head, _ in case.planted)


@pytest.mark.parametrize(
    ("formula", "holds"), [("(> x0 0.5)", True), ("(> x0 1.0)", False), ("(p0 x0)", False)]
)
def test_a_shrunk_case_may_lose_its_planted_model(formula, holds):
    assert Case((Assertion(formula),), {}, {("x0", ()): 1}).holds_at_planted_point() is holds


def test_a_planted_model_refutes_unsat_without_a_peer(fuzz, z3_with, monkeypatch):
    for peer in (StockZ3, Cvc5):
        monkeypatch.setattr(peer, "solve", lambda *_: Answer.UNKNOWN)
    ending = fuzz("--binary", z3_with("wrong-unsat"), "--family", "sparse", "--fail-fast")
    assert ending.exit_code == 1
    assert the_only_file().name.startswith("wrong-unsat")
    script = the_only_file().read_text()
    assert script.count("(assert ") == 1
    assert script.count("; planted: ") == script.count("(declare-fun ")


def test_a_variant_has_the_status_of_its_original(stock):
    pairs = [Pair(case, seed) for seed, case in enumerate(cases_of("small", 40))]
    statuses = [{stock.solve(half.problem()) for half in pair.halves} for pair in pairs]
    assert all(
        first.conjunction != second.conjunction for first, second in (p.halves for p in pairs)
    )
    assert {Answer.SAT, Answer.UNSAT} not in statuses
    assert min(statuses.count({Answer.SAT}), statuses.count({Answer.UNSAT})) > 8


def test_an_answer_that_depends_on_names_is_a_contradiction(fuzz, z3_with):
    binary = z3_with("long-names")
    ending = fuzz("--binary", binary, "--family", "pairs", "--fail-fast")
    assert (ending.exit_code, figures(ending)["decided by z3"]) == (1, 0)
    assert the_only_file().name.startswith("contradiction")
    script = the_only_file().read_text()
    replay = subprocess.run([binary, "-in"], input=script, capture_output=True, text=True)
    assert replay.stdout == "sat\nunsat\n"


@pytest.mark.parametrize(
    ("counter", "settings", "events"),
    [
        ("deleted-lemmas", {}, {Event.LEMMA_DELETION}),
        ("solved-by-search", {}, set()),
        ("solved-by-z3", {}, {Event.ANSWERED_BY_Z3}),
        ("solved-by-bounds", {}, {Event.LATER_ENGINES}),
        ("local-moves", {"clause_nlsat.threads": "2"}, {Event.LATER_ENGINES, Event.THREADS}),
        ("local-moves", {"clause_nlsat.engine": "local_search"}, set()),
    ],
)
def test_counters_tell_how_far_a_case_got(counter, settings, events):
    assert set(reached(f"(:clause-nlsat-{counter} 3)", settings)) == events


def test_our_z3_passes_a_seeded_slice(fuzz, our_z3):
    families = [f"--family={name}" for name in ("sparse", "functions", "definitions", "pairs")]
    ending = fuzz("--binary", our_z3, *families, "--cases", 400, "--timeout", 0.25, "--fail-fast")
    assert ending.exit_code == 0, ending.out
    assert figures(ending)["models checked"] > 250
    assert figures(ending)["pairs compared"] > 20


def test_hard_cases_reach_the_depths_of_our_z3(fuzz, our_z3):
    # Unlike a timeout, this stops a case at the same point on a busy machine.
    settings = ("--set", "rlimit=1000000")
    ending = fuzz("--binary", our_z3, "--family", "hard", "--cases", 50, *settings)
    assert ending.exit_code == 0, ending.out
    depths = ("restarts", "lemma deletion", "probes", "later engines", "engines on threads")
    assert min(figures(ending)[f"with {depth}"] for depth in depths) > 0
