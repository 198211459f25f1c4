"""The parameters of stock nlsat that have a meaning here, and the statistics."""

import re
import unittest

from hard_inputs import assert_all, declare, pigeonhole
from harness import CHECK, REASON, STATISTICS, check_with, counters, output_of, run, unknown

SEARCH = "clause_nlsat.engine=search"
# Small values of any four variables extend to a model, so the model shows which one came last. That
# is a by occurrences, b by Brown's rule, c by the triangular one, and e if nothing is reordered.
OPEN_PROBLEM = declare("abcde") + assert_all(
    [
        "(> (+ (^ a 3) (* (^ a 3) d d) (^ b 3) (^ c 3) (* c (^ d 4)) (^ d 5) (^ e 5)) 17)",
        "(> (+ (* b b) c d e) (- 100))",
    ]
)


def trace(check: str, *arguments: str) -> tuple[str, dict[str, int]]:
    """The model and the counters, which tell two runs apart."""
    script = f'{OPEN_PROBLEM} {check} (get-value (a b c d e)) (echo "end") {STATISTICS}'
    output = output_of(script, SEARCH, "clause_nlsat.order=static", *arguments)
    return output.partition("end")[0], counters(output)


class Profile(unittest.TestCase):
    def test_it_names_the_parts_of_a_check_that_reaches_its_limit(self) -> None:
        for check, option in [
            (CHECK, "clause_nlsat.threads=1"),
            (CHECK, "clause_nlsat.threads=2"),
            ("(push)(check-sat)", "clause_nlsat.as_default=true"),
        ]:
            with self.subTest(option):
                script = (pigeonhole(12) + check).encode()
                log = run(script, "-in", "-v:2", "rlimit=1000000", option).stdout.decode()
                parts = re.findall(r"\(clause-nlsat :seconds +\S+ :ticks +\d+ :in (\S+)\)", log)
                self.assertIn("all", parts)
                self.assertIn("search/conflicts", parts)


class Parameters(unittest.TestCase):
    def test_shuffling_follows_the_seed_in_each_spelling(self) -> None:
        shuffle = "nlsat.shuffle_vars=true"
        runs = [trace(check_with(f":seed {seed}"), shuffle) for seed in (1, 2, 3)]
        self.assertNotEqual(runs[1:], runs[:-1])
        for seed, expected in enumerate(runs, start=1):
            self.assertEqual(trace(check_with(f":nlsat.seed {seed}"), shuffle), expected)
            self.assertEqual(trace(CHECK, shuffle, f"nlsat.seed={seed}"), expected)
            self.assertEqual(trace(CHECK, shuffle, f"clause_nlsat.seed={seed}"), expected)

    def test_rankings_change_the_run(self) -> None:
        default = trace(CHECK)
        for name, value in [
            ("reorder", "false"),
            ("variable_ordering_strategy", "1"),
            ("variable_ordering_strategy", "2"),
        ]:
            with self.subTest(name=name, value=value):
                changed = trace(check_with(f":{name} {value}"))
                self.assertRegex(changed[0], "^sat")
                self.assertNotEqual(changed, default)
                self.assertEqual(trace(CHECK, f"nlsat.{name}={value}"), changed)

    def test_without_levelwise_the_projection_is_collins(self) -> None:
        self.assertEqual(trace(check_with(":lws false")), trace(check_with(":explain collins")))

    def test_max_conflicts(self) -> None:
        output = output_of(pigeonhole() + CHECK + REASON + STATISTICS, "nlsat.max_conflicts=50")
        self.assertTrue(output.startswith(unknown("max. conflicts reached")), output)
        self.assertIn(counters(output)["conflicts"], range(1, 51))

    def test_max_memory(self) -> None:
        output = output_of(pigeonhole() + CHECK + REASON, "nlsat.max_memory=1")
        self.assertEqual(output, unknown("max. memory exceeded"))

    def test_log_lemmas(self) -> None:
        problem = declare("xy") + "(assert (< (+ (* x x) (* y y)) 1 (* x y)))"
        self.assertIn("; lemma\n", output_of(problem + check_with(":log_lemmas true")))

    def test_undeclared_names_are_rejected(self) -> None:
        self.assertIn("unknown parameter random_seed", output_of(check_with(":random_seed 1")))


class Statistics(unittest.TestCase):
    def test_zero_counters_are_left_out(self) -> None:
        found = counters(output_of(pigeonhole(holes=3) + CHECK, "-st", SEARCH))
        self.assertIn("conflicts", found)
        self.assertNotIn("integer-branches", found)

    def test_each_check_starts_afresh(self) -> None:
        once = counters(output_of(pigeonhole(holes=3) + CHECK + STATISTICS))
        self.assertEqual(counters(output_of(pigeonhole(holes=3) + CHECK * 2 + STATISTICS)), once)

    def test_they_survive_par_or(self) -> None:
        check = "(check-sat-using (par-or clause-nlsat (! clause-nlsat :seed 1)))"
        self.assertIn("conflicts", counters(output_of(pigeonhole(holes=3) + check, "-st", SEARCH)))
