"""The family of scripts/fuzz whose statements are only just true, or only just false."""

from contextlib import closing
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

from fuzz_output import figures
from nlsat_trust.fuzzing.campaign import Campaign
from nlsat_trust.fuzzing.case import ENGINE, RLIMIT, Assertion, Case
from nlsat_trust.fuzzing.options import Option, OptionTable
from nlsat_trust.fuzzing.planting import tight
from nlsat_trust.fuzzing.planting.notation import expanded, filled
from nlsat_trust.fuzzing.planting.plant import Plant
from nlsat_trust.solvers import Answer, StockZ3
from trials import cases_of

LAWS = [("Int", law) for law in tight._INTEGER_LAWS] + [("Real", law) for law in tight._REAL_LAWS]


def plant_of(sort):
    plant = Plant(Random(0))
    plant.sort = sort
    return plant


def test_half_of_the_cases_hold_at_a_planted_point():
    planted = [case for case in cases_of("tight", 300) if case.planted]
    assert 120 < len(planted) < 180
    assert all(case.holds_at_planted_point() for case in planted)


def test_the_other_cases_have_no_model():
    cases = [case for case in cases_of("tight", 120) if not case.planted]
    # It cannot decide many of them, so it gets little time.
    with closing(StockZ3(timeout=0.1)) as stock:
        answers = [stock.solve(case.problem()) for case in cases]
    assert Answer.SAT not in answers
    assert answers.count(Answer.UNSAT) > 10


@pytest.mark.parametrize(("sort", "law"), LAWS)
def test_a_law_has_a_small_model_only_when_weakened(monkeypatch, sort, law):
    monkeypatch.setattr(tight, "_INTEGER_LAWS" if sort == "Int" else "_REAL_LAWS", (law,))
    plant = plant_of(sort)
    facts = tight._law(plant, is_true=False)
    case = Case(tuple(Assertion(each.text) for each in facts), {}, plant.point)
    assert case.holds_at_planted_point()
    assert not any(all(each.value for each in tight._law(plant, is_true=True)) for _ in range(200))


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("(* (- x 0.5) (+ x 0.5))", "(+ (* 1.0 x0 x0) (- (/ 1.0 4.0)))"),
        ("(* 2 (+ (/ 1 x) x))", "(+ (* 2.0 (/ 1.0 x0)) (* 2.0 x0))"),
        ("(- x x)", "0.0"),
    ],
)
def test_a_term_is_multiplied_out(template, text):
    plant = plant_of("Real")
    term = filled(plant, template, x=plant.variable(value=2))
    assert expanded(plant, term) == (text, term.value)


def settings_under(table):
    return [Campaign(0, ["tight"], table, 1, Path()).trial(each).settings for each in range(60)]


def test_most_cases_run_on_identities_unless_it_is_missing_or_another_is_pinned():
    table = OptionTable({ENGINE: Option("auto", ("auto", "search", "cad", "identities"))}, {})
    alone = [each for each in settings_under(table) if each.get(ENGINE) == "identities"]
    assert 40 < len(alone) < 60
    assert all(RLIMIT in each for each in alone)
    older = replace(table, drawn={ENGINE: Option("auto", ("auto", "search"))})
    assert {each.get(ENGINE) for each in settings_under(older)} == {None, "search"}
    assert {each[ENGINE] for each in settings_under(OptionTable({}, {ENGINE: "cad"}))} == {"cad"}


def test_our_z3_passes_a_seeded_slice(fuzz, our_z3):
    ending = fuzz("--binary", our_z3, "--family", "tight", "--cases", 60, "--timeout", 0.25)
    assert ending.exit_code == 0, ending.out
    assert figures(ending)["unsat"] > 5
