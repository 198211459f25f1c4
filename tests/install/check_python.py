"""The three ways through pip, each into an environment of its own."""

import sys

from workshop import EXAMPLES, EXPECTED, STOCK_REQUIREMENT, Installed, run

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
        (cls.wheel,) = cls.home.glob("clause_nlsat-*-py3-none-linux_*.whl")
        run(*cls.pip("wheel"), "install", "--no-index", cls.wheel)

    def test_each_way_gives_the_module_and_the_command(self):
        for environment in ("folder", "git", "wheel"):
            with self.subTest(environment):
                programs = self.home / environment / "bin"
                example = run(programs / "python", EXAMPLES / "five_discs.py")
                self.assertEqual(example.stdout, (EXPECTED / "five_discs.txt").read_text())
                self.assertEqual(example.stderr, "")
                self.assert_solves(programs / "z3")

    def test_the_wheel_carries_its_libraries_and_their_licences(self):
        (site,) = self.home.glob("wheel/lib/python*/site-packages")
        (licences,) = site.glob("clause_nlsat-*.dist-info/licenses")
        for binary in (site / "z3/bin/z3", *site.glob("z3/lib/libz3.so.*")):
            self.assert_carries_libraries(binary, site, licences)
        self.assertTrue((licences / "LICENSE").is_file())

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
