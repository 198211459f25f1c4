"""The three ways through pip, each into an environment of its own."""

import itertools
import platform
import sys
from pathlib import Path

from workshop import EXAMPLES, EXPECTED, STOCK_REQUIREMENT, Installed, run

WAYS = ("folder", "git", "wheel")
NEIGHBOUR = Path(__file__).with_name("neighbour")
TACTIC_IS_KNOWN = "import z3; print('clause-nlsat' in z3.tactics())"


class Python(Installed):
    @classmethod
    def pip(cls, environment):
        python = cls.home / environment / "bin/python"
        if not python.exists():
            run(sys.executable, "-m", "venv", "--without-pip", cls.home / environment)
        return [sys.executable, "-m", "pip", "--python", python]

    @classmethod
    def install(cls, workshop):
        author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for words in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "All"]):
            workshop.build("git", *words)
        workshop.build(*cls.pip("folder"), "install", ".")
        workshop.build(*cls.pip("git"), "install", f"git+file://{workshop.checkout}")
        workshop.build(*cls.pip("wheel"), "wheel", "--wheel-dir", cls.home, ".")
        (cls.wheel,) = cls.home.glob("clause_nlsat-*-py3-none-*.whl")
        run(*cls.pip("wheel"), "install", "--no-index", cls.wheel)
        # auditwheel refuses, as it does on a system that is newer than all that it knows.
        too_old = f"manylinux_2_17_{platform.machine()}"
        workshop.build(*cls.pip("plain"), "install", ".", AUDITWHEEL_PLAT=too_old)

    def test_each_way_gives_the_module_and_the_command(self):
        for environment in WAYS:
            with self.subTest(environment):
                programs = self.home / environment / "bin"
                example = run(programs / "python", EXAMPLES / "five_discs.py")
                self.assertEqual(example.stdout, (EXPECTED / "five_discs.txt").read_text())
                self.assertEqual(example.stderr, "")
                self.assert_solves(programs / "z3")

    def test_each_way_carries_the_libraries_and_their_licences(self):
        self.assertIn("manylinux", self.wheel.name)
        for environment in WAYS:
            with self.subTest(environment):
                (site,) = self.home.glob(f"{environment}/lib/python*/site-packages")
                (licences,) = site.glob("clause_nlsat-*.dist-info/licenses")
                for binary in (*site.glob("z3/bin/*"), *site.glob("z3/lib/libz3.so.*")):
                    self.assert_carries_libraries(binary, site, licences)
                self.assertTrue((licences / "LICENSE").is_file())

    def test_a_module_with_another_gmp_loads_before_and_after_z3(self):
        """As conda's gmpy2 does, it needs a function that the GMP in our wheel lacks."""
        gmp, module = self.home / "libgmp.so.10", self.home / "module.so"
        link = ["cc", "-shared", "-fPIC"]
        run(*link, NEIGHBOUR / "gmp.c", f"-Wl,-soname,{gmp.name}", "-o", gmp)
        run(*link, NEIGHBOUR / "module.c", gmp, "-Wl,-rpath,$ORIGIN", "-o", module)
        steps = ["import z3", f"import ctypes; module = ctypes.CDLL({str(module)!r})"]
        use = "x = z3.Real('x'); s = z3.Tactic('clause-nlsat').solver(); s.add(x * x == 2**99)"
        for environment, order in itertools.product(WAYS, itertools.permutations(steps)):
            with self.subTest(environment, first=order[0]):
                program = "\n".join([*order, use, "print(s.check(), module.answer())"])
                result = run(self.home / environment / "bin/python", "-c", program)
                self.assertEqual(result.stdout, "sat 42\n")

    def test_a_wheel_that_cannot_be_repaired_uses_the_libraries_of_the_system(self):
        self.assert_solves(self.home / "plain/bin/z3")
        self.assertEqual(list((self.home / "plain").rglob("libflint*")), [])

    def test_z3_solver_beside_it_is_reported_whichever_came_last(self):
        pip, programs = self.pip("both"), self.home / "both/bin"
        run(*pip, "install", "--no-compile", self.wheel)
        for last, is_ours in ((STOCK_REQUIREMENT, False), (self.wheel, True)):
            run(*pip, "install", "--no-compile", "--force-reinstall", last)
            result = run(programs / "python", "-c", TACTIC_IS_KNOWN)
            self.assertEqual(result.stdout, f"{is_ours}\n")
            self.assertEqual(result.stderr.count("z3-solver is installed too"), 1)
        self.assertIn("pip uninstall", run(programs / "z3", "--version").stderr)

        run(*pip, "uninstall", "--yes", "z3-solver")
        self.assertIn("module z3 is gone", run(programs / "python", "-c", "import z3").stderr)
