"""Entrants with verify=true: ours with its checker, and mocks of both."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from helpers import make_race, read_rows, read_words, save_race, write_problem
from nlsat_bench import store
from nlsat_bench.results import Verification
from nlsat_common.certificates import CHECKER, Verdict
from nlsat_common.installing import CHECKOUT

pytestmark = pytest.mark.usefixtures("without_plots")

# Each mock runs the problem's comment with its role, and otherwise does what is right for sat.
MOCK_Z3 = """#!/bin/sh
[ "$1" = --version ] && echo "mock 1.0" && exit
for problem; do case $problem in clause_nlsat.proof=*) certificate=${problem#*=};; esac; done
eval "$(sed -n "s/^; before: //p" "$problem")"
sed -n 's/.*(echo "\\([^"]*\\)").*/\\1/p' "$problem"; echo
commands=$(sed -n "s/^; z3: //p" "$problem")
eval "${commands:-echo sat; echo part >${certificate:-/dev/null}}"
"""
MOCK_CHECKER = """#!/bin/sh
commands=$(sed -n "s/^; checker: //p" "$1")
eval "${commands:-echo 'check 1: sat' >&2; echo verified}"
"""
SPIN = "while :; do :; done"
NO_PART = "echo sat; echo 'WARNING: clause_nlsat.proof: no certificate for check 1: too hard' >&2"


def write_program(path, text):
    path.write_text(text)
    path.chmod(0o755)


@pytest.fixture
def race(tmp_path):
    write_program(tmp_path / "z3", MOCK_Z3)
    write_program(tmp_path / CHECKER, MOCK_CHECKER)
    entrant = "--entrant=sure: clause-nlsat verify=true"
    return ["run", "--out=out", "--binary=z3", "--timeout=0.5", entrant, "set"]


@pytest.mark.parametrize(
    ("commands", "answer", "certificate", "message"),
    [
        ({}, "sat", "verified", ""),
        ({"z3": NO_PART}, "sat", "missing", "too hard"),
        ({"z3": f"echo unsat; {SPIN}"}, "unsat", "missing", "time limit after its answer"),
        ({"z3": "echo sat; echo out of memory; exit 1"}, "sat", "missing", "memory limit"),
        ({"z3": SPIN}, "timeout", "", ""),
        ({"before": "echo sat", "z3": SPIN}, "timeout", "", ""),
        ({"z3": "echo '(error)'; echo sat; echo out of memory"}, "memout", "", ""),
        ({"z3": "echo sat; kill -SEGV $$"}, "crash", "", "Segmentation"),
        ({"z3": "echo unknown"}, "unknown", "", ""),
        ({"z3": "echo unsat; echo part >$certificate"}, "unsat", "rejected", "another answer"),
        ({"checker": "echo 'rejected: step 3'; exit 1"}, "sat", "rejected", "step 3"),
        ({"checker": SPIN}, "sat", "checker-timeout", ""),
        ({"checker": "echo cut off >&2; exit 2"}, "sat", "checker-error", "code 2 cut off"),
        ({"checker": "kill -SEGV $$"}, "sat", "checker-error", "signal 11"),
        ({"checker": "true"}, "sat", "checker-error", "exit code 0"),
    ],
)
def test_what_becomes_of_an_answer(bench, race, commands, answer, certificate, message):
    write_problem(Path("set/a.smt2"), **commands)
    ending = bench(*race, "--checker-timeout=0.3")
    (row,) = read_rows(Path("out"))
    assert (row["answer"], row["certificate"]) == (answer, certificate)
    assert message in row["message"]
    is_rejected = certificate == "rejected"
    assert (ending.exit_code, "Rejected certificates" in ending.out) == (is_rejected, is_rejected)
    is_solved = bool(certificate) and not is_rejected
    assert f"| sure | {is_solved:d} |" in Path("out/summary.md").read_text()
    assert bench("report", "out").exit_code == is_rejected


def test_the_checker_reads_what_z3_read(bench, race):
    solving = "cp $problem solved; echo sat; echo part >$certificate"
    write_problem(Path("set/a.smt2"), z3=solving, checker="cp $1 checked; cp $2 certificate")
    bench(*race)
    assert Path("checked").read_text() == Path("solved").read_text()
    assert read_words(Path("certificate")) == ["part"]


def test_no_run_gets_the_certificate_of_another(bench, race):
    for index in range(3):
        write_problem(Path(f"set/with-{index}.smt2"))
        write_problem(Path(f"set/without-{index}.smt2"), z3=NO_PART)
    assert "3 of 6 (50%) sat" in bench(*race).out


def test_a_race_resumes_with_the_same_checker_and_limit(bench, race):
    for name in "ab":
        write_problem(Path(f"set/{name}.smt2"), checker="echo run >>log; echo unreadable; exit 2")
    bench(*race)
    results = Path("out/results.csv")
    results.write_bytes(results.read_bytes()[:-5])
    assert "the checker failed: ended with exit code 2 unreadable" in bench(*race).out
    assert len(read_words(Path("log"))) == 3
    assert [(row["format"], row["certificate_bytes"]) for row in read_rows(Path("out"))] == [
        ("3", "5")
    ] * 2
    assert json.loads(Path("out/race.json").read_text())["format"] == 3
    bench(*race, "--checker-timeout=5").assert_refused("its checker had 120 s, not 5 s")
    bench(*(word.replace("=true", "=false") for word in race)).assert_refused("sure was")
    write_program(Path(CHECKER), MOCK_CHECKER + "\n")
    bench(*race).assert_refused("another binary")


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda race: race.append("--whole-scripts"), "does not go with --whole-scripts"),
        (lambda race: race.append("--entrant=clause-nlsat verify=yes"), "true or false"),
        (lambda race: race.__setitem__(4, "--checker-timeout=1"), "needs an entrant with verify"),
        (lambda _: Path(CHECKER).unlink(), f"no {CHECKER} beside"),
        (lambda _: Path(CHECKER).write_text("#!/bin/sh\n"), "cannot verify a trivial answer"),
    ],
)
def test_a_race_that_cannot_verify_is_refused(bench, race, change, reason):
    write_problem(Path("set/a.smt2"))
    change(race)
    bench(*race).assert_refused(reason)


def test_shares_ratios_reasons_and_settled_files(bench, tmp_path):
    results = {
        "a/known": [("unsat", 0.99, 0), ("unsat", 1.99, 0)],
        "a/open": [("unsat", 0.99, 0), ("unsat", 7.99, 0)],
        "a/hard": [("unsat", 0.99, 0), ("unsat", 9, 0)],
        "b/model": ["timeout", ("sat", 1, 0)],
        "b/unsolved": ["timeout", "timeout"],
    }
    race = make_race(["plain", "sure"], results)
    race.verification = Verification(120, {"sure": "plain"})
    race.problems[0] = replace(race.problems[0], header_status="unsat")
    for file, fields in {
        "a/known": {"certificate": Verdict.VERIFIED, "checker_cpu_s": 0.24},
        "a/open": {"certificate": Verdict.VERIFIED, "checker_cpu_s": 0.99},
        "a/hard": {"certificate": Verdict.MISSING, "message": "too hard"},
        "b/model": {"certificate": Verdict.VERIFIED, "checker_cpu_s": 5},
    }.items():
        race.runs[file, "sure"] = replace(race.runs[file, "sure"], **fields)
    ending = bench("report", save_race(race, tmp_path / "out"))
    shares = "Verified for sure: 2 of 3 (66.6%) unsat, 1 of 1 (100%) sat."
    assert shares in ending.out
    assert shares in Path("out/report.html").read_text()
    summary = Path("out/summary.md").read_text()
    assert "| a | 2 of 3 (66.6%) | 4.00 | 0.50 | 0 of 0 | - | - |" in summary
    assert "| 1 of 1 (100%) | - | - | 3 of 4 (75%) | 4.00 | 0.50 |" in summary
    assert "| no certificate: too hard | 1 | 0 |" in summary
    assert "| a/hard | unsat | no certificate: too hard |" in summary
    assert "| --- | --- |\n| a/open | unsat |\n| b/model | sat |\n\n" in summary


def test_our_answers_are_verified_and_a_corrupted_certificate_is_not(bench, our_z3, tmp_path):
    shutil.copy(CHECKOUT / "build/bin" / CHECKER, tmp_path)
    write_program(tmp_path / "z3", f'#!/bin/sh\nexec {our_z3} "$@"\n')
    bench("generate", "--out=set", "--sizes=2", "hong")
    entrants = ["other: clause-nlsat clause_nlsat.seed=1", "plain: clause-nlsat"]
    entrants.append("sure: clause-nlsat verify=true")
    race = ["run", "--binary=z3", "set", *(f"--entrant={each}" for each in entrants)]
    ending = bench(*race, "--out=out")
    assert ending.exit_code == 0
    assert "1 of 1 (100%) unsat, 1 of 1 (100%) sat" in ending.out
    assert store.load(tmp_path / "out").verification.plain_entrants == {"sure": "plain"}

    Path(CHECKER).rename("genuine")
    write_program(Path(CHECKER), '#!/bin/sh\nsed -i "/^(resolve/d" "$2"\nexec ./genuine "$@"\n')
    ending = bench(*race, "--out=corrupted")
    assert ending.exit_code == 1
    assert "0 of 1 (0%) unsat, 1 of 1 (100%) sat" in ending.out
