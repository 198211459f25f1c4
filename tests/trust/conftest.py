"""Fixtures that the tests share."""

import shlex
import sys
from contextlib import closing
from functools import partial
from pathlib import Path

import pytest

from nlsat_common.installing import stock_z3
from nlsat_trust.fuzzing.__main__ import main
from nlsat_trust.fuzzing.court import Court
from nlsat_trust.fuzzing.options import read_table
from nlsat_trust.solvers import Answer, Peer, StockZ3


@pytest.fixture
def fuzz(runner):
    # The long timeout keeps a busy machine from changing the outcome.
    return partial(runner, "fuzz", main, "--out", "out", "--timeout", 2)


@pytest.fixture(scope="module")
def stock():
    with closing(StockZ3(timeout=2)) as solver:
        yield solver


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
def judge(z3_with):
    """Rules on one case, which a z3 with the fault answers."""

    def run(fault, case):
        binary = z3_with(fault)
        with closing(Court(binary, read_table(binary, []), timeout=2)) as court:
            return court.judge(case)

    return run


@pytest.fixture
def undecided_peers(monkeypatch):
    monkeypatch.setattr(Peer, "solve", lambda *_: Answer.UNKNOWN)
