"""scripts/bench run --objectives."""

import json
import shlex
from pathlib import Path

import pytest

from helpers import mock_entrants, read_rows, read_words, write_problem
from nlsat_bench import optima, store

pytestmark = pytest.mark.usefixtures("without_plots")

ROOT = "(root-obj (+ (^ x 2) (- 2)) 2)"
OPEN = "(interval 1 oo)"


def printing(*lines):
    return shlex.join(["printf", r"%s\n", *lines])


def reply(answer, *values):
    return printing(answer, "(objectives", *(f" (x {value})" for value in values), ")")


@pytest.fixture
def race(bench, solver):
    def run(*arguments, out="out", **commands_by_role):
        if commands_by_role:
            write_problem(Path("p.smt2"), **commands_by_role)
        entrants = mock_entrants(solver, *commands_by_role)
        return bench("run", "--objectives", "--out", out, *entrants, *arguments, "p.smt2")

    return run


def test_optima_are_compared_by_value():
    long = "1" * 5000
    classes = [
        ["2", "2.0", "(/ 4.0 2.0)", "(- 3 1)", "(+ 2 (* 0 epsilon))"],
        ["(- 2)", "-2", "(/ (- 4) 2)", "(- (/ 4 2))"],
        ["0", "(- 0.0)", "(- epsilon epsilon)"],
        ["(/ 1 3)"],
        ["0.3333333333333333333333333333333333"],
        [long, f"{long}.0"],
        ["oo", "(* 2 oo)", "(+ oo 1 epsilon)"],
        ["(* (- 1) oo)", "(- oo)"],
        ["epsilon", "(* 2.0 epsilon)", "(+ 0 epsilon)"],
        ["(+ 2.0 (* (- 1.0) epsilon))", "(+ (* epsilon (- (/ 1 2))) 2)", "(- 2 epsilon)"],
        ["(+ 2.0 epsilon)"],
        [ROOT, ROOT.replace(" ", "\n  ")],
        ["(root-obj (+ (^ x 2) (- 2)) 1)"],
        [f"(+ {ROOT} (* (- 1.0) epsilon))", f"(- {ROOT} (* 3 epsilon))"],
        ["(/ 1 0)"],
        ["(* epsilon oo)"],
        ["1.41?"],
    ]
    values = [(index, value) for index, members in enumerate(classes) for value in members]
    for index, value in values:
        equal = [other for _, other in values if not optima.differ([value], [other])]
        assert equal == classes[index]


@pytest.mark.parametrize(
    ("command", "answer", "values", "solved"),
    [
        (reply("sat", "2", ROOT), "sat", ["2", ROOT], 1),
        (reply("sat"), "sat", [], 1),
        (reply("sat", "2", OPEN), "sat", ["2", OPEN], 0),
        (reply("unsat", OPEN), "unsat", [OPEN], 1),
        (reply("unknown", OPEN), "unknown", [OPEN], 0),
        (printing("unsat"), "unsat", [], 1),
        (printing("sat"), "error", [], 0),
        (printing("sat", "(objectives (x 2)"), "error", [], 0),
        (printing("sat", "(objectives x)"), "error", [], 0),
        (reply("sat", "2") + "; kill -SEGV $$", "crash", [], 0),
        (printing("(objectives (x 1))", "sat", "(objectives ( 2))", "bye)"), "sat", ["2"], 1),
        (printing("sat", "(objectives ((+ |é)|", "timeout", ") (-", " 2)))"), "sat", ["(- 2)"], 1),
        (
            "echo sat; echo '(objectives'; "
            "for n in 1 2; do echo '((+'; seq 150000; echo \") $n)\"; done; echo ')'",
            "sat",
            ["1", "2"],
            1,
        ),
    ],
)
def test_a_run_keeps_the_optima_that_it_printed(race, command, answer, values, solved):
    assert race(a=command).exit_code == 0
    (row,) = read_rows(Path("out"))
    assert (row["format"], row["answer"], json.loads(row["optima"])) == ("4", answer, values)
    assert f"\n| a | {solved} |" in Path("out/summary.md").read_text()


def test_different_optima_are_listed_everywhere(race, bench):
    ending = race(a=reply("sat", "1", "2"), b=reply("sat", "1.0", "2.0"), c=reply("sat", "1", "7"))
    assert (ending.exit_code, "optima differ on 1 file," in ending.err) == (1, True)
    assert "p.smt2 a 1, 2 c 1, 7" in " ".join(ending.out.split())
    Path("out/summary.md").unlink()
    assert bench("report", "out").exit_code == 1
    rows = "--- |\n| p.smt2 | a | 1, 2 | c | 1, 7 |\n| p.smt2 | b | 1.0, 2.0 | c | 1, 7 |\n\n"
    assert rows in Path("out/summary.md").read_text()
    assert ">1.0, 2.0<" in Path("out/report.html").read_text().partition("Different optima")[2]


@pytest.mark.parametrize(
    ("other", "exit_code"),
    [
        (reply("sat", "1", OPEN), 0),
        (reply("unknown", "3", "4"), 0),
        (reply("sat", "3", OPEN), 1),
        (reply("sat", "1"), 1),
    ],
)
def test_only_the_optima_that_both_claim_can_differ(race, other, exit_code):
    assert race(a=reply("sat", "1", "2"), b=other).exit_code == exit_code


def test_sat_with_an_interval_is_not_shown_as_wrong_but_contradicts_unsat(race):
    ending = race(a=reply("sat", OPEN), b=reply("unsat", OPEN))
    assert (ending.exit_code, "answers contradict" in ending.err) == (1, True)
    summary = Path("out/summary.md").read_text()
    assert "| PAR-2 | interval |" in summary
    assert "| a | 0 | 0 | 0 | 0 | 20.0 | 1 | 0 |" in summary
    assert '["interval",false,' in Path("out/report.html").read_text()


def test_a_race_resumes_only_with_the_flag(race, bench, solver):
    command = "echo $role >>started; " + reply("sat", "2")
    race(a=command, b=command)
    results = Path("out/results.csv")
    results.write_bytes(results.read_bytes()[:-5])
    assert race(a=command, b=command).exit_code == 0
    assert read_words(Path("started")) == ["a", "b", "b"]
    assert json.loads(Path("out/race.json").read_text())["format"] == 4
    ending = bench("run", "--out=out", *mock_entrants(solver, "a", "b"), "p.smt2")
    ending.assert_refused("it was run with --objectives")


def test_compare_finds_different_optima(race, bench, solver):
    write_problem(Path("p.smt2"), a=reply("sat", "2"), b=reply("sat", "2.0"), c=reply("sat", "3"))
    for role in "abc":
        race(*mock_entrants(solver, role), out=role)
    assert bench("compare", "a", "b").exit_code == 0
    ending = bench("compare", "a", "c")
    assert (ending.exit_code, "sat with 3 in" in ending.out) == (1, True)
    bench("run", "--out=plain", *mock_entrants(solver, "a"), "p.smt2")
    bench("compare", "a", "plain").assert_refused("races was run with --objectives")


@pytest.mark.parametrize(
    ("argument", "reason"),
    [
        ("--entrant=qfnra-nlsat", "only the assertions"),
        ("--entrant=cvc5", "no minimize or maximize"),
        ("--entrant=clause-nlsat verify=true", "not the optimum"),
        ("--whole-scripts", "one check a file"),
    ],
)
def test_what_cannot_race_objectives_is_refused(race, argument, reason):
    race(argument, a=reply("sat")).assert_refused(reason)


def test_real_solvers_print_their_optima(bench, our_z3):
    scripts = {
        "none": ("(assert (> (* x x) 2))", "sat", ()),
        "open": ("(assert (< x 2))(maximize x)", "sat", ("(+ 2.0 (* (- 1.0) epsilon))",)),
        "soft": ("(assert-soft (< x x) :weight 3)", "sat", ("3",)),
        "unsat": ("(assert (< x x))(minimize x)", "unsat", ()),
    }
    for name, (commands, *_) in scripts.items():
        Path(f"{name}.smt2").write_text(f"(declare-const x Real){commands}(check-sat)(exit)")
    run = ("run", "--objectives", "--binary", our_z3, ".")
    assert bench(*run, "--out=usual").exit_code == 0
    assert bench(*run, "--out=other", f"--entrant=any: command {our_z3}").exit_code == 0
    runs = store.load(Path("usual")).runs | store.load(Path("other")).runs
    # What Z3 prints after unsat depends on how far it came.
    found = {key: (r.answer, r.optima if r.answer == "sat" else ()) for key, r in runs.items()}
    assert found == {
        (f"{name}.smt2", entrant): (answer, values)
        for name, (_, answer, values) in scripts.items()
        for entrant in ("clause-nlsat", "z3", "any")
    }
    assert any("clause-nlsat" in name for name in runs["none.smt2", "clause-nlsat"].counters)
