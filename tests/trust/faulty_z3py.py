"""Poses as the z3py of a z3 with clause-nlsat. It spoils stock z3py as a fault's name says."""

import importlib
import os
import signal
import sys


def pose(stock_modules, fault):
    """Call this from a package named z3. The import then yields the spoilt module."""
    del sys.modules["z3"]
    sys.path.insert(0, stock_modules)
    spoil(importlib.import_module("z3"), fault)


def spoil(z3, fault):
    solver = z3.Solver
    set_param, set_option, check = z3.set_param, solver.set, solver.check
    translate, unsat_core = solver.translate, solver.unsat_core
    add, pop, model, tactic = solver.add, solver.pop, solver.model, z3.Tactic

    def set_all_but_ours(key, value):
        if not is_ignored(key):
            set_param(key, value)

    def is_ignored(key):
        is_ours = key.startswith("clause_nlsat.")
        return is_ours or (fault == "no-minimising" and key.endswith("minimize"))

    def pop_one_level_at_most(self, levels):
        pop(self, 1)

    def first_model(self):
        return vars(self).setdefault("first_model", model(self))

    def add_all_but_irrationals(self, formula):
        if "root-obj" not in formula.sexpr():
            add(self, formula)

    def model_that_a_pop_spoils(self):
        self.given = model(self)
        return self.given

    def pop_and_spoil(self, levels):
        pop(self, levels)
        if given := vars(self).pop("given", None):
            given.eval = lambda *_, **__: z3.BoolVal(False, self.ctx)

    def copy_assertions_only(self, context):
        copy = solver(ctx=context)
        copy.add(self.assertions().translate(context))
        return copy

    def check_after(action):
        def spoilt(self, *assumptions):
            # Assumptions trigger the fault, so a shrunk sequence must keep one.
            if assumptions:
                action()
            return check(self, *assumptions)

        return spoilt

    def warn():
        print("WARNING: clause-nlsat: a model failed its final check", file=sys.stderr)

    def refuse():
        raise z3.Z3Exception("not\ntoday")

    z3.set_param = set_all_but_ours
    z3.Tactic = lambda _, context: tactic("smt", context)
    solver.add = add_all_but_irrationals if fault == "lost-block" else add
    solver.pop = {"shallow-pop": pop_one_level_at_most, "shared-model": pop_and_spoil}.get(
        fault, pop
    )
    solver.model = {"stale-model": first_model, "shared-model": model_that_a_pop_spoils}.get(
        fault, model
    )
    solver.set = lambda self, key, value: is_ignored(key) or set_option(self, key, value)
    solver.translate = copy_assertions_only if fault == "forgetful-copy" else translate
    solver.unsat_core = {
        "empty-core": lambda self: [],
        "wrong-unsat": lambda self: [],
        "foreign-core": lambda self: [*unsat_core(self), z3.Bool("stranger", self.ctx)],
    }.get(fault, unsat_core)
    solver.check = {
        "wrong-unsat": lambda self, *assumptions: check(self, z3.BoolVal(False, self.ctx)),
        "failed-check": check_after(warn),
        "exception": check_after(refuse),
        "crash": check_after(lambda: os.kill(os.getpid(), signal.SIGKILL)),
    }.get(fault, check)
