import pytest

from helpers import read_rows
from nlsat_bench.generating.families import FAMILIES, script


@pytest.mark.usefixtures("without_plots")
def test_independent_solvers_confirm_the_constructed_answers(bench, tmp_path):
    bench("generate", "--out=set", "--sizes=1", "--seed=1")
    bench(
        "generate", "--out=set", "--sizes=2", "hong", "intervals", "katsura", "planted", "ranking"
    )
    ending = bench("run", "--out=out", "--timeout=1", "-j2", "-e", "z3", "-e", "cvc5", "set")
    assert ending.exit_code == 0
    rows = read_rows(tmp_path / "out")
    assert {row["answer"] for row in rows} <= {"sat", "unsat", "timeout"}
    confirmed = {(row["family"], row["answer"]) for row in rows if row["answer"] == row["expected"]}
    assert confirmed == {(family, status) for family in FAMILIES for status in ("sat", "unsat")}


def body(text):
    return text.partition("\n")[2]


@pytest.mark.parametrize("family", FAMILIES)
def test_problems_are_seeded_and_scalable(family):
    assert script(family, 3, "sat", seed=5) == script(family, 3, "sat", seed=5)
    assert len({body(script(family, 3, "sat", seed)) for seed in range(8)}) > 1
    assert len(script(family, 30, "unsat", 0)) > 2 * len(script(family, 3, "unsat", 0))


def test_sizes_take_ranges_and_other_files_are_not_overwritten(bench, tmp_path):
    command = ["generate", "--out=set", "--sizes=2-3,7", "hong"]
    assert "wrote 6 problems" in bench(*command).err
    assert bench(*command).exit_code == 0
    edited = tmp_path / "set/hong/hong-7-seed0-unsat.smt2"
    edited.write_text("mine")
    bench(*command).assert_refused("exists with other content")
    assert edited.read_text() == "mine"


@pytest.mark.parametrize(
    ("argument", "reason"),
    [("pigeons", "no family 'pigeons'"), ("--sizes=5-2", "not a size"), ("--sizes=0", "positive")],
)
def test_bad_requests_get_one_line(bench, argument, reason):
    bench("generate", "--out=set", argument).assert_refused(reason)
