"""scripts/audit, on files with known lemmas."""

import re
import subprocess
from functools import partial
from pathlib import Path

import pytest

from nlsat_common.installing import CHECKOUT
from nlsat_trust.auditing.__main__ import main
from nlsat_trust.solvers import Answer, Cvc5, StockZ3

SAMPLE = (Path(__file__).parent / "audit-format-1/sample.audit").read_text()
ALL_CONFIRMED = "3 confirmed, 0 undecided, 0 refuted\n"
each_solver = pytest.mark.parametrize("name", ["z3", "cvc5"])


@pytest.fixture
def audit(runner):
    return partial(runner, "audit", main)


def written(text, name="a.audit"):
    Path(name).write_bytes(text.encode())
    return name


def with_first_lemma_asserting(command):
    return SAMPLE.replace(
        "(assert (> x0 2))\n(check-sat)\n(reset)\n; lemma\n(set-logic NRA)",
        f"{command}\n(check-sat)\n(reset)\n; lemma\n(set-logic NRA)",
    )


def test_true_lemmas_are_confirmed_once(audit):
    ending = audit(written(SAMPLE), "-j", 2, written(SAMPLE, "b.audit"))
    assert ending.exit_code == 0
    assert ending.out == f"4 problems, 3 distinct lemmas, 5 repeats skipped\n{ALL_CONFIRMED}"


@each_solver
def test_a_corrupted_lemma_is_refuted(audit, name):
    ending = audit("--solver", name, written(with_first_lemma_asserting("(assert (= x0 0))")))
    assert ending.exit_code == 1
    assert f"a.audit:10: refuted: {name} finds it false at x0 (price) = 0.0\n" in ending.out
    assert "3 confirmed, 0 undecided, 1 refuted" in ending.out


def test_what_one_solver_leaves_goes_to_the_next(audit, monkeypatch):
    monkeypatch.setattr(StockZ3, "solve", lambda *_: Answer.UNKNOWN)
    assert audit(written(SAMPLE)).out.endswith(ALL_CONFIRMED)
    monkeypatch.setattr(Cvc5, "solve", lambda *_: Answer.UNKNOWN)
    ending = audit(written(SAMPLE))
    assert ending.exit_code == 0
    assert "a.audit:18: undecided\n" in ending.out


def test_a_lemma_beyond_the_timeout_is_undecided(audit):
    names = [f"y{index}" for index in range(12)]
    hard = [f"(declare-const {name} Real)" for name in names]
    hard.append(f"(assert (< (+ {' '.join(f'(* {y} {y})' for y in names)}) 1))")
    hard.append(f"(assert (> (* {' '.join(names)}) 1))")
    ending = audit("--timeout", 0.3, written(with_first_lemma_asserting("\n".join(hard))))
    assert "a.audit:10: undecided\n" in ending.out
    assert "3 confirmed, 1 undecided, 0 refuted" in ending.out


@each_solver
@pytest.mark.parametrize(
    "command",
    ["(assert false)\n(assert stranger)", "(assert (> x0 2)", '(echo "unsat")', "(assert |x0)"],
)
def test_an_unreadable_lemma_is_an_error(audit, name, command):
    ending = audit("--solver", name, written(with_first_lemma_asserting(command)))
    ending.assert_refused("1 lemma could not be read")
    assert "a.audit:10: unreadable: " in ending.out
    assert ending.out.endswith(ALL_CONFIRMED)


def test_a_file_saved_on_windows_is_read(audit):
    assert audit(written("\ufeff" + SAMPLE.replace("\n", "\r\n"))).out.endswith(ALL_CONFIRMED)


@pytest.mark.parametrize("tail", ["; lem", "; lemma\n(set-logic QF_NRA)\n(check-sat)\n(res"])
def test_a_last_record_cut_short_is_reported_and_not_counted(audit, tail):
    ending = audit(written(SAMPLE + tail))
    assert ending.exit_code == 0
    assert "a.audit:46: the last record is cut short" in ending.out
    assert ending.out.endswith(ALL_CONFIRMED)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "is not an audit file"),
        ("(check-sat)\n", "is not an audit file"),
        (SAMPLE.replace("format 1", "format 2"), "has format 2"),
        (SAMPLE.replace("(reset)\n", "", 1), "a.audit:2: the record does not end"),
        (SAMPLE.replace("; lemma\n", "", 1), "a.audit:10: expected"),
    ],
    ids=["empty", "script", "newer", "no reset", "no opening"],
)
def test_a_wrong_file_is_refused(audit, text, reason):
    audit(written(text)).assert_refused(reason)


def test_wrong_arguments_are_refused(audit):
    audit("missing").assert_refused("No such file")
    audit(".").assert_refused("Is a directory")
    audit("--solver", "clause-nlsat", written(SAMPLE)).assert_refused("invalid choice")


def test_the_lemmas_of_our_z3_are_confirmed(our_z3, tmp_path):
    problem = """
        (declare-const x Real) (declare-const y Real)
        (assert (< (+ (* x x x x) (* y y y y) (* x y)) 1))
        (assert (> (+ (* x x x y) (* y y)) 3))
        (check-sat-using clause-nlsat)"""
    run = partial(subprocess.run, cwd=tmp_path, capture_output=True, text=True, check=True)
    settings = ["clause_nlsat.engine=search", "clause_nlsat.audit=a.audit"]
    assert run([our_z3, *settings, "-in"], input=problem).stdout == "unsat\n"
    report = run([CHECKOUT / "scripts/audit", "a.audit"]).stdout
    assert re.search(r"^[1-9]\d* confirmed, \d+ undecided, 0 refuted$", report, re.MULTILINE)
