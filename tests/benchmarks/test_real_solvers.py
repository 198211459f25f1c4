"""Our z3, and the stock z3 and cvc5 that the tool installs."""

import json
import subprocess

import pytest

from helpers import read_rows
from nlsat_bench import store
from nlsat_common.installing import CHECKOUT


def test_the_script_races_generated_problems_by_default(our_z3, tmp_path):
    command = [CHECKOUT / "scripts/bench", "run", "--out=out", "--timeout=0.2", "--binary", our_z3]
    subprocess.run(command, cwd=tmp_path, check=True)
    race = store.load(tmp_path / "out")
    ours, stock = race.entrants
    assert (ours.name, stock.name) == ("clause-nlsat", "qfnra-nlsat")
    assert stock.version.split()[2] in (CHECKOUT / "scripts/z3/release.txt").read_text()
    assert len(race.runs) == race.planned_runs > 0
    for entrant, counter in ((ours, "clause-nlsat-conflicts"), (stock, "nlsat-conflicts")):
        runs = [run for run in race.runs.values() if run.entrant == entrant.name]
        assert any(run.conflicts == run.counters.get(counter, -1) for run in runs)
    assert (tmp_path / "out/report.html").exists()


@pytest.mark.usefixtures("without_plots")
def test_each_solver_reports_a_parse_error_and_ignores_a_false_status(bench, our_z3, tmp_path):
    start = "(set-logic QF_NRA)(set-info :status unsat)(declare-const x Real)"
    (tmp_path / "broken.smt2").write_text(f"{start}(assert (> y 0))(check-sat)")
    (tmp_path / "mislabelled.smt2").write_text(f"{start}(assert (= (* x x) 2))(check-sat)")
    ours = f"clause-nlsat binary={our_z3} model_validate=true"
    ending = bench("run", "--out=out", "-e", ours, "-e", "z3", "-e", "cvc5 seed=1", ".")
    assert ending.exit_code == 1
    rows = read_rows(tmp_path / "out")
    answers = sorted((row["file"], row["answer"]) for row in rows)
    assert answers == [("broken.smt2", "error")] * 3 + [("mislabelled.smt2", "sat")] * 3
    assert all(json.loads(row["counters"]) for row in rows if row["answer"] == "sat")
    assert store.load(tmp_path / "out").entrants[2].version.startswith("cvc5 1.")


@pytest.mark.usefixtures("without_plots")
def test_an_unknown_of_cvc5_is_no_error(bench, tmp_path):
    script = "(set-logic ALL)(declare-const x Real)(assert (= (* x real.pi) 1.0))(check-sat)"
    (tmp_path / "pi.smt2").write_text(script)
    bench("run", "--out=out", "-e", "cvc5", ".")
    [row] = read_rows(tmp_path / "out")
    assert (row["answer"], row["message"]) == ("unknown", "INCOMPLETE")


@pytest.mark.parametrize(
    ("entrant", "reason"),
    [
        ("clause-nlsat clause_nlsat.order=sideways", "sideways"),
        ("clause-nlsat no_such_setting=1", "no_such_setting"),
        ("cvc5 no-such-option=1", "no-such-option"),
    ],
)
def test_a_bad_setting_is_refused_before_the_race(bench, our_z3, entrant, reason):
    example = CHECKOUT / "examples/circle.smt2"
    ending = bench("run", "--out=out", "--binary", our_z3, "-e", entrant, example)
    ending.assert_refused("fails on a trivial problem")
    assert reason in ending.err.partition("trivial problem")[2]


def test_ablate_gives_both_tables_and_both_figures(bench, our_z3, tmp_path):
    bench("generate", "--out=set", "--sizes=2", "intervals", "ranking")
    ending = bench("ablate", "--out=out", "--binary", our_z3, "--set=model_validate=true", "set")
    assert ending.exit_code == 0
    common = "clause-nlsat model_validate=true clause_nlsat.engine=search clause_nlsat.order="
    assert {entrant.configuration for entrant in store.load(tmp_path / "out").entrants} == {
        f"{common}static clause_nlsat.literal_choice=lowest_degree",
        f"{common}static clause_nlsat.literal_choice=random",
        f"{common}static clause_nlsat.literal_choice=look_ahead",
        f"{common}vsids clause_nlsat.literal_choice=look_ahead",
        f"{common}prop_vsids clause_nlsat.literal_choice=look_ahead",
    }
    summary = (tmp_path / "out/summary.md").read_text()
    assert summary.count("| Total | 4 | 4 (2 + 2) | 4 (2 + 2) | 4 (2 + 2) |") == 2
    assert "## Table III, literal choice: conflicts" in summary
    assert "## Table IV, variable order: stages" in summary
    for figure in ("figure-6-lowest-degree", "figure-6-random", "figure-7"):
        assert (tmp_path / f"out/plots/{figure}.svg").exists()
        assert f'<img alt="{figure}"' in (tmp_path / "out/report.html").read_text()
