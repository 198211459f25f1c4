"""Scripts as editors save them, from a file and from standard input."""

import codecs
import tempfile
import unittest
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from harness import CHECK, run

LINES = [
    "; Größe: a comment that is not ASCII",
    "(set-info :source |two",
    "lines|)",
    "(declare-const x Real) ; a comment after a command",
    "(assert (= (* x x x)",
    "           8))",
    CHECK,
    "(get-value (x))",
    "; a last comment with no line end",
]
LINE_ENDS = ["\n", "\r\n", "\r"]


def results(script: bytes) -> Iterator[tuple[int, bytes]]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "script.smt2")
        path.write_bytes(script)
        for z3 in (run(b"", str(path)), run(script, "-in")):
            yield z3.returncode, z3.stdout


class Encodings(unittest.TestCase):
    def test_marks_and_line_ends(self) -> None:
        for mark, end in product([b"", codecs.BOM_UTF8], LINE_ENDS):
            with self.subTest(mark=mark, end=end):
                for result in results(mark + end.join(LINES).encode()):
                    self.assertEqual(result, (0, b"sat\n((x 2.0))\n"))

    def test_errors_name_the_same_line(self) -> None:
        lines = ["; a comment", "(declare-const x Real)", "", "(assert y)", ""]
        for end in LINE_ENDS:
            with self.subTest(end=end):
                for _, output in results(end.join(lines).encode()):
                    self.assertRegex(output, rb'^\(error "line 4 column \d+: unknown constant y')

    def test_a_mark_alone_is_an_empty_script(self) -> None:
        for result in results(codecs.BOM_UTF8):
            self.assertEqual(result, (0, b""))

    def test_half_a_mark_is_an_error(self) -> None:
        for status, output in results(codecs.BOM_UTF8[:2] + CHECK.encode()):
            self.assertEqual(status, 1)
            self.assertIn(b"unexpected character", output)

    def test_utf_16_gets_one_error_that_says_what_to_do(self) -> None:
        for encoding in ("utf-16-le", "utf-16-be"):
            with self.subTest(encoding):
                for status, output in results(("\ufeff" + "\r\n".join(LINES)).encode(encoding)):
                    self.assertEqual(status, 1)
                    self.assertRegex(output, rb'^\(error ".*UTF-16; save it as UTF-8"\)\n$')
