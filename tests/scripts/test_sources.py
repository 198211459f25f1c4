import hashlib
import tarfile
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import trees
from prepare import build_if_changed, cache_directory, update_source
from reporting import BuildError
from sources import PINS, Checkout, Release


class SourceTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="with space ")
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)
        self.z3 = self.scratch / "z3"
        self.entry = self.scratch / "entry"
        for name in ("CMakeLists.txt", "src/api/z3.h", "src/shell/main.cpp", "build/z3.o"):
            trees.write_if_changed(self.z3 / name, b"stock\n")

    def patch(self, old, new):
        path = self.scratch / f"{new}.patch"
        path.write_text(f"--- a/src/api/z3.h\n+++ b/src/api/z3.h\n@@ -1 +1 @@\n-{old}\n+{new}\n")
        return path

    def patched_header(self, source, *patches):
        update_source(source, patches, self.entry)
        return (self.entry / "source/src/api/z3.h").read_text()

    def release(self):
        archive = self.scratch / "z3_solver-1.0.tar.gz"
        with tarfile.open(archive, "w:gz") as tar:
            tar.add(self.z3, "z3_solver-1.0/core")
        pin = self.scratch / "release.txt"
        checksum = hashlib.sha256(archive.read_bytes()).hexdigest()
        pin.write_text(f"z3-solver==1.0 --hash=sha256:{checksum}\n")
        return Release(pin, self.scratch), archive

    def test_patches_apply_in_order_and_can_be_removed(self):
        checkout = Checkout(self.z3)
        first, second = self.patch("stock", "one"), self.patch("one", "two")
        self.assertEqual(self.patched_header(checkout, first, second), "two\n")
        self.assertEqual(self.patched_header(checkout, first), "one\n")
        self.assertEqual(self.patched_header(checkout), "stock\n")

    def test_checkout_is_not_modified_and_its_build_is_not_copied(self):
        self.patched_header(Checkout(self.z3), self.patch("stock", "one"))
        self.assertEqual((self.z3 / "src/api/z3.h").read_text(), "stock\n")
        self.assertFalse((self.entry / "source/build").exists())

    def test_patch_that_does_not_fit_leaves_the_cached_source(self):
        checkout = Checkout(self.z3)
        self.patched_header(checkout)
        with self.assertRaisesRegex(BuildError, r"bad\.patch does not fit"):
            self.patched_header(checkout, self.patch("stock", "one"), self.patch("other", "bad"))
        self.assertEqual((self.entry / "source/src/api/z3.h").read_text(), "stock\n")

    def test_patch_that_does_not_fit_names_the_versions_that_do(self):
        (self.z3 / "CMakeLists.txt").write_text("project(Z3 VERSION 4.8.12.0 LANGUAGES CXX)")
        with self.assertRaisesRegex(
            BuildError, r"fit Z3 4.8.12.0 in .* fit Z3 5.5.0.0 and 5.4.2.0"
        ):
            self.patched_header(Checkout(self.z3), self.patch("other", "bad"))

    def test_our_patches_fit_the_previous_release(self):
        previous = Release(PINS[1], cache_directory() / "downloads")
        update_source(previous, sorted(PINS[1].parents[2].glob("patches/*.patch")), self.entry)
        hook = (self.entry / "source/src/solver/combined_solver.cpp").read_text()
        self.assertIn("clause_nlsat_takes_check", hook)
        self.assertEqual(Checkout(self.entry / "source").version, previous.version)

    def test_only_a_changed_source_or_an_unfinished_build_is_built(self):
        build = mock.Mock()
        for _ in range(2):
            self.patched_header(Checkout(self.z3))
            build_if_changed(self.entry, build)
        self.assertEqual(build.call_count, 1)
        self.patched_header(Checkout(self.z3), self.patch("stock", "one"))
        with self.assertRaises(KeyboardInterrupt):
            build_if_changed(self.entry, mock.Mock(side_effect=KeyboardInterrupt))
        self.patched_header(Checkout(self.z3))
        build_if_changed(self.entry, build)
        self.assertEqual(build.call_count, 2)

    def test_other_folder_is_not_taken_for_z3(self):
        with self.assertRaisesRegex(BuildError, "not a Z3 source tree"):
            Checkout(self.scratch)

    def test_release_is_unpacked_over_an_interrupted_attempt(self):
        release, _ = self.release()
        trees.write_if_changed(self.entry / "staged/src/api/z3.h", b"half")
        self.assertEqual(self.patched_header(release, self.patch("stock", "one")), "one\n")

    def test_damaged_archive_is_never_unpacked(self):
        release, archive = self.release()
        archive.write_bytes(archive.read_bytes()[:-1])
        with mock.patch("subprocess.run") as run, self.assertRaisesRegex(BuildError, "download"):
            self.patched_header(release)
        self.assertFalse([call for call in run.call_args_list if call.args[0][0] == "tar"])
