"""Fixtures that the tests share."""

import shutil
from dataclasses import dataclass
from functools import partial

import pytest

from helpers import MOCK_SOLVER
from nlsat_bench.__main__ import main
from nlsat_bench.installing import CHECKOUT
from nlsat_bench.reading import report


@dataclass
class Ending:
    tool: str
    exit_code: int
    out: str
    err: str

    def assert_refused(self, reason):
        assert self.exit_code == 2
        assert self.err.startswith(f"{self.tool}: error: ")
        assert self.err.count("\n") == 1
        assert reason in self.err


@pytest.fixture
def runner(capsys, tmp_path, monkeypatch):
    """Runs a tool in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(tool, tool_main, *arguments):
        exit_code = tool_main(list(map(str, arguments)))
        return Ending(tool, exit_code, *capsys.readouterr())

    return run


@pytest.fixture
def bench(runner):
    return partial(runner, "bench", main)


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
