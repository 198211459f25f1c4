#include "nlsat_ext/engines/cad/cad.h"

#include <gtest/gtest.h>

#include "support/formulas.h"

namespace nlsat_ext::test {
namespace {

TEST(Cad, LiftsIntegerSamplesFirstAndStopsAtAModel) {
    FormulaRun run;
    const Verdict verdict = run.check(check_by_cad, {"x^2 + y^2 < 50", "2xy > 7", "3x > 1"});
    ASSERT_EQ(verdict.status, Status::sat);
    EXPECT_TRUE(verdict.point[x].is_integer());
    EXPECT_TRUE(verdict.point[y].is_integer());
    EXPECT_LT(run.statistics.cad_cells, 15);
}

TEST(Cad, FindsAPointOfTangency) {
    FormulaRun run;
    const Verdict verdict = run.check(check_by_cad, {"x^2 + y^2 <= 4", "xy >= 2", "x > 0"});
    ASSERT_EQ(verdict.status, Status::sat);
    EXPECT_EQ(verdict.point[y], number("x^2 - 2 @ 2"));
}

TEST(Cad, TheCoreCoversTheLeaves) {
    FormulaRun run;
    EXPECT_EQ(run.check(check_by_cad, {"x^2 + y^2 < 1", "z^3 + xz > y", "xy > 1"}).core,
              (Positions{0, 2}));
    // The equation is true on every cell that is lifted, and hides the others.
    EXPECT_EQ(run.check(check_by_cad, {"y = x^2", "y < 0"}).core, (Positions{0, 1}));
}

TEST(Cad, AnEquationSavesCells) {
    FormulaRun with;
    FormulaRun without;
    const std::string far = "xyz + x > 9";
    EXPECT_EQ(with.check(check_by_cad, {"x^2 + y^2 + z^2 = 2", far}).status, Status::unsat);
    EXPECT_EQ(without.check(check_by_cad, {"x^2 + y^2 + z^2 <= 2", far}).status, Status::unsat);
    EXPECT_LT(with.statistics.cad_cells, without.statistics.cad_cells);
}

}  // namespace
}  // namespace nlsat_ext::test
