"""clause-qe on the classic problems, held against stock z3."""

import random
import re
import unittest

from hard_inputs import declare, dense_polynomial, numeral
from harness import CHECK, REASON, output_of, run, stock_z3, unknown
from nlsat_bench.eliminating.classics import CLASSICS

WHOLE_TERMS = ("pp.min_alias_size=1000000", "pp.max_depth=1000000")
MOST_ATOMS = {"three-curves": 12, "quadratic-root": 8, "nonnegative-quartic": 12}
# Stock z3 does not end on a difference from these, so it gets the known conditions.
KNOWN = {
    "nonnegative-quartic": """(and
        (>= (+ (* 256 c c c) (* 144 a b b c) (* 16 a a a a c))
            (+ (* 128 a a c c) (* 27 b b b b) (* 4 a a a b b)))
        (or (>= a 0) (< (* 8 a c) (+ (* 9 b b) (* 2 a a a)))
            (and (= b 0) (= (* 4 c) (* a a)))))""",
    "hurwitz-quartic": "(and (> a 0) (> d 0) (> (* a b) c) (> (* c (- (* a b) c)) (* a a d)))",
    "hurwitz-cubic": "(and (> a 0) (> b 0) (> c 0) (> (* a b) c))",
}
# It takes over ten seconds on a difference from these.
ONLY_SAMPLED = ("ellipse-in-circle", "parabola-offset")
SAMPLES = 12
ENDLESS = f"""{declare("st")}
    (assert (forall ((u Real)) (exists ((v Real)) (and (= {dense_polynomial("stuv", 5, 9, 0)} 0)
        (> {dense_polynomial("stuv", 5, 9, 1)} 0)))))"""


def eliminated(problem):
    script = f"{problem.declarations()} (assert {problem.smtlib()}) (apply clause-qe)"
    goal = re.fullmatch(
        r"\(goals\s+\(goal(.*):precision precise.*", output_of(script, *WHOLE_TERMS), re.S
    )
    return f"(and true {goal[1]})"


def difference(problem, first, second, pins="(unused true)"):
    return f"""(push) {problem.declarations()}
        (assert (let ({pins}) (xor {first} {second})))
        (check-sat-using (then simplify nlqsat)) (pop)"""


class Classics(unittest.TestCase):
    def test_input_and_output_cannot_differ(self):
        draw = random.Random(0)
        for name, problem in CLASSICS.items():
            with self.subTest(name):
                result = eliminated(problem)
                self.assertNotRegex(result, r"exists|forall|\^|root-obj")
                self.assertLessEqual(len(re.findall(r"\([<>=]", result)), MOST_ATOMS.get(name, 20))
                places = [
                    " ".join(
                        f"({each} (/ {numeral(draw.randint(-6, 6))} 2.0))" for each in problem.free
                    )
                    for _ in range(SAMPLES)
                ]
                checks = [difference(problem, problem.smtlib(), result, pins) for pins in places]
                if name not in ONLY_SAMPLED:
                    checks.append(difference(problem, KNOWN.get(name, problem.smtlib()), result))
                output = output_of("".join(checks), program=stock_z3())
                self.assertEqual(output, "unsat\n" * len(checks))


class Limits(unittest.TestCase):
    def test_a_timeout_stops_both_tactics(self):
        script = (
            f"{ENDLESS} (apply clause-qe :timeout 200) (set-option :timeout 200) {CHECK} {REASON}"
        )
        output = run(script.encode(), "-in").stdout.decode()
        self.assertEqual(output, '(error "tactic failed: canceled")\n' + unknown("canceled"))

    def test_the_resource_limit_stops_it(self):
        output = output_of(
            f"{ENDLESS} (set-option :rlimit 100000) (check-sat-using clause-qe) {REASON}"
        )
        self.assertEqual(output, unknown("max. resource limit exceeded"))
