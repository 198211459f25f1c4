"""Fixtures that the tests share."""

import shlex
import shutil
import sys
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pytest

from helpers import MOCK_SOLVER
from nlsat_bench.__main__ import main
from nlsat_bench.installing import CHECKOUT, stock_z3
from nlsat_bench.reading import report
from nlsat_trust.fuzzing.__main__ import main as fuzz_main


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
def fuzz(runner):
    # The long timeout keeps a busy machine from changing the outcome.
    return partial(runner, "fuzz", fuzz_main, "--out", "out", "--timeout", 2)


@pytest.fixture
def z3_with(tmp_path):
    def make(fault):
        mock = Path(__file__).with_name("faulty_z3.py")
        command = shlex.join([sys.executable, "-I", "-S", str(mock), str(stock_z3()), fault])
        path = tmp_path / "bin/faulty z3"
        path.parent.mkdir(exist_ok=True)
        path.write_text(f'#!/bin/sh\nexec {command} "$@"\n')
        path.chmod(0o755)
        return path

    return make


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
    """A copy with its z3py, so that a build during the tests does not disturb them."""
    build, copy = CHECKOUT / "build", tmp_path_factory.mktemp("build")
    for folder in ("python", "lib"):
        shutil.copytree(build / folder, copy / folder, symlinks=True)
    (copy / "bin").mkdir()
    return shutil.copy(build / "bin/z3", copy / "bin")
