"""scripts/fuzz, on solvers with known faults and on ours."""

import re
import subprocess
from dataclasses import replace
from functools import partial
from pathlib import Path
from random import Random

import pytest

from fuzz_output import figures, the_only_file
from nlsat_trust.fuzzing import mix
from nlsat_trust.fuzzing.brute_force import search_box
from nlsat_trust.fuzzing.campaign import Campaign
from nlsat_trust.fuzzing.case import AS_DEFAULT, INVARIANTS, TUNING, Assertion, Case
from nlsat_trust.fuzzing.options import read_table
from nlsat_trust.fuzzing.subject import Subject
from nlsat_trust.solvers import Answer, Cvc5, StockZ3


@pytest.fixture
def fuzz_small(fuzz):
    return partial(fuzz, "--family", "small")


@pytest.fixture
def every_peer_is_asked(monkeypatch):
    monkeypatch.setattr(mix, "_SHARE_FOR_EVERY_PEER", 1)


def test_a_wrong_answer_is_shrunk_to_a_standalone_file(fuzz_small, z3_with):
    binary = z3_with("wrong-unsat")
    ending = fuzz_small("--binary", binary, "--fail-fast", "--set", "clause_nlsat.order=static")
    assert (ending.exit_code, figures(ending)["failures"]) == (1, 1)
    script = the_only_file().read_text()
    (assertion,) = re.findall(r"\(assert .*", script)
    assert len(assertion) < 50
    assert re.findall(r":clause_nlsat.*", script) == [":clause_nlsat.order static)"]
    replay = subprocess.run([binary, "-in"], input=script, capture_output=True, text=True)
    assert replay.stdout == "unsat\n"


def test_a_case_repeats_alone(fuzz, z3_with):
    binary = z3_with("bad-model")
    fuzz("--binary", binary, "--seed", 5, "--cases", 5, "-j", 2)
    last = max(Path("out").iterdir())
    script = last.read_text()
    last.unlink()
    fuzz("--binary", binary, *re.match("; From scripts/fuzz (.*)", script)[1].split())
    assert last.read_text() == script


@pytest.mark.parametrize(
    ("fault", "name", "detail"),
    [
        ("bad-model", "bad-model", "false in the model"),
        ("empty-core", "bad-core", "z3 says sat with a checked model"),
        ("foreign-core", "bad-core", "no assertion is named stranger"),
        ("check-warning", "failed-check", "failed its final check"),
        ("check-counter", "failed-check", "clause-nlsat-failed-model-checks 1"),
        ("crash", "crash", "signal 9"),
        ("error", "error", "unknown constant nonsense"),
        ("internal-error", "error", "internal error"),
    ],
)
def test_a_fault_is_caught(fuzz_small, z3_with, fault, name, detail):
    ending = fuzz_small("--binary", z3_with(fault), "--fail-fast")
    assert ending.exit_code == 1
    assert the_only_file().name.startswith(name)
    assert detail in ending.out


def test_a_hung_solver_is_replaced(fuzz_small, z3_with, monkeypatch):
    monkeypatch.setattr(Subject, "grace_seconds", 0)
    ending = fuzz_small("--binary", z3_with("hang"), "--cases", 2, "--timeout", 0.1)
    assert (ending.exit_code, figures(ending)["killed for overrunning"]) == (0, 2)


def test_a_kill_hides_no_failed_check(fuzz_small, z3_with, monkeypatch):
    monkeypatch.setattr(Subject, "grace_seconds", 0)
    monkeypatch.setattr("nlsat_trust.fuzzing.shrinking._SECONDS", 0)
    ending = fuzz_small("--binary", z3_with("warning-and-hang"), "--cases", 1, "--timeout", 0.5)
    assert (ending.exit_code, figures(ending)["killed for overrunning"]) == (1, 1)
    assert the_only_file().name.startswith("failed-check")


@pytest.mark.usefixtures("every_peer_is_asked")
def test_a_wrong_peer_is_reported_apart(fuzz_small, z3_with, monkeypatch):
    monkeypatch.setattr(Cvc5, "solve", lambda *_: Answer.UNSAT)
    ending = fuzz_small("--binary", z3_with("none"), "--cases", 10)
    assert ending.exit_code == 0
    assert figures(ending)["peer faults"] == len(list(Path("out").glob("peer-*"))) > 0


@pytest.mark.usefixtures("every_peer_is_asked")
def test_one_checked_model_outweighs_two_refutations(fuzz_small, z3_with, monkeypatch):
    monkeypatch.setattr(StockZ3, "solve", lambda *_: Answer.UNSAT)
    ending = fuzz_small("--binary", z3_with("wrong-unsat"), "--fail-fast")
    assert ending.exit_code == 1
    assert "z3 says unsat; cvc5 says sat with a checked model" in ending.out


@pytest.mark.usefixtures("every_peer_is_asked")
def test_our_model_does_not_outweigh_both_peers(fuzz_small, z3_with, monkeypatch):
    for peer in (StockZ3, Cvc5):
        monkeypatch.setattr(peer, "solve", lambda *_: Answer.UNSAT)
    assert fuzz_small("--binary", z3_with("none"), "--fail-fast").exit_code == 1
    assert list(Path("out").glob("wrong-sat-*"))


def test_peers_are_asked_only_until_a_case_is_settled(fuzz_small, z3_with, monkeypatch):
    monkeypatch.setattr(mix, "_SHARE_FOR_EVERY_PEER", 0)
    monkeypatch.setattr(StockZ3, "solve", lambda *_: Answer.UNSAT)
    counts = figures(fuzz_small("--binary", z3_with("none"), "--cases", 10))
    assert counts["decided by z3"] == counts["unsat"] > 0
    assert (counts["decided by cvc5"], counts["peer faults"]) == (0, 0)


def test_options_are_drawn_from_the_binary(z3_with):
    table = read_table(z3_with("none"), ["clause_nlsat.seed=7"])
    drawn = {setting for seed in range(100) for setting in table.draw(Random(seed)).items()}
    assert {(key, value) for key, value in drawn if key != TUNING} == {
        ("clause_nlsat.as_default", "true"),
        ("clause_nlsat.debug_invariants", "true"),
        ("clause_nlsat.order", "static"),
        ("clause_nlsat.order", "vsids"),
        ("clause_nlsat.seed", "7"),
    }


def trials(table, family, count):
    drawn = map(Campaign(0, [family], table, 1, Path()).trial, range(count))
    return [getattr(trial, "original", trial) for trial in drawn]


@pytest.mark.parametrize("family", mix.FAMILIES)
def test_half_or_most_of_each_family_has_a_tuning_of_its_own(z3_with, family):
    cases = trials(read_table(z3_with("none"), []), family, 60)
    fewest, most = (42, 60) if mix.FAMILIES[family].is_mostly_tuned else (18, 42)
    assert fewest < len({case.settings.get(TUNING) for case in cases}) < most


def test_invariants_are_checked_in_small_cases_unless_they_are_pinned(z3_with):
    cases = trials(read_table(z3_with("none"), []), "sparse", 80)
    sizes = [len(case.symbols) for case in cases if INVARIANTS in case.settings]
    assert len(sizes) > 15
    assert max(sizes) <= 20 < max(len(case.symbols) for case in cases)
    pinned = trials(read_table(z3_with("none"), [f"{INVARIANTS}=true"]), "sparse", 80)
    assert all(case.settings[INVARIANTS] == "true" for case in pinned)


def test_every_solver_but_that_of_our_tactic_gets_as_default(z3_with):
    sequences = trials(read_table(z3_with("none"), []), "api", 60)
    others = [each for each in sequences if each.kind != "clause-nlsat"]
    assert {"smt", "SimpleSolver"} < {each.kind for each in others}
    assert all(each.settings[AS_DEFAULT] == "true" for each in others)


def test_a_sequence_changes_no_option_that_is_pinned_or_missing(z3_with):
    table = read_table(z3_with("none"), ["clause_nlsat.seed=7"])
    older = {key: option for key, option in table.drawn.items() if "debug" not in key}
    sequences = trials(replace(table, drawn=older), "api", 60)
    changed = {call.setting[0] for sequence in sequences for call in sequence.calls}
    assert {key for key in changed if key.startswith("clause_nlsat.")} == {"clause_nlsat.order"}
    assert not any("debug" in key for sequence in sequences for key in sequence.settings)


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("--cases 0", "not a positive whole number"),
        ("--seed x", "not a whole number"),
        ("--family best", "invalid choice"),
        ("--set order", "is not a setting"),
        ("--set clause_nlsat.order=best", "is one of auto, static, vsids"),
        ("--set clause_nlsat.no_such=1", "refuses the settings"),
        ("--binary missing", "No such file"),
        ("--binary /bin/true", "is not a z3 with clause-nlsat"),
        ("--out /dev/null", "File exists"),
    ],
)
def test_bad_input_is_refused(fuzz, z3_with, arguments, reason):
    fuzz("--binary", z3_with("none"), *arguments.split()).assert_refused(reason)


@pytest.mark.usefixtures("every_peer_is_asked")
def test_our_z3_passes_a_seeded_slice(fuzz_small, our_z3):
    # Alone, some engines run until they are stopped.
    ending = fuzz_small("--binary", our_z3, "--cases", 600, "--seed", 1, "--timeout", 0.25)
    assert ending.exit_code == 0, ending.out
    counts = figures(ending)
    assert counts["rejected by a peer"] == 0
    # A slice that preprocessing settles, or that nobody checks, would pass as well.
    assert min(counts["models checked"], counts["unsat"], counts["with conflicts"]) > 150
    assert min(counts["decided by z3"], counts["decided by cvc5"]) > 500
    assert counts["cores checked"] > 20
    assert min(counts["eliminations checked"], counts["decided by brute force"]) > 10


def test_a_wrong_elimination_is_caught(fuzz_small, our_z3, monkeypatch):
    monkeypatch.setattr(Subject, "eliminate", lambda *_: "(> x0 7.0)")
    ending = fuzz_small("--binary", our_z3, "--fail-fast", "--set", "clause_nlsat.engine=auto")
    assert ending.exit_code == 1
    assert the_only_file().name.startswith("bad-elimination")


@pytest.mark.parametrize(
    ("formulas", "answer"),
    [
        (["(= (div n0 (- 3)) 1)", "(= (mod n0 (- 3)) 2)"], Answer.SAT),
        (["(<= (- 4) n0 4)", "(= (* n0 n0) 8)"], Answer.UNSAT),
        (["(<= 0 n0 5)", "(= (* n0 n0) 25)"], Answer.UNKNOWN),
        (["(<= 0 n0 1)", "(= (div 1 n0) 7)"], Answer.UNKNOWN),
        (["(<= 0 n0 1)", "(= (* 2.0 x0) (+ (* 2.0 (to_real n0)) 1.0))"], Answer.UNKNOWN),
    ],
)
def test_brute_force_refutes_only_inside_its_box(formulas, answer):
    assert search_box(Case(tuple(map(Assertion, formulas)), {})) is answer
