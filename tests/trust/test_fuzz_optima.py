"""The family of problems with objectives, and the check of an optimum."""

from dataclasses import replace
from fractions import Fraction

import pytest

from fuzz_output import figures, the_only_file
from nlsat_trust.fuzzing.algebraic import rational_near, read_number
from nlsat_trust.fuzzing.bounds import read_bounds
from nlsat_trust.fuzzing.case import AS_DEFAULT, PRIORITY, Assertion, Case, Rerun
from nlsat_trust.fuzzing.objectives import Extremum, Penalty
from nlsat_trust.fuzzing.ruling import Event, Fault
from nlsat_trust.fuzzing.subject import Subject
from nlsat_trust.sexpr import parse
from nlsat_trust.solvers import Answer
from trials import cases_of

ROOT_TWO = "(root-obj (+ (^ x 2) (- 2)) 2)"
MINUS_OO = "(* (- 1) oo)"
UP, DOWN = Extremum("x0", is_minimised=False), Extremum("x0", is_minimised=True)
CLOSED, OPEN = "(<= (* x0 x0) 4.0)", "(< (* x0 x0) 4.0)"
TRIANGLE = "(and (<= 0.0 x0 2.0) (<= 0.0 x1 (- 3.0 (* 1.0 x0))))"
SIDEWAYS = Extremum("x1", is_minimised=False)
WISHES = Penalty((("(> x0 1.0)", "2.5"), ("(< x0 0.0)", "1.0")))


def below(value):
    return f"(+ {value} (* (- 1.0) epsilon))"


@pytest.fixture
def claim(judge, monkeypatch):
    """Rules on the values as if our solver had printed them. The models are those of stock z3."""

    def run(formula, objectives, values, answer=Answer.SAT, priority="lex", fault="own-optimiser"):
        printed = f"(objectives {' '.join(f'(term {each})' for each in values)})"
        settings = {AS_DEFAULT: "true", PRIORITY: priority}
        case = Case((Assertion(formula),), settings, objectives=objectives, reruns=Rerun.NONE)
        solve = Subject.solve
        with monkeypatch.context() as patch:
            patch.setattr(Subject, "bounds", lambda _: read_bounds(printed))
            patch.setattr(Subject, "solve", lambda *call: replace(solve(*call), answer=answer))
            return judge(fault, case)

    return run


@pytest.mark.parametrize(
    ("formula", "objective", "value", "kind"),
    [
        (CLOSED, UP, "2", Event.OPTIMUM_ATTAINED),
        (CLOSED, DOWN, "(- 2)", Event.OPTIMUM_ATTAINED),
        (CLOSED, WISHES, "1", Event.OPTIMUM_ATTAINED),
        ("(<= (* x0 x0) 2.0)", UP, ROOT_TWO, Event.OPTIMUM_ATTAINED),
        ("(< (* x0 x0) 2.0)", UP, below(ROOT_TWO), Event.OPTIMUM_APPROACHED),
        (OPEN, DOWN, "(+ (- 2.0) epsilon)", Event.OPTIMUM_APPROACHED),
        ("(> (* 2.0 x0) 1.0)", UP, "oo", Event.OPTIMUM_UNBOUNDED),
        ("(< (* 2.0 x0) 1.0)", DOWN, MINUS_OO, Event.OPTIMUM_UNBOUNDED),
        ("(< (* 2 n0) 7)", Extremum("n0", is_minimised=False), "3", Event.OPTIMUM_ATTAINED),
    ],
)
def test_a_true_optimum_is_confirmed(claim, formula, objective, value, kind):
    ruling = claim(formula, (objective,), [value])
    assert ruling.failure is None
    assert ruling.events[kind] == ruling.events[Event.OPTIMUM_CHECKED] == 1


WRONG_OPTIMA = {
    "too low": (CLOSED, UP, "1"),
    "too high": (CLOSED, UP, "3"),
    "too high a minimum": (CLOSED, DOWN, "(- 1)"),
    "too low a minimum": (CLOSED, DOWN, "(- 3)"),
    "too low a penalty": (CLOSED, WISHES, "0"),
    "the other root": ("(<= (* x0 x0) 2.0)", DOWN, ROOT_TWO),
    "falsely attained": (OPEN, UP, "2"),
    "falsely epsilon": (CLOSED, UP, below("2.0")),
    "epsilon on the wrong side": (OPEN, UP, "(+ 2.0 epsilon)"),
    "epsilon, too low": (OPEN, UP, below(ROOT_TWO)),
    "epsilon, too high": (OPEN, UP, below("2.0001")),
    "falsely oo": (CLOSED, UP, "oo"),
    "falsely minus oo": (CLOSED, DOWN, MINUS_OO),
    "oo on the wrong side": (CLOSED, DOWN, "oo"),
    "falsely finite": ("(> (* 2.0 x0) 1.0)", UP, below("9.0")),
}


@pytest.mark.parametrize("has_evaluator", [True, False])
@pytest.mark.parametrize("name", WRONG_OPTIMA)
def test_a_wrong_optimum_is_caught(claim, monkeypatch, name, has_evaluator):
    if not has_evaluator:
        monkeypatch.setattr(Subject, "evaluate", lambda *_: None)
    formula, objective, value = WRONG_OPTIMA[name]
    assert claim(formula, (objective,), [value]).failure.fault is Fault.BAD_OPTIMUM


def test_the_model_must_have_the_value(claim, monkeypatch):
    monkeypatch.setattr(Subject, "evaluate", lambda _, formula: not formula.startswith("(= "))
    assert "the model has another value" in claim(CLOSED, (UP,), ["2"]).failure.detail


@pytest.mark.parametrize(
    ("priority", "values", "is_right"),
    [
        ("lex", ["2", "1"], True),
        ("lex", ["2", "3"], False),
        ("lex", ["2", below("3.0")], False),
        ("lex", ["2"], False),
        ("box", ["2", "3"], True),
        ("box", ["2", "1"], False),
    ],
)
def test_only_lexicographic_objectives_bind_later_ones(claim, priority, values, is_right):
    failure = claim(TRIANGLE, (UP, SIDEWAYS), values, priority=priority).failure
    assert (failure and failure.fault) is (None if is_right else Fault.BAD_OPTIMUM)


def test_nothing_is_proved_after_an_objective_without_a_best_model(claim):
    problem = (OPEN, (UP, SIDEWAYS), [below("2.0"), f"(interval {MINUS_OO} oo)"])
    assert claim(*problem, Answer.UNKNOWN).failure is None
    assert claim(*problem, Answer.SAT).failure.fault is Fault.BAD_OPTIMUM


@pytest.mark.parametrize(
    ("ends", "answer", "is_right"),
    [
        ("1 3", Answer.UNKNOWN, True),
        ("2 oo", Answer.UNKNOWN, True),
        (f"{MINUS_OO} 2", Answer.UNKNOWN, True),
        ("0 1", Answer.UNKNOWN, False),
        ("3 oo", Answer.UNKNOWN, False),
        ("2 3", Answer.SAT, False),
    ],
)
def test_an_interval_must_hold_the_optimum(claim, ends, answer, is_right):
    failure = claim(CLOSED, (UP,), [f"(interval {ends})"], answer, "box").failure
    assert (failure and failure.fault) is (None if is_right else Fault.BAD_OPTIMUM)


def test_z3s_own_optimiser_is_not_ours_to_fail(claim):
    ruling = claim(CLOSED, (UP,), ["3"], fault="none")
    assert (ruling.failure, ruling.events[Event.LEFT_TO_Z3S_OPTIMISER]) == (None, 1)


@pytest.mark.usefixtures("undecided_peers")
def test_what_no_peer_decides_is_counted(claim):
    events = claim(CLOSED, (UP,), ["2"]).events
    assert (events[Event.OPTIMUM_CHECKED], events[Event.OPTIMUM_UNCHECKED]) == (0, 1)


@pytest.mark.parametrize("value", ["nonsense", "(root-obj (+ (^ x 2) 2) 1)", "(* oo epsilon)"])
def test_an_unreadable_value_is_an_error(claim, value):
    assert claim(CLOSED, (UP,), [value]).failure.fault is Fault.ERROR


@pytest.mark.parametrize(("index", "value"), [(1, -1.8793852), (2, 0.3472964), (3, 1.5320889)])
def test_a_root_is_found_by_its_index(index, value):
    root = read_number(parse(f"(root-obj (+ (^ x 3) (* (- 3) x) 1) {index})"))
    gap = Fraction(1, 10**5)
    assert value - 3 * gap < rational_near(root, -gap) < value < rational_near(root, gap)


def test_cases_have_each_kind_of_objective_and_no_certificate():
    cases = cases_of("optima", 100)
    assert {len(case.objectives) for case in cases} == {1, 2, 3}
    assert {type(each) for case in cases for each in case.objectives} == {Extremum, Penalty}
    assert {case.settings[PRIORITY] for case in cases} == {"lex", "box"}
    assert {(case.check_command, case.reruns) for case in cases} == {("(check-sat)", Rerun.NONE)}


def test_a_wrong_optimum_is_shrunk_to_a_standalone_file(fuzz, z3_with, monkeypatch):
    bounds = Subject.bounds
    (absurd,) = read_bounds("(objectives (term 1234))")
    monkeypatch.setattr(Subject, "bounds", lambda subject: [absurd for _ in bounds(subject)])
    ending = fuzz("--binary", z3_with("own-optimiser"), "--family", "optima", "--fail-fast")
    assert ending.exit_code == 1
    assert the_only_file().name.startswith("bad-optimum")
    script = the_only_file().read_text()
    assert sum(map(script.count, ("(minimize ", "(maximize ", "(assert-soft "))) == 1
    assert "(check-sat)\n(get-objectives)" in script


def test_our_z3_passes_a_seeded_slice(fuzz, our_z3):
    ending = fuzz("--binary", our_z3, "--family", "optima", "--cases", 300, "--timeout", 0.25)
    assert ending.exit_code == 0, ending.out
    counts = figures(ending)
    assert min(counts[f"optima {kind}"] for kind in ("attained", "approached", "unbounded")) > 20
    assert counts["optima checked"] > 20 * counts["optima not checked"]
    assert counts["optima in an interval"] > 0
    assert counts["left to the z3 optimiser"] < 30
