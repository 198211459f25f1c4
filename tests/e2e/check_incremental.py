"""Many checks of one solver, and inputs that only the refiners keep small. Effort is in ticks."""

import unittest

import z3

from hard_inputs import declare
from harness import STATISTICS, counters, output_of

ON = "clause_nlsat.as_default=true"
FIRST_CHECK = declare("xyz") + "(assert (> (* x y) 1)) (check-sat)"


def numbered(prefix: str, count: int, sort: str = "Real") -> str:
    return declare((f"{prefix}{i}" for i in range(count)), sort)


def answers_and_ticks(script: str) -> tuple[list[str], int]:
    output = output_of(script + STATISTICS, ON)
    answers = [line for line in output.splitlines() if line in ("sat", "unsat", "unknown")]
    return answers, counters(output)["ticks"]


def counter_of(solver, name: str) -> int:
    return solver.statistics().get_key_value(f"clause-nlsat-{name}")


class Scopes(unittest.TestCase):
    def expect(self, script: str, expected: str) -> None:
        self.assertEqual(output_of(FIRST_CHECK + script, ON).split(), ["sat", *expected.split()])

    def test_a_definition_comes_back_after_its_scope(self) -> None:
        for term in ("(/ x y)", "(ite (> z 0) x y)", "(^ x 0.5)", "(to_real (to_int x))"):
            impossible = f"(push) (assert (and (< 1 x 2) (< 1 y 2) (> {term} 5))) (check-sat) (pop)"
            with self.subTest(term):
                self.expect(impossible * 3 + "(check-sat)", "unsat unsat unsat sat")

    def test_a_name_changes_its_sort(self) -> None:
        scope = "(push) (declare-const n {}) (assert (< 0 (* 2 n) 2)) (check-sat) (pop)"
        script = "".join(scope.format(sort) for sort in ("Int", "Real", "Int", "Real"))
        self.expect(script, "unsat sat unsat sat")

    def test_a_model_lacks_popped_constants(self) -> None:
        script = """(push) (declare-const gone Real) (assert (> gone x)) (check-sat) (pop)
            (check-sat) (get-model)"""
        output = output_of(FIRST_CHECK + script, ON)
        self.assertIn("define-fun x", output)
        self.assertNotIn("gone", output)

    def test_a_contradiction_ends_with_a_scope_that_has_stood_for_long(self) -> None:
        rounds = "".join(f"(push) (assert (> z {k})) (check-sat) (pop)" for k in range(1, 200, 3))
        script = f"(push) (assert (> x z)) {rounds} (assert (< x z)) (check-sat) (check-sat) (pop)"
        self.expect(script + "(assert (< x z)) (check-sat)", "sat " * 67 + "unsat unsat sat")

    def test_a_table_follows_its_arguments(self) -> None:
        script = """(declare-fun f (Real) Real) (assert (= (f z) 7)) (assert (= (f 3.0) 8))
            (check-sat) (push) (assert (> z 5)) (check-sat) (get-value ((f z))) (pop)
            (assert (= z 3)) (check-sat)"""
        self.expect(script, "sat sat (((f z) 7.0)) unsat")

    def test_a_hard_elimination_leaves_the_check_to_preprocessing(self) -> None:
        powers = " ".join(f"(* c{k} (^ t {k}))" for k in range(1, 5))
        values = "".join(
            f"(assert (= c{k} {value}))" for k, value in enumerate(("(- 1)", 3, 1, 2, 1))
        )
        script = numbered("c", 5) + f"(assert (forall ((t Real)) (> (+ (^ t 6) {powers} c0) 0)))"
        self.expect(f"{script} (push) {values} (check-sat)", "unsat")

    def test_rounds_cost_no_more_over_a_larger_base(self) -> None:
        def ticks_of_rounds(size: int) -> int:
            base = numbered("x", size + 1) + "(assert (> (* x0 x1) 1))"
            base += "".join(f"(assert (< x{i} (+ x{i + 1} 1)))" for i in range(size))
            rounds = [f"(push) (assert (> x{k} 5)) (check-sat) (pop)" for k in range(10, 100, 3)]
            answers, ticks = answers_and_ticks(base + "".join(rounds))
            self.assertEqual(answers, ["sat"] * len(rounds))
            return ticks - answers_and_ticks(base + "".join(rounds[:3]))[1]

        self.assertLess(ticks_of_rounds(2000), 2 * ticks_of_rounds(200))


class SolverFromTheTactic(unittest.TestCase):
    def test_the_last_model_answers_without_a_search(self) -> None:
        x, y = z3.Reals("x y")
        solver = z3.Tactic("clause-nlsat").solver()
        solver.add(x * y > 1, x > 3)
        self.assertEqual(solver.check(), z3.sat)
        stages = counter_of(solver, "stages")
        solver.add(x * x > 2)
        self.assertEqual(solver.check(y > 0), z3.sat)
        self.assertEqual(counter_of(solver, "stages"), stages)

    def test_a_quantified_assumption_is_held_against_the_model(self) -> None:
        x, y = z3.Reals("x y")
        positive = z3.ForAll(y, y * y + x > 0)
        solver = z3.Tactic("clause-nlsat").solver()
        solver.add(x < 0)
        for _ in range(3):
            self.assertEqual(solver.check(positive), z3.unsat)
            self.assertEqual(solver.check(z3.Not(positive)), z3.sat)

    def test_a_limit_in_any_place_spoils_no_later_check(self) -> None:
        x, y = z3.Reals("x y")
        solver = z3.Tactic("clause-nlsat").solver()
        solver.add(x * x + y * y < 9)
        was_stopped = set()
        for limit in range(1, 200, 2):
            solver.push()
            # Within the circle, the product stays below 4.5.
            expected = z3.sat if limit % 9 < 5 else z3.unsat
            solver.add(x / y > 0, z3.If(x > 0, x * y, y * x) > limit % 9)
            solver.set(rlimit=limit)
            answer = solver.check()
            self.assertIn(answer, (expected, z3.unknown))
            was_stopped.add(answer == z3.unknown)
            solver.set(rlimit=0)
            self.assertEqual(solver.check(), expected)
            solver.pop()
        self.assertEqual(was_stopped, {True, False}, "the limits must span a whole check")

    def test_all_solutions_of_a_system_are_listed(self) -> None:
        unknowns = a, b, c, d = z3.Reals("a b c d")
        solver = z3.Tactic("clause-nlsat").solver()
        solver.add(a + 2 * (b + c + d) == 1, a * a + 2 * (b * b + c * c + d * d) == a)
        solver.add(2 * (a * b + b * c + c * d) == b, 2 * a * c + b * b + 2 * b * d == c)
        found = set()
        while solver.check() == z3.sat:
            values = [solver.model()[unknown] for unknown in unknowns]
            found.add(str(values))
            solver.add(z3.Or([unknown != value for unknown, value in zip(unknowns, values)]))
        self.assertEqual((len(found), solver.check()), (6, z3.unsat))
        self.assertLess(counter_of(solver, "ticks"), 3_000_000)


class Growth(unittest.TestCase):
    def expect_linear(self, shape) -> None:
        (small, few), (large, many) = (
            answers_and_ticks(shape(n) + "(check-sat)") for n in (60, 600)
        )
        self.assertEqual(small + large, ["sat", "sat"])
        self.assertLess(many, 20 * few)

    def test_applications_that_must_all_differ(self) -> None:
        self.expect_linear(
            lambda n: (
                numbered("x", n)
                + "(declare-fun f (Real) Real) (assert (> (* x0 x1) 1))"
                + "".join(f"(assert (> (f x{i + 1}) (f x{i})))" for i in range(n - 1))
            )
        )

    def test_distinct(self) -> None:
        self.expect_linear(
            lambda n: (
                numbered("x", n)
                + f"(assert (distinct {' '.join(f'x{i}' for i in range(n))}))"
                + "(assert (> (* x0 x1) 1))"
            )
        )

    def test_universal_formulas(self) -> None:
        self.expect_linear(
            lambda n: (
                numbered("x", n)
                + "".join(f"(assert (forall ((y Real)) (> (+ (* y y) x{i}) 0)))" for i in range(n))
            )
        )

    def test_a_sum_of_choices(self) -> None:
        self.expect_linear(
            lambda n: (
                numbered("b", n, "Bool")
                + "(declare-const x Real) (assert (< 0 x 1))"
                + f"(assert (> (* x (+ {' '.join(f'(ite b{i} 2.0 0.0)' for i in range(n))})) {n}))"
            )
        )

    def test_a_long_distinct_is_exact_with_both_signs(self) -> None:
        names = [f"n{i}" for i in range(40)]
        script = numbered("n", 40, "Int") + "(assert (> (* n1 n2) 1))"
        claim = f"(distinct {' '.join(names)})"
        rising = f"(assert (< {' '.join(names)}))"
        for more, expected in (
            (f"(assert {claim}) (assert (<= n7 n30 n7))", "unsat"),
            (f"(assert (not {claim})) {rising}", "unsat"),
            (f"(assert (not {claim})) (assert (< {' '.join(names[1:])}))", "sat"),
        ):
            self.assertEqual(answers_and_ticks(f"{script} {more} (check-sat)")[0], [expected])
