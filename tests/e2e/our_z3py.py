"""Imports the stock wheel's z3py on top of the library that CLAUSE_NLSAT_LIBZ3 names."""

import builtins
import importlib
import os
import sys
from pathlib import Path

LIBRARY = Path(os.environ["CLAUSE_NLSAT_LIBZ3"]).resolve()

# z3py prefers the library in its own wheel to Z3_LIBRARY_PATH, but not to this list.
builtins.Z3_LIB_DIRS = [str(LIBRARY.parent)]
sys.path.append(os.environ["STOCK_Z3_WHEEL"])
z3 = importlib.import_module("z3")


def solver_for(script: str, context=None):
    solver = z3.Tactic("clause-nlsat", context).solver()
    solver.from_string(script)
    return solver
