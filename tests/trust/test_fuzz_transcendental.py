"""The family of scripts/fuzz with transcendental functions and variable exponents."""

from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

from fuzz_output import figures, the_only_file
from nlsat_trust.fuzzing.campaign import Campaign
from nlsat_trust.fuzzing.case import RLIMIT, Assertion, Case, Rerun
from nlsat_trust.fuzzing.elementary import CONSTANTS, FUNCTIONS
from nlsat_trust.fuzzing.options import OptionTable
from nlsat_trust.fuzzing.planting.site import Site
from nlsat_trust.fuzzing.ruling import Event, Fault
from nlsat_trust.fuzzing.shrinking import shrink
from nlsat_trust.fuzzing.valuation import UNSPECIFIED, Valuation
from nlsat_trust.sexpr import parse, words_in
from trials import cases_of

FAMILY = "transcendental"
TINY = f"(/ 1.0 {10**50}.0)"


@pytest.fixture(scope="module")
def cases():
    return cases_of(FAMILY, 400)


def case_of(formula):
    return Case((Assertion(formula),), {}, reruns=Rerun.NONE, planted_terms={"x0": "1.0"})


def test_each_case_holds_at_its_planted_point_and_gets_no_certificate(cases):
    assert all(case.holds_at_planted_point() for case in cases)
    assert {case.reruns for case in cases} == {Rerun.NONE}


def test_most_cases_fail_close_to_their_planted_point(cases):
    def moved(case):
        terms = case.planted_terms
        return replace(case, planted_terms={**terms, "x0": f"(+ {terms['x0']} 0.01)"})

    verdicts = [moved(case).holds_at_planted_point() for case in cases if "x0" in case.symbols]
    assert verdicts.count(False) > 0.8 * len(verdicts)


@pytest.mark.parametrize("term", ["(sin (/ pi 6.0))", "(cos (acos 0.6))", "(exp (log 0.0008))"])
def test_a_box_holds_around_a_value_that_is_secretly_rational(term):
    site = Site(Random(0))
    assert all(site.value(bound) for _ in range(20) for bound in site.box(term))


def test_every_operator_is_drawn(cases):
    words = words_in(" ".join(case.conjunction for case in cases))
    assert {*FUNCTIONS, *CONSTANTS, "^", "div", "mod", "/", "ite", "or", "=>"} <= words


@pytest.mark.parametrize(
    ("term", "value"),
    [
        ("(sin (/ pi 6.0))", "0.5"),
        ("(log euler)", "1.0"),
        ("(atan2 0.0 (- 1.0))", "pi"),
        ("(atan2 (- 1.0) 0.0)", "(* (- 0.5) pi)"),
        ("(acos (sin (/ pi 2.0)))", "0.0"),
        ("(root-obj (+ (^ x 2) (- 2)) 1)", "(* (- 2.0) (cos (/ pi 4.0)))"),
        ("(^ 0.0 0.0)", "1.0"),
        ("(^ 0.0 (- 1.0))", "0.0"),
        ("(^ 2.0 (- 1.0))", "0.5"),
        ("(^ 2 (- 1))", "0"),
        ("(^ (- 1) (- 3))", "(- 1)"),
        ("(^ 3 200)", str(3**200)),
        ("(^ (- 8.0) (/ 1.0 3.0))", "(- 2.0)"),
        ("(^ (- 8.0) (/ 2.0 3.0))", "4.0"),
        ("(^ (- 4.0) 0.5)", "0.0"),
        ("(asin (- 2.0))", "(- (asin 2.0))"),
        ("(tan (/ pi 2.0))", "(tan (* (- 1.5) pi))"),
    ],
)
def test_a_term_has_its_value_and_no_other(term, value):
    valuation = Valuation({UNSPECIFIED: "3"})
    assert valuation.holds(parse(f"(= {term} {value})")) is True
    assert valuation.holds(parse(f"(< {term} {value})")) is False
    assert valuation.holds(parse(f"(= {term} (+ {value} {TINY}))")) is False


@pytest.mark.parametrize(
    ("formula", "model", "holds"),
    [
        ("(= (cos x0) (- 0.6))", "exact (+ (acos (/ 3.0 5.0)) pi)", True),
        ("(= (cos x0) (- 0.6))", f"exact (+ (acos (/ 3.0 5.0)) pi {TINY})", False),
        ("(= (log x0) 2.0)", "exact (let ((a!1 (exp 1.0))) (* a!1 a!1))", True),
        ("(> (sin x0) 0.0)", "exact pi", False),
        ("(= (cos x0) x0)", "exact 0.739085133215", False),
        ("(= (cos x0) x0)", "rounded 0.739085133215", True),
        ("(not (distinct (cos x0) x0))", "rounded 0.739085133215", True),
        ("(= (cos x0) x0)", "rounded 0.739085", False),
        ("(= (tan x0) 1000000.0)", "rounded 1.57079532679", True),
        ("(> (log x0) 0.0)", "exact 0.0", None),
        ("(> (exp x0) 0.0)", "exact (- 1000.0)", None),
        ("(and (> (log x0) 0.0) (> x0 1.0))", "exact 0.0", False),
    ],
)
def test_the_printed_model_is_evaluated_without_a_peer(judge, formula, model, holds):
    ruling = judge(model, case_of(formula))
    fault = ruling.failure and ruling.failure.fault
    assert fault is (Fault.BAD_MODEL if holds is False else None)
    assert ruling.events[Event.MODEL_UNCHECKED] == (holds is None)
    assert not ruling.peer_answers


def test_a_wrong_unsat_is_caught_and_shrunk(fuzz, z3_with):
    ending = fuzz("--binary", z3_with("refuted-sines"), "--family", FAMILY, "--cases", 12)
    assert ending.exit_code == 1
    scripts = [path.read_text() for path in Path("out").glob("wrong-unsat-*")]
    assert len(scripts) == figures(ending)["unsat"] > 0
    for script in scripts:
        assert script.count("(assert ") == 1
        assert script.count("; planted: ") == script.count("(declare-fun ") + 1


@pytest.mark.parametrize("value", ["77.7", "77." + "7" * 5000], ids=["short", "long"])
def test_a_wrong_model_is_caught(fuzz, z3_with, value):
    ending = fuzz("--binary", z3_with(f"exact {value}"), "--family", FAMILY, "--fail-fast")
    assert ending.exit_code == 1
    assert the_only_file().name.startswith("bad-model")


def test_shrinking_keeps_the_planted_model():
    case = case_of("(and (< (sin x0) 0.9) (> (sin (* 2.0 x0)) 0.9))")
    tried = []
    shrink(case, (), tried.append)
    assert len(tried) > 5
    assert all(each.holds_at_planted_point() for each in tried)


@pytest.mark.parametrize(("pinned", "rlimit"), [({}, "30000"), ({RLIMIT: "0"}, "0")])
def test_a_case_has_an_rlimit_unless_another_is_pinned(pinned, rlimit):
    campaign = Campaign(0, [FAMILY], OptionTable({}, pinned), 1, Path())
    assert campaign.trial(0).settings[RLIMIT] == rlimit


def test_our_z3_passes_a_seeded_slice(fuzz, our_z3):
    ending = fuzz("--binary", our_z3, "--family", FAMILY, "--cases", 200)
    assert ending.exit_code == 0, ending.out
    assert figures(ending)["models checked"] > 100
