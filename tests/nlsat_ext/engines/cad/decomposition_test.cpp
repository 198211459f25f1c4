#include "nlsat_ext/engines/cad/decomposition.h"

#include <gtest/gtest.h>

#include <set>

#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/logic/evaluation.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

using SignVector = std::vector<int>;

SignVector signs_at(const CadInput& input, const Point& place, Budget& budget) {
    SignVector signs;
    for (const Poly& each : input.polys) {
        signs.push_back(sign_at(*each, place, budget));
    }
    return signs;
}

std::multiset<SignVector> signs_of_cells(const CadInput& input, FormulaRun& run) {
    std::multiset<SignVector> found;
    Decomposition::build(input, run.polys, run.statistics, [&](Decomposition& cells) {
        found.clear();
        const std::function<bool()> lift = [&] {
            if (cells.sample().depth() < input.order.size()) {
                return cells.any_cell(input.order[cells.sample().depth()], lift);
            }
            SignVector signs;
            for (const Poly& each : input.polys) {
                signs.push_back(*known_sign(each, cells.sample(), run.polys));
            }
            found.insert(signs);
            return false;
        };
        lift();
    });
    return found;
}

TEST(Decomposition, ACircleHasThirteenCells) {
    FormulaRun run;
    const auto found = signs_of_cells({{x, y}, {run.polys.intern(poly("x^2 + y^2 - 1"))}, {}}, run);
    EXPECT_EQ(found.size(), 13);
    EXPECT_EQ(found.count({0}), 4);
    EXPECT_EQ(found.count({-1}), 1);
}

TEST(Decomposition, DropsAnEquationThatIsNullifiedOnALine) {
    FormulaRun run;
    const Poly wall = run.polys.intern(poly("yw + z"));
    const auto found =
        signs_of_cells({{x, y, z, w}, {wall, run.polys.intern(poly("w - x"))}, {{w, {wall}}}}, run);
    EXPECT_GE(run.statistics.cad_fallbacks, 1);
    EXPECT_GT(found.count({0, 1}), 0);
}

TEST(Decomposition, HasACellForTheSignsAtEachPoint) {
    for (const int seed : seeds(40)) {
        FormulaRun run;
        Generator generator(seed);
        CadInput input{generator.permutation(3), {}, {}};
        for (int count = 0; count < 2; ++count) {
            input.polys.push_back(run.polys.intern(generator.sparse(3, 2, 3)));
        }
        std::erase_if(input.polys, [](const Poly& each) { return each->is_constant(); });
        const auto found = signs_of_cells(input, run);
        for (int count = 0; count < 40; ++count) {
            ASSERT_TRUE(found.contains(signs_at(input, generator.point(3), run.budget))) << seed;
        }
    }
}

}  // namespace
}  // namespace nlsat_ext::test
