"""Fixtures that the tests share."""

from functools import partial

import pytest

from helpers import MOCK_SOLVER
from nlsat_bench.__main__ import main
from nlsat_bench.reading import report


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
