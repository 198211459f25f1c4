"""From pySMT, which talks to z3 over standard input: a right triangle with whole sides.

Usage: python pysmt_client.py [Z3 [ARGUMENT ...]]
"""

import sys

from pysmt.logics import QF_NIA
from pysmt.shortcuts import GT, Equals, Int, Solver, Symbol, get_env
from pysmt.typing import INT

# A client sends a plain (check-sat), which as_default hands to clause-nlsat.
command = [*(sys.argv[1:] or ["z3"]), "-in", "-smt2", "clause_nlsat.as_default=true"]
get_env().factory.add_generic_solver("clause-nlsat", command, [QF_NIA])

a, b, c = (Symbol(name, INT) for name in "abc")
with Solver(name="clause-nlsat", logic=QF_NIA) as solver:
    solver.add_assertion(Equals(a * a + b * b, c * c))
    solver.add_assertion(GT(a, Int(0)) & GT(b, a) & GT(c, b))

    solver.push()
    solver.add_assertion(Equals(a + b + c, Int(14)))
    print("perimeter 14:", solver.solve())
    solver.pop()

    solver.add_assertion(Equals(a + b + c, Int(40)))
    print("perimeter 40:", solver.solve(), [solver.get_py_value(side) for side in (a, b, c)])
