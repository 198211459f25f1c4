"""Nonlinear arithmetic among arrays, datatypes, bit-vectors, axioms and recursive definitions."""

import itertools
import re
import unittest

from hard_inputs import assert_all, declare
from harness import CHECK, REASON, STATISTICS, check_with, counters, output_of, unknown

# Z3's SMT core leads only under engine=auto.
ENGINE_LEADS = check_with(":engine search")
CORES = "(set-option :produce-unsat-cores true)"
REALS = declare("xyz")
INTEGERS = declare("ijkn", "Int")


class TheoryTest(unittest.TestCase):
    def expect(self, script, expected):
        self.assertEqual(output_of(script).split(), expected.split())

    def expect_answer(self, problem, answer, checks=(CHECK, ENGINE_LEADS)):
        for check in checks:
            with self.subTest(check):
                self.expect(problem + check, answer)

    def expect_core(self, problem, names, checks=(CHECK, ENGINE_LEADS)):
        for check in checks:
            with self.subTest(check):
                answer, *core = re.findall(
                    r"\w+", output_of(f"{CORES}{problem}{check}(get-unsat-core)")
                )
                self.assertEqual((answer, sorted(core)), ("unsat", sorted(names)))


class Arrays(TheoryTest):
    NAMES = REALS + INTEGERS + declare("ab", "(Array Int Real)") + declare("r", "(Array Real Real)")

    def test_a_store_is_read_back_at_an_index_that_only_algebra_shows_equal(self):
        read = "(select (store a (* (+ i 1) (+ i 1)) x) (+ (* i i) i i 1))"
        self.expect_answer(f"{self.NAMES} (assert (< (* {read} x) 0))", "unsat")

    def test_irrational_entries_and_indices(self):
        facts = [
            "(= (* x x) 2)",
            "(= y (- x))",
            "(> x 0)",
            "(= (select r x) y)",
            "(= (select r y) 3)",
        ]
        root = "(root-obj (+ (^ x 2) (- 2)) 1)"
        script = f"{self.NAMES}{assert_all(facts)}{CHECK}(eval (select r x))(eval (select r y))"
        self.expect(script, f"sat {root} 3.0")

    def test_extensionality(self):
        facts = ["(= (store a i 0.0) (store b i 0.0))", "(distinct a b)"]
        same_square = "(= (* (select a i) (select a i)) (* (select b i) (select b i)))"
        same_sign = "(> (* (select a i) (select b i)) 0)"
        self.expect_answer(self.NAMES + assert_all([*facts, same_square]), "sat")
        self.expect_answer(self.NAMES + assert_all([*facts, same_square, same_sign]), "unsat")

    def test_distinct_arrays(self):
        names = REALS + declare("abc", "(Array Bool Real)") + "(assert (= (* x x) 2))"
        others = "((as const (Array Bool Real)) x) (store b true x) c"
        self.expect_answer(f"{names} (assert (distinct a {others}))", "sat")
        level = "(assert (= (* (- (select b false) x) (- (select b false) x)) 0))"
        self.expect_answer(f"{names} {level} (assert (distinct a {others}))", "unsat")

    def test_a_constant_array(self):
        squares = "(ite (> y 0) ((as const (Array Int Real)) (* x x)) (store a i (* y y)))"
        facts = [f"(or (= b {squares}) (< (* z z) 0))", "(< (select b i) 0)"]
        self.expect_answer(self.NAMES + assert_all(facts), "unsat")

    def test_elements_of_an_uninterpreted_sort(self):
        names = "(declare-sort U 0)" + declare("uv", "U") + declare("m", "(Array Int U)") + INTEGERS
        facts = ["(= (select m (* i i)) u)", "(= (select m 4) v)", "(distinct u v)", "(< 1 i n)"]
        self.expect_answer(names + assert_all([*facts, "(= n 4)"]), "sat")
        self.expect_answer(names + assert_all([*facts, "(= n 3)"]), "unsat")

    def test_a_proposal_with_the_index_at_which_arrays_differ(self):
        # These thresholds let the SMT core lead early.
        script = f"""(set-option :clause_nlsat.debug_tuning 393556791) (declare-sort U 0)
            {declare("abc", "(Array U Real)")} (declare-const u U) (declare-fun w (Real) U)
            (declare-const x Real) (assert (<= x 0.0))
            (assert (> (select (ite (= a c) a (store a u 1.0)) (w 0.0)) 1.0))
            (assert (distinct (select (ite (= a c) a (store a u 0.0)) (w 0.0))
                              (select (ite (= b c) b a) (w 0.0))))"""
        self.expect(script + CHECK, "sat")

    def test_a_core(self):
        problem = f"""{self.NAMES}
            (assert (! (= (* i i) (* j j)) :named squares))
            (assert (! (> (* i j) 0) :named signs))
            (assert (! (> (select b i) (* x x)) :named idle))
            (assert (! (< (select a i) (select a j)) :named order))"""
        self.expect_core(problem, ["squares", "signs", "order"])

    def test_many_checks(self):
        script = f"""(set-option :clause_nlsat.as_default true) {self.NAMES}
            (assert (= (* (select a i) (select a j)) (- 4))) (check-sat)
            (push) (assert (= (* 2 i) (+ i j))) (check-sat) (pop)
            (assert (= (select a i) 8)) (check-sat) (eval (select a j))"""
        self.expect(script, "sat unsat sat (- (/ 1.0 2.0))")


class Datatypes(TheoryTest):
    NAMES = f"""{REALS}
        (declare-datatype Point ((point (px Real) (py Real))))
        (declare-datatype Chain ((end) (link (first Real) (rest Chain))))
        {declare("pq", "Point")} {declare("cd", "Chain")} (declare-fun size (Point) Real)"""

    def test_records_with_equal_fields_are_equal(self):
        facts = ["(= (^ (px p) 3) (^ (px q) 3))", "(< (size p) (size q))"]
        self.expect_answer(self.NAMES + assert_all(facts), "sat")
        level = "(<= (* (- (py p) (py q)) (- (py p) (py q))) 0)"
        self.expect_answer(self.NAMES + assert_all([*facts, level]), "unsat")

    def test_no_chain_is_its_own_rest(self):
        facts = ["(or (= c (link x d)) (< (* x x) 0))", "(or (= d (link y c)) (< (* y y) 0))"]
        self.expect_answer(self.NAMES + assert_all(facts), "unsat")

    def test_an_accessor_at_another_constructor_is_a_function(self):
        facts = ["((_ is end) c)", "(= (* (first c) (first d)) (- 2))"]
        self.expect_answer(self.NAMES + assert_all(facts), "sat")
        self.expect_answer(self.NAMES + assert_all([*facts, "((_ is end) d)"]), "unsat")


class Words(TheoryTest):
    def test_a_quotient_bounds_a_product(self):
        facts = [
            "(distinct v #x0000000000000000)",
            "(bvule u (bvudiv w v))",
            "(> (* (bv2nat u) (bv2nat v)) (bv2nat w))",
        ]
        self.expect_answer(declare("uvw", "(_ BitVec 64)") + assert_all(facts), "unsat")

    def test_a_constant_that_simplification_leaves_in_a_number(self):
        script = f"""(set-option :clause_nlsat.as_default true) {INTEGERS}
            (declare-const w (_ BitVec 8)) (assert (<= (* n n) 0)) (check-sat)
            (assert (< 14.0 (to_real (bv2nat ((_ zero_extend 4) ((_ extract 5 2) w))))))
            (check-sat) (eval ((_ extract 5 2) w))"""
        self.expect(script, "sat sat #xf")

    def test_each_operator_has_its_value_at_each_pair_of_words(self):
        # The bounds fix the words, and Z3's simplifier does not see that.
        operators = "add sub mul udiv urem sdiv srem smod shl lshr ashr and or xor"
        terms = [f"(bv2nat (bv{name} u v))" for name in operators.split()]
        terms += [f"(ite ({name} u v) 1 0)" for name in ("bvult", "bvslt", "bvumulo", "bvsmulo")]
        terms += ["(sbv_to_int (concat ((_ extract 2 1) u) (bvnot v)))"]
        terms += ["(bv2nat ((_ int2bv 3) (- (bv2nat u) (* 3 (bv2nat v)))))"]
        script = declare("uv", "(_ BitVec 3)")
        for u, v in itertools.product(range(8), repeat=2):
            bounds = [f"(< {u - 1} (bv2nat u) {u + 1})", f"(< {v - 1} (bv2nat v) {v + 1})"]
            known = f"(let ((u (_ bv{u} 3)) (v (_ bv{v} 3))) {{}})"
            right = [f"(= {term} {known.format(term)})" for term in terms]
            script += f"(push){assert_all(bounds + right)}{ENGINE_LEADS}(pop)"
        self.expect(script, "sat " * 64)


class Axioms(TheoryTest):
    WRAPPERS = f"""{INTEGERS} (declare-fun Mul (Int Int) Int) (declare-fun Mod (Int Int) Int)
        (assert (! (forall ((s Int) (t Int)) (! (= (Mul s t) (* s t)) :pattern ((Mul s t))))
            :named product))
        (assert (! (forall ((s Int) (t Int)) (= (Mod s t) (mod s t))) :named remainder))"""
    GROWTH = f"""{INTEGERS} (declare-fun cost (Int) Int)
        (assert (! (forall ((s Int)) (! (=> (> s 0) (< (* s s) (cost s) (* s s s)))
            :pattern ((cost s)))) :named growth))"""

    def test_a_model_defines_a_wrapper(self):
        problem = self.WRAPPERS + assert_all(["(= (Mul i j) 35)", "(< 1 i j)"])
        self.expect(f"{problem}{CHECK}(eval j)(eval (Mul 6 7))(eval (Mod 9 4))", "sat 7 42 1")

    def test_a_core_has_the_wrappers_that_it_needs(self):
        problem = self.WRAPPERS + "(assert (! (< (Mul i i) 0) :named goal))"
        self.expect_core(problem, ["product", "goal"])

    def test_a_wrapper_that_an_operator_names_keeps_its_definition(self):
        names = INTEGERS + declare("ab", "(Array Int Int)")
        square = "(declare-fun f (Int) Int) (assert (forall ((s Int)) (= (f s) (* s s))))"
        facts = ["(or (= b ((_ map f) a)) (< (* i i) 0))", "(< (select b j) 0)"]
        self.assertNotIn("sat", output_of(names + square + assert_all(facts) + CHECK).split())

    def test_an_instance_is_refuted_by_the_engine(self):
        problem = f"""{self.GROWTH} (assert (! (> (* k k) n) :named idle))
            (assert (! (< 0 i j) :named order)) (assert (! (< (cost j) (* i j)) :named goal))"""
        self.expect_core(problem, ["growth", "order", "goal"], [CHECK])
        counts = counters(output_of(problem + CHECK + STATISTICS))
        self.assertEqual(counts["solved-by-smt-core"], 1)
        self.assertGreater(counts["arithmetic-lemmas"], 0)

    def test_a_model_of_the_instances_is_not_taken_for_one_of_the_axiom(self):
        # It is false at 1, where nothing applies the function.
        problem = self.GROWTH + "(assert (> (cost 5) (* i i) 20))"
        self.assertNotIn("sat", output_of(problem + CHECK).split())

    def test_a_model_of_a_formula_about_all_integers(self):
        facts = ["(forall ((t Int)) (> (+ (* t t) t n) 0))", "(< (* n n) 4)"]
        self.expect(f"{INTEGERS}{assert_all(facts)}{CHECK}(eval n)", "sat 1")

    def test_an_instance_that_crashes_stock_z3(self):
        # It is satisfiable, but no finite table for f shows that, so `unknown` is right too.
        for index in ("Bool", "Int"):
            array = f"(Array {index} Int)"
            problem = f"""(declare-fun f (Bool {array}) {array})
                (assert (forall ((p Bool) (q {array})) (not (= (f p q) q))))"""
            self.assertIn(output_of(problem + CHECK).split()[-1], ("sat", "unknown"))

    def test_endless_matching_is_given_up(self):
        problem = f"""{INTEGERS} (declare-fun f (Int) Int) (assert (> (f (* i i)) 0))
            (assert (forall ((s Int)) (! (> (f (+ s 1)) (+ (f s) (* s s))) :pattern ((f s)))))"""
        reason = "incomplete: a quantifier over Int is outside real arithmetic"
        self.assertEqual(output_of(problem + CHECK + REASON), unknown(reason))


class Recursion(TheoryTest):
    NAMES = f"""{REALS} {INTEGERS}
        (define-fun-rec power ((b Real) (e Int)) Real (ite (<= e 0) 1.0 (* b (power b (- e 1)))))
        (define-fun-rec triangle ((m Int)) Int (ite (<= m 0) 0 (+ m (triangle (- m 1)))))"""

    def test_a_model_deep_in_the_recursion(self):
        self.expect(f"{self.NAMES}(assert (= (triangle n) 78)){CHECK}(eval n)", "sat 12")

    def test_an_irrational_model(self):
        facts = ["(= (power x n) 2)", "(< 2 n 4)"]
        script = f"{self.NAMES}{assert_all(facts)}{CHECK}(eval x)"
        self.expect(script, "sat (root-obj (+ (^ x 3) (- 2)) 1)")

    def test_a_step_of_induction(self):
        problem = f"""{self.NAMES} (assert (! (> (* x x) 3) :named idle))
            (assert (! (> n 0) :named positive))
            (assert (! (= (* 2 (triangle (- n 1))) (* n (- n 1))) :named hypothesis))
            (assert (! (distinct (* 2 (triangle n)) (* n (+ n 1))) :named goal))"""
        self.expect_core(problem, ["positive", "hypothesis", "goal"])

    def test_a_constant_that_only_the_body_mentions(self):
        scaled = "(define-fun-rec scaled ((e Int)) Int (ite (<= e 0) 1 (* k (scaled (- e 1)))))"
        facts = ["(= k (+ j 1))", "(= (scaled n) 49)", "(< 1 n 3)", "(> j 0)"]
        self.expect(f"{INTEGERS}{scaled}{assert_all(facts)}{CHECK}(eval j)", "sat 6")

    def test_a_model_has_the_symbols_that_only_the_body_mentions(self):
        halves = "(define-fun-rec f ((e Int)) Int (ite (<= e 0) (+ k (div e 0)) (* 2 (f (- e 1)))))"
        facts = ["(= (f n) 28)", "(< 1 n 3)", "(< (f 0) 9)"]
        self.expect(f"{INTEGERS}{halves}{assert_all(facts)}{CHECK}(eval (f 0))", "sat 7")

    def test_what_needs_induction_is_given_up(self):
        script = f"{self.NAMES}(assert (< (triangle n) 0)){CHECK}{REASON}"
        reason = "incomplete: unfolding the recursive definitions does not end"
        self.assertEqual(output_of(script), unknown(reason))
