"""scripts/bench eliminate."""

import re

from nlsat_bench.eliminating.notation import Elimination


def test_a_problem_is_spelled_for_each_tool():
    problem = Elimination("a", "Ex", "not 0 < x**2 <= -a")
    assert problem.smtlib() == "(exists ((x Real)) (not (and (< 0 (* x x)) (<= (* x x) (- a)))))"
    assert "(a,x)\n1\n(E x)[[~ [[0 < (x  x)] /\\ [(x  x) <= (0 - a)]]]]." in problem.qepcad()


def test_the_table_has_atoms_and_times(bench, our_z3):
    ending = bench("eliminate", "--binary", our_z3, "--timeout", 5, "davenport-heintz")
    assert re.search(r"^\| davenport-heintz \| 2, [\d.]+ \| \d+, ", ending.out, re.MULTILINE)


def test_an_unknown_problem_is_refused(bench):
    bench("eliminate", "pigeons").assert_refused("no problem 'pigeons'")
