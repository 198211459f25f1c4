"""The heap does not grow over 10,000 checks in one process, cancelled ones included."""

import ctypes
import gc
import unittest
from collections import Counter

import z3

from hard_inputs import declare
from z3py import solver_for

NAMES = declare("xy") + declare("n", "Int") + "(declare-fun f (Real) Real)"
PROBLEMS = [
    f"(assert (= (* x x) {2**70 + 1})) (assert (> (* x y) 1))",
    "(assert (< (+ (* x x) (* y y)) 1 (* x y)))",
    "(assert (= (* (f x) (/ 1 x)) 3)) (assert (< 5 (* n n) (f y) 10))",
    "(assert (= (^ x 1000000000) (+ x 1)))",
]
WARM_UP = 1_000
CHECKS = 10_000
# Z3's tables take some 70 kB to settle. The smallest allocation in each second check is more.
ALLOWED_GROWTH = 128 * 1024


class HeapInfo(ctypes.Structure):
    """glibc's `struct mallinfo2`."""

    _fields_ = tuple(
        (name, ctypes.c_size_t)
        for name in (
            *("arena", "ordblks", "smblks", "hblks", "hblkhd"),
            *("usmblks", "fsmblks", "uordblks", "fordblks", "keepcost"),
        )
    )


def heap_in_use() -> int:
    gc.collect()
    mallinfo2 = ctypes.CDLL(None).mallinfo2
    mallinfo2.restype = HeapInfo
    heap = mallinfo2()
    return heap.uordblks + heap.hblkhd


def resource_cost(solver) -> int:
    """The units of `rlimit` that one check takes."""
    counts = []
    for _ in range(2):
        solver.check()
        counts.append(solver.statistics().get_key_value("rlimit count"))
    return counts[1] - counts[0]


class Leaks(unittest.TestCase):
    def test_the_heap_levels_off(self) -> None:
        solvers = [solver_for(NAMES + problem) for problem in PROBLEMS]
        costs = list(map(resource_cost, solvers))
        outcomes = Counter()

        def run_checks(count: int) -> None:
            for index in range(count):
                solver, cost = solvers[index % len(solvers)], costs[index % len(solvers)]
                # Two checks in three get a resource limit, which cancels them at varying places.
                solver.set(rlimit=1 + cost * (index % 101) // 101 if index % 3 else 0)
                answer = solver.check()
                outcomes[solver.reason_unknown() if answer == z3.unknown else str(answer)] += 1

        run_checks(WARM_UP)
        before = heap_in_use()
        run_checks(CHECKS)
        self.assertLess(heap_in_use() - before, ALLOWED_GROWTH)
        for outcome in ("sat", "unsat", "max. resource limit exceeded"):
            self.assertGreater(outcomes[outcome], 500, outcomes)
