#include "nlsat_ext/search/static_order.h"

#include <gtest/gtest.h>

#include <set>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(StaticOrder, PutsHighDegreesFirstAndThenFrequentVariables) {
    EXPECT_EQ(static_order(problem({"x + y + z^3 > 0", "y < 1"}), 0), (std::vector{z, y, x}));
}

TEST(StaticOrder, ASeedBreaksOnlyTies) {
    const Problem read = problem({"x + y + z^3 > 0"});
    std::set<std::vector<Var>> orders;
    for (uint32_t seed = 0; seed < 20; ++seed) {
        orders.insert(static_order(read, seed));
    }
    EXPECT_EQ(orders, (std::set<std::vector<Var>>{{z, x, y}, {z, y, x}}));
}

}  // namespace
}  // namespace nlsat_ext::test
