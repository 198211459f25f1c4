"""Usage: equations.py NAME SECONDS

Solves a CPMpy model with Z3, and prints the status and any solution.
"""

import sys

import cpmpy as cp

x, y, z = cp.intvar(1, 10**6, shape=3)
MODELS = {
    "no_solution": cp.Model(x * x + y * y == 3 * z * z),
    "pell": cp.Model(x * x - 13 * y * y == 1),
    "largest_product": cp.Model(x + 2 * y <= 10**6, maximize=x * y),
}

model = MODELS[sys.argv[1]]
solved = model.solve(solver="z3", time_limit=int(sys.argv[2]))
print(model.status().exitstatus.name, *([x.value(), y.value()] if solved else []))
