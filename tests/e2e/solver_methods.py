"""Calls each method of Z3's solvers on small nonlinear problems, and prints what is determined.

Usage: solver_methods.py stock | as_default | tactic
"""

import contextlib
import copy
import json
import sys

import z3

x, y = z3.Reals("x y")
p, q, r = z3.Bools("p q r")
ONE_MODEL = [x * y == 6, x * x + y * y == 13, x > 0, y > x]
MODE = sys.argv[1]


def new_solver(*assertions, **parameters):
    solver = z3.Tactic("clause-nlsat").solver() if MODE == "tactic" else z3.Solver()
    solver.set(unsat_core=True, **parameters)
    solver.add(*assertions)
    return solver


def names(terms):
    return sorted(map(str, terms))


def outcome(solver, *assumptions):
    answer = solver.check(*assumptions)
    if answer == z3.sat:
        return str(solver.model().eval(z3.Real("x", solver.ctx)))
    return names(solver.unsat_core()) if answer == z3.unsat else solver.reason_unknown()


def copies_of(solver):
    return [solver.translate(z3.Context()), copy.copy(solver), copy.copy(copy.deepcopy(solver))]


def who_answers():
    solver = new_solver(*ONE_MODEL)
    solver.assert_and_track(x < 5, p)
    solvers = [solver, *copies_of(solver)]
    return [each.check() == z3.sat and "clause-nlsat" in str(each.statistics()) for each in solvers]


def scopes():
    solver = new_solver(*ONE_MODEL)
    solver.push()
    solver.assert_and_track(x * x > 4, p)
    solver.push()
    seen = [outcome(solver), solver.num_scopes(), len(solver.assertions())]
    solver.pop(2)
    seen += [outcome(solver), solver.num_scopes(), names(solver.assertions())]
    solver.reset()
    solver.add(x * x * x == 27)
    return [*seen, outcome(solver)]


def assumptions():
    solver = new_solver(*ONE_MODEL, z3.Implies(p, x * x > 4))
    return [outcome(solver, *assumed) for assumed in ([p], [z3.Not(p)], [y * y < 9], [])]


def copies_with_tracked_assertions():
    solver = new_solver(*ONE_MODEL)
    solver.assert_and_track(x * y * y > 18, p)
    before = copies_of(solver)
    return [outcome(each) for each in (solver, *before, *copies_of(solver))]


def copies_within_a_scope():
    solver = new_solver(*ONE_MODEL)
    solver.push()
    solver.assert_and_track(x * x > 4, p)
    inside = copies_of(solver)
    solver.pop()
    return [outcome(each) for each in (*inside, *copies_of(solver))]


def copies_after_an_undecided_check():
    """The check eliminates x, and that must not reach the copy."""
    solver = new_solver(rlimit=20_000)
    solver.from_string(
        "(declare-const x Real) (declare-const y Real)"
        "(assert (= x (+ y 1))) (assert (= (^ 2 y) (* 3 y y y)))"
    )
    assert solver.check() == z3.unknown
    return [any("x" in str(formula) for formula in each.assertions()) for each in copies_of(solver)]


def minimised_cores():
    solver = new_solver()
    for name, formula in (("a", x * y > 1), ("idle", x * x > 1), ("b", x > 0)):
        solver.assert_and_track(formula, name)
    solver.add(z3.Implies(p, y < 0))
    z3.set_param("smt.core.minimize", True)
    seen = [outcome(solver, p, q), outcome(solver, p, q), str(solver.check(q))]
    z3.set_param("smt.core.minimize", False)
    return seen


def copies_keep_parameters():
    solver = z3.Solver()
    solver.set("core.minimize", True)
    solver.add(x * y > 1, z3.Or(z3.Not(p), z3.Not(q)))
    solver.add(z3.Or(z3.Not(q), r), z3.Or(z3.Not(q), z3.Not(r), x * y < 0))
    return [outcome(each, *z3.Bools("p q", each.ctx)) for each in copies_of(solver)]


class Forbid(z3.UserPropagateBase):
    """Forbids the truth of what is registered with it."""

    def __init__(self, solver=None, context=None):
        super().__init__(solver, context)
        self.add_fixed(lambda term, value: z3.is_true(value) and self.conflict([term]))

    def push(self):
        pass

    def pop(self, _):
        pass

    def fresh(self, context):
        return Forbid(None, context)


def propagators():
    solver = new_solver()
    propagator = Forbid(solver)
    propagator.add(p)
    solver.add(x * x > 1, z3.Or(p, q), z3.Or(p, z3.Not(q)))
    return [outcome(each) for each in (copy.copy(solver), solver)]


def clause_callbacks():
    solver = new_solver()
    clauses = []
    listener = z3.OnClause(solver, lambda *clause: clauses.append(clause))
    solver.add(z3.Or(p, x * y > 1), z3.Or(z3.Not(p), y > x * x), x > 0, y < 0)
    return [outcome(solver), listener.s is solver and len(clauses) > 0]


def consequences():
    solver = new_solver(x * x > 1, z3.Implies(p, q), z3.Implies(q, z3.Not(r)))
    solver.check()
    answer, implied = solver.consequences([p], [q, r])
    return [str(answer), names(implied), outcome(solver, p, r)]


def cubes():
    solver = new_solver(*ONE_MODEL, z3.Or(p, q), z3.Or(z3.Not(p), r))
    solver.check()
    return sorted({outcome(solver, *cube) for cube in solver.cube()} - {"[]"}, key=str)


def no_trace_of_an_earlier_check():
    solver = new_solver(z3.Or(p, q), z3.Implies(p, x == y))
    solver.check(p)
    solver.check(z3.Not(p), x * x < y * y)
    roots = {
        z3.Z3_solver_congruence_root(solver.ctx.ref(), solver.solver, term.ast).value
        for term in (x, y)
    }
    return ["p" in names(solver.trail()), len(roots)]


def units():
    """Those of this check, and none of the assumptions of an earlier one."""
    solver = new_solver(p, z3.Or(q, r))
    solver.check(q)
    solver.check(z3.Not(q), x * x == 1)
    return [name in names(solver.units()) for name in "pq"]


def texts():
    solver = new_solver(*ONE_MODEL)
    solver.assert_and_track(x * x > 4, p)
    solver.check()
    reread = new_solver()
    reread.from_string(solver.sexpr())
    return [solver.to_smt2().count("(assert"), outcome(reread, p), outcome(reread, z3.Not(p))]


def hints():
    solver = new_solver(*ONE_MODEL)
    with contextlib.suppress(z3.Z3Exception):
        solver.set_initial_value(x, z3.RealVal(100))
    return outcome(solver)


def simplifiers():
    solver = z3.Simplifier("solve-eqs").add(new_solver())
    solver.add(x == y - 1, y * y * y == 27)
    return outcome(solver)


def limits():
    solver = new_solver(*ONE_MODEL, rlimit=1)
    seen = [str(solver.check())]
    solver.set(rlimit=0)
    solver.interrupt()
    return [*seen, outcome(solver)]


def costly_truth():
    one = z3.Real("one")
    for _ in range(20):
        one = z3.If(one * one > 1, 1, one * one)
    return z3.Or(True, one > 0)


def costly_assertions():
    """They wait until the incremental solver needs them, and scopes must survive that."""
    solver = new_solver(x > 0, x < 3)
    solver.push()
    solver.add(costly_truth(), z3.IsInt(x), x > 1)
    solver.push()
    solver.add(x < 2)
    solver.push()
    solver.pop(2)
    seen = [str(solver.consequences([], [])[0])]
    solver.assert_and_track(x < 2, p)
    solver.pop()
    solver.add(x == 1)
    return [*seen, outcome(solver)]


def costly_assertions_and_a_limit():
    """A check that a limit stops must not lose those that waited for it."""
    seen = []
    for limit in (1, 5, 10, 50, 200):
        solver = new_solver(x > 1)
        solver.push()
        solver.add(costly_truth(), x < 0)
        # Bit-vectors keep the check with Z3's own solver.
        solver.add(z3.BitVec("u", 8) * z3.BitVec("v", 8) == 6)
        solver.set(rlimit=limit)
        solver.check()
        solver.set(rlimit=0)
        seen.append(str(solver.check()))
    return seen


EVERY_SOLVER = [
    scopes,
    assumptions,
    copies_with_tracked_assertions,
    copies_within_a_scope,
    minimised_cores,
    texts,
    hints,
    limits,
]
DEFAULT_SOLVER = [
    copies_keep_parameters,
    propagators,
    clause_callbacks,
    consequences,
    cubes,
    no_trace_of_an_earlier_check,
    units,
    simplifiers,
    costly_assertions,
    costly_assertions_and_a_limit,
]
OURS = [who_answers, copies_after_an_undecided_check]

if MODE == "as_default":
    z3.set_param("clause_nlsat.as_default", True)
scenarios = EVERY_SOLVER + DEFAULT_SOLVER * (MODE != "tactic") + OURS * (MODE != "stock")
print(json.dumps({scenario.__name__: scenario() for scenario in scenarios}))
