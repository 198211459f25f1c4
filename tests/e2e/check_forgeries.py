"""Damages valid certificates, and requires that none then proves a false claim.

A damaged certificate would mostly fail just because its assertions are no longer the script's.
So each is checked against a problem made of its own, which stock z3 decides.
"""

import random
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from certifying import REFUTABLE, VERIFIED, CertificateCase
from harness import output_of, stock_z3

TOKEN = re.compile(r"\|[^|]*\||[^\s()]+|[()]")
SWAPS = {"<": "=>", "=": "<>", ">": "<=", "+": "*", "*": "+", "^": "*"}
LINES_OF_EACH_RULE = 12


def other_tokens(token: str) -> list[str]:
    if match := re.fullmatch(r"(#?)(-?\d+)", token):
        mark, number = match[1], int(match[2])
        return [f"{mark}{other}" for other in {number + 1, number - 1, -number} - {number}]
    return list(SWAPS.get(token, ""))


def damaged(line: str) -> Iterator[str]:
    """With each field changed, and with each field or list of them dropped."""
    tokens = TOKEN.findall(line)
    for start in range(3, len(tokens) - 1):
        end, depth = start + 1, int(tokens[start] == "(")
        while depth:
            depth += (tokens[end] == "(") - (tokens[end] == ")")
            end += 1
        if tokens[start] != ")":
            for replacement in ("", *other_tokens(tokens[start])):
                yield " ".join([*tokens[:start], replacement, *tokens[end:]])


def forgeries(lines: list[str], position: int) -> list[list[str]]:
    others = ("", *damaged(lines[position]))
    return [[*lines[:position], other, *lines[position + 1 :]] for other in others]


def problem_of(lines: list[str], declarations: str) -> str:
    """It asserts what the unit `given` steps say."""
    terms: dict[str, str] = {}
    script = declarations
    for tokens in map(TOKEN.findall, lines):
        if tokens[1:2] in (["term"], ["name"]):
            terms["#" + tokens[2]] = " ".join(terms.get(each, each) for each in tokens[3:-1])
        elif tokens[1:2] == ["given"] and len(tokens) == 7:
            formula = terms.get("#" + tokens[4].lstrip("-"), "true")
            script += f"(assert (not {formula}))" if "-" in tokens[4] else f"(assert {formula})"
    return script + "(check-sat)"


@cache
def has_model(problem: str) -> bool:
    return output_of(problem, "rlimit=50000", program=stock_z3(), validate=False) == "sat\n"


def declarations_in(script: str) -> str:
    """A certificate computes with the elements of a sort as with reals."""
    declarations = "".join(re.findall(r"^\(declare.*", script, re.MULTILINE))
    return re.sub(r"\(declare-sort (\w+) 0\)", r"(define-sort \1 () Real)", declarations)


class Forgeries(CertificateCase):
    def passes(self, lines: list[str], problem: str) -> bool:
        """Whatever it says, the checker must not crash."""
        self.problem.write_text(problem)
        self.certificate.write_text("\n".join(lines))
        verdict = self.verdict()
        self.assertIn(verdict[0], (0, 1, 2), (problem, lines))
        return verdict == VERIFIED

    def originals(self) -> Iterator[tuple[list[str], str]]:
        # Stock z3 gives powers other values where they are not defined.
        for path in (each for each in REFUTABLE if each.stem != "powers"):
            script = path.read_text()
            self.solve(script)
            lines, declarations = self.certificate.read_text().splitlines(), declarations_in(script)
            self.assertTrue(self.passes(lines, problem_of(lines, declarations)))
            yield lines, declarations

    def assert_is_harmless(self, lines: list[str], declarations: str) -> None:
        problem = problem_of(lines, declarations)
        self.assertFalse(self.passes(lines, problem) and has_model(problem), (problem, lines))

    def test_every_field_of_every_rule(self) -> None:
        seen: Counter[str] = Counter()
        for lines, declarations in self.originals():
            for position in range(2, len(lines) - 1):
                rule = lines[position].split()[0]
                if len(lines) < 100 and seen[rule] < LINES_OF_EACH_RULE:
                    seen[rule] += 1
                    for forgery in forgeries(lines, position):
                        self.assert_is_harmless(forgery, declarations)
        self.assertEqual(len(seen), 10, "the seven rules, and the three kinds of term")

    def test_false_claims_with_more_damage(self) -> None:
        """A change to the terms makes the claim false, and a second one might hide that."""
        dice = random.Random(1)
        false_claims = 0
        for lines, declarations in self.originals():
            terms = [i for i, line in enumerate(lines[:20]) if line.startswith("(term")]
            for _ in range(40):
                forgery = dice.choice(forgeries(lines, dice.choice(terms)))
                if has_model(problem_of(forgery, declarations)):
                    false_claims += 1
                    self.assert_is_harmless(forgery, declarations)
                    for position in dice.sample(range(2, len(lines) - 1), 10):
                        self.assert_is_harmless(
                            dice.choice(forgeries(forgery, position)), declarations
                        )
        self.assertGreater(false_claims, 50)

    def test_no_certificate_passes_for_a_satisfiable_weakening(self) -> None:
        weakenings = 0
        for path in REFUTABLE:
            script = path.read_text()
            self.solve(script)
            lines = self.certificate.read_text().splitlines()
            for assertion in re.findall(r"^\(assert.*", script, re.MULTILINE):
                weaker = script.replace(assertion, "")
                if output_of(weaker, "rlimit=3000000").startswith("sat"):
                    weakenings += 1
                    self.assertFalse(self.passes(lines, weaker), weaker)
        self.assertGreater(weakenings, 20)
