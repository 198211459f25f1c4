"""scripts/bench run --whole-scripts."""

import json
from functools import partial
from pathlib import Path

import pytest

from helpers import mock_entrants, read_rows, read_words
from nlsat_bench import store
from nlsat_bench.entrants import parse
from nlsat_bench.results import Limits
from nlsat_bench.running import identity, process
from nlsat_bench.running.job import Job

pytestmark = pytest.mark.usefixtures("without_plots")


def say(*answers):
    return "; ".join(f"echo {answer}" for answer in answers)


def write_script(statuses, **commands_by_role):
    lines = [f"; {role}: {command}" for role, command in commands_by_role.items()]
    lines += [f"(push 1)(set-info :status {status})(check-sat)(pop 1)" for status in statuses]
    Path("trace.smt2").write_text("\n".join(lines))


@pytest.fixture
def race(bench, solver):
    def run(*arguments, roles="ab", out="out"):
        entrants = mock_entrants(solver, *roles)
        return bench("run", "--whole-scripts", "--out", out, *entrants, *arguments, "trace.smt2")

    return run


@pytest.mark.parametrize(
    ("command", "answer", "letters"),
    [
        (say("sat", "unsat", "sat"), "sat", "sus"),
        (say("sat", "unknown", "sat"), "unknown", "s?s"),
        (say("sat", "unsat") + "; while :; do :; done", "timeout", "su"),
        (say("sat") + "; kill -SEGV $$", "crash", "s"),
        (say("sat", "'(error x)'", "sat", "sat"), "error", "s"),
        (say("sat", "unsat", "sat", "'(error an invalid model)'"), "error", "su"),
        (say("sat", "sat"), "error", ""),
        (say("sat", "sat", "unsat", "sat"), "error", ""),
        (
            "grep -q :statu[s] $problem || " + "{ " + say("sat", "unsat", "sat") + "; }",
            "sat",
            "sus",
        ),
    ],
)
def test_a_run_keeps_the_answers_that_can_be_trusted(race, command, answer, letters):
    write_script(["sat", "unsat", "unknown"], a=command)
    assert race("--timeout=0.5", "--wall-timeout=60", roles="a").exit_code == 0
    (row,) = read_rows(Path("out"))
    assert (row["format"], row["answer"], row["checks"]) == ("2", answer, letters)


def test_an_answer_between_the_limit_and_the_kill_does_not_count(solver, tmp_path, monkeypatch):
    def measure(command, limits, output, lifeline):
        output.write_text("sat\nunsat\n")
        milestones = [process.Milestone(4, 0.98)]
        return process.Measurement(
            0, cpu_s=1.03, cap_reached=process.Cap.CPU, milestones=milestones
        )

    monkeypatch.setattr(process, "measure", measure)
    entrant = parse(f"command '{solver}'")
    job = Job("", b"", entrant, identity.fingerprint(entrant.program_files), Limits(1, 9, 99), 2)
    run = job.execute(tmp_path, lifeline=0).run
    assert (run.answer, run.checks) == ("timeout", "s")


def test_contradictions_are_found_check_by_check(race, bench):
    write_script(
        ["sat", "unknown", "sat", "sat"],
        a=say("sat", "sat", "unsat", "sat"),
        b=say("sat", "unsat") + "; kill -SEGV $$",
    )
    assert race().exit_code == 1
    Path("out/summary.md").unlink()
    ending = bench("report", "out")
    assert (ending.exit_code, "contradict on 1 file," in ending.err) == (1, True)
    summary = Path("out/summary.md").read_text()
    assert (
        "| trace.smt2, check 2 | a | b |\n| trace.smt2, check 3 | its status | a |\n\n" in summary
    )
    assert "| trace.smt2 | 4 | **3 in " in summary
    assert "| a | 0 | 0 | 0 |" in summary
    assert "Checks by file" in Path("out/report.html").read_text()


def test_a_race_resumes_and_repeats_no_finished_run(race):
    write_script(["sat", "unsat"], all="echo $role >>started; " + say("sat", "unsat"))
    race()
    results = Path("out/results.csv")
    results.write_bytes(results.read_bytes()[:-5])
    assert race().exit_code == 0
    assert read_words(Path("started")) == ["a", "b", "b"]
    assert [run.checks for run in store.load(Path("out")).runs.values()] == ["su", "su"]
    assert json.loads(Path("out/race.json").read_text())["format"] == 2


def test_a_script_may_have_very_many_checks(race):
    Path("trace.smt2").write_text("; a: yes unsat | head -140000\n" + "(check-sat)" * 140_000)
    race(roles="a")
    assert store.load(Path("out")).runs["trace.smt2", "a"].checks == "u" * 140_000


def test_compare_goes_check_by_check(race, bench, solver):
    write_script(["unknown"] * 3, a=say("sat", "unknown", "sat"), b=say("unsat", "sat", "sat"))
    race(roles="a", out="old")
    race(roles="b", out="new")
    ending = bench("compare", "old", "new")
    assert ending.exit_code == 1
    assert "2 checks in" in ending.out.partition("more or fewer checks answered")[2]
    bench("run", "--out=first", *mock_entrants(solver, "a"), "trace.smt2")
    bench("compare", "old", "first").assert_refused("only one of the two races")


@pytest.mark.parametrize(
    ("argument", "reason"),
    [("--entrant=qfnra-nlsat", "use z3"), ("--status=table.tsv", "one answer a file")],
)
def test_what_knows_only_single_checks_is_refused(race, argument, reason):
    write_script(["sat"])
    race(argument).assert_refused(reason)


def test_each_real_solver_answers_every_check(bench, our_z3):
    Path("trace.smt2").write_text("""
        (set-logic QF_NRA)(declare-const x Real)(declare-const b Bool)(assert (> (* x x) 4))
        (push 1)(assert (< 0 x 1))(set-info :status unsat)(check-sat)(get-model)(pop 1)
        (assert (=> b (= x 0)))(check-sat-assuming (b))(echo "unsat")
        (set-info :status sat)(check-sat)(exit)""")
    run = partial(bench, "run", "--whole-scripts", "--binary", our_z3, "trace.smt2")
    assert run("--out=usual").exit_code == run("--out=other", "-e", "cvc5").exit_code == 0
    runs = [run for out in ("usual", "other") for run in store.load(Path(out)).runs.values()]
    assert {run.entrant: run.checks for run in runs} == dict.fromkeys(
        ("clause-nlsat", "z3", "cvc5"), "uus"
    )
    ours = [run.entrant for run in runs if any("clause-nlsat" in name for name in run.counters)]
    assert ours == ["clause-nlsat"]
