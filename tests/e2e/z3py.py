"""For the tests of the build's own Python module, which PYTHONPATH names."""

import z3


def solver_for(script: str, context=None):
    solver = z3.Tactic("clause-nlsat", context).solver()
    solver.from_string(script)
    return solver
