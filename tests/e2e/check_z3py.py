"""The tactic through the C API, as z3py calls it."""

import os
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import z3

import hard_inputs
from harness import HANG_SECONDS
from z3py import solver_for

x, y = z3.Reals("x y")
p, q = z3.Bools("p q")
ONE_MODEL = [x * y == 6, x * x + y * y == 13, x > 0, y > x]


def was_ours(solver) -> bool:
    return any(name.startswith("clause-nlsat") for name, _ in solver.statistics())


class Library(unittest.TestCase):
    def test_only_ours_is_loaded(self) -> None:
        maps = Path("/proc/self/maps").read_text(encoding="utf-8").splitlines()
        loaded = {line.split(maxsplit=5)[-1] for line in maps if "/libz3.so" in line}
        self.assertEqual(loaded, {os.path.realpath(os.environ["CLAUSE_NLSAT_LIBZ3"])})
        self.assertIn("clause-nlsat", z3.tactics())


class TacticSolver(unittest.TestCase):
    def setUp(self) -> None:
        self.solver = z3.Tactic("clause-nlsat").solver()
        self.solver.add(ONE_MODEL)

    def test_reuse_with_push_and_pop(self) -> None:
        for bound, expected in [(1, z3.sat), (2, z3.unsat), (0, z3.sat)]:
            self.solver.push()
            self.solver.add(x > bound)
            self.assertEqual(self.solver.check(), expected)
            self.solver.pop()
        self.assertEqual(self.solver.check(), z3.sat)
        self.assertEqual((self.solver.model()[x], self.solver.model()[y]), (2, 3))
        self.assertTrue(was_ours(self.solver))

    def test_assumptions(self) -> None:
        self.solver.add(z3.Implies(p, x * x > 4))
        self.assertEqual(self.solver.check(p, q), z3.unsat)
        self.assertEqual(list(self.solver.unsat_core()), [p])
        self.assertEqual(self.solver.check(q), z3.sat)
        self.assertTrue(z3.is_true(self.solver.model()[q]))

    def test_tracked_assertions(self) -> None:
        self.solver.set(unsat_core=True)
        self.solver.assert_and_track(x * x > 4, p)
        self.solver.assert_and_track(z3.Real("z") ** 2 > 4, q)
        self.assertEqual(self.solver.check(), z3.unsat)
        self.assertEqual(list(self.solver.unsat_core()), [p])

    def test_a_translation_outlives_its_original(self) -> None:
        context = z3.Context()
        copy = self.solver.translate(context)
        del self.solver
        self.assertEqual(copy.check(), z3.sat)
        self.assertEqual(copy.model()[z3.Real("y", context)].as_long(), 3)

    def test_a_translation_has_the_datatypes_and_recursive_definitions(self) -> None:
        script = """(declare-datatype Box ((empty) (box (side Int)))) (declare-const b Box)
            (define-fun-rec squares ((n Int)) Int (ite (<= n 0) 0 (+ (* n n) (squares (- n 1)))))
            (assert (< 0 (side b) 3)) (assert (= (squares (side b)) 7))"""
        for steps in (["clause-nlsat"], ["skip", "clause-nlsat"]):
            context = z3.Context()
            tactics = [z3.Tactic(step, context) for step in steps]
            solver = (z3.Then(*tactics) if steps[1:] else tactics[0]).solver()
            solver.from_string(script)
            self.assertEqual(solver.translate(z3.Context()).check(), z3.unsat)

    def test_a_translation_counts_for_itself(self) -> None:
        copy = self.solver.translate(z3.Context())
        self.assertEqual(copy.check(), z3.sat)
        self.assertTrue(was_ours(copy))

    def test_initial_values_are_accepted(self) -> None:
        self.solver.set_initial_value(x, 5)
        self.assertEqual(self.solver.check(), z3.sat)

    def test_timeout_and_reuse(self) -> None:
        self.solver.push()
        self.solver.from_string(hard_inputs.pigeonhole())
        self.solver.set(timeout=100)
        self.assertEqual(self.solver.check(), z3.unknown)
        self.assertEqual(self.solver.reason_unknown(), "timeout")
        self.solver.pop()
        self.solver.set(timeout=1000 * HANG_SECONDS)
        self.assertEqual(self.solver.check(), z3.sat)

    def test_parameters(self) -> None:
        solver = solver_for(hard_inputs.pigeonhole())
        solver.set(max_conflicts=5, timeout=1000 * HANG_SECONDS)
        self.assertEqual(solver.check(), z3.unknown)
        self.assertEqual(solver.reason_unknown(), "max. conflicts reached")

    def test_a_limit_on_the_degree_is_the_reason(self) -> None:
        solver = solver_for(hard_inputs.repeated_squaring())
        self.assertEqual(solver.check(), z3.unknown)
        self.assertIn("degree limit", solver.reason_unknown())


class Goals(unittest.TestCase):
    def test_one_tactic_for_several_goals(self) -> None:
        tactic = z3.With("clause-nlsat", seed=3)
        for cube in (2, 3):
            goal = z3.Goal()
            goal.add(x * x * x == cube, y == x + 1)
            (solved,) = tactic(goal)
            self.assertEqual(len(solved), 0)
            model = solved.convert_model(z3.Model())
            self.assertEqual(model.eval((y - 1) ** 3).as_long(), cube)
            goal.add(x < 1)
            self.assertTrue(tactic(goal)[0].inconsistent())


class AsDefault(unittest.TestCase):
    def expect_taken(self, solver) -> None:
        solver.add(ONE_MODEL)
        solver.push()
        solver.assert_and_track(x * x > 4, p)
        self.assertEqual(solver.check(q), z3.unsat)
        self.assertEqual(list(solver.unsat_core()), [p])
        solver.pop()
        self.assertEqual(solver.check(), z3.sat)
        self.assertEqual(solver.model()[y], 3)
        self.assertTrue(was_ours(solver))

    def test_global_parameter(self) -> None:
        z3.set_param("clause_nlsat.as_default", True)
        self.addCleanup(z3.reset_params)
        self.expect_taken(z3.Solver())
        self.expect_taken(z3.SolverFor("QF_NRA"))

    def test_z3s_model_does_not_count_if_its_logic_lacks_a_theory(self) -> None:
        z3.set_param("clause_nlsat.as_default", True)
        self.addCleanup(z3.reset_params)
        n, s = z3.Int("n"), z3.String("s")
        solver = z3.SolverFor("AUFNIRA")
        solver.push()
        solver.add(n * n == z3.IndexOf(s, "a", 0), n * n > z3.Length(s))
        self.assertNotEqual(solver.check(), z3.sat)

    def test_off(self) -> None:
        solver = z3.Solver()
        solver.add(ONE_MODEL)
        self.assertEqual(solver.check(), z3.sat)
        self.assertFalse(was_ours(solver))


class Threads(unittest.TestCase):
    def test_a_context_on_each_thread(self) -> None:
        def solve(cube: int) -> tuple[str, str, int]:
            context = z3.Context()
            refuted = solver_for(hard_inputs.pigeonhole(holes=4), context).check()
            s, t = z3.Reals("s t", context)
            solver = solver_for("", context)
            solver.add(s * s * s == cube, t * t * s == 1)
            return str(refuted), str(solver.check()), solver.model().eval(s * s * s).as_long()

        cubes = range(2, 14)
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(solve, cubes)), [("unsat", "sat", c) for c in cubes])

    def test_interrupt_from_another_thread(self) -> None:
        solver = solver_for(hard_inputs.pigeonhole(), z3.Context())
        solver.set(timeout=1000 * HANG_SECONDS)
        done = threading.Event()

        def keep_interrupting() -> None:
            while not done.wait(0.1):
                solver.interrupt()

        with ThreadPoolExecutor(1) as pool:
            pool.submit(keep_interrupting)
            answer = solver.check()
            done.set()
        self.assertEqual((answer, solver.reason_unknown()), (z3.unknown, "interrupted"))
