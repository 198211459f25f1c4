"""Cores hold the assertions that conflict, and leave out those that played no part."""

import unittest

from hard_inputs import declare
from harness import CHECK, output_of

PREAMBLE = f"""
(set-option :produce-unsat-cores true)
{declare("stuxyz")} {declare("mn", "Int")} {declare("pq", "Bool")}
(declare-fun f (Real) Real)
"""


class Cores(unittest.TestCase):
    def expect_core(self, needed: list[str], idle: list[str], check: str = CHECK) -> None:
        """The needed formulas are the only minimal core."""
        named = {f"needed{i}": formula for i, formula in enumerate(needed)}
        core = sorted(named)
        named |= {f"idle{i}": formula for i, formula in enumerate(idle)}
        assertions = [f"(assert (! {formula} :named {name}))" for name, formula in named.items()]
        for order in (assertions, assertions[::-1]):
            answer, *names = output_of(
                f"{PREAMBLE} {' '.join(order)} {check} (get-unsat-core)"
            ).split()
            self.assertEqual((answer, sorted(name.strip("()") for name in names)), ("unsat", core))

    def test_other_groups(self) -> None:
        self.expect_core(
            ["(< (+ (* x x) (* y y)) 1)", "(> (* x y) 1)"], ["(> (* s t) 1)", "(= (* n n) 4)", "p"]
        )

    def test_same_group(self) -> None:
        self.expect_core(
            ["(< (+ (* x x) (* y y)) 1)", "(> (* x y) 1)"],
            ["(or p (> (* x z) 1))", "(or q (> (* y z) 1))"],
        )

    def test_through_equations(self) -> None:
        self.expect_core(
            ["(= z (* x x))", "(= y (+ z 1))", "(< (* y y y) 1)"],
            ["(= s (* x y))", "(= t (+ z s))"],
        )

    def test_an_equation_that_is_solved_by_dividing(self) -> None:
        for nonzero in ("(> y 0)", "(<= y (- 1))", "(distinct y 0)"):
            with self.subTest(nonzero):
                self.expect_core([nonzero, "(= (* z y) x)", "(distinct z (/ x y))"], ["p"])

    def test_shared_subformula(self) -> None:
        shared = "(and (> (* x y) 4) (< (* x x) 1))"
        self.expect_core(
            [f"(or {shared} (< (* z z) 0))", "(< (* y y) 1)"],
            [f"(or {shared} p)", f"(or (not {shared}) q)"],
        )

    def test_shared_division(self) -> None:
        self.expect_core(
            ["(> (/ x y) 2)", "(> y 0)", "(< x y)"], ["(> (* s s) (/ x y))", "(> (/ t y) 1)"]
        )

    def test_division_by_zero(self) -> None:
        self.expect_core(
            ["(<= (* x x) 0)", "(<= (* y y) 0)", "(> (/ 1 x) 2)", "(< (/ 1 y) 2)"],
            ["(> (/ 1 z) 7)"],
        )

    def test_shared_ite(self) -> None:
        choice = "(ite p (* x x) (* y y))"
        self.expect_core([f"(< {choice} z)", "(< (* z z z) 0)"], [f"(> (* s s) {choice})"])

    def test_function(self) -> None:
        self.expect_core(["(= (* x x x) (* y y y))", "(< (f x) (f y))"], ["(> (* (f z) (f s)) 1)"])

    def test_integers(self) -> None:
        self.expect_core(["(> (* n n) 4)", "(< (* n n) 9)"], ["(> (* m m) 2)"])

    def test_univariate_formulas(self) -> None:
        self.expect_core(
            ["(or (and (< 0 x) (< x 1)) (and (< 4 x) (< x 5)))", "(< 2 (* x x) 9)"],
            ["(or (and (< 0 y) (< y 1)) (and (< 4 y) (< y 5)))"],
        )

    def test_refuted_by_simplification(self) -> None:
        self.expect_core(["(= x 2)", "(< (* x x) 3)"], ["(= y 3)", "(> (* x y z) 1)"])

    def test_par_or(self) -> None:
        check = "(check-sat-using (par-or clause-nlsat (! clause-nlsat :seed 1)))"
        self.expect_core(["(< (+ (* x x) (* y y)) 1)", "(> (* x y) 1)"], ["(> (* s t) 1)"], check)

    def test_as_default(self) -> None:
        check = "(set-option :clause_nlsat.as_default true) (push) (check-sat)"
        self.expect_core(["(< (+ (* x x) (* y y)) 1)", "(> (* x y) 1)"], ["(> (* s t) 1)"], check)
