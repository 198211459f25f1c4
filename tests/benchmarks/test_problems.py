from pathlib import Path

import pytest

from helpers import write_problem
from nlsat_bench.problems import collect
from nlsat_bench.status_table import StatusTable
from nlsat_common.errors import ToolError


@pytest.fixture
def corpus(tmp_path):
    for name in ("easy/hong/1.smt2", "easy/meti/deep/2.SMT2", "easy/3.smt2", "hard/hong/4.smt2"):
        write_problem(tmp_path / name)
    (tmp_path / "easy/README.md").write_text("not a problem")
    (tmp_path / "easy/._3.smt2").write_bytes(b"\0\5")
    (tmp_path / "easy/meti/loop").symlink_to(tmp_path / "easy")
    return tmp_path


def families(*paths):
    return {problem.record.name: problem.record.family for problem in collect(paths)}


def test_a_family_is_the_first_folder_below_the_one_given(corpus):
    expected = {"3.smt2": "easy", "hong/1.smt2": "hong", "meti/deep/2.SMT2": "meti"}
    assert families(corpus / "easy") == expected
    assert families(corpus / "easy", corpus / "easy/3.smt2") == expected
    assert families(corpus / "easy", corpus / "hard")["hard/hong/4.smt2"] == "hard/hong"


def test_a_list_names_files_and_folders_beside_it(corpus):
    listing = corpus / "sample.txt"
    listing.write_bytes(b"\xef\xbb\xbf# a sample\r\n\r\neasy/hong/1.smt2 \r\neasy/meti/deep\r\n")
    assert list(families(listing)) == ["hong/1.smt2", "meti/deep/2.SMT2"]
    listing.write_text("easy/3.smt2\ngone.smt2\n")
    with pytest.raises(ToolError, match=r"line 2: gone\.smt2"):
        collect([listing])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_the_way_a_file_was_saved_does_not_matter(tmp_path, encoding, newline):
    text = "; caf\u00e9\n(set-info :status sat)\n(check-sat)\n"
    (tmp_path / "a.smt2").write_text(text, encoding=encoding, newline=newline)
    (problem,) = collect([tmp_path])
    assert problem.record.header_status == "sat"
    assert problem.read() == text.encode()


def test_a_file_that_changes_during_the_race_is_noticed(corpus):
    (problem,) = collect([corpus / "hard"])
    write_problem(problem.path, "sat")
    with pytest.raises(ToolError, match="changed during the race"):
        problem.read()


@pytest.mark.parametrize(
    "content",
    [
        "file\tstatus\nhard/hong/4.smt2\tunsat\n4.smt2\tsat\n",
        '\ufeffKnown answers\r\n\r\nStatus;Note;File\r\n UNSAT ;"a;b";./hard/hong/4.smt2\r\n;;\r\n',
        "file,status\nhong/4.smt2,unsat",
    ],
)
def test_a_status_table_matches_the_longest_end_of_a_path(tmp_path, content):
    (tmp_path / "status.tsv").write_text(content)
    table = StatusTable(tmp_path / "status.tsv")
    assert table.status_of(Path("/elsewhere/hard/hong/4.smt2")) == "unsat"
    assert table.status_of(Path("/elsewhere/hard/hong/14.smt2")) is None


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("a.smt2\tsat\n", "header row"),
        pytest.param("x" * 200_000, "header row", id="not a table"),
        ("file\tstatus\na.smt2\tyes\n", "line 2: 'yes'"),
        ("file\tstatus\na.smt2\n", "line 2: expected"),
        ("file\tstatus\na.smt2\tsat\na.smt2\tunsat\n", "line 3: a.smt2 already"),
    ],
)
def test_a_bad_status_table_is_refused_with_the_line(tmp_path, content, reason):
    (tmp_path / "status.tsv").write_text(content)
    with pytest.raises(ToolError, match=reason):
        StatusTable(tmp_path / "status.tsv")
