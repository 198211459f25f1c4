#include "nlsat_ext/poly/taylor_shift.h"

#include <gtest/gtest.h>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(TaylorShift, IsRightInWordsInRowsAndByDivideAndConquer) {
    Budget budget;
    for (const uint32_t degree : {5, 90, 700}) {
        std::vector<Integer> shifted =
            (pow(poly("x - 2"), degree) - poly("7x")).to_univariate().coefficients();
        shift_by_one(shifted, budget);
        EXPECT_EQ(Polynomial(Univariate(shifted), x), pow(poly("x - 1"), degree) - poly("7x + 7"));
    }
}

}  // namespace
}  // namespace nlsat_ext::test
