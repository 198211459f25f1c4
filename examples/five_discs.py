"""From Python: five equal discs fill a unit square as on a die. How wide are they?

Run it after `pip install .`, or in a built checkout with PYTHONPATH=build/python.
"""

import z3

x, y, radius = z3.Reals("x y radius")
solver = z3.Tactic("clause-nlsat").solver()
# One disc sits in a corner at (x, y), and touches the one in the middle.
solver.add(x == radius, y == radius, radius > 0, 2 * radius < 1)
solver.add((2 * x - 1) ** 2 + (2 * y - 1) ** 2 == (4 * radius) ** 2)
print(solver.check())

width = solver.model().eval(2 * radius)
print(width.sexpr(), "=", width.as_decimal(12))

# Quantifier elimination is a tactic too.
b, c = z3.Reals("b c")
print(z3.Tactic("clause-qe")(z3.ForAll(x, x * x + b * x + c > 0)).as_expr())
