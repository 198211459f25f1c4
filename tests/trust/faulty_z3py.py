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

    def set_all_but_ours(key, value):
        if not key.startswith("clause_nlsat.") and not is_ignored(key):
            set_param(key, value)

    def is_ignored(key):
        return fault == "no-minimising" and key.endswith("minimize")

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
