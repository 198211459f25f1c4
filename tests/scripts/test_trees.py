import os
import tempfile
import unittest
from pathlib import Path

import trees

LONG_AGO = 1_000_000


class SyncTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)
        self.copy = self.scratch / "copy"

    def sync(self, contents):
        """Syncs the copy with a new tree of old files, and returns the names that it rewrote."""
        origin = Path(tempfile.mkdtemp(dir=self.scratch))
        for name, text in contents.items():
            trees.write_if_changed(origin / name, text.encode())
        for path in trees.list_files(self.scratch).values():
            os.utime(path, (LONG_AGO, LONG_AGO))
        trees.sync(trees.list_files(origin), self.copy)
        copied = trees.list_files(self.copy)
        self.assertEqual({str(name): path.read_text() for name, path in copied.items()}, contents)
        return {str(name) for name, path in copied.items() if path.stat().st_mtime > LONG_AGO}

    def test_rewrites_only_what_differs(self):
        self.sync({"same.h": "1", "src/changed.h": "1"})
        rewritten = self.sync({"same.h": "1", "src/changed.h": "2", "src/added.h": "3"})
        self.assertEqual(rewritten, {"src/changed.h", "src/added.h"})

    def test_removes_files_and_their_empty_folders(self):
        self.sync({"kept.h": "1", "a/b/gone.h": "2"})
        self.sync({"kept.h": "1"})
        self.assertFalse((self.copy / "a").exists())

    def test_files_and_folders_replace_each_other(self):
        self.sync({"a": "1", "b/c": "2"})
        self.sync({"a/c": "1", "b": "2"})

    def test_clears_what_an_interruption_left(self):
        self.sync({"a.h": "1"})
        (self.copy / "a.h.partial").write_text("half")
        self.assertEqual(self.sync({"a.h": "1"}), set())
