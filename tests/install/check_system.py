"""A build from a user's own Z3, then `cmake --install`, the archive and the Debian package."""

import os
import shutil
import unittest
from pathlib import Path

from workshop import EXAMPLES, EXPECTED, STOCK, STOCK_REQUIREMENT, Installed, run

CMAKE = os.environ["BUILD_CMAKE"]
CLIENT = Path(__file__).with_name("client")
ANSWER = "sat\n(root-obj (+ (^ x 2) (- 2)) 2)\n"


def symbols(library):
    lines = run("nm", "--dynamic", "--defined-only", library).stdout.splitlines()
    return {name for name in (line.split()[-1] for line in lines) if name.startswith("Z3_")}


class System(Installed):
    @classmethod
    def install(cls, workshop):
        version = STOCK_REQUIREMENT.partition("==")[2]
        run(
            "tar",
            "-xzf",
            workshop.cache / f"downloads/z3_solver-{version}.tar.gz",
            cwd=workshop.folder,
        )
        shutil.rmtree(workshop.cache / "downloads")
        own_z3 = workshop.folder / f"z3_solver-{version}/core"
        workshop.build(CMAKE, "-GNinja", "-Bbuild", "-DCLAUSE_NLSAT_BATCH=ON", Z3_SOURCE_DIR=own_z3)
        workshop.build("scripts/build", Z3_SOURCE_DIR=own_z3)
        cls.has_downloaded = (workshop.cache / "downloads").exists()
        cls.built = Path(shutil.copy(workshop.checkout / "build/bin/z3", cls.home))
        shutil.copy(workshop.checkout / "build/bin/clause-nlsat-check", cls.home)

        # An installation can be moved.
        workshop.build(CMAKE, "--install", "build", "--prefix", cls.home / "first")
        cls.prefix = (cls.home / "first").rename(cls.home / "prefix")
        (cls.libraries,) = (path.parent for path in cls.prefix.rglob("libz3.so"))
        workshop.build("scripts/package")
        for package in (workshop.checkout / "build/packages").glob("clause-nlsat*"):
            shutil.move(package, cls.home)

    def built_with_cmake(self, project, program):
        build = self.home / program
        run(CMAKE, "-GNinja", "-S", project, "-B", build, f"-DCMAKE_PREFIX_PATH={self.prefix}")
        run(CMAKE, "--build", build)
        return build / program

    def test_build_from_a_checkout_of_z3(self):
        self.assertFalse(self.has_downloaded)
        self.assert_solves(self.built)

    def test_installed_program(self):
        self.assert_solves(self.prefix / "bin/z3")

    def test_program_linked_against_stock_libz3_runs_on_ours(self):
        stock, client = STOCK / "z3", self.home / "stock-client"
        run("cc", CLIENT / "client.c", f"-I{stock}/include", f"-L{stock}/lib", "-lz3", "-o", client)
        self.assertEqual(run(client, LD_LIBRARY_PATH=stock / "lib").stdout, ANSWER)
        self.assertEqual(
            run(client, LD_LIBRARY_PATH=self.libraries).stdout, ANSWER + "clause-nlsat\n"
        )
        self.assertEqual(symbols(self.libraries / "libz3.so"), symbols(stock / "lib/libz3.so"))

    def test_cmake_and_pkg_config_find_libz3(self):
        self.assertEqual(
            run(self.built_with_cmake(CLIENT, "client")).stdout, ANSWER + "clause-nlsat\n"
        )
        flags = run(
            "pkg-config", "--cflags", "--libs", "z3", PKG_CONFIG_PATH=self.libraries / "pkgconfig"
        )
        client = self.home / "pkg-config-client"
        run("cc", CLIENT / "client.c", *flags.stdout.split(), "-o", client)
        self.assertIn("clause-nlsat", run(client, LD_LIBRARY_PATH=self.libraries).stdout)

    def test_find_package_gives_the_engine_without_z3(self):
        ladder = self.built_with_cmake(EXAMPLES / "library", "ladder")
        self.assertEqual(run(ladder).stdout, (EXPECTED / "ladder.txt").read_text())
        self.assertNotIn("libz3", run("ldd", ladder).stdout)

    def test_archive_carries_its_libraries(self):
        (archive,) = self.home.glob("*.tar.gz")
        run("tar", "-xzf", archive, cwd=self.home)
        folder = self.home / archive.name.removesuffix(".tar.gz")
        self.assert_solves(folder / "bin/z3")
        self.assertTrue((folder / "include/z3++.h").is_file())
        for name in ("z3", "clause-nlsat-check", "libz3.so", "libclause_nlsat.so"):
            (binary,) = (path for path in folder.rglob(name) if path.is_file())
            self.assert_carries_libraries(binary, folder, folder / "share/doc/clause-nlsat")

    @unittest.skipUnless(Path("/etc/debian_version").exists(), "needs Debian")
    def test_debian_package_depends_on_them(self):
        (package,) = self.home.glob("*.deb")
        self.assertRegex(run("dpkg-deb", "--field", package, "Depends").stdout, "libflint.*libgmp")
        files = self.home / "debian"
        run("dpkg-deb", "--extract", package, files)
        self.assert_solves(files / "usr/bin/z3")
        self.assertTrue((files / "usr/include/z3.h").is_file())
        self.assertEqual(len(list(files.rglob("libz3.so*"))), 3)
        self.assertFalse(list(files.rglob("libflint*")))
