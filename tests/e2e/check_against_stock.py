"""What must be as in the stock z3 of the same version."""

import re
import unittest
from pathlib import Path

from hard_inputs import declare
from harness import CHECK, check_with, output_of, stock_z3

PROBLEM = declare("xy") + "(assert (> (* x y) 1))"
MANUAL = Path(__file__).resolve().parents[2] / "docs/compatibility.md"
# A name, a type and perhaps a default.
PARAMETER = re.compile(r"^ {4}(\S+) \(([a-z ]+)\).*?(?:\(default: (\S*)\))?$", re.MULTILINE)
EXAMPLES = {"bool": "true", "unsigned int": "1000", "symbol": "none"}


def tactic_parameters(name: str, program: str = "") -> list[tuple[str, str, str]]:
    tactics = output_of("(help-tactic)", program=program).split("\n- ")
    return PARAMETER.findall(next(text for text in tactics if text.startswith(f"{name} ")))


def module_parameters() -> list[tuple[str, str, str]]:
    return PARAMETER.findall(output_of("", "-pm:nlsat", program=stock_z3()))


def setting(name: str, kind: str, default: str) -> str:
    return f":{name} {default or EXAMPLES[kind]}"


class Parameters(unittest.TestCase):
    def test_help_lists_all_that_stock_declares(self) -> None:
        stock = {row[:2] for row in tactic_parameters("qfnra-nlsat", stock_z3())}
        self.assertIn(("lazy", "unsigned int"), stock)
        self.assertLessEqual(stock, {row[:2] for row in tactic_parameters("clause-nlsat")})

    def test_using_params_takes_all_that_stock_declares(self) -> None:
        # using-params takes no strings, for any tactic.
        rows = [row for row in tactic_parameters("qfnra-nlsat", stock_z3()) if row[1] != "string"]
        checks = "".join(check_with(setting(*row)) for row in rows)
        self.assertEqual(output_of(PROBLEM + checks), "sat\n" * len(rows))

    def test_the_module_takes_its_prefix(self) -> None:
        for name, kind, default in module_parameters():
            if kind != "string":
                with self.subTest(name):
                    pair = setting(f"nlsat.{name}", kind, default)
                    script = f"{PROBLEM} {check_with(pair)} (set-option {pair}) {CHECK}"
                    self.assertEqual(output_of(script), "sat\nsat\n")

    def test_the_manual_names_the_whole_module(self) -> None:
        names = {name for name, _, _ in module_parameters()}
        self.assertIn("lazy", names)
        self.assertLessEqual(names, set(re.findall(r"`(\w+)`", MANUAL.read_text("utf-8"))))


class WithoutAsDefault(unittest.TestCase):
    def test_the_output_is_that_of_stock(self) -> None:
        session = f"""
            {declare("xy")} {declare("p", "Bool")} {declare("n", "Int")}
            (assert (= (* x x) 2)) (assert (> (* x y) 1))
            (check-sat) (get-model)
            (push) (assert (! (< 0 y 0.5) :named small)) (check-sat) (get-unsat-core) (pop)
            (assert (=> p (= (* n n) 49))) (check-sat-assuming (p)) (get-model)
            (check-sat-using qfnra-nlsat) (get-model) (assert undeclared)
            (assert (= (^ 2.0 x) y)) (check-sat-using qfnra-nlsat) (get-info :reason-unknown)
        """
        for options in ("", "(set-option :produce-unsat-cores true)"):
            with self.subTest(options):
                expected = output_of(options + session, program=stock_z3())
                self.assertRegex(expected, "^sat")
                self.assertEqual(output_of(options + session), expected)
