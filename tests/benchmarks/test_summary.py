"""The figures of `bench report` and `bench compare`, on results small enough to check by hand."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest

from helpers import make_race, save_race
from nlsat_bench.reading import summary
from nlsat_bench.reading.analysis import CONFLICTS, Standings

RESULTS = {
    "f/1": [("sat", 0.99, 0), ("sat", 1.99, 1)],
    "f/2": [("unsat", 0.99, 8), ("unsat", 7.99, 161)],
    "g/3": [("sat", 3, 5), "timeout"],
    "g/4": ["crash", ("unsat", 2, 5)],
    "g/5": [("sat", 4, 5), "memout"],
}


@pytest.fixture
def race():
    return make_race(["a", "b"], RESULTS)


def test_totals(race):
    assert summary.totals(Standings(race)).rows == [
        ["a", "4", "3", "1", "2", "29.0", "0", "0", "0", "0", "1"],
        ["b", "3", "1", "2", "1", "52.0", "1", "1", "0", "0", "0"],
        ["virtual best", "5", "3", "2", "", "11.0", "", "", "", "", ""],
    ]


def test_families_are_split_into_sat_and_unsat(race):
    table = summary.solved_by_family("", Standings(race), ["a", "b"])
    assert table.rows == [
        ["f", "2", "2 (1 + 1)", "2 (1 + 1)"],
        ["g", "3", "2 (2 + 0)", "1 (0 + 1)"],
        ["Total", "5", "4 (3 + 1)", "3 (1 + 2)"],
    ]
    assert table.best == {(1, 2), (2, 2)}


def test_geometric_means_cover_commonly_solved_files(race):
    standings = Standings(race)
    assert summary.against_first(standings).rows == [["b", "2", "1", "2", "4.00", "6.00", "6.00"]]
    assert summary.means_by_family("", standings, ["a", "b"], CONFLICTS).rows == [
        ["f", "2", "2.00", "17.0"],
        ["g", "0", "-", "-"],
        ["Total", "2", "2.00", "17.0"],
    ]


def test_a_wrong_answer_earns_nothing(race):
    race.problems[2] = replace(race.problems[2], header_status="unsat")
    assert Standings(race).solved_only_by("a") == ["g/5"]


def test_an_unfinished_race_counts_only_files_that_all_have_run(race):
    del race.runs["g/3", "b"]
    standings = Standings(race)
    assert "g/3" not in standings.solved["a"]
    assert "Unfinished: the figures cover the 4 " in summary.headline(standings)


@pytest.mark.parametrize("results", [RESULTS, {"f/1": ["timeout", "error"]}, {"f/1": []}])
def test_plots_are_svg_with_the_names_as_text(bench, tmp_path, results):
    name = "_$\\b<$"
    save_race(make_race(["a", name], results), tmp_path)
    assert bench("report", tmp_path).exit_code == 0
    for plot in ("cactus", "time-1-2", "conflicts-1-2", "stages-1-2"):
        assert name in ElementTree.parse(tmp_path / f"plots/{plot}.svg").getroot().itertext()
        assert f"(plots/{plot}.svg)" in (tmp_path / "summary.md").read_text()


def compare(bench, tmp_path, old, new):
    ending = bench("compare", save_race(old, tmp_path / "old"), save_race(new, tmp_path / "new"))
    return ending, [" ".join(line.split()) for line in ending.out.splitlines()]


def test_compare_shows_files_won_and_lost_and_the_ratio(bench, tmp_path):
    old = make_race(["a"], RESULTS)
    new = make_race(["a"], {file: outcomes[1:] for file, outcomes in RESULTS.items()})
    ending, lines = compare(bench, tmp_path, old, new)
    assert (ending.exit_code, ending.err) == (0, "")
    assert lines[lines.index("a: won") + 3] == "g/4 crash unsat in 2.00 s"
    assert lines[lines.index("a: lost") + 3] == "g/3 sat in 3.00 s timeout"
    assert "Total 5 4 3 1 2 4.00 6.00 6.00" in lines


def test_compare_matches_content_and_flags_contradictions(bench, tmp_path, race):
    new = make_race(["c"], {"renamed": [("unsat", 1, 0)]})
    new.problems[0] = replace(new.problems[0], sha256=race.problems[0].sha256)
    new.limits = replace(new.limits, cpu_s=20)
    ending, lines = compare(bench, tmp_path, race, new)
    assert (ending.exit_code, lines[0]) == (1, "a to c: contradictions")
    assert "the limits differ" in ending.err


def test_compare_needs_two_races_with_a_common_file(bench, tmp_path, race):
    ending, _ = compare(bench, tmp_path, race, make_race(["a"], {"other": ["timeout"]}))
    ending.assert_refused("no file in common")
    bench("compare", "old", "gone").assert_refused("gone is not a results folder")
