"""Fixtures for the tests of the tools, in benchmarks/ and trust/."""

import shutil
from dataclasses import dataclass

import pytest

from nlsat_common.installing import CHECKOUT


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


@pytest.fixture(scope="session")
def our_z3(tmp_path_factory):
    """A copy with its z3py, so that a build during the tests does not disturb them."""
    build, copy = CHECKOUT / "build", tmp_path_factory.mktemp("build")
    for folder in ("python", "lib"):
        shutil.copytree(build / folder, copy / folder, symlinks=True)
    (copy / "bin").mkdir()
    return shutil.copy(build / "bin/z3", copy / "bin")
