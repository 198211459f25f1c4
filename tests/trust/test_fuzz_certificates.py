"""The certificates in scripts/fuzz: ours, and ours as a wrapper spoils them."""

import os
import re
import shutil
import subprocess
from functools import partial
from pathlib import Path

import pytest

from fuzz_output import figures, the_only_file
from nlsat_common.certificates import CHECKER, PROOF_OPTION
from nlsat_common.installing import CHECKOUT
from nlsat_trust.fuzzing.options import read_table

WARNING = "rm case.cert; echo WARNING: clause_nlsat.proof: no certificate for check 1:"
COUNTS = (
    "refutations verified",
    "models verified",
    "unsat without certificate",
    "sat without certificate",
)


@pytest.fixture
def fuzz_with(fuzz, our_z3, tmp_path):
    """The fuzzer on our z3 and our checker, each with shell commands added."""

    def make(after_z3=":", before_checker=":"):
        folder = tmp_path / "bin"
        folder.mkdir()
        genuine = shutil.copy(CHECKOUT / "build/bin" / CHECKER, tmp_path)
        scripts = {
            "z3": f'case $1 in -*) exec {our_z3} "$@";; esac\n{our_z3} "$@"\n{after_z3}',
            CHECKER: f'{before_checker}\nexec {genuine} "$@"',
        }
        for name, commands in scripts.items():
            (folder / name).write_text(f"#!/bin/sh\n{commands}\n")
            (folder / name).chmod(0o755)
        return partial(fuzz, "--binary", folder / "z3", "--set", "clause_nlsat.engine=auto")

    return make


@pytest.fixture
def without_shrinking(monkeypatch):
    monkeypatch.setattr("nlsat_trust.fuzzing.shrinking._SECONDS", 0)


def test_our_certificates_are_verified_and_counted(fuzz_with):
    ending = fuzz_with()("--family=small", "--family=arrays", "--cases", 60, "--timeout", 0.5)
    assert ending.exit_code == 0, ending.out
    counts = figures(ending)
    assert min(counts["refutations verified"], counts["models verified"]) > 10
    assert counts["unsat without certificate"] + counts["sat without certificate"] > 0
    assert sum(counts[label] for label in COUNTS) == counts["sat"] + counts["unsat"]


def test_both_halves_of_a_pair_are_certified(fuzz_with):
    counts = figures(fuzz_with()("--family=pairs", "--cases", 4))
    assert sum(counts[label] for label in COUNTS) >= 2 * counts["pairs compared"] > 0


def test_a_corrupted_certificate_is_shrunk_to_a_file_that_shows_it(fuzz_with, tmp_path):
    corruption = "[ ! -e case.cert ] || sed -i '/^(resolve/d' case.cert"
    ending = fuzz_with(corruption)("--family=small", "--fail-fast")
    assert ending.exit_code == 1
    assert the_only_file().name.startswith("bad-certificate")
    script = the_only_file().read_text()
    assert len("".join(re.findall(r"\(assert .*", script))) < 100
    commands = re.search("; To see it: (.*)", script)[1].replace("FILE", str(the_only_file()))
    path = {"PATH": f"{tmp_path}/bin:{os.environ['PATH']}"}
    replay = subprocess.run(["sh", "-c", commands], env=path, capture_output=True, text=True)
    assert replay.stdout.startswith("unsat\nrejected: ")


@pytest.mark.usefixtures("without_shrinking")
@pytest.mark.parametrize(
    ("after_z3", "before_checker", "detail"),
    [
        ("truncate -s -3 case.cert", ":", "checker-error: ended with exit code 2"),
        (":", "kill -SEGV $$", "checker-error: ended by signal 11"),
        (":", "echo verified; echo check 1: unsat; exit", "another answer than sat"),
        (f"{WARNING} internal error in it", ":", "internal error in it"),
        ("rm case.cert", ":", "neither a certificate nor a reason"),
        ("kill -SEGV $$", ":", "z3 ended by signal 11"),
    ],
)
def test_a_fault_is_caught(fuzz_with, after_z3, before_checker, detail):
    ending = fuzz_with(after_z3, before_checker)("--family=sparse", "--cases", 1)
    assert ending.exit_code == 1
    assert the_only_file().name.startswith("bad-certificate")
    assert detail in ending.out


@pytest.mark.parametrize(
    ("after_z3", "before_checker", "label"),
    [
        (f"{WARNING} timeout", ":", "sat without certificate"),
        (":", "exec sleep 60", "checker timeouts"),
    ],
)
def test_a_limit_is_no_failure(fuzz_with, monkeypatch, after_z3, before_checker, label):
    monkeypatch.setattr("nlsat_trust.fuzzing.certifying._CHECKER_SECONDS", 0.2)
    ending = fuzz_with(after_z3, before_checker)("--family=sparse", "--cases", 1)
    assert (ending.exit_code, figures(ending)[label]) == (0, 1)


def test_without_a_checker_certificates_are_skipped(fuzz_with):
    fuzz = fuzz_with()
    Path("bin", CHECKER).unlink()
    ending = fuzz("--family=sparse", "--cases", 1)
    assert (ending.exit_code, figures(ending)["models verified"]) == (0, 0)
    assert "certificates are skipped" in ending.err


def test_a_binary_without_the_option_is_asked_for_none(fuzz_with, fuzz, z3_with):
    fuzz_with(before_checker="exit 2")
    ending = fuzz("--binary", z3_with("none"), "--family=small", "--cases", 3)
    assert (ending.exit_code, ending.err) == (0, "")
    assert not any(figures(ending)[label] for label in COUNTS)


def test_the_option_is_neither_drawn_nor_set(fuzz, our_z3):
    table = read_table(Path(our_z3), [])
    assert table.offers_certificates
    assert PROOF_OPTION not in table.defaults
    fuzz("--binary", our_z3, "--set", f"{PROOF_OPTION}=mine").assert_refused("cannot be set")
