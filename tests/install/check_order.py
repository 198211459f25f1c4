"""An error in the engine ends each kind of build before it turns to Z3."""

import os
import sys
import tempfile
import unittest
from pathlib import Path

from workshop import Workshop

CMAKE = (os.environ["BUILD_CMAKE"], "-GNinja", "-Bbuild", "-DCLAUSE_NLSAT_BATCH=ON")
PIP = (sys.executable, "-m", "pip", "wheel", ".")
PLANTED = "planted by the test"
REACHED_Z3 = "is not a Z3 source tree"


class Order(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.workshop = Workshop(Path(scratch.name))

    def failure_of(self, *command, **variables):
        """The build gets no Z3, so one that turns to Z3 fails at once, and does not compile it."""
        with self.assertRaises(AssertionError) as failure:
            self.workshop.build(*command, Z3_SOURCE_DIR=self.workshop.folder, **variables)
        return str(failure.exception)

    def assert_stops_before_z3(self, output, reason):
        self.assertIn(reason, output)
        self.assertNotIn(REACHED_Z3, output)

    def test_sound_engine_goes_on_to_z3(self):
        self.assertIn(REACHED_Z3, self.failure_of(*CMAKE))

    def test_flint_whose_headers_do_not_fit(self):
        header = self.workshop.folder / "include/flint/nmod.h"
        header.parent.mkdir(parents=True)
        header.write_text(f"#error {PLANTED}\n")
        for command in (CMAKE, PIP):
            with self.subTest(command):
                output = self.failure_of(*command, CPATH=header.parents[1])
                self.assert_stops_before_z3(output, PLANTED)

    def test_flint_whose_library_does_not_fit(self):
        empty = self.workshop.folder / "libflint.a"
        empty.write_text("!<arch>\n")
        output = self.failure_of(*CMAKE, f"-DFLINT_LIBRARY={empty}")
        self.assert_stops_before_z3(output, "fmpz_mpoly_factor")

    def test_scripts_build_the_rest_of_the_engine_first_too(self):
        for source in self.workshop.checkout.glob("src/nlsat_ext/**/*.cpp"):
            if source.parent.name != "poly":
                source.write_text(f"#error {PLANTED}\n")
        self.assert_stops_before_z3(self.failure_of("scripts/run", "--version"), PLANTED)
