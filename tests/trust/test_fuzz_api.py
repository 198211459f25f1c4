"""The sequences of API calls of scripts/fuzz."""

import json
import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from fuzz_output import figures, the_only_file
from nlsat_common import installing
from nlsat_trust.fuzzing import brute_force
from nlsat_trust.fuzzing.api.calls import Call, CallSequence, Method
from nlsat_trust.fuzzing.api.program import Program
from nlsat_trust.solvers import PEERS, Answer


@pytest.fixture
def fuzz_api(fuzz):
    return partial(fuzz, "--family", "api")


@pytest.fixture
def z3py_with(z3_with, tmp_path):
    """Returns a binary that has the faulty z3py beside it."""

    def make(fault):
        package = tmp_path / "python/z3/__init__.py"
        package.parent.mkdir(parents=True)
        mock, stock = Path(__file__).with_name("faulty_z3py.py"), installing.stock_z3_modules()
        call = f"runpy.run_path({str(mock)!r})['pose']({str(stock)!r}, {fault!r})"
        package.write_text(f"import runpy\n{call}\n")
        return z3_with("none")

    return make


def questions(*calls):
    program = Program(CallSequence(None, calls, {}))
    return [[each.formula for each in question.case.assertions] for question in program.questions]


def test_a_check_asks_about_the_open_scopes_and_its_assumptions():
    assert questions(
        Call(Method.POP),
        Call(Method.FORBID, formulas=("b0",)),
        Call(Method.PUSH),
        Call(Method.TRACK, formulas=("b1",)),
        Call(Method.CHECK, formulas=("b2",)),
        Call(Method.POP),
        Call(Method.CHECK),
        Call(Method.RESET),
        Call(Method.CHECK),
    ) == [["(not b0)", "b1", "b2"], ["(not b0)"], []]


def test_a_pop_of_several_levels_stops_at_the_base():
    opening = [Call(Method.PUSH), Call(Method.ASSERT, formulas=("b0",))] * 3
    closing = [Call(Method.POP, levels=2), Call(Method.CHECK)] * 2
    assert questions(*opening, *closing) == [["b0"], []]


def test_a_copy_goes_its_own_way_and_has_no_scopes():
    assert questions(
        Call(Method.PUSH),
        Call(Method.ASSERT, formulas=("b0",)),
        Call(Method.COPY),
        Call(Method.ASSERT, formulas=("b1",)),
        Call(Method.POP),
        Call(Method.POP, age=1),
        Call(Method.CHECK),
        Call(Method.CHECK, age=1),
    ) == [["b0", "b1"], []]


def test_a_failure_is_shrunk_to_a_standalone_script(fuzz_api, z3py_with, tmp_path):
    assert fuzz_api("--binary", z3py_with("empty-core"), "--fail-fast").exit_code == 1
    script = the_only_file()
    assert (script.name[:8], script.suffix) == ("bad-core", ".py")
    assert len(script.read_text().partition("\ns0 = ")[2].splitlines()) <= 5
    cores = []
    for modules in (tmp_path / "python", installing.stock_z3_modules()):
        environment = os.environ | {"PYTHONPATH": str(modules)}
        output = subprocess.check_output([sys.executable, script], env=environment)
        cores.append(json.loads(output.splitlines()[-1])["core"])
    assert list(map(bool, cores)) == [False, True]


@pytest.mark.parametrize(
    ("fault", "name", "detail"),
    [
        ("forgetful-copy", "bad-model", "false in the model"),
        ("stale-model", "bad-model", "false in the model"),
        ("shared-model", "bad-model", "false in the model"),
        ("lost-block", "bad-model", "false in the model"),
        ("shallow-pop", "wrong-unsat", "z3 says sat with a checked model"),
        ("foreign-core", "bad-core", "no assertion is named stranger"),
        ("no-minimising", "bad-core", "does not need"),
        ("failed-check", "failed-check", "failed its final check"),
        ("exception", "error", "not today"),
        ("crash", "crash", "signal 9"),
    ],
)
def test_a_fault_is_caught(fuzz_api, z3py_with, monkeypatch, fault, name, detail):
    monkeypatch.setattr("nlsat_trust.fuzzing.shrinking._SECONDS", 0)
    # Stock z3 is slow on some sequences, and a fault that one hides shows in the next.
    run = partial(fuzz_api, "--binary", z3py_with(fault), "--fail-fast", "--timeout", 0.2)
    # The mock is stock z3py, and on a busy machine a fault of its own can come first.
    for seed in range(4):
        ending = run("--seed", seed)
        if detail in ending.out:
            break
    assert ending.exit_code == 1
    assert detail in ending.out
    assert list(Path("out").glob(f"{name}-*.py"))


def test_stock_z3py_refutes_what_the_peers_leave_open(fuzz_api, z3py_with, monkeypatch):
    monkeypatch.setattr("nlsat_trust.fuzzing.shrinking._SECONDS", 0)
    for peer in PEERS:
        monkeypatch.setattr(peer, "solve", lambda *_: Answer.UNKNOWN)
    monkeypatch.setattr(brute_force, "search_box", lambda _: Answer.UNKNOWN)
    ending = fuzz_api("--binary", z3py_with("wrong-unsat"), "--fail-fast")
    assert ending.exit_code == 1
    assert "clause-nlsat says unsat; z3 says sat with a checked model" in ending.out


def test_a_fault_that_stock_shares_is_not_ours(fuzz_api, z3py_with, monkeypatch, tmp_path):
    binary, release = z3py_with("foreign-core"), installing.stock_z3()
    monkeypatch.setattr(installing, "stock_z3_modules", lambda: tmp_path / "python")
    monkeypatch.setattr(installing, "stock_z3", lambda: release)
    ending = fuzz_api("--binary", binary, "--cases", 5)
    assert ending.exit_code == 0
    assert figures(ending)["peer faults"] == ending.out.count("stock z3py too") > 0


def test_without_z3py_the_cases_are_skipped(fuzz_api, z3_with):
    ending = fuzz_api("--binary", z3_with("none"), "--cases", 3)
    assert (ending.exit_code, figures(ending)["api cases skipped"]) == (0, 3)
    assert "are skipped" in ending.err


def test_our_z3py_passes_a_seeded_slice(fuzz_api, our_z3):
    ending = fuzz_api("--binary", our_z3, "--cases", 100, "--timeout", 0.25, "--fail-fast")
    assert ending.exit_code == 0, ending.out
    counts = figures(ending)
    assert min(counts["api checks by our tactic"], counts["models checked"]) > 50
    assert counts["cores checked"] > 10 * counts["cores not checked"]
    assert min(counts["api irrationals blocked"], counts["api models read later"]) > 2
