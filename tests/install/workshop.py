"""A copy of the checkout and of the cache to build in, which is gone before anything is run."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
EXPECTED = ROOT / "tests/e2e/expected"
STOCK = Path(os.environ["STOCK_Z3_WHEEL"])
STOCK_REQUIREMENT = (ROOT / "scripts/z3/release.txt").read_text().split()[0]
# A user's shell has none of what the test runner sets.
ENVIRONMENT = {
    name: value
    for name, value in os.environ.items()
    if not name.startswith(("PYTHON", "CLAUSE_NLSAT", "Z3_"))
}


def run(*command, cwd="/", **variables) -> subprocess.CompletedProcess[str]:
    result = subprocess.run(
        command,
        cwd=cwd,
        env=ENVIRONMENT | {name: str(value) for name, value in variables.items()},
        capture_output=True,
        text=True,
        check=False,
    )
    if result.returncode != 0:
        raise AssertionError(f"{command} failed:\n{result.stdout}{result.stderr}")
    return result


def loaded_libraries(binary: Path, **variables) -> dict[str, Path]:
    """By name, without the version and the hash that auditwheel adds."""
    lines = [line.split() for line in run("ldd", binary, **variables).stdout.splitlines()]
    return {
        re.split(r"-[0-9a-f]{8}\.|\.", words[0])[0]: Path(words[2]).resolve()
        for words in lines
        if "=>" in words
    }


class Workshop:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.checkout = folder / "checkout"
        self.cache = folder / "cache"
        self.checkout.mkdir(parents=True)
        for path in ROOT.iterdir():
            if path.is_file():
                shutil.copy(path, self.checkout)
            elif not path.name.startswith((".", "build")):
                shutil.copytree(path, self.checkout / path.name)

    def copy_cache(self, cache: Path) -> None:
        """A complete entry needs its archives, but not the objects in them."""
        objects = shutil.ignore_patterns("*.o", "*.gch")
        for folder in (cache / "downloads", *cache.glob("z3-*")):
            shutil.copytree(folder, self.cache / folder.name, ignore=objects)

    def build(self, *command, **variables) -> str:
        """ccache lets the builds share our objects too, whichever folder pip compiles in."""
        return run(
            *command,
            cwd=self.checkout,
            CLAUSE_NLSAT_CACHE=self.cache,
            TMPDIR=self.folder,
            CXX=os.environ["BUILD_CXX"],
            CMAKE_CXX_COMPILER_LAUNCHER="ccache",
            CCACHE_BASEDIR=self.folder,
            **variables,
        ).stdout


class Installed(unittest.TestCase):
    """A subclass installs into `cls.home`, from a workshop."""

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.home = Path(scratch.name).resolve()
        workshop = Workshop(cls.home / "workshop")
        workshop.copy_cache(Path(os.environ["CLAUSE_NLSAT_CACHE"]))
        cls.install(workshop)
        shutil.rmtree(workshop.folder)

    def assert_solves(self, z3: Path) -> None:
        output = run(z3, "-st", EXAMPLES / "circle.smt2").stdout
        self.assertRegex(output, r"^sat\n.*\n \(y \(root-obj \(\+ \(\^ x 2\) x \(- 1\)\) 2\)\)\)")
        self.assertIn("clause-nlsat-solved-by", output)
        self.assertRegex(run(z3, "--version").stdout, r"^Z3 version 5\.\d+\.\d+ - 64 bit\n$")
        self.assert_certifies(z3)

    def assert_certifies(self, z3: Path) -> None:
        problem, certificate = EXAMPLES / "geometry_proof.smt2", self.home / "answer.cert"
        run(z3, f"clause_nlsat.proof={certificate}", problem)
        checker = z3.with_name("clause-nlsat-check")
        self.assertEqual(run(checker, problem, certificate).stdout, "verified\n")

    def assert_carries_libraries(self, binary: Path, folder: Path, licences: Path) -> None:
        loaded = loaded_libraries(binary)
        self.assertIn("libflint", loaded)
        for name in loaded.keys() - {"libc", "libm", "libpthread", "libgcc_s", "libstdc++"}:
            self.assertTrue(loaded[name].is_relative_to(folder), loaded[name])
            self.assertTrue(any((licences / name).iterdir()))
        self.assertIn("Microsoft", (licences / "z3/LICENSE.txt").read_text())
        self.assertIn("Mozilla", (licences / "eigen/NOTICE.txt").read_text())
