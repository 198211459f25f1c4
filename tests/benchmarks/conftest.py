"""Fixtures that the tests share."""

import shutil
from dataclasses import dataclass

import pytest

from helpers import MOCK_SOLVER
from nlsat_bench.__main__ import main
from nlsat_bench.installing import CHECKOUT
from nlsat_bench.reading import report


@dataclass
class Ending:
    exit_code: int
    out: str
    err: str

    def assert_refused(self, reason):
        assert self.exit_code == 2
        assert self.err.startswith("bench: error: ")
        assert self.err.count("\n") == 1
        assert reason in self.err


@pytest.fixture
def bench(capsys, tmp_path, monkeypatch):
    """Runs the tool in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        exit_code = main(list(map(str, arguments)))
        return Ending(exit_code, *capsys.readouterr())

    return run


@pytest.fixture
def without_plots(monkeypatch):
    """Drawing takes most of a small race's time."""
    monkeypatch.setattr(report, "_draw_plots", lambda *_: [])


@pytest.fixture
def solver(tmp_path):
    path = tmp_path / "mock solver"
    path.write_text(MOCK_SOLVER)
    path.chmod(0o755)
    return path


@pytest.fixture(scope="session")
def our_z3(tmp_path_factory):
    """A copy, so that a build during the tests does not disturb them."""
    return shutil.copy(CHECKOUT / "build/bin/z3", tmp_path_factory.mktemp("binary"))
