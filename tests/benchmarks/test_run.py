"""`bench run` with mock solvers."""

import os
import pty
from collections import Counter
from contextlib import suppress

import pytest

from helpers import mock_entrants, read_rows, read_words, start_tool, write_problem
from nlsat_common import installing

pytestmark = pytest.mark.usefixtures("without_plots")


def test_a_race_records_every_run_and_its_set_up(bench, solver, tmp_path):
    write_problem(tmp_path / "set/one/1.smt2", "sat", a="echo sat", b="echo unknown")
    write_problem(tmp_path / "set/two/2.smt2", "unsat", all="echo unsat")
    ending = bench("run", "--out=out", "-j2", *mock_entrants(solver, "a", "b"), "set")
    assert ending.exit_code == 0
    rows = read_rows(tmp_path / "out")
    assert sorted(
        (row["format"], row["family"], row["entrant"], row["answer"]) for row in rows
    ) == [
        ("1", "one", "a", "sat"),
        ("1", "one", "b", "unknown"),
        ("1", "two", "a", "unsat"),
        ("1", "two", "b", "unsat"),
    ]
    assert "[4/4, 0:00:00 left]" in ending.err
    assert "\x1b" not in ending.err + ending.out
    assert "2 (1 + 1)" in ending.out
    summary = (tmp_path / "out/summary.md").read_text()
    assert "mock 1.0" in summary
    assert "logical core" in summary


def test_jobs_run_at_the_same_time(bench, solver, tmp_path):
    meet = "touch $role; until [ -e a ] && [ -e b ]; do sleep 0.02; done; echo sat"
    write_problem(tmp_path / "1.smt2", all=meet)
    bench("run", "--out=out", "-j2", *mock_entrants(solver, "a", "b"), "1.smt2")
    assert [row["answer"] for row in read_rows(tmp_path / "out")] == ["sat", "sat"]


def test_entrants_interleave_and_take_turns_at_going_first(bench, solver, tmp_path):
    for index in range(4):
        write_problem(tmp_path / f"set/{index}.smt2", all="echo $role >>order; echo sat")
    bench("run", "--out=out", *mock_entrants(solver, "a", "b"), "set")
    assert "".join(read_words(tmp_path / "order")) == "abbaabba"


def test_the_solver_sees_neither_the_status_nor_the_name(bench, solver, tmp_path):
    write_problem(tmp_path / "secret.smt2", "sat", a='cp "$problem" seen; echo "$problem" >name')
    bench("run", "--out=out", *mock_entrants(solver, "a"), "secret.smt2")
    assert "(check-sat)" in (tmp_path / "seen").read_text()
    assert ":status" not in (tmp_path / "seen").read_text()
    assert "secret" not in (tmp_path / "name").read_text()


def test_contradictions_come_first_and_fail_the_race(bench, solver, tmp_path):
    write_problem(tmp_path / "set/header.smt2", "unsat", all="echo sat")
    write_problem(tmp_path / "set/table.smt2", all="echo unsat")
    write_problem(tmp_path / "set/peer.smt2", a="echo sat", b="echo unsat")
    write_problem(
        tmp_path / "set/broken.smt2", a="echo sat; echo '(error bad model)'", b="echo sat"
    )
    (tmp_path / "status.tsv").write_text("file\tstatus\nset/table.smt2\tsat\n")
    race = ["run", "--out=out", *mock_entrants(solver, "a", "b"), "set"]
    ending = bench(*race, "--status=status.tsv")
    assert ending.exit_code == 1
    assert ending.out.startswith("Contradictions")
    # The table's answers stay with the results.
    assert bench(*race).exit_code == 1
    _, wrong, failed, *_ = (tmp_path / "out/summary.md").read_text().split("\n## ")
    assert wrong.splitlines()[4:] == [
        "| header.smt2 | a, b | its header |",
        "| peer.smt2 | a | b |",
        "| table.smt2 | status table | a, b |",
    ]
    assert "| broken.smt2 | a | error | (error bad model) |" in failed


def test_odd_names_and_output_stay_text(bench, solver, tmp_path):
    names = ["=1+1", "-x", "@a", "'q", 'a,"b"\nc', "$(touch made)", "[red]\x1b[0m", "\udcff"]
    for name in names:
        write_problem(tmp_path / "+set" / f"{name}.smt2", a="echo '(error \"=2|<b>\")'")
    race = ["run", "--out=out", *mock_entrants(solver, "a"), "+set"]
    ending = bench(*race)
    assert "[red]\\x1b[0m.smt2" in ending.out
    assert not (tmp_path / "made").exists()
    assert "=2\\|\\<b\\>" in (tmp_path / "out/summary.md").read_text()
    assert "8 of 8 runs are done" in bench(*race).err
    rows = read_rows(tmp_path / "out")
    assert Counter(row["family"] for row in rows) == {"'+set": len(names)}
    assert not any(cell.startswith(tuple("=+-@\t\r")) for row in rows for cell in row.values())


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["gone"], "gone: no such file or folder"),
        (["empty"], "empty holds no .smt2 file"),
        (["blank.smt2"], "blank.smt2: it has no (check-sat)"),
        (["1.smt2", "-e", "command ./gone"], "solver ./gone: not found"),
        (["1.smt2", "--binary=gone", "-e", "clause-nlsat"], "gone: not found"),
        (["1.smt2", "-e", "yices"], "must start with one of"),
        (["1.smt2", "-e", "z3 -T:5"], "KEY=VALUE"),
        (["1.smt2", "-e", "command 'open"], "quotation"),
        (["1.smt2", "-e", "a: command true"], "two entrants are called a"),
        (["1.smt2", "-e", "virtual best: command true"], "reserved"),
        (["1.smt2", "--timeout=nan"], "not a positive number"),
        (["1.smt2", "-j0"], "not a positive whole number"),
        (["1.smt2", "--status=gone.tsv"], "gone.tsv: No such file"),
        (["1.smt2", "--status=other.tsv"], "lists none of these files"),
        (["1.smt2", "--out=1.smt2"], "File exists"),
    ],
)
def test_bad_input_gets_one_line_before_any_run(bench, solver, tmp_path, arguments, reason):
    write_problem(tmp_path / "1.smt2", all="touch ran")
    (tmp_path / "empty").mkdir()
    (tmp_path / "blank.smt2").touch()
    (tmp_path / "other.tsv").write_text("file\tstatus\n2.smt2\tsat\n")
    bench("run", "--out=out", *mock_entrants(solver, "a"), *arguments).assert_refused(reason)
    assert not (tmp_path / "ran").exists()
    assert not (tmp_path / "out").exists()


def test_our_z3_is_built_before_it_races(bench, tmp_path, monkeypatch):
    build = tmp_path / "scripts/build"
    build.parent.mkdir()
    build.write_text("#!/bin/sh\nmkdir -p build/bin; cp z3-to-be build/bin/z3")
    (tmp_path / "z3-to-be").write_text("#!/bin/sh\necho sat")
    for program in (build, tmp_path / "z3-to-be"):
        program.chmod(0o755)
    monkeypatch.setattr(installing, "CHECKOUT", tmp_path)
    write_problem(tmp_path / "1.smt2")
    assert bench("run", "--out=out", "-e", "clause-nlsat", "1.smt2").exit_code == 0
    assert [row["answer"] for row in read_rows(tmp_path / "out")] == ["sat"]


def test_a_terminal_gets_a_bar_with_the_time_left(solver, tmp_path):
    problem = write_problem(tmp_path / "1.smt2", all="echo sat")
    screen, terminal = pty.openpty()
    arguments = ["run", "--out", tmp_path / "out", *mock_entrants(solver, "a"), problem]
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "100", "PYTHONUTF8": "1"}
    shown = b""
    with start_tool(*arguments, stderr=terminal, env=environment), open(screen, "rb") as reader:
        os.close(terminal)
        # Linux reports a terminal's end as an error.
        with suppress(OSError):
            while chunk := reader.read1():
                shown += chunk
    assert "\u2501" in shown.decode()
    assert b"0:00:00 left" in shown
    assert b"[1/1," not in shown
