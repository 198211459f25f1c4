import json
import shutil
import signal
from pathlib import Path

import pytest

from helpers import (
    is_running,
    mock_entrants,
    read_rows,
    read_words,
    start_tool,
    wait_until,
    write_problem,
)
from nlsat_bench import store

pytestmark = pytest.mark.usefixtures("without_plots")

# The third run of all hangs, in a child of the solver.
HANG_ONCE = "[ $(wc -l <started) != 3 ] || { sleep 300 & echo $! >hanging; wait; }"


@pytest.fixture
def race(solver, tmp_path):
    for index in range(3):
        log = f"echo {index}$role >>started"
        write_problem(tmp_path / f"set/{index}.smt2", all=f"{log}; . ./hook; echo sat")
    (tmp_path / "hook").touch()
    return ["run", "--out=out", "--wall-timeout=300", *mock_entrants(solver, "a", "b"), "set"]


@pytest.mark.parametrize("blow", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_race_resumes_and_repeats_no_finished_run(bench, race, tmp_path, blow):
    (tmp_path / "hook").write_text(HANG_ONCE)
    # Shells start background jobs with SIGINT ignored, and that would be inherited.
    with start_tool(*race, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as tool:
        try:
            wait_until(lambda: read_words(tmp_path / "hanging"))
            assert len(read_rows(tmp_path / "out")) == 2
            bench(*race).assert_refused("another race is writing")
        finally:
            tool.send_signal(blow)
    assert tool.returncode == (-blow if blow == signal.SIGKILL else 130)
    wait_until(lambda: not is_running(*read_words(tmp_path / "hanging")))

    assert bench(*race).exit_code == 0
    started = read_words(tmp_path / "started")
    assert len(started) == 7
    assert started[2] == started[3]
    rows = read_rows(tmp_path / "out")
    assert len({(row["file"], row["entrant"]) for row in rows}) == len(rows) == 6


@pytest.mark.parametrize(("bytes_lost", "repeated"), [(1, 0), (2, 1), (30, 1), (10_000, 6)])
def test_a_torn_last_line_costs_only_its_run(bench, race, tmp_path, bytes_lost, repeated):
    bench(*race)
    results = tmp_path / "out/results.csv"
    results.write_bytes(results.read_bytes()[:-bytes_lost])
    assert len(store.load(tmp_path / "out").runs) == 6 - repeated
    assert bench(*race).exit_code == 0
    assert len(read_words(tmp_path / "started")) == 6 + repeated
    assert [row["answer"] for row in read_rows(tmp_path / "out")] == ["sat"] * 6


def edit(path, old, new):
    path.write_text(path.read_text().replace(old, new))


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda race: race.append("--timeout=3"), "its limits were 10 s of CPU time"),
        (lambda race: race.append("--memory=99"), "8192 MB, not"),
        (lambda race: race.append("--whole-scripts"), "it was run without --whole-scripts"),
        (lambda race: race.append("--objectives"), "it was run without --objectives"),
        (lambda race: race.pop(3), "its entrants were a, b"),
        (lambda race: race.insert(3, race.pop(3) + " --fast"), "a was 'command"),
        (lambda _: edit(Path("mock solver"), "1.0", "1.1"), "a ran with another binary"),
        (lambda _: edit(Path("set/1.smt2"), "echo sat", "echo unsat"), "1.smt2 has changed"),
        (lambda _: write_problem(Path("set/new.smt2")), "new.smt2 was not among"),
        (lambda _: Path("set/2.smt2").unlink(), "its files included 2.smt2"),
        (lambda _: edit(Path("out/race.json"), '"format": 1', '"format": 5'), "has format 5"),
        (lambda _: edit(Path("out/results.csv"), "\n1,", "\n5,"), "has format 5"),
        (lambda _: edit(Path("out/results.csv"), ",sat,", ",?,"), "line 2 is damaged"),
        (lambda _: edit(Path("out/race.json"), "limits", "?"), "race.json is damaged"),
        (lambda _: Path("out/race.json").unlink(), "but no race.json"),
    ],
)
def test_another_race_is_refused_and_nothing_is_lost(bench, race, tmp_path, change, reason):
    bench(*race)
    change(race)
    before = {path: path.read_bytes() for path in (tmp_path / "out").iterdir()}
    bench(*race).assert_refused(reason)
    assert {path: path.read_bytes() for path in (tmp_path / "out").iterdir()} == before


def test_a_folder_of_format_1_opens(bench, tmp_path):
    """Users hold such folders: never update this one to make the test pass."""
    folder = shutil.copytree(Path(__file__).parent / "format-1", tmp_path / "old")
    run = store.load(folder).runs["=odd, name.smt2", "ours"]
    assert (run.answer, run.cpu_s, run.conflicts, run.stages) == ("unsat", 0.25, 7, 0)
    assert run.counters == {"clause-nlsat-conflicts": 7, "total-time": 0.24}
    assert bench("report", folder).exit_code == 0
    assert "| ours | 1 | 0 | 1 | 1 | 0.25 |" in (folder / "summary.md").read_text()


def test_a_race_of_first_checks_still_writes_format_1(bench, race, tmp_path):
    bench(*race)
    released = (Path(__file__).parent / "format-1/results.csv").read_text()
    assert (tmp_path / "out/results.csv").read_text().split()[0] == released.split()[0]
    assert {row["format"] for row in read_rows(tmp_path / "out")} == {"1"}
    assert json.loads((tmp_path / "out/race.json").read_text())["format"] == 1


def test_unknown_keys_and_columns_are_ignored(bench, race, tmp_path):
    bench(*race)
    manifest = json.loads((tmp_path / "out/race.json").read_text())
    manifest["limits"]["threads"] = manifest["colour"] = 1
    (tmp_path / "out/race.json").write_text(json.dumps(manifest))
    edit(tmp_path / "out/results.csv", "\n", ",note\r\n")
    assert len(store.load(tmp_path / "out").runs) == 6
