import unittest

from compiling import compile_with_fallback, failed_component
from reporting import BuildError


class FailedComponentTest(unittest.TestCase):
    def test_names_the_component_of_a_failed_object(self):
        path = "z3/src/sat/smt/CMakeFiles/sat_smt.dir/Unity/unity_1_cxx.cxx.o"
        self.assertEqual(failed_component(f"FAILED: {path} \n"), "sat_smt")
        self.assertEqual(failed_component(f"FAILED: [code=1] {path} \n"), "sat_smt")

    def test_ignores_other_lines(self):
        self.assertEqual(failed_component("FAILED: libz3_core.a \n"), "")
        self.assertEqual(failed_component("[1/2] Building CMakeFiles/ast.dir/pp.cpp.o\n"), "")


class FallbackTest(unittest.TestCase):
    def test_only_clashing_components_fall_back(self):
        def attempt(file_by_file):
            return set(sorted({"ast", "smt"} - file_by_file)[:1])

        self.assertEqual(compile_with_fallback(attempt, {"lp"}), {"ast", "lp", "smt"})

    def test_error_that_is_no_clash_ends_the_build(self):
        with self.assertRaisesRegex(BuildError, "smt does not compile"):
            compile_with_fallback(lambda _: {"smt"}, set())
