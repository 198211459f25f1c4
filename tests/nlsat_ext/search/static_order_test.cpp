#include "nlsat_ext/search/static_order.h"

#include <gtest/gtest.h>

#include <set>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(StaticOrder, PutsHighDegreesFirstAndThenFrequentVariables) {
    EXPECT_EQ(static_order(problem({"x + y + z^3 > 0", "y < 1"}), Ranking::degree, 0),
              (std::vector{z, y, x}));
}

TEST(StaticOrder, ASeedBreaksOnlyTies) {
    const Problem read = problem({"x + y + z^3 > 0"});
    std::set<std::vector<NumVar>> orders;
    for (uint32_t seed = 0; seed < 20; ++seed) {
        orders.insert(static_order(read, Ranking::degree, seed));
    }
    EXPECT_EQ(orders, (std::set<std::vector<NumVar>>{{z, x, y}, {z, y, x}}));
}

TEST(StaticOrder, RankingsBreakTiesInDegreeInTheirOwnWays) {
    const Problem read = problem({"x^2 + y^2z + z^2 + xz^2y > 0", "x > 0", "x < 9", "x != 3"});
    EXPECT_EQ(static_order(read, Ranking::degree, 0).front(), x);
    EXPECT_EQ(static_order(read, Ranking::brown, 0), (std::vector{x, z, y}));
    EXPECT_EQ(static_order(read, Ranking::triangular, 0), (std::vector{z, y, x}));
    EXPECT_EQ(static_order(read, Ranking::declared, 0), (std::vector{x, y, z}));
}

}  // namespace
}  // namespace nlsat_ext::test
