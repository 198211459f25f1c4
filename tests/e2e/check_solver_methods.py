"""Under `as_default`, and when made from the tactic, a solver behaves as the stock one does."""

import json
import os
import subprocess
import sys
import unittest
from functools import cache

from harness import HANG_SECONDS


@cache
def observations(mode: str) -> dict[str, object]:
    modules = os.environ["STOCK_Z3_WHEEL" if mode == "stock" else "CLAUSE_NLSAT_PYTHON"]
    run = subprocess.run(
        [sys.executable, "-B", "solver_methods.py", mode],
        env=os.environ | {"PYTHONPATH": modules},
        stdout=subprocess.PIPE,
        timeout=HANG_SECONDS,
        check=True,
    )
    return json.loads(run.stdout)


class SolverMethods(unittest.TestCase):
    def test_as_stock(self) -> None:
        stock = observations("stock")
        self.assertLess(stock.keys(), observations("as_default").keys())
        for mode in ("as_default", "tactic"):
            for name in stock.keys() & observations(mode).keys():
                with self.subTest(mode=mode, scenario=name):
                    self.assertEqual(observations(mode)[name], stock[name])

    def test_copies_stay_with_the_tactic_and_keep_the_assertions(self) -> None:
        for mode in ("as_default", "tactic"):
            with self.subTest(mode):
                self.assertEqual(observations(mode)["who_answers"], [True] * 4)
                self.assertEqual(observations(mode)["copies_after_an_undecided_check"], [True] * 3)
