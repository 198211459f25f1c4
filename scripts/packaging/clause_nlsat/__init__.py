"""Tells users when z3-solver shares the module `z3` with us.

The package that pip installs last overwrites the other's files, so the check cannot live in `z3`.
clause_nlsat.pth imports this as Python starts, which is why it imports so little.
"""

import os
import sys

SITE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
REMEDY = "Run `pip uninstall z3-solver clause-nlsat`, then install just one of them."


def _has_stock_package(folder: str) -> bool:
    try:
        names = os.listdir(folder)
    except OSError:
        return False
    return any(name.startswith("z3_solver-") and name.endswith("-info") for name in names)


def report_conflict() -> None:
    if any(_has_stock_package(folder) for folder in sys.path):
        problem = "z3-solver is installed too. Both provide `import z3` and the z3 command."
    elif not os.path.exists(os.path.join(SITE, "z3", "z3core.py")):
        problem = "the module z3 is gone, as happens when z3-solver is uninstalled after it."
    else:
        return
    print(f"clause-nlsat: warning: {problem} {REMEDY}", file=sys.stderr)


class _ImportWatch:
    """A finder that finds nothing, and so only sees which modules are looked for."""

    has_seen_z3 = False

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "z3" and not self.has_seen_z3:
            self.has_seen_z3 = True
            report_conflict()


def watch_import_of_z3() -> None:
    # In a virtual environment, Python reads a .pth file twice.
    if not any(isinstance(finder, _ImportWatch) for finder in sys.meta_path):
        sys.meta_path.insert(0, _ImportWatch())
