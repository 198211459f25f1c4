import tempfile
import unittest
from pathlib import Path

import trees
from check_layers import violations

TABLE = b"""# Architecture

## Layers

| Folder | Job |
|---|---|
| `src/nlsat_ext/poly` | Uses `flint`. |
| `src/nlsat_ext/cad`, `vs` | |
| `src/tactic/entry` | |

## Other tables

| `src/nowhere` | |
"""


class LayersTest(unittest.TestCase):
    def found(self, file, line):
        with tempfile.TemporaryDirectory() as scratch:
            root = Path(scratch)
            trees.write_if_changed(root / "docs/architecture.md", TABLE)
            for folder in ("nlsat_ext/poly", "nlsat_ext/cad", "nlsat_ext/vs", "tactic/entry"):
                trees.write_if_changed(root / "src" / folder / "a.h", b"#include <vector>\n")
            trees.write_if_changed(root / "src" / file, line.encode())
            return "\n".join(violations(root))

    def test_allowed_includes(self):
        self.assertEqual(self.found("nlsat_ext/cad/b.h", '#include "nlsat_ext/poly/a.h"'), "")
        self.assertEqual(self.found("nlsat_ext/poly/b.h", "#include <flint/fmpz.h>"), "")
        self.assertEqual(self.found("tactic/entry/b.h", '#include "ast/ast.h"'), "")

    def test_upward_and_sideways_includes(self):
        for file in ("nlsat_ext/poly/b.cpp", "nlsat_ext/vs/b.cpp"):
            self.assertIn("is not above", self.found(file, '#include "nlsat_ext/cad/a.h"'))

    def test_z3_in_the_engine(self):
        for line in ('#include "util/rational.h"', "# include <z3.h>", '#include "../vs/a.h"'):
            self.assertIn("free of Z3", self.found("nlsat_ext/cad/b.h", line))

    def test_flint_outside_poly(self):
        self.assertIn("only poly/", self.found("tactic/entry/b.h", "#include <flint/fmpz.h>"))

    def test_eigen_outside_cones(self):
        self.assertIn("only cones/", self.found("tactic/entry/b.h", "#include <Eigen/Core>"))

    def test_folder_that_the_table_lacks(self):
        self.assertIn("does not list", self.found("nlsat_ext/new/b.h", ""))
