"""Universal formulas that elimination does not reach: over integers, and with many parameters."""

import unittest

from hard_inputs import assert_all, declare
from harness import CHECK, STATISTICS, check_with, counters, output_of

INTEGERS = declare("abk", "Int")
# Without Z3's SMT core, which has instances of its own.
ENGINE_ALONE = check_with(":engine search")


class Integers(unittest.TestCase):
    def expect(self, facts: list[str], output: str, check: str = ENGINE_ALONE) -> None:
        with self.subTest(facts[0]):
            self.assertEqual(
                output_of(INTEGERS + assert_all(facts) + check).split(), output.split()
            )

    def test_an_instance_at_values(self) -> None:
        no_way = "(forall ((s Int) (t Int)) (=> (<= 0 s a) (distinct (+ (* 7 s) (* 9 t)) 3)))"
        self.expect([no_way, "(> a 2)"], "unsat")
        self.expect([no_way, "(> a 1)"], "sat 2", ENGINE_ALONE + "(eval a)")

    def test_an_instance_at_a_term_that_the_input_lacks(self) -> None:
        self.expect(["(forall ((s Int)) (or (<= s a) (>= s b)))", "(> b (+ a 1))"], "unsat")
        never = "(forall ((s Int)) (distinct (mod (+ (* 4 s) a) 1000000) 2))"
        self.expect([never, "(= a (+ (* 4 k) 6))"], "unsat")
        self.expect([never, "(<= 5 a 6)"], "sat 5", ENGINE_ALONE + "(eval a)")

    def test_a_witness_of_divisibility(self) -> None:
        divides = "(exists ((m Int)) (= {} (* k m)))".format
        facts = [divides("a"), divides("b"), f"(not {divides('(- (* 3 a) (* b b))')})", "(> k 0)"]
        self.expect(facts, "unsat", CHECK)

    def test_a_prime(self) -> None:
        is_prime = "(forall ((s Int)) (=> (< 1 s a) (distinct (mod a s) 0)))"
        self.expect([is_prime, "(< 89 a 101)"], "sat 97", ENGINE_ALONE + "(eval a)")

    def test_beside_an_unsupported_term(self) -> None:
        cells = "(declare-const cells (Array Int Int))"
        facts = [
            "(= cells (lambda ((s Int)) (* s a)))",
            "(> (select cells b) k)",
            "(forall ((s Int)) (or (<= s a) (>= s b)))",
            "(> b (+ a 1))",
        ]
        self.assertEqual(output_of(INTEGERS + cells + assert_all(facts) + ENGINE_ALONE), "unsat\n")

    def test_a_hard_lemma_beside_an_axiom_does_not_keep_the_smt_core_waiting(self) -> None:
        facts = [
            "(forall ((s Int) (t Int) (u Int)) (distinct (+ (* s s s) (* t t t) (* u u u)) 33))",
            "(forall ((s Int)) (> (f s) s))",
            "(< (f (* a b)) (* a b))",
        ]
        script = INTEGERS + "(declare-fun f (Int) Int)" + assert_all(facts)
        output = output_of(script + CHECK + STATISTICS)
        self.assertEqual(output.split()[0], "unsat")
        self.assertLess(counters(output)["ticks"], 10_000_000)


class Templates(unittest.TestCase):
    def test_a_quadratic_ranking_function_with_its_invariant(self) -> None:
        def template(stem: str, u: str, v: str, w: str) -> str:
            terms = ["1", u, v, w, *(f"{s} {t}" for s in (u, v, w) for t in (u, v, w) if s <= t)]
            return f"(+ {' '.join(f'(* {stem}{i} {term})' for i, term in enumerate(terms))})"

        def everywhere(premise: str, claim: str) -> str:
            box = "(<= (- 99) u 99) (<= (- 99) v 99) (<= (- 99) w 99)"
            return f"(forall ((u Real) (v Real) (w Real)) (=> (and {box} {premise}) {claim}))"

        names = declare(f"{stem}{i}" for stem in "ri" for i in range(10))
        functions = "".join(
            f"(define-fun {stem} ((u Real) (v Real) (w Real)) Real {template(stem, *'uvw')})"
            for stem in "ri"
        )
        step, holds = "(- u v) (+ v w) w", "(>= (i u v w) 0) (> u 0)"
        facts = [
            everywhere("(>= v 1) (>= w 1)", "(>= (i u v w) 0)"),
            everywhere(holds, f"(>= (i {step}) 0)"),
            everywhere(holds, "(>= (r u v w) 0)"),
            everywhere(f"{holds} (>= w 0)", f"(<= (r {step}) (- (r u v w) 1))"),
        ]
        script = names + functions + assert_all(facts) + CHECK + STATISTICS
        output = output_of(script, "rlimit=50000000", validate=False)
        self.assertEqual(output.split()[0], "sat")
        self.assertIn("solved-by-multipliers", counters(output))
